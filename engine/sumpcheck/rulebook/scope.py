"""A name that rules can read, and the values of such names for one filing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sumpcheck.calculation import Calculation
from sumpcheck.calculation.case import Case, worked_out
from sumpcheck.calculation.tracing import Figure, Tracer
from sumpcheck.files import entries
from sumpcheck.rulebook.language import Base, Term, Type
from sumpcheck.submission.filing_entries import Composite, Where
from sumpcheck.submission.model import Submission


@dataclass(frozen=True, eq=False, slots=True)
class Name(Term):
    """One that is `by_run` has a value for each run of the discharge line."""

    entry: entries.Entry
    fetch: Callable[["Scope"], Any]
    calculated: bool = False
    by_run: bool = False

    @property
    def kind(self) -> str:
        choice = self.type.choice or (self.type.item and self.type.item.choice)
        return f"{self.type}: {', '.join(choice.choices)}" if choice else str(self.type)


class Scope(dict[Any, Any]):
    """The values of a filing, a system or one entry of a list, each fetched when it is first read.

    `run` is the run of the discharge line that is being judged, where the line has several.
    """

    __slots__ = (
        *("calculation", "each", "facts", "figures", "form", "index", "names"),
        *("prefix", "run", "submission", "title", "titles", "tracer"),
    )

    def __init__(
        self,
        names: Mapping[str, Any],
        submission: Submission,
        form: Any,
        tracer: Tracer,
        calculation: Calculation | None = None,
        run: int | None = None,
    ) -> None:
        self.names: Mapping[str, Name] = names
        self.submission, self.form, self.tracer = submission, form, tracer
        self.calculation, self.run = calculation, run
        self.figures: dict[str, Figure] = {}
        # Each name as a finding shows it, kept for the next rule that names it.
        self.facts: dict[str, Any] = {}
        self.prefix, self.index, self.title, self.each = "", 0, "", ""
        # Of the entries on the way here, those that need telling from others of their list.
        self.titles: list[str] = []

    def __missing__(self, name: str) -> Any:
        found = self.figures[name] = worked_out(self.tracer, self.names[name].fetch, self)
        value = self[name] = float(found.value) if type(found.value) is int else found.value
        return value

    def read(self, name: str) -> Any:
        """For one name that is fetched through another, and so rests on the same facts."""
        value = self[name]
        if self.tracer.open:
            self.tracer.open.reads |= self.figures[name].reads
        return value

    @property
    def case(self) -> Case:
        assert self.calculation
        return self.calculation.case

    def row(
        self, names: Mapping[str, Term], path: str, form: Any, index: int, title: str, each: str
    ) -> "Scope":
        row = Scope(names, self.submission, form, self.tracer, self.calculation, self.run)
        row.prefix, row.index, row.title, row.each = self.prefix + path, index, title, each
        row.titles = self.titles if title == each else [*self.titles, title]
        return row


def type_of(entry: entries.Entry) -> Type:
    match entry:
        case entries.Amount(kind=kind):
            return Type(Base.NUMBER, kind)
        case entries.Count():
            return Type(Base.NUMBER)
        case entries.YesNo():
            return Type(Base.YES_NO)
        case entries.Choice():
            return Type(Base.CHOICE, choice=entry)
        case entries.Several(each=each):
            return Type(Base.LIST, item=type_of(each))
        case entries.Keyed(key=key):
            return Type(Base.TALLY, item=type_of(key))
        case Composite():
            return Type(Base.ROW)
    return Type(Base.REFERENCE if isinstance(entry, Where) else Base.TEXT)
