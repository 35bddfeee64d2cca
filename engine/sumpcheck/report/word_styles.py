"""A blank Word document with the letter's styles, and the few things that python-docx has no call for."""

from collections.abc import Sequence
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor
from docx.table import Table, _Cell, _Row
from docx.text.paragraph import Paragraph

TEXT_WIDTH = 497  # points
HANG = 24
_SERIF, _SANS = "Times New Roman", "Arial"

# Font, size, bold, space before and after, left indent, keep with next.
_STYLES = {
    "Normal": (_SERIF, 11, False, 0, 5, 0, False),
    "Title": (_SANS, 14, True, 12, 6, 0, True),
    "Heading 1": (_SANS, 12, True, 14, 4, 0, True),
    "Heading 2": (_SANS, 10, True, 9, 3, 0, True),
    "Letterhead": (_SANS, 14, True, 0, 1, 0, False),
    "Outcome": (_SANS, 12, True, 10, 3, 0, True),
    "Correction": (_SANS, 10, True, 10, 1, HANG, True),
    "Correction Text": (_SERIF, 11, False, 0, 2, HANG, True),
    "Correction Source": (_SANS, 8, False, 0, 2, HANG, True),
    "Response": (_SANS, 8, False, 12, 4, HANG, False),
    "List Bullet": (_SERIF, 11, False, 0, 1, HANG + 18, False),
    "Table Text": (_SANS, 9, False, 1.5, 1.5, 0, False),
    "Small Print": (_SANS, 7.5, False, 1, 1, 0, False),
    "Header": (_SANS, 10, True, 0, 0, 0, False),
    "Footer": (_SANS, 8, False, 0, 0, 0, False),
}


def blank_letter() -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Inches(8.5), Inches(11)
    page.left_margin = page.right_margin = Inches(0.8)
    page.top_margin, page.bottom_margin = Inches(0.7), Inches(0.9)
    page.header_distance = Inches(0.35)
    for name, settings in _STYLES.items():
        _define(document, name, *settings)
    styles = document.styles
    styles["Correction"].paragraph_format.first_line_indent = Pt(-HANG)
    styles["Header"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["List Bullet"].paragraph_format.first_line_indent = Pt(-18)
    # Without this Word opens the file in compatibility mode.
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return document


def _define(
    document: Document,
    name: str,
    font: str,
    size: float,
    bold: bool,
    before: float,
    after: float,
    indent: float,
    keep: bool,
) -> None:
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    # The stock styles bring theme fonts, blue rules and tabs that would win over ours.
    for stock in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
        stock.getparent().remove(stock)
    style.font.name, style.font.size, style.font.bold = font, Pt(size), bold
    style.font.color.rgb = RGBColor(0, 0, 0)
    layout = style.paragraph_format
    layout.space_before, layout.space_after, layout.left_indent = Pt(before), Pt(after), Pt(indent)
    layout.line_spacing, layout.keep_with_next, layout.widow_control = 1, keep, True


def add_table(document: Document, percentages: Sequence[float], rules: Sequence[str] = ()) -> Table:
    """With fixed columns. `rules` names the borders to draw, such as `bottom` and `insideH`."""
    table: Table = document.add_table(0, len(percentages))
    table.autofit = False
    for column, percentage in zip(table.columns, percentages, strict=True):
        column.width = Pt(TEXT_WIDTH * percentage / 100)
    borders = _element("w:tblBorders")
    borders.extend(_element(f"w:{side}", val="single", sz="4", color="999999") for side in rules)
    table._tbl.tblPr.insert_element_before(borders, "w:tblLayout", "w:tblLook")
    margins = _element("w:tblCellMar")
    margins.append(_element("w:left", w="0", type="dxa"))
    table._tbl.tblPr.insert_element_before(margins, "w:tblLook")
    return table


def add_row(table: Table, heading: bool = False) -> tuple[_Cell, ...]:
    """A row that stays on one page. A `heading` is repeated on each."""
    row: _Row = table.add_row()  # type: ignore[no-untyped-call]
    flags = ("w:cantSplit", "w:tblHeader") if heading else ("w:cantSplit",)
    row._tr.get_or_add_trPr().extend(map(_element, flags))
    return row.cells


def add_field(paragraph: Paragraph, instruction: str) -> None:
    """A number that Word keeps up to date, such as PAGE."""
    field = _element("w:fldSimple", instr=instruction)
    field.append(paragraph.add_run("1")._r)
    paragraph._p.append(field)


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
