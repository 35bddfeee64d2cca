"""A pump curve or a hydrograph from a table, as a maker or a spreadsheet lays it out."""

import re
from collections.abc import Sequence
from itertools import compress
from pathlib import Path
from typing import NamedTuple

from sumpcheck.errors import InputError, Problem, Unreadable
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Spoilt
from sumpcheck.files.grid import SUMS_UP, Cell, Grid, parse_grid, summary_in
from sumpcheck.files.headings import unit_in
from sumpcheck.submission.series_layout import (
    DASH_IN_DOUBT,
    FLOW,
    HEAD,
    SHUT_OFF,
    TIME,
    TIME_OF_DAY,
    Axis,
    Column,
    Layout,
    is_dash,
    is_figure,
    is_round_head,
    lay_out,
    model_key,
    models_in,
)
from sumpcheck.units import accepted_for, read_any_quantity, read_quantity


class Series(NamedTuple):
    name: str
    axes: tuple[Axis, Axis]
    most: int


CURVE = Series("pump curve", (FLOW, HEAD), limits.CURVE_POINTS)
HYDROGRAPH = Series("hydrograph", (TIME, FLOW), limits.HYDROGRAPH_POINTS)
BY_FIELD = {"curve": CURVE, "hydrograph": HYDROGRAPH}

_MODEL = re.compile(r"(pump[ _])?(model|pump|name)([ _](name|no\.?|number))?", re.IGNORECASE)
_DUTY = re.compile(r"(design|required|system) (duty|point|flow|head)\b", re.IGNORECASE)
_NOT_US = re.compile(r"\b(are|is|in) (in )?(imperial|imp\.?|uk) gal", re.IGNORECASE)
_WHOSE_SHUT_OFF = "This shut-off head could be any pump's. Give it as a point with no flow"
# What stands for a figure that is lacking.
_NO_FIGURE = re.compile(r"((n/?a|null|none|error|err|tb[dac]|x+|\?+|\.{2,}|…|etc\.?)( |$))+", re.IGNORECASE)
_AGREEMENT = 0.05  # between two columns that give one figure in two units, after the maker's rounding


class _Figure(NamedTuple):
    typed: str
    value: float
    cell: Cell


def parse_series(text: str, series: Series = CURVE, file: str = "The pasted table") -> list[dict[str, str]]:
    """Pasted cells as a submission lists them: `[{"flow": "25 gpm", "head": "27 ft"}, ...]`."""
    points: list[dict[str, str]] = read_series([parse_grid(text, file)], series).data
    return points


def read_series(grids: Sequence[Grid], series: Series, model: str = "") -> Document:
    """The points as typed values with their places. `model` picks one pump of a maker's several."""
    named = [grid for grid in grids if model and model_key(grid.name) == model_key(model)]
    found, faults = [], []
    for grid in named or grids:
        try:
            found.append(_Reader(grid, series, model).document())
        except InputError as fault:
            faults.append((grid, fault))
    # A tab of notes is no table, but a table with a slip in it must not lose to its neighbour.
    faults = [(grid, fault) for grid, fault in faults if _has_table(grid, series)] or (
        [] if found else faults[:1]
    )
    if faults:
        raise faults[0][1]
    if len(found) > 1:
        advice = ", or name the tab after the pump's model" if series is CURVE else ""
        cause = f"More than one tab holds a {series.name}. Keep one{advice}"
        raise InputError(Problem(cause, grids[0].file))
    return found[0]


def _has_table(grid: Grid, series: Series) -> bool:
    try:
        layout = lay_out(grid, series.axes)
    except InputError:
        return False
    return all(layout.columns_of(axis) for axis in series.axes)


def _within(part: str, whole: str) -> bool:
    """S-5 is not within S-50."""
    return not part or bool(re.search(rf"(?<![\d.]){re.escape(part)}(?![\d.])", whole))


