"""The pressure line and the gravity drain that takes it."""

from typing import Annotated, Self

from pydantic import model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Amount, Choice, Count, Keyed, Rows, Section, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import CLEAR_WATER, FITTING, pipe_material
from sumpcheck.submission.filing_entries import DrainLoad, Load, level
from sumpcheck.units import kinds

_FROM_TABLE = "the table's figure"


class Valve(Form):
    type: Annotated[
        str | None,
        Choice(
            "valve type",
            choices={"check": "check valve", "gate": "gate valve", "ball": "ball valve"},
            also={"backwater": "check", "backwater valve": "check", "swing check": "check"},
        ),
    ] = None
    size: Annotated[float | None, Amount("valve size", kind=kinds.PIPE_SIZE)] = None
    accessible: Annotated[bool | None, YesNo("valve is accessible")] = None
    outside_pit: Annotated[bool | None, YesNo("valve is outside the pit")] = None


class Discharge(Form):
    material: Annotated[str | None, pipe_material("discharge pipe material")] = None
    size: Annotated[float | None, Amount("discharge pipe size", kind=kinds.PIPE_SIZE)] = None
    length: Annotated[
        float | None,
        Amount("discharge pipe length", kind=kinds.LENGTH, hint="Pump to gravity line, riser included"),
    ] = None
    elevation: Annotated[float | None, level("discharge elevation", "Where it meets the gravity line")] = None
    lift: Annotated[
        float | None,
        Amount(
            "lift from the sump bottom to the gravity line",
            kind=kinds.LENGTH,
            hint="In place of the two elevations",
        ),
    ] = None
    high_point: Annotated[
        float | None,
        level("high point of the discharge pipe", "Only if it is above the discharge", "there is none"),
    ] = None
    fittings: Annotated[
        dict[str, int | None] | None,
        Keyed("fittings on the discharge pipe", key=FITTING, value=Count("number"), may_be_empty=True),
    ] = None
    valves: Annotated[
        tuple[Valve, ...] | None,
        Rows(
            "valves on the discharge pipe",
            each="valve",
            may_be_empty=True,
            hint="In the order that water meets them",
        ),
    ] = None
    connection: Annotated[
        str | None,
        Choice(
            "kind of connection to the gravity line",
            choices={
                "top-wye": "a wye from above",
                "side-wye": "a wye from the side",
                "tee": "a tee",
                "none": "no connection",
            },
            also={"no": "none"},
        ),
    ] = None
    separate_lines: Annotated[
        bool | None,
        YesNo("each pump has a discharge pipe of its own", absent="they share one, unless a rule asks"),
    ] = None
    allowable_flow: Annotated[
        float | None, Amount("allowable discharge rate", kind=kinds.FLOW, hint="If the agency has set one")
    ] = None
    inside_diameter: Annotated[
        float | None,
        Amount("inside diameter of the discharge pipe", kind=kinds.SHORT_LENGTH, absent=_FROM_TABLE),
    ] = None
    hazen_williams_c: Annotated[
        float | None,
        Amount("Hazen-Williams C of the discharge pipe", kind=kinds.NUMBER, most=200, absent=_FROM_TABLE),
    ] = None
    roughness: Annotated[
        float | None,
        Amount("roughness of the discharge pipe", kind=kinds.SHORT_LENGTH, zero=True, absent=_FROM_TABLE),
    ] = None
    manning_n: Annotated[
        float | None,
        Amount("Manning's n of the discharge pipe", kind=kinds.NUMBER, most=1, absent=_FROM_TABLE),
    ] = None


class CurbOutlet(Form):
    count: Annotated[int, Count("number of curb outlets", least=1, most=100)] = 1
    diameter: Annotated[float | None, Amount("curb outlet diameter", kind=kinds.PIPE_SIZE)] = None
    width: Annotated[
        float | None,
        Amount("curb outlet width", kind=kinds.SHORT_LENGTH, hint="With the height, in place of a diameter"),
    ] = None
    height: Annotated[float | None, Amount("curb outlet height", kind=kinds.SHORT_LENGTH)] = None
    slope: Annotated[float | None, Amount("curb outlet slope", kind=kinds.SLOPE, zero=True, most=1)] = None
    manning_n: Annotated[
        float | None, Amount("Manning's n of the curb outlet", kind=kinds.NUMBER, most=1, absent=_FROM_TABLE)
    ] = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if self.diameter and (self.width or self.height):
            raise Unreadable("A curb outlet is round or rectangular", "a diameter, or a width and a height")
        return self


class GravityDrain(Form):
    destination: Annotated[
        str | None,
        Choice(
            "destination of the gravity drain",
            choices={"sewer": "the sewer", "storm-drain": "the storm drain", "street": "the street"},
            also={"sanitary sewer": "sewer", "storm sewer": "storm-drain", "curb": "street"},
        ),
    ] = None
    material: Annotated[str | None, pipe_material("gravity drain material")] = None
    size: Annotated[float | None, Amount("gravity drain size", kind=kinds.PIPE_SIZE)] = None
    slope: Annotated[float | None, Amount("gravity drain slope", kind=kinds.SLOPE, zero=True, most=1)] = None
    other_load: Annotated[
        Load | None,
        DrainLoad("other load on the gravity drain", hint="Besides the pump's; none if there is none"),
    ] = None
    joins_within_property: Annotated[
        bool | None, YesNo("pressure line joins a gravity pipe inside the property", services=CLEAR_WATER)
    ] = None
    backwater_valve: Annotated[
        bool | None, YesNo("a backwater valve keeps outside water out", services=CLEAR_WATER)
    ] = None
    curb_outlet: Annotated[CurbOutlet, Section("curb outlet", services=CLEAR_WATER)] = (
        CurbOutlet.model_construct()
    )
