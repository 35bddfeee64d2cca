"""The power that a pump draws from its motor."""

from itertools import pairwise

from .constants import GRAVITY, WATER_DENSITY
from .duty_point import DutyPoint
from .numerics import along
from .pump_curve import PumpCurve
from .ranges import OutOfRange, require_not_negative


def brake_power(flow: float, head: float, efficiency: float) -> float:
    """P = ρ g Q H / e, in watts, for an efficiency above 0 and up to 1.

    Source: ConnDOT Drainage Manual equation 12.8.

    >>> round(brake_power(0.01, 10, 0.8))
    1225
    """
    require_not_negative(flow, "the flow")
    require_not_negative(head, "the total head")
    if not 0 < efficiency <= 1:
        raise OutOfRange("the pump's efficiency must be above 0% and no more than 100%")
    return WATER_DENSITY * GRAVITY * flow * head / efficiency


def hardest_point(curve: PumpCurve, one_end: DutyPoint, other_end: DutyPoint) -> DutyPoint:
    """The point of greatest Q H, and so of greatest brake power, on a curve between two duty points.

    Q H is a parabola along each straight piece, so the greatest is at an end, a corner or a vertex.
    Range: one efficiency for the whole stretch. Source: ConnDOT Drainage Manual 12.6.2, steps 7 and 10.

    >>> hardest_point(PumpCurve.through([(0, 10), (4, 0)]), DutyPoint(1, 7.5), DutyPoint(3, 2.5))
    DutyPoint(flow=2.0, head=5.0)
    """
    inside = list(curve.points)
    for first, second in pairwise(curve.points):
        if first[0] < second[0] and first[1] > second[1]:
            slope = (second[1] - first[1]) / (second[0] - first[0])
            vertex = (first[0] - first[1] / slope) / 2
            if first[0] < vertex < second[0]:
                inside.append((vertex, along(first, second, vertex)))
    # Order along the curve: by flow, then down any repeated flow.
    start, end = sorted((flow, -head) for flow, head in (one_end, other_end))
    passed = [DutyPoint(flow, head) for flow, head in inside if start < (flow, -head) < end]
    return max([one_end, other_end, *passed], key=lambda point: point.flow * point.head)
