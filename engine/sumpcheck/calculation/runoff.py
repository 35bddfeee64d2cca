"""Peak flow, volume and hydrograph of the design storm."""

from typing import NamedTuple

from sumpcheck.calculation import storm
from sumpcheck.calculation.case import (
    AS_FILED,
    GEOMETRY,
    Case,
    figure,
    known,
    need,
    stated,
    stated_points,
)
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics import rainfall_runoff
from sumpcheck.hydraulics.constants import HOUR
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.numerics import interpolate
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, joined, lacking

_SBUH = "Santa Barbara Urban Hydrograph"


class RunoffRow(NamedTuple):
    """One step of the storm. `share`, `rain` and `volume` are counted from its start."""

    time: float
    share: float
    rain: float
    volume: float
    unrouted: float
    routed: float


@figure
def filed_hydrograph(case: Case) -> Hydrograph | Unknown:
    points = stated_points(case.system.inflow.hydrograph, "inflow.hydrograph", "time", "flow")
    try:
        hydrograph = Hydrograph.through(points)
    except OutOfRange:
        return lacking("inflow.hydrograph", "A hydrograph needs flows at two different times at least.")
    case.step("Peak of the filed hydrograph", AS_FILED, (hydrograph.peak, "cfs"))
    return hydrograph


@figure
def storm_hydrograph(case: Case) -> Hydrograph:
    catchments, rain, kind, concentration = need(
        _catchments(case),
        storm.rainfall(case),
        stated(case.system.inflow.storm.distribution, "inflow.storm.distribution"),
        storm.time_of_concentration(case),
    )
    _storm_volume(case)
    step = rainfall_runoff.sbuh_step(concentration)
    weight = rainfall_runoff.sbuh_weight(step, concentration)
    terms = {"dt": (step, "min"), "Tc": (concentration, "min")}
    case.step("Routing weight", "w = dt / (2 × Tc + dt)", (weight, ""), _SBUH, **terms)
    hydrograph = rainfall_runoff.sbuh(catchments, rain, storm.distribution(kind), concentration)
    unrouted = rainfall_runoff.unrouted_runoff(catchments, rain, storm.distribution(kind), step)
    crest = _crest(hydrograph)
    time, peak = hydrograph.points[crest]
    rates = [0.0, *unrouted, *[0.0] * crest]
    before = max(0, crest - 1)
    flows = {"Q1": hydrograph.points[before][1], "I1": rates[before], "I2": rates[crest]}
    terms = {"w": (weight, ""), **{symbol: (flow, "cfs") for symbol, flow in flows.items()}}
    note = f"The runoff of the NRCS Type {kind} storm peaks at hour {time / HOUR:.2f}."
    case.step("Peak runoff", "Q = Q1 + w × (I1 + I2 − 2 × Q1)", (peak, "cfs"), _SBUH, note, **terms)
    return hydrograph


def _crest(hydrograph: Hydrograph) -> int:
    return max(range(len(hydrograph.points)), key=lambda index: hydrograph.points[index][1])


@figure
def runoff_table(case: Case) -> list[RunoffRow]:
    """The steps of the storm's hydrograph that lead up to its peak, and a few beyond."""
    hydrograph = known(storm_hydrograph(case))
    catchments, rain = need(_catchments(case), storm.rainfall(case))
    shares = storm.distribution(case.system.inflow.storm.distribution or "")
    step, crest = hydrograph.points[1][0], _crest(hydrograph)
    rates = [0.0, *rainfall_runoff.unrouted_runoff(catchments, rain, shares, step)]
    rows = []
    for index in range(max(0, min(crest, len(rates) - 1) - 6), min(crest + 4, len(rates))):
        time, routed = hydrograph.points[index]
        share = interpolate(shares, min(time, shares[-1][0]))
        rows.append(
            RunoffRow(time, share, share * rain, sum(rates[: index + 1]) * step, rates[index], routed)
        )
    return rows


@value(
    Amount("runoff volume", kind=kinds.BULK_VOLUME), Topic.INFLOW, published=True, concerns=storm.routes_storm
)
@figure
def runoff_volume(case: Case) -> float | Unknown:
    method = case.system.inflow.storm.method
    if method == "sbuh":
        return _storm_volume(case)
    if method is None:
        volume = known(_without_method(case)).volume
        return case.step("Runoff volume", "The area under the filed hydrograph", (volume, "cu ft"))
    return lacking(None, "The rational and peak rate methods give a peak flow, not a volume.")


