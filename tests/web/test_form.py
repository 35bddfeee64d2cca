import copy
import json
import random
import re
from urllib.parse import unquote

import pytest

import sumpcheck
from sumpcheck._resources import SAMPLES
from sumpcheck.files.document import Document, path_of, value_at
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.blank import blank_yaml
from sumpcheck.submission.fields import walk
from sumpcheck.submission.model import Submission
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from sumpcheck.web.draft import assess_draft
from sumpcheck.web.form import FormBuilder
from support import DELETE, edited, sample, saved, words
from web_support import found, serving

SAMPLE_NAMES = sorted(it.stem for it in SAMPLES.glob("*.yaml"))
CURVE = "systems[0].pumps[0].curve"


def parts_of(data, asked=()):
    """Each part of the form by its path, with whether a person sees it without opening anything."""
    assessment, _ = assess_draft(Document("job.yaml", data), None)

    def opened(part, in_sight):
        in_sight = in_sight and not (part.tucked or part.foreign)
        yield part.path, (part, in_sight)
        for inner in part.parts:
            yield from opened(inner, in_sight)

    return dict(opened(FormBuilder(assessment.submission, assessment.packs, asked, {}).build(data), True))


def in_sight(data, asked=()):
    return {path.removeprefix("systems[0].") for path, (_, seen) in parts_of(data, asked).items() if seen}


def blank(service, pack="los-angeles-2011", **more):
    return {"rules": [pack], "systems": [{"service": service, "pumps": [{}], **more}]}


def test_the_form_shows_what_this_service_and_these_packs_need():
    sewage, rain, island = map(
        in_sight, (blank("sewage"), blank("rainwater"), blank("rainwater", "mercer-island"))
    )
    assert {"inflow.fixtures", "pumps[0].solids", "shown.riser_diagram"} <= sewage - island
    assert {"inflow.areas", "hydrology_report.storm", "gravity_drain.curb_outlet.slope"} <= rain - sewage
    assert {"controls.backup_power", "inflow.storm.depths"} <= island - rain
    assert "shown.flood_frequency_curve" not in sewage | rain | island


def test_a_field_with_a_value_or_a_request_is_in_sight_whatever_the_service():
    assert "hydrology_report.storm" in in_sight(blank("sewage", hydrology_report={"storm": "50 yr"}))
    assert "inflow.soil" in in_sight(blank("sewage"), asked=["systems[0].inflow.soil"])


def test_every_field_of_the_model_can_be_reached():
    rows = {"inflow": {"other_fixtures": [{}], "areas": [{}], "storm": {"flow_path": [{}]}}}
    rows |= {"sump": {"storage_pipes": [{}]}, "discharge": {"valves": [{}], "branch": {"valves": [{}]}}}
    rows["discharge"]["further"] = [{"valves": [{}]}]
    data = {**blank("sewage", **rows), "plans": {"sheets": [{}]}, "responses": [{}]}
    drawn = {re.sub(r"\d+\]", "]", path) for path in parts_of(data)}
    values = {path for path, field in walk(Submission) if not field.form or field.key in SERIES}
    # A curve or a hydrograph is one box.
    assert {path for path in values - drawn if not re.search(r"(curve|hydrograph)\[|^pdfs", path)} == {
        "format"
    }


def test_an_unstated_list_is_not_shown_as_none():
    def has_none(**discharge):
        return parts_of(blank("sewage", discharge=discharge))["systems[0].discharge.fittings"][0].has_none

    assert (has_none(), has_none(fittings={}), has_none(fittings="none")) == (False, True, True)


@pytest.mark.parametrize("name", SAMPLE_NAMES)
def test_a_sample_opens_with_the_command_lines_findings_and_saves_unchanged(app, name):
    path = app.add(name)
    before, tab = path.read_bytes(), app.open()
    text = words(tab.page.replace('<option value="none">None', ""))
    for correction in sumpcheck.check(path).corrections:
        assert f"{correction.number}. {correction.title}" in text
    assert not re.search(r"\b[a-z]+_[a-z]+\b|\[\d+\]|top-wye|None", text)
    assert tab.live()["faults"] == {}
    assert tab.save().is_success
    assert path.read_bytes() == before


