"""`sumpcheck read`."""

import json as json_module
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from sumpcheck.cli.arguments import expanded
from sumpcheck.cli.console import console, print_data, tell
from sumpcheck.errors import InputError, Problem

if TYPE_CHECKING:
    from sumpcheck.reading.gathering import Progress
    from sumpcheck.submission.model import Submission


def read(
    pdfs: Annotated[
        list[Path] | None, typer.Argument(metavar="PDF...", help="Plans, calculations and cut sheets.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="NEW.yaml", help="Write a new filing from what was read.")
    ] = None,
    into: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Add to this filing. A PDF takes the place of one of its name."),
    ] = None,
    resubmittal: Annotated[
        bool,
        typer.Option("--resubmittal", help="With --into: these PDFs take the place of all the earlier ones."),
    ] = False,
    rules: Annotated[
        list[str] | None, typer.Option("--rules", metavar="PACK", help="Name this pack in the new filing.")
    ] = None,
    proof: Annotated[
        Path | None,
        typer.Option(metavar="OUT.pdf", help="Write the PDFs with each reading and curve drawn on them."),
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="Print what was read as JSON.")] = False,
    ocr: Annotated[
        bool, typer.Option(help="Read pages that have no text, if the ocr extra is installed.")
    ] = True,
    confirm: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Accept the readings in a filing, after looking at them."),
    ] = None,
) -> None:
    """Read facts and pump curves from PDFs, for a person to confirm."""
    if confirm and (pdfs or out or into or proof or json):
        raise InputError(Problem("--confirm takes a filing alone. Read first, look, and then confirm"))
    if confirm:
        return _confirm(confirm)
    if not pdfs:
        raise InputError(Problem("Name the PDFs to read, or give --confirm and a filing"))
    if (out and into) or (resubmittal and not into) or (rules and not out):
        raise InputError(Problem("Give --out with any --rules, or else --into with any --resubmittal"))
    paths = list(map(Path, expanded(map(str, pdfs))))
    _try_outputs(out, proof, paths)
    blank = {"format": "1", **({"rules": _packs(rules)} if rules else {})}
    before, data = _typed(into) if into else (None, blank)

    from sumpcheck.reading.gathering import read_pdfs

    with _progress() as progress:
        found = read_pdfs(paths, progress, scan=ocr)

    from sumpcheck.reading.proposals import proposals

    proposed = proposals(found)
    if json:
        print_data(json_module.dumps(proposed.as_json()))
    else:
        from sumpcheck.report.readings_table import print_proposals

        print_proposals(proposed, console())
    if filing := out or into or proof:
        from sumpcheck.reading.proposed_filing import GONE, merged
        from sumpcheck.reading.rows import rows_of

        data = merged(data, found, filing.parent, replacing=resubmittal)
        _write(filing, before, data, proof, keep=bool(out or into))
        for text in (it.get("text", "") for it in rows_of(data, "readings")):
            if text.startswith(GONE):
                tell(f"Taken out, as the plans no longer show it: “{text.removeprefix(GONE)}”")
    return None


def _try_outputs(out: Path | None, proof: Path | None, pdfs: list[Path]) -> None:
    """Before the reading, which may take minutes."""
    if out and out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(
            Problem("A new filing is written as YAML", str(out), accepted="a name that ends in .yaml")
        )
    if out and (out.is_symlink() or out.exists()):
        raise InputError(
            Problem("This file exists already, and is never replaced. To add to it, use --into", str(out))
        )
    if proof:
        from sumpcheck.cli.targets import refuse_losses

        refuse_losses([(proof, ".pdf")], pdfs)


def _packs(names: list[str]) -> list[str]:
    from sumpcheck.rulebook import pack_folders

    for name in names:
        if name not in pack_folders():
            raise InputError(
                Problem("There is no such rule pack", found=name, accepted=", ".join(pack_folders()))
            )
    return names


@contextmanager
def _progress() -> Iterator["Progress | None"]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

    from sumpcheck.files.entries import printable

    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
    with Progress(*columns, console=console(stderr=True), transient=True) as bar:
        task = bar.add_task("Reading", total=None)
        yield lambda file, page, pages: bar.update(
            task, description=printable(file), completed=page, total=pages
        )


def _typed(filing: Path) -> tuple[bytes, Any]:
    """Its content and data."""
    from sumpcheck.files.text import is_workbook, read_bytes, refusal
    from sumpcheck.files.yaml_reader import decode_yaml

    content = read_bytes(filing)
    if is_workbook(content):
        raise refusal(str(filing), "A workbook is never written to. Open it in the app, and save it as YAML")
    data = decode_yaml(content, str(filing)).data
    _submission(filing, data)
    return content, data


def _submission(filing: Path, data: Any) -> "Submission":
    from sumpcheck.files.document import Document
    from sumpcheck.submission.loading import read_submission

    return read_submission(Document(str(filing), data))


def _write(
    filing: Path, before: bytes | None, data: Any, proof: Path | None = None, keep: bool = True
) -> None:
    from sumpcheck.files.editing import rewritten
    from sumpcheck.files.writing import write_files, write_new
    from sumpcheck.submission.readings import conflicts, unconfirmed

    submission = _submission(filing, data)
    if proof:
        from sumpcheck.cli.targets import refuse_losses
        from sumpcheck.reading.kept import place_of
        from sumpcheck.report import markup

        refuse_losses([(proof, ".pdf")], [place_of(it, filing) for it in submission.pdfs.files])
        write_files({proof: markup.proof(filing, submission)})
        tell(f"Wrote {proof}")
    if not keep:
        return
    content = rewritten(before, data, str(filing))
    if before is None:
        write_new(filing, content)
    else:
        write_files({filing: content})
    tell(f"Wrote {filing}")
    if differing := conflicts(submission):
        tell("These stay on the sheet as a request. To settle one, type the right value in its field,")
        tell("and give each wrong reading “status: rejected”.")
        for it in differing:
            tell(f"  {it}")
    if waiting := len(unconfirmed(submission)):
        tell(f"Look at what is not yet confirmed ({waiting}), then run: sumpcheck read --confirm {filing}")
    if not submission.rules:
        tell("To check it, name the packs under “rules” in the file, or with --rules.")


def _confirm(filing: Path) -> None:
    from sumpcheck.prose import counted
    from sumpcheck.reading.settling import confirmed
    from sumpcheck.submission.readings import unconfirmed

    before, data = _typed(filing)
    waiting = len(unconfirmed(_submission(filing, data)))
    if waiting:
        _write(filing, before, confirmed(data))
    tell(f"Confirmed {counted(waiting, 'reading')}." if waiting else "No reading is waiting to be confirmed.")
