import json
import random
from pathlib import Path

import pytest

from sumpcheck._resources import RULES, SAMPLES
from sumpcheck.checking import assess_document, assess_file, check
from sumpcheck.files.document import Document
from sumpcheck.files.grid import parse_grid
from sumpcheck.files.yaml_reader import parse_yaml
from sumpcheck.sizing.pump_catalogue import catalogue_of, read_catalogue
from sumpcheck.sizing.sized_filing import sized_text
from sumpcheck.sizing.smallest import size
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from support import DELETE, checked, edited, office_rule, open_items, run, sample, saved

OFFICE, GARAGE, HOUSE = (sample(it) for it in ("office-ejector", "garage-storm-sump", "house-sump"))
HYDROSPHERE = """\
rules: [good-practice]
systems:
  - service: subsoil
    inflow: {groundwater: 2 gpm}
    sump: {Diameter: 18 in}  # the usual basin
    levels: {bottom: 0 in, pump_off: 3 in, pump_on: 9 in}
    pumps: [{rated_flow: 22 gpm, min_run_time: 1 min, max_starts_per_hour: 6}]
"""
HEADINGS = "Make,Model,Power (hp),Outlet (in),Solids (in),Flow (gpm),Head (ft)\n"


def sized(data, changes=None, pumps=None, rules=None, **options):
    catalogue = catalogue_of([parse_grid(HEADINGS + pumps, "pumps.csv")]) if isinstance(pumps, str) else pumps
    assessment = assess_document(Document("filing.yaml", edited(data, changes or {})), rules)
    return size(assessment, catalogue, **options).systems[0]


def items(reasons):
    return [it.item for it in reasons]


def levels(system):
    return {it.path.removeprefix("levels."): it.elevation.value for it in system.levels}


def test_hydrospheres_pit_is_33_inches_beside_a_36_inch_basin(tmp_path):
    file, out = saved(tmp_path / "sump.yaml", HYDROSPHERE), tmp_path / "sized.yaml"
    ran = run("size", file, "--out", out)
    assert ran.exit_code == 0
    assert "at least 33 in across, for G2 (Run time); the next standard basin is 36 in" in " ".join(
        ran.output.split()
    )
    assert out.read_text() == HYDROSPHERE.replace("18 in", "36 in")
    pit = json.loads(run("size", file, "--json").stdout)["systems"][0]["pit"]
    assert (pit["least_diameter"], pit["diameter"]["value"]) == ({"value": 33, "unit": "in"}, 36)


def test_a_larger_pipe_admits_a_smaller_pump():
    # The Illinois guide's example needs 18 gpm at 19.40 ft in 1-1/4 in pipe. In 1-1/2 in pipe its tables give
    # 13 + (100 + 3 x 4.0 + 13.4) x 2.41 / 100 = 16.02 ft.
    # At 18 gpm these made-up pumps give 20 ft, 17 ft and 13 ft.
    pumps = (
        "M,Large,1/2,1-1/4,,0,30\n,,,,,18,20\n,,,,,30,8\n"
        "M,Small,1/3,1-1/4,,0,25\n,,,,,18,17\n,,,,,30,6\n"
        "M,Tiny,1/4,1-1/4,,0,20\n,,,,,18,13\n,,,,,30,4\n"
    )
    changes = {
        "method": {"friction": "plastic-table", "fitting_losses": "plastic-lengths"},
        "inflow": {"flow": "18 gpm"},
        "discharge.size": "1-1/4 in",
        "discharge.length": "100 ft",
        "discharge.elevation": "109.75 ft",
    }
    system = sized(HOUSE, changes, pumps)
    assert [(it.name, it.discharge_size.value) for it in system.pumps] == [
        ("M Small", 1.5),
        ("M Large", 1.25),
    ]
    assert system.pumps[0].smaller_pipe.item == "G1"
    assert [(it.name, items(it.reasons)[0]) for it in system.rejected] == [("M Tiny", "G1")]


