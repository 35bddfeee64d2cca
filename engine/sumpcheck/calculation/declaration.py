"""How a calculated value is declared: once, on its formula."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import Any, TypeVar

from sumpcheck.calculation.case import Case
from sumpcheck.files.entries import Entry, Value

Formula = TypeVar("Formula", bound=Callable[..., Any])


class Topic(Enum):
    """The chapters of a calculation report, in order."""

    INFLOW = "Inflow"
    HEAD = "Head"
    DUTY = "Operating point"
    DRAIN = "Gravity drain"
    STORAGE = "Storage and cycling"
    ROUTING = "Routing"
    POWER = "Power"


@dataclass(frozen=True, eq=False)
class Listing(Entry):
    """A calculated list. Each row maps the names of `columns` to values."""

    _: KW_ONLY
    each: str
    columns: Mapping[str, Value]


@dataclass(frozen=True, eq=False)
class Declared:
    name: str
    entry: Entry
    formula: Callable[..., Any]
    chapter: Topic | None
    published: bool
    of_pump: bool
    by_run: bool
    concerns: Callable[[Case], object] | None
    only_if: Callable[[Case], object] | None


def value(
    entry: Entry,
    chapter: Topic | None = None,
    *,
    name: str = "",
    published: bool = False,
    of_pump: bool = False,
    by_run: bool = False,
    concerns: Callable[[Case], object] | None = None,
    only_if: Callable[[Case], object] | None = None,
) -> Callable[[Formula], Formula]:
    """Lets rules read a formula's result, under the formula's name unless `name` gives another.

    `entry` has its label and kind. The report works it in `chapter`, for the systems that it `concerns`.
    If `published` it is among a result's `values`, `only_if` that holds. A formula `of_pump` takes the
    pump's index after the case. One that is `by_run` takes, last, the run of the line that a rule is judging.
    """

    def declare(formula: Formula) -> Formula:
        vars(formula)["declared"] = Declared(
            name or formula.__name__, entry, formula, chapter, published, of_pump, by_run, concerns, only_if
        )
        return formula

    return declare
