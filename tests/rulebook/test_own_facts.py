"""A pack that asks its own questions, taken through the command, the workbook and the app."""

import json
import re

import jsonschema
import openpyxl
import pytest

import sumpcheck
from sumpcheck.rulebook import load_packs
from support import DELETE, checked, edited, finding, open_items, refused, run, saved, words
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
        ({"local.pit_accessible": "none"}, {"S2": "fail"}),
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
        ("copy: {label: Copy, kind: text}", "keeps this word"),
        ("class: {label: Class, kind: text}", "keeps this word"),
        ("lock: {label: 'Is the pit locked?', kind: yes-no}", "Word this as a statement"),
        ("load: {label: Load, kind: choice, choices: [H-20, h20]}", "differ only in case or spacing"),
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
    answers = {"Distance from the wye": "9", "Pit can be reached": "yes", "Number of storeys": "2"}
    for row in (*book["Filing"], *book["Systems"]):
        for answer in (it for label, it in answers.items() if label in str(row[0].value)):
            row[0].value, row[1].value = row[0].value.replace("stack [", "stack (ft) ["), answer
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


def test_a_fact_of_the_whole_filing_has_one_value_wherever_it_is_typed(city):
    under_a_system = edited({**FILING, "local": {}}, {"local.storeys": "4"})
    result = checked(under_a_system)
    assert open_items(result) == {"S5": "fail"}
    assert [it.system for it in result.inputs if it.path == "local.storeys"] == [None]
    [problem] = refused(checked, {**under_a_system, "local": {"storeys": "2"}})
    assert (problem.field, "also gives it as 2" in problem.cause) == ("systems[0].local.storeys", True)


def test_a_fact_of_the_whole_filing_is_asked_for_once_and_in_its_own_box(city, tmp_path):
    silent = {**FILING, "local": {}, "systems": [{**FILING["systems"][0], "id": it} for it in "AB"]}
    [request] = checked(silent).corrections
    assert (request.system, [it.path for it in request.requests]) == (None, ["local.storeys"])
    with serving(saved(tmp_path / "jobs" / "job.yaml", silent).parent) as app:
        assert app.open().live()["asked"] == ["local.storeys"]


def test_a_value_for_all_systems_that_each_overrides_is_told_as_unused(city):
    for_all = {**FILING, "local": {"storeys": "2", "distance_to_stack": "1 ft"}}
    assert [(it.system, it.path) for it in checked(for_all).unread_inputs] == [
        (None, "local.distance_to_stack")
    ]
    inherited = checked(edited(for_all, {"local.distance_to_stack": DELETE}))
    assert (open_items(inherited), inherited.unread_inputs) == ({"S1": "fail"}, [])


def test_a_fact_may_move_between_a_system_and_the_filing_but_not_give_way_to_an_old_value(city):
    def placed(for_all, own):
        local = {"storeys": "2", "distance_to_stack": for_all}
        return edited({**FILING, "local": local}, {"local.distance_to_stack": own})

    def change(first, second):
        return finding(checked(placed(*second), since=checked(placed(*first))), "S1").change

    assert change(("1 ft", ""), ("", "12 ft")) == change(("", "1 ft"), ("12 ft", "")) == "resolved"
    assert change(("12 ft", "1 ft"), ("12 ft", "")) == "outstanding"


def asking(tmp_path, fact, require, given, **rule):
    """The finding of one rule on one fact, `x`, which a system gives unless it is None."""
    saved(tmp_path / "ours" / "pack.yaml", {"facts": {"x": {"label": "Thing", **fact}}})
    rule = {"item": "X", "title": "X", "require": require, "correction": "Mend it.", **rule}
    rules = saved(tmp_path / "ours" / "rule.yaml", rule).parent
    return finding(checked({"systems": [{"local": {"x": given}}]}, rules), "X")


