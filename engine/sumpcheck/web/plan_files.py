"""PDFs on their way into the folder. Each is streamed to disk, and kept only once it has been read."""

import shutil
from collections.abc import AsyncIterator
from contextlib import ExitStack, suppress
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import BaseModel, Field, NonNegativeInt
from starlette.concurrency import run_in_threadpool

from sumpcheck.checking import job_files
from sumpcheck.files.document import value_at
from sumpcheck.files.editing import rewritten
from sumpcheck.files.entries import printable
from sumpcheck.files.text import is_workbook
from sumpcheck.files.writing import is_device_name, write_new
from sumpcheck.reading import pdf_limits
from sumpcheck.reading.gathering import Progress, read_pdfs
from sumpcheck.reading.proposed_filing import merged
from sumpcheck.reading.records import Pdf
from sumpcheck.submission.pdfs import MOST_FILES
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import GARBLED, Refused, read_posted
from sumpcheck.web.store import Store, version_of

_MOST_HEAD = 1_000_000
# What Windows allows in no name.
_FORBIDDEN = str.maketrans(dict.fromkeys('<>:"|?*\n\t', "-"))


class Sent(BaseModel):
    """The first line of an upload. The files follow it, end to end, with these names and sizes."""

    files: list[tuple[str, NonNegativeInt]] = Field(min_length=1, max_length=MOST_FILES)
    rules: list[str] = []
    resubmittal: bool = False


async def received(body: AsyncIterator[bytes], staging: Path) -> tuple[Sent, list[Path]]:
    rest = b""
    while b"\n" not in rest and len(rest) < _MOST_HEAD and (chunk := await anext(body, b"")):
        rest += chunk
    head, _, rest = rest.partition(b"\n")
    sent = read_posted(Sent, head)
    paths = [staging / _safe_name(name) for name, _ in sent.files]
    if len({it.name.casefold() for it in paths}) < len(paths):
        raise Refused("Two of these PDFs have one name. Rename one.")
    for path, (_, left) in zip(paths, sent.files, strict=True):
        if left > pdf_limits.FILE_BYTES:
            raise Refused(f"{path.name} is over the limit of {pdf_limits.FILE_BYTES // 1_000_000:,} MB.")
        with path.open("xb") as file:
            while left:
                if not (rest := rest or await anext(body, b"")):
                    raise Refused(GARBLED)
                left, rest = left - await run_in_threadpool(file.write, rest[:left]), rest[left:]
    return sent, paths


def _safe_name(name: str) -> str:
    name = printable(PureWindowsPath(name).name).translate(_FORBIDDEN).strip(". ")
    stem = name[:-4] if name.lower().endswith(".pdf") else name
    stem = stem.encode()[:100].decode(errors="ignore").strip() or "plans"
    return f"{'plans-' * is_device_name(stem)}{stem}.pdf"


def started(store: Store, sent: Sent, paths: list[Path], progress: Progress) -> Path:
    """A new filing."""
    store.require_rules(sent.rules)
    with ExitStack() as undo:
        pdfs = _kept(store, read_pdfs(paths, progress), undo)
        data = merged({"format": "1", **({"rules": sent.rules} if sent.rules else {})}, pdfs, store.folder)
        title = value_at(data, ("project", "address")) or paths[0].stem
        path = store.start(title, data)
        undo.pop_all()
    return path


def added(store: Store, filing: Path, sent: Sent, paths: list[Path], progress: Progress) -> Path:
    """To the filing as it is when the reading ends. Before a resubmittal it is kept under another name."""
    editable(Job(store, filing))
    with ExitStack() as undo:
        pdfs, job = _kept(store, read_pdfs(paths, progress), undo), Job(store, filing)
        data = merged(editable(job), pdfs, store.folder, replacing=sent.resubmittal)
        content = rewritten(job.content, data, str(filing))
        with store.lock:
            if sent.resubmittal:
                write_new(job_files.earlier_path(filing), job.content)
            store.replace(filing, version_of(job.content), content, "This filing")
        undo.pop_all()
    return filing


def editable(job: Job) -> Any:
    job.check_editable()
    if is_workbook(job.content):
        raise Refused("This filing is a workbook, which the app never writes to. Press Save first.")
    return job.document.data


def _kept(store: Store, pdfs: list[Pdf], undo: ExitStack) -> list[Pdf]:
    """Many applicants call theirs plans.pdf, so each has a folder named for its content."""
    for it in pdfs:
        target = store.inside(store.folder / "pdfs" / it.digest[:12] / it.file)
        if not target.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            undo.callback(_remove, target)
        shutil.move(it.path, target)
        it.path = target
    return pdfs


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
        path.parent.rmdir()
