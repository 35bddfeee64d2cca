"""The pieces of a calculation report, already in words."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sumpcheck.calculation.working import decimals_for
from sumpcheck.report.drawing import Drawing
from sumpcheck.report.letter_parts import Note, Table
from sumpcheck.units import from_si

CHART_WIDTH = 480.0


class Run(NamedTuple):
    """A stretch of a formula. `shift` is empty, or the HTML tag that raises or lowers it."""

    text: str
    shift: str = ""


@dataclass(frozen=True)
class Worked:
    """One numbered step. An equation has a `symbol`; any other has a `sentence`, and may have `items`."""

    number: str
    title: str
    result: str
    source: str
    note: str
    symbol: Sequence[Run] = ()
    formula: Sequence[Run] = ()
    numbers: Sequence[Run] = ()
    key: Sequence[Run] = ()
    sentence: str = ""
    items: Sequence[Note] = ()


class Column(NamedTuple):
    heading: str
    cells: Sequence[str]
    unit: str = ""
    numeric: bool = True


@dataclass(frozen=True)
class Figure:
    """A drawing, a table of figures, or both."""

    title: str
    drawing: Drawing | None = None
    columns: Sequence[Column] = ()
    caption: str = ""

    @property
    def rows(self) -> list[list[tuple[str, bool]]]:
        cells = ([(cell, column.numeric) for cell in column.cells] for column in self.columns)
        return [list(row) for row in zip(*cells, strict=True)]


@dataclass(frozen=True)
class Topic:
    heading: str
    steps: Sequence[Worked]
    figures: Sequence[Figure]


@dataclass(frozen=True)
class Inputs:
    figures: Sequence[Note]
    lists: Sequence[Note]
    series: Sequence[Figure]


@dataclass(frozen=True)
class SystemReport:
    tag: str
    heading: str
    settings: Mapping[str, Sequence[Note]]  # only where they are not the report's own
    results: Table | None
    remarks: Sequence[str]
    audit: Table | None
    objections: Sequence[str]
    gaps: Table | None
    inputs: Inputs | None
    section: Figure | None
    topics: Sequence[Topic]


def column(label: str, unit: str, values: Iterable[float], decimals: int | None = None) -> Column:
    """SI values in one unit, with their points in line: the greatest has the digits that a step gives it."""
    figures = list(values)
    if decimals is None:
        decimals = min(4, decimals_for(max(map(abs, figures), default=0.0), unit))
    amounts = [round(from_si(figure, unit), decimals) + 0.0 for figure in figures]
    places = 0 if all(map(float.is_integer, amounts)) and unit != "ft" else decimals
    cells = [f"{amount:,.{places}f}" for amount in amounts]
    return Column(label, cells, unit)