def test_saving_changes_only_what_was_edited(app):
    text = (SAMPLES / "office-ejector.yaml").read_text()
    text = text.replace("high_water:", "High Water:").replace("cover: yes", "cover: yes  # ask")
    text = text + "    controls: {alternating: Y}  # hidden\nfoo: bar\n"
    path = app.folder / "job.yaml"
    path.write_bytes(text.replace("\n", "\r\n").encode())
    tab = app.open().edit("systems[0].levels.high_water", "102'-6\"").edit("systems[0].sump.airtight_cover")
    assert tab.save().is_success
    wanted = text.replace("102.66 ft", "102'-6\"").replace("cover: yes", 'cover: ""')
    assert path.read_bytes().decode() == wanted.replace("\n", "\r\n")


def test_the_commented_blank_file_is_filled_in_place(app):
    path = saved(app.folder / "job.yaml", blank_yaml(rules=["los-angeles-2011"]))
    comments = re.findall("# .*", path.read_text())
    tab = app.open().edit("systems[0].service", ["sewage"]).edit("systems[0].inflow.fixtures.urinal", "2")
    tab.edit(CURVE, "0 gpm | 30 ft\n50 gpm | 9 ft").edit("project.address", "1\xa0Elm St #4: rear\x07")
    assert tab.edit("systems[0].discharge.valves", do="add").save().is_success
    assert sumpcheck.check(path).project.address == "1 Elm St #4: rear\ufffd"
    assert sorted(re.findall("# .*", path.read_text())) == sorted(comments)


def test_a_later_format_is_not_opened_for_editing(app):
    saved(app.folder / "job.yaml", edited(sample("office-ejector"), {"format": "2"}))
    page = app.get("/filings/job.yaml/").text
    assert "Install a newer sumpcheck" in page
    assert "data-version" not in page


def test_each_value_says_how_it_was_read(app):
    app.add("office-ejector")
    typed = {
        "levels.rim": "108'-6\"",
        "discharge.size": "DN80",
        "pumps[0].make": "pending",
        "shown.load": "no",
    }
    tab = app.open()
    for path, text in typed.items():
        tab.edit(f"systems[0].{path}", text)
    readings = tab.live()["readings"]
    assert [readings[f"systems[0].{path}"] for path in typed] == [
        "Read as 108.5 ft",
        "Read as 3 in",
        "Read as not stated",
        "Read as no",
    ]


def test_clearing_a_list_leaves_it_unstated_and_none_must_be_said(app):
    app.add("office-ejector")
    tab = (
        app.open().edit("systems[0].discharge.fittings.bend_45").edit("systems[0].discharge.fittings.bend_90")
    )
    tab.edit("systems[0].discharge.valves[1]", do="remove").edit(
        "systems[0].discharge.valves[0]", do="remove"
    )
    assert {"systems[0].discharge.fittings", "systems[0].discharge.valves"} <= set(tab.live()["asked"])
    assert (
        "systems[0].discharge.fittings"
        not in tab.edit("systems[0].discharge.fittings", "none").live()["asked"]
    )


def test_a_bad_value_is_marked_kept_and_never_gives_a_clean_verdict(app):
    app.add("office-ejector")
    tab = app.open().edit("systems[0].discharge.high_point", "way up")
    assert "No verdict" in tab.live()["findings"]
    # 103 ft less 102.9 ft is 1.2 in, under the 2 in that is required.
    state = tab.edit("systems[0].levels.high_water", "102.9 ft").live()
    assert list(state["faults"]) == ["systems[0].discharge.high_point"]
    assert "1. High water level" in words(state["findings"])
    assert tab.save().is_success
    assert 'value="way up"' in app.open().page
    assert "System 1, high point of the discharge pipe" in app.get("/").text
    assert app.get("/filings/job.yaml/sheet.pdf").status_code == 422


