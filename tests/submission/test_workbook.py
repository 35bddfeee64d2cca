import datetime
import io
import json
import subprocess
import sys
import zipfile

import openpyxl
import pytest

import sumpcheck
from sumpcheck.files.document import Document
from sumpcheck.files.spelling import squeezed
from sumpcheck.submission.choices import DESTINATION
from sumpcheck.submission.loading import read_document, read_submission
from sumpcheck.submission.workbook.tabs import tabs
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from support import SAMPLES, edited, filing_in, refused, sample

GARAGE = sample("garage-storm-sump")
BLANK, FILLED = workbook_bytes(packs=["one", "other"]), workbook_bytes(GARAGE)


def typed(data):
    return read_submission(Document("filing.yaml", data))


def opened(content=FILLED):
    return openpyxl.load_workbook(io.BytesIO(content))


def as_bytes(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def read(book):
    return filing_in(book if isinstance(book, bytes) else as_bytes(book), "filing.xlsx")


def beside(sheet, label, column=2):
    return sheet.cell(max(cell.row for cell in sheet["A"] if cell.value == label), column)


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_sample_is_the_same_filing_in_a_workbook(path):
    data = read_document(path).data
    assert read(workbook_bytes(data)) == typed(data)


def test_yaml_json_and_a_workbook_give_one_result_whatever_their_suffix(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(GARAGE))
    (tmp_path / "a.xlsx").write_bytes(FILLED)
    (tmp_path / "a.yaml").write_bytes(FILLED)
    first, *others = map(sumpcheck.check, [SAMPLES / "garage-storm-sump.yaml", *tmp_path.iterdir()])
    assert [(it.findings, it.systems) for it in others] == [(first.findings, first.systems)] * 3


def test_several_systems_unlike_pumps_and_every_way_of_saying_nothing_survive():
    point = {"flow": "0 gpm", "head": "9 ft"}
    data = edited(GARAGE, {"project.name": "=1+1", "pumps[0].count": 1, "discharge.fittings.tee_run": ""})
    data["systems"][0]["pumps"] += [{"model": "S-50", "curve": [point]}, {}]
    data["systems"] += [
        {
            "Discharge": {"valves": [], "fittings": {}},
            "pumps": {"curve": [point]},
            "service": ["storm", "subsoil"],
        },
        {},
        {"id": "SP-4", "inflow": {"areas": [{}], "storm": {"depths": {"5 yr": "2 in"}}}},
    ]
    data["responses"] = [{"number": 1, "text": "Done.\nSee P-1", "system": "SP-1"}, {}]
    assert read(workbook_bytes(data)) == typed(data)


def test_a_blank_workbook_filled_in_by_hand():
    book = opened(BLANK)
    beside(book["Systems"], "Fixtures: water closet").value = 8
    beside(book["Systems"], "Kind of connection to the gravity line").value = "a wye from above"
    beside(book["Systems"], "Sump cover is airtight").value = True
    slope = beside(book["Systems"], "Gravity drain slope")
    slope.value, slope.number_format = 0.02, "0%"
    beside(book["Pumps"], "Motor power").value = "1/2 hp"
    book["Curve"]["B3"], book["Curve"]["B4"], book["Curve"]["C4"] = "Flow (gpm)", 25, "27 ft"
    system = {
        "inflow": {"fixtures": {"water_closet": "8"}},
        "discharge": {"connection": "top-wye"},
        "sump": {"airtight_cover": "yes"},
        "gravity_drain": {"slope": "2%"},
        "pumps": [{"power": "1/2 hp", "curve": [{"flow": "25 gpm", "head": "27 ft"}]}],
    }
    assert read(book) == typed({"systems": [system]})


def test_inserted_rows_columns_notes_and_tabs_do_no_harm():
    book = opened()
    for sheet in book:
        sheet.unmerge_cells(str(next(iter(sheet.merged_cells.ranges)))) if sheet.merged_cells.ranges else None
        for row in (6, 4, 1):
            sheet.insert_rows(row, 2)
        sheet.insert_cols(2)
        sheet.insert_cols(1)
    book["Systems"]["B6"] = "Ask the architect about these"
    book["Systems"]["C5"], book["Systems"]["C9"] = "Notes", "from the survey"
    book.create_sheet("Scratch").append(["=1+1", datetime.date(2026, 1, 2)])
    book.remove(book["Responses"])
    assert read(book) == typed(GARAGE)


def test_columns_may_change_places():
    book = opened()
    for label, entry in book["Filing"].iter_rows(min_row=3, max_col=2):
        label.value, entry.value = entry.value, label.value
    assert read(book) == typed(GARAGE)


def test_what_excel_spoilt_is_listed_with_the_other_problems_by_sheet_and_cell():
    book = opened()
    cells = {
        "turned this into a date": (beside(book["Pumps"], "Motor power"), datetime.datetime(2026, 1, 2)),
        "turned this into a time": (beside(book["Systems"], "Gravity drain slope"), datetime.time(1, 48)),
        "no saved value": (beside(book["Filing"], "Project name"), "=A1"),
        "unit is missing": (book["Curve"]["C5"], 27),
        "not a whole number": (beside(book["Systems"], "Fittings: 90° bend"), 2.5),
    }
    for cell, value in cells.values():
        cell.value = value
    found = {problem.cell: problem.cause for problem in refused(read, book)}
    assert len(found) == len(cells)
    for cause, (cell, _) in cells.items():
        assert cause in found[f"sheet {cell.parent.title}, cell {cell.coordinate}"]


@pytest.mark.parametrize(
    ("saved", "name"), [('t="str"><f>A1</f><v>Garage</v>', "Garage"), ('t="str"><f>A1</f><v/>', None)]
)
def test_a_formula_gives_its_saved_value(saved, name):
    book, changed = opened(), io.BytesIO()
    beside(book["Filing"], "Project name").value = "=A1"
    with zipfile.ZipFile(io.BytesIO(as_bytes(book))) as old, zipfile.ZipFile(changed, "w") as new:
        for part in old.namelist():
            text = old.read(part).decode().replace("<v></v>", "<v/>").replace("<v />", "<v/>")
            new.writestr(part, text.replace("><f>A1</f><v/>", f" {saved}"))
    assert read(changed.getvalue()).project.name == name


@pytest.mark.parametrize(
    ("tab", "label", "column", "text", "cause"),
    [
        ("Systems", "Rim elevation", 1, "Rim elevaton", "Did you mean “Rim elevation”"),
        ("Systems", "Rim elevation", 1, None, "has no label"),
        ("Systems", "Rim elevation", 1, "High water level", "given twice"),
        ("Systems", "Rim elevation", 8, "91 ft", "would not be read"),
        ("Systems", "Rim elevation", 5, "91 ft", "typed over a hint"),
        ("Systems", "Item", 1, None, "row of headings is gone"),
        ("Systems", "Valves on the discharge pipe", 2, "none", "Keep one"),
        ("Systems", "Fittings on the discharge pipe", 2, "none", "Keep one"),
        ("Pumps", "System", 2, "SP-9", "does not name one system"),
    ],
)
def test_nothing_typed_is_passed_over_in_silence(tab, label, column, text, cause):
    book = opened()
    beside(book[tab], label, column).value = text
    assert cause in refused(read, book)[0].cause


def test_a_point_must_name_its_pump_once_there_are_two():
    book = opened()
    book["Curve"]["A4"] = None
    assert read(book) == typed(GARAGE)
    beside(book["Pumps"], "Pump make", 3).value = "Another"
    assert "Say which pump" in refused(read, book)[0].cause


def test_a_renamed_tab_is_not_passed_over():
    book = opened()
    book["Valves"].title = "My valves"
    assert "looks like the Valves tab" in refused(read, book)[0].cause


def test_another_workbook_is_not_taken_for_an_empty_filing():
    book = openpyxl.Workbook()
    book.active.append(["Budget", 12])
    assert "not a submission" in refused(read, book)[0].cause


def test_each_drop_down_offers_what_the_check_reads():
    book = opened(BLANK)

    def offered(tab, label):
        cell = beside(book[tab], label).coordinate
        (source,) = (it.formula1 for it in book[tab].data_validations.dataValidation if cell in it.sqref)
        sheet, cells = source.split("!")
        return [row[0].value for row in book[sheet][cells]]

    assert offered("Filing", "Rule packs") == ["one", "other"]
    assert offered("Systems", "Vent runs through the roof") == ["yes", "no"]
    words = offered("Systems", "Destination of the gravity drain")
    systems = typed({"systems": [{"gravity_drain": {"destination": it}} for it in words]}).systems
    assert [it.gravity_drain.destination for it in systems] == list(DESTINATION.choices)


@pytest.mark.parametrize("tab", tabs(), ids=lambda tab: tab.name)
def test_no_two_fields_of_a_tab_share_a_label(tab):
    labels = [squeezed(field.entry.label) for field in tab.fields.values()]
    assert [label for label in labels if labels.count(label) > 1] == []


def test_a_yaml_filing_does_not_load_openpyxl():
    code = "import sys, sumpcheck; sumpcheck.check(sys.argv[1]); print('openpyxl' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", code, SAMPLES / "office-ejector.yaml"], capture_output=True)
    assert done.stdout.strip() == b"False"
