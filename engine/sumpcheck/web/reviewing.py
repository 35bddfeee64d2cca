"""The checker's acts on the review file. Each is one write, and only if the page was up to date."""

import datetime
import os
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import count
from typing import Any

from sumpcheck.errors import InputError, attempt
from sumpcheck.files.document import Document, rows_in, value_at
from sumpcheck.files.editing import rewritten
from sumpcheck.files.entries import is_blank
from sumpcheck.files.writing import write_new
from sumpcheck.result import Correction, Finding, Result
from sumpcheck.review import Review, review_from
from sumpcheck.review.history import attributed, held_in, lost
from sumpcheck.review.review_file import Comment, Decision, Reworded, Signed, plain
from sumpcheck.review.rewording import is_about, original_of, subject_of, words_digest
from sumpcheck.web.edits import with_row, with_value
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import Refused

DOES_NOT_APPLY = "Does not apply to these plans"
STEPS = ("renamed", "dropped", "same_job")
_HELD = {Decision: "decisions", Comment: "comments", Reworded: "reworded"}
LISTS = (*_HELD.values(), *STEPS)
Change = Callable[[Any], Any]


def acting_name(job: Job) -> str | None:
    """The person at this machine, or failing that the checker whom the review or the office names."""
    review, office = attempt(lambda: job.review, []), job.store.office()
    names = job.store.person().name, review and review.checker, office and office.settings.checker
    return next((it for it in names if it), None)


def _signature(job: Job) -> dict[str, str]:
    return _row(by=acting_name(job), date=datetime.date.today())


def _row(**entry: Any) -> dict[str, Any]:
    """As it would be typed."""
    return {key: list(it) if isinstance(it, tuple) else str(it) for key, it in entry.items() if it}


def change_review(job: Job, version: str, change: Change, is_undoing: bool = False) -> None:
    """What it takes out goes to the history.

    Nothing is written that the command line would then refuse, unless that is how things were before a step.
    """
    with job.store.lock:
        job.store.unchanged(job.review_path, version, "This review")
        file, was = str(job.review_path), job.check_draft()
        before = _with_authors(job, was.result)
        data = change(before) or {"format": "1"}
        try:
            now = _entries(review_from(Document(file, data)))
        except InputError as error:
            raise Refused(f"{error.problems[0].cause}.") from None
        for entry in _not_among(_entries(review_from(Document(file, before))), now):
            data = _logging(job, entry)(data)
        trial = Job(job.store, job.path, job.kept)
        trial.review_document = Document(file, data)
        if len(after := trial.check_draft().misfits) > len(was.misfits) and not is_undoing:
            raise Refused(f"{after[-1].cause.rstrip('.')}.")
        job.store.replace(job.review_path, version, rewritten(job.review_content, data, file), "This review")


def _with_authors(job: Job, result: Result) -> Any:
    """An entry that names no one is given the author it has now, so that no later checker inherits it."""
    data, review, office = job.review_data, job.review or Review(), job.store.office()
    usual = office.settings.checker if office and not job.rounds else None
    held = {it.mark: it for it in held_in(result)}
    for key in _HELD.values():
        for index, entry in enumerate(getattr(review, key)):
            if not entry.by and (known := held.get(entry.mark)):
                for name, value in _row(by=known.by or usual, date=known.date).items():
                    data = with_value(data, (key, index, name), value)
    return data


def _entries(review: Review) -> list[Signed]:
    return [entry for key in LISTS for entry in getattr(review, key)]


def _not_among(entries: Iterable[Signed], others: Iterable[Signed]) -> list[Signed]:
    left = Counter((it.mark, it.by, it.date) for it in others)
    gone = []
    for entry in entries:
        left[key := (entry.mark, entry.by, entry.date)] -= 1
        gone += [entry] if left[key] < 0 else []
    return gone


def _logging(job: Job, entry: Signed) -> Change:
    text = f"took back {attributed(entry)}"
    return adding(job, "history", round=job.next_round, text=text, said=entry.said, ends=entry.mark)


def adding(job: Job, key: str, **entry: Any) -> Change:
    """With its author and date, and its round if it is a step between rounds."""
    row = _row(**entry, **({"round": job.next_round} if key in STEPS else {})) | _signature(job)
    return lambda data: with_row(data, (key,), row)


def setting(value: str | None, *at: str | int) -> Change:
    return lambda data: with_value(data, at, value or None)


def _replacing(key: str, is_own: Callable[[Any], bool], new: list[dict[str, Any]]) -> Change:
    def change(data: Any) -> Any:
        rows = rows_in(value_at(data, (key,)))
        entries = getattr(review_from(Document("the review", data)), key)
        own = [index for index, entry in enumerate(entries) if is_own(entry)]
        place = own[0] if own else len(rows)
        others = [row for index, row in enumerate(rows) if index not in own]
        return with_value(data, (key,), [*others[:place], *new, *others[place:]] or None)

    return change


