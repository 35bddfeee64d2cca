"""A level as a filing gives it: an elevation, or a distance from the bottom, rim or inlet."""

import re
from dataclasses import KW_ONLY, dataclass
from typing import Annotated, Any, Self, TypeAlias

from pydantic import model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Amount
from sumpcheck.files.forms import Form
from sumpcheck.units import Kind, kinds, show

_REFERENCES = {"bottom": "bottom", "rim": "rim", "lowest_inlet": "inlet"}
_PIT = r"(?:sump|pit|basin|tank|(?:wet ?)?well)"
# A bare "floor" may be the room's, and a bare "top" the pump's, so each must name the pit.
_SPELLINGS = {
    "bottom": rf"(?:{_PIT} )?(?:bottom|base)|(?:bottom|base|floor) of {_PIT}|{_PIT} floor",
    "rim": rf"(?:{_PIT} )?(?:rim|cover|lid)|(?:rim|top) of {_PIT}|{_PIT} top",
    "lowest_inlet": r"(?:lowest )?inlet(?: pipe)?(?: invert)?|invert of (?:lowest )?inlet(?: pipe)?",
}
_PLACE = re.compile("|".join(f"(?P<{key}>{words})" for key, words in _SPELLINGS.items()))
_RELATIVE = re.compile(r"(.*?) ?(?<![a-z])(above|over|below|under|from|off) (.+)", re.IGNORECASE)
# Nothing of a pit lies under its bottom or over its rim, so only at the inlet is "from" in doubt.
_INWARD = {"bottom": 1, "rim": -1}


@dataclass(frozen=True)
class RelativeLevel:
    """`offset` is upward from the level that `reference` names in `Levels`."""

    offset: float
    reference: str

    def __repr__(self) -> str:
        # Digests are made of this, and must not change with the unit that was typed.
        return f"{self.reference}{self.offset:+.6f}"


Level: TypeAlias = float | Any  # or a RelativeLevel


@dataclass(frozen=True, eq=False)
class LevelEntry(Amount):
    _: KW_ONLY
    kind: Kind = kinds.LENGTH
    signed: bool = True

    accepted = "an elevation, such as 102.5 ft, or a distance such as 6 in above bottom or 2 in below inlet"

    def read(self, text: str) -> Any:
        text = " ".join(text.split())
        if place := _reference(text.lower().removeprefix("at ")):
            return RelativeLevel(0.0, place)
        if not (parts := _RELATIVE.fullmatch(text)):
            return super().read(text)
        distance, way, place = parts[1], parts[2].lower(), _reference(parts[3])
        if place is None:
            raise Unreadable("A level can be measured from the bottom, the rim or the inlet")
        sign = {"above": 1, "over": 1, "below": -1, "under": -1}.get(way) or _INWARD.get(place)
        if sign is None:
            raise Unreadable("Say whether this is above or below the inlet")
        if (offset := super().read(distance)) < 0:
            raise Unreadable("A distance above or below cannot be negative")
        return RelativeLevel(sign * offset + 0.0, place)

    def show(self, value: Any) -> str:
        if not isinstance(value, RelativeLevel):
            return super().show(value)
        place, way = _REFERENCES[value.reference], "above" if value.offset >= 0 else "below"
        return f"{show(abs(value.offset), 'in')} {way} {place}"


def _reference(words: str) -> str | None:
    words = re.sub(r"\bthe |\.$", "", words.lower())
    return place.lastgroup if (place := _PLACE.fullmatch(words)) else None


class Levels(Form):
    rim: Annotated[Level | None, LevelEntry("rim elevation")] = None
    lowest_inlet: Annotated[Level | None, LevelEntry("lowest inlet elevation", hint="Its invert")] = None
    high_water: Annotated[Level | None, LevelEntry("high water level")] = None
    lag_on: Annotated[
        Level | None,
        LevelEntry(
            "lag pump start level",
            hint="Only if a second pump joins the first",
            absent="there is no lag level",
        ),
    ] = None
    pump_on: Annotated[Level | None, LevelEntry("pump-on level")] = None
    pump_off: Annotated[Level | None, LevelEntry("pump-off level")] = None
    bottom: Annotated[Level | None, LevelEntry("sump bottom elevation", gives_way_to=("sump.depth",))] = None
    pavement: Annotated[Level | None, LevelEntry("pavement elevation at the lowest inlet")] = None
    downstream_water_surface: Annotated[Level | None, LevelEntry("downstream design water surface")] = None
    floor: Annotated[Level | None, LevelEntry("elevation of the lowest floor that drains to the sump")] = None
    sewer_crown: Annotated[
        Level | None,
        LevelEntry("elevation of the sewer's crown", hint="Or the storm drain's, at the connection"),
    ] = None
    manhole_cover: Annotated[
        Level | None, LevelEntry("elevation of the cover of the next manhole upstream")
    ] = None

    @model_validator(mode="after")
    def _from_another_level(self) -> Self:
        for key in _REFERENCES:
            if isinstance(level := getattr(self, key), RelativeLevel) and level.reference == key:
                raise Unreadable("A level cannot be measured from itself", within=(key,))
        return self
