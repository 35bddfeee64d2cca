"""What the list has learnt of a folder's files, kept from one run to the next.

It only saves time: each entry names, by digest, all that it was worked from, and is used for nothing else.
It is kept with the user's own settings, since colleagues may have other packs or another sumpcheck.
"""

import os
import sys
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from hashlib import sha256
from pathlib import Path

import pydantic
import yaml
from pydantic import TypeAdapter, ValidationError

from sumpcheck import _resources
from sumpcheck.digests import digest
from sumpcheck.errors import InputError
from sumpcheck.files.writing import write_files
from sumpcheck.web.standing import Standing
from sumpcheck.web.store import Store

_MOST_FOLDERS = 20


@dataclass
class Entry:
    """What a file of this `identity` says of itself, and its standing while all else is as in `rests_on`."""

    identity: str
    is_filing: bool
    address: str = ""
    number: str = ""
    project: str = ""
    applicant: str = ""
    packs: tuple[str, ...] = ()
    attached: tuple[str, ...] = ()
    rests_on: str = ""
    standing: Standing | None = None


_ENTRIES = TypeAdapter(dict[str, Entry])


@cache
def program_digest() -> str:
    """Of the code itself and the data that all packs share, since not every change has a new version."""
    code, shared = Path(_resources.__file__).parent, _resources.SYNONYMS.parent
    summed = sha256(f"{sys.version} {pydantic.VERSION} {yaml.__version__}".encode())
    for path in sorted({*code.rglob("*.py"), *code.glob("units/*.json"), *shared.rglob("*.*")}):
        with suppress(OSError):
            summed.update(path.read_bytes())
    return summed.hexdigest()


class Index:
    def __init__(self, store: Store) -> None:
        name = digest(os.path.normcase(store.folder))
        self.path = store.person_file.parent / "indexes" / f"{name}.index"
        # Taken now, as the files may be upgraded under a server that goes on running the old code.
        self._program = program_digest().encode()

    def read(self) -> dict[str, Entry]:
        """Nothing, if it is missing, damaged or another program's."""
        with suppress(OSError, ValidationError):
            checksum, _, entries = self.path.read_bytes().partition(b"\n")
            if checksum == self._checksum(entries):
                return _ENTRIES.validate_json(entries)
        return {}

    def write(self, entries: dict[str, Entry]) -> None:
        """A problem may be this machine's or this minute's, so none is kept."""
        lasting = {
            name: replace(it, standing=None) if it.standing and it.standing.problem else it
            for name, it in entries.items()
            if name.isprintable()
        }
        with suppress(OSError, ValueError, InputError):
            content = _ENTRIES.dump_json(lasting)
            self.path.parent.mkdir(parents=True, exist_ok=True)
            write_files({self.path: b"\n".join([self._checksum(content), content])})
            by_age = sorted(self.path.parent.glob("*.index"), key=lambda it: it.stat().st_mtime)
            for old in by_age[:-_MOST_FOLDERS]:
                old.unlink()

    def _checksum(self, entries: bytes) -> bytes:
        return sha256(self._program + entries).hexdigest().encode()