def test_the_citys_example_keeps_its_pipe_and_duty_point():
    # Two minutes at 85 gpm is 170 gal in 1.16 ft, or 60 in across.
    # A 6 min cycle at 23 gpm in is 100.7 gal, or 46.1 in.
    system = sized(OFFICE)
    assert (system.outcome, system.discharge_size.value) == ("sized", 3)
    assert (system.pit.least_diameter.value, system.pit.diameter.value) == (47, 48)
    assert (system.pumps[0].flow.value, system.pumps[0].head.value) == pytest.approx((85, 25.2), abs=0.2)


def test_paperwork_puts_no_pump_out():
    changes = {"shown.operating_point": "no", "sump.airtight_cover": "no", "pumps[0].make": DELETE}
    system = sized(OFFICE, changes)
    assert (system.outcome, system.pumps[0].passes) == ("sized", True)
    assert items(system.still_open) == ["N4", "N6", "C6"]


def test_what_no_size_mends_is_left_open():
    system = sized(HOUSE, {"discharge.valves": "none"})
    assert (system.outcome, items(system.still_open)) == ("sized", ["G8"])


def test_a_catalogue_pump_that_lacks_a_fact_is_out():
    system = sized(
        OFFICE, pumps="M,A,1,3,,0,36\n,,,,,130,12\nM,B,1,3,2,0,36\n,,,,,130,12\nM,C,1,3,2,0,50\n,,,,,10,49"
    )
    assert [it.name for it in system.pumps] == ["M B"]
    lacking, short = (it.reasons[0].message for it in system.rejected)
    assert lacking == "The catalogue does not give the largest ball that the pump passes."
    assert "More of the curve is needed" in short


def test_an_approval_is_not_counted_on():
    system = sized(GARAGE, {"gravity_drain.curb_outlet.slope": "90%"})
    assert (system.outcome, items(system.conflicts)[0]) == ("nothing-fits", "C11")


@pytest.mark.parametrize(("path", "asked"), [("discharge.length",) * 2, ("inflow", "inflow.fixtures")])
def test_no_pump_is_chosen_while_a_fact_that_it_needs_is_lacking(path, asked):
    system = sized(OFFICE, {path: DELETE}, read_catalogue())
    assert (system.outcome, system.changes) == ("not-sized", {})
    assert asked in [it.path for it in system.requests]


def test_nothing_shrinks_while_a_fact_is_lacking():
    system = sized(
        OFFICE, {"project.occupancy": DELETE, "pumps[0].outlet_size": "2 in", "levels": {"bottom": "100 ft"}}
    )
    assert (system.outcome, system.pit, system.discharge_size.value) == ("partly-sized", None, 3)
    assert "levels.lowest_inlet" in [it.path for it in system.requests]


def test_floats_that_are_not_stated_are_set_under_the_inlet():
    system = sized(OFFICE, {f"levels.{key}": DELETE for key in ("high_water", "pump_on", "pump_off")})
    assert levels(system) == {"high_water": 102.83, "pump_on": 102.33, "pump_off": 101}
    assert any("Confirm that with its maker" in note for note in system.notes)


def test_free_levels_use_the_makers_submergence():
    # 96.25 ft and 4 in is 96.583 ft, rounded up; the inlet is at 99 ft.
    assert levels(sized(HOUSE, keep_levels=False)) == {"high_water": 99, "pump_on": 98.5, "pump_off": 96.59}


def test_a_stated_level_that_fails_is_moved_and_said_to_be():
    system = sized(OFFICE, {"levels.high_water": "102.95 ft"})
    assert levels(system) == {"high_water": 102.83, "pump_on": 102.16, "pump_off": 101}
    assert any("D14" in note for note in system.notes)


def test_a_second_pump_is_added_where_a_rule_wants_it():
    assert sized(OFFICE, {"pumps[0].count": "1"}).changes["pumps[0].count"] == "2"
    assert sized(HOUSE).pump_count == 1


def test_a_filing_with_no_pump_gets_an_illustrative_one():
    system = sized(OFFICE, {"pumps": DELETE})
    assert (system.pump_count, system.pumps[0].name.split()[0]) == (2, "Illustrative")
    assert "illustrative" in system.notes[0]
    assert system.pumps[0].velocity.value >= 2


