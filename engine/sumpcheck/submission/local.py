"""The facts that packs declare for themselves, which a filing gives under `local`."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import ConfigDict, create_model, model_validator

from sumpcheck.errors import Unreadable
from sumpcheck.files.document import plain_key
from sumpcheck.files.entries import Amount, Choice, Several, Text, Value, YesNo, printable
from sumpcheck.files.forms import Form
from sumpcheck.submission.filing_entries import Where
from sumpcheck.units import Kind, kinds

_QUANTITIES = {
    name.lower().replace("_", "-"): it for name, it in vars(kinds).items() if isinstance(it, Kind)
} | {"elevation": kinds.LENGTH}
_OTHERS: dict[str, type[Value]] = {"yes-no": YesNo, "reference": Where, "text": Text}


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
    def _has_its_choices(self) -> Self:
        if (self.kind == "choice") != bool(self.choices):
            cause = (
                "Only a fact of the kind “choice” has choices" if self.choices else "List this fact's choices"
            )
            raise Unreadable(cause, within=("choices",))
        return self

    @property
    def entry(self) -> Value:
        # A label stands within sentences, so it loses its capital unless it starts with initials.
        label = self.label if self.label[1:2].isupper() else self.label[0].lower() + self.label[1:]
        if self.choices:
            return Choice(label, hint=self.hint, choices={it: it.replace("-", " ") for it in self.choices})
        if self.kind in _OTHERS:
            return _OTHERS[self.kind](label, hint=self.hint)
        signed = self.kind in ("elevation", "number")
        return Amount(label, hint=self.hint, kind=_QUANTITIES[self.kind], zero=True, signed=signed)


Facts = Mapping[str, Declaration]


class Local(Form):
    """As a filing is read, every key is an extra. Under some packs it has a field for each of their facts."""

    model_config = ConfigDict(extra="allow")

    @property
    def undeclared(self) -> dict[str, Any]:
        return self.model_extra or {}


def is_free_name(name: str) -> bool:
    return (
        name.isidentifier()
        and name == plain_key(name)
        and not name.startswith(("_", "model_"))
        and name != "undeclared"
    )


def local_form(facts: Facts) -> type[Local]:
    return _form(tuple(facts.items())) if facts else Local


@lru_cache(maxsize=32)
def _form(facts: tuple[tuple[str, Declaration], ...]) -> type[Local]:
    fields: dict[str, Any] = {name: (Annotated[Any, it.entry], None) for name, it in facts}
    return create_model("Local", __base__=Local, **fields)


def undeclared_text(local: Local | None) -> Iterator[tuple[str, str]]:
    """Each key that no pack in force declares, with what was typed for it."""
    for key, typed in local.undeclared.items() if local else ():
        yield printable(str(key)), printable(str(typed))
