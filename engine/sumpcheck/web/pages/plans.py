"""The plans beside the form, and what was read from them."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from pydantic import BaseModel
from starlette.responses import JSONResponse, PlainTextResponse, Response

from sumpcheck.errors import InputError
from sumpcheck.files.document import Document
from sumpcheck.files.entries import printable
from sumpcheck.reading import kept, pdf_limits, process
from sumpcheck.reading.rows import rows_of
from sumpcheck.report.markup import marked_up
from sumpcheck.submission.pdfs import PdfFile
from sumpcheck.web import saving
from sumpcheck.web.draft import readable_part
from sumpcheck.web.job import Job
from sumpcheck.web.pages import plan_uploads
from sumpcheck.web.pages.filing import form, unsaved
from sumpcheck.web.pages.handling import Call, download, get, post, rendered
from sumpcheck.web.places import told
from sumpcheck.web.plan_acts import Act, acted
from sumpcheck.web.plan_files import editable
from sumpcheck.web.plan_readings import Readings
from sumpcheck.web.refusals import NotHere, read_posted


class _Acting(BaseModel):
    """With no `act`, the page only asks for its list of readings again."""

    act: Act | None = None


def plans(call: Call) -> Response:
    if not call.job.has_form:
        return form(call)
    readings = Readings(readable_part(call.job.document)[0])
    return form(call, "plans.html", readings=readings, most_bytes=pdf_limits.FILE_BYTES)


def act(call: Call) -> Response:
    """An act saves the filing, with whatever has been typed in the form."""
    _, job, before, document = unsaved(call)
    wanted = read_posted(_Acting, call.body).act
    answer = {}
    if wanted:
        editable(job)
        document = replace(document, data=acted(document.data, wanted, partial(_pdf, job, document)))
        with call.store.lock:
            saving.save(call.store, job.path, before, document.data)
            answer["version"] = call.shared.open_versions.keep(call.store.read(job.path))
    readings = Readings(readable_part(document)[0])
    return JSONResponse({**answer, "readings": rendered("plans_readings.html", readings=readings, job=job)})


def _files(document: Document) -> tuple[PdfFile, ...]:
    return readable_part(replace(document, data={"pdfs": {"files": rows_of(document.data, "files")}}))[
        0
    ].pdfs.files


def _pdf(job: Job, document: Document, index: int) -> Path:
    files = _files(document)
    if index >= len(files):
        raise NotHere("This filing has no such PDF. Reload the page.")
    return kept.unchanged(job.store.inside(kept.place_of(files[index], job.path)), files[index])


def picture(call: Call) -> Response:
    """Of a page or a part of it, with the page's size in points."""
    index, page = (call.request.path_params[it] for it in ("file", "page"))
    sides = [call.number(it) for it in ("left", "top", "right", "bottom")]
    arguments = {"number": page, "pixels": call.number("pixels", 1800), "part": sides if any(sides) else None}
    try:
        *_, drawing = process.run("drawn", [_pdf(call.job, call.job.document, index)], **arguments)
    except InputError as error:
        return PlainTextResponse(printable(told(error.problems[0])), 422)
    # The page asks for it with the PDF's digest, so a kept picture is never of another file.
    headers = {"x-page-size": " ".join(map(str, drawing["size"])), "cache-control": "private, max-age=3600"}
    return Response(drawing["content"], media_type="image/png", headers=headers)


def search(call: Call) -> Response:
    document, sought = call.job.document, call.text("words")[:200]
    paths = [_pdf(call.job, document, at) for at in range(len(_files(document)))]
    hits = process.answer("search", paths, sought=sought) if sought and paths else []
    return JSONResponse({"hits": hits})


def markup(call: Call) -> Response:
    """With the corrections as they stand, or with those of a letter that was issued."""
    job, letter = call.job, call.number("letter")
    if letter and letter not in job.rounds:
        raise NotHere("That letter has not been issued.")
    result = job.result(letter) if letter else job.check(remedies=True)
    content = marked_up(job.path, result, job.assess().submission, job.store.inside)
    return download(content, f"{job.path.stem}-markup{f'-{letter}' * bool(letter)}.pdf", "application/pdf")


ROUTES = [
    *plan_uploads.ROUTES,
    get("/filings/{name}/plans", plans),
    post("/filings/{name}/plans/act", act),
    post("/filings/{name}/plans/search", search),
    get("/filings/{name}/plans/{file:int}/{page:int}", picture),
    get("/filings/{name}/markup.pdf", markup),
]
