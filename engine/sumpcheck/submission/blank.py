"""A blank submission in YAML, with a comment on every line to fill in."""

import json
import textwrap
from collections.abc import Iterator, Sequence

from pydantic import BaseModel

from sumpcheck.files.entries import Choice, Keyed, Rows, Several
from sumpcheck.files.spelling import squeezed
from sumpcheck.prose import as_sentence
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, Path, fields_of, guidance
from sumpcheck.submission.filing_entries import Kept
from sumpcheck.submission.model import Submission

_PREAMBLE = """\
# A sump pump or sewage ejector filing. Check it with: sumpcheck check THIS_FILE
#
# Type each value after its colon and a space, with its unit: 3 in, 12'-6", 30 gpm.
# Leave blank, or delete, what you do not know or do not have; the check asks for what it needs.
# To use a line of a list, delete the "# " in front of it. Copy a block that starts with "-" for one more.
# Indent with spaces. Put quotes round text that holds a colon or a #, as in "12 Main St #4".
"""
_MARGIN, _WIDTH = 40, 120  # where comments start and end
# Every filing has these. Any other list starts commented out, because a blank entry is still an entry.
_ALWAYS = ("systems", "pumps")


Line = tuple[str, str]  # the YAML, and its comment


def blank_yaml(
    packs: Sequence[str] = (), rules: Sequence[str] = (), form: type[Submission] = Submission
) -> str:
    """`packs` are the names to offer, and `rules` those to fill in."""
    lines: list[Line] = []
    for key, field in fields_of(form).items():
        if key == "format":
            lines.append((f"format: {field.default}", ""))
        elif key == "rules":
            typed = f"rules: {json.dumps(list(rules))}" if rules else "rules:"
            lines.append((typed, f"Rule packs to check against, with commas between: {', '.join(packs)}."))
        elif not isinstance(field.entry, Kept) and (field.children or not field.form):
            lines += [("", ""), *_field((key,), field)]
    return "\n".join([_PREAMBLE, *(text for line in lines for text in _printed(*line))]) + "\n"


def _form(form: type[BaseModel], path: Path) -> list[Line]:
    return [line for key, field in fields_of(form).items() for line in _field((*path, key), field)]


def _field(path: Path, field: Field) -> Iterator[Line]:
    if field.form and not field.children:
        return  # No pack declares a fact.
    about = _about(path, field)
    yield f"{field.key}:", "" if squeezed(about) == squeezed(field.key) else about
    yield from ((f"  {typed}", comment) for typed, comment in _inside(path, field))


def _inside(path: Path, field: Field) -> list[Line]:
    if isinstance(field.entry, Keyed):
        return [(f"# {key}:", "") for key in field.entry.offered]
    if field.form is None:
        return []
    lines = _form(field.form, path)
    if not isinstance(field.entry, Rows):
        return lines
    if field.key in SERIES:
        point = "# - {" + ", ".join(f"{key}: " for key in field.children) + "}"
        return [(point, comment) for _, comment in lines]
    off = "" if field.key in _ALWAYS else "# "
    return [
        (f"{off}{' ' if index else '-'} {typed}", comment) for index, (typed, comment) in enumerate(lines)
    ]


def _about(path: Path, field: Field) -> str:
    entry = field.entry
    sentences = [as_sentence(entry.label)]
    choice = entry.each if isinstance(entry, Several) else entry
    if isinstance(choice, Choice):
        sentences.append(f"{'One' if choice is entry else 'Any'} of: {choice.accepted}.")
    sentences.append(guidance(path, field, accepted=not isinstance(choice, Choice)))
    if isinstance(entry, Rows | Keyed) and entry.may_be_empty and field.default is None:
        sentences.append("Type none if there are none.")
    return " ".join(filter(None, sentences))


def _printed(typed: str, comment: str) -> list[str]:
    first, *rest = textwrap.wrap(comment, _WIDTH - _MARGIN - 2, break_on_hyphens=False) or [""]
    return [
        f"{typed:{_MARGIN - 2}}  # {first}" if first else typed,
        *(f"{'':{_MARGIN}}# {it}" for it in rest),
    ]
