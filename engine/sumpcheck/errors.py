"""What is wrong with an input, told so that its author can mend it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Problem:
    """One fault in one place. `cell` stands in for `line` in a workbook."""

    cause: str
    file: str | None = None
    line: int | None = None
    cell: str | None = None
    field: str | None = None
    found: str | None = None
    accepted: str | None = None

    def __str__(self) -> str:
        place = [self.file, f"line {self.line}" if self.line else None, self.cell, self.field]
        where = ", ".join(part for part in place if part)
        return f"{where}: {self.explanation}" if where else self.explanation

    @property
    def explanation(self) -> str:
        """The problem without its place, to show beside the field itself."""
        parts = [self.cause if self.cause.endswith((".", "?")) else f"{self.cause}."]
        if self.found is not None:
            parts.append(f"Found: “{self.found if len(self.found) <= 80 else self.found[:77] + '...'}”.")
        if self.accepted:
            parts.append(f"Accepted: {self.accepted}.")
        return " ".join(parts)


class InputError(Exception):
    """Input that cannot be used. `problems` lists every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def attempt(reader: Callable[[], T], problems: list[Problem]) -> T | None:
    """What `reader` gives, or None with its faults added to `problems`, so that all are told at once."""
    try:
        return reader()
    except InputError as faults:
        problems.extend(faults.problems)
        return None


class Unreadable(ValueError):
    """A value that cannot be read. Whoever knows its place turns this into a `Problem`."""

    def __init__(self, cause: str, accepted: str | None = None, within: tuple[str | int, ...] = ()) -> None:
        super().__init__(cause)
        self.within = within  # the part of a list or group that is at fault
        self.cause = cause
        self.accepted = accepted


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append that offers a known word of which this is a misspelling, or nothing."""
    nearest = get_close_matches(word[:80], list(known), n=5, cutoff=0.6)
    return next((f" Did you mean “{it}”?" for it in nearest if _is_misspelling(word, it)), "")


def _is_misspelling(typed: str, known: str) -> bool:
    """Each word is the other's but for a slip of the hand, or is cut short. Rainwater is not wastewater."""
    words, others = (re.findall(r"\d+|[^\W\d_]+", it.casefold()) for it in (typed, known))
    if len(words) == len(others):
        return all(map(_is_slip, words, others))
    fewer, more = sorted((words, others), key=len)
    return _is_slip("".join(words), "".join(others)) or all(any(_is_slip(a, b) for b in more) for a in fewer)


def _is_slip(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    if one.isdigit() or other.isdigit():
        doubled = any(
            long[:at] + long[at + 1 :] == short for at in range(1, len(long)) if long[at] == long[at - 1]
        )
        return sorted(one) == sorted(other) or doubled
    cut_short = len(short) >= 2 and long.startswith(short) and len(long) - len(short) <= 4
    if cut_short or sorted(one) == sorted(other):
        return True
    same = sum(block.size for block in SequenceMatcher(None, one, other).get_matching_blocks())
    return len(long) - same <= (1 if len(long) < 8 else 2) and one[0] == other[0]
