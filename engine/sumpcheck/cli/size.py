"""`sumpcheck size`."""

from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import CORRECTIONS, RulesOption, console, print_data, tell
from sumpcheck.errors import InputError, Problem, attempt


def size(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A submission: YAML, JSON or a workbook.")],
    pumps: Annotated[
        Path | None,
        typer.Option(metavar="CSV", help="Choose from this catalogue, not the filing's own pumps."),
    ] = None,
    illustrative: Annotated[
        bool, typer.Option("--illustrative", help="Choose from the made-up pumps that come with sumpcheck.")
    ] = False,
    rules: RulesOption = None,
    system: Annotated[str | None, typer.Option(metavar="ID", help="Size this system alone.")] = None,
    keep_levels: Annotated[
        bool,
        typer.Option(
            "--keep-levels/--free-levels",
            help="Keep the stated floats, or use all the depth under the inlet.",
        ),
    ] = True,
    json: Annotated[bool, typer.Option("--json", help="Print the sizing as JSON.")] = False,
    out: Annotated[
        Path | None, typer.Option(metavar="NEW.yaml", help="Write the sized submission to a new file.")
    ] = None,
) -> None:
    """Find the smallest pit, pipe and pumps that pass. Exit status 1 means that none was found."""
    from sumpcheck.checking import assess_file
    from sumpcheck.files.text import refusal
    from sumpcheck.files.writing import guard_outputs, write_new
    from sumpcheck.sizing.pump_catalogue import ILLUSTRATIVE, read_catalogue
    from sumpcheck.sizing.sized_filing import sized_text
    from sumpcheck.sizing.smallest import size as size_systems

    if pumps and illustrative:
        raise typer.BadParameter("Give --pumps or --illustrative, not both.")
    problems: list[Problem] = []
    listing = ILLUSTRATIVE if illustrative else pumps
    assessment = attempt(lambda: assess_file(file, rules), problems)
    catalogue = attempt(lambda: read_catalogue(listing), problems) if listing else None
    if assessment is None or problems:
        raise InputError(*problems)
    if out:
        guard_outputs([out], [*assessment.files, *([listing] if listing else [])])
        if out.suffix.lower() not in (".yaml", ".yml", file.suffix.lower()) or out.suffix.lower() == ".xlsx":
            raise refusal(str(out), "The sized submission is written as text. Give a name that ends in .yaml")
    sizing = size_systems(assessment, catalogue, system, keep_levels)
    if out and sizing.has_designs:
        write_new(out, sized_text(assessment, sizing, out).encode())
    if json:
        print_data(sizing.model_dump_json())
    else:
        from sumpcheck.report.sizing_table import print_sizing

        print_sizing(sizing, console())
    if out:
        tell(
            f"Wrote {out}" if sizing.has_designs else f"{out} is not written, as a system could not be sized."
        )
    raise typer.Exit(0 if sizing.has_designs else CORRECTIONS)
