"""The list of a folder's jobs. One is checked again only when something that it rests on has changed."""

import datetime
import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from sumpcheck.checking import job_files
from sumpcheck.checking.job_files import folded
from sumpcheck.errors import InputError
from sumpcheck.files.document import value_at
from sumpcheck.files.spelling import squeezed
from sumpcheck.rulebook import load_packs, pack_folders
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.loading import attachments
from sumpcheck.submission.model import Submission
from sumpcheck.web.desk_notes import DESK, NOTHING_NOTED, Dates, Desk, desk_path, read_desk
from sumpcheck.web.job import Job
from sumpcheck.web.list_index import Entry, Index
from sumpcheck.web.moving import clear_up
from sumpcheck.web.standing import Standing, standing_of
from sumpcheck.web.store import Store, version_of

PAGE = 50
STATUSES = {
    "new": "To review",
    "review": "In review",
    "applicant": "With the applicant",
    "cleared": "Cleared",
    "problem": "Has a problem",
    "archived": "Archived",
}
_NEVER = datetime.date.max


class Row:
    """A job, for one request. Nothing is read or checked until it is asked for."""

    def __init__(self, path: Path, entry: Entry, folder: "_Folder") -> None:
        self.path, self.entry, self._folder = path, entry, folder
        self.address, self.number, self.project = entry.address, entry.number, entry.project
        self.is_archived = folded(path.stem) in folder.archived

    @cached_property
    def changed(self) -> datetime.datetime:
        try:
            return datetime.datetime.fromtimestamp(self.path.lstat().st_mtime)
        except (OSError, ValueError, OverflowError):
            return datetime.datetime.min

    @cached_property
    def standing(self) -> Standing:
        return self._folder.standing(self.path, self.entry)

    @cached_property
    def desk(self) -> Desk | None:
        """None where its file cannot be read."""
        try:
            has_desk = folded(self.path.stem) + DESK in self._folder.names
            return read_desk(self._folder.store, desk_path(self.path)) if has_desk else NOTHING_NOTED
        except InputError:
            return None

    @property
    def assignee(self) -> str:
        return (self.desk and self.desk.assignee) or ""

    @cached_property
    def _last_round(self) -> int:
        return max(self._folder.kept.rounds(self.path), default=0)

    @property
    def is_out(self) -> bool:
        """Its letter has gone, and nothing has come back: no changed filing, and no plans on paper."""
        next_round = (self.desk or NOTHING_NOTED).dates(self._last_round + 1)
        return bool(self._last_round) and not next_round.received and self.standing.waiting

    @cached_property
    def dates(self) -> Dates:
        return (self.desk or NOTHING_NOTED).dates(self._last_round + (not self.is_out))

    @property
    def due(self) -> datetime.date | None:
        return None if self.is_archived or self.is_out else self.dates.due_on(self._folder.review_days)

    @property
    def issued(self) -> datetime.date | None:
        return self.standing.issued if self._last_round else None

    @property
    def is_overdue(self) -> bool:
        return (self.due or _NEVER) < datetime.date.today()

    @property
    def status(self) -> str:
        if self.is_archived:
            return "archived"
        if self.standing.problem:
            return "problem"
        if self.is_out:
            return "applicant" if self.standing.corrections else "cleared"
        return "review" if self.standing.in_review else "new"

    @property
    def checkers(self) -> tuple[str, ...]:
        return self.standing.checkers if self._folder.kept.names(self.path) else ()

    def is_with(self, name: str) -> bool:
        """Assigned to them, or assigned to no one and reviewed by them."""
        return squeezed(name) in map(squeezed, [self.assignee] if self.assignee else self.checkers)

    def matches(self, words: list[str]) -> bool:
        own = (self.address, self.number, self.project, self.entry.applicant, self.path.name, self.assignee)
        text = " ".join(map(squeezed, own))
        return all(word in text or word in " ".join(map(squeezed, self.checkers)) for word in words)

    def has_status(self, wanted: str) -> bool:
        if wanted == "overdue":
            return self.is_overdue
        if wanted == "archived" or wanted not in STATUSES:
            return wanted == "all" or self.is_archived == (wanted == "archived")
        return self.status == wanted


@dataclass(frozen=True)
class Page:
    """`archived` counts the jobs that would be found too, were they not archived."""

    rows: list[tuple[Row, Standing]]
    number: int
    last: int
    found: int
    total: int
    archived: int
    assignees: list[str]


def _latest_first(date: datetime.date | None) -> datetime.timedelta:
    return _NEVER - (date or datetime.date.min)


_ORDERS: dict[str, Callable[[Row], Any]] = {
    "changed": lambda row: datetime.datetime.max - row.changed,
    "address": lambda row: (row.address or row.path.name).casefold(),
    "number": lambda row: (not row.number, row.number.casefold()),
    "round": lambda row: -row.standing.round,
    "corrections": lambda row: (not row.standing.problem, -row.standing.corrections),
    "status": lambda row: list(STATUSES).index(row.status),
    "assignee": lambda row: (not row.assignee, row.assignee.casefold()),
    "received": lambda row: _latest_first(row.dates.received),
    "due": lambda row: row.due or _NEVER,
    "issued": lambda row: _latest_first(row.issued),
}


