"""The model codes on whole filings: one defect planted in a clean one opens just its own items."""

import pytest

import sumpcheck
from sumpcheck.report.sheet import sheet_html
from sumpcheck.rulebook import ALWAYS, load_pack
from support import DELETE, checked, correction, edited, finding, open_items, sample, saved, words

HOUSE, SHOP, FOOTING, LIFT = map(
    sample, ("upc-house-ejector", "ipc-shop-ejector", "irc-house-sump", "elevator-pit")
)
CONTROLS = {"controls": {"alternating": "yes", "failure_alarm": "yes"}}
PUBLIC = edited(SHOP, {**CONTROLS, "local.alarm_heard_and_seen": "yes"})
SUBSOIL = edited(FOOTING, {"discharge.union": "yes", "local.steady_groundwater": "no"})
SUBSOIL = edited(SUBSOIL, {"gravity_drain": {"destination": "watercourse"}})
DRAIN = {"destination": "storm-drain", "size": "4 in", "slope": "2%", "other_load": "none"}
TO_DRAIN = edited(SUBSOIL, {"gravity_drain": {**DRAIN, "exposed_to_backflow": "no"}})
RAIN = edited(
    TO_DRAIN,
    {
        **CONTROLS,
        "project.occupancy": "public",
        "service": "rainwater",
        "pumps[0].count": "2",
        "local": {"pump_listing": "UL 778"},
    },
)
HOISTWAY = edited(
    LIFT,
    {"sump.material": "concrete", "sump.accessible": "yes", "sump.cover": "solid"}
    | {"pumps[0].outlet_size": "2 in", "local.hydraulic_elevator": "no"},
)
CHECK, BALL = HOUSE["systems"][0]["discharge"]["valves"]
SHARED_VALVES = {"discharge.branch.valves": "none", "discharge.valves": [CHECK, BALL]}
CLAY = {"discharge.material": "clay", "discharge.hazen_williams_c": "110"}
MACERATOR = {"pumps[0].macerating": "yes", "local.macerator_listing": "ASME A112.3.4"}


def pump_of(flow):
    """It gives all but exactly this flow on any of these lines."""
    points = ((0, 60), (flow, 59), (flow, 0))
    return {"pumps[0].curve": [{"flow": f"{q} gpm", "head": f"{h} ft"} for q, h in points]}


