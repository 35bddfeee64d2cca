"""The pit, its levels, its pumps and their controls."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.files.document import typed_key
from sumpcheck.files.entries import Amount, Choice, Count, Rows, Section, YesNo, is_blank
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import SEWAGE, SUMP_MATERIAL, pipe_material
from sumpcheck.submission.filing_entries import Identifier, RatedFlow, Where, level
from sumpcheck.submission.level_entries import Level, LevelEntry
from sumpcheck.submission.references import Reference
from sumpcheck.units import compare, kinds

COVER = Choice(
    "kind of sump cover",
    choices={"none": "no cover", "grate": "grate", "solid": "solid cover", "airtight": "airtight cover"},
    topic="covers",
)


class Prefabricated(Form):
    make: Annotated[str | None, Identifier("make of the prefabricated sump")] = None
    model: Annotated[str | None, Identifier("model of the prefabricated sump")] = None
    research_report: Annotated[str | None, Identifier("research report number of the prefabricated sump")] = (
        None
    )


class Inlet(Form):
    size: Annotated[float | None, Amount("inlet pipe size", kind=kinds.PIPE_SIZE)] = None
    material: Annotated[str | None, pipe_material("inlet pipe material")] = None
    slope: Annotated[float | None, Amount("inlet pipe slope", kind=kinds.SLOPE, zero=True, most=1)] = None


class Vent(Form):
    denied_by_none = ("provided",)

    provided: Annotated[bool | None, YesNo("sump has a vent", hint="Needed only to say that it has none")] = (
        None
    )
    size: Annotated[float | None, Amount("vent size", kind=kinds.PIPE_SIZE)] = None
    through_roof: Annotated[bool | None, YesNo("vent runs through the roof")] = None
    length: Annotated[
        float | None,
        Amount("vent length", kind=kinds.LENGTH, hint="Along the pipe, from the sump to open air"),
    ] = None

    @model_validator(mode="after")
    def _absent_or_described(self) -> Self:
        if self.provided is False and (self.size or self.length or self.through_roof):
            raise Unreadable("This says that there is no vent, and describes one", within=("provided",))
        return self


class StoragePipe(Form):
    diameter: Annotated[float | None, Amount("storage pipe inside diameter", kind=kinds.SHORT_LENGTH)] = None
    length: Annotated[float | None, Amount("storage pipe length", kind=kinds.LENGTH)] = None
    slope: Annotated[float | None, Amount("storage pipe slope", kind=kinds.SLOPE, zero=True, most=1)] = None
    invert: Annotated[float | None, level("storage pipe invert at the sump")] = None
    count: Annotated[int, Count("number of these storage pipes", least=1, most=100)] = 1


class Sump(Form):
    material: Annotated[str | None, SUMP_MATERIAL] = None
    prefabricated: Annotated[Prefabricated, Section("prefabricated sump", follows="material")] = (
        Prefabricated.model_construct()
    )
    approval: Annotated[
        Reference | None,
        Where(
            "approval of the sump material",
            hint="The agency that approved it, or no",
            follows="material",
        ),
    ] = None
    diameter: Annotated[
        float | None,
        Amount(
            "sump diameter", kind=kinds.SHORT_LENGTH, hint="Inside", gives_way_to=("length", "width", "area")
        ),
    ] = None
    length: Annotated[
        float | None,
        Amount(
            "sump length",
            kind=kinds.SHORT_LENGTH,
            hint="With the width, in place of a diameter",
            gives_way_to=("diameter", "area"),
        ),
    ] = None
    width: Annotated[
        float | None, Amount("sump width", kind=kinds.SHORT_LENGTH, gives_way_to=("diameter", "area"))
    ] = None
    area: Annotated[
        float | None,
        Amount(
            "sump area",
            kind=kinds.PIT_AREA,
            hint="In plan, in place of its shape",
            gives_way_to=("diameter", "length", "width"),
        ),
    ] = None
    depth: Annotated[
        float | None,
        Amount("sump depth", kind=kinds.SHORT_LENGTH, hint="Rim to bottom", gives_way_to=("levels.bottom",)),
    ] = None
    accessible: Annotated[bool | None, YesNo("sump is accessible")] = None
    inlet: Annotated[Inlet, Section("inlet")] = Inlet.model_construct()
    airtight_cover: Annotated[bool | None, YesNo("sump cover is airtight")] = None
    cover: Annotated[str | None, COVER] = None
    vent: Annotated[Vent, Section("vent")] = Vent.model_construct()
    storage_pipes: Annotated[
        tuple[StoragePipe, ...], Rows("storage pipes", each="storage pipe", most=50, may_be_empty=True)
    ] = ()

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if self.diameter and (self.length or self.width):
            raise Unreadable("A sump is round or rectangular", "a diameter, or a length and a width")
        if self.cover and self.airtight_cover not in (None, self.cover == "airtight"):
            raise Unreadable("This disagrees with whether the cover is airtight", within=("cover",))
        return self


class CurvePoint(Form):
    flow: Annotated[float | None, Amount("flow", kind=kinds.FLOW, zero=True)] = None
    head: Annotated[float | None, Amount("head", kind=kinds.HEAD, zero=True)] = None


class Pump(Form):
    make: Annotated[str | None, Identifier("pump make")] = None
    model: Annotated[str | None, Identifier("pump model")] = None
    count: Annotated[int, Count("number of these pumps", least=1, most=limits.PUMPS, topic="pump counts")] = 1
    power: Annotated[float | None, Amount("motor power", kind=kinds.POWER)] = None
    outlet_size: Annotated[float | None, Amount("pump outlet size", kind=kinds.PIPE_SIZE)] = None
    solids: Annotated[
        float | None,
        Amount(
            "largest ball that the pump passes",
            kind=kinds.SHORT_LENGTH,
            zero=True,
            services=SEWAGE,
            follows="grinder",
        ),
    ] = None
    grinder: Annotated[bool, YesNo("pump is a grinder", services=SEWAGE)] = False
    macerating: Annotated[
        bool | None, YesNo("pump is a macerating toilet unit", absent="no", services=SEWAGE)
    ] = None
    pneumatic: Annotated[bool | None, YesNo("pump is a pneumatic ejector", absent="no", services=SEWAGE)] = (
        None
    )
    curve: Annotated[
        tuple[CurvePoint, ...] | None,
        Rows(
            "pump curve",
            each="curve point",
            most=limits.CURVE_POINTS,
            hint="The maker's points, in any order; or the name of a CSV or xlsx file",
        ),
    ] = None
    shutoff_head: Annotated[
        float | None, Amount("shut-off head", kind=kinds.HEAD, gives_way_to=("curve",))
    ] = None
    rated_flow: Annotated[
        float | None,
        RatedFlow(
            "rated flow",
            kind=kinds.FLOW,
            hint="Where there is no curve. May be 50 gpm @ 20 ft",
            gives_way_to=("curve",),
        ),
    ] = None
    rated_head: Annotated[float | None, RatedFlow.head] = None
    efficiency: Annotated[float | None, Amount("pump efficiency", kind=kinds.PERCENT, most=1)] = None
    best_efficiency_flow: Annotated[float | None, Amount("flow at best efficiency", kind=kinds.FLOW)] = None
    pump_on: Annotated[Level | None, LevelEntry("pump's own start level", absent="the sump's")] = None
    pump_off: Annotated[Level | None, LevelEntry("pump's own stop level", absent="the sump's")] = None
    submergence: Annotated[
        float | None,
        Amount(
            "maker's least submergence", kind=kinds.SHORT_LENGTH, hint="Depth of water over the sump bottom"
        ),
    ] = None
    min_run_time: Annotated[float | None, Amount("maker's shortest run time", kind=kinds.TIME)] = None
    max_starts_per_hour: Annotated[float | None, Amount("maker's most starts an hour", kind=kinds.NUMBER)] = (
        None
    )

    @model_validator(mode="before")
    @classmethod
    def _rated_point(cls, typed: Any) -> Any:
        """The head of “50 gpm @ 20 ft” is the rated head."""
        if not isinstance(typed, dict):
            return typed
        flow, key = typed.get(typed_key(typed, "rated_flow")), typed_key(typed, "rated_head")
        if not isinstance(flow, str) or not (head := RatedFlow.apart(flow)[1]):
            return typed
        try:
            heads = [RatedFlow.head.validate(it) for it in (head, typed.get(key))]
        except Unreadable:
            return typed  # The field's own entry says why.
        if is_blank(typed.get(key)):
            return {**typed, key: head}
        if heads[0] is not None and compare(*heads):
            raise Unreadable("The rated flow is given at another head. Keep one", within=("rated_head",))
        return typed


class Controls(Form):
    alternating: Annotated[bool | None, YesNo("pumps alternate")] = None
    backup_power: Annotated[bool | None, YesNo("backup power is on site")] = None
    failure_alarm: Annotated[bool | None, YesNo("an outside alarm signals failure")] = None
    high_water_alarm: Annotated[bool | None, YesNo("an alarm or indicator signals high water")] = None
    dedicated_circuit: Annotated[bool | None, YesNo("pumps have a circuit of their own")] = None


Controls.denied_by_none = tuple(Controls.model_fields)
