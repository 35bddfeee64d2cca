"""How long and how often each pump runs, working alone. A sump's figure is that of its worst pump."""

from collections.abc import Callable

from sumpcheck.calculation import design_inflow, duty, line, pit, sequence
from sumpcheck.calculation.case import CONTINUITY, DRAINAGE_MANUAL, Case, all_of, figure, known, need
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.sequence import pump_name
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics import cycle_time as cycling
from sumpcheck.hydraulics.constants import HOUR
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, joined

_SOURCE = f"{DRAINAGE_MANUAL}, equation 12.4"

_RUN = Amount("shortest run time", kind=kinds.TIME)
_CYCLE = Amount("cycle time", kind=kinds.TIME)
_SHORTEST = Amount("shortest cycle time", kind=kinds.TIME)
_STARTS = Amount("starts an hour", kind=kinds.NUMBER)


def _volume_and_flow(case: Case, index: int) -> tuple[float, float]:
    volume, flow = need(pit.pump_volume(case, index), duty.cycling_flow(case, index))
    if not flow:
        raise OutOfRange("the pump delivers nothing, so it never stops")
    return volume, flow


@value(_RUN, name="run_time", of_pump=True)
@figure
def pump_run_time(case: Case, index: int) -> float:
    volume, flow = _volume_and_flow(case, index)
    title, time = f"Shortest run time of {pump_name(case, index)}", cycling.run_time(volume, flow)
    return case.step(title, "t = V / Q", (time, "min"), CONTINUITY, V=(volume, "gal"), Q=(flow, "gpm"))


@value(_SHORTEST, name="shortest_cycle_time", of_pump=True)
@figure
def pump_shortest_cycle(case: Case, index: int) -> float | Unknown:
    volume, flow = _volume_and_flow(case, index)
    title = f"Shortest cycle time of {pump_name(case, index)}"
    if known(line.drainback(case)):
        return _cycle(case, index, flow / 2, title)
    time = cycling.shortest_cycle_time(volume, flow)
    return case.step(title, "T = 4 × V / Q", (time, "min"), _SOURCE, V=(volume, "gal"), Q=(flow, "gpm"))


@value(_CYCLE, name="cycle_time", of_pump=True)
@figure
def pump_cycle_time(case: Case, index: int) -> float:
    return _cycle(case, index, design_inflow.inflow(case), f"Cycle time of {pump_name(case, index)}")


def _cycle(case: Case, index: int, inflow: float | Unknown, title: str) -> float:
    volume, flow, entering, back = need(
        pit.pump_volume(case, index), duty.cycling_flow(case, index), inflow, line.drainback(case)
    )
    time = cycling.cycle_time(volume, flow, entering, back)
    terms = {"V": (volume, "gal"), "Q": (flow, "gpm"), "q": (entering, "gpm")}
    if not back:
        return case.step(title, "T = V / q + V / (Q − q)", (time, "min"), _SOURCE, **terms)
    terms["B"] = min(back, volume), "gal"
    return case.step(title, "T = (V − B) / q + V / (Q − q)", (time, "min"), _SOURCE, **terms)


@value(Amount("inflow at which it starts most often", kind=kinds.FLOW), of_pump=True)
@figure
def worst_inflow(case: Case, index: int) -> float:
    """The inflow passes through every lower flow, and starts are most frequent at half the pump's."""
    entering, flow = need(design_inflow.inflow(case), duty.cycling_flow(case, index))
    return entering if case.basis.as_format_1 or not flow else min(entering, flow / 2)


@value(Amount("cycle time at that inflow", kind=kinds.TIME), of_pump=True)
@figure
def worst_cycle_time(case: Case, index: int) -> float | Unknown:
    return (pump_cycle_time if _is_worst_at_inflow(case, index) else pump_shortest_cycle)(case, index)


def _is_worst_at_inflow(case: Case, index: int) -> bool:
    return isinstance(worst := worst_inflow(case, index), Unknown) or worst == design_inflow.inflow(case)


@value(_STARTS, name="starts_per_hour", of_pump=True)
@figure
def pump_starts(case: Case, index: int) -> float:
    time, title = known(worst_cycle_time(case, index)), f"Starts an hour of {pump_name(case, index)}"
    note = (
        ""
        if _is_worst_at_inflow(case, index)
        else "At half the pump's flow, which the inflow passes through."
    )
    return case.step(title, "N = 60 / T", (HOUR / time, ""), _SOURCE, note, T=(time, "min"))


def _of_each(case: Case, of_pump: Callable[[Case, int], float | Unknown], *also: object) -> list[Part]:
    """`also` is what the figure would need besides a volume and a pump."""
    indices = sequence.entries(case)
    if isinstance(indices, Unknown):
        indices = joined(indices, pit.usable_volume(case), *also)
    values = known(all_of(of_pump(case, index) for index in known(indices)))
    return [Part(pump_name(case, index), it) for index, it in enumerate(values)]


@value(_RUN, Topic.STORAGE)
@figure
def run_time(case: Case) -> float:
    return case.pick("Shortest run time", min, _of_each(case, pump_run_time), "min")


@value(_CYCLE, Topic.STORAGE, published=True)
@figure
def cycle_time(case: Case) -> float:
    return case.pick("Cycle time", min, _of_each(case, pump_cycle_time, design_inflow.inflow(case)), "min")


@value(_STARTS, Topic.STORAGE)
@figure
def starts_per_hour(case: Case) -> float:
    return case.pick("Starts an hour", max, _of_each(case, pump_starts, design_inflow.inflow(case)), "")


@value(_SHORTEST, Topic.STORAGE, published=True)
@figure
def shortest_cycle_time(case: Case) -> float:
    return case.pick("Shortest cycle time", min, _of_each(case, pump_shortest_cycle), "min")
