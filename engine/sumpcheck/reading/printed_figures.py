"""Figures as drawings print them, and as a filing gives them."""

import re

_FRACTION = r"\d{1,3}[ -]\d{1,2}/\d{1,2}|\d{1,2}/\d{1,2}|\d{0,3}[½¼¾]"
NUMBER = rf"(?:{_FRACTION}|\d{{1,3}}(?:,\d{{3}})+(?:\.\d+)?|\d{{0,7}}\.\d{{1,4}}|\d{{1,7}})"
# Not the tail of a tag, a range or a longer number.
START = r"(?<![\w./,#'-])(?<!\d )"
_END = r"(?![a-z/])"
INCHES = rf"(?:\"|''|in(?:ch(?:es)?)?{_END}\.?|mm{_END})"
FEET = rf"(?:'(?!')|(?:ft|feet|foot|l\.?f){_END}\.?|m(?![a-z/3]))"
SIZE = rf"{NUMBER}[ -]?{INCHES}"
LENGTH = rf"(?:\d{{1,4}}' ?-? ?{NUMBER}\"|{NUMBER}[ -]?(?:{INCHES}|{FEET}))"
HEAD = rf"{NUMBER} ?{FEET}"
FLOW = rf"{NUMBER} ?(?:gpm|g\.p\.m\.?|gph|cfs|l/s|lps|l/min|lpm|m3/hr?){_END}"
POWER = rf"{NUMBER} ?(?:hp|h\.p\.?|kw){_END}"
TAG = re.compile(r"(?<![\w/.-])([A-Z]{1,4})-?(\d{1,2}[A-Z]?)(?![\w/]|[.-]\d)")

_UNITS = {
    **dict.fromkeys(('"', "''", "inch", "inches"), "in"),
    **dict.fromkeys(("'", "feet", "foot", "lf"), "ft"),
    **{"l/s": "L/s", "l/min": "L/min", "kw": "kW", "dfu": "DFU", "sq ft": "sq ft", "m3/hr": "m3/h"},
}
_FIGURE = re.compile(rf"([-+]?) ?({NUMBER})[ -]?(\D.*)?")
_PLAIN_NUMBER = re.compile(r"\d{1,3}(?:,\d{3})+|\d{1,6}(?:[.,]\d{1,3})?|\.\d{1,3}")


def typed(printed: str, unit: str = "") -> str:
    """`2"` as `2 in`. A figure with no unit of its own takes `unit`."""
    parts = _FIGURE.fullmatch(printed.strip())
    if not parts or re.search(r"'.*\d", printed):
        return printed.strip()
    own = (parts[3] or "").lower().replace(".", "").strip()
    return f"{parts[1].strip('+')}{parts[2]} {_UNITS.get(own, own) or unit}".strip()


def number_in(word: str) -> float | None:
    """A word that is only a number. A comma before one or two digits is a decimal mark."""
    if not _PLAIN_NUMBER.fullmatch(word):
        return None
    return float(word.replace(",", "" if re.search(r",\d{3}$", word) else "."))
