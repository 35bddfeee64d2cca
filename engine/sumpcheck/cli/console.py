"""What every command shares: its consoles, its common options, and how it refuses bad input."""

import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, ParamSpec

import typer

from sumpcheck.errors import InputError

if TYPE_CHECKING:
    from rich.console import Console

CORRECTIONS = 1
UNUSABLE = 2

P = ParamSpec("P")

RulesOption = Annotated[
    list[str] | None,
    typer.Option(
        "--rules",
        metavar="PACK_OR_FOLDER",
        help="Use this pack or folder of rules in place of the submission's own list. May be repeated.",
    ),
]
OfficeOption = Annotated[
    Path | None,
    typer.Option(
        "--office", metavar="FILE", help="The office's letter settings. Without them it is a self-check."
    ),
]


def console(stderr: bool = False) -> "Console":
    """Markup is off, so that whatever a user typed prints as typed."""
    from rich.console import Console

    stream = sys.stderr if stderr else sys.stdout
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="replace")
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False)


def tell(text: str) -> None:
    """A remark for the person. It goes to standard error, where it cannot spoil JSON."""
    from sumpcheck.files.entries import printable

    console(stderr=True).print(printable(text), soft_wrap=True)


def print_data(text: str) -> None:
    """JSON for a program: ASCII, which PowerShell's `>` cannot garble."""
    from sumpcheck.files.text import ascii_json

    typer.echo(ascii_json(text).encode())


def tell_problems(faults: InputError) -> None:
    count = len(faults.problems)
    tell(f"This input cannot be used{f' ({count} problems)' if count > 1 else ''}:")
    for problem in faults.problems:
        tell(f"  {problem}")


def refusing(command: Callable[P, None]) -> Callable[P, None]:
    @wraps(command)
    def guarded(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            command(*args, **kwargs)
        except InputError as faults:
            tell_problems(faults)
            raise typer.Exit(UNUSABLE) from None

    return guarded