def test_a_pump_must_keep_up_even_where_no_rule_says_so(tmp_path):
    system = sized(OFFICE, {"inflow.flow": "500 gpm"}, rules=office_rule(tmp_path, "pit_width >= 2 ft"))
    assert items(system.conflicts) == ["S2"]
    assert run("rules", "test", RULES / "_common" / "sizing").exit_code == 0


@pytest.mark.parametrize(
    ("require", "other"), [("sump.diameter <= 2 ft", "B1"), ("discharge_velocity >= 4 ft/s", "D18")]
)
def test_requirements_that_conflict_are_named(tmp_path, require, other):
    rules = office_rule(tmp_path, require, "los-angeles-2011")
    system = sized(OFFICE, {"pumps[0].outlet_size": "2 in"}, rules=rules)
    assert (system.outcome, set(items(system.conflicts))) == ("nothing-fits", {"X1", other})


def test_nothing_fitting_is_exit_1_and_writes_nothing(tmp_path):
    file = saved(tmp_path / "f.yaml", edited(OFFICE, {"gravity_drain.other_load": "200 DFU"}))
    ran = run("size", file, "--illustrative", "--out", tmp_path / "new.yaml")
    assert (ran.exit_code, (tmp_path / "new.yaml").exists()) == (1, False)
    assert "Use a 5 in gravity drain" in " ".join(ran.output.split())


def test_no_file_is_written_over(tmp_path):
    file, other = saved(tmp_path / "f.yaml", HYDROSPHERE), saved(tmp_path / "other.yaml", "kept")
    assert [run("size", file, "--out", out).exit_code for out in (file, other, tmp_path / "a.pdf")] == [
        2,
        2,
        2,
    ]
    assert (file.read_text(), other.read_text()) == (HYDROSPHERE, "kept")


def test_one_system_is_sized_alone_though_it_shares_its_pit(tmp_path):
    text = (
        HYDROSPHERE.replace("  - service", "  - &first\n    id: A\n    service") + "  - {<<: *first, id: B}\n"
    )
    file, out = saved(tmp_path / "f.yaml", text), tmp_path / "new.yaml"
    assert run("size", file, "--system", "a", "--out", out).exit_code == 0
    assert [round(it.sump.diameter / 0.0254) for it in assess_file(out).submission.systems] == [36, 18]
    assert "Accepted: A, B" in run("size", file, "--system", "Z").output


def test_a_curve_beside_the_filing_goes_with_it_to_another_folder(tmp_path):
    saved(tmp_path / "in" / "curve.csv", "Flow (gpm),Head (ft)\n0,36\n85,25.2\n130,12.5\n")
    file = saved(tmp_path / "in" / "f.yaml", edited(OFFICE, {"pumps[0].curve": "curve.csv"}))
    for out in (tmp_path / "in" / "new.yaml", tmp_path / "new.yaml"):
        assert run("size", file, "--out", out).exit_code == 0
        assert check(out).verdict == "no-corrections"
    assert "curve.csv" in (tmp_path / "in" / "new.yaml").read_text()


def test_a_workbook_is_written_as_yaml_with_every_other_fact(tmp_path):
    file, out = tmp_path / "f.xlsx", tmp_path / "new.yaml"
    file.write_bytes(workbook_bytes(OFFICE))
    assert run("size", file, "--out", out).exit_code == 0
    assert (
        check(out).submission_digest == checked(edited(OFFICE, {"sump.diameter": "48 in"})).submission_digest
    )


def test_a_routed_station_is_sized_to_the_inch(tmp_path):
    out = tmp_path / "new.yaml"
    assert run("size", SAMPLES / "highway-pump-station.yaml", "--out", out).exit_code == 0
    data = parse_yaml(out.read_text(), "new.yaml").data
    less = f"{int(data['systems'][0]['sump']['diameter'].split()[0]) - 1} in"
    # With an inch less, the storm rises over the filed high water level.
    sized_items, smaller = (open_items(checked(it)) for it in (data, edited(data, {"sump.diameter": less})))
    assert (sized_items, smaller) == ({"H6": "review"}, {"H6": "review", "K25": "review"})


