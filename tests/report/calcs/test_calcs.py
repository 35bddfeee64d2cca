"""The calculation report, read as its reader would: from the printed page alone."""

import datetime
import math
import random
import re
from functools import cache
from io import BytesIO
from itertools import pairwise

import pytest
from pypdf import PdfReader
from pytest import approx

from sumpcheck._resources import SAMPLES
from sumpcheck.calculation.notation import meanings
from sumpcheck.checking import assess_document
from sumpcheck.files.document import Document, path_of
from sumpcheck.report.calcs.package import calcs_html
from sumpcheck.report.pdf import to_pdf
from support import DELETE, edited, locations, run, sample, saved, words

STATION, EJECTOR, HOUSE = "highway-pump-station", "office-ejector", "mercer-island-house"
PATH = [
    {"type": "sheet", "length": "46 ft", "slope": "12.5%", "manning_n": "0.011"},
    {"type": "concentrated", "length": "900 ft", "slope": "1%", "k": "20"},
]
PEAK_RATE = {"method": "peak-rate", "depths": {"2 yr": "2 in", "100 yr": "4 in"}, "flow_path": PATH}
VARIANTS = {
    "shared line": (STATION, {"discharge.separate_lines": "no", "method.friction": "darcy"}),
    "one rated pump": (
        STATION,
        {"discharge.separate_lines": "no", "pumps[2].curve": DELETE, "pumps[2].rated_flow": "900 gpm"},
    ),
    "flat pipe": (STATION, {"sump.storage_pipes[0].slope": "0%", "discharge.high_point": "72 ft"}),
    "overtopped": (STATION, {"levels.rim": "55 ft"}),
    "peak rate": (
        HOUSE,
        {
            "inflow.storm": PEAK_RATE,
            "inflow.areas": [{"area": "0.1 ac", "runoff_coefficient": "0.9"}],
            "inflow.measured_rise": "1 in/min",
            "sump": {"length": "4 ft", "width": "3 ft"},
            "gravity_drain.curb_outlet": {"width": "8 in", "height": "3 in", "slope": "2%"},
        },
    ),
    "friction table": (
        "house-sump",
        {"method.friction": "plastic-table", "discharge.elevation": DELETE, "discharge.lift": "12 ft"},
    ),
}
FILINGS = {
    **{path.stem: sample(path.stem) for path in sorted(SAMPLES.glob("*.yaml"))},
    **{name: edited(sample(base), changes) for name, (base, changes) in VARIANTS.items()},
}
UNITS = r"gpm/sq ft|sq ft/gpm|DFU/gpm|in/min|in/h|ft/s|sq ft|cu ft|gpm|gal|cfs|DFU|min|ft|in|ac|hp"


def assessed(data, rules=None):
    return assess_document(Document("filing.yaml", data), rules)


def report(data, rules=None):
    return calcs_html(assessed(data, rules), datetime.date(2025, 3, 4))


@cache
def report_of(name):
    return report(FILINGS[name])


def table(page, title):
    """The rows under the headings of the first table after a title."""
    body = re.search(rf"(?s){title}.*?<tbody>(.*?)</tbody>", page)[1]
    return [list(map(words, re.findall(r"(?s)<td.*?</td>", row))) for row in body.split("</tr>")[:-1]]


def figures(page, title):
    return [[float(it.replace(",", "")) for it in row if it[:1].isdigit()] for row in table(page, title)]


def calculator(markup):
    text = re.sub(rf" ({UNITS})\b|,", "", words(re.sub(r"<sup>(.*?)</sup>", r"**(\1)", markup)))
    return eval(text.translate({ord("×"): "*", ord("−"): "-", ord("²"): "**2"}), {"π": math.pi})


@pytest.mark.parametrize("name", FILINGS)
def test_every_line_of_arithmetic_gives_its_printed_answer(name):
    lines = re.findall(r'"symbol">=</div><div>(.*?) = <span class="answer">(.*?)</span>', report_of(name))
    assert len(lines) >= 4
    for numbers, answer in lines:
        assert calculator(numbers) == approx(calculator(answer), rel=0.003), numbers


@pytest.mark.parametrize("name", FILINGS)
def test_every_equation_has_a_source_and_explains_its_symbols(name):
    for calculation in assessed(FILINGS[name]).calculations.values():
        for step in (it for chapter in calculation.chapters() for it in chapter.steps if " = " in it.formula):
            assert step.source, step.title
            used = set(re.findall(r"[A-Za-z][A-Za-z0-9]*", step.formula.partition(" = ")[2]))
            assert used <= set(meanings(step)), step.formula


