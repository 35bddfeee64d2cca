"""PDFs drawn with no PDF library. Places are in points from the top left of a page as it is shown."""

import zlib
from itertools import accumulate

LETTER, ARCH_C, ARCH_D = (612, 792), (1728, 1296), (2592, 1728)
FONTS = {"sans": "Helvetica", "bold": "Helvetica-Bold", "mono": "Courier", "serif": "Times-Roman"}
BLACK, GREY = (0, 0, 0), (0.8, 0.8, 0.8)


class Sheet:
    """`rotate` stores the page turned, as CAD programs do, so that it is upright only as it is shown."""

    def __init__(self, size=ARCH_C, rotate=0, font="sans"):
        (self.width, self.height), self.rotate, self.font = size, rotate, font
        self.steps, self.picture = [], None

    def text(self, x, y, words, size=10, font=None, align=0, upward=False):
        """`y` is the first baseline. `align` is 0 for left, 0.5 for centred and 1 for right, near enough."""
        for at, line in enumerate(words.split("\n")):
            back = align * len(line) * size * {"mono": 0.6, "serif": 0.5}.get(font or self.font, 0.556)
            place = f"1 0 0 1 {x - back:.2f} {self.height - y - 1.2 * size * at:.2f}"
            place = f"0 1 -1 0 {x} {self.height - y - back:.2f}" if upward else place
            self.steps.append(
                f"BT /{font or self.font} {size} Tf {place} Tm <{line.encode('cp1252').hex()}> Tj ET"
            )
        return self

    def line(self, *points, width=0.7, colour=BLACK, dashed=False):
        path = " ".join(
            f"{x:.2f} {self.height - y:.2f} {'l' if at else 'm'}" for at, (x, y) in enumerate(points)
        )
        self.steps.append(f"{width} w {' '.join(map(str, colour))} RG [{'4 3' * dashed}] 0 d {path} S")
        return self

    def box(self, left, top, right, bottom, **style):
        return self.line((left, top), (right, top), (right, bottom), (left, bottom), (left, top), **style)

    def image(self, picture, left, top, right, bottom):
        self.picture = picture.convert("RGB")
        self.steps.append(f"q {right - left} 0 0 {bottom - top} {left} {self.height - bottom} cm /I Do Q")
        return self

    def table(self, x, y, title, rows, ruled="grid", size=10):
        """`ruled` is "grid", "rows" or "none"."""
        longest = (
            max(len(line) for it in cells for line in it.split("\n")) for cells in zip(*rows, strict=True)
        )
        xs = list(accumulate((0.72 * size * it + 1.8 * size for it in longest), initial=x))
        lines = (max(it.count("\n") for it in row) for row in rows)
        ys = list(accumulate((size * (2 + 1.2 * it) for it in lines), initial=y))
        self.text(x + size / 2, y - 0.8 * size, title, 1.5 * size, "bold")
        for top, row in zip(ys, rows, strict=False):
            for left, cell in zip(xs, row, strict=False):
                self.text(left + size / 2, top + 1.35 * size, cell, size)
        for top in ys if ruled != "none" else ():
            self.line((x, top), (xs[-1], top))
        for left in xs if ruled == "grid" else ():
            self.line((left, y), (left, ys[-1]))
        return self

    def title_block(self, number, address="400 EXAMPLE DRIVE", name="SAMPLE OFFICE BUILDING"):
        left, foot = self.width - 250, self.height - 30
        self.box(30, 30, self.width - 30, foot, width=2).line((left, 30), (left, foot), width=2)
        self.text(left + 14, 70, "SAMPLE", 26, "bold")
        self.text(left + 14, 92, "NOT A REAL JOB.\nALL FIGURES ARE ILLUSTRATIVE.")
        self.text(left + 14, 200, "SAMPLE ENGINEERS INC\n9 OTHER STREET\nTEL 213-555-0100")
        self.text(left + 14, 320, "LICENSE NO. M 00000")
        self.text(left + 14, foot - 300, "PROJECT NAME", 7).text(left + 14, foot - 283, name, 12)
        self.text(left + 14, foot - 220, "PROJECT ADDRESS", 7).text(left + 14, foot - 203, address, 12)
        self.text(left + 14, foot - 70, "SHEET NO.", 7).text(left + 14, foot - 28, number, 34, "bold")
        for y in (170, 280, 350, foot - 320, foot - 240, foot - 90):
            self.line((left, y), (self.width - 30, y))
        return self

    def chart(self, frame, flows, heads, units=("FLOW (GPM)", "TOTAL HEAD (FT)")):
        """Gives what turns a flow and a head into a place. Each axis starts at zero."""
        left, top, right, bottom = frame

        def place(flow, head):
            return left + flow / flows[-1] * (right - left), bottom - head / heads[-1] * (bottom - top)

        for it in flows:
            x = place(it, 0)[0]
            self.line((x, top), (x, bottom), colour=GREY).text(x, bottom + 14, f"{it:g}", 9, align=0.5)
        for it in heads:
            y = place(0, it)[1]
            self.line((left, y), (right, y), colour=GREY).text(left - 6, y + 3, f"{it:g}", 9, align=1)
        self.box(*frame).text((left + right) / 2, bottom + 30, units[0], 9, align=0.5)
        self.text(left - 28, (top + bottom) / 2, units[1], 9, align=0.5, upward=True)
        return place

    def content(self):
        width, height = self.width, self.height
        turn = {0: "1 0 0 1 0 0", 90: f"0 1 -1 0 {height} 0", 180: f"-1 0 0 -1 {width} {height}"}
        return "\n".join([f"{turn.get(self.rotate, f'0 -1 1 0 0 {width}')} cm", *self.steps]).encode()


