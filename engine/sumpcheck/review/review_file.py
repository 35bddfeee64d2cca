"""The checker's review file."""

import re
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import PrivateAttr, model_validator

from sumpcheck.errors import Problem, Unreadable
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Choice, FormatNumber, Rows, Several, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.yaml_reader import read_yaml


class Digest(Text):
    accepted = "the facts digest of the finding, as the result gives it"

    def read(self, text: str) -> str:
        if not re.fullmatch(r"[0-9a-zA-Z-]{1,64}", text):
            raise Unreadable("This is not a digest")
        return text.lower()


class Decision(Form):
    system: Annotated[str | None, Text("system tag", hint="Leave out for an item on the whole filing")] = None
    item: Annotated[str, Text("item", hint="Such as D12")]
    pack: Annotated[str | None, Text("rule pack", hint="Only where two packs share the item")] = None
    decision: Annotated[
        Literal["pass", "fail", "waive"],
        Choice(
            "decision",
            choices={"pass": "pass", "fail": "fail", "waive": "waive"},
            topic="decisions",
        ),
    ]
    reason: Annotated[str | None, Text("reason")] = None
    by: Annotated[str | None, Text("who decided", hint="If not the checker")] = None
    facts: Annotated[str | None, Digest("digest of the facts that it is given for")] = None


class Comment(Form):
    system: Annotated[str | None, Text("system tag", hint="Leave out for the whole filing")] = None
    text: Annotated[str, Text("comment")]
    cites: Annotated[tuple[str, ...] | None, Several("code sections", each=Text(), separators=";")] = None
    by: Annotated[str | None, Text("who wrote it", hint="If not the checker")] = None


class Renamed(Form):
    """The checker's word that a system of an earlier round is the one that now has another tag."""

    was: Annotated[str, Text("earlier system tag")]
    now: Annotated[str, Text("present system tag")]


class Dropped(Form):
    """One waiver for all that was open on a system or under a pack that is no longer checked."""

    system: Annotated[str | None, Text("system tag")] = None
    pack: Annotated[str | None, Text("rule pack")] = None
    reason: Annotated[str, Text("reason")]
    by: Annotated[str | None, Text("who decided", hint="If not the checker")] = None

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if self.system is None and self.pack is None:
            raise Unreadable("Give the system or the pack that was dropped")
        return self


class Review(Form):
    format: Annotated[int, FormatNumber()] = 1
    checker: Annotated[str | None, Text("checker")] = None
    decisions: Annotated[
        tuple[Decision, ...], Rows("decisions", each="decision", most=limits.DECISIONS, may_be_empty=True)
    ] = ()
    comments: Annotated[tuple[Comment, ...], Rows("comments", each="comment", may_be_empty=True)] = ()
    renamed: Annotated[tuple[Renamed, ...], Rows("renamed systems", each="system", may_be_empty=True)] = ()
    dropped: Annotated[
        tuple[Dropped, ...], Rows("dropped systems and packs", each="system or pack", may_be_empty=True)
    ] = ()

    _document: Document = PrivateAttr(default_factory=lambda: Document("the review", None))

    @property
    def file(self) -> str:
        return self._document.file

    def problem(self, location: Location, cause: str, accepted: str | None = None) -> Problem:
        """A fault that shows only beside the findings, placed at its line of the file."""
        return self._document.problem(location, cause, accepted=accepted)


def read_review(path: Path) -> Review:
    return review_from(read_yaml(path))


def review_from(document: Document) -> Review:
    """A review from data that need not be on disk. `final_result` holds it against the findings."""
    review = read_form(document, Review)
    review._document = document
    return review
