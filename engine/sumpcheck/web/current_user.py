"""Who is at this machine. It is kept with the user's own settings, since the folder is everyone's."""

import os
import sys
from pathlib import Path
from typing import Annotated

from sumpcheck.files.document import Document
from sumpcheck.files.editing import rewritten
from sumpcheck.files.entries import FormatNumber, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.system_faults import why
from sumpcheck.files.text import refusal
from sumpcheck.files.writing import write_files
from sumpcheck.files.yaml_reader import read_yaml


class Person(Form):
    format: Annotated[int, FormatNumber()] = 1
    name: Annotated[str | None, Text("your name")] = None
    title: Annotated[str | None, Text("your title")] = None


def person_file() -> Path:
    roaming = os.environ.get("APPDATA") if sys.platform == "win32" else None
    if given := os.environ.get("XDG_CONFIG_HOME") or roaming:
        return Path(given) / "sumpcheck" / "person.yaml"
    settings = "Library/Application Support" if sys.platform == "darwin" else ".config"
    return Path.home() / settings / "sumpcheck" / "person.yaml"


def read_person(path: Path) -> Person:
    """One with no name, until it is given."""
    return read_form(read_yaml(path), Person) if os.path.lexists(path) else Person()


def save_person(name: str, title: str, path: Path) -> None:
    data = {key: value for key, value in (("format", "1"), ("name", name), ("title", title)) if value}
    read_form(Document(str(path), data), Person)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as fault:
        raise refusal(str(path), f"Your name cannot be saved: {why(fault, path)}") from None
    write_files({path: rewritten(None, data, str(path))})
