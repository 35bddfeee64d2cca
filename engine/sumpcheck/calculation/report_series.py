"""The tables and curves that a report draws, in SI."""

from typing import NamedTuple

from sumpcheck.calculation import design_inflow, duty, levels, lift, line, pit, power, sequence, station_flow
from sumpcheck.calculation.case import Case, figure, known, need
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import pumps
from sumpcheck.hydraulics import friction
from sumpcheck.hydraulics.numerics import Point
from sumpcheck.hydraulics.pipeline import Tabulated
from sumpcheck.hydraulics.pump_curve import PumpCurve, in_parallel
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.hydraulics.reaches import Line
from sumpcheck.prose import capitalized
from sumpcheck.units import to_si
from sumpcheck.unknown import Unknown, joined, lacking

_PLOTTED = 24  # pieces in a drawn curve
_ROWS = 10  # about as many as a table has
_Drawn = tuple[str, PumpCurve, Point | Unknown]


class Series(NamedTuple):
    """Points of (flow, head)."""

    name: str
    points: list[Point]


class Curves(NamedTuple):
    pump_curves: list[Series]
    system_curves: list[Series]
    duty_points: list[Series]
    inflow: float | None


class HeadRow(NamedTuple):
    flow: float
    velocity: float
    static: float
    friction: float
    fittings: float
    velocity_head: float
    total: float
    beyond_outlet: float  # a high point, downstream water or pressure


class Water(NamedTuple):
    """A level that the pumps lift from. A filing that gives only a lift has no elevation for it."""

    name: str
    static: float
    level: float | None


class Stage(NamedTuple):
    level: float
    pit: float
    pipes: float
    total: float


@figure
def _pump_curves(case: Case) -> list[_Drawn]:
    """Each known curve with its duty point, then the curves of pumps that share the line."""
    found: list[_Drawn] = []
    for index, pump in enumerate(pumps(case)):
        if not isinstance(curve := duty.curve(case, index), Unknown):
            name = (
                capitalized(sequence.pump_name(case, index)) if len(pumps(case)) > 1 else pump.model or "Pump"
            )
            found.append((name, curve, duty.duty_point(case, index)))
    if found and len(found) == len(pumps(case)):
        for group in station_flow.counted_groups(case):
            if duty.shares_line(case, group):
                try:
                    combined = in_parallel([found[index][1] for index in group])
                except OutOfRange:
                    continue  # the pumped flow asks for more of the curves
                found.append(
                    (f"{len(group)} pumps together", combined, duty.shared_point(case, group, Way.LEAST))
                )
    return found


@figure
def _greatest_flow(case: Case) -> float | Unknown:
    """How far along the flow axis a table or chart runs."""
    entering = design_inflow.inflow(case)
    flows = [curve.points[-1][0] for _, curve, _ in known(_pump_curves(case))]
    others: list[object] = [pump.rated_flow for pump in pumps(case) if not pump.curve]
    # A storm's peak can be so far beyond the pumps that their curves would be lost in a corner.
    if not (flows and isinstance(entering, float) and entering > 2 * max(flows)):
        others.append(entering)
    flows += [flow * (1.1 if flows else 1.5) for flow in others if isinstance(flow, float)]
    return max(flows, default=0.0) or joined(entering, duty.operating_flow(case))


def _flows(whole: Line, steps: list[float]) -> list[float]:
    """A friction table gives the loss only at and between its own rows."""
    (least, most), table = whole.flow_range, whole.reaches[0].pipes[0].friction
    return (
        [flow for flow, _ in table.rows if least <= flow <= most] if isinstance(table, Tabulated) else steps
    )


def _round_step(span: float, unit: str) -> float:
    """The least step of 1, 2 or 5 times a power of ten that covers the span in a table's rows."""
    steps = (to_si(digit * 10.0**power, unit) for power in range(-3, 30) for digit in (1, 2, 5))
    return next((step for step in steps if step * _ROWS >= span * (1 - 1e-9)), span / _ROWS)


@figure
def system_table(case: Case) -> list[HeadRow]:
    static, whole, greatest = need(lift.static_head(case), line.line(case), _greatest_flow(case))
    step = _round_step(greatest, "gpm")
    steps = [step * count for count in range(_ROWS + 1) if step * (count - 1) < greatest * (1 - 1e-9)]
    return [_head_row(whole, static, flow) for flow in _flows(whole, steps)]


