"""The facts that a rule names, as its finding shows them, and their digest."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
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
from sumpcheck.unknown import Unknown, joined


class _Read(NamedTuple):
    key: str
    name: Name
    inner: list["_Read"]


class Figures:
    """The numbers of one finding. Each prints with enough digits to tell it from its neighbours."""

    def __init__(self, numbers: Iterable[tuple[float, Dimension]]) -> None:
        self._numbers: dict[Dimension, list[float]] = defaultdict(list)
        for value, dimension in sorted(set(numbers)):
            self._numbers[dimension].append(value)

    def including(self, numbers: Iterable[tuple[float, Dimension]]) -> "Figures":
        held = [(value, dimension) for dimension, values in self._numbers.items() for value in values]
        return Figures([*held, *numbers])

    def show(self, value: float, type: Type, unit: str | None = None) -> str:
        alike = self._numbers[type.kind.dimension]
        at = bisect_left(alike, value)
        return show(value, type.kind.unit if unit is None else unit, beside=alike[max(at - 2, 0) : at + 3])


class Facts(NamedTuple):
    facts: list[Fact]
    digest: str
    figures: Figures
    # The paths that they rest on, through every calculation. Those not stated are `Absent`.
    paths: dict[str, None]


@dataclass(frozen=True)
class Reading:
    """All that some formulas name, whether or not the answer turns on it this time."""

    reads: list[_Read]
    workings: dict[str, Definition]
    limits: list[tuple[float, Dimension]]

    @classmethod
    def of(cls, formulas: Iterable[Formula | None], names: Mapping[str, Name]) -> "Reading":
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
        return joined(*(value for _, _, _, value in _walk(self.reads, scope, [], {})))

    def gather(self, scope: Scope, others: Sequence[Scope] = ()) -> Facts:
        """`others` are the other runs of the line that were judged."""
        paths: dict[str, None] = {}
        found = list(_walk(self.reads, scope, [], paths))
        for other in others:
            found += [it for it in _walk(self.reads, other, [], paths) if it[0].name.by_run]
        worked = [(name, it.formula, it.value(scope)) for name, it in self.workings.items()]
        numbers = [(value, read.name.type.kind.dimension) for read, _, _, value in found]
        numbers += [(value, formula.expression.type.kind.dimension) for _, formula, value in worked]
        figures = Figures([*self.limits, *(it for it in numbers if isinstance(it[0], float))])
        facts, prints = [], []
        for (key, name, _), row, titles, value in found:
            plain = _plain(name, value)
            text = figures.show(plain, name.type) if isinstance(plain, float) else _shown(name, plain)
            path, least = row.prefix + key, value.least if isinstance(value, Unknown) else None
            if least is not None and not (row.calculation and row.calculation.basis.as_format_1):
                text, plain = f"at least {figures.show(least, name.type)}", ("at least", least)
            if name.by_run and row.run is not None:
                run = placed(row)
                path, titles = _in_run(path, run.path), [*titles, run.name.removeprefix("the ")]
            facts.append(
                Fact(
                    path=path,
                    label=with_titles(name.entry.label, titles),
                    shown=text,
                    calculated=name.calculated,
                )
            )
            prints.append(f"{path}={fingerprint(plain)}")
        # These follow from the facts and the rule, so they stay out of the digest.
        for title, formula, value in worked:
            if isinstance(value, float):
                text, label = figures.show(value, formula.expression.type), title.replace("_", " ")
                facts.append(Fact(path=title, label=label, shown=text, calculated=bool(formula.reads)))
        return Facts(facts, digest("\n".join(sorted(prints))), figures, paths)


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


def _plan(paths: list[str], names: Mapping[str, Any]) -> list[_Read]:
    inner: dict[str, list[str]] = {}
    for path in paths:
        key, _, rest = path.partition("[].")
        inner.setdefault(key, []).extend([rest] if rest else [])
    # A curve or a hydrograph is one fact, however many points it has.
    return [
        _Read(
            key, names[key], _plan(rest, names[key].type.item.terms) if rest and not _is_series(key) else []
        )
        for key, rest in inner.items()
    ]


def _walk(
    reads: list[_Read], scope: Scope, titles: list[str], paths: dict[str, None]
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
