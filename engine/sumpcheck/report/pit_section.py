"""A dimensioned section of the pit, to one scale both ways. It draws only the levels that are known."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sumpcheck.calculation import Calculation
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.drawing import GREY, WHITE, Dash, Drawing, Label, Line, text_width
from sumpcheck.report.layout import fit, lowest, spread
from sumpcheck.report.plot import DASHED, SOLID, ticks
from sumpcheck.submission.model import System
from sumpcheck.units import from_si, show, to_si

# Lengths on the paper, in points.
# The most width, the most height, and the width of a pit whose own is not stated:
_PAPER, _SKETCH = (200.0, 250.0, 90.0), (64.0, 115.0, 45.0)
_ROW, _BASELINE = 10.5, 2.8
_OVERRUN = 12.0  # how far a wall whose end is not stated runs past the last level
_STUB, _LEADER = 18.0, 26.0
_WALL, _THIN = 2.0, 0.4
_SHADE = "#e4e4e4"

_NAMES = {
    "pavement": "Pavement",
    "rim": "Rim",
    "lowest_inlet": "Lowest inlet, invert",
    "high_water": "High water",
    "lag_on": "Lag pump on",
    "pump_on": "Pump on",
    "pump_off": "Pump off",
    "bottom": "Bottom",
}
_OF_STRUCTURE = ("pavement", "rim", "lowest_inlet", "bottom")


class Level(NamedTuple):
    """`across` is the line that it draws across the pit, if any; `pipe` is the size of a pipe laid on it."""

    name: str
    elevation: float
    across: Dash | None = None
    pipe: float | None = None


def pit_section(calculation: Calculation, sketch: bool = False) -> Drawing | None:
    """None where the filing gives no level at all. A `sketch` is small, and has no dimension lines."""
    system = calculation.on_one_datum
    levels = sorted(_levels(calculation), key=lambda level: -level.elevation)
    if not levels:
        return None
    section = _Section.of(system, levels, _SKETCH if sketch else _PAPER)
    names = "; ".join(f"{level.name} {section.feet(level.elevation)}" for level in levels)
    drawing = Drawing(f"Section of the pit. {_plan(system)}. {names}", 0, 0)
    drawing.shapes += [*section.water(), *section.structure(), *section.elevations()]
    drawing.shapes += () if sketch else section.dimensions()
    drawing.shapes += section.footing(lowest(drawing) + 12)
    fit(drawing)
    return drawing


def _levels(calculation: Calculation) -> Iterator[Level]:
    system = calculation.on_one_datum
    for key, name in _NAMES.items():
        if (elevation := getattr(system.levels, key)) is not None:
            pipe = system.sump.inlet.size if key == "lowest_inlet" else None
            yield Level(name, elevation, None if key in _OF_STRUCTURE else DASHED, pipe)
    if isinstance(peak := calculation.value("peak_level"), float):
        yield Level("Peak water, routed", peak, SOLID)
    for key, switch in (("pump_on", "on"), ("pump_off", "off")):
        for elevation, which in _pumps_at([getattr(pump, key) for pump in system.pumps or ()]):
            yield Level(f"{which} {switch}", elevation, DASHED)
    pipes = system.sump.storage_pipes
    for number, stored in enumerate(pipes, start=1):
        if stored.invert is not None:
            name = f"Storage pipe {number}, invert" if len(pipes) > 1 else "Storage pipe, invert"
            yield Level(name, stored.invert, pipe=stored.diameter)


def _pumps_at(elevations: Sequence[float | None]) -> Iterator[tuple[float, str]]:
    """Each elevation once, with the pumps that share it: “Pumps 1 and 2”."""
    sharing = defaultdict(list)
    for number, elevation in enumerate(elevations, start=1):
        if elevation is not None:
            sharing[elevation].append(str(number))
    for elevation, numbers in sharing.items():
        for few in (numbers[at : at + 4] for at in range(0, len(numbers), 4)):
            yield elevation, f"Pump{'s' * (len(few) > 1)} {listed(few)}"


def _plan(system: System) -> str:
    sump = system.sump
    if sump.diameter:
        return f"{_span(sump.diameter)} inside diameter"
    sides = {"long": sump.length, "wide": sump.width}
    return " by ".join(f"{_span(size)} {way}" for way, size in sides.items() if size) or "Width not stated"


def _span(length: float) -> str:
    return show(length, "in" if length < to_si(4, "ft") else "ft")


@dataclass(frozen=True)
class _Section:
    """The left wall is at x = 0 and the highest level at y = 0. `scale` is in points a metre."""

    system: System
    levels: list[Level]
    scale: float | None
    width: float
    decimals: int

    @classmethod
    def of(cls, system: System, levels: list[Level], sizes: tuple[float, float, float]) -> "_Section":
        most_width, most_height, unstated_width = sizes
        across = system.sump.diameter or system.sump.length or system.sump.width
        height = max(level.elevation + (level.pipe or 0) for level in levels) - levels[-1].elevation
        fits = ((most_width, across), (most_height, height))
        scale = min((room / size for room, size in fits if size and size > 1e-6), default=None)
        feet = {round(from_si(level.elevation, "ft"), 3) for level in levels if level.across != SOLID}
        decimals = 2 if len({round(it, 2) for it in feet}) == len(feet) else 3
        return cls(system, levels, scale, across * scale if across and scale else unstated_width, decimals)

    def y(self, elevation: float) -> float:
        return (self.levels[0].elevation - elevation) * (self.scale or 0)

    def rounded(self, length: float) -> float:
        return round(from_si(length, "ft"), self.decimals) + 0.0

    def feet(self, upper: float, lower: float = 0.0) -> str:
        """A dimension is the difference of the two elevations as they are printed."""
        return f"{self.rounded(upper) - self.rounded(lower):,.{self.decimals}f} ft"

    @property
    def usable(self) -> tuple[float, float] | None:
        start, stop = self.system.levels.pump_on, self.system.levels.pump_off
        return None if start is None or stop is None or start <= stop else (self.y(start), self.y(stop))

    def water(self) -> Iterator[Line]:
        if self.usable:
            top, foot = self.usable
            corners = [(0, top), (self.width, top), (self.width, foot), (0, foot)]
            yield Line(corners, 0, colour=_SHADE, fill=_SHADE)
        for level in self.levels:
            if level.across is not None:
                y = self.y(level.elevation)
                yield Line([(0, y), (self.width, y)], 0.7 if level.across else 1.2, level.across)

    def structure(self) -> Iterator[Line]:
        rim, bottom = self.system.levels.rim, self.system.levels.bottom
        crown = min(self.y(level.elevation + (level.pipe or 0)) for level in self.levels)
        top = crown - _OVERRUN if rim is None else self.y(rim)
        foot = self.y(self.levels[-1].elevation) + _OVERRUN if bottom is None else self.y(bottom)
        # The walls are drawn outside the pit, so that its inside measures true.
        left, right, under = -_WALL / 2, self.width + _WALL / 2, foot + _WALL / 2
        for x in (left, right):
            yield Line([(x, top), (x, foot)], _WALL)
            for y, stated in ((top, rim), (foot, bottom)):
                if stated is None:
                    yield Line(
                        [(x - 5, y), (x - 2, y), (x - 1, y - 3), (x + 1, y + 3), (x + 2, y), (x + 5, y)]
                    )
        if bottom is not None:
            yield Line([(-_WALL, under), (self.width + _WALL, under)], _WALL)
        if rim is not None:
            yield Line([(0, top), (self.width, top)], _THIN)
        for level in self.levels:
            if level.pipe:
                invert, soffit = self.y(level.elevation), self.y(level.elevation + level.pipe)
                yield Line([(left, invert), (left, soffit)], _WALL + 0.5, colour=WHITE)
                yield Line([(0, soffit), (-_STUB, soffit), (-_STUB, invert), (0, invert)], 1.2)

    def elevations(self) -> Iterator[Line | Label]:
        """At the right. A leader bends to its label, so that close levels still have a line each."""
        wanted = [self.y(level.elevation) for level in self.levels]
        figures = [self.feet(level.elevation) for level in self.levels]
        bend = self.width + 9
        column = bend + _LEADER + 3 + max(map(text_width, figures))
        for level, figure, y, row in zip(self.levels, figures, wanted, spread(wanted, _ROW), strict=True):
            yield Line([(self.width, y), (bend, y), (bend + _LEADER - 5, row), (bend + _LEADER, row)], _THIN)
            yield Label((column, row + _BASELINE), figure, "end")
            yield Label((column + 5, row + _BASELINE), level.name)

    def dimensions(self) -> Iterator[Line | Label]:
        """At the left: from each level to the next, and from the bottom to the rim."""
        stops = list({self.rounded(level.elevation): level.elevation for level in self.levels}.values())
        if len(stops) < 2:
            return
        x = -_STUB - 9
        for stop in stops:
            yield Line([(x - 3, self.y(stop)), (-_WALL - 2, self.y(stop))], _THIN, colour="#777777")
        yield from _dimension_line([(x, self.y(stop)) for stop in stops])
        middles = [self.y((upper + lower) / 2) for upper, lower in pairwise(stops)]
        figures = [self.feet(upper, lower) for upper, lower in pairwise(stops)]
        for figure, y, row in zip(figures, middles, spread(middles, _ROW), strict=True):
            yield Line([(x, y), (x - 4, y), (x - 13, row), (x - 16, row)], _THIN)
            yield Label((x - 18, row + _BASELINE), figure, "end")
        rim, bottom = self.system.levels.rim, self.system.levels.bottom
        if rim is not None and bottom is not None and rim > bottom and len(stops) > 2:
            x -= 28 + max(map(text_width, figures))
            yield from _dimension_line([(x, self.y(rim)), (x, self.y(bottom))])
            at = x - 5, self.y((rim + bottom) / 2)
            yield Label(at, f"{self.feet(rim, bottom)} deep", "middle", upright=True)

    def footing(self, y: float) -> Iterator[Line | Label]:
        """The width, the scale, and what the drawing leaves out."""
        yield from _dimension_line([(0, y), (self.width, y)])
        yield Label((self.width / 2, y + 12), _plan(self.system), "middle")
        y += 28
        if self.scale:
            bar = ticks(0, from_si(60 / self.scale, "ft"), 2)[1]
            length = to_si(bar, "ft") * self.scale
            yield Line([(0, y - 5), (length, y - 5), (length, y - 1), (0, y - 1)], _THIN, fill=GREY)
            yield Label((length + 5, y), f"{bar:,g} ft")
            y += _ROW + 2
        for row, note in enumerate(self._notes()):
            yield Label((0, y + row * _ROW), note)

    def _notes(self) -> Iterator[str]:
        if self.usable:
            yield "Shaded: the usable volume."
        if unstated := [key for key in ("rim", "bottom") if getattr(self.system.levels, key) is None]:
            yield f"{capitalized(listed(unstated))} not stated; the walls are broken off."
        if (elevation := self.system.discharge.elevation) is not None:
            yield f"Discharge at {self.feet(elevation)}, not drawn."


def _dimension_line(stops: list[tuple[float, float]]) -> Iterator[Line]:
    yield Line([stops[0], stops[-1]], _THIN)
    for x, y in stops:
        yield Line([(x - 2, y + 2), (x + 2, y - 2)], 0.9)
