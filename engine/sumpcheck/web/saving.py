"""Putting filings into the folder: from the form, from an upload, and as a resubmittal."""

import os
import threading
from collections import OrderedDict
from contextlib import suppress
from pathlib import Path
from typing import Any

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError
from sumpcheck.files import limits
from sumpcheck.files.document import Document, keys_in
from sumpcheck.files.editing import rewritten
from sumpcheck.files.entries import Spoilt
from sumpcheck.files.text import is_workbook, refusal
from sumpcheck.files.writing import try_targets, write_files, write_new
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.loading import parse_document
from sumpcheck.submission.model import Submission
from sumpcheck.web.attaching import Upload, attach
from sumpcheck.web.draft import readable_part
from sumpcheck.web.job import Job, job_differs
from sumpcheck.web.refusals import Conflict, Refused
from sumpcheck.web.reviewing import adding, change_review
from sumpcheck.web.store import Store, version_of

_MOST_OPEN = 64


class OpenVersions:
    """What each open form was drawn from, so that its edits still make sense after the file has changed."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._contents: OrderedDict[str, bytes] = OrderedDict()
        self._lock = threading.Lock()

    def keep(self, content: bytes) -> str:
        version = version_of(content)
        with self._lock:
            self._contents[version] = content
            self._contents.move_to_end(version)
            while len(self._contents) > _MOST_OPEN:
                self._contents.popitem(last=False)
        return version

    def content(self, path: Path, version: str) -> bytes:
        content = self._contents.get(version) or self.store.unchanged(path, version, "This filing")
        if content is None:
            raise Conflict("This filing is no longer in the folder.")
        return content


def save(store: Store, path: Path, before: bytes, data: Any) -> Path:
    """Where it was saved. A workbook may hold notes, formulas and tabs of its own, so it is never written."""
    if not is_workbook(before):
        store.replace(path, version_of(before), rewritten(before, data, str(path)), "This filing")
        return path
    content, beside = rewritten(None, _marked(data), str(path)), path.with_suffix(".yaml")
    with store.lock:
        store.unchanged(path, version_of(before), "This workbook")
        if os.path.lexists(beside):
            raise Conflict(f"This workbook was saved before, as {beside.name}. Nothing has been overwritten.")
        write_new(beside, content)
    return beside


def save_copy(store: Store, path: Path, before: bytes, data: Any) -> Path:
    """The way out when a save is refused, so it does without the comments rather than fail too."""
    if not is_workbook(before):
        with suppress(InputError):
            return store.create(f"{path.stem}-copy", path.suffix, rewritten(before, data, str(path)))
    return store.start(f"{path.stem}-copy", _marked(data))


def _marked(data: Any) -> Any:
    """Out of its workbook, what Excel made of a cell would pass for what was typed."""
    if isinstance(data, dict):
        return {key: _marked(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_marked(value) for value in data]
    return f"{data} (changed by the spreadsheet; retype it)" if isinstance(data, Spoilt) else data


def upload(store: Store, uploads: list[Upload]) -> Path:
    with store.lock:
        filing, document = _only_filing(store, uploads)
        content = attach(store, filing, document, uploads)
        return store.create(Path(filing.name).stem, _suffix(filing), content)


def resubmit(job: Job, version: str, uploads: list[Upload], is_same_job: bool = False) -> Path:
    """The upload takes the filing's place, once the filing is safe under another name.

    A workbook and the YAML saved from it are one job, so it takes the place of both. `is_same_job` is the
    checker's word that another number or address is a correction.
    """
    store, path = job.store, job.path
    with store.lock:
        before = store.unchanged(path, version, "This filing") or b""
        filing, document = _only_filing(store, uploads)
        other = job.since and job_differs(job.since, readable_part(document)[0].project, job.review)
        if other and not is_same_job:
            raise Refused(
                f"This may be another job: its {other.label} is “{other.now}”, and the last letter’s was "
                f"“{other.was}”. If that was corrected, tick “Its number or address was corrected” "
                "and upload again."
            )
        target = path.with_suffix(_suffix(filing))
        same_stem = filter(os.path.lexists, map(path.with_suffix, job_files.SUFFIXES))
        replaced = {path: before} | {
            it: store.read(it) for it in same_stem if job_files.may_hold_filing(it) and not _is_same(it, path)
        }
        if target not in replaced and os.path.lexists(target):
            raise Refused(f"The folder has another file called {target.name}, which is left as it is.")
        try_targets(replaced)
        content = attach(store, filing, document, uploads)
        if other:
            change_review(job, job.review_version, adding(job, "same_job", was=other.was, now=other.now))
        kept = {job_files.earlier_path(old): old_content for old, old_content in replaced.items()}
        write_files({**kept, target: content}, remove=replaced.keys() - {target})
    return target


def _is_same(one: Path, other: Path) -> bool:
    """Some file systems ignore case."""
    return one.name.casefold() == other.name.casefold()


def _suffix(filing: Upload) -> str:
    suffix = Path(filing.name).suffix.lower()
    return ".xlsx" if is_workbook(filing.content) else suffix if suffix in (".json", ".yml") else ".yaml"


def _only_filing(store: Store, uploads: list[Upload]) -> tuple[Upload, Document]:
    found, faults = [], []
    for it in uploads:
        if len(it.content) > limits.FILE_BYTES:
            raise Refused(f"{it.name} is over the limit of {limits.FILE_BYTES // 1_000_000} MB.")
        try:
            found.append((it, _filing_in(it.content, str(store.folder / it.name))))
        except InputError as fault:
            faults.append((not it.name.lower().endswith(job_files.SUFFIXES), fault))
    if len(found) > 1:
        raise Refused("Upload one filing at a time.")
    if not found:
        raise min(faults, key=lambda it: it[0])[1] if faults else Refused("Choose a file to upload.")
    return found[0]


def _filing_in(content: bytes, file: str) -> Document:
    document = parse_document(content, file)
    keys = keys_in(document.data)
    if "verdict" in keys or keys.isdisjoint(fields_of(Submission).keys() - {"format"}):
        raise refusal(file, "This is not a submission")
    return document
