"""Static head, and the head that the line needs at a flow."""

from sumpcheck.calculation import design_inflow, pipe, sequence
from sumpcheck.calculation.case import AS_FILED, CONTINUITY, GEOMETRY, Case, figure, known, need, stated
from sumpcheck.calculation.pit import DRAINAGE_MANUAL
from sumpcheck.calculation.working import Part, Term
from sumpcheck.hydraulics import friction
from sumpcheck.hydraulics.pipeline import Darcy, HazenWilliams, Manning, Pipeline
from sumpcheck.units import compare
from sumpcheck.unknown import Unknown, lacking

_LIFT = "Lift from the sump bottom to the gravity line"
_MINOR_LOSSES = "EPANET manual, minor losses"
_TOTAL_HEAD = f"{DRAINAGE_MANUAL} 12.6.2, step 8"


@figure
def lift(case: Case) -> float:
    """Where the filed lift and the elevations disagree, the greater is used."""
    discharge, levels = case.system.discharge, case.system.levels
    if discharge.lift is not None and None in (discharge.elevation, levels.bottom):
        return case.step(_LIFT, AS_FILED, (discharge.lift, "ft"))
    top, bottom = need(
        stated(discharge.elevation, "discharge.elevation"), stated(levels.bottom, "levels.bottom")
    )
    rise = case.step(_LIFT, "Hl = Zd − Zb", (top - bottom, "ft"), GEOMETRY, Zd=(top, "ft"), Zb=(bottom, "ft"))
    if discharge.lift is None or not compare(discharge.lift, rise):
        return rise
    case.write("The filed lift and the elevations disagree; the greater lift is used.")
    return case.pick("Lift used", max, [Part("by elevations", rise), Part("as filed", discharge.lift)], "ft")


@figure
def discharge_elevation(case: Case) -> float | Unknown:
    discharge, bottom = case.system.discharge, case.system.levels.bottom
    if discharge.lift is not None and bottom is not None:
        rise = known(lift(case))
        terms = {"Zb": (bottom, "ft"), "Hl": (rise, "ft")}
        return case.step("Discharge elevation", "Zd = Zb + Hl", (bottom + rise, "ft"), GEOMETRY, **terms)
    if discharge.elevation is not None:
        return discharge.elevation
    return lacking("discharge.elevation" if discharge.lift is None else "levels.bottom")


@figure
def static_head(case: Case) -> float:
    if case.method.static_head_from == "sump-bottom":
        return case.step("Static head", "The lift, measured from the sump bottom", (known(lift(case)), "ft"))
    if _lift_alone(case):
        case.write(
            "The filing gives a lift and no levels, so the static head is measured from the sump bottom."
        )
        return case.step("Static head", "The lift, as no levels are given", (known(lift(case)), "ft"))
    top, water = need(discharge_elevation(case), sequence.low_water(case))
    return case.step(
        "Static head", "Hs = Zd − Zoff", (top - water, "ft"), GEOMETRY, Zd=(top, "ft"), Zoff=(water, "ft")
    )


def _lift_alone(case: Case) -> bool:
    system = case.system
    elevations = [system.discharge.elevation, system.levels.bottom, system.levels.pump_off]
    elevations += [pump.pump_off for pump in sequence.pumps(case)]
    return system.discharge.lift is not None and all(it is None for it in elevations)


@figure
def high_point_rise(case: Case) -> float:
    """How far the line climbs above its discharge; nothing where it has no high point."""
    summit = case.system.discharge.high_point
    if summit is None:
        return 0.0
    top = known(discharge_elevation(case))
    terms = {"Zh": (summit, "ft"), "Zd": (top, "ft")}
    return max(
        0.0,
        case.step("High point above the discharge", "h = Zh − Zd", (summit - top, "ft"), GEOMETRY, **terms),
    )


@figure
def required_head(case: Case) -> float:
    flow, static, line = need(design_inflow.inflow(case), static_head(case), pipe.line(case))
    if case.system.discharge.separate_lines:
        case.write("The head at the inflow is that of the whole inflow through one pump's discharge pipe.")
    return total_head(case, line, static, flow, "at the inflow")


@figure
def velocity(case: Case, flow: float, at: str) -> float:
    bore = known(pipe.bore(case))
    speed = friction.velocity(flow, bore)
    return case.step(
        f"Velocity {at}", "v = 0.4085 × Q / d²", (speed, "ft/s"), CONTINUITY, Q=(flow, "gpm"), d=(bore, "in")
    )


def total_head(case: Case, line: Pipeline, static: float, flow: float, at: str) -> float:
    speed = (known(velocity(case, flow, at)), "ft/s")
    parts = [Part("static", static), Part("friction", _friction_loss(case, line, flow, speed, at))]
    if line.k:
        loss = (line.fitting_loss(flow), "ft")
        case.step(
            f"Loss in the fittings {at}", "Hp = K × v² / 64.35", loss, _MINOR_LOSSES, K=(line.k, ""), v=speed
        )
        parts.append(Part("fittings", loss[0]))
    if line.counts_velocity_head:
        held = case.step(
            f"Velocity head {at}", "Hv = v² / 64.35", (line.velocity_head(flow), "ft"), _TOTAL_HEAD, v=speed
        )
        parts.append(Part("velocity head", held))
    return case.total(f"Total dynamic head {at}", "Static head and losses, summed", parts, "ft", _TOTAL_HEAD)


def _friction_loss(case: Case, line: Pipeline, flow: float, speed: Term, at: str) -> float:
    loss = line.friction_loss(flow)
    if flow == 0:
        return loss
    terms = {"L": (line.length, "ft"), "d": (line.bore, "in"), "Q": (flow, "gpm"), "v": speed}
    match line.friction:
        case HazenWilliams(c):
            formula, source = "Hf = 10.465 × L × (Q / C)^1.852 / d^4.871", "Hazen-Williams formula"
            terms["C"] = (c, "")
        case Manning(n):
            formula, source = "Hf = L × (n × v / 1.486)² / (d / 48)^(4/3)", "Manning's formula"
            terms["n"] = (n, "")
        case Darcy(roughness):
            formula, source = "Hf = f × (12 × L / d) × v² / 64.35", "Darcy-Weisbach formula"
            terms["f"] = (_darcy_factor(case, line.bore, roughness, flow, speed, at), "")
        case _:
            formula, source = "Hf = L × r / 100", case.source("plastic-friction")
            terms["r"] = (100 * loss / line.length, "")
    return case.step(f"Friction {at}", formula, (loss, "ft"), source, **terms)


def _darcy_factor(case: Case, bore: float, roughness: float, flow: float, speed: Term, at: str) -> float:
    reynolds = (friction.reynolds_number(flow, bore), "")
    formula, source = "Re = v × (d / 12) / 0.00001208", "Its definition, for water at 60 F"
    case.step(f"Reynolds number {at}", formula, reynolds, source, v=speed, d=(bore, "in"))
    terms = {"Reynolds number": reynolds, "roughness over bore": (roughness / bore, "")}
    factor = (friction.darcy_factor(flow, bore, roughness), "")
    return case.step(f"Friction factor {at}", "From the Moody chart", factor, "Colebrook's equation", **terms)
