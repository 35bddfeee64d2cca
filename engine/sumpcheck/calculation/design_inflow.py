"""The design inflow: sewage, rain and groundwater together, or the filed flow if that is greater.

A load that the filing begins to describe must be finished, even beside a filed flow: it might be the greater.
"""

from collections.abc import Iterator

from sumpcheck.calculation import fixtures, pit, runoff, storm
from sumpcheck.calculation.basis import RAIN_RATE
from sumpcheck.calculation.case import AS_FILED, CONTINUITY, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.prose import capitalized
from sumpcheck.submission.choices import WASTEWATER
from sumpcheck.submission.inflow import Inflow
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, joined, lacking


def gives_groundwater(given: Inflow) -> bool:
    return given.groundwater is not None or bool(given.soil or given.footprint or given.measured_rise)


def _gives_average(given: Inflow) -> bool:
    return bool(given.average_flow or given.population or given.flow_per_person)


def services_loaded(given: Inflow) -> tuple[str, ...]:
    loads = {
        "sewage": fixtures.gives_fixtures(given) or _gives_average(given),
        "rainwater": bool(given.areas),
        "subsoil": gives_groundwater(given),
    }
    return tuple(service for service, loaded in loads.items() if loaded)


@value(
    Amount("groundwater flow", kind=kinds.FLOW),
    Topic.INFLOW,
    concerns=lambda case: gives_groundwater(case.system.inflow),
)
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


@value(
    Amount("average flow", kind=kinds.FLOW),
    Topic.INFLOW,
    concerns=lambda case: _gives_average(case.system.inflow),
)
@figure
def average_flow(case: Case) -> float | Unknown:
    given, parts = case.system.inflow, []
    if given.average_flow is not None:
        parts.append(Part("as filed", case.step("Average flow", AS_FILED, (given.average_flow, "gpm"))))
    if (given.population and given.flow_per_person) or (not parts and _gives_average(given)):
        people, each = need(
            stated(given.population, "inflow.population"),
            stated(given.flow_per_person, "inflow.flow_per_person"),
        )
        flow, terms = (people * each, "gpm"), {"N": (people, ""), "q": (each, "gpd")}
        parts.append(
            Part(
                "by population",
                case.step("Average flow of the people served", "Q = N × q / 1440", flow, CONTINUITY, **terms),
            )
        )
    return case.pick("Average flow used", max, parts, "gpm") if parts else lacking("inflow.average_flow")


@figure
def _peak_of_average(case: Case) -> float:
    flow, factor = need(
        average_flow(case), stated(case.system.inflow.peaking_factor, "inflow.peaking_factor")
    )
    terms = {"F": (factor, ""), "Qa": (flow, "gpm")}
    return case.step("Peak flow", "Q = F × Qa", (factor * flow, "gpm"), "The filed peaking factor", **terms)


def _outright(case: Case) -> bool:
    """With the inflow given outright, a service's own load is counted if given but is not asked for."""
    given = case.system.inflow
    return given.flow is not None or bool(case.basis.counts_storms and given.hydrograph)


def _owed(case: Case, outright: bool) -> tuple[str, ...]:
    """The services whose load is asked for. A timed rise, or an average flow, is the whole load of one."""
    given, service = case.system.inflow, () if outright else case.system.service or ()
    return () if len(service) == 1 and (given.measured_rise or _gives_average(given)) else service


@value(Amount("inflow", kind=kinds.FLOW), Topic.INFLOW, published=True)
@figure
def inflow(case: Case) -> float | Unknown:
    filed, load = case.system.inflow.flow, _load(case)
    if load is None:
        return case.step("Inflow", AS_FILED, (known(stated(filed, "inflow.flow")), "gpm"))
    if isinstance(load, Unknown):
        return load.at_least(filed)
    candidates = [Part("calculated load", load)]
    return case.pick(
        "Inflow", max, candidates if filed is None else [Part("as filed", filed), *candidates], "gpm"
    )


