"""Readings as rows of a filing's typed data, and the fields that they fill."""

from collections.abc import Sequence
from typing import Any

from sumpcheck.files.document import location_of, rows_in, value_at
from sumpcheck.files.editing import with_changes
from sumpcheck.files.entries import is_blank, printable
from sumpcheck.files.spelling import squeezed
from sumpcheck.files.text import plain_text
from sumpcheck.reading.geometry import Point
from sumpcheck.reading.records import Fact
from sumpcheck.submission.pdfs import PROPOSED
from sumpcheck.submission.readings import agree, curve_points, is_curve, meaning, owners

Row = dict[str, str]


def rows_of(data: Any, key: str) -> list[Row]:
    rows = (it if isinstance(it, dict) else {} for it in rows_in(value_at(data, ("pdfs", key))))
    return [{name: it for name, it in row.items() if isinstance(it, str)} for row in rows]


def with_rows(data: Any, key: str, rows: list[Row]) -> Any:
    return with_changes(data, {f"pdfs.{key}": rows or None})


def row_of(fact: Fact, status: str, trace: Sequence[Point] = ()) -> Row:
    row = {
        **{"system": fact.system, "path": fact.path, "value": fact.value, "text": fact.text},
        **{"file": fact.file, "page": str(fact.page), "box": " ".join(f"{it:.1f}" for it in fact.box)},
        **{"status": status, "trace": " ".join(f"{x:.1f} {y:.1f}" for x, y in trace)},
    }
    return {key: printable(plain_text(it)) for key, it in row.items() if it}


def system_ids(data: Any) -> list[str]:
    ids = (value_at(it, ("id",)) for it in rows_in(value_at(data, ("systems",))))
    return [f"System {at}" if is_blank(it) else str(it) for at, it in enumerate(ids, start=1)]


def full_path(data: Any, system: str | None, path: str) -> str | None:
    """From the top of the filing. None if the filing has no such system."""
    ids = list(map(squeezed, system_ids(data)))
    if not system:
        return path
    return f"systems[{ids.index(squeezed(system))}].{path}" if squeezed(system) in ids else None


def with_reading(data: Any, row: Row) -> Any:
    """With the reading's value in its field."""
    path = full_path(data, row.get("system"), row["path"])
    value = curve_points(row["value"]) if is_curve(row["path"]) else row["value"]
    return with_changes(data, {path: value}) if path else data


def filled_if_blank(data: Any, row: Row) -> Any:
    """With the reading's value in its field, unless that has one."""
    path = full_path(data, row.get("system"), row["path"])
    return with_reading(data, row) if path and is_blank(value_at(data, location_of(path))) else data


def holds(data: Any, row: Row) -> bool:
    """Whether the reading's field has just what was read."""
    path = full_path(data, row.get("system"), row.get("path", ""))
    typed = value_at(data, location_of(path)) if path else None
    return bool(typed == (curve_points(row.get("value", "")) if is_curve(path or "") else row.get("value")))


def without_reading(data: Any, row: Row) -> Any:
    """A system keeps its tag, by which its other readings find it."""
    path = full_path(data, row.get("system"), row.get("path", ""))
    return with_changes(data, {path: None}) if path and row["path"] != "id" and holds(data, row) else data


def says_the_same(one: Row, other: Row) -> bool:
    path = one.get("path", "")
    values = [meaning(path, it.get("value")) for it in (one, other)]
    if one.get("value") == other.get("value"):
        return True
    return None not in values and type(values[0]) is type(values[1]) and agree(path, *values)


def status_of(row: Row) -> str:
    return row.get("status", "").casefold() or PROPOSED


def with_tags_followed(data: Any) -> Any:
    """With each reading under its system's tag as it now is."""
    rows, ids = rows_of(data, "readings"), system_ids(data)
    tags = {name: ids[at] for name, at in owners({it.get("system") for it in rows}, ids).items()}
    moved = [{**it, "system": tags[it["system"]]} if it.get("system") in tags else it for it in rows]
    return data if moved == rows else with_rows(data, "readings", moved)
