"""The storm routed through the pit, with whichever pump in the lead lets the water rise highest."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sumpcheck.calculation import design_inflow, duty, levels, lift, line, pit, runoff, sequence, storm
from sumpcheck.calculation.case import CONTINUITY, DRAINAGE_MANUAL, Case, all_of, figure, known, need
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.line import Way
from sumpcheck.calculation.sequence import Start, pumps
from sumpcheck.calculation.tracing import ROUTED
from sumpcheck.files.entries import Amount, YesNo
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.level_pool import Routing, route
from sumpcheck.hydraulics.numerics import interpolate
from sumpcheck.hydraulics.pump_curve import OffCurve
from sumpcheck.hydraulics.station import Discharge, Pump, Station
from sumpcheck.units import compare, kinds, show
from sumpcheck.unknown import Unknown, joined, lacking

_STEPS = f"{DRAINAGE_MANUAL} 12.6.2"
_INSTANT = 1e-3  # s


class RoutedRow(NamedTuple):
    """The water at one time. `came_in` and `went_out`, pumped or spilled, are since the row before."""

    inflow: float
    outflow: float
    came_in: float
    went_out: float
    held: float
    level: float


class Routed(NamedTuple):
    """`entries` gives, for each of the station's pumps, its place in the filing's `pumps`."""

    hydrograph: Hydrograph
    station: Station
    entries: tuple[int, ...]
    routing: Routing

    @property
    def levels(self) -> list[tuple[float, float]]:
        """(time, water level) through the storm."""
        return [(it.time, self.station.storage.level_at(it.volume)) for it in self.routing.trace]

    def also_at(self, times: Iterable[float]) -> "Routed":
        """The same routing, with a moment of its trace at each of these times too."""
        points = self.hydrograph.points
        added = set(times) - {time for time, _ in points}
        more = [(time, interpolate(points, time)) for time in added if points[0][0] < time < points[-1][0]]
        hydrograph = Hydrograph(tuple(sorted([*points, *more], key=lambda point: point[0])))
        return self._replace(hydrograph=hydrograph, routing=route(hydrograph, self.station))

    def rows(self, times: Sequence[float]) -> list[RoutedRow]:
        """Just after each of some rising times, so that a pump switched at that time shows its new rate."""
        hydrograph, _, _, routing = self.also_at(times)
        rows: list[RoutedRow] = []
        for earlier, time in zip([*times[:1], *times], times, strict=False):
            moment = routing.trace[bisect_right(routing.trace, time + _INSTANT, key=lambda it: it.time) - 1]
            came_in = Hydrograph(tuple(it for it in hydrograph.points if earlier <= it[0] <= time)).volume
            went_out = came_in - (moment.volume - rows[-1].held) if rows else 0.0
            flow, level = interpolate(hydrograph.points, time), self.station.storage.level_at(moment.volume)
            rows.append(RoutedRow(flow, moment.outflow, came_in, went_out, moment.volume, level))
        return rows


@figure
def routed(case: Case) -> Routed | Unknown:
    hydrographs, stations = need(design_inflow.hydrographs(case), _stations(case))
    assert case.tracer.open
    case.tracer.open.reads[ROUTED] = False
    try:
        runs = [
            Routed(hydrograph, station, entries, route(hydrograph, station))
            for hydrograph in hydrographs
            for entries, station in stations
        ]
    except OffCurve as cause:
        on_curves = [index for index in range(len(pumps(case))) if not duty.runs_at_rated_flow(case, index)]
        return duty.off_curve(case, on_curves, cause, "during the storm, ")
    if len(stations) > 1:
        case.write("The storm is routed with each pump in the lead in turn, and the highest water is used.")
    if len(hydrographs) > 1:
        case.write(
            "Both the filed hydrograph and the calculated one are routed, and the higher water is used."
        )
    worst = max(runs, key=lambda run: (run.routing.overflow_volume, run.routing.peak_level))
    _write_routing(case, worst.routing)
    return worst


def _write_routing(case: Case, routing: Routing) -> None:
    formula = "The inflow less the pumped flow, stored in the pit and followed through the storm"
    terms = {"time of the peak": (routing.peak_time, "min"), "most pumped": (routing.peak_outflow, "gpm")}
    note = (
        "The water starts at the lowest stop level. Pumps on a curve lift from the water level of the moment."
    )
    case.step("Peak water level", formula, (routing.peak_level, "ft"), f"{_STEPS}, step 11", note, **terms)
    volumes = {"Vp": routing.pumped_volume, "Vs": routing.stored_volume, "Vo": routing.overflow_volume}
    terms = {symbol: (volume, "cu ft") for symbol, volume in volumes.items()}
    note = "What was pumped, is still stored and overflowed adds up to what came in."
    case.step(
        "Water balance", "V = Vp + Vs + Vo", (routing.inflow_volume, "cu ft"), CONTINUITY, note, **terms
    )
    if routing.overtops:
        case.write("The routed storm overtops the pit, so the peak water level is the rim.")


@figure
def _stations(case: Case) -> list[tuple[tuple[int, ...], Station]] | Unknown:
    sequences = sequence.sequences(case)
    if isinstance(sequences, Unknown):
        return joined(sequences, pit.usable_volume(case))
    lineups = all_of(all_of(_pump(case, start) for start in starts) for starts in sequences)
    storage, pumps_of_each, discharge = need(pit.storage(case), lineups, _discharge(case))
    rim = known(levels.if_any(case, "rim"))
    return [
        (tuple(start.entry for start in starts), Station(storage, tuple(lineup), discharge, rim))
        for starts, lineup in zip(sequences, pumps_of_each, strict=True)
    ]


@figure
def _pump(case: Case, start: Start) -> Pump:
    index = start.entry
    switches = start.level, sequence.stop_level(case, index)
    if duty.runs_at_rated_flow(case, index):
        return Pump(*need(*switches, duty.delivery(case, index)))
    return Pump(*need(*switches, duty.curve(case, index)))


@figure
def _discharge(case: Case) -> Discharge | None:
    if all(duty.runs_at_rated_flow(case, index) for index in range(len(pumps(case)))):
        return None
    elevation, whole, rise = need(lift.discharge_elevation(case), line.line(case), lift.high_point_rise(case))
    return Discharge(elevation, whole, not case.system.discharge.separate_lines, elevation + rise)


@value(
    Amount("first estimate of the storage needed", kind=kinds.BULK_VOLUME),
    Topic.ROUTING,
    concerns=storm.routes_storm,
)
@figure
def storage_estimate(case: Case) -> float:
    hydrographs, rate = need(design_inflow.hydrographs(case), pumping_rate(case))
    volume = max(hydrograph.volume_above(rate) for hydrograph in hydrographs)
    title, formula = (
        "First estimate of the storage needed",
        "The area of the hydrograph above the pumping rate",
    )
    return case.step(
        title, formula, (volume, "cu ft"), f"{_STEPS}, step 2", **{"pumping rate": (rate, "gpm")}
    )


@value(
    Amount("peak water level", kind=kinds.LENGTH), Topic.ROUTING, published=True, concerns=storm.routes_storm
)
@figure
def peak_level(case: Case) -> float:
    return known(routed(case)).routing.peak_level


@value(Amount("most pumped during the routed storm", kind=kinds.FLOW))
@figure
def routed_outflow(case: Case) -> float:
    return known(routed(case)).routing.peak_outflow


@value(YesNo("routed water overtops the pit"))
@figure
def overtops(case: Case) -> bool:
    run, _ = need(routed(case), levels.level(case, "rim"))
    return run.routing.overtops


@value(Amount("least flow with every pump that starts", kind=kinds.FLOW), name="station_capacity")
@figure
def pumping_rate(case: Case) -> float:
    """From low water, with the weakest pump in the lead."""
    return min(known(all_of(duty.flow_together(case, it, Way.LEAST) for it in sequence.running_groups(case))))


@value(YesNo("hydrograph covers the whole storm"))
@figure
def hydrograph_is_whole(case: Case) -> bool | Unknown:
    """Not if it ends while still rising, or with more coming in than the pumps take out."""
    points = known(runoff.filed_hydrograph(case)).points
    (time, last), rate = points[-1], pumping_rate(case)
    rising = compare(last, max(flow for _, flow in points[:-1])) > 0
    if not rising and not (isinstance(rate, float) and compare(last, rate) > 0):
        return True
    ending = (
        f"It stops at {show(time, 'min')}, with {show(last, 'cfs')} ({show(last, 'gpm')}) still coming in"
    )
    return lacking("inflow.hydrograph", f"{ending}, so the water may go on rising.")


@value(YesNo("one point of the hydrograph stands apart"))
@figure
def hydrograph_has_notch(case: Case) -> bool:
    flows = [flow for _, flow in known(runoff.filed_hydrograph(case)).points]
    return any(0 < b < min(a, c) / 3 for a, b, c in zip(flows, flows[1:], flows[2:], strict=False))
