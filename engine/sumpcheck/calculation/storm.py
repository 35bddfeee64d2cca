"""The catchment and its design storm: areas, rainfall depth and time of concentration."""

import csv
from functools import lru_cache

from sumpcheck._resources import STORMS
from sumpcheck.calculation.case import AS_FILED, Case, all_of, figure, known, need, stated
from sumpcheck.calculation.declaration import Listing, Topic, value
from sumpcheck.calculation.tracing import filed
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount, YesNo
from sumpcheck.hydraulics import rainfall_runoff
from sumpcheck.hydraulics.constants import FOOT, HOUR
from sumpcheck.hydraulics.numerics import Point
from sumpcheck.submission.inflow import Inflow
from sumpcheck.units import compare, kinds, show, to_si
from sumpcheck.unknown import Unknown, lacking

TR_55 = "NRCS TR-55"


def gives_storm(inflow: Inflow) -> bool:
    return any(getattr(inflow.storm, key) is not None for key in vars(inflow.storm))


@value(YesNo("a storm or a hydrograph is filed"))
@figure
def has_storm(case: Case) -> bool:
    return bool(case.system.inflow.hydrograph) or gives_storm(case.system.inflow)


@value(YesNo("there is a hydrograph to route"))
@figure
def routes_storm(case: Case) -> bool:
    """A filed one, or a storm from which one is worked."""
    return bool(case.system.inflow.hydrograph) or case.system.inflow.storm.method == "sbuh"


@value(YesNo("rain drains to a sump that is not said to receive it"))
@figure
def rain_is_unlisted(case: Case) -> bool:
    service = case.system.service
    if service is None or "rainwater" in service or case.basis.as_format_1:
        return False
    return any(it.area != 0 for it in case.system.inflow.areas or ())


@figure
def services(case: Case) -> tuple[str, ...] | Unknown:
    """Rain is rain whatever the sump is called."""
    listed = known(stated(case.system.service, "service"))
    return (*listed, "rainwater") if rain_is_unlisted(case) else listed


def distribution(name: str) -> tuple[Point, ...]:
    """An NRCS 24-hour storm, as (time, share of the rain fallen)."""
    return _distribution(name, STORMS.read_text(encoding="utf-8-sig"))


@lru_cache(maxsize=8)
def _distribution(name: str, table: str) -> tuple[Point, ...]:
    rows = csv.DictReader(table.splitlines())
    return tuple((round(float(row["hour"]) * HOUR), float(row[name])) for row in rows)


def area_name(case: Case, index: int) -> str:
    return (filed(case.system).inflow.areas or ())[index].name or f"area {index + 1}"


def of_each_area(case: Case, key: str) -> list[float] | Unknown:
    areas = case.system.inflow.areas
    if areas is None:
        return lacking("inflow.areas")
    return all_of(stated(getattr(it, key), f"inflow.areas[{index}].{key}") for index, it in enumerate(areas))


@value(
    Amount("drainage area", kind=kinds.AREA),
    Topic.INFLOW,
    published=True,
    concerns=lambda case: case.system.inflow.areas,
)
@figure
def drainage_area(case: Case) -> float:
    parts = [Part(area_name(case, index), it) for index, it in enumerate(known(of_each_area(case, "area")))]
    return case.total("Drainage area", "The areas drained, summed", parts, "sq ft")


def _storm_wanted(case: Case) -> float | None:
    return case.settings.design_storm or max(case.system.inflow.storm.depths or (), default=None)


def _depth_of(case: Case, period: float) -> float | Unknown:
    depths = case.system.inflow.storm.depths or {}
    depth = next((depth for storm, depth in depths.items() if not compare(storm, period)), None)
    if depth is None:
        return lacking("inflow.storm.depths", f"The depth of the {show(period, 'yr')} storm is needed.")
    return depth


@figure
def rainfall(case: Case) -> float | Unknown:
    period = _storm_wanted(case)
    if period is None:
        return lacking("inflow.storm.depths")
    depth = known(_depth_of(case, period))
    which = "The rules name this storm." if case.settings.design_storm else "It is the rarest storm given."
    return case.step(f"24-hour rainfall of the {period:g}-year storm", AS_FILED, (depth, "in"), "", which)


@value(
    Listing(
        "rainfall depths",
        each="storm",
        columns={
            "period": Amount("return period", kind=kinds.RETURN_PERIOD),
            "depth": Amount("depth", kind=kinds.SHORT_LENGTH),
        },
    )
)
@figure
def storm_depths(case: Case) -> list[dict[str, object]]:
    depths = known(stated(case.system.inflow.storm.depths, "inflow.storm.depths"))
    given = sorted((period, depth) for period, depth in depths.items() if depth is not None)
    return [{"name": f"{period:g}-year storm", "period": period, "depth": depth} for period, depth in given]


@value(Amount("design storm", kind=kinds.RETURN_PERIOD))
@figure
def design_storm(case: Case) -> float | Unknown:
    """The return period of the rain that the runoff is worked from."""
    if case.system.inflow.storm.method == "rational":
        return lacking(
            None, "The rational method takes an intensity, which does not say how rare its storm is."
        )
    known(rainfall(case))
    return stated(_storm_wanted(case), "inflow.storm.depths")


def _takes_time(case: Case) -> bool:
    storm = case.system.inflow.storm
    return storm.method in ("sbuh", "peak-rate") or bool(storm.flow_path)


@value(Amount("time of concentration", kind=kinds.TIME), Topic.INFLOW, concerns=_takes_time)
@figure
def time_of_concentration(case: Case) -> float | Unknown:
    storm, title = case.system.inflow.storm, "Time of concentration"
    if storm.time_of_concentration is not None:
        return case.step(title, AS_FILED, (storm.time_of_concentration, "min"))
    if storm.flow_path is None:
        return lacking("inflow.storm.time_of_concentration")
    times = known(all_of(_travel_time(case, index) for index in range(len(storm.flow_path))))
    parts = [Part(f"segment {number}", time) for number, time in enumerate(times, start=1)]
    return case.total(title, "The travel times, summed", parts, "min")


@figure
def _travel_time(case: Case, index: int) -> float:
    segment, at = (case.system.inflow.storm.flow_path or ())[index], f"inflow.storm.flow_path[{index}]"
    title = f"Travel time of segment {index + 1}"
    run = stated(segment.length, f"{at}.length"), stated(segment.slope, f"{at}.slope")
    if segment.type == "sheet":
        roughness = stated(segment.manning_n, f"{at}.manning_n")
        length, slope, n, rain = need(*run, roughness, _depth_of(case, to_si(2, "yr")))
        time = rainfall_runoff.sheet_flow_time(length, n, slope, rain)
        terms = {"n": (n, ""), "L": (length, "ft"), "P2": (rain, "in"), "S": (slope, "")}
        formula = "T = 0.42 × (n × L)^0.8 / (P2^0.5 × S^0.4)"
        return case.step(f"{title}, sheet flow", formula, (time, "min"), f"{TR_55}, equation 3-3", **terms)
    length, slope, k = need(*run, stated(segment.k, f"{at}.k") if segment.type else lacking(f"{at}.type"))
    time = rainfall_runoff.concentrated_flow_time(length, k * FOOT, slope)
    terms = {"L": (length, "ft"), "k": (k, ""), "S": (slope, "")}
    source = f"{TR_55}, chapter 3"
    return case.step(
        f"{title}, concentrated flow", "T = L / (60 × k × S^0.5)", (time, "min"), source, **terms
    )
