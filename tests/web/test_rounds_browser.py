"""Three rounds in real Chromium, by two checkers who each run the app on one folder."""

import copy
import datetime

from playwright.sync_api import expect

from browser_support import assert_accessible, box, press, tabs
from sumpcheck.review import read_result
from support import edited, finding, sample, saved
from web_support import serving

FIRST, SECOND = "Sample Checker A", "Sample Checker B"


def named(new_tab, name):
    page = new_tab("/me")
    box(page, "Name").fill(name)
    press(page, "Save my name")
    expect(page.get_by_role("status")).to_contain_text("saved")
    page.goto("/filings/job.yaml/review")
    return page


def decide(page, item, system, decision, reason):
    row = page.locator(f"[role=group][id*='%22{item}%22'][id*='%22{system}%22']")
    row.evaluate("it => it.closest('details')?.setAttribute('open', '')")
    row.get_by_role("textbox").fill(reason)
    press(row, decision)
    expect(row).to_contain_text(reason)


def issue(page, round):
    press(page, f"Issue letter {round}")
    expect(page.get_by_role("link", name=f"Download letter {round}")).to_be_visible()
    expect(page.get_by_role("button", name="Issue letter")).to_have_count(0)


def resubmit(page, path, is_corrected=False):
    page.reload()
    box(page, "The resubmittal").set_input_files(path)
    page.get_by_label("number or address was corrected").set_checked(is_corrected)
    press(page, "Upload and recheck")


def test_every_decision_ends_with_its_true_author(app, browser, new_tab, tmp_path):
    filing = edited(sample("office-ejector"), {"pumps[0].count": "1", "levels.high_water": "102.9 ft"})
    filing["systems"].append(copy.deepcopy(filing["systems"][0]) | {"id": "SE-2"})
    saved(app.folder / "job.yaml", filing)
    with serving(app.folder, person_file=tmp_path / "b.yaml") as other, tabs(browser, other) as other_tab:
        first, second = named(new_tab, FIRST), named(other_tab, SECOND)
        decide(first, "D12", "SE-1", "Waive", "Modification SAMPLE-1")
        # The second page is now behind, and may not write over the first checker's waiver.
        box(second, "Comment").fill("Coordinate the pit with the footing.")
        press(second, "Add the comment")
        expect(second.get_by_role("alert")).to_contain_text("changed")
        issue(first, 1)

        filing["systems"][0]["id"], filing["project"]["plan_check_number"] = "EJ-1", "SAMPLE-0010"
        resubmit(second, saved(tmp_path / "second.yaml", filing))
        expect(second.get_by_role("alert")).to_contain_text("may be another job")
        resubmit(second, tmp_path / "second.yaml", is_corrected=True)
        renamed = second.get_by_label("If it was renamed")
        expect(renamed.get_by_role("option")).to_have_text(["Choose", "EJ-1"])
        assert_accessible(second)
        renamed.select_option("EJ-1")
        press(second, "Carry its review over")
        expect(renamed).to_have_count(0)
        decide(second, "D14", "EJ-1", "Waive", "Modification SAMPLE-2")
        issue(second, 2)

        del filing["systems"][1]
        resubmit(first, saved(tmp_path / "third.yaml", filing))
        first.get_by_label("If it was dropped").fill("The east wing drains by gravity.")
        press(first, "Waive its corrections")
        expect(first.locator("#headline")).to_contain_text("No corrections")
        issue(first, 3)

    letters = [read_result(app.folder / f"job.result-{it}.json") for it in (1, 2, 3)]
    assert [it.issued.by for it in letters] == [FIRST, SECOND, FIRST]
    rulings = [finding(letters[2], item, system="EJ-1").ruling for item in ("D12", "D14")]
    today = datetime.date.today()
    assert [(it.by, it.date) for it in rulings] == [(FIRST, today), (SECOND, today)]
    assert {it.change for it in letters[2].corrections if it.system == "SE-2"} == {"resolved"}
