"""Comparisons. A value exactly at a limit is equal to it, in whatever unit either was typed."""

import ast
import operator
from typing import Any

from sumpcheck.errors import Unreadable
from sumpcheck.files.spelling import squeezed
from sumpcheck.rulebook.language.lists import members
from sumpcheck.rulebook.language.logic import Truth, condition, when_known
from sumpcheck.rulebook.language.types import TEXT, YES_NO, Base, Expression, Run, alike
from sumpcheck.units import compare, kinds, show
from sumpcheck.unknown import Unknown, joined, lacking, least_of

_HOLDS_AT: dict[type[ast.cmpop], tuple[int, ...]] = {
    ast.Lt: (-1,),
    ast.LtE: (-1, 0),
    ast.Eq: (0,),
    ast.NotEq: (-1, 1),
    ast.GtE: (0, 1),
    ast.Gt: (1,),
}
_SIZES = (kinds.SHORT_LENGTH, kinds.PIPE_SIZE)
_MILLIMETRE, _SIXTEENTH = 0.001, 0.0254 / 16


def comparison(sign: type[ast.cmpop], left: Expression, right: Expression) -> Expression:
    if sign not in _HOLDS_AT:
        raise Unreadable("Write == or != in place of “is”")
    holds_at = _HOLDS_AT[sign]
    left, right = alike([_plain(left, right), _plain(right, left)], "compares")
    if left.type.base is Base.NUMBER:
        sized = any(it.literal is None and it.type.kind in _SIZES for it in (left, right))
        return Expression(_between_numbers(holds_at, left.run, right.run, sized), YES_NO)
    if sign not in (ast.Eq, ast.NotEq) or left.type.base in (Base.LIST, Base.TALLY, Base.ROW):
        advice = ". Use “in” to look for something in a list" if left.type.base is Base.LIST else ""
        raise Unreadable(f"This sign cannot compare {left.type}{advice}")
    same = operator.eq if left.type.choice else _same
    return Expression(when_known(lambda a, b: same(a, b) == (0 in holds_at), [left, right]), YES_NO)


def membership(element: Expression, group: Expression) -> Expression:
    item = group.of(Base.LIST, Base.TALLY, needed_by="“in”").type.item
    assert item is not None
    element = element.beside(item)
    if not element.type.matches(item) or item.base in (Base.LIST, Base.ROW):
        raise Unreadable(f"This looks for {element.type} in a list where each is {item}")
    same = operator.eq if item.choice else _same

    def run(scope: Any) -> Truth:
        sought, entries = element.run(scope), group.run(scope)
        if isinstance(sought, Unknown) or isinstance(entries, Unknown):
            return joined(sought, entries)
        doubts = []
        for entry, listed in members(entries):
            is_it = entry if type(entry) is Unknown else same(sought, entry)
            if is_it is True and listed is True:
                return True
            if is_it is not False and listed is not False:
                doubts += [listed, is_it]
        return joined(*doubts) if doubts else False

    return Expression(run, YES_NO)


def _plain(operand: Expression, other: Expression) -> Expression:
    """A reference is yes or no beside a yes or no, and otherwise its text.

    A table's word beside a choice is one of its choices. Beside any other text, a choice is text.
    """
    if operand.type.words and (choice := other.type.choice):
        if stray := next((it for it in operand.type.words if not choice.find(it)), None):
            raise Unreadable(f"The table holds “{stray}”, which is not one of the choices", choice.accepted)
        return Expression(when_known(choice.find, [operand]), other.type)
    if operand.type.base is Base.CHOICE and other.type.base is Base.TEXT and not other.type.words:
        return Expression(operand.run, TEXT)
    if operand.type.base is not Base.REFERENCE:
        return operand
    return condition(operand, "This") if other.type.base is Base.YES_NO else Expression(operand.run, TEXT)


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, float):
        return not compare(one, other)
    return bool(one == other or (isinstance(one, str) and squeezed(one) == squeezed(other)))


def _between_numbers(holds_at: tuple[int, ...], left: Run, right: Run, sized: bool) -> Run:
    def run(scope: Any) -> Truth:
        one, other = left(scope), right(scope)
        if type(one) is Unknown or type(other) is Unknown:
            answers = {it in holds_at for it in _possible(one, other)}
            return answers.pop() if len(answers) == 1 else joined(one, other)
        order = compare(one, other)
        if sized and order and abs(one - other) < _MILLIMETRE:
            return _across_units(holds_at, one, other)
        return order in holds_at

    return run


def _possible(one: float | Unknown, other: float | Unknown) -> tuple[int, ...]:
    """How the two may stand, where one is known only to reach some figure."""
    for sign, bounded, fixed in ((1, one, other), (-1, other, one)):
        if isinstance(fixed, float) and (least := least_of(bounded)) is not None:
            return {1: (sign,), 0: (0, sign), -1: (-1, 0, 1)}[compare(least, fixed)]
    return -1, 0, 1


def _across_units(holds_at: tuple[int, ...], one: float, other: float) -> Truth:
    """A size in whole millimetres is not failed for being less than a millimetre off a size in inches."""
    holds = compare(one, other) in holds_at
    for metric, inches in ((one, other), (other, one)):
        if _is_whole(metric, _MILLIMETRE) and _is_whole(inches, _SIXTEENTH):
            if round(inches / _MILLIMETRE) == round(metric / _MILLIMETRE):
                return 0 in holds_at
            if metric < inches and holds != (0 in holds_at):
                sizes = f"{show(metric, 'mm')} is less than 1 mm under {show(inches, 'in')}"
                return lacking(None, f"{sizes}, and may be its metric size.")
    return holds


def _is_whole(size: float, step: float) -> bool:
    return not compare(round(size / step) * step, size)
