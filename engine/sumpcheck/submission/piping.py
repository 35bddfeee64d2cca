"""The pressure line and the gravity drain that takes it."""

from typing import Annotated, ClassVar, Self

from pydantic import AfterValidator, model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Amount, Choice, Count, Keyed, Rows, Section, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import CLEAR_WATER, CONNECTION, DESTINATION, FITTING, VALVE, pipe_material
from sumpcheck.submission.filing_entries import DrainLoad, Load, LoadWithFlow, level
from sumpcheck.units import Kind, kinds

_FROM_TABLE = "the table's figure"


def _own_figure(label: str, kind: Kind) -> Amount:
    hint = "Your own figure, valves included"
    return Amount(label, kind=kind, zero=True, hint=hint)


class Valve(Form):
    type: Annotated[str | None, VALVE] = None
    size: Annotated[float | None, Amount("valve size", kind=kinds.PIPE_SIZE)] = None
    accessible: Annotated[bool | None, YesNo("valve is accessible")] = None
    outside_pit: Annotated[bool | None, YesNo("valve is outside the pit")] = None
    full_way: Annotated[bool | None, YesNo("valve opens to the full bore")] = None
    pump: Annotated[
        int | None,
        Count(
            "pump that the valve serves", least=1, most=limits.PUMPS, hint="By number, if it serves only one"
        ),
    ] = None


class Run(Form):
    """A length of pressure pipe of one size and material. `called` takes the place of {} in its labels."""

    called: ClassVar[str]

    material: Annotated[str | None, pipe_material("{} material")] = None
    size: Annotated[float | None, Amount("{} size", kind=kinds.PIPE_SIZE)] = None
    length: Annotated[
        float | None, Amount("{} length", kind=kinds.LENGTH, hint="Along the pipe, any riser included")
    ] = None
    fittings: Annotated[
        dict[str, int | None] | None,
        Keyed("fittings on the {}", key=FITTING, value=Count("number"), may_be_empty=True),
    ] = None
    valves: Annotated[
        tuple[Valve, ...] | None,
        Rows("valves on the {}", each="valve", may_be_empty=True, hint="In the order that water meets them"),
    ] = None
    fittings_length: Annotated[
        float | None, _own_figure("equivalent length of the fittings on the {}", kinds.LENGTH)
    ] = None
    fittings_k: Annotated[float | None, _own_figure("total K of the fittings on the {}", kinds.NUMBER)] = None
    fittings_allowance: Annotated[
        float | None, _own_figure("allowance for the fittings on the {}", kinds.ALLOWANCE)
    ] = None
    inside_diameter: Annotated[
        float | None,
        Amount(
            "inside diameter of the {}",
            kind=kinds.SHORT_LENGTH,
            absent=_FROM_TABLE,
            follows="size",
        ),
    ] = None
    hazen_williams_c: Annotated[
        float | None, Amount("Hazen-Williams C of the {}", kind=kinds.NUMBER, most=200, absent=_FROM_TABLE)
    ] = None
    roughness: Annotated[
        float | None, Amount("roughness of the {}", kind=kinds.SHORT_LENGTH, zero=True, absent=_FROM_TABLE)
    ] = None
    manning_n: Annotated[
        float | None, Amount("Manning's n of the {}", kind=kinds.NUMBER, most=1, absent=_FROM_TABLE)
    ] = None


class Branch(Run):
    called = "pump branch"


class FurtherRun(Run):
    called = "further run"


def _if_described(branch: Branch | None) -> Branch | None:
    return branch if branch and any(it is not None for it in vars(branch).values()) else None


