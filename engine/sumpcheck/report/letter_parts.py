"""The pieces of a letter, already in words. They hold only text, so a template can reach no further."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from sumpcheck.report.drawing import Drawing


class Note(NamedTuple):
    label: str
    text: str


class Entry(NamedTuple):
    """A correction, or an item that has no number. `source` gives the item and its code sections."""

    title: str
    text: str
    number: int | None = None
    tag: str = ""
    bullets: Sequence[Note] = ()
    notes: Sequence[Note] = ()
    source: str = ""
    wants_response: bool = False


class Group(NamedTuple):
    heading: str
    entries: Sequence[Entry]


class Table(NamedTuple):
    """`columns` gives each heading its percentage of the width."""

    columns: dict[str, int]
    rows: Sequence[Sequence[str]]


class Section(NamedTuple):
    name: str
    heading: str
    intro: Sequence[str] = ()
    groups: Sequence[Group] = ()
    table: Table | None = None


class Figures(NamedTuple):
    """One system's key figures and duty chart."""

    heading: str
    values: Sequence[Note]
    chart: "Drawing | None"
    remarks: Sequence[str]


class Check(NamedTuple):
    """`basis` says whether the outcome was calculated, declared by the applicant or decided by hand."""

    item: str
    title: str
    outcome: str
    basis: str
    is_open: bool
    message: str
    facts: Sequence[Note]


class Checklist(NamedTuple):
    """One pack's items for one system."""

    heading: str
    system: str
    pack: str
    checks: Sequence[Check]
    not_applicable: Sequence[Check]

    @property
    def pairs(self) -> list[tuple[Check, Check | None]]:
        """The rows of two columns that are read downward."""
        half = (len(self.checks) + 1) // 2
        return list(zip(self.checks[:half], [*self.checks[half:], None], strict=False))

    @property
    def not_applicable_text(self) -> str:
        return "; ".join(f"{check.item}\N{NO-BREAK SPACE}{check.title}" for check in self.not_applicable)
