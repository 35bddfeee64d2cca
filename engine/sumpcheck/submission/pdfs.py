"""What a filing keeps of its PDFs: which they are, where each fact was read, and where comments go."""

import re
from typing import Annotated

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Choice, Count, Rows, Text, Value
from sumpcheck.files.forms import Form
from sumpcheck.units import read_number

MOST_FILES = 1_500
MOST_READINGS = 10_000
SHEET_NUMBER = r"plans\.sheets\[\d+]\.number"

# One that is offered is of no known system, such as the curve of a model that no schedule names.
STATES = PROPOSED, CONFIRMED, REJECTED, OFFERED = "proposed", "confirmed", "rejected", "offered"


class Rectangle(Value):
    accepted = "left, top, right and bottom, in points from the top left of the page, such as 812 240 830 251"

    def read(self, text: str) -> tuple[float, ...]:
        sides = tuple(map(read_number, text.split()[:5]))
        if len(sides) != 4 or sides[0] > sides[2] or sides[1] > sides[3]:
            raise Unreadable("This is not a place on a page")
        return sides

    def show(self, value: tuple[float, ...]) -> str:
        return " ".join(f"{side:g}" for side in value)


class PdfFile(Form):
    file: Annotated[str | None, Text("name of the PDF")] = None
    folder: Annotated[str | None, Text("folder of the PDF", absent="the filing's own")] = None
    digest: Annotated[str | None, Text("digest of the PDF", hint="Tells if it has changed")] = None
    pages: Annotated[int | None, Count("number of pages", least=1)] = None
    remarks: Annotated[str | None, Text("what could not be read")] = None


class Reading(Form):
    system: Annotated[str | None, Text("system tag", absent="it is a fact of the whole filing")] = None
    path: Annotated[str | None, Text("field that was read")] = None
    value: Annotated[str | None, Text("value that was read")] = None
    text: Annotated[str | None, Text("words as printed")] = None
    file: Annotated[str | None, Text("name of the PDF")] = None
    page: Annotated[int, Count("page of the PDF", least=1)] = 1
    box: Annotated[tuple[float, ...] | None, Rectangle("place on the page")] = None
    status: Annotated[str, Choice("state of the reading", choices={it: it for it in STATES})] = PROPOSED
    trace: Annotated[str | None, Text("line of a curve on the page", hint="Pairs of points")] = None

    @property
    def stands(self) -> bool:
        return self.status in (PROPOSED, CONFIRMED)

    @property
    def is_sheet_number(self) -> bool:
        return bool(re.fullmatch(SHEET_NUMBER, self.path or ""))

    @property
    def where(self) -> str:
        return f"page {self.page} of {self.file or 'the plans'}"


class CommentPlace(Form):
    correction: Annotated[str | None, Text("correction that was placed")] = None
    file: Annotated[str | None, Text("name of the PDF")] = None
    page: Annotated[int, Count("page of the PDF", least=1)] = 1
    box: Annotated[tuple[float, ...] | None, Rectangle("place on the page")] = None


class Pdfs(Form):
    """Written by the program. None of it is a fact of the design."""

    files: Annotated[
        tuple[PdfFile, ...], Rows("PDFs that were read", each="PDF", most=MOST_FILES, may_be_empty=True)
    ] = ()
    readings: Annotated[
        tuple[Reading, ...],
        Rows("confirmed figures from the plans", each="reading", most=MOST_READINGS, may_be_empty=True),
    ] = ()
    comments: Annotated[
        tuple[CommentPlace, ...], Rows("comments placed on the PDFs", each="comment", may_be_empty=True)
    ] = ()
