"""A curve from a chart that is a picture. A person points along the line, which is then followed."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import dist

from PIL import ImageFilter
from PIL.Image import Image

from sumpcheck.reading.geometry import Box, Point, bounds, simplified

_PIXELS = 700  # along the longer side of the part that is followed


def followed(picture: Callable[[Box, float], Image], page: Box, clicks: Sequence[Point]) -> list[Point]:
    """The line through the clicks that keeps best to the colour under them."""
    clicks = sorted(clicks)
    box = bounds(clicks)
    part = box.grown(4, 0.2 * max(box.width, box.height)).within(page)
    scale = _PIXELS / max(part.width, part.height)
    # Blurring fades the thin lines of the grid more than the curve.
    image = picture(part, scale).filter(ImageFilter.GaussianBlur(1))
    data, width, height = image.tobytes(), image.width, image.height

    def colour(x: int, y: int) -> bytes:
        at = 3 * (min(max(y, 0), height - 1) * width + min(max(x, 0), width - 1))
        return data[at : at + 3]

    pixels = [(round((x - part.left) * scale), round((y - part.top) * scale)) for x, y in clicks]
    inks = [min((colour(x + a, y + b) for a in (-2, 0, 2) for b in range(-3, 4)), key=min) for x, y in pixels]
    ink = [sorted(channel)[len(inks) // 2] for channel in zip(*inks, strict=True)]
    line = pixels[:1]
    for start, end in pairwise(pixels):
        line += _between(start, end, lambda x, y: dist(colour(x, y), ink))
    return simplified([(part.left + x / scale, part.top + y / scale) for x, y in line], 1.5 / scale)


def _between(
    start: tuple[int, int], end: tuple[int, int], cost: Callable[[int, int], float]
) -> list[tuple[int, int]]:
    """The cheapest way, a pixel at a time the longer way, within a band about the straight line."""
    if abs(end[1] - start[1]) > end[0] - start[0] and end[1] > start[1]:
        return [(y, x) for x, y in _between(start[::-1], end[::-1], lambda x, y: cost(y, x))]
    steps = end[0] - start[0]
    if steps < 2:
        return [end]
    band = min(max(steps // 5, 4), 70)
    chord = [round(start[1] + (end[1] - start[1]) * step / steps) for step in range(steps + 1)]
    totals, came = {0: 0.0}, []
    for step in range(1, steps + 1):
        best = {
            offset: min(ways)
            for offset in range(-band, band + 1)
            if (
                ways := [
                    (totals[it] + 12 * abs(it - offset), it)
                    for it in range(offset - 2, offset + 3)
                    if it in totals
                ]
            )
        }
        totals = {
            it: total + min(cost(start[0] + step, chord[step] + it), 150) for it, (total, _) in best.items()
        }
        came.append({it: before for it, (_, before) in best.items()})
    line, offset = [], 0
    for step in range(steps, 0, -1):
        line.append((start[0] + step, chord[step] + offset))
        offset = came[step - 1][offset]
    return line[::-1]
