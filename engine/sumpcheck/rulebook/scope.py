"""A name that rules can read, and the values of such names for one filing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sumpcheck.calculation import Calculation
from sumpcheck.files import entries
from sumpcheck.rulebook.language import Base, Term, Type
from sumpcheck.submission.filing_entries import Composite, Where
from sumpcheck.submission.model import Submission


@dataclass(frozen=True, eq=False)
class Name(Term):
    entry: entries.Entry
    fetch: Callable[["Scope"], Any]
    calculated: bool = False

    @property
    def kind(self) -> str:
        choice = self.type.choice or (self.type.item and self.type.item.choice)
        return f"{self.type}: {', '.join(choice.choices)}" if choice else str(self.type)


class Scope(dict[Any, Any]):
    """The values of a filing, a system or one entry of a list, each fetched when it is first read."""

    __slots__ = ("calculation", "each", "form", "index", "names", "prefix", "submission", "title")

    def __init__(
        self,
        names: Mapping[str, Any],
        submission: Submission,
        form: Any,
        calculation: Calculation | None = None,
        prefix: str = "",
        index: int = 0,
        title: str = "",
        each: str = "",
    ) -> None:
        self.names: Mapping[str, Name] = names
        self.submission, self.form, self.calculation = submission, form, calculation
        self.prefix, self.index, self.title, self.each = prefix, index, title, each

    def __missing__(self, name: str) -> Any:
        value = self.names[name].fetch(self)
        value = self[name] = float(value) if value.__class__ is int else value
        return value

    def row(
        self, names: Mapping[str, Term], path: str, form: Any, index: int, title: str, each: str
    ) -> "Scope":
        prefix = f"{self.prefix}{path}[{index}]."
        return Scope(names, self.submission, form, self.calculation, prefix, index, title, each)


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
