"""Drawing the workbook, blank or filled in. Import this late: openpyxl is slow to load."""

import io
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from sumpcheck.files.entries import Choice, Entry, FormatNumber, Keyed, Rows, Several, Text, Value, YesNo
from sumpcheck.files.xlsx import write_text
from sumpcheck.prose import as_sentence, capitalized
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, Path, fields_of, guidance
from sumpcheck.submission.filing_entries import Kept
from sumpcheck.submission.model import Submission
from sumpcheck.submission.workbook.filling import Filled, key_label, spread
from sumpcheck.submission.workbook.tabs import (
    CHOICES_TAB,
    GUIDANCE,
    ITEM,
    NOTES,
    OWNER,
    Tab,
    local_label,
    short_name,
    tab_name,
)

_HOW_TO = (
    "Fill in the white cells of each tab that concerns your job, and give every figure its unit: 3 in, "
    "12'-6\", 30 gpm. Leave blank what you do not know; the check will ask for it. You may insert rows, "
    "but keep the labels and the names of the tabs."
)
_LABEL_WIDTH, _ENTRY_WIDTH, _GUIDANCE_WIDTH = 46, 21, 62
_SPARE_COLUMNS, _SPARE_ROWS = 3, 25
_EDGE = Side(style="thin", color="BFC5CC")
_STYLES: dict[str, tuple[dict[str, Any], str | None]] = {
    "title": ({"bold": True, "size": 14}, None),
    "advice": ({"color": "444444", "size": 10}, None),
    "header": ({"bold": True, "color": "FFFFFF"}, "24415E"),
    "section": ({"bold": True}, "D5E0EB"),
    "label": ({}, "EEF1F4"),
    "guidance": ({"color": "555555", "size": 9}, "EEF1F4"),
    "entry": ({}, "FFFFFF"),
}


class _Line(NamedTuple):
    """A row of an upright tab. A section's heading has no `path`."""

    label: str
    guidance: str = ""
    path: Path = ()
    entry: Entry | None = None


def workbook_bytes(data: Any = None, packs: Sequence[str] = (), form: type[Submission] = Submission) -> bytes:
    """A blank workbook, or one that holds a document's data. `packs` fill the drop-down of rule packs."""
    return _Book(spread(data, form), packs).content()


def _lines(tab: Tab, entries: list[Filled]) -> Iterator[_Line]:
    section = None
    for path, field in tab.fields.items():
        top = fields_of(tab.form)[path[0]]
        if isinstance(top.entry, Kept):
            continue
        if len(path) == 1 and section and isinstance(field.entry, Rows):
            # Between two sections, a list that has a tab of its own needs only a signpost.
            yield _Line(capitalized(field.entry.label), _guidance(tab, path, field))
            continue
        if len(path) > 1 and top is not section:
            section = top
            yield _Line(capitalized(top.entry.label), guidance((), top))
        label = (
            local_label(field.key, field.entry.label)
            if path[0] == "local"
            else capitalized(field.entry.label)
        )
        yield _Line(label, _guidance(tab, path, field), path, field.entry)
        if isinstance(field.entry, Keyed):
            yield from _keyed_lines(path, field.entry, entries)
    for path in dict.fromkeys(
        at for it in entries for at in it.texts if at[0] == "local" and at not in tab.fields
    ):
        yield _Line(local_label(path[1]), "", path, Text())


def _keyed_lines(path: Path, entry: Keyed, entries: list[Filled]) -> Iterator[_Line]:
    keys = [key_label(entry, key) for key in entry.offered]
    keys += [at[-1] for filled in entries for at in filled.texts if at[:-1] == path]
    advice = "How many." if isinstance(entry.key, Choice) else as_sentence(entry.value.accepted)
    for key in dict.fromkeys(keys):
        yield _Line(f"{short_name(path)}: {key}", advice, (*path, key), entry.value)


