"""What curves share, however they were read."""

import re
from collections.abc import Iterable, Sequence

from sumpcheck.reading.geometry import Point, bounds, distance_to_line

_LEAST_STEP = 0.01  # gpm


def as_curve(points: Iterable[Point]) -> list[Point]:
    """Rounded, with nothing negative. A curve that ends upright is given flows that just rise."""
    curve: list[Point] = []
    points = list(points)
    most = max((it[0] for it in points), default=0)
    for flow, head in points:
        least = curve[-1][0] + _LEAST_STEP if curve else 0
        flow = 0 if not curve and flow < 0.01 * most else flow
        curve.append((round(max(flow, least), 2), round(max(head, 0), 2)))
    return curve


def differs(points: Sequence[Point], curve: Sequence[Point], share: float = 0.05) -> bool:
    """Whether any of the points is further from the curve than this share of its span."""
    box = bounds(curve)
    across, down = box.right or 1, box.bottom or 1
    line = [(flow / across, head / down) for flow, head in curve]
    return any(distance_to_line((flow / across, head / down), line) > share for flow, head in points)


def as_text(points: Iterable[Point]) -> str:
    return "; ".join(f"{flow:.7g} gpm at {head:.7g} ft" for flow, head in points)


def is_model(label: str, model: str) -> bool:
    """Whether a curve's label is the pump's model, or its last whole words, as in “Sample Pump E-300”."""
    own, words = (re.split(r"[\s,]+", it.casefold()) for it in (label, model))
    tails = ("".join(words[at:]) for at in range(len(words)))
    return re.sub(r"[\W_]", "", "".join(own)) in {re.sub(r"[\W_]", "", it) for it in tails} - {""}
