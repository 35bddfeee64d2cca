"""The Los Angeles list on whole filings: one defect planted in a clean one opens just its own items."""

import pytest

from support import DELETE, checked, edited, finding, sample

OFFICE, GARAGE = "office-ejector", "garage-storm-sump"
HOUSE, SUBSOIL = "single-dwelling-ejector", "subsoil-sump"
PACK = "los-angeles-2011"
ITEMS = [
    f"{letter}{number}"
    for letter, last in {"N": 11, "D": 21, "C": 12, "E": 1, "B": 1}.items()
    for number in range(1, last + 1)
]

CHECK = {"type": "check", "size": "3 in", "accessible": "yes", "outside_pit": "yes"}
GATE = {**CHECK, "type": "gate"}
OFFICE_PUMP = {**sample(OFFICE)["systems"][0]["pumps"][0], "count": "1"}
GRINDER = {**OFFICE_PUMP, "model": "G-200", "grinder": "yes", "solids": "0 in"}
# The office's line needs 20.2 ft at 15 gpm, so this pump delivers about that, under the 23 gpm inflow.
WEAK_CURVE = [{"flow": "0 gpm", "head": "25 ft"}, {"flow": "30 gpm", "head": "15 ft"}]
# A 4 in pipe at 30% runs full at 11.95 ft/s and 468 gpm; 48.7 gpm runs at 0.65 of that speed, or 7.7 ft/s.
STEEP = {"gravity_drain.curb_outlet.slope": "30%"}
ON_OFFICE_DUTY = "D12 C6 C7 C10 B1"
ON_GARAGE_DUTY = "D12 C6 C8 C11 C12"


def opened(result):
    """Each item that is neither met nor inapplicable, in any pack."""
    return {it.item: it.status for it in result.findings if it.status not in ("pass", "not-applicable")}


def case(name, filing, changes, **items):
    expected = {item: status for status, listed in items.items() for item in listed.split()}
    return pytest.param(filing, changes, expected, id=name)


def other_fixture(name):
    """Beside a tally with no water closet, on pumps that could not serve one."""
    inflow = {"fixtures": {"lavatory": "2"}, "other_fixtures": [{"name": name, "trap": "3 in"}]}
    return {"inflow": inflow, "pumps[0].solids": "1 in"}


