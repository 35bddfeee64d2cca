"""The calculated values, as names that rules can read."""

from functools import partial
from typing import Any

from sumpcheck.calculation.catalogue import PUMP_VALUES, VALUES, Listing
from sumpcheck.files import entries
from sumpcheck.rulebook.language import Base, Type
from sumpcheck.rulebook.scope import Name, Scope, type_of
from sumpcheck.unknown import Unknown


def system_value_names() -> dict[str, Name]:
    return {key: _calculated(key, entry) for key, entry in VALUES.items()}


def pump_value_names() -> dict[str, Name]:
    return {
        key: Name(f"pumps[].{key}", type_of(it), it, partial(_pump_value, key), True)
        for key, it in PUMP_VALUES.items()
    }


def _pump_value(key: str, row: Scope) -> Any:
    assert row.calculation
    return row.calculation.pump_value(row.index, key)


def _system_value(key: str, scope: Scope) -> Any:
    assert scope.calculation
    return scope.calculation.value(key)


def _cell(column: str, row: Scope) -> Any:
    return row.form[column]


def _calculated(key: str, entry: entries.Entry) -> Name:
    if not isinstance(entry, Listing):
        return Name(key, type_of(entry), entry, partial(_system_value, key), True)
    names = {
        column: Name(f"{key}[].{column}", type_of(it), it, partial(_cell, column), True)
        for column, it in entry.columns.items()
    }

    def fetch(scope: Scope) -> Any:
        if isinstance(rows := _system_value(key, scope), Unknown):
            return rows
        titles = (row.get("name") or f"{entry.each} {at + 1}" for at, row in enumerate(rows))
        return [scope.row(names, key, rows[at], at, title, entry.each) for at, title in enumerate(titles)]

    return Name(key, Type(Base.LIST, item=Type(Base.ROW, terms=names)), entry, fetch, True)
