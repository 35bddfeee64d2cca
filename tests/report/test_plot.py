import math
import random
from io import BytesIO
from xml.etree import ElementTree

import pytest
from PIL import Image

from report_support import CHART
from sumpcheck.report import raster
from sumpcheck.report.drawing import Drawing, Label, Line, text_width
from sumpcheck.report.duty_chart import duty_chart_drawing
from sumpcheck.report.plot import Axis, Guide, Series, line_chart, ticks
from sumpcheck.result import Curve, DutyChart


def labels(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Label)]


def lines(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Line)]


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 93, [0, 20, 40, 60, 80, 100]),
        (0, 0.3, [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]),
        (101.2, 103.9, [101, 101.5, 102, 102.5, 103, 103.5, 104]),
        (-3, 8, [-4, -2, 0, 2, 4, 6, 8]),
        (0, 0, [0, 0.2, 0.4, 0.6, 0.8, 1]),
    ],
)
def test_ticks_are_round_numbers(low, high, expected):
    assert ticks(low, high) == expected


def test_hours_can_have_their_own_step():
    assert ticks(0, 24, step=6) == [0, 6, 12, 18, 24]


def test_the_duty_point_is_drawn_where_the_axes_say():
    drawing = duty_chart_drawing(CHART)
    across = {it.text: it.at[0] for it in labels(drawing) if it.anchor == "middle"}
    up = {it.text: it.at[1] for it in labels(drawing) if it.anchor == "end"}
    mark = next(it for it in lines(drawing) if it.fill)
    x, y = (sum(values) / len(values) for values in zip(*mark.points, strict=True))
    assert 100 * (x - across["0"]) / (across["100"] - across["0"]) == pytest.approx(57.9)
    # A tick's label has its baseline a little under the tick.
    assert 20 * (y - up["0"]) / (up["20"] - up["0"]) == pytest.approx(20.4, abs=1)
    named = {it.text for it in labels(drawing)}
    assert {"Flow (gpm)", "Head (ft)", "Inflow, 31.5 gpm", "Duty point: 57.9 gpm at 20.4 ft"} <= named


def test_a_line_that_leaves_the_chart_is_cut_at_its_edge():
    peak = Series("", [(0, 0), (5, 20), (10, 0)], weight=3)
    drawing = line_chart("Peak", Axis("x"), Axis("y", 0, 10), [peak])
    rising, falling = (it.points for it in lines(drawing) if it.weight == 3)
    # It passes 10 at a quarter and at three quarters of the way across.
    left, right = rising[0][0], falling[-1][0]
    assert (rising[-1][0] - left) / (right - left) == pytest.approx(0.25)
    assert (falling[0][0] - left) / (right - left) == pytest.approx(0.75)


def test_lines_differ_without_colour():
    series = [Series(f"Line {at}", [(0, at), (1, at)], weight=3) for at in range(4)]
    drawing = line_chart("Four", Axis("x"), Axis("y"), series)
    assert len({it.dash for it in lines(drawing) if it.weight == 3}) == 4


def test_nothing_is_drawn_outside_the_drawing():
    chance = random.Random(1)
    for _ in range(200):
        scale, start = 10 ** chance.uniform(-5, 7), chance.choice([0, 0, -50, 1e4])
        points = [
            (chance.random() * scale, start + chance.random() * scale) for _ in range(chance.randrange(5))
        ]
        series = [Series("W" * chance.randrange(200), [*points, (math.inf, math.nan)]) for _ in range(3)]
        drawing = line_chart("Any", Axis("x", low=0), Axis("y"), series, guides=[Guide("Limit", y=start)])
        for x, y in (point for line in lines(drawing) for point in line.points):
            assert 0 <= x <= drawing.width
            assert 0 <= y <= drawing.height
        for label in labels(drawing):
            left = label.at[0] - text_width(label.text) * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
            assert 0 <= left <= drawing.width - text_width(label.text) + 1e-6


def test_an_inflow_far_beyond_the_pumps_is_named_but_does_not_stretch_the_axis():
    named = [it.text for it in labels(duty_chart_drawing(CHART.model_copy(update={"inflow": 900})))]
    assert "Inflow, 900 gpm (off the chart)" in named
    assert max(int(text) for text in named if text.isdigit()) == 100


def test_an_empty_chart_still_has_axes():
    assert "Flow (gpm)" in duty_chart_drawing(DutyChart()).svg()


def test_a_pumps_name_stays_text():
    name = '</text><a x="1">&'
    svg = ElementTree.fromstring(
        duty_chart_drawing(DutyChart(pump_curves=[Curve(name=name, points=[(0, 9), (5, 1)])])).svg()
    )
    assert name in [element.text for element in svg]
    assert name in svg.get("aria-label")


def test_the_picture_for_word_keeps_dashes():
    drawing = Drawing("Dashes", 40, 10, [Line([(0, 5), (15, 5), (40, 5)], weight=2, dash=(10, 10))])
    image = Image.open(BytesIO(raster.png(drawing)))
    inked = [image.getpixel((image.width * x // 40, image.height // 2)) < 128 for x in (5, 12, 17, 25, 35)]
    assert inked == [True, False, False, True, False]
