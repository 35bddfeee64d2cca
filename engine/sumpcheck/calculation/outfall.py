"""What the pumped flow does downstream: its load on the gravity drain and its speed at the curb."""

from sumpcheck.calculation import duty
from sumpcheck.calculation.case import CONTINUITY, GEOMETRY, Case, figure, known, need, stated
from sumpcheck.calculation.working import Part
from sumpcheck.hydraulics.outlet import NormalFlow, rectangular_outlet, round_outlet
from sumpcheck.hydraulics.round_sections import circle_area
from sumpcheck.units import to_si
from sumpcheck.unknown import Unknown, lacking

_OUTLET = "gravity_drain.curb_outlet"
_USUAL_N = 0.013
_RULES = "The rules in force"


@figure
def pumped_fixture_units(case: Case) -> float:
    flow, fixed = known(duty.pumped_flow(case)), case.settings.fixture_units_per_flow
    rate, source = fixed or to_si(2, "DFU/gpm"), _RULES if fixed else "Uniform Plumbing Code 710.5"
    terms = {"r": (rate, "DFU/gpm"), "Q": (flow, "gpm")}
    return case.step("Pumped load in fixture units", "U = r × Q", (rate * flow, "DFU"), source, **terms)


@figure
def pumped_area(case: Case) -> float | Unknown:
    rate = case.settings.area_per_flow
    if rate is None:
        return lacking(None, "The rules in force give no area for each gallon a minute pumped.")
    flow = known(duty.pumped_flow(case))
    terms = {"r": (rate, "sq ft/gpm"), "Q": (flow, "gpm")}
    return case.step("Pumped load as an area", "A = r × Q", (rate * flow, "sq ft"), _RULES, **terms)


@figure
def allowable_flow(case: Case) -> float | Unknown:
    limits = {"as filed": case.system.discharge.allowable_flow, "by the rules": case.settings.allowable_flow}
    parts = [Part(label, limit) for label, limit in limits.items() if limit is not None]
    if not parts:
        return lacking("discharge.allowable_flow")
    return case.pick("Allowable discharge rate", min, parts, "gpm")


@figure
def outlet_is_round(case: Case) -> bool | Unknown:
    outlet = case.system.gravity_drain.curb_outlet
    if outlet.diameter or outlet.width or outlet.height:
        return outlet.diameter is not None
    return lacking(f"{_OUTLET}.diameter")


@figure
def _sides(case: Case) -> tuple[float, ...]:
    """A diameter, or a width and a height."""
    outlet = case.system.gravity_drain.curb_outlet
    if known(outlet_is_round(case)):
        return (known(stated(outlet.diameter, f"{_OUTLET}.diameter")),)
    return need(stated(outlet.width, f"{_OUTLET}.width"), stated(outlet.height, f"{_OUTLET}.height"))


@figure
def outlet_area(case: Case) -> float:
    sides, count = known(_sides(case)), case.system.gravity_drain.curb_outlet.count
    if len(sides) == 1:
        area, formula, terms = circle_area(sides[0]), "A = N × π × D² / 4 / 144", {"D": (sides[0], "in")}
    else:
        area, formula = sides[0] * sides[1], "A = N × W × H / 144"
        terms = {"W": (sides[0], "in"), "H": (sides[1], "in")}
    return case.step(
        "Area of the curb outlets", formula, (count * area, "sq ft"), GEOMETRY, N=(count, ""), **terms
    )


@figure
def outlet_velocity(case: Case) -> float:
    outlet = case.system.gravity_drain.curb_outlet
    flow, sides, area, slope = need(
        duty.pumped_flow(case), _sides(case), outlet_area(case), stated(outlet.slope, f"{_OUTLET}.slope")
    )
    terms = {"Q": (flow, "gpm"), "A": (area, "sq ft")}
    full = case.step(
        "Curb velocity running full", "v = Q / (448.8 × A)", (flow / area, "ft/s"), CONTINUITY, **terms
    )
    share, n = flow / outlet.count, outlet.manning_n or _USUAL_N
    if len(sides) == 1:
        normal = round_outlet(share, sides[0], slope, n)
    else:
        normal = rectangular_outlet(share, sides[0], sides[1], slope, n)
    if normal.runs_full or not flow:
        case.write("The velocity at the curb is the flow over the outlet's full area.")
        return full
    case.write(
        "The velocity at the curb is Manning's, at normal depth: more than the flow over the full area."
    )
    parts = [
        Part("running full", full),
        Part("at normal depth", _at_normal_depth(case, normal, share, slope, n)),
    ]
    return case.pick("Velocity at the curb", max, parts, "ft/s")


def _at_normal_depth(case: Case, normal: NormalFlow, flow: float, slope: float, n: float) -> float:
    terms = {"flow": (flow, "gpm"), "slope": (slope, "%"), "Manning's n": (n, "")}
    formula = "The depth at which Manning's formula carries the flow"
    case.step("Normal depth in each outlet", formula, (normal.depth, "in"), "Manning's formula", **terms)
    terms = {"Q": (flow, "gpm"), "a": (normal.area, "sq ft")}
    title = "Curb velocity at normal depth"
    return case.step(title, "v = Q / (448.8 × a)", (normal.velocity, "ft/s"), CONTINUITY, **terms)
