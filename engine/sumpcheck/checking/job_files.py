"""A folder of filings: which files are submissions, and where each keeps its review, letters and results.

    NAME.yaml, .yml, .json or .xlsx   the submission
    NAME.review.yaml                  the checker's decisions, for the life of the job
    NAME.result-N.json                the result of round N, as issued; the last is what a recheck is against
    NAME.letter-N.pdf or .html        the letter of round N, as issued
    NAME.earlier-N.yaml and so on     a submission that a resubmittal took the place of
    office.yaml                       the office's letter settings

Two submissions of one NAME, such as a workbook and the YAML saved from it, are one job.
"""

import os
import re
from collections.abc import Callable
from pathlib import Path

from sumpcheck.errors import InputError
from sumpcheck.files.document import keys_in
from sumpcheck.files.text import decode, is_workbook, read_bytes, refusal
from sumpcheck.files.yaml_reader import parse_yaml

OFFICE = "office.yaml"
STRAY_LINK = "This is a link to a file outside the folder. Copy the file itself here"
SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")

_KEPT_BESIDE = re.compile(r"\.(review|(result|letter|earlier)-\d+)\.\w+$", re.IGNORECASE)
_RESULT = re.compile(r"(.+)\.result-([1-9]\d{0,5})\.json")
_PLAINLY_A_FILING = re.compile(rb"^systems:", re.MULTILINE)
_KEY = re.compile(r"^([A-Za-z$][\w -]*):", re.MULTILINE)
_VERDICT = re.compile(r'"verdict"\s*:\s*"(no-)?corrections"')
_FILING_KEYS = frozenset({"systems", "project", "plans", "responses"})
# Of a review, an office's settings, a pack, a rule and a schema.
_OTHER_KEYS = frozenset(
    {"decisions", "comments", "checker", "renamed", "dropped", "letterhead", "extends", "item", "$schema"}
)
_TABLE_HEADING = re.compile(r"\b(flow|head|tdh|gpm|gph|cfs|l/s)\b", re.IGNORECASE)
_START = 65_536


def submissions_in(folder: Path, holds_filing: Callable[[Path], bool] | None = None) -> list[Path]:
    """The folder's own submissions, by name. One that cannot be read is kept, so that its fault is told.

    A caller that lists the folder often may pass a `holds_filing` that remembers its answers.
    """
    paths = (folder / name for name in file_names(folder) if has_filing_name(name))
    return list(filter(holds_filing or may_hold_filing, paths))


def file_names(folder: Path, start: str = "") -> list[str]:
    try:
        with os.scandir(folder) as entries:
            wanted = (it for it in entries if it.name.startswith(start))
            names = [it.name for it in wanted if it.is_symlink() or not it.is_dir()]
    except OSError as fault:
        raise refusal(str(folder), f"The folder cannot be read: {fault.strerror}") from None
    return sorted(names, key=lambda name: (name.casefold(), name))


def has_filing_name(name: str) -> bool:
    """Not hidden, not an editor's lock or backup, and not one of the files kept beside a submission."""
    return (
        name.lower().endswith(SUFFIXES)
        and not name.startswith((".", "~", "#"))
        and not _KEPT_BESIDE.search(name)
    )


def may_hold_filing(path: Path) -> bool:
    """False only for what is plainly something else. A link that leaves the folder is not followed."""
    if leaves_folder(path):
        return True
    try:
        if not path.is_file():
            return True
        with path.open("rb") as stream:
            start = stream.read(_START)
        if is_workbook(start):
            return not _is_table(path)
        if _PLAINLY_A_FILING.search(start):
            return True
        if _VERDICT.search(start.replace(b"\0", b"").decode("latin-1")):
            return False
        keys = _keys(path)
    except (OSError, InputError):
        keys = set()
    return bool(keys & _FILING_KEYS) or not (keys & _OTHER_KEYS or path.name == OFFICE)


def leaves_folder(path: Path) -> bool:
    """Whether this entry of a folder is a link to something outside it."""
    return path.is_symlink() and not Path(os.path.realpath(path)).is_relative_to(
        os.path.realpath(path.parent)
    )


def _keys(path: Path) -> set[str]:
    text = decode(read_bytes(path), str(path))
    try:
        data = parse_yaml(text, str(path)).data
    except InputError:
        data = dict.fromkeys(_KEY.findall(text))
    return keys_in(data)


def _is_table(path: Path) -> bool:
    """A workbook of curves or flows, with none of a submission's tabs."""
    from sumpcheck.files.xlsx import parse_workbook
    from sumpcheck.submission.workbook.from_workbook import read_workbook

    grids = parse_workbook(read_bytes(path), str(path))
    if {"filing", "systems"} & {grid.name.strip().casefold() for grid in grids}:
        return False
    try:
        read_workbook(grids)
    except InputError:
        cells = (cell for grid in grids for row in grid.rows[:30] for cell in row)
        return any(_TABLE_HEADING.search(cell.text) for cell in cells)
    return False


def review_path(submission: Path) -> Path:
    return submission.with_name(f"{submission.stem}.review.yaml")


def result_path(submission: Path, round: int) -> Path:
    return submission.with_name(f"{submission.stem}.result-{round}.json")


def letter_path(submission: Path, round: int, suffix: str = ".pdf") -> Path:
    return submission.with_name(f"{submission.stem}.letter-{round}{suffix}")


def earlier_path(submission: Path, number: int) -> Path:
    return submission.with_name(f"{submission.stem}.earlier-{number}{submission.suffix}")


def issued_rounds(folder: Path, start: str = "") -> dict[str, list[int]]:
    """The rounds issued so far, in order, by NAME. `start` narrows it to the names that start so."""
    rounds: dict[str, list[int]] = {}
    for match in filter(None, map(_RESULT.fullmatch, file_names(folder, start))):
        rounds.setdefault(match[1], []).append(int(match[2]))
    return {name: sorted(numbers) for name, numbers in rounds.items()}


def review_and_since(submission: Path, rounds: dict[str, list[int]]) -> tuple[Path | None, Path | None]:
    """What `--review` and `--since` would be given for this submission. `rounds` is from `issued_rounds`."""
    review, issued = review_path(submission), rounds.get(submission.stem)
    since = result_path(submission, issued[-1]) if issued else None
    return review if os.path.lexists(review) else None, since
