"""From the engine's result to the final one."""

from collections.abc import Callable, Sequence

from sumpcheck.errors import InputError, Problem
from sumpcheck.files.document import Document
from sumpcheck.result import Correction, Finding, Result
from sumpcheck.review import recheck
from sumpcheck.review.decisions import decided
from sumpcheck.review.deleted_facts import Edits
from sumpcheck.review.earlier_corrections import LastRound
from sumpcheck.review.input_changes import input_changes
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.numbering import comment_key, numbered
from sumpcheck.review.renaming import new_tags, retagged, successors, under_successors
from sumpcheck.review.responses import Answers
from sumpcheck.review.review_file import Review
from sumpcheck.review.same_job import check_same_job
from sumpcheck.review.stored_digests import Digests
from sumpcheck.submission.model import Response


def final_result(
    result: Result,
    responses: Sequence[Response] = (),
    review: Review | None = None,
    since: Result | None = None,
    document: Document | None = None,
    as_before: Callable[[Finding], Finding | None] | None = None,
) -> Result:
    """Rulings, changes, numbered corrections and the verdict. `document` places a response's fault.

    `as_before` gives a finding as format 1 made it, so that a decision stored then stays in force.
    """
    if review is None and since is None and not responses:
        return _with_verdict(result, numbered(result))
    problems: list[Problem] = []
    if since:
        result, since = _next_round(result, since, review, problems)
    edits = Edits(result)
    earlier = {finding.key: finding for finding in since.findings} if since else {}
    findings = recheck.with_carried(result, since, edits) if since else result.findings

    tags = [*(it.system for it in since.corrections if it.system)] if since else []
    tags += [system.id for system in result.systems]
    lookup = Lookup(findings, tags)
    findings = decided(findings, review, earlier, lookup, Digests(as_before), problems)
    comments = _comments(review, lookup, problems) if review else []
    answers = Answers(since, Lookup([*earlier.values(), *findings], tags) if responses else lookup)
    answers.take(responses, document or Document("the submission", None), problems)
    if problems:
        raise InputError(*problems)

    update = {
        "findings": list(recheck.with_changes(findings, earlier, edits)) if since else findings,
        "checker": (review.checker if review else None) or result.checker,
        "remarks": [*result.remarks, *answers.remarks],
    }
    result = result.model_copy(update=update)
    last_round = LastRound(since, edits, reviewed=review is not None) if since else None
    corrections = numbered(result, comments, last_round)
    return _with_verdict(result, [answers.beside(correction) for correction in corrections])


def _next_round(
    result: Result, since: Result, review: Review | None, problems: list[Problem]
) -> tuple[Result, Result]:
    """This round's result with what changed, and the last round's under the present names."""
    remarks = [*result.remarks, *check_same_job(since.project, result.project)]
    packs = successors(result, since)
    remarks += recheck.pack_remarks(result, since, packs)
    if packs:
        since = under_successors(since, packs)
    tags = new_tags(result, since, review, problems)
    remarks += recheck.system_remarks(result, since, tags)
    if tags:
        since = retagged(since, tags)
    update = {"round": since.round + 1, "input_changes": input_changes(since, result), "remarks": remarks}
    return result.model_copy(update=update), since


def _comments(review: Review, lookup: Lookup, problems: list[Problem]) -> list[Correction]:
    comments = {}
    for index, comment in enumerate(review.comments):
        try:
            system = comment.system and lookup.system(comment.system)
        except NotFound as fault:
            problems.append(review.problem(("comments", index, "system"), fault.cause, fault.accepted))
            continue
        comments[comment_key(system, comment.text)] = Correction(
            number=0,
            kind="comment",
            system=system,
            title="Checker's comment",
            text=comment.text,
            cites=list(comment.cites or ()),
            by=comment.by or review.checker,
        )
    return list(comments.values())


def _with_verdict(result: Result, corrections: list[Correction]) -> Result:
    update = {
        "corrections": corrections,
        "verdict": "corrections" if any(it.is_open for it in corrections) else "no-corrections",
        "open_reviews": sum(finding.status == "review" for finding in result.findings),
    }
    return result.model_copy(update=update)