@pytest.mark.parametrize("name", FILINGS)
def test_each_result_points_to_a_step_with_that_figure(name):
    for system in report_of(name).split('<section class="system">')[1:]:
        steps = dict(re.findall(r'"lead">([\d.]+)</div>.*?"result">(.*?)</div>', system))
        cells = [cell for row in table(system, "Results") for cell in row if cell]
        assert cells and len(cells) % 3 == 0
        for result, number in zip(cells[1::3], cells[2::3], strict=True):
            assert steps[number] == result


def test_the_published_ejector():
    page = report_of(EJECTOR)
    for line in (
        "March 4, 2025",
        "90° bend, 3 × 10 ft 30 ft",
        "Equivalent length 141 ft",
        "Section of the pit",
    ):
        assert line in words(page)
    friction = {row[0]: row[2] for row in figures(page, "<h4>System curve")}
    assert [friction[flow] for flow in (40, 60, 80, 100)] == approx([1.283, 2.716, 4.624, 6.987], rel=0.005)
    for foreign in ("Drainage area", "runoff", "Routing", "curb", "hydrograph", "Vent size"):
        assert foreign not in words(page)


def test_the_filed_house_shows_its_two_errors_and_what_it_lacks():
    page = report_of(HOUSE)
    audit = {row[0]: row[1:] for row in table(page, "designer’s figures")}
    # 0.1095 ac is 4,770 sq ft, and 3,765 / 4,770 is 78.9%.
    assert audit["Drainage area"] == ["1,005 sq ft", "4,770 sq ft", "78.9%"]
    assert audit["Total dynamic head at the inflow"][0] == "30.07 ft"
    objections = " ".join(re.findall(r'class="objection.*?</p>', page))
    assert "1,005" in objections and "30.07" in objections and "290" not in objections
    [[values, lack]] = table(page, "What cannot be calculated")
    assert "Operating flow" in values and "peak water level" in values
    assert lack == "The pump curve (pump WE0718H)."
    assert (
        "<h4>System curves" in page and "<h4>Inflow hydrograph" in page and "Routed water level" not in page
    )


def test_the_runoff_table_follows_from_row_to_row():
    rows = figures(report_of(HOUSE), "Runoff around its peak")
    for (_, _, _, before, i1, q1), (_, share, rain, volume, i2, q2) in pairwise(rows):
        assert rain == approx(4 * share / 100, abs=0.0003)
        assert volume == approx((rain - 0.04082) ** 2 / (rain + 0.16327) * 4769.8 / 12, rel=0.001)  # CN 98
        assert i2 == approx((volume - before) / 360, abs=0.0001)
        assert q2 == approx(q1 + 6 / 16 * (i1 + i2 - 2 * q1), abs=0.0002)


def test_the_routing_table_follows_from_row_to_row():
    page = report_of(STATION)
    rows, events = figures(page, "<h4>Routing"), [row[-1] for row in table(page, "<h4>Routing")]
    for before, (time, inflow, _, came_in, went_out, held, _) in pairwise(rows):
        assert came_in == approx((before[1] + inflow) / 2 * (time - before[0]), rel=0.02)
        assert went_out == approx(before[2] * (time - before[0]), rel=0.05)
        assert held == approx(before[5] + came_in - went_out, abs=2)
    levels = {event: row[-1] for event, row in zip(events, rows, strict=True)}
    assert (levels["Pump 2 starts"], levels["Pump 3 stops"]) == (52.5, 51)
    assert levels["Highest water"] == max(row[-1] for row in rows)


def test_a_station_has_every_chart():
    page = report_of("shared line")
    titles = (
        "Pump and system curves",
        "Stage-storage",
        "Inflow hydrograph and",
        "Routed water",
        "Section of",
    )
    assert all(f'aria-label="{title}' in page for title in titles)
    for curve in ("3 pumps together", "System from low water", "from middle water", "from high water"):
        assert re.search(rf"{curve}</text>", page)


def test_the_inputs_are_those_that_the_steps_read():
    branch = {"material": "pvc", "size": "3 in", "length": "7 ft", "fittings_length": "11 ft"}
    data = edited(sample("office-ejector"), {"discharge.pressure": "2 psi", "discharge.branch": branch})
    inputs = words(report(data)).partition("Inputs used")[2].partition("Section of the pit")[0]
    for fact in ("outlet 2 psi", "Pump branch length 7 ft", "fittings on the pump branch 11 ft"):
        assert fact in inputs
    assert "Vent size" not in inputs


