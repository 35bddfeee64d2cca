"""The quick set of the agreement with EPANET and SWMM. benchmarks/agreement.py runs the long one."""

import pytest

from agreement import built_lines, comparison
from agreement.systems import pumping_system, station

PUMPING_SEEDS, STATION_SEEDS = range(60), range(27)


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """Both programs write where they are run, and wntr brings in matplotlib, which keeps a cache."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLCONFIGDIR", str(tmp_path))


@pytest.mark.parametrize("seed", PUMPING_SEEDS)
def test_operating_points_agree_with_epanet(seed):
    for pair in comparison.operating_points(seed):
        assert pair.difference <= comparison.OPERATING_BOUND, pair


@pytest.mark.parametrize("seed", range(36))
def test_branches_runs_and_outlet_pressure_agree_with_epanet(seed):
    for pair in built_lines.operating_points(seed):
        assert pair.difference <= built_lines.BOUND, pair


@pytest.mark.parametrize("seed", STATION_SEEDS)
def test_peak_depths_agree_with_swmm(seed):
    pair = comparison.peak_depth(seed)
    assert pair.difference <= comparison.DEPTH_BOUND, pair


def test_the_quick_set_covers_each_kind_of_system():
    lines = {(len(it.pumps), it.darcy) for it in map(pumping_system, PUMPING_SEEDS)}
    assert lines == {(count, darcy) for count in (1, 2, 3) for darcy in (False, True)}
    stations = [station(seed) for seed in STATION_SEEDS]
    assert len({(len(it.pumps), len(it.storage_pipes)) for it in stations}) == 9
    kinds = {(it.shared, frozenset(bool(pump.curve) for pump in it.pumps)) for it in stations if it.pumps[1:]}
    assert {
        (shared, frozenset(curves)) for shared in (False, True) for curves in ({True}, {True, False})
    } <= kinds


def test_most_storms_peak_between_the_last_start_and_the_rim():
    """A peak at a start level or at the rim would agree whatever the routing did."""
    free = [comparison.peaks_freely(station(seed)) for seed in STATION_SEEDS]
    assert sum(free) >= 2 / 3 * len(free)
