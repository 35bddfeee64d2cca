"""The field reference. To bring docs/fields.md up to date:

python -m sumpcheck.submission.field_reference docs/fields.md
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel

from sumpcheck.files.entries import Choice, Entry, Keyed, Rows, Section, Several, Value
from sumpcheck.prose import capitalized
from sumpcheck.submission.fields import Field, fields_of, walk, when_absent
from sumpcheck.submission.model import Submission

_OPENING = """\
# Field reference

Every field of a submission, generated from the model. [Describing a filing](filing.md) shows how they fit
together and how values may be written.

## When a field is left out

A field that is left out, blank or `TBD` is **not stated**: never zero and never no. A rule that needs it asks
for it. These are the only exceptions:

- Each service needs its own load: `fixtures` for sewage, `areas` for rainwater and `groundwater` for subsoil,
  or one of their alternatives below, or else `inflow.flow`.
- Within a list or tally that is given (`fixtures`, `fittings`, `valves`), what is not listed is not there.
  An empty `systems`, `sheets` or `pumps` is not stated, so "each pump" never passes for want of pumps.
- The fields in this table, which have a default or which most designs lack.
"""
# Each has the fields of a run, which are listed once.
_RUNS = re.compile(r"(?:^|\.)(branch|further\[\])\.")


def field_reference() -> str:
    lines = [_OPENING, "| field | left out, it means |", "|---|---|"]
    for path, field in walk(Submission):
        if _is_listed(path) and (absent := when_absent(tuple(path.split(".")), field)):
            lines.append(f"| `{path.removeprefix('systems[].')}` | {_spelling(field, absent)} |")
    return "\n".join([*lines, *_tables(Submission, "", "The filing")]) + "\n"


def _is_listed(path: str) -> bool:
    """The program itself writes what is under `pdfs`."""
    return not path.startswith("pdfs") and not _RUNS.search(path)


def _spelling(field: Field, words: str) -> str:
    return f"`{field.entry.read(words)}`" if isinstance(field.entry, Choice) else words


def _tables(form: type[BaseModel], prefix: str, title: str) -> Iterator[str]:
    """A table for this form, then one for each of its sections. A list of systems opens the same way."""
    opened = prefix in ("", "systems[].")
    apart = {key: it for key, it in fields_of(form).items() if it.form and opened and _is_listed(key)}
    yield from ("", f"## {title}", "", "| field | what it is | accepted |", "|---|---|---|")
    for path, field in walk(form):
        if _RUNS.match(f"{path}.") or _RUNS.match(f"{path}[]."):
            if "." not in path:
                yield f"| `{path}` | {_about(field.entry)} | a run's fields, from `material` to `manning_n` |"
        elif (
            _is_listed(path)
            and path.split(".")[0].removesuffix("[]") not in apart
            and not isinstance(field.entry, Section)
        ):
            yield f"| `{path}` | {_about(field.entry)} | {_accepted(field.entry)} |"
    for key, field in apart.items():
        inner = f"{prefix}{key}{'[]' if isinstance(field.entry, Rows) else ''}"
        if field.form and field.children:
            yield from _tables(field.form, f"{inner}.", f"`{inner}`: {field.entry.label}")


def _about(entry: Entry) -> str:
    services = capitalized(f"{' or '.join(entry.services)} only") if entry.services else ""
    return ". ".join(filter(None, (capitalized(entry.label), entry.hint, services)))


def _accepted(entry: Entry) -> str:
    none = ", or `none`" if isinstance(entry, Rows | Keyed) and entry.may_be_empty else ""
    match entry:
        case Choice():
            return ", ".join(f"`{choice}`" for choice in entry.choices)
        case Several():
            return f"one or a list of: {_accepted(entry.each)}"
        case Keyed():
            return f"for each of ({_accepted(entry.key)}), {_accepted(entry.value)}{none}"
        case Rows():
            return f"a list of up to {entry.most:,}{none}"
    return entry.accepted.partition(", such as")[0] if isinstance(entry, Value) else ""


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(field_reference(), encoding="utf-8", newline="\n")
