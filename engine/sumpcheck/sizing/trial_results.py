"""How a trial design stands against the checks that sizing can affect."""

from enum import IntEnum
from typing import Any, NamedTuple

from sumpcheck._resources import RULES
from sumpcheck.files.entries import Text, YesNo
from sumpcheck.remedies.trials import Check, Trial
from sumpcheck.rulebook import Rule, judge, load_pack, system_scope
from sumpcheck.rulebook.language import Base
from sumpcheck.rulebook.vocabulary import system_names
from sumpcheck.sizing.parts import Part, completed, parts_of
from sumpcheck.submission.local import local_form
from sumpcheck.submission.references import Reference
from sumpcheck.unknown import Unknown


class Grade(IntEnum):
    REVIEW = 1
    ASK = 2
    OUT = 3


class Shortfall(NamedTuple):
    """A check that a trial does not meet."""

    check: Check
    grade: Grade
    lack: Unknown
    trial: Trial


def is_out(shortfalls: list[Shortfall]) -> bool:
    return any(shortfall.grade is Grade.OUT for shortfall in shortfalls)


class Grader:
    """With `from_catalogue`, a pump that lacks a fact is out; the filing's own is asked for it."""

    def __init__(self, checks: list[Check], filed: Trial, from_catalogue: bool) -> None:
        self.from_catalogue = from_catalogue
        design = completed(filed)
        parts = {check: parts_of(check, design) for check in checks if check.rule.require}
        sized = [check for check, its in parts.items() if its]
        applying = (it for it in sized if design.judge(it)[0] != "not-applicable")
        weighed = any(Part.PUMP in parts[check] and weighs_inflow(check.rule) for check in applying)
        pack = load_pack(RULES / "_common" / "sizing")
        own = [rule for rule in pack.rules if not (weighed and weighs_inflow(rule))]
        self.own = [Check(pack, rule, filed.basis) for rule in own]
        self.parts = {it: parts[it] for it in sized} | {it: parts_of(it, design) for it in self.own}
        self._paperwork = {check: _paperwork(check) for check in self.parts}

    def shortfalls(self, trial: Trial, checks: list[Check]) -> list[Shortfall]:
        return [shortfall for check in checks if (shortfall := self.shortfall(trial, check))]

    def shortfall(self, trial: Trial, check: Check) -> Shortfall | None:
        status, lack = trial.judge(check)
        if status in ("fail", "missing") and self._paperwork[check]:
            calculation = trial.scope(check.basis).calculation
            assert calculation
            scope = system_scope(calculation)
            scope.update(self._paperwork[check])
            status, lack = judge(check.rule, scope)
        if status in ("pass", "not-applicable"):
            return None
        if status != "missing":
            return Shortfall(check, Grade.OUT if status == "fail" else Grade.REVIEW, lack, trial)
        # An approval excuses a design that falls short, so one is never counted on.
        wanting = ("approvals.", "pumps[") if self.from_catalogue else ("approvals.",)
        if any(path.startswith(wanting) and not path.endswith(("_on", "_off")) for path in lack.paths):
            return Shortfall(check, Grade.OUT, lack, trial)
        entries = (trial.place(path).entry for path in lack.paths)
        if all(isinstance(entry, Text) for entry in entries):
            return None
        return Shortfall(check, Grade.ASK, lack, trial)


def weighs_inflow(rule: Rule) -> bool:
    """Whether it holds the design to the load: outright, or by routing the storm."""
    return bool(rule.require and rule.require.reads.keys() & {"inflow", "peak_level", "overtops"})


def _paperwork(check: Check) -> dict[str, Any]:
    """The sheets and yes-or-no facts that it requires beside a size, as they would be once put right."""
    names, reads = (
        system_names(local_form(check.pack.facts)),
        check.rule.require.reads if check.rule.require else {},
    )
    declared = {path: names[path] for path in reads if path in names and not names[path].calculated}
    return {
        path: True if isinstance(name.entry, YesNo) else Reference("P-1")
        for path, name in declared.items()
        if name.type.base in (Base.YES_NO, Base.REFERENCE) and not path.startswith(("approvals.", "inflow."))
    }