def parabola(shutoff, runout, steps=40):
    """Flows and heads of H = shutoff (1 - (Q / runout)^2), to nine tenths of the run-out."""
    return [(runout * it, shutoff * (1 - it**2)) for it in (0.9 * step / steps for step in range(steps + 1))]


def stream(content, keys=""):
    packed = zlib.compress(content, 1)
    return (
        f"<< {keys} /Filter /FlateDecode /Length {len(packed)} >>\nstream\n".encode()
        + packed
        + b"\nendstream"
    )


def pdf(path, *sheets):
    fonts = " ".join(
        f"/{key} << /Type /Font /Subtype /Type1 /BaseFont /{name} /Encoding /WinAnsiEncoding >>"
        for key, name in FONTS.items()
    )
    objects, pages = ["<< /Type /Catalog /Pages 2 0 R >>", "", f"<< {fonts} >>"], []
    for it in sheets:
        resources = "/Font 3 0 R"
        if it.picture:
            keys = f"/Subtype /Image /Width {it.picture.width} /Height {it.picture.height}"
            objects.append(stream(it.picture.tobytes(), f"{keys} /ColorSpace /DeviceRGB /BitsPerComponent 8"))
            resources += f" /XObject << /I {len(objects)} 0 R >>"
        objects.append(stream(it.content()))
        width, height = (it.height, it.width) if it.rotate % 180 else (it.width, it.height)
        objects.append(
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {width} {height}] /Rotate {it.rotate} "
            f"/Resources << {resources} >> /Contents {len(objects)} 0 R >>"
        )
        pages.append(f"{len(objects)} 0 R")
    objects[1] = f"<< /Type /Pages /Count {len(pages)} /Kids [{' '.join(pages)}] >>"
    return assembled(path, objects)


def assembled(path, objects):
    """The first object is the catalogue."""
    parts = [b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"]
    for number, it in enumerate(objects, start=1):
        parts.append(b"%d 0 obj\n%s\nendobj\n" % (number, it.encode() if isinstance(it, str) else it))
    *starts, end = accumulate(map(len, parts))
    index = "".join(f"{it:010} 00000 n \n" for it in starts)
    count = len(parts)
    tail = f"xref\n0 {count}\n0000000000 65535 f \n{index}trailer\n<< /Size {count} /Root 1 0 R >>\n"
    path.write_bytes(b"".join(parts) + f"{tail}startxref\n{end}\n%%EOF\n".encode())
    return path


def scanned(path, page=0, scale=2):
    """A page's picture."""
    import pypdfium2

    with pypdfium2.PdfDocument(path) as document:
        return document[page].render(scale).to_pil().copy()
