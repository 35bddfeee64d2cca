"""Where each pump runs on its curve, alone and with the others."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from sumpcheck.calculation import head, lift, line, pipe, rating, sequence
from sumpcheck.calculation.case import (
    AS_FILED,
    DRAINAGE_MANUAL,
    Case,
    all_of,
    figure,
    known,
    need,
    stated_points,
)
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import pump_name, pumps
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount, YesNo
from sumpcheck.hydraulics import duty_point as duty
from sumpcheck.hydraulics import friction
from sumpcheck.hydraulics.duty_point import DutyPoint
from sumpcheck.hydraulics.pump_curve import OffCurve, PumpCurve
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.prose import as_sentence
from sumpcheck.units import compare, kinds
from sumpcheck.unknown import Unknown, joined, lacking, least_of

CROSSING = f"{DRAINAGE_MANUAL} 12.6.2, step 9"
_RUN_OUT = "the pump runs off the end of its curve, as the line holds too little head against it"
_RISING = "the head on the pump curve rises with the flow all the way, which no pump's does"

_FLOW = Amount("operating flow", kind=kinds.FLOW)
_HEAD = Amount("operating head", kind=kinds.LENGTH)
_VELOCITY = Amount("velocity in the discharge pipe", kind=kinds.VELOCITY)


@figure
def _filed_curve(case: Case, index: int) -> PumpCurve | Unknown:
    pump, path = pumps(case)[index], f"pumps[{index}].curve"
    points = stated_points(pump.curve, path, "flow", "head")
    try:
        return PumpCurve.through(points, pump.shutoff_head)
    except OutOfRange as cause:
        return lacking(path, as_sentence(cause))


@value(YesNo("curve only rises"), of_pump=True)
@figure
def curve_only_rises(case: Case, index: int) -> bool:
    return not case.basis.as_format_1 and known(_filed_curve(case, index)).only_rises


@value(Amount("greatest rise along the curve", kind=kinds.PERCENT), of_pump=True)
@figure
def curve_rise(case: Case, index: int) -> float:
    """How far its head climbs over any earlier point's, as a share of the higher."""
    heads = [head for _, head in known(_filed_curve(case, index)).points]
    return max(
        (head - lowest) / head if head else 0.0
        for head, lowest in zip(heads, accumulate(heads, min), strict=True)
    )


@value(YesNo("one point of the curve stands apart"), of_pump=True)
@figure
def curve_has_stray_point(case: Case, index: int) -> bool:
    """A notch, or one step that is most of the curve: what a slip in one figure leaves."""
    flows, heads = zip(*known(_filed_curve(case, index)).points, strict=True)
    notched = any(b < 0.9 * min(a, c) for a, b, c in zip(heads, heads[1:], heads[2:], strict=False))
    stretched = flows[-1] - flows[-2] > 0.8 * (flows[-1] - flows[0]) or heads[1] < 0.25 * heads[0]
    return notched or (len(flows) > 3 and stretched)


def curve(case: Case, index: int) -> PumpCurve | Unknown:
    return (
        lacking(None, as_sentence(_RISING))
        if curve_only_rises(case, index) is True
        else _filed_curve(case, index)
    )


@value(Amount("head on the curve at the rated flow", kind=kinds.LENGTH), of_pump=True)
@figure
def curve_head_at_rated_flow(case: Case, index: int) -> float:
    given, (flow, _) = need(curve(case, index), rating.rated_point(case, index))
    # Past its end, a curve gives no more than its last head.
    return given.head_at(min(flow, given.points[-1][0]))


def off_curve(case: Case, indices: Sequence[int], cause: OffCurve, when: str = "") -> Unknown:
    """More of a curve is asked for, unless there is no more of it."""
    short = [it for it in indices if not (cause.high_flow and known(curve(case, it)).is_whole)]
    if not short:
        return lacking(None, as_sentence(when + _RUN_OUT))
    reason = f"{as_sentence(f'{when}{cause}')} More of the curve is needed."
    return joined(*(lacking(f"pumps[{index}].curve", reason) for index in short))


@value(YesNo("pump runs off the end of its curve"), of_pump=True)
@figure
def runs_out(case: Case, index: int) -> bool:
    point = duty_point(case, index, Way.PUMPED)
    return (isinstance(point, Unknown) and as_sentence(_RUN_OUT) in point.reasons) or not known(point)


