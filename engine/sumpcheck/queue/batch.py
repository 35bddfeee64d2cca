"""A queue from start to end. Only this process writes, so a worker can be ended at any moment."""

import os
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

from sumpcheck.checking.protection import protect
from sumpcheck.errors import InputError
from sumpcheck.files.system_faults import why
from sumpcheck.files.text import refusal
from sumpcheck.files.writing import guard_outputs, write_files
from sumpcheck.queue.filings import Filing
from sumpcheck.queue.one_filing import Order, Outcome, not_finished, outcome_of
from sumpcheck.queue.workers import in_order
from sumpcheck.report.outputs import OUTPUTS
from sumpcheck.rulebook import load_packs


def prepare(order: Order, filings: Sequence[Filing], summary: Path | None) -> None:
    """Refuse at the start, and once, what would go wrong for every filing or at the very end."""
    inputs = [file for filing in filings for file in filing.files]
    inputs += order.office.files if order.office else ()
    if order.rules:
        inputs += [file for pack in load_packs(order.rules) for file in pack.files]
    outputs = [sheet for filing in filings for sheet in order.sheets_of(filing).values()]
    if outputs or summary:
        guard_outputs([*outputs, *filter(None, [summary])], inputs)
    if summary:
        protect(summary, ".csv")
    for name, folder in order.folders.items():
        if folder.suffix.lower() == OUTPUTS[name].suffix and not os.path.isdir(folder):  # noqa: PTH112
            raise refusal(str(folder), "Each filing of a queue has its own sheet, so give a folder's name")
    for folder in order.folders.values():
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as fault:
            cause = "a file has this name" if isinstance(fault, FileExistsError) else why(fault, folder)
            raise refusal(str(folder), f"The folder for the sheets cannot be made: {cause}") from None
    if summary and os.path.isdir(summary):  # noqa: PTH112
        raise refusal(str(summary), "This is a folder; give a file's name")
    if summary and not os.path.isdir(summary.parent):  # noqa: PTH112
        raise refusal(str(summary), "The file cannot be written: its folder does not exist")


def outcomes(order: Order, filings: Sequence[Filing], jobs: int) -> Generator[Outcome, None, None]:
    """Each filing's outcome, in order, once its sheets are written."""
    with closing(in_order(partial(outcome_of, order), filings, jobs, not_finished)) as checked:
        yield from map(_with_sheets_written, checked)


def _with_sheets_written(outcome: Outcome) -> Outcome:
    try:
        if outcome.sheets:
            guard_outputs(outcome.sheets, map(Path, outcome.inputs))
            write_files(outcome.sheets)
    except InputError as faults:
        return replace(outcome, sheets={}, remarks=(), unwritten=faults.problems)
    return outcome
