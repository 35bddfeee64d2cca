"""Each figure of each clean sample, typed ten times too large, ten times too small, or in the next unit."""

import re

from sumpcheck.errors import InputError
from sumpcheck.files.document import path_of
from support import checked, edited, locations, open_items, sample

CLEAN = (
    *("office-ejector", "single-dwelling-ejector", "garage-storm-sump", "subsoil-sump", "house-sump"),
    *("mercer-island-completed", "highway-pump-station"),
)
NEXT_UNIT = {
    **{
        "in": "ft",
        "ft": "in",
        "gpm": "cfs",
        "cfs": "gpm",
        "hp": "kW",
        "min": "h",
        "sq ft": "ac",
        "in/h": "mm/h",
    },
    **{"in/ft": "%", "%": "in/ft", "m": "ft", "L/s": "gpm", "kW": "hp"},
}
_FIGURE = re.compile(r"(-?[\d,.]+|(?:(\d+)-)?(\d+)/(\d+)) ?(.*)")
# These name things, or count them.
_NO_FIGURES = re.compile(
    r"\b(id|name|make|model|count|fixtures|fittings|shown|approvals?|method|prefabricated)\b"
)


def slips_of(typed):
    if not (figure := _FIGURE.fullmatch(typed)) or figure[5] not in ("", "DFU", "yr", *NEXT_UNIT):
        return {}
    number = (
        int(figure[2] or 0) + int(figure[3]) / int(figure[4])
        if figure[4]
        else float(figure[1].replace(",", ""))
    )
    slips = {"x10": f"{number * 10:g} {figure[5]}", "/10": f"{number / 10:g} {figure[5]}"}
    if figure[5] in NEXT_UNIT:
        slips["unit"] = f"{number:g} {NEXT_UNIT[figure[5]]}"
    return slips if number else {}


def unseen(name):
    """The slips that are read, and that open no item which the sample does not have already."""
    data = sample(name)
    before = open_items(checked(data)).items()
    for location, typed in locations(data["systems"][0]):
        path = path_of(location)
        if not isinstance(typed, str) or _NO_FIGURES.search(path.replace("curve_number", "")):
            continue
        for kind, slipped in slips_of(typed).items():
            try:
                result = checked(edited(data, {path: slipped}))
            except InputError:
                continue
            if open_items(result).items() <= before:
                yield re.sub(r"\[\d+\]", "[]", path), kind, slipped
