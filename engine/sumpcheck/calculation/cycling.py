"""How long and how often each pump runs, working alone. A sump's figure is that of its worst pump."""

from collections.abc import Callable

from sumpcheck.calculation import design_inflow, duty, pit, sequence
from sumpcheck.calculation.case import CONTINUITY, Case, all_of, figure, known, need
from sumpcheck.calculation.sequence import pump_name
from sumpcheck.calculation.working import Part
from sumpcheck.hydraulics import cycle_time as cycling
from sumpcheck.hydraulics.constants import HOUR
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.unknown import Unknown, joined

_SOURCE = f"{pit.DRAINAGE_MANUAL}, equation 12.4"


def _volume_and_flow(case: Case, index: int) -> tuple[float, float]:
    volume, flow = need(pit.pump_volume(case, index), duty.delivery(case, index))
    if not flow:
        raise OutOfRange("the pump delivers nothing, so it never stops")
    return volume, flow


@figure
def pump_run_time(case: Case, index: int) -> float:
    volume, flow = _volume_and_flow(case, index)
    title, time = f"Shortest run time of {pump_name(case, index)}", cycling.run_time(volume, flow)
    return case.step(title, "t = V / Q", (time, "min"), CONTINUITY, V=(volume, "gal"), Q=(flow, "gpm"))


@figure
def pump_shortest_cycle(case: Case, index: int) -> float:
    volume, flow = _volume_and_flow(case, index)
    title, time = (
        f"Shortest cycle time of {pump_name(case, index)}",
        cycling.shortest_cycle_time(volume, flow),
    )
    return case.step(title, "T = 4 × V / Q", (time, "min"), _SOURCE, V=(volume, "gal"), Q=(flow, "gpm"))


@figure
def pump_cycle_time(case: Case, index: int) -> float:
    volume, flow, entering = need(
        pit.pump_volume(case, index), duty.delivery(case, index), design_inflow.inflow(case)
    )
    title, time = f"Cycle time of {pump_name(case, index)}", cycling.cycle_time(volume, flow, entering)
    terms = {"V": (volume, "gal"), "Q": (flow, "gpm"), "q": (entering, "gpm")}
    return case.step(title, "T = V / q + V / (Q − q)", (time, "min"), _SOURCE, **terms)


@figure
def pump_starts(case: Case, index: int) -> float:
    time, title = known(pump_cycle_time(case, index)), f"Starts an hour of {pump_name(case, index)}"
    return case.step(title, "N = 60 / T", (HOUR / time, ""), _SOURCE, T=(time, "min"))


def _of_each(case: Case, of_pump: Callable[[Case, int], float | Unknown], *also: object) -> list[Part]:
    """`also` is what the figure would need besides a volume and a pump."""
    indices = sequence.entries(case)
    if isinstance(indices, Unknown):
        indices = joined(indices, pit.usable_volume(case), *also)
    values = known(all_of(of_pump(case, index) for index in known(indices)))
    return [Part(pump_name(case, index), value) for index, value in enumerate(values)]


@figure
def run_time(case: Case) -> float:
    return case.pick("Shortest run time", min, _of_each(case, pump_run_time), "min")


@figure
def shortest_cycle_time(case: Case) -> float:
    return case.pick("Shortest cycle time", min, _of_each(case, pump_shortest_cycle), "min")


@figure
def cycle_time(case: Case) -> float:
    return case.pick("Cycle time", min, _of_each(case, pump_cycle_time, design_inflow.inflow(case)), "min")


@figure
def starts_per_hour(case: Case) -> float:
    return case.pick("Starts an hour", max, _of_each(case, pump_starts, design_inflow.inflow(case)), "")
