"""The office's settings file, which turns a self-check into that office's letter."""

from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Annotated, TypeVar

from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.files.document import Document
from sumpcheck.files.entries import Count, FormatNumber, Rows, Section, Several, Text, YesNo
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.text import decode, read_bytes, refusal
from sumpcheck.files.yaml_reader import read_yaml

_MOST_LOGO_PIXELS = 25_000_000
_LOGO_FORMATS = ("PNG", "JPEG", "GIF")
_LOGO_PIXELS = (900, 300)
_LOGO_POINTS = (130, 54)

_Paragraphs = tuple[str, ...] | None
T = TypeVar("T")


class _Paragraph(Text):
    """Its lines run on, wherever the editor broke them."""

    def read(self, text: str) -> str | None:
        return super().read(" ".join(text.split()))


def _paragraphs(label: str) -> Several:
    return Several(label, each=_Paragraph(), separators=r"\n\s*\n")


class Contact(Form):
    address: Annotated[str | None, Text("office address")] = None
    phone: Annotated[str | None, Text("office phone")] = None
    email: Annotated[str | None, Text("office email")] = None
    website: Annotated[str | None, Text("office website")] = None
    hours: Annotated[str | None, Text("counter hours")] = None


class Paragraphs(Form):
    opening: Annotated[_Paragraphs, _paragraphs("opening")] = None
    how_to_respond: Annotated[_Paragraphs, _paragraphs("how to respond")] = None
    no_corrections: Annotated[_Paragraphs, _paragraphs("where there are no corrections")] = None
    closing: Annotated[_Paragraphs, _paragraphs("closing")] = None


class StandardComment(Form):
    text: Annotated[str, Text("comment")]
    cites: Annotated[tuple[str, ...] | None, Several("code sections", each=Text(), separators=";")] = None


class OfficeSettings(Form):
    format: Annotated[int, FormatNumber()] = 1
    letterhead: Annotated[tuple[str, ...] | None, Several("letterhead", each=Text(), separators="\n")] = None
    logo: Annotated[str | None, Text("logo file")] = None
    title: Annotated[str | None, Text("title of the letter")] = None
    clearance_title: Annotated[str | None, Text("title of a clearance")] = None
    checker: Annotated[str | None, Text("plan checker")] = None
    checker_title: Annotated[str | None, Text("plan checker's title")] = None
    contact: Annotated[Contact, Section("contact details")] = Contact.model_construct()
    paragraphs: Annotated[Paragraphs, Section("standard paragraphs")] = Paragraphs.model_construct()
    template: Annotated[str | None, Text("template file")] = None
    remedies: Annotated[bool, YesNo("letters say what would pass")] = False
    review_days: Annotated[int | None, Count("days allowed for a review")] = None
    standard_comments: Annotated[
        tuple[StandardComment, ...], Rows("standard comments", each="comment", may_be_empty=True)
    ] = ()


@dataclass(frozen=True)
class Logo:
    """`width` and `height` are points on the page."""

    png: bytes
    width: float
    height: float

    @property
    def uri(self) -> str:
        return f"data:image/png;base64,{b64encode(self.png).decode()}"


@dataclass(frozen=True)
class OwnTemplate:
    file: str
    source: str


@dataclass(frozen=True)
class Office:
    """`files` are all that were read for it, which no output may overwrite."""

    settings: OfficeSettings
    logo: Logo | None = None
    template: OwnTemplate | None = None
    files: tuple[Path, ...] = ()


def read_office(path: Path | str) -> Office:
    path = Path(path)
    document = read_yaml(path)
    settings = read_form(document, OfficeSettings)
    problems: list[Problem] = []
    if not settings.letterhead:
        cause = "A letter must say who sends it. Give the office's name"
        problems.append(document.problem(("letterhead",), cause, accepted="one or more lines of text"))
    logo = attempt(lambda: _read_named(document, "logo", settings.logo, _read_logo), problems)
    template = attempt(lambda: _read_named(document, "template", settings.template, _read_template), problems)
    if problems:
        raise InputError(*problems)
    named = (path.parent / it for it in (settings.logo, settings.template) if it)
    return Office(settings, logo, template, (path, *named))


def _read_named(document: Document, key: str, name: str | None, reader: Callable[[Path], T]) -> T | None:
    """A file that the settings name. A fault that has no line of its own is placed at `key`."""
    if name is None:
        return None
    folder = Path(document.file).parent
    path = folder / name
    try:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise refusal(str(path), "Keep this file in the settings file's folder, or in one under it")
        return reader(path)
    except (OSError, RuntimeError):
        raise InputError(document.problem((key,), "The file cannot be read", name)) from None
    except InputError as error:
        placed = (it if it.line else document.problem((key,), it.cause, name) for it in error.problems)
        raise InputError(*placed) from None


def _read_logo(path: Path) -> Logo:
    """Redrawn as a small PNG, so that every output can show it and no letter carries a huge scan."""
    import warnings

    from PIL import Image, ImageOps

    content, stream = read_bytes(path), BytesIO()
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(BytesIO(content), formats=_LOGO_FORMATS)
            if opened.width * opened.height > _MOST_LOGO_PIXELS:
                raise Image.DecompressionBombError
            # WeasyPrint sets Pillow to fill in a picture that is cut short, so loading would not notice.
            opened.verify()
            opened = Image.open(BytesIO(content), formats=_LOGO_FORMATS)
            image = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError:
        raise refusal(str(path), f"The picture is over the limit of {_MOST_LOGO_PIXELS:,} pixels") from None
    except (OSError, SyntaxError, ValueError):
        raise refusal(str(path), "This is not a whole PNG, JPEG or GIF picture") from None
    image.thumbnail(_LOGO_PIXELS)
    image.save(stream, "PNG", icc_profile=None)
    scale = min(_LOGO_POINTS[0] / image.width, _LOGO_POINTS[1] / image.height)
    return Logo(stream.getvalue(), round(image.width * scale, 1), round(image.height * scale, 1))


def _read_template(path: Path) -> OwnTemplate:
    from sumpcheck.report.environment import compile_own

    template = OwnTemplate(str(path), decode(read_bytes(path), str(path)))
    if not template.source.strip():
        raise refusal(str(path), "The template is empty")
    compile_own(template.file, template.source)
    return template
