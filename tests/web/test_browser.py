"""The app in real Chromium."""

import re

import pytest
from playwright.sync_api import expect

import sumpcheck
from browser_support import CLEAN, PATIENCE, assert_accessible, box, choose, fill, group, press, save
from sumpcheck.review import read_result
from support import edited, finding, sample, saved
from web_support import serving


def test_a_designer_goes_from_a_blank_form_to_a_clean_sheet(app, new_tab):
    page = new_tab("/")
    page.get_by_role("link", name="Add the first filing").click()
    box(page, "Job address").fill("100 Example Street")
    box(page, "Sewage").check()
    page.get_by_label("Los Angeles").check()
    press(page, "Enter the design")
    findings, headline = page.locator("#findings"), page.locator("#headline")
    expect(headline).to_contain_text("corrections to make")
    expect(box(page, "Storm of the hydrology report")).to_be_hidden()

    findings.get_by_role("link", name="High water level").click()
    expect(box(page, "High water level")).to_be_focused()
    page.keyboard.type("102.9")
    expect(box(page, "High water level")).to_have_accessible_description(re.compile("unit is missing"))
    expect(box(page, "High water level")).to_have_attribute("aria-invalid", "true")
    page.keyboard.type(" ft")
    fill(page, {"Lowest inlet elevation": "103'-0\"", "Sump bottom elevation": "100 ft"})
    expect(box(page, "Lowest inlet elevation")).to_have_accessible_description("Read as 103 ft")
    expect(findings.get_by_role("img", name="Section of the pit")).to_be_visible()
    too_high = findings.get_by_role("listitem").filter(has_text=re.compile(r"\d\. High water level"))
    too_high.get_by_text("Rule, facts and working").click()
    expect(too_high.get_by_role("row", name="Lowest inlet elevation")).to_contain_text("103 ft")

    # The figures of the office-ejector sample.
    fill(page, {"High water level": "102.66 ft", "Pump-on level": "102.16 ft", "Pump-off level": "101 ft"})
    expect(too_high).to_have_count(0)
    fill(page, {"Size of the plan sheets": "ARCH D", "Water closet": "8", "Sump diameter": "5 ft"})
    press(page, "Add a sheet")
    fill(page, {"Sheet number": "P-1", "Address on the sheet": "100 Example St"})
    fill(page, {"License number on the sheet": "M 00000"})
    choose(page, {"Sheet is signed": "Yes", "Occupancy": "Commercial", "Sump material": "Concrete"})
    choose(page, {"Sump cover is airtight": "Yes", "Vent runs through the roof": "Yes"})
    press(page, "Add a pump")
    fill(page, {"Pump make": "Sample Pump", "Pump model": "E-300", "Number of these pumps": "2"})
    fill(
        page,
        {"Motor power": "1½ hp", "Pump outlet size": '3"', "Largest ball that the pump passes": "2-1/2 in"},
    )
    page.get_by_role("textbox", name="Pump curve").fill("GPM\tHead (ft)\n0\t36\n85\t25.2\n130\t12.5\n")
    for button, name, kind in (("a", "Valve 1", "Check valve"), ("another", "Valve 2", "Gate valve")):
        press(page, f"Add {button} valve")
        valve = group(page, name)
        choose(valve, {"Valve type": kind, "Valve is accessible": "Yes", "Valve is outside the pit": "Yes"})
        fill(valve, {"Valve size": "3 in"})
    fill(
        page,
        {"Discharge pipe size": "3 in", "Discharge pipe length": "75 ft", "Discharge elevation": "120 ft"},
    )
    fill(page, {"45° bend": "3", "90° bend": "3", "Gravity drain size": "4 in"})
    fill(page, {"Gravity drain slope": "1/4 in/ft", "Other load on the gravity drain": "30 DFU"})
    choose(page, {f"{it} material": "Cast iron" for it in ("Inlet pipe", "Discharge pipe", "Gravity drain")})
    choose(page, {"Kind of connection to the gravity line": "A wye from above"})
    choose(page, {"Destination of the gravity drain": "The sewer"})
    for place in group(page, "Where it is shown").get_by_role("textbox").all():
        place.fill("P-1")
    expect(headline).to_have_text(CLEAN)
    expect(findings.get_by_role("img", name="Pump and system curves")).to_be_visible()

    page.get_by_role("link", name="Downloads").click()
    press(page, "Save and go on")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF: correction sheet").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    assert sumpcheck.check(app.folder / "100-Example-Street.yaml").verdict == "no-corrections"


