"""`sumpcheck calcs`."""

from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import UNUSABLE, RulesOption


def calcs(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A submission: YAML, JSON or a workbook.")],
    pdf: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as a PDF.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as HTML.")] = None,
    rules: RulesOption = None,
) -> None:
    """Write the calculation report: every formula, with its numbers, tables and charts."""
    from sumpcheck.checking import assess_file
    from sumpcheck.cli.targets import refuse_losses, tell_unwritten, write_targets
    from sumpcheck.report.calcs.package import calcs_html
    from sumpcheck.report.outputs import files_of

    if not (paths := {suffix: path for suffix, path in ((".pdf", pdf), (".html", html)) if path}):
        raise typer.BadParameter("Say where to write the report, with --pdf OUT or --html OUT.")
    assessment = assess_file(file, rules)
    refuse_losses(((path, suffix) for suffix, path in paths.items()), assessment.files)
    page = calcs_html(assessment)
    pages = [(path, suffix, page) for suffix, path in paths.items()]
    if unwritten := write_targets(paths, lambda: files_of(pages, is_calculations=True), assessment.files):
        tell_unwritten(unwritten)
        raise typer.Exit(UNUSABLE)
