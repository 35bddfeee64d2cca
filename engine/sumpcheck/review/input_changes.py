"""Whose input a path is, and which inputs changed between two rounds."""

from sumpcheck.result import InputChange, Result
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.model import Submission, System


def section_of(path: str) -> str:
    """`pumps` for `pumps[0].curve`."""
    return path.partition(".")[0].partition("[")[0]


def owner_of(path: str, system: str | None) -> str | None:
    """The system that a finding's path belongs to, or None where it is the filing's own."""
    return (
        system
        if section_of(path) in fields_of(System) or section_of(path) not in fields_of(Submission)
        else None
    )


def input_changes(earlier: Result, now: Result) -> list[InputChange]:
    old = {(it.system, it.path): it for it in earlier.inputs}
    new = {(it.system, it.path): it for it in now.inputs}
    changes = []
    for key, it in (old | new).items():
        before, after = old.get(key), new.get(key)
        if not (before and after and before.digest == after.digest):
            shown = {"old": before.shown if before else None, "new": after.shown if after else None}
            changes.append(InputChange(system=it.system, path=it.path, label=it.label, **shown))
    order = {tag: at for at, tag in enumerate(dict.fromkeys([None, *(key[0] for key in new | old)]))}
    return sorted(changes, key=lambda change: order[change.system])
