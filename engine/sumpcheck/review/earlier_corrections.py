"""What becomes of an earlier correction that no entry of this letter continues."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sumpcheck.result import Correction, Finding, Result, corrections_by_item
from sumpcheck.review.deleted_facts import Edits
from sumpcheck.review.grouping import items_of
from sumpcheck.review.phrases import corrections_named, in_words, sentences
from sumpcheck.review.review_file import Dropped, plain


class LastRound(NamedTuple):
    """Its result, what has been edited since, and whether the checker has given a review file this time."""

    result: Result
    edits: Edits
    reviewed: bool
    dropped: Mapping[str, Dropped]


def not_continued(
    unclaimed: Iterable[Correction], current: Sequence[Correction], result: Result, last: LastRound
) -> list[Correction]:
    findings = {finding.key: finding for finding in result.findings}
    by_item = corrections_by_item(current)
    left = []
    for was in unclaimed:
        own = [findings[item.key] for item in was.items if item.key in findings]
        elsewhere = [it.number for item in was.items for it in by_item.get(item.key, ())]
        if was.change == "resolved":
            left.append(was)
            continue
        was = was.model_copy(update={"items": [item for item in was.items if item.key in findings]})
        if was.kind == "comment":
            left.append(_comment(was, result.round, last))
        elif was.requests and not _unanswered(was, own, last.edits):
            left.append(_request(was, own, elsewhere, result.round))
        else:
            left.append(_defect(was, own, elsewhere, result.round))
    return left


def _unanswered(was: Correction, own: list[Finding], edits: Edits) -> bool:
    """A request can drop out of the letter only because something else is now lacking before it."""
    given = any(edits.is_newly_given(request.path, was.system) for request in was.requests)
    return not given and bool(own) and all(it.status == "missing" and it.is_correction for it in own)


def _comment(was: Correction, round: int, last: LastRound) -> Correction:
    if not last.reviewed:
        return _outstanding(was, "This comment still stands.")
    waiver = last.dropped.get(plain(was.system))
    how = waiver and sentences(f"Waived by {waiver.by}" if waiver.by else "Waived", waiver.reason)
    return _resolved(was, round, how or "")


def _defect(was: Correction, own: list[Finding], elsewhere: list[int], round: int) -> Correction:
    if elsewhere:
        # What it waits for is asked once, under another number.
        return _outstanding(was, f"This cannot be cleared before {corrections_named(elsewhere)}.")
    if judged := [finding for finding in own if finding.status == "review"]:
        return _for_checker(was, judged)
    return _resolved(was, round, _how(own))


def _request(was: Correction, own: list[Finding], elsewhere: list[int], round: int) -> Correction:
    judged = [finding for finding in own if finding.status == "review"]
    if doubted := [finding for finding in judged if finding.carried]:
        return _for_checker(was, doubted)
    if elsewhere:
        return _resolved(was, round, f"For the items that it held up, see {corrections_named(elsewhere)}.")
    if judged:
        return _resolved(was, round, f"The review of {in_words(it.item for it in judged)} goes on.")
    # That one of several items does not apply is no news; that the checker waived one is.
    return _resolved(was, round, _how([it for it in own if len(own) == 1 or it.ruling]))


def _how(findings: list[Finding]) -> str:
    told: list[str | None] = []
    for finding in findings:
        if finding.is_open:
            told.append("This item is now advisory only.")
        else:
            told.append(finding.message if finding.ruling_in_force else finding.remark)
    return sentences(*told)


def _resolved(was: Correction, round: int, remark: str) -> Correction:
    update = {"change": "resolved", "resolved_in": round, "for_checker": False, "remark": remark or None}
    return was.model_copy(update=update | {"response": None})


def _outstanding(was: Correction, remark: str, for_checker: bool = False) -> Correction:
    update = {"change": "outstanding", "for_checker": for_checker, "remark": remark, "response": None}
    return was.model_copy(update=update)


def _for_checker(was: Correction, judged: list[Finding]) -> Correction:
    """The old words told of the old facts, so they give way to what the rule asks of any filing."""
    remark = sentences(*(it.remark for it in judged), "This is still under review")
    text = sentences(*(it.requirement for it in judged))
    update = {"text": text, "requests": [], "items": items_of(judged), "reworded": None}
    return _outstanding(was.model_copy(update=update), remark, for_checker=True)