class Listing:
    """Only the filings on the page are checked, unless the order or a filter depends on the checks."""

    def __init__(self, store: Store) -> None:
        self.store, self._index = store, Index(store)
        self._entries: dict[str, Entry] | None = None
        self._lock = threading.Lock()

    def page(
        self,
        search: str = "",
        order: str = "changed",
        number: int = 1,
        status: str = "",
        assignee: str | None = None,
        mine: str = "",
    ) -> Page:
        """A blank `assignee` finds the jobs that have none. `mine` is the name of the person who asks."""
        clear_up(self.store)
        with self._lock:
            known = self._index.read() if self._entries is None else self._entries
            folder = _Folder(self.store, known)
            found = rows = folder.rows()
            if assignee is not None:
                found = [it for it in found if squeezed(it.assignee) == squeezed(assignee)]
            if mine:
                found = [it for it in found if it.is_with(mine)]
            if words := [squeezed(word) for word in search.split()]:
                found = [it for it in found if it.matches(words)]
            archived = 0 if status else sum(it.is_archived for it in found)
            found = sorted(
                (it for it in found if it.has_status(status)), key=_ORDERS.get(order, _ORDERS["changed"])
            )
            last = max(1, -(-len(found) // PAGE))
            number = min(max(number, 1), last)
            shown = [(it, it.standing) for it in found[(number - 1) * PAGE : number * PAGE]]
            self._entries = folder.entries
            if folder.entries != known:
                self._index.write(folder.entries)
        return Page(shown, number, last, len(found), len(rows), archived, _assignees(rows))

    def assignees(self) -> list[str]:
        return _assignees(_Folder(self.store, self._entries or self._index.read()).rows())

    def holds_filing(self, path: Path) -> bool:
        return _entry(self.store, path, (self._entries or {}).get(path.name)).is_filing


def _assignees(rows: list[Row]) -> list[str]:
    return sorted({it.assignee for it in rows} - {""}, key=str.casefold)


class _Folder:
    """The folder as one request sees it. `entries` are the `known` ones that still hold, and those learnt."""

    def __init__(self, store: Store, known: dict[str, Entry]) -> None:
        self.store, self._known = store, known
        self.entries: dict[str, Entry] = {}
        self.kept = job_files.Kept(store.folder)
        self.archived = job_files.archived_in(store.folder)
        self.names = set(map(folded, job_files.file_names(store.folder)))
        self._packs = cache(self._pack_digests)

    @cached_property
    def review_days(self) -> int | None:
        return review_days(self.store)

    def rows(self) -> list[Row]:
        def holds_filing(path: Path) -> bool:
            self.entries[path.name] = _entry(self.store, path, self._known.get(path.name))
            return self.entries[path.name].is_filing

        paths = job_files.submissions_in(self.store.folder, holds_filing)
        return [Row(it, self.entries[it.name], self) for it in paths]

    def standing(self, path: Path, entry: Entry) -> Standing:
        rests_on = self._rests_on(path, entry, self._packs(entry.packs), self.kept)
        if entry.standing and entry.rests_on == rests_on:
            return entry.standing
        job = Job(self.store, path, self.kept)
        standing, checked = standing_of(job), _described(job, entry)
        # A colleague may have saved while it was checked.
        now = job_files.Kept(self.store.folder)
        is_same = self._rests_on(path, checked, self._pack_digests(checked.packs), now) == rests_on
        self.entries[path.name] = replace(checked, rests_on=rests_on, standing=standing if is_same else None)
        return standing

    def _rests_on(self, path: Path, entry: Entry, packs: str, kept: job_files.Kept) -> str:
        """A result's own date counts too, since it is that of a letter which stores none."""
        folder, parts = self.store.folder, [entry.identity, packs]
        parts += [f"{it} {self.store.identity(folder / it)}" for it in entry.attached]
        for name in kept.names(path):
            parts.append(name)
            with suppress(OSError):
                if name.lower().endswith((".yaml", ".json")):
                    parts.append(f"{self.store.identity(folder / name)} {os.lstat(folder / name).st_mtime}")
        return version_of(ascii(parts).encode())

    def _pack_digests(self, names: tuple[str, ...]) -> str:
        # A submission's names are never taken for folders.
        known = {name.lower(): folder for name, folder in pack_folders().items()}
        wanted: Sequence[str | Path] = self.store.rules or [
            known[it.lower()] for it in names if it.lower() in known
        ]
        try:
            packs = load_packs(wanted, lazy=True)  # as a check loads them, so they are compiled once
        except InputError as error:
            return str(error)
        return str([bool(self.store.rules), *((it.name, it.digest, str(it.folder)) for it in packs)])


def review_days(store: Store) -> int | None:
    try:
        office = store.office()
    except InputError:
        return None  # The letterhead's page tells what is wrong.
    return office.settings.review_days if office else None


def _entry(store: Store, path: Path, known: Entry | None) -> Entry:
    identity = store.identity(path)
    if known and known.identity == identity:
        return known
    entry = Entry(identity, job_files.may_hold_filing(path))
    return _described(Job(store, path), entry) if entry.is_filing else entry


def _described(job: Job, entry: Entry) -> Entry:
    entry = Entry(entry.identity, is_filing=True)
    with suppress(InputError, ValueError):  # Its standing will tell what is wrong with it.
        entry.identity, data = version_of(job.content), job.document.data
        places = (("address",), ("plan_check_number",), ("name",), ("applicant", "name"))
        typed = (value_at(data, ("project", *it)) for it in places)
        words = [it.strip() if isinstance(it, str) else "" for it in typed]
        entry.address, entry.number, entry.project, entry.applicant = words
        entry.attached = tuple(str(it.relative_to(job.store.folder)) for it in attachments(job.document))
        rules: Any = fields_of(Submission)["rules"].entry
        entry.packs = rules.validate(value_at(data, ("rules",))) or ()
    return entry
