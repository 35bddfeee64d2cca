"""Tables of figures, kept as YAML beside the rules. docs/rules.md gives the format."""

from bisect import bisect_left, bisect_right
from collections import ChainMap
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, TypeVar

from sumpcheck.errors import InputError, Unreadable
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Choice, Several, Text, YesNo, is_blank, printable
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.spelling import squeezed
from sumpcheck.units import (
    Kind,
    band,
    canonical,
    compare,
    kind_of_unit,
    read_any_quantity,
    read_number,
    show,
    to_si,
)
from sumpcheck.unknown import Unknown, lacking

Key = float | str
T = TypeVar("T")

_BETWEEN = {it: it for it in ("exact", "next-larger", "next-smaller")}


class _AxisFile(Form):
    label: Annotated[str, Text()]
    between: Annotated[str, Choice(choices=_BETWEEN)] = "exact"
    below: Annotated[str | None, Text()] = None
    counts_as: dict[str, str] = {}  # noqa: RUF012
    headings: Annotated[tuple[str, ...] | None, Several(each=Text())] = None


class _TableFile(Form):
    title: Annotated[str, Text()]
    source: Annotated[str, Text()]
    confirmed: Annotated[bool, YesNo()] = False
    note: Annotated[str | None, Text()] = None
    unit: Annotated[str, Text()] = ""
    rows: _AxisFile
    columns: _AxisFile | None = None
    values: dict[str, Any]


@dataclass(frozen=True)
class Axis:
    """The rows or the columns. Keys are SI floats of `kind`, or words where `kind` is None."""

    label: str
    kind: Kind | None
    keys: tuple[Key, ...]
    between: str
    below: float | None
    counts_as: tuple[tuple[float, float], ...]

    def find(self, key: Key) -> Key | None:
        """The row or column that serves `key`."""
        if isinstance(key, str):
            return self._words.get(squeezed(key))
        key = next((meant for typed, meant in self.counts_as if not compare(key, typed)), key)
        if self.between == "next-smaller":
            # Over 2% is over what counts as 1/4 in/ft, even where it is short of 1/4 in/ft itself.
            key = max([key, *(meant for typed, meant in self.counts_as if typed < key)])
            at = bisect_right(self._numbers, band(key)[1])
            return self._numbers[at - 1] if at else None
        least, most = band(key)
        larger = next(iter(self._numbers[bisect_left(self._numbers, least) :]), None)
        return larger if larger is None or self.between == "next-larger" or larger <= most else None

    @cached_property
    def _words(self) -> dict[str, Key]:
        return {squeezed(str(it)): it for it in reversed(self.keys)}

    @cached_property
    def _numbers(self) -> list[float]:
        return sorted(it for it in self.keys if isinstance(it, float))

    def is_below(self, key: Key) -> bool:
        return not isinstance(key, str) and all(key < float(it) for it in self.keys)

    def show(self, key: Key) -> str:
        return key if isinstance(key, str) else show(key, self.kind.unit if self.kind else "")


@dataclass(frozen=True, eq=False)
class Table:
    title: str
    source: str
    confirmed: bool
    kind: Kind
    axes: tuple[Axis, ...]
    cells: Mapping[tuple[Key, ...], float]
    # A table holds figures or words, never both.
    words: Mapping[tuple[Key, ...], str]

    @cached_property
    def content(self) -> Hashable:
        """Equal for two tables that give the same figures."""
        return self.axes, frozenset(self.cells.items())

    def lookup(self, *keys: Key) -> float | Unknown:
        """The SI value for a row, and for a column if the table has them. Nothing is extrapolated."""
        for axis, key in zip(self.axes, keys, strict=True):
            if axis.below is not None and axis.find(key) is None and axis.is_below(key):
                return axis.below
        return self._cell(self.cells, keys)

    def word(self, *keys: Key) -> str | Unknown:
        return self._cell(self.words, keys)

    def _cell(self, cells: Mapping[tuple[Key, ...], T], keys: tuple[Key, ...]) -> T | Unknown:
        pairs = list(zip(self.axes, keys, strict=True))
        value = cells.get(tuple(it for axis, key in pairs if (it := axis.find(key)) is not None))
        if value is None:
            asked = " and ".join(f"{axis.label} {axis.show(key)}" for axis, key in pairs)
            return lacking(
                None, f"The table “{self.title}” has no {'entry' if self.words else 'figure'} for {asked}."
            )
        return value


def read_table(document: Document) -> Table:
    file = read_form(document, _TableFile)
    where: Location = ("unit",)
    try:
        kind = kind_of_unit(file.unit)
        where = ("rows",)
        axes = [_axis(file.rows, tuple(file.values), file.unit)]
        where = ("columns",)
        if file.columns:
            axes.append(_axis(file.columns, file.columns.headings or (), file.unit))
        columns = [(key,) for key in axes[1].keys] if file.columns else [()]
        cells: dict[tuple[Key, ...], float] = {}
        words: dict[tuple[Key, ...], str] = {}
        for row, (heading, typed) in zip(axes[0].keys, file.values.items(), strict=True):
            where = ("values", heading)
            figures = typed if isinstance(typed, list) else [typed]
            if len(figures) != len(columns):
                raise Unreadable(f"This row has {len(figures)} figures for {len(columns)} columns")
            for column, figure in zip(columns, figures, strict=True):
                if is_blank(figure):
                    continue
                if words or not (cells or file.unit or not str(figure)[:1].isalpha()):
                    words[(row, *column)] = printable(str(figure))
                else:
                    cells[(row, *column)] = to_si(read_number(str(figure)), file.unit)
    except Unreadable as fault:
        raise InputError(document.problem(where, fault.cause, accepted=fault.accepted)) from None
    return Table(file.title, file.source, file.confirmed, kind, tuple(axes), cells, words)


def _axis(file: _AxisFile, headings: tuple[str, ...], unit: str) -> Axis:
    if not headings:
        raise Unreadable("There are no headings")
    kind = None
    keys: tuple[Key, ...] = headings
    if all(heading[:1].isdigit() for heading in headings):
        quantities = [read_any_quantity(heading) for heading in headings]
        kind, keys = quantities[0][1], tuple(value for value, _ in quantities)
        if any(other.dimension != kind.dimension for _, other in quantities):
            raise Unreadable(f"Each heading must be {kind.name}, as the first is")
    if len({squeezed(it) if isinstance(it, str) else canonical(it) for it in keys}) < len(keys):
        raise Unreadable("Two headings mean the same")
    below = None if file.below is None else to_si(read_number(file.below), unit)
    counts_as = tuple((read_any_quantity(a)[0], read_any_quantity(b)[0]) for a, b in file.counts_as.items())
    return Axis(file.label, kind, keys, file.between, below, counts_as)


def overlaid(own: Mapping[str, Table], common: Mapping[str, Table]) -> Mapping[str, Table]:
    """Without copying, which would read every common table."""
    return ChainMap(own, common)  # type: ignore[arg-type]
