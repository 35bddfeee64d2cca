"""What runs into the sump."""

from typing import Annotated

from pydantic import AfterValidator

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Amount, Choice, Count, Keyed, Rows, Section, Text, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import CLEAR_WATER, FIXTURE, RAINWATER, WASTEWATER
from sumpcheck.units import kinds, show

RUNOFF_METHODS = {
    "sbuh": "Santa Barbara hydrograph",
    "rational": "rational method",
    "peak-rate": "peak rate method",
}


class OtherFixture(Form):
    name: Annotated[str | None, Text("fixture name")] = None
    trap: Annotated[float | None, Amount("trap size", kind=kinds.PIPE_SIZE)] = None
    count: Annotated[int, Count("number of these fixtures")] = 1


class Area(Form):
    name: Annotated[str | None, Text("area name")] = None
    area: Annotated[float | None, Amount("area drained", kind=kinds.AREA, zero=True)] = None
    curve_number: Annotated[
        float | None,
        Amount("curve number", kind=kinds.NUMBER, most=100, hint="For the Santa Barbara hydrograph"),
    ] = None
    runoff_coefficient: Annotated[
        float | None,
        Amount(
            "runoff coefficient", kind=kinds.NUMBER, most=1, hint="For the rational and peak rate methods"
        ),
    ] = None


class FlowSegment(Form):
    type: Annotated[
        str | None,
        Choice("kind of flow", choices={"sheet": "sheet flow", "concentrated": "concentrated flow"}),
    ] = None
    length: Annotated[float | None, Amount("flow length", kind=kinds.LENGTH)] = None
    slope: Annotated[float | None, Amount("ground slope", kind=kinds.SLOPE)] = None
    manning_n: Annotated[float | None, Amount("sheet flow roughness n", kind=kinds.NUMBER, most=1)] = None
    k: Annotated[
        float | None,
        Amount("velocity factor k", kind=kinds.NUMBER, hint="For concentrated flow, in ft/s at unit slope"),
    ] = None


class Storm(Form):
    method: Annotated[str | None, Choice("runoff method", choices=RUNOFF_METHODS, topic="runoff methods")] = (
        None
    )
    distribution: Annotated[
        str | None,
        Choice(
            "NRCS storm type",
            choices={it: f"Type {it}" for it in ("I", "IA", "II", "III")},
            topic="storm types",
        ),
    ] = None
    depths: Annotated[
        dict[float, float | None] | None,
        Keyed(
            "24-hour rainfall depths",
            key=Amount("storm", kind=kinds.RETURN_PERIOD),
            value=Amount("rainfall depth", kind=kinds.SHORT_LENGTH),
            usual=("2 yr", "10 yr", "25 yr", "50 yr", "100 yr"),
            hint="By storm, such as 100 yr: 4 in",
        ),
    ] = None
    intensity: Annotated[
        float | None, Amount("rainfall intensity", kind=kinds.INTENSITY, hint="For the rational method")
    ] = None
    time_of_concentration: Annotated[float | None, Amount("time of concentration", kind=kinds.TIME)] = None
    flow_path: Annotated[
        tuple[FlowSegment, ...] | None,
        Rows("flow path", each="flow segment", hint="Gives the time of concentration where none is stated"),
    ] = None


class HydrographPoint(Form):
    time: Annotated[float | None, Amount("time", kind=kinds.TIME, zero=True)] = None
    flow: Annotated[float | None, Amount("flow", kind=kinds.FLOW, zero=True)] = None


def _forward_in_time(points: tuple[HydrographPoint, ...] | None) -> tuple[HydrographPoint, ...] | None:
    latest = 0.0
    for number, point in enumerate(points or (), start=1):
        if point.time is not None:
            if point.time < latest:
                times = f"{show(point.time, 'min')} follows {show(latest, 'min')}"
                raise Unreadable(
                    f"The times go backwards at point {number}: {times}", within=(number - 1, "time")
                )
            latest = point.time
    return points


class Inflow(Form):
    flow: Annotated[
        float | None,
        Amount("design inflow", kind=kinds.FLOW, hint="The greater of this and the calculated load is used"),
    ] = None
    fixtures: Annotated[
        dict[str, int | None] | None,
        Keyed("fixtures draining to the sump", key=FIXTURE, value=Count("number"), services=WASTEWATER),
    ] = None
    other_fixtures: Annotated[
        tuple[OtherFixture, ...],
        Rows(
            "other fixtures",
            each="other fixture",
            may_be_empty=True,
            hint="Rated by trap size",
            services=WASTEWATER,
        ),
    ] = ()
    fixture_units: Annotated[
        float | None,
        Amount(
            "fixture units",
            kind=kinds.FIXTURE_UNITS,
            hint="In place of a list of fixtures",
            services=WASTEWATER,
        ),
    ] = None
    water_closets_or_urinals: Annotated[
        bool | None,
        YesNo(
            "water closets or urinals drain to the sump", hint="Goes with fixture units", services=WASTEWATER
        ),
    ] = None
    areas: Annotated[
        tuple[Area, ...] | None, Rows("areas draining to the sump", each="area", services=RAINWATER)
    ] = None
    storm: Annotated[Storm, Section("design storm", services=RAINWATER)] = Storm.model_construct()
    hydrograph: Annotated[
        tuple[HydrographPoint, ...] | None,
        Rows(
            "inflow hydrograph",
            each="hydrograph point",
            most=limits.HYDROGRAPH_POINTS,
            hint="Straight lines between points; or the name of a CSV or xlsx file",
            services=CLEAR_WATER,
        ),
        AfterValidator(_forward_in_time),
    ] = None
    groundwater: Annotated[
        float | None, Amount("groundwater flow", kind=kinds.FLOW, zero=True, services=CLEAR_WATER)
    ] = None
    soil: Annotated[
        str | None,
        Choice(
            "soil",
            choices={"sand": "sand", "clay": "clay"},
            topic="soils",
            hint="With the footprint, gives the groundwater flow",
            services=CLEAR_WATER,
        ),
    ] = None
    footprint: Annotated[
        float | None, Amount("building footprint", kind=kinds.AREA, services=CLEAR_WATER)
    ] = None
    measured_rise: Annotated[
        float | None,
        Amount("measured rise of water in the pit", kind=kinds.RISE_RATE, hint="Pump off"),
    ] = None
    average_flow: Annotated[
        float | None, Amount("average flow", kind=kinds.DAILY_FLOW, hint="With a peaking factor")
    ] = None
    population: Annotated[
        float | None,
        Amount("population served", kind=kinds.NUMBER, hint="With the flow for each, gives the average flow"),
    ] = None
    flow_per_person: Annotated[
        float | None, Amount("average flow for each person", kind=kinds.FLOW_PER_PERSON)
    ] = None
    peaking_factor: Annotated[
        float | None, Amount("peaking factor", kind=kinds.FACTOR, hint="Peak flow over average flow")
    ] = None
    safety_factor: Annotated[
        float | None,
        Amount(
            "safety factor", kind=kinds.FACTOR, hint="Multiplies the calculated load", absent="there is none"
        ),
    ] = None
