import math

import pytest
from pytest import approx

from sumpcheck.hydraulics import brake_power, cycle_time, friction, outlet, rainfall_runoff
from sumpcheck.hydraulics.constants import DAY, FOOT, INCH, MINUTE
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.pipeline import Manning, Pipeline
from sumpcheck.hydraulics.rainfall_runoff import Catchment
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.hydraulics.round_sections import segment_area
from sumpcheck.hydraulics.storage import Storage, StoragePipe

EVEN_RAIN = [(0, 0), (DAY, 1)]


@pytest.mark.parametrize("roughness", [0, 1.5e-6, 2.6e-4])
@pytest.mark.parametrize("flow", [0.001, 0.01, 0.1])
def test_the_darcy_factor_satisfies_colebrook(flow, roughness):
    root = math.sqrt(friction.darcy_factor(flow, 0.1, roughness))
    reynolds = 4 * flow / (math.pi * 0.1 * 1.122e-6)
    assert 1 / root == approx(-2 * math.log10(roughness / 0.37 + 2.51 / (reynolds * root)))


def test_a_trickle_follows_poiseuille():
    assert friction.darcy_loss(1e-5, 0.1, 100, 0) == approx(128 * 1.122e-6 * 1e-3 / (math.pi * 9.80665e-4))


def test_velocity_head_counts_only_when_asked_for():
    flow = math.pi / 2  # 2 m/s in a 1 m pipe
    assert Pipeline(1, 0, Manning(0.013)).loss(flow) == 0
    assert Pipeline(1, 0, Manning(0.013), counts_velocity_head=True).loss(flow) == approx(2 / 9.80665)


def test_a_half_full_pipe_runs_as_fast_as_a_full_one():
    speed = 0.025 ** (2 / 3) * math.sqrt(0.02) / 0.013
    flow = outlet.round_outlet(speed * math.pi * 0.01 / 8, 0.1, 0.02, 0.013)
    assert (flow.depth, flow.velocity, flow.runs_full) == approx((0.05, speed, False))


def test_a_rectangular_outlet_at_a_depth_worked_by_hand():
    # 0.3 m wide and 0.05 m deep: A = 0.015, R = 0.0375.
    speed = 0.0375 ** (2 / 3) * 0.1 / 0.013
    assert outlet.rectangular_outlet(speed * 0.015, 0.3, 0.1, 0.01, 0.013).velocity == approx(speed)


@pytest.mark.parametrize("slope", [0, 0.02])
def test_an_outlet_too_small_or_level_runs_full(slope):
    assert outlet.round_outlet(0.05, 0.1, slope, 0.013).velocity == approx(20 / math.pi)
    assert outlet.rectangular_outlet(0.05, 0.1, 0.1, slope, 0.013).velocity == approx(5)


def test_no_flow_has_no_velocity():
    assert outlet.round_outlet(0, 0.1, 0.02, 0.013).velocity == 0


@pytest.mark.parametrize("slope", [0, 1e-12, 0.001, 0.03])
@pytest.mark.parametrize("level", [0.5, 1.3, 1.9, 2.6, 9])
def test_a_sloping_pipe_holds_the_sum_of_its_slices(slope, level):
    slices = sum(segment_area(1.0, level - 1 - slope * (at + 0.5) / 20) / 20 for at in range(2000))
    pit = Storage(4.0, 0.0, (StoragePipe(1.0, 100, slope, 1.0),))
    assert pit.pipe_volume_at(level) == approx(slices, rel=1e-5, abs=1e-9)
    assert pit.level_at(4 * level + slices) == approx(level, rel=1e-5)


def test_sbuh_steps_as_worked_by_hand():
    # 0.036 m on 100 m² in one 360 s step is I = 0.01; with Tc = 540 s, w = 0.25.
    storm = rainfall_runoff.sbuh([Catchment(100, 100)], 0.036, [(0, 0), (360, 1)], 540)
    assert [flow for _, flow in storm.points[:4]] == approx([0, 0.0025, 0.00375, 0.001875])


@pytest.mark.parametrize("minutes", [0.4, 2, 5, 60, 600])
def test_sbuh_keeps_each_area_to_its_own_curve_number_and_loses_no_water(minutes):
    # TR-55 table 2-1, 4 in of rain: 3.77 in at CN 98 and 0.76 in at CN 60.
    storm = rainfall_runoff.sbuh([Catchment(1, 98), Catchment(3, 60)], 4 * INCH, EVEN_RAIN, minutes * MINUTE)
    assert storm.volume / INCH == approx(3.77 + 3 * 0.76, rel=0.002)
    assert min(flow for _, flow in storm.points) == 0


def test_light_rain_on_open_ground_does_not_run_off():
    assert rainfall_runoff.sbuh([Catchment(100, 50)], INCH, EVEN_RAIN, 300).peak == 0


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: rainfall_runoff.retention(0), "curve number must be above 0"),
        (lambda: rainfall_runoff.retention(101), "curve number"),
        (lambda: rainfall_runoff.sbuh([], 0.1, EVEN_RAIN, 0), "time of concentration"),
        (lambda: rainfall_runoff.rational_flow(1.2, 1, 1), "runoff coefficient"),
        (lambda: rainfall_runoff.peak_rate_intensity(0.1, 0), "time of concentration"),
        (lambda: rainfall_runoff.sheet_flow_time(400 * FOOT, 0.011, 0.1, 0.05), "300 ft"),
        (lambda: rainfall_runoff.concentrated_flow_time(10, 5, 0), "slope"),
        (lambda: Hydrograph.through([(0, 0), (60, 1), (30, 0)]), "go backwards at row 3"),
        (lambda: Hydrograph.through([(0, 1)]), "two different times"),
        (lambda: Hydrograph.through([(0, 1), (60, math.nan)]), "each flow"),
        (lambda: cycle_time.cycle_time(1, 2, 2), "cannot keep up"),
        (lambda: cycle_time.cycle_time(1, 2, 0), "never starts"),
        (lambda: friction.tabulated_loss(3, 10, [(1, 1), (2, 4)]), "above the last row"),
        (lambda: friction.tabulated_loss(0.5, 10, [(1, 1), (2, 4)]), "below the first row"),
        (lambda: friction.darcy_loss(0.01, 0.1, 10, 0.02), "roughness"),
        (lambda: friction.hazen_williams_loss(0.01, 0, 10, 100), "bore"),
        (lambda: brake_power.brake_power(1, 1, 0), "efficiency"),
        (lambda: Storage(0, 0), "plan area"),
    ],
)
def test_an_input_outside_a_method_names_the_cause(attempt, cause):
    with pytest.raises(OutOfRange, match=cause):
        attempt()
