"""Checking one filing of a queue. This runs in a worker, which hands back only what will be written."""

import datetime
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sumpcheck.checking import check_file
from sumpcheck.checking.protection import free_or_ours
from sumpcheck.errors import InputError, Problem
from sumpcheck.files.text import ascii_json
from sumpcheck.queue.filings import Filing
from sumpcheck.report.outputs import OUTPUTS, CheckedFiling, outputs_of
from sumpcheck.report.verdict import cautions, colour, open_corrections
from sumpcheck.result import Job, Result
from sumpcheck.review import is_as_issued, read_result
from sumpcheck.submission.loading import attachments, read_document

if TYPE_CHECKING:
    from sumpcheck.report.office import Office

UNUSABLE = "unusable"


@dataclass(frozen=True)
class Order:
    """What is wanted of every filing. `folders` gives the folder for each name in `OUTPUTS`."""

    rules: list[str] | None = None
    folders: Mapping[str, Path] = field(default_factory=dict)
    office: "Office | None" = None
    whole_result: bool = False
    date: datetime.date = field(default_factory=datetime.date.today)

    def sheets_of(self, filing: Filing) -> dict[str, Path]:
        return {name: it / f"{filing.sheet_name}{OUTPUTS[name].ending}" for name, it in self.folders.items()}


class OpenItem(NamedTuple):
    pack: str
    item: str
    title: str


@dataclass(frozen=True)
class Outcome:
    """`waiting` is set when this round's letter has gone out and the filing has not changed since.

    `unwritten` tells why a filing that was checked has no sheets, `no_pdf` why HTML stands in for a PDF,
    and `remarks` which sheets took another name.
    """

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
    unwritten: tuple[Problem, ...] = ()
    no_pdf: str = ""
    remarks: tuple[str, ...] = ()

    def json_line(self) -> str:
        file = json.dumps(str(self.filing.path))
        if self.result:
            return f'{{"file":{file},{ascii_json(self.result)[1:]}'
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
    outcome = Outcome(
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
        inputs=tuple(map(str, inputs)),
    )
    return _with_sheets(outcome, order, result) if order.folders else outcome


def _with_sheets(outcome: Outcome, order: Order, result: Result) -> Outcome:
    wanted = order.sheets_of(outcome.filing)
    paths = {name: free_or_ours(path) for name, path in wanted.items()}
    try:
        files = outputs_of(CheckedFiling(outcome.filing.path, result, order.office, order.date), paths)
    except InputError as faults:
        return replace(outcome, unwritten=faults.problems)
    remarks = [
        f"{wanted[name]} is not an earlier run's sheet, and is left as it is. The sheet is {path.name}."
        for name, path in paths.items()
        if path != wanted[name] and path in files.contents
    ]
    return replace(outcome, sheets=files.contents, no_pdf=files.lack, remarks=tuple(remarks))
