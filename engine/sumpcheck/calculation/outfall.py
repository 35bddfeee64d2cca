"""What the pumped flow does downstream: its load on the gravity drain and its speed at the curb."""

from sumpcheck.calculation import runoff, sequence, station_flow, storm
from sumpcheck.calculation.case import CONTINUITY, GEOMETRY, Case, figure, known, need, stated
from sumpcheck.calculation.declaration import Listing, Topic, value
from sumpcheck.calculation.tracing import filed
from sumpcheck.calculation.working import Part, Term
from sumpcheck.files.entries import Amount, Text, YesNo
from sumpcheck.hydraulics.outlet import NormalFlow, rectangular_outlet, round_outlet
from sumpcheck.hydraulics.round_sections import circle_area
from sumpcheck.submission.choices import CLEAR_WATER, WASTEWATER
from sumpcheck.units import compare, kinds, to_si
from sumpcheck.unknown import Unknown, lacking

_OUTLET = "gravity_drain.curb_outlet"
_SEWERS = ("sewer", "combined-sewer")
_USUAL_N = 0.013
_RULES = "The rules in force"


def _takes(case: Case, wastewater: bool) -> bool:
    """A pumped load is given only in its own service's terms."""
    services = storm.services(case)
    others = CLEAR_WATER if wastewater else WASTEWATER
    return isinstance(services, Unknown) or any(it not in others for it in services)


def _load(case: Case, title: str, symbol: str, rate: Term, unit: str, source: str) -> float | Unknown:
    if isinstance(flow := station_flow.pumped_flow(case), Unknown):
        return flow.at_least(flow.least and flow.least * rate[0])
    return case.step(title, f"{symbol} = r × Q", (rate[0] * flow, unit), source, r=rate, Q=(flow, "gpm"))


@value(
    Amount("pumped load in fixture units", kind=kinds.FIXTURE_UNITS),
    Topic.DRAIN,
    published=True,
    only_if=lambda case: _takes(case, True),
)
@figure
def pumped_fixture_units(case: Case) -> float | Unknown:
    fixed = case.settings.fixture_units_per_flow
    rate, source = fixed or to_si(2, "DFU/gpm"), _RULES if fixed else "Uniform Plumbing Code 710.5"
    return _load(case, "Pumped load in fixture units", "U", (rate, "DFU/gpm"), "DFU", source)


@value(
    Amount("pumped load as an area", kind=kinds.AREA),
    Topic.DRAIN,
    published=True,
    concerns=lambda case: case.settings.area_per_flow,
    only_if=lambda case: _takes(case, False),
)
@figure
def pumped_area(case: Case) -> float | Unknown:
    rate = case.settings.area_per_flow
    if rate is None:
        return lacking(None, "The rules in force give no area for each gallon a minute pumped.")
    return _load(case, "Pumped load as an area", "A", (rate, "sq ft/gpm"), "sq ft", _RULES)


@value(
    Listing(
        "systems that may share the gravity drain",
        each="system",
        columns={
            "name": Text("system"),
            "pumped_flow": Amount("pumped flow", kind=kinds.FLOW),
            "said_apart": YesNo("said to have a drain of its own"),
        },
    )
)
@figure
def drain_sharers(case: Case) -> list[dict[str, object]]:
    """Those with the same size of drain and destination.

    Only the last of them has the list, so one item asks.
    """
    systems, own = case.submission.systems or (), case.system.gravity_drain
    tags = [filed(it).id for it in systems]
    if len(systems) < 2 or own.size is None:
        return []

    def alike(index: int) -> bool:
        other = systems[index].gravity_drain
        if own.shared and other.shared and (other.destination in _SEWERS) == (own.destination in _SEWERS):
            return True
        return other.destination == own.destination and not compare(other.size or 0.0, own.size or 0.0)

    place = tags.index(filed(case.system).id)
    if any(map(alike, range(place + 1, len(systems)))) or not (others := list(filter(alike, range(place)))):
        return []
    whole = filed(case.submission)
    cases = [Case(whole, filed(systems[it]), case.basis, case.tracer, f"systems[{it}].") for it in others]
    return [
        {
            "name": filed(it.system).id,
            "pumped_flow": _without_requests(station_flow.pumped_flow(it)),
            "said_apart": it.system.gravity_drain.shared is False,
        }
        for it in (*cases, case)
    ]


