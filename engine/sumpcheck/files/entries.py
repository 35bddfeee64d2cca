"""The kinds of entry on a form. Each carries its label, reads typed text and prints what it read.

An entry is a field's `Annotated` metadata, so the model alone describes the blank file, the workbook, the
web form, the JSON Schema and the field reference.
"""

import datetime
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

from pydantic_core import core_schema

from sumpcheck.errors import Unreadable, did_you_mean
from sumpcheck.files import limits
from sumpcheck.files.spelling import normal, squeezed, synonyms
from sumpcheck.units import Kind, accepted_for, compare, kinds, read_number, read_quantity, show

_BLANKS = frozenset(
    {"", "tbd", "t.b.d.", "tba", "tbc", "?", "to be determined", "not stated", "t.b.d", "??", "???"}
)
_YES = frozenset({"yes", "y", "true"})
_NO = frozenset({"no", "n", "false", "none"})
_COUNTED = re.compile(
    r"^\((?=\d+\)$)|(?<=\d)\)$|(?<=\d) ?(?:ea|each|nos?|pcs?|off|x)\.?$|^(?:qty\.?:?|x) ?(?=\d)",
    re.IGNORECASE,
)
# Excel counts days from 1900, and no size or motor has such a figure.
_DATE_SERIAL = re.compile(r'[1-6]\d,?\d{3}(\.0+)? ?(in\.?|inch(es)?|"|hp|in/ft)', re.IGNORECASE)
_IN_FRACTIONS = (kinds.SHORT_LENGTH, kinds.PIPE_SIZE, kinds.POWER, kinds.SLOPE)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Spoilt(str):
    """A cell that no longer holds what was typed, such as 1/2 made a date. Reading it gives `cause`."""

    cause: str

    def __new__(cls, shown: str, cause: str = "") -> "Spoilt":
        spoilt = super().__new__(cls, shown)
        spoilt.cause = cause
        return spoilt


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS)


def says_none(typed: object) -> bool:
    """Whether a list, a tally or a section is stated to be empty."""
    return isinstance(typed, str) and typed.strip().lower() in ("none", "no", "false")


def printable(text: str) -> str:
    """Without control characters: a terminal would obey them, and Word refuses them."""
    return _CONTROL.sub("\ufffd", text.replace("\r\n", "\n"))


@dataclass(frozen=True, eq=False)
class Entry:
    """`label` is a noun phrase fit for a letter. `services` names the only services that it concerns.

    `absent` says what leaving it out means, where that is neither "not stated" nor the field's default.
    At a recheck it does not count as deleted if a field that it `gives_way_to` is added, or if the one that
    it `follows` changes. Name each by its key in the same section, or else by its path in the system.
    """

    label: str = ""
    _: KW_ONLY
    hint: str = ""
    absent: str = ""
    services: tuple[str, ...] = ()
    gives_way_to: tuple[str, ...] = ()
    follows: str = ""


class Section(Entry):
    """A form within a form."""


@dataclass(frozen=True, eq=False)
class Rows(Entry):
    """A list of forms. An empty list is "not stated" unless `may_be_empty`."""

    _: KW_ONLY
    each: str = ""
    most: int = limits.ENTRIES
    may_be_empty: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(self._as_list, handler(source))

    def _as_list(self, rows: object) -> object:
        if self.may_be_empty and says_none(rows):
            return []
        if isinstance(rows, Spoilt):
            raise Unreadable(rows.cause)
        if isinstance(rows, dict):
            return [rows]
        if isinstance(rows, list) and len(rows) > self.most:
            raise Unreadable(f"The list has {len(rows):,} entries, over the limit of {self.most:,}")
        return None if rows == [] and not self.may_be_empty else rows


