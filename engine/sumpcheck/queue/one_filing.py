"""Checking one filing of a queue. This runs in a worker, which hands back only what will be written."""

import datetime
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sumpcheck.checking import check_file
from sumpcheck.errors import InputError, Problem
from sumpcheck.queue.filings import Filing
from sumpcheck.report.verdict import cautions, colour, open_corrections
from sumpcheck.result import Job, Result
from sumpcheck.review import is_as_issued, read_result
from sumpcheck.submission.loading import attachments, read_document

if TYPE_CHECKING:
    from sumpcheck.report.office import Office

UNUSABLE = "unusable"


@dataclass(frozen=True)
class Order:
    """What is wanted of every filing. `folders` gives the folder for each suffix of sheet."""

    rules: list[str] | None = None
    folders: Mapping[str, Path] = field(default_factory=dict)
    office: "Office | None" = None
    whole_result: bool = False
    date: datetime.date = field(default_factory=datetime.date.today)

    def sheets_of(self, filing: Filing) -> list[Path]:
        return [folder / f"{filing.sheet_name}{suffix}" for suffix, folder in self.folders.items()]


class OpenItem(NamedTuple):
    pack: str
    item: str
    title: str


@dataclass(frozen=True)
class Outcome:
    """`waiting` is set when this round's letter has gone out and the filing has not changed since."""

    filing: Filing
    verdict: str = UNUSABLE
    problems: tuple[Problem, ...] = ()
    job: Job | None = None
    round: int = 0
    waiting: bool = False
    corrections: int = 0
    to_judge: int = 0
    colour: str = "red"
    cautions: tuple[str, ...] = ()
    # Whether each is found not met, rather than held up by a fact that is not stated.
    items: Mapping[OpenItem, bool] = field(default_factory=dict)
    result: str | None = None
    sheets: Mapping[Path, bytes] = field(default_factory=dict)
    inputs: tuple[str, ...] = ()

    def json_line(self) -> str:
        file = json.dumps(str(self.filing.path))
        if self.result:
            # Some readers of JSON Lines would split a line at these.
            result = self.result.replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")
            return f'{{"file":{file},{result[1:]}'
        problems = [{**asdict(it), "message": str(it)} for it in self.problems]
        return f'{{"file":{file},"verdict":"{UNUSABLE}","problems":{json.dumps(problems)}}}'


def outcome_of(order: Order, filing: Filing) -> Outcome:
    if filing.problem:
        return Outcome(filing, problems=(filing.problem,))
    try:
        return _checked(order, filing)
    except InputError as faults:
        failed = Outcome(filing, problems=faults.problems)
    except Exception as fault:  # One filing must not stop the rest, whatever it does to the engine.
        failed = not_finished(filing, f"it met a fault of its own ({type(fault).__name__})")
    # Though it cannot be checked, the tables that it names are inputs, which no output may replace.
    with suppress(Exception):
        return replace(failed, inputs=tuple(map(str, attachments(read_document(filing.path)))))
    return failed


def not_finished(filing: Filing, why: str = "its process ended, perhaps for want of memory") -> Outcome:
    cause = f"sumpcheck could not finish this filing: {why}. Check it by itself to see more"
    return Outcome(filing, problems=(Problem(cause, str(filing.path)),))


def _checked(order: Order, filing: Filing) -> Outcome:
    # Remedies are most of the work on a failing filing, and a summary shows none.
    remedies = order.whole_result or bool(order.folders)
    result, inputs = check_file(filing.path, order.rules, filing.review, filing.since, remedies)
    waiting = filing.since is not None and is_as_issued(result, read_result(filing.since))
    corrections = open_corrections(result)
    items: dict[OpenItem, bool] = {}
    for correction in corrections:
        for each in correction.items:
            item = OpenItem(each.pack, each.item, each.title)
            items[item] = items.get(item, False) or correction.kind == "defect"
    return Outcome(
        filing,
        verdict=result.verdict,
        job=result.project,
        round=result.round - waiting,
        waiting=waiting,
        corrections=len(corrections),
        to_judge=result.open_reviews,
        colour=colour(result),
        cautions=tuple(cautions(result)),
        items=items,
        result=result.model_dump_json() if order.whole_result else None,
        sheets=_sheets(order, filing, result) if order.folders else {},
        inputs=tuple(map(str, inputs)),
    )


def _sheets(order: Order, filing: Filing, result: Result) -> dict[Path, bytes]:
    from sumpcheck.report.pdf import to_pdf
    from sumpcheck.report.sheet import sheet_html

    page = sheet_html(result, order.office, order.date) if order.folders.keys() - {".docx"} else ""
    sheets = {}
    for path in order.sheets_of(filing):
        if path.suffix == ".docx":
            from sumpcheck.report.word import sheet_docx

            sheets[path] = sheet_docx(result, order.office, order.date)
        else:
            sheets[path] = to_pdf(page) if path.suffix == ".pdf" else page.encode()
    return sheets