def test_a_checker_goes_from_an_upload_through_a_waiver_and_a_letter_to_a_recheck(app, new_tab, tmp_path):
    one_pump = edited(sample("office-ejector"), {"project.occupancy": "public", "pumps[0].count": "1"})
    first = saved(tmp_path / "job.yaml", edited(one_pump, {"levels.high_water": "102.9 ft"}))
    saved(app.folder / "office.yaml", "letterhead: Sample City")
    page = new_tab("/new")
    page.get_by_label("workbook, YAML or JSON").set_input_files(first)
    press(page, "Upload")
    page.get_by_role("link", name="Review", exact=True).click()
    headline, pumps = page.locator("#headline"), page.get_by_role("group", name="D12")
    expect(headline).to_contain_text("2 corrections")

    box(page, "Comment").fill("Coordinate the pit with the footing.")
    press(pumps, "Waive")
    expect(pumps.get_by_role("alert")).to_contain_text("needs a reason")
    pumps.get_by_role("textbox").fill("Modification SAMPLE-MOD-2")
    press(pumps, "Waive")
    expect(pumps).to_contain_text("Waived. Modification SAMPLE-MOD-2")
    expect(headline).to_contain_text("1 correction ")
    press(page, "Issue letter 1")
    expect(page.get_by_role("alert")).to_contain_text("“Comment” is not saved yet")
    expect(box(page, "Comment")).to_be_focused()
    press(page, "Add the comment")
    expect(headline).to_contain_text("2 corrections")
    press(page, "Issue letter 1")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download letter 1").click()
    assert "can never be changed" in page.questions[-1]
    letter = download.value.path().read_bytes()
    assert letter.startswith(b"%PDF")

    box(page, "Comment").scroll_into_view_if_needed()
    box(page, "The resubmittal").set_input_files(saved(tmp_path / "second.yaml", one_pump))
    press(page, "Upload and recheck")
    expect(page.get_by_role("row", name="High water level")).to_contain_text(
        re.compile(r"102.9 ft\s*102.66 ft")
    )
    expect(page.get_by_role("heading", name="Since the last letter")).to_be_in_viewport()
    expect(page.get_by_role("group", name="D14")).to_contain_text("Resolved")
    assert_accessible(page)
    press(page, "Remove comment 1")
    expect(headline).to_have_text(CLEAN)
    press(page, "Issue letter 2")
    expect(page.get_by_role("link", name="Download letter 2")).to_be_visible()
    assert finding(read_result(app.folder / "job.result-2.json"), "D12").status == "waived"
    assert (app.folder / "job.letter-1.pdf").read_bytes() == letter


def test_two_tabs_in_conflict(app, new_tab):
    path = app.add("office-ejector")
    one, other = new_tab("/filings/job.yaml/"), new_tab("/filings/job.yaml/")
    box(other, "Sump diameter").fill("7 ft")
    box(one, "Sump diameter").fill("6 ft")
    save(one)
    press(other, "Save")
    expect(other.get_by_role("alert")).to_contain_text("Nothing has been overwritten")
    expect(box(other, "Sump diameter")).to_have_value("7 ft")
    assert_accessible(other)
    press(other, "Save my version as a new filing")
    expect(other).to_have_url(re.compile("job-copy"))
    assert "diameter: 6 ft" in path.read_text()
    assert "diameter: 7 ft" in (app.folder / "job-copy.yaml").read_text()


def test_leaving_the_form_asks_what_to_do_with_unsaved_work(app, new_tab):
    path = app.add("office-ejector")
    before, page = path.read_bytes(), new_tab("/filings/job.yaml/")
    review = page.get_by_role("link", name="Review", exact=True)
    box(page, "Sump diameter").fill("7 ft")
    page.agrees = False
    with page.expect_event("dialog"):
        page.evaluate("setTimeout(() => location.reload())")
    review.click()
    assert_accessible(page)
    press(page, "Stay here")
    expect(box(page, "Sump diameter")).to_have_value("7 ft")
    review.click()
    press(page, "Discard the changes")
    page.wait_for_url("**/review")
    assert page.questions == ["beforeunload"]
    assert path.read_bytes() == before


def test_valves_are_put_in_order_by_keyboard(app, new_tab):
    app.add("office-ejector")
    page = new_tab("/filings/job.yaml/")
    page.get_by_role("button", name="Move down valve 1").press("Enter")
    expect(page.get_by_role("button", name="Move up valve 2")).to_be_focused()
    expect(box(group(page, "Valve 1"), "Valve type")).to_have_value("gate")
    expect(page.locator("#findings")).to_contain_text("1. Order of the valves")
    page.keyboard.press("Enter")
    expect(page.locator("#headline")).to_have_text(CLEAN)


