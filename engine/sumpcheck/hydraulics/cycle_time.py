"""How often a pump starts under a steady inflow. Volumes are m³, flows m³/s and times s."""

from .numerics import ROUNDING
from .ranges import OutOfRange, require_not_negative, require_positive


def run_time(volume: float, pumped: float) -> float:
    """t = V / Q: the shortest run, with nothing flowing in.

    Source: Hydrosphere Engineering, Sump Pit Operating Volume.

    >>> run_time(22, 22)
    1.0
    """
    require_not_negative(volume, "the usable volume")
    require_positive(pumped, "the pump's flow")
    return volume / pumped


def cycle_time(volume: float, pumped: float, inflow: float, drainback: float = 0.0) -> float:
    """T = (V - B)/q + V/(Q - q): from one start to the next, where B runs back after each stop.

    Range: an inflow above zero and under the pump's flow. Source: ConnDOT Drainage Manual equation 12.4.

    >>> round(cycle_time(170, 85, 23), 1)
    10.1
    """
    require_not_negative(volume, "the usable volume")
    if not inflow > 0:
        raise OutOfRange("nothing flows in, so the pump never starts")
    if not keeps_up(pumped, inflow):
        raise OutOfRange("the pump cannot keep up with the inflow, so it never stops")
    return max(0.0, volume - drainback) / inflow + volume / (pumped - inflow)


def shortest_cycle_time(volume: float, pumped: float) -> float:
    """T = 4V / Q: the cycle when the inflow is half the pump's flow, which is the least it can be.

    Source: ConnDOT Drainage Manual equation 12.4.

    >>> shortest_cycle_time(170, 85)
    8.0
    """
    return 4 * run_time(volume, pumped)


def keeps_up(pumped: float, inflow: float) -> bool:
    """Whether the pump draws the water down, so that it ever stops."""
    return pumped > inflow * (1 + ROUNDING)
