"""The facts that a rule names, as its finding shows them, and their digest."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from sumpcheck.calculation.tracing import filed
from sumpcheck.digests import digest, fingerprint
from sumpcheck.files.entries import Count
from sumpcheck.result import Fact
from sumpcheck.rulebook.language import Base, Definition, Formula, Type
from sumpcheck.rulebook.scope import Name, Scope
from sumpcheck.rulebook.whole_system import placed
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.labels import shown, with_titles
from sumpcheck.units import Dimension, show
from sumpcheck.units.kinds import PIPE_SIZE
from sumpcheck.units.metric import CUSTOMARY
from sumpcheck.unknown import Unknown, joined


class _Read(NamedTuple):
    key: str
    name: Name
    inner: tuple["_Read", ...]


class _Found(NamedTuple):
    """One fact, worked out once for all the rules that name it. A number's digits depend on the finding."""

    fact: Fact
    name: Name
    value: Any
    number: float | None
    fingerprint: str


class Figures:
    """The numbers of one finding. Each prints with enough digits to tell it from its neighbours."""

    # Those of its sentences, and whether an inch in them is a size of pipe. Its facts stay in US units.
    units, of_pipes = CUSTOMARY, False

    def __init__(self, numbers: Iterable[tuple[float, Dimension]]) -> None:
        self._numbers: dict[Dimension, list[float]] = defaultdict(list)
        for value, dimension in sorted(set(numbers)):
            self._numbers[dimension].append(value)

    def including(self, numbers: Iterable[tuple[float, Dimension]]) -> "Figures":
        held = [(value, dimension) for dimension, values in self._numbers.items() for value in values]
        more = Figures([*held, *numbers])
        more.units, more.of_pipes = self.units, self.of_pipes
        return more

    def text(self, words: str) -> str:
        return self.units.text(words, self.of_pipes)

    def show(self, value: float, type: Type, unit: str | None = None) -> str:
        alike = self._numbers[type.kind.dimension]
        at = bisect_left(alike, value)
        own, beside = type.kind.unit if unit is None else unit, alike[max(at - 2, 0) : at + 3]
        if not self.units.metric:
            return show(value, own, beside=beside)
        return self.units.show(value, own, beside, is_size=self.of_pipes or type.kind == PIPE_SIZE)


class Facts(NamedTuple):
    facts: list[Fact]
    digest: str
    figures: Figures
    # The paths that they rest on, through every calculation. Those not stated are `Absent`.
    paths: dict[str, None]


@dataclass(frozen=True)
class Reading:
    """All that some formulas name, whether or not the answer turns on it this time."""

    reads: tuple[_Read, ...]
    workings: dict[str, Definition]
    limits: list[tuple[float, Dimension]]

    @classmethod
    def of(cls, formulas: Iterable[Formula | None], names: Mapping[str, Any]) -> "Reading":
        present = [formula for formula in formulas if formula]
        uses = {name: it for formula in present for name, it in formula.uses.items()}
        written = [*present, *(it.formula for it in uses.values())]
        return cls(
            _plan([path for formula in present for path in formula.reads], names),
            {name: it for name, it in uses.items() if _is_working(it.formula)},
            [(it.value, it.kind.dimension) for formula in written for it in formula.literals],
        )

    @property
    def by_run(self) -> bool:
        return any(it.name.by_run for read in self.reads for it in (read, *read.inner))

    def paths(self, scopes: Iterable[Scope]) -> dict[str, None]:
        paths: dict[str, None] = {}
        for scope in scopes:
            for _ in _walk(self.reads, scope, [], paths):
                continue
        return paths

    def lacking(self, scope: Scope) -> Unknown:
        return joined(*(it.value for it in self._found(scope, {})))

    def gather(self, scope: Scope, others: Sequence[Scope] = ()) -> Facts:
        """`others` are the other runs of the line that were judged."""
        paths: dict[str, None] = {}
        found = self._found(scope, paths)
        for other in others:
            found += [it for it in self._found(other, paths) if it.name.by_run]
        # These follow from the facts and the rule, so they stay out of the digest.
        worked = [
            (title, it.formula, value)
            for title, it in self.workings.items()
            if (value := it.value(scope)).__class__ is float
        ]
        numbers = [(it.value, it.name.type.kind.dimension) for it in found if it.value.__class__ is float]
        numbers += [(value, formula.expression.type.kind.dimension) for _, formula, value in worked]
        figures = Figures(self.limits + numbers)
        facts = [it.fact if it.number is None else _told_apart(it, it.number, figures) for it in found]
        for title, formula, value in worked:
            text, label = figures.show(value, formula.expression.type), title.replace("_", " ")
            facts.append(Fact(path=title, label=label, shown=text, calculated=bool(formula.reads)))
        return Facts(facts, digest("\n".join(sorted([it.fingerprint for it in found]))), figures, paths)

    def _found(self, scope: Scope, paths: dict[str, None]) -> list[_Found]:
        found: list[_Found] = []
        for read in self.reads:
            if (known := scope.get(read)) is None:
                own: dict[str, None] = {}
                known = scope[read] = [_fact(*it) for it in _walk((read,), scope, [], own)], own
            found += known[0]
            paths.update(known[1])
        return found


