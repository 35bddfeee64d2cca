"""The command line: one module a command, each importing the engine only when it runs."""

from collections.abc import Callable

import typer

from sumpcheck._process import tune_process
from sumpcheck._version import __version__
from sumpcheck.cli import rules
from sumpcheck.cli.calcs import calcs
from sumpcheck.cli.check import check
from sumpcheck.cli.console import refusing
from sumpcheck.cli.new import new
from sumpcheck.cli.schema import schema
from sumpcheck.cli.serve import serve
from sumpcheck.cli.size import size

app = typer.Typer(
    help="Check sump pump and sewage ejector filings, and write the correction sheet.\n\n"
    "Exit status: 0 no corrections, 1 corrections, 2 input that cannot be used.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
_COMMANDS: list[Callable[..., None]] = [check, calcs, size, new, schema, serve]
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
    tune_process()
    app(prog_name="sumpcheck")
