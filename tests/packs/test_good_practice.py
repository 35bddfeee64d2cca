"""The good practice pack, on a house sump and an office ejector."""

import re

import pytest

from support import DELETE, checked, edited, finding, open_items, sample

STORAGE_PIPE = {"diameter": "6 in", "length": "4 ft", "slope": "1%", "invert": "97 ft"}


def house(changes):
    return checked(edited(sample("house-sump"), changes))


def test_the_sample_leaves_nothing_open():
    result = house({})
    assert open_items(result) == {}
    passed = {it.item for it in result.findings if it.pack == "good-practice" and it.status == "pass"}
    assert passed == {"G1", "G2", "G3", "G5", "G6", "G7", "G8", "G9", "G10"}


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        # The pump gives 24 gpm, and 2,000 sq ft on sand gives 28.
        ({"inflow.soil": "sand", "inflow.footprint": "2000 sq ft"}, {"G1"}),
        ({"discharge.elevation": "120 ft"}, {"G1", "G10"}),
        # 73 gal at 24 gpm is a run of 3 min. With 9.6 gpm coming in, the cycle is 12.7 min.
        ({"pumps[0].min_run_time": "4 min"}, {"G2"}),
        ({"pumps[0].max_starts_per_hour": "4"}, {"G3"}),
        ({"sump.diameter": "24 in"}, {"G3"}),
        ({"sump.diameter": "15 in"}, {"G2", "G3"}),
        ({"sump.diameter": "22 in", "inflow.flow": "31 gpm"}, {"G1", "G3", "G4"}),
        ({"levels.lowest_inlet": "98.8 ft"}, {"G5"}),
        ({"levels.bottom": "96.75 ft", "pumps[0].submergence": DELETE}, {"G6"}),
        ({"pumps[0].submergence": "7 in"}, {"G7"}),
        ({"discharge.valves[0].size": "1-1/4 in"}, {"G8"}),
        ({"controls.dedicated_circuit": "no"}, {"G9"}),
        ({"discharge.size": "3 in", "discharge.valves[0].size": "3 in"}, {"G10"}),
    ],
)
def test_a_planted_defect_opens_exactly_its_advice_and_never_a_correction(changes, failed):
    result = house(changes)
    assert open_items(result) == dict.fromkeys(failed, "fail")
    assert (result.verdict, result.corrections) == ("no-corrections", [])


@pytest.mark.parametrize(("size", "status"), [("2-1/2 in", "pass"), ("2 in", "fail")])
def test_the_ejectors_vent_is_sized_for_its_fixtures(size, status):
    # 8 water closets at 4, 2 urinals at 2, 6 lavatories and 2 floor drains at 2 are 46 DFU.
    # A 2-1/2 in vent serves 48.
    result = checked(edited(sample("office-ejector"), {"sump.vent.size": size}), ["good-practice"])
    assert finding(result, "G11").status == status


@pytest.mark.parametrize("item", ["G2", "G3"])
@pytest.mark.parametrize("pipes", [[], [STORAGE_PIPE]])
def test_the_diameter_advised_is_the_least_whole_inch_that_passes(item, pipes):
    def with_diameter(inches):
        changes = {
            "sump.diameter": f"{inches} in",
            "sump.storage_pipes": pipes,
            "pumps[0].min_run_time": "2 min",
        }
        return finding(house(changes), item)

    advised = int(re.search(r"a pit (\d+) in across", with_diameter(12).message)[1])
    assert [with_diameter(it).status for it in (advised - 1, advised)] == ["fail", "pass"]


def test_the_advice_gives_no_size_while_another_pumps_flow_is_unknown():
    found = finding(house({"pumps": [{"model": "A", "rated_flow": "90 gpm"}, {"model": "B"}]}), "G2")
    assert found.status == "fail"
    assert found.message.endswith("the usual minimum is 1 min.")
