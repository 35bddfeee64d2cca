"""The plans with each correction as a comment at its place, numbered as in the letter."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from sumpcheck.files.document import paths_within
from sumpcheck.files.text import refusal
from sumpcheck.prose import capitalized
from sumpcheck.reading import kept, process
from sumpcheck.report.verdict import open_corrections
from sumpcheck.result import Correction, Finding, Result
from sumpcheck.submission.loading import read_document, read_submission
from sumpcheck.submission.model import Submission
from sumpcheck.submission.pdfs import CommentPlace, PdfFile, Reading
from sumpcheck.submission.readings import conflicts, label_of, system_of

Place = Reading | CommentPlace
# Nearly every finding rests on these, so they say little of where its fault is.
_GENERAL = ("id", "service")


def key_of(correction: Correction) -> str:
    """What a placed comment calls its correction. Its number may change until the letter is issued."""
    what = [it.path for it in correction.requests] or [f"{it.pack} {it.item}" for it in correction.items]
    return f"{correction.system or 'filing'}: {what[0] if what else correction.text[:80]}"


def readings_behind(finding: Finding, submission: Submission) -> list[Reading]:
    """The readings that a finding rests on, with those that its message names first."""
    if "pdfs.readings" in finding.missing:
        return [reading for it in conflicts(submission) for reading in it.readings]
    named = sorted(
        (it for it in finding.facts if not it.calculated),
        key=lambda it: (it.shown or "?") not in finding.message,
    )
    order = list(dict.fromkeys([*(it.path for it in named), *finding.inputs]))
    ranked = [
        (min(order.index(path) for path in paths_within(it.path or "") if path in order), at, it)
        for at, it in enumerate(_of_system(finding.system, submission))
        if it.path not in _GENERAL and any(path in order for path in paths_within(it.path or ""))
    ]
    return [it for _, _, it in sorted(ranked)]


def _of_system(name: str | None, submission: Submission) -> Iterator[Reading]:
    for it in submission.pdfs.readings:
        if (
            it.stands
            and it.box
            and (not it.system or getattr(system_of(submission, it.system), "id", "") == name)
        ):
            yield it


def place_of(correction: Correction, result: Result, submission: Submission) -> Place | None:
    key = key_of(correction)
    if own := next((it for it in submission.pdfs.comments if it.correction == key), None):
        return own if own.box else None
    keys = {it.key for it in correction.items}
    findings = [it for it in result.findings if it.key in keys]
    if correction.kind == "defect" or any(it.path == "pdfs.readings" for it in correction.requests):
        return next((it for finding in findings for it in readings_behind(finding, submission)), None)
    # What is asked for belongs beside what is shown of the same thing.
    parts = [
        part
        for it in correction.requests
        for part in paths_within(it.path)[-2:-1]
        if part not in ("shown", "approvals")
    ]
    behind = (it for finding in findings for it in readings_behind(finding, submission))
    readings = [*behind, *_of_system(correction.system, submission)]
    beside = (it for part in parts for it in readings if part in paths_within(it.path or "")[:-1])
    return next(beside, None)


def _comment(
    mark: str, subject: str, text: str, place: Place | None, files: Sequence[PdfFile]
) -> dict[str, Any]:
    comment: dict[str, Any] = {"mark": mark, "subject": subject, "text": text}
    names = [it.file for it in files]
    if place and place.box and place.file in names:
        comment |= {"file": names.index(place.file), "page": place.page, "box": place.box}
    return comment


def _text(correction: Correction) -> str:
    title = f"{correction.number}. {correction.title}{f' ({correction.system})' if correction.system else ''}"
    requests = correction.requests if len(correction.requests) > 1 else []
    asked = (f"- {capitalized(it.label)}{f'. {it.reason}' if it.reason else ''}" for it in requests)
    return "\n".join(filter(None, [title, correction.text, *asked, "; ".join(correction.cites)]))


def _copy(
    filing: Path,
    files: Sequence[PdfFile],
    comments: list[dict[str, Any]],
    heading: str,
    author: str,
    allow: Callable[[Path], Path],
) -> bytes:
    if not files:
        raise refusal(str(filing), "This filing has no plans to mark up. Read them with “sumpcheck read”")
    paths = [kept.unchanged(allow(kept.place_of(it, filing)), it) for it in files]
    content: bytes = process.answer("markup", paths, comments=comments, heading=heading, author=author)
    return content


def marked_up(
    filing: Path, result: Result, submission: Submission | None = None, allow: Callable[[Path], Path] = Path
) -> bytes:
    """`allow` refuses a PDF that may not be opened."""
    submission = submission or read_submission(read_document(filing))
    files = submission.pdfs.files
    comments = [
        _comment(
            str(it.number), f"Correction {it.number}", _text(it), place_of(it, result, submission), files
        )
        for it in open_corrections(result)
    ]
    return _copy(
        filing,
        files,
        comments,
        "Corrections with no place on the plans",
        result.checker or "sumpcheck",
        allow,
    )


def trace_of(reading: Reading) -> list[tuple[float, float]]:
    try:
        numbers = list(map(float, (reading.trace or "").split()))
    except ValueError:
        return []
    return list(zip(numbers[::2], numbers[1::2], strict=False))


def proof(filing: Path, submission: Submission) -> bytes:
    """The PDFs with each reading outlined and each curve drawn over its chart."""
    files, comments = submission.pdfs.files, []
    for it in submission.pdfs.readings:
        label = capitalized(label_of(submission, it.system, it.path or ""))
        text = f"{label}{f' of {it.system}' if it.system else ''}: {it.value}\nPrinted: {it.text}"
        comments.append(_comment("", f"Reading, {it.status}", text, it, files) | {"trace": trace_of(it)})
    return _copy(filing, files, comments, "Readings with no place", "sumpcheck", Path)
