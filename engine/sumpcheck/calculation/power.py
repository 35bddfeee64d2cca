"""The power that each pump draws."""

from dataclasses import replace

from sumpcheck.calculation import design_inflow, duty, head, pipe, routing, sequence, storm
from sumpcheck.calculation.case import GEOMETRY, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.pit import DRAINAGE_MANUAL
from sumpcheck.calculation.sequence import pump_name, pumps
from sumpcheck.calculation.working import Part
from sumpcheck.hydraulics import brake_power as power
from sumpcheck.hydraulics.duty_point import DutyPoint, operating_point
from sumpcheck.hydraulics.pipeline import HazenWilliams
from sumpcheck.hydraulics.pump_curve import OffCurve
from sumpcheck.unknown import Unknown


def _efficiency(case: Case, index: int) -> float | Unknown:
    return stated(pumps(case)[index].efficiency or case.settings.efficiency, f"pumps[{index}].efficiency")


def _power_at(case: Case, title: str, point: DutyPoint, efficiency: float) -> float:
    terms = {"Q": (point.flow, "gpm"), "H": (point.head, "ft"), "e": (efficiency, "")}
    drawn, source = power.brake_power(*point, efficiency), f"{DRAINAGE_MANUAL}, equation 12.8"
    return case.step(title, "P = Q × H / (3958 × e)", (drawn, "hp"), source, **terms)


@figure
def _design_point(case: Case) -> DutyPoint:
    return DutyPoint(*need(design_inflow.inflow(case), head.required_head(case)))


@figure
def pump_power(case: Case, index: int) -> float:
    has_curve = pumps(case)[index].curve is not None
    point, efficiency = need(
        duty.duty_point(case, index) if has_curve else _design_point(case), _efficiency(case, index)
    )
    where = "its operating point" if has_curve else "the inflow, for want of a curve"
    return _power_at(case, f"Brake power of {pump_name(case, index)} at {where}", point, efficiency)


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
def highest_water(case: Case) -> float:
    """The routed peak where there is a storm to route, else the filed high water; no lower than any start."""
    given, levels = case.system.inflow, case.system.levels
    has_storm = storm.gives_hydrograph(given)
    top = known(routing.peak_level(case) if has_storm else stated(levels.high_water, "levels.high_water"))
    return max([top, *sequence.upper_levels(case)])


@figure
def _least_static_head(case: Case, top: float, water: float) -> float:
    terms = {"Zd": (top, "ft"), "Z": (water, "ft")}
    return case.step("Static head at high water", "Hs = Zd − Z", (top - water, "ft"), GEOMETRY, **terms)


@figure
def greatest_power(case: Case, index: int) -> float | Unknown:
    """From the highest head, at low water with any other pumps on the line, to the lowest, at high water."""
    curve, low_water, efficiency, top, water = need(
        duty.curve(case, index),
        duty.duty_point(case, index),
        _efficiency(case, index),
        head.discharge_elevation(case),
        highest_water(case),
    )
    line, rise = need(pipe.line(case), head.high_point_rise(case))
    name, static = pump_name(case, index), known(_least_static_head(case, top, water))
    lossless = replace(line, length=0.0, friction=HazenWilliams(1.0), k=0.0, counts_velocity_head=False)
    try:
        ends = [low_water, operating_point(curve, static, line, high_point=static + rise)]
        ends += [operating_point(curve, common, lossless) for common in _common_heads(case, index)]
    except OffCurve as cause:
        return duty.more_curve([index], cause, "over its range of heads, ")
    ends.sort()
    terms = {"least flow": (ends[0].flow, "gpm"), "greatest flow": (ends[-1].flow, "gpm")}
    point = power.hardest_point(curve, ends[0], ends[-1])
    formula = "Where flow times head is greatest on its curve, over its range of heads"
    note = "It runs slowest at low water, with any other pumps on its line, and fastest alone at high water."
    case.step(f"Flow at which {name} works hardest", formula, (point.flow, "gpm"), "", note, **terms)
    return _power_at(case, f"Greatest brake power of {name}", point, efficiency)


def _common_heads(case: Case, index: int) -> list[float]:
    groups = duty.running_groups(case)
    shared = [group for group in groups if index in group and duty.shares_line(case, group)]
    return [point.head for point in known(all_of(duty.shared_point(case, group) for group in shared))]
