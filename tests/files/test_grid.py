import datetime
import io

import openpyxl
import pytest

from sumpcheck.errors import Unreadable
from sumpcheck.files.grid import csv_cell, parse_grid
from sumpcheck.files.spreadsheet import read_grids
from sumpcheck.files.xlsx import parse_workbook, write_text


def texts(grid):
    return [[cell.text for cell in row] for row in grid.rows]


def tab_with(value, number_format="General"):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Data"
    book.active["B3"] = value
    book.active["B3"].number_format = number_format
    book.save(stream)
    return parse_workbook(stream.getvalue(), "a.xlsx")[0]


@pytest.mark.parametrize("mark", ",;\t|")
def test_cells_keep_their_lines_whatever_parts_them(mark):
    grid = parse_grid(f'Pumps, 2024\n\n"A\n1"{mark} 3" {mark}\nB{mark}"1,5"\n', "a.csv")
    assert texts(grid)[1:] == [["A\n1", '3"'], ["B", "1,5"]]
    assert [row[0].place for row in grid.rows] == [1, 3, 5]


@pytest.mark.parametrize(
    ("text", "figure"),
    [('"1,200",2.5', 1200), ("1.200,3", 1.2), ("1,200;2,5", 1.2), ("1.200;2,5", 1200), ("1.200;2.5", 1.2)],
)
def test_a_files_other_figures_settle_a_doubtful_mark(text, figure):
    grid = parse_grid(f"{text}\n{text}", "a.csv")
    assert float(grid.figure(grid.rows[0][0])) == figure


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.02, "0%", "2%"),
        (0.0208, "0%", "2.08%"),
        (0.07, "0.00%", "7%"),
        (1.5, "# ?/?", "1.5"),
        (102.666, '0.0" ft"', "102.666 ft"),
        (3, '0\\"', '3 "'),
        (2, '0" %"', "2 %"),
        (1200, "#,##0_);(#,##0)", "1200"),
        (123, "00000", "00123"),
        (2, '"P-"0', "P-2"),
        (24001, '00"-"000', "24-001"),
        (-3.5, '0.0" ft";\\(0.0" ft"\\)', "-3.5 ft"),
        (0, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', "0"),
        ("3", '"P-"@', "P-3"),
        (1.1, "0.00", "1.10"),
        (0.1 + 0.2, "General", "0.3"),
        (True, "General", "yes"),
        (" 3\u00a0in ", "@", "3 in"),
    ],
)
def test_a_workbooks_cell_is_read_as_it_shows_with_every_digit(value, number_format, shown):
    assert tab_with(value, number_format).rows[0][1][:2] == (shown, "sheet Data, cell B3")


@pytest.mark.parametrize(
    ("value", "number_format", "cause"),
    [
        (datetime.datetime(2026, 1, 2), "d-mmm", "turned this into a date"),
        (datetime.time(1, 48), "h:mm", "turned this into a time"),
        (datetime.timedelta(minutes=156), "[h]:mm", "turned this into a time"),
        ("=1+1", "General", "formula has no saved value"),
        ("#DIV/0!", "General", "shows an error"),
    ],
)
def test_what_excel_has_spoilt_is_said(value, number_format, cause):
    grid = tab_with(value, number_format)
    cell = grid.rows[0][1]
    with pytest.raises(Unreadable, match=cause):
        grid.figure(cell)
    assert str(grid.problem(cell, cause)).startswith("a.xlsx, sheet Data, cell B3: ")


def test_the_content_and_not_the_suffix_tells_a_workbook(tmp_path):
    (tmp_path / "a.xlsx").write_bytes("é,b\r\n".encode("utf-16"))
    assert texts(read_grids(tmp_path / "a.xlsx")[0]) == [["é", "b"]]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-3'-6\"", "@SUM(A1)", " =1", "#N/A", "1/2"])
def test_typed_text_stays_text_in_a_workbook(text):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    write_text(book.active["A1"], text)
    book.save(stream)
    cell = openpyxl.load_workbook(stream).active["A1"]
    assert (cell.value, cell.data_type, cell.number_format) == (text, "s", "@")


def test_typed_text_stays_text_in_a_csv_cell():
    assert [csv_cell(it) for it in ("=1+1", " @x", "-1", "\tx", "P-1")] == [
        "'=1+1",
        "' @x",
        "'-1",
        "'\tx",
        "P-1",
    ]
