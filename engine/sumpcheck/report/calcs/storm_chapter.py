"""The storm: its hydrograph, the water level through it, and a table of the hours that matter."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from string import ascii_lowercase

from sumpcheck.calculation import Calculation, Routed
from sumpcheck.calculation.working import printed
from sumpcheck.hydraulics.constants import HOUR
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.level_pool import Moment
from sumpcheck.prose import capitalized, listed
from sumpcheck.report import plot
from sumpcheck.report.calcs.blocks import CHART_WIDTH, Column, Figure, column
from sumpcheck.report.drawing import Point
from sumpcheck.units import compare, from_si, to_si
from sumpcheck.unknown import Unknown

_POINTS_DRAWN = 200  # at least, so that the level curves between a hydrograph's few points
_STRIPS = 700  # across a chart; finer than a printer shows
_SWITCHES, _BETWEEN = 12, 14  # rows of the table


def storm_figures(calculation: Calculation) -> Iterator[Figure]:
    hydrograph, routed = calculation.hydrograph(), calculation.routed()
    if isinstance(hydrograph, Unknown):
        return
    axis = _TimeAxis(hydrograph)
    flows = [plot.Series("Inflow", axis.drawn(hydrograph.points, "gpm"), weight=1.8)]
    if isinstance(routed, Unknown):
        yield axis.chart("Inflow hydrograph", plot.Axis("Flow (gpm)", 0), flows)
        return
    fine = routed.also_at(axis.every(_POINTS_DRAWN))
    pumped = axis.drawn(((it.time, it.outflow) for it in fine.routing.trace), "gpm")
    flows.append(plot.Series("Pumped", pumped, plot.SOLID, 0.5))
    yield axis.chart("Inflow hydrograph and pumped flow", plot.Axis("Flow (gpm)", 0), flows)
    # The level follows the volume, and is dear to find: find it only for the points that are drawn.
    held = axis.visible((it.time, it.volume) for it in fine.routing.trace)
    levels = axis.drawn(((time, routed.station.storage.level_at(volume)) for time, volume in held), "ft")
    yield _level_chart(calculation, routed, axis, levels)
    names = _pump_names(calculation, routed)
    yield _routing_table(routed, names)
    yield _pump_table(calculation, routed, names)


class _TimeAxis:
    """The time axis that the charts share."""

    def __init__(self, hydrograph: Hydrograph) -> None:
        self.start, self.end = hydrograph.points[0][0], hydrograph.points[-1][0]
        self.unit = "h" if self.end - self.start > 6 * HOUR else "min"

    def every(self, pieces: int) -> list[float]:
        return [self.start + (self.end - self.start) * piece / pieces for piece in range(pieces)]

    def drawn(self, points: Iterable[Point], unit: str) -> list[Point]:
        return [(from_si(time, self.unit), from_si(value, unit)) for time, value in self.visible(points)]

    def visible(self, points: Iterable[Point]) -> list[Point]:
        """Of the points in one strip, only its ends and extremes can be seen."""
        kept: list[Point] = []
        width = (self.end - self.start) / _STRIPS
        for _, strip in groupby(points, key=lambda point: point[0] // width):
            some = list(strip)
            ranked = sorted(range(len(some)), key=lambda at: some[at][1])
            kept += (some[at] for at in sorted({0, ranked[0], ranked[-1], len(some) - 1}))
        return kept

    def chart(
        self,
        title: str,
        up: plot.Axis,
        series: Sequence[plot.Series],
        marks: Sequence[plot.Mark] = (),
        guides: Sequence[plot.Guide] = (),
    ) -> Figure:
        across = plot.Axis(f"Time ({self.unit})", step=2 if self.unit == "h" else None)
        drawing = plot.line_chart(
            title, across, up, series, marks=marks, guides=guides, width=CHART_WIDTH, height=150
        )
        return Figure(title, drawing)


def _level_chart(calculation: Calculation, routed: Routed, axis: _TimeAxis, levels: list[Point]) -> Figure:
    routing, filed = routed.routing, calculation.on_one_datum.levels
    top = f"Peak, {printed(routing.peak_level, 'ft')} at {printed(routing.peak_time, 'min')}"
    peak = plot.Mark(top, (from_si(routing.peak_time, axis.unit), from_si(routing.peak_level, "ft")))
    limits = (
        ("High water, as filed", filed.high_water, plot.DASHED),
        ("Rim", filed.rim if routing.overtops else None, plot.DASH_DOT),
    )
    guides = [
        plot.Guide(f"{name}, {printed(level, 'ft')}", y=from_si(level, "ft"), dash=dash)
        for name, level, dash in limits
        if level is not None
    ]
    water = [plot.Series("Water level", levels, weight=1)]
    return axis.chart("Routed water level", plot.Axis("Water level (ft)"), water, [peak], guides)


def _routing_table(routed: Routed, names: Sequence[str]) -> Figure:
    """The switches nearest the highest water, with rows at round times between them."""
    crest = _crest(routed)
    words = dict(_switches(routed, names))
    switches = sorted(words, key=lambda it: abs(it.time - crest.time))
    is_first = crest.time == routed.routing.peak_time
    events = {crest.time: ["highest water" if is_first else "as high as the peak"]}
    for moment in switches[:_SWITCHES]:
        events.setdefault(moment.time, []).insert(0, words[moment])
    trace, whole = routed.routing.trace, len(switches) <= _SWITCHES
    first, last = (trace[0].time, trace[-1].time) if whole else (min(events), max(events))
    steps = (to_si(it, "min") for it in plot.ticks(from_si(first, "min"), from_si(last, "min"), _BETWEEN))
    times = sorted({first, last, *events, *(time for time in steps if first < time < last)})
    rows = routed.rows(times)
    columns = [
        column("Time", "min", times, 2),
        column("Inflow", "gpm", (row.inflow for row in rows)),
        column("Pumping", "gpm", (row.outflow for row in rows)),
        column("Came in", "gal", (row.came_in for row in rows)),
        column("Went out", "gal", (row.went_out for row in rows)),
        column("Held", "gal", (row.held for row in rows)),
        column("Level", "ft", (row.level for row in rows), 2),
        Column("Event", [capitalized("; ".join(events.get(time, ()))) for time in times], numeric=False),
    ]
    caption = (
        "What came in and went out is counted from the row above, and changes the volume held. "
        "The stage-storage curve turns that volume into the level. Pumping is the rate just after the event."
    )
    if routed.routing.overtops:
        caption += " What went out includes what spilled over the rim."
    return Figure("Routing" if whole else "Routing, through the worst of the storm", None, columns, caption)


def _crest(routed: Routed) -> Moment:
    """Where the pump keeps up, every start is as high as the next: take the one in the hardest rain."""
    highest = max(moment.volume for moment in routed.routing.trace)
    wettest = max(routed.hydrograph.points, key=lambda point: point[1])[0]
    crests = (moment for moment in routed.routing.trace if not compare(moment.volume, highest))
    return min(crests, key=lambda moment: abs(moment.time - wettest))


def _pump_names(calculation: Calculation, routed: Routed) -> list[str]:
    """Of the pumps that run. Several of one entry are told apart by a letter."""
    entries = routed.entries
    if len(calculation.system.pumps or ()) == 1:
        return [f"pump {at + 1}" for at in range(len(entries))] if len(entries) > 1 else ["the pump"]
    return [
        f"pump {entry + 1}" + ascii_lowercase[entries[:at].count(entry)] * (entries.count(entry) > 1)
        for at, entry in enumerate(entries)
    ]


def _switches(routed: Routed, names: Sequence[str]) -> Iterator[tuple[Moment, str]]:
    """Each moment at which pumps start or stop, found by following their levels along the trace."""
    storage = routed.station.storage
    floats = [(storage.volume_at(it.start), storage.volume_at(it.stop)) for it in routed.station.pumps]
    running: set[int] = set()
    for moment in routed.routing.trace:
        starting = [at for at, (on, _) in enumerate(floats) if at not in running and moment.volume >= on]
        stopping = [at for at, (_, off) in enumerate(floats) if at in running and moment.volume <= off]
        running ^= {*starting, *stopping}
        if which := starting or stopping:
            verb = ("start" if starting else "stop") + "s" * (len(which) == 1)
            yield moment, f"{listed(names[at] for at in which)} {verb}"


def _pump_table(calculation: Calculation, routed: Routed, names: Sequence[str]) -> Figure:
    pumps = routed.station.pumps
    columns = [
        Column("Pump", list(map(capitalized, names)), numeric=False),
        column("Starts at", "ft", (pump.start for pump in pumps), 2),
        column("Stops at", "ft", (pump.stop for pump in pumps), 2),
        Column("Starts", [f"{starts:,}" for starts in routed.routing.starts]),
        column("Runs for", "min", routed.routing.run_times, 1),
    ]
    standby = sum(pump.count for pump in calculation.system.pumps or ()) - len(pumps)
    caption = "A pump with no start level of its own stands by, and is not counted." if standby else ""
    return Figure("The pumps through the storm", None, columns, caption)
