"""The facts that a rule names, as its finding shows them, and their digest."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from sumpcheck.calculation.tracing import Reads, filed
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
from sumpcheck.units.printing import last_place
from sumpcheck.unknown import Unknown, joined


class _Read(NamedTuple):
    key: str
    name: Name
    inner: tuple["_Read", ...]


class _Found(NamedTuple):
    """One fact, worked out once for all the rules that name it. A number's digits depend on the finding."""

    fact: Fact
    fingerprint: str
    name: Name
    number: tuple[float, Dimension] | None
    # What an unknown number is known to reach.
    least: float | None
    # What the last printed digit of either is worth; 0 for a fact that is no number.
    last_place: float


class Figures:
    """The numbers of one finding. Each prints with enough digits to tell it from its neighbours."""

    # Those of its sentences, and whether an inch in them is a size of pipe. Its facts stay in US units.
    units, of_pipes = CUSTOMARY, False

    def __init__(self, numbers: list[tuple[float, Dimension]]) -> None:
        self._numbers = numbers
        self._alike: dict[Dimension, list[float]] = {}

    def including(self, numbers: Iterable[tuple[float, Dimension]]) -> "Figures":
        more = Figures([*self._numbers, *numbers])
        more.units, more.of_pipes = self.units, self.of_pipes
        return more

    def text(self, words: str) -> str:
        return self.units.text(words, self.of_pipes)

    def show(self, value: float, type: Type, unit: str | None = None) -> str:
        if type.zero_is_none and not value:
            return "none"
        own, beside = type.kind.unit if unit is None else unit, self.beside(value, type.kind.dimension)
        if not self.units.metric:
            return show(value, own, beside=beside)
        return self.units.show(value, own, beside, is_size=self.of_pipes or type.kind == PIPE_SIZE)

    def beside(self, value: float, dimension: Dimension) -> list[float]:
        if (alike := self._alike.get(dimension)) is None:
            alike = self._alike[dimension] = sorted({it for it, own in self._numbers if own == dimension})
        at = bisect_left(alike, value)
        return alike[at - 2 if at > 2 else 0 : at + 3]


@dataclass(frozen=True, slots=True)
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

    def paths(self, scopes: Iterable[Scope]) -> Reads:
        paths: Reads = {}
        for scope in scopes:
            _walk(self.reads, scope, paths, [])
        return paths

    def lacking(self, scope: Scope) -> Unknown:
        return joined(*_values(self.reads, scope))

    def gather(self, scope: Scope, others: Sequence[Scope] = ()) -> tuple[list[Fact], str, Figures, Reads]:
        """The facts, their digest and numbers, and the paths that they rest on through every calculation.

        `others` are the other runs of the line that were judged.
        """
        paths: Reads = {}
        found = _walk(self.reads, scope, paths, [])
        for other in others:
            found += [it for it in _walk(self.reads, other, paths, []) if it.name.by_run]
        facts: list[Fact] = []
        prints, numbers, numeric = [], self.limits[:], []
        for it in found:
            if it.number:
                numbers.append(it.number)
            if it.last_place:
                numeric.append((len(facts), it))
            facts.append(it.fact)
            prints.append(it.fingerprint)
        # These follow from the facts and the rule, so they stay out of the digest.
        worked = []
        for title, working in self.workings.items():
            if type(value := working.value(scope)) is float:
                worked.append((title, working.formula, value))
                numbers.append((value, working.formula.expression.type.kind.dimension))
        figures = Figures(numbers)
        sizes = sorted(dict(numbers)) if numeric else []
        for at, it in numeric:
            if not it.number or _has_neighbour(sizes, it.number[0], it.last_place):
                facts[at] = _told_apart(it, figures)
        for title, formula, value in worked:
            facts.append(_working(title, figures.show(value, formula.expression.type), bool(formula.reads)))
        return facts, digest("\n".join(sorted(prints))), figures, paths


def _walk(reads: Sequence[_Read], scope: Scope, paths: Reads, found: list[_Found]) -> list[_Found]:
    """Adds to `paths` what the names rest on, and to `found` their facts."""
    facts, figures = scope.facts, scope.figures
    for key, name, inner in reads:
        if inner and isinstance(rows := scope[key], list) and rows:
            paths |= figures[key].reads
            for row in rows:
                _walk(inner, row, paths, found)
            continue
        if key not in facts:
            facts[key] = _fact(key, name, scope, scope[key])
        found.append(facts[key])
        paths |= figures[key].reads
    return found


def _values(reads: Sequence[_Read], scope: Scope) -> Iterator[Any]:
    for key, _, inner in reads:
        yield (value := scope[key])
        for row in value if isinstance(value, list) else ():
            yield from _values(inner, row)


def _fact(key: str, name: Name, row: Scope, value: Any) -> _Found:
    path, titles = row.prefix + key, row.titles
    if name.by_run and row.run is not None:
        run = placed(row)
        path, titles = _in_run(path, run.path), [*titles, run.name.removeprefix("the ")]
    label, plain = with_titles(name.entry.label, titles), value
    if type(value) is Unknown:
        is_bounded = value.least is not None and not (row.calculation and row.calculation.basis.as_format_1)
        plain = ("at least", value.least) if is_bounded else None
    elif isinstance(value, (list, dict)):
        return _described(path, label, name, _plain(name, value))
    return _described_once(path, label, name, plain)


def _described(path: str, label: str, name: Name, plain: Any) -> _Found:
    kind, number, least = name.type.kind, None, None
    text: str | None
    if name.type.zero_is_none and plain == 0:
        text = "none"
    elif type(plain) is float:
        number, text = (plain, kind.dimension), show(plain, kind.unit)
    elif type(plain) is tuple and name.type.base is Base.NUMBER:
        least, text = plain[1], f"at least {show(plain[1], kind.unit)}"
    else:
        text = None if plain is None else shown(name.entry, plain)
    fact = Fact(path=path, label=label, shown=text, calculated=name.calculated)
    figure = number[0] if number else least
    place = 0.0 if figure is None else last_place(figure, kind.unit)
    return _Found(fact, f"{path}={fingerprint(plain)}", name, number, least, place)


@lru_cache(maxsize=1024)
def _working(title: str, text: str, calculated: bool) -> Fact:
    """Many are a rule's own limits, which never change."""
    return Fact(path=title, label=title.replace("_", " "), shown=text, calculated=calculated)


def _has_neighbour(sizes: list[float], value: float, within: float) -> bool:
    return bisect_right(sizes, value + within) - bisect_left(sizes, value - within) > 1


def _told_apart(found: _Found, figures: Figures) -> Fact:
    if found.number:
        text = figures.show(found.number[0], found.name.type)
    else:
        text = f"at least {figures.show(found.least or 0.0, found.name.type)}"
    return found.fact if text == found.fact.shown else found.fact.model_copy(update={"shown": text})


# Most facts are the same from one system, filing or keystroke to the next.
_described_once = lru_cache(maxsize=4096, typed=True)(_described)


def paths_of(reads: Iterable[str], scope: Scope) -> Reads:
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


def _plain(name: Name, value: Any) -> Any:
    """With None for what is unknown in a tally, and with a list's entries in place of their scopes."""
    if name.type.base is Base.TALLY:
        whole = int if isinstance(getattr(name.entry, "value", None), Count) else float
        return {key: None if isinstance(it, Unknown) else whole(it) for key, it in value.items()}
    if isinstance(value, list):
        return [filed(row.form) for row in value]
    return value
