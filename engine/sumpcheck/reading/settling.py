"""What a person does with readings: confirming, rejecting and choosing them, and adding their own."""

from collections.abc import Iterable
from typing import Any

from sumpcheck.reading.rows import (
    Row,
    filled_if_blank,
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
        data = _filled(without_reading(data, row), _of_its_field(row, rows))
    return with_rows(data, "readings", rows)


def reopened(data: Any, which: Iterable[int]) -> Any:
    rows = rows_of(data, "readings")
    for row in (rows[at] for at in which if status_of(rows[at]) != OFFERED):
        row["status"] = PROPOSED
        data = _filled(data, _of_its_field(row, rows))
    return with_rows(data, "readings", rows)


def chosen(data: Any, at: int) -> Any:
    """Settles a conflict: this reading fills its field, and those that differ from it are rejected."""
    rows = rows_of(data, "readings")
    for row in _of_its_field(rows[at], rows):
        row["status"] = CONFIRMED if says_the_same(row, rows[at]) else REJECTED
    return with_tags_followed(with_rows(with_reading(data, rows[at]), "readings", rows))


def with_proposal(data: Any, row: Row) -> Any:
    """It fills its field if nothing else does, and is otherwise a side of a conflict."""
    rows = [*rows_of(data, "readings"), {**row, "status": PROPOSED}]
    return with_rows(_filled(data, _of_its_field(row, rows)), "readings", rows)


def with_pointed(data: Any, row: Row) -> Any:
    """A person has pointed at it, so it is confirmed and takes the field."""
    place = ("system", "path", "file", "page", "box")
    rows = [it for it in rows_of(data, "readings") if any(it.get(key) != row.get(key) for key in place)]
    return with_tags_followed(
        with_rows(with_reading(data, row), "readings", [*rows, {**row, "status": CONFIRMED}])
    )


def _of_its_field(row: Row, rows: list[Row]) -> list[Row]:
    """The standing readings of its field."""
    return [
        it
        for it in rows
        if status_of(it) in (PROPOSED, CONFIRMED) and "value" in it
        if (it.get("system"), it.get("path")) == (row.get("system"), row.get("path", ""))
    ]


def _filled(data: Any, standing: list[Row]) -> Any:
    is_agreed = standing and all(says_the_same(standing[0], it) for it in standing)
    return filled_if_blank(data, standing[0]) if is_agreed else data
