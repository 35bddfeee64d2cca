"""`sumpcheck check`."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.arguments import expanded
from sumpcheck.cli.console import CORRECTIONS, UNUSABLE, OfficeOption, RulesOption, console, print_data, tell
from sumpcheck.errors import InputError, Problem, attempt


def check(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE", help="Submissions (YAML, JSON or workbooks), or folders of them."),
    ],
    rules: RulesOption = None,
    json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    pdf: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the sheet as a PDF.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the sheet as HTML.")] = None,
    docx: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the letter for Word.")] = None,
    record: Annotated[
        Path | None,
        typer.Option(metavar="OUT.pdf", help="Write the office's record: all that the letter leaves out."),
    ] = None,
    result: Annotated[
        Path | None, typer.Option(metavar="OUT.json", help="Write the result, for a later --since.")
    ] = None,
    markup: Annotated[
        Path | None,
        typer.Option(metavar="OUT.pdf", help="Write the plans with each correction as a comment."),
    ] = None,
    review: Annotated[Path | None, typer.Option(metavar="FILE", help="The checker's decisions.")] = None,
    since: Annotated[
        Path | None, typer.Option(metavar="RESULT.json", help="Recheck against the last round's result.")
    ] = None,
    office: OfficeOption = None,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="List every item with its facts.")] = False,
    csv: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write a queue's summary as CSV; - prints it.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Check N filings of a queue at once. Otherwise one a core."),
    ] = None,
) -> None:
    """Check a filing and write its correction sheet.

    A folder or several files are a queue, which ends in a summary.
    Then --json prints a line for each filing,
    and each option that writes a sheet names a folder.
    """
    # Each is an entry of report.outputs.OUTPUTS.
    asked = {"pdf": pdf, "html": html, "docx": docx, "record": record, "result": result, "markup": markup}
    paths = {name: path for name, path in asked.items() if path}
    files = list(map(Path, expanded(map(str, files))))
    problems: list[Problem] = []
    settings = None
    if office:
        from sumpcheck.report.office import read_office

        settings = attempt(lambda: read_office(office), problems)
    if len(files) > 1 or csv or os.path.isdir(files[0]):  # noqa: PTH112 - Path.is_dir raises on a long name
        from sumpcheck.cli.queue import check_queue
        from sumpcheck.queue.one_filing import Order

        if problems := problems + _not_for_a_queue(review, since, verbose):
            raise InputError(*problems)
        raise typer.Exit(check_queue(files, Order(rules, paths, settings, json), csv, jobs))

    from sumpcheck.checking import check_file

    checked = attempt(lambda: check_file(files[0], rules, review, since), problems)
    if checked is None or problems:
        raise InputError(*problems)
    found, inputs = checked
    if paths:
        from sumpcheck.cli.targets import refuse_losses, tell_unwritten, write_targets
        from sumpcheck.report.outputs import OUTPUTS, CheckedFiling, outputs_of

        inputs += settings.files if settings else ()
        refuse_losses(((path, OUTPUTS[name].suffix) for name, path in paths.items()), inputs)
        problems = write_targets(
            paths, lambda: outputs_of(CheckedFiling(files[0], found, settings), paths), inputs
        )
    if json:
        print_data(found.model_dump_json())
    else:
        from sumpcheck.report.terminal import print_result

        print_result(found, console(), verbose, settings)
    _tell_conflict_copies(files[0], review, since)
    if problems:
        tell_unwritten(problems)
        raise typer.Exit(UNUSABLE)
    raise typer.Exit(CORRECTIONS if found.verdict == "corrections" else 0)


def _tell_conflict_copies(filing: Path, review: Path | None, since: Path | None) -> None:
    from sumpcheck.checking.job_files import Kept, conflict_warning, copies_of

    with suppress(InputError):  # A folder may let its files be read and not be listed.
        warnings = Kept(filing.parent, filing.stem).warnings(filing)
        warnings += [
            conflict_warning(copy, it.name) for it in (review, since) if it for copy in copies_of(it)
        ]
        for warning in dict.fromkeys(warnings):
            tell(warning)


def _not_for_a_queue(review: Path | None, since: Path | None, verbose: bool) -> list[Problem]:
    instead = [
        ("--review", review, "In a queue, each NAME.yaml takes the NAME.review.yaml beside it"),
        ("--since", since, "In a queue, each NAME.yaml takes the last NAME.result-N.json beside it"),
        ("--verbose", verbose, "In a queue, --json and the sheets give every item"),
    ]
    return [Problem(f"{name} is for one filing. {way}") for name, given, way in instead if given]
