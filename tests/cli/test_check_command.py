import json
import subprocess
import sys

import pytest
import yaml

import sumpcheck
from sumpcheck._resources import RULES, SAMPLES
from support import DELETE, edited, link, run, sample, saved

CLEAN = SAMPLES / "office-ejector.yaml"


def filing(tmp_path, changes):
    return saved(tmp_path / "filing.yaml", edited(sample("office-ejector"), changes))


def test_the_exit_status_is_the_verdict(tmp_path):
    assert run("check", CLEAN).exit_code == 0
    assert run("check", filing(tmp_path, {"levels.high_water": "102.9 ft"})).exit_code == 1
    assert run("check", filing(tmp_path, {"levels.high_water": DELETE})).exit_code == 1


def test_json_is_what_the_python_call_gives(tmp_path):
    printed = run("check", CLEAN, "--json", "--html", tmp_path / "sheet.html").stdout
    assert printed.isascii()
    assert json.loads(printed) == json.loads(sumpcheck.check(CLEAN).model_dump_json())
    result = json.loads(printed)
    # The city's worked example: 85 gpm.
    assert result["systems"][0]["values"]["operating_flow"] == {
        "value": pytest.approx(85, abs=0.5),
        "unit": "gpm",
    }
    assert (result["format"], result["verdict"]) == (1, "no-corrections")


def test_the_same_filing_in_json_has_the_same_result(tmp_path):
    twin = saved(tmp_path / "filing.json", json.dumps(yaml.safe_load(CLEAN.read_text())))
    assert sumpcheck.check(twin) == sumpcheck.check(CLEAN)


def test_the_checkers_rules_replace_the_applicants():
    result = sumpcheck.check(CLEAN, rules=["good-practice"])
    assert {it.pack for it in result.findings} == {"good-practice", "consistency"}


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (DELETE, "No rule pack"),
        ([str(RULES / "los-angeles-2011")], "never a path"),
        (["los-angelos-2011"], "Did you mean"),
    ],
)
def test_a_submission_must_name_a_pack(tmp_path, rules, cause):
    outcome = run("check", filing(tmp_path, {"rules": rules}))
    assert outcome.exit_code == 2 and cause in outcome.stderr


def test_every_problem_is_told_and_the_old_output_is_kept(tmp_path):
    bad = filing(tmp_path, {"discharge.size": "3", "levels.hi_water": "[red]1 ft"})
    review, sheet = saved(tmp_path / "review.yaml", "format: 9"), saved(tmp_path / "sheet.pdf", "old")
    outcome = run("check", bad, "--pdf", sheet, "--review", review, "--office", review)
    assert (outcome.exit_code, outcome.stdout, sheet.read_text()) == (2, "", "old")
    for told in (
        "4 problems",
        "discharge.size",
        "The unit is missing",
        "“high_water”",
        "review.yaml, line 1",
    ):
        assert told in outcome.stderr
    with pytest.raises(sumpcheck.InputError):
        sumpcheck.check(bad)


def test_one_unwritable_output_spoils_none(tmp_path):
    sheet = saved(tmp_path / "sheet.html", "old")
    assert run("check", CLEAN, "--html", sheet, "--docx", tmp_path / "no" / "letter.docx").exit_code == 2
    assert [(it.name, it.read_text()) for it in tmp_path.iterdir()] == [("sheet.html", "old")]


@pytest.mark.parametrize("target", ["filing.yaml", "link.html", "review.yaml", "ours/pack.yaml"])
def test_an_output_never_replaces_an_input(tmp_path, target):
    submission, review = filing(tmp_path, {}), saved(tmp_path / "review.yaml", "format: 1")
    if target == "link.html":
        link(tmp_path / target, submission)
    pack = saved(tmp_path / "ours" / "pack.yaml", "extends: los-angeles-2011").parent
    before = (tmp_path / target).read_bytes()
    outcome = run("check", submission, "--review", review, "--rules", pack, "--html", tmp_path / target)
    assert outcome.exit_code == 2 and (tmp_path / target).read_bytes() == before


def test_without_pango_there_is_still_a_verdict_and_html(tmp_path, no_pango):
    outcome = run("check", CLEAN, "--pdf", tmp_path / "sheet.pdf")
    assert outcome.exit_code == 0 and "No corrections" in outcome.stdout and "Pango" in outcome.stderr
    assert [it.name for it in tmp_path.iterdir()] == ["sheet.html"]


def test_a_verdict_imports_nothing_heavy(tmp_path):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "sumpcheck",
        "check",
        CLEAN,
        "--html",
        tmp_path / "s.html",
    ]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    imported = {line.rpartition("|")[2].strip() for line in lines}
    assert "pydantic" in imported
    assert imported.isdisjoint({"weasyprint", "openpyxl", "docx", "starlette", "fluids"})


def test_rules_can_be_listed_shown_and_tested(tmp_path):
    assert "High water" in run("rules", "list", "los-angeles-2011").stdout
    assert "item: D14" in run("rules", "show", "d14").stdout
    assert "pumps[].solids" in run("rules", "names").stdout
    assert run("rules", "show", "D99").exit_code == 2
    assert run("rules", "test", "consistency").exit_code == 0
    rule = {"item": "X1", "title": "Cover", "require": "sump.airtight_cover", "correction": "Seal it."}
    saved(tmp_path / "cover.yaml", rule | {"examples": [{"name": "wrong", "expect": "pass"}]})
    outcome = run("rules", "test", tmp_path)
    assert outcome.exit_code == 1 and "FAILED X1" in outcome.stdout
