"""A filing's readings as the plans page lists them: those that say the same together, and conflicts apart."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from sumpcheck.prose import capitalized
from sumpcheck.submission.labels import shown
from sumpcheck.submission.model import Submission
from sumpcheck.submission.pdfs import CONFIRMED, OFFERED, PROPOSED, REJECTED, CommentPlace, PdfFile, Reading
from sumpcheck.submission.readings import (
    Conflict,
    conflicts,
    entry_of,
    is_curve,
    label_of,
    meaning,
    system_of,
)


class Spot(NamedTuple):
    """`code` is how a page's address names it: the PDF, the page and the box."""

    code: str
    words: str


def spot_of(place: Reading | CommentPlace | None, submission: Submission) -> Spot | None:
    names = [it.file for it in submission.pdfs.files]
    if not (place and place.box and place.file in names):
        return None
    code = ",".join(f"{it:g}" for it in (names.index(place.file), place.page, *place.box))
    return Spot(code, f"page {place.page}" + f" of {place.file}" * (len(names) > 1))


@dataclass
class Entry:
    """One value of one field, with each place where it was read. `at` counts the filing's readings."""

    label: str
    value: str
    first: Reading
    at: list[int] = field(default_factory=list)
    spots: list[tuple[Spot, Reading]] = field(default_factory=list)

    @property
    def is_curve(self) -> bool:
        return is_curve(self.first.path or "")


class Sides(NamedTuple):
    conflict: Conflict
    entries: list[Entry]

    @property
    def at(self) -> list[int]:
        return [at for it in self.entries for at in it.at]

    @property
    def waits(self) -> bool:
        return any(it.first.status == PROPOSED for it in self.entries)


class Readings:
    def __init__(self, submission: Submission) -> None:
        self.files = submission.pdfs.files
        self.systems = [it.id for it in submission.systems or ()]
        differing = {(it.system, it.path): Sides(it, []) for it in conflicts(submission)}
        self.conflicts = list(differing.values())
        self.waiting: defaultdict[str, list[Entry]] = defaultdict(list)
        self.curves: list[Entry] = []
        self.others: dict[str, list[Entry]] = {it: [] for it in (OFFERED, CONFIRMED, REJECTED)}
        for entry in _entries(submission):
            it = entry.first
            if it.stands and (it.system, it.path) in differing:
                differing[it.system, it.path or ""].entries.append(entry)
            elif it.status != PROPOSED:
                self.others[it.status].append(entry)
            elif entry.is_curve:
                self.curves.append(entry)
            else:
                system = system_of(submission, it.system)
                self.waiting[system.id if system else it.system or "Title blocks"].append(entry)
        waiting = [*self.waiting.values(), self.curves, [it for it in self.conflicts if it.waits]]
        self.count = sum(map(len, waiting))  # type: ignore[arg-type]
        self._numbers = {
            (it.file, it.page): it.value
            for it in submission.pdfs.readings
            if it.stands and it.is_sheet_number
        }

    def page_name(self, pdf: PdfFile, page: int) -> str:
        number = self._numbers.get((pdf.file, page))
        return f"{number}, page {page}" if number else f"Page {page}"


def _entries(submission: Submission) -> list[Entry]:
    entries: dict[tuple[str | None, ...], Entry] = {}
    for at, it in enumerate(submission.pdfs.readings):
        key = it.system, it.path, it.value, it.status
        if key not in entries:
            label = capitalized(label_of(submission, it.system, it.path or ""))
            entries[key] = Entry(label, _in_words(it), it)
        entries[key].at.append(at)
        if spot := spot_of(it, submission):
            entries[key].spots.append((spot, it))
    return list(entries.values())


def _in_words(reading: Reading) -> str:
    """A figure stays as it is printed, and a choice takes its words."""
    path, value = reading.path or "", reading.value or ""
    if is_curve(path):
        points = value.split("; ")
        return f"{reading.text}: {points[0]} to {points[-1]}"
    entry, read = entry_of(path), meaning(path, value)
    return shown(entry, read) if entry and read is not None and value[:1].islower() else value
