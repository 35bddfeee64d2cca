"""The sheet, the calculation report, the submission and the letters that were issued."""

import os

from starlette.responses import HTMLResponse, Response

from sumpcheck.checking import job_files
from sumpcheck.files import limits
from sumpcheck.report.calcs import calcs_html
from sumpcheck.report.sheet import sheet_html
from sumpcheck.web.documents import printed, sheet_file
from sumpcheck.web.guard import DOCUMENT_POLICY
from sumpcheck.web.pages.handling import Call, download, get
from sumpcheck.web.refusals import NotHere

_TYPES = {
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def downloads(call: Call) -> Response:
    is_sound = call.job.has_form and call.job.check_draft().sound
    return call.page("downloads.html", issued=call.job.issued, is_sound=is_sound)


def sheet(call: Call) -> Response:
    result, office = call.job.check(remedies=True), call.store.office()
    if call.request.path_params["kind"] == "docx":
        from sumpcheck.report.word import sheet_docx

        return _named(call, "sheet", ".docx", sheet_docx(result, office))
    return _document(call, "sheet", sheet_html(result, office))


def calculations(call: Call) -> Response:
    return _document(call, "calculations", calcs_html(call.job.assess()))


def _document(call: Call, what: str, html: str) -> Response:
    kind = call.request.path_params["kind"]
    if kind == "html":
        return HTMLResponse(html, headers={"content-security-policy": DOCUMENT_POLICY})
    if kind != "pdf":
        raise NotHere("There is no such download.")
    return _named(call, what, *printed(html))


def _named(call: Call, what: str, suffix: str, content: bytes) -> Response:
    return download(content, f"{call.job.path.stem}-{what}{suffix}", _TYPES[suffix])


def submission(call: Call) -> Response:
    return download(call.job.content, call.job.path.name)


def letter(call: Call) -> Response:
    job = call.job
    issued = next((it for it in job.issued if it.round == call.request.path_params["round"]), None)
    if issued is None:
        raise NotHere("That letter has not been issued.")
    for suffix in (".pdf", ".html"):
        if os.path.lexists(path := job_files.letter_path(job.path, issued.round, suffix)):
            return download(call.store.read(path, limits.RESULT_BYTES), path.name, _TYPES[suffix])
    reprint = sheet_file(job.result(issued.round), call.store.office(), issued.date)
    return _named(call, f"letter-{issued.round}-reprint", *reprint)


ROUTES = [
    get("/filings/{name}/downloads", downloads),
    get("/filings/{name}/sheet.{kind}", sheet),
    get("/filings/{name}/calculations.{kind}", calculations),
    get("/filings/{name}/submission", submission),
    get("/filings/{name}/letters/{round:int}", letter),
]
