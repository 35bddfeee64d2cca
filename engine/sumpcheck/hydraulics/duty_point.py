"""Where pumps run: the crossing of the pump curve and the system curve."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .friction import off_the_table
from .numerics import ROUNDING, Point, along, find_root
from .pipeline import Pipeline
from .pump_curve import OffCurve, PumpCurve, in_parallel
from .ranges import OutOfRange
from .reaches import Line, Reach

_PIECES = 12  # to each stretch of a curve from which a branch's loss is taken


class DutyPoint(NamedTuple):
    flow: float
    head: float


def operating_point(
    curve: PumpCurve, static_head: float, line: Line | Pipeline, *, high_point: float | None = None
) -> DutyPoint:
    """The least flow at which the pump's head equals static head plus the line's losses.

    `high_point` is the height over the water that the pump must reach to fill the line. A lift or high point
    at or above the shut-off head gives no flow, at the shut-off head.
    Range: the curve's points; a crossing outside them raises `OffCurve`.
    Source: ConnDOT Drainage Manual 12.6.2, step 9.

    >>> from .pipeline import HazenWilliams
    >>> curve, line = PumpCurve.through([(0, 12), (0.02, 2)]), Pipeline(0.1, 100, HazenWilliams(130))
    >>> [round(figure, 3) for figure in operating_point(curve, 5.094, line)]
    [0.01, 7.0]
    >>> operating_point(curve, 13, line)
    DutyPoint(flow=0.0, head=12)
    """
    line = Line.of(line)
    height = static_head + line.rise
    if not reaches(curve, height if high_point is None else max(height, high_point)):
        return DutyPoint(0.0, curve.shutoff_head or 0.0)

    def needed(flow: float) -> float:
        return static_head + line.loss(flow)

    least, most = line.flow_range
    points = _between(curve.points, least, most)
    flow, head = points[0]
    spare = head - needed(flow)
    if abs(spare) <= ROUNDING * head or (flow == 0 and spare < 0):
        return DutyPoint(flow, head)
    if spare < 0:
        raise off_the_table(least, above=False) if least > curve.points[0][0] else OffCurve(high_flow=False)
    for first, second in pairwise(points):
        if second[1] - needed(second[0]) <= ROUNDING * second[1]:
            flow = find_root(lambda at: along(first, second, at) - needed(at), first[0], second[0])  # noqa: B023
            return DutyPoint(flow, needed(flow))
    raise off_the_table(most, above=True) if most < curve.points[-1][0] else OffCurve(high_flow=True)


def reaches(curve: PumpCurve, height: float) -> bool:
    """Whether a pump starting from rest can raise water this high. Unknown raises `OffCurve`."""
    shutoff = curve.shutoff_head
    if shutoff is not None:
        return height < shutoff * (1 - ROUNDING)
    if height > curve.points[0][1] * (1 + ROUNDING):
        raise OffCurve(high_flow=False)
    return True


def shared_line_point(
    curves: Sequence[PumpCurve],
    static_head: float,
    line: Line | Pipeline,
    *,
    high_point: float | None = None,
    other_flow: float = 0.0,
) -> DutyPoint:
    """The total flow and common head of pumps running together into one line.

    `other_flow` is a fixed flow that joins them. Where unlike pumps have branches, the head is that left
    where the branches meet.

    >>> from .pipeline import HazenWilliams
    >>> curve, line = PumpCurve.through([(0, 12), (0.01, 2)]), Pipeline(0.1, 100, HazenWilliams(130))
    >>> round(shared_line_point([curve, curve], 5.094, line).flow, 4)
    0.01
    """
    if not curves:
        raise OutOfRange("there is no pump to run")
    combined, line = together(curves, Line.of(line), other_flow)
    return operating_point(combined, static_head, line, high_point=high_point)


def together(curves: Sequence[PumpCurve], line: Line, other_flow: float = 0.0) -> tuple[PumpCurve, Line]:
    """One curve for pumps that run together, and the line that is left for it to cross."""
    if line.branch and len(set(curves)) > 1:
        curves, line = [past_branch(curve, line) for curve in curves], line.without_branch()
    return in_parallel(curves), line.shared_by(len(curves), other_flow)


@lru_cache(maxsize=64)
def past_branch(curve: PumpCurve, line: Line) -> PumpCurve:
    """A pump's curve less the loss in its own branch. Source: ConnDOT Drainage Manual figure 12-22."""
    least, most = Line((Reach(0.0, ()),), line.branch).flow_range
    points = [curve.points[0]]
    for first, second in pairwise(curve.points):
        for step in range(1, _PIECES + 1):
            flow, head = (a + (b - a) * step / _PIECES for a, b in zip(first, second, strict=True))
            points.append((flow, head))
    known = [(flow, head) for flow, head in points if not flow or least <= flow <= most]
    if len(known) < 2:
        raise off_the_table(most, above=True) if points[-1][0] > most else off_the_table(least, above=False)
    return PumpCurve(tuple((flow, head - line.branch_loss(flow)) for flow, head in known))


def separate_lines_flow(
    curves: Sequence[PumpCurve], static_head: float, line: Line | Pipeline, *, high_point: float | None = None
) -> float:
    """The total flow of pumps that each have a line like `line` to themselves.

    >>> from .pipeline import HazenWilliams
    >>> curve, line = PumpCurve.through([(0, 12), (0.02, 2)]), Pipeline(0.1, 100, HazenWilliams(130))
    >>> round(separate_lines_flow([curve, curve], 5.094, line), 4)
    0.02
    """
    each = Counter(curves).items()
    return sum(
        count * operating_point(it, static_head, line, high_point=high_point).flow for it, count in each
    )


def _between(points: Sequence[Point], least: float, most: float) -> Sequence[Point]:
    """The part of a curve at whose flows the line's loss is known."""
    if least <= points[0][0] and points[-1][0] <= most:
        return points
    kept = [point for point in points if least <= point[0] <= most]
    for first, second in pairwise(points):
        kept += [(end, along(first, second, end)) for end in (least, most) if first[0] < end < second[0]]
    if not kept:
        raise off_the_table(most, above=True) if points[0][0] > most else off_the_table(least, above=False)
    return sorted(kept, key=lambda point: (point[0], -point[1]))
