"""The office's letterhead, which turns a self-check into a letter to sign."""

from collections.abc import Callable
from typing import Any

from starlette.responses import Response

from sumpcheck.checking.job_files import OFFICE
from sumpcheck.files.document import Document, rows_in, value_at
from sumpcheck.files.editing import rewritten
from sumpcheck.files.forms import read_form
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.report.office import OfficeSettings
from sumpcheck.submission.fields import leaves
from sumpcheck.web.edits import with_row, with_value
from sumpcheck.web.pages.handling import Call, get, go_to, post
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import version_of

_BOXES = {
    ".".join(path): field.entry.label
    for path, field in leaves(OfficeSettings)
    if path[0] in ("checker", "checker_title", "contact", "review_days", "title", "clearance_title")
}


def _data(content: bytes | None) -> Any:
    return {"format": "1"} if content is None else decode_yaml(content, OFFICE).data


def _shown(data: Any, name: str) -> str:
    typed = value_at(data, tuple(name.split(".")))
    return "\n".join(map(str, typed)) if isinstance(typed, list) else str(typed or "").strip()


def office(call: Call) -> Response:
    content = None if call.store.office_file else call.store.read_if_there(call.store.path(OFFICE))
    data = _data(content)
    return call.page(
        "office.html",
        version=version_of(content),
        letterhead=_shown(data, "letterhead"),
        boxes=[(name, label, _shown(data, name)) for name, label in _BOXES.items()],
        comments=[it for it in rows_in(value_at(data, ("standard_comments",))) if isinstance(it, dict)],
        saved=bool(call.text("saved")),
    )


def save(call: Call) -> Response:
    def change(data: Any) -> Any:
        for name in ("letterhead", *_BOXES):
            if call.all(name) and (typed := call.text(name)) != _shown(data, name):
                value = typed.split("\n") if name == "letterhead" else typed or None
                data = with_value(data, tuple(name.split(".")), value or None)
        return data

    if not call.text("letterhead"):
        raise Refused("A letter must say who sends it. Give the office's name.")
    return _changed(call, change)


def add_comment(call: Call) -> Response:
    row = {key: call.text(key) for key in ("text", "cites") if call.text(key)}
    if "text" not in row:
        raise Refused("Type the comment first.")
    return _changed(call, lambda data: with_row(data, ("standard_comments",), row))


def remove_comment(call: Call) -> Response:
    return _changed(call, lambda data: with_value(data, ("standard_comments", call.number("index")), None))


def _changed(call: Call, change: Callable[[Any], Any]) -> Response:
    if call.store.office_file:
        raise Refused("The office's settings were given when the app was started.")
    path, version, what = call.store.path(OFFICE), call.text("version"), "The office's letterhead"
    content = call.store.unchanged(path, version, what)
    data = change(_data(content))
    if not read_form(Document(OFFICE, data), OfficeSettings).letterhead:
        raise Refused("Save the letterhead first.")
    call.store.replace(path, version, rewritten(content, data, str(path)), what)
    return go_to("/office?saved=yes")


ROUTES = [
    get("/office", office),
    post("/office/save", save),
    post("/office/add-comment", add_comment),
    post("/office/remove-comment", remove_comment),
]
