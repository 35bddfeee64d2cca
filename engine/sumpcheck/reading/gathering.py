"""From PDFs to what they say between them."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.prose import listed
from sumpcheck.reading import process
from sumpcheck.reading.extras import has_ocr
from sumpcheck.reading.records import PLAN_SHEET_SIDE, Pdf, sheet_from

# Told the file, the page and how many pages it has.
Progress = Callable[[str, int, int], None]


def read_pdfs(paths: Sequence[Path], progress: Progress | None = None, *, scan: bool = True) -> list[Pdf]:
    """A file that is given twice is read once."""
    problems: list[Problem] = []
    for path in paths:
        attempt(partial(process.size_of, path), problems)
    if problems:
        raise InputError(*problems)
    by_digest: dict[str, Path] = {}
    for path in paths:
        by_digest.setdefault(process.digest_of(path), path)
    uses: Counter[str] = Counter()
    pdfs = []
    for digest, path in by_digest.items():
        uses[path.name] += 1
        # A reading finds its file by name, so a second file of one name is told by its folder.
        pdfs.append(
            Pdf(path.name if uses[path.name] == 1 else f"{path.parent.name}/{path.name}", path, digest, [])
        )
    pages = 0
    for message in process.run("read", list(by_digest.values()), scan=scan):
        pages = message.get("of", pages)
        if "sheet" in message:
            pdf = pdfs[message["index"]]
            pdf.sheets.append(sheet_from(message["sheet"], pdf.file))
            if progress:
                progress(pdf.file, len(pdf.sheets), pages)
    return pdfs


def unread_pages(pdf: Pdf) -> list[int]:
    return [it.page for it in pdf.sheets if it.text in ("none", "partial")]


def remarks_on(pdf: Pdf) -> Iterator[str]:
    """What a person must know was not read, or was read less surely."""
    if pages := unread_pages(pdf):
        advice = "" if has_ocr() else " To read scans and outlined text, install sumpcheck[ocr]."
        yield f"There is little or no text to read on {_pages(pages)}.{advice}"
    if pages := [it.page for it in pdf.sheets if it.text == "ocr"]:
        yield f"OCR was used on {_pages(pages)}, and can misread a figure."
    if pages := [
        it.page
        for it in pdf.sheets
        if it.text != "none" and max(it.width, it.height) > PLAN_SHEET_SIDE and not it.number
    ]:
        yield f"No sheet number was found on {_pages(pages)}."
    each: dict[str, list[int]] = {}
    for sheet in pdf.sheets:
        for remark in dict.fromkeys(sheet.remarks):
            each.setdefault(remark, []).append(sheet.page)
    yield from (f"On {_pages(pages)}: {remark[0].lower()}{remark[1:]}" for remark, pages in each.items())


def _pages(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return f"page{'s' * (len(numbers) > 1)} {listed([f'{a} to {b}' if b > a else str(a) for a, b in runs])}"
