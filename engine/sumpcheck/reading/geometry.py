"""Boxes and lines on a page, in points, with y running down."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple, TypeVar

Point = tuple[float, float]
T = TypeVar("T")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def covers(self, other: "Box") -> bool:
        """Whether the other's middle is inside."""
        return self.holds(other.x, other.y)

    def grown(self, across: float, down: float | None = None) -> "Box":
        down = across if down is None else down
        return Box(self.left - across, self.top - down, self.right + across, self.bottom + down)

    def within(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def gap(self, other: "Box") -> float:
        return hypot(
            max(self.left - other.right, other.left - self.right, 0),
            max(self.top - other.bottom, other.top - self.bottom, 0),
        )

    def shares_columns(self, other: "Box") -> bool:
        return self.left < other.right and other.left < self.right

    def flipped(self) -> "Box":
        """With x and y exchanged, so that what is written for rows serves for columns."""
        return Box(self.top, self.left, self.bottom, self.right)

    def turned(self, quarters: int) -> "Box":
        """Turned clockwise about the origin."""
        box = self
        for _ in range(quarters % 4):
            box = Box(-box.bottom, box.left, -box.top, box.right)
        return box


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def distance_to_line(point: Point, line: Sequence[Point]) -> float:
    return min(_distance_to_segment(point, *ends) for ends in pairwise(line))


def _distance_to_segment(point: Point, start: Point, end: Point) -> float:
    across, down = end[0] - start[0], end[1] - start[1]
    x, y = point[0] - start[0], point[1] - start[1]
    share = min(max((x * across + y * down) / (across * across + down * down or 1), 0), 1)
    return hypot(x - share * across, y - share * down)


def simplified(line: Sequence[Point], tolerance: float) -> list[Point]:
    """The fewest of its points that keep the line within `tolerance` (Ramer, Douglas and Peucker)."""
    kept, spans = {0, len(line) - 1}, [(0, len(line) - 1)]
    while spans:
        first, last = spans.pop()
        gaps = (
            (_distance_to_segment(line[at], line[first], line[last]), at) for at in range(first + 1, last)
        )
        gap, at = max(gaps, default=(0, 0))
        if gap > tolerance:
            kept.add(at)
            spans += [(first, at), (at, last)]
    return [line[at] for at in sorted(kept)]


def clusters(things: Iterable[T], place: Callable[[T], float], slack: Callable[[T], float]) -> list[list[T]]:
    """In order of place, as the words of each line. One within its `slack` of a cluster's first joins it."""
    found: list[list[T]] = []
    for it in sorted(things, key=place):
        if not found or place(it) - place(found[-1][0]) > slack(it):
            found.append([])
        found[-1].append(it)
    return found
