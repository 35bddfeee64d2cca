"""What a rated point proves: at least that flow, wherever the line needs no more than that head."""

from sumpcheck.calculation import head, lift, line
from sumpcheck.calculation.case import Case, figure, known, need
from sumpcheck.calculation.declaration import value
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import pump_name, pumps
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.numerics import find_root
from sumpcheck.prose import as_sentence
from sumpcheck.units import compare, kinds, show
from sumpcheck.unknown import Unknown, lacking


@figure
def rated_point(case: Case, index: int) -> tuple[float, float | None] | Unknown:
    """A flow, and its head if that is given. A curve of one point is such a rating."""
    pump = pumps(case)[index]
    point = pump.curve[0] if pump.curve and not pump.curve[1:] and not case.basis.as_format_1 else None
    flow = pump.rated_flow
    if flow is not None and pump.rated_head is not None:
        return flow, pump.rated_head
    if point and point.flow and (flow is None or not compare(flow, point.flow)):
        return point.flow, point.head
    return lacking(f"pumps[{index}].curve") if flow is None else (flow, None)


@value(
    Amount("head that the line needs at the rated flow", kind=kinds.LENGTH), name="head_needed", of_pump=True
)
@figure
def _head_needed(case: Case, index: int) -> float | Unknown:
    flow, rated = known(rated_point(case, index))
    if rated is None:
        return lacking(f"pumps[{index}].rated_head")
    static, built = need(lift.static_head(case), line.built(case, Way.LEAST))
    return head.total_head(case, built, static, flow, f"at the rated flow of {pump_name(case, index)}")


@figure
def proven_flow(case: Case, index: int) -> float | Unknown:
    needed, (flow, rated) = need(_head_needed(case, index), rated_point(case, index))
    static, whole = need(lift.static_head(case), line.line(case))
    assert rated is not None
    terms = {"rated flow": (flow, "gpm"), "rated head": (rated, "ft")}
    if compare(needed, rated) > 0:
        least = whole.flow_range[0]
        if static + whole.loss(least) >= rated:
            return lacking(f"pumps[{index}].curve")
        flow = find_root(lambda at: static + whole.loss(at) - rated, least, flow)
    formula = "Its rated flow, or less if the line needs the rated head sooner"
    return case.step(f"Least flow of {pump_name(case, index)}", formula, (flow, "gpm"), **terms)


def shortfall(case: Case, index: int) -> str | None:
    """Why the rated flow cannot be counted on, where the line is known to need more than the rated head."""
    (flow, rated), needed = known(rated_point(case, index)), _head_needed(case, index)
    if rated is None or isinstance(needed, Unknown) or compare(needed, rated) <= 0:
        return None
    heads = show(rated, "ft", beside=[needed]), show(needed, "ft", beside=[rated])
    return as_sentence(
        f"{pump_name(case, index)} is rated for {show(flow, 'gpm')} at {heads[0]}, and the line needs "
        f"{heads[1]} at that flow"
    )
