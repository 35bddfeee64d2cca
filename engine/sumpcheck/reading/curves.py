"""What curves share, however they were read."""

import re
from collections.abc import Callable, Iterable, Sequence
from math import hypot

from sumpcheck.errors import Unreadable
from sumpcheck.files.spelling import squeezed
from sumpcheck.reading.geometry import Point, bounds, distance_to_line
from sumpcheck.units import kinds, read_quantity

_LEAST_STEP = 0.01  # gpm
_FLOW, _HEAD = (kinds.FLOW, "1 gpm"), (kinds.HEAD, "1 ft")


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


def calibrated(marks: Sequence[Point], figures: Sequence[str]) -> Callable[[Iterable[Point]], list[Point]]:
    """What turns a line on a chart into a curve, from two places on each axis and the figures there.

    The axes need not be square to the page, as those of a scan seldom are.
    """
    values = []
    for figure, (kind, unit) in zip(figures, [_FLOW, _FLOW, _HEAD, _HEAD], strict=True):
        try:
            values.append(
                0 if figure.strip() == "0" else read_quantity(figure, kind) / read_quantity(unit, kind)
            )
        except Unreadable:
            raise Unreadable(f"“{figure}” cannot be read. Give each figure its unit, as in {unit}") from None
    along, up = ((b[0] - a[0], b[1] - a[1]) for a, b in (marks[:2], marks[2:]))
    area = along[0] * up[1] - along[1] * up[0]
    if (
        abs(area) < max(100, 0.9 * hypot(*along) * hypot(*up))
        or values[0] == values[1]
        or values[2] == values[3]
    ):
        raise Unreadable("Mark two places far apart on each axis, with different figures")

    def point(x: float, y: float) -> Point:
        flow = ((x - marks[0][0]) * up[1] - (y - marks[0][1]) * up[0]) / area
        head = (along[0] * (y - marks[2][1]) - along[1] * (x - marks[2][0])) / area
        return values[0] + flow * (values[1] - values[0]), values[2] + head * (values[3] - values[2])

    return lambda line: as_curve(point(*it) for it in line)


def differs(points: Sequence[Point], curve: Sequence[Point]) -> bool:
    """Whether any of the points is further from the curve than a twentieth of its span."""
    box = bounds(curve)
    across, down = box.right or 1, box.bottom or 1
    line = [(flow / across, head / down) for flow, head in curve]
    return any(distance_to_line((flow / across, head / down), line) > 0.05 for flow, head in points)


def as_text(points: Iterable[Point]) -> str:
    return "; ".join(f"{flow:.7g} gpm at {head:.7g} ft" for flow, head in points)


def is_model(label: str, model: str) -> bool:
    """Whether a curve's label is the pump's model, or its last whole words, as in “Sample Pump E-300”."""
    words = re.split(r"[\s,]+", model)
    return squeezed(label) in {squeezed("".join(words[at:])) for at in range(len(words))} - {""}
