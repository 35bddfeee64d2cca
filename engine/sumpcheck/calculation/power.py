"""The power that each pump draws."""

from sumpcheck.calculation import (
    design_inflow,
    duty,
    head,
    levels,
    lift,
    line,
    rating,
    routing,
    sequence,
    storm,
)
from sumpcheck.calculation.case import DRAINAGE_MANUAL, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import pump_name, pumps
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics import brake_power as power
from sumpcheck.hydraulics.duty_point import DutyPoint, operating_point
from sumpcheck.hydraulics.pump_curve import OffCurve
from sumpcheck.hydraulics.reaches import Line, Reach
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown

_BRAKE_POWER = Amount("brake power", kind=kinds.POWER)


def _efficiency(case: Case, index: int) -> float | Unknown:
    return stated(pumps(case)[index].efficiency or case.settings.efficiency, f"pumps[{index}].efficiency")


def _power_at(case: Case, title: str, point: DutyPoint, efficiency: float) -> float:
    terms = {"Q": (point.flow, "gpm"), "H": (point.head, "ft"), "e": (efficiency, "")}
    drawn, source = power.brake_power(*point, efficiency), f"{DRAINAGE_MANUAL}, equation 12.8"
    return case.step(title, "P = Q × H / (3958 × e)", (drawn, "hp"), source, **terms)


@figure
def _design_point(case: Case) -> DutyPoint:
    return DutyPoint(*need(design_inflow.inflow(case), head.required_head(case)))


@value(Amount("power given to the water", kind=kinds.POWER), of_pump=True)
@figure
def water_power(case: Case, index: int) -> float:
    """At its operating point; failing that, at its rated flow against its rated head or the bare lift."""
    point, rated = duty.duty_point(case, index), rating.rated_point(case, index)
    if isinstance(point, Unknown) and not isinstance(rated, Unknown):
        point = DutyPoint(rated[0], known(lift.head_to_reach(case)) if rated[1] is None else rated[1])
    return _power_at(case, f"Power that {pump_name(case, index)} gives the water", known(point), 1.0)


@value(_BRAKE_POWER, name="brake_power", of_pump=True)
@figure
def pump_power(case: Case, index: int) -> float:
    has_curve = pumps(case)[index].curve is not None
    point, efficiency = need(
        duty.duty_point(case, index) if has_curve else _design_point(case), _efficiency(case, index)
    )
    where = "its operating point" if has_curve else "the inflow, for want of a curve"
    return _power_at(case, f"Brake power of {pump_name(case, index)} at {where}", point, efficiency)


@value(_BRAKE_POWER, Topic.POWER, published=True)
@figure
def brake_power(case: Case) -> float | Unknown:
    """Of the pump that gives the operating point; where a curve is lacking, the greatest of any pump."""
    if not pumps(case):
        point, efficiency = need(_design_point(case), stated(case.settings.efficiency, "pumps"))
        return _power_at(case, "Brake power at the inflow", point, efficiency)
    if all(pump.curve for pump in pumps(case)) and not isinstance(index := duty.weakest(case), Unknown):
        return pump_power(case, index)
    powers = known(all_of(pump_power(case, index) for index in range(len(pumps(case)))))
    return case.pick("Brake power", max, [Part(pump_name(case, i), it) for i, it in enumerate(powers)], "hp")


@figure
def top_of_range(case: Case) -> float:
    """The routed peak where there is a storm to route, else the filed high water; no lower than any start."""
    top = known(routing.peak_level(case) if storm.routes_storm(case) else levels.level(case, "high_water"))
    return max([top, *sequence.upper_levels(case)])


@value(
    Amount("greatest brake power over the range of heads", kind=kinds.POWER),
    Topic.POWER,
    name="greatest_brake_power",
    of_pump=True,
)
@figure
def greatest_power(case: Case, index: int) -> float | Unknown:
    """From the highest head, at low water with any other pumps on the line, to the lowest, at high water."""
    curve, low_water, efficiency, _, water = need(
        duty.curve(case, index),
        duty.duty_point(case, index),
        _efficiency(case, index),
        lift.discharge_elevation(case),
        top_of_range(case),
    )
    whole, rise = need(line.line(case, Way.GREATEST), lift.high_point_rise(case))
    name, static = pump_name(case, index), known(lift.static_head_from(case, water))
    try:
        ends = [low_water, operating_point(curve, static, whole, high_point=static + rise)]
        ends += [operating_point(curve, common, own) for common, own in _common_heads(case, index, whole)]
    except OffCurve as cause:
        return duty.off_curve(case, [index], cause, "over its range of heads, ")
    ends.sort()
    terms = {"least flow": (ends[0].flow, "gpm"), "greatest flow": (ends[-1].flow, "gpm")}
    point = power.hardest_point(curve, ends[0], ends[-1])
    formula = "Where flow times head is greatest on its curve, over its range of heads"
    note = "It runs slowest at low water, with any other pumps on its line, and fastest alone at high water."
    case.step(f"Flow at which {name} works hardest", formula, (point.flow, "gpm"), "", note, **terms)
    return _power_at(case, f"Greatest brake power of {name}", point, efficiency)


def _common_heads(case: Case, index: int, whole: Line) -> list[tuple[float, Line]]:
    """Each head that it shares with others, and what lies between it and the place where that head is."""
    shared = [it for it in sequence.running_groups(case) if index in it and duty.shares_line(case, it)]
    points = known(all_of(duty.shared_point(case, group, Way.LEAST) for group in shared))
    alike = [len({pumps(case)[it].curve for it in group}) == 1 for group in shared]
    return [
        (it.head, Line((Reach(0.0, ()),), () if same else whole.branch))
        for it, same in zip(points, alike, strict=True)
    ]
