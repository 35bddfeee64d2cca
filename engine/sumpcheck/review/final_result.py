"""From the engine's result to the final one."""

from collections.abc import Callable, Mapping, Sequence

from sumpcheck.errors import InputError, Problem
from sumpcheck.files.document import Document
from sumpcheck.result import Correction, Finding, Result
from sumpcheck.review import recheck
from sumpcheck.review.decisions import decided, dropped_systems
from sumpcheck.review.deleted_facts import Edits
from sumpcheck.review.earlier_corrections import LastRound
from sumpcheck.review.history import with_history
from sumpcheck.review.input_changes import input_changes
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.numbering import comment_key, numbered
from sumpcheck.review.renaming import new_tags, successors, under_new_names
from sumpcheck.review.responses import Answers
from sumpcheck.review.review_file import Dropped, Review, plain
from sumpcheck.review.rewording import original_of, reworded
from sumpcheck.review.same_job import check_same_job
from sumpcheck.review.stored_digests import Digests
from sumpcheck.submission.model import Response


def final_result(
    result: Result,
    responses: Sequence[Response],
    review: Review | None,
    since: Result | None,
    document: Document | None,
    as_before: Callable[[Finding], Finding | None],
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
    gone = dropped_systems(review, result)
    findings = decided(findings, review, earlier, lookup, Digests(as_before, result, since), problems, gone)
    comments = _comments(review, since, lookup, problems, gone) if review else []
    if review:
        _check_reworded(review, lookup, problems, gone)
    answers = Answers(since, Lookup([*earlier.values(), *findings], tags) if responses else lookup)
    answers.take(responses, document or Document("the submission", None), problems)
    if problems:
        raise InputError(*problems)

    update = {
        "findings": list(recheck.with_changes(findings, earlier, edits)) if since else findings,
        "checker": (review.checker if review else None) or result.checker,
        "remarks": [*result.remarks, *answers.remarks],
        "begun": review is not None and review.begun == result.round,
    }
    result = result.model_copy(update=update)
    last_round = LastRound(since, edits, review is not None, gone) if since else None
    corrections = [answers.beside(it) for it in numbered(result, comments, last_round)]
    if review and review.reworded:
        authors = {it.text: it.reworded.by for it in (since.corrections if since else ()) if it.reworded}
        entries = [
            it.model_copy(update={"by": it.by or authors.get(it.text, review.checker)})
            for it in review.reworded
        ]
        corrections = [reworded(it, entries, since.corrections if since else ()) for it in corrections]
    return with_history(_with_verdict(result, corrections), since, review)


def _next_round(
    result: Result, since: Result, review: Review | None, problems: list[Problem]
) -> tuple[Result, Result]:
    """This round's result with what changed, and the last round's under the present names."""
    remarks = [
        *result.remarks,
        *check_same_job(since.project, result.project, None, review.same_job if review else ()),
    ]
    packs = successors(result, since)
    remarks += recheck.pack_remarks(result, since, packs)
    if packs:
        since = under_new_names(since, "pack", packs)
    tags = new_tags(result, since, review, problems)
    remarks += recheck.system_remarks(result, since, tags)
    if tags:
        since = under_new_names(since, "system", tags)
    update = {"round": since.round + 1, "input_changes": input_changes(since, result), "remarks": remarks}
    return result.model_copy(update=update), since


def _comments(
    review: Review, since: Result | None, lookup: Lookup, problems: list[Problem], gone: Mapping[str, Dropped]
) -> list[Correction]:
    held = (it for it in (since.corrections if since else ()) if it.kind == "comment" and it.is_open)
    earlier = {comment_key(it.system, original_of(it)): it for it in held}
    comments = {}
    for index, comment in enumerate(review.comments):
        if plain(comment.system) in gone:
            continue
        try:
            system = comment.system and lookup.system(comment.system)
        except NotFound as fault:
            problems.append(review.problem(("comments", index, "system"), fault.cause, fault.accepted))
            continue
        was = earlier.get(key := comment_key(system, comment.text))
        comments[key] = Correction(
            number=0,
            kind="comment",
            system=system,
            title="Checker's comment",
            text=comment.text,
            cites=list(comment.cites or ()),
            by=comment.by or (was.by if was else review.checker),
            date=comment.date or (was.date if was else None),
        )
    return list(comments.values())


def _check_reworded(
    review: Review, lookup: Lookup, problems: list[Problem], gone: Mapping[str, Dropped]
) -> None:
    """One whose correction is resolved is no fault, but one that names nothing is."""
    for index, entry in enumerate(review.reworded):
        try:
            if plain(entry.system) in gone:
                continue
            if entry.item:
                lookup.finding(entry.item, entry.system, entry.pack)
            elif entry.system:
                lookup.system(entry.system)
        except NotFound as fault:
            problems.append(review.problem(("reworded", index, fault.key), fault.cause, fault.accepted))


def _with_verdict(result: Result, corrections: list[Correction]) -> Result:
    update = {
        "corrections": corrections,
        "verdict": "corrections" if any(it.is_open for it in corrections) else "no-corrections",
        "open_reviews": sum(finding.status == "review" for finding in result.findings),
    }
    return result.model_copy(update=update)