@pytest.mark.parametrize(
    ("change", "place", "still_known"),
    [
        ({"sump.width": "3 ft"}, "systems[0].sump", lambda it: it.sump.material and not it.sump.diameter),
        ({"inflow.fixtures.urinal": "a few"}, "systems[0].inflow.fixtures.urinal", lambda it: it.levels.rim),
        (
            {"inflow.fixtures.hot_tub": "1"},
            "systems[0].inflow.fixtures.hot_tub",
            lambda it: not it.inflow.fixtures,
        ),
        ({"pumps[0].curve[2].head": "tall"}, CURVE, lambda it: it.pumps[0].make and not it.pumps[0].curve),
        ({"pumps[0].curve": "gone.csv"}, CURVE, lambda it: it.pumps[0].make),
        ({"levels": "low"}, "systems[0].levels", lambda it: it.sump.diameter),
        (
            {"sump.vent": {"Dia. in": "3", "size": "3 in"}},
            "systems[0].sump.vent.Dia. in",
            lambda it: it.sump.vent.size,
        ),
        ({"rules": DELETE}, "rules", lambda it: it.sump.diameter),
    ],
)
def test_a_fault_sets_aside_no_more_than_it_must(change, place, still_known):
    data = edited(sample("office-ejector"), change)
    assessment, faults = assess_draft(Document("job.yaml", data), None)
    assert [it.path for it in faults] == [place]
    assert still_known(assessment.submission.systems[0])


def test_whatever_a_file_holds_the_form_opens_and_tells_of_any_fault(app):
    def places(data, at=()):
        steps = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
        return [place for step in steps for place in ((*at, step), *places(data[step], (*at, step)))]

    chance, whole = random.Random(5), sample("garage-storm-sump")
    for _ in range(20):
        data, at = copy.deepcopy(whole), chance.choice(places(whole))
        value_at(data, at[:-1])[at[-1]] = chance.choice(
            ["", "junk", "-1 ft", [], {}, ["a", {}], {"a.b": ["c"]}]
        )
        path = saved(app.folder / "job.yaml", data)
        try:
            usable = bool(sumpcheck.check(path))
        except sumpcheck.InputError:
            usable = False
        page = app.get("/filings/job.yaml/").raise_for_status().text
        assert (not re.search("Mend these|This file cannot be read", page)) == usable, path_of(at)


def test_a_curve_is_pasted_from_a_spreadsheet(app):
    path = app.add("office-ejector")
    slip = "Head (ft)\tFlow (GPH)\n36\t0\n2O\t6,000\n"
    tab = app.open().edit(CURVE, slip)
    assert tab.live()["faults"][CURVE].startswith("Line 3: ")
    assert tab.save().is_success
    assert slip.strip() in app.open().page
    tab = app.open().edit(CURVE, slip.replace("2O", "20"))
    # 6,000 gallons an hour are 100 a minute.
    assert tab.live()["readings"][CURVE] == "Read as 0 gpm at 36 ft; 100 gpm at 20 ft"
    assert tab.save().is_success
    shown = found(r"(?s)<textarea[^>]*curve[^>]*>(.*?)</textarea>", app.open().page)
    before = path.read_bytes()
    assert app.open().edit(CURVE, shown).save().is_success
    assert path.read_bytes() == before


def test_a_curve_in_a_file_beside_the_filing_stays_there(app):
    path = saved(app.folder / "job.yaml", edited(sample("office-ejector"), {"pumps[0].curve": "e-300.csv"}))
    saved(app.folder / "e-300.csv", "gpm,ft\n0,36\n130,12.5")
    tab = app.open().edit("systems[0].pumps[0].model", "E-301")
    assert tab.live()["readings"][CURVE] == "Read as 0 gpm at 36 ft; 130 gpm at 12.5 ft"
    assert tab.save().is_success
    assert "curve: e-300.csv" in path.read_text()


def test_a_finding_opens_to_its_rule_facts_and_working(app):
    app.add("office-ejector")
    key = json.dumps(["los-angeles-2011", "C10", "SE-1"])
    for page in (
        app.open().live(opened=[key])["findings"],
        app.get("/filings/job.yaml/working", params={"finding": key}).text,
    ):
        assert re.search(
            r"The rule .* The facts .*85\.\d gpm calculated .*The working .*Static head", words(page)
        )
    assert "The working" not in app.open().live()["findings"]


def test_json_stays_json(app):
    path = saved(app.folder / "job.json", json.dumps({**sample("office-ejector"), "format": 1}, indent=2))
    assert app.open("job.json").edit("systems[0].levels.rim", "109 ft").save().is_success
    wanted = edited(sample("office-ejector"), {"levels.rim": "109 ft", "format": 1})
    assert json.loads(path.read_text()) == wanted


