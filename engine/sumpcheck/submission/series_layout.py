"""Finding the table in a grid: its titles, its columns and which way it runs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from sumpcheck.errors import InputError, Unreadable
from sumpcheck.files.entries import Spoilt
from sumpcheck.files.grid import Cell, Grid, cell_at
from sumpcheck.files.headings import unit_in
from sumpcheck.units import Dimension, Kind, kinds, read_any_quantity


class Axis(NamedTuple):
    key: str
    kind: Kind
    words: str
    heading: str


FLOW = Axis("flow", kinds.FLOW, r"\b((in)?flow|flowrate|capacity|q)\b", "a heading such as Flow (gpm) or L/s")
HEAD = Axis("head", kinds.LENGTH, r"\b(head|tdh|lift|height|h)\b", "a heading such as Head (ft) or TDH (m)")
TIME = Axis("time", kinds.TIME, r"\b(time|elapsed|t)\b", "a heading such as Time (min) or Hours")

SHUT_OFF = re.compile(r"shut[- ]?off|dead[- ]?head|lock valve|\bmax(imum|\.)? (head|lift)", re.IGNORECASE)
_AT_HEAD = re.compile(r"(?:(.{0,40}?) ?(?:@|\bat) ?)?(\d[^(]{0,40}?)(?: ?\((.*)\))?", re.IGNORECASE)
TIME_OF_DAY = re.compile(r"\d+(:\d\d)+( ?[ap]m)?", re.IGNORECASE)
_MODEL_WORDS = r"(?:pump[ _])?model(?:[ _](?:name|no\.?|number))?[ :#]*"
_MODEL_LABEL = re.compile(_MODEL_WORDS, re.IGNORECASE)
_MODEL_IN_TEXT = re.compile(
    rf"\b{_MODEL_WORDS}(?<=[ :#])([\w-]{{0,20}}\d(?:[\w./-]{{0,20}}\w)?)", re.IGNORECASE
)
_WIDEST = 2_000  # columns that are looked at one by one


@lru_cache(maxsize=4096)
def _dimension(text: str) -> Dimension | None:
    try:
        return read_any_quantity(text)[1].dimension
    except Unreadable:
        return None


def is_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d.,]*\d", text)) or _dimension(text) is not None


def at_head(heading: str) -> tuple[str, str] | None:
    """The head and the other words of a heading such as "GPH at 10 ft", "10 ft (gpm)" or "10"."""
    parts = _AT_HEAD.fullmatch(heading.replace("_", " "))
    if not parts or not is_figure(parts[2]):
        return None
    return parts[2], " ".join(filter(None, (parts[1], parts[3] and f"({parts[3]})")))


def model_key(model: str) -> str:
    """S-50 and s50 are one model; S1.5 and S15 are two."""
    return re.sub(r"[^\w.]", "", model).casefold()


def models_in(grid: Grid) -> Iterator[str]:
    """What a table calls a model: in a title, beside that word or under it. A “Pump” may be a tag."""
    headed: set[int] = set()
    for row in grid.rows:
        filled = {at: cell.text for at, cell in enumerate(row) if cell.text}
        for at, text in filled.items():
            if _MODEL_LABEL.fullmatch(text):
                if len(filled) == 2 and at == min(filled):
                    yield filled[max(filled)]
                else:
                    headed.add(at)
            elif said := _MODEL_IN_TEXT.search(text):
                yield said[1]
            elif at in headed:
                yield text


def is_dash(text: str) -> bool:
    return bool(re.fullmatch(r"[-‐‑–—]+", text))


DASH_IN_DOUBT = "This dash could mean zero, or that there is no such point. Type 0, or delete the line"


def is_round_head(text: str) -> bool:
    """Makers list flows at round heads, and leave a dash at one that the pump does not reach."""
    return bool(re.fullmatch(r"\d+(\.0+)?( ?[a-z']+\.?)?", text, re.IGNORECASE))


@dataclass(eq=False)
class Column:
    """One run of figures, down the page or across it. The nearest heading is first."""

    headings: list[Cell]
    cells: list[Cell]

    @property
    def title(self) -> str:
        return " ".join(cell.text for cell in reversed(self.headings))

    @cached_property
    def _dimensions(self) -> set[Dimension | None]:
        return {_dimension(cell.text) for cell in self.cells[:50] if is_figure(cell.text)}

    def has_units(self, axis: Axis) -> bool:
        return self._dimensions == {axis.kind.dimension}

    def is_called(self, axis: Axis) -> bool:
        return any(_says(cell.text, axis) for cell in self.headings)

    def names(self, model: str) -> bool:
        """Whether a heading is this model, apart from a unit: S-50 is not S-50A, nor S-50 HH."""
        bare = (re.sub(r"(?i)[(\[].*|\b(model|flow|head|gp[mh])\b", "", it.text) for it in self.headings)
        return bool(model) and model_key(model) in map(model_key, bare)

    def axis(self, axes: tuple[Axis, ...]) -> Axis | None:
        if TIME in axes and self.cells and TIME_OF_DAY.fullmatch(self.cells[0].text):
            return TIME
        if not self._dimensions or re.search(r"npsh|loss|outflow", self.title, re.IGNORECASE):
            return None
        if own := next((axis for axis in axes if self.has_units(axis)), None):
            return own
        for cell in self.headings:
            by_unit = [axis for axis in axes if unit_in(cell.text, axis.kind.dimension)]
            by_word = [axis for axis in axes if _says(cell.text, axis)]
            for matching in (by_unit, by_word):
                if len(matching) == 1:
                    return matching[0]
        return None

    @property
    def is_bare(self) -> bool:
        return Dimension() in self._dimensions


def _says(heading: str, axis: Axis) -> bool:
    return bool(re.search(axis.words, heading.replace("_", " "), re.IGNORECASE))


@dataclass
class Layout:
    """`shut_offs` pairs the words and the figure of each shut-off head that stands on a line of its own."""

    axes: tuple[Axis, ...]
    columns: list[Column]
    titles: list[Cell]
    corner: Cell
    across: bool = False
    shut_offs: list[tuple[Cell, Cell]] = field(default_factory=list)

    @cached_property
    def roles(self) -> list[Axis | None]:
        return [column.axis(self.axes) for column in self.columns]

    def columns_of(self, axis: Axis) -> list[Column]:
        columns = [column for column, role in zip(self.columns, self.roles, strict=True) if role is axis]
        if columns or HEAD not in self.axes or not self._titled(axis):
            return columns
        # In a maker's table a title gives the units, and the models stand where headings would.
        spare = [it for it, role in zip(self.columns, self.roles, strict=True) if not role and it.is_bare]
        top = self.columns[0] if self.across else None
        return [column for column in spare if (column is top) == (axis is HEAD)]

    def unit_of(self, column: Column, axis: Axis) -> str:
        units = (unit_in(cell.text, axis.kind.dimension) for cell in column.headings)
        # A heading with a unit that we cannot read must not borrow the title's.
        plain = not re.search(
            r"[(\[]|[a-z³]3?/[a-z]|\b(in|psi|bar|kpa|imp\w*|igp[mh]|uk)\b", column.title, re.IGNORECASE
        )
        return next(filter(None, units), None) or (plain and self._titled(axis)) or ""

    def _titled(self, axis: Axis) -> str | None:
        titles = [*self.titles, *(self.columns[0].headings if self.across else [])]
        unit = unit_in(" ; ".join(dict.fromkeys(cell.text for cell in titles)), axis.kind.dimension)
        return unit if unit and len(unit) > 1 and unit.lower() != "in" else None


def lay_out(grid: Grid, axes: tuple[Axis, ...]) -> Layout:
    rows, shut_offs = [], []
    titles: list[Cell] = []
    for row in grid.rows:
        if HEAD in axes and (shut_off := shut_off_line(row)):
            shut_offs.append(shut_off)
        else:
            rows.append(_heads_apart(row, titles) if HEAD in axes else row)
    first = next((index for index, row in enumerate(rows) if _figures(row) > 1), None)
    if first is None:
        wanted = " and ".join(axis.key for axis in axes)
        accepted = f"a column each for {wanted}, parted by commas, semicolons or tabs"
        raise InputError(grid.problem(None, "There is no table of figures here", accepted))
    if max(map(len, rows)) > _WIDEST or max(map(len, rows)) * len(rows) > 500 * _WIDEST:
        raise InputError(grid.problem(max(rows, key=len)[-1], "The table is too wide to be read"))
    layout = _down(rows, first, axes)
    if not set(axes) <= set(layout.roles) and (across := _across(rows, first, axes)):
        layout = across
    elif grid.separator == ",":
        _check_widths(grid, layout)
    layout.titles += titles
    layout.shut_offs = shut_offs
    return layout


def _figures(row: list[Cell]) -> int:
    """How many cells could be part of a point. The "1/2 hp" of a title could not."""
    texts = (it.text for it in row)
    figures = (it for it in texts if is_figure(it) or isinstance(it, Spoilt) or TIME_OF_DAY.fullmatch(it))
    return sum(_dimension(text) != kinds.POWER.dimension for text in figures)


def shut_off_line(row: list[Cell]) -> tuple[Cell, Cell] | None:
    """The words and the figure of a line such as `Shut-off,32` or `Shut-off head: 32 ft`."""
    for label in row:
        if words := SHUT_OFF.search(label.text):
            inline = Cell(re.sub(r"^\D*| ?\(.*\)$", "", label.text[words.end() :]), label.place)
            figures = [it for it in (*row, inline) if is_figure(it.text) and re.search("[1-9]", it.text)]
            return (label, figures[0]) if len(figures) == 1 else None
    return None


def _heads_apart(row: list[Cell], titles: list[Cell]) -> list[Cell]:
    """Headings such as "GPH at 10 ft" as the heads alone; their other words join the titles."""
    parts = [at_head(cell.text) for cell in row]
    parts = [it if it and it[1] and _dimension(it[0]) == HEAD.kind.dimension else None for it in parts]
    if sum(map(bool, parts)) < 2:
        return row
    titles += [Cell(it[1], cell.place) for it, cell in zip(parts, row, strict=True) if it]
    return [Cell(it[0], cell.place) if it else cell for it, cell in zip(parts, row, strict=True)]


def _down(rows: list[list[Cell]], first: int, axes: tuple[Axis, ...]) -> Layout:
    # A first point with a slip in it is still a point, not a heading.
    while first and _figures(rows[first - 1]) and not _is_heading(rows[first - 1], axes):
        first -= 1
    above = rows[:first]
    headings = [row for row in above[-2:] if sum(bool(cell.text) for cell in row) > 1]
    columns = [
        Column(
            [cell for row in reversed(headings) if (cell := cell_at(row, index)).text],
            [cell_at(row, index) for row in rows[first:]],
        )
        for index in range(max(map(len, rows[first:])))
    ]
    titles = [cell for row in above if row not in headings[-1:] for cell in row]
    return Layout(axes, columns, titles, (headings or rows[first:])[-1 if headings else 0][0])


def _is_heading(row: list[Cell], axes: tuple[Axis, ...]) -> bool:
    words = [cell.text for cell in row if not is_figure(cell.text)]
    return any(_says(text, axis) or unit_in(text, axis.kind.dimension) for text in words for axis in axes)


def _across(rows: list[list[Cell]], first: int, axes: tuple[Axis, ...]) -> Layout | None:
    top, below = rows[first], rows[first + 1 :]
    # Columns for the motor or the weight have no figure at their top.
    kept = [at for at, it in enumerate(top) if re.match(r"[.]?\d", it.text) or SHUT_OFF.search(it.text)]
    if not kept or not below:
        return None
    labels = range(kept[0])
    columns = [
        Column(
            [cell for at in reversed(labels) if (cell := cell_at(row, at)).text],
            [cell_at(row, at) for at in kept],
        )
        for row in (top, *below)
    ]
    if not labels and not any(map(columns[0].has_units, axes)):
        return None
    if labels and columns[0].is_called(HEAD) and all(is_figure(row[0].text) for row in below):
        return None  # The heads run down the side, under models that are named by numbers.
    notes = [cell for row in below if not _figures(row) for cell in row]
    return Layout(axes, columns, [cell for row in rows[:first] for cell in row] + notes, top[0], across=True)


def _check_widths(grid: Grid, layout: Layout) -> None:
    """In `25,27,5` under two headings, a decimal or thousands comma has split a figure."""
    if any(column.headings for column in layout.columns) and not layout.columns[-1].headings:
        for cell in layout.columns[-1].cells:
            if is_figure(cell.text):
                cause = (
                    "This line has more figures than headings. A comma inside a number needs quotes round it"
                )
                raise InputError(grid.problem(cell, cause))
