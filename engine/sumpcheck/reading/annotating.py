"""Copies of PDFs with standard comments, by pypdf. This runs in the child process."""

import io
import logging
import textwrap
from collections.abc import Callable
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import DependencyError
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from sumpcheck.errors import Unreadable
from sumpcheck.reading.geometry import Box, Point, around, bounds

Comment = dict[str, Any]

_RED = [0.8, 0.1, 0.1]
_FONTS = {
    "Font": {
        "F": {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
    }
}
# By a page's quarter turns: turns what is drawn upright as it is shown into the page's own frame.
_TURNS = ((1, 0, 0, 1), (0, 1, -1, 0), (-1, 0, 0, -1), (0, -1, 1, 0))
_LETTER, _MARGIN, _LEADING = (612, 792), 60, 13


def annotated(
    send: Callable[..., None], paths: list[str], comments: list[Comment], heading: str, author: str
) -> memoryview:
    """A comment has a `mark`, `subject` and `text`, and may have a `file`, `page`, `box` and any `trace`."""
    logging.disable(logging.ERROR)
    writer, firsts = PdfWriter(), []
    for path in paths:
        send(at=0, file=path, slow=True)
        firsts.append(len(writer.pages))
        try:
            writer.append(PdfReader(path))
        except DependencyError:
            raise Unreadable(
                "This PDF is locked against changes. Ask for a copy that allows comments"
            ) from None
    ends, taken = [*firsts[1:], len(writer.pages)], set[tuple[int, int, int]]()
    unplaced = []
    for it in comments:
        if "file" in it and (index := firsts[it["file"]] + it["page"] - 1) < ends[it["file"]]:
            _add(writer, index, it, Box(*it["box"]), author, taken)
        else:
            unplaced.append(it)
    _list(writer, unplaced, heading, author)
    send(at=0, slow=True)
    copy = io.BytesIO()
    writer.write(copy)
    return copy.getbuffer()


def _object(value: Any) -> PdfObject:
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(f"/{key}"): _object(it) for key, it in value.items()})
    if isinstance(value, list | tuple):
        return ArrayObject(map(_object, value))
    if isinstance(value, str):
        return NameObject(value)
    return NumberObject(value) if isinstance(value, int) else FloatObject(value)


def _literal(text: str) -> str:
    """In hexadecimal, so that no text can end the string and be taken for drawing."""
    return f"<{text.encode('cp1252', 'replace').hex()}>"


def _stream(writer: PdfWriter, drawing: str, **keys: Any) -> PdfObject:
    stream = DecodedStreamObject()
    stream.set_data(drawing.encode())
    stream.update({NameObject(f"/{key}"): _object(it) for key, it in keys.items()})
    return writer._add_object(stream)


def _own_frame(page: PageObject) -> tuple[Callable[[Point], Point], int]:
    """From the page as it is shown."""
    sides = [sorted(map(float, box[at::2])) for box in (page.cropbox, page.mediabox) for at in (0, 1)]
    left, bottom = (max(sides[at][0], sides[at + 2][0]) for at in (0, 1))
    right, top = (min(sides[at][1], sides[at + 2][1]) for at in (0, 1))
    turns = page.rotation // 90 % 4

    def own(point: Point) -> Point:
        x, y = point
        return ((left + x, top - y), (left + y, bottom + x), (right - x, bottom + y), (right - y, top - x))[
            turns
        ]

    return own, turns


