import csv
import io
import json
import os
import re
import signal
import subprocess
import sys

import pytest
from pypdf import PdfReader

import sumpcheck
from queue_support import fragile, hiding_pango
from sumpcheck.web.listing import Listing
from sumpcheck.web.store import Store
from support import DELETE, edited, run, sample, saved

CLEAN = sample("office-ejector")
# Each defect opens one item of the Los Angeles list.
UNVENTED = edited(CLEAN, {"sump.vent.through_roof": "no"})  # D13
VENT_UNSTATED = edited(CLEAN, {"sump.vent.through_roof": DELETE})
TWO_DEFECTS = edited(UNVENTED, {"discharge.connection": "tee"})

posix = pytest.mark.skipif(os.name != "posix", reason="needs process groups and a pseudo-terminal")


def folder_of(tmp_path, filings):
    for name, data in filings.items():
        saved(tmp_path / "in" / name, data)
    return tmp_path / "in"


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.fixture
def mixed(tmp_path):
    filings = {"a.yaml": TWO_DEFECTS, "b.yaml": "systems: [", "c.yaml": CLEAN, "d.yaml": UNVENTED}
    return folder_of(tmp_path, {**filings, "e.yaml": VENT_UNSTATED, "notes.txt": "Not a filing"})


def test_the_table_has_every_filing_then_the_most_frequent_corrections(mixed):
    done = run("check", mixed)
    assert done.exit_code == 2
    assert re.findall(r"^(\w)\.yaml .*?(\d+|none|used)(?: +\d+)?$", done.stdout, re.MULTILINE)[1:3] == [
        ("b", "used"),
        ("c", "none"),
    ]
    assert "line 2: This is not valid YAML" in done.stdout
    frequent = done.stdout.partition("Not stated  Item\n")[2].splitlines()
    assert frequent[0].split()[:4] == ["3", "2", "1", "D13"]
    assert frequent[1].split()[:3] == ["1", "1", "0"]
    assert "5 filings: 3 with corrections, 1 with no corrections and 1 that cannot be used" in done.stdout
    assert done.stderr == ""


def test_json_lines_are_the_single_results_whatever_the_number_of_workers(mixed):
    one, three = (run("check", mixed, "--json", "--jobs", jobs) for jobs in (1, 3))
    assert (one.stdout, one.stderr) == (three.stdout, three.stderr)
    assert "Most frequent corrections" in one.stderr
    lines = {line.pop("file"): line for line in map(json.loads, one.stdout.splitlines())}
    assert list(lines) == [str(mixed / f"{name}.yaml") for name in "abcde"]
    bad = lines.pop(str(mixed / "b.yaml"))
    assert (bad["verdict"], bad["problems"][0]["line"]) == ("unusable", 2)
    for file, line in lines.items():
        assert line == json.loads(sumpcheck.check(file).model_dump_json())


@pytest.mark.parametrize(("second", "status"), [(CLEAN, 0), (UNVENTED, 1)])
def test_the_status_of_several_files(tmp_path, second, status):
    files = saved(tmp_path / "a.yaml", CLEAN), saved(tmp_path / "b.yaml", second)
    assert run("check", *files, "--jobs", 1).exit_code == status


def test_typed_text_stays_text_in_the_csv_and_the_table(tmp_path):
    typed = {"project.address": '=HYPERLINK("x"), [bold]Peña', "project.name": "@job\nsecond line"}
    folder = folder_of(tmp_path, {"a.yaml": edited(UNVENTED, typed)})
    done = run("check", folder, "--csv", tmp_path / "all.csv")
    [row] = rows_of((tmp_path / "all.csv").read_text(encoding="utf-8-sig"))
    assert (row["address"], row["project"]) == ('\'=HYPERLINK("x"), [bold]Peña', "'@job second line")
    assert (row["verdict"], row["corrections"], row["items"]) == (
        "corrections",
        "2",
        "N2; D13",
    )  # N2: the address
    assert "[bold]Peña" in done.stdout


def test_a_crash_or_a_dead_worker_costs_only_its_own_filing(tmp_path, monkeypatch):
    monkeypatch.setattr("sumpcheck.queue.batch.outcome_of", fragile)
    folder = folder_of(tmp_path, dict.fromkeys(["a.yaml", "b-kills.yaml", "c-raises.yaml", "d.yaml"], CLEAN))
    done = run("check", folder, "--csv", "-", "--jobs", 1)
    rows = rows_of(done.stdout)
    assert [row["verdict"] for row in rows] == ["no-corrections", "unusable", "unusable", "no-corrections"]
    assert "process ended" in rows[1]["problems"]
    assert "fault of its own" in rows[2]["problems"]
    assert done.exit_code == 2


def test_each_filing_gets_its_own_sheets_and_an_unusable_one_keeps_its_old(tmp_path):
    other = edited(UNVENTED, {"project.address": "7 Other Road"})
    folder = folder_of(tmp_path, {"a.yaml": CLEAN, "a.json": json.dumps(other), "b.yaml": "systems: ["})
    out = saved(tmp_path / "out/b.pdf", "last week's").parent
    office = saved(folder / "office.yaml", {"letterhead": ["Sample Building Office"]})
    done = run(
        "check", folder, "--pdf", out, "--html", out, "--docx", tmp_path / "new/word", "--office", office
    )
    names = sorted(it.name for it in out.iterdir())
    assert names == ["a.json.html", "a.json.pdf", "a.yaml.html", "a.yaml.pdf", "b.pdf"]
    assert sorted(it.name for it in (tmp_path / "new/word").iterdir()) == ["a.json.docx", "a.yaml.docx"]
    assert "7 Other Road" in PdfReader(out / "a.json.pdf").pages[0].extract_text()
    assert "Sample Building Office" in (out / "a.yaml.html").read_text(encoding="utf-8")
    assert (out / "b.pdf").read_text() == "last week's"
    assert "Wrote 6 sheets" in done.stderr