def _without_requests(flow: float | Unknown) -> float | Unknown:
    """Each system is asked for its own facts."""
    return (
        lacking(None, "A pumped flow cannot be worked out.").at_least(flow.least or 0.0)
        if isinstance(flow, Unknown)
        else flow
    )


@value(Amount("allowable discharge rate", kind=kinds.FLOW))
@figure
def allowable_flow(case: Case) -> float | Unknown:
    limits = {"as filed": case.system.discharge.allowable_flow, "by the rules": case.settings.allowable_flow}
    parts = [Part(label, limit) for label, limit in limits.items() if limit is not None]
    if not parts:
        return lacking("discharge.allowable_flow")
    return case.pick("Allowable discharge rate", min, parts, "gpm")


@value(YesNo("curb outlet is round"))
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


@value(Amount("total area of the curb outlets", kind=kinds.AREA))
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


@value(Amount("other flow in the gravity drain", kind=kinds.FLOW))
@figure
def other_flow(case: Case) -> float | Unknown:
    """Rain on another area falls at the pack's rate, or else as it runs off the sump's own areas."""
    load = known(stated(case.system.gravity_drain.other_load, "gravity_drain.other_load"))
    parts = [Part("as filed", load.flow)] if load.flow else []
    if load.fixture_units:
        parts.append(Part("fixtures, at half a gpm a unit", load.fixture_units * to_si(0.5, "gpm/DFU")))
    if load.area:
        rate, peak, area = case.settings.rain_rate, runoff.peak_runoff, storm.drainage_area
        if rate is None and isinstance(own := peak(case), float) and isinstance(drained := area(case), float):
            rate = own / drained
        if rate is None:
            return lacking(None, "Nothing gives a rate of rain for the other area on the gravity drain.")
        terms = {"r": (rate, "gpm/sq ft"), "A": (load.area, "sq ft")}
        parts.append(
            Part(
                "rain",
                case.step(
                    "Rain from the other area", "Q = r × A", (rate * load.area, "gpm"), CONTINUITY, **terms
                ),
            )
        )
    return case.total("Other flow in the gravity drain", "Its loads, summed", parts, "gpm") if parts else 0.0


def _reaches_curb(case: Case) -> bool:
    return case.system.gravity_drain.destination == "street" or not isinstance(outlet_is_round(case), Unknown)


@value(
    Amount("velocity at the curb", kind=kinds.VELOCITY), Topic.DRAIN, published=True, concerns=_reaches_curb
)
@figure
def outlet_velocity(case: Case) -> float | Unknown:
    return _curb_velocity(case, station_flow.pumped_flow(case))


@value(Amount("greatest velocity at the curb", kind=kinds.VELOCITY))
@figure
def greatest_outlet_velocity(case: Case) -> float | Unknown:
    """A filing with no levels has only its lift to work from."""
    if not sequence.upper_levels(case):
        return outlet_velocity(case)
    return _curb_velocity(case, station_flow.greatest_flow(case))


@figure
def _curb_velocity(case: Case, pumped: float | Unknown) -> float | Unknown:
    drain, outlet = case.system.gravity_drain, case.system.gravity_drain.curb_outlet
    if (
        isinstance(pumped, Unknown)
        and pumped.least
        and isinstance(least := _curb_velocity(case, pumped.least), float)
    ):
        return pumped.at_least(least)
    other = 0.0 if drain.other_load is None or case.basis.as_format_1 else other_flow(case)
    flow, sides, area, slope, besides = need(
        pumped, _sides(case), outlet_area(case), stated(outlet.slope, f"{_OUTLET}.slope"), other
    )
    if besides:
        case.write(
            "The drain's other load leaves by the curb outlet too, and is counted in the velocity there."
        )
        flow = case.total(
            "Flow at the curb", "The flows, summed", [Part("pumped", flow), Part("other", besides)], "gpm"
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
