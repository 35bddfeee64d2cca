"""Telling a mended design from one that passes because a fact was deleted."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from sumpcheck.files.document import paths_within
from sumpcheck.files.entries import Entry
from sumpcheck.result import Finding, InputChange, Result
from sumpcheck.submission.fields import walk
from sumpcheck.submission.model import System
from sumpcheck.submission.owners import owner_of, section_of


class Edits:
    """The changes of input since the last round, to be asked about one finding at a time."""

    def __init__(self, result: Result) -> None:
        left_out = {(it.system, it.path) for it in result.inputs if it.by_default}
        self._stated = {
            (it.system, part) for it in result.inputs for part in paths_within(it.path)
        } - left_out
        for it in result.inputs:
            if it.path == "service":
                self._stated |= {(it.system, f"service.{name}") for name in it.shown.split(", ")}
        self._changes: dict[str | None, list[InputChange]] = defaultdict(list)
        for change in result.input_changes:
            if (change.system, change.path) not in left_out:
                self._changes[change.system] += _by_service(change)
            elif change.old is not None:
                self._changes[change.system].append(change.model_copy(update={"new": None}))
        given = [
            it for it in result.input_changes if it.new is not None and (it.system, it.path) not in left_out
        ]
        self._given = {(it.system, part) for it in given for part in paths_within(_rowless(it.path))}
        # For each fact added or changed, whether it was added.
        self._added = {(it.system, it.path): it.old is None for it in given}

    def is_stated(self, path: str, system: str | None) -> bool:
        return (owner_of(path, system), path) in self._stated

    def is_restored(self, path: str, system: str | None) -> bool:
        """Whether a fact that was deleted is back: in its own form, in another, or for the whole filing."""
        is_for_all = section_of(path) == "local" and (None, path) in self._added
        return is_for_all or self.is_stated(path, system) or self._has_given_way(path, system)

    def is_newly_given(self, path: str, system: str | None) -> bool:
        """Whether it was added or changed in this round, in any row of its list."""
        return (system, _rowless(path)) in self._given

    def deleted(self, last: Finding, finding: Finding) -> dict[str, str]:
        """The facts that the rule rested on last time and that the filing no longer gives: labels by path."""
        if last.carried and last.carried.dropped:
            return self._deleted_while_dropped(last, finding)
        return {it.path: it.label for it in self._bearing_on(last, finding) if self._is_deletion(it, last)}

    def only_deleted(self, last: Finding, finding: Finding) -> bool:
        """Whether nothing was changed or added that could also explain the new outcome."""
        changes = list(self._bearing_on(last, finding))
        # A list that loses its last entry is then stated as "none".
        emptied = {part for it in changes if it.new is None for part in paths_within(it.path)}
        return all(change.path in emptied for change in changes)

    def _is_deletion(self, change: InputChange, last: Finding) -> bool:
        # A pack's own fact may have moved from the top of the filing to the system.
        has_moved = self._added.get((last.system, change.path), False)
        return change.new is None and not has_moved and not self.is_restored(change.path, change.system)

    def _has_given_way(self, path: str, system: str | None) -> bool:
        for part in paths_within(path):
            if (entry := _entries().get(_rowless(part))) and not self.is_stated(part, system):
                section = part.rpartition(".")[0]
                others = (it if "." in it else f"{section}.{it}" for it in entry.gives_way_to)
                if any(self._added.get((system, it)) for it in others):
                    return True
                if entry.follows and (system, f"{section}.{entry.follows}") in self._added:
                    return True
        return False

    def _deleted_while_dropped(self, last: Finding, finding: Finding) -> dict[str, str]:
        """The last round's inputs are not those that this finding was made on, so its own facts must tell."""
        unstated = {fact.path for fact in finding.facts if fact.shown is None}
        return {
            fact.path: fact.label
            for fact in last.facts
            if fact.shown is not None and not fact.calculated
            if fact.path in unstated or not all(self.is_stated(row, last.system) for row in _rows(fact.path))
        }

    def _bearing_on(self, last: Finding, finding: Finding) -> Iterator[InputChange]:
        # Once a rule is known not to apply, only the facts that say so count.
        ruled_out = finding.status == "not-applicable" and len(finding.facts) < len(last.facts)
        facts = [*finding.facts, *(it for it in last.facts if not ruled_out or _rows(it.path))]
        read = {fact.path for fact in facts if not fact.calculated}
        around = {part for fact in facts for part in paths_within(fact.path)}
        recalculated = not _calculated(last) <= _calculated(finding) and any(it.calculated for it in facts)
        reads_systems = "systems" in map(section_of, read)
        for owner in list(self._changes) if reads_systems else dict.fromkeys((None, last.system)):
            for change in self._changes.get(owner, ()):
                if (
                    owner not in (None, last.system)
                    or change.path in around
                    or not read.isdisjoint(paths_within(change.path))
                    or any(row in around and not self.is_stated(row, owner) for row in _rows(change.path))
                    or _stands_aside_for(change.path, last, finding)
                    or (recalculated and _rests_on(change.path, last, finding))
                ):
                    yield change


@cache
def _entries() -> dict[str, Entry]:
    return {path.replace("[]", ""): field.entry for path, field in walk(System)}


def _stands_aside_for(path: str, last: Finding, finding: Finding) -> bool:
    """A rule may cease to apply for want of a fact that it reaches only through another name."""
    if finding.status != "not-applicable" or path not in last.inputs:
        return False
    return finding.skipped or any(it in finding.sought for it in paths_within(path))


def _rests_on(path: str, last: Finding, finding: Finding) -> bool:
    traced = {_rowless(it) for it in (*last.inputs, *finding.inputs, *finding.sought)}
    if not last.inputs:
        # A result of format 1 has no trace, so a line struck from a tally is known by the lines that remain.
        traced |= {it.rpartition(".")[0] for it in traced if it.count(".") > 1}
    return not traced.isdisjoint(paths_within(_rowless(path)))


def _by_service(change: InputChange) -> list[InputChange]:
    """A sump's services are one input, but to strike one of them out is a deletion."""
    if change.path != "service" or not change.old or not change.new:
        return [change]
    old, new = set(change.old.split(", ")), set(change.new.split(", "))
    struck = (
        InputChange(system=change.system, path=f"service.{it}", label=f"{it} as an inflow", old=it, new=None)
        for it in sorted(old - new)
    )
    return list(struck) if new < old else [change]


def _rows(path: str) -> list[str]:
    return [part for part in paths_within(path) if part.endswith("]")]


def _rowless(path: str) -> str:
    return re.sub(r"\[\d+\]", "", path)


def _calculated(finding: Finding) -> set[tuple[str, str]]:
    return {(it.path, " ".join((it.shown or "").split())) for it in finding.facts if it.calculated}
