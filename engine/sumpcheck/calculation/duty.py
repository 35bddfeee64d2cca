"""Where each pump runs on its curve, alone and with the others."""

from collections.abc import Iterable
from itertools import pairwise

from sumpcheck.calculation import head, pipe, sequence
from sumpcheck.calculation.case import AS_FILED, Case, all_of, figure, known, need, stated_points
from sumpcheck.calculation.pit import DRAINAGE_MANUAL
from sumpcheck.calculation.sequence import pump_name, pumps
from sumpcheck.calculation.working import Part
from sumpcheck.hydraulics import duty_point as duty
from sumpcheck.hydraulics.duty_point import DutyPoint
from sumpcheck.hydraulics.pump_curve import OffCurve, PumpCurve, in_parallel
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.prose import as_sentence
from sumpcheck.submission.sump import Pump
from sumpcheck.units import compare
from sumpcheck.unknown import Unknown, joined, lacking

_CROSSING = f"{DRAINAGE_MANUAL} 12.6.2, step 9"


@figure
def curve(case: Case, index: int) -> PumpCurve | Unknown:
    pump, path = pumps(case)[index], f"pumps[{index}].curve"
    points = stated_points(pump.curve, path, "flow", "head")
    try:
        return PumpCurve.through(points, pump.shutoff_head)
    except OutOfRange as cause:
        return lacking(path, as_sentence(cause))


def twin(case: Case, index: int) -> int:
    """The first pump that has this pump's curve, which may be itself."""
    curves = [(pump.curve, pump.shutoff_head) for pump in pumps(case)]
    return curves.index(curves[index])


def more_curve(indices: Iterable[int], cause: OffCurve, when: str = "") -> Unknown:
    reason = f"{as_sentence(f'{when}{cause}')} More of the curve is needed."
    return joined(*(lacking(f"pumps[{index}].curve", reason) for index in indices))


@figure
def _shut_off(case: Case, index: int) -> DutyPoint | None:
    """No flow, if the pump is known not to reach the discharge. That takes nothing from the pipe."""
    pump = pumps(case)[index]
    heads = [pump.shutoff_head, *(row.head for row in pump.curve or () if row.flow == 0)]
    shutoff = min((it for it in heads if it is not None), default=None)
    if shutoff is None or isinstance(static := head.static_head(case), Unknown):
        return None
    rise = head.high_point_rise(case)
    height = static + (0.0 if isinstance(rise, Unknown) else rise)
    if compare(height, shutoff) < 0:
        return None
    terms = {"shut-off head": (shutoff, "ft"), "height to reach": (height, "ft")}
    name = pump_name(case, index)
    case.step(f"Operating flow of {name}", "None: it cannot lift the water so high", (0.0, "gpm"), **terms)
    case.write(
        as_sentence(f"{name} cannot lift the water to the top of the discharge pipe, and delivers nothing")
    )
    return DutyPoint(0.0, shutoff)


@figure
def duty_point(case: Case, index: int) -> DutyPoint | Unknown:
    if (blocked := _shut_off(case, index)) is not None:
        return blocked
    if (first := twin(case, index)) != index and isinstance(same := duty_point(case, first), DutyPoint):
        formula = f"The same as that of {pump_name(case, first)}, which has the same curve"
        case.step(f"Operating flow of {pump_name(case, index)}", formula, (same.flow, "gpm"))
        return same
    pump, static, rise, line = need(
        curve(case, index), head.static_head(case), head.high_point_rise(case), pipe.line(case)
    )
    try:
        point = duty.operating_point(pump, static, line, high_point=static + rise)
    except OffCurve as cause:
        return more_curve([index], cause)
    name, note = pump_name(case, index), "Found by trial. The two heads below agree at this flow."
    formula = "Where its curve crosses the system curve"
    case.step(f"Operating flow of {name}", formula, (point.flow, "gpm"), _CROSSING, note)
    _read_curve(case, pump, point, name)
    head.total_head(case, line, static, point.flow, _at(case, index))
    return point


def _at(case: Case, index: int) -> str:
    return "at the operating flow" + (f" of {pump_name(case, index)}" if len(pumps(case)) > 1 else "")


def _read_curve(case: Case, pump: PumpCurve, point: DutyPoint, name: str) -> None:
    title, result = f"Head of {name} at that flow", (point.head, "ft")
    for (flow1, head1), (flow2, head2) in pairwise(pump.points):
        if compare(flow1, point.flow) < 0 < compare(flow2, point.flow):
            flows = {"Q": (point.flow, "gpm"), "Q1": (flow1, "gpm"), "Q2": (flow2, "gpm")}
            formula, source = "H = H1 + (H2 − H1) × (Q − Q1) / (Q2 − Q1)", "The maker's curve"
            case.step(title, formula, result, source, H1=(head1, "ft"), H2=(head2, "ft"), **flows)
            return
    case.step(title, "At a point of the maker's curve", result)


@figure
def pump_flow(case: Case, index: int) -> float:
    return known(duty_point(case, index)).flow


@figure
def pump_head(case: Case, index: int) -> float:
    return known(duty_point(case, index)).head


