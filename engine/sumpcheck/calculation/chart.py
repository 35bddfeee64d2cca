"""The duty chart of a result, in gpm and feet."""

from sumpcheck.calculation.report_series import Curves, Series
from sumpcheck.calculation.values import Calculation
from sumpcheck.result import Curve, DutyChart
from sumpcheck.units import to_si


def duty_chart(calculation: Calculation, *, all_levels: bool = False) -> DutyChart | None:
    """None without a pump curve, unless `all_levels` asks for the system at low, middle and high water."""
    curves, levels = calculation.curves(), calculation.system_curves() if all_levels else None
    if curves is None and isinstance(levels, list):
        inflow = calculation.value("inflow")
        curves = Curves([], levels, [], inflow if isinstance(inflow, float) else None)
    if curves is None:
        return None
    gpm, foot = to_si(1, "gpm"), to_si(1, "ft")

    def drawn(series: list[Series]) -> list[Curve]:
        return [
            Curve(name=name, points=[(round(flow / gpm, 4), round(head / foot, 4)) for flow, head in points])
            for name, points in series
        ]

    return DutyChart(
        pump_curves=drawn(curves.pump_curves),
        system_curves=drawn(levels if isinstance(levels, list) else curves.system_curves),
        duty_points=drawn(curves.duty_points),
        inflow=None if curves.inflow is None else curves.inflow / gpm,
    )
