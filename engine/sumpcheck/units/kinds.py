"""The kinds of quantity. Every value is a float in SI units; its kind says how to read and print it."""

from typing import NamedTuple


class Dimension(NamedTuple):
    length: int = 0
    time: int = 0
    power: int = 0
    load: int = 0
    storm: int = 0

    def times(self, other: "Dimension", exponent: int = 1) -> "Dimension":
        return Dimension(*(mine + exponent * theirs for mine, theirs in zip(self, other, strict=True)))


class Kind(NamedTuple):
    name: str
    dimension: Dimension
    unit: str
    example: str = ""


NUMBER = Kind("a plain number", Dimension(), "", "3")
LENGTH = Kind("a length", Dimension(length=1), "ft", "12.5 ft, 12'-6\" or 3.81 m")
SHORT_LENGTH = Kind("a length", Dimension(length=1), "in", "2-1/2 in, 3 ft or 63.5 mm")
# A pressure is held as the head of water that it would support, so it adds to and compares with any head.
HEAD = Kind("a head", Dimension(length=1), "ft", "20 ft, 6 m or 8.7 psi")
PRESSURE = Kind("a pressure", Dimension(length=1), "psi", "35 psi, 240 kPa, 2.4 bar or 80 ft of head")
PIPE_SIZE = Kind("a pipe size", Dimension(length=1), "in", '1-1/2 in, 3" or DN50')
AREA = Kind("an area", Dimension(length=2), "sq ft", "1,200 sq ft, 0.11 ac or 110 m²")
PIT_AREA = Kind("an area", Dimension(length=2), "sq ft", "12.6 sq ft, 1.2 m² or 24.9 gal/in")
VOLUME = Kind("a volume", Dimension(length=3), "gal", "170 gal, 23 cu ft or 640 L")
BULK_VOLUME = Kind("a volume", Dimension(length=3), "cu ft", "1,500 cu ft, 0.03 ac-ft or 42 m³")
FLOW = Kind("a flow", Dimension(length=3, time=-1), "gpm", "30 gpm, 0.11 cfs or 2 L/s")
DAILY_FLOW = Kind("a flow", Dimension(length=3, time=-1), "gpd", "4,500 gal/day, 0.1 MGD or 17 m³/day")
FLOW_PER_PERSON = Kind("a flow", Dimension(length=3, time=-1), "gpd", "100 gal/day, 100 gpcd or 380 L/day")
RUNOFF = Kind("a flow", Dimension(length=3, time=-1), "cfs", "0.11 cfs, 50 gpm or 3 L/s")
VELOCITY = Kind("a velocity", Dimension(length=1, time=-1), "ft/s", "5 ft/s or 1.5 m/s")
INTENSITY = Kind("a rainfall rate", Dimension(length=1, time=-1), "in/h", "2 in/h or 50 mm/h")
RISE_RATE = Kind("a rate of rise", Dimension(length=1, time=-1), "in/min", "18 in/min")
POWER = Kind("a power", Dimension(power=1), "hp", "3/4 hp or 1.1 kW")
TIME = Kind("a time", Dimension(time=1), "min", "5 min, 90 s or 1.5 h")
RETURN_PERIOD = Kind("a storm's return period", Dimension(storm=1), "yr", "50 yr or 100-year")
FIXTURE_UNITS = Kind("a load in fixture units", Dimension(load=1), "DFU", "55 DFU")
SLOPE = Kind("a slope", Dimension(), "%", "1/4 in/ft, 2% or 1:48")
PERCENT = Kind("a percentage", Dimension(), "%", "60%")
ALLOWANCE = Kind("a percentage to add", Dimension(), "%", "25%")
FACTOR = Kind("a factor", Dimension(), "", "1.5, or 50% for half as much again")

_USUAL = {
    kind.dimension: kind
    for kind in (NUMBER, LENGTH, AREA, VOLUME, FLOW, VELOCITY, POWER, TIME, RETURN_PERIOD, FIXTURE_UNITS)
}
_BASE_UNITS = ("ft", "min", "hp", "DFU", "yr")


def usual_kind(dimension: Dimension) -> Kind:
    """How to speak of a value of which only the dimension is known, such as the result of a division."""
    if dimension in _USUAL:
        return _USUAL[dimension]
    powers = list(zip(_BASE_UNITS, dimension, strict=True))
    above = "*".join(unit for unit, power in powers for _ in range(power)) or "1"
    unit = "/".join([above, *(unit for unit, power in powers for _ in range(-power))])
    return Kind(f"a quantity in {unit}", dimension, unit)
