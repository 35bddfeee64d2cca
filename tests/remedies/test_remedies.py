import random

import pytest

from sumpcheck.remedies.trials import Trial
from support import DELETE, checked, edited, finding, office_rule, run, sample, saved

OFFICE, GARAGE, HOUSE = (sample(it) for it in ("office-ejector", "garage-storm-sump", "house-sump"))
TWO_INCH = dict.fromkeys(("discharge.size", "discharge.valves[0].size", "discharge.valves[1].size"), "2 in")
HYDROSPHERE = {
    "rules": "good-practice",
    "systems": [
        {
            "service": "subsoil",
            "inflow": {"groundwater": "2 gpm"},
            "sump": {"diameter": "18 in"},
            "levels": {"bottom": "0 in", "pump_off": "3 in", "pump_on": "9 in"},
            "pumps": [{"rated_flow": "22 gpm", "min_run_time": "1 min"}],
        }
    ],
}


def remedies(data, changes, item, rules=None):
    return finding(checked(edited(data, changes), rules, remedies=True), item).remedies


def texts(*arguments):
    return [remedy.text for remedy in remedies(*arguments)]


@pytest.mark.parametrize(
    ("data", "changes", "item", "expected"),
    [
        # 103 ft less 2 in is 102.833 ft, rounded down.
        (
            OFFICE,
            {"levels.high_water": "102.95 ft"},
            "D14",
            "Lower the high water level to 102.83 ft or below",
        ),
        # 85 gpm is 170 DFU, and 270 DFU is over the 216 of a 4 in drain and under the 428 of a 5 in.
        (OFFICE, {"gravity_drain.other_load": "100 DFU"}, "C7", "Use a 5 in gravity drain"),
        # Hydrosphere's worked example: 32.84 in.
        (HYDROSPHERE, {}, "G2", "Use a 33 in pit"),
        (OFFICE, TWO_INCH, "D18", "Use a 3 in discharge pipe with valves to match"),
        (OFFICE, {"discharge.valves[1].size": "2 in"}, "D18", "Use 3 in valves (gate valve)"),
        (OFFICE, {"pumps[0].solids": "1 in"}, "D17", "Use pumps that pass a 2 in ball"),
        (OFFICE, {"pumps[0].count": "1"}, "D12", "Use 2 pumps"),
        # A 6 in drain has the area of 2.25 outlets of 4 in.
        (GARAGE, {"gravity_drain.size": "6 in"}, "D5", "Use 3 curb outlets"),
        # The elevations give 20 ft, and 0.1 ft is allowed for rounding.
        (OFFICE, {"discharge.lift": "12 ft"}, "K5", "Make the lift 19.90 ft"),
    ],
)
def test_the_nearest_buildable_change(data, changes, item, expected):
    first = remedies(data, changes, item)[0]
    assert (first.text, first.opens) == (expected, [])


def test_two_faults_of_one_item_are_mended_together():
    changes = {
        "project.occupancy": "single-dwelling",
        "discharge.size": "1.5 in",
        "pumps[0].outlet_size": "1 in",
    }
    assert remedies(OFFICE, changes, "D16")[0].changes == {
        "discharge.size": "2 in",
        "pumps[0].outlet_size": "2 in",
    }


def test_both_of_two_different_pumps_are_changed():
    pump = {**OFFICE["systems"][0]["pumps"][0], "count": "1"}
    pumps = [{**pump, "solids": "1 in"}, {**pump, "solids": "1.5 in", "model": "Other"}]
    assert remedies(OFFICE, {"pumps": pumps}, "D17")[0].changes == {
        f"pumps[{i}].solids": "2 in" for i in (0, 1)
    }


def test_another_pump_is_told_by_its_duty_and_says_what_it_opens():
    # The city's example loses 5.2 ft at 85 gpm.
    # At 150 gpm that is 5.2 x (150 / 85)^1.852 = 14.9 ft, over 20 ft of lift.
    (remedy,) = remedies(OFFICE, {"pumps[0].count": "1", "inflow.flow": "150 gpm"}, "D12")
    assert remedy.text == "Use 2 pumps that each deliver 150 gpm at 34.9 ft of head"
    assert [it.split()[0] for it in remedy.opens] == ["C7", "B1"]


def test_floats_move_together_where_one_would_pass_another():
    # The high water must come down 0.63 ft to 102.03 ft, which is under the pump-on level.
    first = remedies(OFFICE, {"levels.lowest_inlet": "102.2 ft"}, "D14")[0]
    assert first.changes == {"levels.high_water": "102.03 ft", "levels.pump_on": "101.53 ft"}


def test_a_design_that_needs_an_approval_is_told_what_would_not():
    changes = {"gravity_drain.curb_outlet.slope": "40%"}
    result = checked(edited(GARAGE, changes), remedies=True)
    assert finding(result, "C11").status == "missing"
    mended = edited(GARAGE, changes | finding(result, "C11").remedies[0].changes)
    assert finding(checked(mended), "C11").status == "pass"


