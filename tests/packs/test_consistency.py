"""The rules that run whatever the pack, on whole filings."""

import pytest

from sumpcheck.rulebook import ALWAYS, pack_folders
from support import DELETE, checked, edited, finding, sample

OFFICE, GARAGE = "office-ejector", "garage-storm-sump"


def opened(result):
    findings = (it for it in result.findings if it.pack == ALWAYS)
    return {it.item: it.status for it in findings if it.status not in ("pass", "not-applicable")}


@pytest.mark.parametrize(
    ("filing", "changes", "expected"),
    [
        (OFFICE, {"systems": []}, {"K1": "missing"}),
        (OFFICE, {"levels.pump_off": "99.5 ft"}, {"K2": "fail"}),
        (OFFICE, {"levels.pump_on": "101 ft"}, {"K2": "fail"}),
        (OFFICE, {"levels.lag_on": "102 ft"}, {"K2": "fail"}),
        (OFFICE, {"levels.high_water": "102 ft"}, {"K2": "fail"}),
        (OFFICE, {"levels.rim": "102.5 ft"}, {"K2": "fail", "K12": "fail"}),
        (OFFICE, {"levels.pump_on": DELETE, "levels.high_water": "100.5 ft"}, {"K2": "fail"}),
        (OFFICE, {"levels.pump_off": "100 ft", "levels.lag_on": "102.16 ft"}, {}),
        (OFFICE, {"levels.lowest_inlet": "100.5 ft"}, {}),
        (OFFICE, {"pumps[0].pump_off": "102.5 ft"}, {"K3": "fail"}),
        (OFFICE, {"discharge.length": "18.9 ft"}, {"K4": "fail"}),
        (OFFICE, {"discharge.length": "19 ft"}, {}),
        (OFFICE, {"discharge.length": "19 ft", "levels.pump_off": DELETE}, {"K4": "fail"}),
        (OFFICE, {"discharge.lift": "15 ft"}, {"K5": "fail"}),
        (OFFICE, {"discharge.lift": "6.1 m"}, {}),
        (OFFICE, {"shown.riser_diagram": "4/P-3"}, {"K6": "fail"}),
        (OFFICE, {"shown.riser_diagram": "4/P-2", "shown.system_curve": "calculations p. 3"}, {}),
        (GARAGE, {"inflow.fixtures": {"floor_drain": "1"}}, {"K7": "fail"}),
        (OFFICE, {"gravity_drain.destination": "storm-drain"}, {"K8": "fail"}),
        (GARAGE, {"gravity_drain.destination": "sewer"}, {"K9": "review"}),
        (OFFICE, {"service": ["sewage", "subsoil"]}, {"K9": "review"}),
        # The city's example has an equivalent length of 141 ft, and 5% of that is 7.05 ft.
        (OFFICE, {"stated.equivalent_length": "148.05 ft"}, {}),
        (OFFICE, {"stated.equivalent_length": "148.1 ft"}, {"K10": "review"}),
        (OFFICE, {"stated.equivalent_length": "133.9 ft"}, {"K10": "review"}),
        (OFFICE, {"discharge.hazen_williams_c": "140"}, {"K11": "review"}),
        (OFFICE, {"discharge.inside_diameter": "3.068 in"}, {"K11": "review"}),
        (OFFICE, {"discharge.hazen_williams_c": "100", "discharge.inside_diameter": "3 in"}, {}),
    ],
)
def test_a_contradiction_opens_exactly_its_rule(filing, changes, expected):
    assert opened(checked(edited(sample(filing), changes))) == expected


@pytest.mark.parametrize("pack", sorted(pack_folders()))
def test_it_runs_under_every_pack_and_changes_the_verdict(pack):
    result = checked(edited(sample(OFFICE), {"levels.pump_off": "99 ft"}), pack)
    found = finding(result, "K2", ALWAYS)
    assert (found.status, found.severity, result.verdict) == ("fail", "correction", "corrections")


def test_it_asks_a_bare_system_for_nothing():
    findings = checked({"systems": [{"id": "SE-1"}]}, ALWAYS).findings
    assert {it.status for it in findings if it.system} == {"not-applicable"}


def test_the_audit_gives_both_figures_for_those_that_are_off_and_no_others():
    stated = {"fixture_units": "30 DFU", "static_head": "20.5 ft", "equivalent_length": "75 ft"}
    message = finding(checked(edited(sample(OFFICE), {"stated": stated})), "K10").message
    # 8 x 4 + 2 x 2 + 6 x 1 + 2 x 2 = 46 fixture units.
    assert "30 DFU for the fixture units, but it works out to 46 DFU" in message
    assert "75 ft for the equivalent length, but it works out to 141 ft" in message
    assert "static head" not in message


def test_a_declared_bore_and_c_do_not_move_a_verdict_that_the_pack_fixes():
    flattering = {"discharge.hazen_williams_c": "150", "discharge.inside_diameter": "3.5 in"}
    result = checked(edited(sample(OFFICE), flattering))
    assert result.systems[0].values["operating_flow"].value == pytest.approx(85, abs=0.5)  # the city's figure
    assert "C as 150, but the rules in force fix it at 100" in finding(result, "K11").message
