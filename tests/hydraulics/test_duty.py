import random

import pytest
from pytest import approx

from sumpcheck.hydraulics.brake_power import hardest_point
from sumpcheck.hydraulics.duty_point import DutyPoint, operating_point, separate_lines_flow, shared_line_point
from sumpcheck.hydraulics.pipeline import HazenWilliams, Pipeline, Tabulated
from sumpcheck.hydraulics.pump_curve import OffCurve, PumpCurve
from sumpcheck.hydraulics.ranges import OutOfRange

# Loses 1 m of head for each unit of flow, so that crossings can be worked by hand.
LINE = Pipeline(bore=1.0, length=1.0, friction=Tabulated(((0.0, 0.0), (100.0, 100.0))))
POINTS = [(0, 20), (4, 16), (8, 8), (10, 2)]
CURVE = PumpCurve.through(POINTS)


def test_the_crossing_is_on_the_straight_line_between_points():
    # 24 - 2Q = 6 + Q
    assert operating_point(CURVE, 6, LINE) == approx((6, 12))


def test_row_order_and_repeated_rows_do_not_matter():
    assert PumpCurve.through([*reversed(POINTS), POINTS[1]]) == CURVE


def test_a_repeated_flow_is_an_upright_piece_of_curve():
    curve = PumpCurve.through([(0, 20), (5, 5), (5, 15)])
    assert operating_point(curve, 4, LINE) == approx((5, 9))
    assert curve.head_at(5) == 5


@pytest.mark.parametrize(("lift", "high_point"), [(20, None), (25, None), (6, 21), (6, 20)])
def test_a_lift_or_high_point_that_the_pump_cannot_reach_gives_no_flow(lift, high_point):
    assert operating_point(CURVE, lift, LINE, high_point=high_point).flow == 0


def test_a_high_point_within_reach_does_not_move_the_crossing():
    assert operating_point(CURVE, 6, LINE, high_point=19).flow == approx(6)


def test_rows_of_no_flow_at_several_heads_shut_off_at_the_lowest():
    curve = PumpCurve.through([(0, 30), (0, 20), (10, 0)])
    assert operating_point(curve, 5, LINE, high_point=25).flow == 0


def test_a_curve_is_never_extended():
    short = PumpCurve.through(POINTS[1:3])
    with pytest.raises(OffCurve, match="below the lowest flow"):
        operating_point(short, 14, LINE)
    with pytest.raises(OffCurve, match="below the lowest flow"):
        operating_point(short, 6, LINE, high_point=17)
    with pytest.raises(OffCurve, match="beyond the highest flow"):
        operating_point(short, -1, LINE)


def test_a_crossing_on_an_end_point_is_on_the_curve():
    short = PumpCurve.through(POINTS[1:3])
    assert operating_point(short, 12 + 1e-12, LINE).flow == approx(4)
    assert operating_point(short, -1e-12, LINE).flow == approx(8)


def test_a_stated_shutoff_head_is_a_point_of_the_curve():
    assert operating_point(PumpCurve.through(POINTS[1:], shutoff_head=20), 14, LINE).flow == approx(3)


def test_a_humped_curve_cannot_start_above_its_shutoff_head():
    humped = PumpCurve.through([(0, 10), (1, 14), (8, 0)])
    assert operating_point(humped, 11, LINE).flow == 0
    assert operating_point(humped, 7, LINE).flow == approx(3)  # 16 - 2Q = 7 + Q


@pytest.mark.parametrize(("lift", "end"), [(14, "below the first"), (1, "above the last")])
def test_a_crossing_off_the_friction_table_says_so(lift, end):
    line = Pipeline(1.0, 1.0, Tabulated(((5.0, 5.0), (7.0, 7.0))))
    assert operating_point(CURVE, 6, line).flow == approx(6)
    with pytest.raises(OutOfRange, match=f"{end} row of the friction table"):
        operating_point(CURVE, lift, line)


def test_pumps_on_one_line_give_less_than_pumps_on_their_own():
    # Together 24 - Q = 6 + Q.
    assert shared_line_point([CURVE, CURVE], 6, LINE) == approx((9, 15))
    assert separate_lines_flow([CURVE, CURVE], 6, LINE) == approx(12)


def test_a_weak_pump_adds_nothing_above_its_shutoff_head():
    assert shared_line_point([CURVE, PumpCurve.through([(0, 11), (11, 0)])], 6, LINE) == approx((6, 12))
    # (24 - H)/2 + (17 - H) = H - 6
    assert shared_line_point([CURVE, PumpCurve.through([(0, 17), (17, 0)])], 6, LINE) == approx((8, 14))


def test_unlike_pumps_are_not_extended_either():
    with pytest.raises(OffCurve):
        shared_line_point([CURVE, PumpCurve.through([(0, 30), (1, 25)])], 6, LINE)


@pytest.mark.parametrize("seed", range(30))
def test_unlike_pumps_in_parallel_each_sit_on_their_own_curve(seed):
    pick = random.Random(seed)
    shutoffs = [(pick.uniform(8, 30), pick.uniform(0.01, 0.05)) for _ in range(3)]
    line = Pipeline(0.15, pick.uniform(10, 300), HazenWilliams(120), k=3)
    curves = [PumpCurve.through([(0, head), (runout, 0)]) for head, runout in shutoffs]
    flow, head = shared_line_point(curves, 5, line)
    assert head == approx(5 + line.loss(flow))
    assert flow == approx(sum(runout * max(0, 1 - head / shutoff) for shutoff, runout in shutoffs))


def test_the_greatest_power_may_lie_between_the_ends_of_the_range():
    # Q (24 - 2Q) is greatest at Q = 6.
    assert hardest_point(CURVE, DutyPoint(9, 5), DutyPoint(2, 18)) == approx((6, 12))
    assert hardest_point(CURVE, DutyPoint(2, 18), DutyPoint(5, 14)) == (5, 14)


@pytest.mark.parametrize("points", [[], [(1, 5)], [(1, 5), (1, 5)], [(-1, 5), (1, 2)]])
def test_what_is_not_a_curve_is_refused(points):
    with pytest.raises(OutOfRange, match="pump curve"):
        PumpCurve.through(points)
