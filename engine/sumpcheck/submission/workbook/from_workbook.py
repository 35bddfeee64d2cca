"""From a workbook's grids to the document that the same filing would be in YAML."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from sumpcheck.errors import InputError, Problem, Unreadable, did_you_mean
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location, plain_key
from sumpcheck.files.entries import Keyed, Spoilt
from sumpcheck.files.grid import SUMS_UP, Cell, Grid, cell_at, summary_in, with_unit
from sumpcheck.files.spelling import squeezed
from sumpcheck.prose import capitalized
from sumpcheck.submission.fields import Path
from sumpcheck.submission.series_layout import is_figure
from sumpcheck.submission.workbook.tabs import GUIDANCE, ITEM, NOTES, OWNER, Tab, short_name, tabs
from sumpcheck.units import kind_of_unit

_LOCAL = re.compile(r"\[local: ?(\w+)\]")
_ASIDES = frozenset(map(squeezed, (GUIDANCE, NOTES, "Note", "Comments", "Comment", "Remarks")))


@dataclass(eq=False)
class _Entry:
    """One system, pump or row: the cells filled in for it, and the entries of its own lists."""

    heading: Cell
    cells: dict[Path, Cell] = field(default_factory=dict)
    lists: dict[Path, list["_Entry"]] = field(default_factory=dict)

    @property
    def is_used(self) -> bool:
        return any(not it.merged for it in self.cells.values()) or any(
            it.is_used for rows in self.lists.values() for it in rows
        )


def read_workbook(grids: list[Grid]) -> Document:
    return _Reader(grids).document()


@cache
def _labels(tab: Tab) -> dict[str, Path]:
    labels = {squeezed(it.entry.label): path for path, it in tab.fields.items()}
    return labels | ({squeezed(tab.owner.each): OWNER} if tab.owner else {})


@lru_cache(maxsize=4096)
def _unit_apart(label: str) -> tuple[str, str]:
    """A label may end in the unit of its bare numbers: "Flow (gpm)". A pack's own fact has its name too."""
    label = _LOCAL.sub("", label).strip()
    if len(label) < 200 and (parts := re.fullmatch(r"(.*)[(\[](.+)[)\]]", label)):
        with suppress(Unreadable):
            kind_of_unit(parts[2])
            return parts[1], parts[2]
    return label, ""


@lru_cache(maxsize=4096)
def _path(tab: Tab, label: str) -> Path | None:
    """The field that a label names. In "Fittings: 45° bend" the words after the colon are a key."""
    if (local := _LOCAL.search(label)) and "local" in tab.form.model_fields:
        return "local", local[1]
    name, _, key = _unit_apart(label)[0].partition(":")
    if not key.strip():
        return _labels(tab).get(squeezed(name))
    keyed = (path for path, it in tab.fields.items() if isinstance(it.entry, Keyed))
    return next(
        ((*path, key.strip()) for path in keyed if squeezed(short_name(path)) == squeezed(name)), None
    )


def _header(tab: Tab, grid: Grid) -> int | None:
    """The row of headings, wherever rows inserted above have pushed it."""
    for index, row in enumerate(grid.rows[:100]):
        if tab.upright:
            if any(squeezed(cell.text) == squeezed(ITEM) for cell in row):
                return index
        elif sum(_path(tab, cell.text) is not None for cell in row) > 1:
            return index
    return None


def _is_like(tab: Tab, grid: Grid) -> bool:
    found = {_path(tab, cell.text) for row in grid.rows[:300] for cell in row}
    labels = set(_labels(tab).values())
    # A workbook that an earlier release wrote lacks the later labels.
    return len(found & labels) > max(len(labels) * 0.6, min(len(labels) - 1, 3))


