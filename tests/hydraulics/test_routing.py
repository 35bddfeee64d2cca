import math
import random
from itertools import pairwise

import pytest
from pytest import approx

from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.hydraulics.level_pool import route
from sumpcheck.hydraulics.numerics import interpolate
from sumpcheck.hydraulics.pipeline import HazenWilliams, Pipeline
from sumpcheck.hydraulics.pump_curve import OffCurve, PumpCurve
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.hydraulics.station import Discharge, Pump, Station
from sumpcheck.hydraulics.storage import Storage, StoragePipe

PIT = Storage(area=10.0, bottom=0.0)
LOSSLESS = Pipeline(bore=1.0, length=0.0, friction=HazenWilliams(100))
TRIANGLE = Hydrograph.through([(0, 0), (1000, 0.2), (2000, 0)])


def steady(flow, duration):
    return Hydrograph.through([(0, flow), (duration, flow)])


def random_case(seed):
    pick = random.Random(seed)
    peak = pick.uniform(0.05, 0.5)
    times = sorted(pick.uniform(0, 3600) for _ in range(pick.randint(2, 8)))
    flows = [(time, pick.choice([0, peak * pick.random(), peak])) for time in times]
    storm = Hydrograph.through([(0, 0), *flows, (3700, peak / 2), (4000, 0)])
    pipes = tuple(
        StoragePipe(pick.uniform(0.5, 1.2), pick.uniform(20, 150), pick.choice([0, 0.004]), pick.random())
        for _ in range(pick.randint(0, 2))
    )
    pumps = []
    for index in range(pick.randint(1, 4)):
        size = peak * pick.uniform(0.15, 0.8)
        curve = PumpCurve.through([(0, 14), (size / 2, 12), (size, 8), (1.5 * size, 0)])
        pumps.append(Pump(1 + 0.3 * index, pick.uniform(0.1, 0.9), pick.choice([curve, curve, size])))
    line = Pipeline(0.4, pick.uniform(10, 200), HazenWilliams(120), k=4)
    discharge = Discharge(8.0, line, shared=pick.random() < 0.5, high_point=pick.choice([None, None, 15.4]))
    return storm, Station(Storage(pick.uniform(3, 30), 0.0, pipes), tuple(pumps), discharge, rim=4.0)


def peak_by_small_steps(storm, station, step):
    """Plain Euler steps: slow, and nothing like the way that `route` works."""
    storage = station.storage
    stages = [(storage.volume_at(tick / 200), tick / 200) for tick in range(801)]
    volume = storage.volume_at(min(pump.stop for pump in station.pumps))
    running, peak, flows = (False,) * len(station.pumps), 0.0, {}
    for tick in range(int(storm.points[-1][0] / step)):
        level = interpolate(stages, volume)
        peak = max(peak, level)
        running = tuple(
            level > pump.stop if on else level >= pump.start
            for pump, on in zip(station.pumps, running, strict=True)
        )
        key = running, round(level, 2)
        if key not in flows:
            flows[key] = station.outflow(*key)
        volume += (interpolate(storm.points, (tick + 0.5) * step) - flows[key]) * step
        volume = min(volume, stages[-1][0])
    return peak


def test_a_triangular_storm_peaks_where_the_hand_calculation_does():
    # 10 m³ has come in at t = √100000 = 316.23 s. The crest is at 1750 s, with the inflow back at 0.05,
    # by when 200 - 6.25 m³ has come in and 0.05 × 1433.77 has gone out.
    routed = route(TRIANGLE, Station(PIT, (Pump(1.0, 0.0, 0.05),)))
    assert routed.peak_level == approx((193.75 - 0.05 * (1750 - math.sqrt(1e5))) / 10, rel=1e-9)
    assert routed.peak_time == approx(1750)


def test_steady_inflow_cycles_at_the_textbook_period():
    # 10/0.02 = 500 s to fill and 10/0.08 = 125 s to empty: ten cycles in 6250 s.
    routed = route(steady(0.02, 6300), Station(PIT, (Pump(1.5, 0.5, 0.1),)))
    assert routed.starts == (10,)
    assert routed.run_times == approx((1250,))
    assert routed.peak_level == approx(1.5)


def test_a_pump_on_a_curve_follows_the_exponential():
    # Q = 0.01 (10 - lift) = 0.01 (2 + level). From 1 m at 200 s it heads for 3 m; time constant 1000 s.
    pump = Pump(1.0, 0.0, PumpCurve.through([(0, 10), (0.1, 0)]))
    routed = route(steady(0.05, 1200), Station(PIT, (pump,), Discharge(8.0, LOSSLESS)))
    assert routed.peak_level == approx(3 - 2 / math.e, rel=1e-9)


