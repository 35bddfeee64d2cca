"""A pump station: the pit, the pumps with their levels, and what they deliver at any water level."""

from dataclasses import dataclass
from functools import lru_cache

from .duty_point import separate_lines_flow, shared_line_point
from .pipeline import Pipeline
from .pump_curve import PumpCurve
from .ranges import OutOfRange, require_not_negative
from .reaches import Line
from .storage import Storage


@dataclass(frozen=True)
class Pump:
    """One pump: the elevations at which it starts and stops, and its curve or a rated flow."""

    start: float
    stop: float
    delivery: PumpCurve | float


@dataclass(frozen=True)
class Discharge:
    """Where pumps on a curve deliver to. Unless `shared`, each has a line like `line` to itself."""

    elevation: float
    line: Line | Pipeline
    shared: bool = True
    high_point: float | None = None  # an elevation


@dataclass(frozen=True)
class Station:
    """Without a `rim` the walls are taken to rise as far as the water does.

    >>> station = Station(Storage(1.0, 0.0), (Pump(1.0, 0.2, 0.25), Pump(1.5, 0.2, 0.5)))
    >>> station.outflow((True, True), 1.6)
    0.75
    """

    storage: Storage
    pumps: tuple[Pump, ...]
    discharge: Discharge | None = None
    rim: float | None = None

    def __post_init__(self) -> None:
        if not self.pumps:
            raise OutOfRange("there is no pump to run")
        for pump in self.pumps:
            if not pump.stop < pump.start:
                raise OutOfRange("each pump's start level must be above its stop level")
            if pump.stop < self.storage.bottom:
                raise OutOfRange("a pump's stop level is below the bottom of the pit")
            if not isinstance(pump.delivery, PumpCurve):
                require_not_negative(pump.delivery, "a pump's rated flow")
            elif self.discharge is None:
                raise OutOfRange("a pump on a curve needs a discharge line")
        if self.rim is not None and self.rim <= min(pump.stop for pump in self.pumps):
            raise OutOfRange("the rim must be above the level at which the pumps stop")

    def outflow(self, running: tuple[bool, ...], level: float) -> float:
        """The flow of the running pumps, lifting from the water at `level`."""
        deliveries = tuple([pump.delivery for pump, on in zip(self.pumps, running, strict=True) if on])
        return _outflow(deliveries, self.discharge, level)


# Trials of a pit or its floats ask for the same flows again.
@lru_cache(maxsize=8192)
def _outflow(deliveries: tuple[PumpCurve | float, ...], discharge: Discharge | None, level: float) -> float:
    curves = [each for each in deliveries if isinstance(each, PumpCurve)]
    rated = sum((each for each in deliveries if not isinstance(each, PumpCurve)), 0.0)
    if not curves or discharge is None:
        return rated
    lift, line = discharge.elevation - level, discharge.line
    high_point = None if discharge.high_point is None else discharge.high_point - level
    if discharge.shared:
        return rated + shared_line_point(curves, lift, line, high_point=high_point, other_flow=rated).flow
    return rated + separate_lines_flow(curves, lift, line, high_point=high_point)
