"""The list of filings, and the three ways to add one."""

from pathlib import Path
from typing import Any, NamedTuple

from starlette.responses import Response

from sumpcheck._resources import SAMPLES
from sumpcheck.checking.job_files import submissions_in
from sumpcheck.files.document import value_at
from sumpcheck.files.text import read_bytes
from sumpcheck.submission.choices import SERVICE
from sumpcheck.submission.loading import attachments, read_document
from sumpcheck.web import saving
from sumpcheck.web.attaching import Upload
from sumpcheck.web.desk_notes import note_received
from sumpcheck.web.listing import STATUSES
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post
from sumpcheck.web.pages.packs import pack_titles
from sumpcheck.web.refusals import NotHere, Refused

_NO_ONE = "-"


class Sample(NamedTuple):
    file: str
    title: str
    project: str


def filings(call: Call) -> Response:
    view = {key: call.text(key) for key in ("search", "status", "assignee", "mine")}
    view["order"] = call.text("order") or "changed"
    me = call.store.person().name if view["mine"] else None
    page = call.shared.listing.page(
        view["search"],
        view["order"],
        call.number("page", 1),
        view["status"],
        "" if view["assignee"] == _NO_ONE else view["assignee"] or None,
        me or "",
    )
    return call.page("filings.html", page=page, view=view, me=me, statuses=STATUSES, no_one=_NO_ONE)


def new(call: Call) -> Response:
    samples = [
        Sample(
            it.name,
            it.stem.replace("-", " ").title(),
            value_at(read_document(it).data, ("project", "name")) or "",
        )
        for it in submissions_in(SAMPLES)
    ]
    return call.page("new.html", services=SERVICE.choices, packs=pack_titles(), samples=samples)


def start_blank(call: Call) -> Response:
    then, rules = call.text("then"), call.all("rules")
    on_paper = then == "review"
    if on_paper and not (call.text("address") and call.all("service")):
        raise Refused("To review paper plans, give the job address and what the sump receives.")
    call.store.require_rules(rules)
    data = {
        "format": "1",
        "rules": rules,
        "project": _stated({key: call.text(key) for key in ("address", "plan_check_number")}),
        "systems": [_stated({"id": call.text("tag"), "service": call.all("service")})],
    }
    title = call.text("address").partition(",")[0] or call.text("plan_check_number")
    path = call.store.start(title, _stated(data))
    if on_paper:
        note_received(call.store, path)
    return go_to(address_of(path, then if then in ("review", "guide") else ""))


def _stated(group: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in group.items() if value}


def start_from_sample(call: Call) -> Response:
    sample = next((it for it in submissions_in(SAMPLES) if it.name == call.text("sample")), None)
    if sample is None:
        raise NotHere("There is no such sample.")
    files: list[Path] = [sample, *attachments(read_document(sample))]
    return go_to(address_of(saving.upload(call.store, [Upload(it.name, read_bytes(it)) for it in files])))


def upload(call: Call) -> Response:
    path = saving.upload(call.store, call.uploads)
    note_received(call.store, path)
    return go_to(address_of(path))


ROUTES = [
    get("/", filings),
    get("/new", new),
    post("/new/blank", start_blank),
    post("/new/sample", start_from_sample),
    post("/new/upload", upload),
]
