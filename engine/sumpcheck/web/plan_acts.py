"""What a person does on the plans page, as a change to the filing's data."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, NonNegativeInt, PositiveInt

from sumpcheck.errors import Unreadable
from sumpcheck.files.document import location_of, path_of, value_at
from sumpcheck.files.entries import is_blank
from sumpcheck.reading import process, settling
from sumpcheck.reading.curves import calibrated
from sumpcheck.reading.geometry import Box, bounds
from sumpcheck.reading.pointing import value_in
from sumpcheck.reading.proposals import CURVE, curve_fact
from sumpcheck.reading.records import Curve, Fact
from sumpcheck.reading.rows import row_of, rows_of, system_ids, with_rows, with_tags_followed
from sumpcheck.submission.pdfs import CONFIRMED, PROPOSED, SHEET_NUMBER
from sumpcheck.submission.readings import entry_of, meaning
from sumpcheck.web.edits import with_value
from sumpcheck.web.refusals import Refused

_Length = Annotated[float, Field(ge=0, le=100_000)]
_STALE = "The filing has no such entry now. Reload the page."


class Act(BaseModel):
    """`file` counts from 0. `marks` are two places on the axis of flow, and two on that of head."""

    do: Literal["confirm", "reject", "reopen", "choose", "use", "point", "trace", "place", "unplace"]
    readings: list[NonNegativeInt] = []
    system: NonNegativeInt = 0
    path: Annotated[str, Field(max_length=200)] = ""
    correction: Annotated[str, Field(max_length=1000)] = ""
    file: NonNegativeInt = 0
    page: PositiveInt = 1
    box: tuple[_Length, _Length, _Length, _Length] = (0, 0, 0, 0)
    marks: list[tuple[_Length, _Length]] = []
    figures: list[Annotated[str, Field(max_length=50)]] = []
    clicks: Annotated[list[tuple[_Length, _Length]], Field(max_length=60)] = []


def acted(data: Any, act: Act, pdf_at: Callable[[int], Path]) -> Any:
    data = with_tags_followed(data)
    rows = rows_of(data, "readings")
    if any(at >= len(rows) or not {"path", "value"} <= rows[at].keys() for at in act.readings):
        raise Refused(_STALE)
    try:
        match act.do, act.readings:
            case "confirm", which:
                return settling.confirmed(data, which)
            case "reject", which:
                return settling.rejected(data, which)
            case "reopen", which:
                return settling.reopened(data, which)
            case "choose", [at, *_]:
                return settling.chosen(data, at)
            case "use", [at, *_]:
                data, system = _with_system(data, act.system)
                return settling.with_proposal(data, {**rows[at], "system": system})
            case "point", _:
                return _pointed(data, act, pdf_at(act.file))
            case "trace", _:
                return _traced(data, act, pdf_at(act.file))
            case "place" | "unplace", _:
                return _placed(data, act)
    except Unreadable as fault:
        raise Refused(f"{fault.cause}.") from None
    raise Refused(_STALE)


def _with_system(data: Any, at: int) -> tuple[Any, str]:
    if not system_ids(data):
        data = with_value(data, ("systems",), [{"id": "System 1"}])
    if at >= len(system_ids(data)):
        raise Refused(_STALE)
    return data, system_ids(data)[at]


def _file(data: Any, act: Act) -> str:
    files = rows_of(data, "files")
    if act.file >= len(files):
        raise Refused(_STALE)
    return files[act.file].get("file", "")


def _box(act: Act) -> Box:
    return bounds([act.box[:2], act.box[2:]])


def _pointed(data: Any, act: Act, pdf: Path) -> Any:
    at, system = location_of(act.path), None
    typed = value_at(data, at)
    if at[:1] == ("systems",) and at[2:] and isinstance(at[1], int):
        (data, system), at = _with_system(data, at[1]), at[2:]
    path = path_of(at)
    if not at or at[0] in ("pdfs", "format") or not entry_of(path) or re.search(r"\[\d{4}", path):
        raise Refused("This field cannot be filled by pointing.")
    [(words, box)] = process.answer("words", [pdf], places=[(act.page, _box(act))])
    if path.startswith("shown."):
        value = _sheet_of(data, act)
    elif isinstance(meaning(path, str(typed)), bool) and not is_blank(typed):
        value = typed  # The person has answered, and now says where it is shown.
    else:
        value = value_in(words, path)
    # A detail that was boxed is marked whole, and a bare click needs room to be seen.
    is_drawn = _box(act).width > 3 and path.startswith("shown.")
    place = _box(act) if is_drawn else Box(*box) if words else _box(act).grown(8)
    fact = Fact(path, value, words, place, _file(data, act), act.page, system)
    return settling.with_pointed(data, row_of(fact, CONFIRMED))


def _sheet_of(data: Any, act: Act) -> str:
    place = _file(data, act), str(act.page)
    numbers = (
        it.get("value")
        for it in rows_of(data, "readings")
        if re.fullmatch(SHEET_NUMBER, it.get("path", ""))
        if (it.get("file"), it.get("page")) == place and it.get("status") in (PROPOSED, CONFIRMED)
    )
    return next(numbers, None) or f"page {act.page} of {place[0]}"


def _traced(data: Any, act: Act, pdf: Path) -> Any:
    if len(act.marks) != 4 or len(act.figures) != 4 or len(set(act.clicks)) < 3:
        raise Refused("Mark two places on each axis, and at least three along the curve.")
    points_of = calibrated(act.marks, act.figures)
    line = process.answer("trace", [pdf], number=act.page, clicks=act.clicks)
    box = bounds([*act.marks, *line])
    curve = Curve("Traced", "raster", points_of(line), box, line, _file(data, act), act.page)
    data, system = _with_system(data, act.system)
    fact = curve_fact(curve, system)
    if meaning(CURVE, fact.value) is None:
        raise Refused("These marks give no pump curve. Check the figures of the axes.")
    return settling.with_proposal(data, row_of(fact, PROPOSED, line))


def _placed(data: Any, act: Act) -> Any:
    """A comment with no box goes on the added page."""
    row = {"correction": act.correction}
    if act.do == "place":
        box = _box(act).grown(12) if _box(act).width < 3 else _box(act)
        row |= {"file": _file(data, act), "page": str(act.page), "box": " ".join(f"{it:.1f}" for it in box)}
    others = [it for it in rows_of(data, "comments") if it.get("correction") != act.correction]
    return with_rows(data, "comments", [*others, row])
