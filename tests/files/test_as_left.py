"""Workbooks and tables as people leave them: each cell is understood or named, and none is dropped."""

import io
import random
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from sumpcheck.errors import InputError
from sumpcheck.files.grid import parse_grid
from sumpcheck.files.spreadsheet import read_grids
from sumpcheck.sizing.pump_catalogue import catalogue_of
from sumpcheck.submission.loading import parse_document, read_submission
from sumpcheck.submission.series import CURVE, HYDROGRAPH, parse_series, read_series
from support import filing_in, refused

FOLDER = Path(__file__).with_name("as-left")
CLEAN = (FOLDER / "clean.xlsx").read_bytes()
POINTS = "Flow (gpm),Head (ft)\n0,22.5\n15,18.25\n28,13.5\n"


def changed(change):
    book = openpyxl.load_workbook(io.BytesIO(CLEAN))
    change(book)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    "name", ["merged-count", "prefix-in-number-format", "formatted-empty-cells", "strict-open-xml"]
)
def test_it_reads_as_the_clean_workbook(name):
    assert filing_in((FOLDER / f"{name}.xlsx").read_bytes()) == filing_in(CLEAN)


@pytest.mark.parametrize(
    ("name", "cell", "cause"),
    [
        ("total-row", "sheet Areas, cell B6", "sums up"),
        ("struck-out-row", "sheet Areas, cell A6", "struck out"),
        ("date-for-a-size", "sheet Pumps, cell B10", "a date"),
    ],
)
def test_a_workbook_is_refused_at_its_cell(name, cell, cause):
    problem = refused(filing_in, (FOLDER / f"{name}.xlsx").read_bytes())[0]
    assert (problem.cell, cause in problem.cause) == (cell, True)


def test_a_figure_merged_down_or_partly_struck_is_refused():
    def strike(book):
        book["Areas"]["C4"] = CellRichText(TextBlock(InlineFont(strike=True), "1"), "200 sq ft")

    assert "merged down" in refused(filing_in, changed(lambda it: it["Areas"].merge_cells("C4:C5")))[0].cause
    assert "struck out" in refused(filing_in, changed(strike))[0].cause


@pytest.mark.parametrize(
    ("name", "series", "line"),
    [
        ("curve-average-row", CURVE, 6),
        ("curve-error-row", CURVE, 5),
        ("hydrograph-error-rows", HYDROGRAPH, 6),
    ],
)
def test_a_table_is_refused_at_its_line(name, series, line):
    assert refused(read_series, read_grids(FOLDER / f"{name}.csv"), series)[0].line == line


def test_a_dash_for_the_first_flow_is_zero():
    points = read_series(read_grids(FOLDER / "curve-dash-for-zero.csv"), CURVE).data
    assert (len(points), points[0]) == (4, {"flow": "0 gpm", "head": "22.50 ft"})


@pytest.mark.parametrize(
    "row", ["#N/A,#N/A", "NaN,NaN", "TBD,TBD", "40,-", "40,6.5,Total", "#WERT!", "Err:502,3"]
)
def test_a_last_row_that_is_no_point_is_named_in_a_pasted_curve(row):
    assert refused(parse_series, POINTS + row)[0].line == 5


@pytest.mark.parametrize("row", ["Average,20,15", "#REF!,#REF!,#REF!", "#REF!", "A,40,-", "A,#N/A,3"])
def test_and_in_a_catalogue(row):
    grid = parse_grid(f"Model,Flow (gpm),Head (ft)\nA, - ,22.5\nA,15,18.25\n{row}", "pumps.csv")
    assert refused(catalogue_of, [grid])[0].line == 4


@pytest.mark.parametrize("seed", range(40))
def test_each_row_of_a_table_is_a_point_or_is_named(seed):
    chance = random.Random(seed)
    cells = ["5", "12.5", "40", "-", "#REF!", "n/a", "?", "", "1-Jan", "####"]
    rows = [[chance.choice(cells) for _ in range(2)] for _ in range(2)]
    text = POINTS + "\n".join(map(",".join, rows))
    try:
        accounted = len(parse_series(text)) - 3
    except InputError as error:
        accounted = len({it.line for it in error.problems})
        assert {it.line for it in error.problems} <= {5, 6}
    else:
        # A row of dashes alone says that there is no point.
        assert accounted == sum(not set(row) <= {"", "-"} for row in rows), text
    assert accounted or all(set(row) <= {"", "-"} for row in rows)


def test_each_entry_of_a_workbook_reaches_the_filing():
    chance, clean = random.Random(1), parse_document(CLEAN, "job.xlsx").data
    book = openpyxl.load_workbook(io.BytesIO(CLEAN))
    tabs = (it for it in book if it.sheet_state == "visible")
    entries = [
        it
        for tab in tabs
        for row in tab.iter_rows(min_row=4)
        for it in row
        if it.value and it.style == "Filing entry"
    ]
    for cell in chance.sample(entries, 15):
        typed, cell.value = cell.value, "77"
        book.save(stream := io.BytesIO())
        cell.value = typed
        with suppress(InputError):
            document = parse_document(stream.getvalue(), "job.xlsx")
            assert document.data != clean, cell
            read_submission(document)
