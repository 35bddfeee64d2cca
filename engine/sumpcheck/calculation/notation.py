"""What the symbols and bare constants of a printed formula stand for."""

import re

from sumpcheck.calculation.working import Step

_WORD = re.compile(r"[A-Za-z][A-Za-z0-9]*|\d+(?:\.\d+)?")

# A letter means different things in different units.
_SYMBOLS = {
    ("A", "ac"): "the area, at 43,560 sq ft an acre",
    ("A", "sq ft"): "the area",
    ("a", "sq ft"): "the wetted area at that depth",
    ("a2", "sq ft"): "the wetted area there",
    ("B", "gal"): "the water that runs back",
    ("c", "ft"): "half the width of the water's surface",
    ("c2", "ft"): "half the width there",
    ("C", ""): "the coefficient",
    ("CN", ""): "the curve number",
    ("D", "ft"): "the diameter",
    ("D", "in"): "the diameter",
    ("d", "in"): "the bore",
    ("dt", "min"): "the time step",
    ("e", ""): "the efficiency",
    ("F", ""): "the factor",
    ("f", ""): "the friction factor",
    ("H", "ft"): "the head",
    ("H", "in"): "the height",
    ("H1", "ft"): "the head at the curve's point before",
    ("H2", "ft"): "the head at its point after",
    ("Hl", "ft"): "the lift",
    ("I", "in/h"): "the rainfall intensity",
    ("I1", "cfs"): "the unrouted runoff one step before the peak",
    ("I2", "cfs"): "the unrouted runoff at the peak",
    ("K", ""): "the loss coefficient",
    ("k", ""): "the velocity factor",
    ("L", "ft"): "the length",
    ("N", ""): "the number",
    ("n", ""): "Manning's n",
    ("P", "in"): "the 24-hour rainfall",
    ("P2", "in"): "the 2-year rainfall",
    ("Qr", "cfs"): "the runoff",
    ("Q", "gpm"): "the flow",
    ("Q1", "cfs"): "the routed runoff one step before the peak",
    ("Q1", "gpm"): "the flow at the point before",
    ("Q2", "gpm"): "the flow at the point after",
    ("q", "gpm"): "the inflow",
    ("q", "gpd"): "the flow of each person",
    ("Qa", "gpm"): "the average flow",
    ("R", "in"): "the runoff depth",
    ("r", "ft"): "the pipe's radius",
    ("r", ""): "the loss in 100 ft",
    ("r", "DFU/gpm"): "the load of each gpm",
    ("r", "gpm/sq ft"): "the flow from each square foot",
    ("r", "in/min"): "the rate of rise",
    ("r", "sq ft/gpm"): "the area that each gpm stands for",
    ("Re", ""): "the Reynolds number",
    ("S", ""): "the slope",
    ("S", "in"): "the retention",
    ("T", "min"): "the cycle time",
    ("Tc", "min"): "the time of concentration",
    ("U", "DFU"): "the fixture units",
    ("V", "gal"): "the usable volume",
    ("V1", "gal"): "the volume held at the lower level",
    ("V2", "gal"): "the volume held at the upper level",
    ("Vo", "cu ft"): "the overflow",
    ("Vp", "cu ft"): "the volume pumped",
    ("Vs", "cu ft"): "the volume left in store",
    ("v", "ft/s"): "the velocity",
    ("W", "ft"): "the width",
    ("W", "in"): "the width",
    ("w", ""): "the routing weight",
    ("y", "ft"): "the water's depth over the invert at the pit",
    ("y2", "ft"): "its depth at the far end",
    ("Z", "ft"): "the water level",
    ("Za", "ft"): "the high water level",
    ("Zb", "ft"): "the sump bottom",
    ("Zd", "ft"): "the discharge elevation",
    ("Zh", "ft"): "the high point",
    ("Zi", "ft"): "the lowest inlet",
    ("Zr", "ft"): "the rim",
    ("Zt", "ft"): "the downstream water surface",
    ("Zoff", "ft"): "the stop level",
    ("Zon", "ft"): "the start level",
}
_CONSTANTS = {
    "0.00001208": "the viscosity of water in sq ft a second",
    "0.4085": "for gpm and inches",
    "7.481": "the gallons in a cubic foot",
    "64.35": "twice gravity in ft/s²",
    "448.8": "the gpm in 1 cfs",
    "1440": "the minutes in a day",
    "3958": "the gpm × ft in 1 hp",
}


def meanings(step: Step) -> dict[str, str]:
    """Of the right side of an equation: its symbols in reading order, then its constants."""
    words = _WORD.findall(step.formula.partition(" = ")[2])
    symbols = {word: _SYMBOLS.get((word, step.terms[word][1])) for word in words if word in step.terms}
    constants = {word: _CONSTANTS[word] for word in words if word in _CONSTANTS}
    return {word: meaning for word, meaning in (symbols | constants).items() if meaning}
