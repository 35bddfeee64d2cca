"""Routing a hydrograph through a pump station: dV/dt = inflow(t) - outflow(V).

There is no time step. The inflow is a straight line between the hydrograph's points and the outflow is a
straight line in the volume across each band of a `Rating`, so the equation has a closed solution. It is
followed to whichever comes first: the next point, a crest, the edge of a band or a switch.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from .hydrograph import Hydrograph
from .numerics import ROUNDING, find_root
from .outflow_curve import Band, Rating
from .ranges import OutOfRange
from .station import Station

# Work is bounded by the length of the hydrograph, however close together the floats are set.
_MOVES_ALLOWED = 100_000
_MOVES_PER_POINT = 100


class Moment(NamedTuple):
    time: float
    volume: float  # `Storage.level_at` gives the level
    outflow: float


@dataclass(frozen=True)
class Routing:
    peak_level: float
    peak_time: float
    peak_outflow: float
    inflow_volume: float
    pumped_volume: float
    overflow_volume: float  # spilled over the rim
    stored_volume: float  # held at the end, less held at the start
    starts: tuple[int, ...]  # of each pump
    run_times: tuple[float, ...]
    trace: tuple[Moment, ...]  # at each point, crest and switch; a switch has one before and one after

    @property
    def overtops(self) -> bool:
        return self.overflow_volume > 0


def route(hydrograph: Hydrograph, station: Station) -> Routing:
    """Follow the water from the hydrograph's first time to its last.

    It starts at the lowest stop level. Water above the rim spills and is counted.
    Range: levels at which the running pumps are on their curves. Source: ConnDOT Drainage Manual 12.6.2,
    step 11.

    >>> from .station import Pump
    >>> from .storage import Storage
    >>> station = Station(Storage(area=10.0, bottom=0.0), (Pump(start=1.0, stop=0.0, delivery=0.05),))
    >>> routed = route(Hydrograph.through([(0, 0.1), (300, 0.1)]), station)
    >>> round(routed.peak_level, 6), routed.starts, round(routed.run_times[0], 6)
    (2.0, (1,), 200.0)
    """
    pit = _Pit(station, hydrograph)
    for (start, flow1), (end, flow2) in pairwise(hydrograph.points):
        if end > start:
            pit.take(start, end - start, flow1, (flow2 - flow1) / (end - start))
    return pit.result()


class _Pit:
    """The state of the water and the pumps as a storm passes."""

    def __init__(self, station: Station, hydrograph: Hydrograph) -> None:
        storage, level = station.storage, min(pump.stop for pump in station.pumps)
        self.station, self.inflow_volume = station, hydrograph.volume
        # Without a rim, a level that the whole storm could not reach stands in for one.
        rim = level + self.inflow_volume / storage.area + 1 if station.rim is None else station.rim
        self.rating = Rating(station, level, rim)
        self.switches = [(storage.volume_at(p.start), storage.volume_at(p.stop)) for p in station.pumps]
        self.rim, self.full = rim, storage.volume_at(rim)
        self.volume = self.first_volume = storage.volume_at(level)
        self.running = (False,) * len(station.pumps)
        self.starts, self.run_times = [0] * len(station.pumps), [0.0] * len(station.pumps)
        self.pumped = self.spilled = self.outflow = 0.0
        self.negligible = ROUNDING * hydrograph.peak
        self.moves_left = _MOVES_ALLOWED + _MOVES_PER_POINT * len(hydrograph.points)
        self.trace = [Moment(hydrograph.points[0][0], self.volume, 0.0)]

    def take(self, start: float, duration: float, first_flow: float, ramp: float) -> None:
        """Pass one straight piece of the hydrograph."""
        elapsed = 0.0
        while elapsed < duration:
            self.moves_left -= 1
            if self.moves_left < 0:
                raise OutOfRange(
                    "the pumps would start too many times to follow through this storm; "
                    "their start and stop levels are too close together"
                )
            switched = self._switch()
            band, outflow, net = self._heading(first_flow + ramp * elapsed, ramp)
            if switched:
                self.trace.append(Moment(start + elapsed, self.volume, outflow))
            left = duration - elapsed
            taken = self._move(band, outflow, net, ramp, left)
            elapsed = duration if taken >= left else elapsed + taken
            for index, on in enumerate(self.running):
                self.run_times[index] += taken * on
            self.trace.append(Moment(start + elapsed, self.volume, self.outflow))

    def _switch(self) -> bool:
        was, volume = self.running, self.volume
        self.running = tuple(
            [
                volume > stop if on else volume >= start
                for on, (start, stop) in zip(was, self.switches, strict=True)
            ]
        )
        if self.running == was:
            return False
        for index, on in enumerate(self.running):
            self.starts[index] += on and not was[index]
        return True

    def _heading(self, inflow: float, ramp: float) -> tuple[Band, float, float]:
        """The band that the water is moving through, the outflow now, and the inflow less the outflow."""
        band = self.rating.band(self.running, self.volume, upward=False)
        if band.problem:
            band = self.rating.band(self.running, self.volume, upward=True)
        outflow = band.outflow_at_low + band.gain * (self.volume - band.low)
        net = inflow - outflow if abs(inflow - outflow) > self.negligible else 0.0
        if not band.problem and self.volume in (band.low, band.high):
            band = self.rating.band(self.running, self.volume, upward=(net or ramp) > 0)
        if band.problem:
            raise band.problem
        return band, outflow, net

    def _move(self, band: Band, outflow: float, net: float, ramp: float, longest: float) -> float:
        """Move the water one way, as far as it goes within the band; return the time that took."""
        rising = (net or ramp) > 0
        if not rising and outflow == 0:  # the last trickle of a storm, with nothing pumping
            self.outflow = 0.0
            return longest
        spilling = rising and self.volume >= self.full
        gain = 0.0 if spilling else band.gain
        time = min(longest, _time_to_turn(net, ramp, gain))
        change = _change(net, ramp, gain, time)
        if spilling:
            self.spilled += change
            self.pumped += outflow * time
            self.outflow = outflow
            return time
        edge = band.high if rising else band.low
        room = edge - self.volume
        if abs(change) >= abs(room) and change:
            time = _time_to_change(net, ramp, gain, room, time)
            change, self.volume = _change(net, ramp, gain, time), edge
        else:
            self.volume = min(band.high, max(band.low, self.volume + change))
        self.pumped += (outflow + net + ramp * time / 2) * time - change
        self.outflow = outflow + gain * change
        return time

    def result(self) -> Routing:
        peak = max(self.trace, key=lambda moment: moment.volume)
        return Routing(
            peak_level=self.rim if peak.volume >= self.full else self.station.storage.level_at(peak.volume),
            peak_time=peak.time,
            peak_outflow=max(moment.outflow for moment in self.trace),
            inflow_volume=self.inflow_volume,
            pumped_volume=self.pumped,
            overflow_volume=self.spilled,
            stored_volume=self.volume - self.first_volume,
            starts=tuple(self.starts),
            run_times=tuple(self.run_times),
            trace=tuple(self.trace),
        )


def _change(net: float, ramp: float, gain: float, time: float) -> float:
    """x(t), where dx/dt = net + ramp t - gain x and x(0) = 0."""
    decay = gain * time
    if decay < 1e-4:  # the closed form loses its digits here, and the series does not
        second = 0.5 - decay / 6 + decay * decay / 24
        return net * time * (1 - decay * second) + ramp * time * time * second
    first = -math.expm1(-decay) / decay
    return net * time * first + ramp * time * time * (1 - first) / decay


def _time_to_turn(net: float, ramp: float, gain: float) -> float:
    """When dx/dt comes to zero, which it does at most once."""
    if not (net > 0 > ramp or net < 0 < ramp):
        return math.inf
    return math.log1p(-gain * net / ramp) / gain if gain > 1e-30 else -net / ramp


def _time_to_change(net: float, ramp: float, gain: float, room: float, latest: float) -> float:
    """When x reaches `room`, given that it does so by `latest` without turning."""
    if gain == 0 and room:
        speed = math.sqrt(max(0.0, net * net + 2 * ramp * room))
        return min(latest, 2 * abs(room) / (abs(net) + speed))
    return find_root(lambda time: _change(net, ramp, gain, time) - room, 0.0, latest)
