"""Checking a filing that may hold bad values: each is set aside and noted, and the rest is checked."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sumpcheck.errors import InputError, Problem
from sumpcheck.files.document import Document, Location, path_of, plain_key, value_at
from sumpcheck.files.entries import is_blank
from sumpcheck.rulebook import Assessment, facts_of, load_packs, packs_for
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.loading import read_submission
from sumpcheck.submission.local import Facts
from sumpcheck.submission.local_reading import with_local_facts
from sumpcheck.submission.model import Submission
from sumpcheck.web.edits import names_a_file, table_points, with_value
from sumpcheck.web.places import explained, field_at, is_tally, located, tables_in, told

_MOST_TRIES = 12
_HEADINGS = {"curve": "gpm | ft", "hydrograph": "min | cfs"}


@dataclass(frozen=True)
class Fault:
    """`at` is empty for a fault of no one field."""

    at: Location
    text: str

    @property
    def path(self) -> str:
        return path_of(self.at)


def assess_draft(document: Document, rules: list[str] | None) -> tuple[Assessment, list[Fault]]:
    submission, faults = readable_part(document)
    try:
        packs = packs_for(submission, document, rules)
    except InputError as error:
        packs = load_packs([])
        faults += [_pack_fault(problem) for problem in error.problems]
    if facts := facts_of(packs):
        submission, with_local = readable_part(document, facts)
        faults = list(dict.fromkeys([*with_local, *faults]))
    return Assessment(submission, packs, document), faults


def _pack_fault(problem: Problem) -> Fault:
    if problem.field != "rules":
        return Fault((), told(problem))
    return Fault(("rules",), explained(problem, ("rules",)))


def readable_part(document: Document, facts: Facts | None = None) -> tuple[Submission, list[Fault]]:
    data = document.data
    faults: dict[Location, Fault] = {}
    for _ in range(_MOST_TRIES):
        try:
            rest = Document(document.file, data)
            return with_local_facts(read_submission(rest), facts or {}, rest), list(faults.values())
        except InputError as error:
            found = {it.at: it for problem in error.problems[::-1] for it in _faults(data, problem)}
            # A fault of no one field, such as "there are more problems", may go once the others have.
            placed = [fault for at, fault in reversed(found.items()) if at]
            if not placed:
                return Submission(), [*faults.values(), *found.values()]
            for fault in placed:
                faults.setdefault(fault.at, fault)
                data = _set_aside(data, fault) or {}
    return Submission(), [*faults.values(), Fault((), "Too much of this filing cannot be read to check any.")]


def _faults(data: Any, problem: Problem) -> list[Fault]:
    if not problem.field:
        name = Path(problem.file or "").name
        users = [at for at, typed in tables_in(data).items() if Path(typed).name == name]
        return [Fault(at, told(problem)) for at in users] or [Fault((), problem.explanation)]
    at = located(data, problem.field)
    # A curve with one point left out would be another curve, so a bad point sets all of it aside.
    table = next(
        (at[: end + 1] for end, step in enumerate(at) if step in SERIES and field_at(at[: end + 1])), ()
    )
    if not table:
        return [Fault(at, explained(replace(problem, found=None), at))]
    typed = value_at(data, table)
    if isinstance(typed, str) and not names_a_file(typed):
        try:
            table_points(typed, str(table[-1]))
        except InputError as error:
            return [Fault(table, _table_fault(typed, str(table[-1]), error.problems[0]))]
    point = at[len(table)] if at != table else None
    return [Fault(table, (f"Line {point + 1}: " if isinstance(point, int) else "") + problem.explanation)]


def _table_fault(typed: str, key: str, problem: Problem) -> str:
    if not any(map(str.isalpha, typed)):
        return (
            "These figures have no units. Above them, type a line that says what each column is, "
            f"such as {_HEADINGS[key]}"
        )
    return f"Line {problem.line}: " * bool(problem.line) + problem.explanation


def _set_aside(data: Any, fault: Fault) -> Any:
    """Leaves "not stated" in the value's place, and never "none"."""
    at, value = fault.at, value_at(data, fault.at)
    if value is None:
        return data
    if is_tally(at[:-1]):
        return with_value(data, at[:-1], None) if is_blank(value) else with_value(data, at, "")
    if isinstance(value, dict) and (field := field_at(at)) and field.form:
        # Values that cannot stand together, such as a diameter and a width, are those that the fault names.
        others = {key: it for key, it in value.items() if plain_key(key) not in fault.text}
        if others != value:
            return with_value(data, at, others)
    return with_value(data, at, {} if isinstance(at[-1], int) else None)
