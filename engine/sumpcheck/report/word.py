"""The letter or the record in Word, set in named styles so that an office can finish it by hand."""

import datetime
from collections.abc import Sequence
from io import BytesIO

from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Pt
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from sumpcheck.files.entries import printable
from sumpcheck.report import raster
from sumpcheck.report.letter import Letter, Letterhead, compose
from sumpcheck.report.letter_parts import Check, Checklist, Entry, Figures, Note, Section, Table
from sumpcheck.report.office import Office
from sumpcheck.report.word_styles import TEXT_WIDTH, add_field, add_row, add_table, blank_letter
from sumpcheck.report.wording import joined
from sumpcheck.result import Result

_RULED = ("bottom", "insideH")


def sheet_docx(
    result: Result, office: Office | None = None, date: datetime.date | None = None, *, draft: bool = False
) -> bytes:
    letter = compose(result, office, date, draft=draft)
    document = blank_letter()
    _properties(document, letter)
    _footer(document, letter)
    if letter.mark:
        document.sections[0].header.paragraphs[0].add_run(letter.mark.upper())
    _letterhead(document, letter.letterhead)
    _opening(document, letter)
    for section in letter.sections:
        _section(document, section)
    _closing(document, letter)
    _attachments(document, letter)
    stream = BytesIO()
    document.save(stream)
    return stream.getvalue()


def _write(place: Document | _Cell, text: str, style: str = "Normal", label: str = "") -> Paragraph:
    """A new paragraph, or a cell's first if that is still empty. `label` leads it in bold."""
    if isinstance(place, _Cell) and not place.paragraphs[-1].runs:
        paragraph: Paragraph = place.paragraphs[-1]
    else:
        paragraph = place.add_paragraph()
    # Given a name, python-docx searches every style for each paragraph, which takes most of the time.
    paragraph._p.style = style.replace(" ", "")
    if label:
        paragraph.add_run(printable(label)).bold = True
    paragraph.add_run(printable(text))
    return paragraph


def _note(place: Document | _Cell, note: Note, style: str) -> Paragraph:
    return _write(place, note.text, style, f"{note.label}: ")


def _fill(cells: Sequence[_Cell], texts: Sequence[str], style: str, bold: Sequence[bool] = ()) -> None:
    for index, (cell, text) in enumerate(zip(cells, texts, strict=True)):
        _write(cell, text, style).runs[-1].bold = (index < len(bold) and bold[index]) or None


def _picture(cell: _Cell, png: bytes, width: float, description: str) -> None:
    picture = cell.paragraphs[0].add_run().add_picture(BytesIO(png), Pt(width))
    picture._inline.docPr.set("descr", printable(description))
    # Left unsaid, these margins are an eighth of an inch in LibreOffice.
    picture._inline.attrib.update({"distL": "0", "distR": "0"})


def _properties(document: Document, letter: Letter) -> None:
    properties = document.core_properties
    # Word allows a property 255 characters.
    properties.title = printable(joined(letter.title, letter.address))[:255]
    properties.author = printable(letter.letterhead.lines[0])[:255]
    properties.comments = ""
    properties.created = properties.modified = datetime.datetime.now(datetime.UTC)


