"""The calculated values, as names that rules can read."""

from functools import partial
from typing import Any

from sumpcheck.calculation.declaration import Declared, Listing
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM
from sumpcheck.rulebook.language import Base, Type
from sumpcheck.rulebook.scope import Name, Scope, type_of
from sumpcheck.unknown import Unknown


def system_value_names() -> dict[str, Name]:
    return {key: _calculated(key, it) for key, it in OF_SYSTEM.items()}


def pump_value_names() -> dict[str, Name]:
    return {key: _calculated(f"pumps[].{key}", it) for key, it in OF_PUMP.items()}


def _worked(declared: Declared, scope: Scope) -> Any:
    arguments = [scope.index] if declared.of_pump else []
    if declared.by_run and scope.run is not None:
        arguments.append(scope.run)
    return declared.formula(scope.case, *arguments)


def _cell(column: str, row: Scope) -> Any:
    return row.form[column]


def _calculated(path: str, declared: Declared) -> Name:
    entry = declared.entry
    if not isinstance(entry, Listing):
        return Name(path, type_of(entry), entry, partial(_worked, declared), True, declared.by_run)
    names = {
        column: Name(f"{path}[].{column}", type_of(it), it, partial(_cell, column), True)
        for column, it in entry.columns.items()
    }

    def fetch(scope: Scope) -> Any:
        if isinstance(rows := _worked(declared, scope), Unknown):
            return rows
        titles = (row.get("name") or f"{entry.each} {at + 1}" for at, row in enumerate(rows))
        return [
            scope.row(names, f"{path}[{at}].", rows[at], at, title, entry.each)
            for at, title in enumerate(titles)
        ]

    return Name(path, Type(Base.LIST, item=Type(Base.ROW, terms=names)), entry, fetch, True)
