"""The last round's result, under the names that its systems and packs have now."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Literal, TypeVar

from sumpcheck.errors import Problem
from sumpcheck.result import Record, Result
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.review_file import Renamed, Review

Named = TypeVar("Named", bound=Record)


def new_tags(result: Result, since: Result, review: Review | None, problems: list[Problem]) -> dict[str, str]:
    """Present tags by earlier ones. But for a change of case, only the checker can say that two are one."""
    now = Lookup([], [system.id for system in result.systems])
    then = Lookup(since.findings, [system.id for system in since.systems])
    tags = {tag: now.systems[folded] for folded, tag in then.systems.items() if folded in now.systems}
    if review:
        for index, renamed in enumerate(review.renamed):
            try:
                tags |= _followed(renamed, then, now, tags) if renamed.is_of(since.round + 1) else {}
            except NotFound as fault:
                problems.append(review.problem(("renamed", index, fault.key), fault.cause, fault.accepted))
    return {old: new for old, new in tags.items() if old != new}


def _followed(renamed: Renamed, then: Lookup, now: Lookup, tags: Mapping[str, str]) -> dict[str, str]:
    old = then.systems.get(renamed.was.casefold())
    # It was followed in an earlier round, or the system came and was renamed since the last letter.
    if old is None and (renamed.round or renamed.now.casefold() in then.systems):
        return {}
    new = now.system(renamed.now, "now")
    if old is None:
        raise NotFound("was", f"The last review had no system “{renamed.was}”", then.systems.values())
    if old in tags:
        raise NotFound("was", f"System {old} is in this filing as {tags[old]}")
    if new in tags.values():
        raise NotFound("was", f"The last review had both {old} and {new}. List {old} under “dropped” instead")
    return {old: new}


def under_new_names(since: Result, key: Literal["system", "pack"], names: Mapping[str, str]) -> Result:
    """`names` gives the present name of each system or pack that had another."""

    def moved(records: list[Named]) -> list[Named]:
        return [
            it.model_copy(update={key: names[old]}) if (old := getattr(it, key, "")) in names else it
            for it in records
        ]

    corrections = [it.model_copy(update={"items": moved(it.items)}) for it in moved(since.corrections)]
    update = {"findings": moved(since.findings), "inputs": moved(since.inputs), "corrections": corrections}
    return since.model_copy(update=update)


def successors(result: Result, since: Result) -> dict[str, str]:
    """The new pack that takes the place of each that is gone, as one does that extends or copies it.

    It is known by its rules: more than half of the shorter list is in both.
    """
    then, now = _rules_by_pack(since), _rules_by_pack(result)
    new = [pack.name for pack in result.packs if pack.name not in then]
    found = {}
    for old in [name for name in then if name not in {pack.name for pack in result.packs}]:
        shared = {name: len(then[old] & now[name]) for name in new}
        best = max(shared, key=shared.__getitem__, default=None)
        if best and 2 * shared[best] > min(len(then[old]), len(now[best])):
            found[old] = best
            new.remove(best)
    return found


def _rules_by_pack(result: Result) -> dict[str, set[tuple[str, str]]]:
    rules = defaultdict(set)
    for finding in result.findings:
        rules[finding.pack].add((finding.item, finding.rule))
    return rules
