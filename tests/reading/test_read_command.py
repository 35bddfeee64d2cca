"""From PDFs to a filing that a person confirms, on the command line."""

import json
import subprocess
import sys

import pytest

import sample_plans
import sumpcheck
from drawing import pdf
from sumpcheck._resources import SAMPLES
from sumpcheck.files.yaml_reader import read_yaml
from support import edited, finding, run, saved


def statuses(filing, status):
    return {it["path"] for it in read_yaml(filing).data["pdfs"]["readings"] if it["status"] == status}


def test_the_json_gives_each_fact_its_place(plans):
    found = json.loads(run("read", plans, "--json").stdout)

    [flow] = [it for it in found["facts"] if it["path"] == "pumps[0].rated_flow"]
    left, top, right, bottom = flow.pop("box")
    assert flow == {
        **{"system": "SE-1", "path": "pumps[0].rated_flow", "value": "60 gpm"},
        **{"text": "60", "file": "plans.pdf", "page": 1},
    }
    # Two digits of 12 pt Helvetica, on the baseline of the schedule's third row.
    assert right - left == pytest.approx(13.3, abs=0.3) and top < 120 + 38.4 + 24 + 16.2 < bottom
    assert {it["system"] for it in found["facts"]} == {None, "SE-1"}
    assert {(it["label"], it["from"], it["page"]) for it in found["curves"]} == {
        (model, "vector", 3) for model in sample_plans.MODELS
    }
    assert found["conflicts"] == []


def test_readings_are_one_request_until_they_are_confirmed(filing):
    result = sumpcheck.check(filing)
    assert finding(result, "K40").status == "missing"
    assert sum("not been confirmed" in it.text for it in result.corrections) == 1

    assert run("read", "--confirm", filing).exit_code == 0

    assert finding(sumpcheck.check(filing), "K40").status == "pass"


def test_sheets_that_disagree_fill_no_field_and_stay_a_request(tmp_path):
    plans = pdf(tmp_path / "plans.pdf", sample_plans.schedule(), sample_plans.detail(pumps="SIMPLEX"))
    filing = tmp_path / "job.yaml"

    [conflict] = json.loads(run("read", plans, "--json", "--out", filing).stdout)["conflicts"]
    run("read", "--confirm", filing)

    assert (conflict["system"], conflict["path"]) == ("SE-1", "pumps[0].count")
    assert [(it["value"], it["page"]) for it in conflict["facts"]] == [("2", 1), ("1", 2)]
    assert "count" not in read_yaml(filing).data["systems"][0]["pumps"][0]
    asked = finding(sumpcheck.check(filing, rules=["ipc"]), "K40")
    assert "2 on page 1 of plans.pdf, but 1 on page 2 of plans.pdf" in asked.message


def test_a_filing_keeps_its_windows_line_ends(filing):
    filing.write_bytes(filing.read_bytes().replace(b"\n", b"\r\n"))

    run("read", "--confirm", filing)

    assert statuses(filing, "confirmed")
    assert filing.read_bytes().count(b"\r\n") == filing.read_bytes().count(b"\n")


def test_what_was_typed_is_kept_and_the_sheet_conflicts_with_it(plans, tmp_path):
    typed = "rules: [ipc]\nsystems:\n  - id: SE-1\n    sump: {diameter: 30 in}  # by phone\n"
    filing = saved(tmp_path / "job.yaml", typed)

    run("read", plans, "--into", filing)

    assert "# by phone" in filing.read_text()
    assert read_yaml(filing).data["systems"][0]["sump"]["diameter"] == "30 in"
    assert "36 in on page 2 of plans.pdf, but 30 in" in finding(sumpcheck.check(filing), "K40").message


def test_of_a_resubmittal_only_what_differs_needs_confirming(filing, tmp_path):
    run("read", "--confirm", filing)
    saved(filing, edited(read_yaml(filing).data, {"project.occupancy": "commercial"}))
    sheets = sample_plans.detail(vent='2"'), sample_plans.schedule(), sample_plans.cut_sheet()

    run("read", pdf(tmp_path / "second.pdf", *sheets), "--into", filing, "--resubmittal")

    data = read_yaml(filing).data
    assert statuses(filing, "proposed") == {"sump.vent.size"}
    assert data["systems"][0]["sump"]["vent"]["size"] == "2 in"
    assert data["project"]["occupancy"] == "commercial"
    assert {it["file"] for it in data["pdfs"]["readings"]} == {"second.pdf"}


def test_a_filing_is_never_replaced(plans, filing):
    before = filing.read_bytes()
    assert run("read", plans, "--out", filing).exit_code == 2
    assert filing.read_bytes() == before


def test_a_check_with_no_pdf_loads_no_reader():
    script = (
        "import sys, sumpcheck.cli; sumpcheck.check(sys.argv[1]);"
        "print([it for it in sys.modules if it.startswith(('sumpcheck.reading', 'pypdf', 'rapidocr'))])"
    )
    done = subprocess.run([sys.executable, "-c", script, SAMPLES / "house-sump.yaml"], capture_output=True)
    assert done.stdout.strip() == b"[]"


def test_what_a_resubmittal_no_longer_shows_is_not_stated(filing, tmp_path):
    run("read", "--confirm", filing)
    second = pdf(tmp_path / "second.pdf", sample_plans.schedule(), sample_plans.cut_sheet())

    done = run("read", second, "--into", filing, "--resubmittal")
    run("read", "--confirm", filing)

    assert "GAS TIGHT" in done.output
    assert sumpcheck.check(filing).inputs
    assert "sump.airtight_cover" not in {it.path for it in sumpcheck.check(filing).inputs}


def test_another_model_does_not_keep_the_last_ones_curve(tmp_path):
    plans, filing = tmp_path / "plans.pdf", tmp_path / "job.yaml"
    cut = pdf(tmp_path / "cut.pdf", sample_plans.cut_sheet())
    run("read", pdf(plans, sample_plans.schedule()), cut, "--out", filing)
    run("read", "--confirm", filing)

    run("read", pdf(plans, sample_plans.schedule([*sample_plans.EJECTOR[:-1], "E-200"])), "--into", filing)

    [pump] = read_yaml(filing).data["systems"][0]["pumps"]
    assert float(pump["curve"][0]["head"].split()[0]) == pytest.approx(
        sample_plans.MODELS["E-200"][0], abs=0.2
    )


@pytest.mark.parametrize("command", ["check --pdf", "check --record", "calcs --pdf"])
def test_no_output_replaces_the_filings_plans(plans, filing, command):
    before, (name, option) = plans.read_bytes(), command.split()
    assert run(name, filing, option, plans).exit_code == 2
    assert plans.read_bytes() == before
