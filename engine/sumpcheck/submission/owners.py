"""Whose fact a finding's path names: its system's, another system's or the whole filing's."""

from collections.abc import Sequence
from functools import lru_cache

from sumpcheck.submission.model import Submission, System


@lru_cache(maxsize=4096)
def section_of(path: str) -> str:
    """`pumps` for `pumps[0].curve`."""
    return path.partition(".")[0].partition("[")[0]


_OF_THE_FILING = Submission.model_fields.keys() - System.model_fields.keys()


def owner_of(path: str, system: str | None) -> str | None:
    """The system that a finding's path belongs to, or None where it can only be the filing's own."""
    return None if section_of(path) in _OF_THE_FILING else system


def stated_at(path: str, system: System | None, systems: Sequence[System]) -> tuple[str | None, str]:
    """The system and path of one of a finding's `inputs`, as they are among the result's own."""
    section = section_of(path)
    if section == "systems":
        index, _, rest = path.removeprefix("systems[").partition("].")
        return (systems[int(index)].id, rest) if rest else (None, path)
    if system is None or section in _OF_THE_FILING:
        return None, path
    is_inherited = section == "local" and getattr(system.local, path.removeprefix("local."), None) is None
    return None if is_inherited else system.id, path
