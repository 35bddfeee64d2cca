"""The sizes that can be bought or built, and how each is written."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import Annotated, NamedTuple

from sumpcheck._resources import RULES
from sumpcheck.calculation.pipe import WALLS
from sumpcheck.files.entries import Amount, Several, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.text import read_bytes
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.tables import Table
from sumpcheck.units import band, compare, kinds, read_any_quantity, to_si

INCH = to_si(1, "in")
HUNDREDTH = to_si(0.01, "ft")
LEAST_PIT = 12  # inches across; nothing narrower is tried

_FILE = str(RULES / "_common" / "standard-sizes.yaml")
_Sizes = Annotated[tuple[str, ...], Several(each=Text())]
_Depth = Annotated[float, Amount(kind=kinds.SHORT_LENGTH)]


class Standards(Form):
    basins: _Sizes
    built_pits: _Sizes
    pipes: _Sizes
    slopes: _Sizes
    motors: _Sizes
    solids: _Sizes
    stop_depth: _Depth
    float_gap: _Depth
    settling_velocity: Annotated[float, Amount(kind=kinds.VELOCITY)]


def standards() -> Standards:
    return _standards(read_bytes(_FILE))


@lru_cache(maxsize=1)
def _standards(content: bytes) -> Standards:
    return read_form(decode_yaml(content, _FILE), Standards)


class Scale(NamedTuple):
    """Buildable values, rising. Each figure times `step` is SI, and `spell` writes it as a filing would."""

    figures: Sequence[float]
    step: float
    spell: Callable[[float], str]

    def beyond(self, value: float, sign: int) -> Sequence[float]:
        """The figures over `value`, or under it, nearest first."""
        least, most = band(value / self.step)
        if sign > 0:
            return self.figures[bisect_right(self.figures, most) :]
        return self.figures[: bisect_left(self.figures, least)][::-1]


@cache
def listed_scale(sizes: tuple[str, ...]) -> Scale:
    spelling = {read_any_quantity(size)[0]: size for size in sizes}
    return Scale(sorted(spelling), 1.0, spelling.__getitem__)


def whole_scale(least: int, most: int, unit: str = "") -> Scale:
    return Scale(range(least, most + 1), to_si(1, unit), lambda figure: f"{figure} {unit}".strip())


def level_scale(lowest: float, highest: float) -> Scale:
    return Scale(range(hundredths(lowest, 1), hundredths(highest, -1) + 1), HUNDREDTH, feet)


def hundredths(level: float, sign: int) -> int:
    """A level in hundredths of a foot, rounded up or down."""
    return sign * math.ceil(round(sign * level / HUNDREDTH, 6))


def feet(hundredths: float) -> str:
    return f"{hundredths / 100:.2f} ft"


def pipe_scale(material: str | None, bores: Table | None) -> Scale:
    """The trade sizes, less those that the table of bores skips for this material."""
    scale, wall = listed_scale(standards().pipes), WALLS.get(material or "")
    made = [float(key[0]) for key in bores.cells if key[1:] == (wall,)] if bores else []
    sizes = [it for it in scale.figures if it > max(made, default=0) or any(not compare(it, m) for m in made)]
    return scale._replace(figures=sizes)
