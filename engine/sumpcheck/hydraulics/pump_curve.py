"""Pump curves: straight lines between the maker's points, never extended past them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from .numerics import Point, along, covers, interpolate
from .ranges import OutOfRange, require_not_negative

_NEXT_TO_NONE = 0.03  # of the greatest head


class OffCurve(OutOfRange):
    """The answer lies outside the points given, so more of the curve would settle it."""

    def __init__(self, *, high_flow: bool) -> None:
        end = "beyond the highest" if high_flow else "below the lowest"
        super().__init__(f"the pump would run {end} flow given on its curve")
        self.high_flow = high_flow


@dataclass(frozen=True)
class PumpCurve:
    """Points of (flow, head) by rising flow, then falling head. Build one with `through`.

    >>> curve = PumpCurve.through([(0.02, 4.0), (0.0, 10.0), (0.01, 8.0)])
    >>> curve.shutoff_head, curve.head_at(0.015)
    (10.0, 6.0)
    """

    points: tuple[Point, ...]

    @classmethod
    def through(cls, points: Iterable[Point], shutoff_head: float | None = None) -> "PumpCurve":
        """The curve through points in any order. `shutoff_head` is one more point, at no flow."""
        given = set(points)
        if shutoff_head is not None:
            given.add((0.0, shutoff_head))
        for flow, head in given:
            require_not_negative(flow, "each flow on a pump curve")
            require_not_negative(head, "each head on a pump curve")
        if len(given) < 2:
            raise OutOfRange("a pump curve needs at least two different points")
        return cls(tuple(sorted(given, key=lambda point: (point[0], -point[1]))))

    @property
    def shutoff_head(self) -> float | None:
        """The least head at which the pump delivers nothing, if the curve reaches no flow."""
        return min((head for flow, head in self.points if flow == 0), default=None)

    @property
    def is_whole(self) -> bool:
        """Whether it is given down to next to no head, so that there is no more of it to ask for."""
        return self.points[-1][1] <= _NEXT_TO_NONE * max(head for _, head in self.points)

    @property
    def only_rises(self) -> bool:
        """No pump's head grows with its flow all the way, though some rise a little before they fall."""
        heads = [head for _, head in self.points]
        return heads[-1] > heads[0] and heads == sorted(heads)

    def head_at(self, flow: float) -> float:
        """The head at a flow; the lowest, where the curve repeats that flow."""
        if not covers(self.points[0][0], self.points[-1][0], flow):
            raise OffCurve(high_flow=flow > self.points[-1][0])
        repeats = [head for at, head in self.points if at == flow]
        return min(repeats) if repeats else interpolate(self.points, flow)


def in_parallel(curves: Sequence[PumpCurve]) -> PumpCurve:
    """The curve of pumps that feed one line: at each head their flows add.

    Range: the heads that every curve covers; a pump adds nothing above its shut-off head.
    Source: ConnDOT Drainage Manual figure 12-22.

    >>> strong, weak = PumpCurve.through([(0, 10), (2, 0)]), PumpCurve.through([(0, 5), (1, 0)])
    >>> in_parallel([strong, weak]).points
    ((0.0, 10), (1.0, 5), (3.0, 0))
    """
    if len(set(curves)) == 1:
        return PumpCurve(tuple((flow * len(curves), head) for flow, head in curves[0].points))
    falling = [_without_humps(curve.points) for curve in curves]
    heads = sorted({head for points in falling for _, head in points}, reverse=True)
    lowest = max(points[-1][1] for points in falling)
    highest = min((points[0][1] for points in falling if points[0][0] > 0), default=heads[0])
    if lowest > highest:
        raise OffCurve(high_flow=True)
    combined: list[Point] = []
    for head in heads:
        if lowest <= head <= highest:
            least, most = zip(*(_flows_at(points, head) for points in falling), strict=True)
            combined += [(float(sum(least)), head), (float(sum(most)), head)]
    if len(set(combined)) < 2:
        raise OffCurve(high_flow=True)
    return PumpCurve(tuple(sorted(set(combined), key=lambda point: (point[0], -point[1]))))


def _without_humps(points: Sequence[Point]) -> list[Point]:
    """The curve cut level wherever it rises: a pump starting from rest cannot climb a hump."""
    falling = [points[0]]
    for (flow1, head1), (flow2, head2) in pairwise(points):
        ceiling = falling[-1][1]
        if head2 < ceiling < head1:
            falling.append((along((head1, flow1), (head2, flow2), ceiling), ceiling))
        falling.append((flow2, min(head2, ceiling)))
    return falling


def _flows_at(falling: Sequence[Point], head: float) -> tuple[float, float]:
    """The least and greatest flow at a head; they differ on a level stretch of the curve."""
    if head > falling[0][1]:
        return 0.0, 0.0
    flows = [flow for flow, at in falling if at == head]
    if not flows:
        flows = [interpolate([(at, flow) for flow, at in reversed(falling)], head)]
    return min(flows), max(flows)
