"""Sums and products, with their units worked out when the pack loads."""

import math
import operator
from collections.abc import Callable
from typing import Any

from sumpcheck.errors import Unreadable
from sumpcheck.rulebook.language.types import Base, Expression, Type, alike
from sumpcheck.units import Dimension, usual_kind
from sumpcheck.unknown import Unknown, joined, lacking, least_of

_NO_ANSWER = lacking(None, "The rule's arithmetic has no answer for these figures, as in a division by zero.")
_HIGHEST_POWER = 8

Bound = Callable[[Callable[..., float], list[Any]], float | None]


def calculate(
    function: Callable[..., float], operands: list[Expression], result: Type, bound: Bound | None = None
) -> Expression:
    """`bound` gives the least that the answer can be from operands that are not all known, if it can."""
    runs = [it.run for it in numbers(operands)]

    def run(scope: Any) -> float | Unknown:
        values = [each(scope) for each in runs]
        try:
            if Unknown in map(type, values):
                return joined(*values).at_least(bound(function, values) if bound else None)
            answer = function(*values)
        except (ArithmeticError, ValueError):
            return _NO_ANSWER
        return answer if math.isfinite(answer) else _NO_ANSWER

    return Expression(run, Type(result.base, result.kind))


def rising(function: Callable[..., float], values: list[Any]) -> float | None:
    """For a function that never falls as any operand grows."""
    bounds = [least_of(it) for it in values]
    return None if None in bounds else function(*bounds)


def rising_in_first(function: Callable[..., float], values: list[Any]) -> float | None:
    """For one that never falls as the first grows, the second being known."""
    return rising(function, values) if isinstance(values[1], float) else None


def greatest(function: Callable[..., float], values: list[Any]) -> float | None:
    return max((it for it in map(least_of, values) if it is not None), default=None)


def _scaled(function: Callable[..., float], values: list[Any]) -> float | None:
    factors = values if function is operator.mul else values[1:]
    return rising(function, values) if any(isinstance(it, float) and it > 0 for it in factors) else None


def numbers(operands: list[Expression]) -> list[Expression]:
    return [operand.of(Base.NUMBER, needed_by="Arithmetic") for operand in operands]


def add(left: Expression, right: Expression, sign: int) -> Expression:
    operands = alike(numbers([left, right]), "adds or subtracts")
    function, bound = (operator.add, rising) if sign > 0 else (operator.sub, rising_in_first)
    return calculate(function, operands, operands[0].type, bound)


def multiply(left: Expression, right: Expression, exponent: int) -> Expression:
    dimension = left.type.kind.dimension.times(right.type.kind.dimension, exponent)
    # Twice a length in inches still prints in inches.
    kept = [it.type for it in (left, right) if it.type.kind.dimension == dimension and any(dimension)]
    result = kept[0] if kept else Type(Base.NUMBER, usual_kind(dimension))
    return calculate(operator.mul if exponent > 0 else operator.truediv, [left, right], result, _scaled)


def power(base: Expression, exponent: float) -> Expression:
    powers = [it * exponent for it in base.type.kind.dimension]
    if abs(exponent) > _HIGHEST_POWER or any(it != int(it) for it in powers):
        raise Unreadable(f"This raises {base.type} to the power {exponent:g}, which gives no unit")
    result = Type(Base.NUMBER, usual_kind(Dimension(*map(int, powers))))
    return calculate(lambda value: math.pow(value, exponent), [base], result)


def opposite(operand: Expression) -> Expression:
    return calculate(operator.neg, [operand], operand.type)
