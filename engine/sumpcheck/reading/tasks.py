"""What the child process can be asked to do."""

import gc
import io
import re
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from sumpcheck.errors import Unreadable
from sumpcheck.reading import ocr, pdf_limits
from sumpcheck.reading.extras import has_ocr
from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page import Page, picture
from sumpcheck.reading.page_text import joined, phrases
from sumpcheck.reading.records import Sheet

Send = Callable[..., None]
# pdfium keeps every page's content and fonts until its document is closed.
_PAGES_AT_A_TIME = 25


def _opened(send: Send, path: str) -> pypdfium2.PdfDocument:
    send(at=0, file=path)
    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as fault:
        if fault.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise Unreadable(
                "This PDF is protected by a password. Ask for a copy that opens without one"
            ) from None
        raise Unreadable(
            "This PDF is damaged or has no pages, and cannot be opened. Ask for a new copy"
        ) from None
    if len(document) > pdf_limits.PAGES:
        raise Unreadable(f"This PDF has {len(document):,} pages, over the limit of {pdf_limits.PAGES:,}")
    return document


def _page(send: Send, document: pypdfium2.PdfDocument, number: int) -> pypdfium2.PdfPage:
    send(at=number, of=len(document))
    if not 1 <= number <= len(document):
        raise Unreadable(f"This PDF has no page {number}")
    try:
        return document[number - 1]
    except pypdfium2.PdfiumError:
        raise Unreadable(f"Page {number} is damaged. Ask for a new copy") from None


def _each_page(send: Send, path: str) -> Iterator[tuple[int, Page]]:
    document = _opened(send, path)
    for number in range(1, len(document) + 1):
        with closing(Page(_page(send, document, number))) as page:
            yield number, page
        if number % _PAGES_AT_A_TIME == 0:
            document.close()
            document = _opened(send, path)
    document.close()


def read(send: Send, paths: list[str], scan: bool) -> None:
    from sumpcheck.reading.sheets import read_sheet

    gc.set_threshold(50_000)
    for index, path in enumerate(paths):
        sheet: Sheet | None = None
        for number, page in _each_page(send, path):
            going = partial(send, at=number, slow=True) if scan else None
            try:
                sheet = read_sheet(page, number, sheet, going)
            except (ArithmeticError, LookupError, ValueError):
                # One odd drawing must not cost the rest of the set.
                sheet = Sheet(number, *page.shown_size, remarks=["Its layout could not be followed."])
            send(sheet=sheet, index=index)


def drawn(send: Send, paths: list[str], number: int, pixels: int, part: list[float] | None) -> None:
    page = _page(send, _opened(send, paths[0]), number)
    whole, png = Box(0, 0, *page.get_size()), io.BytesIO()
    box = Box(*part).within(whole) if part else whole
    if min(box.width, box.height) < 1:
        raise Unreadable("This is no part of the page")
    scale = min(max(pixels, 100), pdf_limits.PIXELS) / max(box.width, box.height)
    picture(page, box, scale).save(png, "PNG", compress_level=1)
    send(png.getbuffer(), size=whole[2:])


def words(send: Send, paths: list[str], places: list[tuple[int, list[float]]]) -> None:
    """The words in each box, or the phrase at each point, with the box that they fill."""
    document, found = _opened(send, paths[0]), list[Any]()
    for number, shown in places:
        if number > len(document):
            found.append(("", shown))
            continue
        with closing(Page(_page(send, document, number))) as page:
            box = page.faced(Box(*shown))
            if not page.words(box.grown(60, 10)) and has_ocr() and len(places) == 1:
                part = box.grown(150, 30).within(page.box)
                page.add(ocr.words_on(page, part, partial(send, at=number, slow=True)))
            if max(box.width, box.height) < 3:
                near = [it for it in phrases(page.words(box.grown(700))) if it.box.gap(box) < it.size / 2]
                texts = sorted(near, key=lambda it: it.box.gap(box))[:1]
            else:
                texts = phrases(it for it in page.words(box.grown(200)) if box.covers(it.box))
            found.append((joined(texts).text[:500], page.shown(joined(texts).box)) if texts else ("", shown))
    send(result=found)


def search(send: Send, paths: list[str], sought: str) -> None:
    wanted = re.compile(r"\s*".join(map(re.escape, sought.split())), re.IGNORECASE)
    hits: list[Any] = []
    for index, path in enumerate(paths):
        for number, page in _each_page(send, path):
            hits += [(index, number, *page.shown(box)) for box in page.hits(wanted, pdf_limits.HITS)]
            if len(hits) >= pdf_limits.HITS:
                return send(result=hits[: pdf_limits.HITS])
    return send(result=hits)


def trace(send: Send, paths: list[str], number: int, clicks: list[list[float]]) -> None:
    from sumpcheck.reading.traced_curves import followed

    page = _page(send, _opened(send, paths[0]), number)
    send(result=followed(partial(picture, page), Box(0, 0, *page.get_size()), [(x, y) for x, y in clicks]))


def markup(send: Send, paths: list[str], **arguments: Any) -> None:
    from sumpcheck.reading.annotating import annotated

    send(annotated(send, paths, **arguments))


TASKS: dict[str, Callable[..., None]] = {
    it.__name__: it for it in (read, drawn, words, search, trace, markup)
}