def _height(case: Case, way: Way) -> float | None:
    """What the pump must overcome to move any water, or the least that it can be."""
    if way is Way.LEAST:
        return least_of(lift.head_to_reach(case))
    static, rises = lift.static_head(case), (lift.high_point_rise(case), lift.pressure(case))
    return None if isinstance(static, Unknown) else static + max(least_of(it) or 0.0 for it in rises)


@figure
def _blocked(case: Case, index: int, way: Way) -> DutyPoint | None:
    """No flow, if the pump is known not to reach the discharge. That takes nothing from the pipe."""
    pump = pumps(case)[index]
    heads = [pump.shutoff_head, *(row.head for row in pump.curve or () if row.flow == 0)]
    shutoff = min((it for it in heads if it is not None), default=None)
    if shutoff is None or curve_only_rises(case, index) is True:
        return None
    if (height := _height(case, way)) is None or compare(height, shutoff) < 0:
        return None
    terms = {"shut-off head": (shutoff, "ft"), "height to reach": (height, "ft")}
    name = pump_name(case, index)
    case.step(_title(name, way), "None: it cannot lift the water so high", (0.0, "gpm"), **terms)
    case.write(
        as_sentence(f"{name} cannot lift the water to the top of the discharge pipe, and delivers nothing")
    )
    return DutyPoint(0.0, shutoff)


def _title(name: str, way: Way) -> str:
    return f"Operating flow of {name}" if way is Way.LEAST else f"Flow of {name} {way.value}"


def _plainly(case: Case, way: Way) -> Way:
    """A line with one condition is worked once."""
    return Way.LEAST if way is Way.PUMPED and line.has_one_condition(case) else way


def duty_point(case: Case, index: int, way: Way = Way.LEAST) -> DutyPoint | Unknown:
    return worked_point(case, index, _plainly(case, way))


@figure
def worked_point(case: Case, index: int, way: Way) -> DutyPoint | Unknown:
    if (blocked := _blocked(case, index, way)) is not None:
        return blocked
    name = pump_name(case, index)
    if (first := _twin(case, index)) != index and isinstance(
        same := worked_point(case, first, way), DutyPoint
    ):
        formula = f"The same as that of {pump_name(case, first)}, which has the same curve"
        case.step(_title(name, way), formula, (same.flow, "gpm"))
        return same
    pump, static, rise, built = need(
        curve(case, index), lift.static_head(case), lift.high_point_rise(case), line.built(case, way)
    )
    try:
        point = duty.operating_point(pump, static, built.line, high_point=static + rise)
    except OffCurve as cause:
        return off_curve(case, [index], cause)
    formula, note = (
        "Where its curve crosses the system curve",
        "Found by trial. The two heads below agree at this flow.",
    )
    case.step(_title(name, way), formula, (point.flow, "gpm"), CROSSING, note)
    read_curve(case, pump, point, name)
    head.total_head(case, built, static, point.flow, _at(case, index) if way is Way.LEAST else "at that flow")
    return point


def _twin(case: Case, index: int) -> int:
    """The first pump that has this pump's curve, which may be itself."""
    curves = [(pump.curve, pump.shutoff_head) for pump in pumps(case)[: index + 1]]
    return curves.index(curves[index])


def _at(case: Case, index: int) -> str:
    return "at the operating flow" + (f" of {pump_name(case, index)}" if len(pumps(case)) > 1 else "")


def read_curve(case: Case, pump: PumpCurve, point: DutyPoint, name: str) -> None:
    title, result = f"Head of {name} at that flow", (point.head, "ft")
    for (flow1, head1), (flow2, head2) in pairwise(pump.points):
        if compare(flow1, point.flow) < 0 < compare(flow2, point.flow):
            flows = {"Q": (point.flow, "gpm"), "Q1": (flow1, "gpm"), "Q2": (flow2, "gpm")}
            formula, source = "H = H1 + (H2 − H1) × (Q − Q1) / (Q2 − Q1)", "The maker's curve"
            case.step(title, formula, result, source, H1=(head1, "ft"), H2=(head2, "ft"), **flows)
            return
    case.step(title, "At a point of the maker's curve", result)


