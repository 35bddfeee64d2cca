"""The filed facts that the calculations read. The rest of a filing is the correction sheet's business."""

import re
from collections.abc import Iterator
from typing import Any

from sumpcheck.calculation import Calculation
from sumpcheck.files.document import paths_within
from sumpcheck.files.entries import Keyed, Rows
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.calcs.blocks import Figure, Inputs, column
from sumpcheck.report.letter_parts import Note
from sumpcheck.submission.fields import Field, leaves, value_of
from sumpcheck.submission.labels import row_titles, shown
from sumpcheck.submission.model import System

# Given whether or not a step reads them: they say what is being calculated, and the pit is drawn from them.
_DESCRIPTION = re.compile(r"service|levels\..*|pumps.*\.(make|model|power)|discharge.*\.material")
_MOST_POINTS = 240  # of a hydrograph; a longer one is only charted


def inputs_used(calculation: Calculation) -> Inputs:
    read = {part for path in calculation.inputs() for part in paths_within(path)}
    figures: list[Note] = []
    lists: list[Note] = []
    for form in (calculation.submission, calculation.system):
        for path, field, value in _stated(form, "", read):
            entry = field.entry
            if isinstance(entry, Rows) and value and field.key != "hydrograph":
                lists += _rows(path, entry, value, read)
            else:
                notes = lists if isinstance(entry, Keyed | Rows) and field.key != "hydrograph" else figures
                notes.append(Note(capitalized(entry.label), shown(entry, value)))
    return Inputs(figures, lists, list(_series(calculation.system)))


def _stated(form: Any, prefix: str, read: set[str]) -> Iterator[tuple[str, Field, Any]]:
    """The method has a table of its own."""
    for steps, field in leaves(form.__class__):
        path, value = prefix + ".".join(steps), value_of(form, steps)
        is_used = path in read or _DESCRIPTION.fullmatch(path)
        if steps[0] not in ("method", "systems") and is_used and value != field.default:
            yield path, field, value


def _rows(path: str, entry: Rows, rows: tuple[Any, ...], read: set[str], within: str = "") -> Iterator[Note]:
    """One line for each area, pump, valve and the like, and then for the entries of its own lists."""
    whose = " on the pump branch" if path.startswith("discharge.branch") else within
    for index, (title, row) in enumerate(zip(_titles(entry.each, rows), rows, strict=True)):
        facts, inner = [], list[Note]()
        for own, it, value in _stated(row, f"{path}[{index}].", read):
            if isinstance(it.entry, Rows) and value and it.key != "curve":
                inner += _rows(own, it.entry, value, read, f" on {title}")
            elif it.key != "curve" and not (it.key == "type" and shown(it.entry, value) in title):
                facts.append(f"{_label(it, entry.each)}: {shown(it.entry, value)}")
        yield Note(capitalized(title + whose), "; ".join(facts) or "no figures of its own")
        yield from inner


def _label(field: Field, each: str) -> str:
    """Without the noun that begins its line."""
    return each if field.key == each else field.entry.label.removeprefix(f"{each} ")


def _titles(each: str, rows: tuple[Any, ...]) -> list[str]:
    if each == "pump" and len(rows) > 1:  # by number, as the steps name them
        return [f"pump {number}" for number in range(1, len(rows) + 1)]
    return row_titles(each, rows)


def _series(system: System) -> Iterator[Figure]:
    """Each pump's curve and the filed hydrograph, point by point. A point half filled in is left out."""
    pumps = system.pumps or ()
    curves: dict[tuple[tuple[float, ...], ...], list[str]] = {}
    for title, pump in zip(_titles("pump", pumps), pumps, strict=True):
        if points := _whole(pump.curve):
            curves.setdefault(tuple(sorted(points)), []).append("the pump" if title == "pump" else title)
    for curve, titles in curves.items():
        flows, heads = zip(*curve, strict=True)
        columns = [column("Flow", "gpm", flows), column("Head", "ft", heads)]
        yield Figure(f"Curve of {listed(titles)}", columns=columns)
    if 0 < len(points := _whole(system.inflow.hydrograph)) <= _MOST_POINTS:
        times, flows = zip(*points, strict=True)
        columns = [column("Time", "min", times), *(column("Flow", unit, flows) for unit in ("cfs", "gpm"))]
        yield Figure("Inflow hydrograph", columns=columns)


def _whole(points: tuple[Any, ...] | None) -> list[tuple[float, ...]]:
    return [figures for point in points or () if None not in (figures := tuple(vars(point).values()))]
