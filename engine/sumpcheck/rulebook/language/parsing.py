"""From a rule's text to a syntax tree. Quantities are lifted out first, since `ast` cannot read 1-1/2 in."""

import ast
import keyword
import re
import warnings
from functools import lru_cache
from typing import NamedTuple

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.units import Kind, read_any_quantity

_SIGNS = {"≥": ">=", "≤": "<=", "≠": "!=", "×": "*", "÷": "/", "−": "-", "–": "-", "—": "-", "^": "**"}
_QUOTES = {'"': '"', "'": "'", "“": "”", "‘": "’"}
_WORD = re.compile(r"[^\W\d¼½¾]\w*")
# Words, with the spaces and signs between them that stand as they are.
_PLAIN = re.compile(r"(?:[^\W\d¼½¾]\w*|[ ()\[\]<>=!,]|\.(?!\d))+")
# As far as one quantity could reach. A spaced minus, times or slash is always arithmetic.
_REACH = re.compile(
    r"(?:[\d¼½¾]|\.\d)(?:[\w.'\"%/:″′’”]|-(?=[\dy])|,(?=\d{3}\b)"
    r"| (?=[\w%])(?!(?:and|or|if|else|for)\b)){0,60}"
)


class Literal(NamedTuple):
    text: str
    value: float
    kind: Kind


class Parsed(NamedTuple):
    """In `tree`, each quantity is a whole number: its place in `literals`."""

    tree: ast.expr
    literals: list[Literal]


@lru_cache(maxsize=512)
def parse(text: str) -> Parsed:
    """Many rules share a condition, and so its tree."""
    if len(text) > limits.EXPRESSION_LENGTH:
        raise Unreadable(f"The expression is over the limit of {limits.EXPRESSION_LENGTH:,} characters")
    source, literals = _lift_quantities(" ".join(text.split()))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return Parsed(ast.parse(source.strip(), mode="eval").body, literals)
    except (RecursionError, MemoryError):
        raise too_deep() from None
    except (SyntaxError, ValueError) as fault:
        if "too many nested" in str(fault):
            raise too_deep() from None
        lone_equals = re.search(r"(?<![<>=!])=(?!=)", source)
        advice = "Write == to compare" if lone_equals else "Look for a missing operator or bracket"
        raise Unreadable(f"This expression cannot be read. {advice}") from None


def too_deep() -> Unreadable:
    return Unreadable(f"The expression is nested deeper than the limit of {limits.EXPRESSION_DEPTH} levels")


def _lift_quantities(text: str) -> tuple[str, list[Literal]]:
    pieces: list[str] = []
    literals: list[Literal] = []
    at = 0
    while at < len(text):
        mark, end = text[at], at + 1
        if word := _PLAIN.match(text, at):
            piece, end = word.group(), word.end()
        elif reach := _REACH.match(text, at):
            literals.append(_longest_quantity(text, at, reach.end()))
            piece, end = f" {len(literals) - 1} ", at + len(literals[-1].text)
        elif mark in _QUOTES:
            end = text.find(_QUOTES[mark], at + 1) + 1
            if not end:
                raise Unreadable("A quote is not closed")
            piece = ascii(text[at + 1 : end - 1])
        elif mark == "#":
            raise Unreadable("A comment cannot stand inside an expression")
        else:
            piece = _SIGNS.get(mark, mark)
        pieces.append(piece)
        at = end
    return "".join(pieces), literals


def _longest_quantity(text: str, start: int, reach: int) -> Literal:
    fault = Unreadable("This number cannot be read")
    for end in range(reach, start, -1):
        typed, rest = text[start:end], text[end:]
        if typed.endswith((" ", "-", ",", "/")) or (typed[-1].isalnum() and rest[:1].isalnum()):
            continue
        if typed.endswith(" in") and rest.lstrip().startswith(("[", "(")):
            continue  # 3 in [2, 3]
        try:
            value, kind = read_any_quantity(typed)
        except Unreadable as unreadable:
            fault = unreadable
            continue
        if "," in typed and not kind.unit:
            continue  # max(1,200)
        following = _WORD.match(rest.lstrip())
        if following and not keyword.iskeyword(following.group()):
            break
        return Literal(typed, value, kind)
    raise Unreadable(fault.cause)