@value(_FLOW, name="operating_flow", of_pump=True)
@figure
def pump_flow(case: Case, index: int) -> float | Unknown:
    point = duty_point(case, index)
    if not isinstance(point, Unknown):
        return point.flow
    return point.at_least(least_of(rating.proven_flow(case, index))) if _lacks_curve(case, index) else point


@value(_HEAD, name="operating_head", of_pump=True)
@figure
def pump_head(case: Case, index: int) -> float:
    return known(duty_point(case, index)).head


@value(_VELOCITY, name="discharge_velocity", of_pump=True, by_run=True)
@figure
def pump_velocity(case: Case, index: int, run: int | None = None) -> float | Unknown:
    """In one run, or else in the slowest."""
    among = pipe.piped(case) if run is None else [run]
    flow, bores = pump_flow(case, index), all_of(pipe.bore(case, at) for at in among)
    if isinstance(bores, Unknown):
        return joined(flow, bores)
    if isinstance(flow, Unknown):
        return flow.at_least(flow.least and friction.velocity(flow.least, max(bores)))
    return head.run_velocity(case, flow, among[bores.index(max(bores))], _at(case, index))


def _lacks_curve(case: Case, index: int) -> bool:
    return isinstance(_filed_curve(case, index), Unknown)


def runs_at_rated_flow(case: Case, index: int) -> bool:
    """Where there is no curve, or no line to cross it with."""
    if isinstance(rating.rated_point(case, index), Unknown):
        return False
    if case.basis.as_format_1:
        return pumps(case)[index].curve is None
    return _lacks_curve(case, index) or isinstance(all_of((lift.static_head(case), line.line(case))), Unknown)


@figure
def _rated_flow(case: Case, index: int) -> float:
    name, (flow, _) = pump_name(case, index), known(rating.rated_point(case, index))
    lack = "curve" if _lacks_curve(case, index) else "operating point"
    case.write(f"With no {lack} for {name}, its rated flow is used for cycling and routing.")
    return case.step(f"Rated flow of {name}", AS_FILED, (flow, "gpm"))


@value(Amount("flow delivered", kind=kinds.FLOW), of_pump=True)
@figure
def delivery(case: Case, index: int) -> float | Unknown:
    """The operating flow; failing that the rated flow, unless the line needs more than the rated head."""
    if not runs_at_rated_flow(case, index) or _blocked(case, index, Way.LEAST) is not None:
        return pump_flow(case, index)
    if short := rating.shortfall(case, index):
        return lacking(f"pumps[{index}].curve", short).at_least(least_of(pump_flow(case, index)))
    return _rated_flow(case, index)


@value(Amount("flow while it runs", kind=kinds.FLOW), of_pump=True)
@figure
def cycling_flow(case: Case, index: int) -> float | Unknown:
    """A pump empties its pit soonest with nothing but the outlet's pressure against it."""
    point = duty_point(case, index, Way.PUMPED)
    if not isinstance(point, Unknown):
        return point.flow
    unrated = isinstance(rating.rated_point(case, index), Unknown)
    return (
        point
        if unrated or (case.basis.as_format_1 and pumps(case)[index].curve)
        else _rated_flow(case, index)
    )


def indices(case: Case) -> range:
    """The entries of `pumps`. With none, the line is asked for along with them."""
    found = sequence.entries(case)
    if isinstance(found, Unknown):
        need(found, lift.static_head(case), line.line(case))
    return known(found)


@figure
def weakest(case: Case) -> int:
    for index in indices(case):
        if _blocked(case, index, Way.LEAST) is not None:
            return index  # whatever the others deliver
    flows = known(all_of(pump_flow(case, index) for index in indices(case)))
    parts = [Part(pump_name(case, index), flow) for index, flow in enumerate(flows)]
    return flows.index(case.pick("Operating flow of the weakest pump", min, parts, "gpm"))


def _least_among(index: Unknown, figures: list[float | Unknown]) -> Unknown:
    bounds = [least_of(it) for it in figures]
    return index.at_least(None if None in bounds else min(filter(None, bounds), default=None))


