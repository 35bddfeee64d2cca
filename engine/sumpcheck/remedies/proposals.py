"""For each failed finding, the nearest changes that clear it and what they would open."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from sumpcheck.prose import capitalized, listed
from sumpcheck.remedies.change import Ladder, Lever
from sumpcheck.remedies.pump_changes import STRONGER_PUMP
from sumpcheck.remedies.search import Search, Steps, changes_of
from sumpcheck.remedies.trials import Check, Trial, as_filed
from sumpcheck.result import Finding, Key, Remedy, Status
from sumpcheck.rulebook import ALWAYS, Assessment

_MOST = 2  # alternatives for one finding
_FEW = 24  # steps, as in a list of trade sizes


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


class Doctor:
    """Finds the remedies of one system."""

    def __init__(self, filed: Trial, checks: list[Check]) -> None:
        self.filed, self.checks = filed, checks
        self._ladders: dict[Lever, list[Ladder]] = {}
        self._searches: dict[Check, Search] = {}
        self._duties: dict[Ladder, int] = {}

    def remedies(self, check: Check) -> list[Remedy]:
        """Those that open nothing; failing that, the usual change and the first other that opens nothing."""
        search = self._search(check)
        search.refill()
        first, last = search.first, search.last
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
        return [it.remedy for it in cures[:1] + [it for it in cures[1:] if not it.opened]]

    def cures(self, search: Search, levers: Iterable[Lever]) -> Iterator[Cure]:
        for lever in levers:
            for ladder in self.ladders([lever]):
                if (step := search.nearest(ladder)) is not None:
                    yield from self._least_clean(search, ladder, step)

    def _search(self, check: Check) -> Search:
        if check not in self._searches:
            self._searches[check] = Search(self.filed, check)
        return self._searches[check]

    def _least_clean(self, search: Search, ladder: Ladder, step: int) -> list[Cure]:
        """The least step, or one a little further if that opens nothing and the least does."""
        if ladder.lever is STRONGER_PUMP and search.clears({ladder: self._one_duty(ladder, step)}):
            one = list(self._cure(search, {ladder: self._one_duty(ladder, step)}))
            if one and not one[0].opened:
                return one
        least = list(self._cure(search, {ladder: step}))
        if least and least[0].opened and not search.slow and len(ladder.rungs) <= _FEW:
            for further in range(step + 1, min(step + 3, len(ladder.rungs))):
                cures = self._cure(search, {ladder: further}) if search.clears({ladder: further}) else ()
                if clean := [it for it in cures if not it.opened]:
                    return clean
        return least

    def _one_duty(self, ladder: Ladder, step: int) -> int:
        """One size of pump for all the items that a stronger pump clears."""
        if ladder not in self._duties:
            failed = (it for it, status in self._before.items() if status == "fail")
            searches = (Search(self.filed, it) for it in failed)
            steps = (it.nearest(ladder) for it in searches if ladder.lever in it.first)
            self._duties[ladder] = max((it for it in steps if it is not None), default=0)
        return max(step, self._duties[ladder])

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

    def _falls_behind(self, trial: Trial) -> bool:
        return trial.scope(trial.basis)["keeps_up"] is False

    def _cure(self, search: Search, steps: Steps) -> Iterator[Cure]:
        changes = changes_of(steps)
        trial = self.filed.changed(changes)
        after = {check: trial.judge(check)[0] for check in self.checks}
        worse = [check for check in self.checks if _is_worse(self._before[check], after[check])]
        opened = [check for check in worse if after[check] != "review"]
        if any(check.pack.name == ALWAYS and check.rule.severity == "correction" for check in worse):
            return  # It would leave the filing at odds with itself.
        if self._falls_behind(trial) and not self._falls_behind(self.filed):
            return
        if opened and after[search.check] != "pass":
            return  # Slipping out from under a rule is worth saying only when it costs nothing.
        onward = len(steps) == 1 and all(search.clears_onward(*step) for step in steps.items())
        text = _in_one_sentence([ladder.words(step, onward) for ladder, step in steps.items()])
        opens = [check.name + _HOW.get(after[check], "") for check in worse]
        yield Cure(Remedy(text=capitalized(text), changes=changes, opens=opens), opened)


def _in_one_sentence(clauses: list[str]) -> str:
    clauses = sorted(clauses, key=lambda it: not it.endswith(" pumps"))
    text = ", and ".join(clauses) if len(clauses) == 2 else listed(clauses)
    return _COUNT_AND_DUTY.sub(" pumps that each deliver", text)


_COUNT_AND_DUTY = re.compile(r"(?<=\d) pumps,(?: and)? use (?:a pump that delivers|pumps that each deliver)")
_HOW = {"missing": " for want of a fact", "review": " for the checker to judge"}


def _is_worse(before: Status, after: Status) -> bool:
    order = {"review": 1, "missing": 2, "fail": 3}
    return order.get(after, 0) > order.get(before, 0)