def test_a_long_storm_makes_a_short_report():
    storm = [{"time": f"{at} min", "flow": f"{4 + 3 * math.sin(at / 90):.3f} cfs"} for at in range(3000)]
    page = report(edited(sample(STATION), {"inflow.hydrograph": storm}))
    assert len(table(page, "<h4>Routing, through the worst")) < 32
    assert "3,000 hydrograph points" in page and len(page) < 300_000


def test_packs_that_calculate_differently_each_show_their_own_working(tmp_path):
    settings = "title: Other town\nsettings: {method: {static_head_from: pump-off}}"
    saved(tmp_path / "other" / "pack.yaml", settings)
    saved(
        tmp_path / "other" / "head.yaml",
        "item: X1\ntitle: Head\nrequire: static_head < 30 ft\ncorrection: Lower it.",
    )
    first, second = report(sample(EJECTOR), ["los-angeles-2011", tmp_path / "other"]).split("<h2")[1:]
    assert "Static head 20 ft" in words(first)
    assert "by the settings of Other town" in second and "Static head 19 ft" in words(second)


def test_a_bare_filing_names_each_lack_in_plain_words():
    lacks = dict(table(report({"systems": [{"service": "sewage"}]}, "los-angeles-2011"), "What cannot be"))
    assert lacks["Static head"] == "The discharge elevation; the sump bottom elevation."
    assert lacks["Shortest run time; shortest cycle time"].startswith(
        "What is listed for the usable volume; the list of pumps, with"
    )
    assert "describes no sump or ejector system" in report({}, "los-angeles-2011")


def test_an_inflow_that_waits_on_the_service_is_not_also_a_result():
    page = report({"systems": [{"inflow": {"fixture_units": "46 DFU"}}]}, "los-angeles-2011")
    assert any(lack == "What the sump receives." for _, lack in table(page, "What cannot be"))
    results = str(table(page, "Results"))
    assert "46 DFU" in results and "23 gpm" not in results


def paths(data):
    return [path_of(at) for at, _ in locations(data) if isinstance(at[-1], str) and " " not in at[-1]]


@pytest.mark.parametrize("seed", range(32))
def test_any_part_of_a_filing_gives_a_report_in_plain_words(seed):
    pick = random.Random(seed)
    data = list(FILINGS.values())[seed % len(FILINGS)]
    for _ in range(pick.choice([1, 4, 12, 30])):
        data = edited(data, {pick.choice(paths(data["systems"][0]) or ["service"]): None})
    assert not re.search(r"\w_\w|\[\d|\bNone\b(?![: ]+[a-z])|\bnan\b|Unknown", words(report(data)))


def test_typed_text_stays_text_on_every_page():
    typed = '<b>12 "A" \\ St</style>{{ 1 }}^2'
    changes = dict.fromkeys(
        ("project.address", "id", "name", "pumps[0].model", "inflow.areas[0].name"), typed
    )
    page = report(edited(sample("garage-storm-sump"), changes))
    assert "<b>12" not in page and page.count("</style>") == 1
    pages = PdfReader(BytesIO(to_pdf(page))).pages
    for number, sheet in enumerate(pages, 1):
        assert (sheet.mediabox.width, sheet.mediabox.height) == (612, 792)
        text = " ".join(sheet.extract_text().split())
        assert f"{typed} · Pump calculations Page {number} of {len(pages)}" in text


def test_the_command_writes_both_forms_whatever_the_verdict(tmp_path):
    pdf, page = tmp_path / "calcs.pdf", tmp_path / "calcs.html"
    done = run("calcs", SAMPLES / f"{HOUSE}.yaml", "--pdf", pdf, "--html", page, "--rules", "good-practice")
    assert done.exit_code == 0
    assert "Peak runoff" in PdfReader(pdf).pages[0].extract_text()
    assert "Good practice" in page.read_text(encoding="utf-8")


def test_the_command_refuses_without_harming_a_file(tmp_path):
    filing, old = saved(tmp_path / "filing.yaml", sample(EJECTOR)), saved(tmp_path / "old.pdf", "earlier")
    before = filing.read_bytes()
    assert run("calcs", filing).exit_code == 2
    assert run("calcs", filing, "--html", filing).exit_code == 2
    assert run("calcs", saved(tmp_path / "bad.yaml", "systems: 3"), "--pdf", old).exit_code == 2
    assert (filing.read_bytes(), old.read_text()) == (before, "earlier")
