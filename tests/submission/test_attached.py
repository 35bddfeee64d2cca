import copy

import openpyxl
import pytest

from sumpcheck import check
from sumpcheck.checking.run import result_of
from sumpcheck.files.document import Document
from sumpcheck.submission.loading import attachments, read_document, read_submission
from sumpcheck.web.draft import assess_draft
from support import edited, refused, run, sample, saved

CURVE = [("Head (ft)", "Flow (gpm)"), (32, 0), (27, 25), (20, 45), (13, 60), (5, 72)]
CSV = "".join(f"{head},{flow}\n" for head, flow in CURVE)


def naming(folder, name, path="pumps[0].curve"):
    return read_document(saved(folder / "filing.yaml", edited(sample("garage-storm-sump"), {path: name})))


def workbook(path, **tabs):
    book = openpyxl.Workbook()
    for name, rows in tabs.items():
        tab = book.create_sheet(name)
        for row in rows:
            tab.append(row)
    book.save(path)


@pytest.mark.parametrize(
    "name", ["pump.csv", "curves/pump.csv", "curves\\pump.csv", "pump.xlsx", "tabs.xlsx"]
)
def test_a_curve_in_a_file_is_the_curve_typed_out(tmp_path, name):
    saved(tmp_path / "pump.csv", CSV)
    saved(tmp_path / "curves" / "pump.csv", CSV)
    workbook(tmp_path / "pump.xlsx", Notes=[("Made up",)], Curve=[("A title",), (), *CURVE])
    workbook(tmp_path / "tabs.xlsx", S75=CURVE[:3], S50=CURVE)
    document = naming(tmp_path, name)
    typed = copy.deepcopy(document.data)
    assert read_submission(document) == read_submission(Document("typed", sample("garage-storm-sump")))
    assert document.data == typed
    assert attachments(document) == [tmp_path / name.replace("\\", "/")]


@pytest.mark.parametrize(
    "name", ["../pump.csv", "..\\pump.csv", "link.csv", "up/pump.csv", "{}/pump.csv", "C:a.csv"]
)
def test_nothing_outside_the_folder_is_read(tmp_path, name):
    saved(tmp_path / "pump.csv", CSV)
    document = naming(tmp_path / "job", name.format(tmp_path))
    (tmp_path / "job" / "link.csv").symlink_to(tmp_path / "pump.csv")
    (tmp_path / "job" / "up").symlink_to(tmp_path)
    assert "outside the submission's folder" in refused(read_submission, document)[0].cause
    assert attachments(document) == []


def test_a_file_that_is_not_there_is_told_at_the_line_that_names_it(tmp_path):
    saved(tmp_path / "pump.csv", CSV)
    path = saved(tmp_path / "filing.yaml", "Systems:\n  Pumps:\n    Curve: pmup.csv")
    (problem,) = refused(read_submission, read_document(path))
    assert (problem.file, problem.line) == (str(path), 3)
    assert "Did you mean “pump.csv”" in problem.cause


def test_faults_in_both_files_are_listed_together(tmp_path):
    saved(tmp_path / "pump.csv", CSV.replace("27", "x"))
    path = saved(tmp_path / "filing.yaml", "systems:\n- pumps: [{curve: pump.csv, power: 3}]")
    places = [(problem.file, problem.line) for problem in refused(read_submission, read_document(path))]
    assert places == [(str(path), 2), (str(tmp_path / "pump.csv"), 3)]


def test_times_that_go_backwards_are_told_at_their_cell(tmp_path):
    workbook(tmp_path / "storm.xlsx", Storm=[("Time (min)", "cfs"), (0, 0), (10, 1), (5, 0)])
    (problem,) = refused(read_submission, naming(tmp_path, "storm.xlsx", "inflow.hydrograph"))
    assert (problem.file, problem.cell) == (str(tmp_path / "storm.xlsx"), "sheet Storm, cell A4")
    assert "backwards" in problem.cause


def test_two_tabs_of_curves_are_not_chosen_between(tmp_path):
    workbook(tmp_path / "pump.xlsx", One=CURVE, Other=CURVE[:4])
    assert "More than one tab" in refused(read_submission, naming(tmp_path, "pump.xlsx"))[0].cause


def test_an_output_never_replaces_a_curve(tmp_path):
    saved(tmp_path / "pump.csv", CSV)
    done = run("check", naming(tmp_path, "pump.csv").file, "--html", tmp_path / "pump.csv")
    assert (done.exit_code, (tmp_path / "pump.csv").read_text()) == (2, CSV)


@pytest.mark.parametrize(
    ("heading", "named", "is_doubted"),
    [
        ("Model", "S-75", True),
        ("Pump model", "S-500", True),
        ("Model", "s50", False),
        ("Model", "Sample S-50", False),
        ("Pump", "SP-1", False),
    ],
)
def test_a_curve_of_another_model_is_pointed_out(tmp_path, heading, named, is_doubted):
    rows = "".join(f"{named},{head},{flow}\n" for head, flow in CURVE[1:])
    saved(tmp_path / "pump.csv", f"{heading},Head (ft),Flow (gpm)\n{rows}")
    filing = naming(tmp_path, "pump.csv").file
    doubts = [it for it in check(filing).remarks if f"“pump.csv” is for model “{named}”" in it]
    assert len(doubts) == is_doubted
    assert ("“pump.csv”" in run("check", filing).stdout) == is_doubted


def test_the_apps_form_points_out_a_curve_of_another_model_too(tmp_path):
    rows = "".join(f"S-75,{head},{flow}\n" for head, flow in CURVE[1:])
    saved(tmp_path / "pump.csv", f"Model,Head (ft),Flow (gpm)\n{rows}")
    assessment, _ = assess_draft(naming(tmp_path, "pump.csv"), None)
    assert any("is for model “S-75”" in it for it in result_of(assessment).remarks)


@pytest.mark.parametrize(
    "table",
    [
        "Model {}\ngpm,ft\n0,32\n45,20",
        "Sample Pump model no. {} (1/2 hp)\ngpm,ft\n0,32\n45,20",
        "Model:,{}\ngpm,ft\n0,32\n45,20",
        "gpm,ft\n0,32\n45,20\nTested on model {}.",
        "GPM at feet of head\nModel,20,27.5,32\n{},45,25,0",
    ],
)
@pytest.mark.parametrize("named", ["S-50", "S-75"])
def test_another_model_is_pointed_out_wherever_the_table_names_it(tmp_path, table, named):
    saved(tmp_path / "pump.csv", table.format(named))
    remarks = check(naming(tmp_path, "pump.csv").file).remarks
    assert [f"is for model “{named}”" in it for it in remarks] == ([True] if named == "S-75" else [])
