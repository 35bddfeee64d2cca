"""The entries that only a submission has."""

import re
from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Amount, Section, Text, Value
from sumpcheck.files.spelling import squeezed
from sumpcheck.submission.references import Reference
from sumpcheck.units import kinds, read_any_quantity, show
from sumpcheck.units.numbers import leading_number, tidy

_PLACEHOLDERS = frozenset({"", "no", "none", "na", "nil", "false", "yes", "true", "x", "tbd", "seeplans"})
_NOT_YET = re.compile(
    r"^(n/a|none|unknown|by (others|owner|contractor)|x{3,}$)|\b(pending|awaiting|applied for|tbd)\b"
    r"|\bto (follow|come|be (determined|selected|provided|obtained|issued|assigned|confirmed))\b"
    r"|\bnot (yet|given|known|selected|issued|assigned|available|applicable|required)\b",
    re.IGNORECASE,
)
_PAPER = {
    **dict.fromkeys(("letter", "ansia"), "8.5 x 11 in"),
    **dict.fromkeys(("tabloid", "ledger", "ansib"), "11 x 17 in"),
    **{"legal": "8.5 x 14 in", "ansic": "17 x 22 in", "ansid": "22 x 34 in", "ansie": "34 x 44 in"},
    **{"archa": "9 x 12 in", "archb": "12 x 18 in", "archc": "18 x 24 in", "archd": "24 x 36 in"},
    **{"arche": "36 x 48 in", "arche1": "30 x 42 in", "a4": "210 x 297 mm", "a3": "297 x 420 mm"},
    **{"a2": "420 x 594 mm", "a1": "594 x 841 mm", "a0": "841 x 1189 mm"},
}


def level(label: str, hint: str = "", absent: str = "", gives_way_to: tuple[str, ...] = ()) -> Amount:
    return Amount(label, kind=kinds.LENGTH, signed=True, hint=hint, absent=absent, gives_way_to=gives_way_to)


class Kept(Section):
    """What the program writes in a filing for its own use. No blank form offers it."""


class RatedFlow(Amount):
    """A flow, which may be followed by the head that it is rated at."""

    head: ClassVar = Amount(
        "rated head", kind=kinds.HEAD, zero=True, hint="At the rated flow", gives_way_to=("curve",)
    )

    @staticmethod
    def apart(text: str) -> tuple[str, str]:
        flow, *head = re.split(r"@|\b(?:at|against)\b", text, maxsplit=1, flags=re.IGNORECASE)
        return flow.strip(), "".join(head).strip()

    def read(self, text: str) -> float:
        flow, head = self.apart(text)
        self.head.validate(head)
        return super().read(flow)


class Identifier(Text):
    """A make, model or license number. "N/A" or "pending" identifies nothing, so it is not stated."""

    def read(self, text: str) -> str | None:
        return None if squeezed(text) in _PLACEHOLDERS or _NOT_YET.search(text) else super().read(text)


class Reason(Text):
    """“None” or “N/A” gives no reason."""

    def read(self, text: str) -> str | None:
        return None if squeezed(text) in _PLACEHOLDERS else super().read(text)


class Where(Text):
    """A place or number that a rule can test as yes or no."""

    accepted = "a sheet, page or reference number, or no"

    def read(self, text: str) -> Reference:
        return Reference(super().read(text))


class Composite(Value):
    """One typed value with several parts, which rules read by name."""

    parts: ClassVar[Mapping[str, Amount]]


class Paper(NamedTuple):
    short_side: float
    long_side: float


class PaperSize(Composite):
    accepted = "two lengths, such as 24 in x 36 in, or a name such as ARCH D"
    parts: ClassVar = {
        "short_side": Amount("short side of the plan sheets", kind=kinds.SHORT_LENGTH),
        "long_side": Amount("long side of the plan sheets", kind=kinds.SHORT_LENGTH),
    }

    def read(self, text: str) -> Paper:
        sides = re.split(r" ?(?:x|by) ?", tidy(_PAPER.get(squeezed(text), text)), flags=re.IGNORECASE)
        if len(sides) != 2:
            raise Unreadable("This is not a sheet size")
        if not any(leading_number(side).rest for side in sides):
            # No sheet is 60 mm or 200 in long, so a bare size can only be in one unit.
            numbers = [leading_number(side).number for side in sides]
            sides[1] += " in" if 8 <= min(numbers) <= max(numbers) <= 60 else " mm" * (min(numbers) >= 200)
        if not leading_number(sides[0]).rest:
            sides[0] += f" {leading_number(sides[1]).rest}"
        try:
            return Paper(*sorted(self.parts["short_side"].read(side) for side in sides))
        except Unreadable as fault:
            raise Unreadable(fault.cause) from None

    def show(self, value: Paper) -> str:
        return " x ".join(show(side, "in") for side in value)


class Load(NamedTuple):
    fixture_units: float | None = None
    area: float | None = None

    @property
    def flow(self) -> float | None:
        return 0.0 if self == (0.0, 0.0) else None


class LoadWithFlow(NamedTuple):
    """Apart from `Load`, since stored digests are made of that one's two parts."""

    flow: float
    fixture_units: float | None = None
    area: float | None = None


class DrainLoad(Composite):
    accepted = "fixture units, an area or a flow, such as 30 DFU, 40 gpm or 30 DFU + 1,200 sq ft; or none"
    parts: ClassVar = {
        "fixture_units": Amount(
            "other fixture units on the gravity drain", kind=kinds.FIXTURE_UNITS, zero=True
        ),
        "area": Amount("other area drained by the gravity drain", kind=kinds.AREA, zero=True),
        "flow": Amount("other flow in the gravity drain", kind=kinds.FLOW, zero=True),
    }

    def read(self, text: str) -> Load | LoadWithFlow:
        if text.lower() in ("none", "0"):
            return Load(0.0, 0.0)
        loads: dict[str, float] = {}
        for piece in re.split(r"(?<![eE])\+| and ", text):
            dimension = read_any_quantity(piece)[1].dimension
            name = next((name for name, part in self.parts.items() if part.kind.dimension == dimension), None)
            if name is None:
                raise Unreadable(
                    "This is not fixture units, an area or a flow"
                    if any(dimension)
                    else "The unit is missing"
                )
            loads[name] = loads.get(name, 0.0) + self.parts[name].read(piece)
        return LoadWithFlow(**loads) if "flow" in loads else Load(**loads)

    def show(self, value: Load | LoadWithFlow) -> str:
        pairs = ((part, value._asdict().get(key)) for key, part in self.parts.items())
        return " + ".join(part.show(load) for part, load in pairs if load is not None)