UPC = [
    ("U1", HOUSE, {"levels.sewer_crown": "-4 ft"}),
    ("U2 U7", HOUSE, {"levels.manhole_cover": "9 ft", "discharge.valves": [BALL]}),
    ("U3", HOUSE, pump_of(19)),
    ("U4", HOUSE, {"pumps[0].solids": "1-1/4 in"}),
    ("U5", PUBLIC, {"discharge.branch.size": "2 in"}),
    ("U6", PUBLIC, SHARED_VALVES),
    ("U7", HOUSE, {"discharge.valves": [CHECK]}),
    ("U8", HOUSE, {"discharge.valves": [BALL, CHECK]}),
    ("U9", HOUSE, {"discharge.connection": "tee"}),
    ("U10", HOUSE, {"gravity_drain.size": "3 in"}),
    ("U11", HOUSE, {"gravity_drain.slope": "1/8 in/ft", "local.flat_drain_approval": "no"}),
    ("U12", HOUSE, {"sump.inlet.size": "2 in"}),
    ("U13", HOUSE, {"sump.material": "fiberglass", "sump.approval": "no"}),
    ("U14", SUBSOIL, {"levels.pump_on": DELETE}),
    ("U15", PUBLIC, {"pumps[0].count": "1"}),
    ("U16", PUBLIC, {"controls.alternating": "no"}),
    ("U17", PUBLIC, {"controls.failure_alarm": "no"}),
    ("U18", HOUSE, {"levels.high_water": "-15 in"}),
    ("U19", HOUSE, {"sump.airtight_cover": "no"}),
    ("U20", HOUSE, {"sump.vent.through_roof": "no"}),
    ("U21", HOUSE, {"sump.vent.size": "1-1/4 in"}),
    ("U22", HOUSE, {"sump.vent": {"size": "1-1/2 in", "length": "61 ft", "through_roof": "yes"}}),
    ("U23", HOUSE, {"pumps[0].pneumatic": "yes"}),
    ("U24", HOUSE, {**MACERATOR, "local.macerator_approval": "no"}),
    (
        "U25",
        HOUSE,
        {
            "discharge.material": "clay",
            "discharge.hazen_williams_c": "110",
            "discharge.inside_diameter": "2 in",
        },
    ),
    ("U26", SUBSOIL, {"gravity_drain.destination": "sewer"}),
    ("U27", SUBSOIL, {"sump.inlet.size": "2 in"}),
    ("U28", TO_DRAIN, {"gravity_drain.destination": "street", "local.steady_groundwater": "yes"}),
    ("U29", SUBSOIL, {"sump.diameter": "12 in"}),
    ("U30", SUBSOIL, {"sump.cover": "none"}),
    ("U31", SUBSOIL, {"inflow.flow": "40 gpm"}),
    ("U32", SUBSOIL, pump_of(14)),
    ("U33", SUBSOIL, {"discharge.size": "1-1/4 in", "pumps[0].outlet_size": "1-1/4 in"}),
    ("U34", SUBSOIL, {"discharge.union": "no"}),
    ("U35", TO_DRAIN, {"gravity_drain.exposed_to_backflow": "yes", "gravity_drain.backwater_valve": "no"}),
    ("U36", TO_DRAIN, {"gravity_drain.other_load": "100 gpm"}),
    ("U37", RAIN, {"pumps[0].count": "1"}),
    ("U38", RAIN, {"controls.alternating": "no"}),
    ("U39", RAIN, {"local.pump_listing": "none known"}),
    ("U40", HOUSE, {"inflow.flow": "90 gpm"}),
    ("U41", HOUSE, {"sump.accessible": "no"}),
]
INTERNATIONAL = [
    ("I1", HOUSE, {"levels.sewer_crown": "-4 ft"}),
    ("I2", HOUSE, {"sump.airtight_cover": "no"}),
    ("I3", HOUSE, {"sump.vent": "none"}),
    ("I4", HOUSE, {"discharge.valves": [CHECK]}),
    ("I5", HOUSE, {"discharge.valves": [BALL, CHECK]}),
    ("I6", HOUSE, {"discharge.valves[0].outside_pit": "no"}),
    ("I7", HOUSE, {"inflow.flow": "50 gpm"}),
    ("I8", HOUSE, {"sump.diameter": "17 in"}),
    ("I9", HOUSE, {"sump.material": "wood", "sump.approval": "no"}),
    ("I10", HOUSE, {"levels.rim": "-3 in"}),
    ("I11", HOUSE, {"discharge.material": "abs"}),
    ("I12", HOUSE, {"levels.high_water": "-15 in"}),
    ("I13", HOUSE, {"discharge.connection": "tee"}),
    ("I14", HOUSE, {"discharge.distance_to_stack": "3 ft"}),
    ("I15", HOUSE, {**MACERATOR, "local.macerator_listing": "UL 778"}),
    ("I16", HOUSE, {"pumps[0].solids": "1-1/2 in"}),
    ("I17", HOUSE, pump_of(20)),
    ("I18", HOUSE, {"pumps[0].grinder": "yes", "pumps[0].solids": DELETE, "pumps[0].outlet_size": "1 in"}),
    ("I19", HOUSE, {"sump.vent.size": "1-1/4 in"}),
    ("I20", HOUSE, {"pumps[0].pneumatic": "yes"}),
    ("I21", HOUSE, {"gravity_drain.size": "3 in", "gravity_drain.kind": "building-drain"}),
    ("I21 I22", HOUSE, {"gravity_drain.slope": "1/16 in/ft"}),
    ("I23", FOOTING, {"sump.inlet.size": "3 in"}),
    ("I24", TO_DRAIN, {"gravity_drain.exposed_to_backflow": "yes", "gravity_drain.backwater_valve": "no"}),
    ("I25", FOOTING, {"inflow.flow": "40 gpm"}),
    ("I26", FOOTING, {"sump.depth": "23 in"}),
    ("I27", FOOTING, {"sump.cover": "none"}),
    ("I28", FOOTING, {"discharge.valves": "none"}),
    ("I29", FOOTING, {"pumps[0].outlet_size": "2 in"}),
    ("I30", FOOTING, {"sump.material": "wood", "sump.approval": "no"}),
    ("I31", HOUSE, {"sump.accessible": "no"}),
    ("I32", HOUSE, {"sump.inlet.size": "2 in"}),
]
IPC = [
    ("P1", SHOP, {"gravity_drain.kind": "branch", "gravity_drain.other_load": "70 DFU"}),
    ("P2", TO_DRAIN, {"gravity_drain.destination": "sewer"}),
    ("P3", TO_DRAIN, {"gravity_drain.other_load": "150 gpm"}),
    ("P4", HOISTWAY, {"discharge.connection": "top-wye"}),
    ("P5", HOISTWAY, {"local.hydraulic_elevator": "yes", "local.oil_protection": "none"}),
    ("P6", FOOTING, {"project.occupancy": "commercial"}),
]
IRC = [
    ("R1", FOOTING, {"project.occupancy": "commercial"}),
    ("R2 I4", HOUSE, {"levels.manhole_cover": "9 ft", "discharge.valves": [BALL]}),
]
ELEVATOR = [
    ("L1", LIFT, {"local.cars": "2"}),
    ("L2", LIFT, {"inflow.flow": "70 gpm"}),
    ("L3", LIFT, {"discharge.valves": [BALL]}),
    ("L4", LIFT, {"sump.cover": "none"}),
    ("L5", LIFT, {"local.panel_in_machine_room": "yes"}),
    ("L6", LIFT, {"discharge.connection": "top-wye"}),
]
DEFECTS = {"upc": UPC, "ipc": INTERNATIONAL + IPC, "irc-2024": INTERNATIONAL + IRC, "elevator-pit": ELEVATOR}