DEFECTS = [
    case("unsigned sheet", OFFICE, {"plans.sheets[1].signed": "no"}, fail="N1"),
    case("no license number", OFFICE, {"plans.sheets[0].license": DELETE}, missing="N1"),
    case("wrong address", OFFICE, {"plans.sheets[1].address": "102 Example Street"}, fail="N2"),
    case("address abbreviated", OFFICE, {"plans.sheets[1].address": "100 EXAMPLE ST."}),
    case("no inlet material", OFFICE, {"sump.inlet.material": DELETE}, missing="N3"),
    case("no gravity material", GARAGE, {"gravity_drain.material": DELETE}, missing="N3"),
    case("cover not airtight", GARAGE, {"sump.airtight_cover": "no"}, fail="N4"),
    case("load not shown", OFFICE, {"shown.load": "no"}, fail="N5"),
    case("no horsepower", OFFICE, {"pumps[0].power": DELETE}, missing="N6"),
    case("no lift", OFFICE, {"discharge.elevation": DELETE}, missing=f"N7 {ON_OFFICE_DUTY}"),
    case("lift for elevation", OFFICE, {"discharge.elevation": DELETE, "discharge.lift": "20 ft"}),
    case("no length", GARAGE, {"discharge.length": DELETE}, missing=f"N7 D8 {ON_GARAGE_DUTY}"),
    case("fiberglass unapproved", GARAGE, {"sump.approval": "no"}, fail="N8"),
    case("fiberglass, nothing said", GARAGE, {"sump.approval": DELETE}, missing="N8"),
    case("another agency", GARAGE, {"sump.approval": "Sample Testing Agency"}, review="N8"),
    case("no sump material", OFFICE, {"sump.material": DELETE}, missing="N8 N9"),
    case("prefabricated and approved", GARAGE, {"sump.material": DELETE}),
    case("narrow pit", GARAGE, {"sump.diameter": "14 in"}, fail="N10"),
    case("modification pending", GARAGE, {"approvals.grading_modification": "pending"}, fail="N11"),
    case("no plot plan", OFFICE, {"shown.plot_plan": "no"}, fail="D1"),
    case("line stops short", OFFICE, {"shown.gravity_line_to_property_line": "no"}, fail="D2"),
    case("pumped to the curb", GARAGE, {"gravity_drain.joins_within_property": "no"}, fail="D3"),
    case("6 in curb pipe", GARAGE, {"gravity_drain.curb_outlet.diameter": "6 in"}, fail="D4"),
    case("2 in curb pipe", GARAGE, {"gravity_drain.curb_outlet.diameter": "2 in"}, fail="D4"),
    case("6 in line, one 4 in outlet", GARAGE, {"gravity_drain.size": "6 in"}, fail="D5"),
    case(
        "6 in line, three outlets",
        GARAGE,
        {"gravity_drain.size": "6 in", "gravity_drain.curb_outlet.count": "3"},
    ),
    case("no riser diagram", OFFICE, {"shown.riser_diagram": "no"}, fail="D6"),
    case("side wye", OFFICE, {"discharge.connection": "side-wye"}, fail="D7"),
    case("no discharge size", OFFICE, {"discharge.size": DELETE}, missing=f"D8 D18 {ON_OFFICE_DUTY}"),
    case("no discharge material", OFFICE, {"discharge.material": DELETE}, missing=f"N3 D8 {ON_OFFICE_DUTY}"),
    case("no gate valve", GARAGE, {"discharge.valves[1]": DELETE}, fail="D9"),
    case("no check valve", OFFICE, {"discharge.valves": [GATE]}, fail="D9"),
    case("no valves", OFFICE, {"discharge.valves": []}, fail="D9"),
    case("valve out of reach", OFFICE, {"discharge.valves[1].accessible": "no"}, fail="D9"),
    case("ball valve", OFFICE, {"discharge.valves[1].type": "ball"}, review="D9"),
    case("valves reversed", OFFICE, {"discharge.valves": [GATE, CHECK]}, fail="D10"),
    case("valve in the pit", OFFICE, {"discharge.valves[0].outside_pit": "no"}, fail="D11"),
    case("one pump", OFFICE, {"pumps[0].count": "1"}, fail="D12"),
    case("inflow over the duty", GARAGE, {"inflow.flow": "55 gpm"}, fail="D12"),
    # 0.12 cfs is 53.9 gpm, and the pump delivers 48.7.
    case("report's peak over the duty", GARAGE, {"hydrology_report.peak_flow": "0.12 cfs"}, fail="D12"),
    case("vent not to the roof", OFFICE, {"sump.vent.through_roof": "no"}, fail="D13"),
    case("high water too high", OFFICE, {"levels.high_water": "102.9 ft"}, fail="D14"),
    case("house, small solids", HOUSE, {"pumps[0].solids": "1-1/4 in"}, fail="D15"),
    case("house, small outlet", HOUSE, {"pumps[0].outlet_size": "1-1/2 in"}, fail="D16"),
    case("house, small pipe", HOUSE, {"discharge.size": "1-1/2 in"}, fail="D16", review="K31"),
    case(
        "house, grinders",
        HOUSE,
        {"pumps[0].grinder": "yes", "pumps[0].solids": DELETE, "pumps[0].outlet_size": "1-1/4 in"},
        review="D15 D16",
    ),
    case("house pipe in an apartment", HOUSE, {"project.occupancy": "multi-dwelling"}, fail="D18"),
    case("small solids", OFFICE, {"pumps[0].solids": "1-1/2 in"}, fail="D17"),
    case("grinders", OFFICE, {"pumps": [GRINDER, GRINDER]}, review="D17"),
    case(
        "grinder and plain pump", OFFICE, {"pumps": [GRINDER, {**OFFICE_PUMP, "solids": "1 in"}]}, fail="D17"
    ),
    case(
        "small solids, no water closet",
        OFFICE,
        {"pumps[0].solids": "1 in", "inflow.fixtures": {"shower": "9"}},
    ),
    case("small valve", GARAGE, {"discharge.valves[1].size": "1-1/2 in"}),
    case("small valve on an ejector", OFFICE, {"discharge.valves[1].size": "2-1/2 in"}, fail="D18"),
    case("small pipe", OFFICE, {"discharge.size": "2-1/2 in"}, fail="D18"),
    case("small subsoil pipe", SUBSOIL, {"discharge.size": "1-1/4 in"}, fail="D19"),
    case("no backwater valve", SUBSOIL, {"gravity_drain.backwater_valve": "no"}, fail="D20"),
    case("sizes not shown", OFFICE, {"shown.pipe_sizes": "no"}, fail="D21"),
    case("no groundwater", SUBSOIL, {"inflow": DELETE}, missing="C1 D12"),
    case("mixed, no groundwater", GARAGE, {"service": ["rainwater", "subsoil"]}, missing="C1 D12"),
    case("mixed", GARAGE, {"service": ["rainwater", "subsoil"], "inflow.groundwater": "5 gpm"}),
    # 1,500 sq ft x 0.021 = 31.5 gpm.
    case("design flow too low", GARAGE, {"inflow.flow": "31 gpm"}, fail="C2"),
    case("flow without areas", GARAGE, {"inflow": {"flow": "41 gpm"}}, missing="C2"),
    case("25-year storm", GARAGE, {"hydrology_report.storm": "25 yr"}, fail="C3"),
    case("no report", GARAGE, {"hydrology_report": DELETE}, missing="C3"),
    case("no curve", OFFICE, {"pumps[0].curve": DELETE}, missing=f"C4 {ON_OFFICE_DUTY}"),
    case(
        "rated flow for a curve",
        GARAGE,
        {"pumps[0].curve": DELETE, "pumps[0].rated_flow": "50 gpm"},
        missing=f"C4 {ON_GARAGE_DUTY}",
    ),
    case("system curve not shown", OFFICE, {"shown.system_curve": "no"}, fail="C5"),
    case("fittings not listed", OFFICE, {"discharge.fittings": DELETE}, missing=f"C5 {ON_OFFICE_DUTY}"),
    case("operating point not shown", OFFICE, {"shown.operating_point": "no"}, fail="C6"),
    case("ejector lift over shut-off", OFFICE, {"discharge.elevation": "137 ft"}, fail="C6 D12 C10"),
    case("subsoil lift over shut-off", SUBSOIL, {"discharge.elevation": "431 ft"}, fail="C6 D12 C9"),
    # 170 DFU pumped; a 4 in drain carries 216, or 172.8 at 1/8 in/ft.
    case("drain overloaded", OFFICE, {"gravity_drain.other_load": "47 DFU"}, fail="C7"),
    case("drain flatter", OFFICE, {"gravity_drain.slope": "1/8 in/ft"}, fail="C7"),
    case("drain too flat", OFFICE, {"gravity_drain.slope": "1/16 in/ft"}, fail="C7"),
    case("drain too small", OFFICE, {"gravity_drain.size": "1-1/4 in"}, fail="C7"),
    case("drain past the table", OFFICE, {"gravity_drain.size": "15 in"}, review="C7"),
    # 2,320 sq ft pumped; a 4 in drain carries 10,600 / 2.
    case("storm drain overloaded", GARAGE, {"gravity_drain.other_load": "3000 sq ft"}, fail="C8"),
    case("storm drain just full", GARAGE, {"gravity_drain.other_load": "2950 sq ft"}),
    case("storm drain too small", SUBSOIL, {"gravity_drain.size": "2 in"}, fail="C8"),
    # The curve gives 20.5 ft at 15 gpm, and the line needs 19.5 + 1.4; at the 12 gpm inflow, 21.2 and 20.4.
    case("weak subsoil pump", SUBSOIL, {"discharge.elevation": "425.5 ft"}, fail="C9"),
    case(
        "weak ejector", OFFICE, {"pumps[0].curve": WEAK_CURVE, "inflow.fixtures": {"urinal": "2"}}, fail="C10"
    ),
    case(
        "one weak pump of two",
        OFFICE,
        {"pumps": [OFFICE_PUMP, {**OFFICE_PUMP, "curve": WEAK_CURVE}]},
        fail="C10 D12",
    ),
    case("fast, nothing said", GARAGE, STEEP, missing="C11 C12"),
    case("fast, pending", GARAGE, {**STEEP, "approvals.public_works_velocity": "pending"}, fail="C11 C12"),
    case("fast, cleared", GARAGE, {**STEEP, "approvals.public_works_velocity": "SAMPLE-DPW-1"}),
    case("letter paper", OFFICE, {"plans.sheet_size": "8-1/2 in x 11 in"}, fail="E1"),
    case("no hydrology report", GARAGE, {"hydrology_report": "no"}, missing="C3"),
    case("hydrology report pending", GARAGE, {"hydrology_report": "pending"}, missing="C3"),
    case("not connected", OFFICE, {"discharge.connection": "no"}, fail="D7"),
    case("a tally of zeros", OFFICE, {"inflow.fixtures": {"water_closet": "0"}}, missing="C1 D12"),
    case("a toilet among other fixtures", OFFICE, other_fixture("Toilet"), missing="D17"),
    case("an unnamed other fixture", OFFICE, other_fixture(""), missing="D17"),
    case("a floor sink among other fixtures", OFFICE, other_fixture("Floor sink")),
    case("own start above high water", OFFICE, {"pumps[0].pump_on": "104 ft"}, fail="K3 D14"),
    case(
        "lift understated, no bottom", OFFICE, {"levels.bottom": DELETE, "discharge.lift": "18 ft"}, fail="K5"
    ),
    case("small basin", OFFICE, {"sump.diameter": "3 ft"}, fail="B1"),
]


