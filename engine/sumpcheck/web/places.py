"""Places in a filing's data as it was typed: finding and naming them."""

import re
from pathlib import Path
from typing import Any

from sumpcheck.checking.job_files import has_filing_name
from sumpcheck.errors import Problem, Unreadable
from sumpcheck.files.document import Location, location_of, plain_key, rows_in, value_at
from sumpcheck.files.entries import Choice, Keyed, Rows, Several, Text, Value
from sumpcheck.prose import capitalized
from sumpcheck.submission.fields import Field, fields_of
from sumpcheck.submission.model import Submission


def tables_in(data: Any) -> dict[Location, str]:
    """The curves and hydrographs that are text: the name of a file, or a table that could not be read."""
    places: list[Location] = []
    for index, system in enumerate(rows_in(value_at(data, ("systems",)))):
        places.append(("systems", index, "inflow", "hydrograph"))
        pumps = rows_in(value_at(system, ("pumps",)))
        places += [("systems", index, "pumps", number, "curve") for number in range(len(pumps))]
    return {at: typed.strip() for at in places if isinstance(typed := value_at(data, at), str)}


def field_at(location: Location) -> Field | None:
    """The field that a place is, or is an entry of."""
    fields, field = fields_of(Submission), None
    for step in location:
        if isinstance(step, str):
            if field and field.key == "local":
                return Field(plain_key(step), Text(plain_key(step).replace("_", " ")), None, None)
            if plain_key(step) not in fields:
                return None
            field = fields[plain_key(step)]
            fields = field.children
    return field


def is_tally(location: Location) -> bool:
    field = field_at(location)
    return field is not None and isinstance(field.entry, Keyed)


def located(data: Any, path: str) -> Location:
    """As much of a problem's path as the data has. A typed key may itself hold a dot, as 2.5 yr does."""
    location: Location = ()
    while path := path.removeprefix("."):
        value = value_at(data, location)
        if index := re.match(r"\[(\d+)\]", path):
            if int(index[1]) >= len(rows_in(value)):
                break
            location, path = (*location, int(index[1])), path[index.end() :]
            continue
        keys = [it for key in (value if isinstance(value, dict) else ()) for it in (key, plain_key(key))]
        fitting = [key for key in keys if path == key or path.startswith((f"{key}.", f"{key}["))]
        if not (key := max(fitting, key=len, default="")):
            break
        location, path = (*location, key), path[len(key) :]
    return location


def place_in_words(location: Location) -> str:
    """As in "System 1, pump 2, motor power"."""
    words, last = [], ""
    for end, step in enumerate(location, start=1):
        field = field_at(location[:end])
        if field is None:
            tally = field_at(location[: end - 1])
            if tally and isinstance(tally.entry, Keyed):
                last += f", {key_in_words(tally.entry.key, str(step))}"
            break
        if isinstance(step, int) and isinstance(field.entry, Rows):
            words.append(f"{field.entry.each} {step + 1}")
            last = ""
        else:
            last = field.entry.label
    return capitalized(", ".join(filter(None, [*words, last])))


def key_in_words(entry: Value, key: str) -> str:
    try:
        return entry.show(entry.read(key))
    except Unreadable:
        return f"“{key}”"


def explained(problem: Problem, location: Location) -> str:
    """What is wrong, without the spellings that only a file needs."""
    if location == ("rules",):
        if problem.found:
            return f"There is no rule pack “{problem.found}”."
        return "Choose the rules to check this filing against."
    field = field_at(location)
    entry = field and (field.entry.each if isinstance(field.entry, Several) else field.entry)
    is_of_shape = "belongs here" in problem.cause or "not known here" in problem.cause
    if isinstance(entry, Choice) or (location and (field is None or (field.form and is_of_shape))):
        cause = re.sub(r" Did you mean “\w*[_-].*", "", problem.cause)
        return Problem(cause, found=problem.found).explanation
    return problem.explanation


def stray_in_words(data: Any, location: Location) -> str:
    """Something that the form has no box for: a key that is not known, or text in place of a group."""
    typed, place = value_at(data, location), place_in_words(location)
    words = str(typed) if field_at(location) else str(location[-1])
    return f"“{words[:80]}” under {place}" if place else f"“{words[:80]}”"


def told(problem: Problem, own: Path | None = None, has_form: bool = False) -> str:
    """A problem with its place in words. The file is named unless it is the `own` file of the page.

    Where that file opens in the form, the field says enough, and the line is left out.
    """
    # A review or result is mended in its file, so there the file's own spellings are what helps.
    location = location_of(problem.field or "") if has_filing_name(Path(problem.file or "").name) else ()
    file = Path(problem.file).name if problem.file and (own is None or problem.file != str(own)) else None
    place = place_in_words(location)
    is_in_form = has_form and place and not file
    line = f"line {problem.line}" if problem.line and not is_in_form else problem.cell
    where = ", ".join(filter(None, [file, line]))
    where = f"{place} ({where})" if place and where else place or (where if file else capitalized(where))
    return f"{where}: {explained(problem, location)}" if where else explained(problem, location)