def _guidance(tab: Tab, path: Path, field: Field) -> str:
    entry = field.entry
    if isinstance(entry, Rows | Keyed):
        where = f"on the {tab_name(tab, path)} tab" if isinstance(entry, Rows) else "in the rows below"
        none = ", or type none here" if entry.may_be_empty and field.default is None else ""
        return f"Enter {where}{none}. {guidance(path, field)}".strip()
    if isinstance(entry, FormatNumber):
        return "Leave this as it is."
    if isinstance(entry, Choice):
        return f"Choose from the list. {guidance(path, field, accepted=False)}".strip()
    if isinstance(entry, Several):
        return "Choose one, or type several with commas between."
    return guidance(path, field)


def _takes_text(line: _Line) -> bool:
    entry = line.entry
    if isinstance(entry, Rows | Keyed):
        return entry.may_be_empty or line.path[-1] in SERIES
    return isinstance(entry, Value)


class _Book:
    def __init__(self, filled: dict[Tab, list[Filled]], packs: Sequence[str]) -> None:
        self.filled, self.packs = filled, tuple(packs)
        self.book = Workbook()
        self.choices = self.book.active
        self.choices.title = CHOICES_TAB
        self.ranges: dict[tuple[str, ...], str] = {}
        self.names: dict[Tab, str] = {}

    def content(self) -> bytes:
        drawn = [tab for tab in self.filled if self.filled[tab] or not tab.is_kept]
        for tab in drawn:
            sheet = self.book.create_sheet(tab.name)
            sheet.sheet_view.showGridLines = False
            sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
            sheet.sheet_properties.pageSetUpPr.fitToPage = True
            sheet.print_title_rows = "3:3"
            (self.upright if tab.upright else self.listed)(sheet, tab)
        self.book.move_sheet(self.choices, len(drawn))
        self.choices.sheet_state = "hidden"
        self.book.active = 0
        self.book.properties.creator = "sumpcheck"
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()

    def upright(self, sheet: Any, tab: Tab) -> None:
        entries = self.filled[tab]
        count = max(len(entries) + 1, _SPARE_COLUMNS) if tab.parent else 1
        entries = entries + [Filled() for _ in range(count - len(entries))]
        widths = [_LABEL_WIDTH, *[_ENTRY_WIDTH if tab.parent else _LABEL_WIDTH] * count, _GUIDANCE_WIDTH]
        headings = [tab.heading(number) for number in range(1, count + 1)]
        more = f"For more, insert a column and head it {tab.heading(count + 1)}."
        alike = " Identical ones share a column: give their number." * (("count",) in tab.fields)
        advice = f"One column for each {tab.each.lower()}.{alike} {more}" if tab.parent else _HOW_TO
        _head(sheet, tab, advice, [ITEM, *headings, GUIDANCE], widths)
        sheet.freeze_panes = "B4"
        lines = [_Line(tab.owner.each, _owner_advice(tab.owner), OWNER)] if tab.owner else []
        last = get_column_letter(count + 1)
        self.names[tab] = f"{quote_sheetname(tab.name)}!$B$3:${last}$3"
        for row, line in enumerate([*lines, *_lines(tab, entries)], start=4):
            texts = [it.owner if line.path == OWNER else it.texts.get(line.path, "") for it in entries]
            style = "entry" if line.path == OWNER or _takes_text(line) else "label"
            styles = ["label", *[style] * count] if line.path else ["section"] * (count + 1)
            _put_row(sheet, row, [line.label, *texts, line.guidance], [*styles, "guidance"], widths)
            self.offer(sheet, f"B{row}:{last}{row}", tab, line.path, line.entry)
            if line.path == ("id",):
                self.names[tab] = f"{quote_sheetname(tab.name)}!$B${row}:${last}${row}"

    def listed(self, sheet: Any, tab: Tab) -> None:
        lines = [_Line(tab.owner.each, _owner_advice(tab.owner), OWNER)] if tab.owner else []
        lines += _lines(tab, [])
        widths = [_ENTRY_WIDTH + 4] * (len(lines) + 1)
        advice = "\n".join(f"{line.label}: {line.guidance}" for line in lines if line.guidance)
        about = guidance(tab.path, tab.parent.fields[tab.path]) if tab.parent else ""
        advice = f"One row for each {tab.each.lower()}. {about}\n{advice}".strip()
        if tab.path[-1] in SERIES:
            advice += "\nTo paste bare numbers, add the unit to the heading, as in Flow (gpm)."
        _head(sheet, tab, advice, [*(line.label for line in lines), NOTES], widths)
        sheet.freeze_panes = "A4"
        entries = self.filled[tab] + [Filled() for _ in range(_SPARE_ROWS)]
        for row, entry in enumerate(entries, start=4):
            texts = [entry.owner if line.path == OWNER else entry.texts.get(line.path, "") for line in lines]
            _put_row(sheet, row, [*texts, ""], ["entry"] * len(widths), widths)
        for column, line in enumerate(lines, start=1):
            letter = get_column_letter(column)
            self.offer(sheet, f"{letter}4:{letter}{len(entries) + 500}", tab, line.path, line.entry)

    def offer(self, sheet: Any, cells: str, tab: Tab, path: Path, entry: Entry | None) -> None:
        """A drop-down. It refuses nothing, since the check reads more spellings than it lists."""
        choice = entry.each if isinstance(entry, Several) else entry
        if path == OWNER and tab.owner:
            source = self.names[tab.owner]
        elif isinstance(choice, Choice):
            source = self.range_of(tuple(choice.choices.values()))
        elif isinstance(choice, YesNo):
            source = self.range_of(("yes", "no"))
        elif path == ("rules",) and self.packs:
            source = self.range_of(self.packs)
        else:
            return
        sheet.add_data_validation(DataValidation("list", formula1=source, allow_blank=True, sqref=cells))

    def range_of(self, words: tuple[str, ...]) -> str:
        # A list typed into the drop-down itself may hold no comma, and only 255 characters.
        if words not in self.ranges:
            column = len(self.ranges) + 1
            for row, word in enumerate(words, start=1):
                write_text(self.choices.cell(row, column), word)
            letter = get_column_letter(column)
            self.ranges[words] = f"{CHOICES_TAB}!${letter}$1:${letter}${len(words)}"
        return self.ranges[words]


