"""One filing with the files kept beside it: its review, and the results and letters that were issued."""

import datetime
import os
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from sumpcheck.checking import assess_document, job_files, result_of
from sumpcheck.checking.run import job_of
from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.files.document import Document, location_of, value_at
from sumpcheck.files.text import refusal
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.result import Result
from sumpcheck.review import Review, is_as_issued, read_result, review_from
from sumpcheck.review.same_job import AnotherJob, check_same_job
from sumpcheck.rulebook import Assessment
from sumpcheck.submission.loading import parse_document, read_submission
from sumpcheck.submission.model import Project
from sumpcheck.web.draft import Fault, assess_draft
from sumpcheck.web.edits import with_value
from sumpcheck.web.places import told
from sumpcheck.web.store import Store, version_of


@dataclass(frozen=True)
class Issued:
    round: int
    date: datetime.date
    by: str | None = None


@dataclass(frozen=True)
class Misfit:
    """An entry of the review file that the filing no longer has a place for."""

    key: str
    index: int
    entry: Any
    cause: str

    @property
    def words(self) -> str:
        keys = ("was", "system", "item", "decision", "reason", "text")
        return ", ".join(str(it) for key in keys if (it := value_at(self.entry, (key,))))


@dataclass
class Checked:
    """A result from all that could be used, and what could not. Only a `sound` one may be printed."""

    assessment: Assessment
    result: Result
    faults: list[Fault]
    misfits: list[Misfit] = field(default_factory=list)
    troubles: list[str] = field(default_factory=list)
    # The number or address differs from the last letter's, and the checker has not said why.
    another_job: AnotherJob | None = None

    @property
    def sound(self) -> bool:
        return not (self.faults or self.misfits or self.troubles or self.another_job)


class Job:
    """Made for one request, so each file is read once and all that the request shows agrees."""

    def __init__(self, store: Store, path: Path, kept: job_files.Kept | None = None) -> None:
        self.store, self.path = store, path
        if kept:
            self.kept = kept

    @cached_property
    def kept(self) -> job_files.Kept:
        return job_files.Kept(self.store.folder, self.path.stem)

    def beside(self, ending: str) -> Path:
        return self.kept.path(self.path, ending)

    @cached_property
    def review_path(self) -> Path:
        return self.beside(".review.yaml")

    @cached_property
    def rounds(self) -> list[int]:
        """Those that were issued."""
        return self.kept.rounds(self.path)

    @property
    def next_round(self) -> int:
        return max(self.rounds, default=0) + 1

    @cached_property
    def content(self) -> bytes:
        return self.store.read(self.path)

    @cached_property
    def document(self) -> Document:
        return parsed(self.content, str(self.path))

    @cached_property
    def review_content(self) -> bytes | None:
        return self.store.read_if_there(self.review_path)

    @property
    def review_version(self) -> str:
        return version_of(self.review_content)

    @cached_property
    def review_document(self) -> Document | None:
        file, content = str(self.review_path), self.review_content
        return None if content is None else decode_yaml(content, file)

    @property
    def review_data(self) -> Any:
        """As it is typed, or that of an empty review."""
        return self.review_document.data if self.review_document else {"format": "1"}

    @property
    def review(self) -> Review | None:
        return review_from(self.review_document) if self.review_document else None

    @property
    def saved_as(self) -> Path | None:
        """The file in which the work on a workbook goes on, once the form has been saved."""
        beside = self.path.with_suffix(".yaml")
        return beside if self.path.suffix.lower() == ".xlsx" and os.path.lexists(beside) else None

    def result(self, round: int) -> Result:
        path = self.store.inside(self.beside(f".result-{round}.json"))
        return _result(path, self.store.identity(path))

    @property
    def since(self) -> Result | None:
        return self.result(self.rounds[-1]) if self.rounds else None

    def is_waiting(self, result: Result) -> bool:
        """The last letter is out, and there is no next round yet."""
        return (since := self.since) is not None and is_as_issued(result, since)

    @property
    def issued(self) -> list[Issued]:
        return [self.issue_of(round) for round in self.rounds]

    def issue_of(self, round: int) -> Issued:
        """The first release stored no date, so its letters have only their file's."""
        if issue := attempt(lambda: self.result(round).issued, []):
            return Issued(round, issue.date, issue.by)
        written = os.lstat(self.beside(f".result-{round}.json")).st_mtime
        return Issued(round, datetime.date.fromtimestamp(written))

    def check_editable(self) -> None:
        """Bad values can be mended in the form. A file of another kind, or of a later format, cannot."""
        data = self.document.data
        if not isinstance(data, dict):
            raise refusal(str(self.path), "This is not a submission")
        read_submission(replace(self.document, data={"format": value_at(data, ("format",))}))

    @property
    def has_form(self) -> bool:
        try:
            self.check_editable()
        except InputError:
            return False
        return True

    def assess(self) -> Assessment:
        return assess_document(self.document, self.store.rules)

    def check(self, remedies: bool = False) -> Result:
        """Just what the command line gives for these files, or its refusal."""
        return result_of(self.assess(), self.review, self.since, remedies)

    def check_draft(self, document: Document | None = None) -> Checked:
        """Of the file, or of the form's unsaved `document`."""
        assessment, faults = assess_draft(document or self.document, self.store.rules)
        unread: list[Problem] = []
        review, since = attempt(lambda: self.review, unread), attempt(lambda: self.since, unread)
        troubles = [told(replace(it, field=None)) for it in unread]
        misfits: list[Misfit] = []
        another_job = job_differs(since, assessment.submission.project, review) if since else None
        if another_job:
            since = None
        for last_try in (False, True):
            try:
                result = result_of(assessment, review, since, False)
                break
            except InputError as error:
                of_responses = [it for it in error.problems if (it.field or "").startswith("responses")]
                of_review = [it for it in error.problems if it.file == str(self.review_path)]
                others = [it for it in error.problems if it not in (*of_responses, *of_review)]
                faults += [Fault(location_of(it.field or ""), it.explanation) for it in of_responses]
                if of_responses:
                    assessment = _without_responses(assessment)
                if others or last_try:
                    troubles += [it.explanation for it in others or of_review]
                    since = None
                elif of_review:
                    misfits = self._misfits(of_review)
                    review = self._review_without(misfits)
        else:
            result = result_of(assessment, None, None, False)
        return Checked(assessment, result, faults, misfits, troubles, another_job)

    def _misfits(self, problems: list[Problem]) -> list[Misfit]:
        places = {location_of(it.field or "")[:2]: it.cause for it in problems}
        return [
            Misfit(str(at[0]), int(at[1]), value_at(self.review_data, at), cause)
            for at, cause in places.items()
            if at[1:]
        ]

    def _review_without(self, misfits: list[Misfit]) -> Review:
        data = self.review_data
        for misfit in sorted(misfits, key=lambda it: -it.index):
            data = with_value(data, (misfit.key, misfit.index), None)
        return review_from(Document(str(self.review_path), data or {}))


def job_differs(since: Result, project: Project, review: Review | None) -> AnotherJob | None:
    try:
        check_same_job(since.project, job_of(project), None, review.same_job if review else ())
    except AnotherJob as difference:
        return difference
    return None


def _without_responses(assessment: Assessment) -> Assessment:
    return replace(assessment, submission=assessment.submission.model_copy(update={"responses": ()}))


@lru_cache(maxsize=16)
def parsed(content: bytes, file: str) -> Document:
    """Edits copy what they change, so one parse serves every keystroke."""
    return parse_document(content, file)


@lru_cache(maxsize=8)
def _result(path: Path, identity: str) -> Result:
    return read_result(path)
