"""Gravity flow in an outlet: Manning's normal depth, Q = A R^(2/3) S^(1/2) / n."""

import math
from collections.abc import Callable
from typing import NamedTuple

from .numerics import find_root
from .ranges import require_not_negative, require_positive
from .round_sections import circle_area, segment_area, wetted_angle

_FULLEST = 0.9382  # depth over diameter at which a round pipe carries the most


class NormalFlow(NamedTuple):
    depth: float
    area: float
    velocity: float
    runs_full: bool


def round_outlet(flow: float, diameter: float, slope: float, n: float) -> NormalFlow:
    """Normal flow in a round pipe. One that is level, or too small for gravity flow, runs full.

    Just under the crown two depths carry the same flow; this gives the lower and faster.
    Source: Manning's equation in SI.

    >>> half_full = round_outlet(0.003653, 0.1, 0.02, 0.013)
    >>> round(half_full.depth, 3), round(half_full.velocity, 2)
    (0.05, 0.93)
    """

    def section(depth: float) -> tuple[float, float]:
        return segment_area(diameter, depth), wetted_angle(diameter, depth) * diameter / 2

    area = circle_area(diameter)
    part_full = _normal_flow(flow, section, _FULLEST * diameter, slope, n)
    return part_full or NormalFlow(diameter, area, flow / area, runs_full=True)


def rectangular_outlet(flow: float, width: float, height: float, slope: float, n: float) -> NormalFlow:
    """Normal flow in a rectangular box. One that is level, or too small for gravity flow, runs full.

    >>> round(rectangular_outlet(0.01127, 0.2, 0.1, 0.02, 0.013).depth, 3)
    0.05
    """
    require_positive(width, "the outlet's width")
    require_positive(height, "the outlet's height")
    part_full = _normal_flow(flow, lambda depth: (width * depth, width + 2 * depth), height, slope, n)
    return part_full or NormalFlow(height, width * height, flow / (width * height), runs_full=True)


def _normal_flow(
    flow: float, section: Callable[[float], tuple[float, float]], deepest: float, slope: float, n: float
) -> NormalFlow | None:
    require_not_negative(flow, "the flow")
    require_not_negative(slope, "the outlet's slope")
    require_positive(n, "Manning's n")

    def carried(depth: float) -> float:
        area, perimeter = section(depth)
        return float(area * (area / perimeter) ** (2 / 3)) * math.sqrt(slope) / n if area > 0 else 0.0

    if flow > carried(deepest):
        return None
    depth = find_root(lambda depth: carried(depth) - flow, 0.0, deepest)
    area = section(depth)[0]
    return NormalFlow(depth, area, flow / area if area > 0 else 0.0, runs_full=False)
