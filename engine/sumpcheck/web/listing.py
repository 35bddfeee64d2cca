"""The list of a folder's filings. One is checked again only when something that it rests on has changed."""

import datetime
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError
from sumpcheck.files.document import Document, value_at
from sumpcheck.files.entries import squeezed
from sumpcheck.report.verdict import cautions, open_corrections
from sumpcheck.review import is_as_issued
from sumpcheck.rulebook import load_packs, pack_folders
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.loading import attachments, parse_document
from sumpcheck.submission.model import Submission
from sumpcheck.web.job import Job
from sumpcheck.web.places import told
from sumpcheck.web.store import Store, is_plain_name

PAGE = 50


@dataclass(frozen=True)
class Standing:
    """`waiting` is set when this round's letter has gone out and the filing has not changed since."""

    round: int = 0
    waiting: bool = False
    corrections: int = 0
    to_judge: int = 0
    problem: str | None = None
    more_problems: int = 0
    has_form: bool = False  # in which the problem can be mended
    in_review: bool = False
    cautions: tuple[str, ...] = ()


@dataclass
class Row:
    """What can be told of a file without checking it, and its last standing with all that that rested on."""

    path: Path
    identity: str
    is_filing: bool
    address: str = ""
    number: str = ""
    project: str = ""
    packs: tuple[str, ...] = ()
    attached: list[Path] = field(default_factory=list)
    checked: tuple[Hashable, Standing] | None = None

    @property
    def changed(self) -> datetime.datetime:
        try:
            return datetime.datetime.fromtimestamp(self.path.lstat().st_mtime)
        except (OSError, ValueError, OverflowError):
            return datetime.datetime.min

    def matches(self, words: list[str]) -> bool:
        text = " ".join(map(squeezed, (self.address, self.number, self.project, self.path.name)))
        return all(word in text for word in words)


@dataclass(frozen=True)
class Page:
    rows: list[tuple[Row, Standing]]
    number: int
    last: int
    found: int
    total: int


_ORDERS: dict[str, Callable[[Row, Callable[[Row], Standing]], Any]] = {
    "changed": lambda row, _: datetime.datetime.max - row.changed,
    "address": lambda row, _: (row.address or row.path.name).casefold(),
    "number": lambda row, _: (not row.number, row.number.casefold()),
    "round": lambda row, standing: -standing(row).round,
    "corrections": lambda row, standing: (not standing(row).problem, -standing(row).corrections),
}


class Listing:
    """Only the filings on the page are checked, unless the order itself depends on the checks."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._rows: dict[Path, Row] = {}

    def page(self, search: str = "", order: str = "changed", number: int = 1) -> Page:
        rows: dict[Path, Row] = {}
        paths = job_files.submissions_in(
            self.store.folder, lambda it: rows.setdefault(it, self._row(it)).is_filing
        )
        self._rows = rows
        words = [squeezed(word) for word in search.split()]
        found = [rows[path] for path in paths if not words or rows[path].matches(words)]
        rounds, packs = job_files.issued_rounds(self.store.folder), cache(self._pack_digests)

        def standing(row: Row) -> Standing:
            return self._standing(row, rounds.get(row.path.stem, []), packs(row.packs))

        found.sort(key=lambda row: _ORDERS.get(order, _ORDERS["changed"])(row, standing))
        last = max(1, -(-len(found) // PAGE))
        number = min(max(number, 1), last)
        shown = found[(number - 1) * PAGE : number * PAGE]
        return Page([(row, standing(row)) for row in shown], number, last, len(found), len(paths))

    def holds_filing(self, path: Path) -> bool:
        return self._row(path).is_filing

    def _row(self, path: Path) -> Row:
        identity = self.store.identity(path)
        if (known := self._rows.get(path)) and known.identity == identity:
            return known
        row = Row(path, identity, job_files.may_hold_filing(path))
        try:
            if row.is_filing:
                _describe(row, parse_document(self.store.read(path), str(path)))
        except InputError:
            pass  # Its standing will tell why.
        return row

    def _pack_digests(self, names: tuple[str, ...]) -> Hashable:
        # A submission's names are never taken for folders.
        known = {name.lower() for name in pack_folders()}
        wanted = self.store.rules or [name for name in names if name.lower() in known]
        try:
            packs = load_packs(wanted, lazy=True)  # as a check loads them, so they are compiled once
        except InputError as error:
            return str(error)
        return tuple((pack.name, pack.digest) for pack in packs)

    def _standing(self, row: Row, rounds: list[int], packs: Hashable) -> Standing:
        files = [
            job_files.review_path(row.path),
            *(job_files.result_path(row.path, it) for it in rounds[-1:]),
        ]
        rests_on = packs, tuple(map(self.store.identity, (*files, *row.attached)))
        if row.checked is None or row.checked[0] != rests_on:
            row.checked = rests_on, standing_of(Job(self.store, row.path, rounds))
        return row.checked[1]


def _describe(row: Row, document: Document) -> None:
    def text(key: str) -> str:
        typed = value_at(document.data, ("project", key))
        return typed.strip() if isinstance(typed, str) else ""

    row.address, row.number, row.project = text("address"), text("plan_check_number"), text("name")
    row.attached = attachments(document)
    entry: Any = fields_of(Submission)["rules"].entry
    try:
        row.packs = entry.validate(value_at(document.data, ("rules",))) or ()
    except ValueError:
        row.packs = ()


def standing_of(job: Job) -> Standing:
    if not is_plain_name(job.path.name):
        return Standing(problem="This file's name has a character that cannot be used. Rename it.")
    try:
        result, since = job.check(), job.since
    except InputError as error:
        (first, *others), has_form = error.problems, job.has_form
        return Standing(problem=told(first, job.path, has_form), more_problems=len(others), has_form=has_form)
    waiting = since is not None and is_as_issued(result, since)
    counts = len(open_corrections(result)), result.open_reviews
    return Standing(
        result.round - waiting,
        waiting,
        *counts,
        in_review=bool(since or job.review_document),
        cautions=tuple(cautions(result)),
    )