def test_a_slow_reply_does_not_overtake_a_later_edit(app, new_tab):
    app.add("office-ejector")
    page, held = new_tab("/filings/job.yaml/"), []
    page.route("**/live", lambda route: held.append(route), times=1)
    with page.expect_request("**/live"):
        box(page, "High water level").fill("102.9 ft")
    box(page, "High water level").fill("102.5 ft")
    while not held:
        page.evaluate("0")  # Playwright runs the route's handler only during a call.
    held[0].continue_()
    expect(page.locator("#findings")).not_to_have_attribute("aria-busy", "true")
    expect(box(page, "High water level")).to_have_accessible_description("Read as 102.5 ft")
    expect(page.locator("#headline")).to_have_text(CLEAN)


def test_work_outlives_a_restart_of_the_app(browser, tmp_path):
    path = saved(tmp_path / "job.yaml", sample("office-ejector"))
    with browser.new_page() as page:
        page.set_default_timeout(PATIENCE)
        with serving(tmp_path) as first:
            page.goto(f"{first.address}filings/job.yaml/")
        box(page, "Sump diameter").fill("6 ft")
        expect(page.get_by_role("alert")).to_contain_text("not answering")
        with serving(tmp_path, first.base_url.port):
            save(page)
    assert "diameter: 6 ft" in path.read_text()


def tab_to(page, control, key="Tab"):
    handle = control.element_handle()
    for _ in range(150):
        if handle.evaluate("it => it === document.activeElement"):
            return
        page.keyboard.press(key)
    pytest.fail(f"The keyboard never reaches {control}")


def test_it_works_by_keyboard(app, new_tab):
    page = new_tab("/new")
    keys = page.keyboard
    tab_to(page, box(page, "Job address"))
    keys.type("9 Paper Lane")
    for control in (
        box(page, "Sewage"),
        page.get_by_label("Los Angeles"),
        page.get_by_text("Review paper plans"),
    ):
        tab_to(page, control)
        keys.press("Space")
    page.wait_for_url("**/review")
    item = page.get_by_role("group", name="N1 ")
    tab_to(page, item.get_by_role("textbox"))
    keys.press("Enter")  # which must decide nothing
    tab_to(page, item.get_by_role("button", name="Fail"))
    keys.press("Enter")
    expect(item.get_by_role("button", name="Fail", pressed=True)).to_be_focused()
    expect(item).to_contain_text("Not met")

    tab_to(page, page.get_by_role("group", name="E1").get_by_role("link"))
    keys.press("Enter")
    expect(box(page, "Size of the plan sheets")).to_be_focused()
    keys.type("ARCH D")
    tab_to(page, page.get_by_role("button", name="Add a sheet"))
    keys.press("Enter")
    expect(box(page, "Sheet number")).to_be_focused()
    tab_to(page, box(group(page, "Sheet is signed"), "Not stated"))
    keys.press("ArrowLeft")
    keys.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert "signed: no" in (app.folder / "9-Paper-Lane.yaml").read_text()
    tab_to(page, page.get_by_role("button", name="Remove sheet 1"), "Shift+Tab")
    keys.press("Enter")
    expect(page.get_by_role("button", name="Add a sheet")).to_be_focused()
    assert page.questions == ["Remove sheet 1, with all that is entered for it?"]


def test_axe_finds_nothing_serious_on_any_page(app, new_tab):
    saved(app.folder / "job.yaml", edited(sample("garage-storm-sump"), {"levels.high_water": "87.9 ft"}))
    saved(app.folder / "bad.yaml", {"rules": "good-practice", "foo": "", "systems": {"levels": {"rim": "9"}}})
    saved(app.folder / "torn.yaml", "project: [")
    page = new_tab("/filings/bad.yaml/")
    page.locator("#findings summary").first.click()
    expect(page.locator(".working").first).to_be_visible()
    page.evaluate("document.querySelectorAll('#form details').forEach(it => it.open = true)")
    assert_accessible(page)
    of_job = ("", "review", "remedies?levels=keep&pumps=illustrative", "downloads")
    others = ("/", "/new", "/packs", "/packs/mercer-island", "/office", "/filings/torn.yaml/", "/nowhere")
    for address in (*others, *(f"/filings/job.yaml/{it}" for it in of_job)):
        page.goto(address)
        assert_accessible(page)