def deciding(job: Job, finding: Finding, decision: str, reason: str, judged: str | None) -> Change:
    """In place of any earlier decision on the finding. With no `decision`, that one is taken back."""
    found = finding.ruling.found if finding.ruling else finding.status
    is_pass = decision in ("pass", "not-applicable")
    if is_blank(reason) and (decision == "waive" or (is_pass and found == "fail")):
        what = "A waiver" if decision == "waive" else "The figures given fail this item, so a pass"
        raise Refused(f"{what} needs a reason. Type it in the box, then choose again.")
    row = _row(
        system=finding.system,
        item=finding.item,
        pack=finding.pack,
        decision="pass" if is_pass else decision,
        reason=reason or (decision == "not-applicable" and DOES_NOT_APPLY),
        facts=finding.digest,
        judged=judged,
    )

    def is_own(entry: Decision) -> bool:
        is_item = (plain(entry.item), plain(entry.system)) == (plain(finding.item), plain(finding.system))
        return is_item and plain(entry.pack) in ("", plain(finding.pack))

    return _replacing("decisions", is_own, [row | _signature(job)] if decision else [])


def rewording(job: Job, correction: Correction, text: str) -> Change:
    """With no `text`, or the rule's own, the rule's words come back."""
    row = _row(**subject_of(correction), text=text, facts=words_digest(correction)) | _signature(job)
    is_new = text and plain(text) != plain(original_of(correction))
    return _replacing("reworded", lambda entry: is_about(entry, correction), [row] if is_new else [])


def _moving(old: str, new: str, back: bool = False) -> Change:
    """Entries move from one tag to another. Only those that came from there move `back`."""

    def change(data: Any) -> Any:
        review = review_from(Document("the review", data))
        for key in _HELD.values():
            for index, entry in enumerate(getattr(review, key)):
                if plain(entry.system) == plain(old) and (not back or plain(entry.was) == plain(new)):
                    data = with_value(data, (key, index, "system"), new)
                    data = with_value(data, (key, index, "was"), None if back else old)
        return data

    return change


def new_systems(job: Job, result: Result) -> list[str]:
    """Those that a lost system may have become: no letter or decision knows them by their present tag."""
    review, since = job.review or Review(), job.since
    known = [it.system for key in _HELD.values() for it in getattr(review, key)]
    known += [it.now for it in review.renamed if it.is_of(job.next_round)]
    known += [it.id for it in since.systems] if since else []
    return [it.id for it in result.systems if plain(it.id) not in map(plain, known)]


def renaming(job: Job, was: str, now: str) -> Change:
    """Decisions and comments follow a system to its new tag, and so do the last letter's corrections."""
    if plain(now) not in map(plain, new_systems(job, job.check_draft().result)):
        raise Refused(f"Choose the system that {was} has become. One with a review of its own cannot be it.")
    return lambda data: adding(job, "renamed", was=was, now=now)(_moving(was, now)(data))


def removing(job: Job, key: str, index: int) -> Change:
    entries = getattr(job.review or Review(), key)
    if key == "renamed" and index < len(entries):
        back = _moving(entries[index].now, entries[index].was, back=True)
        return lambda data: setting(None, key, index)(back(data))
    return setting(None, key, index)


def restore(job: Job, version: str) -> None:
    """Puts back what the last letter had. A review that cannot be read is first kept under another name."""
    if not (since := job.since):
        raise Refused("No letter has been issued, so there is nothing to restore from.")
    with job.store.lock:
        content = job.store.unchanged(job.review_path, version, "This review")
        review = attempt(lambda: job.review, [])
        data = job.review_data if review else {"format": "1"}
        for entry in lost(since, review):
            places = entry.place, entry.model_copy(update={"pack": None}).place
            row = _row(**entry.model_dump(warnings=False))
            data = _replacing(_HELD[type(entry)], lambda it: it.place in places, [row])(data)  # noqa: B023
        if content is not None and review is None:
            names = (job.beside(f".review (damaged {it}).yaml") for it in count(1))
            write_new(next(it for it in names if not os.path.lexists(it)), content)
            content = None
        job.store.replace(
            job.review_path, version, rewritten(content, data, str(job.review_path)), "This review"
        )


def withdrawing_lost(job: Job) -> Change:
    """What the last letter had and the review lacks was meant to go."""

    def change(data: Any) -> Any:
        for entry in lost(job.since, job.review) if job.since else ():
            data = _logging(job, entry)(data)
        return data

    return change
