"""The form, with the findings that follow it as it is typed in."""

from dataclasses import replace
from typing import Any

from pydantic import BaseModel, NonNegativeInt
from starlette.responses import JSONResponse, Response

from sumpcheck.errors import InputError
from sumpcheck.files.document import Document, value_at
from sumpcheck.files.entries import Value, printable
from sumpcheck.files.text import is_workbook
from sumpcheck.submission.attached import SERIES
from sumpcheck.web import saving
from sumpcheck.web.desk_notes import note_received
from sumpcheck.web.draft import Fault
from sumpcheck.web.edits import Edit, edited
from sumpcheck.web.findings import Findings
from sumpcheck.web.form import FormBuilder
from sumpcheck.web.job import Job, parsed
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post, rendered, unreadable
from sumpcheck.web.pages.packs import pack_titles
from sumpcheck.web.places import field_at, is_tally, stray_in_words
from sumpcheck.web.read_as import readings
from sumpcheck.web.refusals import read_posted


class Posted(BaseModel):
    """`opened` are the findings whose working is on show, and `system` is the one to draw, `large` or not.

    `redraw` asks for the form itself again.
    """

    version: str
    edits: list[Edit] = []
    opened: list[str] = []
    system: NonNegativeInt = 0
    large: bool = False
    redraw: bool = False
    as_copy: bool = False


def form(call: Call, template: str = "filing.html", **context: Any) -> Response:
    job = call.job
    try:
        job.check_editable()
    except InputError as error:
        return unreadable(call, error)
    return call.page(
        template,
        version=call.shared.open_versions.keep(job.content),
        is_workbook=is_workbook(job.content),
        state=_state(job, job.document, Posted(version="", redraw=True)),
        **context,
    )


def live(call: Call) -> Response:
    posted, job, _, document = unsaved(call)
    state = _state(job, document, posted)
    return JSONResponse({**state, "stale": call.store.identity(job.path) != posted.version})


def save(call: Call) -> Response:
    posted, job, before, document = unsaved(call)
    with call.store.lock:
        path = (saving.save_copy if posted.as_copy else saving.save)(
            call.store, job.path, before, document.data
        )
        if path != job.path:
            return go_to(address_of(path))
        return JSONResponse({"version": call.shared.open_versions.keep(call.store.read(path))})


def resubmit(call: Call) -> Response:
    path = saving.resubmit(call.job, call.text("filing_version"), call.uploads, bool(call.text("same_job")))
    note_received(call.store, path)
    return go_to(address_of(path, "review"))


def unsaved(call: Call) -> tuple[Posted, Job, bytes, Document]:
    """The file may be gone by now, and the person's work must outlive it."""
    posted = read_posted(Posted, call.body)
    job = Job(call.store, call.store.filing(call.request.path_params["name"], may_be_gone=True))
    before = call.shared.open_versions.content(job.path, posted.version)
    document = parsed(before, str(job.path))
    return posted, job, before, replace(document, data=edited(document.data, posted.edits) or {"format": "1"})


def _state(job: Job, document: Document, posted: Posted) -> dict[str, Any]:
    checked = job.check_draft(document)
    findings, assessment = Findings(checked), checked.assessment
    strays = {
        it: stray_in_words(document.data, it.at) for it in checked.faults if _has_no_box(it, document.data)
    }
    state = {
        "findings": rendered("panel.html", findings=findings, posted=posted, strays=strays, job=job),
        "readings": {
            key: printable(it) for key, it in readings(document.data, assessment.submission).items()
        },
        "faults": {it.path: printable(it.text) for it in checked.faults if it not in strays},
        "asked": findings.asked,
    }
    if posted.redraw:
        builder = FormBuilder(assessment.submission, assessment.packs, findings.asked, pack_titles())
        fixed = job.store.rules and [pack.title for pack in assessment.packs[:-1]]
        state["form"] = rendered("form.html", form=builder.build(document.data), fixed_rules=fixed)
    return state


def _has_no_box(fault: Fault, data: Any) -> bool:
    """A key that the model does not know, or text where a group belongs. It can only be taken out."""
    field = field_at(fault.at)
    if field is None:
        return bool(fault.at) and not is_tally(fault.at[:-1])
    is_group = not isinstance(field.entry, Value) and field.key not in SERIES
    return is_group and isinstance(value_at(data, fault.at), str) and "belongs here" in fault.text


ROUTES = [
    get("/filings/{name}/", form),
    post("/filings/{name}/live", live),
    post("/filings/{name}/save", save),
    post("/filings/{name}/resubmit", resubmit),
]