def test_a_workbook_is_never_written_to(app):
    book = workbook_bytes(sample("office-ejector"))
    (app.folder / "job.xlsx").write_bytes(book)
    assert app.open("job.xlsx").edit("project.name", "Renamed").save().json() == {"go": "/filings/job.yaml/"}
    assert app.open("job.xlsx").edit("project.name", "Again").save().status_code == 409
    assert (app.folder / "job.xlsx").read_bytes() == book
    saved_as = sumpcheck.check(app.folder / "job.yaml")
    assert saved_as.project.name == "Renamed"
    assert saved_as.findings == sumpcheck.check(app.folder / "job.xlsx").findings


def test_uploads_never_overwrite_or_inherit_a_review(app):
    content = (SAMPLES / "office-ejector.yaml").read_bytes()
    app.add("garage-storm-sump")
    saved(app.folder / "job-2.review.yaml", "checker: Of another job")
    before = app.files()
    for name, kept in (
        ("JOB.yaml", "JOB-3.yaml"),
        ("office.yaml", "office-2.yaml"),
        ("x.review.yaml", "x-review.yaml"),
    ):
        assert app.send_form("/new/upload", [(name, content)]).json() == {"go": f"/filings/{kept}/"}
        before[kept] = content
    for name, junk, cause in (
        ("plans.pdf", b"%PDF-1.7", "a PDF"),
        ("r.yaml", b"decisions: []", "not a submission"),
    ):
        assert cause in app.send_form("/new/upload", [(name, junk)]).json()["reasons"][0]
    assert app.files() == before


def test_a_row_is_moved_with_its_comment(app):
    path = app.add("office-ejector")
    check, gate = (it for it in path.read_text().splitlines() if "accessible" in it)
    path.write_text(path.read_text().replace(gate, f"{gate}  # by the stair"))
    tab = app.open().edit("systems[0].discharge.valves[1]", do="raise")
    assert "1. Order of the valves" in words(tab.live()["findings"])
    assert tab.edit("systems[0].discharge.valves[0].size", "4 in").save().is_success
    assert f"{gate.replace('3 in', '4 in')}  # by the stair\n{check}\n" in path.read_text()
    for nowhere in ("systems[0].discharge.valves[0]", "systems[0].discharge.valves[2]", "project.name"):
        assert app.open().edit(nowhere, do="raise").save().status_code == 400


def test_a_row_is_moved_above_the_anchor_that_it_uses(app):
    valves = "- &one {type: check, size: 3 in}\n      - {<<: *one, type: gate}"
    path = saved(app.folder / "job.yaml", f"systems:\n- discharge:\n    valves:\n      {valves}\n")
    assert app.open().edit("systems[0].discharge.valves[1]", do="raise").save().is_success
    moved = read_yaml(path).data["systems"][0]["discharge"]["valves"]
    assert moved == [{"type": "gate", "size": "3 in"}, {"type": "check", "size": "3 in"}]


def test_figures_pasted_without_headings_are_mended_by_the_line_that_is_suggested(app):
    app.add("office-ejector")
    pasted = "0\t36\n130\t12.5\n"
    assert app.open().edit(CURVE, pasted).live()["faults"][CURVE].endswith("such as gpm | ft")
    mended = app.open().edit(CURVE, f"gpm | ft\n{pasted}").live()
    assert mended["readings"][CURVE] == "Read as 0 gpm at 36 ft; 130 gpm at 12.5 ft"


def test_a_saved_bad_value_is_told_in_the_forms_terms_on_every_page(app):
    app.add("office-ejector")
    assert app.open().edit("systems[0].discharge.fittings.bend_90", "x").save().is_success
    place = "System 1, fittings on the discharge pipe, 90° bend: "
    assert f"Needs mending {place}" in words(app.get("/").text)
    assert "no correction sheet until" in app.get("/filings/job.yaml/downloads").text
    for address in ("remedies", "sheet.pdf", "calculations.html"):
        page = app.get(f"/filings/job.yaml/{address}").text
        assert place in words(page)
        assert found('data-jump="(.*?)"', page) == "systems[0].discharge.fittings.bend_90"


def test_a_workbook_points_to_the_file_that_took_over_from_it(app):
    (app.folder / "job.xlsx").write_bytes(workbook_bytes())
    assert "goes on in" not in app.open("job.xlsx").page
    assert "Needs mending Rule packs" in (listed := words(app.get("/").text))
    assert "--rules" not in listed
    assert app.open("job.xlsx").edit("project.name", "Later").save().is_success
    for address in ("", "review", "downloads"):
        assert "This job goes on in job.yaml" in words(app.get(f"/filings/job.xlsx/{address}").text)


