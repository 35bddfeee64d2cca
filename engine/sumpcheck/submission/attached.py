"""Curves and hydrographs that a submission keeps in files beside it."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sumpcheck.errors import InputError, Problem, Unreadable, did_you_mean
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location, plain_key, rows_in, value_at
from sumpcheck.files.entries import Spoilt, is_blank

SERIES = ("curve", "hydrograph")

_TABLE_FILE = re.compile(r"[^\x00-\x1f]+\.(csv|tsv|txt|xlsx|xlsm|xls)", re.IGNORECASE)
_ACCEPTED = "a list of points, or the name of a CSV or xlsx file in the submission's folder"


class _Mention(NamedTuple):
    location: Location
    name: str
    series: str
    model: str


def attachments(document: Document) -> list[Path]:
    """The files that reading this submission reads too, whether or not they exist yet."""
    paths = []
    for mention in _mentions(document.data):
        try:
            paths.append(_beside(document, mention.name))
        except Unreadable:
            continue
    return list(dict.fromkeys(paths))


def with_attachments(document: Document) -> tuple[Document, list[Problem]]:
    """A copy with each file's points in place of its name, and the faults of the files that are left out."""
    mentions = list(_mentions(document.data))
    if not mentions:
        return document, []
    from sumpcheck.files.spreadsheet import read_grids
    from sumpcheck.submission.series import BY_FIELD, read_series

    grids = cache(read_grids)
    data, parts, problems = document.data, {}, []
    read: dict[tuple[Path, str, str], Document | None] = {}
    points = 0
    for location, name, series, model in mentions:
        part = None
        try:
            path = _existing(_beside(document, name))
            if (path, series, model) not in read:
                read[path, series, model] = None
                read[path, series, model] = read_series(grids(path), BY_FIELD[series], model)
            part = read[path, series, model]
        except Unreadable as fault:
            problems.append(document.problem(location, fault.cause, name, _ACCEPTED))
        except InputError as fault:
            problems += fault.problems
        data = _replaced(data, location, part.data if part else None)
        if part:
            parts[location] = part
            points += len(part.data)
        if 3 * points > limits.VALUES:
            cause = f"With the files that it names, the submission is over {limits.VALUES:,} values"
            raise InputError(document.problem(location, cause))
    return replace(document, data=data, parts=parts), list(dict.fromkeys(problems))


def _mentions(data: Any) -> Iterator[_Mention]:
    for at, system in _rows(data, "systems", limits.SYSTEMS):
        holders: list[tuple[Location, Any, str]] = [
            (("inflow",), value_at(system, ("inflow",)), "hydrograph")
        ]
        holders += [(where, pump, "curve") for where, pump in _rows(system, "pumps", limits.PUMPS)]
        for where, holder, key in holders:
            name, model = value_at(holder, (key,)), value_at(holder, ("model",))
            if isinstance(name, str) and not is_blank(name) and not isinstance(name, Spoilt):
                model = str(model) if isinstance(model, str | int) else ""
                yield _Mention((*at, *where, key), name.strip(), key, model)


def _rows(holder: Any, key: str, most: int) -> Iterator[tuple[Location, Any]]:
    for index, row in enumerate(rows_in(value_at(holder, (key,)))[:most]):
        yield (key, index), row


def _replaced(data: Any, location: Location, value: Any) -> Any:
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(step, int):
        rows = list(rows_in(data))
        rows[step] = _replaced(rows[step], rest, value)
        return rows
    return {
        key: _replaced(it, rest, value) if plain_key(str(key)) == step else it for key, it in data.items()
    }


def _beside(document: Document, name: str) -> Path:
    if not _TABLE_FILE.fullmatch(name):
        raise Unreadable("This is neither a list of points nor the name of a table's file")
    folder = Path(document.file).parent
    path = folder / name.replace("\\", "/")
    # A drive or a share is refused by its spelling, before anything is asked of it.
    if re.match(r"[/\\]|[A-Za-z]:", name) or not _real(path).is_relative_to(_real(folder)):
        raise Unreadable("This file is outside the submission's folder. Copy it into that folder")
    return path


def _real(path: Path) -> Path:
    try:
        return Path(os.path.realpath(path))
    except (OSError, ValueError):
        raise Unreadable("This is not a file's name") from None


def _existing(path: Path) -> Path:
    if os.path.lexists(path):
        return path
    try:
        names = [it.name for it in path.parent.iterdir() if _TABLE_FILE.fullmatch(it.name)]
    except OSError:
        names = []
    raise Unreadable(f"There is no such file beside the submission.{did_you_mean(path.name, names)}")