def test_a_larger_pit_does_not_change_a_load_that_was_measured_in_the_old_one():
    # 2 in/min in an 18 in pit is 2 x 254.5 / 231 = 2.203 gpm.
    first = remedies(HYDROSPHERE, {"inflow": {"measured_rise": "2 in/min"}}, "G2")[0]
    assert first.changes == {
        "sump.diameter": "33 in",
        "inflow.groundwater": "2.21 gpm",
        "inflow.measured_rise": "",
    }


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("levels.rim - levels.high_water >= 66 in", ["Lower the high water level to 102.50 ft or below"]),
        # Only 102.42 to 102.50 ft passes, so "or below" would be false.
        (
            "6 in <= levels.lowest_inlet - levels.high_water <= 7 in",
            ["Lower the high water level to 102.50 ft"],
        ),
        ("sump.diameter >= 80.5 in", ["Use an 81 in pit"]),
        ("all(pump.power > 2 hp for pump in pumps)", ["Use pumps with a 3 hp motor"]),
        ("gravity_drain.slope >= 3%", ["Lay the gravity drain at 1/2 in/ft"]),
        ("fixture_units <= 10 DFU", []),
        ("inflow <= 1 gpm", []),
    ],
)
def test_an_offices_own_rule_gets_remedies_but_never_by_changing_the_load(tmp_path, require, expected):
    assert texts(OFFICE, {}, "X1", office_rule(tmp_path, require)) == expected


def test_paperwork_has_no_remedy():
    assert texts(OFFICE, {"shown.operating_point": "no"}, "C6") == []


def test_a_clean_filing_tries_nothing(monkeypatch):
    monkeypatch.setattr(Trial, "__init__", None)
    assert checked(OFFICE, remedies=True).verdict == "no-corrections"


def test_the_letter_says_what_a_remedy_opens(tmp_path):
    file = saved(tmp_path / "f.yaml", edited(OFFICE, {"inflow.flow": "150 gpm"}))
    assert "of head. That would open C7 (" in " ".join(run("check", file).output.split())


def spoilt(chance):
    """A sample with a few of its sizes and levels changed at random."""
    data = chance.choice([OFFICE, GARAGE, HOUSE])
    levels = {key: float(it.split()[0]) for key, it in data["systems"][0]["levels"].items()}
    pipe = f"{chance.choice([1.5, 2, 3, 4])} in"
    faults = [
        *({f"levels.{key}": f"{it + chance.uniform(-1, 1):.3f} ft"} for key, it in levels.items()),
        {"sump.diameter": f"{chance.randint(300, 900)} mm"},
        {"discharge.size": pipe},
        {"discharge.valves[0].size": pipe},
        {"discharge.elevation": f"{levels['rim'] + chance.uniform(1, 25):.2f} ft"},
        {"gravity_drain.size": f"{chance.choice([2, 3, 6])} in"},
        {"gravity_drain.slope": "1/8 in/ft"},
        {"inflow.flow": f"{chance.randint(10, 120)} gpm"},
        {"pumps[0].count": "1"},
        {"pumps[0].solids": "1 in", "pumps[0].outlet_size": "1.5 in"},
    ]
    for fault in chance.sample(faults, 4):
        data = edited(data, fault)
    packs = chance.choice([["los-angeles-2011", "good-practice"], ["good-practice"], ["mercer-island"]])
    return edited(data, {"rules": packs})


@pytest.mark.parametrize("seed", range(4))
def test_applying_a_remedy_clears_its_item_and_opens_just_what_it_says(seed):
    chance, applied = random.Random(seed), 0
    rank = {"review": 1, "missing": 2, "fail": 3}
    for _ in range(10):
        data = spoilt(chance)
        before = checked(data, remedies=True)
        for failed, remedy in ((it, remedy) for it in before.findings for remedy in it.remedies):
            after = checked(edited(data, {path: it or DELETE for path, it in remedy.changes.items()}))
            assert finding(after, failed.item, failed.pack).status in ("pass", "not-applicable"), remedy
            pairs = zip(before.findings, after.findings, strict=True)
            worse = [new.item for old, new in pairs if rank.get(new.status, 0) > rank.get(old.status, 0)]
            assert worse == [it.split()[0] for it in remedy.opens]
            applied += 1
    assert applied >= 10


def test_a_routed_level_gets_a_remedy_that_holds():
    data = edited(sample("highway-pump-station"), {"sump.diameter": "12 ft"})
    found = remedies(data, {}, "H3")
    assert found
    for remedy in found:
        assert finding(checked(edited(data, remedy.changes)), "H3").status == "pass"


def test_a_pipe_so_small_that_no_real_pump_would_do_still_gets_its_verdict():
    result = checked(edited(GARAGE, {"discharge.size": "0.000001 in"}), remedies=True)
    assert finding(result, "D12").status == "fail"


def test_a_connection_is_moved_away_from_a_stack():
    # Ten diameters of the 4 in drain.
    near = {"discharge.distance_to_stack": "2 ft", "gravity_drain.size": "4 in"}
    assert texts(sample("ipc-shop-ejector"), near, "I14")[0].startswith("Connect 40 in or more from")


def test_a_level_given_as_a_distance_is_not_said_to_be_below_twice():
    assert texts(OFFICE, {"levels.high_water": "1 in below inlet"}, "D14")[0].endswith(
        "below inlet, or lower"
    )


def test_no_other_pump_is_offered_where_a_curve_is_asked_for():
    rated = {"pumps[0].curve": DELETE, "pumps[0].rated_flow": "85 gpm @ 60 ft"}
    found = finding(checked(edited(OFFICE, rated), remedies=True), "K35")
    assert (found.status, [it for it in found.remedies if "pump" in it.text]) == ("fail", [])
