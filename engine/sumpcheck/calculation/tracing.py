"""Which facts of a filing each figure read, and which it sought in vain."""

from collections.abc import Iterator
from typing import Any, TypeVar, cast

from sumpcheck.calculation.working import Step
from sumpcheck.files.entries import Keyed, Rows
from sumpcheck.files.forms import Form
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import fields_of

F = TypeVar("F")


class Absent(str):
    """The path of a fact that was looked for and is not stated."""

    __slots__ = ()


class _Note(str):
    __slots__ = ()


# Stands among the paths of whatever rests on routing a storm, which is slow.
ROUTED = _Note("routed")


class Figure:
    """One value, with its steps, its remarks and the figures that it used in order, and the paths it read."""

    __slots__ = ("_all_reads", "lines", "reads", "value")

    def __init__(self) -> None:
        self.value: Any = None
        self.lines: list[Step | str | Figure] = []
        self.reads: list[str] = []
        self._all_reads: dict[str, None] | None = None

    def working(self, seen: set["Figure"]) -> Iterator[Step | str]:
        """Steps and remarks in reading order, leaving out the figures already `seen`."""
        for line in self.lines:
            if not isinstance(line, Figure):
                yield line
            elif line not in seen:
                seen.add(line)
                yield from line.working(seen)

    @property
    def all_reads(self) -> dict[str, None]:
        """The paths that it read, through every figure that it used."""
        if self._all_reads is None:
            self._all_reads = reads = dict.fromkeys(self.reads)
            for line in self.lines:
                if line.__class__ is Figure:
                    reads.update(line.all_reads)
        return self._all_reads


class Tracer:
    """Holds the figure that is being worked.

    One that is not `on` records no reads, to save time in trials.
    """

    __slots__ = ("on", "open")

    def __init__(self, on: bool = True) -> None:
        self.on, self.open = on, Figure()

    def view(self, form: F, prefix: str = "") -> F:
        """The form, such that each fact read from it is recorded on the open figure."""
        return cast(F, _View(form, prefix, self)) if self.on else form


class _View:
    __slots__ = ("_state",)

    def __init__(self, form: object, prefix: str, tracer: Tracer) -> None:
        self._state: tuple[object, str, Tracer, dict[str, Any]] = form, prefix, tracer, {}

    def __getattribute__(self, key: str) -> Any:
        form, prefix, tracer, held = _state_of(self)
        found = held.get(key)
        if found is None:
            found = held[key] = _fact(form, key, prefix, tracer)
        if found[1]:
            tracer.open.reads += found[1]
        return found[0]


_state_of = _View.__dict__["_state"].__get__


def filed(form: F) -> F:
    """The form behind a view: for names and titles, on which no figure rests."""
    return cast(F, _state_of(form)[0]) if type(form) is _View else form


def _fact(form: Any, key: str, prefix: str, tracer: Tracer) -> tuple[Any, tuple[str, ...]]:
    """A field's value and its paths, which are those of a result's `inputs`."""
    value, field, path = getattr(form, key), fields_of(form.__class__).get(key), prefix + key
    if field is None:
        return value, ()
    if isinstance(value, Form):
        return _View(value, f"{path}.", tracer), ()
    if value is None or key not in form.model_fields_set or value == field.default == ():
        return value, (Absent(path),)
    if isinstance(field.entry, Rows) and value and key not in SERIES:
        return tuple([_View(row, f"{path}[{at}].", tracer) for at, row in enumerate(value)]), ()
    if isinstance(field.entry, Keyed) and value:
        return value, tuple(
            [f"{path}.{it if isinstance(it, str) else field.entry.key.show(it)}" for it in value]
        )
    return value, (path,)
