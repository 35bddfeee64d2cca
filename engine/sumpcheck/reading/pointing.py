"""The value that a field takes from the words that a person points at."""

import re

from sumpcheck.errors import Unreadable
from sumpcheck.files.entries import Choice, Count, Several, Text, Value, YesNo
from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page_text import Text as Words
from sumpcheck.reading.page_text import Word
from sumpcheck.reading.printed_figures import FLOW, LENGTH, NUMBER, POWER, typed
from sumpcheck.reading.statements import statements
from sumpcheck.reading.word_patterns import choices_in, has, plain
from sumpcheck.submission.readings import entry_of, meaning

_START = r"(?<![\w./,#'-])"
# A dash is a minus sign only where it follows a space and touches its figure.
_FIGURE = re.compile(
    rf"{_START}-?(?:{LENGTH}(?: ?/ ?ft\b)?|{FLOW}|{POWER}|{NUMBER} ?(?:%|sq\.? ?ft|sf|psi|dfu|gal)?)(?!\w)",
    re.IGNORECASE,
)


def value_in(words: str, path: str) -> str:
    """A lone number is given as it stands, for the person to add its unit."""
    entry, words = entry_of(path), plain(words).strip()
    entry = entry.each if isinstance(entry, Several) else entry
    if not isinstance(entry, Value):
        raise Unreadable("This field cannot be filled by pointing")
    if isinstance(entry, YesNo):
        if meaning(path, words) is not None:
            return "yes" if meaning(path, words) else "no"
        if has("words", "denial", words):
            raise Unreadable(f"“{words[:80]}” may deny it. Choose yes or no in the form")
        return "yes"
    if not words:
        raise Unreadable("There is no text to read there. Type the value in")
    if isinstance(entry, Text):
        return words
    stated = [it.value for it in statements(Words([Word(words, Box(0, 0, 1, 1))])) if it.path == path]
    figures = [] if isinstance(entry, Choice) else [typed(it[0]) for it in _FIGURE.finditer(words)]
    if isinstance(entry, Choice):
        figures = choices_in(entry, words)
    elif isinstance(entry, Count):
        figures += words.split()
    for values in (stated, [typed(words)], figures):
        readable = {meaning(path, it): it for it in reversed(values) if meaning(path, it) is not None}
        if len(readable) == 1:
            [value] = readable.values()
            return entry.read(value) if isinstance(entry, Choice) else value
        if readable:
            raise Unreadable(f"“{words[:80]}” has more than one value. Drag a box round the one you mean")
    if len(figures) == 1 and re.fullmatch(rf"-?{NUMBER}", figures[0].strip()):
        return figures[0]
    raise Unreadable(f"“{words[:80]}” is no value for this field")
