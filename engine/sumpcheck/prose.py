"""Small pieces of English."""

import re
from collections.abc import Iterable


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """As in "a, b and c", or with semicolons where the entries have commas of their own."""
    *first, last = list(words) or [""]
    if any(", " in entry for entry in first):
        return f"{'; '.join(first)}; {conjunction} {last}"
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def with_article(size: str) -> str:
    """As in "a 3 in pipe" and "an 18 in pit"."""
    return f"{'an' if re.match(r'8|1[18](?![0-9])', size) else 'a'} {size}"


def capitalized(text: str) -> str:
    """Unlike `str.capitalize`, this leaves PVC, SE-1 and pH alone."""
    return text if text[1:2].isupper() else text[:1].upper() + text[1:]


def as_sentence(clause: object) -> str:
    """A hint or a cause, which has neither its capital nor its full stop."""
    return f"{capitalized(str(clause))}."


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
