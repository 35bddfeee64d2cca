"""The checker's acts. Each changes the review file, or issues a letter, only if the page was up to date."""

from collections.abc import Callable
from typing import Any

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError
from sumpcheck.files.document import Document, rows_in, value_at
from sumpcheck.files.entries import is_blank, squeezed
from sumpcheck.files.text import refusal
from sumpcheck.files.writing import write_new
from sumpcheck.result import Finding, Result
from sumpcheck.review import review_from
from sumpcheck.web.documents import sheet_file
from sumpcheck.web.edits import with_value
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import Conflict, Refused
from sumpcheck.web.store import outline, rewritten

# What is recorded when the checker types nothing. An item that does not apply is passed.
STOCK_REASONS = {"pass": "Seen on the plans", "not-applicable": "Does not apply to these plans"}
Change = Callable[[Any], Any]


def change_review(job: Job, version: str, change: Change) -> None:
    """Nothing is written that the command line would then refuse."""
    with job.store.lock:
        job.store.unchanged(job.review_path, version, "This review")
        file, misfits = str(job.review_path), len(job.check_draft().misfits)
        data = change(job.review_document.data if job.review_document else {"format": "1"}) or {"format": "1"}
        trial = Job(job.store, job.path, job.rounds)
        trial.review_document = Document(file, data)
        try:
            review_from(trial.review_document)
        except InputError as error:
            raise Refused(f"{error.problems[0].cause}.") from None
        if len(after := trial.check_draft().misfits) > misfits:
            raise Refused(f"{after[-1].cause.rstrip('.')}.")
        job.store.replace(job.review_path, version, rewritten(job.review_content, data, file), "This review")


def deciding(finding: Finding, decision: str, reason: str) -> Change:
    """In place of any earlier decision on the finding. With no `decision`, that one is taken back."""
    found = finding.ruling.found if finding.ruling else finding.status
    if is_blank(reason) and (decision == "waive" or (decision in STOCK_REASONS and found == "fail")):
        what = "A waiver" if decision == "waive" else "The figures given fail this item, so a pass"
        raise Refused(f"{what} needs a reason. Type it in the box, then choose again.")
    entry = {
        "system": finding.system,
        "item": finding.item,
        "pack": finding.pack,
        "decision": "pass" if decision in STOCK_REASONS else decision,
        "reason": reason or STOCK_REASONS.get(decision),
        "facts": finding.digest,
    }

    def change(data: Any) -> Any:
        rows = rows_in(value_at(data, ("decisions",)))
        new = [{key: value for key, value in entry.items() if value}] if decision else []
        own = [index for index, row in enumerate(rows) if _decides(row, finding)]
        place = own[0] if own else len(rows)
        others = [row for index, row in enumerate(rows) if index not in own]
        return with_value(data, ("decisions",), [*others[:place], *new, *others[place:]] or None)

    return change


def _decides(row: Any, finding: Finding) -> bool:
    pack, item, system = (_name(row, key) for key in ("pack", "item", "system"))
    names = finding.item.casefold(), (finding.system or "").casefold()
    return (item, system) == names and pack in ("", finding.pack.casefold())


def _name(row: Any, key: str) -> str:
    typed = value_at(row, (key,))
    return "" if is_blank(typed) else str(typed).strip().casefold()


def adding(key: str, **entry: str) -> Change:
    stated = {name: value for name, value in entry.items() if value}
    return lambda data: with_value(data, (key,), [*rows_in(value_at(data, (key,))), stated])


def setting(value: str | None, *at: str | int) -> Change:
    return lambda data: with_value(data, at, value or None)


def renaming(was: str, now: str, since: Result | None) -> Change:
    """Decisions and comments follow a system to its new tag, and so do the last letter's corrections."""

    def change(data: Any) -> Any:
        for key, name in (("decisions", "system"), ("comments", "system"), ("renamed", "now")):
            for index, row in enumerate(rows_in(value_at(data, (key,)))):
                if _name(row, name) == was.casefold():
                    data = with_value(data, (key, index, name), now)
        was_issued = since and any(squeezed(it.id) == squeezed(was) for it in since.systems)
        return adding("renamed", was=was, now=now)(data) if was_issued else data

    return change


def issue(job: Job, seen: str) -> None:
    """The result is written first. If the letter's turn never comes, it can be printed from the result."""
    with job.store.lock:
        job = Job(job.store, job.path)
        if outline(job.check()) != seen:
            raise Conflict(
                "The filing or its review changed after this page was opened. No letter was issued."
            )
        result = job.check(remedies=True)
        for suffix in (".pdf", ".html"):
            if (
                taken := job_files.letter_path(job.path, result.round, suffix)
            ).is_symlink() or taken.exists():
                raise refusal(
                    str(taken), "This letter exists without its result, and is never replaced. Move it"
                )
        suffix, letter = sheet_file(result, job.store.office())
        write_new(job_files.result_path(job.path, result.round), result.model_dump_json().encode())
        write_new(job_files.letter_path(job.path, result.round, suffix), letter)