@figure
def _load(case: Case) -> float | Unknown | None:
    outright = _outright(case)
    loads = [*_rain(case, outright), *_steady_loads(case, outright)]
    if not outright and case.system.service is None:
        # Without the service there is no telling whether a load has been left out.
        return joined(lacking("service"), *(loads or [lacking("inflow.flow")]))
    if not loads:
        return None
    title = (
        "Inflow"
        if (case.system.inflow.flow, case.system.inflow.safety_factor) == (None, None)
        else "Calculated load"
    )
    return _made_safe(case, case.total(title, "The loads, summed", known(all_of(loads)), "gpm"))


def _made_safe(case: Case, flow: float) -> float:
    factor = case.system.inflow.safety_factor
    if factor is None:
        return flow
    terms = {"F": (factor, ""), "Q": (flow, "gpm")}
    return case.step(
        "Load with the safety factor",
        "Qs = F × Q",
        (factor * flow, "gpm"),
        "The filed safety factor",
        **terms,
    )


@value(Amount("peak inflow in the filed storm", kind=kinds.FLOW))
@figure
def storm_inflow(case: Case) -> float:
    """By the filing's own storm or hydrograph, whatever rate the pack sets for rain."""
    given = case.system.inflow
    peaks = [runoff.peak_runoff(case)] if storm.gives_storm(given) or not given.hydrograph else []
    if given.hydrograph:
        peaks.append(known(runoff.filed_hydrograph(case)).peak)
    found, steady = need(all_of(peaks), all_of(_steady_loads(case, True)))
    parts = [Part("rain", max(found)), *steady]
    return _made_safe(case, case.total("Peak inflow in the filed storm", "The loads, summed", parts, "gpm"))


@figure
def hydrographs(case: Case) -> list[Hydrograph]:
    """What is routed: the filed hydrograph and the storm's, each on top of the steady loads."""
    given = case.system.inflow
    storms = [runoff.storm_hydrograph(case)] if given.storm.method == "sbuh" else []
    if given.storm.method is None and given.storm.distribution:
        storms.append(lacking("inflow.storm.method"))
    elif given.hydrograph or not storms:
        storms.append(runoff.filed_hydrograph(case))
    outright = given.hydrograph is not None or given.storm.method != "sbuh" or given.flow is not None
    service = True if outright else stated(case.system.service, "service")
    found, steady, _ = need(all_of(storms), all_of(_steady_loads(case, outright)), service)
    if steady:
        flow = case.total("Steady flow under the storm", "The other loads, summed", steady, "gpm")
        found = [hydrograph.plus(flow) for hydrograph in found]
    if given.safety_factor is None:
        return found
    case.write("The hydrograph that is routed is multiplied by the safety factor.")
    return [hydrograph.times(given.safety_factor) for hydrograph in found]


@value(Amount("peak of the inflow hydrograph", kind=kinds.FLOW), Topic.ROUTING, concerns=storm.routes_storm)
@figure
def hydrograph_peak(case: Case) -> float:
    peak = max(hydrograph.peak for hydrograph in known(hydrographs(case)))
    return case.step("Peak of the inflow hydrograph", "Its greatest flow", (peak, "gpm"))


def _part(label: str, flow: float | Unknown) -> Part | Unknown:
    return flow if isinstance(flow, Unknown) else Part(label, flow)


def _steady_loads(case: Case, outright: bool) -> Iterator[Part | Unknown]:
    given, owed = case.system.inflow, _owed(case, outright)
    estimates = [_part("by the average flow", _peak_of_average(case))] if _gives_average(given) else []
    if fixtures.gives_fixtures(given) or (not estimates and any(it in WASTEWATER for it in owed)):
        estimates.append(_part("by fixture units", fixtures.sewage_flow(case)))
    if estimates:
        parts = all_of(estimates)
        yield (
            parts
            if isinstance(parts, Unknown)
            else Part("sewage", case.pick("Sewage flow used", max, parts, "gpm"))
        )
    if "subsoil" in owed or gives_groundwater(given):
        yield _part("groundwater", groundwater(case))


def _rain(case: Case, outright: bool) -> Iterator[Part | Unknown]:
    given, settings, basis = case.system.inflow, case.settings, case.basis
    owed = not outright and (given.areas is not None or "rainwater" in _owed(case, outright))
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


@value(Amount("rain collected for each unit of area", kind=RAIN_RATE))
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
