import datetime
import io
import json

import docx
import pypdf
import pytest

import sumpcheck
from sumpcheck.errors import InputError, Problem
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.review import read_result
from sumpcheck.web import issuing
from support import edited, finding, sample, saved, words
from web_support import found, serving

pytestmark = pytest.mark.usefixtures("no_pango")
# An inlet at 103 ft leaves 1.2 in over this, where 2 in are required.
TOO_HIGH = {"levels.high_water": "102.9 ft"}


@pytest.fixture
def job(app):
    return saved(app.folder / "job.yaml", edited(sample("office-ejector"), TOO_HIGH))


def by_command(job, since=None):
    review = job.with_name("job.review.yaml")
    return sumpcheck.check(job, review=review, since=since and job.with_name(f"job.result-{since}.json"))


def undated(result):
    assert result.issued.date == datetime.date.today()
    return result.model_copy(update={"issued": None})


def test_a_decision_names_its_facts_and_keeps_the_files_comments(app, job):
    review = saved(app.folder / "job.review.yaml", "# Mine\nchecker: Sample Checker  # desk 4\n")
    tab = app.review()
    assert tab.decide("D14", "SE-1", "fail").is_success
    assert tab.decide("D14", "SE-1", "waive", "Modification #2: granted").is_success
    (decision,) = read_yaml(review).data["decisions"]
    assert decision["facts"] == finding(sumpcheck.check(job), "D14").digest
    assert finding(by_command(job), "D14").ruling.reason == "Modification #2: granted"
    assert by_command(job).verdict == "no-corrections"
    assert tab.decide("D14", "SE-1", "").is_success
    assert review.read_text().startswith("# Mine\nchecker: Sample Checker  # desk 4\n")
    assert by_command(job).verdict == "corrections"
    assert "Modification #2: granted" in [it["said"] for it in read_yaml(review).data["history"][1:]]


@pytest.mark.parametrize(
    ("decision", "reason"), [("waive", ""), ("waive", "N/A"), ("pass", ""), ("maybe", "x")]
)
def test_overruling_a_failed_figure_needs_a_reason(app, job, decision, reason):
    assert app.review().decide("D14", "SE-1", decision, reason).status_code == 400
    assert list(app.files()) == ["job.yaml"]


def test_a_decision_is_not_taken_on_facts_that_the_checker_did_not_see(app, job):
    tab = app.review()
    app.open().edit("systems[0].levels.high_water", "102.99 ft").save()
    assert tab.decide("D14", "SE-1", "waive", "Close enough").status_code == 409
    assert tab.issue().status_code == 409
    assert list(app.files()) == ["job.yaml"]


def test_paper_plans_go_from_an_address_to_a_letter_with_nothing_else_typed(app):
    start = {"address": "9 Paper Lane", "service": "subsoil", "rules": "los-angeles-2011", "then": "review"}
    assert app.send_form("/new/blank", **start).json() == {"go": "/filings/9-Paper-Lane.yaml/review"}
    tab = app.review("9-Paper-Lane.yaml")
    for it in sumpcheck.check(app.folder / "9-Paper-Lane.yaml").findings:
        if it.is_correction:
            decision = {"D6": "fail", "D4": "not-applicable"}.get(it.item, "pass")
            assert tab.decide(it.item, it.system, decision).is_success
    assert tab.issue().is_success
    result = read_result(app.folder / "9-Paper-Lane.result-1.json")
    assert [it.title for it in result.corrections] == ["Riser diagram"]
    assert finding(result, "D1").ruling.reason is None

    tab = app.review("9-Paper-Lane.yaml")
    assert tab.decide("D6", "System 1", "pass").is_success
    assert "Resolved: 1. Riser diagram" in words(tab.page)


def test_a_letter_is_issued_once_and_the_next_round_is_checked_against_it(app, job):
    tab = app.review()
    assert tab.act("comment", system="SE-1", text="Coordinate with S-2.").is_success
    assert tab.issue().is_success
    assert undated(read_result(app.folder / "job.result-1.json")) == by_command(job)
    first = {name: it for name, it in app.files().items() if "-1." in name}
    assert sorted(first) == [
        "job.letter-1.docx",
        "job.letter-1.html",
        "job.record-1.html",
        "job.result-1.json",
    ]
    assert tab.issue().status_code == 409
    assert "First review Letter issued 2 corrections" in words(app.get("/").text)

    app.open().edit("systems[0].levels.high_water", "102.5 ft").save()
    tab = app.review()
    assert "High water level SE-1 102.9 ft 102.5 ft" in words(tab.page)
    assert "Second review 1 correction" in words(app.get("/").text)
    assert tab.act("remove", list="comments", index=0).is_success
    assert tab.issue().is_success
    second = read_result(app.folder / "job.result-2.json")
    assert undated(second) == by_command(job, since=1)
    assert (second.round, second.verdict) == (2, "no-corrections")
    assert first.items() <= app.files().items()
    assert app.get("/filings/job.yaml/letters/1").content == first["job.letter-1.html"]


