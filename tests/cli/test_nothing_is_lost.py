"""No output replaces a person's file, and no fault of the machine passes for a verdict."""

import errno
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pypdfium2
import pytest

from queue_support import hiding_pango
from sumpcheck._resources import SAMPLES
from sumpcheck.cli.arguments import expanded
from sumpcheck.files import writing
from sumpcheck.report.browser_pdf import browsers
from support import run, saved
from web_support import serving

CLEAN, FAILING = SAMPLES / "office-ejector.yaml", SAMPLES / "first-submittal.yaml"
COMMAND = [sys.executable, "-m", "sumpcheck"]
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="Only Windows locks an open file")


@pytest.mark.parametrize("option", ["--pdf", "--html", "--docx", "--csv", "--result", "--record"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("other.yaml", CLEAN.read_bytes()),
        ("job.review.yaml", b"checker: Sample Checker"),
        ("office.yaml", b"letterhead: Sample City"),
        ("book.xlsx", (Path(__file__).parents[1] / "format-1" / "filing.xlsx").read_bytes()),
        ("curve.csv", b"Flow (gpm),Head (ft)\n0,30\n40,10"),
        ("job.letter-1.pdf", b"%PDF-1.7"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_an_output_replaces_no_one_s_file(tmp_path, option, name, content):
    (tmp_path / name).write_bytes(content)
    assert run("check", CLEAN, option, tmp_path / name).exit_code == 2
    assert (tmp_path / name).read_bytes() == content


def test_last_runs_sheet_is_replaced_and_the_applicants_is_not(tmp_path):
    shutil.copy(CLEAN, tmp_path / "job.yaml")
    theirs = saved(tmp_path / "job.html", "<html>The applicant's own</html>")
    for _ in range(2):
        assert run("check", tmp_path, "--html", tmp_path, "--jobs", 1).exit_code == 0
    assert sorted(it.name for it in tmp_path.iterdir()) == ["job.html", "job.sheet.html", "job.yaml"]
    assert "applicant's own" in theirs.read_text()


def test_html_that_stands_in_for_a_pdf_replaces_no_other_page(tmp_path, no_pango):
    theirs = saved(tmp_path / "l.html", "<html>Mine</html>")
    run("check", CLEAN, "--pdf", tmp_path / "l.pdf")
    assert (theirs.read_text(), (tmp_path / "l.sheet.html").exists()) == ("<html>Mine</html>", True)


def test_a_result_serves_the_next_round_and_is_not_replaced_by_it(tmp_path):
    first = tmp_path / "first.json"
    assert run("check", FAILING, "--result", first).exit_code == 1
    assert json.loads(run("check", FAILING, "--since", first, "--json").stdout)["input_changes"] == []
    assert run("check", FAILING, "--since", first, "--result", first).exit_code == 2


def test_a_full_disk_leaves_every_file_and_still_gives_the_verdict(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", full)
    done = run("check", FAILING, "--html", tmp_path / "sheet.html")
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "the disk is full" in done.stderr
    assert "corrections to make" in done.stdout


@pytest.mark.skipif(
    not Path("/dev/full").exists() or sys.platform == "win32", reason="No device that is always full"
)
def test_a_failed_standard_output_is_status_2_and_costs_a_queue_no_sheet(tmp_path):
    with Path("/dev/full").open("w") as full:
        arguments = [*COMMAND, "check", CLEAN, FAILING, "--html", tmp_path]
        done = subprocess.run(arguments, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, len(list(tmp_path.iterdir()))) == (2, 2)
    assert "standard output" in done.stderr
    assert "Traceback" not in done.stderr


@on_windows
def test_a_file_that_is_open_is_told_before_any_is_written(tmp_path):
    sheet, result = tmp_path / "sheet.html", tmp_path / "result.json"
    run("check", CLEAN, "--html", sheet)
    with sheet.open():
        done = run("check", FAILING, "--result", result, "--html", sheet)
    assert (done.exit_code, result.exists()) == (2, False)
    assert "open in another program" in done.stderr
    assert "corrections to make" in done.stdout


@on_windows
def test_a_sheet_that_is_open_does_not_make_its_filing_unusable(tmp_path):
    run("check", CLEAN, FAILING, "--html", tmp_path, "--jobs", 1)
    with (tmp_path / "office-ejector.html").open():
        done = run("check", CLEAN, FAILING, "--html", tmp_path, "--jobs", 1)
    assert "1 with no corrections" in done.stdout
    assert "open in another program" in " ".join(done.output.split())


@on_windows
def test_an_upload_over_an_open_file_is_refused_and_changes_nothing(tmp_path):
    with serving(tmp_path) as app, Path(app.add("office-ejector")).open():
        before, tab = app.files(), app.open()
        reply = app.send_form(
            f"{tab.address}resubmit", [("new.yaml", FAILING.read_bytes())], filing_version=tab.version
        )
        assert (reply.status_code, app.files()) == (422, before)
        assert "open in another program" in reply.text


def test_a_name_that_exists_is_never_a_pattern(tmp_path):
    one, other = (str(saved(tmp_path / it, "systems: []")) for it in ("job[1].yaml", "job1.yaml"))
    assert expanded([one]) == [one]
    assert expanded([str(tmp_path / "*.yaml")]) == sorted([one, other])


def test_a_pattern_passes_over_reviews_and_a_conflict_copy_is_pointed_out(tmp_path):
    shutil.copy(CLEAN, tmp_path / "Job.yaml")
    saved(tmp_path / "job.REVIEW.yaml", "comments: [{text: Move the pit.}]")
    saved(tmp_path / "job.review-DESKTOP-7.yaml", "checker: Sample Checker")
    done = run("check", tmp_path / "*.yaml", "--jobs", 1)
    assert (done.exit_code, "1 filing: 1 with corrections" in done.stdout) == (1, True)
    assert "job.review-DESKTOP-7.yaml looks like a conflict copy" in " ".join(done.output.split())


def test_names_that_windows_cannot_have(tmp_path):
    assert "for a device" in run("new", tmp_path / "CON.yaml").stderr
    assert "too long" in run("check", tmp_path / f"{'x' * 300}.yaml").stderr
    with serving(tmp_path) as app:
        app.send_form("/new/blank", address="Con", rules="good-practice")
        assert list(app.files()) == ["Con-2.yaml"]


def test_files_on_a_drive_that_numbers_them_all_0_are_told_apart(tmp_path, monkeypatch):
    one, other = saved(tmp_path / "a", "a"), saved(tmp_path / "b", "b")
    monkeypatch.setattr(Path, "stat", lambda path, **_: os.stat_result((0o100644, *[0] * 9)))
    assert writing.identity(one) != writing.identity(other)


@pytest.mark.skipif(not browsers() and not os.environ.get("CI"), reason="No Chromium is installed")
def test_without_pango_a_browser_prints_the_letter(tmp_path):
    path = os.pathsep.join([hiding_pango(tmp_path), *sys.path])
    subprocess.run(
        [*COMMAND, "check", FAILING, "--pdf", tmp_path / "l.pdf"], env={**os.environ, "PYTHONPATH": path}
    )
    with pypdfium2.PdfDocument((tmp_path / "l.pdf").read_bytes()) as pdf:
        assert "Skia" in pdf.get_metadata_dict()["Producer"]
        pages = [page.get_textpage().get_text_range() for page in pdf]
    address = json.loads(run("check", FAILING, "--json").stdout)["project"]["address"]
    assert len(pages) > 1
    for number, text in enumerate(pages, start=1):
        assert address in text
        assert f"Page {number} of {len(pages)}" in text


def test_scripts_have_their_type_whatever_the_machine_says(tmp_path, monkeypatch):
    monkeypatch.setattr("starlette.responses.guess_type", lambda name: ("text/plain", None))
    with serving(tmp_path) as app:
        assert app.get("/static/pages.js").headers["content-type"].startswith("text/javascript")


def test_a_shortcut_opens_the_folder_and_a_second_click_finds_the_app(tmp_path, monkeypatch):
    (jobs := tmp_path / "Office's jobs 100%").mkdir()
    (desktop := tmp_path / "Desktop").mkdir()
    monkeypatch.setattr("sumpcheck.cli.shortcut._desktop", lambda: desktop)
    for _ in range(2):
        assert run("serve", jobs, "--shortcut").exit_code == 0
    [shortcut] = desktop.iterdir()
    assert "s jobs 100%" in shortcut.read_text(encoding="utf-8")
    with serving(jobs) as app:
        port = app.base_url.port
        assert f"already at {app.address}" in run("serve", jobs, "--port", port, "--no-browser").stdout
        assert run("serve", tmp_path, "--port", port, "--no-browser").exit_code == 2