@pytest.mark.parametrize("filing", [OFFICE, GARAGE, HOUSE, SUBSOIL])
def test_a_clean_filing_draws_nothing(filing):
    result = checked(sample(filing))
    assert (result.verdict, opened(result), result.corrections) == ("no-corrections", {}, [])


def test_the_pack_is_the_whole_list():
    found = [it.item for it in checked(sample(OFFICE)).findings if it.pack == PACK]
    assert sorted(found) == sorted(ITEMS)


@pytest.mark.parametrize(("filing", "changes", "expected"), DEFECTS)
def test_a_defect_opens_exactly_its_items(filing, changes, expected):
    assert opened(checked(edited(sample(filing), changes))) == expected


def test_every_item_has_a_planted_defect():
    assert {item for defect in DEFECTS for item in defect.values[2]} >= set(ITEMS)


@pytest.mark.parametrize(
    ("filing", "inapplicable"),
    [
        (OFFICE, "N10 N11 D3 D4 D5 D15 D16 D19 D20 C2 C3 C8 C9 C11 C12"),
        (GARAGE, "D5 D15 D16 D17 D18 D19 C7 C9 C10 C12 B1"),
        (HOUSE, "N10 N11 D3 D4 D5 D17 D18 D19 D20 C2 C3 C8 C9 C11 C12"),
        (SUBSOIL, "N10 N11 D3 D4 D5 D15 D16 D17 D18 C2 C3 C7 C10 C11 C12 B1"),
    ],
)
def test_each_service_gets_its_own_items(filing, inapplicable):
    findings = checked(sample(filing)).findings
    found = {it.item for it in findings if it.pack == PACK and it.status == "not-applicable"}
    assert found == set(inapplicable.split())


