"""A small line chart that reads in black and white: lines differ by dash and weight, marks by shape."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sumpcheck.report.drawing import (
    BLACK,
    GREY,
    WHITE,
    Dash,
    Drawing,
    Label,
    Line,
    Point,
    shortened,
    text_width,
)

SOLID: Dash = ()
DASHED: Dash = (5, 2.5)
DOTTED: Dash = (1, 2)
DASH_DOT: Dash = (7, 2, 1.5, 2)
LONG_DASHED: Dash = (11, 3)
DASH_DOT_DOT: Dash = (7, 2, 1.5, 2, 1.5, 2)
DASHES = (SOLID, DASHED, DASH_DOT, LONG_DASHED, DASH_DOT_DOT, DOTTED)

# Corners and turn of each mark: a circle, a square, a triangle and a diamond.
_SHAPES = ((16, 0.0), (4, 0.5), (3, 0.0), (4, 0.0))
_KEY_INDENT, _KEY_ROW, _KEY_SAMPLE = 14.0, 11.5, 30.0


@dataclass(frozen=True)
class Axis:
    """An end left as None fits the data; `low=0` starts at zero. Ends move out to the next tick.

    `step` sets the ticks' spacing where round numbers are not tens, as with hours.
    """

    label: str
    low: float | None = None
    high: float | None = None
    step: float | None = None


@dataclass(frozen=True)
class Series:
    """With no `dash` it takes the next of `DASHES`. With no name it stays out of the key."""

    name: str
    points: Sequence[Point]
    dash: Dash | None = None
    weight: float = 1.4


@dataclass(frozen=True)
class Guide:
    """A line across the whole chart, at one `x` or one `y`."""

    name: str
    x: float | None = None
    y: float | None = None
    dash: Dash = DOTTED


@dataclass(frozen=True)
class Mark:
    name: str
    at: Point


def ticks(low: float, high: float, most: int = 7, step: float | None = None) -> list[float]:
    """Round numbers that span `low` to `high`, 1, 2 or 5 times a power of ten apart."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        high = low + max(1.0, abs(low) * 1e-3)
    if step is None or (high - low) / step > 4 * most:
        rough = (high - low) / most
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [float(f"{index * step:.12g}") for index in range(first, max(last, first + 1) + 1)]


def line_chart(
    title: str,
    x: Axis,
    y: Axis,
    series: Sequence[Series],
    *,
    marks: Sequence[Mark] = (),
    guides: Sequence[Guide] = (),
    width: float = 300,
    height: float = 180,
) -> Drawing:
    """The chart, with its key added below `height`. `title` is for screen readers only."""
    points = [*(point for line in series for point in line.points), *(mark.at for mark in marks)]
    across = _ticks_of(x, [*(point[0] for point in points), *(guide.x for guide in guides)], width / 32)
    up = _ticks_of(y, [*(point[1] for point in points), *(guide.y for guide in guides)], height / 24)
    left = 20 + max(text_width(_tick_text(tick)) for tick in up)
    right = width - 3 - text_width(_tick_text(across[-1])) / 2
    area = _PlotArea(across, up, left, right, top=6, bottom=height - 28)

    lines = [*_with_dashes(series), *map(area.spanned, guides)]
    names = [each.name for each in lines if each.name] + [mark.name for mark in marks]
    drawing = Drawing(". ".join([title, f"{y.label} against {x.label}", *names]), width, height)
    drawing.shapes += area.axes(x.label, y.label)
    for line in lines:
        drawing.shapes += (Line(run, line.weight, line.dash or SOLID) for run in area.runs(line.points))
    for index, mark in enumerate(marks):
        if area.clipped(mark.at, mark.at):
            drawing.shapes.append(_mark(area.place(mark.at), index))
    _add_key(drawing, [line for line in lines if line.name], marks)
    return drawing


