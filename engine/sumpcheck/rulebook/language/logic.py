"""Three-valued logic: what is settled whatever the unknown turns out to be does not ask for it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sumpcheck.rulebook.language.types import YES_NO, Base, Expression, Run, alike
from sumpcheck.unknown import Unknown, joined

Truth = bool | Unknown


def settle(truths: Iterable[Truth], decisive: bool) -> Truth:
    """`or` when yes is decisive, `and` when no is."""
    doubts = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if isinstance(truth, Unknown):
            doubts.append(truth)
    return joined(*doubts) if doubts else not decisive


def negated(truth: Truth) -> Truth:
    return truth if isinstance(truth, Unknown) else not truth


def when_known(function: Callable[..., Any], operands: Sequence[Expression]) -> Run:
    """Apply `function`, or else pass on all that the operands lack."""
    runs = [operand.run for operand in operands]
    if len(runs) == 1:
        [only] = runs
        return lambda scope: joined(value) if type(value := only(scope)) is Unknown else function(value)

    def run(scope: Any) -> Any:
        values = [each(scope) for each in runs]
        return joined(*values) if Unknown in map(type, values) else function(*values)

    return run


def condition(expression: Expression, needed_by: str) -> Expression:
    """Yes or no. A reference is yes when it names a place."""
    if expression.of(Base.YES_NO, Base.REFERENCE, needed_by=needed_by).type.base is Base.YES_NO:
        return expression
    return Expression(when_known(lambda reference: bool(reference.exists), [expression]), YES_NO)


def connect(operands: Sequence[Expression], decisive: bool) -> Expression:
    runs = [condition(operand, "“or”" if decisive else "“and”").run for operand in operands]

    def run(scope: Any) -> Any:
        doubts = []
        for each in runs:
            if (truth := each(scope)) is decisive:
                return decisive
            if type(truth) is Unknown:
                doubts.append(truth)
        return joined(*doubts) if doubts else not decisive

    return Expression(run, YES_NO)


def negate(operand: Expression) -> Expression:
    run = condition(operand, "“not”").run
    return Expression(lambda scope: negated(run(scope)), YES_NO)


def choose(test: Expression, then: Expression, otherwise: Expression) -> Expression:
    decide = condition(test, "“if”").run
    then, otherwise = alike([then, otherwise], "mixes")

    def run(scope: Any) -> Any:
        truth = decide(scope)
        if not isinstance(truth, Unknown):
            return (then if truth else otherwise).run(scope)
        one, other = then.run(scope), otherwise.run(scope)
        if isinstance(one, Unknown) and isinstance(other, Unknown):
            return joined(truth, Unknown(tuple(need for need in one.needs if need in other.needs)))
        return one if isinstance(one, float | bool) and one == other else truth

    return Expression(run, then.type)
