"""The Mercer Island pack, on a real filed report and on that report completed."""

import pytest

from support import DELETE, checked, edited, finding, open_items, sample, saved

PACK = ["mercer-island"]


def completed(changes, rules=PACK):
    return checked(edited(sample("mercer-island-completed"), changes), rules)


def test_the_completed_filing_leaves_nothing_open():
    result = checked(sample("mercer-island-completed"))
    assert (result.verdict, result.corrections, open_items(result)) == ("no-corrections", [], {})
    assert {it.status for it in result.findings if it.pack == "mercer-island"} == {"pass"}


@pytest.mark.parametrize(
    ("changes", "opened"),
    [
        ({"pumps[0].count": "1"}, {"A1": "fail"}),
        ({"controls.alternating": "no"}, {"A1": "fail"}),
        ({"controls.backup_power": "no"}, {"A2": "fail"}),
        ({"controls.failure_alarm": "no"}, {"A3": "fail"}),
        ({"controls.high_water_alarm": "no"}, {"A4": "fail"}),
        ({"shown.section": "no"}, {"B1": "fail"}),
        ({"levels.lowest_inlet": DELETE}, {"B1": "missing"}),
        ({"discharge.allowable_flow": "50 gpm"}, {"C1": "fail"}),
        ({"discharge.allowable_flow": DELETE}, {"C1": "review"}),
        # One pump gives 54 gpm, and two on the one line more than the 65 allowed.
        ({"levels.lag_on": "146.4 ft"}, {"C1": "fail"}),
        # On a pipe each they would give 108 gpm, so the filing must say which.
        ({"levels.lag_on": "146.4 ft", "discharge.allowable_flow": "90 gpm"}, {"C1": "missing"}),
        (
            {
                "levels.lag_on": "146.4 ft",
                "discharge.allowable_flow": "90 gpm",
                "discharge.separate_lines": "no",
            },
            {},
        ),
        ({"inflow.groundwater": "10 gpm", "stated": DELETE}, {"C2": "fail"}),
        (
            {"inflow.storm.depths": {"25 yr": "3.5 in"}, "stated": DELETE},
            dict.fromkeys(("C1", "C2", "V1"), "missing"),
        ),
        ({"shown.calculations": "no"}, {"C3": "fail"}),
        ({"pumps[0].curve": DELETE}, dict.fromkeys(("C1", "C2", "C3", "V1"), "missing")),
        ({"levels.downstream_water_surface": "161.62 ft"}, {"D1": "fail"}),
        # 3 ft/s in a 4 in bore is 118 gpm, past the end of the pump's curve.
        ({"discharge.size": "4 in", "discharge.allowable_flow": "90 gpm", "stated": DELETE}, {"V1": "fail"}),
    ],
)
def test_a_planted_defect_opens_exactly_its_items(changes, opened):
    result = completed(changes)
    assert open_items(result) == opened
    binding = any(item != "V1" and status != "review" for item, status in opened.items())
    assert result.verdict == ("corrections" if binding else "no-corrections")


def test_a_rarer_storm_than_the_citys_is_not_the_design_storm():
    assert open_items(completed({"inflow.storm.depths": {"100 yr": "4 in", "500 yr": "6 in"}})) == {}


def test_only_the_weaker_of_two_unlike_pumps_is_named():
    strong = sample("mercer-island-completed")["systems"][0]["pumps"][0] | {"count": "1"}
    curve = [{"flow": "0 gpm", "head": "30 ft"}, {"flow": "60 gpm", "head": "15 ft"}]
    message = finding(
        completed({"pumps": [strong, strong | {"model": "S-33", "curve": curve}]}), "C2"
    ).message
    assert "Pump S-33 delivers" in message
    assert "S-75" not in message


def test_an_offices_allowable_rate_governs_a_higher_one_in_the_filing(tmp_path):
    pack = {"extends": "mercer-island", "settings": {"allowable_flow": "45 gpm"}}
    result = completed({}, [saved(tmp_path / "office" / "pack.yaml", pack).parent])
    assert open_items(result) == {"C1": "fail"}
    assert "rate of 45 gpm" in finding(result, "C1").message


def test_the_real_report_has_two_wrong_figures_and_no_others():
    result = checked(sample("mercer-island-house"))
    assert [it.item for it in result.findings if it.status == "fail"] == []
    [audit] = [it for it in result.findings if it.pack == "consistency" and it.status == "review"]
    # 0.1095 ac is 4,770 sq ft. The head is 18.62 of lift, 5.5 of friction and 2.2 of fittings.
    for figure in ("1,005 sq ft", "4,770 sq ft", "30.07 ft", "26.3"):
        assert figure in audit.message
    for figure in ("49 gpm", "290 gal"):
        assert figure not in audit.message


def test_the_real_report_is_asked_once_for_its_curve_and_for_its_drawings():
    result = checked(sample("mercer-island-house"))
    asked = [request.path for it in result.corrections for request in it.requests]
    assert result.verdict == "corrections"
    assert (asked.count("pumps[0].curve"), asked.count("shown.section")) == (1, 1)