def job(chance):
    data = chance.choice([OFFICE, GARAGE, HOUSE])
    rim = float(data["systems"][0]["levels"]["rim"].split()[0])
    changes = [
        {"inflow.flow": f"{chance.randint(5, 60)} gpm"},
        {"discharge.elevation": f"{rim + chance.uniform(1, 14):.2f} ft", "discharge.length": "90 ft"},
        {"discharge.size": f"{chance.choice([1.5, 2, 4])} in"},
        {"sump": {"length": "2 ft", "width": "14 in"}},
        {"levels.pump_on": DELETE, "levels.high_water": DELETE},
        {"levels.pump_off": DELETE},
        {"inflow.measured_rise": "1 in/min"},
        {"pumps": DELETE},
    ]
    for change in chance.sample(changes, 3):
        data = edited(data, change)
    packs = chance.choice([["los-angeles-2011", "good-practice"], ["good-practice"], data["rules"]])
    return edited(data, {"rules": packs})


@pytest.mark.parametrize("seed", range(4))
def test_what_is_written_passes_the_items_that_it_was_sized_for(tmp_path, seed):
    chance, written = random.Random(seed), 0
    for _ in range(12):
        assessment = assess_file(saved(tmp_path / "f.yaml", job(chance)))
        sizing = size(assessment, chance.choice([None, read_catalogue()]), keep_levels=chance.random() < 0.6)
        if not sizing.has_designs:
            continue
        (system,), out = sizing.systems, Path(tmp_path / "new.yaml")
        out.write_text(sized_text(assessment, sizing, out), encoding="utf-8")
        findings = [it for it in check(out).findings if it.system]
        assert system.sized_for
        assert {it.key for it in system.sized_for} <= {it.key for it in findings if it.status == "pass"}
        assert [it.key for it in system.still_open] == [
            it.key for it in findings if it.is_open or it.status == "review"
        ]
        # Nothing that a size or level would mend still fails.
        assert not [it.item for it in findings if it.status == "fail" and it.remedies and it.item != "G11"]
        written += 1
    assert written >= 5


# The Illinois guide gives a lift and a line, and neither levels nor a pit. It needs 18 gpm at 19.4 ft.
ILLINOIS = """\
rules: [good-practice]
method: {friction: plastic-table, fitting_losses: plastic-lengths}
systems:
  - service: subsoil
    inflow: {flow: 18 gpm}
    discharge: {material: pvc, size: 1-1/4 in, length: 100 ft, lift: 13 ft, fittings: {bend_90: 3},
                valves: [{type: check}]}
"""


def test_pumps_are_chosen_for_a_line_that_has_no_pit_yet():
    pumps = "M,Small,1/3,,,0,22\n,,,,,18,17\n,,,,,30,10\nM,Big,1/2,,,0,30\n,,,,,45,12\n"
    pumps += "M,Tiny,1/4,,,0,10\n,,,,,9,5"
    system = sized(parse_yaml(ILLINOIS, "a").data, pumps=pumps)
    assert [(it.name, it.discharge_size.value) for it in system.pumps] == [("M Small", 1.5), ("M Big", 1.25)]
    # Sizing would set the floats and the pit itself, given the first two.
    asked = {it.path for it in system.requests}
    assert asked == {"levels.bottom", "levels.lowest_inlet", "discharge.valves[0].size"}
    # A pump that cannot lift 13 ft is not tried on ever larger pipes.
    assert system.rejected[0].reasons[0].given == "a 1-1/4 in discharge pipe"


def test_the_faults_of_the_filing_and_the_catalogue_are_told_together(tmp_path):
    filing = saved(tmp_path / "a.yaml", edited(HOUSE, {"discharge.size": "3"}))
    done = run("size", filing, "--pumps", saved(tmp_path / "pumps.csv", "Model,Flow,Head\nA,1,2"))
    assert done.exit_code == 2
    assert "a.yaml" in done.output
    assert "pumps.csv" in done.output
