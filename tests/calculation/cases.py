"""Calculations from raw filings, with answers in the units that a sheet prints."""

from sumpcheck.calculation import Basis, Calculation, Settings
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM
from sumpcheck.files.document import Document
from sumpcheck.files.forms import read_form
from sumpcheck.submission.loading import read_submission
from sumpcheck.units import from_si
from sumpcheck.unknown import Unknown
from support import common_tables

TABLES = common_tables()

LOS_ANGELES = {
    "method": {
        "friction": "hazen-williams",
        "bore": "nominal",
        "fitting_losses": "los-angeles-lengths",
        "static_head_from": "sump-bottom",
        "pumps_counted": "one",
    },
    "rain_rate": "0.021 gpm/sq ft",
    "area_per_flow": "47.62 sq ft/gpm",
    "fixed_bore_and_c": "yes",
    "count_hydrology_report": "yes",
}


def settings(data):
    return read_form(Document("pack", data), Settings)


def calculated(system, *packs, tables=TABLES, **filing):
    submission = read_submission(Document("test", {**filing, "systems": [system]}))
    named = [(f"Pack {number}", settings(pack)) for number, pack in enumerate(packs, start=1)]
    return Calculation(submission, submission.systems[0], Basis(named, submission.method, tables))


def us(calculation, name, pump=None):
    value = calculation.value(name) if pump is None else calculation.pump_value(pump, name)
    assert not isinstance(value, Unknown), value
    return from_si(value, (OF_SYSTEM if pump is None else OF_PUMP)[name].entry.kind.unit)


def asks(calculation, name):
    return set(calculation.value(name).paths)


def cause(calculation, name):
    return " ".join(calculation.value(name).reasons)


def curve(*points):
    return [{"flow": f"{flow} gpm", "head": f"{head} ft"} for flow, head in points]


def hydrograph(*points):
    return [{"time": f"{time} min", "flow": f"{flow} gpm"} for time, flow in points]


def ejector():
    """The LADBS worked example, with an illustrative curve through its duty point."""
    return {
        "service": "sewage",
        "inflow": {"fixture_units": "46 DFU"},
        "sump": {"diameter": "5 ft"},
        "levels": {"bottom": "100 ft", "pump_off": "101 ft", "pump_on": "102.16 ft", "high_water": "103 ft"},
        "pumps": [
            {"count": "2", "efficiency": "60%", "curve": curve((0, 36), (60, 29.8), (85, 25.2), (130, 12.5))}
        ],
        "discharge": {
            "material": "cast-iron",
            "size": "3 in",
            "length": "75 ft",
            "elevation": "120 ft",
            "fittings": {"bend_45": "3", "bend_90": "3"},
            "valves": [{"type": "check"}, {"type": "gate"}],
        },
    }


def lossless():
    """A line too short and wide to lose head, under a pump that gives H = 30 - Q/5: 100 gpm at its 10 ft."""
    return {
        "service": "rainwater",
        "sump": {"length": "4 ft", "width": "5 ft"},
        "levels": {"pump_off": "0 ft", "pump_on": "2 ft"},
        "pumps": [{"efficiency": "50%", "curve": curve((0, 30), (150, 0))}],
        "discharge": {
            "inside_diameter": "48 in",
            "hazen_williams_c": "150",
            "length": "1 ft",
            "elevation": "10 ft",
            "fittings": {},
            "valves": [],
        },
    }


def storm_station():
    """A system that takes every kind of load, and of which every value can be had."""
    return {
        "service": ["rainwater", "subsoil", "sewage"],
        "inflow": {
            "fixtures": {"water_closet": "1", "lavatory": "2"},
            "areas": [
                {"name": "Roof", "area": "4000 sq ft", "curve_number": "98", "runoff_coefficient": "0.9"},
                {"area": "3000 sq ft", "curve_number": "80", "runoff_coefficient": "0.4"},
            ],
            "storm": {
                "method": "sbuh",
                "distribution": "IA",
                "depths": {"2 yr": "2 in", "100 yr": "4 in"},
                "flow_path": [
                    {"type": "sheet", "length": "100 ft", "slope": "2%", "manning_n": "0.15"},
                    {"type": "concentrated", "length": "300 ft", "slope": "1%", "k": "20"},
                ],
            },
            "soil": "clay",
            "footprint": "1000 sq ft",
        },
        "sump": {
            "diameter": "4 ft",
            "storage_pipes": [{"diameter": "12 in", "length": "40 ft", "slope": "1%", "invert": "101.5 ft"}],
        },
        "levels": {
            "bottom": "100 ft",
            "pump_off": "101 ft",
            "pump_on": "102.5 ft",
            "lag_on": "103 ft",
            "high_water": "104 ft",
            "rim": "108 ft",
        },
        "pumps": [
            {"efficiency": "60%", "curve": curve((0, 36), (60, 29.8), (85, 25.2), (130, 12.5))},
            {"efficiency": "55%", "curve": curve((0, 40), (70, 30), (150, 10))},
        ],
        "discharge": {**ejector()["discharge"], "high_point": "122 ft"},
        "gravity_drain": {"curb_outlet": {"count": "2", "diameter": "4 in", "slope": "2%"}},
    }
