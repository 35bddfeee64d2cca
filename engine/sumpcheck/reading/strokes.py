"""Which of the lines in a chart are head curves, put together from their pieces."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import dist

from sumpcheck.reading.geometry import Box, Point, bounds, distance_to_line
from sumpcheck.reading.paths import Line

_TOUCH = 1.2  # points
_MOST_PIECES = 6000


def head_curves(lines: Iterable[Line], frame: Box) -> list[list[Point]]:
    """`frame` has no flow at its left. Each curve runs from left to right."""
    pieces = [it for line in lines for it in _pieces(line, frame)][:_MOST_PIECES]
    curves: list[list[Point]] = []
    for points in sorted(_joined(pieces), key=lambda it: it[0][0] - it[-1][0]):
        is_repeat = any(
            all(distance_to_line(it, other) < _TOUCH for it in points[:: len(points) // 8 + 1])
            for other in curves
        )
        if _falls_like_head(points, frame) and not is_repeat:
            curves.append(points)
    return curves


def _pieces(line: Line, frame: Box) -> Iterator[Line]:
    points, box = line.points, bounds(line.points)
    if line.colour == (255, 255, 255):
        return
    if line.filled:
        # A thick line may be drawn as its outline, whose upper edge then stands for it.
        area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise([*points, points[0]]))) / 2
        if len(points) < 12 or min(box.width, box.height) < 25 or area > 4 * dist(box[:2], box[2:]):
            return
        start = points.index(min(points))
        points = points[start:] + points[:start]
        points = points[: points.index(max(points)) + 1]
    is_square = all(abs(a[0] - b[0]) < 0.01 or abs(a[1] - b[1]) < 0.01 for a, b in pairwise(points))
    is_grid = is_square and max(box.width, box.height) > 0.15 * frame.height
    if is_grid or dist(points[0], points[-1]) < 0.05:
        return
    if points[-1][0] - points[0][0] + 0.01 * (points[-1][1] - points[0][1]) < 0:
        points = points[::-1]
    room = frame.grown(0.15 * frame.width, 0.15 * frame.height)
    if all(room.holds(*it) for it in points):
        yield line._replace(points=points)


def _joined(pieces: list[Line]) -> Iterator[list[Point]]:
    """A piece carries on the one of its colour that it starts on, heading the same way."""
    starts: defaultdict[object, list[Line]] = defaultdict(list)
    for it in sorted(pieces, key=lambda it: it.points[0]):
        starts[it.colour].append(it)
    for left in starts.values():
        while left:
            first = left.pop(0)
            points, is_solid = list(first.points), not first.dashed
            while (at := _next(points, left)) is not None:
                piece = left.pop(at)
                points += [
                    it for it in piece.points[1:] if it[0] >= points[-1][0] - 0.3 or it[1] > points[-1][1] + 3
                ]
                is_solid = is_solid or not piece.dashed
            # Lines of equal power fall as head does, and are dashed.
            if is_solid:
                yield points


def _next(points: list[Point], pieces: list[Line]) -> int | None:
    end = points[-1]
    tail = [it for it in points[-40:] if dist(it, end) < 12]
    tail = points[-max(len(tail), 2) :]
    heading, turns = _heading(tail[-2:]), []
    for at, piece in enumerate(pieces):
        start = piece.points[0]
        if start[0] > end[0] + _TOUCH:
            break
        if (
            dist(start, end) < 12
            and dist(piece.points[-1], tail[0]) > dist(end, tail[0])
            and distance_to_line(start, tail) < _TOUCH
        ):
            turn = dist(heading, _heading(piece.points[:2]))
            turns.append((turn + dist(start, end) / 10, turn, at))
    best = min((it for it in turns if it[1] < 0.7), default=None)
    return best[2] if best else None


def _heading(ends: Sequence[Point]) -> Point:
    length = dist(*ends) or 1
    return (ends[1][0] - ends[0][0]) / length, (ends[1][1] - ends[0][1]) / length


def _falls_like_head(points: list[Point], frame: Box) -> bool:
    """Head may rise a little before it falls. Efficiency, power and NPSH start low, and a leader is short."""
    box, (x, y) = bounds(points), points[0]
    if box.width < 0.08 * frame.width or points[-1][1] - y < max(0.05 * frame.height, 0.7 * box.height):
        return False
    rightmost, lowest = x, box.top
    top = min(range(len(points)), key=lambda at: points[at][1])
    for at, (across, down) in enumerate(points):
        rightmost, lowest = max(rightmost, across), max(lowest, down) if at >= top else lowest
        if across < rightmost - 0.01 * frame.width or (at > top and down < lowest - 0.02 * frame.height):
            return False
    if x < frame.left + 0.03 * frame.width:
        return True
    # One that starts at some least flow must be long, and bowed upward as no leader or line of efficiency is.
    middle = points[len(points) // 2]
    chord = y + (points[-1][1] - y) * (middle[0] - x) / (points[-1][0] - x or 1)
    return x < frame.left + 0.3 * frame.width and box.width > 0.3 * frame.width and middle[1] < chord - 1
