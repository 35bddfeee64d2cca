"""The third truth value: a fact that cannot be had, with what it would take to have it."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, NoReturn


class Need(NamedTuple):
    """An input to ask for, such as `pumps[0].curve`.

    `reason` is a plain sentence for when leaving it out is not the whole story. With no `path`, nothing
    that the applicant could add would help (a size past the end of a table), and a person must judge.
    """

    path: str | None
    reason: str | None = None


@dataclass(frozen=True, slots=True)
class Unknown:
    """`least` is what a number is known to reach all the same, as a rated point proves of a pump's flow."""

    needs: tuple[Need, ...]
    least: float | None = None

    def __bool__(self) -> NoReturn:
        # Reading "not stated" as yes or as no is how a false pass is born.
        raise TypeError("an unknown is neither true nor false")

    def at_least(self, least: float | None) -> "Unknown":
        return Unknown(self.needs, least)

    @property
    def paths(self) -> list[str]:
        return list(dict.fromkeys(need.path for need in self.needs if need.path))

    @property
    def reasons(self) -> list[str]:
        return list(dict.fromkeys(need.reason for need in self.needs if need.reason))


@lru_cache(maxsize=1024)
def lacking(path: str | None, reason: str | None = None) -> Unknown:
    return Unknown((Need(path, reason),))


def joined(*values: object) -> Unknown:
    """All that the unknown ones among `values` need, each need once."""
    unknowns = [it for it in values if type(it) is Unknown]
    if len(unknowns) == 1 and unknowns[0].least is None:
        return unknowns[0]
    return Unknown(tuple(dict.fromkeys([need for it in unknowns for need in it.needs])))


def least_of(value: object) -> float | None:
    """A number, or what an unknown one is known to reach."""
    return value if isinstance(value, float) else value.least if isinstance(value, Unknown) else None
