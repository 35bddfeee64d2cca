"""The section is to scale, invents no level, and keeps its labels apart."""

import random
from itertools import combinations
from xml.etree import ElementTree

import pytest
from pytest import approx

from sumpcheck.checking import assess_document
from sumpcheck.files.document import Document
from sumpcheck.report.drawing import Label, Line
from sumpcheck.report.layout import corners, spread
from sumpcheck.report.pit_section import pit_section

LEVELS = {
    "rim": 108,
    "lowest_inlet": 103,
    "high_water": 102.5,
    "pump_on": 102,
    "pump_off": 101,
    "bottom": 100,
}


def calculation(levels, **system):
    levels = {key: f"{feet} ft" for key, feet in levels.items()}
    data = {"systems": [{"id": "S", "levels": levels, **system}]}
    return assess_document(Document("filing.yaml", data), "consistency").calculations["S"]


def texts(drawing):
    return [shape.text for shape in drawing.shapes if isinstance(shape, Label)]


def walls(drawing):
    heavy = [shape.points for shape in drawing.shapes if isinstance(shape, Line) and shape.weight == 2]
    return [points for points in heavy if points[0][0] == points[1][0]], len(heavy)


def test_the_pit_is_drawn_to_one_scale_both_ways():
    drawing = pit_section(calculation(LEVELS, sump={"diameter": "5 ft"}))
    (((left, top), (_, foot)), ((right, _), _)), _ = walls(drawing)
    foot_length = (foot - top) / 8
    assert right - left - 2 == approx(5 * foot_length)
    water = [it.points[0][1] for it in drawing.shapes if isinstance(it, Line) and it.dash]
    assert [(foot - y) / foot_length for y in water] == approx([2.5, 2, 1])
    dimensions = {"5.00 ft", "0.50 ft", "1.00 ft", "8.00 ft deep", "5 ft inside diameter"}
    assert dimensions | {"108.00 ft", "Rim", "102.50 ft", "High water"} <= set(texts(drawing))


def test_the_scale_bar_measures_true():
    drawing = pit_section(calculation(LEVELS, sump={"diameter": "5 ft"}))
    (((_, top), (_, foot)), _), _ = walls(drawing)
    bar = [shape for shape in drawing.shapes if isinstance(shape, Line) and shape.fill][-1]
    feet = float(drawing.shapes[drawing.shapes.index(bar) + 1].text.removesuffix(" ft"))
    assert bar.points[1][0] - bar.points[0][0] == approx(feet * (foot - top) / 8)


def test_what_is_not_stated_is_not_drawn():
    drawing = pit_section(calculation({"pump_on": 146.08, "pump_off": 143}))
    assert walls(drawing)[1] == 2, "two walls and no floor"
    assert {"Width not stated", "Rim and bottom not stated; the walls are broken off."} <= set(texts(drawing))
    assert not {"Rim", "Bottom", "High water"} & set(texts(drawing))


def test_without_a_level_there_is_no_section():
    assert pit_section(calculation({}, sump={"diameter": "5 ft"})) is None


def test_pumps_that_share_a_level_share_a_label():
    pumps = [{"pump_on": f"{feet} ft", "pump_off": "1 ft"} for feet in (2, 3)]
    assert {"Pump 1 on", "Pump 2 on", "Pumps 1 and 2 off"} <= set(
        texts(pit_section(calculation({}, pumps=pumps)))
    )


def test_the_routed_peak_is_drawn():
    # 100 gpm in and 50 out for 10 min leaves 500 gal, or 0.668 ft over 100 sq ft. Before that the pit
    # takes 748.05 gal, in 7.4805 min, to fill to the start level.
    storm = [{"time": f"{minutes} min", "flow": "100 gpm"} for minutes in (0, 17.4805)]
    system = {"sump": {"length": "10 ft", "width": "10 ft"}, "inflow": {"hydrograph": storm}}
    found = calculation({"pump_on": 2, "pump_off": 1}, pumps=[{"rated_flow": "50 gpm"}], **system)
    words = texts(pit_section(found))
    assert words[words.index("Peak water, routed") - 1] == "2.67 ft"


def test_a_crowd_is_centred_and_the_rest_stay_put():
    assert spread([0, 50, 51, 52, 100], 10) == approx([0, 41, 51, 61, 100])


@pytest.mark.parametrize("seed", range(60))
def test_labels_never_collide_or_leave_the_sheet(seed):
    pick = random.Random(seed)
    datum, gaps = (
        pick.choice([-12, 0, 5280]),
        pick.choice([[1 / 12], [0, 1 / 12, 0.004], [-1, 1 / 12, 3, 40]]),
    )

    def level():
        nonlocal datum
        datum += pick.choice(gaps)
        return round(datum, 4)

    keys = [*reversed(LEVELS), "lag_on", "pavement"]
    levels = {key: level() for key in keys if pick.random() < 0.7 or key == "pump_on"}
    sump = pick.choice(
        [{}, {"diameter": "18 in"}, {"diameter": "21 ft"}, {"length": "60 ft", "width": "9 ft"}]
    )
    sump["storage_pipes"] = [{"invert": f"{level()} ft", "diameter": "48 in"}] * pick.randint(0, 2)
    pumps = [{"pump_on": f"{level()} ft", "pump_off": f"{level()} ft"} for _ in range(pick.randint(0, 6))]
    drawing = pit_section(calculation(levels, sump=sump, pumps=pumps))
    boxes = [corners(shape) for shape in drawing.shapes if isinstance(shape, Label)]
    for (start, end), (other_start, other_end) in combinations(boxes, 2):
        assert any(end[way] <= other_start[way] or other_end[way] <= start[way] for way in (0, 1))
    for x, y in (point for shape in drawing.shapes for point in corners(shape)):
        assert 0 <= x <= drawing.width <= 496, "the width of the page"
        assert 0 <= y <= drawing.height
    ElementTree.fromstring(drawing.svg())
