"""Issuing a letter, and the documents of a job: those that were issued, and drafts of the next."""

import datetime
import os
from dataclasses import replace
from pathlib import Path

from sumpcheck.files.text import refusal
from sumpcheck.files.writing import write_new
from sumpcheck.report.authors import Authors
from sumpcheck.report.outputs import CheckedFiling, file_of
from sumpcheck.result import Issue, Result
from sumpcheck.submission.model import Submission
from sumpcheck.submission.readings import unconfirmed
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import Conflict, Refused
from sumpcheck.web.store import record_version

# The outputs that are kept of each round, and what each is called in its file's name.
DOCUMENTS = {"pdf": "letter", "docx": "letter", "record": "record"}


def draft_of(job: Job) -> CheckedFiling:
    """A designer's self-check is no one's letter, so it is not marked as a draft of one."""
    office, result = job.store.office(), _signed(job, job.check(remedies=True))
    return CheckedFiling(job.path, result, office, draft=bool(office or job.rounds))


def as_issued(job: Job, round: int) -> CheckedFiling:
    return CheckedFiling(job.path, job.result(round), job.store.office(), job.issue_of(round).date)


def kept_file(job: Job, output: str, round: int) -> Path | None:
    suffixes = [".docx"] if output == "docx" else [".pdf", ".html"]
    paths = (job.beside(f".{DOCUMENTS[output]}-{round}{it}") for it in suffixes)
    return next(filter(os.path.lexists, paths), None)


def _signed(job: Job, result: Result) -> Result:
    person, office, today = job.store.person(), job.store.office(), datetime.date.today()
    signer = Authors(result, office)
    by, title = (person.name, person.title) if person.name else (signer.checker, signer.title)
    return result.model_copy(update={"issued": Issue(date=today, by=by, title=title)})


def hindrance(result: Result, submission: Submission) -> str:
    """Why no letter can be issued from a result that is otherwise sound."""
    if result.lacking:
        return "The review lacks what the last letter had. Restore it, or say that it was meant to go."
    if unconfirmed(submission):
        return "Figures read from the plans are not yet confirmed. Confirm or reject them under Plans."
    return ""


def issue(job: Job, seen: str) -> None:
    """The result is written first. If a document's turn never comes, it can be printed from the result."""
    with job.store.lock:
        job = Job(job.store, job.path)
        if record_version(result := job.check()) != seen:
            raise Conflict(
                "The filing or its review changed after this page was opened. No letter was issued."
            )
        if reason := hindrance(result, job.assess().submission):
            raise Refused(reason)
        signed, round = replace(draft_of(job), draft=False), result.round
        for output, what in DOCUMENTS.items():
            if taken := kept_file(job, output, round):
                cause = f"This {what} exists without its result, and is never replaced. Move it"
                raise refusal(str(taken), cause)
        files = [(what, *file_of(signed, output)) for output, what in DOCUMENTS.items()]
        write_new(job.beside(f".result-{round}.json"), signed.result.model_dump_json().encode())
        for what, suffix, content in files:
            write_new(job.beside(f".{what}-{round}{suffix}"), content)
