"""The filings of a queue, each with the files kept beside it and a name of its own for its sheets."""

import os
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError, Problem


class Filing(NamedTuple):
    """One with a `problem` is told as unusable and never opened."""

    path: Path
    sheet_name: str = ""
    review: Path | None = None
    since: Path | None = None
    problem: Problem | None = None

    @property
    def files(self) -> list[Path]:
        return [it for it in (self.path, self.review, self.since) if it]


def filings_in(paths: Sequence[Path]) -> list[Filing]:
    """In the order given, a folder's by name. A file that is named twice is checked once."""
    real, rounds = cache(os.path.realpath), cache(_issued_rounds)
    found: dict[tuple[str, str], Filing] = {}
    for filing in chain.from_iterable(map(_listed, paths)):
        folder = filing.path.parent
        if not filing.problem:
            filing = _with_kept_files(filing.path, rounds(folder))
        found.setdefault((real(folder), filing.path.name), filing)
    names = sheet_names([it.path for it in found.values()])
    return [it._replace(sheet_name=name) for it, name in zip(found.values(), names, strict=True)]


def _listed(path: Path) -> Iterator[Filing]:
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a long name
        yield Filing(path)
        return
    try:
        submissions = job_files.submissions_in(path)
    except InputError as fault:
        yield Filing(path, problem=fault.problems[0])
        return
    if not submissions:
        accepted = f"files that end in {', '.join(job_files.SUFFIXES)}; folders within it are not searched"
        yield Filing(path, problem=Problem("This folder holds no submission", str(path), accepted=accepted))
    for submission in submissions:
        yield Filing(submission, problem=_stray(submission))


def _issued_rounds(folder: Path) -> dict[str, list[int]]:
    try:
        return job_files.issued_rounds(folder)
    except InputError:
        return {}  # Reading the filing itself will tell what is wrong.


def _with_kept_files(path: Path, rounds: dict[str, list[int]]) -> Filing:
    review, since = job_files.review_and_since(path, rounds)
    strays = (_stray(it) for it in (review, since) if it)
    return Filing(path, "", review, since, next(filter(None, strays), None))


def _stray(path: Path) -> Problem | None:
    if job_files.leaves_folder(path):
        return Problem(job_files.STRAY_LINK, str(path))
    return None


def sheet_names(paths: Sequence[Path]) -> list[str]:
    """`a` for a.yaml; `a.yaml` if there is an a.xlsx too; `a.yaml-2` for a second a.yaml."""
    stems = Counter(_folded(path.stem) for path in paths)
    wanted = [path.stem if stems[_folded(path.stem)] == 1 else path.name for path in paths]
    reserved, given = set(map(_folded, wanted)), set()
    numbers: dict[str, Iterator[int]] = {}
    names = []
    for name in wanted:
        if (key := _folded(name)) in given:
            numbered = (f"{name}-{number}" for number in numbers.setdefault(key, count(2)))
            name = next(it for it in numbered if _folded(it) not in reserved)
        given.add(_folded(name))
        names.append(name)
    return names


def _folded(name: str) -> str:
    """Windows and macOS take names that differ only in case, or in how an accent is spelt, for one."""
    return unicodedata.normalize("NFC", name).casefold()
