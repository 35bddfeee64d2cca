"""For each failed finding, the nearest changes that clear it and what they would open."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from sumpcheck.prose import capitalized, listed
from sumpcheck.remedies.change import Ladder, Lever
from sumpcheck.remedies.search import Search, Steps, changes_of
from sumpcheck.remedies.trials import Check, Trial, as_filed
from sumpcheck.result import Finding, Key, Remedy, Status
from sumpcheck.rulebook import ALWAYS, Assessment

_MOST = 2  # alternatives for one finding


def with_remedies(assessment: Assessment) -> list[Finding]:
    """The assessment's findings, those that fall short with what would pass."""
    failed = {finding.key for finding in assessment.findings if finding.falls_short}
    in_trouble = {system for _, _, system in failed}
    found: dict[Key, list[Remedy]] = {}
    for system in assessment.submission.systems or ():
        if system.id in in_trouble:
            doctor = Doctor(*as_filed(assessment, system))
            keys = (((it.pack.name, it.rule.item, system.id), it) for it in doctor.checks)
            found |= {key: doctor.remedies(check) for key, check in keys if key in failed}
    return [
        finding.model_copy(update={"remedies": found[finding.key]}) if found.get(finding.key) else finding
        for finding in assessment.findings
    ]


class Cure(NamedTuple):
    remedy: Remedy
    opened: list[Check]

    @property
    def is_absurd(self) -> bool:
        """It would leave the filing at odds with itself, as with a pump that starts over the high water."""
        return any(check.pack.name == ALWAYS for check in self.opened)


class Doctor:
    """Finds the remedies of one system."""

    def __init__(self, filed: Trial, checks: list[Check]) -> None:
        self.filed, self.checks = filed, checks
        self._ladders: dict[Lever, list[Ladder]] = {}

    def remedies(self, check: Check) -> list[Remedy]:
        """Those that open nothing; failing that, the usual change and the first other that opens nothing."""
        search = Search(self.filed, check)
        _, first, last = search.influence
        cures: list[Cure] = []
        for cure in self.cures(search, first):
            if any(not it.opened and it.remedy.changes.keys() < cure.remedy.changes.keys() for it in cures):
                continue  # an earlier one with more besides
            cures.append(cure)
            if len(clean := [it.remedy for it in cures if not it.opened]) == _MOST:
                return clean
        if clean := [it.remedy for it in cures if not it.opened]:
            return clean
        search.refill()
        for cure in self.cures(search, last):
            cures.append(cure)
            if not cure.opened:
                break
        if not cures and (steps := search.jointly(self.ladders((*first, *last)))):
            cures += self._cure(search, steps)
        cures = [it for it in cures if not it.is_absurd] or cures
        return [it.remedy for it in cures[:1] + [it for it in cures[1:] if not it.opened]]

    def cures(self, search: Search, levers: Iterable[Lever]) -> Iterator[Cure]:
        for lever in levers:
            for ladder in self.ladders([lever]):
                if (step := search.nearest(ladder)) is not None:
                    yield from self._cure(search, {ladder: step})

    def ladders(self, levers: Iterable[Lever]) -> list[Ladder]:
        found = []
        for lever in levers:
            if lever not in self._ladders:
                self._ladders[lever] = list(lever.ladders(self.filed))
            found += self._ladders[lever]
        return found

    @cached_property
    def _before(self) -> dict[Check, Status]:
        return {check: self.filed.judge(check)[0] for check in self.checks}

    def _cure(self, search: Search, steps: Steps) -> Iterator[Cure]:
        changes = changes_of(steps)
        trial = self.filed.changed(changes)
        after = {check: trial.judge(check)[0] for check in self.checks}
        worse = [check for check in self.checks if _is_worse(self._before[check], after[check])]
        opened = [check for check in worse if after[check] != "review"]
        if opened and after[search.check] != "pass":
            return  # Slipping out from under a rule is worth saying only when it costs nothing.
        onward = len(steps) == 1 and all(search.clears_onward(*step) for step in steps.items())
        text = _in_one_sentence([ladder.words(step, onward) for ladder, step in steps.items()])
        opens = [check.name + _HOW.get(after[check], "") for check in worse]
        yield Cure(Remedy(text=capitalized(text), changes=changes, opens=opens), opened)


def _in_one_sentence(clauses: list[str]) -> str:
    text = ", and ".join(clauses) if len(clauses) == 2 else listed(clauses)
    return _COUNT_AND_DUTY.sub(" pumps that each deliver", text)


_COUNT_AND_DUTY = re.compile(r"(?<=\d) pumps,(?: and)? use (?:a pump that delivers|pumps that each deliver)")
_HOW = {"missing": " for want of a fact", "review": " for the checker to judge"}


def _is_worse(before: Status, after: Status) -> bool:
    order = {"review": 1, "missing": 2, "fail": 3}
    return order.get(after, 0) > order.get(before, 0)
