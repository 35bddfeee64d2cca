"""Areas of round sections, full and part full."""

import math

from .ranges import require_positive


def circle_area(diameter: float) -> float:
    """A = π D² / 4.

    >>> round(circle_area(2.0), 4)
    3.1416
    """
    require_positive(diameter, "the diameter")
    return math.pi * diameter * diameter / 4


def wetted_angle(diameter: float, depth: float) -> float:
    """θ = 2 acos(1 - 2y/D), the angle at the centre that the wetted wall spans: 0 when dry, 2π when full."""
    return 2 * math.acos(min(1.0, max(-1.0, 1 - 2 * depth / diameter)))


def half_chord(diameter: float, depth: float) -> float:
    """c = √(y (D - y)), half the width of the water's surface; nothing when the pipe is dry or full."""
    return math.sqrt(max(0.0, depth * (diameter - depth)))


def segment_area(diameter: float, depth: float) -> float:
    """A = D² (θ - sin θ) / 8, the water in a round pipe at any depth.

    Source: the part-full table of ConnDOT Drainage Manual figure 12-19 tabulates this.

    >>> round(segment_area(1.0, 0.25), 4)
    0.1535
    """
    require_positive(diameter, "the diameter")
    angle = wetted_angle(diameter, depth)
    return diameter * diameter * (angle - math.sin(angle)) / 8