def test_a_letter_already_there_is_not_replaced_and_a_lost_one_is_printed_again(app, job):
    stray = saved(app.folder / "job.letter-1.pdf", "signed by hand")
    assert "never replaced" in app.review().issue().text
    stray.unlink()
    assert app.review().issue().is_success
    (app.folder / "job.letter-1.html").unlink()
    assert "High water level" in app.get("/filings/job.yaml/letters/1").text


def test_a_resubmittal_keeps_the_filing_that_it_replaces(app, job):
    app.review().issue()
    first, mended = job.read_bytes(), json.dumps(sample("office-ejector")).encode()
    version = found('name="filing_version" value="(.*?)"', app.review().page)
    assert (
        app.send_form("/filings/job.yaml/resubmit", [("v2.json", mended)], filing_version="old").status_code
        == 409
    )
    reply = app.send_form("/filings/job.yaml/resubmit", [("v2.json", mended)], filing_version=version)
    assert reply.json() == {"go": "/filings/job.json/review"}
    assert (app.folder / "job.earlier-1.yaml").read_bytes() == first
    assert "Resolved: 1. High water level" in words(app.review("job.json").page)
    assert "1 filing" in words(app.get("/").text)


def test_another_jobs_filing_is_not_taken_as_the_resubmittal(app, job):
    app.review().issue()
    before, version = app.files(), found('name="filing_version" value="(.*?)"', app.review().page)
    other = ("other.json", json.dumps(sample("garage-storm-sump")).encode())
    assert "another job" in app.send_form("/filings/job.yaml/resubmit", [other], filing_version=version).text
    assert app.files() == before


@pytest.mark.parametrize("issued", [False, True])
def test_a_review_follows_a_renamed_system(app, job, issued):
    tab = app.review()
    tab.decide("D14", "SE-1", "waive", "Sample modification")
    tab.decide("D6", "SE-1", "fail")
    if issued:
        tab.issue()
    app.open().edit("systems[0].id", "EJ-1").save()
    tab = app.review()
    assert "no longer has a system SE-1" in tab.page
    assert tab.act("rename", was="SE-1", now="EJ-1").is_success
    result = by_command(job, since=1 if issued else None)
    assert finding(result, "D14", system="EJ-1").status == "waived"
    assert [(it.number, it.system) for it in result.corrections] == [(1, "EJ-1")]
    assert "no longer" not in tab.page


def test_a_dropped_systems_corrections_can_be_waived_at_once(app):
    job = app.add("first-submittal")
    app.review().issue()
    app.open().edit("systems[1]", do="remove").save()
    assert app.review().act("drop", was="SP-1", reason="Drains by gravity now").is_success
    assert {it.change for it in by_command(job, since=1).corrections if it.system == "SP-1"} == {"resolved"}


def test_a_decision_that_fits_nothing_stops_the_letter_until_it_is_removed(app, job):
    saved(app.folder / "job.review.yaml", "decisions: [{system: SE-1, item: Z9, decision: fail}]")
    tab = app.review()
    assert "no item “Z9”" in tab.page
    assert "Issue letter" not in tab.page
    assert "1. High water level" in words(app.open().page)
    assert tab.act("remove", list="decisions", index=0).is_success
    assert tab.issue().is_success


def test_a_damaged_review_or_result_is_told_and_left_alone(app, job):
    tab = app.review()
    for name in ("job.review.yaml", "job.result-1.json"):
        damaged = saved(app.folder / name, "{")
        for address in ("/", "/filings/job.yaml/", "/filings/job.yaml/review"):
            assert name in app.get(address).text
        assert not tab.issue().is_success
        assert damaged.read_text() == "{"
        damaged.unlink()


def test_the_letterhead_comes_from_the_folder_or_the_option(app, job, tmp_path):
    assert "self-check" in app.get("/filings/job.yaml/sheet.html").text.lower()
    office = saved(app.folder / "office.yaml", "# Ours\nletterhead: Old Name\nremedies: yes\n")
    version = found('name="version" value="(.*?)"', app.get("/office").text)
    assert app.send_form("/office/save", version=version, letterhead="Sample City").is_success
    assert app.send_form("/office/save", version=version, letterhead="Stale").status_code == 409
    assert office.read_text() == "# Ours\nletterhead:\n  - Sample City\nremedies: yes\n"
    assert "Sample City" in app.get("/filings/job.yaml/sheet.html").text
    with serving(
        app.folder, office_file=saved(tmp_path / "other.yaml", "letterhead: Sample County")
    ) as other:
        assert "Sample County" in other.get("/filings/job.yaml/sheet.html").text


