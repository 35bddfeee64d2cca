"""The model as a tree of fields, for all that is generated from it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

from pydantic import BaseModel

from sumpcheck.files.entries import Entry, Rows, Section, Value
from sumpcheck.files.forms import Form, forms_in
from sumpcheck.prose import as_sentence
from sumpcheck.submission.method import DEFAULT_METHOD

Path = tuple[str, ...]


@dataclass(frozen=True)
class Field:
    """`default` is None for all but the few fields that mean something when left out."""

    key: str
    entry: Entry
    default: Any
    form: type[BaseModel] | None

    @cached_property
    def children(self) -> dict[str, "Field"]:
        """The fields of a section, or of each row."""
        return fields_of(self.form) if self.form else {}

    def spelt_out(self, typed: Any) -> Any:
        """A section that is typed as "none", as the answers that this stands for."""
        return self.form.spelt_out(typed) if self.form and issubclass(self.form, Form) else typed


@cache
def fields_of(form: type[BaseModel]) -> dict[str, Field]:
    """A form that shares fields with others may say which are `leading`, and what its labels call it."""
    fields = {}
    for key in dict.fromkeys([*getattr(form, "leading", ()), *form.model_fields]):
        info = form.model_fields[key]
        entry = next(it for it in info.metadata if isinstance(it, Entry))
        if called := getattr(form, "called", None):
            entry = replace(entry, label=entry.label.format(called))
        inner = next(forms_in(info.annotation), None)
        fields[key] = Field(key, entry, None if isinstance(entry, Section) else info.default, inner)
    return fields


def walk(form: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, Field]]:
    """Every field under `form`, parents first, by paths such as `pumps[].curve[].flow`."""
    for key, field in fields_of(form).items():
        yield prefix + key, field
        if field.form:
            yield from walk(field.form, f"{prefix}{key}{'[].' if isinstance(field.entry, Rows) else '.'}")


def leaves(form: type[BaseModel], path: Path = ()) -> Iterator[tuple[Path, Field]]:
    """The fields of one form with its sections opened. A list is one field."""
    for key, field in fields_of(form).items():
        if field.form and isinstance(field.entry, Section):
            yield from leaves(field.form, (*path, key))
        else:
            yield (*path, key), field


def value_of(form: Any, path: Iterable[str]) -> Any:
    """None where a section on the way is left out, as a pump branch may be."""
    for key in path:
        form = getattr(form, key, None)
    return form


def when_absent(path: Path, field: Field) -> str | None:
    """What leaving this field out means, or None where it means "not stated"."""
    entry = field.entry
    if entry.absent:
        return entry.absent
    default = DEFAULT_METHOD.get(field.key) if path[:-1] == ("method",) else field.default
    if default is None:
        return None
    return entry.show(default) if isinstance(entry, Value) else "there are none"


def guidance(path: Path, field: Field, *, accepted: bool = True) -> str:
    """What to enter, in short sentences."""
    entry, absent = field.entry, when_absent(path, field)
    sentences = [
        entry.hint,
        entry.accepted if accepted and isinstance(entry, Value) and entry.accepted != "text" else "",
        f"for {' or '.join(entry.services)} only" if entry.services else "",
        f"if blank: {absent}" if absent else "",
    ]
    return " ".join(as_sentence(sentence) for sentence in sentences if sentence)