@figure
def pump_velocity(case: Case, index: int) -> float | Unknown:
    flow, _ = need(pump_flow(case, index), pipe.bore(case))
    return head.velocity(case, flow, _at(case, index))


def runs_at_rated_flow(pump: Pump) -> bool:
    return pump.curve is None and pump.rated_flow is not None


@figure
def delivery(case: Case, index: int) -> float | Unknown:
    """The operating flow; the rated flow only where there is no curve."""
    pump = pumps(case)[index]
    if pump.curve is None and pump.rated_flow is not None and _shut_off(case, index) is None:
        name = pump_name(case, index)
        case.write(f"With no curve for {name}, its rated flow is used for cycling and routing.")
        return case.step(f"Rated flow of {name}", AS_FILED, (pump.rated_flow, "gpm"))
    return pump_flow(case, index)


def _indices(case: Case) -> range:
    """The entries of `pumps`. With none, the line is asked for along with them."""
    indices = sequence.entries(case)
    if isinstance(indices, Unknown):
        need(indices, head.static_head(case), head.high_point_rise(case), pipe.line(case))
    return known(indices)


def _flows(case: Case) -> list[Part]:
    flows = known(all_of(pump_flow(case, index) for index in _indices(case)))
    return [Part(pump_name(case, index), flow) for index, flow in enumerate(flows)]


@figure
def weakest(case: Case) -> int:
    for index in _indices(case):
        if _shut_off(case, index) is not None:
            return index  # whatever the others deliver
    flows = _flows(case)
    least = case.pick("Operating flow of the weakest pump", min, flows, "gpm")
    return [flow.each for flow in flows].index(least)


@figure
def operating_flow(case: Case) -> float | Unknown:
    return pump_flow(case, known(weakest(case)))


@figure
def operating_head(case: Case) -> float | Unknown:
    return pump_head(case, known(weakest(case)))


@figure
def discharge_velocity(case: Case) -> float | Unknown:
    return pump_velocity(case, known(weakest(case)))


@figure
def pumped_flow(case: Case) -> float:
    """A rated flow never serves here: what the gravity drain must carry is an operating point."""
    return _greatest_flow(case, "Pumped flow", together=case.method.pumps_counted != "one")


@figure
def released_flow(case: Case) -> float | Unknown:
    """A method may count one pump on the gravity drain, but all that start discharge from the site."""
    if case.method.pumps_counted != "one":
        return pumped_flow(case)
    return _greatest_flow(case, "Flow released", together=True)


def _greatest_flow(case: Case, title: str, *, together: bool) -> float:
    flows = _flows(case)
    if together:
        groups = [group for group in running_groups(case) if len(group) > 1]
        totals = known(all_of(flow_together(case, group) for group in groups))
        flows += [Part(f"{len(group)} pumps together", it) for group, it in zip(groups, totals, strict=True)]
    if len(flows) == 1:
        return case.step(title, "One pump running alone", (flows[0].each, "gpm"))
    return case.pick(title, max, flows, "gpm")


def running_groups(case: Case) -> list[tuple[int, ...]]:
    """The entry of each pump that is running once all have started. Who leads may change the group."""
    groups = (tuple(sorted(start.entry for start in starts)) for starts in known(sequence.sequences(case)))
    return list(dict.fromkeys(groups))


def shares_line(case: Case, group: tuple[int, ...]) -> bool:
    on_curves = any(pumps(case)[index].curve for index in group)
    return len(group) > 1 and on_curves and not case.system.discharge.separate_lines


@figure
def flow_together(case: Case, group: tuple[int, ...]) -> float:
    if shares_line(case, group):
        return known(shared_point(case, group)).flow
    each = dict.fromkeys(group)
    flows = known(all_of(delivery(case, index) for index in each))
    parts = [
        Part(pump_name(case, index), it, group.count(index)) for index, it in zip(each, flows, strict=True)
    ]
    return case.total("Flow of the pumps that start", "Their flows, summed", parts, "gpm")


@figure
def shared_point(case: Case, group: tuple[int, ...]) -> DutyPoint | Unknown:
    """The total flow and common head of pumps that feed one line."""
    on_curves = [index for index in group if pumps(case)[index].curve]
    curves, rated, static, rise, line = need(
        all_of(curve(case, index) for index in on_curves),
        all_of(delivery(case, index) for index in group if index not in on_curves),
        head.static_head(case),
        head.high_point_rise(case),
        pipe.line(case),
    )
    try:
        point = duty.shared_line_point(curves, static, line, high_point=static + rise, other_flow=sum(rated))
    except OffCurve as cause:
        return more_curve(on_curves, cause, "with the pumps running together, ")
    flow, together = point.flow + sum(rated), f"{len(group)} pumps together"
    formula = "Where their curves, with flows added at each head, cross the system curve"
    case.step(f"Flow of {together}", formula, (flow, "gpm"), _CROSSING)
    if rated:
        parts = [Part("pumps on a curve", point.flow), Part("pumps at a rated flow", sum(rated))]
        case.total("How that flow is shared", "Their flows, summed", parts, "gpm")
    _read_curve(case, in_parallel(curves), point, "their combined curve")
    head.total_head(case, line, static, flow, f"with {together}")
    return DutyPoint(flow, point.head)
