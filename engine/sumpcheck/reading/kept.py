"""Finding the PDFs that a filing was read from."""

import os
from functools import lru_cache
from pathlib import Path, PurePosixPath, PureWindowsPath

from sumpcheck.files.text import refusal
from sumpcheck.reading import process
from sumpcheck.submission.pdfs import PdfFile


def place_of(pdf: PdfFile, filing: Path) -> Path:
    """Where the filing says that it is, or else beside the filing, as when both were sent on together."""
    name, folder = PurePosixPath((pdf.file or "").replace("\\", "/")).name, pdf.folder or ""
    # Merely looking at a network path that a stranger wrote would log in to it.
    is_remote = PureWindowsPath(folder).drive.startswith("\\\\") or PureWindowsPath(name).drive
    own = filing.parent / folder / name
    return own if not is_remote and os.path.lexists(own) else filing.parent / PureWindowsPath(name).name


def unchanged(path: Path, pdf: PdfFile) -> Path:
    """The places that were kept hold only for the very file that was read."""
    process.size_of(path)
    status = path.stat()
    if _digest(path, status.st_size, status.st_mtime_ns) != pdf.digest:
        raise refusal(str(path), "This PDF has changed since it was read. Read it again")
    return path


@lru_cache(maxsize=256)
def _digest(path: Path, size: int, changed: int) -> str:
    return process.digest_of(path)
