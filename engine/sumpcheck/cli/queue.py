"""`sumpcheck check` on a folder or several files."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

import typer
from rich.console import Console
from rich.text import Text

from sumpcheck.cli.console import CORRECTIONS, console, tell
from sumpcheck.cli.console import UNUSABLE as UNUSABLE_STATUS
from sumpcheck.cli.streams import output_fault
from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.files.writing import guard_outputs, try_targets, write_files
from sumpcheck.prose import counted
from sumpcheck.queue.batch import outcomes, prepare
from sumpcheck.queue.filings import Filing, filings_in
from sumpcheck.queue.one_filing import UNUSABLE, Order, Outcome
from sumpcheck.queue.summary import CSV_HEADINGS, Table, Totals, csv_line, csv_row
from sumpcheck.queue.workers import cores

INTERRUPTED = 130
_STDOUT = Path("-")


def check_queue(paths: Sequence[Path], order: Order, csv: Path | None, jobs: int | None) -> int:
    """Gives the exit status."""
    if order.whole_result and csv == _STDOUT:
        raise InputError(Problem("--json and --csv - would share one output. Give --csv a file's name"))
    filings = filings_in(paths)
    if all(filing.problem and filing.path in paths for filing in filings):
        raise InputError(*(filing.problem for filing in filings if filing.problem))
    csv_file = None if csv == _STDOUT else csv
    prepare(order, filings, csv_file)
    for_program = order.whole_result or csv == _STDOUT
    totals, sheets = Totals(), 0
    remarks: dict[str, None] = {}
    unwritten: list[Problem] = []
    try:
        with (
            _csv_file(csv_file, unwritten) as keep,
            _progress(len(filings)) as (screen, advance),
            closing(outcomes(order, filings, jobs or cores())) as checked,
        ):
            show = _data_rows(order, screen) if for_program else _table_rows(filings, screen)
            for outcome in checked:
                keep(outcome)
                show(outcome)
                totals.add(outcome)
                sheets += len(outcome.sheets)
                unwritten += outcome.unwritten
                # The table has shown these in its rows.
                unseen = (*outcome.filing.warnings, *outcome.remarks) if for_program else ()
                remarks |= dict.fromkeys(filter(None, (outcome.no_pdf, *unseen)))
                advance()
                if not (order.folders or csv_file) and output_fault():
                    return UNUSABLE_STATUS
    except KeyboardInterrupt:
        tell(f"Stopped after {totals.verdicts.total():,} of {counted(len(filings), 'filing')}.")
        return INTERRUPTED
    console(stderr=for_program).print(Text("\n").join(totals.lines()), soft_wrap=True)
    for remark in remarks:
        tell(remark)
    if sheets:
        folders = ", ".join(dict.fromkeys(map(str, order.folders.values())))
        tell(f"Wrote {counted(sheets, 'sheet')} in {folders}")
    if csv_file and all(it.file != str(csv_file) for it in unwritten):
        tell(f"Wrote {csv_file}")
    if unwritten:
        tell("\n  ".join(["Not written:", *map(str, dict.fromkeys(unwritten))]))
    if unwritten or totals.verdicts[UNUSABLE]:
        return UNUSABLE_STATUS
    return CORRECTIONS if totals.verdicts["corrections"] else 0


def _table_rows(filings: Sequence[Filing], screen: Console | None) -> Callable[[Outcome], None]:
    screen = screen or console()
    table = Table(filings, screen.width)
    screen.print(table.heading(), soft_wrap=True)
    return lambda outcome: screen.print(table.row(outcome), soft_wrap=True)


def _data_rows(order: Order, screen: Console | None) -> Callable[[Outcome], None]:
    def write(line: str) -> None:
        if screen:
            screen.out(line.rstrip())
        else:
            typer.echo(line.encode(), nl=False)

    if order.whole_result:
        return lambda outcome: write(f"{outcome.json_line()}\n")
    write(csv_line(CSV_HEADINGS))
    return lambda outcome: write(csv_row(outcome))


@contextmanager
def _csv_file(path: Path | None, unwritten: list[Problem]) -> Iterator[Callable[[Outcome], None]]:
    """The file is replaced only once the queue is through, when every input is known."""
    if path is None:
        yield lambda outcome: None
        return
    # Told now, there is time to close it before the queue is through.
    try:
        try_targets([path])
    except InputError as held:
        tell(str(held))
    rows = [csv_line(CSV_HEADINGS)]

    def keep(outcome: Outcome) -> None:
        if path.exists():
            guard_outputs([path], map(Path, outcome.inputs))
        rows.append(csv_row(outcome))

    yield keep
    # Without the mark Excel would read accents in the machine's own encoding.
    attempt(lambda: write_files({path: "".join(rows).encode("utf-8-sig")}), unwritten)


@contextmanager
def _progress(total: int) -> Iterator[tuple[Console | None, Callable[[], None]]]:
    """Rows that are bound for the bar's own screen must go through its console, which keeps them above it."""
    if not sys.stderr.isatty():
        yield None, lambda: None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    errors = console(stderr=True)
    columns = "Checking", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=errors, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=total)
        yield errors if sys.stdout.isatty() else None, lambda: bar.advance(task)
