"""A document's data spread over the workbook's tabs, as text."""

from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from sumpcheck.errors import InputError, Problem, Unreadable
from sumpcheck.files.document import path_of, plain_key
from sumpcheck.files.entries import Choice, Keyed, Rows, Section, is_blank
from sumpcheck.submission.fields import Field, Path, fields_of
from sumpcheck.submission.model import Submission
from sumpcheck.submission.workbook.tabs import Tab, tabs

NOT_STATED = "TBD"


@dataclass
class Filled:
    """One entry of a tab. `owner` names the system or pump that it belongs to."""

    owner: str = ""
    texts: dict[Path, str] = field(default_factory=dict)


def spread(data: Any, form: type[BaseModel] = Submission) -> dict[Tab, list[Filled]]:
    filled: dict[Tab, list[Filled]] = {tab: [] for tab in tabs(form)}
    _add(filled, tabs(form)[0], data, "")
    return filled


def key_label(entry: Keyed, key: str) -> str:
    """A key as its row is labelled: `bend_45` as "45° bend"."""
    try:
        return entry.key.show(entry.key.read(key)) if isinstance(entry.key, Choice) else key
    except Unreadable:
        return key


def _add(filled: dict[Tab, list[Filled]], tab: Tab, data: Any, owner: str) -> None:
    entry = Filled(owner)
    filled[tab].append(entry)
    values = _values(tab.form, data, ())
    name = _text(values.get(("id",), "")) or tab.heading(len(filled[tab]))
    for path, value in values.items():
        kind = tab.fields[path].entry if path in tab.fields else None
        if isinstance(kind, Rows | Keyed) and value in ([], {}):
            entry.texts[path] = "none" if kind.may_be_empty else ""
        elif isinstance(kind, Rows) and isinstance(value, list | dict):
            inner = next(it for it in filled if it.parent is tab and it.path == path)
            for row in value if isinstance(value, list) else [value]:
                _add(filled, inner, row, name)
        elif isinstance(kind, Keyed) and isinstance(value, dict):
            for key, count in value.items():
                entry.texts[(*path, key_label(kind, str(key)))] = _text(count) or NOT_STATED
        else:
            entry.texts[path] = _text(value)
    if tab.parent and not tab.owner and not any(entry.texts.values()):
        # An entry that says nothing is still an entry, and an empty column is none.
        entry.texts[next(iter(tab.fields))] = NOT_STATED


def _values(form: type[BaseModel], data: Any, path: Path) -> dict[Path, Any]:
    if is_blank(data):
        return {}
    if not isinstance(data, dict):
        raise _no_place(path)
    values: dict[Path, Any] = {}
    for typed, value in data.items():
        key = plain_key(str(typed))
        known: Field | None = fields_of(form).get(key)
        if known is None and path != ("local",):
            raise _no_place((*path, str(typed)))
        if known and known.form and isinstance(known.entry, Section):
            values |= _values(known.form, known.spelt_out(value), (*path, key))
        elif not is_blank(value):
            values[(*path, key)] = value
    return values


def _no_place(path: Path) -> InputError:
    return InputError(Problem("The workbook has no place for this", field=path_of(path) or None))


def _text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value).strip()
