"""The tables and charts of runoff, head and storage."""

from collections.abc import Iterator

from sumpcheck.calculation import Calculation, duty_chart
from sumpcheck.calculation.working import printed
from sumpcheck.prose import listed
from sumpcheck.report import plot
from sumpcheck.report.calcs.blocks import CHART_WIDTH, Figure, column
from sumpcheck.report.duty_chart import duty_chart_drawing
from sumpcheck.report.wording import amount
from sumpcheck.units import from_si
from sumpcheck.unknown import Unknown

_GUIDES = {"pump_off": "Pump off", "pump_on": "Pump on", "high_water": "High water"}
_GUIDE_DASHES = (plot.DOTTED, plot.DASHED, plot.DASH_DOT)


def runoff_table(calculation: Calculation) -> Iterator[Figure]:
    if calculation.system.inflow.storm.method != "sbuh" or isinstance(
        rows := calculation.runoff_table(), Unknown
    ):
        return
    columns = [
        column("Time", "min", (row.time for row in rows), 1),
        column("Share of the rain", "%", (row.share for row in rows), 2),
        column("Rain so far", "in", (row.rain for row in rows), 4),
        column("Runoff so far", "cu ft", (row.volume for row in rows), 2),
        column("Unrouted, I", "cfs", (row.unrouted for row in rows)),
        column("Routed, Q", "cfs", (row.routed for row in rows)),
    ]
    caption = (
        "The share is the NRCS storm’s. The runoff so far is worked from the rain so far, as the runoff "
        "volume is above. I is its rise since the row before, over the time step. Each Q follows from the "
        "row before, as the peak runoff does."
    )
    yield Figure("Runoff around its peak", columns=columns, caption=caption)


def system_table(calculation: Calculation) -> Iterator[Figure]:
    rows, waters = calculation.system_table(), calculation.static_heads()
    if isinstance(rows, Unknown) or isinstance(waters, Unknown):
        return
    losses = {
        "Crest or back pressure": [row.beyond_outlet for row in rows],
        "Friction": [row.friction for row in rows],
        "Fittings": [row.fittings for row in rows],
        "Velocity head": [row.velocity_head for row in rows],
    }
    columns = [
        column("Flow", "gpm", (row.flow for row in rows)),
        column("Velocity", "ft/s", (row.velocity for row in rows), 2),
        *(column(name, "ft", heads, 2) for name, heads in losses.items() if any(heads)),
        *(
            column(
                f"Head from {water.name}", "ft", (row.total - row.static + water.static for row in rows), 2
            )
            for water in waters
        ),
    ]
    statics = listed(
        f"{printed(static, 'ft')} from {name}" + ("" if level is None else f" at {printed(level, 'ft')}")
        for name, static, level in waters
    )
    caption = f"Each head is the losses at that flow plus the static head: {statics}."
    if len(waters) > 1:
        caption += " The middle is halfway between the other two. The results are worked from the first."
    yield Figure("System curve", columns=columns, caption=caption)


def pump_curves(calculation: Calculation) -> Iterator[Figure]:
    if chart := duty_chart(calculation, all_levels=True):
        caption, flows = "", [flow for curve in chart.system_curves for flow, _ in curve.points]
        if chart.inflow and flows and chart.inflow > max(flows):
            caption = f"The inflow, {amount(chart.inflow, 'gpm')}, is off the chart to the right."
            chart = chart.model_copy(update={"inflow": None})
        drawn = listed(
            name for name, it in (("pump", chart.pump_curves), ("system", chart.system_curves)) if it
        )
        yield Figure(
            f"{drawn.capitalize()} curves", duty_chart_drawing(chart, CHART_WIDTH, 215), caption=caption
        )


def stage_storage(calculation: Calculation) -> Iterator[Figure]:
    stages, levels = calculation.stage_storage(), calculation.on_one_datum.levels
    if isinstance(stages, Unknown):
        return
    piped = bool(calculation.system.sump.storage_pipes)
    volumes = {"Total" if piped else "Volume": [it.total for it in stages]}
    if piped:
        volumes = {"Pit": [it.pit for it in stages], "Pipes": [it.pipes for it in stages], **volumes}
    heights = [from_si(it.level, "ft") for it in stages]
    series = [
        plot.Series(
            name, [(from_si(it, "gal"), at) for it, at in zip(held, heights, strict=True)], dash, weight
        )
        for name, dash, weight in (("Total", (), 1.8), ("Volume", (), 1.8), ("Pit", (), 0.7))
        if (held := volumes.get(name))
    ]
    guides = [
        plot.Guide(name, y=from_si(level, "ft"), dash=dash)
        for (key, name), dash in zip(_GUIDES.items(), _GUIDE_DASHES, strict=True)
        if (level := getattr(levels, key)) is not None
    ]
    axes = plot.Axis("Volume (gal)", 0), plot.Axis("Water level (ft)")
    chart = plot.line_chart("Stage-storage curve", *axes, series, guides=guides, width=270, height=190)
    columns = [column("Level", "ft", (it.level for it in stages), 2)]
    columns += (column(name, "gal", held) for name, held in volumes.items())
    start = "the lowest stop level, as the bottom is not stated" if levels.bottom is None else "the bottom"
    yield Figure("Stage-storage curve", chart, columns, f"Volumes are counted from {start}.")