@value(_FLOW, Topic.DUTY, published=True)
@figure
def operating_flow(case: Case) -> float | Unknown:
    if isinstance(index := weakest(case), Unknown):
        return _least_among(index, [pump_flow(case, it) for it in range(len(pumps(case)))])
    return pump_flow(case, index)


@value(_HEAD, Topic.DUTY, published=True)
@figure
def operating_head(case: Case) -> float | Unknown:
    return pump_head(case, known(weakest(case)))


@value(_VELOCITY, Topic.DUTY, published=True, by_run=True)
@figure
def discharge_velocity(case: Case, run: int | None = None) -> float | Unknown:
    if isinstance(index := weakest(case), Unknown):
        return _least_among(index, [pump_velocity(case, it, run) for it in range(len(pumps(case)))])
    return pump_velocity(case, index, run)


def shares_line(case: Case, group: tuple[int, ...]) -> bool:
    on_curves = len(group) > 1 and any(pumps(case)[index].curve for index in group)
    return on_curves and not case.system.discharge.separate_lines


@figure
def flow_together(case: Case, group: tuple[int, ...], way: Way) -> float:
    if shares_line(case, group) and not all(runs_at_rated_flow(case, index) for index in group):
        return known(shared_point(case, group, way)).flow
    each, alone = dict.fromkeys(group), delivery if way is Way.LEAST else cycling_flow
    flows = known(all_of(alone(case, index) for index in each))
    parts = [
        Part(pump_name(case, index), it, group.count(index)) for index, it in zip(each, flows, strict=True)
    ]
    return (
        case.total("Flow of the pumps that start", "Their flows, summed", parts, "gpm")
        if group[1:]
        else flows[0]
    )


def shared_point(case: Case, group: tuple[int, ...], way: Way) -> DutyPoint | Unknown:
    """The total flow and common head of pumps that feed one line."""
    return _shared_point(case, group, _plainly(case, way))


@figure
def _shared_point(case: Case, group: tuple[int, ...], way: Way) -> DutyPoint | Unknown:
    on_curves = [index for index in group if not runs_at_rated_flow(case, index)]
    curves, rated, static, rise, built = need(
        all_of(curve(case, index) for index in on_curves),
        all_of(delivery(case, index) for index in group if index not in on_curves),
        lift.static_head(case),
        lift.high_point_rise(case),
        line.built(case, way),
    )
    if not curves:
        raise OutOfRange("there is no pump curve to cross the system curve")
    try:
        combined, rest = duty.together(curves, built.line, sum(rated))
        point = duty.operating_point(combined, static, rest, high_point=static + rise)
    except OffCurve as cause:
        return off_curve(case, on_curves, cause, "with the pumps running together, ")
    flow, together = point.flow + sum(rated), f"{len(group)} pumps together"
    formula = "Where their curves, with flows added at each head, cross the system curve"
    note = (
        "Each curve is first lowered by the loss in its own branch."
        if rest.branch != built.line.branch
        else ""
    )
    case.step(f"Flow of {together}", formula, (flow, "gpm"), CROSSING, note)
    if rated:
        parts = [Part("pumps on a curve", point.flow), Part("pumps at a rated flow", sum(rated))]
        case.total("How that flow is shared", "Their flows, summed", parts, "gpm")
    read_curve(case, combined, point, "their combined curve")
    head.total_head(
        case, built._replace(line=rest), static, flow, f"with {together}", point.flow / len(curves)
    )
    return DutyPoint(flow, point.head)


@value(Amount("head that the pumps make together", kind=kinds.LENGTH), of_pump=True)
@figure
def head_together(case: Case, index: int) -> float | Unknown:
    """The greatest that the pump meets on a line that it shares."""
    groups = [it for it in sequence.running_groups(case) if index in it and shares_line(case, it)]
    heads = [point.head for point in known(all_of(shared_point(case, it, Way.LEAST) for it in groups))]
    return max(heads) if heads else pump_head(case, index)


@value(Amount("head at which it delivers nothing", kind=kinds.LENGTH), of_pump=True)
@figure
def shut_off(case: Case, index: int) -> float | Unknown:
    found = pumps(case)[index].shutoff_head or known(curve(case, index)).shutoff_head
    return lacking(f"pumps[{index}].shutoff_head") if found is None else found
