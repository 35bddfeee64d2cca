"""The folder, which is the app's only store. Every file is reached through here, so none outside it is."""

import os
import re
from functools import lru_cache
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError
from sumpcheck.files import limits
from sumpcheck.files.editing import rewritten
from sumpcheck.files.locking import FolderLock
from sumpcheck.files.stamps import stamp_of
from sumpcheck.files.text import read_bytes, refusal
from sumpcheck.files.writing import is_device_name, write_files, write_new
from sumpcheck.report.office import Office, read_office
from sumpcheck.result import Record
from sumpcheck.web.current_user import Person, person_file, read_person
from sumpcheck.web.refusals import Conflict, NotHere, Refused

ABSENT = "absent"


def version_of(content: bytes | None) -> str:
    return ABSENT if content is None else sha256(content).hexdigest()[:32]


def record_version(record: Record) -> str:
    """Tells whether a letter or a sizing is still the one that a page showed."""
    return version_of(record.model_dump_json().encode())


def is_plain_name(name: str) -> bool:
    """It leads to no other folder and to no hidden file, and a page's address can hold it."""
    return bool(re.fullmatch(r"(?!\.)[^/\\\0\ud800-\udfff]{1,255}", name)) and not Path(name).drive


class Store:
    """`rules` and `office_file` are as given on the command line.

    Whoever writes holds `lock`, which also keeps out a colleague's server on the same folder.
    """

    def __init__(self, folder: Path, rules: list[str] | None = None, office_file: Path | None = None) -> None:
        self.folder = folder.resolve()
        self.rules = rules
        self.office_file = office_file
        self.lock = FolderLock(self.folder)
        self.person_file = person_file()

    def person(self) -> Person:
        return read_person(self.person_file)

    def path(self, name: str) -> Path:
        if not is_plain_name(name):
            raise NotHere("The folder has no such file.")
        return self.folder / name

    def filing(self, name: str, may_be_gone: bool = False) -> Path:
        path = self.path(name)
        is_there = may_be_gone or (os.path.lexists(path) and job_files.may_hold_filing(path))
        if not (job_files.has_filing_name(name) and is_there):
            raise NotHere(f"The folder has no filing called “{name}”. It may have been moved or renamed.")
        return path

    def inside(self, path: Path) -> Path:
        if not Path(os.path.realpath(path)).is_relative_to(self.folder):
            raise refusal(str(path), job_files.STRAY_LINK)
        return path

    def read(self, path: Path, limit: int = limits.FILE_BYTES) -> bytes:
        return read_bytes(self.inside(path), limit)

    def read_if_there(self, path: Path) -> bytes | None:
        return self.read(path) if os.path.lexists(path) else None

    def identity(self, path: Path) -> str:
        """Changes whenever the file's content does. A file that has lain still is not read again."""
        try:
            status = os.lstat(path)
            if path.is_symlink():
                status = self.inside(path).stat()
            return _remembered(path, stamp) if (stamp := stamp_of(status)) else _version_on_disk(path)
        except FileNotFoundError:
            return ABSENT
        except (OSError, InputError) as fault:
            return str(fault)

    def unchanged(self, path: Path, version: str, what: str) -> bytes | None:
        """The file's content, if it is still the `version` that a page was drawn from."""
        content = self.read_if_there(path)
        if version_of(content) != version:
            how = "moved or deleted" if content is None else "changed in another tab or program"
            raise Conflict(f"{what} was {how} after this page was opened. Nothing has been overwritten.")
        return content

    def replace(self, path: Path, version: str, content: bytes, what: str) -> None:
        if len(content) > limits.FILE_BYTES:
            raise refusal(
                str(path), f"The file would be over the limit of {limits.FILE_BYTES // 1_000_000} MB"
            )
        with self.lock:
            before = self.unchanged(path, version, what)
            if before is None:
                write_new(path, content)
            elif before != content:
                write_files({path: content})

    def create(self, title: str, suffix: str, content: bytes) -> Path:
        """A new filing, under a name that no file has, so that it inherits no other job's review."""
        stem = re.sub(r"[^\w()]+", "-", title).strip("-")[:50] or "filing"
        with self.lock:
            taken = {name.casefold().partition(".")[0] for name in os.listdir(self.folder)} | {"office"}  # noqa: PTH208
            stems = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
            path = self.folder / (
                next(it for it in stems if it.casefold() not in taken and not is_device_name(it)) + suffix
            )
            write_new(path, content)
        return path

    def start(self, title: str, data: Any) -> Path:
        """A new filing that reads as `data`."""
        return self.create(title, ".yaml", rewritten(None, data, title))

    def require_rules(self, chosen: list[str]) -> None:
        if not (chosen or self.rules):
            raise Refused("Choose the rules to check against.")

    def office(self) -> Office | None:
        if self.office_file:
            return read_office(self.office_file)
        path = self.folder / job_files.OFFICE
        return read_office(self.inside(path)) if os.path.lexists(path) else None


def _version_on_disk(path: Path) -> str:
    return version_of(read_bytes(path, limits.RESULT_BYTES))


@lru_cache(maxsize=100_000)
def _remembered(path: Path, stamp: tuple[int, ...]) -> str:
    return _version_on_disk(path)
