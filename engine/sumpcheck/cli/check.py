"""`sumpcheck check`."""

import os
from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import CORRECTIONS, OfficeOption, RulesOption, console, print_data, write_pages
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
    and --pdf, --html and --docx name a folder for the sheets.
    """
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
        folders = {suffix: it for suffix, it in ((".pdf", pdf), (".html", html), (".docx", docx)) if it}
        raise typer.Exit(check_queue(files, Order(rules, folders, settings, json), csv, jobs))

    from sumpcheck.checking import check_file
    from sumpcheck.files.writing import guard_outputs

    checked = attempt(lambda: check_file(files[0], rules, review, since), problems)
    if checked is None or problems:
        raise InputError(*problems)
    result, inputs = checked
    inputs += settings.files if settings else ()
    if outputs := [path for path in (pdf, html, docx) if path]:
        from sumpcheck.report.sheet import sheet_html

        guard_outputs(outputs, inputs)
        page = cache(lambda: sheet_html(result, settings))
        others = {html: page().encode()} if html else {}
        if docx:
            from sumpcheck.report.word import sheet_docx

            others[docx] = sheet_docx(result, settings)
        write_pages(page, pdf, others, inputs)
    if json:
        print_data(result.model_dump_json())
    else:
        from sumpcheck.report.terminal import print_result

        print_result(result, console(), verbose, settings)
    raise typer.Exit(CORRECTIONS if result.verdict == "corrections" else 0)


def _not_for_a_queue(review: Path | None, since: Path | None, verbose: bool) -> list[Problem]:
    instead = [
        ("--review", review, "In a queue, each NAME.yaml takes the NAME.review.yaml beside it"),
        ("--since", since, "In a queue, each NAME.yaml takes the last NAME.result-N.json beside it"),
        ("--verbose", verbose, "In a queue, --json and the sheets give every item"),
    ]
    return [Problem(f"{name} is for one filing. {way}") for name, given, way in instead if given]
