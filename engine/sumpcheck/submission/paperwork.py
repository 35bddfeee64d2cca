"""What a filing says of its own papers: reports, approvals, drawings and the designer's figures."""

from typing import Annotated

from pydantic import model_validator

from sumpcheck.files.entries import Amount, Choice
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import CLEAR_WATER, RAINWATER, WASTEWATER
from sumpcheck.submission.filing_entries import Where, level
from sumpcheck.submission.inflow import RUNOFF_METHODS
from sumpcheck.submission.references import Reference
from sumpcheck.units import Kind, kinds

_REPORT_METHODS = {
    **RUNOFF_METHODS,
    "modified-rational": "modified rational method",
    "unit-hydrograph": "unit hydrograph",
    "tr-55": "TR-55",
    "other": "another method",
}


class HydrologyReport(Form):
    storm: Annotated[float | None, Amount("storm of the hydrology report", kind=kinds.RETURN_PERIOD)] = None
    method: Annotated[
        str | None, Choice("method of the hydrology report", choices=_REPORT_METHODS, topic="runoff methods")
    ] = None
    time_of_concentration: Annotated[
        float | None, Amount("time of concentration in the hydrology report", kind=kinds.TIME)
    ] = None
    peak_flow: Annotated[float | None, Amount("peak flow in the hydrology report", kind=kinds.RUNOFF)] = None

    @model_validator(mode="before")
    @classmethod
    def _none_on_file(cls, typed: object) -> object:
        """“No” or “pending” in place of the report leaves its figures to be asked for."""
        return {} if isinstance(typed, str) and Reference(typed).exists is False else typed


class Approvals(Form):
    grading_modification: Annotated[
        Reference | None, Where("grading modification for pumped site drainage", services=RAINWATER)
    ] = None
    public_works_velocity: Annotated[
        Reference | None, Where("Public Works clearance for the outlet velocity", services=CLEAR_WATER)
    ] = None


class Shown(Form):
    plot_plan: Annotated[Reference | None, Where("plot plan")] = None
    gravity_line_to_property_line: Annotated[Reference | None, Where("gravity line to the property line")] = (
        None
    )
    riser_diagram: Annotated[Reference | None, Where("riser diagram")] = None
    load: Annotated[Reference | None, Where("load on the sump")] = None
    pipe_sizes: Annotated[Reference | None, Where("pipe sizes")] = None
    system_curve: Annotated[Reference | None, Where("system curve")] = None
    operating_point: Annotated[Reference | None, Where("operating point")] = None
    section: Annotated[Reference | None, Where("dimensioned section of the pumps and structure")] = None
    calculations: Annotated[Reference | None, Where("pump calculations")] = None
    inflow_hydrograph: Annotated[Reference | None, Where("plot or table of the inflow hydrograph")] = None
    flood_frequency_curve: Annotated[Reference | None, Where("flood frequency curve")] = None
    allowable_headwater: Annotated[Reference | None, Where("allowable headwater and likely damage")] = None
    starting_sequence: Annotated[Reference | None, Where("pump starting sequence and levels")] = None
    sump_dimensions: Annotated[Reference | None, Where("sump dimensions")] = None
    available_storage: Annotated[Reference | None, Where("available storage")] = None
    pump_sizes: Annotated[Reference | None, Where("pump sizes and operation")] = None
    line_and_pit_storage: Annotated[Reference | None, Where("line and pit storage")] = None
    maintenance_plan: Annotated[Reference | None, Where("maintenance plan")] = None


def _figure(label: str, kind: Kind, services: tuple[str, ...] = ()) -> Amount:
    return Amount(f"stated {label}", kind=kind, zero=True, signed=kind == kinds.HEAD, services=services)


class Stated(Form):
    """The designer's own results, keyed like the calculated values. They are audited, never relied on."""

    fixture_units: Annotated[float | None, _figure("fixture units", kinds.FIXTURE_UNITS, WASTEWATER)] = None
    drainage_area: Annotated[float | None, _figure("drainage area", kinds.AREA, RAINWATER)] = None
    peak_runoff: Annotated[float | None, _figure("peak runoff", kinds.RUNOFF, RAINWATER)] = None
    runoff_volume: Annotated[float | None, _figure("runoff volume", kinds.BULK_VOLUME, RAINWATER)] = None
    inflow: Annotated[float | None, _figure("inflow", kinds.FLOW)] = None
    static_head: Annotated[float | None, _figure("static head", kinds.HEAD)] = None
    equivalent_length: Annotated[float | None, _figure("equivalent length", kinds.LENGTH)] = None
    required_head: Annotated[float | None, _figure("total dynamic head at the inflow", kinds.HEAD)] = None
    operating_flow: Annotated[float | None, _figure("operating flow", kinds.FLOW)] = None
    operating_head: Annotated[float | None, _figure("operating head", kinds.HEAD)] = None
    pumped_flow: Annotated[float | None, _figure("pumped flow", kinds.FLOW)] = None
    discharge_velocity: Annotated[float | None, _figure("discharge velocity", kinds.VELOCITY)] = None
    outlet_velocity: Annotated[float | None, _figure("velocity at the curb", kinds.VELOCITY, CLEAR_WATER)] = (
        None
    )
    pumped_fixture_units: Annotated[float | None, _figure("pumped load", kinds.FIXTURE_UNITS, WASTEWATER)] = (
        None
    )
    pumped_area: Annotated[float | None, _figure("pumped load as an area", kinds.AREA, CLEAR_WATER)] = None
    usable_volume: Annotated[float | None, _figure("usable volume", kinds.VOLUME)] = None
    cycle_time: Annotated[float | None, _figure("cycle time", kinds.TIME)] = None
    shortest_cycle_time: Annotated[float | None, _figure("shortest cycle time", kinds.TIME)] = None
    brake_power: Annotated[float | None, _figure("brake power", kinds.POWER)] = None
    peak_level: Annotated[float | None, level("stated peak water level")] = None
