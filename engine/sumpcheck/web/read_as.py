"""How each typed value was read, to show under its field."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from sumpcheck.errors import Unreadable
from sumpcheck.files.document import Location, path_of, plain_key, rows_in
from sumpcheck.files.entries import Amount, Count, Keyed, Rows, Value
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of
from sumpcheck.submission.filing_entries import Composite
from sumpcheck.submission.model import Submission
from sumpcheck.submission.references import Reference

_POINTS_SPELT_OUT = 8
_REFERENCES = {True: "Read as yes", False: "Read as no", None: "This does not say where, so it is asked for"}


def readings(data: Any, submission: Submission) -> dict[str, str]:
    """By path. Text that is simply taken as typed has none."""
    return {path_of(at): text for at, text in _of_form(Submission, data, submission, ()) if text}


def _of_form(form: type[BaseModel], data: Any, read: Any, at: Location) -> Iterator[tuple[Location, str]]:
    fields = fields_of(form)
    for typed_key, typed in data.items() if isinstance(data, dict) else ():
        if field := fields.get(plain_key(typed_key)):
            yield from _of_field(field, typed, getattr(read, field.key, None), (*at, field.key))


def _of_field(field: Field, typed: Any, read: Any, at: Location) -> Iterator[tuple[Location, str]]:
    entry = field.entry
    if field.key in SERIES:
        yield at, _of_series(field, read) if read else ""
    elif field.form and isinstance(entry, Rows):
        for index, row in enumerate(rows_in(typed)):
            yield from _of_form(
                field.form, row, read[index] if index < len(read or ()) else None, (*at, index)
            )
    elif field.form:
        yield from _of_form(type(read) if read else field.form, typed, read, at)
    elif isinstance(entry, Keyed) and isinstance(typed, dict):
        yield from (
            ((*at, key), _reading(entry.value, it)) for key, it in typed.items() if isinstance(it, str)
        )
    elif isinstance(entry, Value) and isinstance(typed, str):
        yield at, _reading(entry, typed)


@lru_cache(maxsize=4096, typed=True)
def _reading(entry: Value, typed: str) -> str:
    try:
        value = entry.validate(typed)
    except Unreadable:
        return ""
    if value is None:
        return "Read as not stated" if typed.strip() else ""
    if isinstance(value, Reference):
        return _REFERENCES[value.exists]
    if isinstance(entry, Amount | Composite) or (isinstance(entry, Count) and str(value) != typed):
        return f"Read as {entry.show(value)}"
    return ""


def _of_series(field: Field, points: tuple[Any, ...]) -> str:
    def spelt(point: Any) -> str:
        figures = ((it.entry, getattr(point, key)) for key, it in field.children.items())
        words = [entry.show(it) for entry, it in figures if it is not None and isinstance(entry, Value)]
        return " at ".join(words if field.key == "curve" else words[::-1])

    if len(points) > _POINTS_SPELT_OUT:
        return f"Read as {len(points):,} points, from {spelt(points[0])} to {spelt(points[-1])}"
    return f"Read as {'; '.join(map(spelt, points))}"
