"""A file's content as mappings, lists and text, with the place of each value."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from sumpcheck.errors import Problem

Location = tuple[str | int, ...]


@lru_cache(maxsize=4096)
def plain_key(key: str) -> str:
    """`High Water` and `high-water` as `high_water`."""
    return re.sub(r"[\s_\-‐‑–]+", "_", key.strip().lower())


def path_of(location: Location) -> str:
    """As in `systems[0].pumps[1].power`."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in location).lstrip(".")


def location_of(path: str) -> Location:
    return tuple(int(index) if index else key for index, key in re.findall(r"\[(\d+)\]|([^.\[\]]+)", path))


def paths_within(path: str) -> list[str]:
    """`pumps`, `pumps[0]` and `pumps[0].curve` for the last of these."""
    return [path[: step.start()] for step in re.finditer(r"[.\[]|$", path)]


def typed_key(group: dict[str, Any], key: str) -> str:
    """The key as the group spells it, or as it is given where the group lacks it."""
    if key in group:
        return key
    return next((it for it in group if plain_key(str(it)) == plain_key(key)), key)


def keys_in(typed: Any) -> set[str]:
    return set(map(plain_key, typed)) if isinstance(typed, dict) else set()


def rows_in(typed: Any) -> list[Any]:
    """A list of one may be typed without its dash."""
    return typed if isinstance(typed, list) else [typed] if isinstance(typed, dict) else []


def value_at(data: Any, location: Location) -> Any:
    for step in location:
        if isinstance(step, int):
            data = next(iter(rows_in(data)[step : step + 1]), None)
        elif not isinstance(data, dict):
            return None
        else:
            data = data.get(typed_key(data, step))
    return data


@dataclass
class Document:
    """`places` gives a line number, or a workbook's sheet and cell, for each location spelt in plain keys.

    `parts` holds what was read from other files, by the location that it fills. `remarks` are doubts
    about such a part which do not stop a check.
    """

    file: str
    data: Any
    places: dict[Location, int | str] = field(default_factory=dict)
    parts: dict[Location, "Document"] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    def problem(
        self, location: Location, cause: str, found: str | None = None, accepted: str | None = None
    ) -> Problem:
        """A problem at `location`, placed at the nearest enclosing value that the file has."""
        key = tuple(plain_key(step) if isinstance(step, str) else step for step in location)
        start = next((start for start in self.parts if key[: len(start)] == start), ())
        source = self.parts.get(start, self)
        place = source._place(key[len(start) :])
        return Problem(
            cause,
            file=source.file,
            line=place if isinstance(place, int) else None,
            cell=place if isinstance(place, str) else None,
            field=path_of(location) or None,
            found=found,
            accepted=accepted,
        )

    def _place(self, location: Location) -> int | str | None:
        known: Location = ()
        for step in location:
            if (*known, step) in self.places:
                known = (*known, step)
            elif step != 0:  # A list of one may be typed without its dash.
                break
        return self.places.get(location, self.places.get(known))
