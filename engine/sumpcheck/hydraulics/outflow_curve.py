"""A station's outflow as straight lines against stored volume, which routing can integrate exactly."""

from bisect import bisect_left, bisect_right
from functools import cache
from typing import NamedTuple

from .ranges import OutOfRange
from .station import Station

_TOLERANCE = 2e-4  # of the flow: how far a straight line may stray from the true outflow
_FINEST = 1e-6  # m: a jump in the outflow, or the end of a pump curve, is placed this closely
_MOST_HALVINGS = 48


class Band(NamedTuple):
    """A range of stored volume, with no switch inside it, over which the outflow is a straight line."""

    low: float
    high: float
    outflow_at_low: float
    gain: float  # outflow per unit of volume
    problem: OutOfRange | None = None  # why the outflow is unknown here


class Rating:
    """Bands are worked out only for the pumps that do run together, at levels that the water reaches."""

    def __init__(self, station: Station, lowest: float, highest: float) -> None:
        self._station = station
        switches = {level for pump in station.pumps for level in (pump.start, pump.stop)}
        self._levels = sorted({lowest, highest} | {each for each in switches if lowest < each < highest})
        self._volumes = [station.storage.volume_at(level) for level in self._levels]
        self._bands: dict[tuple[tuple[bool, ...], int], tuple[list[float], list[Band]]] = {}

    def band(self, running: tuple[bool, ...], volume: float, *, upward: bool) -> Band:
        """The band that holds `volume`; at an edge, the one above or below it."""
        find = bisect_right if upward else bisect_left
        stage = find(self._volumes, volume, 1, len(self._volumes) - 1) - 1
        if (running, stage) not in self._bands:
            bands = self._divide(running, self._levels[stage], self._levels[stage + 1])
            self._bands[running, stage] = [band.low for band in bands], bands
        lows, bands = self._bands[running, stage]
        return bands[find(lows, volume, 1) - 1]

    def _divide(self, running: tuple[bool, ...], lowest: float, highest: float) -> list[Band]:
        @cache
        def sample(level: float) -> tuple[float, float | OutOfRange]:
            volume = self._station.storage.volume_at(level)
            try:
                return volume, self._station.outflow(running, level)
            except OutOfRange as problem:
                return volume, problem

        def divide(lower: float, upper: float, halvings: int) -> list[Band]:
            middle = (lower + upper) / 2
            band = _band_between(sample(lower), sample(upper))
            probes = (lower, upper, middle, (lower + middle) / 2, (middle + upper) / 2)
            finest = upper - lower <= _FINEST or halvings == _MOST_HALVINGS
            if finest or all(_fits(band, *sample(level)) for level in probes):
                return [band]
            return divide(lower, middle, halvings + 1) + divide(middle, upper, halvings + 1)

        return divide(lowest, highest, 0)


def _band_between(lower: tuple[float, float | OutOfRange], upper: tuple[float, float | OutOfRange]) -> Band:
    (low, at_low), (high, at_high) = lower, upper
    if isinstance(at_low, OutOfRange):
        return Band(low, high, 0.0, 0.0, at_low)
    if isinstance(at_high, OutOfRange):
        return Band(low, high, 0.0, 0.0, at_high)
    return Band(low, high, at_low, max(0.0, (at_high - at_low) / (high - low)) if high > low else 0.0)


def _fits(band: Band, volume: float, outflow: float | OutOfRange) -> bool:
    if isinstance(outflow, OutOfRange) or band.problem:
        return isinstance(outflow, OutOfRange) and band.problem is not None
    return (
        abs(band.outflow_at_low + band.gain * (volume - band.low) - outflow) <= _TOLERANCE * outflow + 1e-12
    )
