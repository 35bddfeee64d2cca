"""A discharge line as it is built: a branch for each pump, then the runs that the pumps share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from .pipeline import Pipeline


class Reach(NamedTuple):
    """A place that the water must get to, `rise` above the outlet, and the shared pipes on the way there."""

    rise: float
    pipes: tuple[Pipeline, ...]

    def loss(self, flow: float) -> float:
        head = self.rise
        for pipe in self.pipes:
            head += pipe.loss(flow)
        return head


@dataclass(frozen=True)
class Line:
    """`pumps` divide the flow evenly among their branches. `other_flow` joins them in the shared pipes.

    No siphon is taken to prime, so the place that needs the most head governs.

    >>> from .pipeline import HazenWilliams
    >>> pipe = Pipeline(bore=0.1, length=100, friction=HazenWilliams(130))
    >>> line = Line((Reach(0, (pipe, pipe)), Reach(1, (pipe,))))
    >>> line.loss(0), round(line.loss(0.01), 2)
    (1.0, 3.81)
    """

    reaches: tuple[Reach, ...]
    branch: tuple[Pipeline, ...] = ()
    pumps: int = 1
    other_flow: float = 0.0

    @classmethod
    def of(cls, line: "Line | Pipeline") -> "Line":
        return line if isinstance(line, Line) else cls((Reach(0.0, (line,)),))

    def shared_by(self, pumps: int, other_flow: float = 0.0) -> "Line":
        return Line(self.reaches, self.branch, pumps, other_flow)

    def without_branch(self) -> "Line":
        return replace(self, branch=())

    def loss(self, flow: float) -> float:
        """The head needed beyond the lift to the outlet."""
        shared = flow + self.other_flow
        most = (
            max([it.loss(shared) for it in self.reaches])
            if self.reaches[1:]
            else self.reaches[0].loss(shared)
        )
        return most + self.branch_loss(flow / self.pumps) if self.branch else most

    def branch_loss(self, flow: float) -> float:
        return sum([pipe.loss(flow) for pipe in self.branch])

    @property
    def rise(self) -> float:
        """How far above the outlet the water must go before any flows."""
        return max([reach.rise for reach in self.reaches])

    @property
    def flow_range(self) -> tuple[float, float]:
        """The least and greatest flow of the pumps at which the loss is known."""
        least, most = _common_range([pipe for reach in self.reaches for pipe in reach.pipes])
        own_least, own_most = _common_range(self.branch)
        return (
            max(least - self.other_flow, own_least * self.pumps),
            min(most - self.other_flow, own_most * self.pumps),
        )


def _common_range(pipes: Sequence[Pipeline]) -> tuple[float, float]:
    least, most = 0.0, math.inf
    for pipe in pipes:
        low, high = pipe.flow_range
        least, most = max(least, low), min(most, high)
    return least, most
