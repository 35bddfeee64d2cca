"""The names that rules can read, made from the model and the declared values, and their values for one
filing.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from sumpcheck.calculation import Calculation
from sumpcheck.calculation.tracing import Tracer, filed
from sumpcheck.files import entries
from sumpcheck.rulebook import reading_names, whole_system
from sumpcheck.rulebook.calculated_names import pump_value_names, system_value_names
from sumpcheck.rulebook.language import Base, Type
from sumpcheck.rulebook.scope import Name, Scope, type_of
from sumpcheck.submission.fields import Field, fields_of, value_of
from sumpcheck.submission.filing_entries import Composite
from sumpcheck.submission.labels import row_titles
from sumpcheck.submission.local import Local
from sumpcheck.submission.model import Submission, System
from sumpcheck.submission.references import Reference
from sumpcheck.unknown import Unknown, lacking


def _without_vent(value: Any) -> Callable[[Scope], Any]:
    return lambda scope: value if scope.form.sump.vent.provided is False else None


def _vent_is_described(scope: Scope) -> bool | None:
    vent = scope.form.sump.vent
    return True if vent.size or vent.length or vent.through_roof else None


_ZERO_WITHOUT_VENT = ("sump.vent.size", "sump.vent.length")
# What a field that is left out reads as, where the rest of the filing settles it.
_IMPLIED: dict[str, Callable[[Scope], Any]] = {
    "sump.vent.provided": _vent_is_described,
    **dict.fromkeys(_ZERO_WITHOUT_VENT, _without_vent(0.0)),
    "sump.vent.through_roof": _without_vent(False),
    "sump.airtight_cover": lambda scope: scope.form.sump.cover and scope.form.sump.cover == "airtight",
    "sump.cover": lambda scope: "airtight" if scope.form.sump.airtight_cover else None,
    "macerating": lambda pump: False,
    "pneumatic": lambda pump: False,
}


def filing_scope(submission: Submission) -> Scope:
    tracer = Tracer()
    return Scope(filing_names(_local_of(submission)), submission, tracer.view(submission), tracer)


def system_scope(calculation: Calculation) -> Scope:
    case = calculation.case
    return Scope(
        system_names(_local_of(calculation.submission)),
        calculation.submission,
        case.system,
        case.tracer,
        calculation,
    )


def _local_of(submission: Submission) -> type[Local]:
    return type(submission.local) if submission.local else Local


@lru_cache(maxsize=32)
def filing_names(local: type[Local] = Local) -> dict[str, Name]:
    """`local` has the facts that the packs declare."""
    fields = fields_of(Submission)
    systems = _rows(fields["systems"], "systems", "", _of_system(local, "systems[]."))
    own = {key: fields[key] for key in ("project", "plans")}
    return {
        **dict(_declared(own)),
        "systems": systems,
        **reading_names.NAMES,
        **dict(_declared(fields_of(local), "local.")),
    }


@lru_cache(maxsize=32)
def system_names(local: type[Local] = Local) -> dict[str, Name]:
    if local is not Local:
        return system_names(Local) | _of_system(local, "")
    names = dict(_declared(fields_of(System)))
    for path, name in filing_names(Local).items():
        if path != "systems":
            names[path] = replace(name, fetch=partial(_from_filing, path))
    return names | system_value_names()


def _of_system(local: type[Local], within: str) -> dict[str, Name]:
    own = _declared(fields_of(local), "local.", within)
    return {path: replace(it, fetch=partial(_local_value, path)) for path, it in own}


def every_name(names: Mapping[str, Any] | None = None) -> Iterator[Name]:
    for name in (system_names(Local) if names is None else names).values():
        yield name
        if name.type.item:
            yield from every_name(name.type.item.terms)


def _from_filing(path: str, scope: Scope) -> Any:
    if "filing" not in scope:
        submission, tracer = scope.submission, scope.tracer
        scope["filing"] = Scope(
            filing_names(_local_of(submission)), submission, tracer.view(submission), tracer
        )
    return scope["filing"].read(path)


def _local_value(path: str, scope: Scope) -> Any:
    """What is given for the whole filing holds for each system that does not give its own."""
    steps = path.split(".")
    is_own = value_of(filed(scope.form), steps) is not None or value_of(scope.submission, steps) is None
    return _value(path, steps, scope) if is_own else _from_filing(path, scope)


def _declared(fields: Mapping[str, Field], section: str = "", within: str = "") -> Iterator[tuple[str, Name]]:
    """`section` leads from the scope to these fields, and `within` from the top to the scope."""
    for key, field in fields.items():
        path, entry = section + key, field.entry
        if isinstance(entry, entries.Section):
            yield from _declared(field.children, f"{path}.", within)
        elif isinstance(entry, entries.Rows):
            yield path, _as_built(_rows(field, path, within, {}))
        else:
            yield (
                path,
                _as_built(Name(within + path, type_of(entry), entry, partial(_value, path, path.split(".")))),
            )
            for part, part_entry, fetch in _parts(path, entry):
                yield (
                    f"{path}.{part}",
                    Name(f"{within}{path}.{part}", type_of(part_entry), part_entry, fetch),
                )


def _as_built(name: Name) -> Name:
    if name.path.removeprefix("systems[].") in _ZERO_WITHOUT_VENT:
        return replace(name, type=replace(name.type, zero_is_none=True))
    if fetch := whole_system.FETCHES.get(name.path):
        return replace(name, fetch=fetch, by_run=name.path in whole_system.BY_RUN)
    return name


def _value(path: str, steps: list[str], scope: Scope) -> Any:
    value = value_of(scope.form, steps)
    if value is None:
        implied = _IMPLIED[path](scope) if path in _IMPLIED else None
        return lacking(scope.prefix + path) if implied is None else implied
    if isinstance(value, Reference) and value.exists is None:
        return lacking(scope.prefix + path, f"“{value}” does not say where, or under what number.")
    if isinstance(value, dict):
        return {key: lacking(scope.prefix + path) if it is None else float(it) for key, it in value.items()}
    return value


def _parts(path: str, entry: entries.Entry) -> Iterator[tuple[str, entries.Value, Callable[[Scope], Any]]]:
    """The short side of a sheet size, or one line of a tally."""
    if isinstance(entry, Composite):
        for key, part in entry.parts.items():
            yield key, part, partial(_part, path, key, part.label)
    elif isinstance(entry, entries.Keyed) and isinstance(entry.key, entries.Choice):
        for key, words in entry.key.choices.items():
            yield key, entries.Count(f"{entry.label}: {words}"), partial(_tallied, path, key)


def _part(path: str, key: str, label: str, scope: Scope) -> Any:
    if isinstance(whole := scope.read(path), Unknown):
        return whole
    part = getattr(whole, key)
    return lacking(scope.prefix + path, f"The filing leaves out the {label}.") if part is None else part


def _tallied(path: str, key: str, scope: Scope) -> Any:
    return tally if isinstance(tally := scope.read(path), Unknown) else tally.get(key, 0.0)


def _rows(field: Field, path: str, within: str, more: dict[str, Name]) -> Name:
    entry, inside = field.entry, f"{within}{path}[]."
    assert isinstance(entry, entries.Rows)
    names = dict(_declared(field.children, within=inside)) | more
    place = entries.Count("place in the list")
    names["position"] = Name(f"{inside}position", type_of(place), place, lambda row: row.index + 1)
    if inside == "pumps[].":
        names |= pump_value_names()
    elif inside == "discharge.valves[].":
        names |= whole_system.VALVE_NAMES
    steps = path.split(".")

    def fetch(scope: Scope) -> Any:
        if (rows := value_of(scope.form, steps)) is None:
            return [] if entry.absent else lacking(scope.prefix + path)
        titles = row_titles(entry.each, [filed(it) for it in rows])
        return [
            scope.row(names, f"{path}[{at}].", rows[at], at, title, entry.each)
            for at, title in enumerate(titles)
        ]

    return Name(within + path, Type(Base.LIST, item=Type(Base.ROW, terms=names)), entry, fetch)
