"""Patterns in file names, which Windows leaves to the program."""

import glob
import os
import re
from collections.abc import Iterable


def expanded(arguments: Iterable[str]) -> list[str]:
    """Only * and ? make a pattern, and never in a name that exists. Browsers save files as `job[1].yaml`."""
    return [name for argument in arguments for name in _matches(argument)]


def _matches(argument: str) -> list[str]:
    if os.path.lexists(argument):
        return [argument]
    if os.name == "nt":
        argument = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
    if not re.search(r"[*?]", argument):
        return [argument]
    return sorted(glob.glob(argument.replace("[", "[[]"), recursive=True)) or [argument]  # noqa: PTH207
