"""The checker's decisions, laid over the engine's findings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sumpcheck.errors import Problem
from sumpcheck.files.entries import squeezed
from sumpcheck.result import Finding, Key, Ruling
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.phrases import remarked, required, sentences
from sumpcheck.review.review_file import Decision, Review
from sumpcheck.review.stored_digests import Digests

_NOUNS = {"waive": "waiver", "pass": "pass", "fail": "correction"}
_NO_REASONS = ("", "na", "none", "no")


def decided(
    findings: Sequence[Finding],
    review: Review | None,
    earlier: Mapping[Key, Finding],
    lookup: Lookup,
    digests: Digests,
    problems: list[Problem],
) -> list[Finding]:
    """Each fault of the review is added to `problems`, so that all can be told at once."""
    rulings = _rulings(review, earlier, lookup, digests, problems) if review else {}
    if review and review.dropped:
        rulings = _for_dropped(findings, review, problems) | rulings
    ruled = []
    for finding in findings:
        last = earlier.get(finding.key)
        ruling = rulings.get(finding.key)
        if ruling is None and last and last.ruling:
            ruled.append(_without_decision(finding, last, last.ruling, review is not None, digests))
        else:
            ruled.append(_under(finding, ruling) if ruling else finding)
    return ruled


def _rulings(
    review: Review, earlier: Mapping[Key, Finding], lookup: Lookup, digests: Digests, problems: list[Problem]
) -> dict[Key, Ruling]:
    rulings: dict[Key, Ruling] = {}
    places: dict[Key, int] = {}
    for index, decision in enumerate(review.decisions):
        finding = ruling = None
        try:
            finding = lookup.finding(decision.item, decision.system, decision.pack)
        except NotFound as fault:
            problems.append(review.problem(("decisions", index, fault.key), fault.cause, fault.accepted))
        else:
            ruling = rulings[finding.key] = _ruling(
                decision, finding, earlier.get(finding.key), review, digests
            )
            if (first := places.setdefault(finding.key, index)) != index:
                line = review.problem(("decisions", first), "").line
                where = f"; the first is on line {line}" if line else ""
                cause = f"Item {finding.item} has two decisions{where}. Keep one"
                problems.append(review.problem(("decisions", index), cause))
        if need := _reason_needed(decision, ruling):
            problems.append(review.problem(("decisions", index, "reason"), need))
    return rulings


def _for_dropped(findings: Sequence[Finding], review: Review, problems: list[Problem]) -> dict[Key, Ruling]:
    gone: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.carried and finding.carried.dropped:
            system, pack = (finding.system or "").casefold(), finding.pack.casefold()
            for names in {(system, ""), ("", pack), (system, pack)}:
                gone[names].append(finding)
    rulings = {}
    for index, entry in enumerate(review.dropped):
        covered = gone.get(((entry.system or "").casefold(), (entry.pack or "").casefold()), [])
        if not covered:
            named = " under ".join(f"“{name}”" for name in (entry.system, entry.pack) if name)
            cause = f"Nothing of {named} was open at the last review and has been dropped since"
            problems.append(review.problem(("dropped", index), cause))
        if squeezed(entry.reason) in _NO_REASONS:
            problems.append(review.problem(("dropped", index, "reason"), "A waiver needs a reason"))
        for finding in covered:
            waiver = Decision.model_construct(
                item=finding.item, decision="waive", reason=entry.reason, by=entry.by
            )
            rulings[finding.key] = _ruling(waiver, finding, None, review, Digests(None))
    return rulings


def _reason_needed(decision: Decision, ruling: Ruling | None) -> str | None:
    if squeezed(decision.reason or "") not in _NO_REASONS:
        return None
    if decision.decision == "waive":
        return "A waiver needs a reason"
    if decision.decision == "pass" and ruling and not ruling.lapsed and ruling.found in ("fail", "missing"):
        found = "fails" if ruling.found == "fail" else "lacks the facts to be checked"
        return f"Item {decision.item} {found}, so a pass needs a reason"
    return None


def _ruling(
    decision: Decision, finding: Finding, last: Finding | None, review: Review, digests: Digests
) -> Ruling:
    before = last.ruling if last else None
    if decision.facts:
        facts, lapsed = decision.facts, not digests.match(decision.facts, finding)
    elif last is None or (decision.decision == "fail" and not (before and before.decision == "fail")):
        # A fail first written in this round is about this round's facts; to lapse it would clear the filing.
        facts, lapsed = finding.digest, False
    elif before and before.lapsed and (before.decision == "fail") == (decision.decision == "fail"):
        facts, lapsed = before.facts or last.digest, True
    else:
        facts, lapsed = last.digest, not digests.match(last.digest, finding)
    confirm = None
    if not lapsed and decision.decision != "fail":
        confirm = digests.to_confirm(facts, finding) or (
            before.confirm if before and not decision.facts else None
        )
    return Ruling(
        decision=decision.decision,
        reason=decision.reason,
        by=decision.by or review.checker,
        found=finding.status,
        found_message=finding.message,
        lapsed=lapsed,
        facts=facts,
        confirm=confirm,
    )


def _without_decision(
    finding: Finding, last: Finding, before: Ruling, reviewed: bool, digests: Digests
) -> Finding:
    """The last round had a decision and this one has none. A result alone never waives anything."""
    lapsed = before.lapsed or not digests.match(last.digest, finding)
    kept = before.model_copy(
        update={"found": finding.status, "found_message": finding.message, "lapsed": lapsed}
    )
    if before.decision == "fail":
        # Only the checker, by a review that leaves it out, takes back a correction of their own.
        if not reviewed:
            return _under(finding, kept)
        return finding if finding.is_open else remarked(finding, "The checker no longer fails this item.")
    if lapsed:
        # Remembered, or the same old decision would hold again when it next turns up.
        return _under(finding, kept)
    if not finding.needs_attention:
        return finding
    where = "is not in this review" if reviewed else "counts only with the checker's review file"
    return remarked(finding, f"The {_NOUNS[before.decision]} given at the last review {where}.")


def _under(finding: Finding, ruling: Ruling) -> Finding:
    if ruling.lapsed:
        return _lapsed(finding.model_copy(update={"ruling": ruling}), ruling)
    update: dict[str, object] = {"ruling": ruling, "missing": [], "requests": []}
    if ruling.decision != "fail":
        waived = ruling.decision == "waive"
        message = sentences(
            f"{'Waived' if waived else 'Passed'} by {ruling.by or 'the checker'}", ruling.reason
        )
        update |= {
            "status": "waived" if waived else "pass",
            "message": message,
            "remedies": [],
            "remark": None,
        }
    elif finding.status == "fail":
        update |= {"message": sentences(finding.message, ruling.reason)}
    else:
        message = sentences(ruling.reason or f"The checker finds that this is not met. {required(finding)}")
        update |= {"status": "fail", "message": message, "remark": None}
    return finding.model_copy(update=update)


def _lapsed(finding: Finding, ruling: Ruling) -> Finding:
    if ruling.decision != "fail":
        if not finding.needs_attention:
            return finding
        noun = _NOUNS[ruling.decision]
        return remarked(
            finding, f"The checker's {noun} has lapsed: it was given for facts that have since changed"
        )
    if finding.is_open:
        return finding
    # The engine never saw this defect, so its pass cannot show that the defect is mended.
    message = sentences("Judge whether this is now met", ruling.reason or required(finding))
    remark = "The checker failed this item on facts that have since changed, and is to decide it again"
    return remarked(finding.model_copy(update={"status": "review", "message": message}), remark)
