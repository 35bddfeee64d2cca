"""What a letter says: in the filing's units, and nothing that the filing did not show."""

import re

import pytest

import sumpcheck
from sumpcheck.report.office import read_office
from sumpcheck.report.sheet import sheet_html
from support import DELETE, checked, correction, edited, finding, sample, saved, words

HOUSE, SHOP, FOOTING = map(sample, ("upc-house-ejector", "ipc-shop-ejector", "irc-house-sump"))
CURVE = [{"flow": f"{flow} l/s", "head": f"{head} m"} for flow, head in ((0, 8), (3, 6), (6, 3))]
METRIC = {
    "rules": ["upc"],
    "project": {"occupancy": "commercial"},
    "systems": [
        {
            "service": "sewage",
            "inflow": {"fixtures": {"water_closet": 3}},
            "sump": {"diameter": "1200 mm", "vent": {"size": "32 mm"}},
            "levels": {
                "bottom": "8.3 m",
                "rim": "10 m",
                "lowest_inlet": "9.3 m",
                "high_water": "9.27 m",
                "pump_on": "9 m",
                "pump_off": "8.6 m",
            },
            "pumps": [{"model": "2 in grinder", "count": 1, "curve": CURVE}],
            "discharge": {
                "material": "pvc",
                "size": "80 mm",
                "length": "12 m",
                "elevation": "13 m",
                "fittings": "none",
                "valves": "none",
            },
        }
    ],
}


def test_a_metric_filing_gets_metric_figures():
    result = checked(METRIC, remedies=True)

    high_water = finding(result, "U18")
    assert "50.8 mm" in high_water.message and "9.3 m" in high_water.message
    # 9.3 m less 2 in is 9.2492 m, and a remedy's steps are 3 mm.
    assert 9.246 <= float(re.search(r"([\d.]+) m or below", high_water.remedies[0].text)[1]) <= 9.2492
    letter = " ".join(it.text for it in result.corrections)
    assert "32 mm" in letter and "2 in grinder" in words(sheet_html(result))
    assert not re.search(r"\d (ft|gpm|in)\b", letter.replace("2 in grinder", ""))


@pytest.mark.parametrize(("pack", "item"), [("irc-2024", "I27"), ("upc", "U30")])
def test_what_is_not_stated_is_not_denied(pack, item):
    filing = edited(FOOTING, {"sump.cover": "none", "sump.accessible": DELETE})
    assert "not accessible" not in finding(checked(filing, pack), item).message
    assert "not accessible" in finding(checked(edited(filing, {"sump.accessible": "no"}), pack), item).message


def test_a_rule_that_may_not_apply_gives_no_order():
    drain = {"destination": "storm-drain", "size": "4 in", "slope": "2%", "other_load": "none"}
    result = checked(edited(FOOTING, {"gravity_drain": {**drain, "backwater_valve": "no"}}))
    assert correction(result, "I24").text.startswith(f"{finding(result, 'I24').requirement} State whether")


def test_an_old_rewording_does_not_hide_a_new_defect(tmp_path):
    def with_valves(*types):
        valves = [{"type": it, "accessible": "yes"} for it in types]
        return saved(tmp_path / "job.yaml", edited(HOUSE, {"discharge.valves": valves}))

    text = "Replace the globe valve."
    review = saved(tmp_path / "review.yaml", {"reworded": [{"system": "SE-1", "item": "U7", "text": text}]})
    first = sumpcheck.check(with_valves("check", "globe"), review=review)
    since = saved(tmp_path / "first.json", first.model_dump_json())

    same = sumpcheck.check(with_valves("check", "globe"), review=review, since=since)
    other = sumpcheck.check(with_valves("gate"), review=review, since=since)

    assert correction(same, "U7").text == text
    assert correction(other, "U7").text.startswith(text) and "no check valve" in correction(other, "U7").text


def test_a_waiver_names_the_other_codes_item_that_stands(tmp_path):
    filing = saved(tmp_path / "job.yaml", edited(SHOP, {"pumps[0].solids": "1 in"}))
    waiver = {"system": "SE-1", "item": "D17", "decision": "waive", "reason": "Modification SAMPLE-1"}
    review = saved(tmp_path / "review.yaml", {"decisions": [waiver]})
    result = sumpcheck.check(filing, ["los-angeles-2011", "upc"], review)
    office = read_office(saved(tmp_path / "office.yaml", {"letterhead": ["Sample City"]}))
    assert "This does not waive U4." in words(sheet_html(result, office))