def test_the_basin_advisory_leaves_the_verdict_alone():
    assert checked(edited(sample(OFFICE), {"sump.diameter": "3 ft"})).verdict == "no-corrections"


@pytest.mark.parametrize("clearance", [{}, {"approvals.public_works_velocity": "no"}])
def test_a_fast_outlet_is_one_either_or_correction_that_gives_the_velocity(clearance):
    (only,) = checked(edited(sample(GARAGE), STEEP | clearance)).corrections
    words = " ".join([only.text, *(it.reason or "" for it in only.requests)])
    assert [it.item for it in only.items] == ["C11", "C12"]
    assert "Either " in words
    assert "leaves the curb at 7." in words


def test_a_missing_curve_is_one_request_and_asks_for_no_clearance():
    (only,) = checked(edited(sample(GARAGE), {"pumps[0].curve": DELETE})).corrections
    assert [it.path for it in only.requests] == ["pumps[0].curve"]
    assert {it.item for it in only.items} == {"C4", *ON_GARAGE_DUTY.split()}


def test_an_office_adds_an_agency_without_touching_the_rule(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        f"extends: {PACK}\nlet:\n  recognized_agencies: [Sample Testing Agency]\n"
    )
    for approval in ("Sample Testing Agency listing 12", "Los Angeles City Mechanical Testing Laboratory"):
        result = checked(edited(sample(GARAGE), {"sump.approval": approval}), tmp_path)
        assert finding(result, "N8").status == "pass"


def test_the_first_submittal_draws_the_faults_marked_in_it():
    result = checked(sample("first-submittal"))
    letter = [(it.system, *(item.item for item in it.items)) for it in result.corrections]
    ejector = [("SE-1", item) for item in ("D2", "D10", "D14", "D17", "C7")]
    sump = [("SP-1", item) for item in ("N11", "D11", "D12", "D13")]
    assert letter == [(None, "N1"), *ejector, *sump]
    assert [it.item for it in result.findings if it.status == "review"] == ["K10", "N8"]
    assert finding(result, "B1", system="SE-1").status == "fail"


@pytest.mark.parametrize(("filing", "inflow"), [(OFFICE, 46 / 2), (GARAGE, 0.09 * 448.831)])
def test_with_no_service_the_inflow_is_shown_but_not_judged_and_no_other_drain_load_is_asked(filing, inflow):
    result = checked(edited(sample(filing), {"service": DELETE}))
    [system] = result.systems
    assert system.values["inflow"].value == pytest.approx(inflow, rel=1e-5)
    assert "counts only the loads given" in " ".join(system.remarks)
    assert finding(result, "D12").missing == ["service"]
    assert {request.path for it in result.findings for request in it.requests} == {"service"}


def test_a_request_keeps_its_entries_apart_when_they_have_commas():
    message = finding(
        checked(edited(sample(OFFICE), {"pumps": DELETE, "discharge.length": DELETE})), "C7"
    ).message
    assert "motor power and curve of each; and the discharge pipe length" in message