class Discharge(Run):
    called = "discharge pipe"
    leading: ClassVar = (
        "material",
        "size",
        "length",
        "elevation",
        "lift",
        "high_point",
        "fittings",
        "valves",
        "connection",
        "separate_lines",
        "allowable_flow",
    )

    elevation: Annotated[
        float | None, level("discharge elevation", "Where it meets the gravity line", gives_way_to=("lift",))
    ] = None
    lift: Annotated[
        float | None,
        level(
            "lift from the sump bottom to the gravity line",
            "In place of the two elevations",
            gives_way_to=("elevation",),
        ),
    ] = None
    high_point: Annotated[
        float | None,
        level("high point of the discharge pipe", "Only if it is above the discharge", "there is none"),
    ] = None
    connection: Annotated[str | None, CONNECTION] = None
    separate_lines: Annotated[
        bool | None,
        YesNo("each pump has a discharge pipe of its own", absent="they share one, unless a rule asks"),
    ] = None
    allowable_flow: Annotated[
        float | None, Amount("allowable discharge rate", kind=kinds.FLOW, hint="If the agency has set one")
    ] = None
    length_to_high_point: Annotated[
        float | None,
        Amount("length of pipe from the pump to the high point", kind=kinds.LENGTH, absent="the whole line"),
    ] = None
    pressure: Annotated[
        float | None,
        Amount("pressure held at the outlet", kind=kinds.PRESSURE, zero=True, absent="there is none"),
    ] = None
    union: Annotated[bool | None, YesNo("discharge pipe has a union or other quick disconnect")] = None
    distance_to_stack: Annotated[
        float | None,
        Amount(
            "distance from the connection to the nearest stack or fixture drain", kind=kinds.LENGTH, zero=True
        ),
    ] = None
    branch: Annotated[
        Branch | None,
        Section(
            "pump branch",
            hint="Each pump's own pipe and valves, up to where the pumps join",
            absent="there is none",
        ),
        AfterValidator(_if_described),
    ] = None
    further: Annotated[
        tuple[FurtherRun, ...] | None,
        Rows(
            "further runs of the discharge pipe",
            each="further run",
            most=20,
            hint="Where the size or material changes, in the order of flow",
            absent="there are none",
        ),
    ] = None

    def runs(self) -> list[tuple[str, Run]]:
        """Each run with its path, in the order of flow."""
        branch = [("discharge.branch", self.branch)] if self.branch else []
        further = [(f"discharge.further[{at}]", run) for at, run in enumerate(self.further or ())]
        return [*branch, ("discharge", self), *further]


class CurbOutlet(Form):
    count: Annotated[int, Count("number of curb outlets", least=1, most=100)] = 1
    diameter: Annotated[
        float | None, Amount("curb outlet diameter", kind=kinds.PIPE_SIZE, gives_way_to=("width",))
    ] = None
    width: Annotated[
        float | None,
        Amount(
            "curb outlet width",
            kind=kinds.SHORT_LENGTH,
            hint="With the height, in place of a diameter",
            gives_way_to=("diameter",),
        ),
    ] = None
    height: Annotated[
        float | None, Amount("curb outlet height", kind=kinds.SHORT_LENGTH, gives_way_to=("diameter",))
    ] = None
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
    destination: Annotated[str | None, DESTINATION] = None
    kind: Annotated[
        str | None,
        Choice(
            "kind of pipe that the pump discharges to",
            choices={
                "building-drain": "building drain",
                "building-sewer": "building sewer",
                "branch": "horizontal branch",
                "stack": "stack",
            },
        ),
    ] = None
    material: Annotated[str | None, pipe_material("gravity drain material")] = None
    size: Annotated[float | None, Amount("gravity drain size", kind=kinds.PIPE_SIZE)] = None
    slope: Annotated[float | None, Amount("gravity drain slope", kind=kinds.SLOPE, zero=True, most=1)] = None
    other_load: Annotated[
        Load | LoadWithFlow | None,
        DrainLoad("other load on the gravity drain", hint="Besides the pump's; none if there is none"),
    ] = None
    shared: Annotated[
        bool | None,
        YesNo(
            "gravity drain takes another system of this filing too",
            hint="Say no if its flow is already in the other load",
        ),
    ] = None
    joins_within_property: Annotated[
        bool | None, YesNo("pressure line joins a gravity pipe inside the property", services=CLEAR_WATER)
    ] = None
    backwater_valve: Annotated[
        bool | None, YesNo("a backwater valve keeps outside water out", services=CLEAR_WATER)
    ] = None
    exposed_to_backflow: Annotated[bool | None, YesNo("drain is exposed to backflow")] = None
    distance_to_sewer: Annotated[
        float | None,
        Amount(
            "distance to the sewer",
            kind=kinds.LENGTH,
            hint="Or storm drain, by the route that a gravity drain would take",
        ),
    ] = None
    curb_outlet: Annotated[
        CurbOutlet, Section("curb outlet", services=CLEAR_WATER, follows="destination")
    ] = CurbOutlet.model_construct()
