"""The form, generated from the model and filled with what was typed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from sumpcheck.errors import Unreadable
from sumpcheck.files.document import Location, keys_in, path_of, paths_within, rows_in, value_at
from sumpcheck.files.entries import (
    Amount,
    Choice,
    FormatNumber,
    Keyed,
    Rows,
    Several,
    Value,
    YesNo,
    is_blank,
    says_none,
)
from sumpcheck.prose import as_sentence, capitalized
from sumpcheck.rulebook import Pack, facts_of
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of, when_absent
from sumpcheck.submission.filing_entries import Kept
from sumpcheck.submission.local import local_form
from sumpcheck.submission.model import Submission, filing_form
from sumpcheck.web.edits import table_text
from sumpcheck.web.places import field_at, key_in_words
from sumpcheck.web.relevance import wanted_fields

# As one reads a plan set. The model's own order serves within each part.
_ORDER = ("project", "rules", "plans", "local", "systems", "responses", "method")
_TABLE_HINTS = {
    "curve": "(paste flow and head from a spreadsheet, with their headings, or type a point a line)",
    "hydrograph": "(paste time and flow from a spreadsheet, with their headings)",
}
_TABLE_EXAMPLES = {
    "curve": "e.g.\n0 gpm | 36 ft\n40 gpm | 32.5 ft",
    "hydrograph": "e.g.\n0 min | 0 cfs\n10 min | 2 cfs",
}
# The other fields of a response name its item, which the number on the letter already does.
_OF_RESPONSE = frozenset({"number", "text", "sheet"})
_MOST_NAMED = 3
_FEW = 3


class Option(NamedTuple):
    value: str
    words: str
    chosen: bool


@dataclass
class Part:
    """A control, or a group of `parts`. `kind` names the macro of templates/web/fields.html that draws it.

    What is `tucked` stands under "More". What is `foreign` concerns another service and is hidden.
    """

    kind: str
    at: Location
    label: str
    hint: str = ""
    advice: str = ""  # a hint that stays in sight
    typed: str = ""
    example: str = ""
    options: list[Option] = field(default_factory=list)
    parts: list["Part"] = field(default_factory=list)
    each: str = ""
    # Whether the list is stated to be empty; None where that cannot be stated.
    has_none: bool | None = None
    tucked: bool = False
    foreign: bool = False

    @property
    def path(self) -> str:
        return path_of(self.at)

    @property
    def id(self) -> str:
        return "f-" + re.sub(r"[^\w.-]", lambda sign: f"-{ord(sign[0]):x}", self.path)

    @property
    def more(self) -> str:
        """The words on the fold that holds the tucked parts."""
        labels = [it.label[:1].lower() + it.label[1:] for it in self.parts if it.tucked and not it.foreign]
        if len(labels) > _MOST_NAMED:
            labels[_MOST_NAMED - 1 :] = [f"{len(labels) - _MOST_NAMED + 1} others"]
        return "; ".join(labels)


@dataclass(frozen=True)
class _Concern:
    """What matters in one part of the form. With no `wanted`, all of it does."""

    services: tuple[str, ...]
    wanted: frozenset[str] | None
    prefix: str = ""


class FormBuilder:
    """`asked` are the paths that findings ask for; `choices` are the rule packs on offer, by name."""

    def __init__(
        self, submission: Submission, packs: tuple[Pack, ...], asked: Iterable[str], choices: dict[str, str]
    ) -> None:
        self.packs = packs
        self.services = [system.service or () for system in submission.systems or ()]
        self.asked = {part for path in asked for part in paths_within(path)}
        self.choices, self.facts = choices, facts_of(packs)

    def build(self, data: Any) -> Part:
        wanted = frozenset().union(*(wanted_fields(self.packs, it) for it in {(), *self.services}))
        parts = list(self._parts(fields_of(filing_form(self.facts)), data, (), _Concern((), wanted)))
        parts.sort(key=lambda part: (*_ORDER, part.path).index(part.path))
        return Part("section", (), "Filing", parts=parts)

    def _parts(self, fields: dict[str, Field], data: Any, at: Location, concern: _Concern) -> Iterator[Part]:
        for key, it in fields.items():
            typed, here, name = it.spelt_out(value_at(data, (key,))), (*at, key), concern.prefix + key
            if isinstance(it.entry, FormatNumber | Kept) or (
                key == "local" and not self._inside(it, typed, here)
            ):
                continue
            in_use = _is_stated(typed) or path_of(here) in self.asked
            foreign = bool(it.entry.services) and set(it.entry.services).isdisjoint(concern.services)
            tucked = not (in_use or concern.wanted is None or name in concern.wanted)
            inner = replace(concern, prefix=f"{name}{'[]' * isinstance(it.entry, Rows)}.")
            if tucked or not any(path.startswith(inner.prefix) for path in concern.wanted or ()):
                inner = replace(inner, wanted=None)
            part = self._part(it, typed, here, inner)
            part.tucked = tucked
            part.foreign = not in_use and (foreign or (part.kind == "section" and _all_foreign(part)))
            if part.kind == "section" and at[-1:] and isinstance(at[-1], str) and len(part.parts) <= _FEW:
                # A few fields within a section, such as the vent's, need no heading of their own.
                yield from (replace(it, tucked=it.tucked or tucked) for it in part.parts)
            else:
                yield part

    def _inside(self, it: Field, typed: Any, at: Location) -> dict[str, Field]:
        """Under `local`, a fact that is typed or asked for here has its box wherever it usually belongs."""
        if it.key != "local":
            return it.children
        declared = fields_of(local_form(self.facts))
        asked = (key for key in declared if path_of((*at, key)) in self.asked)
        others = (declared.get(key) or field_at((*at, key)) for key in (*sorted(keys_in(typed)), *asked))
        return it.children | {other.key: other for other in others if other}

    def _part(self, it: Field, typed: Any, at: Location, concern: _Concern) -> Part:
        entry = it.entry
        part = Part("section", at, capitalized(entry.label), entry.hint and as_sentence(entry.hint))
        if it.key in SERIES:
            text, advice = table_text(typed, it.key), _TABLE_HINTS[it.key]
            return replace(
                part, kind="table", typed=text, hint="", advice=advice, example=_TABLE_EXAMPLES[it.key]
            )
        if isinstance(entry, Rows | Keyed) and entry.may_be_empty and it.default is None:
            part.has_none = typed in ([], {}) or says_none(_as_text(typed))
        if isinstance(entry, Rows):
            rows = [self._row(it, entry, row, (*at, n), concern) for n, row in enumerate(rows_in(typed))]
            return replace(part, kind="rows", parts=rows, each=entry.each)
        if isinstance(entry, Keyed):
            return replace(part, kind="tally", parts=list(self._tally(entry, typed, at)), hint="")
        if not isinstance(entry, Value):
            return replace(part, parts=list(self._parts(self._inside(it, typed, at), typed, at, concern)))
        if at == ("rules",):
            options = _options(entry, self.choices, typed)
            return replace(part, kind="checks", label="Rules to check against", hint="", options=options)
        if absent := when_absent(tuple(map(str, at)), it):
            left = "not stated" if isinstance(entry, YesNo | Choice) else "blank"
            part.hint = f"{part.hint} If {left}: {absent}.".strip()
        return _control(part, entry, typed)

    def _row(self, it: Field, entry: Rows, typed: Any, at: Location, concern: _Concern) -> Part:
        number = int(at[-1])
        if at[:-1] == ("systems",):
            services = self.services[number] if number < len(self.services) else ()
            concern = _Concern(services, wanted_fields(self.packs, services))
        elif at[:-1] == ("responses",):
            concern = _Concern((), _OF_RESPONSE)
        parts = list(self._parts(it.children, typed, at, concern))
        return Part("row", at, f"{capitalized(entry.each)} {number + 1}", parts=parts, each=entry.each)

    def _tally(self, entry: Keyed, typed: Any, at: Location) -> Iterator[Part]:
        given = typed if isinstance(typed, dict) else {}
        offered = list(entry.offered)
        if not isinstance(entry.key, Choice):
            offered += [
                entry.key.show(it.settings.design_storm) for it in self.packs if it.settings.design_storm
            ]
        keys = {key_in_words(entry.key, key): key for key in (*offered, *given)}
        # Two spellings of one key are a fault, and each needs its box to be mended.
        for key in dict.fromkeys([*keys.values(), *given]):
            part = Part("text", (*at, key), capitalized(key_in_words(entry.key, key)))
            yield _control(part, entry.value, given.get(key))


def _control(part: Part, entry: Value, typed: Any) -> Part:
    if isinstance(entry, YesNo):
        options = _options(entry, {"yes": "Yes", "no": "No"}, typed)
        return replace(part, kind="radios", options=[*options, Option("", "Not stated", is_blank(typed))])
    if isinstance(entry, Choice):
        return replace(part, kind="select", options=_options(entry, entry.choices, typed))
    if isinstance(entry, Several) and isinstance(entry.each, Choice):
        return replace(part, kind="checks", options=_options(entry, entry.each.choices, typed))
    examples = (
        re.split(r", | or ", entry.kind.example) if isinstance(entry, Amount) and entry.kind.unit else []
    )
    example = f"e.g. {' or '.join(examples[:2])}" if examples else ""
    return replace(part, kind="text", typed=_as_text(typed), example=example)


def _options(entry: Value, choices: Any, typed: Any) -> list[Option]:
    """What was typed and is none of the choices is offered too, so that it is seen and kept."""
    try:
        read = entry.validate(typed)
    except Unreadable:
        read = tuple(map(_as_text, typed)) if isinstance(typed, list) else _as_text(typed)
    if isinstance(read, bool):
        read = entry.show(read)
    chosen = {it.casefold(): it for it in (read if isinstance(read, tuple) else (read,)) if it}
    options = [
        Option(key, capitalized(words), bool(chosen.pop(key.casefold(), "")))
        for key, words in choices.items()
    ]
    return [*options, *(Option(it, f"“{it}”", True) for it in chosen.values())]


def _as_text(typed: Any) -> str:
    if isinstance(typed, list | dict):
        return ", ".join(map(_as_text, typed.values() if isinstance(typed, dict) else typed))
    return " ".join((typed or "").split("\n"))


def _is_stated(typed: Any) -> bool:
    if isinstance(typed, dict) and typed:
        return any(map(_is_stated, typed.values()))
    return typed not in (None, "")


def _all_foreign(section: Part) -> bool:
    return all(part.foreign for part in section.parts)