def _fact(read: _Read, row: Scope, titles: list[str], value: Any) -> _Found:
    if value.__class__ is Unknown and value.least is None and not row.prefix and row.run is None:
        return _Found(_unstated(read), read.name, value, None, f"{read.key}=None")
    name, path, plain = read.name, row.prefix + read.key, _plain(read.name, value)
    number = plain if isinstance(plain, float) else None
    is_format_1 = row.calculation and row.calculation.basis.as_format_1
    if isinstance(value, Unknown) and value.least is not None and not is_format_1:
        number, plain = value.least, ("at least", value.least)
    if name.by_run and row.run is not None:
        run = placed(row)
        path, titles = _in_run(path, run.path), [*titles, run.name.removeprefix("the ")]
    text = _shown(name, plain) if number is None else _at_least(value) + show(number, name.type.kind.unit)
    fact = Fact(
        path=path, label=with_titles(name.entry.label, titles), shown=text, calculated=name.calculated
    )
    return _Found(fact, name, value, number, f"{path}={fingerprint(plain)}")


@lru_cache(maxsize=1024)
def _unstated(read: _Read) -> Fact:
    return Fact(path=read.key, label=read.name.entry.label, shown=None, calculated=read.name.calculated)


def _told_apart(found: _Found, number: float, figures: Figures) -> Fact:
    text = _at_least(found.value) + figures.show(number, found.name.type)
    return found.fact if text == found.fact.shown else found.fact.model_copy(update={"shown": text})


def _at_least(value: object) -> str:
    return "at least " if isinstance(value, Unknown) else ""


def paths_of(reads: Iterable[str], scope: Scope) -> dict[str, None]:
    """The paths that some names rest on."""
    return Reading(_plan(list(reads), scope.names), {}, []).paths([scope])


def _in_run(path: str, run: str) -> str:
    if run == "discharge":
        return path
    return run + path.removeprefix("discharge") if path.startswith("discharge.") else f"{path} in {run}"


def _is_working(formula: Formula) -> bool:
    return formula.expression.type.base is Base.NUMBER and not formula.expression.name


def _is_series(path: str) -> bool:
    return path.rpartition(".")[2] in SERIES


def _plan(paths: list[str], names: Mapping[str, Any]) -> tuple[_Read, ...]:
    inner: dict[str, list[str]] = {}
    for path in paths:
        key, _, rest = path.partition("[].")
        inner.setdefault(key, []).extend([rest] if rest else [])
    # A curve or a hydrograph is one fact, however many points it has.
    return tuple(
        _Read(
            key, names[key], _plan(rest, names[key].type.item.terms) if rest and not _is_series(key) else ()
        )
        for key, rest in inner.items()
    )


def _walk(
    reads: Sequence[_Read], scope: Scope, titles: list[str], paths: dict[str, None]
) -> Iterator[tuple[_Read, Scope, list[str], Any]]:
    for read in reads:
        value = scope[read.key]
        paths.update(scope.figures[read.key].all_reads)
        if read.inner and isinstance(value, list) and value:
            for row in value:
                told_apart = row.title != getattr(read.name.entry, "each", "")
                yield from _walk(read.inner, row, [*titles, row.title] if told_apart else titles, paths)
        else:
            yield read, scope, titles, value


def _plain(name: Name, value: Any) -> Any:
    """The value with None for what is unknown, and with a list's entries in place of their scopes."""
    if isinstance(value, Unknown):
        return None
    if name.type.base is Base.TALLY:
        whole = int if isinstance(getattr(name.entry, "value", None), Count) else float
        return {key: None if isinstance(it, Unknown) else whole(it) for key, it in value.items()}
    if isinstance(value, list):
        return [filed(row.form) for row in value]
    return value


def _shown(name: Name, plain: Any) -> str | None:
    return None if plain is None else shown(name.entry, plain)
