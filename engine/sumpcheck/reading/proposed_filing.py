"""Proposals put into a filing's data, whether it is new or has been read before."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from sumpcheck.errors import InputError
from sumpcheck.files.document import rows_in, value_at
from sumpcheck.files.editing import with_changes
from sumpcheck.files.entries import printable
from sumpcheck.files.text import refusal
from sumpcheck.reading import process
from sumpcheck.reading.curves import is_model
from sumpcheck.reading.gathering import remarks_on
from sumpcheck.reading.proposals import CURVE, all_agree, curve_fact, proposals
from sumpcheck.reading.records import Pdf
from sumpcheck.reading.rows import (
    Row,
    filled_if_blank,
    holds,
    row_of,
    rows_of,
    says_the_same,
    system_ids,
    with_reading,
    with_rows,
    with_tags_followed,
    without_reading,
)
from sumpcheck.reading.systems import Named, tags_in
from sumpcheck.submission.choices import SERVICE
from sumpcheck.submission.pdfs import CONFIRMED, MOST_READINGS, OFFERED, PROPOSED, REJECTED
from sumpcheck.submission.readings import meaning

GONE = "No longer found here: "


def merged(data: Any, pdfs: list[Pdf], folder: Path, *, replacing: bool = False) -> Any:
    """`folder` is the filing's. These files take the place of those of their names, or if `replacing` of all.

    What was confirmed or rejected before stays so. A typed value is never changed.
    """
    data, names = with_tags_followed(data), {it.file for it in pdfs}
    files, models = rows_of(data, "files"), _models(data)
    gone = {it.get("file") for it in files if replacing or it.get("file") in names}
    old = [it for it in rows_of(data, "readings") if it.get("file") in gone]
    rows = [it for it in rows_of(data, "readings") if it.get("file") not in gone]
    sheets = [str(value_at(it, ("number",)) or "") for it in rows_in(value_at(data, ("plans", "sheets")))]
    found = proposals(pdfs, _known(data), sheets)
    for at, system in enumerate(found.systems):
        if at >= len(system_ids(data)):
            data = with_changes(data, {f"systems[{at}].id": system.id})
    traces = {(it.file, it.page, curve_fact(it).value): it.trace for it in found.curves}
    before: dict[tuple[str | None, str | None], list[Row]] = {}
    for it in old:
        before.setdefault((it.get("system"), it.get("path")), []).append(it)
    for key, facts in found.groups().items():
        new = [row_of(it, PROPOSED, traces.get((it.file, it.page, it.value), ())) for it in facts]
        data = _with_group(data, new, before.pop(key, []), all_agree(facts))
        rows += new
    for left in (it for own in before.values() for it in own):
        if left.get("status") == CONFIRMED and (holds(data, left) or _lacks_its_unit(left)):
            rows.append(again := _sought_again(left, pdfs))
            data = data if again["status"] == CONFIRMED else without_reading(data, left)
        elif left.get("status", PROPOSED) == PROPOSED:
            data = without_reading(data, left)
    used = {(it.get("file"), it.get("value")) for it in rows if it.get("path") == CURVE}
    rows += [
        row_of(curve_fact(it), OFFERED, it.trace)
        for it in found.curves
        if (it.file, curve_fact(it).value) not in used
    ]
    rows += [row_of(it, OFFERED) for it in found.loose if not it.of]
    data = _with_offered_curves(_without_old_pumps(data, rows, models), rows)
    # A comment's place holds only on the very file that it was put on.
    same = {(it.file, it.digest) for it in pdfs}
    changed = gone - {it.get("file") for it in files if (it.get("file"), it.get("digest")) in same}
    data = with_rows(
        data, "comments", [it for it in rows_of(data, "comments") if it.get("file") not in changed]
    )
    files = [it for it in files if it.get("file") not in gone] + [_file_row(it, folder) for it in pdfs]
    if len(rows) > MOST_READINGS:
        raise refusal(pdfs[0].file, f"These PDFs give over {MOST_READINGS:,} readings. Read fewer sheets")
    return with_rows(with_rows(data, "files", files), "readings", rows)


def _lacks_its_unit(row: Row) -> bool:
    return meaning(row.get("path", ""), row.get("value")) is None


def _with_group(data: Any, new: list[Row], old: list[Row], is_agreed: bool) -> Any:
    """The readings of one field."""
    for row in new:
        row["status"] = next((it.get("status", PROPOSED) for it in old if says_the_same(it, row)), PROPOSED)
    standing = [it for it in new if it["status"] != REJECTED]
    for row in old:
        if not any(says_the_same(row, it) for it in new):
            data = without_reading(data, row)
    is_agreed = is_agreed or all(says_the_same(standing[0], it) for it in standing)
    return filled_if_blank(data, standing[0]) if standing and is_agreed else data


def _models(data: Any) -> dict[str, str]:
    return {
        system: str(value_at(data, ("systems", at, "pumps", 0, "model")) or "")
        for at, system in enumerate(system_ids(data))
    }


def _without_old_pumps(data: Any, rows: list[Row], before: dict[str, str]) -> Any:
    """What a cut sheet gave for one model does not hold for the next."""
    for system, model in _models(data).items():
        if not before.get(system) or is_model(before[system], model):
            continue
        own = [it for it in rows if it.get("system") == system and it.get("path", "").startswith("pumps[0].")]
        curves = [it for it in own if it["path"] == CURVE and not is_model(_label(it), model)]
        pages = {(it.get("file"), it.get("page")) for it in curves}
        for row in own:
            if row["path"] != "pumps[0].model" and (row.get("file"), row.get("page")) in pages:
                data = without_reading(data, row)
                rows.remove(row)
    return data


def _label(curve: Row) -> str:
    return curve.get("text", "").rpartition(", from the")[0]


def _with_offered_curves(data: Any, rows: list[Row]) -> Any:
    """A cut sheet may come before or after the plans that name its model."""
    for at, system in enumerate(system_ids(data)):
        pump = value_at(data, ("systems", at, "pumps", 0))
        has_one = value_at(pump, ("curve",)) or any(
            it.get("path") == CURVE and it.get("system") == system for it in rows
        )
        model = str(value_at(pump, ("model",)) or "")
        offered = [it for it in rows if it.get("status") == OFFERED and it.get("path") == CURVE]
        own = [it for it in offered if is_model(_label(it), model)]
        if len(own) == 1 and not has_one:
            rows.append({**own[0], "system": system, "status": PROPOSED})
            data = with_reading(data, rows[-1])
    return data


def _sought_again(row: Row, pdfs: list[Pdf]) -> Row:
    """A fact that a person pointed at stays confirmed if the same words are in the same place.

    Otherwise the plans no longer say it. It is kept as rejected, for a person to take back.
    """
    pdf = next((it for it in pdfs if it.file == row.get("file")), pdfs[0])
    text, words = row.get("text", "").removeprefix(GONE), None
    with suppress(InputError, KeyError, ValueError):
        place = int(row["page"]), list(map(float, row["box"].split()))
        words = process.answer("words", [pdf.path], places=[place])[0][0]
    if words and words == text:
        return {**row, "file": pdf.file}
    return {**row, "file": pdf.file, "status": REJECTED, "text": GONE + text}


def _known(data: Any) -> list[Named]:
    known = []
    for at, name in enumerate(system_ids(data)):
        typed = value_at(data, ("systems", at, "service"))
        service = SERVICE.find(str(typed[0] if isinstance(typed, list) and typed else typed or ""))
        known.append(Named(name, service, True, set() if name.startswith("System ") else tags_in(name)))
    return known


def _file_row(pdf: Pdf, folder: Path) -> Row:
    place = pdf.path.resolve().parent
    with suppress(ValueError):  # It is on another drive.
        place = Path(os.path.relpath(place, folder.resolve()))
    row = {
        "file": pdf.file,
        "folder": place.as_posix() * (place != Path()),
        "digest": pdf.digest,
        "pages": str(len(pdf.sheets)),
    }
    row["remarks"] = " ".join(remarks_on(pdf))[:5000]
    return {key: printable(it) for key, it in row.items() if it}
