"""The facts that packs declare for themselves, which a filing gives under `local`."""

import keyword
import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import ConfigDict, create_model, model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files.document import plain_key
from sumpcheck.files.entries import Amount, Choice, Count, Several, Text, Value, YesNo, printable
from sumpcheck.files.forms import Form
from sumpcheck.submission.filing_entries import Identifier, Where
from sumpcheck.units import Kind, kinds

_QUANTITIES = {
    name.lower().replace("_", "-"): it for name, it in vars(kinds).items() if isinstance(it, Kind)
} | {"elevation": kinds.LENGTH}
_OTHERS: dict[str, type[Value]] = {"yes-no": YesNo, "reference": Where, "text": Identifier, "count": Count}
_QUESTION = re.compile(r"(?i)^(is|are|does|do|has|have|can|will|was|whether) |\?$")


class _OwnChoice(Choice):
    """Signs count, since a pack may offer <5 ft beside >5 ft, or 1.5 hp beside 15 hp."""

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {_unspaced(it): it for it in self.choices}

    def find(self, text: str) -> str | None:
        return self._spellings.get(_unspaced(text))


def _unspaced(text: str) -> str:
    return re.sub(r"[\s_]|(?<=[^\W\d])-(?=\w)|(?<=\d)-(?=[^\W\d])", "", text.casefold())


class Declaration(Form):
    """One entry of a pack's `facts`. docs/rules.md describes each key."""

    label: Annotated[str, Text()]
    kind: Annotated[
        str, Choice(choices={it: it for it in (*_OTHERS, "choice", *_QUANTITIES)}, topic="kinds of fact")
    ]
    choices: Annotated[tuple[str, ...] | None, Several(each=Text(), separators=",")] = None
    scope: Annotated[str, Choice(choices={it: it for it in ("system", "filing")})] = "system"
    hint: Annotated[str, Text()] = ""

    @model_validator(mode="after")
    def _can_be_asked(self) -> Self:
        if (self.kind == "choice") != bool(self.choices):
            cause = (
                "Only a fact of the kind “choice” has choices" if self.choices else "List this fact's choices"
            )
            raise Unreadable(cause, within=("choices",))
        if self.choices and len(set(map(_unspaced, self.choices))) < len(self.choices):
            raise Unreadable("Two of these choices differ only in case or spacing", within=("choices",))
        if self.kind == "yes-no" and _QUESTION.search(self.label):
            cause = "Word this as a statement, such as “Pit can be locked”. The letter asks whether it is so"
            raise Unreadable(cause, within=("label",))
        return self

    @property
    def entry(self) -> Value:
        label = re.sub("^[Tt]he ", "", self.label)
        # It stands within sentences, so it loses its capital unless it starts with initials or a name.
        if not re.match(r"\S\S*[A-Z]|\S+ [A-Z]", label):
            label = label[0].lower() + label[1:]
        if self.choices:
            words = {it: re.sub("(?<=[a-z])-(?=[a-z])", " ", it) for it in self.choices}
            return _OwnChoice(label, hint=self.hint, choices=words)
        if self.kind in _OTHERS:
            return _OTHERS[self.kind](label, hint=self.hint)
        signed = self.kind in ("elevation", "number")
        return Amount(label, hint=self.hint, kind=_QUANTITIES[self.kind], zero=True, signed=signed)


Facts = Mapping[str, Declaration]


class Local(Form):
    """As a filing is read, every key is an extra. Under some packs it has a field for each of their facts."""

    model_config = ConfigDict(extra="allow")
    # The paths of the facts that hold for the whole filing.
    of_filing: ClassVar[frozenset[str]] = frozenset()

    @property
    def undeclared(self) -> dict[str, Any]:
        return self.model_extra or {}


def fault_in_name(name: str) -> str | None:
    if not re.fullmatch("[a-z][a-z0-9_]*", name) or name != plain_key(name):
        return "A fact's name is small letters, digits and underscores, and starts with a letter"
    if keyword.iskeyword(name) or hasattr(Local, name):
        return "sumpcheck keeps this word for itself. Choose a longer name"
    return None


def local_form(facts: Facts) -> type[Local]:
    return _form(tuple(facts.items())) if facts else Local


@lru_cache(maxsize=32)
def _form(facts: tuple[tuple[str, Declaration], ...]) -> type[Local]:
    fields: dict[str, Any] = {name: (Annotated[Any, it.entry], None) for name, it in facts}
    form = create_model("Local", __base__=Local, **fields)
    form.of_filing = frozenset(f"local.{name}" for name, it in facts if it.scope == "filing")
    return form


def is_of_filing(path: str, local: Local | None) -> bool:
    return local is not None and path in local.of_filing


def undeclared_text(local: Local | None) -> Iterator[tuple[str, str]]:
    """Each key that no pack in force declares, with what was typed for it."""
    for key, typed in local.undeclared.items() if local else ():
        yield printable(str(key)), printable(str(typed))
