"""The command line: one module a command, each importing the engine only when it runs."""

import os
import sys
from collections.abc import Callable

import typer

from sumpcheck._process import tune_process
from sumpcheck._version import __version__
from sumpcheck.cli import rules
from sumpcheck.cli.arguments import expanded
from sumpcheck.cli.calcs import calcs
from sumpcheck.cli.check import check
from sumpcheck.cli.console import UNUSABLE, refusing, tell
from sumpcheck.cli.new import new
from sumpcheck.cli.read import read
from sumpcheck.cli.schema import schema
from sumpcheck.cli.serve import serve
from sumpcheck.cli.size import size
from sumpcheck.cli.streams import guard_streams, output_fault
from sumpcheck.errors import Problem
from sumpcheck.files.system_faults import why

app = typer.Typer(
    help="Check sump pump and sewage ejector filings, and write the correction sheet.\n\n"
    "Exit status: 0 no corrections, 1 corrections, 2 unusable input or output that cannot be written.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
_COMMANDS: list[Callable[..., None]] = [check, read, calcs, size, new, schema, serve]
for command in _COMMANDS:
    app.command()(refusing(command))
app.add_typer(rules.app, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"sumpcheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_print_version, help="Print the version."),
) -> None:
    """Typer takes the options of the program as a whole from here."""


def main() -> None:
    """Exit status 1 means corrections, so nothing that goes wrong may end in it."""
    tune_process()
    guard_streams()
    arguments = expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
    status: int | str | None = UNUSABLE
    try:
        app(arguments, prog_name="sumpcheck", windows_expand_args=False)
    except SystemExit as end:
        status = end.code
    except OSError as fault:
        file = str(fault.filename or "")
        tell(str(Problem(f"sumpcheck could not finish: {why(fault, file)}", file)))
    except Exception:
        sys.excepthook(*sys.exc_info())
        tell("sumpcheck met a fault of its own, and gives no verdict.")
    if lost := output_fault():
        tell(f"What was printed is incomplete, as standard output cannot be written: {why(lost, '')}.")
        status = UNUSABLE
    sys.exit(status)
