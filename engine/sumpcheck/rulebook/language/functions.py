"""The functions that a rule can call. docs/rules.md describes each."""

import math
import re
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any

from sumpcheck.addresses import same_address
from sumpcheck.errors import Unreadable
from sumpcheck.rulebook.language.arithmetic import (
    calculate,
    greatest,
    numbers,
    power,
    rising,
    rising_in_first,
)
from sumpcheck.rulebook.language.lists import item_type, quantify, total
from sumpcheck.rulebook.language.logic import Truth, condition, settle, when_known
from sumpcheck.rulebook.language.types import NUMBER, TEXT, YES_NO, Base, Expression, Type, alike
from sumpcheck.tables import Table
from sumpcheck.units import band, compare
from sumpcheck.unknown import Unknown, joined, lacking

_EMPTY = lacking(None, "The rule looks for the least or greatest of a list that is empty.")


def _stated(first: Expression, *more: Expression) -> Expression:
    runs = [it.run for it in (first, *more)]

    def run(scope: Any) -> bool:
        for each in runs:  # noqa: SIM110 - a generator costs more than the test
            if type(each(scope)) is Unknown:
                return False
        return True

    return Expression(run, YES_NO)


def _given(first: Expression, *more: Expression) -> Expression:
    def presence(operand: Expression) -> Callable[[Any], Truth]:
        if operand.type.base is Base.REFERENCE:
            return condition(operand, "“given”").run
        if operand.type.base is Base.TALLY:
            return total(operand, lambda _: True, YES_NO).run
        return when_known(bool if operand.type.zero_is_none else lambda _: True, [operand])

    runs = [presence(it) for it in (first, *more)]
    return Expression(lambda scope: settle((run(scope) for run in runs), False), YES_NO)


def _first_stated(first: Expression, second: Expression, *more: Expression) -> Expression:
    options = alike([first, second, *more], "mixes")

    def run(scope: Any) -> Any:
        for option in options:
            if type(value := option.run(scope)) is not Unknown:
                return value
        return options[0].run(scope)

    return Expression(run, options[0].type)


def _in_order(first: Expression, second: Expression, *more: Expression) -> Expression:
    operands = alike(numbers([first, second, *more]), "compares")

    def run(scope: Any) -> Truth:
        values = [operand.run(scope) for operand in operands]
        known = [value for value in values if not isinstance(value, Unknown)]
        return all(compare(a, b) <= 0 for a, b in pairwise(known)) if len(known) > 1 else joined(*values)

    return Expression(run, YES_NO)


def _extreme(pick: Callable[..., Any], first: Expression, *more: Expression) -> Expression:
    bound = greatest if pick is max else rising
    if more:
        operands = alike([first, *more], "compares")
        return calculate(pick, operands, operands[0].type, bound)
    function = partial(pick, default=_EMPTY)
    return total(
        first, function, _number_in(first, f"“{pick.__name__}”"), partial(bound, lambda *each: pick(each))
    )


def _number_in(group: Expression, needed_by: str) -> Type:
    item = item_type(group, needed_by)
    if item.base is not Base.NUMBER:
        raise Unreadable(f"{needed_by} needs a list of numbers, and here each is {item}")
    return item


def _count(group: Expression) -> Expression:
    item_type(group, "“count”")
    return total(group, lambda entries: float(len(entries)), NUMBER)


def _round(value: Expression, step: Expression) -> Expression:
    def nearest(amount: float, size: float) -> float:
        return math.floor(band(amount / size)[1] + 0.5) * size

    return calculate(nearest, alike([value, step], "rounds"), step.type, rising_in_first)


def _round_up(value: Expression, step: Expression) -> Expression:
    def next_step(amount: float, size: float) -> float:
        return math.ceil(band(amount / size)[0]) * size

    return calculate(next_step, alike([value, step], "rounds"), step.type, rising_in_first)


def _text(operand: Expression, needed_by: str) -> Expression:
    return operand.of(Base.TEXT, Base.REFERENCE, needed_by=needed_by)


def _same_address(one: Expression, other: Expression) -> Expression:
    return Expression(when_known(same_address, [_text(it, "“same_address”") for it in (one, other)]), YES_NO)


@lru_cache(maxsize=256)
def _words(typed: str) -> str:
    return re.sub(r"[\W_]+", " ", f" {typed.casefold()} ")


def _mentions(text: Expression, phrases: Expression) -> Expression:
    def mentions(typed: str, sought: Any) -> Truth:
        sought = [sought] if isinstance(sought, str) else sought
        return settle((it if isinstance(it, Unknown) else _words(it) in _words(typed) for it in sought), True)

    _text(Expression(phrases.run, phrases.type.item or phrases.type), "“mentions”")
    return Expression(when_known(mentions, [_text(text, "“mentions”"), phrases]), YES_NO)


def lookup(table: Table, keys: list[Expression]) -> Expression:
    if len(keys) != len(table.axes):
        labels = " and ".join(axis.label for axis in table.axes)
        raise Unreadable(f"The table “{table.title}” is looked up by {labels}")
    for axis, key in zip(table.axes, keys, strict=True):
        wanted = Type(Base.NUMBER, axis.kind) if axis.kind else None
        if not (key.type.matches(wanted) if wanted else key.type.base in (Base.TEXT, Base.CHOICE)):
            raise Unreadable(f"The table's {axis.label} is {wanted or 'a word'}, and this is {key.type}")
    if table.words and {it.lower() for it in table.words.values()} <= {"yes", "no"}:
        word = Expression(when_known(table.word, keys), TEXT)
        return Expression(when_known(lambda it: it.lower() == "yes", [word]), YES_NO)
    if table.words:
        return Expression(when_known(table.word, keys), Type(Base.TEXT, words=tuple(table.words.values())))
    return Expression(when_known(table.lookup, keys), Type(Base.NUMBER, table.kind))


FUNCTIONS: dict[str, Callable[..., Expression]] = {
    "abs": lambda value: calculate(abs, [value], value.type),
    "all": lambda group: quantify(group, False),
    "any": lambda group: quantify(group, True),
    "count": _count,
    "first_stated": _first_stated,
    "given": _given,
    "in_order": _in_order,
    "max": partial(_extreme, max),
    "mentions": _mentions,
    "min": partial(_extreme, min),
    "round": _round,
    "round_up": _round_up,
    "same_address": _same_address,
    "sqrt": lambda value: power(value, 0.5),
    "stated": _stated,
    "sum": lambda group: total(
        group, math.fsum, _number_in(group, "“sum”"), partial(rising, lambda *each: math.fsum(each))
    ),
}
