"""The storm routed through the pit, with whichever pump in the lead lets the water rise highest."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sumpcheck.calculation import design_inflow, duty, head, pipe, pit, sequence
from sumpcheck.calculation.case import CONTINUITY, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.sequence import Start, pumps
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.level_pool import Routing, route
from sumpcheck.hydraulics.numerics import interpolate
from sumpcheck.hydraulics.pump_curve import OffCurve
from sumpcheck.hydraulics.station import Discharge, Pump, Station
from sumpcheck.unknown import Unknown, joined

_STEPS = f"{pit.DRAINAGE_MANUAL} 12.6.2"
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
    try:
        runs = [
            Routed(hydrograph, station, entries, route(hydrograph, station))
            for hydrograph in hydrographs
            for entries, station in stations
        ]
    except OffCurve as cause:
        on_curves = [index for index, pump in enumerate(pumps(case)) if pump.curve]
        return duty.more_curve(on_curves, cause, "during the storm, ")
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
    rim = case.system.levels.rim
    return [
        (tuple(start.entry for start in starts), Station(storage, tuple(lineup), discharge, rim))
        for starts, lineup in zip(sequences, pumps_of_each, strict=True)
    ]


@figure
def _pump(case: Case, start: Start) -> Pump:
    index = start.entry
    levels = start.level, sequence.stop_level(case, index)
    if duty.runs_at_rated_flow(pumps(case)[index]):
        return Pump(*need(*levels, duty.delivery(case, index)))
    return Pump(*need(*levels, duty.curve(case, index)))


@figure
def _discharge(case: Case) -> Discharge | None:
    if all(map(duty.runs_at_rated_flow, pumps(case))):
        return None
    elevation, line = need(head.discharge_elevation(case), pipe.line(case))
    discharge = case.system.discharge
    return Discharge(elevation, line, not discharge.separate_lines, discharge.high_point)


@figure
def peak_level(case: Case) -> float:
    return known(routed(case)).routing.peak_level


@figure
def routed_outflow(case: Case) -> float:
    return known(routed(case)).routing.peak_outflow


@figure
def overtops(case: Case) -> bool:
    run, _ = need(routed(case), stated(case.system.levels.rim, "levels.rim"))
    return run.routing.overtops


@figure
def storage_estimate(case: Case) -> float:
    hydrographs, rate = need(design_inflow.hydrographs(case), _pumping_rate(case))
    volume = max(hydrograph.volume_above(rate) for hydrograph in hydrographs)
    title, formula = (
        "First estimate of the storage needed",
        "The area of the hydrograph above the pumping rate",
    )
    return case.step(
        title, formula, (volume, "cu ft"), f"{_STEPS}, step 2", **{"pumping rate": (rate, "gpm")}
    )


@figure
def _pumping_rate(case: Case) -> float:
    """With every pump that starts running, and the weakest in the lead."""
    groups = duty.running_groups(case)
    flows = (duty.flow_together(case, it) if len(it) > 1 else duty.delivery(case, it[0]) for it in groups)
    return min(known(all_of(flows)))
