"""The checker's review file."""

import datetime
import re
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import PrivateAttr, model_validator

from sumpcheck.digests import digest
from sumpcheck.errors import Problem, Unreadable
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Choice, Count, Day, FormatNumber, Rows, Several, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.yaml_reader import read_yaml

NOUNS = {"waive": "waiver", "pass": "pass", "fail": "correction"}


class Digest(Text):
    accepted = "the facts digest of the finding, as the result gives it"

    def read(self, text: str) -> str:
        if not re.fullmatch(r"[0-9a-zA-Z-]{1,64}", text):
            raise Unreadable("This is not a digest")
        return text.lower()


def plain(text: str | None) -> str:
    """As two of a checker's names or sentences are compared."""
    return " ".join((text or "").casefold().split()).rstrip(".")


class Signed(Form):
    """Something that a checker did. `what` names it in a sentence, and `said` is their own words."""

    by: Annotated[str | None, Text("whose it is", hint="If not the checker's")] = None
    date: Annotated[datetime.date | None, Day("date")] = None

    @property
    def what(self) -> str:
        raise NotImplementedError

    @property
    def said(self) -> str | None:
        return getattr(self, "reason", None) or getattr(self, "text", None)

    @property
    def mark(self) -> str:
        """Names it in the history. It is the same after its system is renamed."""
        return digest(f"{plain(self.model_copy(update={'system': None}).what)}\n{plain(self.said)}")


class OnSystem(Signed):
    """Two with the same `place` are about the same thing."""

    system: Annotated[str | None, Text("system tag", hint="Leave out for the whole filing")] = None
    was: Annotated[str | None, Text("system tag that it was carried over from")] = None

    @property
    def place(self) -> tuple[str, ...]:
        subject = (getattr(self, key, None) for key in ("system", "item", "pack", "asks", "comment"))
        return type(self).__name__, *map(plain, subject)

    def _for_system(self, what: str) -> str:
        return f"{what} for {self.system}" if self.system else what


class Step(Signed):
    """The checker's word on how one round follows from the last."""

    round: Annotated[int | None, Count("review in which it was given", least=1)] = None

    def is_of(self, round: int) -> bool:
        return self.round in (None, round)


class Decision(OnSystem):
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
    facts: Annotated[str | None, Digest("digest of the facts that it is given for")] = None
    judged: Annotated[str | None, Digest("digest of those that the finding turned on")] = None

    @property
    def what(self) -> str:
        return self._for_system(f"{NOUNS[self.decision]} on item {self.item}")


class Comment(OnSystem):
    text: Annotated[str, Text("comment")]
    cites: Annotated[tuple[str, ...] | None, Several("code sections", each=Text(), separators=";")] = None

    @property
    def what(self) -> str:
        return self._for_system("comment")

    @property
    def place(self) -> tuple[str, ...]:
        return *super().place, plain(self.text)


class Reworded(OnSystem):
    item: Annotated[str | None, Text("item", hint="Such as D12")] = None
    pack: Annotated[str | None, Text("rule pack", hint="Only where two packs share the item")] = None
    asks: Annotated[str | None, Text("field that the request asks for")] = None
    comment: Annotated[str | None, Text("comment as it was first written")] = None
    text: Annotated[str, Text("wording")]
    facts: Annotated[str | None, Digest("digest of the words that it replaces")] = None

    @model_validator(mode="after")
    def _names_one_thing(self) -> Self:
        if sum(it is not None for it in (self.item, self.asks, self.comment)) != 1:
            raise Unreadable("Say what is reworded, with one of “item”, “asks” and “comment”")
        return self

    @property
    def what(self) -> str:
        subject = f"item {self.item}" if self.item else "a request" if self.asks else "a comment"
        return self._for_system(f"rewording of {subject}")


class Renamed(Step):
    """A system of an earlier round is the one that now has another tag."""

    was: Annotated[str, Text("earlier system tag")]
    now: Annotated[str, Text("present system tag")]

    @property
    def what(self) -> str:
        return f"carrying over of the review from {self.was} to {self.now}"


class SameJob(Step):
    """A plan check number, address or project name was corrected, and it is still the same job."""

    was: Annotated[str, Text("number, address or name at the last review")]
    now: Annotated[str, Text("present number, address or name")]

    @property
    def what(self) -> str:
        return f"acceptance of “{self.now}” in place of “{self.was}”"


class Dropped(Step):
    """One waiver for all that was open on a system or under a pack that is no longer checked."""

    system: Annotated[str | None, Text("system tag")] = None
    pack: Annotated[str | None, Text("rule pack")] = None
    reason: Annotated[str, Text("reason")]

    @property
    def what(self) -> str:
        return f"waiver of all that was open on {' under '.join(filter(None, (self.system, self.pack)))}"

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if self.system is None and self.pack is None:
            raise Unreadable("Give the system or the pack that was dropped")
        return self


class Logged(Form):
    """An entry that was withdrawn or replaced in the app. `ends` is its mark."""

    round: Annotated[int, Count("review", least=1)]
    text: Annotated[str, Text("what was done")]
    said: Annotated[str | None, Text("words of the entry")] = None
    by: Annotated[str | None, Text("who did it")] = None
    date: Annotated[datetime.date | None, Day("date")] = None
    ends: Annotated[str | None, Digest("digest of the entry")] = None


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
    reworded: Annotated[
        tuple[Reworded, ...], Rows("reworded corrections", each="correction", may_be_empty=True)
    ] = ()
    same_job: Annotated[
        tuple[SameJob, ...], Rows("corrected numbers and addresses", each="correction", may_be_empty=True)
    ] = ()
    begun: Annotated[int | None, Count("review that has begun, though nothing has changed", least=1)] = None
    history: Annotated[
        tuple[Logged, ...], Rows("history", each="entry", most=limits.DECISIONS, may_be_empty=True)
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
