"""The filed facts that the calculations read. The rest of a filing is the correction sheet's business."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

from sumpcheck.calculation import Calculation
from sumpcheck.files.entries import Keyed, Rows
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.calcs.blocks import Figure, Inputs, column
from sumpcheck.report.letter_parts import Note
from sumpcheck.submission.fields import Field, leaves
from sumpcheck.submission.labels import row_titles, shown
from sumpcheck.submission.model import Project, System

# Each is a field, or a section that is read whole.
_READ = (
    *("service", "inflow", "levels", "pumps", "gravity_drain.curb_outlet", "hydrology_report.peak_flow"),
    *(f"sump.{key}" for key in ("diameter", "length", "width", "storage_pipes")),
    *(f"discharge.{key}" for key in ("material", "size", "length", "elevation", "lift", "high_point")),
    *(f"discharge.{key}" for key in ("fittings", "valves", "separate_lines", "inside_diameter")),
    *(f"discharge.{key}" for key in ("hazen_williams_c", "roughness", "manning_n")),
)
_NOT_READ_OF_ROW = (
    *("accessible", "outside_pit", "outlet_size", "solids", "grinder", "submergence"),
    *("best_efficiency_flow", "min_run_time", "max_starts_per_hour"),
)
_TOLD_ELSEWHERE = ("curve", "name", "type")
_MOST_POINTS = 240  # of a hydrograph; a longer one is only charted


def inputs_used(calculation: Calculation) -> Inputs:
    figures: list[Note] = []
    lists: list[Note] = []
    for field, value in _stated(calculation):
        entry = field.entry
        if field.key == "hydrograph":
            figures.append(Note(capitalized(entry.label), shown(entry, value)))
        elif isinstance(entry, Rows) and value:
            lists += _rows(field, entry, value)
        else:
            notes = lists if isinstance(entry, Keyed | Rows) else figures
            notes.append(Note(capitalized(entry.label), shown(entry, value)))
    return Inputs(figures, lists, list(_series(calculation.system)))


def _stated(calculation: Calculation) -> Iterator[tuple[Field, Any]]:
    system, project = calculation.system, calculation.submission.project
    if system.inflow.fixtures and project.occupancy:
        yield dict(leaves(Project))["occupancy",], project.occupancy
    for path, field in leaves(System):
        is_read = any(".".join(path[:end]) in _READ for end in range(1, len(path) + 1))
        if path[0] == "hydrology_report" and not calculation.basis.settings.count_hydrology_report:
            continue
        if is_read and (value := reduce(getattr, path, system)) not in (None, field.default):
            yield field, value


def _rows(field: Field, entry: Rows, rows: tuple[Any, ...]) -> Iterator[Note]:
    """One line for each area, pump, valve and the like."""
    for title, row in zip(_titles(entry.each, rows), rows, strict=True):
        facts = [
            f"{_label(it, entry.each)}: {shown(it.entry, value)}"
            for key, it in field.children.items()
            if (value := getattr(row, key)) not in (None, it.default) and key not in _NOT_READ_OF_ROW
            if key not in _TOLD_ELSEWHERE or (key != "curve" and shown(it.entry, value) not in title)
        ]
        yield Note(capitalized(title), "; ".join(facts) or "nothing more is stated")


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
