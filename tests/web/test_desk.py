import datetime
import os
import re
import shutil
import threading
from pathlib import Path

import pytest

from sumpcheck.web import moving
from sumpcheck.web.listing import Listing
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import Store
from support import edited, sample, saved, words
from web_support import found, serving

A, B = "Sample Checker A", "Sample Checker B"
TODAY = datetime.date.today()


def listed(app, **filters):
    return re.findall(r'href="/filings/(\w+)\.yaml/desk"', app.get("/", params=filters).text)


def note(app, name="job", **fields):
    version = found('name="version" value="(.*?)"', app.get(f"/filings/{name}.yaml/desk").text)
    return app.send_form(f"/filings/{name}.yaml/assign", **{"version": version, **fields})


def row(app, name="job"):
    return next(it for it, _ in Listing(Store(app.folder)).page(status="all").rows if it.path.stem == name)


@pytest.fixture
def office(app, no_pango):
    saved(app.folder / "office.yaml", "letterhead: Sample City\nreview_days: 14\n")
    Store(app.folder).person_file.parent.mkdir(parents=True, exist_ok=True)
    saved(Store(app.folder).person_file, {"name": A})
    return app


def faulty():
    return edited(sample("office-ejector"), {"sump.airtight_cover": "no"})


def issued(app, name="job.yaml"):
    saved(app.folder / name, faulty())
    checker = app.review(name)
    assert checker.act("comment", text="One more thing.").is_success
    assert checker.issue().is_success


def test_a_job_goes_from_received_through_its_letter_to_the_next_round(office, tmp_path):
    upload = saved(tmp_path / "job.yaml", faulty()).read_bytes()
    assert office.send_form("/new/upload", [("job.yaml", upload)]).is_success
    it = row(office)
    assert (it.status, it.dates.received, (it.due - TODAY).days, it.issued) == ("new", TODAY, 14, None)

    assert note(office, **{"received-1": "2020-02-20"}).is_success
    assert row(office).due == datetime.date(2020, 3, 5)  # 2020 is a leap year
    assert listed(office, status="overdue") == ["job"]
    assert "Feb 20, 2020 Mar 5, 2020 Overdue" in words(office.get("/").text)
    assert note(office, **{"received-1": "2020-02-20", "due-1": "2999-01-01"}).is_success
    assert listed(office, status="overdue") == []

    assert office.review().issue().is_success
    it = row(office)
    assert (it.status, it.dates.round, it.due, it.issued) == ("applicant", 1, None, TODAY)

    version = Store(office.folder).identity(office.folder / "job.yaml")
    mended = upload.replace(b"airtight_cover: 'no'", b"airtight_cover: 'yes'")
    assert mended != upload
    assert office.send_form(
        "/filings/job.yaml/resubmit", [("job.yaml", mended)], filing_version=version
    ).is_success
    it = row(office)
    assert (it.status, it.dates.round, it.dates.received, it.issued) == ("review", 2, TODAY, TODAY)
    assert it.desk.dates(1).received == datetime.date(2020, 2, 20)
    assert office.review().issue().is_success
    assert listed(office, status="cleared") == ["job"]


def test_plans_that_come_back_on_paper_are_in_review_again(office):
    issued(office)
    assert note(office, **{"received-2": "2021-06-01"}).is_success
    assert (row(office).status, row(office).due) == ("review", datetime.date(2021, 6, 15))


def test_jobs_are_found_by_assignee_applicant_and_checker(office):
    for name in "abc":
        saved(
            office.folder / f"{name}.yaml", edited(faulty(), {"project.applicant.name": f"Firm {name * 4}"})
        )
    decision = {"item": "N4", "system": "SE-1", "decision": "waive", "reason": "Sample", "by": A}
    saved(office.folder / "c.review.yaml", {"decisions": [decision]})
    assert note(office, "a", take=A).is_success
    assert note(office, "b", assignee=B).is_success
    assert listed(office, assignee=B) == ["b"]
    assert listed(office, assignee="-") == ["c"]
    assert listed(office, mine="yes", order="assignee") == ["a", "c"]
    assert listed(office, mine="yes", status="review") == ["c"]
    assert listed(office, search="firm bbbb") == ["b"]
    assert listed(office, search="checker-a", order="assignee") == ["a", "c"]


def test_a_bad_date_or_a_colleagues_change_is_refused_and_nothing_is_written(app):
    app.add("office-ejector")
    assert note(app, assignee=A).is_success
    before = app.files()
    for fields, reason in (
        ({"received-1": "2026-02-30"}, "First review: a date cannot be read"),
        ({"received-1": "2026-02-03", "due-1": "2026-02-02"}, "cannot be due before"),
        ({"assignee": B, "version": "absent"}, "Nothing has been overwritten"),
    ):
        assert reason in note(app, **fields).json()["reasons"][0]
    assert app.files() == before


def test_a_damaged_desk_file_is_told_and_hides_no_job(app):
    app.add("office-ejector")
    saved(app.folder / "job.desk", "reviews: [{round: 1, received: soon}]")
    assert "No corrections To review Cannot be read" in words(app.get("/").text)
    assert "job.desk, line 1" in app.get("/filings/job.yaml/desk").text


