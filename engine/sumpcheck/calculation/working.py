"""One line of hand calculation. It keeps the SI numbers that the code used, and is worded on demand."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sumpcheck.units import from_si, show

Term = tuple[float, str]  # an SI value, and the unit that it is printed in

_SYMBOL = re.compile(r"([A-Za-z][A-Za-z0-9]*)([²^]?)")


class Part(NamedTuple):
    """One entry of a sum, in the unit of the result. `times` is None for what is not counted."""

    label: str
    each: float
    times: int | None = None

    @property
    def amount(self) -> float:
        return self.each * (1 if self.times is None else self.times)


class Step(NamedTuple):
    """Print `title`, `formula`, `numbers`, `result`, `note` and `source`; any but the first may be empty.

    A formula with an equals sign is arithmetic on its `terms`, in their units. Any other is a sentence.
    """

    title: str
    formula: str
    value: float
    unit: str
    terms: Mapping[str, Term]
    source: str = ""
    note: str = ""
    parts: Sequence[Part] = ()
    joint: str = " + "

    @property
    def result(self) -> str:
        return printed(self.value, self.unit)

    @property
    def numbers(self) -> str:
        """The formula with the numbers put in."""
        if self.parts:
            return self.joint.join(map(self._part, self.parts))
        if " = " in self.formula:
            return _SYMBOL.sub(self._number, self.formula.partition(" = ")[2])
        return "; ".join(f"{name}: {printed(*term)}" for name, term in self.terms.items())

    def _part(self, part: Part) -> str:
        times = "" if part.times is None else f"{part.times} × "
        return f"{times}{printed(part.each, self.unit)} ({part.label})"

    def _number(self, match: re.Match[str]) -> str:
        symbol, power = match.groups()
        if symbol not in self.terms:
            return match[0]
        value, unit = self.terms[symbol]
        text = printed(value, unit)
        return f"({text}){power}" if value < 0 or (power and unit) else text + power


def printed(value: float, unit: str) -> str:
    return show(value, unit, decimals=decimals_for(value, unit))


def decimals_for(value: float, unit: str) -> int:
    """Four figures, and feet to the hundredth, so that a reader's calculator gives the printed result."""
    amount = abs(from_si(value, unit))
    decimals = 3 - math.floor(math.log10(amount)) if 1e-9 < amount < math.inf else 0
    if unit != "ft":
        return max(decimals, 0)
    in_inches = _is_whole(amount * 96) and not _is_whole(amount * 100)
    return max(decimals, 4 if in_inches and amount > 10 else 2)


def _is_whole(amount: float) -> bool:
    return amount < 1e12 and abs(amount - round(amount)) < 1e-6
