"""A folder of filings: which files are submissions, and where each keeps its review, letters and results.

    NAME.yaml, .yml, .json or .xlsx   the submission
    NAME.review.yaml                  the checker's decisions, for the life of the job
    NAME.result-N.json                the result of round N, as issued; the last is what a recheck is against
    NAME.letter-N.pdf or .html        the letter of round N, as issued
    NAME.letter-N.docx                the same letter for Word
    NAME.record-N.pdf or .html        the office's record of round N
    NAME.earlier-N.yaml and so on     a submission that a resubmittal took the place of
    NAME.archived                     marks a job that is finished with
    office.yaml                       the office's letter settings

Two submissions of one NAME, such as a workbook and the YAML saved from it, are one job. Names match whatever
their case, as on Windows.
"""

import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from itertools import count
from pathlib import Path

from sumpcheck.errors import InputError
from sumpcheck.files.document import keys_in
from sumpcheck.files.system_faults import why
from sumpcheck.files.text import decode, is_workbook, read_bytes, refusal
from sumpcheck.files.yaml_reader import parse_yaml
from sumpcheck.review.review_file import Review

ARCHIVED = ".archived"
OFFICE = "office.yaml"
STRAY_LINK = "This is a link to a file outside the folder. Copy the file itself here"
SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")

_ON_RECORD = r"review|(?:result|letter|record|earlier)-\d+"
# What a sync program or Explorer adds to a copy: "-DESKTOP-7", " (1)", " - Copy", ".sync-conflict-...".
_COPY = r"(?:[- _(]|\.sync-conflict).*"
_KEPT_BESIDE = re.compile(rf"(.+)\.({_ON_RECORD})({_COPY})?\.\w+", re.IGNORECASE)
_ROUND = re.compile(r"result-([1-9]\d{0,5})")
_PLAINLY_A_FILING = re.compile(rb"^systems:", re.MULTILINE)
_KEY = re.compile(r"^([A-Za-z$][\w -]*):", re.MULTILINE)
_VERDICT = re.compile(r'"verdict"\s*:\s*"(no-)?corrections"')
_FILING_KEYS = frozenset({"systems", "project", "plans", "responses"})
# Of a review, an office's settings, a pack, a rule and a schema.
_OTHER_KEYS = {*Review.model_fields, "letterhead", "extends", "item", "$schema"} - {"format"}
KNOWN_KEYS = _FILING_KEYS | _OTHER_KEYS | {"format", "rules"}
_TABLE_HEADING = re.compile(r"\b(flow|head|tdh|gpm|gph|cfs|l/s)\b", re.IGNORECASE)
_START = 65_536


def submissions_in(folder: Path, holds_filing: Callable[[Path], bool] | None = None) -> list[Path]:
    """The folder's own submissions, by name. One that cannot be read is kept, so that its fault is told.

    A caller that lists the folder often may pass a `holds_filing` that remembers its answers.
    """
    paths = (folder / name for name in file_names(folder) if has_filing_name(name))
    return list(filter(holds_filing or may_hold_filing, paths))


def file_names(folder: Path, start: str = "") -> list[str]:
    start = folded(start)
    try:
        with os.scandir(folder) as entries:
            wanted = (it for it in entries if not start or folded(it.name).startswith(start))
            names = [it.name for it in wanted if it.is_symlink() or not it.is_dir()]
    except OSError as fault:
        raise refusal(str(folder), f"The folder cannot be read: {why(fault, folder)}") from None
    return sorted(names, key=lambda name: (name.casefold(), name))


def has_filing_name(name: str) -> bool:
    """Not hidden, not an editor's lock or backup, and not one of the files kept beside a submission."""
    kept = _KEPT_BESIDE.fullmatch(name)
    # "main.review copy.yaml" may be a filing for all that its name says, so its content decides.
    is_kept = kept is not None and not kept[3]
    return name.lower().endswith(SUFFIXES) and not name.startswith((".", "~", "#")) and not is_kept