@pytest.mark.parametrize("page", ["job.xlsx", "job.yaml"])
def test_a_resubmittal_takes_the_place_of_a_workbook_and_of_the_file_saved_from_it(app, page):
    (app.folder / "job.xlsx").write_bytes(workbook_bytes())
    assert app.open("job.xlsx").edit("project.name", "Later").save().is_success
    before, upload = app.files(), ("second.xlsx", workbook_bytes(sample("office-ejector")))
    reply = app.send_form(f"/filings/{page}/resubmit", [upload], filing_version=app.open(page).version)
    assert reply.json() == {"go": "/filings/job.xlsx/review"}
    kept = {name.replace(".", ".earlier-1."): content for name, content in before.items()}
    assert app.files() == {"job.xlsx": upload[1], **kept}


def test_a_response_asks_first_for_the_number_on_the_letter(app):
    app.add("office-ejector")
    form = app.open().edit("responses", do="add").live(redraw=True)["form"]
    shown, _, tucked = words(form).partition("Response 1")[2].partition("More:")
    assert "Correction number" in shown
    assert "Sheet that shows the change" in shown
    assert "Rule pack" in tucked


def test_the_pit_is_sketched_beside_the_form_and_dimensioned_when_enlarged(app):
    app.add("office-ejector")
    small, large = (words(app.open().live(large=it)["findings"]) for it in (False, True))
    assert "102.66 ft High water" in small
    assert "8.00 ft deep" not in small
    assert "8.00 ft deep" in large  # 108 ft less 100 ft
    assert "…" not in small


def test_rules_given_at_the_start_win_over_the_filings(tmp_path):
    with serving(tmp_path, rules=["mercer-island"]) as app:
        app.add("garage-storm-sump")
        page = words(app.open().page)
    assert "Checked against Mercer Island" in page
    assert "License number and signature" not in page


def test_remedies_and_sizing(app):
    app.add("first-submittal")
    assert "What would pass" not in app.open().page
    # 2 in under an inlet at 246 ft is 245.83 ft.
    assert re.search(
        r"What would pass: Lower the high water level to 245\.83 ft",
        words(app.get("/filings/job.yaml/remedies").text),
    )
    path = app.add("office-ejector")
    before = path.read_bytes()
    catalogue = b"Make,Model,Power (hp),Outlet (in),Solids (in),Flow (gpm),Head (ft)\n"
    catalogue += b"Sample,Big,2,3,2.5,0,36\nSample,Big,,,,130,12.5\n"
    catalogue += b"Sample,Weak,1,3,2.5,0,10\nSample,Weak,,,,40,5\n"
    sized = app.send_form("/filings/job.yaml/catalogue", [("pumps.csv", catalogue)]).json()["go"]
    page = app.get(sized).text
    assert re.search(r"× Sample Big .*Pumps that are out, and why \(1\) Sample Weak", words(page))
    seen = found('name="seen" value="(.*?)"', page)
    assert app.send_form("/filings/job.yaml/sized", pumps="pumps.csv", levels="keep", seen=seen).is_success
    assert read_yaml(app.folder / "job-sized.yaml").data["systems"][0]["pumps"][0]["model"] == "Big"
    assert path.read_bytes() == before
    assert not app.send_form(
        "/filings/job.yaml/catalogue", [("pumps.csv", catalogue.replace(b"36", b"37"))]
    ).is_success


def test_a_figure_that_no_correction_would_ask_for_is_in_sight():
    # A blank high point or pressure means that there is none, and either can fail the pump.
    assert {"discharge.high_point", "discharge.pressure", "sump.diameter"} <= in_sight(blank("sewage", "upc"))


def test_a_finding_opens_down_to_the_fields_of_each_system_that_it_rests_on(app):
    ejector = sample("office-ejector")
    saved(
        app.folder / "job.yaml", {**ejector, "systems": [{**ejector["systems"][0], "id": it} for it in "AB"]}
    )
    page = app.get("/filings/job.yaml/working", params={"finding": json.dumps(["consistency", "K26", "B"])})
    fields = page.text.partition("The fields that they rest on")[2]
    assert all(f"systems[{it}].discharge.length" in unquote(fields) for it in (0, 1))
