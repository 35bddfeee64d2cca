"""A job on the office's desk: its dates, assignee, name and archive."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Match, Mount, request_response
from starlette.types import Scope

from sumpcheck.errors import InputError, Unreadable
from sumpcheck.files.entries import Day
from sumpcheck.report.wording import nth
from sumpcheck.web import moving
from sumpcheck.web.desk_notes import Dates, archive, archive_marks, desk_path, read_desk, restore, save_desk
from sumpcheck.web.listing import review_days
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import Store


def desk(call: Call) -> Response:
    job, path = call.job, desk_path(call.job.path)
    version, noted = call.store.identity(path), read_desk(call.store, path)
    issued, me = {}, None
    with suppress(InputError):  # A job that cannot be checked can still be assigned, renamed and archived.
        issued = {it.round: it.date for it in job.issued}
    with suppress(InputError):
        me = call.store.person().name
    return call.page(
        "desk.html",
        desk=noted,
        version=version,
        rounds=[noted.dates(it) for it in _rounds(call)],
        issued=issued,
        review_days=review_days(call.store),
        me=me,
        assignees=call.shared.listing.assignees(),
        is_archived=bool(archive_marks(job.path)),
        is_saved=bool(call.text("saved")),
    )


def _rounds(call: Call) -> list[int]:
    return [*call.job.rounds, call.job.next_round]


def note(call: Call) -> Response:
    filing = call.job.path
    noted = read_desk(call.store, desk_path(filing))
    noted = noted.model_copy(update={"assignee": call.text("take") or call.text("assignee") or None})
    for round in _rounds(call):
        if call.all(f"received-{round}"):
            noted = noted.with_dates(_dates(call, round))
    save_desk(call.store, filing, noted, call.text("version") or "unknown")
    return go_to(address_of(filing, "desk?saved=yes"))


def _dates(call: Call, round: int) -> Dates:
    review = nth(round, "review")
    try:
        received, due = (Day().validate(call.text(f"{it}-{round}")) for it in ("received", "due"))
    except Unreadable:
        raise Refused(f"{review}: a date cannot be read. Give its day, month and year in full.") from None
    if received and due and due < received:
        raise Refused(f"{review}: it cannot be due before it was received.")
    return Dates.model_construct(round=round, received=received, due=due)


def rename(call: Call) -> Response:
    filing = call.job.path
    stem = call.text("name").removesuffix(filing.suffix)
    return go_to(address_of(moving.rename(call.store, filing, stem), "desk"))


def _marking(mark: Callable[[Store, Path], None]) -> Callable[[Call], Response]:
    def marked(call: Call) -> Response:
        mark(call.store, call.job.path)
        return go_to(address_of(call.job.path, "desk"))

    return marked


class _FormerAddress(Mount):
    """A bookmark, or a page that a colleague still has open, follows a job that was renamed."""

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        match, found = super().matches(scope)
        if match == Match.FULL:
            store, name = scope["app"].state.shared.store, found["path_params"]["name"]
            with suppress(Refused, InputError):
                if not os.path.lexists(store.path(name)) and (now := moving.renamed_to(store, name)):
                    return match, {**found, "renamed_to": now}
        return Match.NONE, {}


def _follow(request: Request) -> Response:
    address = address_of(request.scope["renamed_to"], quote(request.scope["path"].split("/", 3)[3]))
    query = request.scope["query_string"].decode("latin-1")
    return RedirectResponse(f"{address}?{query}" if query else address)


ROUTES = [
    _FormerAddress("/filings/{name}", request_response(_follow)),
    get("/filings/{name}/desk", desk),
    post("/filings/{name}/assign", note),
    post("/filings/{name}/rename-job", rename),
    post("/filings/{name}/archive", _marking(archive)),
    post("/filings/{name}/restore-job", _marking(restore)),
]
