"""A pack that asks its own questions, taken through the command, the workbook and the app."""

import json

import openpyxl
import pytest

import sumpcheck
from sumpcheck.rulebook import load_packs
from support import checked, edited, finding, open_items, refused, run, saved, words
from web_support import serving

PACK = """\
title: Sample City
facts:
  distance_to_stack: {label: Distance from the wye to the nearest stack, kind: length}
  pit_accessible: {label: Pit can be reached, kind: yes-no}
  small_pit_approval: {label: Approval of a smaller pit, kind: reference}
  cover_load: {label: Load that the cover is rated for, kind: choice, choices: [foot, vehicle]}
  storeys: {label: Number of storeys, kind: number, scope: filing}
"""
RULES = {
    "S1": "local.distance_to_stack >= 10 ft",
    "S2": "local.pit_accessible",
    "S3": "sump.diameter >= 24 in or local.small_pit_approval",
    "S4": "local.cover_load == lookup(covers, service_kind) or lookup(covers, service_kind) == foot",
    "S5": "local.storeys <= 3",
}
GIVEN = {
    "distance_to_stack": "12 ft",
    "pit_accessible": "yes",
    "small_pit_approval": "M-7",
    "cover_load": "vehicle",
}
FILING = {
    "rules": ["city"],
    "project": {"occupancy": "single-dwelling"},
    "local": {"storeys": "2"},
    "systems": [{"id": "S", "sump": {"diameter": "18 in"}, "local": GIVEN}],
}


@pytest.fixture
def city(tmp_path, monkeypatch):
    folder = saved(
        tmp_path / "packs" / "city" / "pack.yaml", PACK + "let: {service_kind: project.occupancy}"
    ).parent
    table = {"title": "Covers", "source": "Sample", "rows": {"label": "occupancy"}}
    saved(
        folder / "tables" / "covers.yaml",
        {**table, "values": {"single-dwelling": "vehicle", "other": "foot"}},
    )
    for item, require in RULES.items():
        saved(
            folder / f"{item}.yaml",
            {"item": item, "title": item, "require": require, "correction": "Mend it."},
        )
    monkeypatch.setenv("SUMPCHECK_PACKS", str(folder.parent))
    return folder


@pytest.mark.parametrize(
    ("changes", "opened"),
    [
        ({}, {}),
        ({"local.distance_to_stack": "3 m"}, {"S1": "fail"}),
        ({"local.distance_to_stack": "TBD"}, {"S1": "missing"}),
        ({"local.pit_accessible": "no"}, {"S2": "fail"}),
        ({"local.small_pit_approval": "no"}, {"S3": "fail"}),
        ({"local.cover_load": "Foot"}, {"S4": "fail"}),
        ({"local.storeys": "4"}, {"S5": "fail"}),
    ],
)
def test_rules_read_them(city, changes, opened):
    assert open_items(checked(edited(FILING, changes))) == opened


def test_they_are_asked_for_by_their_labels_and_rechecked(city):
    first = checked(edited(FILING, {"local": {}}))
    assert finding(first, "S1").message == "Provide the distance from the wye to the nearest stack."
    assert finding(first, "S2").message == "State whether the pit can be reached."
    second = checked(FILING, since=first)
    assert (second.verdict, finding(second, "S1").inputs) == ("no-corrections", ["local.distance_to_stack"])
    assert ("pit can be reached", None, "yes") in [(it.label, it.old, it.new) for it in second.input_changes]
    in_inches = checked(edited(FILING, {"local.distance_to_stack": "144 in"}))
    assert in_inches.submission_digest == second.submission_digest


def test_a_value_of_the_wrong_kind_is_refused_at_its_line(city, tmp_path):
    file = saved(tmp_path / "job.yaml", "rules: city\nsystems:\n- local:\n    distance_to_stack: 12 gpm\n")
    [problem] = refused(sumpcheck.check, file)
    assert (problem.line, problem.cause) == (4, "This is a flow, not a length")


def test_an_undeclared_key_is_kept_and_remarked_on(city):
    result = checked(edited(FILING, {"local.distance_to_stak": ["9 ft"]}))
    assert result.verdict == "no-corrections"
    assert "Did you mean “distance_to_stack”?" in result.remarks[0]
    assert "local.distance_to_stak" in [it.path for it in result.inputs]
    assert len(checked(FILING, "consistency").remarks) == 5


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("depth: {label: Depth, kind: colour}", "not one of the choices"),
        ("depth: {label: Depth, kind: choice}", "List this fact's choices"),
        ("Depth 2: {label: Depth, kind: length}", "A fact's name"),
        ("storeys: {label: Number of storeys, kind: length}", "line 7, declares this differently"),
    ],
)
def test_a_faulty_declaration_is_refused_with_its_file_and_line(city, tmp_path, fact, cause):
    file = saved(tmp_path / "other" / "pack.yaml", f"facts:\n  {fact}\n")
    saved(file.with_name("rule.yaml"), {"item": "X1", "title": "X", "require": "yes", "correction": "No."})
    [problem] = refused(load_packs, [city, file.parent])
    assert (problem.file, problem.line) == (str(file), 2)
    assert cause in problem.cause


def test_they_are_in_the_workbook(city, tmp_path):
    file = tmp_path / "job.xlsx"
    assert run("new", file, "--rules", "city").exit_code == 0
    book = openpyxl.load_workbook(file)
    answers = {"Distance from the wye": "9 ft", "Pit can be reached": "yes", "Number of storeys": "2"}
    for row in (*book["Filing"], *book["Systems"]):
        for answer in (it for label, it in answers.items() if label in str(row[0].value)):
            row[1].value = answer
    book.save(file)
    assert [finding(sumpcheck.check(file), it).status for it in ("S1", "S2", "S5")] == [
        "fail",
        "pass",
        "pass",
    ]


def test_they_are_in_the_blank_file_the_schema_and_the_names(city, tmp_path):
    run("new", tmp_path / "job.yaml", "--rules", "city")
    assert "    distance_to_stack:" in (tmp_path / "job.yaml").read_text()
    schema = json.loads(run("schema", "--rules", "city").stdout)["properties"]
    assert "storeys" in schema["local"]["properties"]
    assert "cover_load" in schema["systems"]["items"]["properties"]["local"]["properties"]
    assert "local.pit_accessible" in run("rules", "names", city).output


def test_they_are_in_the_form(city, tmp_path):
    folder = saved(tmp_path / "jobs" / "job.yaml", edited(FILING, {"local": {}})).parent
    with serving(folder) as app:
        tab = app.open()
        assert "Distance from the wye to the nearest stack" in words(tab.live(redraw=True)["form"])
        assert "systems[0].local.distance_to_stack" in tab.live()["asked"]
        state = tab.edit("systems[0].local.distance_to_stack", "9 gpm").live()
        assert "This is a flow" in state["faults"]["systems[0].local.distance_to_stack"]
        state = tab.edit("systems[0].local.distance_to_stack", "108 in").live()
        assert state["readings"]["systems[0].local.distance_to_stack"] == "Read as 9 ft"
        tab.save()
    assert finding(sumpcheck.check(folder / "job.yaml"), "S1").status == "fail"


def test_a_filing_can_say_that_it_has_no_vent(tmp_path):
    rule = {"item": "V", "title": "Vent", "require": "sump.vent.size >= 2 in", "correction": "Vent it."}
    rules = saved(tmp_path / "ours" / "rule.yaml", rule).parent
    assert finding(checked({"systems": [{"sump": {"vent": "none"}}]}, rules), "V").status == "fail"
