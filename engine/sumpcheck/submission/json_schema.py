"""The JSON Schema of a submission, for editors and for programs that write one.

It describes the usual spelling of keys and choices, and what an ordinary YAML or JSON loader makes of the
values. sumpcheck itself reads more spellings, and it alone checks units.
"""

from typing import Any

from pydantic import BaseModel

from sumpcheck.files.entries import Amount, Choice, Count, Entry, FormatNumber, Keyed, Rows, Several, YesNo
from sumpcheck.prose import capitalized
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, Path, fields_of, guidance
from sumpcheck.submission.filing_entries import Composite
from sumpcheck.submission.model import Submission
from sumpcheck.units import kinds

Schema = dict[str, Any]

_NOT_STATED: Schema = {"enum": [None, "", "TBD", "tbd"]}
_NONE: Schema = {"enum": ["none", "None", "no", False]}
_NUMBER_AS_TEXT: Schema = {"type": "string", "pattern": r"^\s*[-+.]?\d"}


def json_schema(form: type[Submission] = Submission) -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "sumpcheck submission",
        "description": "A sump pump or sewage ejector filing. A field that is left out is not stated.",
        **_form(form, ()),
    }


def _form(form: type[BaseModel], path: Path) -> Schema:
    properties = {key: _field((*path, key), field) for key, field in fields_of(form).items()}
    return {"type": "object", "properties": properties, "additionalProperties": path[-1:] == ("local",)}


def _field(path: Path, field: Field) -> Schema:
    entry = field.entry
    about = {"title": capitalized(entry.label), "description": guidance(path, field)}
    about = {key: text for key, text in about.items() if text}
    if field.form is None:
        return {**about, "anyOf": [*_shapes(entry), _NOT_STATED]}
    form = _form(field.form, path)
    if not isinstance(entry, Rows):
        words = "^([Nn]one|TBD)?$" if field.spelt_out("none") != "none" else "^(TBD)?$"
        return {**about, **form, "type": ["object", "null", "string"], "pattern": words}
    rows = {**about, "type": ["array", "null", "string"], "items": form, "maxItems": entry.most}
    if field.key in SERIES:
        return rows
    return {**rows, "pattern": "^([Nn]one|TBD)?$" if entry.may_be_empty else "^(TBD)?$"}


def _shapes(entry: Entry) -> list[Schema]:
    match entry:
        case Keyed():
            keys = {"propertyNames": {"enum": list(entry.offered)}} if isinstance(entry.key, Choice) else {}
            values = {"anyOf": [*_shapes(entry.value), _NOT_STATED]}
            return [{"type": "object", **keys, "additionalProperties": values}, _NONE]
        case Several():
            # Text may hold several, with commas between.
            return [{"type": "array", "items": {"anyOf": _shapes(entry.each)}}, *_joined(entry)]
        case Choice():
            return [{"enum": list(dict.fromkeys([*entry.choices, *entry.choices.values()]))}]
        case YesNo():
            return [
                {"type": "boolean"},
                {"enum": ["yes", "no", "Yes", "No", "YES", "NO", "Y", "N", "y", "n"]},
            ]
        case Count():
            return [{"type": "integer", "minimum": entry.least, "maximum": entry.most}, _NUMBER_AS_TEXT]
        case FormatNumber():
            return [{"enum": [it for number in range(1, entry.latest + 1) for it in (number, str(number))]}]
        case Amount(kind=kinds.NUMBER | kinds.PERCENT | kinds.FACTOR | kinds.ALLOWANCE):
            most = {} if entry.most is None else {"maximum": entry.most}
            return [{"type": "number", **({} if entry.signed else {"minimum": 0}), **most}, _NUMBER_AS_TEXT]
        case Amount(kind=kinds.SLOPE):
            # A YAML 1.1 loader takes 1:48 for 108, in base 60.
            return [{"type": "string"}, {"type": "integer", "minimum": 61}]
        case Amount() | Composite():
            return [{"type": "string"}]
    # A loader makes a number of the sheet 2.1, and false of "no".
    return [{"type": ["string", "number", "boolean"]}]


def _joined(entry: Several) -> list[Schema]:
    several = {"type": "string", "pattern": entry.separators}
    return [*_shapes(entry.each), several] if entry.separators else _shapes(entry.each)
