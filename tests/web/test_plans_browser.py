"""The plans page in real Chromium."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import sample_plans
from browser_support import assert_accessible, box, press
from drawing import LETTER, Sheet, pdf, scanned
from sumpcheck._resources import SAMPLES
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.review import read_result


@pytest.fixture
def dropped(new_tab):
    def drop(*files):
        page = new_tab("/from-plans")
        page.get_by_label("Plans, calculations and cut sheets").set_input_files(files)
        for pack in ("upc", "los-angeles-2011"):
            page.locator(f"[name=rules][value={pack}]").check()
        assert_accessible(page)
        press(page, "Read the plans")
        expect(page.locator("#marks")).to_have_attribute("viewBox", re.compile("0 0 "))
        return page

    return drop


def turn_to(page, name, width):
    box(page, "Page").select_option(label=name)
    expect(page.locator("#window")).not_to_have_attribute("aria-busy", "true")
    expect(page.locator("#marks")).to_have_attribute("viewBox", re.compile(f"0 0 {width} "))
    press(page, "Fit")


def point(page, x, y):
    """In points of the sheet."""
    sheet, points = page.locator("#sheet").bounding_box(), page.locator("#marks").get_attribute("viewBox")
    scale = sheet["width"] / float(points.split()[2])
    page.mouse.click(sheet["x"] + x * scale, sheet["y"] + y * scale)


def test_from_dropped_plans_to_a_letter_and_marked_up_plans_with_nothing_typed(app, dropped):
    page = dropped(SAMPLES / "sample-plans.pdf")
    readings, findings, hint = map(page.locator, ("#readings", "#findings", "#hint"))
    readings.get_by_role("link", name='“1-1/4" VENT”, page 2').click()
    expect(box(page, "Page")).to_have_value("0,2")
    expect(page.locator("#marks .shown")).to_have_count(1)
    assert_accessible(page)

    press(page, "Confirm all: Title blocks")
    expect(readings.get_by_role("heading", name="Title blocks")).to_have_count(0)
    press(page, "Confirm all: SE-1")
    expect(page.locator("#waiting")).to_have_text("1 reading to confirm")
    expect(page.get_by_role("button", name="Confirm: Pump curve")).to_have_count(0)
    readings.get_by_role("link", name="Show the curve").click()
    expect(page.locator("#marks polyline")).to_have_count(1)
    press(page, "Confirm: Pump curve")
    expect(page.locator("#waiting")).to_have_text("Nothing to confirm")

    press(page, "Findings")
    turn_to(page, "P-2, page 2", 1728)
    findings.get_by_role("link", name="Sheet or page that shows the riser diagram").click()
    point(page, 560, 800)
    expect(box(page, "Riser diagram")).to_have_value("P-2")

    box(page, "Words to find").fill("pump room")
    press(page, "Find")
    expect(hint).to_contain_text("1 of 1")
    expect(box(page, "Page")).to_have_value("0,1")

    press(page, "Findings")
    vent = findings.get_by_role("listitem").filter(has_text=re.compile(r"^\s*\d+\. Size of the vent"))
    vent.get_by_role("link", name="On the plans, page 2").click()
    expect(box(page, "Page")).to_have_value("0,2")
    turn_to(page, "P-1, page 1", 1728)
    findings.get_by_role("button", name="Place comment").first.click()
    point(page, 1070, 800)
    expect(hint).to_contain_text("is placed")
    placed = re.search(r"\d+", hint.inner_text())[0]

    page.get_by_role("link", name="Review", exact=True).click()
    press(page, "Issue letter 1")
    expect(page.get_by_role("link", name="Download it to send")).to_be_visible()
    page.get_by_role("link", name="Plans", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("link", name="as in letter 1").click()

    [letter] = map(read_result, app.folder.glob("*.json"))
    pages = [
        [it.get_object() for it in sheet.annotations or ()]
        for sheet in PdfReader(download.value.path()).pages
    ]
    comments = {it["/Subj"].split()[1]: (at, it) for at, own in enumerate(pages, 1) for it in own}
    assert comments.keys() == {str(it.number) for it in letter.corrections}
    assert all(it.text in comments[str(it.number)][1]["/Contents"] for it in letter.corrections)
    at, comment = comments[placed]
    left, bottom, right, top = comment["/Rect"]
    assert at == 1 and left < 1070 < right and bottom < 1296 - 800 < top


def test_a_chart_that_is_a_picture_is_traced_and_words_are_pointed_at(app, dropped, tmp_path):
    picture = scanned(pdf(tmp_path / "cut.pdf", sample_plans.cut_sheet()))
    sheet = Sheet(LETTER).image(picture, 0, 0, *LETTER).text(100, 600, 'PASSES 2-1/2" SPHERES', 14)
    page = dropped(pdf(tmp_path / "plans.pdf", sample_plans.schedule(), sheet))
    turn_to(page, "Page 2", 612)

    page.get_by_text("Trace a curve from a picture").click()
    for label, figure in {"First flow": "0", "Second flow": "160 gpm"}.items():
        box(page, label).fill(figure)
    for label, figure in {"First head": "10 ft", "Second head": "40 ft"}.items():
        box(page, label).fill(figure)
    press(page, "Mark the axes and the curve")
    along = [(100 + 2.75 * flow, 480 - 8 * 24 * (1 - (flow / 120) ** 2)) for flow in (0, 55, 108)]
    for place in [(100, 480), (540, 480), (100, 400), (100, 160), *along]:
        point(page, *place)
    press(page, "Trace")
    expect(page.locator("#marks polyline")).to_have_count(1)
    press(page, "Confirm: Pump curve")

    press(page, "Form")
    press(page, "Fit")
    box(page, "Largest ball that the pump passes").click()
    point(page, 170, 595)
    expect(box(page, "Largest ball that the pump passes")).to_have_value("2-1/2 in")

    [pump] = read_yaml(next(app.folder.glob("*.yaml"))).data["systems"][0]["pumps"]
    points = [[float(it[key].split()[0]) for key in ("flow", "head")] for it in pump["curve"]]
    assert len(points) > 4 and points[-1][0] == pytest.approx(108, abs=1.5)
    assert all(head == pytest.approx(24 * (1 - (flow / 120) ** 2), abs=0.5) for flow, head in points)
