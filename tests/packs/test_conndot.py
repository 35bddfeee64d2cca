"""The ConnDOT pack, on a highway station with a storage pipe and three staged pumps."""

import pytest

from support import DELETE, checked, edited, finding, open_items, sample

ALWAYS = {"H6": "review"}
# In the order of section 12.6.3.
DOCUMENTS = [
    *("inflow_hydrograph", "flood_frequency_curve", "allowable_headwater", "starting_sequence"),
    *("sump_dimensions", "available_storage", "pump_sizes", "calculations", "line_and_pit_storage"),
    "maintenance_plan",
]
SHOWER = [{"time": f"{time} min", "flow": f"{flow} cfs"} for time, flow in ((0, 0), (30, 4), (90, 0))]
CLOUDBURST = [
    {"time": f"{time} min", "flow": f"{flow} cfs"} for time, flow in ((0, 0), (30, 60), (60, 60), (90, 0))
]


def station(changes):
    return checked(edited(sample("highway-pump-station"), changes))


def test_the_sample_draws_no_correction_and_leaves_only_the_clearances():
    result = station({})
    assert (result.verdict, result.corrections, open_items(result)) == ("no-corrections", [], ALWAYS)
    assert [it.item for it in result.findings if it.pack == "conndot-2000" and it.status != "pass"] == ["H6"]


@pytest.mark.parametrize(
    ("changes", "opened"),
    [
        ({"inflow": {"flow": "26 cfs"}}, dict.fromkeys(("H2", "H3", "H7"), "missing")),
        ({"levels.pavement": "56.5 ft"}, {"H3": "fail"}),
        ({"levels.pavement": DELETE}, {"H3": "missing"}),
        # With water at the rim the pumps have less to lift, and pass the allowed 20 cfs.
        ({"inflow.hydrograph": CLOUDBURST}, {"H3": "fail", "H8": "fail"}),
        # 15,156 gal at 2,403 gpm is a shortest cycle of 25 min.
        ({"pumps[0].max_starts_per_hour": "2"}, {"H4": "fail"}),
        ({"pumps[0].power": "250 hp"}, {"H4": "review"}),
        ({"pumps[0].submergence": "37 in"}, {"H5": "fail"}),
        # 2,400 gpm at 25 ft and 80% is 18.9 hp.
        ({"pumps[1].power": "18 hp"}, {"H7": "fail"}),
        ({"pumps[1].efficiency": "55%"}, {"H7": "fail"}),
        # Three pumps of 2,400 gpm are 16 cfs.
        ({"discharge.allowable_flow": "15 cfs"}, {"H8": "fail"}),
        ({"discharge.allowable_flow": DELETE}, {}),
        # On one shared pipe they would be under the limit, so that is not assumed.
        (
            {
                "discharge.allowable_flow": "15 cfs",
                "discharge.separate_lines": DELETE,
                "inflow.hydrograph": SHOWER,
            },
            {"H8": "missing"},
        ),
        ({"pumps[1].pump_on": "52.1 ft"}, {"H9": "fail"}),
        ({"pumps[2].best_efficiency_flow": "2200 gpm"}, {"H10": "fail"}),
        *(({f"shown.{key}": "no"}, {f"F{number}": "fail"}) for number, key in enumerate(DOCUMENTS, start=1)),
    ],
)
def test_a_planted_defect_opens_exactly_its_items(changes, opened):
    result = station(changes)
    assert open_items(result) == ALWAYS | opened
    binding = any(item not in ("H9", "H10") and status != "review" for item, status in opened.items())
    assert result.verdict == ("corrections" if binding else "no-corrections")


def test_one_pump_is_too_few_even_for_a_storm_that_it_carries():
    result = station({"pumps[2]": DELETE, "pumps[1]": DELETE, "inflow.hydrograph": SHOWER})
    assert open_items(result) == ALWAYS | {"H1": "fail"}


def test_overtopping_fails_with_its_cause_though_the_rim_is_well_under_the_pavement():
    found = finding(station({"inflow.hydrograph": CLOUDBURST, "levels.pavement": "70 ft"}), "H3")
    assert found.status == "fail"
    assert "do not keep up with the inflow, which peaks at 60 cfs" in found.message
    assert "overtops the rim at 64 ft" in found.message


def test_the_storage_pipe_is_what_keeps_the_road_dry():
    assert finding(station({"sump.storage_pipes": DELETE}), "H3").status == "fail"


def test_a_pump_that_fails_is_not_hidden_by_one_too_large_for_the_table():
    found = finding(station({"pumps[0].power": "250 hp", "pumps[2].max_starts_per_hour": "1"}), "H4")
    assert found.status == "fail"
    assert "Pump 3 can restart" in found.message
    assert "Pump 1" not in found.message


def test_a_filing_cannot_leave_out_velocity_head():
    heads = [
        station(changes).systems[0].values["operating_head"]
        for changes in ({}, {"method.velocity_head": "no"})
    ]
    assert heads[0] == heads[1]
