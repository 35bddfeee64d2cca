"""What an output may take the place of.

A file that the user named gives way to an output of its own kind, and never to another kind. A file whose
name the program chose gives way only if an earlier run wrote it.
"""

import os
import re
import zipfile
from collections.abc import Container
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from sumpcheck.checking import job_files
from sumpcheck.files.text import ZIP_START, refusal

# The kinds of output, by their usual suffix.
OUTPUT_KINDS = {
    ".pdf": "a PDF",
    ".html": "a web page",
    ".docx": "a Word document",
    ".json": "a result",
    ".csv": "a queue's summary",
}
_TYPED = "a filing, a review or a settings file"
_WORKBOOK = "a workbook"
_NEVER_OUTPUTS = {
    **dict.fromkeys((".yaml", ".yml"), _TYPED),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), _WORKBOOK),
}
_BY_START = {
    b"\xd0\xcf\x11\xe0": "an Office file",
    **dict.fromkeys((b"\x89PNG", b"\xff\xd8\xff", b"GIF8"), "a picture"),
}
# The first that matches the start of a text tells its kind.
_BY_TEXT = (
    (r"\A.{0,1000}%PDF-", OUTPUT_KINDS[".pdf"]),
    (r"\A\W*file\W+address\W+plan check number\W", OUTPUT_KINDS[".csv"]),
    (r"\A\W*(\{[%#]|<(?!.*content=\"sumpcheck\").*\{[{%])", "a letter's template"),
    (r"\A\W*<(!doctype|html)|<meta name=\"generator\"", OUTPUT_KINDS[".html"]),
    (r"\A\W*\{.*\"verdict\"\s*:\s*\"(no-)?corrections\"", OUTPUT_KINDS[".json"]),
    (rf"(^|[{{,])\W*({'|'.join(map(re.escape, sorted(job_files.KNOWN_KEYS)))})\"?\s*:", _TYPED),
    (r"^[^\n]*\d[^\n,;|\t]*[,;|\t][ \"]*[-.]?\d|^ *[\d.]+ +[\d.]+\s*$", "a table, such as a pump curve"),
)
_START = 65_536
# By these a run knows the pages of an earlier one, and a calculation report from a sheet.
OUR_MARK = '<meta name="generator" content="sumpcheck">'
CALCULATIONS_TITLE = "Pump calculations"


class _Found(NamedTuple):
    """`kind` is None for text of no kind that we know. `issued` files are the record of a round."""

    kind: str | None
    issued: bool = False


def protect(path: Path, suffix: str) -> None:
    """Refuse a name that the user gave for an output of the kind `suffix`, if something would be lost."""
    found = _found(path)
    if found and found.issued:
        raise refusal(
            str(path), "This is kept as part of a job's record, and is never replaced. Give another name"
        )
    if found and found.kind not in (None, OUTPUT_KINDS[suffix]):
        cause = f"This is {found.kind}, and {OUTPUT_KINDS[suffix]} would replace it. Give another name"
        raise refusal(str(path), cause)
    if kind := _NEVER_OUTPUTS.get(path.suffix.lower()):
        raise refusal(str(path), f"This is the name of {kind}. Give one that ends in {suffix}")


def free_or_ours(path: Path, taken: Container[Path] = (), is_calculations: bool = False) -> Path:
    """For a name that the program chose: `a.pdf`, or `a.sheet.pdf` where that is someone else's."""
    tags = chain(("", ".sheet"), (f".sheet-{number}" for number in count(2)))
    places = (path.with_name(f"{path.stem}{tag}{path.suffix}") for tag in tags)
    untaken = (it for it in places if it not in taken)
    return next(it for it in untaken if not os.path.lexists(it) or _is_last_runs(it, is_calculations))


def _found(path: Path) -> _Found | None:
    """None where there is nothing to lose, or where the file cannot be opened, which writing will tell."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            start = stream.read(_START)
    except OSError:
        return None
    real = Path(os.path.realpath(path))
    return _Found(_kind(real, start), job_files.is_on_record(real)) if start else None


def _kind(path: Path, start: bytes) -> str | None:
    if start.startswith(ZIP_START):
        return OUTPUT_KINDS[".docx"] if _part(path, "word/document.xml") else _WORKBOOK
    if kind := next((kind for mark, kind in _BY_START.items() if start.startswith(mark)), None):
        return kind
    # Whatever the encoding, the words looked for are ASCII.
    text = start.replace(b"\0", b"").decode("ascii", "ignore")
    text = "\n".join(line[:2000] for line in text.splitlines())
    flags = re.IGNORECASE | re.MULTILINE | re.DOTALL
    by_name = (_NEVER_OUTPUTS | {".json": _TYPED if "{" in text else None}).get(path.suffix.lower())
    return next((kind for pattern, kind in _BY_TEXT if re.search(pattern, text, flags)), by_name)


def _is_last_runs(path: Path, is_calculations: bool) -> bool:
    """An applicant may send our own calculation report, and a checker may have edited the Word letter."""
    found = _found(path)
    if found is None:
        # One that is open elsewhere is told as that, and a folder or a broken link is gone round.
        return path.is_file()
    if found.issued or found.kind != OUTPUT_KINDS[path.suffix]:
        return False
    if path.suffix == ".docx":
        # Word counts the words whenever it saves.
        is_unsaved = b"<Words>0</Words>" in _part(path, "docProps/app.xml")
        return is_unsaved and b'w:styleId="Correction"' in _part(path, "word/styles.xml")
    if path.suffix == ".json":
        return True
    title = _our_pdfs_title(path) if path.suffix == ".pdf" else _our_pages_title(path)
    return title is not None and title.startswith(CALCULATIONS_TITLE) == is_calculations


def _our_pdfs_title(path: Path) -> str | None:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(path.read_bytes()) as document:
            about = document.get_metadata_dict()
    except (OSError, pypdfium2.PdfiumError):
        return None
    return str(about["Title"]) if about["Creator"] == "sumpcheck" else None


def _our_pages_title(path: Path) -> str | None:
    page = path.read_text(encoding="utf-8", errors="replace")
    if OUR_MARK not in page:
        return None
    return page.partition("<title>")[2][:100]


def _part(path: Path, name: str) -> bytes:
    try:
        with zipfile.ZipFile(path) as archive, archive.open(name) as part:
            return part.read(2_000_000)
    except Exception:  # A damaged archive can raise almost anything.
        return b""
