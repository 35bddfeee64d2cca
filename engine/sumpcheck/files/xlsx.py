"""Workbooks as grids of the text that a person sees. Import this late: openpyxl is slow to load."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from itertools import islice, product
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter, range_boundaries

from sumpcheck.errors import InputError
from sumpcheck.files import limits
from sumpcheck.files.entries import Spoilt, printable
from sumpcheck.files.grid import ERROR_SHOWN, Cell, Grid, trimmed, unless_error
from sumpcheck.files.number_formats import shown_number, shown_text
from sumpcheck.files.text import plain_text, refusal
from sumpcheck.files.xlsx_archive import STRUCK, Archive

_AS_TEXT = "Type it again with its unit, or with an apostrophe in front"
_UNCALCULATED = "This formula has no saved value. Open the workbook in Excel, let it calculate and save it"
# Cells by row and column.
_Tab = dict[int, dict[int, Cell]]
_LAST_ROW = 1_048_576


def parse_workbook(content: bytes, file: str) -> list[Grid]:
    """Each tab that holds anything."""
    try:
        archive = Archive(content, file)
        with warnings.catch_warnings():
            # openpyxl warns of features that it would drop on saving, and we never save.
            warnings.simplefilter("ignore")
            grids = _grids(archive, file)
    except InputError:
        raise
    except Exception:  # A damaged part can raise nearly anything in openpyxl.
        raise refusal(file, "The workbook is damaged. Open it and save it again as .xlsx") from None
    if not grids:
        raise refusal(file, "The workbook is empty")
    return grids


def write_text(cell: Any, text: str) -> None:
    """Put text in an openpyxl cell so that it stays text, even =1+1 and even when it is edited."""
    cell.value = printable(text)
    cell.data_type = "s"
    cell.number_format = "@"
    cell.quotePrefix = text.startswith(("=", "+", "-", "@", "'"))


def _grids(archive: Archive, file: str) -> list[Grid]:
    tabs: dict[str, _Tab] = {}
    formulas: dict[tuple[str, int, int], str] = {}
    merges: dict[str, list[str]] = {}
    for tab, cell in _cells(archive, file, saved_values=False):
        if cell.data_type == "f":
            typed = formulas[tab.title, cell.row, cell.column] = str(getattr(cell.value, "text", cell.value))
            text: str = Spoilt(typed, _UNCALCULATED)
        elif not (text := _unless_struck(cell, _shown(cell))):
            continue
        tabs.setdefault(tab.title, {}).setdefault(cell.row, {})[cell.column] = _placed(
            text, tab.title, cell.row, cell.column
        )
        merges[tab.title] = archive.merges.get(tab._worksheet_path, [])
    for tab, cell in _cells(archive, file, saved_values=True) if formulas else ():
        typed = formulas.get((tab.title, cell.row, cell.column), "")
        # A formula that gives "" is saved as text with no value.
        if typed and (cell.value is not None or cell.data_type == "str"):
            found = _placed(_unless_struck(cell, _shown(cell)), tab.title, cell.row, cell.column)
            tabs[tab.title][cell.row][cell.column] = found._replace(sums_up=_sums_column(typed, cell.column))
    for name, rows in tabs.items():
        _spread_merged(name, rows, merges[name])
    grids = [
        Grid(file, [row for number in sorted(rows) if (row := _row(name, number, rows[number]))], name)
        for name, rows in tabs.items()
    ]
    return [grid for grid in grids if grid.rows]


def _cells(archive: Archive, file: str, saved_values: bool) -> Iterator[tuple[Any, Any]]:
    book = openpyxl.load_workbook(
        io.BytesIO(archive.content), read_only=True, data_only=saved_values, keep_links=False
    )
    count = 0
    for tab in book.worksheets:
        tab.reset_dimensions()  # Some programs declare the wrong extent.
        for number, row in enumerate(tab.iter_rows()):
            count += len(row)
            if count > limits.CELLS or number > _LAST_ROW:
                raise refusal(file, f"The workbook is over the limit of {limits.CELLS:,} cells")
            yield from ((tab, cell) for cell in row if hasattr(cell, "row"))


def _placed(text: str, tab: str, row: int, column: int) -> Cell:
    return Cell(text, f"sheet {tab}, cell {get_column_letter(column)}{row}")


def _row(name: str, number: int, cells: dict[int, Cell]) -> list[Cell]:
    return trimmed([cells.get(it) or _placed("", name, number, it) for it in range(1, max(cells) + 1)])


def _sums_column(formula: str, column: int) -> bool:
    own = rf"\$?{get_column_letter(column)}\$?\d+"
    return bool(re.search(rf"(?i)\b(sum|subtotal|average|max|min|median)\((\d+, ?)?{own}:{own}\)", formula))


def _spread_merged(name: str, rows: _Tab, ranges: list[str]) -> None:
    """A merged cell speaks for all that it covers. Across from the first column, it is a title or a label."""
    last_row, last_column, room = max(rows), max(map(max, rows.values())), limits.CELLS
    for left, top, right, bottom in map(range_boundaries, ranges):
        first = rows.get(top, {}).get(left)
        if first is None or (left == 1 and right > left):
            continue
        if bottom > top and re.match(r"[-+.]?\d", first.text):
            cause = (
                "This figure is merged down several rows, and could be each one's or their sum. Unmerge it"
            )
            rows[top][left] = first._replace(text=Spoilt(first.text, cause))
            continue
        covered = product(range(top, min(bottom, last_row) + 1), range(left, min(right, last_column) + 1))
        for row, column in islice(covered, 1, max(room, 1)):
            rows.setdefault(row, {})[column] = _placed(first.text, name, row, column)._replace(merged=True)
            room -= 1


def _unless_struck(cell: Any, text: str) -> str:
    if text and (STRUCK in text or cell.font.strike):
        return Spoilt(
            text.replace(STRUCK, ""),
            "This is struck out. Delete it if it no longer holds, or else take the line off",
        )
    return text


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Spoilt(str(value), ERROR_SHOWN)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        cause = f"Excel has turned this into a date, as it does with 1/2 and 1-1/2. {_AS_TEXT}"
        return Spoilt(f"{value:%b} {value.day}, {value.year}", cause)
    if isinstance(value, datetime.time | datetime.timedelta):
        return Spoilt(
            str(value), f"Excel has turned this into a time of day, as it does with 1:48. {_AS_TEXT}"
        )
    if isinstance(value, int | float):
        return shown_number(value, cell.number_format or "")
    text = plain_text(str(value).replace("_x000D_", "")).strip()
    return text and unless_error(shown_text(text, cell.number_format or ""))
