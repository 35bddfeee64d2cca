"""Words for a field's path, fit for a letter."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from sumpcheck.files.document import location_of
from sumpcheck.files.entries import Entry, Keyed, Rows, Value, YesNo
from sumpcheck.prose import counted
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.model import Submission, System

_NEEDS_NO_ARTICLE = ("a ", "an ", "each ", "water ", "backup ")
_WHAT_A_LIST_NEEDS = {
    "systems": "with the load, sump, pumps and piping of each",
    "pumps": "with the number, make, model, motor power and curve of each",
    "plans.sheets": "with the number, address, license number and signature on each",
    "inflow.fixtures": "with the number of each kind",
    "inflow.areas": "with the size of each",
    "fittings": "with the number of each kind",
    "valves": "with the type, size and place of each, in the order that water meets them",
}


def row_titles(each: str, rows: Sequence[Any]) -> list[str]:
    """The entries of a list as a person would point to them: sheet P-2, check valve, pump 2."""
    names = [_own_name(each, row) for row in rows]
    if len(names) == 1:
        return [names[0] or each]
    uses = Counter(names)
    return [name if name and uses[name] == 1 else f"{each} {at + 1}" for at, name in enumerate(names)]


def _own_name(each: str, row: Any) -> str | None:
    given = vars(row)
    if kind := given.get("type"):
        return shown(fields_of(row.__class__)["type"].entry, kind)
    tag = given.get("id") or given.get("number") or given.get("name") or given.get("model")
    return f"{each} {tag}" if tag else None


class Place(NamedTuple):
    """`titles` name the list entries on the way to a field; `services` are the only ones that it concerns."""

    entry: Entry
    titles: list[str]
    services: tuple[str, ...]
    is_given: bool = False

    @property
    def label(self) -> str:
        return with_titles(self.entry.label, self.titles)


def entry_at(path: str, submission: Submission, system: System | None) -> Place:
    """The field at a path of the system, or else of the filing."""
    steps = location_of(path)
    value: Any = system if system and steps[0] in fields_of(System) else submission
    fields, entry, titles = fields_of(value.__class__), Entry(), []
    services: tuple[str, ...] = ()
    for step in steps:
        if isinstance(step, int):
            if not isinstance(entry, Rows) or step >= len(value or ()):
                break
            if (title := row_titles(entry.each, value)[step]) != entry.each:
                titles.append(title)
            value = value[step]
        elif step in fields:
            entry, value, fields = fields[step].entry, getattr(value, step, None), fields[step].children
            services = entry.services or services
            if step == "local" and value:
                fields = fields_of(value.__class__)
    return Place(entry, titles, services, steps[-1] in SERIES and bool(value))


def shown(entry: Entry, value: Any) -> str:
    """A stated value as a letter prints it. A long list is only counted."""
    if isinstance(entry, Keyed):
        figures = ((key, "not stated" if it is None else entry.value.show(it)) for key, it in value.items())
        return "; ".join(f"{entry.key.show(key)}: {figure}" for key, figure in figures) or "none"
    if isinstance(entry, Value):
        return entry.show(value)
    return counted(len(value), getattr(entry, "each", "entry")) if value else "none"


def with_titles(label: str, titles: list[str]) -> str:
    return f"{label} ({', '.join(titles)})" if titles else label


def request_label(path: str, place: Place) -> str:
    """What to ask for, as a noun phrase."""
    return with_titles("rest of the " * place.is_given + _noun_phrase(path, place.entry), place.titles)


def is_question(label: str) -> bool:
    """A request for "whether the cover is airtight" takes no article, and is stated rather than provided."""
    return label.startswith(("whether ", "what "))


def _noun_phrase(path: str, entry: Entry) -> str:
    if isinstance(entry, YesNo):
        return f"whether {'' if entry.label.startswith(_NEEDS_NO_ARTICLE) else 'the '}{entry.label}"
    if needs := _WHAT_A_LIST_NEEDS.get(path) or _WHAT_A_LIST_NEEDS.get(path.rpartition(".")[2]):
        return f"list of {entry.label.removeprefix('list of ')}, {needs}"
    return f"sheet or page that shows the {entry.label}" if path.startswith("shown.") else entry.label
