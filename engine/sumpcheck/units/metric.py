"""The units that a filing's figures are printed in."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import count

from sumpcheck.errors import Unreadable
from sumpcheck.units.comparing import compare
from sumpcheck.units.kinds import PIPE_SIZE
from sumpcheck.units.numbers import read_number
from sumpcheck.units.printing import decimals_of, show
from sumpcheck.units.quantities import read_any_quantity, read_quantity
from sumpcheck.units.registry import Unit, from_si, plain_name, to_si, unit_named

_METRIC = {
    **{"in": "mm", "ft": "m", "sq in": "m²", "sq ft": "m²", "ac": "ha", "gal": "L", "cu ft": "m³"},
    **{"gpm": "L/s", "cfs": "L/s", "gph": "L/h", "gpd": "L/day", "gal/day": "L/day"},
    **{"ft/s": "m/s", "in/h": "mm/h", "in/min": "mm/min", "in/ft": "%", "hp": "kW", "psi": "kPa"},
    **{"gpm per sq ft": "L/s per m²", "gpm/sq ft": "L/s per m²"},
}
_IS_METRIC = re.compile(
    r"(sq|cu)?[cm]?m[23]?(/.*)?|l(/.*|p[smhd])?|(milli|centi)?met(er|re)s?|lit(er|re)s?.*"
)
_IS_CUSTOMARY = re.compile(
    r"(sq|cu)?(in(ch(es)?)?|ft|feet|foot)[23]?(/(s|h|hr|min))?|sf|gal.*|gp[mhd]|cfs|ac.*"
)
_DESIGNATIONS = (
    15,
    20,
    25,
    32,
    40,
    50,
    65,
    80,
    90,
    100,
    125,
    150,
    200,
    250,
    300,
    350,
    375,
    400,
    450,
    500,
    600,
)
_NUMBER = r"-?(?:\d+-\d/\d+|\d/\d+|\d[\d,]*(?:\.\d+)?)"
_UNITS = "|".join(sorted(_METRIC, key=len, reverse=True))
# One figure, or two that share a unit. In "pump 2 in the pit" there is none.
_FIGURE = re.compile(
    rf"(?<![\w./-])(?:({_NUMBER})( x | to ))?({_NUMBER}) ({_UNITS})(?![\w/-])"
    r"(?!(?<= in) (?:the|each|its|\d+)\b)"
)
_WORDS = {"gallons a minute": "liters a second", "square feet": "square meters", "each gpm": "each 1 gpm"}
# Some rules give each figure in both systems.
_REPEATED = re.compile(rf"(?<=\d m) \({_NUMBER} ft\)|(?<![\d.,])(\d[^()]*) \(\1\)")


@dataclass(frozen=True)
class Units:
    """`sizes` are pipe sizes as the filing writes them, in mm: a 3 in pipe is 75 to some, 80 to others."""

    metric: bool = False
    sizes: tuple[int, ...] = ()

    def unit(self, unit: str) -> str:
        return _counterpart(unit) if self.metric else unit

    def show(self, value: float, unit: str, beside: Iterable[float] = (), is_size: bool = False) -> str:
        """An SI value in `unit`, or in its metric counterpart."""
        if (own := self.unit(unit)) == unit:
            return show(value, unit, beside=beside)
        if is_size and own == "mm" and (size := self.designation(value)):
            return f"{size} mm"
        # A level that was given to the millimetre keeps it.
        coarse = own == "m" and abs(value) >= 1 and compare(value, round(value, 3))
        return show(value, own, beside=beside, decimals=2 if coarse else None)

    def designation(self, size: float) -> int | None:
        """The metric name of a pipe of a trade size."""
        names = (*self.sizes, *_DESIGNATIONS)
        return next((it for it in names if not compare(read_quantity(f"{it} mm", PIPE_SIZE), size)), None)

    def text(self, text: str, is_size: bool = False, sign: int = 0) -> str:
        """The program's or a rule's words, never a user's.

        With `is_size`, inches are sizes of pipe. With `sign`, figures are rounded only up, or only down.
        """
        if not self.metric:
            return text
        for customary, metric in _WORDS.items():
            text = text.replace(customary, metric)

        def converted(found: re.Match[str]) -> str:
            first, between, last, unit = found.groups()
            shown = self._printed(last, unit, is_size, sign)
            return (
                f"{self._printed(first, unit, is_size, sign).split()[0]}{between}{shown}" if first else shown
            )

        return _FIGURE.sub(converted, self.once(text))

    def figure(self, text: str, is_size: bool = False) -> str:
        """For text that may be a user's, which is left alone unless it opens with a figure."""
        return self.text(text, is_size) if _FIGURE.match(text.removeprefix("at least ")) else text

    def once(self, text: str) -> str:
        return _REPEATED.sub(lambda it: it[1] or "", text) if self.metric else text

    def _printed(self, number: str, unit: str, is_size: bool, sign: int) -> str:
        """The shortest metric figure that would have been printed so, which is the one that was filed."""
        amount, own = read_number(number.lstrip("-")) * (-1 if number[0] == "-" else 1), _METRIC[unit]
        value = to_si(amount, unit)
        if is_size and unit == "in" and (size := self.designation(value)):
            return f"{size} mm"
        places = max(len(number.partition(".")[2]), decimals_of(amount, unit))
        slack = to_si(min(0.5 * 10**-places, abs(amount) / 200), unit)
        for decimals in count():
            scaled = round(from_si(value, own) * 10**decimals, 6)
            rounded = to_si((sign * math.ceil(sign * scaled) if sign else round(scaled)) / 10**decimals, own)
            if abs(rounded - value) <= slack + 1e-15:
                break
        return show(rounded, own, decimals=decimals)


CUSTOMARY = Units()


@lru_cache(maxsize=256)
def _counterpart(unit: str) -> str:
    """By its size, since a rule may spell a unit as it likes."""
    return next((own for it, own in _METRIC.items() if _is_same(unit_named(it), unit_named(unit))), unit)


def _is_same(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and abs(one.factor / other.factor - 1) < 1e-9


def is_pipe_size(path: str) -> bool:
    return path.endswith("size") and "sheet" not in path


def units_of(typed: object) -> Units:
    """Metric where most of a filing's lengths, areas, volumes and flows are."""
    votes: Counter[bool | None] = Counter()
    sizes: tuple[int, ...] = ()
    waiting: list[tuple[object, object]] = [("", typed)]
    while waiting:
        key, value = waiting.pop()
        if isinstance(value, dict):
            waiting += value.items()
        elif isinstance(value, list):
            # A long curve, which is the maker's, must not outvote the design.
            waiting += ((key, it) for it in value[: 1 if key in ("curve", "hydrograph") else None])
        elif isinstance(value, str):
            votes[_is_metric(value)] += 1
            if (
                "75" in value
                and str(key).lower().endswith("size")
                and re.fullmatch(r"(?i)dn ?75|75 ?mm", value.strip())
            ):
                sizes = (75,)
    return Units(True, sizes) if votes[True] > votes[False] else CUSTOMARY


@lru_cache(maxsize=4096)
def _is_metric(text: str) -> bool | None:
    figure = re.split(r" (?:above|below|over|under|@|at) ", text, maxsplit=1)[0]
    if not re.match(r"(?i)[-+.\d]|dn ?\d|el", figure) or len(figure) > 24:
        return None
    if figure[:2].lower() == "dn":
        return True
    try:
        unit = plain_name(read_any_quantity(figure)[1].unit)
    except Unreadable:
        return None
    return True if _IS_METRIC.fullmatch(unit) else False if _IS_CUSTOMARY.fullmatch(unit) else None
