"""Readings from PDFs beside what the filing states: which are unconfirmed, and which disagree."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from sumpcheck.addresses import same_address
from sumpcheck.errors import Unreadable
from sumpcheck.files.document import location_of
from sumpcheck.files.entries import Entry, Keyed, Several, Text, Value
from sumpcheck.files.spelling import squeezed
from sumpcheck.prose import counted, listed
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.filing_entries import Where
from sumpcheck.submission.labels import entry_at, shown
from sumpcheck.submission.level_entries import RelativeLevel
from sumpcheck.submission.model import Submission, System
from sumpcheck.submission.pdfs import PROPOSED, Reading
from sumpcheck.submission.sump import CurvePoint

_MOST_NAMED = 10
# Forgives a figure that was rounded in another unit.
_ROUNDING = 0.002


class Conflict(NamedTuple):
    """`typed` is what the filing states, where that is none of the readings."""

    system: str | None
    path: str
    label: str
    readings: list[Reading]
    typed: str | None

    def __str__(self) -> str:
        sides = [f"{_brief(it)} on {it.where}" for it in self.readings[:4]]
        sides += [f"{self.typed} in the filing"] if self.typed else []
        whose = f" of {self.system}" if self.system else ""
        return f"The {self.label}{whose} is {sides[0]}, but {listed(sides[1:])}."


def _brief(reading: Reading) -> str | None:
    return "one curve" if is_curve(reading.path or "") else reading.value


def is_curve(path: str) -> bool:
    return path.endswith(".curve")


@lru_cache(maxsize=4096)
def entry_of(path: str) -> Entry | None:
    """Of a path within a system, or else within the filing."""
    steps = [it for it in location_of(path) if isinstance(it, str)]
    fields, entry = fields_of(System if steps[:1] and steps[0] in fields_of(System) else Submission), None
    for step in steps:
        if isinstance(entry, Keyed):
            entry = entry.value
        elif step in fields:
            entry, fields = fields[step].entry, fields[step].children
        else:
            return None
    return entry


def curve_points(value: str) -> list[dict[str, str]]:
    """From “0 gpm at 36 ft; 85 gpm at 25.2 ft”."""
    return [dict(zip(("flow", "head"), it.strip().split(" at "), strict=False)) for it in value.split(";")]


@lru_cache(maxsize=16384)
def meaning(path: str, value: str | None) -> Any:
    """What the model makes of a value, or None if it cannot be read."""
    entry = entry_of(path)
    try:
        if is_curve(path):
            axes = fields_of(CurvePoint)
            points = curve_points(value or "")
            return tuple(tuple(axes[key].entry.validate(it.get(key)) for key in axes) for it in points)  # type: ignore[attr-defined]
        return entry.validate(value) if isinstance(entry, Value) else None
    except Unreadable:
        return None


def agree(path: str, one: Any, other: Any) -> bool:
    entry = entry_of(path)
    if isinstance(entry, Where):  # A thing may be shown in several places.
        return True
    if isinstance(entry, Several):
        return bool(set(one) <= set(other) or set(other) <= set(one))
    if isinstance(entry, Text):
        return same_address(one, other) if path.endswith("address") else squeezed(one) == squeezed(other)
    if isinstance(one, RelativeLevel) or isinstance(other, RelativeLevel):
        alike = type(one) is type(other) and one.reference == other.reference
        # Levels that are measured from different things are left to the rules on levels.
        return not alike or _is_close(one.offset, other.offset)
    if path.startswith("levels.") or path.endswith(("elevation", "high_point")):
        return bool(abs(one - other) < 0.003)
    return _is_close(one, other)


def _is_close(one: Any, other: Any) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_is_close, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_ROUNDING, abs_tol=1e-9)
    return bool(one == other)


def owners(names: Iterable[str | None], tags: Sequence[str]) -> dict[str, int]:
    """Which system each name in the readings is. A retyped tag is followed if it is the only one."""
    places = {squeezed(tag): at for at, tag in enumerate(tags)}
    own = {name: places.get(squeezed(name)) for name in names if name}
    lost, free = [name for name, at in own.items() if at is None], set(places.values()) - set(own.values())
    if len(lost) == len(free) == 1:
        own[lost[0]] = free.pop()
    return {name: at for name, at in own.items() if at is not None}


def system_of(submission: Submission, name: str | None) -> System | None:
    systems = submission.systems or ()
    own = next((it for it in systems if it.id == name), None)
    if own or not name:
        return own
    at = owners({it.system for it in submission.pdfs.readings}, [it.id for it in systems]).get(name)
    return None if at is None else systems[at]


def stated(submission: Submission, system: System | None, path: str) -> Any:
    value: Any = system or submission
    for step in location_of(path):
        if isinstance(step, int):
            value = value[step] if isinstance(value, tuple) and step < len(value) else None
        elif isinstance(value, dict):
            value = value.get(step)
        else:
            # A count of pumps that is left out reads as one, but nobody has said so.
            value = getattr(value, step) if step in getattr(value, "model_fields_set", ()) else None
    if is_curve(path) and value:
        return tuple((it.flow, it.head) for it in value)
    return None if path == "id" and re.fullmatch(r"System \d+", value or "") else value


def grouped(readings: Iterable[Reading]) -> dict[tuple[str | None, str], list[Reading]]:
    groups = defaultdict(list)
    for it in readings:
        if it.stands and it.path and meaning(it.path, it.value) is not None:
            groups[it.system, it.path].append(it)
    return groups


def conflicts(submission: Submission) -> list[Conflict]:
    found = []
    for (name, path), readings in grouped(submission.pdfs.readings).items():
        system = system_of(submission, name)
        values = [meaning(path, it.value) for it in readings]
        typed = stated(submission, system, path) if system or not name else None
        is_alone = typed is not None and not any(agree(path, typed, it) for it in values)
        if is_alone or not all(agree(path, values[0], it) for it in values[1:]):
            firsts = [
                it
                for at, it in enumerate(readings)
                if not any(agree(path, values[at], v) for v in values[:at])
            ]
            entry = entry_of(path)
            words = None if not (is_alone and entry) else "another" if is_curve(path) else shown(entry, typed)
            found.append(Conflict(name, path, label_of(submission, name, path), firsts, words))
    return found


def label_of(submission: Submission, name: str | None, path: str) -> str:
    system = system_of(submission, name) or (
        System() if path.split(".")[0].split("[")[0] in fields_of(System) else None
    )
    whole, _, key = path.rpartition(".")
    if isinstance(tally := entry_of(whole), Keyed):
        return f"{tally.label}: {key.replace('_', ' ')}"
    try:
        place = entry_at(path, submission, system)
    except (AttributeError, TypeError):
        return path
    own = entry_of(path)
    # Only the first pump is ever read, so its model would tell nothing.
    return own.label if own and (place.entry is not own or path.startswith("pumps[0]")) else place.label


def unconfirmed(submission: Submission) -> list[Reading]:
    return [it for it in submission.pdfs.readings if it.status == PROPOSED]


def unsettled(submission: Submission) -> str:
    """What keeps the readings from being relied on, in sentences. Empty if nothing does."""
    waiting, differing = len(unconfirmed(submission)), conflicts(submission)
    sentences = [
        f"{counted(waiting, 'reading')} {'has' if waiting == 1 else 'have'} not been confirmed."
    ] * bool(waiting)
    sentences += map(str, differing[:_MOST_NAMED])
    if len(differing) > _MOST_NAMED:
        sentences.append(f"There are {counted(len(differing) - _MOST_NAMED, 'more conflict')}.")
    return " ".join(sentences)
