"""`sumpcheck new OUT`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sumpcheck.cli.console import tell
from sumpcheck.errors import InputError, Problem, did_you_mean

if TYPE_CHECKING:
    from sumpcheck.submission.model import Submission


def new(
    out: Annotated[Path, typer.Argument(metavar="OUT", help="The file to write: .yaml or .xlsx.")],
    rules: Annotated[
        list[str] | None,
        typer.Option(
            "--rules", metavar="PACK", help="Name this pack, and offer its own facts. May be repeated."
        ),
    ] = None,
) -> None:
    """Write a blank submission to fill in. An existing file is never replaced."""
    from sumpcheck.files.writing import write_new
    from sumpcheck.rulebook import ALWAYS, facts_of, load_packs, pack_folders
    from sumpcheck.submission.model import filing_form

    packs = [name for name in pack_folders() if name != ALWAYS]
    for name in rules or ():
        if name not in pack_folders() and not os.path.isdir(name):  # noqa: PTH112 - Path.is_dir raises on a long name
            cause = f"There is no such rule pack.{did_you_mean(name, packs)}"
            raise InputError(Problem(cause, found=name, accepted=", ".join(packs)))
    form = filing_form(facts_of(load_packs(rules, lazy=True)) if rules else {})
    # A filing names packs and never folders, so a folder only lends its facts.
    write_new(out, _blank(out, packs, [it for it in rules or () if it in pack_folders()], form))
    tell(f"Wrote {out}. Fill it in, then run: sumpcheck check {out}")


def _blank(out: Path, packs: list[str], rules: list[str], form: "type[Submission]") -> bytes:
    if out.suffix.lower() == ".xlsx":
        from sumpcheck.submission.workbook.to_workbook import workbook_bytes

        return workbook_bytes({"format": "1", "rules": rules}, packs, form)
    if out.suffix.lower() in (".yaml", ".yml"):
        from sumpcheck.submission.blank import blank_yaml

        return blank_yaml(packs, rules, form).encode()
    raise InputError(
        Problem("This name does not say which kind of file", str(out), accepted=".yaml or .xlsx")
    )
