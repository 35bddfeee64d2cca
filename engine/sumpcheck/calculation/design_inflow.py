"""The design inflow: sewage, rain and groundwater together, or the filed flow if that is greater.

A load that the filing begins to describe must be finished, even beside a filed flow: it might be the greater.
"""

from collections.abc import Iterator

from sumpcheck.calculation import fixtures, pit, runoff, storm
from sumpcheck.calculation.case import AS_FILED, CONTINUITY, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.working import Part
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.prose import capitalized
from sumpcheck.submission.inflow import Inflow
from sumpcheck.unknown import Unknown, joined, lacking


@figure
def inflow(case: Case) -> float | Unknown:
    given = case.system.inflow
    outright = given.flow is not None or bool(given.hydrograph and case.basis.counts_storms)
    loads = [*_rain(case, outright), *_steady_loads(case, outright)]
    if case.system.service is None and not outright:
        # Without the service there is no telling whether a load has been left out.
        return joined(lacking("service"), *(loads or [lacking("inflow.flow")]))
    parts = known(all_of(loads))
    candidates = [] if given.flow is None else [Part("as filed", given.flow)]
    if parts:
        title = "Calculated load" if candidates else "Inflow"
        candidates.append(Part("calculated load", case.total(title, "The loads, summed", parts, "gpm")))
    elif given.flow is not None:
        case.step("Inflow", AS_FILED, (given.flow, "gpm"))
    return case.pick("Inflow", max, candidates, "gpm")


@figure
def hydrographs(case: Case) -> list[Hydrograph]:
    """What is routed: the filed hydrograph and the storm's, each on top of the steady loads."""
    given = case.system.inflow
    storms = [runoff.storm_hydrograph(case)] if given.storm.method == "sbuh" else []
    if given.storm.method is None and given.storm.distribution:
        storms.append(lacking("inflow.storm.method"))
    elif given.hydrograph or not storms:
        storms.append(runoff.filed_hydrograph(case))
    outright = given.flow is not None or given.hydrograph is not None or given.storm.method != "sbuh"
    service = True if outright else stated(case.system.service, "service")
    found, steady, _ = need(all_of(storms), all_of(_steady_loads(case, outright)), service)
    if not steady:
        return found
    flow = case.total("Steady flow under the storm", "The other loads, summed", steady, "gpm")
    return [hydrograph.plus(flow) for hydrograph in found]


@figure
def hydrograph_peak(case: Case) -> float:
    peak = max(hydrograph.peak for hydrograph in known(hydrographs(case)))
    return case.step("Peak of the inflow hydrograph", "Its greatest flow", (peak, "gpm"))


@figure
def groundwater(case: Case) -> float | Unknown:
    given = case.system.inflow
    estimates: list[Part | Unknown] = []
    if given.groundwater is not None:
        estimates.append(Part("as filed", case.step("Groundwater", AS_FILED, (given.groundwater, "gpm"))))
    if given.soil or given.footprint:
        estimates.append(_part("by soil", _seepage(case)))
    if given.measured_rise:
        estimates.append(_part("by measured rise", _measured_flow(case, given.measured_rise)))
    if not estimates:
        return lacking("inflow.groundwater")
    return case.pick("Groundwater used", max, known(all_of(estimates)), "gpm")


def _part(label: str, flow: float | Unknown) -> Part | Unknown:
    return flow if isinstance(flow, Unknown) else Part(label, flow)


def gives_groundwater(given: Inflow) -> bool:
    return given.groundwater is not None or bool(given.soil or given.footprint or given.measured_rise)


def services_loaded(given: Inflow) -> tuple[str, ...]:
    loads = {
        "sewage": fixtures.gives_fixtures(given),
        "rainwater": bool(given.areas),
        "subsoil": gives_groundwater(given),
    }
    return tuple(service for service, loaded in loads.items() if loaded)


def _steady_loads(case: Case, outright: bool) -> Iterator[Part | Unknown]:
    """With the inflow given `outright`, a service's own load is counted if given but is not asked for."""
    given, owed = case.system.inflow, () if outright else case.system.service or ()
    if "sewage" in owed or fixtures.gives_fixtures(given):
        yield _part("sewage", fixtures.sewage_flow(case))
    if "subsoil" in owed or gives_groundwater(given):
        yield _part("groundwater", groundwater(case))


def _rain(case: Case, outright: bool) -> Iterator[Part | Unknown]:
    given, settings, basis = case.system.inflow, case.settings, case.basis
    rainwater = "rainwater" in (case.system.service or ())
    owed = not outright and (rainwater or given.areas is not None)
    estimates = []
    if settings.rain_rate and (owed or given.areas):
        estimates.append(_part("at the flat rate", _flat_rate_flow(case, settings.rain_rate)))
    if basis.counts_storms:
        storm_named = basis.asks_for_storm and given.areas and not given.hydrograph
        if owed or storm_named or storm.gives_storm(given):
            estimates.append(_in_gpm(case, "peak runoff", runoff.peak_runoff(case)))
        if given.hydrograph:
            filed = runoff.filed_hydrograph(case)
            peak = filed if isinstance(filed, Unknown) else filed.peak
            estimates.append(_in_gpm(case, "peak of the filed hydrograph", peak))
    if settings.count_hydrology_report and (reported := case.system.hydrology_report.peak_flow):
        estimates.append(_in_gpm(case, "peak flow of the hydrology report", reported))
    if estimates:
        parts = all_of(estimates)
        yield parts if isinstance(parts, Unknown) else Part("rain", case.pick("Rain used", max, parts, "gpm"))


def _in_gpm(case: Case, label: str, flow: float | Unknown) -> Part | Unknown:
    """Runoff is given in cfs, and pumps in gpm."""
    if not isinstance(flow, Unknown):
        title = f"{capitalized(label)}, in gpm"
        case.step(title, "Q = 448.8 × Qr", (flow, "gpm"), "Conversion of units", Qr=(flow, "cfs"))
    return _part(label, flow)


def rain_rate(case: Case) -> float | Unknown:
    return case.settings.rain_rate or lacking(None, "No pack in force sets a flat rate for rain.")


@figure
def _flat_rate_flow(case: Case, rate: float) -> float:
    area = known(storm.drainage_area(case))
    terms = {"r": (rate, "gpm/sq ft"), "A": (area, "sq ft")}
    return case.step(
        "Rain at the flat rate", "Q = r × A", (rate * area, "gpm"), "The rules in force", **terms
    )


@figure
def _seepage(case: Case) -> float:
    given = case.system.inflow
    soil, footprint = need(stated(given.soil, "inflow.soil"), stated(given.footprint, "inflow.footprint"))
    rate = known(case.look_up("groundwater", soil))
    terms = {"r": (rate, "gpm/sq ft"), "A": (footprint, "sq ft")}
    source = case.source("groundwater")
    return case.step(f"Groundwater on {soil}", "Q = r × A", (rate * footprint, "gpm"), source, **terms)


@figure
def _measured_flow(case: Case, rise: float) -> float:
    area = known(pit.pit_area(case))
    terms = {"r": (rise, "in/min"), "A": (area, "sq ft")}
    return case.step(
        "Groundwater by measured rise", "Q = 7.481 × A × r / 12", (rise * area, "gpm"), CONTINUITY, **terms
    )
