"""The checker's decisions, laid over the engine's findings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sumpcheck.errors import Problem
from sumpcheck.files.spelling import squeezed
from sumpcheck.result import Finding, Key, Result, Ruling
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.phrases import remarked, sentences
from sumpcheck.review.review_file import NOUNS, Decision, Dropped, OnSystem, Review, plain
from sumpcheck.review.stored_digests import Digests

_NO_REASONS = ("", "na", "none", "no")


def decided(
    findings: Sequence[Finding],
    review: Review | None,
    earlier: Mapping[Key, Finding],
    lookup: Lookup,
    digests: Digests,
    problems: list[Problem],
    gone: Mapping[str, Dropped],
) -> list[Finding]:
    """Each fault of the review is added to `problems`, so that all can be told at once."""
    rulings = _rulings(review, earlier, lookup, digests, problems, gone) if review else {}
    for key, waiver in _for_dropped(findings, review, earlier, problems).items() if review else ():
        # A fail by hand is one of the corrections that are waived.
        if (own := rulings.get(key)) is None or own.lapsed or own.decision == "fail":
            rulings[key] = waiver
    ruled = []
    for finding in findings:
        last = earlier.get(finding.key)
        ruling = rulings.get(finding.key)
        if ruling is None and last and last.ruling:
            ruled.append(_without_decision(finding, last, last.ruling, review is not None, digests))
        else:
            ruled.append(_under(finding, ruling) if ruling else finding)
    return ruled


def dropped_systems(review: Review | None, result: Result) -> dict[str, Dropped]:
    """By tag, those that the checker has waived whole. What else the review says of them is set aside."""
    present = {plain(system.id) for system in result.systems}
    whole = (it for it in (review.dropped if review else ()) if not it.pack)
    return {plain(it.system): it for it in whole if plain(it.system) not in present}


def _rulings(
    review: Review,
    earlier: Mapping[Key, Finding],
    lookup: Lookup,
    digests: Digests,
    problems: list[Problem],
    gone: Mapping[str, Dropped],
) -> dict[Key, Ruling]:
    rulings: dict[Key, Ruling] = {}
    places: dict[Key, int] = {}
    for index, decision in enumerate(review.decisions):
        finding = ruling = None
        try:
            finding = lookup.finding(decision.item, decision.system, decision.pack)
        except NotFound as fault:
            if plain(decision.system) in gone:
                continue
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


def _for_dropped(
    findings: Sequence[Finding], review: Review, earlier: Mapping[Key, Finding], problems: list[Problem]
) -> dict[Key, Ruling]:
    gone: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.carried and finding.carried.dropped:
            system, pack = (finding.system or "").casefold(), finding.pack.casefold()
            for names in {(system, ""), ("", pack), (system, pack)}:
                gone[names].append(finding)
    rulings = {}
    entries: list[OnSystem] = [*review.decisions, *review.comments]
    spoken_of = {plain(it.system) for it in entries if it.system} - {
        plain(it.system) for it in findings if not it.carried
    }
    for index, entry in enumerate(review.dropped):
        covered = gone.get(((entry.system or "").casefold(), (entry.pack or "").casefold()), [])
        if not (covered or entry.round or plain(entry.system) in spoken_of):
            named = " under ".join(f"“{name}”" for name in (entry.system, entry.pack) if name)
            cause = f"Nothing of {named} was open at the last review and has been dropped since"
            problems.append(review.problem(("dropped", index), cause))
        if squeezed(entry.reason) in _NO_REASONS:
            problems.append(review.problem(("dropped", index, "reason"), "A waiver needs a reason"))
        for finding in covered:
            waiver = Decision.model_construct(
                item=finding.item, decision="waive", reason=entry.reason, by=entry.by, date=entry.date
            )
            rulings[finding.key] = _signed(waiver, finding, earlier[finding.key].ruling, review)
    return rulings


def _reason_needed(decision: Decision, ruling: Ruling | None) -> str | None:
    if squeezed(decision.reason or "") not in _NO_REASONS:
        return None
    if decision.decision == "waive":
        return "A waiver needs a reason"
    if decision.decision != "pass" or ruling is None or ruling.lapsed:
        return None
    if ruling.found == "fail":
        return f"Item {decision.item} fails, so a pass needs a reason"
    # One that names its facts was given in sight of what they lack, as it is for plans on paper.
    if ruling.found == "missing" and not decision.facts:
        return f"Item {decision.item} lacks the facts to be checked, so a pass needs a reason"
    return None


def _ruling(
    decision: Decision, finding: Finding, last: Finding | None, review: Review, digests: Digests
) -> Ruling:
    before = last.ruling if last else None
    if decision.facts:
        facts, judged = decision.facts, decision.judged or _judged_before(decision.facts, last, digests)
        lapsed = not digests.match(facts, judged, finding)
    elif last is None or (decision.decision == "fail" and not (before and before.decision == "fail")):
        # A fail first written in this round is about this round's facts; to lapse it would clear the filing.
        facts, judged, lapsed = finding.digest, None, False
    elif before and before.lapsed and (before.decision == "fail") == (decision.decision == "fail"):
        facts, judged, lapsed = before.facts or last.digest, before.judged, True
    else:
        facts, judged = last.digest, digests.judged_last(last)
        lapsed = not digests.match(facts, judged, finding)
    confirm = None
    if not lapsed and decision.decision != "fail":
        confirm = digests.to_confirm(facts, finding) or (
            before.confirm if before and not decision.facts else None
        )
    update = {"lapsed": lapsed, "facts": facts, "confirm": confirm}
    update["judged"] = judged if lapsed else digests.judged(finding)
    return _signed(decision, finding, before, review).model_copy(update=update)


def _judged_before(facts: str, last: Finding | None, digests: Digests) -> str | None:
    if last and last.ruling and last.ruling.facts == facts:
        return last.ruling.judged if last.ruling.lapsed else digests.judged_last(last)
    return digests.judged_last(last) if last and last.digest == facts else None


def _signed(decision: Decision, finding: Finding, before: Ruling | None, review: Review) -> Ruling:
    """One that an earlier result holds is still its author's, whoever the checker is now."""
    by, date = review.checker, None
    if (
        before
        and (before.decision, plain(before.reason)) == (decision.decision, plain(decision.reason))
        and not (before.lapsed and decision.facts not in (None, before.facts))
        and decision.by in (None, before.by)
    ):
        by, date = before.by, before.date
    return Ruling(
        decision=decision.decision,
        reason=decision.reason,
        by=decision.by or by,
        date=decision.date or date,
        found=finding.status,
        found_message=finding.message,
        facts=finding.digest,
    )


