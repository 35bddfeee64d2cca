"""What is read from sheets in several styles. The expected values are the words that were drawn."""

import json

import pytest

import sample_plans
from drawing import LETTER, Sheet, parabola, pdf, scanned
from support import run

GPM_PER_LITRE_A_MINUTE, FEET_PER_METRE = 1 / 3.785411784, 1 / 0.3048


def read(tmp_path, *sheets):
    done = run("read", pdf(tmp_path / "plans.pdf", *sheets), "--json", "--no-ocr")
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


def facts(found, system):
    return {it["path"]: it["value"] for it in found["facts"] if it["system"] == system}


@pytest.mark.parametrize(
    ("ruled", "rotate", "font"),
    [("grid", 0, "sans"), ("rows", 90, "serif"), ("none", 180, "mono"), ("grid", 270, "mono")],
)
def test_a_schedule_gives_its_ejector_and_no_other_pump(tmp_path, ruled, rotate, font):
    found = read(tmp_path, sample_plans.schedule(ruled=ruled, rotate=rotate, font=font))

    assert {it["system"] for it in found["facts"]} == {None, "SE-1"}
    assert facts(found, "SE-1").items() >= {
        ("service", "sewage"),
        ("pumps[0].count", "2"),
        ("pumps[0].rated_flow", "60 gpm"),
        ("pumps[0].rated_head", "18 ft"),
        ("pumps[0].power", "1 hp"),
        ("pumps[0].model", "E-100"),
    }
    assert facts(found, None)["plans.sheets[0].number"] == "P-1"


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
def test_a_box_is_where_the_words_are_shown(tmp_path, rotate):
    found = read(tmp_path, sample_plans.detail(rotate=rotate))

    [rim] = [it for it in found["facts"] if it["path"] == "levels.rim"]
    left, top, right, bottom = rim["box"]
    # Drawn from x = 720, in 12 pt type on the baseline y = 590.
    assert rim["value"] == "100.00 ft" and 719 < left < right < 820 and 575 < top < 590 < bottom < 596


def test_a_heating_schedule_makes_no_system(tmp_path):
    rows = [sample_plans.HEADINGS, *sample_plans.OTHERS]
    found = read(tmp_path, Sheet().title_block("M-1").table(90, 120, "PUMP SCHEDULE", rows))

    assert {it["system"] for it in found["facts"]} == {None}


@pytest.mark.parametrize("rotate", [0, 90])
def test_each_curve_of_a_chart_has_its_model(tmp_path, rotate):
    curves = read(tmp_path, sample_plans.cut_sheet(rotate=rotate))["curves"]

    assert {it["label"] for it in curves} == set(sample_plans.MODELS)
    for curve in curves:
        shutoff, runout = sample_plans.MODELS[curve["label"]]
        heads = [shutoff * (1 - (it["flow"] / runout) ** 2) for it in curve["points"]]
        assert [it["head"] for it in curve["points"]] == pytest.approx(heads, abs=0.01 * shutoff)
        assert curve["points"][-1]["flow"] == pytest.approx(0.9 * runout, rel=0.01)


def test_a_metric_chart_gives_head_and_not_efficiency(tmp_path):
    sheet = Sheet(LETTER).text(60, 70, "Sample Pump M series", 20, "bold")
    place = sheet.chart((100, 160, 540, 480), range(0, 401, 50), range(0, 13, 2), ("Q (l/min)", "H (m)"))
    sheet.line(*(place(*it) for it in parabola(10, 400)), width=2).text(*place(20, 10.3), "M-10", 9)
    sheet.line(*(place(flow, 7 * (1 - (flow / 200 - 1) ** 2)) for flow in range(0, 361, 10)), dashed=True)
    sheet.text(*place(150, 7.1), "Efficiency", 9)

    [curve] = read(tmp_path, sheet)["curves"]

    assert curve["label"] == "M-10"
    assert curve["points"][0]["head"] == pytest.approx(10 * FEET_PER_METRE, rel=0.01)
    assert curve["points"][-1]["flow"] == pytest.approx(360 * GPM_PER_LITRE_A_MINUTE, rel=0.01)


def test_a_printed_table_gives_its_own_figures(tmp_path):
    rows = [["FLOW (GPM)", "HEAD (FT)"], ["0", "32"], ["25", "27.5"], ["45", "20"], ["60", "12"]]

    [curve] = read(tmp_path, Sheet(LETTER).table(60, 120, "SAMPLE PUMP S-50", rows))["curves"]

    assert curve["from"] == "table"
    assert [(it["flow"], it["head"]) for it in curve["points"]] == [(0, 32), (25, 27.5), (45, 20), (60, 12)]


def test_a_page_with_no_text_is_named(tmp_path):
    picture = scanned(pdf(tmp_path / "cut.pdf", sample_plans.cut_sheet()), scale=1)
    plans = pdf(tmp_path / "plans.pdf", sample_plans.schedule(), Sheet(LETTER).image(picture, 0, 0, *LETTER))

    assert "no text to read on page 2" in " ".join(run("read", plans, "--no-ocr").output.split())


@pytest.mark.parametrize(
    "words",
    [
        'DRILL 3/16" VENT HOLE BELOW THE CHECK',
        'WATER HEATER SHALL HAVE 4" VENT THROUGH ROOF',
        "CYCLE TIME OF 10 MIN IS RECOMMENDED",
        'TRY 2" FORCE MAIN',
    ],
)
def test_a_figure_of_something_else_is_not_proposed(tmp_path, words):
    sheet = Sheet().text(100, 120, "SEWAGE EJECTOR SE-1 NOTES", 16, "bold")
    sheet.text(100, 145, "1. DISCHARGE PIPE LENGTH = 40 FT", 12).text(100, 175, f"2. {words}", 12)
    assert facts(read(tmp_path, sheet), "SE-1").keys() == {"id", "service", "discharge.length"}


def test_each_head_and_flow_of_a_schedule_is_told_from_the_others(tmp_path):
    headings = ["TAG", "SERVICE", "INFLOW (GPM)", "GPM", "STATIC HEAD (FT)", "DISCHARGE HEAD (FT)"]
    rows = [headings, ["SE-1", "SEWAGE EJECTOR", "20", "60", "12", "18"]]
    assert facts(read(tmp_path, Sheet().table(90, 120, "PUMP SCHEDULE", rows)), "SE-1") == {
        **{"id": "SE-1", "service": "sewage"},
        **{"pumps[0].rated_flow": "60 gpm", "pumps[0].rated_head": "18 ft"},
    }


def test_neither_of_two_columns_is_taken_for_the_design(tmp_path):
    rows = [["Item", "Existing", "Proposed"], ["Peak inflow", "25 gpm", "71 gpm"]]
    found = read(tmp_path, Sheet(LETTER).table(60, 120, "Sump pump SP-1 sizing", rows, "none"))
    assert "stated.inflow" not in {it["path"] for it in found["facts"]}


@pytest.mark.parametrize(
    ("flows", "labels"), [("GPM", ["A-50"]), ("GPM x 10", []), ("GPH (IN HUNDREDS)", [])]
)
def test_a_lone_curve_has_its_titles_model_unless_its_axis_is_scaled(tmp_path, flows, labels):
    sheet = Sheet(LETTER).text(60, 70, "MODEL A-50 PERFORMANCE CURVE", 16, "bold")
    place = sheet.chart((100, 160, 540, 480), range(0, 81, 10), range(0, 41, 5), (flows, "HEAD (FT)"))
    sheet.line(*(place(*it) for it in parabola(32, 80)), width=2)
    assert [it["label"] for it in read(tmp_path, sheet)["curves"]] == labels
