"""What a person has done in the form since it was opened, as steps over the file's own data.

Nothing else is touched, so a field that the form hides, or does not know, is never lost.
"""

import re
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel, NonNegativeInt

from sumpcheck.errors import InputError
from sumpcheck.files.document import Location, rows_in, typed_key, value_at
from sumpcheck.files.entries import is_blank, printable
from sumpcheck.files.text import plain_text
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.series import BY_FIELD, parse_series
from sumpcheck.web.places import field_at, is_tally
from sumpcheck.web.refusals import Refused

_BETWEEN = " | "
_NO_ENTRY = "This change is to an entry that the filing does not have. Reload the page."


class Edit(BaseModel):
    """Setting a blank takes the value away. `add` puts one more entry at the end of a list.

    `raise` makes an entry change places with the one before it.
    """

    do: Literal["set", "add", "remove", "raise"]
    at: tuple[NonNegativeInt | str, ...]
    to: str | list[str] = ""


def edited(data: Any, edits: list[Edit]) -> Any:
    filed = data
    for edit in edits:
        if not edit.at:
            raise Refused("This change names no field.")
        if edit.do == "raise":
            data = _raised(data, edit.at)
        elif edit.do == "add":
            data = with_row(data, edit.at, {})
        elif edit.do == "remove":
            data = with_value(data, edit.at, None)
        else:
            section, typed = field_at(edit.at[:-1]), value_at(data, edit.at[:-1])
            if section and (answers := section.spelt_out(typed)) is not typed:
                data = with_value(data, edit.at[:-1], answers)
            value = _typed(edit.at, edit.to, value_at(data, edit.at))
            # The key stays, for the comment beside it. In a tally, a key says that there is such a thing.
            if value is None and value_at(filed, edit.at) is not None and not is_tally(edit.at[:-1]):
                value = ""
            data = with_value(data, edit.at, value)
    return data


def _raised(data: Any, at: Location) -> Any:
    rows, index = list(rows_in(value_at(data, at[:-1]))), at[-1]
    if not (isinstance(index, int) and 0 < index < len(rows)):
        raise Refused(_NO_ENTRY)
    rows.insert(index - 1, rows.pop(index))
    return with_value(data, at[:-1], rows)


def with_value(data: Any, location: Location, value: Any) -> Any:
    """A copy with one value set, or taken away by None.

    A list or tally that this empties goes too, since an empty one says "there are none".
    """
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(step, int):
        rows = list(rows_in(data))
        if step >= len(rows):
            raise Refused(_NO_ENTRY)
        row = with_value(rows[step], rest, value)
        rows[step : step + 1] = [] if row is None and not rest else [row or {}]
        return rows[0] if isinstance(data, dict) and len(rows) == 1 else rows or None
    group = dict(data) if isinstance(data, dict) else {}
    key = typed_key(group, step)
    if value is None and key not in group:
        return data
    group[key] = with_value(group.get(key), rest, value)
    return {name: it for name, it in group.items() if it is not None} or None


def with_row(data: Any, location: Location, row: Any) -> Any:
    """A copy with one more entry at the end of a list."""
    return with_value(data, location, [*rows_in(value_at(data, location)), row])


def _typed(at: Location, typed: str | list[str], before: Any) -> Any:
    if isinstance(typed, list):
        return typed[0] if len(typed) == 1 and not isinstance(before, list) else typed or None
    # Pasted text may hold what a file cannot, or what reading one would tidy.
    typed = printable(plain_text(typed))
    if not typed.strip():
        return None
    if at[-1] in SERIES and not is_blank(typed) and not names_a_file(typed):
        try:
            return table_points(typed, str(at[-1]))
        except InputError:
            pass  # It is kept as it was typed, and marked.
    return typed.strip()


def names_a_file(typed: str) -> bool:
    return bool(re.fullmatch(r".+\.[A-Za-z]{3,4}", typed.strip()))


@lru_cache(maxsize=64)
def table_points(typed: str, key: str) -> list[dict[str, str]]:
    # The Tab key leaves the box, so a line that is typed among pasted ones has bars.
    if "\t" in typed:
        typed = re.sub(r" *\| *", "\t", typed)
    return parse_series(typed, BY_FIELD[key])


def table_text(typed: Any, key: str) -> str:
    """A curve or hydrograph as its box shows it, which `table_points` reads back."""
    if isinstance(typed, str):
        return typed
    return "\n".join(
        _BETWEEN.join(str(value_at(point, (axis.key,)) or "") for axis in BY_FIELD[key].axes)
        for point in rows_in(typed)
    )