class _Reader:
    def __init__(self, grid: Grid, series: Series, model: str) -> None:
        self.grid, self.series, self.model = grid, series, model
        self.layout: Layout = lay_out(grid, series.axes)
        self.problems: list[Problem] = []
        self.remarks: list[str] = []
        self.several_pumps = False
        self.units: dict[Axis, str] = {}

    def document(self) -> Document:
        if self.series is CURVE and not self.layout.across:
            self.keep_own_rows()
        if len(self.layout.columns[0].cells) > self.series.most:
            raise self.refuse(
                None, f"The {self.series.name} is over the limit of {self.series.most:,} points"
            )
        points = self.points([self.column(axis) for axis in self.series.axes])
        if self.problems:
            raise InputError(*self.problems[: limits.PROBLEMS])
        if not points:
            raise self.refuse(None, f"The table holds no point of a {self.series.name}")
        if self.series is CURVE:
            points.sort(key=lambda point: point[0].value)
            self.doubt_other_model()
        keys = [axis.key for axis in self.series.axes]
        places: dict[Location, int | str] = {}
        for index, point in enumerate(points):
            places[(index,)] = point[0].cell.place
            places |= {(index, key): figure.cell.place for key, figure in zip(keys, point, strict=True)}
        data = [{key: figure.typed for key, figure in zip(keys, point, strict=True)} for point in points]
        return Document(self.grid.file, data, places, remarks=self.remarks)

    def keep_own_rows(self) -> None:
        """A catalogue lists one pump's points under another's, with a column for the model."""
        column = next((it for it in self.layout.columns if _MODEL.fullmatch(it.title)), None)
        if column is None:
            return
        # A model may be written on its first row alone.
        models: list[str] = []
        for cell in column.cells:
            models.append(model_key(cell.text) or (models[-1] if models else ""))
        rows = zip(models, *(it.cells for it in self.layout.columns if it is not column), strict=True)
        if len({model for model, *cells in rows if any(is_figure(it.text) for it in cells)}) < 2:
            return
        own = [bool(model) and model == model_key(self.model) for model in models]
        if not any(own):
            cause = "The table holds more than one pump. Keep one, or give the pump's model as it spells it"
            raise self.refuse(column.headings[0], cause)
        if self.layout.shut_offs:
            raise self.refuse(self.layout.shut_offs[0][1], _WHOSE_SHUT_OFF)
        for it in self.layout.columns:
            it.cells = list(compress(it.cells, own))

    def doubt_other_model(self) -> None:
        """A maker's prefix or suffix makes no other pump."""
        own, named = model_key(self.model), [it for it in models_in(self.grid) if model_key(it)]
        if named and not any(_within(own, it) or _within(it, own) for it in map(model_key, named)):
            self.remarks.append(
                f"The curve in “{Path(self.grid.file).name}” is for model “{named[0]}”, but was used for a "
                f"pump of model “{self.model}”. Confirm that it is this pump's curve."
            )

    def column(self, axis: Axis) -> Column:
        columns = self.layout.columns_of(axis)
        if not columns:
            raise self.refuse(self.layout.corner, f"No column is headed as the {axis.key}", axis.heading)
        if len(columns) > 1:
            columns = self.narrowed(columns, axis)
        column = columns[0]
        if axis is TIME and (
            clock := next((it for it in column.cells if TIME_OF_DAY.fullmatch(it.text)), None)
        ):
            raise self.refuse(
                clock, "This is a time of day. Give the time since the start, as a number", axis.heading
            )
        self.units[axis] = self.layout.unit_of(column, axis)
        cells = (cell for row in self.grid.rows for cell in row)
        if self.units[axis].lower().startswith("g") and (
            note := next((it for it in cells if _NOT_US.search(it.text)), None)
        ):
            raise self.refuse(note, "The flows may be in imperial gallons. Give them in US gallons or liters")
        if not self.units[axis] and not column.has_units(axis):
            cause = f"The heading of the {axis.key} gives no unit that sumpcheck knows"
            raise self.refuse(next(iter(column.headings), column.cells[0]), cause, axis.heading)
        return column

    def narrowed(self, columns: list[Column], axis: Axis) -> list[Column]:
        """Of several columns that could serve: the pump's own, else the one so named, else any that agree."""
        own = [column for column in columns if column.names(self.model)]
        columns = own or [column for column in columns if column.is_called(axis)] or columns
        self.several_pumps |= bool(own)
        if all(self.agree(columns[0], other, axis) for other in columns[1:]):
            return columns
        names = ", ".join(f"“{column.title}”" for column in columns[:10])
        advice = ", or give the pump's model as the table spells it" if self.series is CURVE else ""
        cause = f"The table gives more than one {axis.key}: {names}. Keep one{advice}"
        raise self.refuse(next(iter(columns[1].headings), columns[1].cells[0]), cause)

    def agree(self, one: Column, other: Column, axis: Axis) -> bool:
        units = [self.layout.unit_of(column, axis) for column in (one, other)]
        try:
            pairs = [
                [read_quantity(self.grid.figure(*it), axis.kind) for it in zip(cells, units, strict=True)]
                for cells in zip(one.cells, other.cells, strict=True)
                if all(is_figure(cell.text) for cell in cells)
            ]
        except Unreadable:
            return False
        slack = _AGREEMENT * max(map(max, pairs), default=0) * (units[0].lower() != units[1].lower())
        return bool(pairs) and all(abs(first - second) <= slack for first, second in pairs)

    def points(self, columns: list[Column]) -> list[tuple[_Figure, ...]]:
        rows = list(zip(*(column.cells for column in columns), strict=True))
        while rows and _is_footnote([cell.text for cell in rows[-1] if cell.text]):
            rows.pop()
        shut_offs = list(self.layout.shut_offs)
        if shut_offs and self.several_pumps:
            self.problems.append(self.grid.problem(shut_offs[0][1], _WHOSE_SHUT_OFF))
        points = []
        if not self.layout.across:
            self.refuse_summaries(columns)
            rows = [self.without_dashes(cells, columns) for cells in rows]
        for cells in rows:
            label = next((it for it in cells if SHUT_OFF.search(it.text)), None)
            if label and self.series is CURVE:
                shut_offs += [(label, it) for it in cells if it is not label and not self.is_gap(it)]
            elif not any(map(self.is_gap, cells)) and any(cell.text for cell in cells):
                points.append(tuple(map(self.figure, cells, self.series.axes)))
        typed_head = next((point[1].typed for point in points if point[1].typed), None)
        head_unit = self.units.get(HEAD) or (typed_head and read_any_quantity(typed_head)[1].unit)
        for label, cell in shut_offs:
            head = self.figure(cell, HEAD, unit_in(label.text, HEAD.kind.dimension) or head_unit)
            if not any(point[0].value == 0 and point[1].value == head.value for point in points):
                points.append((_Figure(f"0 {self.units[FLOW] or 'gpm'}", 0.0, label), head))
        return points

    def refuse_summaries(self, columns: list[Column]) -> None:
        for at, row in enumerate(zip(*(it.cells for it in self.layout.columns), strict=True)):
            if not any(is_figure(it.cells[at].text) for it in columns):
                continue
            if summary := summary_in(row):
                raise self.refuse(summary, SUMS_UP)
            if self.series is CURVE and (duty := next((it for it in row if _DUTY.match(it.text)), None)):
                raise self.refuse(
                    duty, "This row is what the design needs, and no point of the curve. Delete it"
                )
            for cell in row:
                if isinstance(cell.text, Spoilt) and "struck" in cell.text.cause:
                    raise self.refuse(cell, cell.text.cause)

    def without_dashes(self, cells: tuple[Cell, ...], columns: list[Column]) -> tuple[Cell, ...]:
        """An accountant's dash is zero. In the column that the table runs by, it can be nothing else."""
        leading = min((0, 1), key=lambda at: self.layout.columns.index(columns[at]))
        dashes = [is_dash(it.text) for it in cells]
        if self.several_pumps or dashes.count(True) != 1 or not is_figure(cells[dashes.index(False)].text):
            return cells
        dash = cells[dashes.index(True)]
        if dashes[leading] or self.series is HYDROGRAPH:
            return tuple(it._replace(text="0") if it is dash else it for it in cells)
        if leading == 0 or not all(is_round_head(it.text) for it in columns[1].cells if is_figure(it.text)):
            self.problems.append(self.grid.problem(dash, DASH_IN_DOUBT))
        return cells

    def is_gap(self, cell: Cell) -> bool:
        """Makers leave a dash, or in a wide table nothing, at a head that a pump does not reach."""
        wide = self.layout.across or self.several_pumps
        return self.series is CURVE and (
            is_dash(cell.text) or (wide and cell.text.lower() in ("", "n/a", "na"))
        )

    def figure(self, cell: Cell, axis: Axis, unit: str | None = None) -> _Figure:
        try:
            if not cell.text:
                raise Unreadable(f"This point has no {axis.key}")
            typed = self.grid.figure(cell, unit or self.units[axis])
            value = read_quantity(typed, axis.kind)
            if value < 0:
                raise Unreadable("This cannot be negative")
        except Unreadable as fault:
            self.problems.append(self.grid.problem(cell, fault.cause, accepted_for(axis.kind)))
            return _Figure("", 0.0, cell)
        return _Figure(typed, value, cell)

    def refuse(self, cell: Cell | None, cause: str, accepted: str | None = None) -> InputError:
        return InputError(self.grid.problem(cell, cause, accepted))


def _is_footnote(texts: list[str]) -> bool:
    """Words under the table, numbered or not. A figure with a slip in it is none, nor is a shut-off head."""
    if any(map(SHUT_OFF.search, texts)):
        return len(texts) == 1 and not re.search(r"\d", texts[0])
    if _NO_FIGURE.fullmatch(" ".join(texts)):
        return False
    figures = (
        it
        for it in texts
        if re.match(r"(?i)(?:[-+.~≈<>≤≥]|approx\.?|about)? ?\d", it) or isinstance(it, Spoilt)
    )
    return all(len(re.findall(r"[^\W\d]{2,}", it)) > 2 and not is_figure(it) for it in figures)