def test_without_pango_the_html_stands_in_and_that_is_told_once(tmp_path, monkeypatch):
    # A worker is a new process, which no mock reaches.
    monkeypatch.setenv("PYTHONPATH", hiding_pango(tmp_path), prepend=os.pathsep)
    monkeypatch.setenv("SUMPCHECK_BROWSER", str(tmp_path / "no-browser"))
    folder = folder_of(tmp_path, {"a.yaml": CLEAN, "b.yaml": CLEAN})
    arguments = [sys.executable, "-m", "sumpcheck", "check", folder, "--pdf", tmp_path / "out"]
    done = subprocess.run(arguments, capture_output=True, text=True, errors="replace")
    assert sorted(it.name for it in (tmp_path / "out").iterdir()) == ["a.html", "b.html"]
    assert (done.returncode, done.stderr.count("needs the Pango library")) == (0, 1)


@pytest.mark.parametrize("filing", [CLEAN, edited(CLEAN, {"sump.diameter": "wide"})])
def test_the_summary_never_replaces_a_curve_that_a_filing_names(tmp_path, filing):
    curve = "Flow (gpm),Head (ft)\n0,40\n80,25\n160,0\n"
    folder = folder_of(
        tmp_path, {"a.yaml": edited(filing, {"pumps[0].curve": "pump.csv"}), "pump.csv": curve}
    )
    done = run("check", folder, "--csv", folder / "pump.csv")
    assert (done.exit_code, (folder / "pump.csv").read_text()) == (2, curve)
    assert "such as a pump curve" in done.stderr


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--rules", "los-angles"], "no rule pack or folder"),
        (["--review", "r.yaml"], "--review is for one filing"),
        (["--since", "r.json"], "--since is for one filing"),
        (["--json", "--csv", "-"], "share one output"),
        (["--csv", "in/c.yaml"], "never replaces an input"),
        (["in/x.html", "--html", "in"], "never replaces an input"),
        (["--csv", "nowhere/all.csv"], "its folder does not exist"),
        (["--pdf", "sheet.pdf"], "give a folder's name"),
        (["--html", "in/notes.txt"], "a file has this name"),
    ],
)
def test_what_would_spoil_the_whole_queue_is_told_once_before_it_starts(mixed, monkeypatch, options, words):
    monkeypatch.chdir(mixed.parent)
    done = run("check", "in", *options)
    assert (done.exit_code, done.stdout, done.stderr.count(words)) == (2, "", 1)


def test_an_empty_folder_is_never_a_pass(tmp_path):
    (tmp_path / "empty").mkdir()
    alone = run("check", tmp_path / "empty")
    assert (alone.exit_code, "holds no submission" in alone.stderr) == (2, True)
    beside = run(
        "check", tmp_path / "empty", tmp_path / "gone.yaml", saved(tmp_path / "a.yaml", CLEAN), "--csv", "-"
    )
    assert [row["verdict"] for row in rows_of(beside.stdout)] == ["unusable", "unusable", "no-corrections"]


def test_the_queue_and_the_apps_list_agree(tmp_path):
    folder = folder_of(tmp_path, {f"{name}.yaml": TWO_DEFECTS for name in ("issued", "rechecked", "waived")})
    for name in ("issued", "rechecked"):
        saved(folder / f"{name}.result-1.json", sumpcheck.check(folder / f"{name}.yaml").model_dump_json())
    saved(folder / "rechecked.yaml", UNVENTED)
    waiver = {"system": "SE-1", "item": "D13", "decision": "waive", "reason": "Sample modification"}
    saved(folder / "waived.review.yaml", {"decisions": [waiver]})
    rows = rows_of(run("check", folder, "--csv", "-", "--jobs", 1).stdout)
    ours = [(int(it["round"]), it["letter issued"] == "yes", int(it["corrections"])) for it in rows]
    assert ours == [(1, True, 2), (2, False, 1), (1, False, 1)]
    listed = sorted(Listing(Store(folder)).page().rows, key=lambda it: it[0].path)
    assert ours == [(it.round, it.waiting, it.corrections) for _, it in listed]


@posix
def test_a_terminal_gets_a_progress_bar_and_ctrl_c_stops_cleanly(tmp_path):
    text = saved(tmp_path / "one.yaml", CLEAN).read_text()
    folder = folder_of(tmp_path, {f"{number}.yaml": text for number in range(1000)})
    summary = saved(tmp_path / "all.csv", "last week's")
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [sys.executable, "-m", "sumpcheck", "check", folder, "--csv", summary, "--jobs", "2"],
        stdout=subprocess.PIPE,
        stderr=terminal,
        env={**os.environ, "TERM": "xterm"},
        start_new_session=True,
        # A test run that was started in the background hands down its deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        os.close(terminal)
        shown = b""
        while not re.search(rb"[1-9]\d*/1000", shown):
            shown += os.read(screen, 4096)
        os.killpg(process.pid, signal.SIGINT)
        while b"filings." not in shown:
            shown += os.read(screen, 4096)
        # The pipe closes only when the workers, which share it, have gone too.
        rows = process.communicate(timeout=60)[0]
    os.close(screen)
    assert (process.returncode, b"Traceback" in shown, b"Stopped after" in shown) == (130, False, True)
    assert b"0.yaml" in rows
    assert summary.read_text() == "last week's"
