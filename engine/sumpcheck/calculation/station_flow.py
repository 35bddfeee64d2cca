"""What the pumps give together: at low water, at the most, and against what comes in."""

from sumpcheck.calculation import (
    design_inflow,
    duty,
    head,
    levels,
    lift,
    line,
    pipe,
    routing,
    sequence,
    storm,
)
from sumpcheck.calculation.case import Case, all_of, figure, known, need
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import Start, pump_name, pumps
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount, YesNo
from sumpcheck.hydraulics.duty_point import DutyPoint, operating_point, together
from sumpcheck.hydraulics.pump_curve import OffCurve
from sumpcheck.units import compare, kinds
from sumpcheck.unknown import Unknown, least_of

_GREATEST = Amount("greatest flow", kind=kinds.FLOW)

Group = tuple[int, ...]


@figure
def _stands_by(case: Case, start: float | Unknown) -> bool:
    """A pump that starts above both the high water level and the routed peak is not running in the design."""
    if case.basis.as_format_1 or not storm.routes_storm(case) or isinstance(start, Unknown):
        return False
    if isinstance(alarm := levels.level(case, "high_water"), Unknown) or compare(start, alarm) <= 0:
        return False
    return isinstance(peak := routing.peak_level(case), float) and compare(start, peak) > 0


@figure
def _starting(case: Case) -> list[list[Start]]:
    """The sequences without their standby pumps. The first pump to start is never one."""
    kept = []
    for starts in known(sequence.sequences(case)):
        running = [it for it in starts if len(starts) == 1 or not _stands_by(case, it.level)] or list(starts)
        if len(running) < len(starts):
            case.write(
                "A pump that starts above both the routed peak and high water is a standby, and is "
                "not counted."
            )
        kept.append(running)
    return kept


def _groups(case: Case) -> list[Group]:
    return list(dict.fromkeys(tuple(sorted(it.entry for it in starts)) for starts in known(_starting(case))))


def counted_groups(case: Case) -> list[Group]:
    """The pumps that run together, where the method counts more than one."""
    return [] if case.method("pumps_counted") == "one" else [it for it in _groups(case) if len(it) > 1]


def _alone(case: Case) -> list[int]:
    """Any pump may be the one that runs, but for one whose own level makes it a standby."""
    every = list(duty.indices(case))
    standby = [
        it
        for it in every
        if every[1:]
        and pumps(case)[it].pump_on is not None
        and _stands_by(case, sequence.start_level(case, it))
    ]
    return [it for it in every if it not in standby] or every


@value(Amount("pumped flow", kind=kinds.FLOW), Topic.DUTY, published=True)
@figure
def pumped_flow(case: Case) -> float | Unknown:
    """A rated flow never serves here: what the gravity drain must carry is an operating point."""
    return _from_low_water(case, "Pumped flow", case.method("pumps_counted") != "one")


@value(Amount("pumped flow, with every pump that starts", kind=kinds.FLOW))
@figure
def released_flow(case: Case) -> float | Unknown:
    """A method may count one pump on the gravity drain, but all that start discharge from the site."""
    return (
        _from_low_water(case, "Flow released", True)
        if case.method("pumps_counted") == "one"
        else pumped_flow(case)
    )


def _from_low_water(case: Case, title: str, all_started: bool) -> float | Unknown:
    each = _alone(case)
    points = all_of(duty.duty_point(case, index, Way.PUMPED) for index in each)
    if isinstance(points, Unknown):
        return points.at_least(max(least_of(duty.pump_flow(case, it)) or 0.0 for it in each) or None)
    flows = [Part(pump_name(case, index), it.flow) for index, it in zip(each, points, strict=True)]
    groups = [group for group in _groups(case) if len(group) > 1] if all_started else []
    totals = all_of(duty.flow_together(case, group, Way.PUMPED) for group in groups)
    if isinstance(totals, Unknown):
        return totals.at_least(max(it.flow for it in points))
    flows += [Part(f"{len(group)} pumps together", it) for group, it in zip(groups, totals, strict=True)]
    if len(flows) == 1:
        return case.step(title, "One pump running alone", (flows[0].each, "gpm"))
    return case.pick(title, max, flows, "gpm")


@value(Amount("highest water that the pumps lift from", kind=kinds.LENGTH))
@figure
def highest_water(case: Case) -> float:
    """The highest of the counted start levels, the high water level and the routed peak."""
    tops = [
        levels.if_any(case, "high_water"),
        routing.peak_level(case) if storm.routes_storm(case) else None,
    ]
    given = [it for it in tops if it is not None]
    starts = [it.level for starts in known(_starting(case)) for it in starts]
    if any(isinstance(it, float) for it in given):
        starts = [it for it in starts if isinstance(it, float)]
    return max(known(all_of([*starts, *given])))


