"""The steps of a check, in order."""

import os
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from sumpcheck._process import collector_paused
from sumpcheck._version import __version__
from sumpcheck.calculation import Basis, Calculation, duty_chart
from sumpcheck.calculation.values import PUBLISHED
from sumpcheck.checking.stated_facts import stated_facts
from sumpcheck.digests import digest
from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.files.document import Document, plain_key
from sumpcheck.prose import listed
from sumpcheck.result import Job, PackRecord, Quantity, Result, Setting, SystemResult
from sumpcheck.review import Review, check_same_job, final_result, read_result, read_review
from sumpcheck.rulebook import Assessment, Rules, assess, packs_for
from sumpcheck.rulebook.format_1 import Format1
from sumpcheck.rulebook.pack_loading import own_pack_remarks
from sumpcheck.submission.choices import SERVICE
from sumpcheck.submission.loading import read_document, read_submission
from sumpcheck.submission.local_reading import undeclared_remarks
from sumpcheck.submission.model import Project, Submission, System
from sumpcheck.units import from_si

T = TypeVar("T")
File = str | os.PathLike[str]


def check(path: File, rules: Rules = None, review: File | None = None, since: File | None = None) -> Result:
    """Check the submission at `path`.

    `rules` names packs or folders of rules, in place of those that the submission names. `review` is the
    checker's review file, and `since` the JSON result of the last round. Unusable input raises `InputError`.
    """
    return check_file(path, rules, review, since)[0]


@collector_paused()
def check_file(
    path: File, rules: Rules, review: File | None, since: File | None, remedies: bool = True
) -> tuple[Result, list[Path]]:
    """The result, and every file that it was made from. The faults of all the files are told at once."""
    problems: list[Problem] = []

    def read(reader: Callable[[Path], T], file: File | None) -> T | None:
        return None if file is None else attempt(lambda: reader(Path(file)), problems)

    assessment = read(lambda file: assess_file(file, rules), path)
    decisions, earlier = read(read_review, review), read(read_result, since)
    if assessment and earlier:
        job, accepted = job_of(assessment.submission.project), decisions.same_job if decisions else ()
        attempt(lambda: check_same_job(earlier.project, job, str(since), accepted), problems)
    if assessment is None or problems:
        raise InputError(*problems)
    files = [*assessment.files, *(Path(it) for it in (review, since) if it)]
    return result_of(assessment, decisions, earlier, remedies), files


def assess_document(document: Document, rules: Rules = None) -> Assessment:
    problems: list[Problem] = []
    submission = attempt(lambda: read_submission(document), problems)
    # A faulty filing's packs are still looked for, so that a misspelt one is told with the rest.
    naming = submission or _packs_alone(document, rules)
    packs = attempt(lambda: packs_for(naming, document, rules), problems) if naming else None
    if submission is None or packs is None:
        raise InputError(*problems)
    return assess(submission, packs, document)


def _packs_alone(document: Document, rules: Rules) -> Submission | None:
    """A filing that says only which packs it names, if there are any to look for."""
    typed = document.data.items() if isinstance(document.data, dict) else ()
    data = {key: value for key, value in typed if plain_key(key) in ("format", "rules")}
    naming = attempt(lambda: read_submission(Document(document.file, data)), [])
    return naming if naming and (naming.rules or rules) else None


def assess_file(path: Path, rules: Rules = None) -> Assessment:
    return assess_document(read_document(path), rules)


def result_of(
    assessment: Assessment, review: Review | None = None, since: Result | None = None, remedies: bool = True
) -> Result:
    submission, findings = assessment.submission, assessment.findings
    if remedies and any(finding.falls_short for finding in findings):
        from sumpcheck.remedies.nearest_changes import with_remedies

        findings = with_remedies(assessment)
    inputs, unread = stated_facts(assessment)
    systems = [_system(system, assessment.calculations[system.id]) for system in submission.systems or ()]
    stated = [*(it.id for it in systems), *sorted(f"{it.system}/{it.path}={it.digest}" for it in inputs)]
    found = Result(
        verdict="corrections",  # Until `final_result` has numbered them.
        version=__version__,
        submission_digest=digest("\n".join(stated)),
        packs=[
            PackRecord(
                name=it.name,
                title=it.title,
                digest=it.digest,
                letterhead=list(it.letterhead),
                notice=it.notice,
            )
            for it in assessment.packs
        ],
        project=job_of(submission.project),
        settings=list(_settings(assessment.basis)),
        systems=systems,
        findings=findings,
        inputs=inputs,
        remarks=[*own_pack_remarks(assessment.packs), *undeclared_remarks(submission), *submission._remarks],
        unread_inputs=unread,
        metric=assessment.units.metric,
        metric_sizes=list(assessment.units.sizes),
    )
    return final_result(found, submission.responses, review, since, assessment.document, Format1(assessment))


@lru_cache(maxsize=32)
def _settings(basis: Basis) -> tuple[Setting, ...]:
    return tuple(Setting(label=label, shown=text, set_by=by) for label, text, by in basis.in_force())


def job_of(project: Project) -> Job:
    return Job(
        name=project.name,
        address=project.address,
        plan_check_number=project.plan_check_number,
        applicant=project.applicant.name,
        phone=project.applicant.phone,
        email=project.applicant.email,
    )


def _system(system: System, calculation: Calculation) -> SystemResult:
    units = ((name, value, PUBLISHED[name].kind.unit) for name, value in calculation.published().items())
    return SystemResult(
        id=system.id,
        name=system.name,
        service=listed(map(SERVICE.show, system.service or ())) or None,
        values={name: Quantity(value=from_si(value, unit), unit=unit) for name, value, unit in units},
        chart=duty_chart(calculation),
        remarks=calculation.remarks(),
        warnings=calculation.warnings(),
    )
