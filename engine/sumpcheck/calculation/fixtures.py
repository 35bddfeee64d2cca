"""The sewage load."""

import re

from sumpcheck.calculation.case import AS_FILED, Case, all_of, figure, known, need, stated, words
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.tracing import filed
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount, YesNo
from sumpcheck.hydraulics.numerics import interpolate
from sumpcheck.submission.choices import FIXTURE
from sumpcheck.submission.inflow import Inflow, OtherFixture
from sumpcheck.submission.method import Method
from sumpcheck.units import compare, kinds, show, to_si
from sumpcheck.unknown import Unknown, joined, lacking

_WATER_CLOSETS = (
    "water_closet",
    "water_closet_over_1_6_gpf",
    "bathroom_group",
    "urinal",
    "urinal_over_1_gpf",
    "nonwater_urinal",
)
_BATTERY = 3  # fixtures
# Where a table has no row for one of these, it is rated as these others together.
_MADE_OF = {"bathroom_group": ("water_closet", "lavatory", "bathtub"), "floor_sink": ("floor_drain",)}
_SOUNDS_LIKE_ONE = re.compile(r"closet|toilet|urinal|commode|latrine|\bw\.?c\b", re.IGNORECASE)


def gives_fixtures(inflow: Inflow) -> bool:
    """A tally of zeros lists nothing, just as an empty one does."""
    counts = [*(inflow.fixtures or {}).values(), *(it.count for it in inflow.other_fixtures)]
    return any(count != 0 for count in counts) or bool(inflow.fixture_units)


@value(
    Amount("fixture units", kind=kinds.FIXTURE_UNITS),
    Topic.INFLOW,
    published=True,
    concerns=lambda case: gives_fixtures(case.system.inflow),
)
@figure
def fixture_units(case: Case) -> float | Unknown:
    inflow = case.system.inflow
    if not gives_fixtures(inflow):
        return lacking("inflow.fixtures")
    loads = []
    if inflow.fixtures or inflow.other_fixtures:
        loads.append(Part("fixtures listed", known(_listed_units(case))))
    if inflow.fixture_units is not None:
        loads.append(Part("as filed", case.step("Fixture units", AS_FILED, (inflow.fixture_units, "DFU"))))
    return case.pick("Fixture units used", max, loads, "DFU")


@figure
def sewage_flow(case: Case) -> float | Unknown:
    units, method = known(fixture_units(case)), case.method("sewage_flow")
    if method == "half-gpm-per-unit":
        flow, source = units * to_si(0.5, "gpm/DFU"), "Uniform Plumbing Code: two fixture units to the gpm"
        return case.step("Sewage flow", "Q = 0.5 × U", (flow, "gpm"), source, U=(units, "DFU"))
    cells, name = case.table("hunter", 2).cells, words(Method, "sewage_flow", method)
    rows = sorted((float(load), flow) for (load, column), flow in cells.items() if column == method)
    if not rows or compare(units, rows[-1][0]) > 0:
        return lacking(None, f"The table of {name} does not reach {show(units, 'DFU')}.")
    formula, terms = f"From {name}, between the table's rows", {"fixture units": (units, "DFU")}
    return case.step(
        "Sewage flow", formula, (interpolate(rows, units), "gpm"), case.source("hunter"), **terms
    )


@value(YesNo("sump takes a water closet or urinal"))
@figure
def takes_water_closets(case: Case) -> bool | Unknown:
    inflow, service = case.system.inflow, case.system.service
    counts = {name: count for name, count in (inflow.fixtures or {}).items() if name in _WATER_CLOSETS}
    if any(counts.values()):
        return True
    if inflow.water_closets_or_urinals is not None:
        return inflow.water_closets_or_urinals
    if blank := [name for name, count in counts.items() if count is None]:
        return joined(*map(_blank_count, blank))
    if service is not None and "sewage" not in service:
        return False
    if any(it.count and (not it.name or _SOUNDS_LIKE_ONE.search(it.name)) for it in inflow.other_fixtures):
        return lacking("inflow.water_closets_or_urinals")
    if inflow.fixtures and (inflow.fixture_units is None or _all_listed(case, inflow.fixture_units)):
        return False
    if (
        gives_fixtures(inflow)
        or inflow.flow
        or inflow.average_flow
        or inflow.population
        or inflow.measured_rise
    ):
        return lacking("inflow.water_closets_or_urinals")
    return lacking("inflow.fixtures" if service else "service")


def _all_listed(case: Case, units: float) -> bool:
    listed = _listed_units(case)
    return not isinstance(listed, Unknown) and compare(listed, units) >= 0


@figure
def _listed_units(case: Case) -> float:
    inflow = case.system.inflow
    named = [_named(case, name, count) for name, count in (inflow.fixtures or {}).items() if count != 0]
    others = [_by_trap(case, index, it) for index, it in enumerate(inflow.other_fixtures) if it.count]
    parts = known(all_of([*named, *others]))
    source = "; ".join(
        case.source(name) for name, rows in (("fixture-units", named), ("traps", others)) if rows
    )
    return case.total("Fixture units of the fixtures", "Number × fixture units, summed", parts, "DFU", source)


def _blank_count(name: str) -> Unknown:
    return lacking("inflow.fixtures", f"The number is left blank for “{FIXTURE.show(name)}”.")


@figure
def _named(case: Case, name: str, count: int | None) -> Part:
    occupancy, table = case.submission.project.occupancy, case.table("fixture-units", 2)
    rows = _MADE_OF[name] if name in _MADE_OF and table.axes[0].find(name) is None else (name,)
    if (count or 0) >= _BATTERY and table.axes[0].find(f"{name}_in_battery"):
        rows = (f"{name}_in_battery",)
        case.write(f"With {count} on one sump, each {FIXTURE.show(name)} is rated as one of a battery.")
    columns = [occupancy] if occupancy else table.axes[1].keys
    ratings = {sum(known(all_of(table.lookup(row, it) for row in rows))) for it in columns}
    rating = ratings.pop() if len(ratings) == 1 else lacking("project.occupancy")
    each, times = need(rating, _blank_count(name) if count is None else count)
    return Part(FIXTURE.show(name), each, times)


def _by_trap(case: Case, index: int, fixture: OtherFixture) -> Part | Unknown:
    trap = stated(fixture.trap, f"inflow.other_fixtures[{index}].trap")
    if isinstance(trap, Unknown):
        return trap
    rating = case.look_up("traps", trap)
    if isinstance(rating, Unknown):
        return rating
    return Part(f"{filed(fixture).name or 'other fixture'}, {show(trap, 'in')} trap", rating, fixture.count)