@dataclass(frozen=True)
class _PlotArea:
    """The ruled rectangle, and the way from data to a place in it."""

    across: list[float]
    up: list[float]
    left: float
    right: float
    top: float
    bottom: float

    def place(self, point: Point) -> Point:
        x = (point[0] - self.across[0]) / (self.across[-1] - self.across[0])
        y = (point[1] - self.up[0]) / (self.up[-1] - self.up[0])
        return self.left + x * (self.right - self.left), self.bottom - y * (self.bottom - self.top)

    def axes(self, x_label: str, y_label: str) -> Iterator[Line | Label]:
        for tick in self.across:
            x, _ = self.place((tick, self.up[0]))
            yield Line([(x, self.top), (x, self.bottom)], 0.4, colour=GREY)
            yield Label((x, self.bottom + 11), _tick_text(tick), "middle")
        for tick in self.up:
            _, y = self.place((self.across[0], tick))
            yield Line([(self.left, y), (self.right, y)], 0.4, colour=GREY)
            yield Label((self.left - 4, y + 2.8), _tick_text(tick), "end")
        yield Line([(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)])
        yield Label(((self.left + self.right) / 2, self.bottom + 23), x_label, "middle")
        yield Label((9, (self.top + self.bottom) / 2), y_label, "middle", upright=True)

    def spanned(self, guide: Guide) -> Series:
        ends = []
        if guide.x is not None:
            ends = [(guide.x, self.up[0]), (guide.x, self.up[-1])]
        elif guide.y is not None:
            ends = [(self.across[0], guide.y), (self.across[-1], guide.y)]
        return Series(guide.name, ends, guide.dash, weight=1)

    def runs(self, points: Sequence[Point]) -> list[list[Point]]:
        """The parts of a line that lie inside, as places."""
        runs: list[list[Point]] = []
        for start, end in pairwise(points):
            if inside := self.clipped(start, end):
                first, second = map(self.place, inside)
                if not runs or math.dist(runs[-1][-1], first) > 1e-6:
                    runs.append([first])
                runs[-1].append(second)
        return runs

    def clipped(self, start: Point, end: Point) -> tuple[Point, Point] | None:
        """Liang and Barsky's clipping of one segment."""
        if not all(map(math.isfinite, (*start, *end))):
            return None
        enters, leaves = 0.0, 1.0
        for origin, target, scale in zip(start, end, (self.across, self.up), strict=True):
            slack = 1e-9 * (scale[-1] - scale[0])
            low, high = scale[0] - slack, scale[-1] + slack
            if origin != target:
                near, far = sorted((edge - origin) / (target - origin) for edge in (low, high))
                enters, leaves = max(enters, near), min(leaves, far)
            elif not low <= origin <= high:
                return None
        return (between(start, end, enters), between(start, end, leaves)) if enters <= leaves else None


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _ticks_of(axis: Axis, values: Sequence[float | None], most: float) -> list[float]:
    known = [value for value in values if value is not None and math.isfinite(value)]
    low = min(known, default=0.0) if axis.low is None else axis.low
    high = max(known, default=low) if axis.high is None else axis.high
    return ticks(low, high, max(2, min(10, int(most))), axis.step)


def _tick_text(tick: float) -> str:
    return f"{tick:,.10g}"


def _with_dashes(series: Sequence[Series]) -> Iterator[Series]:
    for index, line in enumerate(series):
        dash = DASHES[index % len(DASHES)] if line.dash is None else line.dash
        yield Series(line.name, line.points, dash, line.weight)


def _mark(at: Point, index: int) -> Line:
    corners, turn = _SHAPES[index % len(_SHAPES)]
    radius = 3.0 if corners > 4 else 3.9
    angles = (2 * math.pi * (corner + turn) / corners for corner in range(corners))
    outline = [(at[0] + radius * math.sin(angle), at[1] - radius * math.cos(angle)) for angle in angles]
    return Line(outline, fill=WHITE if index // len(_SHAPES) % 2 else BLACK)


def _add_key(drawing: Drawing, lines: Sequence[Series], marks: Sequence[Mark]) -> None:
    """In two columns where they fit."""
    room = drawing.width - _KEY_INDENT
    entries: list[Series | Mark] = [*lines, *marks]
    names = [shortened(entry.name, room - _KEY_SAMPLE) for entry in entries]
    widths = [_KEY_SAMPLE + text_width(name) for name in names]
    half = (len(entries) + 1) // 2
    column = max(widths[:half], default=0) + 6
    rows = half if column + max(widths[half:], default=0) <= room else len(entries)
    for index, (entry, name) in enumerate(zip(entries, names, strict=True)):
        x, y = _KEY_INDENT + index // rows * column, drawing.height + 7 + index % rows * _KEY_ROW
        if isinstance(entry, Series):
            drawing.shapes.append(Line([(x, y), (x + 25, y)], entry.weight, entry.dash or SOLID))
        else:
            drawing.shapes.append(_mark((x + 12.5, y), index - len(lines)))
        drawing.shapes.append(Label((x + _KEY_SAMPLE, y + 2.8), name))
    drawing.height += rows * _KEY_ROW + 3
