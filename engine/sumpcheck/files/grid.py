"""A CSV file, pasted text or a workbook's tab as rows of cells, each with its place."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sumpcheck.errors import Problem, Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Spoilt
from sumpcheck.files.text import plain_text, refusal

_DECLARED = re.compile(r'"?sep=(.)"?[,;]*(?=\n)', re.IGNORECASE)
_DIGITS = re.compile(r"[-+]?([\d.,]*\d)")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,¼½¾⅛⅜⅝⅞][-\d.,/ ¼½¾⅛⅜⅝⅞]*(?:[eE][-+]?\d+)?")
_EITHER_MARK = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL_MARK = re.compile(r"(?:\d*|\d{1,3}(?:\.\d{3})+(?=,)|\d{1,3}(?:,\d{3})+(?=\.))([.,])\d+")

# In any language, as text: a CSV file, or a cell pasted as a value, keeps no other sign of it.
_ERROR = re.compile(r"#[^\s\d]{2,14}[!?]|#¡?DIV/0!|#N/?[AVDB]|#{2,}|Err:\d+|[-+]?(nan|inf)", re.IGNORECASE)
_SUMMARY = re.compile(r"(grand |sub[- ]?)?totals?|sum|average|avg|mean|median|[Σ∑]", re.IGNORECASE)
_LEADING_SUMMARY = re.compile(
    rf"({_SUMMARY.pattern})\b.*|.*\b(sub)?total|max(imum)?|min(imum)?|combined|overall|altogether",
    re.IGNORECASE,
)
ERROR_SHOWN = "This cell shows an error. Mend its formula or type the value"
SUMS_UP = (
    "This row sums up the others, and would be counted with them. Delete it, or rename it if it does not"
)


class Cell(NamedTuple):
    """`place` is a line number, or words such as "sheet Pumps, cell B4".

    One that is `merged` has its text from its neighbour. One that `sums_up` is a formula on its column.
    """

    text: str
    place: int | str
    merged: bool = False
    sums_up: bool = False


@dataclass(frozen=True)
class Grid:
    """Empty rows are left out, and no row ends in an empty cell. A workbook's tab has no `separator`."""

    file: str
    rows: list[list[Cell]]
    name: str = ""
    separator: str = ""

    def problem(self, cell: Cell | None, cause: str, accepted: str | None = None) -> Problem:
        if cell is None:
            return Problem(cause, self.file, cell=self.name and f"sheet {self.name}", accepted=accepted)
        line, where = (cell.place, None) if isinstance(cell.place, int) else (None, cell.place)
        return Problem(cause, self.file, line, where, found=str(cell.text) or None, accepted=accepted)

    def figure(self, cell: Cell, unit: str = "") -> str:
        """A cell's number with this file's 1,200 or 1.200 settled, and with `unit` if it has none."""
        if isinstance(cell.text, Spoilt):
            raise Unreadable(cell.text.cause)
        text = cell.text
        digits = _DIGITS.match(text)
        if digits and (mark := _EITHER_MARK.fullmatch(digits[1])):
            text = text.replace(digits[1], self._settled(digits[1], mark[1]), 1)
        return with_unit(text, unit)

    def _settled(self, digits: str, mark: str) -> str:
        decimal, thousands = digits.replace(mark, "."), digits.replace(mark, "")
        if len(self._decimal_marks) == 1 and self.separator:
            # A fourth decimal keeps the quantity reader from doubting it again.
            return f"{decimal}0" if mark in self._decimal_marks else thousands
        if self.separator == ";":
            raise Unreadable(
                f"This could mean {thousands} or {float(decimal):g}; write the one that is meant"
            )
        return digits

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """The marks that some figure shows beyond doubt to be decimal."""
        figures = (_DIGITS.fullmatch(cell.text.split(" ")[0]) for row in self.rows for cell in row)
        sure = (it[1] for it in figures if it and not _EITHER_MARK.fullmatch(it[1]))
        return {mark[1] for mark in map(_DECIMAL_MARK.fullmatch, sure) if mark}


def parse_grid(text: str, file: str) -> Grid:
    """Cells parted by commas, semicolons, bars or, as a spreadsheet copies them, tabs."""
    text = plain_text(text)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text)
    if text.count(separator) + text.count("\n") > limits.CELLS:
        raise refusal(file, f"The file is over the limit of {limits.CELLS:,} cells")
    rows, line = [], 1
    try:
        # A quote that is never closed swallows the rest, and so the blank line that is added here.
        reader = csv.reader(
            io.StringIO(f"{text}\n\n"), delimiter=separator, skipinitialspace=separator != " "
        )
        for texts in reader:
            rows.append(trimmed([Cell(unless_error(it.strip()), line) for it in texts]))
            line = reader.line_num + 1
    except (csv.Error, ValueError) as fault:
        raise refusal(file, f"This is not valid CSV: {fault}", line) from None
    if rows[-1]:
        raise refusal(file, "A quote is opened here and never closed", int(rows[-1][0].place))
    if not any(rows):
        raise refusal(file, "The file is empty")
    return Grid(file, [row for row in rows if row], separator=separator)


def with_unit(text: str, unit: str) -> str:
    """A bare number with the unit of its heading. Anything else stays as it is."""
    is_bare = unit and not isinstance(text, Spoilt) and _BARE_NUMBER.fullmatch(text)
    return f"{text} {unit}" if is_bare else text


def unless_error(text: str) -> str:
    return Spoilt(text, ERROR_SHOWN) if _ERROR.fullmatch(text) else text


def summary_in(row: Sequence[Cell]) -> Cell | None:
    """The cell that shows a row to be a total or an average. After the figures, most words are only notes."""
    is_leading = True
    for cell in row:
        words = cell.text.strip(" :.=*")
        if cell.sums_up or (_LEADING_SUMMARY if is_leading else _SUMMARY).fullmatch(words):
            return cell
        is_leading = is_leading and not words[:1].isdigit()
    return None


def trimmed(row: list[Cell]) -> list[Cell]:
    while row and not row[-1].text:
        row.pop()
    return row


def cell_at(row: list[Cell], column: int) -> Cell:
    """Past the end of a row is an empty cell, placed at the row's last."""
    return row[column] if column < len(row) else Cell("", row[-1].place)


def csv_cell(text: str) -> str:
    """Typed text for a CSV cell. A spreadsheet would run text that starts like a formula."""
    return f"'{text}" if re.match(r"[\t\r\n]|\s*[=+\-@＝＋－＠]", text) else text


def _separator(text: str) -> str:
    lines = re.sub(r'(?<![^\n,;\t|])"[^"]*"', "x", text[:100_000]).split("\n")

    def parted(mark: str) -> int:
        return sum(mark in line.strip() for line in lines)

    # Commas stand in titles and decimals too, so another mark wins if it parts half as many lines.
    return next((mark for mark in "\t;|" if 0 < 2 * parted(mark) > parted(",")), ",")
