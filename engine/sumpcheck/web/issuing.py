"""Issuing a letter, and the documents of a job: those that were issued, and drafts of the next."""

import datetime
import os
from pathlib import Path
from typing import NamedTuple

from sumpcheck.files.text import refusal
from sumpcheck.files.writing import write_new
from sumpcheck.report import pdf
from sumpcheck.report.authors import Authors
from sumpcheck.report.office import Office
from sumpcheck.report.sheet import record_html, sheet_html
from sumpcheck.result import Issue, Result
from sumpcheck.submission.model import Submission
from sumpcheck.submission.readings import unconfirmed
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import Conflict, Refused
from sumpcheck.web.store import outline


class Paper(NamedTuple):
    """A round's result, as its documents print it."""

    result: Result
    office: Office | None
    date: datetime.date | None = None
    draft: bool = False

    def html(self, what: str) -> str:
        if what == "record":
            return record_html(self.result, self.office, self.date)
        return sheet_html(self.result, self.office, self.date, draft=self.draft)

    def file(self, what: str, word: bool = False) -> tuple[str, bytes]:
        """Its suffix and content. Where the machine can make no PDF, it is the same page as HTML."""
        if not word:
            return pdf.printed(self.html(what))[:2]
        from sumpcheck.report.word import sheet_docx

        return ".docx", sheet_docx(self.result, self.office, self.date, draft=self.draft)


def draft_of(job: Job) -> Paper:
    """A designer's self-check is no one's letter, so it is not marked as a draft of one."""
    office = job.store.office()
    return Paper(_signed(job, job.check(remedies=True)), office, draft=bool(office or job.rounds))


def as_issued(job: Job, round: int) -> Paper:
    return Paper(job.result(round), job.store.office(), job.issue_of(round).date)


def kept_file(job: Job, what: str, round: int, word: bool = False) -> Path | None:
    paths = (job.beside(f".{what}-{round}{it}") for it in ([".docx"] if word else [".pdf", ".html"]))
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
        if outline(result := job.check()) != seen:
            raise Conflict(
                "The filing or its review changed after this page was opened. No letter was issued."
            )
        if reason := hindrance(result, job.assess().submission):
            raise Refused(reason)
        paper, round = draft_of(job)._replace(draft=False), result.round
        documents = ("letter", False), ("letter", True), ("record", False)
        for what, word in documents:
            if taken := kept_file(job, what, round, word):
                cause = f"This {what} exists without its result, and is never replaced. Move it"
                raise refusal(str(taken), cause)
        files = [(what, *paper.file(what, word)) for what, word in documents]
        write_new(job.beside(f".result-{round}.json"), paper.result.model_dump_json().encode())
        for what, suffix, content in files:
            write_new(job.beside(f".{what}-{round}{suffix}"), content)