def _owner_advice(owner: Tab) -> str:
    name = "Its tag" if ("id",) in owner.fields else f"Its column's heading, such as {owner.heading(1)},"
    return f"{name} on the {owner.name} tab. May be blank if there is only one."


def _head(sheet: Any, tab: Tab, advice: str, headings: list[str], widths: list[int]) -> None:
    for column, width in enumerate(widths, start=1):
        dimensions = sheet.column_dimensions[get_column_letter(column)]
        # In a cell formatted as text, Excel leaves 1/2, 1:48 and -3'-6" as they were typed.
        dimensions.width, dimensions.number_format = width, "@"
    title = tab.parent.fields[tab.path].entry.label if tab.parent else "sump pump or sewage ejector filing"
    span = min(len(widths), 5)
    for row, text, style in ((1, capitalized(title), "title"), (2, advice, "advice")):
        _put_row(sheet, row, [text], [style], [sum(widths[:span])])
        sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=span)
    sheet.row_dimensions[1].height = 24
    _put_row(sheet, 3, headings, ["header"] * len(headings), widths)


def _put_row(sheet: Any, row: int, texts: list[str], styles: list[str], widths: list[int]) -> None:
    height = 15.0
    for column, (text, style, width) in enumerate(zip(texts, styles, widths, strict=True), start=1):
        cell = sheet.cell(row, column)
        cell.style = _style(sheet.parent, style)
        if text:
            write_text(cell, text)
        size = cell.font.sz
        lines = sum(math.ceil(len(part) * size / 10.5 / width) or 1 for part in text.split("\n"))
        height = max(height, lines * size * 1.35)
    # A row of entries alone is left to grow with what is typed.
    if set(styles) != {"entry"}:
        sheet.row_dimensions[row].height = min(height + 3, 400)


def _style(book: Any, name: str) -> str:
    title = f"Filing {name}"
    if title not in book.named_styles:
        font, colour = _STYLES[name]
        style = NamedStyle(title, font=Font(name="Calibri", **{"size": 11, **font}), number_format="@")
        style.alignment = Alignment(horizontal="left", vertical="center", wrap_text=True)
        if colour:
            style.fill = PatternFill("solid", fgColor=colour)
            style.border = Border(left=_EDGE, right=_EDGE, top=_EDGE, bottom=_EDGE)
        book.add_named_style(style)
    return title
