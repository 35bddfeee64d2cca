"""Finding a catalogue's table in a grid: one heading for each column, and the rows under them."""

import re
from itertools import zip_longest
from typing import NamedTuple

from sumpcheck.files.entries import Spoilt
from sumpcheck.files.grid import Cell, Grid, cell_at, trimmed, with_unit
from sumpcheck.files.headings import unit_in
from sumpcheck.submission.series_layout import FLOW, HEAD, SHUT_OFF, at_head, is_figure

# The first that a heading matches says what its column holds. Other columns are passed over.
_HEADINGS = {
    None: r"npsh|\b(price|cost|weight|cord|volts?|voltage|amps?|rpm|notes?|phase)\b|(?<!model) type\b"
    r"|\b(rated flow|max\w*\.? (flow|capacity))\b",
    "shutoff_head": SHUT_OFF.pattern,
    "best_efficiency_flow": r"best efficiency|\bbep\b",
    "efficiency": r"efficiency",
    "submergence": r"submergence",
    "min_run_time": r"run time",
    "max_starts_per_hour": r"\bstarts\b",
    "grinder": r"grinder",
    "solids": r"\b(solids?|ball|sphere|spherical)\b",
    "model": r"\bmodel\b|^pump( name| id| no\.?)?$",
    "make": r"\b(make|maker|manufacturer|mfr|brand)\b",
    "power": r"\b(power|horsepower|motor|hp|kw)\b",
    "flow": r"\b(flow|flowrate|capacity|q|gp[mh]|cfs|l/s|l/min|m[3³]/h)\b",
    "outlet_size": r"\b(outlet|discharge)\b(?! head)",
    "head": r"\b(head|tdh|lift|h)\b",
}
# These serve only where no heading says it better: "Name" beside "Model" is a description.
_LAST_RESORTS = {"model": r"name|id", "head": r"feet|ft\.?|met(er|re)s|m"}
_FLOW_UNIT = re.compile(r"[(\[].*|\bgp[mh]\b", re.IGNORECASE)


class Table(NamedTuple):
    titles: list[Cell]
    headings: list[Cell]
    rows: list[list[Cell]]
    # Each row that is part of the headings, which a long table repeats.
    heading_rows: list[list[Cell]]


def table_in(grid: Grid) -> Table | None:
    for top, row in enumerate(grid.rows):
        titles, below = [cell for above in grid.rows[:top] for cell in above], grid.rows[top + 1 :]
        if _is_a_column_for_each_pump(row):
            return _turned(titles, row, below)
        if not _names_models(row):
            continue
        if below and _continues(row, below[0]):
            # "GPM at head (ft)" stands over the first head alone, and speaks for them all.
            titles += [it for it, under in zip(row, below[0], strict=False) if at_head(under.text)]
            return Table(titles, _joined(row, below[0]), below[1:], [row, below[0]])
        if sum(bool(it.text) for it in row) > 2:
            return Table(titles, row, below, [row])
    return None


def keys_of(headings: list[Cell]) -> list[str | None]:
    """The field of a pump that each column holds, if any."""
    keys = [None if at_head(it.text) else _key_of(it.text) for it in headings]
    for key, signs in _LAST_RESORTS.items():
        spare = (at for at, it in enumerate(headings) if re.fullmatch(signs, it.text, re.IGNORECASE))
        if key not in keys and (at := next(spare, None)) is not None:
            keys[at] = key
    return keys


def _key_of(heading: str) -> str | None:
    words = heading.replace("_", " ")
    return next((key for key, signs in _HEADINGS.items() if re.search(signs, words, re.IGNORECASE)), None)


def _names_models(row: list[Cell]) -> bool:
    return len(row) > 1 and "model" in keys_of(row)


def _continues(row: list[Cell], under: list[Cell]) -> bool:
    """Whether the next row is units, or heads. Either names no model, as the first pump's row must."""
    keys = keys_of(row)
    if cell_at(under, keys.index("model")).text:
        return False
    heads = sum(bool(at_head(it.text)) for it in under)
    return not heads or (heads > 1 and not {"flow", "head"} <= set(keys))


def _joined(row: list[Cell], under: list[Cell]) -> list[Cell]:
    headings = []
    for first, second in zip_longest(row, under, fillvalue=Cell("", under[0].place)):
        if not first.text or at_head(second.text):
            headings.append(second)
        else:
            unit = second.text.strip("()[]")
            headings.append(Cell(f"{first.text} ({unit})", first.place) if unit else first)
    return headings


def _is_a_column_for_each_pump(row: list[Cell]) -> bool:
    """As in `Head (ft), A-33 (gpm), A-50 (gpm)`: past the heads, every heading is a name."""
    names = [_FLOW_UNIT.sub("", it.text).strip() for it in row[1:]]
    corner = row[0].text
    is_head = _key_of(corner) == "head" or (not _key_of(corner) and unit_in(corner, HEAD.kind.dimension))
    words = (re.sub(r"\S*\d\S*", "", name) for name in names)
    return (
        bool(is_head and names) and all(names) and not any(_key_of(it) not in (None, "model") for it in words)
    )


def _turned(titles: list[Cell], top: list[Cell], below: list[list[Cell]]) -> Table:
    """The same table with a row for each pump."""
    below = [
        row
        for row in below
        if len(row) > 1 and any(is_figure(it.text) or isinstance(it.text, Spoilt) for it in row)
    ]
    headings = [Cell("Model", top[0].place), *(row[0] for row in below)]
    rows = []
    for at, pump in enumerate(top[1:], start=1):
        name = Cell(_FLOW_UNIT.sub("", pump.text).strip(), pump.place)
        unit = _unit_of(pump.text)
        cells = (_in_unit(cell_at(row, at), unit if at_head(row[0].text) else "") for row in below)
        rows.append(trimmed([name, *cells]))
    return Table([*titles, top[0]], headings, rows, [])


def _unit_of(pump: str) -> str:
    """A unit that we cannot read is kept as typed, to be refused, and not replaced by the title's."""
    typed = "".join(_FLOW_UNIT.findall(pump)).strip("()[] ")
    return unit_in(pump, FLOW.kind.dimension) or ("" if is_figure(typed) else typed)


def _in_unit(cell: Cell, unit: str) -> Cell:
    return Cell(with_unit(cell.text, unit), cell.place)