def _add(
    writer: PdfWriter, index: int, comment: Comment, place: Box, author: str, taken: set[tuple[int, int, int]]
) -> None:
    page = writer.pages[index]
    own, turns = _own_frame(page)
    size = min(max(float(max(page.mediabox.width, page.mediabox.height)) / 130, 10), 26)
    trace = [(x, y) for x, y in comment.get("trace", ())]
    box = (bounds(trace) if trace else place).grown(size / 4)
    width = size * (0.6 * len(comment["mark"]) + 0.6)
    tag = Box(max(box.left - width, 0), max(box.top - 1.3 * size, 0), 0, 0)
    # Several corrections may be of one place, and each number must be seen.
    while (spot := (index, int(tag.left // (2 * size)), int(tag.top // size))) in taken:
        tag = tag._replace(left=tag.left + 2 * size)
    taken.add(spot)
    tag = tag._replace(right=tag.left + width, bottom=tag.top + 1.3 * size)
    whole = around([box, tag] if comment["mark"] else [box]).grown(size / 8)

    def at(x: float, y: float) -> str:
        return f"{x - whole.left:.2f} {whole.bottom - y:.2f}"

    red = " ".join(map(str, _RED))
    steps = [f"{red} RG {red} rg {size / 10:.2f} w"]
    if trace:
        steps += [f"{at(*trace[0])} m", *(f"{at(*it)} l" for it in trace[1:]), "S"]
    else:
        steps.append(f"{at(box.left, box.bottom)} {box.width:.2f} {box.height:.2f} re S")
    if comment["mark"]:
        steps.append(f"{at(tag.left, tag.bottom)} {tag.width:.2f} {tag.height:.2f} re f 1 g")
        start = at(tag.left + 0.32 * size, tag.bottom - 0.3 * size)
        steps.append(f"BT /F {size:.2f} Tf {start} Td {_literal(comment['mark'])} Tj ET")
    look = _stream(
        writer,
        "\n".join(steps),
        Type="/XObject",
        Subtype="/Form",
        BBox=[0, 0, whole.width, whole.height],
        Matrix=[*_TURNS[turns], 0, 0],
        Resources=_FONTS,
    )
    outer, inner = (bounds([own(it[:2]), own(it[2:])]) for it in (whole, box))
    shape = {"Subtype": "/Square", "RD": [abs(a - b) for a, b in zip(outer, inner, strict=True)]}
    if trace:
        shape = {"Subtype": "/PolyLine", "Vertices": [side for it in trace for side in own(it)]}
    texts = {
        "T": author,
        "Subj": comment["subject"],
        "Contents": comment["text"],
        "NM": f"sumpcheck {index} {len(page.annotations or ())}",
    }
    annotation = {
        "Type": "/Annot",
        "Rect": list(outer),
        "C": _RED,
        "F": 4,
        "BS": {"W": size / 10},
        "AP": {"N": look},
        **shape,
        **{key: TextStringObject(it) for key, it in texts.items()},
    }
    writer.add_annotation(index, _object(annotation))  # type: ignore[arg-type]


def _list(writer: PdfWriter, comments: list[Comment], heading: str, author: str) -> None:
    """On added pages, where each is printed as well."""
    width, height = _LETTER
    most = (height - 2 * _MARGIN) // _LEADING - 4
    pages: list[list[tuple[Comment, list[str]]]] = []
    for it in comments:
        lines = [line for part in it["text"].splitlines() for line in textwrap.wrap(part, 88)][:most]
        if not pages or sum(len(own) + 2 for _, own in pages[-1]) + len(lines) > most:
            pages.append([])
        pages[-1].append((it, lines))
    for entries in pages:
        page, top = writer.add_blank_page(width, height), _MARGIN + 3.0 * _LEADING
        steps = [f"BT /F 14 Tf {_MARGIN} {height - _MARGIN} Td {_literal(heading)} Tj ET"]
        for comment, lines in entries:
            steps.append(f"BT /F 10 Tf {_LEADING} TL {_MARGIN + 14} {height - top} Td")
            steps += [*(f"{_literal(line)} '" for line in lines), "ET"]
            box = Box(_MARGIN + 10, top + 2, width - _MARGIN + 10, top + _LEADING * len(lines) + 4)
            _add(writer, len(writer.pages) - 1, comment, box, author, set())
            top += _LEADING * (len(lines) + 2)
        page[NameObject("/Resources")] = _object(_FONTS)
        page[NameObject("/Contents")] = _stream(writer, "\n".join(steps))
