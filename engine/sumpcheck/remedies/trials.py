"""A changed copy of one system, and what the rules make of it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from typing import Any, cast

from sumpcheck.calculation import Basis, Calculation, levels
from sumpcheck.files.document import Location, location_of
from sumpcheck.files.entries import Value
from sumpcheck.result import Status
from sumpcheck.rulebook import Assessment, Pack, Rule, Scope, judge, system_scope
from sumpcheck.submission.fields import walk
from sumpcheck.submission.labels import Place, entry_at
from sumpcheck.submission.level_entries import LevelEntry, RelativeLevel
from sumpcheck.submission.model import Submission, System
from sumpcheck.unknown import Unknown

# New values by their path in the system, as they would be typed. A blank one takes the fact away.
Changes = dict[str, str]


@dataclass(frozen=True, eq=False)
class Check:
    pack: Pack
    rule: Rule
    basis: Basis

    @property
    def name(self) -> str:
        return f"{self.rule.item} ({self.rule.file.title})"


class Trial:
    """Nothing is calculated until a rule asks for it. `basis` is the one that gives a result its values."""

    def __init__(self, submission: Submission, system: System, basis: Basis, traced: bool = False) -> None:
        self.submission, self.system, self.basis, self.traced = submission, system, basis, traced
        self.scopes: dict[Basis, Scope] = {}

    def of(self, system: System) -> "Trial":
        return Trial(self.submission, system, self.basis)

    def with_tracing(self) -> "Trial":
        return self if self.traced else Trial(self.submission, self.system, self.basis, traced=True)

    @cached_property
    def resolved(self) -> System:
        """With each level as an elevation."""
        calculation = self.scope(self.basis).calculation
        assert calculation
        return calculation.on_one_datum

    def as_typed(self, changes: Changes) -> Changes:
        """Where a filing measures its levels from the bottom, rim or inlet, a new one is measured so too."""
        if not levels.references(self.system):
            return changes
        return {path: self._as_typed(path, typed) for path, typed in changes.items()}

    def _as_typed(self, path: str, typed: str) -> str:
        location, entry = _field(path)
        if not isinstance(entry, LevelEntry) or not isinstance(level := entry.validate(typed), float):
            return typed
        old = reduce(
            lambda form, step: form[step] if isinstance(step, int) else getattr(form, step),
            location,
            cast(Any, self.system),
        )
        reference = old.reference if isinstance(old, RelativeLevel) else "bottom"
        base = getattr(self.resolved.levels, reference)
        return (
            typed
            if isinstance(old, float) or base is None
            else entry.show(RelativeLevel(level - base, reference))
        )

    def changed(self, changes: Mapping[str, str]) -> "Trial":
        system = self.system
        for path, typed in changes.items():
            location, entry = _field(path)
            system = _with(system, location, entry.validate(typed))
        return self.of(system) if changes else self

    def scope(self, basis: Basis) -> Scope:
        if basis not in self.scopes:
            calculation = Calculation(self.submission, self.system, basis, traced=self.traced)
            self.scopes[basis] = system_scope(calculation)
        return self.scopes[basis]

    def keep_duty_of(self, other: "Trial") -> None:
        """For a trial that differs from `other` in its pit alone."""
        for basis, scope in other.scopes.items():
            own = self.scope(basis).calculation
            assert own and scope.calculation
            own.keep_duty_of(scope.calculation)

    def value(self, name: str) -> float | None:
        value = self.scope(self.basis)[name]
        return None if isinstance(value, Unknown) else float(value)

    def place(self, path: str) -> Place:
        return entry_at(path, self.submission, self.system)

    def judge(self, check: Check) -> tuple[Status, Unknown]:
        return judge(check.rule, self.scope(check.basis))

    def clears(self, check: Check) -> bool:
        """A rule that is skipped for want of a fact is not cleared."""
        status, lack = self.judge(check)
        return status in ("pass", "not-applicable") and not lack.needs


def as_filed(assessment: Assessment, system: System) -> tuple[Trial, list[Check]]:
    trial, checks = Trial(assessment.submission, system, assessment.basis, traced=True), []
    for pack, rule, scope in assessment.checks(system):
        assert scope.calculation
        trial.scopes[scope.calculation.basis] = scope
        checks.append(Check(pack, rule, scope.calculation.basis))
    return trial, checks


def stated(system: System, *patterns: str) -> dict[str, float]:
    """The figures at paths such as `pumps[].power`, each by its own path."""
    return {path: it for pattern in patterns for path, it in _found(system, pattern, "") if it is not None}


def _found(form: Any, pattern: str, prefix: str) -> Iterator[tuple[str, Any]]:
    path, _, rest = pattern.partition("[].")
    for key in path.split("."):
        form = getattr(form, key, None)
    if not rest:
        yield prefix + path, form
        return
    for index, row in enumerate(form or ()):
        yield from _found(row, rest, f"{prefix}{path}[{index}].")


@cache
def _entries() -> dict[str, Value]:
    return {path: field.entry for path, field in walk(System) if isinstance(field.entry, Value)}


@cache
def _field(path: str) -> tuple[Location, Value]:
    return location_of(path), _entries()[re.sub(r"\[\d+\]", "[]", path)]


def _with(form: Any, location: Location, value: Any) -> Any:
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(step, int):
        return (*form[:step], _with(form[step], rest, value), *form[step + 1 :])
    return form.model_copy(update={step: _with(getattr(form, step), rest, value)})
