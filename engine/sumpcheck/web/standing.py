"""Where a job stands, as the list of jobs tells it."""

import datetime
from dataclasses import dataclass

from sumpcheck.errors import InputError
from sumpcheck.report.verdict import cautions, open_corrections
from sumpcheck.result import Result
from sumpcheck.web.job import Job
from sumpcheck.web.places import told
from sumpcheck.web.store import is_plain_name


@dataclass(frozen=True)
class Standing:
    """`waiting` is set when this round's letter has gone out and the filing has not changed since."""

    round: int = 0
    waiting: bool = False
    corrections: int = 0
    to_judge: int = 0
    problem: str | None = None
    more_problems: int = 0
    has_form: bool = False  # in which the problem can be mended
    in_review: bool = False
    cautions: tuple[str, ...] = ()
    issued: datetime.date | None = None  # the last letter
    checkers: tuple[str, ...] = ()


def standing_of(job: Job) -> Standing:
    if not is_plain_name(job.path.name):
        return Standing(problem="This file's name has a character that cannot be used. Rename it.")
    try:
        result, since = job.check(), job.since
        issued = job.issue_of(job.rounds[-1]).date if since else None
    except InputError as error:
        (first, *others), has_form = error.problems, job.has_form
        return Standing(problem=told(first, job.path, has_form), more_problems=len(others), has_form=has_form)
    waiting = job.is_waiting(result)
    counts = len(open_corrections(result)), result.open_reviews
    return Standing(
        result.round - waiting,
        waiting,
        *counts,
        in_review=bool(since or job.review_document),
        cautions=tuple(cautions(result)),
        issued=issued,
        checkers=tuple(dict.fromkeys(name for it in (result, since) if it for name in _checkers(it))),
    )


def _checkers(result: Result) -> list[str]:
    """Whoever signed, decided or commented."""
    acts = [result.issued, *(it.ruling for it in result.findings), *result.corrections, *result.history]
    return [name for name in (result.checker, *(it.by for it in acts if it)) if name]
