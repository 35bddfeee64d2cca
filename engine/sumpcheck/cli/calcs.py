"""`sumpcheck calcs`."""

from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import RulesOption, write_pages


def calcs(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A submission: YAML, JSON or a workbook.")],
    pdf: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as a PDF.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as HTML.")] = None,
    rules: RulesOption = None,
) -> None:
    """Write the calculation report: every formula, with its numbers, tables and charts."""
    from sumpcheck.checking import assess_file
    from sumpcheck.files.writing import guard_outputs
    from sumpcheck.report.calcs import calcs_html

    if not (outputs := [path for path in (pdf, html) if path]):
        raise typer.BadParameter("Say where to write the report, with --pdf OUT or --html OUT.")
    assessment = assess_file(file, rules)
    guard_outputs(outputs, assessment.files)
    page = calcs_html(assessment)
    write_pages(lambda: page, pdf, {html: page.encode()} if html else {}, assessment.files)
