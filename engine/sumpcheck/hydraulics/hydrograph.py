"""Flow against time, on straight lines between points."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from .numerics import Point
from .ranges import OutOfRange, require_not_negative


@dataclass(frozen=True)
class Hydrograph:
    """Points of (time, flow). A time given twice is a sudden change of flow. Build one with `through`.

    >>> storm = Hydrograph.through([(0, 0), (600, 2), (1800, 0)])
    >>> storm.peak, storm.volume
    (2, 1800.0)
    """

    points: tuple[Point, ...]

    @classmethod
    def through(cls, points: Iterable[Point]) -> "Hydrograph":
        given = tuple(points)
        for time, flow in given:
            require_not_negative(time, "each time of a hydrograph")
            require_not_negative(flow, "each flow of a hydrograph")
        for row, (earlier, later) in enumerate(pairwise(given), start=2):
            if later[0] < earlier[0]:
                raise OutOfRange(f"the hydrograph's times go backwards at row {row}")
        if not given or given[0][0] == given[-1][0]:
            raise OutOfRange("a hydrograph needs flows at two different times at least")
        return cls(given)

    @property
    def peak(self) -> float:
        return max(flow for _, flow in self.points)

    @property
    def volume(self) -> float:
        return self.volume_above(0.0)

    def plus(self, steady_flow: float) -> "Hydrograph":
        """The same storm on top of a steady flow."""
        return Hydrograph(tuple((time, flow + steady_flow) for time, flow in self.points))

    def times(self, factor: float) -> "Hydrograph":
        return Hydrograph(tuple((time, flow * factor) for time, flow in self.points))

    def volume_above(self, rate: float) -> float:
        """The area of the hydrograph above a pumping rate: the first estimate of the storage needed.

        Source: ConnDOT Drainage Manual 12.6.2, step 2.

        >>> Hydrograph.through([(0, 0), (600, 2), (1800, 0)]).volume_above(1)
        450.0
        """
        require_not_negative(rate, "the pumping rate")
        total = 0.0
        for (start, flow1), (end, flow2) in pairwise(self.points):
            low, high = min(flow1, flow2) - rate, max(flow1, flow2) - rate
            if low >= 0:
                total += (end - start) * (low + high) / 2
            elif high > 0:
                total += (end - start) * high / (high - low) * high / 2
        return total