class Value(Entry):
    """One typed value."""

    @property
    def accepted(self) -> str:
        raise NotImplementedError

    def read(self, text: str) -> Any:
        raise NotImplementedError

    def show(self, value: Any) -> str:
        return str(value)

    def validate(self, typed: object) -> Any:
        if type(typed) is not str:
            if isinstance(typed, list | dict):
                raise Unreadable("One value belongs here, not a list or a group", self.accepted)
            if isinstance(typed, Spoilt):
                raise Unreadable(typed.cause, self.accepted)
        try:
            return None if is_blank(typed) else self.read(str(typed).strip())
        except Unreadable as fault:
            raise Unreadable(fault.cause, fault.accepted or self.accepted) from None

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.validate)


class Text(Value):
    accepted = "text"

    def read(self, text: str) -> str | None:
        if len(text) > limits.TEXT_LENGTH:
            raise Unreadable(f"The text is over the limit of {limits.TEXT_LENGTH:,} characters")
        return printable(text)


class YesNo(Value):
    accepted = "yes or no"

    def read(self, text: str) -> bool:
        if text.lower() not in _YES | _NO:
            raise Unreadable("This is neither yes nor no")
        return text.lower() in _YES

    def show(self, value: bool) -> str:
        return "yes" if value else "no"


@dataclass(frozen=True, eq=False)
class Count(Value):
    """`topic` names the words that may stand for a number, besides the numbers' own."""

    _: KW_ONLY
    topic: str = ""
    least: int = 0
    most: int = 100_000

    @property
    def accepted(self) -> str:
        return f"a whole number from {self.least} to {self.most:,}"

    def read(self, text: str) -> int:
        text = _COUNTED.sub("", text) or text
        if text[:1].isalpha():
            said = (*synonyms("numbers").items(), *synonyms(self.topic).items())
            text = next((figure for figure, words in said if normal(text) in map(normal, words)), text)
        number = read_number(text)
        if number != int(number) or re.search(r"\.\d{3}$", text):
            raise Unreadable("This is not a whole number")
        if not self.least <= number <= self.most:
            raise Unreadable("This is out of range")
        return int(number)


class Day(Value):
    accepted = "a date as year-month-day, such as 2026-03-31"

    def read(self, text: str) -> datetime.date:
        with suppress(ValueError):
            if re.fullmatch(r"(19|2\d)\d\d-\d\d-\d\d", text):
                return datetime.date.fromisoformat(text)
        raise Unreadable("This is not a date")


@dataclass(frozen=True, eq=False)
class FormatNumber(Value):
    """A file's format version. A later one may mean anything, so it is refused."""

    label: str = "format"
    _: KW_ONLY
    hint: str = "The version of the file's layout"
    latest: int = 1

    @property
    def accepted(self) -> str:
        return ", ".join(map(str, range(1, self.latest + 1)))

    def read(self, text: str) -> int:
        number = Count(least=1).read(text)
        if number > self.latest:
            raise Unreadable(f"Format {number} is later than this sumpcheck reads. Install a newer sumpcheck")
        return number


@dataclass(frozen=True, eq=False)
class Amount(Value):
    """A quantity, above zero unless it may be `zero` or, like an elevation, is `signed`. `most` is in SI."""

    _: KW_ONLY
    kind: Kind
    zero: bool = False
    signed: bool = False
    most: float | None = None

    @property
    def accepted(self) -> str:
        if self.kind == kinds.NUMBER:
            return "a plain number" + (f" up to {self.most:g}" if self.most else "")
        return accepted_for(self.kind)

    def read(self, text: str) -> float:
        try:
            value = read_quantity(text, self.kind)
        except Unreadable as fault:
            raise Unreadable(fault.cause, self.accepted) from None
        if _DATE_SERIAL.fullmatch(text) and self.kind in _IN_FRACTIONS:
            raise Unreadable(
                "This looks like a date that Excel made of a fraction such as 1-1/2. Type it again"
            )
        if text.endswith("%") and self.kind == kinds.NUMBER and self.most != 1:
            raise Unreadable("This is a plain number, not a percentage")
        if not self.signed and (value < 0 or (value == 0 and not self.zero)):
            raise Unreadable("This cannot be negative" if value < 0 else "This must be more than zero")
        if self.most is not None and compare(value, self.most) > 0:
            raise Unreadable(f"This cannot be over {self.show(self.most)}")
        return value

    def show(self, value: float) -> str:
        return show(value, self.kind.unit)


