"""Which facts of a filing each figure read, and which it sought in vain."""

from typing import Any, TypeVar, cast

from sumpcheck.calculation.working import Step
from sumpcheck.files.entries import Keyed, Rows
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of

F = TypeVar("F")

# Paths as in a result's `inputs`, each with whether the filing states it.
Reads = dict[str, bool]
# Stands among the paths of whatever rests on routing a storm, which is slow. It is no fact.
ROUTED = "routed"


class Figure:
    """One value. `lines` are its steps, its remarks and the figures that it used, in order.

    `reads` includes what those figures read.
    """

    __slots__ = ("lines", "reads", "value")

    def __init__(self) -> None:
        self.value: Any = None
        self.lines: list[Step | str | Figure] = []
        self.reads: Reads = {}

    def working(self, seen: set["Figure"]) -> list[Step | str]:
        """Steps and remarks in reading order, leaving out the figures already `seen`."""
        lines: list[Step | str] = []
        for line in self.lines:
            if not isinstance(line, Figure):
                lines.append(line)
            elif line not in seen:
                seen.add(line)
                lines += line.working(seen)
        return lines


class Tracer:
    """Holds the figure that is being worked, if any.

    One that is not `on` records no reads, to save time in trials.
    """

    __slots__ = ("on", "open")

    def __init__(self, on: bool = True) -> None:
        self.on = on
        self.open: Figure | None = None

    def view(self, form: F, prefix: str = "") -> F:
        """The form, such that each fact read from it is recorded on the open figure."""
        return cast(F, _View(form, prefix, self)) if self.on else form


class _View:
    __slots__ = ("_state",)

    def __init__(self, form: Any, prefix: str, tracer: Tracer) -> None:
        held: dict[str, tuple[Any, Reads | None]] = {}
        self._state = held, tracer, form, prefix, fields_of(form.__class__)

    def __getattribute__(self, key: str) -> Any:
        held, tracer, form, prefix, fields = _state_of(self)
        if key in held:
            value, reads = held[key]
        elif key in fields:
            value, reads = held[key] = _fact(form, fields[key], prefix + key, tracer)
        else:
            return getattr(form, key)
        if reads and tracer.open:
            tracer.open.reads |= reads
        return value


_state_of = _View.__dict__["_state"].__get__


def filed(form: F) -> F:
    """The form behind a view: for names and titles, on which no figure rests."""
    return _state_of(form)[2] if type(form) is _View else form


def _fact(form: Any, field: Field, path: str, tracer: Tracer) -> tuple[Any, Reads | None]:
    value = getattr(form, key := field.key)
    if value is None:
        return value, {path: False}
    entry = field.entry
    if field.form and type(entry) is not Rows:
        return _View(value, f"{path}.", tracer), None
    if field.default is not None and (key not in form.model_fields_set or value == field.default == ()):
        return value, {path: False}
    if type(entry) is Rows and value and key not in SERIES:
        return tuple([_View(row, f"{path}[{at}].", tracer) for at, row in enumerate(value)]), None
    if type(entry) is Keyed and value:
        return value, {f"{path}.{it if isinstance(it, str) else entry.key.show(it)}": True for it in value}
    return value, {path: True}