@value(Amount("peak runoff", kind=kinds.RUNOFF), Topic.INFLOW, published=True, concerns=storm.has_storm)
@figure
def peak_runoff(case: Case) -> float | Unknown:
    method = case.system.inflow.storm.method
    if method == "sbuh":
        return known(storm_hydrograph(case)).peak
    if method is None:
        return known(_without_method(case)).peak
    areas, coefficients, intensity = need(
        storm.of_each_area(case, "area"), storm.of_each_area(case, "runoff_coefficient"), _intensity(case)
    )
    parts = []
    for index, (area, coefficient) in enumerate(zip(areas, coefficients, strict=True)):
        name, flow = storm.area_name(case, index), rainfall_runoff.rational_flow(coefficient, intensity, area)
        terms = {"C": (coefficient, ""), "I": (intensity, "in/h"), "A": (area, "ac")}
        case.step(f"Runoff from {name}", "Q = C × I × A", (flow, "cfs"), "Rational method", **terms)
        parts.append(Part(name, flow))
    return case.total("Peak runoff", "The runoff of the areas, summed", parts, "cfs")


def _without_method(case: Case) -> Hydrograph | Unknown:
    """A filed hydrograph stands in for a storm that is not described at all."""
    inflow = case.system.inflow
    if inflow.hydrograph and not storm.gives_storm(inflow):
        return filed_hydrograph(case)
    depth = storm.rainfall(case) if case.settings.design_storm and not inflow.storm.intensity else None
    return joined(storm.of_each_area(case, "area"), lacking("inflow.storm.method"), depth)


@figure
def _catchments(case: Case) -> list[rainfall_runoff.Catchment]:
    areas, numbers = need(storm.of_each_area(case, "area"), storm.of_each_area(case, "curve_number"))
    return list(map(rainfall_runoff.Catchment, areas, numbers))


@figure
def _storm_volume(case: Case) -> float:
    catchments, rain = need(_catchments(case), storm.rainfall(case))
    parts = []
    for index, (area, number) in enumerate(catchments):
        name, depth = storm.area_name(case, index), known(_runoff_depth(case, number, rain))
        terms = {"R": (depth, "in"), "A": (area, "sq ft")}
        case.step(f"Runoff volume from {name}", "V = R × A / 12", (depth * area, "cu ft"), GEOMETRY, **terms)
        parts.append(Part(name, depth * area))
    return case.total("Runoff volume", "The volumes of the areas, summed", parts, "cu ft")


@figure
def _runoff_depth(case: Case, number: float, rain: float) -> float:
    held, depth = rainfall_runoff.retention(number), rainfall_runoff.runoff_depth(rain, number)
    at, source = f"at curve number {number:g}", f"{storm.TR_55}, chapter 2"
    case.step(f"Retention {at}", "S = 1000 / CN − 10", (held, "in"), source, CN=(number, ""))
    formula = "R = (P − 0.2 × S)² / (P + 0.8 × S)" if depth else "None until P passes 0.2 × S"
    return case.step(f"Runoff depth {at}", formula, (depth, "in"), source, P=(rain, "in"), S=(held, "in"))


@figure
def _intensity(case: Case) -> float:
    given, title = case.system.inflow.storm, "Rainfall intensity"
    if given.method == "rational":
        intensity = known(stated(given.intensity, "inflow.storm.intensity"))
        if period := case.settings.design_storm:
            case.write(f"The filed rainfall intensity is taken to be that of the {period:g}-year storm.")
        return case.step(title, AS_FILED, (intensity, "in/h"))
    rain, concentration = need(storm.rainfall(case), storm.time_of_concentration(case))
    intensity = rainfall_runoff.peak_rate_intensity(rain, concentration)
    terms = {"P": (rain, "in"), "Tc": (concentration, "min")}
    return case.step(title, "I = P / 24 × (1440 / Tc)^0.47", (intensity, "in/h"), "Peak rate method", **terms)
