"""The working can be followed by hand, and the series that a report draws agree with the values."""

import math
import re

import pytest
from pytest import approx

from calculation.cases import LOS_ANGELES, calculated, ejector, storm_station, us
from sumpcheck.calculation import duty_chart
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM, PUBLISHED
from sumpcheck.units import from_si
from sumpcheck.unknown import Unknown

UNITS = r"gpm/sq ft|sq ft/gpm|DFU/gpm|in/min|in/h|ft/s|sq ft|cu ft|gpm|gal|cfs|DFU|min|ft|in|ac|hp"


def by_hand(text):
    """What a calculator gives for the printed figures."""
    text = re.sub(rf" ({UNITS})\b|,", "", re.sub(r" \([^()]*[a-zA-Z][^()]*\)(?= \+|;|$)", "", text))
    for sign, python in {"×": "*", "−": "-", "²": "**2", "^": "**", "π": "pi"}.items():
        text = text.replace(sign, python)
    return eval(text, {"pi": math.pi})


def variant(method=None, inflow=None, storm=None, **sections):
    system = {**storm_station(), **sections}
    system["inflow"].update(inflow or {})
    system["inflow"]["storm"].update(storm or {})
    pack = {"area_per_flow": "47.62 sq ft/gpm"}
    return calculated(system, pack, method=method, project={"occupancy": "public"})


PLASTIC = {"size": "2 in", "length": "50 ft", "lift": "12 ft", "fittings": {"bend_90": "2"}, "valves": []}
CALCULATIONS = {
    "sbuh": variant,
    "darcy": lambda: variant({"friction": "darcy", "velocity_head": "yes"}, storm={"method": "peak-rate"}),
    "manning": lambda: variant(
        {"friction": "manning"},
        {"measured_rise": "3 in/min"},
        {"method": "rational", "intensity": "1.5 in/h"},
        sump={"length": "4 ft", "width": "3 ft"},
        gravity_drain={"curb_outlet": {"width": "8 in", "height": "3 in", "slope": "2%"}},
    ),
    "table": lambda: calculated(
        {"inflow": {"flow": "22 gpm"}, "discharge": PLASTIC}, method={"friction": "plastic-table"}
    ),
    "flat rate": lambda: calculated(storm_station(), LOS_ANGELES, project={"occupancy": "public"}),
}


@pytest.mark.parametrize("name", CALCULATIONS)
def test_each_printed_formula_gives_its_printed_result(name):
    steps = [step for chapter in CALCULATIONS[name]().chapters() for step in chapter.steps]
    sums = [step for step in steps if " = " in step.formula or (step.parts and step.joint == " + ")]
    assert len(sums) >= 4
    for step in sums:
        numbers = step.numbers if step.parts else f"({step.numbers})+0"
        assert by_hand(numbers) == approx(by_hand(step.result), rel=0.003), step.title
    for step in steps:
        assert not re.search(
            r"_|\bNone\b(?![: ])", " ".join([step.title, step.formula, step.numbers, step.note])
        )


def test_every_value_of_a_full_filing_is_known_and_its_working_reaches_it():
    found = variant()
    unknown = [name for name in OF_SYSTEM if isinstance(found.value(name), Unknown)]
    # Limits that no pack here sets, and other ways of giving a load.
    assert set(unknown) <= {
        "rain_rate",
        "allowable_flow",
        "average_flow",
        "other_flow",
        "hydrograph_is_whole",
        "hydrograph_has_notch",
        "storm_inflow",
        "shape_area",
        "reserve_volume",
        "each_pump_has_shutoff",
        "each_pump_has_check_valve",
    }
    of_a_pump = [name for name in OF_PUMP if isinstance(found.pump_value(1, name), Unknown)]
    assert [name for name in of_a_pump if "rated" not in name] == ["head_needed"]
    for name in PUBLISHED.keys() - unknown:
        assert found.value(name) in [approx(step.value) for step in found.working(name)], name
    assert found.pump_working(1, "cycle_time")[-1].value == found.pump_value(1, "cycle_time")


def test_the_working_does_not_depend_on_what_was_asked_first():
    fresh, used = variant(), variant()
    used.published()
    assert used.working("cycle_time") == fresh.working("cycle_time")
    assert used.remarks() == fresh.remarks()


def test_a_chapter_names_what_cannot_be_had():
    system = {**ejector(), "pumps": [{"model": "A"}]}
    chapters = {chapter.title: chapter for chapter in calculated(system).chapters()}
    assert "Routing" not in chapters
    assert dict(chapters["Operating point"].lacking)["operating flow"].paths == ["pumps[0].curve"]


def test_the_system_table_is_the_published_one():
    rows = calculated(ejector(), LOS_ANGELES).system_table()
    assert [from_si(row.flow, "gpm") for row in rows] == approx(range(0, 141, 20))
    assert [from_si(row.friction, "ft") for row in rows[2:6]] == approx(
        [1.283, 2.716, 4.624, 6.987], rel=0.005
    )


def test_system_curves_at_low_middle_and_high_water():
    chart = duty_chart(calculated(ejector()), all_levels=True)
    assert [curve.points[0] for curve in chart.system_curves] == [(0, 19), (0, 18), (0, 17)]


def test_the_duty_chart():
    found = variant()
    chart = duty_chart(found)
    assert [curve.name for curve in chart.pump_curves] == ["Pump 1", "Pump 2", "2 pumps together"]
    flows = [
        us(found, "operating_flow", pump=0),
        us(found, "operating_flow", pump=1),
    ]
    *alone, together = (duty.points[0][0] for duty in chart.duty_points)
    assert alone == approx(flows, abs=0.001)
    # The chart is drawn against the high point, which the pumped flow leaves out.
    assert max(alone) < together < us(found, "pumped_flow")
    assert duty_chart(calculated({**ejector(), "pumps": None})) is None
    assert duty_chart(calculated({**ejector(), "discharge": None})).system_curves == []