def test_downloads(app, job, monkeypatch):
    assert app.get("/filings/job.yaml/submission").content == job.read_bytes()
    assert "job-sheet.html" in app.get("/filings/job.yaml/sheet.pdf").headers["content-disposition"]
    assert "Static head" in app.get("/filings/job.yaml/calculations.pdf").text
    letter = docx.Document(io.BytesIO(app.get("/filings/job.yaml/sheet.docx").content))
    assert any("High water level" in it.text for it in letter.paragraphs)
    monkeypatch.undo()
    sheet = pypdf.PdfReader(io.BytesIO(app.get("/filings/job.yaml/sheet.pdf").content))
    assert "100 Example Street" in sheet.pages[0].extract_text()


def test_a_decision_keeps_its_author_when_the_jobs_checker_changes(app, job):
    saved(
        app.folder / "job.review.yaml",
        "checker: Sample A\ndecisions: [{system: SE-1, item: D6, decision: fail}]",
    )
    assert app.review().act("sign", checker="Sample B").is_success
    assert finding(by_command(job), "D6").ruling.by == "Sample A"


def test_only_an_issued_letter_is_not_a_draft(app, job):
    saved(app.folder / "office.yaml", "letterhead: Sample City")
    assert "draft" in words(app.get("/filings/job.yaml/sheet.html").text).lower()
    app.review().issue()
    assert app.get("/filings/job.yaml/sheet.docx").content == app.files()["job.letter-1.docx"]
    letter = words(app.get("/filings/job.yaml/sheet.pdf").text)
    assert "First review" in letter and "draft" not in letter.lower()
    assert "Issue letter 2" not in (tab := app.review()).page
    assert tab.act("begin").is_success
    assert "Issue letter 2" in tab.page


@pytest.mark.parametrize("left", [None, "decisions: [{system: SE-1, it", "format: 1"])
def test_a_review_that_was_deleted_or_cut_is_noticed_and_restored(app, job, left):
    app.call_me("Sample A")
    tab = app.review()
    tab.decide("D14", "SE-1", "waive", "Sample modification")
    tab.issue()
    review = app.folder / "job.review.yaml"
    saved(review, left) if left else review.unlink()
    tab = app.review()
    assert "Restore the review from letter 1" in tab.page and "Issue letter" not in tab.page
    app.call_me("Sample B")
    assert tab.act("restore-review").is_success
    ruling = finding(by_command(job, since=1), "D14").ruling
    assert (ruling.decision, ruling.reason, ruling.by) == ("waive", "Sample modification", "Sample A")


def test_a_review_is_never_carried_onto_a_live_system_and_a_rename_can_be_undone(app):
    app.add("first-submittal")
    tab = app.review()
    tab.decide("D6", "SE-1", "waive", "Sample modification")
    tab.issue()
    app.open().edit("systems[0].id", "EJ-1").save()
    tab, before = app.review(), app.files()
    assert tab.act("rename", was="SE-1", now="SP-1").status_code == 400
    assert app.files() == before
    assert tab.act("rename", was="SE-1", now="EJ-1").is_success
    assert tab.act("remove", list="renamed", index=0).is_success
    assert read_yaml(app.folder / "job.review.yaml").data["decisions"][0]["system"] == "SE-1"


def test_a_rewording_and_a_standard_comment_carry_into_the_recheck(app, job):
    saved(
        app.folder / "office.yaml", "letterhead: Sample\nstandard_comments: [{text: Show the hoist point.}]"
    )
    tab = app.review()
    seen = found('name="words" value="(.*?)"', tab.page)
    assert tab.act("reword", number=1, words=seen, text="Lower the alarm float.").is_success
    assert tab.act("comment", pick="Show the hoist point.").is_success
    assert tab.issue().is_success
    app.open().edit("project.name", "Another name").save()
    texts = {it.text for it in by_command(job, since=1).corrections}
    assert texts == {"Lower the alarm float.", "Show the hoist point."}


def test_a_conflict_copy_is_pointed_out(app, job):
    saved(app.folder / "job.review-DESKTOP-7.yaml", "checker: Sample B")
    assert "job.review-DESKTOP-7.yaml" in app.review().page


@pytest.mark.parametrize("written", range(4))
def test_an_issue_that_is_cut_off_leaves_whole_files_and_a_letter_to_download(app, job, monkeypatch, written):
    write, done = issuing.write_new, []

    def cut_off(path, content):
        if len(done) == written:
            raise InputError(Problem("Cut off"))
        done.append(write(path, content))

    with monkeypatch.context() as meanwhile:
        meanwhile.setattr(issuing, "write_new", cut_off)
        assert not app.review().issue().is_success
    if not written:
        assert app.review().issue().is_success
    assert "High water level" in app.get("/filings/job.yaml/letters/1").text
    assert app.get("/filings/job.yaml/letters/1.docx").content.startswith(b"PK")
    assert "Every item checked" in app.get("/filings/job.yaml/records/1").text
