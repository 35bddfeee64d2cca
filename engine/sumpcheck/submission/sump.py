"""The pit, its levels, its pumps and their controls."""

from typing import Annotated, Self

from pydantic import model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Amount, Choice, Count, Rows, Section, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import SEWAGE, SUMP_MATERIAL_SPELLINGS, SUMP_MATERIALS, pipe_material
from sumpcheck.submission.filing_entries import Identifier, Where, level
from sumpcheck.submission.references import Reference
from sumpcheck.units import kinds


class Prefabricated(Form):
    make: Annotated[str | None, Identifier("make of the prefabricated sump")] = None
    model: Annotated[str | None, Identifier("model of the prefabricated sump")] = None
    research_report: Annotated[str | None, Identifier("research report number of the prefabricated sump")] = (
        None
    )


class Inlet(Form):
    size: Annotated[float | None, Amount("inlet pipe size", kind=kinds.PIPE_SIZE)] = None
    material: Annotated[str | None, pipe_material("inlet pipe material")] = None


class Vent(Form):
    size: Annotated[float | None, Amount("vent size", kind=kinds.PIPE_SIZE)] = None
    through_roof: Annotated[bool | None, YesNo("vent runs through the roof")] = None


class StoragePipe(Form):
    diameter: Annotated[float | None, Amount("storage pipe inside diameter", kind=kinds.SHORT_LENGTH)] = None
    length: Annotated[float | None, Amount("storage pipe length", kind=kinds.LENGTH)] = None
    slope: Annotated[float | None, Amount("storage pipe slope", kind=kinds.SLOPE, zero=True, most=1)] = None
    invert: Annotated[float | None, level("storage pipe invert at the sump")] = None
    count: Annotated[int, Count("number of these storage pipes", least=1, most=100)] = 1


class Sump(Form):
    material: Annotated[
        str | None, Choice("sump material", choices=SUMP_MATERIALS, also=SUMP_MATERIAL_SPELLINGS)
    ] = None
    prefabricated: Annotated[Prefabricated, Section("prefabricated sump")] = Prefabricated.model_construct()
    approval: Annotated[
        Reference | None, Where("approval of the sump material", hint="The agency that approved it, or no")
    ] = None
    diameter: Annotated[float | None, Amount("sump diameter", kind=kinds.SHORT_LENGTH, hint="Inside")] = None
    length: Annotated[
        float | None,
        Amount("sump length", kind=kinds.SHORT_LENGTH, hint="With the width, in place of a diameter"),
    ] = None
    width: Annotated[float | None, Amount("sump width", kind=kinds.SHORT_LENGTH)] = None
    inlet: Annotated[Inlet, Section("inlet")] = Inlet.model_construct()
    airtight_cover: Annotated[bool | None, YesNo("sump cover is airtight")] = None
    vent: Annotated[Vent, Section("vent")] = Vent.model_construct()
    storage_pipes: Annotated[
        tuple[StoragePipe, ...], Rows("storage pipes", each="storage pipe", most=50, may_be_empty=True)
    ] = ()

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if self.diameter and (self.length or self.width):
            raise Unreadable("A sump is round or rectangular", "a diameter, or a length and a width")
        return self


class Levels(Form):
    rim: Annotated[float | None, level("rim elevation")] = None
    lowest_inlet: Annotated[float | None, level("lowest inlet elevation", "Its invert")] = None
    high_water: Annotated[float | None, level("high water level")] = None
    lag_on: Annotated[
        float | None,
        level("lag pump start level", "Only if a second pump joins the first", "there is no lag level"),
    ] = None
    pump_on: Annotated[float | None, level("pump-on level")] = None
    pump_off: Annotated[float | None, level("pump-off level")] = None
    bottom: Annotated[float | None, level("sump bottom elevation")] = None
    pavement: Annotated[float | None, level("pavement elevation at the lowest inlet")] = None
    downstream_water_surface: Annotated[float | None, level("downstream design water surface")] = None


class CurvePoint(Form):
    flow: Annotated[float | None, Amount("flow", kind=kinds.FLOW, zero=True)] = None
    head: Annotated[float | None, Amount("head", kind=kinds.LENGTH, zero=True)] = None


class Pump(Form):
    make: Annotated[str | None, Identifier("pump make")] = None
    model: Annotated[str | None, Identifier("pump model")] = None
    count: Annotated[int, Count("number of these pumps", least=1, most=limits.PUMPS)] = 1
    power: Annotated[float | None, Amount("motor power", kind=kinds.POWER)] = None
    outlet_size: Annotated[float | None, Amount("pump outlet size", kind=kinds.PIPE_SIZE)] = None
    solids: Annotated[
        float | None,
        Amount("largest ball that the pump passes", kind=kinds.SHORT_LENGTH, zero=True, services=SEWAGE),
    ] = None
    grinder: Annotated[bool, YesNo("pump is a grinder", services=SEWAGE)] = False
    curve: Annotated[
        tuple[CurvePoint, ...] | None,
        Rows(
            "pump curve",
            each="curve point",
            most=limits.CURVE_POINTS,
            hint="The maker's points, in any order; or the name of a CSV or xlsx file",
        ),
    ] = None
    shutoff_head: Annotated[float | None, Amount("shut-off head", kind=kinds.LENGTH)] = None
    rated_flow: Annotated[
        float | None,
        Amount("rated flow", kind=kinds.FLOW, hint="Serves cycling and routing where there is no curve"),
    ] = None
    efficiency: Annotated[float | None, Amount("pump efficiency", kind=kinds.PERCENT, most=1)] = None
    best_efficiency_flow: Annotated[float | None, Amount("flow at best efficiency", kind=kinds.FLOW)] = None
    pump_on: Annotated[float | None, level("pump's own start level", absent="the sump's")] = None
    pump_off: Annotated[float | None, level("pump's own stop level", absent="the sump's")] = None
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


class Controls(Form):
    alternating: Annotated[bool | None, YesNo("pumps alternate")] = None
    backup_power: Annotated[bool | None, YesNo("backup power is on site")] = None
    failure_alarm: Annotated[bool | None, YesNo("an outside alarm signals failure")] = None
    high_water_alarm: Annotated[bool | None, YesNo("an alarm or indicator signals high water")] = None
    dedicated_circuit: Annotated[bool | None, YesNo("pumps have a circuit of their own")] = None
