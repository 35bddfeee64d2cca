"""How high the water must go: to the outlet, over a high point, and against what stands downstream."""

from sumpcheck.calculation import levels, sequence
from sumpcheck.calculation.case import AS_FILED, GEOMETRY, Case, figure, known, need, stated
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.units import compare, kinds
from sumpcheck.unknown import Unknown, lacking

_LIFT = "Lift from the sump bottom to the gravity line"


@value(Amount("lift from the sump bottom to the gravity line", kind=kinds.LENGTH))
@figure
def lift(case: Case) -> float:
    """Where the filed lift and the elevations disagree, the greater is used."""
    discharge = case.system.discharge
    if discharge.lift is not None and (discharge.elevation is None or levels.if_any(case, "bottom") is None):
        return case.step(_LIFT, AS_FILED, (discharge.lift, "ft"))
    top, bottom = need(
        stated(levels.outside(case, discharge.elevation), "discharge.elevation"), levels.level(case, "bottom")
    )
    rise = case.step(_LIFT, "Hl = Zd − Zb", (top - bottom, "ft"), GEOMETRY, Zd=(top, "ft"), Zb=(bottom, "ft"))
    if discharge.lift is None or not compare(discharge.lift, rise):
        return rise
    case.write("The filed lift and the elevations disagree; the greater lift is used.")
    return case.pick("Lift used", max, [Part("by elevations", rise), Part("as filed", discharge.lift)], "ft")


@value(Amount("elevation of the outlet", kind=kinds.LENGTH))
@figure
def discharge_elevation(case: Case) -> float | Unknown:
    discharge = case.system.discharge
    bottom = None if discharge.lift is None else levels.level(case, "bottom")
    if isinstance(bottom, float):
        rise = known(lift(case))
        terms = {"Zb": (bottom, "ft"), "Hl": (rise, "ft")}
        return case.step("Discharge elevation", "Zd = Zb + Hl", (bottom + rise, "ft"), GEOMETRY, **terms)
    if (given := levels.outside(case, discharge.elevation)) is not None:
        return given
    return lacking("discharge.elevation") if bottom is None else bottom


@value(Amount("static head", kind=kinds.LENGTH), Topic.HEAD, published=True)
@figure
def static_head(case: Case) -> float:
    if case.method("static_head_from") == "sump-bottom":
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
    if system.discharge.lift is None:
        return False
    elevations = [system.discharge.elevation, system.levels.bottom, system.levels.pump_off]
    return all(it is None for it in (*elevations, *(pump.pump_off for pump in sequence.pumps(case))))


@figure
def static_head_from(case: Case, water: float) -> float:
    top = known(discharge_elevation(case))
    terms = {"Zd": (top, "ft"), "Z": (water, "ft")}
    return case.step("Static head at high water", "Hs = Zd − Z", (top - water, "ft"), GEOMETRY, **terms)


def _over_outlet(case: Case, level: float | Unknown | None, title: str, symbol: str) -> float:
    if level is None:
        return 0.0
    height, top = need(level, discharge_elevation(case))
    terms = {symbol: (height, "ft"), "Zd": (top, "ft")}
    return max(0.0, case.step(title, f"h = {symbol} − Zd", (height - top, "ft"), GEOMETRY, **terms))


@figure
def high_point_rise(case: Case) -> float:
    """How far the line climbs above its discharge; nothing where it has no high point."""
    summit = levels.outside(case, case.system.discharge.high_point)
    return _over_outlet(case, summit, "High point above the discharge", "Zh")


@figure
def pressure(case: Case) -> float | Unknown:
    held = case.system.discharge.pressure
    if held is None and case.system.gravity_drain.destination == "pressure-sewer":
        return lacking("discharge.pressure", "The pump works against the pressure in the sewer.")
    return case.step("Pressure at the outlet, as head", AS_FILED, (held, "ft")) if held else 0.0


@figure
def back_head(case: Case) -> float:
    """What stands against the outlet: the downstream water or the pressure there, whichever is more."""
    water = None if case.basis.as_format_1 else levels.if_any(case, "downstream_water_surface")
    return max(_over_outlet(case, water, "Downstream water above the discharge", "Zt"), known(pressure(case)))


@value(Amount("head needed before any water flows", kind=kinds.LENGTH))
@figure
def head_to_reach(case: Case) -> float | Unknown:
    """Where a crest or the downstream water cannot be placed, it is still no less than the rest."""
    static, rises = known(static_head(case)), [high_point_rise(case), back_head(case)]
    least = static + max([0.0, *(it for it in rises if isinstance(it, float))])
    return next((it.at_least(least) for it in rises if isinstance(it, Unknown)), least)
