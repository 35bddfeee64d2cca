"""How a figure is worked: once, keeping its steps, the figures that it used and the facts that it read."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from operator import attrgetter
from typing import Any, Concatenate, ParamSpec, TypeVar, cast, overload

from sumpcheck.calculation.basis import Basis
from sumpcheck.calculation.tracing import Figure, Tracer
from sumpcheck.calculation.working import Part, Step, Term
from sumpcheck.files.entries import Value
from sumpcheck.files.forms import Form
from sumpcheck.hydraulics.numerics import Point
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.prose import as_sentence
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.model import Submission, System
from sumpcheck.tables import Key, Table
from sumpcheck.unknown import Unknown, joined, lacking

A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")
D = TypeVar("D")
E = TypeVar("E")
P = ParamSpec("P")

AS_FILED = "As filed"
# The sources of formulas that need no book.
GEOMETRY = "Geometry"
CONTINUITY = "Continuity of flow"
DRAINAGE_MANUAL = "ConnDOT Drainage Manual"
_TOO_EXTREME = "The figures given are too large or too small to calculate with."


class Case:
    """One system under one basis, with the figures worked so far. It belongs to one thread."""

    def __init__(
        self, submission: Submission, system: System, basis: Basis, tracer: Tracer, prefix: str = ""
    ) -> None:
        self.submission, self.system = tracer.view(submission), tracer.view(system, prefix)
        self.basis, self.settings, self.tracer = basis, basis.settings, tracer
        self.figures: dict[tuple[object, tuple[object, ...]], Figure] = {}

    def method(self, key: str) -> Any:
        """The setting in force. It is a fact of the filing unless a pack fixes it."""
        if key not in self.basis.fixed:
            getattr(self.submission.method, key)
        return getattr(self.basis.method, key)

    def write(self, line: Step | str) -> None:
        """Add to the open figure. Text is a remark: what a reader of the letter must know."""
        if self.tracer.open:
            self.tracer.open.lines.append(line)

    def step(
        self, title: str, formula: str, result: Term, source: str = "", note: str = "", /, **terms: Term
    ) -> float:
        self.write(Step(title, formula, *result, terms, source, note))
        return result[0]

    def total(self, title: str, formula: str, parts: Sequence[Part], unit: str, source: str = "") -> float:
        value = math.fsum(part.amount for part in parts)
        self.write(Step(title, formula, value, unit, {}, source, parts=parts))
        return value

    def pick(
        self, title: str, which: Callable[[list[float]], float], parts: Sequence[Part], unit: str
    ) -> float:
        """The `min` or `max` of some figures. A single figure needs no step."""
        value = which([part.each for part in parts])
        if len(parts) > 1:
            formula = "The greatest of these" if which is max else "The least of these"
            self.write(Step(title, formula, value, unit, {}, parts=parts, joint="; "))
        return value

    def table(self, name: str, axes: int) -> Table:
        """A pack may replace a table, and may get its shape wrong."""
        table = self.basis.tables.get(name)
        if table is None or len(table.axes) != axes:
            shape = "rows and columns" if axes == 2 else "one figure in each row"
            raise Lacks(lacking(None, f"The calculation needs a table “{name}” with {shape}."))
        return table

    def look_up(self, name: str, *keys: Key) -> float | Unknown:
        return self.table(name, len(keys)).lookup(*keys)

    def source(self, name: str) -> str:
        table = self.basis.tables[name]
        return table.source if table.confirmed else f"{table.source} (not confirmed against the original)"


class Lacks(Exception):
    """Ends the work on a figure, which becomes this unknown."""

    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown.at_least(None)


def figure(work: Callable[Concatenate[Case, P], A | Unknown]) -> Callable[Concatenate[Case, P], A | Unknown]:
    """Work a figure once. What it lacks, or what puts it out of a method's range, makes it unknown."""

    @wraps(work)
    def worked(case: Case, /, *args: object) -> A | Unknown:
        tracer, found = case.tracer, case.figures.get(key := (work, args))
        if found is None:
            found = case.figures[key] = worked_out(tracer, work, case, *args)
        if user := tracer.open:
            user.lines.append(found)
            user.reads |= found.reads
        return found.value  # type: ignore[no-any-return]

    return worked  # type: ignore[return-value]


def worked_out(tracer: Tracer, work: Callable[..., object], *args: object) -> Figure:
    found, before = Figure(), tracer.open
    tracer.open = found
    try:
        found.value = value = work(*args)
        if type(value) is float and not math.isfinite(value):
            found.value = lacking(None, _TOO_EXTREME)
    except Lacks as lacks:
        found.value = lacks.unknown
    except OutOfRange as cause:
        found.value = lacking(None, as_sentence(cause))
    except (OverflowError, ZeroDivisionError):
        found.value = lacking(None, _TOO_EXTREME)
    finally:
        tracer.open = before
    return found


def words(form: type[Form], key: str, value: object) -> str:
    """A field's value as a letter gives it."""
    return cast(Value, fields_of(form)[key].entry).show(value)


def stated(value: A | None, path: str, reason: str | None = None) -> A | Unknown:
    return lacking(path, reason) if value is None else value


def stated_points(rows: Sequence[Form] | None, path: str, *axes: str) -> list[Point]:
    """A curve or a hydrograph, or else an end to the figure that names each of its blank cells."""
    points = list(map(attrgetter(*axes), known(stated(rows, path))))
    blanks = [
        lacking(f"{path}[{index}].{axis}")
        for index, point in enumerate(points)
        if None in point
        for axis, value in zip(axes, point, strict=True)
        if value is None
    ]
    if blanks:
        raise Lacks(joined(*blanks))
    return points


def all_of(values: Iterable[A | Unknown]) -> list[A] | Unknown:
    listed = list(values)
    return joined(*listed) if Unknown in map(type, listed) else cast("list[A]", listed)


def known(value: A | Unknown) -> A:
    if type(value) is Unknown:
        raise Lacks(value)
    return value  # type: ignore[return-value]


@overload
def need(a: A | Unknown, b: B | Unknown, /) -> tuple[A, B]: ...
@overload
def need(a: A | Unknown, b: B | Unknown, c: C | Unknown, /) -> tuple[A, B, C]: ...
@overload
def need(a: A | Unknown, b: B | Unknown, c: C | Unknown, d: D | Unknown, /) -> tuple[A, B, C, D]: ...
@overload
def need(
    a: A | Unknown, b: B | Unknown, c: C | Unknown, d: D | Unknown, e: E | Unknown, /
) -> tuple[A, B, C, D, E]: ...
def need(*values: object) -> tuple[object, ...]:
    """These values, or else an end to the figure that names everything they lack."""
    if Unknown in map(type, values):
        raise Lacks(joined(*values))
    return values
