"""A designer's short ways in, in real Chromium."""

import re

from playwright.sync_api import expect

import sumpcheck
from browser_support import CLEAN, assert_accessible, box, choose, fill, group, press
from sumpcheck.files.yaml_reader import read_yaml

# Each control that a person changes is an entry. The boxes of one list or tally are one entry together.
COUNTING = """addEventListener("input", ({ target }) => {
  const list = target.closest(".group:has(> .tally), fieldset") ?? target;
  const entry = `${document.querySelector("h2").textContent} ${list.dataset.path ?? target.name}`;
  const entries = new Set(JSON.parse(sessionStorage.entries ?? "[]")).add(entry);
  sessionStorage.entries = JSON.stringify([...entries]);
}, true)"""
CURVE = "GPM\tHead (ft)\n0\t36\n85\t25.2\n130\t12.5\n"


def go_on(page, title):
    press(page, "Save and go on")
    expect(page.get_by_role("heading", name=title, exact=True, level=2)).to_be_visible()


def test_the_guide_reaches_a_whole_self_check_in_under_40_entries(app, new_tab):
    page = new_tab("/")
    page.add_init_script(COUNTING)
    page.get_by_role("link", name="Add the first filing").click()
    box(page, "Job address").fill("100 Example Street")
    box(page, "Sewage").check()
    page.get_by_label("Los Angeles").check()
    press(page, "Guide me")
    choose(page, {"Occupancy": "Commercial"})
    go_on(page, "Plans")
    fill(page, {"Size of the plan sheets": "24x36", "Sheet numbers": "P-1, P-2"})
    fill(page, {"License number on every sheet": "M 00000"})
    page.get_by_label("Every sheet is signed").check()
    assert_accessible(page)
    go_on(page, "Inflow")
    fill(page, {"Water closet": "8", "Urinal": "2", "Lavatory": "6"})
    go_on(page, "Sump")
    choose(page, {"Sump material": "Concrete", "Inlet pipe material": "Cast iron"})
    choose(page, {"Sump cover is airtight": "Yes", "Vent runs through the roof": "Yes"})
    go_on(page, "Levels")
    fill(page, {"Lowest inlet elevation": "103 ft", "High water level": "102.66"})
    fill(page, {"Sump bottom elevation": "100 ft"})
    press(page, "Save and go on")
    expect(page.get_by_role("alert")).to_contain_text(re.compile("high water level: .*unit is missing"))
    fill(page, {"High water level": "102.66 ft"})
    go_on(page, "Pumps")
    fill(page, {"Pump make": "Sample Pump", "Pump model": "E-300", "Number of these pumps": "2"})
    fill(page, {"Motor power": "1.5 hp"})
    fill(page, {"Largest ball that the pump passes": "2.5 in"})
    page.get_by_role("textbox", name="Pump curve").fill(CURVE)
    go_on(page, "Discharge pipe")
    fill(page, {"Discharge pipe size": "3 in", "Discharge pipe length": "75 ft"})
    fill(page, {"Discharge elevation": "120 ft", "45° bend": "3", "90° bend": "3"})
    choose(page, {"Discharge pipe material": "Cast iron"})
    choose(page, {"Kind of connection to the gravity line": "A wye from above"})
    page.get_by_label("then a gate valve").check()
    assert_accessible(page)
    go_on(page, "Gravity drain")
    fill(page, {"Gravity drain size": "4 in", "Gravity drain slope": "1/4 in/ft"})
    fill(page, {"Other load on the gravity drain": "30 DFU"})
    choose(page, {"Gravity drain material": "Cast iron", "Destination of the gravity drain": "The sewer"})
    go_on(page, "Where it is shown")
    box(page, "Sheet or page").fill("P-1")
    for tick in group(page, "It shows").get_by_role("checkbox").all():
        tick.check()
    go_on(page, "No more questions")
    expect(page.locator("#headline")).to_contain_text(CLEAN)
    assert 30 < page.evaluate("JSON.parse(sessionStorage.entries).length") < 40

    path = app.folder / "100-Example-Street.yaml"
    assert sumpcheck.check(path).verdict == "no-corrections"
    assert read_yaml(path).data["plans"]["sheets"][1] == {
        "number": "P-2",
        "license": "M 00000",
        "signed": "yes",
        "address": "100 Example Street",
    }


def test_a_duty_point_is_found_with_no_pack_and_grows_into_a_filing(app, new_tab):
    page = new_tab("/duty-point")
    assert page.locator("#form .field:visible").count() <= 10
    page.get_by_role("textbox", name="Pump curve").fill("gpm | ft\n0 | 40\n50 | 30\n100 | 20")
    fill(page, {"Pump-off level": "100 ft", "Discharge elevation": "130 ft", "Discharge pipe size": "12 in"})
    press(page, "Find the duty point")
    expect(page.locator("#duty")).to_contain_text("Discharge pipe length")

    # 1 ft of 12 in pipe takes no head to speak of, so the pump runs where its curve gives the 30 ft of lift.
    fill(page, {"Discharge pipe length": "1 ft"})
    choose(page, {"Discharge pipe material": "PVC"})
    page.get_by_label("There are no fittings").check()
    page.get_by_label("then a gate valve").check()
    press(page, "Find the duty point")
    expect(page.locator("#headline")).to_have_text(re.compile(r"50(\.0)? gpm at 30(\.0)? ft"))
    expect(page.get_by_role("img", name="Pump and system curves")).to_be_visible()
    assert_accessible(page)
    assert not app.files()

    box(page, "Job address").fill("5 Example Lane")
    box(page, "Sewage").check()
    page.get_by_label("Los Angeles").check()
    press(page, "Make it a filing")
    expect(box(page, "Occupancy")).to_be_visible()
    (system,) = read_yaml(app.folder / "5-Example-Lane.yaml").data["systems"]
    assert system["discharge"]["valves"] == [{"type": "check"}, {"type": "gate"}]