@dataclass(frozen=True, eq=False)
class Choice(Value):
    """`choices` gives each stored spelling its words for a letter. `topic` names its synonyms."""

    _: KW_ONLY
    choices: Mapping[str, str]
    topic: str = ""

    @property
    def accepted(self) -> str:
        return ", ".join(self.choices)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        words = {words: choice for choice, words in self.choices.items()}
        return {
            squeezed(spelling): choice
            for spelling, choice in (words | {it: it for it in self.choices}).items()
        }

    @cached_property
    def other_spellings(self) -> dict[str, str]:
        """Only read when a word is not a choice's own, so that most checks never open the file."""
        spellings = {it: choice for choice, words in self.choices.items() for it in (words, choice)}
        listed = synonyms(self.topic).items()
        spellings |= {word: choice for choice, words in listed if choice in self.choices for word in words}
        return {
            form(spelling): choice for form in (squeezed, normal) for spelling, choice in spellings.items()
        }

    def find(self, text: str) -> str | None:
        if found := self._spellings.get(squeezed(text)):
            return found
        return self.other_spellings.get(squeezed(text)) or self.other_spellings.get(normal(text) or "?")

    def read(self, text: str) -> Any:
        if (found := self.find(text)) is None:
            # A word more or less is another thing: a flap gate is no gate valve.
            alike = (it for it in self.choices if abs(len(squeezed(it)) - len(squeezed(text))) <= 2)
            advice = did_you_mean(text.lower(), alike)
            if re.search(r":\d", text):
                advice = " Put a space after the colon."
            raise Unreadable(f"This is not one of the choices.{advice}", self.accepted)
        return found

    def show(self, value: Any) -> str:
        return self.choices[value]


@dataclass(frozen=True, eq=False)
class Several(Value):
    """One value or a list of them, read as a tuple. In one piece of text, `separators` part them."""

    _: KW_ONLY
    each: Value
    separators: str = ""

    @property
    def accepted(self) -> str:
        return f"one or a list of: {self.each.accepted}"

    def validate(self, typed: object) -> tuple[Any, ...] | None:
        if isinstance(typed, str) and self.separators and not isinstance(typed, Spoilt):
            typed = re.split(self.separators, typed)
        entries = typed if isinstance(typed, list) else [typed]
        if len(entries) > limits.ENTRIES:
            raise Unreadable(f"The list is over the limit of {limits.ENTRIES} entries")
        values = [self.each.validate(entry) for entry in entries]
        return tuple(dict.fromkeys(value for value in values if value is not None)) or None

    def show(self, value: tuple[Any, ...]) -> str:
        return ", ".join(map(self.each.show, value))


@dataclass(frozen=True, eq=False)
class Keyed(Entry):
    """Values by key: a tally of fittings, or rainfall by storm. A key with a blank value is not stated."""

    _: KW_ONLY
    key: Value
    value: Value
    may_be_empty: bool = False
    usual: tuple[str, ...] = ()

    @property
    def offered(self) -> tuple[str, ...]:
        """The keys that a blank form lists."""
        return tuple(self.key.choices) if isinstance(self.key, Choice) else self.usual

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        pairs = core_schema.dict_schema(
            core_schema.no_info_plain_validator_function(lambda key: self.key.read(str(key))),
            core_schema.no_info_plain_validator_function(self.value.validate),
        )
        return core_schema.no_info_wrap_validator_function(self._read, pairs)

    def _read(self, typed: Any, read_pairs: Any) -> dict[Any, Any] | None:
        if says_none(typed):
            typed = {}
        pairs: dict[Any, Any] = read_pairs(typed)
        if len(pairs) < len(typed):
            raise Unreadable("Two of these keys mean the same thing. Keep one")
        return pairs if pairs or self.may_be_empty else None
