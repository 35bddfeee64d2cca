"""Which inputs changed between two rounds."""

import re
from collections import defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher

from sumpcheck.result import Input, InputChange, Result

_IN_A_ROW = re.compile(r"([^\[]+)\[(\d+)\](.*)")
# By system and list, then by row: the path and digest of each of the row's facts.
_Lists = dict[tuple[str | None, str], dict[int, tuple[str, ...]]]


def input_changes(earlier: Result, now: Result) -> list[InputChange]:
    old = _renumbered(earlier.inputs, now.inputs)
    new = {(it.system, it.path): it for it in now.inputs}
    changes = []
    for (system, path), it in (old | new).items():
        before, after = old.get((system, path)), new.get((system, path))
        if not (before and after and before.digest == after.digest):
            shown = {"old": before.shown if before else None, "new": after.shown if after else None}
            changes.append(InputChange(system=system, path=path, label=it.label, **shown))
    order = {tag: at for at, tag in enumerate(dict.fromkeys([None, *(key[0] for key in new | old)]))}
    return sorted(changes, key=lambda change: order[change.system])


def _renumbered(earlier: list[Input], now: list[Input]) -> dict[tuple[str | None, str], Input]:
    """A row struck from a list is moved to its end, so that the rows after it do not seem to have changed."""
    lists, places = _lists(now), {}
    for key, rows in _lists(earlier).items():
        if 0 < len(kept := lists.get(key, {})) < len(rows):
            struck = _struck(list(rows.values()), list(kept.values()))
            numbers = list(rows)
            order = sorted(range(len(numbers)), key=struck.__contains__)
            places[key] = {numbers[at]: number for at, number in zip(order, numbers, strict=True)}

    def path_now(it: Input) -> str:
        row = _IN_A_ROW.fullmatch(it.path)
        moved = row and places.get((it.system, row[1]))
        return f"{row[1]}[{moved[int(row[2])]}]{row[3]}" if row and moved else it.path

    return {(it.system, path_now(it)): it for it in earlier}


def _struck(rows: list[tuple[str, ...]], kept: list[tuple[str, ...]]) -> set[int]:
    """Where a row was struck and its neighbour changed, the one that is least like any that remain."""
    struck: set[int] = set()
    for _, start, end, first, last in SequenceMatcher(None, rows, kept, False).get_opcodes():
        remaining = {fact for row in kept[first:last] for fact in row}
        likeness = {at: len(remaining.intersection(rows[at])) for at in range(start, end)}
        struck.update(sorted(likeness, key=likeness.__getitem__, reverse=True)[last - first :])
    return struck


def _lists(inputs: Iterable[Input]) -> _Lists:
    lists: _Lists = defaultdict(dict)
    for it in inputs:
        if row := _IN_A_ROW.fullmatch(it.path):
            rows, number = lists[it.system, row[1]], int(row[2])
            rows[number] = (*rows.get(number, ()), f"{row[3]}={it.digest}")
    return lists
