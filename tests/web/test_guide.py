import re

import pytest

from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.rulebook import ALWAYS, pack_folders
from support import edited, sample, saved, words
from web_support import found


def answered(app, address, **fields):
    page = app.get(address).text
    passed = re.findall('name="passed" value="(.*?)"', page)
    version = found('name="version" value="(.*?)"', page)
    return app.send_form("/filings/job.yaml/answer", version=version, passed=passed, **fields)


@pytest.mark.parametrize("pack", sorted(pack_folders().keys() - {ALWAYS}))
@pytest.mark.parametrize("service", ["sewage", "rainwater"])
def test_questions_left_blank_state_nothing_and_come_to_an_end(app, pack, service):
    job = saved(app.folder / "job.yaml", {"rules": pack, "systems": [{"service": service}]})
    before, address = job.read_bytes(), "/filings/job.yaml/guide"
    for _ in range(20):
        if "No more questions" in app.get(address).raise_for_status().text:
            break
        address = answered(app, address).json()["go"]
    else:
        pytest.fail("The guide goes round in a circle.")
    assert job.read_bytes() == before


def test_what_another_sheet_shows_is_asked_next(app):
    job = saved(app.folder / "job.yaml", edited(sample("office-ejector"), {"shown": None}))
    at = "f-systems-5b0-5d.shown."
    sheet = {f"{at}sheet": "P-7", f"{at}things": [f"{at}plot_plan", f"{at}load"]}
    address = answered(app, "/filings/job.yaml/guide", **sheet).json()["go"]
    assert read_yaml(job).data["systems"][0]["shown"] == {"plot_plan": "P-7", "load": "P-7"}
    page = app.get(address).text
    assert f"{at}riser_diagram" in page and f"{at}plot_plan" not in page
    assert answered(app, address, **{f"{at}sheet": "P-8"}).status_code == 400


def test_an_answer_to_a_filing_that_has_changed_is_refused(app):
    app.add("first-submittal")
    assert app.send_form("/filings/job.yaml/answer", version="old").status_code == 409


def test_a_designer_answers_a_letter_by_its_numbers(app):
    app.add("office-ejector")
    tab = app.open().edit("responses", do="add").edit("responses[0].number", "7")
    assert tab.edit("responses[0].text", "Second pump added.").save().is_success
    assert "response to correction 7: “Second pump added" in words(
        app.get("/filings/job.yaml/sheet.html").text
    )
