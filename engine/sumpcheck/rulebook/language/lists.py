"""Lists, whose entries may be unknown and may be in doubt as to whether they belong."""

from collections.abc import Callable, Iterable
from itertools import chain, repeat
from typing import Any

from sumpcheck.rulebook.language.logic import Truth, condition, negated, settle
from sumpcheck.rulebook.language.types import YES_NO, Base, Expression, Type
from sumpcheck.unknown import Unknown, joined


class Selection(list[Any]):
    """The entries that surely belong. `doubtful` has the others that might, each with what would tell."""

    doubtful: tuple[tuple[Any, Unknown], ...] = ()


def members(entries: Any) -> Iterable[tuple[Any, Truth]]:
    """Each entry, and whether it belongs. A key belongs to a tally when its figure is above zero."""
    if isinstance(entries, dict):
        return [(key, it if isinstance(it, Unknown) else it > 0) for key, it in entries.items()]
    sure = zip(entries, repeat(True))
    return chain(sure, entries.doubtful) if type(entries) is Selection and entries.doubtful else sure


def select(source: Expression, variable: object, test: Expression | None, element: Expression) -> Expression:
    """`element for variable in source if test`."""

    def run(scope: Any) -> Selection | Unknown:
        entries = source.run(scope)
        if isinstance(entries, Unknown):
            return entries
        selection = Selection()
        for entry, belongs in members(entries):
            scope[variable] = entry
            if test:
                belongs = test.run(scope) if belongs is True else settle((belongs, test.run(scope)), False)
            if belongs is True:
                selection.append(element.run(scope))
            elif isinstance(belongs, Unknown):
                selection.doubtful += ((element.run(scope), belongs),)
        return selection

    return Expression(run, Type(Base.LIST, item=element.type))


def quantify(group: Expression, decisive: bool) -> Expression:
    """`any` when yes is decisive, `all` when no is."""
    name = "“any”" if decisive else "“all”"
    truth_of = condition(Expression(lambda entry: entry, item_type(group, name)), name).run

    def run(scope: Any) -> Truth:
        entries = group.run(scope)
        if isinstance(entries, Unknown):
            return entries
        doubts = []
        for entry, belongs in members(entries):
            truth: Truth = truth_of(entry)
            if belongs is not True:
                truth = settle((belongs if decisive else negated(belongs), truth), not decisive)
            if truth is decisive:
                return decisive
            if type(truth) is Unknown:
                doubts.append(truth)
        return joined(*doubts) if doubts else not decisive

    return Expression(run, YES_NO)


def total(
    group: Expression,
    function: Callable[[list[Any]], Any],
    result: Type,
    bound: Callable[[list[Any]], float | None] | None = None,
) -> Expression:
    """A figure for the whole list, which any doubt about one entry leaves unknown but for its `bound`."""

    def run(scope: Any) -> Any:
        entries = group.run(scope)
        if isinstance(entries, Unknown):
            return entries
        if type(entries) is Selection and not entries.doubtful and Unknown not in map(type, entries):
            return function(entries)
        pairs = [pair for pair in members(entries) if pair[1] is not False]
        doubts = joined(*(it for pair in pairs for it in pair))
        values = [entry for entry, _ in pairs]
        if not doubts.needs:
            return function(values)
        return doubts.at_least(bound(values)) if bound and all(it is True for _, it in pairs) else doubts

    return Expression(run, result)


def item_type(group: Expression, needed_by: str) -> Type:
    item = group.of(Base.LIST, Base.TALLY, needed_by=needed_by).type.item
    assert item is not None
    return item