def own_open_items(result):
    return {it.item for it in result.findings if it.needs_attention and it.pack != ALWAYS}


@pytest.mark.parametrize(
    ("pack", "items", "filing", "changes"),
    [pytest.param(pack, *it, id=f"{pack} {it[0]}") for pack, cases in DEFECTS.items() for it in cases],
)
def test_a_defect_opens_exactly_its_items(pack, items, filing, changes):
    assert own_open_items(checked(filing, pack)) == set()
    assert own_open_items(checked(edited(filing, changes), pack)) == set(items.split())


@pytest.mark.parametrize("pack", DEFECTS)
def test_every_item_has_a_planted_defect(pack):
    planted = {item for items, *_ in DEFECTS[pack] for item in items.split()}
    assert {rule.item for rule in load_pack(pack).rules} == planted


@pytest.mark.parametrize(
    ("filing", "pack"), [(HOUSE, None), (HOUSE, "irc-2024"), (SHOP, None), (FOOTING, None), (LIFT, None)]
)
def test_each_sample_is_clean(filing, pack):
    assert open_items(checked(filing, pack)) == {}


NO_CONTROLS = {"controls": {"alternating": "no", "failure_alarm": "no"}}


@pytest.mark.parametrize(
    ("filing", "changes", "items"),
    [
        ("office-ejector", NO_CONTROLS, "U16 U17"),
        ("garage-storm-sump", {"project.occupancy": "public", "controls.alternating": "no"}, "U38"),
        ("office-ejector", {"sump.vent.size": "1-1/4 in"}, "U21"),
        ("subsoil-sump", {"sump.diameter": "12 in"}, "U29"),
        ("office-ejector", {}, "U6"),
        ("office-ejector", {"gravity_drain.size": "4 in", "gravity_drain.slope": "1/8 in/ft"}, "U11"),
        ("office-ejector", CLAY, "U25"),
        ("garage-storm-sump", {"gravity_drain.destination": "sewer"}, "U26"),
    ],
)
def test_what_the_list_of_2011_passes_is_caught_under_the_state_code(filing, changes, items):
    result = checked(edited(sample(filing), changes), ["los-angeles-2011", "upc"])
    assert all(finding(result, item).is_correction for item in items.split())


def test_three_washers_in_a_battery_count_six_units_each():
    laundry = edited(HOUSE, {"inflow.fixtures": {"clothes_washer": "3"}})
    assert checked(laundry).systems[0].values["fixture_units"].value == 18


def test_one_defect_is_one_correction_that_cites_both_codes():
    filing = edited(sample("office-ejector"), {"sump.airtight_cover": "no"})
    result = checked(filing, ["los-angeles-2011", "upc"])
    both = correction(result, "U19")
    assert both is correction(result, "N4")
    assert {*finding(result, "U19").cites, *finding(result, "N4").cites} <= set(both.cites)


def test_the_stricter_of_two_figures_governs():
    # The UPC asks 15 in of a subsoil pit, and the IPC 18 in.
    for packs in (["upc", "ipc"], ["ipc", "upc"]):
        both = correction(checked(edited(SUBSOIL, {"sump.diameter": "12 in"}), packs), "U29")
        assert "18 in" in both.text
        assert "15 in" not in both.text


def test_fifty_gallons_for_each_hoistway_is_a_setting(tmp_path):
    saved(tmp_path / "state" / "pack.yaml", {"extends": "elevator-pit", "let": {"for_each_car": "no"}})
    bank = edited(LIFT, {"local.cars": "3", "local.hoistways": "1"})
    assert finding(checked(bank), "L1").status == "fail"
    assert finding(checked(bank, [tmp_path / "state"]), "L1").status == "pass"


@pytest.mark.parametrize("found_by", ["folder", "setting"])
def test_an_offices_own_pack_keeps_a_name_that_we_ship(tmp_path, monkeypatch, found_by):
    if found_by == "folder":
        monkeypatch.chdir(tmp_path)
    else:
        monkeypatch.setenv("SUMPCHECK_PACKS", str(tmp_path))
    saved(tmp_path / "upc" / "pack.yaml", {"title": "Our own UPC list"})
    rule = {"item": "X1", "title": "Ours", "require": "pit_width >= 3 ft", "correction": "Widen the pit."}
    saved(tmp_path / "upc" / "wide.yaml", rule)
    result = sumpcheck.check(saved(tmp_path / "job.yaml", HOUSE), rules=["upc"])
    assert own_open_items(result) == {"X1"}
    assert "Our own UPC list" in words(sheet_html(result))
    assert "this office's own" in words(sheet_html(result))