def _head_row(whole: Line, static: float, flow: float) -> HeadRow:
    reach = max(whole.reaches, key=lambda it: it.loss(flow))
    pipes = (*whole.branch, *reach.pipes)
    return HeadRow(
        flow,
        friction.velocity(flow, reach.pipes[0].bore),
        static,
        sum(it.friction_loss(flow) for it in pipes),
        sum(it.fitting_loss(flow) for it in pipes),
        sum(it.velocity_head(flow) for it in pipes),
        static + whole.loss(flow),
        reach.rise,
    )


@figure
def _losses(case: Case, pumps_running: int = 1) -> list[Point]:
    whole, greatest = need(line.line(case), _greatest_flow(case))
    whole = whole.shared_by(pumps_running)
    steps = [greatest * count / _PLOTTED for count in range(_PLOTTED + 1)]
    return [(flow, whole.loss(flow)) for flow in _flows(whole, steps)]


def _system_curve(name: str, static: float, losses: list[Point]) -> Series:
    return Series(name, [(flow, static + loss) for flow, loss in losses])


@figure
def static_heads(case: Case) -> list[Water]:
    """From low water, by the method in force; and from middle and high water where the levels are known."""
    static = known(lift.static_head(case))
    low = "the sump bottom" if case.method("static_head_from") == "sump-bottom" else "low water"
    statics = {low: static}
    top, water = lift.discharge_elevation(case), power.top_of_range(case)
    if isinstance(water, Unknown):
        water = max(sequence.upper_levels(case), default=water)
    if isinstance(top, float) and isinstance(water, float) and top - water < static:
        statics["middle water"] = (static + top - water) / 2
        statics["high water"] = top - water
    return [Water(name, it, top - it if isinstance(top, float) else None) for name, it in statics.items()]


@figure
def system_curves(case: Case) -> list[Series]:
    waters, losses = need(static_heads(case), _losses(case))
    return [_system_curve(f"System from {water.name}", water.static, losses) for water in waters]


def _alike_as_one(case: Case, found: list[_Drawn]) -> list[_Drawn]:
    """Pumps of one curve would be drawn over each other."""
    each = found[: len(pumps(case))]
    if len(each) == len(pumps(case)) > 1 and len({curve for _, curve, _ in each}) == 1:
        return [("Each pump alone", *each[0][1:]), *found[len(each) :]]
    return found


@figure
def curves(case: Case) -> Curves | None:
    """For the duty chart: the one system curve that the verdicts use. None without a pump curve."""
    found = known(_pump_curves(case))
    if not found:
        return None
    found = _alike_as_one(case, found)
    static, losses, entering = lift.static_head(case), _losses(case), design_inflow.inflow(case)
    drawn = not isinstance(static, Unknown) and not isinstance(losses, Unknown)
    systems = [_system_curve("System curve", known(static), known(losses))] if drawn else []
    if drawn and known(line.line(case)).branch:
        # Pumps that run together each have a branch, so the line loses less at the same total flow.
        for count in sorted(
            {len(it) for it in station_flow.counted_groups(case) if duty.shares_line(case, it)}
        ):
            systems.append(
                _system_curve(f"System with {count} pumps", known(static), known(_losses(case, count)))
            )
    return Curves(
        [Series(name, list(curve.points)) for name, curve, _ in found],
        systems,
        [Series(name, [point]) for name, _, point in found if not isinstance(point, Unknown) and point[0]],
        None if isinstance(entering, Unknown) else entering,
    )


@figure
def stage_storage(case: Case) -> list[Stage] | Unknown:
    """From the bottom, or the lowest stop level, to the highest level of the sump that the filing gives."""
    storage, system = need(pit.storage(case), levels.on_one_datum(case))
    marks = [getattr(system.levels, key) for key in ("rim", "high_water", "lag_on", "pump_on", "pump_off")]
    marks += [level for pump in system.pumps or () for level in (pump.pump_on, pump.pump_off)]
    above = [level for level in marks if level is not None and level > storage.bottom]
    if not above:
        return lacking("levels.pump_on")
    top = max(above)
    step = _round_step((top - storage.bottom) / 2, "ft")
    even = [storage.bottom + step * count for count in range(2 * _ROWS + 1)]
    stages = {round(level, 6): level for level in (*even, *above) if level <= top}
    return [
        Stage(level, storage.pit_volume_at(level), storage.pipe_volume_at(level), storage.volume_at(level))
        for level in sorted(stages.values())
    ]
