"""A catalogue of pumps from CSV or a workbook: a row for each point, or a row or column for each pump."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, cast

from sumpcheck._resources import RULES
from sumpcheck.errors import InputError, Problem, Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Amount, Spoilt, Value, is_blank
from sumpcheck.files.grid import SUMS_UP, Cell, Grid, cell_at, summary_in
from sumpcheck.files.headings import unit_in
from sumpcheck.files.spreadsheet import read_grids
from sumpcheck.sizing.pump_catalogue_layout import Table, keys_of, table_in
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.series_layout import (
    DASH_IN_DOUBT,
    FLOW,
    HEAD,
    SHUT_OFF,
    at_head,
    is_dash,
    is_figure,
    is_round_head,
    shut_off_line,
)
from sumpcheck.submission.sump import CurvePoint, Pump
from sumpcheck.units import compare

ILLUSTRATIVE = RULES / "_common" / "illustrative-pumps.csv"

_MISTYPED_HEAD = re.compile(r"\d+[OoIl][\d.,OoIl]* ?(ft|feet|m|')?")
_THREAD = re.compile(r" ?\b[fm]?npt$", re.IGNORECASE)
_ENTRIES: dict[str, Any] = {key: it.entry for key, it in (fields_of(Pump) | fields_of(CurvePoint)).items()}
_LAYOUTS = "a heading row with Model, and either Flow and Head or the heads across the top"


class Listed(NamedTuple):
    """One pump, both read and as a submission would list it."""

    pump: Pump
    typed: dict[str, Any]


class Catalogue(NamedTuple):
    file: str
    pumps: list[Listed]

    @property
    def is_illustrative(self) -> bool:
        return any((it.pump.make or "").casefold() == "illustrative" for it in self.pumps)


def read_catalogue(path: Path = ILLUSTRATIVE) -> Catalogue:
    return catalogue_of(read_grids(path))


def catalogue_of(grids: Sequence[Grid]) -> Catalogue:
    """Every tab that lists pumps is read, and all of their faults are told at once."""
    drafts: dict[tuple[str, str], _Draft] = {}
    problems: list[Problem] = []
    for grid in grids:
        if table := table_in(grid):
            _Reader(grid, table, problems).read(drafts)
    problems += [fault for draft in drafts.values() if not problems and (fault := draft.fault())]
    if not drafts and not problems:
        problems.append(Problem("There is no table of pumps here", grids[0].file, accepted=_LAYOUTS))
    if problems:
        raise InputError(*problems[: limits.PROBLEMS])
    return Catalogue(grids[0].file, [draft.listed() for draft in drafts.values()])


class _Figure(NamedTuple):
    typed: str
    value: Any


_NO_FLOW = _Figure("0 gpm", 0.0)


@dataclass
class _Draft:
    grid: Grid
    cell: Cell
    facts: dict[str, _Figure] = field(default_factory=dict)
    points: list[tuple[_Figure, _Figure]] = field(default_factory=list)

    def fault(self) -> Problem | None:
        flows = [flow.value for flow, _ in self.points]
        if len(flows) > limits.CURVE_POINTS:
            return self.grid.problem(
                self.cell, f"This curve is over the limit of {limits.CURVE_POINTS:,} points"
            )
        if flows.count(0) > 1 and flows.index(0) == 0 and any(flows[1 : flows.index(0, 1)]):
            return self.grid.problem(self.cell, "This model has two curves. Give each its own model name")
        return None

    def listed(self) -> Listed:
        points = sorted(self.points, key=lambda point: (point[0].value, -point[1].value))
        facts = {key: self.facts[key] for key in fields_of(Pump) if key in self.facts}
        curve = tuple(CurvePoint.model_construct(flow=flow.value, head=head.value) for flow, head in points)
        typed: dict[str, Any] = {key: it.typed for key, it in facts.items()}
        if points:
            typed["curve"] = [{"flow": flow.typed, "head": head.typed} for flow, head in points]
        return Listed(
            Pump.model_construct(curve=curve or None, **{k: it.value for k, it in facts.items()}), typed
        )


class _Reader:
    def __init__(self, grid: Grid, table: Table, problems: list[Problem]) -> None:
        self.grid, self.problems = grid, problems
        self.headings = table.headings
        repeats = [[it.text for it in row] for row in table.heading_rows]
        self.rows = [row for row in table.rows if [it.text for it in row] not in repeats]
        self.titles = " ; ".join(cell.text for cell in table.titles)
        self.columns: dict[str, tuple[int, str]] = {}  # each key's place and unit
        self.across: list[tuple[int, _Figure | None, str]] = []  # each head's place, figure and unit of flow

    def read(self, drafts: dict[tuple[str, str], _Draft]) -> None:
        known = len(self.problems)
        self.lay_out()
        if len(self.problems) > known:
            return
        draft, make = None, Cell("", 0)
        for row in self.rows:
            model, own_make = self.cell(row, "model"), self.cell(row, "make")
            if draft and not self.across and (shut_off := self.shut_off(row)):
                draft.points += shut_off
                continue
            if spoilt := next((it for it in (model, own_make, row[0]) if isinstance(it.text, Spoilt)), None):
                self.refuse(spoilt, cast(Spoilt, spoilt.text).cause)
                continue
            if any(is_figure(it.text) for it in row) and (summary := self.summary(row)):
                self.refuse(summary, SUMS_UP)
                continue
            if self.is_note(row):
                draft = None
                continue
            make = own_make if own_make.text else make
            if model.text:
                draft = drafts.setdefault(
                    (make.text.casefold(), model.text.casefold()), _Draft(self.grid, model)
                )
            if draft is None or (self.across and not model.text):
                self.refuse(model, "This row names no model")
            elif self.across and draft.facts:
                self.refuse(model, "This model is listed twice. Give each row its own model name")
            elif self.grid.separator == "," and len(row) > len(self.headings):
                self.refuse(
                    row[-1], "This line has more cells than headings. Put quotes round a cell with a comma"
                )
            else:
                self.take_facts(draft, row, make)
                draft.points += self.points(row)

    def summary(self, row: list[Cell]) -> Cell | None:
        """A make or a model may well be called Max, or Total Pumps."""
        found = summary_in(row)
        return (
            None
            if found and re.search(r"(?i)^m(ax|in)$|\s(?!totals?$)\S", found.text) and not found.sums_up
            else found
        )

    def is_note(self, row: list[Cell]) -> bool:
        """A subheading, or a footnote that a comma may have cut in two."""
        if len(row) == 1:
            return not is_figure(row[0].text)
        model = self.cell(row, "model").text
        is_prose = all(len(it.split()) > 2 for it in (row[0].text, model) if it)
        return bool(row[0].text) and is_prose and not any(re.search(r"\d", it.text) for it in row[1:])

    def shut_off(self, row: list[Cell]) -> list[tuple[_Figure, _Figure]]:
        """The point that a line such as `Shut-off head: 30 ft` gives the pump above it."""
        label, cell = shut_off_line(row) or (None, None)
        model = self.cell(row, "model")
        if not label or not cell or label is self.cell(row, "flow") or (model.text and model is not label):
            return []
        head = self.figure(cell, "head", unit_in(label.text, HEAD.kind.dimension) or self.columns["head"][1])
        return [(_NO_FLOW, head)] if head else []

    def lay_out(self) -> None:
        for at, (cell, key) in enumerate(zip(self.headings, keys_of(self.headings), strict=True)):
            if head := at_head(cell.text):
                self.add_head(at, Cell(head[0], cell.place), head[1])
            elif _MISTYPED_HEAD.fullmatch(cell.text):
                self.refuse(cell, "This head has a letter among its digits")
            elif key in self.columns:
                self.refuse(cell, f"Two columns give the {_ENTRIES[key].label}. Keep one")
            elif key:
                self.columns[key] = at, self.unit(key, cell.text)
        if not self.across and not {"flow", "head"} <= self.columns.keys():
            self.refuse(self.headings[0], "The headings give no pump curve", _LAYOUTS)

    def add_head(self, at: int, cell: Cell, words: str) -> None:
        hints = (words, self.titles)
        flow_unit, head_unit = (
            next(filter(None, (unit_in(it, axis.kind.dimension) for it in hints)), "")
            for axis in (FLOW, HEAD)
        )
        self.across.append((at, self.figure(cell, "head", head_unit), flow_unit))

    def unit(self, key: str, heading: str) -> str:
        entry = _ENTRIES[key]
        if not isinstance(entry, Amount) or key == "max_starts_per_hour":
            return ""
        if key == "efficiency":
            return "%" * ("%" in heading)
        own = unit_in(heading, entry.kind.dimension) or ("hp" if "horsepower" in heading.lower() else "")
        # A heading with a unit that we cannot read must not borrow the title's.
        if own or key not in ("flow", "head", "shutoff_head") or re.search(r"[(\[/]", heading):
            return own
        heads = (head.typed.split()[-1] for _, head, _ in self.across if head and " " in head.typed)
        return unit_in(self.titles, entry.kind.dimension) or (next(heads, "") if key != "flow" else "")

    def cell(self, row: list[Cell], key: str) -> Cell:
        return cell_at(row, self.columns[key][0]) if key in self.columns else Cell("", row[0].place)

    def take_facts(self, draft: _Draft, row: list[Cell], make: Cell) -> None:
        for key, (at, unit) in self.columns.items():
            cell = make if key == "make" else cell_at(row, at)
            if key in ("flow", "head") or not (figure := self.figure(cell, key, unit)):
                continue
            first = draft.facts.setdefault(key, figure)
            differs = (
                compare(first.value, figure.value)
                if isinstance(first.value, float)
                else first.value != figure.value
            )
            if differs and key not in ("make", "model"):
                self.refuse(
                    cell, f"An earlier row of this pump gives the {_ENTRIES[key].label} as {first.typed}"
                )

    def points(self, row: list[Cell]) -> Iterator[tuple[_Figure, _Figure]]:
        for at, head, unit in self.across:
            if head and (flow := self.figure(cell_at(row, at), "flow", unit)):
                yield flow, head
        if self.across:
            return
        cells, known = [self.cell(row, key) for key in ("flow", "head")], len(self.problems)
        flow_leads = self.columns["flow"][0] < self.columns["head"][0]
        shut_off = SHUT_OFF.search(cells[0].text) or (
            flow_leads and is_dash(cells[0].text) and is_figure(cells[1].text)
        )
        flow = _NO_FLOW if shut_off else self.figure(cells[0], "flow", self.columns["flow"][1])
        head = self.figure(cells[1], "head", self.columns["head"][1])
        if flow and head:
            yield flow, head
        elif (flow or head) and len(self.problems) == known:
            lacking = cells[bool(flow)]
            if not is_dash(lacking.text):
                self.refuse(lacking, f"This point has no {'head' if flow else 'flow'}")
            elif flow or not is_round_head(cells[1].text):
                self.refuse(lacking, DASH_IN_DOUBT)

    def figure(self, cell: Cell, key: str, unit: str) -> _Figure | None:
        if is_blank(cell.text) or is_dash(cell.text) or cell.text.lower() in ("n/a", "na"):
            return None
        entry: Value = _ENTRIES[key]
        try:
            if key == "outlet_size" and _THREAD.search(cell.text):
                cell = Cell(_THREAD.sub("", cell.text), cell.place)
            typed = self.grid.figure(cell, unit) if isinstance(entry, Amount) else cell.text
            value = entry.validate(typed)
        except Unreadable as fault:
            self.refuse(cell, fault.cause, fault.accepted)
            return None
        return None if value is None else _Figure(typed, value)

    def refuse(self, cell: Cell, cause: str, accepted: str | None = None) -> None:
        self.problems.append(self.grid.problem(cell, cause, accepted))