def is_on_record(path: Path) -> bool:
    """Whether this is the record of one of a job's rounds, such as an issued letter."""
    kept = _KEPT_BESIDE.fullmatch(path.name)
    return bool(kept and kept[2][-1].isdigit() and not kept[3])


def archived_in(folder: Path) -> set[str]:
    """The NAMEs, folded."""
    names = map(folded, file_names(folder))
    return {it.removesuffix(ARCHIVED) for it in names if it.endswith(ARCHIVED)}


def folded(name: str) -> str:
    """Windows and macOS take names that differ only in case, or in how an accent is spelt, for one."""
    return unicodedata.normalize("NFC", name).casefold()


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
    return bool(keys & _FILING_KEYS) or not (keys & _OTHER_KEYS or folded(path.name) == OFFICE)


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


class Kept:
    """The files kept beside a folder's submissions, from one listing of it.

    `start` narrows the listing to the names that start so.
    """

    def __init__(self, folder: Path, start: str = "") -> None:
        self._names: dict[str, list[re.Match[str]]] = defaultdict(list)
        for match in filter(None, map(_KEPT_BESIDE.fullmatch, file_names(folder, start))):
            self._names[folded(match[1])].append(match)

    def path(self, submission: Path, ending: str) -> Path:
        """NAME + `ending` as the folder spells it, or as it is to be made."""
        wanted = f"{submission.stem}{ending}"
        names = [it[0] for it in self._of(submission) if folded(it[0]) == folded(wanted)]
        return submission.with_name(wanted if wanted in names or not names else names[0])

    def rounds(self, submission: Path) -> list[int]:
        """Those issued so far, in order."""
        results = (
            it[2].lower() for it in self._of(submission) if not it[3] and it[0].lower().endswith(".json")
        )
        return sorted({int(it[1]) for it in map(_ROUND.fullmatch, results) if it})

    def review_and_since(self, submission: Path) -> tuple[Path | None, Path | None]:
        """What `--review` and `--since` would be given for this submission."""
        review, rounds = self.path(submission, ".review.yaml"), self.rounds(submission)
        since = self.path(submission, f".result-{rounds[-1]}.json") if rounds else None
        return review if os.path.lexists(review) else None, since

    def warnings(self, submission: Path) -> list[str]:
        """Of each copy of the job's review or results that is not read, and may hide a colleague's work."""
        warnings = []
        for it in self._of(submission):
            suffix = {"review": ".yaml", "result": ".json"}.get(it[2].lower().partition("-")[0])
            if suffix and it[0].lower().endswith(SUFFIXES):
                read = self.path(submission, f".{it[2].lower()}{suffix}").name
                warnings += [conflict_warning(it[0], read)] if it[0] != read else []
        return warnings

    def names(self, submission: Path) -> list[str]:
        """Of its review, results, letters and earlier submissions."""
        return [it[0] for it in self._of(submission)]

    def _of(self, submission: Path) -> list[re.Match[str]]:
        return self._names.get(folded(submission.stem), [])


def conflict_warning(copy: str, read: str) -> str:
    return (
        f"{copy} looks like a conflict copy of {read}, and is not read. It may hold a colleague's decisions: "
        f"bring them into {read}, then delete the copy."
    )


def copies_of(path: Path) -> list[str]:
    """The conflict copies beside a file of any name. Most names that only start alike are other jobs'."""
    marks = r"conflict|copy|-desktop-|-laptop-|^ ?\(\d+\)$"
    names = (it for it in file_names(path.parent, path.stem) if folded(it).endswith(folded(path.suffix)))
    return [it for it in names if re.search(marks, Path(it).stem[len(path.stem) :], re.IGNORECASE)]


def earlier_path(submission: Path) -> Path:
    """The first free name for it, once a resubmittal takes its place."""
    paths = (submission.with_stem(f"{submission.stem}.earlier-{number}") for number in count(1))
    return next(it for it in paths if not os.path.lexists(it))
