"""A page through pdfium: its words, its lines and its picture.

All is given in the frame in which most of its text is upright. A plan sheet can hold hundreds of thousands
of objects, so nothing is fetched until it is asked for, and then only from the part that is asked for.
"""

import ctypes
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice, pairwise
from math import pi
from typing import TYPE_CHECKING, Any

import pypdfium2
import pypdfium2.raw as pdfium

from sumpcheck.reading.geometry import Box, Point, around, bounds
from sumpcheck.reading.page_text import Text, Word, phrases
from sumpcheck.reading.paths import Line, Matrix, lines_of, placed, within
from sumpcheck.reading.records import PLAN_SHEET_SIDE

if TYPE_CHECKING:
    from PIL.Image import Image


_WORD = re.compile(r"[^\s\x00-\x1f]+")
_FORMS_DEEP = 12


class Page:
    def __init__(self, page: pypdfium2.PdfPage) -> None:
        self._page, self._text = page, page.get_textpage()
        self.shown_size: tuple[float, float] = page.get_size()
        self.text: str = self._text.get_text_range()
        if len(self.text) != (count := self._text.count_chars()):
            codes = (pdfium.FPDFText_GetUnicode(self._text, at) for at in range(count))
            self.text = "".join(chr(code) if code < 0xD800 else " " for code in codes)
        # pdfium's mark for a hyphen that ends a line.
        self.text = self.text.replace("\ufffe", "-").replace("\x02", "-")
        self._rotation = page.get_rotation() // 90
        sample = range(0, len(self.text), len(self.text) // 60 + 1)
        turns = Counter(self._angle(at) for at in sample if self.text[at].isalnum())
        self._face(-(turns.most_common(1)[0][0] + self._rotation) if turns else 0)
        self._made: dict[int, list[Word]] = {}
        self.added: list[Word] = []
        self.add(list(self._shx_words()))

    def _face(self, quarters: int) -> None:
        """Read it turned so far clockwise from how it is shown."""
        self.quarters = quarters % 4
        left, bottom, right, top = self._page.get_bbox()
        self._matrix: Matrix = (
            (1, 0, 0, -1, -left, top),
            (0, 1, 1, 0, -bottom, -left),
            (-1, 0, 0, 1, right, -bottom),
            (0, -1, -1, 0, top, right),
        )[(self.quarters + self._rotation) % 4]
        width, height = self.shown_size[:: -1 if self.quarters % 2 else 1]
        self.box = Box(0, 0, width, height)

    def close(self) -> None:
        self._text.close()
        self._page.close()

    @property
    def is_plan_sheet(self) -> bool:
        return max(self.shown_size) > PLAN_SHEET_SIDE

    def shown(self, box: Box) -> Box:
        """Where a box lies on the page as it is shown."""
        page, box = self.box.turned(-self.quarters), box.turned(-self.quarters)
        moved = box.left - page.left, box.top - page.top, box.right - page.left, box.bottom - page.top
        return Box(*(round(side, 1) for side in moved))

    def shown_point(self, point: Point) -> Point:
        return self.shown(Box(*point, *point))[:2]

    def faced(self, shown: Box) -> Box:
        """The reverse of `shown`."""
        page, box = Box(0, 0, *self.shown_size).turned(self.quarters), shown.turned(self.quarters)
        return Box(box.left - page.left, box.top - page.top, box.right - page.left, box.bottom - page.top)

    def add(self, words: list[Word]) -> None:
        """Words that are not in the page's own text."""
        if words:
            self.added += words
            self.text += "\n" + " ".join(word.text for word in words)
            for stale in ("phrases", "lower"):
                vars(self).pop(stale, None)

    @cached_property
    def phrases(self) -> list[Text]:
        return phrases(self.words())

    def words(self, *parts: Box) -> list[Word]:
        """Those that start in any of these parts of the page, or else all."""
        found: list[Word] = []
        for left, top, right, bottom in parts or [self.box]:
            for x, y, start, end in self._starts:
                if left <= x <= right and top <= y <= bottom:
                    if start not in self._made:
                        self._made[start] = self._words(start, end)
                    found += self._made[start]
            found += [it for it in self.added if left <= it.box.x <= right and top <= it.box.y <= bottom]
        # Bold type is often faked by printing twice.
        return list({(it.text, it.box.left // 2, it.box.top // 2): it for it in found}.values())

    def places(self, pattern: re.Pattern[str], phrases: Iterable[str] | None = None) -> list[Box]:
        """Where the pattern's matches start, which is far quicker to find than the page's words.

        Given the `phrases` that it was made from, it is tried only where one of their first words stands.
        """
        count = self._text.count_chars()
        if phrases is None:
            starts = [it.start() for it in pattern.finditer(self.text, 0, count)]
        else:
            firsts = {re.split("[ *]", it)[0] for it in phrases}
            found = (it.start() for word in firsts for it in re.finditer(word, self.lower[:count]))
            starts = sorted({at for at in found if pattern.match(self._one_line, at)})
        pairs = zip(self.added, [*self.added[1:], *self.added[:1]], strict=True)
        added = (one.box for one, other in pairs if pattern.match(f"{one.text} {other.text}"))
        return [*map(self._char, starts), *added]

    def hits(self, pattern: re.Pattern[str], most: int) -> list[Box]:
        matches = islice(pattern.finditer(self.text, 0, self._text.count_chars()), most)
        own = [around(map(self._char, (it.start(), it.end() - 1))) for it in matches]
        return own + [it.box for it in self.added if pattern.search(it.text)]

    @cached_property
    def lower(self) -> str:
        # The one letter whose lower case is longer would shift every place after it.
        return self.text.replace("İ", "I").lower()

    @cached_property
    def _one_line(self) -> str:
        return self.text.replace("\r\n", "  ")

    @cached_property
    def _starts(self) -> list[tuple[float, float, int, int]]:
        a, b, c, d, e, f = self._matrix
        x, y, handle = ctypes.c_double(), ctypes.c_double(), self._text.raw
        origin, to_x, to_y = pdfium.FPDFText_GetCharOrigin, ctypes.byref(x), ctypes.byref(y)
        starts = []
        for found in _WORD.finditer(self.text, 0, self._text.count_chars()):
            start, end = found.span()
            origin(handle, start, to_x, to_y)
            across, up = x.value, y.value
            starts.append((a * across + c * up + e, b * across + d * up + f, start, end))
        return starts

    def _words(self, start: int, end: int) -> list[Word]:
        """One word, unless pdfium ran together two that lie apart."""
        turn = (self._angle(start) + self._rotation + self.quarters) % 4
        first = self._char(start)
        last = self._char(end - 1) if end - start > 1 else first
        box = Box(*map(min, first[:2], last[:2]), *map(max, first[2:], last[2:]))
        word = Word(self.text[start:end], box, turn)
        size, length = (first.width, box.height) if turn % 2 else (first.height, box.width)
        if word.size <= 1.5 * size and length <= (end - start + 0.5) * size * 0.85:
            return [word] if size > 0 else []
        boxes = [self._char(at) for at in range(start, end)]
        breaks = [at + 1 for at, (one, next) in enumerate(pairwise(boxes)) if one.gap(next) > 0.3 * size]
        return [
            Word(self.text[start + begin : start + stop], around(boxes[begin:stop]), turn)
            for begin, stop in pairwise([0, *breaks, len(boxes)])
        ]

    def _angle(self, at: int) -> int:
        return int(round(pdfium.FPDFText_GetCharAngle(self._text.raw, at) / (pi / 2)) % 4)

    def _char(self, at: int) -> Box:
        rect = pdfium.FS_RECTF()
        pdfium.FPDFText_GetLooseCharBox(self._text.raw, at, rect)
        return placed(self._matrix, rect.left, rect.bottom, rect.right, rect.top)

    def _shx_words(self) -> Iterator[Word]:
        """AutoCAD draws the text of its own fonts as strokes, and repeats it in comments."""
        for index in range(pdfium.FPDFPage_GetAnnotCount(self._page)):
            comment, rect = pdfium.FPDFPage_GetAnnot(self._page, index), pdfium.FS_RECTF()
            if _string(comment, b"T") == "AutoCAD SHX Text" and pdfium.FPDFAnnot_GetRect(comment, rect):
                text = _string(comment, b"Contents")
                box = placed(self._matrix, rect.left, rect.bottom, rect.right, rect.top)
                yield from spread(text, box, 3 if len(text) > 2 and box.height > 1.5 * box.width else 0)
            pdfium.FPDFPage_CloseAnnot(comment)

    @cached_property
    def object_count(self) -> int:
        return int(pdfium.FPDFPage_CountObjects(self._page))

    @cached_property
    def _objects(self) -> list[tuple[int, Box, Any, Matrix]]:
        """The paths and pictures, each with its kind, its box and the matrix of the form that holds it."""
        found: list[tuple[int, Box, Any, Matrix]] = []
        left, bottom, right, top = sides = [ctypes.c_float() for _ in range(4)]
        get_bounds, get_kind = pdfium.FPDFPageObj_GetBounds, pdfium.FPDFPageObj_GetType
        to_sides = [ctypes.byref(it) for it in sides]

        def gather(holder: Any, count: int, get: Any, matrix: Matrix, depth: int) -> None:
            for index in range(count):
                item = get(holder, index)
                get_bounds(item, *to_sides)
                box = left.value, bottom.value, right.value, top.value
                # Hatching and the facets of small arcs are most of a drawing, and tell nothing.
                if self.is_plan_sheet and not depth and box[2] - box[0] < 4 and box[3] - box[1] < 4:
                    continue
                kind = get_kind(item)
                if kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _FORMS_DEEP:
                    inner = pdfium.FPDFFormObj_CountObjects(item)
                    gather(item, inner, pdfium.FPDFFormObj_GetObject, within(item, matrix), depth + 1)
                elif kind in (pdfium.FPDF_PAGEOBJ_PATH, pdfium.FPDF_PAGEOBJ_IMAGE):
                    found.append((kind, placed(matrix, *box), item, matrix))

        gather(self._page.raw, self.object_count, pdfium.FPDFPage_GetObject, self._matrix, 0)
        return found

    @property
    def pictures(self) -> list[Box]:
        return [box for kind, box, _, _ in self._objects if kind == pdfium.FPDF_PAGEOBJ_IMAGE]

    def paths(self, part: Box) -> list[tuple[Box, Any, Matrix]]:
        left, top, right, bottom = part
        return [
            (box, item, matrix)
            for kind, box, item, matrix in self._objects
            if box[0] <= right and box[2] >= left and box[1] <= bottom and box[3] >= top
            if kind == pdfium.FPDF_PAGEOBJ_PATH
        ]

    def lines(self, part: Box) -> list[Line]:
        """Those of the paths that reach into this part."""
        return [line for _, item, matrix in self.paths(part) for line in lines_of(item, matrix)]

    def rules(self, part: Box, least: float) -> list[Box]:
        """Its level and upright strokes and the edges of filled boxes, each as a box with no thickness."""
        found = []
        for box, item, matrix in self.paths(part):
            width, height = box.width, box.height
            if width < least and height < least:
                continue
            if height < 2.5 and width > 3 * height:
                found.append(Box(box.left, box.y, box.right, box.y))
            elif width < 2.5 and height > 3 * width:
                found.append(Box(box.x, box.top, box.x, box.bottom))
            else:
                for line in lines_of(item, matrix):
                    if not (line.filled and line.colour == (255, 255, 255)):
                        sides = map(bounds, pairwise(line.points))
                        found += [it for it in sides if min(it.width, it.height) < 0.5]
        return [it for it in found if max(it.width, it.height) >= least]

    def picture(self, part: Box, scale: float) -> "Image":
        return picture(self._page, part, scale, self.quarters)


def picture(page: pypdfium2.PdfPage, part: Box, scale: float, quarters: int = 0) -> "Image":
    width, height = page.get_size()[:: -1 if quarters % 2 else 1]
    crop = [max(it, 0) for it in (part.left, height - part.bottom, width - part.right, part.top)]
    image: Image = page.render(scale, rotation=90 * quarters, crop=crop).to_pil()
    return image.convert("RGB")


def spread(text: str, box: Box, turn: int) -> list[Word]:
    """The words of a line whose box alone is known, each given its share."""
    line = box.turned(-turn)
    each = line.width / (len(text) or 1)
    return [
        Word(
            it.group(),
            line._replace(left=line.left + it.start() * each, right=line.left + it.end() * each).turned(turn),
            turn,
        )
        for it in _WORD.finditer(text)
    ]


def _string(comment: Any, key: bytes) -> str:
    buffer = (ctypes.c_ushort * 1000)()
    length = pdfium.FPDFAnnot_GetStringValue(comment, key, buffer, ctypes.sizeof(buffer))
    return bytes(buffer)[: max(length - 2, 0)].decode("utf-16-le", "replace").rstrip("\0")
