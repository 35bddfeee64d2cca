"""The filings of a queue, each with the files kept beside it and a name of its own for its sheets."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from sumpcheck.checking import job_files
from sumpcheck.checking.job_files import Kept, folded
from sumpcheck.errors import InputError, Problem


class Filing(NamedTuple):
    """One with a `problem` is told as unusable and never opened."""

    path: Path
    sheet_name: str = ""
    review: Path | None = None
    since: Path | None = None
    problem: Problem | None = None
    warnings: tuple[str, ...] = ()

    @property
    def files(self) -> list[Path]:
        return [it for it in (self.path, self.review, self.since) if it]


def filings_in(paths: Sequence[Path]) -> list[Filing]:
    """In the order given, a folder's by name. A file that is named twice is checked once."""
    real, kept = cache(os.path.realpath), cache(_kept_in)
    found: dict[tuple[str, str], Filing] = {}
    for filing in chain.from_iterable(map(_listed, [it for it in paths if not _is_passed_over(it)] or paths)):
        folder = filing.path.parent
        if not filing.problem:
            filing = _with_kept_files(filing.path, kept(folder))
        found.setdefault((real(folder), os.path.normcase(filing.path.name)), filing)
    names = sheet_names([it.path for it in found.values()])
    return [it._replace(sheet_name=name) for it, name in zip(found.values(), names, strict=True)]


def _is_passed_over(path: Path) -> bool:
    """`*.yaml` names the reviews and settings too, and once the shell has spelt it out it cannot be told."""
    if not os.path.isfile(path) or not path.name.lower().endswith(job_files.SUFFIXES):  # noqa: PTH113
        return False
    return not job_files.has_filing_name(path.name) or not job_files.may_hold_filing(path)


def _listed(path: Path) -> Iterator[Filing]:
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a long name
        yield Filing(path)
        return
    try:
        submissions, archived = job_files.submissions_in(path), job_files.archived_in(path)
    except InputError as fault:
        yield Filing(path, problem=fault.problems[0])
        return
    if not submissions:
        accepted = f"files that end in {', '.join(job_files.SUFFIXES)}; folders within it are not searched"
        yield Filing(path, problem=Problem("This folder holds no submission", str(path), accepted=accepted))
    in_hand = [it for it in submissions if folded(it.stem) not in archived]
    if submissions and not in_hand:
        yield Filing(path, problem=Problem("Every job in this folder is archived", str(path)))
    for submission in in_hand:
        yield Filing(submission, problem=_stray(submission))


def _kept_in(folder: Path) -> Kept | None:
    try:
        return Kept(folder)
    except InputError:
        return None  # Reading the filing itself will tell what is wrong.


def _with_kept_files(path: Path, kept: Kept | None) -> Filing:
    if kept is None:
        return Filing(path)
    review, since = kept.review_and_since(path)
    strays = (_stray(it) for it in (review, since) if it)
    return Filing(path, "", review, since, next(filter(None, strays), None), tuple(kept.warnings(path)))


def _stray(path: Path) -> Problem | None:
    if job_files.leaves_folder(path):
        return Problem(job_files.STRAY_LINK, str(path))
    return None


def sheet_names(paths: Sequence[Path]) -> list[str]:
    """`a` for a.yaml; `a.yaml` if there is an a.xlsx too; `a.yaml-2` for a second a.yaml."""
    stems = Counter(folded(path.stem) for path in paths)
    wanted = [path.stem if stems[folded(path.stem)] == 1 else path.name for path in paths]
    reserved, given = set(map(folded, wanted)), set()
    numbers: dict[str, Iterator[int]] = {}
    names = []
    for name in wanted:
        if (key := folded(name)) in given:
            numbered = (f"{name}-{number}" for number in numbers.setdefault(key, count(2)))
            name = next(it for it in numbered if folded(it) not in reserved)
        given.add(folded(name))
        names.append(name)
    return names
