"""Quantities as designers write them."""

import re
from functools import lru_cache

from sumpcheck.errors import Unreadable
from sumpcheck.units import kinds
from sumpcheck.units.kinds import LENGTH, NUMBER, PERCENT, PIPE_SIZE, SLOPE, Kind, usual_kind
from sumpcheck.units.numbers import leading_number, read_number, split_sign, tidy
from sumpcheck.units.registry import plain_name, to_si, unit_named

# Metric designation: trade size in inches.
_TRADE_SIZES = {
    **{15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 75: 3, 80: 3, 90: 3.5},
    **{25 * inches: inches for inches in (4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 21, 24, 30, 36, 42, 48)},
}
_METRIC_LENGTHS = re.compile(r"[cm]?m|(milli|centi)?met(er|re)s?")
# In these units 1,200 may well be one and a fifth, and in those 1.200 may well be twelve hundred.
_DECIMAL_COMMA_UNITS = re.compile(
    r"c?m|met(er|re)s?|(m3|cum)(/.*)?|cms|l/s(ec)?|lps|m/s|kw|ha|in(ch(es)?)?(/.*)?|hp|percent|fps|ft/s(ec)?"
)
_THOUSANDS_POINT_UNITS = re.compile(r"sf|sqft|ft2|gp[hd]")
_THOUSANDS_POINT = re.compile(r"[1-9]\d?\.\d{3}(?!\d)")
_PREFIX = re.compile(
    r"(?:(?:elevation|elev|el)\b\.? ?[=:]?|[øØ⌀]|nps|(?:c|n|k|cn|q|tc|d|l|h) ?=) ?", re.IGNORECASE
)
_SUFFIX = re.compile(
    r" ?(?:\b(?:(?:of )?head|of water|tdh|dia\.?|diameter|nominal|npt|ips|id|long|deep|wide)|[øØ⌀])$",
    re.IGNORECASE,
)
_FEET_THEN_INCHES = re.compile(r"(?:'|feet|foot|ft\.?) ?[-,]? ?(?=\d)", re.IGNORECASE)
_ONE_IN = re.compile(r"1 ?(?::| in ) ?(\d.*)")
_PRESSURES = re.compile(r"psig?|[km]pag?|kilopascals?|bar[sg]?")
_PER_PERSON = re.compile(
    r" ?(?:/|\bper\b) ?(?:person|capita|cap|head|occupant|resident|c|p)\b\.?", re.IGNORECASE
)
_ONCE_IN = re.compile(r"^(?:1|one)(?:[ -]in[ -]|:)(?=\d)", re.IGNORECASE)
_DN = re.compile(r"dn ?(\d+)", re.IGNORECASE)


@lru_cache(maxsize=8192)
def read_quantity(text: str, kind: Kind) -> float:
    """The SI value of `text`, which must be of this kind."""
    try:
        return _read(tidy(text), kind)
    except Unreadable as fault:
        raise Unreadable(fault.cause, accepted_for(kind)) from None


def read_any_quantity(text: str) -> tuple[float, Kind]:
    """A value whose kind only its unit tells, as in a rule or a table. It prints in the unit it came in."""
    text = tidy(text)
    if _DN.fullmatch(text):
        return _read(text, PIPE_SIZE), PIPE_SIZE
    if _ONE_IN.fullmatch(text):
        return _read(text, SLOPE), SLOPE
    value, unit = _measure(text)
    return value, kind_of_unit(unit)


def kind_of_unit(unit: str) -> Kind:
    dimension = unit_named(unit).dimension
    return Kind(usual_kind(dimension).name, dimension, unit.replace('"', "in").replace("'", "ft"))


def accepted_for(kind: Kind) -> str:
    return f"{kind.name}, such as {kind.example}" if kind.example else kind.name


def _read(text: str, kind: Kind) -> float:
    if kind == PIPE_SIZE and (designation := _DN.fullmatch(text)):
        if int(designation[1]) not in _TRADE_SIZES:
            raise Unreadable("There is no such DN size")
        return to_si(_TRADE_SIZES[int(designation[1])], "in")
    if kind == SLOPE and (ratio := _ONE_IN.fullmatch(text)):
        if (run := read_number(ratio[1])) == 0:
            raise Unreadable("A slope cannot have a run of zero")
        return 1 / run
    if kind == kinds.RETURN_PERIOD:
        text = _ONCE_IN.sub("", text)
    if kind == kinds.FACTOR:
        return _factor(text)
    value, unit = _measure(_PER_PERSON.sub("", text) if kind == kinds.FLOW_PER_PERSON else text)
    if not unit:
        # Nothing is nothing in any unit.
        if value == 0 or kind in (NUMBER, kinds.FIXTURE_UNITS) or (kind == PERCENT and 0 <= value <= 1):
            return value
        raise Unreadable("The unit is missing")
    if _PRESSURES.fullmatch(plain_name(unit)) and kind not in (kinds.HEAD, kinds.PRESSURE):
        raise Unreadable(f"This is a pressure, not {kind.name}")
    dimension = unit_named(unit).dimension
    if dimension != kind.dimension:
        raise Unreadable(
            f"This is {usual_kind(dimension).name if any(dimension) else 'a ratio'}, not {kind.name}"
        )
    if kind == PIPE_SIZE and _METRIC_LENGTHS.fullmatch(plain_name(unit)):
        inches = _TRADE_SIZES.get(round(value * 1000, 6))  # type: ignore[call-overload]
        return to_si(inches, "in") if inches else value
    return value


def _factor(text: str) -> float:
    """A multiplier. A percentage is what it adds, so 50% is 1.5."""
    value, unit = _measure(text.strip("xX "))
    if unit and plain_name(unit) not in ("percent", "pct"):
        raise Unreadable("A factor has no unit")
    if unit and value >= 1 and not text.startswith("+"):
        raise Unreadable(f"This could mean {value:g} or {1 + value:g} times; write the one that is meant")
    factor = 1 + value if unit else value
    if factor < 1:
        raise Unreadable("A factor under 1 would lessen the load")
    return factor


def _measure(text: str) -> tuple[float, str]:
    if prefix := _PREFIX.match(text):
        text = text[prefix.end() :]
    sign, unsigned = split_sign(text)
    number, rest, comma_in_doubt = leading_number(unsigned)
    unit = _SUFFIX.sub("", rest).lstrip("- ")
    if feet := _FEET_THEN_INCHES.match(unit):
        inches, mark, _ = leading_number(unit[feet.end() :])
        if mark or not feet.group().lower().endswith("t"):  # ft2 and ft3 are units, not feet and inches
            if mark and unit_named(mark) != unit_named("in"):
                raise Unreadable("Only inches can follow feet")
            if inches >= 12:
                raise Unreadable("The inches that follow feet must be under 12")
            return sign * (to_si(number, "ft") + to_si(inches, "in")), LENGTH.unit
    if unit[:1].isdigit() or unit.startswith((".", ",")):
        raise Unreadable("This is not one number followed by its unit")
    if comma_in_doubt and _DECIMAL_COMMA_UNITS.fullmatch(plain_name(unit)):
        raise Unreadable(f"The comma could mean {number:g} or {number / 1000:g}; write the one that is meant")
    if _THOUSANDS_POINT.match(unsigned) and _THOUSANDS_POINT_UNITS.fullmatch(plain_name(unit)):
        raise Unreadable(f"The point could mean {number * 1000:g} or {number:g}; write the one that is meant")
    return sign * to_si(number, unit) + 0.0, unit
