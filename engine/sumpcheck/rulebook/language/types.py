"""What an expression stands for, known when its pack loads."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Choice
from sumpcheck.units import Kind, kinds, read_quantity

# A scope maps each name to its value, or to an Unknown. Loop variables and `let` values are kept there too.
Run = Callable[[Any], Any]


class Base(Enum):
    NUMBER = "a number"
    YES_NO = "yes or no"
    TEXT = "text"
    REFERENCE = "a place or reference number"
    CHOICE = "a choice"
    LIST = "a list"
    TALLY = "a tally"
    ROW = "an entry of a list"


@dataclass(frozen=True, eq=False, slots=True)
class Type:
    base: Base
    kind: Kind = kinds.NUMBER
    choice: Choice | None = None
    item: "Type | None" = None
    terms: Mapping[str, "Term"] = field(default_factory=dict)
    # The size of something that a filing may say it has none of. It then fails any least size.
    zero_is_none: bool = False
    # All that text from a table can be.
    words: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.kind.name if self.base is Base.NUMBER else self.base.value

    def matches(self, other: "Type") -> bool:
        return (
            self.base is other.base
            and self.kind.dimension == other.kind.dimension
            and (self.choice and self.choice.choices) == (other.choice and other.choice.choices)
            and (self.base is not Base.ROW or self.terms is other.terms)
            and (self.item is None or other.item is None or self.item.matches(other.item))
        )


YES_NO = Type(Base.YES_NO)
TEXT = Type(Base.TEXT)
NUMBER = Type(Base.NUMBER)


@dataclass(frozen=True, eq=False, slots=True)
class Term:
    """A name that rules can read. `path` is its full name, as in `pumps[].solids`."""

    path: str
    type: Type


@dataclass(frozen=True, slots=True)
class Expression:
    """`name` is set where it only reads the scope; `literal` is the text of a quantity written out."""

    run: Run
    type: Type
    name: str | None = None
    literal: str | None = None

    def beside(self, other: Type) -> "Expression":
        """A written quantity as it is meant next to `other`: 0 needs no unit, and 80 mm pipe is 3 in."""
        if self.literal is None or other.base is not Base.NUMBER:
            return self
        if self.literal == "0":
            return constant(0.0, other, "0")
        if other.kind == kinds.PIPE_SIZE and self.type.matches(other):
            return constant(read_quantity(self.literal, kinds.PIPE_SIZE), other, self.literal)
        return self

    def of(self, *bases: Base, needed_by: str) -> "Expression":
        if self.type.base not in bases:
            raise Unreadable(f"{needed_by} needs {bases[0].value}, and this is {self.type}")
        return self


def constant(value: Any, type: Type, literal: str | None = None) -> Expression:
    return Expression(lambda scope: value, type, literal=literal)


def alike(expressions: list[Expression], doing: str) -> list[Expression]:
    """The expressions, once they are known to be of one type."""
    typed = [it for it in expressions if it.literal is None] or [
        it for it in expressions if it.literal != "0"
    ]
    model = (typed or expressions)[0].type
    matched = [it.beside(model) for it in expressions]
    for other in matched:
        if not other.type.matches(model):
            raise Unreadable(f"This {doing} {model} with {other.type}")
    return matched
