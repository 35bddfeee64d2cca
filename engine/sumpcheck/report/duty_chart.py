"""Pump curves against system curves, with the duty points and the inflow."""

from sumpcheck.prose import capitalized
from sumpcheck.report import plot
from sumpcheck.report.drawing import Drawing, shortened
from sumpcheck.result import Curve, DutyChart
from sumpcheck.units import from_si, to_si
from sumpcheck.units.metric import CUSTOMARY, Units

_SYSTEM_DASHES = (plot.DASHED, plot.DASH_DOT, plot.LONG_DASHED)


def duty_chart_drawing(
    chart: DutyChart, width: float = 300, height: float = 180, units: Units = CUSTOMARY
) -> Drawing:
    chart = _in_units(chart, units) if units.metric else chart
    pumps = [plot.Series(capitalized(curve.name), curve.points, weight=1.8) for curve in chart.pump_curves]
    systems = [
        plot.Series(capitalized(curve.name), curve.points, _SYSTEM_DASHES[index % len(_SYSTEM_DASHES)], 0.9)
        for index, curve in enumerate(chart.system_curves)
    ]
    greatest_flow, inflow = _flow_range(chart, units)
    return plot.line_chart(
        "Pump and system curves",
        plot.Axis(f"Flow ({units.unit('gpm')})", 0, greatest_flow),
        plot.Axis(f"Head ({units.unit('ft')})", *_head_range(chart)),
        [*pumps, *systems],
        marks=[
            _duty_mark(duty, len(chart.pump_curves) > 1 or len(chart.duty_points) > 1, width, units)
            for duty in chart.duty_points
            if duty.points
        ],
        guides=inflow,
        width=width,
        height=height,
    )


def _in_units(chart: DutyChart, units: Units) -> DutyChart:
    by_flow, by_head = (from_si(to_si(1, it), units.unit(it)) for it in ("gpm", "ft"))

    def scaled(curves: list[Curve]) -> list[Curve]:
        return [
            Curve(name=it.name, points=[(flow * by_flow, head * by_head) for flow, head in it.points])
            for it in curves
        ]

    return DutyChart(
        pump_curves=scaled(chart.pump_curves),
        system_curves=scaled(chart.system_curves),
        duty_points=scaled(chart.duty_points),
        inflow=chart.inflow and chart.inflow * by_flow,
    )


def _shown(amount: float, unit: str, units: Units) -> str:
    """`amount` is already in the units of the chart."""
    return units.show(to_si(amount, units.unit(unit)), unit)


def _flow_range(chart: DutyChart, units: Units) -> tuple[float | None, list[plot.Guide]]:
    """Where the flow axis ends, and the inflow's line. A storm's peak must not squeeze the curves aside."""
    flows = [flow for curve in (*chart.pump_curves, *chart.duty_points) for flow, _ in curve.points]
    greatest = max(flows, default=None)
    if not chart.inflow:
        return greatest, []
    name = f"Inflow, {_shown(chart.inflow, 'gpm', units)}"
    if greatest and chart.inflow > 2 * greatest:
        return greatest, [plot.Guide(f"{name} (off the chart)", x=chart.inflow)]
    return greatest and max(greatest, 1.05 * chart.inflow), [plot.Guide(name, x=chart.inflow)]


def _head_range(chart: DutyChart) -> tuple[float, float | None]:
    """A system curve climbs far above the pumps; cut it off so that the crossing fills the chart."""
    pump_heads = [head for curve in chart.pump_curves for _, head in curve.points]
    static_heads = [curve.points[0][1] for curve in chart.system_curves if curve.points]
    heads = [0.0, *pump_heads, *static_heads]
    return min(heads), 1.1 * max(heads) if pump_heads else None


def _duty_mark(duty: Curve, several: bool, width: float, units: Units) -> plot.Mark:
    flow, head = duty.points[0]
    name = f"Duty point, {shortened(duty.name, width - 200)}" if several else "Duty point"
    return plot.Mark(f"{name}: {_shown(flow, 'gpm', units)} at {_shown(head, 'ft', units)}", (flow, head))
