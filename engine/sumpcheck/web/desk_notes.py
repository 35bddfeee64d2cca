"""What the office notes of a job besides its review: who has it, its dates, and whether it is archived.

They are in NAME.desk. No verdict rests on that file, and its ending keeps it from being taken for a filing.
"""

import datetime
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from sumpcheck.checking import job_files
from sumpcheck.errors import InputError
from sumpcheck.files.document import Document
from sumpcheck.files.editing import rewritten
from sumpcheck.files.entries import Count, Day, FormatNumber, Rows, Several, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.files.writing import write_files, write_new
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.web.job import Job
from sumpcheck.web.refusals import NotHere
from sumpcheck.web.store import ABSENT, Store, version_of

DESK = ".desk"


class Dates(Form):
    round: Annotated[int, Count("review round", least=1)]
    received: Annotated[datetime.date | None, Day("date received")] = None
    due: Annotated[datetime.date | None, Day("date due")] = None

    def due_on(self, review_days: int | None) -> datetime.date | None:
        """A date that was entered wins over the office's allowance."""
        if self.due or self.received is None or review_days is None:
            return self.due
        return self.received + datetime.timedelta(review_days)


class Desk(Form):
    format: Annotated[int, FormatNumber()] = 1
    assignee: Annotated[str | None, Text("assignee")] = None
    reviews: Annotated[tuple[Dates, ...], Rows("reviews", each="review", may_be_empty=True)] = ()
    former_names: Annotated[tuple[str, ...] | None, Several("former names", each=Text())] = None

    def dates(self, round: int) -> Dates:
        return next((it for it in self.reviews if it.round == round), Dates.model_construct(round=round))

    def with_dates(self, dates: Dates) -> "Desk":
        others = (it for it in self.reviews if it.round != dates.round)
        reviews = sorted((it for it in (*others, dates) if it.received or it.due), key=lambda it: it.round)
        return self.model_copy(update={"reviews": tuple(reviews)})


NOTHING_NOTED = Desk.model_construct()


def desk_path(filing: Path) -> Path:
    return filing.with_name(filing.stem + DESK)


def read_desk(store: Store, path: Path) -> Desk:
    identity = store.identity(path)
    return NOTHING_NOTED if identity == ABSENT else _read(store, path, identity)


@lru_cache(maxsize=20_000)
def _read(store: Store, path: Path, identity: str) -> Desk:
    return read_form(decode_yaml(store.read(path), str(path)), Desk)


def save_desk(store: Store, filing: Path, desk: Desk, version: str | None = None) -> None:
    """`version` is that of the file which a page was drawn from. With none, the caller holds the lock."""
    path = desk_path(filing)
    data = {"format": "1", **desk.model_dump(mode="json", exclude_defaults=True, warnings=False)}
    read_form(Document(str(path), data), Desk)
    with holding(store, filing):
        before = store.read_if_there(path)
        content = rewritten(before, data, str(path))
        store.replace(path, version or version_of(before), content, "The assignee or a date")


@contextmanager
def holding(store: Store, filing: Path) -> Iterator[None]:
    """The folder's lock, once it is sure that no colleague has renamed the job meanwhile."""
    with store.lock:
        if not os.path.lexists(filing):
            raise NotHere("This job has just been renamed or moved. Open it again from the list.")
        yield


def note_received(store: Store, filing: Path) -> None:
    """Today, for the round in hand, unless it has a date. A folder with no office keeps no dates unasked."""
    # The filing is saved by now, and a date that is lacking can be entered later.
    with suppress(InputError, NotHere), holding(store, filing):
        desk = read_desk(store, desk_path(filing))
        dates = desk.dates(Job(store, filing).next_round)
        if store.office() and not dates.received:
            today = dates.model_copy(update={"received": datetime.date.today()})
            save_desk(store, filing, desk.with_dates(today))


def archive_marks(filing: Path) -> list[Path]:
    wanted = job_files.folded(filing.stem + job_files.ARCHIVED)
    names = job_files.file_names(filing.parent, wanted)
    return [filing.with_name(it) for it in names if job_files.folded(it) == wanted]


def archive(store: Store, filing: Path) -> None:
    """No file moves, so the job cannot be caught half archived, and its pages stay where they are."""
    with holding(store, filing):
        if not archive_marks(filing):
            note = "This job is archived. Delete this file to restore it.\n"
            write_new(filing.with_name(filing.stem + job_files.ARCHIVED), note.encode())


def restore(store: Store, filing: Path) -> None:
    with holding(store, filing):
        write_files({}, remove=archive_marks(filing))