def test_an_archived_job_leaves_the_list_and_comes_back_whole(office):
    issued(office)
    before = office.files()
    assert office.send_form("/filings/job.yaml/archive", any="").is_success
    assert (listed(office), listed(office, status="archived")) == ([], ["job"])
    assert "1 archived job" in office.get("/", params={"search": "100 example"}).text
    assert office.get("/filings/job.yaml/letters/1").is_success
    assert office.send_form("/filings/job.yaml/restore-job", any="").is_success
    assert (listed(office), office.files()) == (["job"], before)


def test_a_job_is_renamed_whole_and_its_old_addresses_follow_it(office):
    issued(office)
    for name in ("job.earlier-1.yaml", "job.yml", "job.v2.yaml"):
        office.add("house-sump", name)
    for name in ("job.csv", "job.archived", "job.v2.review.yaml"):
        saved(office.folder / name, "")
    stays = {"office.yaml", "job.csv", "job.v2.yaml", "job.v2.review.yaml"}
    before, tab = office.files(), office.open().edit("systems[0].levels.rim", "109 ft")
    letter = office.get("/filings/job.yaml/letters/1").content
    os.utime(office.folder / "job.result-1.json", (1e9, 1e9))

    assert office.send_form("/filings/job.yaml/rename-job", name="Elm").is_success
    assert office.send_form("/filings/Elm.yaml/rename-job", name="12 Élm St. #4.yaml").is_success
    after = office.files()
    del after["12 Élm St. #4.desk"]
    assert after == {
        name if name in stays else name.replace("job", "12 Élm St. #4"): it for name, it in before.items()
    }
    assert (office.folder / "12 Élm St. #4.result-1.json").stat().st_mtime == 1e9

    office.follow_redirects = True
    assert office.get("/filings/job.yaml/letters/1").content == letter
    assert office.get("/filings/Elm.yaml/desk?saved=yes").url.query == b"saved=yes"
    assert tab.save().is_success
    assert "109 ft" in (office.folder / "12 Élm St. #4.yaml").read_text()
    assert office.get("/filings/never.yaml/").status_code == 404


@pytest.mark.parametrize(
    "name", ["", "other", "OTHER", "left", "JOB", "a/b", "a:b", ".a", "con", "office", "x.review"]
)
def test_a_name_that_cannot_serve_is_refused(app, name):
    app.add("office-ejector")
    app.add("house-sump", "other.yaml")
    saved(app.folder / "left.review.yaml", "comments: [{text: Of another job.}]")
    before = app.files()
    assert app.send_form("/filings/job.yaml/rename-job", name=name).status_code == 400
    assert app.files() == before


def test_a_kill_at_any_step_of_renaming_leaves_the_job_whole_under_one_name(office, tmp_path, monkeypatch):
    issued(office)
    record = {name.removeprefix("job"): it for name, it in office.files().items() if name.startswith("job")}
    states = []

    def copied_first(step):
        def run(*args, **more):
            states.append(shutil.copytree(office.folder, tmp_path / f"killed-{len(states)}"))
            return step(*args, **more)

        return run

    with monkeypatch.context() as watched:
        for step in ("replace", "rename", "unlink"):
            watched.setattr(Path, step, copied_first(getattr(Path, step)))
        moving.rename(Store(office.folder), office.folder / "job.yaml", "elm")

    names = set()
    for folder in states:
        (name,) = (it for it in ("job", "elm") if (folder / f"{it}.yaml").exists())
        assert all((folder / f"{name}{ending}").read_bytes() == it for ending, it in record.items())
        assert [it.status for it, _ in Listing(Store(folder)).page().rows] == ["applicant"]
        assert {it.name.partition(".")[0] for it in folder.iterdir()} - {""} == {name, "office"}
        names.add(name)
    assert names == {"job", "elm"}


def test_a_renaming_that_fails_leaves_no_copy(office, monkeypatch):
    def denied(path, target):
        raise PermissionError(13, "Permission denied")

    issued(office)
    before = set(office.files())
    monkeypatch.setattr(Path, "rename", denied)
    assert "keeps its name" in office.send_form("/filings/job.yaml/rename-job", name="elm").text
    assert set(office.files()) == {*before, "job.desk"}


def test_of_two_servers_that_rename_a_job_at_once_one_wins(office):
    def rename(name):
        try:
            outcomes.append(moving.rename(Store(office.folder), office.folder / "job.yaml", name).stem)
        except Refused:
            outcomes.append(None)

    issued(office)
    count, outcomes = len(office.files()), []
    threads = [threading.Thread(target=rename, args=(it,)) for it in ("elm", "oak")]
    for step in (threading.Thread.start, threading.Thread.join):
        list(map(step, threads))
    (winner,) = filter(None, outcomes)
    assert len(outcomes) == 2
    assert sorted(it.partition(".")[0] for it in office.files()) == sorted([winner] * count + ["office"])
    with serving(office.folder) as colleague:
        assert listed(colleague, status="applicant") == [winner]