@value(Amount("highest water level of the design", kind=kinds.LENGTH))
@figure
def design_high_water(case: Case) -> float | Unknown:
    """The filed high water level, or any start level or routed peak that is over it."""
    filed = levels.level(case, "high_water")
    tops = [*sequence.upper_levels(case), routing.peak_level(case) if storm.routes_storm(case) else None]
    top = max((it for it in tops if isinstance(it, float)), default=None)
    return filed.at_least(top) if isinstance(filed, Unknown) else max(filed, top or filed)


@figure
def _fastest(case: Case, group: Group) -> DutyPoint | Unknown:
    curves, water, _, built = need(
        all_of(duty.curve(case, index) for index in group),
        highest_water(case),
        lift.discharge_elevation(case),
        line.built(case, Way.GREATEST),
    )
    # Levels out of order must not make the greatest flow less than the least.
    static = min(known(lift.static_head_from(case, water)), least_of(lift.static_head(case)) or float("inf"))
    try:
        combined, rest = together(curves, built.line)
        point = operating_point(combined, static, rest)
    except OffCurve as cause:
        return duty.off_curve(case, group, cause, "at high water, ")
    name = f"{len(group)} pumps together" if group[1:] else pump_name(case, group[0])
    formula = f"Where the curves cross at the highest water, {Way.GREATEST.value}"
    case.step(f"Greatest flow of {name}", formula, (point.flow, "gpm"), duty.CROSSING)
    if point.flow:
        duty.read_curve(case, combined, point, name)
        at = f"at the greatest flow of {name}"
        head.total_head(case, built._replace(line=rest), static, point.flow, at, point.flow / len(group))
    return point


@value(_GREATEST, name="greatest_flow", of_pump=True)
@figure
def pump_greatest_flow(case: Case, index: int) -> float | Unknown:
    point = _fastest(case, (index,))
    return point.at_least(least_of(duty.pump_flow(case, index))) if isinstance(point, Unknown) else point.flow


@figure
def _greatest_of(case: Case, group: Group) -> float:
    if duty.shares_line(case, group):
        return known(_fastest(case, group)).flow
    flows = known(all_of(pump_greatest_flow(case, index) for index in group))
    parts = [Part(pump_name(case, index), it) for index, it in zip(group, flows, strict=True)]
    return case.total("Greatest flow of the pumps that start", "Their flows, summed", parts, "gpm")


@value(_GREATEST, Topic.DUTY, published=True)
@figure
def greatest_flow(case: Case) -> float | Unknown:
    each, groups = _alone(case), [group for group in _groups(case) if len(group) > 1]
    flows = [*(pump_greatest_flow(case, it) for it in each), *(_greatest_of(case, it) for it in groups)]
    if isinstance(found := all_of(flows), Unknown):
        return found.at_least(max(least_of(it) or 0.0 for it in (*flows, released_flow(case))) or None)
    names = [*(pump_name(case, it) for it in each), *(f"{len(it)} pumps together" for it in groups)]
    return case.pick("Greatest flow", max, list(map(Part, names, found)), "gpm")


@value(Amount("greatest velocity in the discharge pipe", kind=kinds.VELOCITY), by_run=True)
@figure
def greatest_velocity(case: Case, run: int | None = None) -> float | Unknown:
    """In one run, or else in the fastest. A branch, or a line of a pump's own, carries one pump's flow."""
    if run is None:
        speeds = [greatest_velocity(case, at) for at in pipe.piped(case)]
        found = all_of(speeds)
        return (
            found.at_least(max(least_of(it) or 0.0 for it in speeds) or None)
            if isinstance(found, Unknown)
            else max(found)
        )
    flow = greatest_flow(case)
    if pipe.runs(case)[run].is_branch or case.system.discharge.separate_lines:
        flows = [pump_greatest_flow(case, index) for index in duty.indices(case)]
        most, found = max(least_of(it) or 0.0 for it in flows), all_of(flows)
        flow = found.at_least(most or None) if isinstance(found, Unknown) else most
    if isinstance(flow, Unknown):
        return flow.at_least(
            flow.least and head.run_velocity(case, flow.least, run, "at the least that flow can be")
        )
    return head.run_velocity(case, flow, run, "at the greatest flow")


@value(YesNo("pumps keep up, with storage counted"))
@figure
def keeps_up(case: Case) -> bool | Unknown:
    """With the design inflow and with any storm that is filed, whatever the pack's own rate for rain."""
    flows = [
        design_inflow.inflow(case),
        *([design_inflow.storm_inflow(case)] if storm.has_storm(case) else []),
    ]
    capacity, peak = known(routing.pumping_rate(case)), max(least_of(it) or 0.0 for it in flows)
    if compare(capacity, peak) >= 0:
        return bool(known(all_of(flows)))
    if storm.routes_storm(case):
        return not known(routing.overtops(case))
    # A rated point proves no upper limit.
    if any(pump.rated_head is not None for pump in pumps(case)):
        known(duty.operating_flow(case))
    return False
