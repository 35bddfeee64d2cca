"""A discharge line: its losses at any flow, by whichever friction method is in force."""

import math
from dataclasses import dataclass

from . import friction
from .numerics import Point


@dataclass(frozen=True)
class HazenWilliams:
    c: float

    def loss(self, flow: float, bore: float, length: float) -> float:
        return friction.hazen_williams_loss(flow, bore, length, self.c)


@dataclass(frozen=True)
class Darcy:
    roughness: float

    def loss(self, flow: float, bore: float, length: float) -> float:
        return friction.darcy_loss(flow, bore, length, self.roughness)


@dataclass(frozen=True)
class Manning:
    n: float

    def loss(self, flow: float, bore: float, length: float) -> float:
        return friction.manning_loss(flow, bore, length, self.n)


@dataclass(frozen=True)
class Tabulated:
    rows: tuple[Point, ...]  # (flow, loss per unit length), in order of flow

    def loss(self, flow: float, bore: float, length: float) -> float:
        return friction.tabulated_loss(flow, length, self.rows)


Friction = HazenWilliams | Darcy | Manning | Tabulated


@dataclass(frozen=True)
class Pipeline:
    """A pressure line. `length` includes fittings counted as lengths; `k` sums those counted by K factor.

    >>> line = Pipeline(bore=0.1, length=100, friction=HazenWilliams(130), k=2.5)
    >>> round(line.loss(0.01), 2)
    2.11
    """

    bore: float
    length: float
    friction: Friction
    k: float = 0.0
    counts_velocity_head: bool = False

    def friction_loss(self, flow: float) -> float:
        return self.friction.loss(flow, self.bore, self.length)

    def fitting_loss(self, flow: float) -> float:
        return friction.minor_loss(flow, self.bore, self.k)

    def velocity_head(self, flow: float) -> float:
        return friction.minor_loss(flow, self.bore, 1.0) if self.counts_velocity_head else 0.0

    def loss(self, flow: float) -> float:
        """Total dynamic head less static head: Hf + Hp + Hv (ConnDOT Drainage Manual 12.6.2, step 8)."""
        k = self.k + self.counts_velocity_head
        return self.friction.loss(flow, self.bore, self.length) + friction.minor_loss(flow, self.bore, k)

    @property
    def flow_range(self) -> tuple[float, float]:
        """The least and greatest flow at which the loss is known."""
        if isinstance(self.friction, Tabulated) and self.friction.rows:
            return self.friction.rows[0][0], self.friction.rows[-1][0]
        return 0.0, math.inf
