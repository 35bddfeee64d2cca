"""From a unit's name to its size in SI."""

import json
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from sumpcheck.errors import Unreadable
from sumpcheck.units.kinds import Dimension

SIZES = Path(__file__).with_name("sizes.json")
_SYMBOLS = str.maketrans({'"': "in", "'": "ft", "%": "percent", "²": "2", "³": "3", "·": "*"})
_NOISE = re.compile(r"[\s.^-]|\*\*")


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


@cache
def _table() -> dict[str, Unit]:
    rows = json.loads(SIZES.read_bytes())
    return {
        name: Unit(factor, Dimension(**powers)) for names, factor, powers in rows for name in names.split()
    }


def plain_name(name: str) -> str:
    """`Sq. Ft.` as `sqft`, and `in per foot` as `in/foot`."""
    return _NOISE.sub("", re.sub(r"\bper\b", "/", name.lower()).translate(_SYMBOLS))


@lru_cache(maxsize=1024)
def unit_named(name: str) -> Unit:
    """The unit that a designer would mean, such as `g.p.m.`, `m³/h` or `gpm per sq ft`."""
    factor, dimension = 1.0, Dimension()
    if not name:
        return Unit(factor, dimension)
    for position, group in enumerate(plain_name(name).split("/")):
        exponent = -1 if position else 1
        for part in [] if (position, group) == (0, "1") else group.split("*"):
            try:
                unit = _table()[part]
            except KeyError:
                raise Unreadable(f"“{name}” is not a unit that sumpcheck knows") from None
            factor *= unit.factor**exponent
            dimension = dimension.times(unit.dimension, exponent)
    return Unit(factor, dimension)


def to_si(amount: float, unit: str) -> float:
    return amount * unit_named(unit).factor


def from_si(value: float, unit: str) -> float:
    return value / unit_named(unit).factor
