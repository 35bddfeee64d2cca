"""Head lost by water in a full round pipe. Flows are m³/s; bores, lengths and heads are m."""

import math
from collections.abc import Sequence

from .constants import GPM, GRAVITY, WATER_VISCOSITY
from .numerics import Point, covers, interpolate
from .ranges import OutOfRange, require_not_negative, require_positive
from .round_sections import circle_area

_LAMINAR = 2040  # the Reynolds number under which turbulence dies away
_ROUGHEST = 0.05  # roughness over bore, the edge of the Moody chart


def velocity(flow: float, bore: float) -> float:
    """v = Q / A.

    >>> round(velocity(0.01, 0.1), 3)
    1.273
    """
    require_not_negative(flow, "the flow")
    return flow / circle_area(bore)


def minor_loss(flow: float, bore: float, k: float) -> float:
    """h = K v² / 2g. With K = 1 this is the velocity head.

    Source: EPANET manual, minor losses.

    >>> round(minor_loss(0.01, 0.1, 2.5), 4)
    0.2066
    """
    require_not_negative(k, "the loss coefficient")
    return k * velocity(flow, bore) ** 2 / (2 * GRAVITY)


def hazen_williams_loss(flow: float, bore: float, length: float, c: float) -> float:
    """h = 10.67 L Q^1.852 / (C^1.852 D^4.871), for cold water in turbulent flow.

    Source: the usual SI form, as in the EPANET manual.

    >>> round(hazen_williams_loss(0.01, 0.1, 100, 130), 3)
    1.906
    """
    _check_pipe(flow, bore, length)
    require_positive(c, "the Hazen-Williams C")
    return float(10.67 * length * (flow / c) ** 1.852 / bore**4.871)


def reynolds_number(flow: float, bore: float) -> float:
    """Re = v D / ν, for water at 60 F.

    >>> round(reynolds_number(0.01, 0.1), -2)
    113500.0
    """
    return velocity(flow, bore) * bore / WATER_VISCOSITY


def darcy_factor(flow: float, bore: float, roughness: float) -> float:
    """Colebrook's f, from 1/√f = -2 log(ε/3.7D + 2.51/(Re √f)); 64/Re in laminar flow.

    Range: a flow above zero, and roughness up to 5% of the bore.
    Source: Colebrook (1939), by Newton's method.

    >>> round(darcy_factor(0.01, 0.1, 1e-4), 4)
    0.0219
    """
    require_positive(flow, "the flow")
    require_not_negative(roughness, "the pipe's roughness")
    reynolds = reynolds_number(flow, bore)
    if roughness > _ROUGHEST * bore:
        raise OutOfRange("the pipe's roughness is over 5% of its bore, beyond Colebrook's equation")
    if reynolds < _LAMINAR:
        return 64 / reynolds
    wall, viscous, root = roughness / bore / 3.7, 2.51 / reynolds, 5.0  # `root` is 1/√f
    for _ in range(50):
        inside = wall + viscous * root
        change = (root + 2 * math.log10(inside)) / (1 + 2 * viscous / (inside * math.log(10)))
        root -= change
        if abs(change) < 1e-13 * root:
            break
    return 1 / (root * root)


def darcy_loss(flow: float, bore: float, length: float, roughness: float) -> float:
    """h = f (L/D) v² / 2g, with f from `darcy_factor` at this flow.

    >>> round(darcy_loss(0.01, 0.1, 100, 1e-4), 1)
    1.8
    """
    _check_pipe(flow, bore, length)
    if flow == 0:
        return 0.0
    return minor_loss(flow, bore, darcy_factor(flow, bore, roughness) * length / bore)


def manning_loss(flow: float, bore: float, length: float, n: float) -> float:
    """h = L (Q n)² / (A R^(2/3))², with R = D/4.

    Source: ConnDOT Drainage Manual equation 12.7, with its misprinted exponents put right.

    >>> round(manning_loss(0.01, 0.1, 100, 0.013), 3)
    3.748
    """
    _check_pipe(flow, bore, length)
    require_positive(n, "Manning's n")
    return float(length * (velocity(flow, bore) * n) ** 2 / (bore / 4) ** (4 / 3))


def tabulated_loss(flow: float, length: float, table: Sequence[Point]) -> float:
    """h = L times the loss per unit length, read on straight lines between rows of (flow, loss per length).

    Range: no flow at all, or a flow from the first row to the last. Rows are in order of flow.

    >>> tabulated_loss(1.5, 100, [(1, 0.25), (2, 0.75)])
    50.0
    """
    require_not_negative(length, "the pipe's length")
    if flow == 0:
        return 0.0
    if not table:
        raise OutOfRange("the friction table has no figures for this size of pipe")
    if not covers(table[0][0], table[-1][0], flow):
        above = flow > table[-1][0]
        raise off_the_table(table[-1 if above else 0][0], above=above)
    return length * interpolate(table, flow)


def off_the_table(end: float, *, above: bool) -> OutOfRange:
    """The error for a flow beyond the `end` of a friction table."""
    row, verb = ("above the last", "ends") if above else ("below the first", "starts")
    return OutOfRange(
        f"the flow is {row} row of the friction table for this size of pipe, which {verb} at "
        f"{end / GPM:.4g} gpm"
    )


def _check_pipe(flow: float, bore: float, length: float) -> None:
    require_not_negative(flow, "the flow")
    require_positive(bore, "the pipe's bore")
    require_not_negative(length, "the pipe's length")