def _footer(document: Document, letter: Letter) -> None:
    paragraph = document.sections[0].footer.paragraphs[0]
    paragraph.paragraph_format.tab_stops.add_tab_stop(Pt(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    paragraph.add_run(f"{printable(letter.footer)}\tPage ")
    add_field(paragraph, "PAGE")
    paragraph.add_run(" of ")
    add_field(paragraph, "NUMPAGES")


def _letterhead(document: Document, head: Letterhead) -> None:
    logo = [100 * (head.logo.width + 12) / TEXT_WIDTH] if head.logo else []
    *_, name, side = cells = add_row(add_table(document, [*logo, 64 - sum(logo), 36], ["bottom"]))
    if head.logo:
        _picture(cells[0], head.logo.png, head.logo.width, "Logo")
    for index, line in enumerate(head.lines):
        _write(name, line, "Table Text" if index else "Letterhead")
    for line in head.rules or head.contact:
        _write(side, line, "Small Print").alignment = WD_ALIGN_PARAGRAPH.RIGHT


def _opening(document: Document, letter: Letter) -> None:
    _write(document, letter.title, "Title")
    table = add_table(document, (15, 43, 17, 25))
    for left, right in letter.detail_pairs:
        _fill(add_row(table), (*left, *right), "Table Text", bold=(True, False, True))
    _write(document, letter.headline, "Outcome")
    if letter.tally:
        _write(document, letter.tally)
    for text in letter.remarks:
        _write(document, text, label="Note. ")
    for text in letter.opening:
        _write(document, text)
    for index, text in enumerate(letter.how_to_respond):
        _write(document, text, label="" if index else "How to respond. ")


def _section(document: Document, section: Section) -> None:
    _write(document, section.heading, "Heading 1")
    for text in section.intro:
        _write(document, text).paragraph_format.keep_with_next = bool(section.groups or section.table)
    for group in section.groups:
        _write(document, group.heading, "Heading 2")
        for entry in group.entries:
            _entry(document, entry)
    if section.table:
        _table(document, section.table)


def _entry(document: Document, entry: Entry) -> None:
    # Typed numbers, not Word's own: a correction keeps its number from letter to letter.
    lead = "•" if entry.number is None else f"{entry.number}."
    last = _write(document, f"{lead}\t{joined(entry.title, entry.tag.upper(), by='   ')}", "Correction")
    if entry.text:
        last = _write(document, entry.text, "Correction Text")
    for bullet in entry.bullets:
        last = _write(document, joined(*bullet, by=": "), "List Bullet")
    for note in entry.notes:
        last = _note(document, note, "Correction Text")
    if entry.source:
        last = _write(document, entry.source, "Correction Source")
    if entry.wants_response:
        last = _write(document, "Response \t  Sheet \t", "Response")
        for stop in (TEXT_WIDTH - 95, TEXT_WIDTH):
            last.paragraph_format.tab_stops.add_tab_stop(Pt(stop), leader=WD_TAB_LEADER.LINES)
    last.paragraph_format.keep_with_next = False


def _table(document: Document, table: Table) -> None:
    grid = add_table(document, list(table.columns.values()), _RULED)
    for cell, heading in zip(add_row(grid, heading=True), table.columns, strict=True):
        _write(cell, "", "Table Text", label=heading).paragraph_format.keep_with_next = True
    for row in table.rows:
        _fill(add_row(grid), row, "Table Text")


def _closing(document: Document, letter: Letter) -> None:
    for index, text in enumerate(letter.closing):
        layout = _write(document, text).paragraph_format
        layout.space_before, layout.keep_with_next = Pt(0 if index else 12), True
    if letter.signature:
        layout = _write(document, "\t\tDate \t", "Table Text").paragraph_format
        layout.space_before, layout.keep_with_next = Pt(32), True
        for stop, leader in (
            (250, WD_TAB_LEADER.LINES),
            (280, WD_TAB_LEADER.SPACES),
            (410, WD_TAB_LEADER.LINES),
        ):
            layout.tab_stops.add_tab_stop(Pt(stop), leader=leader)
        _write(document, "\n".join(letter.signature), "Table Text").paragraph_format.keep_together = True


def _attachments(document: Document, letter: Letter) -> None:
    systems = letter.figures if letter.in_full else letter.needed_figures
    if systems:
        _write(document, letter.figures_heading, "Heading 1")
    for figures in systems:
        _figures(document, figures)
    if not letter.in_full:
        return
    _write(document, "Every item checked", "Heading 1")
    _write(document, letter.checklist_key, "Small Print").paragraph_format.keep_with_next = True
    for checklist in letter.checklists:
        _checklist(document, checklist)
    _write(document, "Basis", "Heading 1")
    for note in letter.basis:
        _note(document, note, "Small Print")


def _figures(document: Document, figures: Figures) -> None:
    _write(document, figures.heading, "Heading 2")
    values, chart = add_row(add_table(document, (42, 58)))
    for value in figures.values:
        stops = _write(values, f"{value.label}\t{value.text}", "Table Text").paragraph_format.tab_stops
        stops.add_tab_stop(Pt(197), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    if figures.chart:
        _picture(chart, raster.png(figures.chart), 275, figures.chart.description)
    for remark in figures.remarks:
        _write(document, remark, "Small Print")


def _checklist(document: Document, checklist: Checklist) -> None:
    _write(document, joined(checklist.heading, checklist.pack), "Heading 2")
    if checklist.checks:
        table = add_table(document, (5, 26, 19) * 2, _RULED)
        for pair in checklist.pairs:
            bold = [bool(check and check.is_open) for check in pair for _ in range(3)]
            _fill(add_row(table), [text for check in pair for text in _cells(check)], "Small Print", bold)
    if checklist.not_applicable:
        _note(document, Note("Does not apply", checklist.not_applicable_text), "Small Print")


def _cells(check: Check | None) -> tuple[str, str, str]:
    return (check.item, check.title, joined(check.outcome, check.basis)) if check else ("", "", "")
