"""For each failed finding, the nearest changes that clear it and what they would open."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from sumpcheck.prose import capitalized, listed, with_article
from sumpcheck.remedies.change import Adjustment, Range
from sumpcheck.remedies.pump_changes import STRONGER_PUMP
from sumpcheck.remedies.search import Search, Steps, changes_of
from sumpcheck.remedies.trials import Check, Trial, as_filed
from sumpcheck.result import Finding, Key, Remedy, Status
from sumpcheck.rulebook import ALWAYS, Assessment
from sumpcheck.units.metric import CUSTOMARY, Units, is_pipe_size

_MOST = 2  # alternatives for one finding
_FEW = 24  # steps, as in a list of trade sizes


def with_remedies(assessment: Assessment) -> list[Finding]:
    """The assessment's findings, those that fall short with what would pass."""
    failed = {finding.key for finding in assessment.findings if finding.falls_short}
    in_trouble = {system for _, _, system in failed}
    found: dict[Key, list[Remedy]] = {}
    for system in assessment.submission.systems or ():
        if system.id in in_trouble:
            finder = RemedyFinder(*as_filed(assessment, system), assessment.units)
            keys = (((it.pack.name, it.rule.item, system.id), it) for it in finder.checks)
            found |= {key: finder.remedies(check) for key, check in keys if key in failed}
    return [
        finding.model_copy(update={"remedies": found[finding.key]}) if found.get(finding.key) else finding
        for finding in assessment.findings
    ]


class Proposal(NamedTuple):
    remedy: Remedy
    opened: list[Check]


class RemedyFinder:
    """Finds the remedies of one system."""

    def __init__(self, filed: Trial, checks: list[Check], units: Units = CUSTOMARY) -> None:
        self.filed, self.checks, self.units = filed, checks, units
        self._ranges: dict[Adjustment, list[Range]] = {}
        self._searches: dict[Check, Search] = {}
        self._duties: dict[Range, int] = {}

    def remedies(self, check: Check) -> list[Remedy]:
        """Those that open nothing; failing that, the usual change and the first other that opens nothing."""
        search = self._search(check)
        search.refill()
        first, last = search.first, search.last
        proposals: list[Proposal] = []
        for proposal in self.proposals(search, first):
            if any(
                not it.opened and it.remedy.changes.keys() < proposal.remedy.changes.keys()
                for it in proposals
            ):
                continue  # an earlier one with more besides
            if any(it.remedy == proposal.remedy for it in proposals):
                continue
            proposals.append(proposal)
            if len(clean := [it.remedy for it in proposals if not it.opened]) == _MOST:
                return clean
        if clean := [it.remedy for it in proposals if not it.opened]:
            return clean
        search.refill()
        for proposal in self.proposals(search, last):
            proposals.append(proposal)
            if not proposal.opened:
                break
        if not proposals and (steps := search.jointly(self.ranges((*first, *last)))):
            proposals += self._proposal(search, steps)
        return [it.remedy for it in proposals[:1] + [it for it in proposals[1:] if not it.opened]]

    def proposals(self, search: Search, adjustments: Iterable[Adjustment]) -> Iterator[Proposal]:
        for adjustment in adjustments:
            for choices in self.ranges([adjustment]):
                if (step := search.nearest(choices)) is not None:
                    yield from self._least_clean(search, choices, step)

    def _search(self, check: Check) -> Search:
        if check not in self._searches:
            self._searches[check] = Search(self.filed, check)
        return self._searches[check]

    def _least_clean(self, search: Search, choices: Range, step: int) -> list[Proposal]:
        """The least step, or one a little further if that opens nothing and the least does."""
        if choices.adjustment is STRONGER_PUMP and search.clears({choices: self._one_duty(choices, step)}):
            one = list(self._proposal(search, {choices: self._one_duty(choices, step)}))
            if one and not one[0].opened:
                return one
        least = list(self._proposal(search, {choices: step}))
        if least and least[0].opened and not search.slow and len(choices.values) <= _FEW:
            for further in range(step + 1, min(step + 3, len(choices.values))):
                proposals = (
                    self._proposal(search, {choices: further}) if search.clears({choices: further}) else ()
                )
                if clean := [it for it in proposals if not it.opened]:
                    return clean
        return least

    def _one_duty(self, choices: Range, step: int) -> int:
        """One size of pump for all the items that a stronger pump clears."""
        if choices not in self._duties:
            failed = (it for it, status in self._before.items() if status == "fail")
            searches = (Search(self.filed, it) for it in failed)
            steps = (it.nearest(choices) for it in searches if choices.adjustment in it.first)
            self._duties[choices] = max((it for it in steps if it is not None), default=0)
        return max(step, self._duties[choices])

    def ranges(self, adjustments: Iterable[Adjustment]) -> list[Range]:
        found = []
        for adjustment in adjustments:
            if adjustment not in self._ranges:
                self._ranges[adjustment] = list(adjustment.ranges(self.filed))
            found += self._ranges[adjustment]
        return found

    @cached_property
    def _before(self) -> dict[Check, Status]:
        return {check: self.filed.judge(check)[0] for check in self.checks}

    def _words(self, choices: Range, step: int, onward: bool) -> str:
        """A metric figure is rounded the way of the change, so that it passes too."""
        of_pipes = any(map(is_pipe_size, choices.adjustment.paths))
        text = self.units.text(choices.words(step, onward), of_pipes, choices.adjustment.sign)
        return re.sub(r"\ban? (\d+)(?= mm)", lambda it: with_article(it[1]), text)

    def _falls_behind(self, trial: Trial) -> bool:
        return trial.scope(trial.basis)["keeps_up"] is False

    def _proposal(self, search: Search, steps: Steps) -> Iterator[Proposal]:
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
        text = _in_one_sentence([self._words(*step, onward) for step in steps.items()])
        opens = [check.name + _HOW.get(after[check], "") for check in worse]
        yield Proposal(Remedy(text=capitalized(text), changes=changes, opens=opens), opened)


def _in_one_sentence(clauses: list[str]) -> str:
    clauses = sorted(clauses, key=lambda it: not it.endswith(" pumps"))
    text = ", and ".join(clauses) if len(clauses) == 2 else listed(clauses)
    return _COUNT_AND_DUTY.sub(" pumps that each deliver", text)


_COUNT_AND_DUTY = re.compile(r"(?<=\d) pumps,(?: and)? use (?:a pump that delivers|pumps that each deliver)")
_HOW = {"missing": " for want of a fact", "review": " for the checker to judge"}


def _is_worse(before: Status, after: Status) -> bool:
    order = {"review": 1, "missing": 2, "fail": 3}
    return order.get(after, 0) > order.get(before, 0)