class _Reader:
    def __init__(self, grids: list[Grid]) -> None:
        self.file = grids[0].file
        self.grids = grids
        self.entries: dict[Tab, list[_Entry]] = {}
        self.places: dict[Location, int | str] = {}
        self.problems: list[Problem] = []

    def document(self) -> Document:
        named = self.named_grids()
        for tab in tabs():
            entries = list(self.read(tab, named[tab])) if tab in named else []
            self.entries[tab] = entries if tab.parent or entries else [_Entry(Cell("", "sheet Filing"))]
            if tab.parent:
                self.adopt(tab, tab.parent, entries)
        data = self.data(self.entries[tabs()[0]][0], ())
        if self.problems:
            raise InputError(*self.problems)
        return Document(self.file, data, self.places)

    def named_grids(self) -> dict[Tab, Grid]:
        by_name = {squeezed(tab.name): tab for tab in tabs()}
        named: dict[Tab, Grid] = {}
        for grid in self.grids:
            tab = by_name.get(squeezed(grid.name))
            if tab and tab not in named:
                named[tab] = grid
            # Any other tab is the designer's own, unless it is one of ours copied or renamed.
            elif like := next((tab for tab in tabs() if _is_like(tab, grid)), None):
                cause = f"This looks like the {like.name} tab, which is read only under that name. Keep one"
                self.problems.append(grid.problem(None, cause))
        if not self.problems and not any(tab.upright for tab in named):
            cause = "This workbook is not a submission. Start from the one that “sumpcheck new” writes"
            raise InputError(Problem(cause, self.file))
        return named

    def read(self, tab: Tab, grid: Grid) -> Iterator[_Entry]:
        at = _header(tab, grid)
        if at is None:
            self.problems.append(
                grid.problem(None, "The row of headings is gone. Copy it from a new workbook")
            )
            return
        header, rows = grid.rows[at], grid.rows[at + 1 :]
        if tab.upright:
            moved_up = [row for row in grid.rows[:at] if len(row) > 1 and _path(tab, row[0].text)]
            yield from self.columns(tab, header, moved_up + rows)
            return
        for row in grid.rows[:at]:
            if len(row) > 1 and (stray := next((it for it in row if is_figure(it.text)), None)):
                self.refuse(stray, "This is above the row of headings, and would not be read. Move it down")
        for row in rows:
            if row is not rows[0] and tab.path[-1] != "responses" and (summary := summary_in(row)):
                self.refuse(summary, SUMS_UP)
                continue
            pairs = [
                (cell_at(header, index), cell_at(row, index)) for index in range(max(len(row), len(header)))
            ]
            yield self.entry(tab, row[0], [it for it in pairs if squeezed(it[0].text) not in _ASIDES])

    def columns(self, tab: Tab, header: list[Cell], rows: list[list[Cell]]) -> Iterator[_Entry]:
        side = [squeezed(cell.text) for cell in header].index(squeezed(ITEM))
        used = sorted({index for row in rows for index, cell in enumerate(row) if cell.text})
        count = 0
        for index in sorted({*used, *range(len(header))}):
            heading = cell_at(header, index)
            if squeezed(heading.text) == squeezed(GUIDANCE):
                for cell in (row[index] for row in rows if index < len(row) and is_figure(row[index].text)):
                    self.refuse(cell, "This is typed over a hint, and would not be read. Move it to the left")
            if index == side or squeezed(heading.text) in _ASIDES or self.is_full:
                continue
            pairs = [(cell_at(row, side), row[index]) for row in rows if index < len(row)]
            if re.fullmatch(rf"{squeezed(tab.each)}\d*", squeezed(heading.text)) and (
                tab.parent or not count
            ):
                count += 1
                if isinstance(heading.text, Spoilt) and any(cell.text for _, cell in pairs):
                    self.refuse(heading, heading.text.cause)
                yield self.entry(tab, heading, pairs)
            elif stray := next((cell for _, cell in pairs if cell.text and not cell.merged), None):
                wanted = f"“{tab.heading(count + 1)}” or " if tab.parent or not count else ""
                self.refuse(stray, f"This column would not be read. Head it {wanted}“{NOTES}”")

    def entry(self, tab: Tab, heading: Cell, pairs: list[tuple[Cell, Cell]]) -> _Entry:
        entry = _Entry(heading)
        for label, cell in pairs:
            path = _path(tab, label.text) if cell.text else None
            if not cell.text or self.is_full:
                continue
            if isinstance(label.text, Spoilt):
                self.refuse(label, label.text.cause)
            elif path is None and label.text:
                known = [capitalized(it.entry.label) for it in tab.fields.values()]
                advice = did_you_mean(label.text, known) or f" Put remarks in a column headed “{NOTES}”."
                self.refuse(label, f"This label is not known on this tab.{advice}")
            elif path is None:
                self.refuse(cell, "This value has no label")
            elif path in entry.cells:
                self.refuse(cell, f"“{label.text}” is given twice; the first is in {entry.cells[path].place}")
            else:
                entry.cells[path] = cell._replace(text=with_unit(cell.text, _unit_apart(label.text)[1]))
        return entry

    def adopt(self, tab: Tab, parent: Tab, entries: list[_Entry]) -> None:
        """Give each entry to the system or pump that it names, or to the only one."""
        owners = self.entries[parent]
        only = [owner for owner in owners if owner.is_used] or owners[:1]
        names = _names(owners)
        for entry in entries:
            cell = entry.cells.get(OWNER)
            if cell and isinstance(cell.text, Spoilt):
                self.refuse(cell, cell.text.cause)
            matches = names.get(_name(cell.text), []) if cell else only
            if len(matches) != 1:
                if entry.is_used:
                    self.refuse_owner(tab, parent, entry)
            else:
                matches[0].lists.setdefault(tab.path, []).append(entry)

    def refuse_owner(self, tab: Tab, parent: Tab, entry: _Entry) -> None:
        owner, cell = parent.each.lower(), entry.cells.get(OWNER)
        used = (it for it in self.entries[parent][: limits.SYSTEMS] if it.is_used)
        accepted = ", ".join(it.cells.get(("id",), it.heading).text for it in used)
        if cell:
            self.refuse(cell, f"This does not name one {owner} of the {parent.name} tab", accepted)
        else:
            cause = f"Say which {owner} this {tab.each.lower()} belongs to, in its “{parent.each}” cell"
            self.refuse(Cell("", entry.heading.place), cause, accepted)

    def data(self, entry: _Entry, location: Location) -> dict[str, Any]:
        data: dict[str, Any] = {}
        self.places[location] = entry.heading.place
        for path, cell in entry.cells.items():
            if path != OWNER:
                self.put(data, location, path, cell.text, cell)
        for path, rows in entry.lists.items():
            if used := [row for row in rows if row.is_used]:
                listed = [self.data(row, (*location, *path, index)) for index, row in enumerate(used)]
                self.put(data, location, path, listed, used[0].heading)
        return data

    def put(self, data: dict[str, Any], location: Location, path: Path, value: Any, cell: Cell) -> None:
        for depth, key in enumerate(path, start=1):
            where = (*location, *map(plain_key, path[:depth]))
            last, present = depth == len(path), data.get(key)
            if present is not None and (last or not isinstance(present, dict)):
                cause = f"This cannot stand with what is entered in {self.places[where]}. Keep one"
                self.refuse(cell, cause)
                return
            self.places.setdefault(where, cell.place)
            data = data.setdefault(key, value if last else {})

    @property
    def is_full(self) -> bool:
        return len(self.problems) >= limits.PROBLEMS

    def refuse(self, cell: Cell, cause: str, accepted: str | None = None) -> None:
        problem = self.grids[0].problem(cell, cause, accepted)
        if not self.is_full and problem not in self.problems:
            self.problems.append(problem)


def _name(text: str) -> str:
    return " ".join(text.casefold().split())


def _names(owners: list[_Entry]) -> dict[str, list[_Entry]]:
    """An entry answers to its tag, else to its column's heading, else to its model."""
    names: dict[str, list[_Entry]] = {}
    for path in (("model",), None, ("id",)):
        found: dict[str, list[_Entry]] = {}
        for owner in owners:
            if cell := owner.cells.get(path) if path else owner.heading:
                found.setdefault(_name(cell.text), []).append(owner)
        names |= found
    return names
