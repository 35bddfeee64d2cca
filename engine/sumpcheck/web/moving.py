"""Giving a job another name, with all of its files.

The files beside the filing are copied first, and the old ones deleted last. In between, one step moves the
filing itself, so at every moment the job is whole under the name that its filing has. A note in the folder
says what is under way, and whoever finds one that a kill has left clears away the spare copies.
"""

import os
import re
import shutil
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from pydantic import BaseModel, ValidationError

from sumpcheck.checking import job_files
from sumpcheck.checking.job_files import folded
from sumpcheck.errors import InputError
from sumpcheck.files.system_faults import why
from sumpcheck.files.text import refusal
from sumpcheck.files.writing import is_device_name, try_targets, write_files
from sumpcheck.web.desk_notes import DESK, desk_path, holding, read_desk, save_desk
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import Store, is_plain_name

_NOTE, _DRAFT = ".sumpcheck-renaming", ".sumpcheck-renaming.tmp"
_LONGEST = 80


class _Move(BaseModel):
    """`copied` has the digest of each other file, by what follows NAME in its name."""

    old: str
    new: str
    suffix: str
    copied: dict[str, str]


def rename(store: Store, filing: Path, stem: str) -> Path:
    if stem == filing.stem:
        return filing
    with holding(store, filing):
        clear_up(store)
        _check_name(store, filing, stem)
        endings = [folded(_ending(filing, it)) for it in _beside(filing)]
        if len(set(endings)) < len(endings):
            raise Refused("Two of this job’s files have names that differ only in capitals. Keep one.")
        try_targets([filing, *_beside(filing)])
        desk = read_desk(store, desk_path(filing))
        former = (*(it for it in desk.former_names or () if it != filing.stem), filing.stem)
        save_desk(store, filing, desk.model_copy(update={"former_names": former}))
        target = filing.with_stem(stem)
        try:
            others = {_ending(filing, it): it for it in _beside(filing)}
            copied = {ending: _digest(store.inside(it)) for ending, it in others.items()}
            move = _Move(old=filing.stem, new=stem, suffix=filing.suffix, copied=copied)
            write_files({store.folder / _NOTE: move.model_dump_json().encode()})
            for ending, path in others.items():
                # With its dates, since an older letter's date is that of its file.
                Path(shutil.copy2(path, store.folder / _DRAFT)).replace(store.path(stem + ending))
            filing.rename(target)
        except OSError as fault:
            raise refusal(str(filing), f"The job keeps its name: {why(fault, filing)}") from None
        finally:
            clear_up(store)
    return target


def _ending(filing: Path, other: Path) -> str:
    """What follows NAME. It is found by the dots, as the other may spell an accent in more letters."""
    return "." + other.name.split(".", filing.stem.count(".") + 1)[-1]


def _beside(filing: Path) -> list[Path]:
    """The job's other files. A second submission comes last, so that it never stands without its record."""
    own = folded(filing.stem)
    paths = [filing.with_name(it) for it in job_files.file_names(filing.parent, f"{filing.stem}.")]
    kept = set(job_files.Kept(filing.parent, filing.stem).names(filing))
    marks = [it for it in paths if folded(it.name) in (own + DESK, own + job_files.ARCHIVED)]
    filings = [it for it in paths if job_files.has_filing_name(it.name) and job_files.may_hold_filing(it)]
    same_stem = [it for it in filings if folded(it.stem) == own and it.name != filing.name]
    return [*(it for it in paths if it.name in kept and it not in filings), *marks, *same_stem]


def _check_name(store: Store, filing: Path, stem: str) -> None:
    if not stem or len(stem) > _LONGEST:
        raise Refused(f"Give a name of 1 to {_LONGEST} characters.")
    if re.search(r'[<>:"/\\|?*\x00-\x1f\ufffd]|[. ]$', stem) or not is_plain_name(stem + filing.suffix):
        raise Refused('A file’s name cannot hold < > : " / \\ | ? or *, or start or end with a period.')
    if is_device_name(stem) or folded(stem) == "office" or not job_files.has_filing_name(f"{stem}.yaml"):
        raise Refused(f"“{stem}” is kept for another kind of file. Give another name.")
    if folded(stem) == folded(filing.stem):
        raise Refused("Windows takes names that differ only in capitals for one. Change more than that.")
    for name in job_files.file_names(store.folder, f"{stem}."):
        # The plans and curves of a job often bear its name, and are no part of another job's record.
        is_table_or_plan = folded(name) in (folded(stem) + it for it in (".pdf", ".csv", ".tsv", ".txt"))
        if not is_table_or_plan:
            raise Refused(f"The folder already has {name}. Give another name.")


def _digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()


def clear_up(store: Store) -> None:
    """After a renaming, done or not. A copy is deleted only if it is unchanged and the other one is there."""
    note = store.folder / _NOTE
    if not os.path.lexists(note):
        return
    # A spare copy does no harm, so what cannot be cleared now is left for the next time.
    with suppress(OSError, InputError, ValidationError, Refused), store.lock:
        move = _Move.model_validate_json(store.read(note))
        is_done = not os.path.lexists(store.path(move.old + move.suffix))
        spare, live = (move.old, move.new) if is_done else (move.new, move.old)
        names = {folded(it): it for it in job_files.file_names(store.folder)}
        for ending, digest in reversed(move.copied.items()):
            name = names.get(folded(spare + ending))
            if name and folded(live + ending) in names and _digest(store.inside(store.path(name))) == digest:
                store.path(name).unlink()
        (store.folder / _DRAFT).unlink(missing_ok=True)
        note.unlink()


def renamed_to(store: Store, name: str) -> Path | None:
    """The filing that once had this name, which no file has now. Of several, the last to change."""
    old, found = Path(name), []
    for it in job_files.file_names(store.folder):
        with suppress(InputError, OSError):
            if it.endswith(DESK) and old.stem in (read_desk(store, store.folder / it).former_names or ()):
                paths = (
                    store.folder / (it.removesuffix(DESK) + end) for end in (old.suffix, *job_files.SUFFIXES)
                )
                changed = (store.folder / it).stat().st_mtime
                found += [(changed, path) for path in paths if path.is_file()][:1]
    return max(found)[1] if found else None
