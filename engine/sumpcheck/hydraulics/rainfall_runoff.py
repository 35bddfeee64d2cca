"""Runoff from rain. Depths are m, areas m², intensities m/s and times s."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .constants import ACRE, DAY, FOOT, HOUR, INCH, MINUTE
from .hydrograph import Hydrograph
from .numerics import Point, interpolate
from .ranges import OutOfRange, require_not_negative, require_positive

_STORM_STEP = 0.1 * HOUR  # the interval at which the NRCS storms are tabulated
_QUICKEST = 0.1 * MINUTE
_RECEDED = 1e-4  # of the peak: where a hydrograph's tail is cut off
# The trade takes an acre-inch an hour as 1 cfs; it is 1.008.
_CUSTOMARY = FOOT**3 / (ACRE * INCH / HOUR)


class Catchment(NamedTuple):
    area: float
    curve_number: float


def retention(curve_number: float) -> float:
    """S = 1000/CN - 10 inches, for a curve number above 0 and up to 100. Source: NRCS TR-55, chapter 2.

    >>> round(retention(80) / INCH, 2)
    2.5
    """
    if not 0 < curve_number <= 100:
        raise OutOfRange(f"a curve number must be above 0 and no more than 100, not {curve_number:g}")
    return (1000 / curve_number - 10) * INCH


def runoff_depth(rain: float, curve_number: float) -> float:
    """R = (P - 0.2S)² / (P + 0.8S), and none until P passes 0.2S. Source: NRCS TR-55, chapter 2.

    >>> round(runoff_depth(4 * INCH, 80) / INCH, 2)
    2.04
    """
    require_not_negative(rain, "the depth of rain")
    return _excess(rain, retention(curve_number))


def sbuh_step(time_of_concentration: float) -> float:
    """The storm's 6 min interval, divided evenly until it is at most 2 Tc; a longer step oscillates.

    >>> sbuh_step(5 * MINUTE), sbuh_step(1 * MINUTE)
    (360.0, 120.0)
    """
    if not _QUICKEST <= time_of_concentration <= DAY:
        raise OutOfRange("the time of concentration must be from 0.1 minute to 24 hours")
    return _STORM_STEP / math.ceil(_STORM_STEP / (2 * time_of_concentration))


def sbuh_weight(step: float, time_of_concentration: float) -> float:
    """w = dt / (2 Tc + dt)."""
    return step / (2 * time_of_concentration + step)


def sbuh(
    catchments: Sequence[Catchment], rain: float, storm: Sequence[Point], time_of_concentration: float
) -> Hydrograph:
    """The Santa Barbara Urban Hydrograph: Q2 = Q1 + w (I1 + I2 - 2 Q1).

    `storm` is (time, share of the rain fallen so far), such as an NRCS distribution. I is the runoff of one
    step over the step, each catchment by its own curve number. The step is `sbuh_step`.

    >>> steady = sbuh([Catchment(1000, 100)], 0.0864, [(0, 0), (DAY, 1)], 5 * MINUTE)
    >>> round(steady.peak, 6), round(steady.volume, 1)
    (0.001, 86.4)
    """
    step = sbuh_step(time_of_concentration)
    weight = sbuh_weight(step, time_of_concentration)
    flows, before = [0.0], 0.0
    for now in [*unrouted_runoff(catchments, rain, storm, step), 0.0]:
        flows.append(flows[-1] + weight * (before + now - 2 * flows[-1]))
        before = now
    receded = _RECEDED * max(flows)
    while flows[-1] > receded:
        flows.append(flows[-1] * (1 - 2 * weight))
    return Hydrograph(tuple((index * step, max(0.0, flow)) for index, flow in enumerate(flows)))


def rational_flow(coefficient: float, intensity: float, area: float) -> float:
    """Q = C I A as the trade works it, in cfs from in/h and acres. Range: C from 0 to 1.

    >>> round(rational_flow(0.9, 2 * INCH / HOUR, ACRE) / FOOT**3, 6)
    1.8
    """
    if not 0 <= coefficient <= 1:
        raise OutOfRange(f"a runoff coefficient must be from 0 to 1, not {coefficient:g}")
    require_not_negative(intensity, "the rainfall intensity")
    require_not_negative(area, "a drainage area")
    return coefficient * intensity * area * _CUSTOMARY


def peak_rate_intensity(rain: float, time_of_concentration: float) -> float:
    """I = (P24 / 24 h) (1440 min / Tc)^0.47, from the 24-hour depth. Range: Tc above 0, up to 24 hours.

    >>> round(peak_rate_intensity(6 * INCH, 5 * MINUTE) * HOUR / INCH, 2)
    3.58
    """
    require_not_negative(rain, "the depth of rain")
    if not 0 < time_of_concentration <= DAY:
        raise OutOfRange("the time of concentration must be above zero and no more than 24 hours")
    return float(rain / DAY * (DAY / time_of_concentration) ** 0.47)


def sheet_flow_time(length: float, n: float, slope: float, two_year_rain: float) -> float:
    """T = 0.42 (n L)^0.8 / (P2^0.5 S^0.4) minutes, L in feet and P2 in inches.

    Range: up to 300 ft of sheet flow. Source: NRCS TR-55, equation 3-3.

    >>> round(sheet_flow_time(46 * FOOT, 0.011, 0.125, 2 * INCH) / MINUTE, 2)
    0.4
    """
    require_not_negative(length, "the length of a flow path")
    require_positive(n, "the roughness of a sheet flow surface")
    require_positive(slope, "the slope of a flow path")
    require_positive(two_year_rain, "the 2-year depth of rain")
    if length > 300.000001 * FOOT:
        raise OutOfRange("the sheet flow equation holds for no more than 300 ft of flow path")
    return float(0.42 * (n * length / FOOT) ** 0.8 / ((two_year_rain / INCH) ** 0.5 * slope**0.4)) * MINUTE


def concentrated_flow_time(length: float, k: float, slope: float) -> float:
    """T = L / (k S^0.5), where the surface's velocity factor k is in m/s.

    >>> concentrated_flow_time(100, 5, 0.04)
    100.0
    """
    require_not_negative(length, "the length of a flow path")
    require_positive(k, "the velocity factor of a flow path")
    require_positive(slope, "the slope of a flow path")
    return length / (k * math.sqrt(slope))


def _excess(rain: float, held: float) -> float:
    return (rain - 0.2 * held) ** 2 / (rain + 0.8 * held) if rain > 0.2 * held else 0.0


def unrouted_runoff(
    catchments: Sequence[Catchment], rain: float, storm: Sequence[Point], step: float
) -> list[float]:
    """The runoff of each step of a storm over the step: the I of `sbuh`."""
    require_not_negative(rain, "the depth of rain")
    surfaces: dict[float, float] = {}
    for area, curve_number in catchments:
        require_not_negative(area, "a drainage area")
        held = retention(curve_number)
        surfaces[held] = surfaces.get(held, 0.0) + area
    flows, before = [], 0.0
    for index in range(1, math.ceil(storm[-1][0] / step - 1e-9) + 1):
        fallen = rain * interpolate(storm, index * step)
        so_far = sum(area * _excess(fallen, held) for held, area in surfaces.items())
        flows.append((so_far - before) / step)
        before = so_far
    return flows
