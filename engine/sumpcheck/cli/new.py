"""`sumpcheck new OUT`."""

from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import tell
from sumpcheck.errors import InputError, Problem, did_you_mean


def new(
    out: Annotated[Path, typer.Argument(metavar="OUT", help="The file to write: .yaml or .xlsx.")],
    rules: Annotated[
        list[str] | None,
        typer.Option("--rules", metavar="PACK", help="Name this rule pack in the file. May be repeated."),
    ] = None,
) -> None:
    """Write a blank submission to fill in. An existing file is never replaced."""
    from sumpcheck.files.writing import write_new
    from sumpcheck.rulebook import ALWAYS, pack_folders

    packs = [name for name in pack_folders() if name != ALWAYS]
    for name in rules or ():
        if name not in pack_folders():
            cause = f"There is no such rule pack.{did_you_mean(name, packs)}"
            raise InputError(Problem(cause, found=name, accepted=", ".join(packs)))
    write_new(out, _blank(out, packs, rules or []))
    tell(f"Wrote {out}. Fill it in, then run: sumpcheck check {out}")


def _blank(out: Path, packs: list[str], rules: list[str]) -> bytes:
    if out.suffix.lower() == ".xlsx":
        from sumpcheck.submission.workbook.to_workbook import workbook_bytes

        return workbook_bytes({"format": "1", "rules": rules}, packs)
    if out.suffix.lower() in (".yaml", ".yml"):
        from sumpcheck.submission.blank import blank_yaml

        return blank_yaml(packs, rules).encode()
    raise InputError(
        Problem("This name does not say which kind of file", str(out), accepted=".yaml or .xlsx")
    )