@pytest.mark.parametrize("choices", [["<5 ft", ">5 ft"], ["1.5 hp", "15 hp"], ["A", "A-"], ["1-5", "15"]])
def test_choices_that_differ_only_by_a_sign_are_told_apart(tmp_path, choices):
    for require in (f'local.x == "{choices[1]}"', f'local.x in ["{choices[1]}"]'):
        found = [asking(tmp_path, {"kind": "choice", "choices": choices}, require, it) for it in choices]
        assert [(it.status, it.facts[0].shown) for it in found] == [
            ("fail", choices[0]),
            ("pass", choices[1]),
        ]


def test_a_word_of_a_table_that_is_no_choice_is_refused(city):
    table = city / "tables" / "covers.yaml"
    table.write_text(table.read_text().replace("vehicle", "vehical"))
    [problem] = refused(load_packs, [city])
    assert (problem.file, "“vehical”" in problem.cause) == (str(city / "S4.yaml"), True)


@pytest.mark.parametrize(
    ("given", "status"), [("L-1234", "pass"), ("pending", "missing"), ("N/A", "missing")]
)
def test_a_placeholder_is_no_text(tmp_path, given, status):
    assert asking(tmp_path, {"kind": "text"}, "given(local.x)", given).status == status


def test_a_count_is_a_whole_number(tmp_path):
    assert asking(tmp_path, {"kind": "count"}, "local.x >= 3", "2").status == "fail"
    assert refused(asking, tmp_path, {"kind": "count"}, "local.x >= 3", "2.5")[0].found == "2.5"


def test_a_rule_on_the_whole_filing_reads_the_facts_of_each_system(tmp_path):
    found = asking(
        tmp_path, {"kind": "length"}, "all(it.local.x > 9 ft for it in systems)", "8 ft", scope="filing"
    )
    assert (found.status, found.inputs) == ("fail", ["systems[0].local.x"])


@pytest.mark.parametrize(
    ("label", "asked"),
    [
        ("The lot's width", "the lot's width"),
        ("Health Department permit", "the Health Department permit"),
        ("pH of the water", "the pH of the water"),
    ],
)
def test_a_label_keeps_its_names_within_a_sentence(tmp_path, label, asked):
    assert (
        asking(tmp_path, {"kind": "text", "label": label}, "given(local.x)", "").message
        == f"Provide {asked}."
    )


def test_an_example_with_a_misspelt_fact_does_not_hold(city):
    example = {"name": "far", "given": {"local": {"distance_to_stak": "12 ft"}}, "expect": "missing"}
    rule = {"item": "S1", "title": "S1", "require": RULES["S1"], "correction": "No.", "examples": [example]}
    saved(city / "S1.yaml", rule)
    assert "distance_to_stak" in run("rules", "test", city).output


@pytest.mark.parametrize("require", ["sump.vent.size >= 2 in", "given(sump.vent.size)"])
def test_a_filing_can_say_that_it_has_no_vent(tmp_path, require):
    rule = {"item": "V", "title": "Vent", "require": require, "correction": "It shows {{ sump.vent.size }}."}
    rules = saved(tmp_path / "ours" / "rule.yaml", rule).parent
    found = finding(checked({"systems": [{"sump": {"vent": "none"}}]}, rules), "V")
    assert (found.status, found.message, found.facts[0].shown) == ("fail", "It shows none.", "none")


def test_the_schema_and_the_form_know_what_none_says(tmp_path):
    filing = {"rules": ["upc"], "systems": [{"sump": {"vent": "none"}, "controls": "none"}]}
    jsonschema.validate(filing, json.loads(run("schema").stdout))
    file = saved(tmp_path / "job.yaml", filing)
    with serving(tmp_path) as app:
        tab = app.open()
        assert re.search(r'sump\.vent\.provided"[^>]*value="no"[^>]*checked', tab.live(redraw=True)["form"])
        tab.edit("systems[0].controls.high_water_alarm", "yes").save()
    controls = {it.path: it.shown for it in sumpcheck.check(file).inputs if it.path.startswith("controls.")}
    assert (controls["controls.high_water_alarm"], controls["controls.backup_power"]) == ("yes", "no")
