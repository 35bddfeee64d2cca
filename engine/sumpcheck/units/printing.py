"""Quantities as a letter prints them."""

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from sumpcheck.units.comparing import compare
from sumpcheck.units.registry import unit_named

_DECIMALS = {
    **{"gpm": 1, "sq ft": 0, "gal": 1, "cu ft": 1, "DFU": 1, "min": 1, "%": 1, "cfs": 4},
    **{"m": 3, "mm": 1, "m²": 1, "L": 0, "L/day": 0, "L/h": 0, "mm/h": 1, "kPa": 1},
}
_IN_FRACTIONS = frozenset({"in", "in/ft", "hp"})
_MOST_DECIMALS = 10


def show(value: float, unit: str, *, beside: Iterable[float] = (), decimals: int | None = None) -> str:
    """An SI value in `unit`, with enough digits to tell it from each different value `beside` it."""
    # Figures a whole unit apart differ however they are rounded.
    factor = unit_named(unit).factor
    others = tuple([it / factor for it in beside if 0 < abs(it - value) <= factor and compare(value, it)])
    return _with_unit(value / factor, unit, others, decimals)


def last_place(value: float, unit: str) -> float:
    """In SI, what its last printed digit is worth. Only figures this close to it can call for more."""
    factor = unit_named(unit).factor
    return factor * 10.0 ** -decimals_of(value / factor, unit)


# A sheet prints the same few figures many times over.
@lru_cache(maxsize=1024)
def _with_unit(amount: float, unit: str, others: tuple[float, ...], decimals: int | None) -> str:
    number = _digits(amount, unit, others, decimals)
    return f"{number}{unit}" if unit in ("", "%") else f"{number} {unit}"


def _digits(amount: float, unit: str, others: tuple[float, ...], decimals: int | None) -> str:
    if not math.isfinite(amount):
        return "unlimited"
    if decimals is None:
        if unit == "hp" and not compare(3 * amount, 1):
            return "1/3"
        if unit in _IN_FRACTIONS and (fraction := _trade_fraction(amount)):
            return fraction
        decimals = decimals_of(amount, unit)
    while decimals < _MOST_DECIMALS and any(round(amount, decimals) == round(it, decimals) for it in others):
        decimals += 1
    text = f"{round(amount, decimals) + 0.0:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def decimals_of(amount: float, unit: str) -> int:
    decimals = _DECIMALS.get(unit, 2)
    if not 1e-9 < abs(amount) < 10:
        return decimals
    significant = 3 if abs(amount) >= 1 or unit in ("", "L/s per m²") else 2
    return max(decimals, significant - 1 - math.floor(math.log10(abs(amount))))


def _trade_fraction(amount: float) -> str | None:
    """1.5 as 1-1/2, for whole eighths only."""
    eighths = round(amount * 8)
    if not 0 < amount < 100 or eighths % 8 == 0 or compare(amount * 8, eighths):
        return None
    whole, part = divmod(eighths, 8)
    return f"{whole}-{Fraction(part, 8)}" if whole else str(Fraction(part, 8))
