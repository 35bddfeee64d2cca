"""Filings that were once got wrong. Each file opens with its right answer, from which these are taken."""

from functools import cache
from pathlib import Path

import pytest

import sumpcheck
from sumpcheck.report.verdict import colour, headline
from support import finding

HERE = Path(__file__).parent


@cache
def checked(name):
    return sumpcheck.check(next(HERE.glob(f"*/{name}.yaml")))


@pytest.mark.parametrize(
    ("name", "item", "status", "says"),
    [
        ("cycle-stale-sewage", "K29", "fail", "septic"),
        ("level-high-water-over-pavement", "H3", "fail", "60 ft"),
        ("level-inlet-above-rim", "K12", "fail", "above the rim"),
        ("level-lag-above-inlet", "D14", "fail", "36 in above the inlet"),
        ("level-outfall-below-bottom", "K21", "review", "siphon"),
        ("level-stop-under-submergence", "K28", "fail", "18 in"),
        ("line-dead-headed-pump", "K20", "review", "24 ft"),
        ("line-high-point", "D12", "fail", "5."),
        ("line-high-point", "C10", "fail", ""),
        ("line-limit-at-high-water", "C1", "fail", "58 gpm"),
        ("line-other-load-at-curb", "C11", "missing", ""),
        ("line-run-out", "K19", "review", "end of its curve"),
        ("line-shared-drain", "K26", "missing", "216 DFU"),
        ("line-small-valves", "K30", "fail", "3/4 in"),
        ("line-tailwater-over-shutoff", "C10", "fail", "cannot lift"),
        ("line-tailwater", "H3", "fail", ""),
        ("load-bare-flow", "C2", "review", "5 gpm"),
        ("load-design-flow-not-routed", "K24", "review", "60 cfs"),
        ("load-hydrograph-cut-short", "K23", "missing", "rest of the"),
        ("load-hydrograph-overtops", "K22", "fail", "400 gpm"),
        ("load-rain-called-subsoil", "N10", "fail", "12 in"),
        ("load-starts-at-half-flow", "G3", "fail", "23."),
        ("remedy-least-pump", "K18", "review", "curve"),
        ("slip-bore-larger-than-pipe", "K14", "fail", "3/4 in"),
        ("slip-curve-number", "K16", "review", "9.8"),
        ("slip-motor", "K17", "review", "0.54 hp"),
        ("slip-pit-in-inches", "K13", "fail", "5 in"),
        ("slip-rising-curve", "K18", "review", "all the way"),
        ("slip-storm-depths", "K15", "fail", "0.4 in"),
        ("stated-head-not-compared", "K10", "review", "not checked"),
        ("stated-head-past-the-table", "K10", "review", "35 gpm"),
        ("unfair-38-mm-solids", "D15", "pass", ""),
        ("unfair-equivalent-length", "K10", "pass", ""),
        ("unfair-grinder-flow", "C10", "review", "grinder"),
        ("unfair-one-curve-point", "G3", "fail", "42.7"),
        ("unfair-rounded-inflow", "C2", "pass", ""),
        ("unfair-standby-pump", "H8", "pass", ""),
        ("elevator-pit", "G1", "pass", ""),
        ("tank-drain", "K10", "pass", ""),
    ],
)
def test_the_item_has_its_right_outcome(name, item, status, says):
    found = finding(checked(name), item, system=checked(name).systems[-1].id)
    assert found.status == status
    assert says in found.message


@pytest.mark.parametrize(
    ("name", "value", "expected", "within"),
    [
        ("cycle-drainback", "cycle_time", 241, 1),
        ("downhill-main", "required_head", 8.66, 0.02),
        ("ejector-detail", "usable_volume", 79.3, 0.1),
        ("elevator-pit", "required_head", 16.1, 0.1),
        ("grinder-to-pressure-main", "operating_flow", 9.8, 0.1),
        ("large-building", "inflow", 187.5, 17.5),
        ("measured-rise", "inflow", 41.3, 0.1),
        ("reserve-over-alarm", "reserve_volume", 445, 1),
        ("station-with-branches", "operating_flow", 160.3, 0.1),
        ("station-with-branches", "pumped_flow", 232.0, 0.1),
        ("subdivision", "inflow", 404.2, 0.1),
        ("tank-by-the-inch", "usable_volume", 49.8, 0.1),
        ("tank-drain", "usable_volume", 1204.6, 0.1),
        ("tank-drain", "equivalent_length", 151.7, 0.1),
        ("tank-drain", "required_head", 52.6, 0.1),
    ],
)
def test_the_figure_is_its_authors(name, value, expected, within):
    assert checked(name).systems[0].values[value].value == pytest.approx(expected, abs=within)


@pytest.mark.parametrize(
    ("name", "items", "says"),
    [
        ("remedy-least-pump", ["D12", "C6", "C10"], "23 gpm or more at 20.5 ft"),
        ("remedy-not-under-inflow", ["C1"], "Drop the lag start"),
        ("remedy-one-pump-size", ["D12", "C6", "C10"], "20 gpm"),
        ("remedy-pipe-not-pump", ["H3"], "discharge pipe"),
    ],
)
def test_the_remedy_is_an_engineers(name, items, says):
    for item in items:
        first, *others = finding(checked(name), item).remedies
        assert says in first.text
        assert not [it for it in others if "gpm" in it.text]


def test_the_trades_words_are_read():
    assert len(checked("trade-words").systems) == 6


def test_advice_alone_is_never_green():
    result = checked("verdict-advice-only")
    assert "Only advice was in force" in headline(result)
    assert "delivers nothing" in headline(result)
    assert (colour(result), result.verdict) == ("red", "no-corrections")
