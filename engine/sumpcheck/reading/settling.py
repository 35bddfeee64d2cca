"""What a person does with readings: confirming, rejecting and choosing them, and adding their own."""

from collections.abc import Iterable
from typing import Any

from sumpcheck.files.document import location_of, value_at
from sumpcheck.files.entries import is_blank
from sumpcheck.reading.rows import (
    Row,
    full_path,
    rows_of,
    says_the_same,
    status_of,
    with_reading,
    with_rows,
    with_tags_followed,
    without_reading,
)
from sumpcheck.submission.pdfs import CONFIRMED, OFFERED, PROPOSED, REJECTED


def confirmed(data: Any, which: Iterable[int] | None = None) -> Any:
    """These readings, or all that wait."""
    rows = rows_of(data, "readings")
    for row in rows if which is None else (rows[at] for at in which):
        if status_of(row) == PROPOSED:
            row["status"] = CONFIRMED
    return with_rows(data, "readings", rows)


def rejected(data: Any, which: Iterable[int]) -> Any:
    rows = rows_of(data, "readings")
    chosen = [rows[at] for at in which]
    for row in chosen:
        row["status"] = REJECTED
    for row in chosen:
        data = _filled(without_reading(data, row), _rivals(row, rows))
    return with_rows(data, "readings", rows)


def reopened(data: Any, which: Iterable[int]) -> Any:
    rows = rows_of(data, "readings")
    for row in (rows[at] for at in which if status_of(rows[at]) != OFFERED):
        row["status"] = PROPOSED
        data = _filled(data, _rivals(row, rows))
    return with_rows(data, "readings", rows)


def chosen(data: Any, at: int) -> Any:
    """Settles a conflict: this reading fills its field, and those that differ from it are rejected."""
    rows = rows_of(data, "readings")
    for row in _rivals(rows[at], rows):
        row["status"] = CONFIRMED if says_the_same(row, rows[at]) else REJECTED
    return with_tags_followed(with_rows(with_reading(data, rows[at]), "readings", rows))


def with_proposal(data: Any, row: Row) -> Any:
    """It fills its field if nothing else does, and is otherwise a side of a conflict."""
    rows = [*rows_of(data, "readings"), {**row, "status": PROPOSED}]
    return with_rows(_filled(data, _rivals(row, rows)), "readings", rows)


def with_pointed(data: Any, row: Row) -> Any:
    """A person has pointed at it, so it is confirmed and takes the field."""
    place = ("system", "path", "file", "page", "box")
    rows = [it for it in rows_of(data, "readings") if any(it.get(key) != row.get(key) for key in place)]
    return with_tags_followed(
        with_rows(with_reading(data, row), "readings", [*rows, {**row, "status": CONFIRMED}])
    )


def _rivals(row: Row, rows: list[Row]) -> list[Row]:
    """The standing readings of its field."""
    return [
        it
        for it in rows
        if status_of(it) in (PROPOSED, CONFIRMED) and "value" in it
        if (it.get("system"), it.get("path")) == (row.get("system"), row.get("path", ""))
    ]


def _filled(data: Any, rivals: list[Row]) -> Any:
    if not rivals or not all(says_the_same(rivals[0], it) for it in rivals):
        return data
    path = full_path(data, rivals[0].get("system"), rivals[0]["path"])
    return with_reading(data, rivals[0]) if path and is_blank(value_at(data, location_of(path))) else data
