"""The curves and hydrographs that an uploaded filing keeps in files of their own.

Many applicants call theirs curve.csv, so a filing is never left to read a file that did not come with it.
"""

from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple

from sumpcheck.files.document import Document, Location
from sumpcheck.files.editing import rewritten
from sumpcheck.files.text import is_workbook
from sumpcheck.files.writing import is_device_name, write_new
from sumpcheck.submission.loading import attachments
from sumpcheck.web.edits import with_value
from sumpcheck.web.places import tables_in
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import ABSENT, Store, version_of


class Upload(NamedTuple):
    name: str
    content: bytes


def attach(store: Store, filing: Upload, document: Document, uploads: list[Upload]) -> bytes:
    """Puts the tables in the folder. Gives the filing's content, pointed at any that took another name."""
    targets: dict[Path, Path] = {}
    tables = _matched(filing, attachments(document), [it for it in uploads if it is not filing])
    for named, content in tables.items():
        others = {it.name for it in tables if it != named} | {it.name for it in targets.values()}
        targets[named] = next(it for it in _usable_paths(store, named.name, content) if it.name not in others)
    moved: dict[Location, str] = {
        at: targets[named].name
        for at, typed in tables_in(document.data).items()
        if targets.get(named := store.folder / typed.replace("\\", "/"), named) != named
    }
    content = _pointed(filing, document, moved) if moved else filing.content
    for named, target in targets.items():
        if store.identity(target) == ABSENT:
            write_new(target, tables[named])
    return content


def _matched(filing: Upload, named: list[Path], uploads: list[Upload]) -> dict[Path, bytes]:
    """A browser sends only the last part of a file's name."""
    sent, wanted = {it.name.casefold(): it for it in uploads}, {it.name.casefold(): it for it in named}
    if len(wanted) < len(named) or len(sent) < len(uploads):
        raise Refused(f"Two tables of {filing.name} have one name, so they cannot be told apart. Rename one.")
    for name, it in sent.items():
        if name not in wanted:
            raise Refused(
                f"{filing.name} does not use {it.name}. Upload one filing, with only its own curves."
            )
    if lacking := [it.name for name, it in wanted.items() if name not in sent]:
        raise Refused(f"{filing.name} reads a table from {', '.join(lacking)}. Choose the files together.")
    return {it: sent[name].content for name, it in wanted.items()}


def _usable_paths(store: Store, name: str, content: bytes) -> Iterator[Path]:
    """Names that are free, or that hold this very table."""
    first = store.path(name)
    for number in count(1):
        path = first if number == 1 else first.with_stem(f"{first.stem[:50]}-{number}")
        if not is_device_name(path.name) and store.identity(path) in (ABSENT, version_of(content)):
            yield path


def _pointed(filing: Upload, document: Document, names: dict[Location, str]) -> bytes:
    data = document.data
    if is_workbook(filing.content):
        at, name = next(iter(names.items()))
        raise Refused(
            f"The folder cannot take {tables_in(data)[at]} under that name, and a workbook is never changed. "
            f"Rename it {name}, in the workbook too, and upload both again."
        )
    for at, name in names.items():
        data = with_value(data, at, name)
    return rewritten(filing.content, data, document.file)
