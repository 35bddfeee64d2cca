"""Findings beside those of the last round. What was open stays open until it is mended or decided."""

from collections.abc import Iterator, Mapping, Sequence

from sumpcheck.result import Carried, Change, Finding, Key, Result
from sumpcheck.review.deleted_facts import Edits
from sumpcheck.review.phrases import in_words, remarked

_MOST_NAMED = 4


def is_unsettled(finding: Finding) -> bool:
    """Open, or once open and now waiting on the checker."""
    return finding.is_open or (finding.status == "review" and finding.change == "outstanding")


def with_carried(result: Result, since: Result, edits: Edits) -> list[Finding]:
    """The engine's findings, with those kept open that only a deletion would have closed."""
    earlier = {
        it.key: it
        for it in since.findings
        if it.severity == "correction" and (is_unsettled(it) or it.carried)
    }
    findings = [
        _unless_deleted(finding, last, edits) if (last := earlier.pop(finding.key, None)) else finding
        for finding in result.findings
    ]
    systems = {None, *(system.id for system in result.systems)}
    packs = {pack.name for pack in result.packs}
    for last in earlier.values():
        if last.system not in systems:
            cause = f"System {last.system} is no longer in the filing under that tag"
        elif last.pack not in packs:
            cause = "The rules that this item belongs to were not applied this time"
        else:
            cause = "This item is no longer among the rules"
        remark = f"{cause}, so this was not rechecked. It stays open."
        carried = Carried(dropped=True, deleted=last.carried.deleted if last.carried else {})
        findings.append(_as_found(last).model_copy(update={"carried": carried, "remark": remark}))
    return findings


def _unless_deleted(finding: Finding, last: Finding, edits: Edits) -> Finding:
    before = last.carried.deleted if last.carried else {}
    still = {path: label for path, label in before.items() if not edits.is_restored(path, last.system)}
    deleted = still | edits.deleted(last, finding)
    if finding.is_open:
        # Remembered, or a deletion in one round and a small change in the next would pass unseen.
        return finding.model_copy(update={"carried": Carried(deleted=deleted)}) if deleted else finding
    last = _as_found(last)
    if not deleted or not last.needs_attention:
        return finding
    labels = list(dict.fromkeys(deleted.values()))
    named = in_words(labels if len(labels) <= _MOST_NAMED else [*labels[: _MOST_NAMED - 1], "others"])
    remark = f"The filing no longer states facts that this item rested on: {named}. "
    update: dict[str, object] = {}
    skipped = finding.status == "not-applicable" and any(it.path in deleted for it in finding.facts)
    if last.is_open and (skipped or edits.only_deleted(last, finding)):
        remark += "Deleting a fact resolves nothing, so it stays open"
        update = {key: getattr(last, key) for key in ("status", "message", "missing", "requests")}
    else:
        remark += "The other changes may resolve it"
        if finding.status != "review":
            update = {
                "status": "review",
                "message": f"Judge whether this is resolved. {finding.requirement}".strip(),
            }
    return finding.model_copy(update=update | {"carried": Carried(deleted=deleted), "remark": f"{remark}."})


def _as_found(finding: Finding) -> Finding:
    """Without the last round's decision, which counts only while the review file still gives it."""
    update: dict[str, object] = {"ruling": None, "change": None, "remark": None, "remedies": []}
    if finding.ruling:
        update |= {"status": finding.ruling.found, "message": finding.ruling.found_message}
    return finding.model_copy(update=update)


def with_changes(
    findings: Sequence[Finding], earlier: Mapping[Key, Finding], edits: Edits
) -> Iterator[Finding]:
    for finding in findings:
        last = earlier.get(finding.key)
        change = _change(finding, last, edits)
        if change == "resolved" and last and not finding.remark and (how := _how_resolved(finding, last)):
            finding = remarked(finding, how)
        yield finding.model_copy(update={"change": change}) if change else finding


def _change(finding: Finding, last: Finding | None, edits: Edits) -> Change | None:
    if last is None or not is_unsettled(last):
        return "new" if finding.is_open else None
    if finding.needs_attention:
        return "outstanding"
    # Advice is not kept open, but deleting its facts does not count as taking it.
    if last.severity == "advisory" and not finding.ruling and edits.deleted(last, finding):
        return None
    return "resolved"


def _how_resolved(finding: Finding, last: Finding) -> str | None:
    """Said wherever it is not simply that the design now meets the rule."""
    if finding.ruling_in_force:
        return None
    if finding.status == "not-applicable":
        return "This item no longer applies."
    if finding.digest == last.digest and not last.carried:
        return "The facts are the same; the rule or the method has changed."
    return None


def system_remarks(result: Result, since: Result, new_tags: Mapping[str, str]) -> Iterator[str]:
    now = dict.fromkeys(system.id for system in result.systems)
    for system in since.systems:
        if system.id in new_tags:
            yield f"System {system.id} of the last review is now {new_tags[system.id]}."
        elif system.id not in now:
            yield f"System {system.id} of the last review is no longer in the filing."
        now.pop(new_tags.get(system.id, system.id), None)
    for tag in now:
        yield f"System {tag} was not in the last review."


def pack_remarks(result: Result, since: Result, successors: Mapping[str, str]) -> Iterator[str]:
    now = {pack.name: pack for pack in result.packs}
    for pack in since.packs:
        if pack.name in successors:
            yield f"“{now.pop(successors[pack.name]).title}” is applied in place of “{pack.title}”."
        elif pack.name not in now:
            yield f"“{pack.title}” was applied at the last review and is not applied now."
        elif now.pop(pack.name).digest != pack.digest:
            yield f"The rules of “{pack.title}” have changed since the last review."
    for pack in now.values():
        yield f"“{pack.title}” was not applied at the last review."


def is_as_issued(result: Result, since: Result) -> bool:
    """Whether there is no next round yet: the same filing, decisions, corrections and responses."""

    def state(it: Result) -> object:
        still_open = [
            (each.number, each.response, each.reworded and each.text)
            for each in it.corrections
            if each.is_open
        ]
        rulings = ((each.key, each.ruling_in_force) for each in it.findings)
        return (
            it.submission_digest,
            still_open,
            {key: (one.decision, one.reason) for key, one in rulings if one},
        )

    return not result.begun and state(result) == state(since)