def _without_decision(
    finding: Finding, last: Finding, before: Ruling, reviewed: bool, digests: Digests
) -> Finding:
    """The last round had a decision and this one has none. A result alone never waives anything."""
    lapsed = before.lapsed or not digests.match(last.digest, digests.judged_last(last), finding)
    kept = before.model_copy(
        update={"found": finding.status, "found_message": finding.message, "lapsed": lapsed}
    )
    if before.decision == "fail":
        # Only the checker, by a review that leaves it out, takes back a correction of their own.
        if not reviewed:
            return _under(finding, kept)
        return finding if finding.is_open else remarked(finding, "This correction is withdrawn.")
    if lapsed:
        # Remembered, or the same old decision would hold again when it next turns up.
        return _under(finding, kept)
    if not finding.needs_attention:
        return finding
    if reviewed:
        return remarked(finding, f"The {NOUNS[before.decision]} given at the last review no longer stands.")
    where = "counts only with the checker's review file"
    return remarked(finding, f"The {NOUNS[before.decision]} given at the last review {where}.")


def _under(finding: Finding, ruling: Ruling) -> Finding:
    if ruling.lapsed:
        return _lapsed(finding.model_copy(update={"ruling": ruling}), ruling)
    update: dict[str, object] = {"ruling": ruling, "missing": [], "requests": []}
    if ruling.decision != "fail":
        waived = ruling.decision == "waive"
        done = "Waived" if waived else "Passed"
        message = sentences(f"{done} by {ruling.by}" if ruling.by else done, ruling.reason)
        update |= {
            "status": "waived" if waived else "pass",
            "message": message,
            "remedies": [],
            "remark": None,
        }
    elif finding.status == "fail":
        update |= {"message": sentences(finding.message, ruling.reason)}
    else:
        message = sentences(ruling.reason or finding.instruction or finding.requirement)
        update |= {"status": "fail", "message": message, "remark": None}
    return finding.model_copy(update=update)


def _lapsed(finding: Finding, ruling: Ruling) -> Finding:
    if ruling.decision != "fail":
        if not finding.needs_attention:
            return finding
        noun = NOUNS[ruling.decision]
        return remarked(
            finding, f"The earlier {noun} has lapsed: it was given for facts that have since changed"
        )
    if finding.is_open:
        return finding
    # The engine never saw this defect, so its pass cannot show that the defect is mended.
    message = sentences("Judge whether this is now met", ruling.reason or finding.requirement)
    remark = "The facts on which this correction was made have since changed"
    return remarked(finding.model_copy(update={"status": "review", "message": message}), remark)