def test_the_lag_pump_starts_only_when_the_lead_cannot_keep_up():
    station = Station(PIT, (Pump(1.0, 0.0, 0.05), Pump(2.0, 0.5, 0.05)))
    assert route(steady(0.04, 5000), station).starts[1] == 0
    busy = route(steady(0.08, 1000), station)
    assert busy.starts == (1, 1)
    assert busy.peak_level == approx(2.0)


def test_overtopping_is_counted():
    # Starts at 100 s, reaches the rim at 300 s, then spills 0.05 for 700 s.
    routed = route(steady(0.1, 1000), Station(PIT, (Pump(1.0, 0.0, 0.05),), rim=2.0))
    assert routed.overtops
    assert routed.peak_level == 2.0
    assert routed.overflow_volume == approx(35)


def test_a_pump_waits_until_it_can_reach_the_high_point():
    pump = Pump(1.0, 0.0, PumpCurve.through([(0, 10), (0.1, 0)]))
    routed = route(steady(0.01, 9000), Station(PIT, (pump,), Discharge(5.0, LOSSLESS, high_point=12.5)))
    assert routed.peak_level == approx(2.5, abs=1e-5)


def test_the_end_of_a_curve_matters_only_if_the_water_gets_there():
    # The curve ends at a lift of 5 m, which is a level of 3 m and a flow of 0.05.
    station = Station(
        PIT, (Pump(1.0, 0.0, PumpCurve.through([(0, 10), (0.05, 5)])),), Discharge(8.0, LOSSLESS)
    )
    assert route(steady(0.045, 50000), station).peak_level == approx(2.5)
    with pytest.raises(OffCurve, match="beyond the highest flow"):
        route(steady(0.06, 50000), station)


def test_a_tiny_float_range_ends_with_its_cause():
    with pytest.raises(OutOfRange, match="too close together"):
        route(steady(0.02, 86400), Station(PIT, (Pump(1.0 + 1e-12, 1.0, 0.1),)))


def test_a_dry_spell_and_a_last_trickle_pass_quietly():
    storm = Hydrograph.through([(0, 1e-14), (100, 0), (100, 0.1), (150, 0.1), (150, 0), (900, 0)])
    assert route(storm, Station(PIT, (Pump(1.0, 0.0, 0.1),))).peak_level == approx(0.5)


@pytest.mark.parametrize(
    ("pump", "rim", "cause"),
    [
        (Pump(1.0, 1.0, 0.1), None, "start level must be above its stop level"),
        (Pump(1.0, -1.0, 0.1), None, "below the bottom"),
        (Pump(1.0, 0.5, 0.1), 0.4, "rim must be above"),
        (Pump(1.0, 0.5, PumpCurve.through([(0, 1), (1, 0)])), None, "needs a discharge line"),
    ],
)
def test_a_station_that_cannot_work_names_the_cause(pump, rim, cause):
    with pytest.raises(OutOfRange, match=cause):
        Station(PIT, (pump,), rim=rim)


@pytest.mark.parametrize("seed", range(12))
def test_the_peak_agrees_with_small_steps(seed):
    storm, station = random_case(seed)
    assert route(storm, station).peak_level == approx(peak_by_small_steps(storm, station, 0.1), rel=0.005)


@pytest.mark.parametrize("seed", range(40))
def test_water_is_conserved_and_extra_points_change_nothing(seed):
    storm, station = random_case(seed)
    times = sorted({*range(0, 4000, 5), *(time for time, _ in storm.points)})
    coarse = route(storm, station)
    fine = route(Hydrograph.through((time, interpolate(storm.points, time)) for time in times), station)
    assert fine.peak_level == approx(coarse.peak_level, rel=1e-6)
    assert fine.starts == coarse.starts
    accounted_for = coarse.pumped_volume + coarse.overflow_volume + coarse.stored_volume
    assert accounted_for == approx(coarse.inflow_volume, rel=1e-6)
    if station.discharge.high_point is None:  # else the outflow jumps between points of the trace
        pumped = sum((b.time - a.time) * (a.outflow + b.outflow) / 2 for a, b in pairwise(fine.trace))
        assert pumped + fine.overflow_volume + fine.stored_volume == approx(storm.volume, rel=0.001)


def test_work_grows_in_step_with_the_length_of_the_storm():
    def moves(days):
        storm = Hydrograph.through((60 * m, 0.03 + 0.02 * math.sin(m / 50)) for m in range(1440 * days))
        return len(route(storm, Station(PIT, (Pump(1.5, 0.5, 0.1),))).trace)

    assert moves(8) == approx(8 * moves(1), rel=0.05)
