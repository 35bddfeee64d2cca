"""The sheet, the record, the calculation report, the submission and the letters that were issued."""

from collections.abc import Callable

from starlette.responses import HTMLResponse, Response

from sumpcheck.files import limits
from sumpcheck.report import pdf
from sumpcheck.report.calcs.package import calcs_html
from sumpcheck.report.outputs import OUTPUTS, file_of
from sumpcheck.web import issuing
from sumpcheck.web.guard import DOCUMENT_POLICY
from sumpcheck.web.pages.handling import Call, download, get
from sumpcheck.web.refusals import NotHere

_TYPES = {
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def downloads(call: Call) -> Response:
    job = call.job
    checked = job.check_draft() if job.has_form else None
    is_sound = bool(checked and checked.sound)
    waiting = checked and is_sound and job.is_waiting(checked.result)
    return call.page("downloads.html", is_sound=is_sound, waiting=waiting, office=call.store.office())


def sheet(call: Call) -> Response:
    kind = _kind(call, "docx")
    return _present(call, "docx" if kind == "docx" else "pdf", kind)


def record(call: Call) -> Response:
    return _present(call, "record", _kind(call))


def _present(call: Call, output: str, kind: str) -> Response:
    """Until there is a next round, the present letter is the one that was issued."""
    job = call.job
    round = job.rounds[-1] if job.rounds and job.is_waiting(job.check()) else None
    if round and kind != "html":
        return _issued(call, output, round)
    checked = issuing.as_issued(job, round) if round else issuing.draft_of(job)
    if kind == "html":
        return _on_screen(OUTPUTS[output].make(checked))
    name = ("record" if output == "record" else "sheet") + "-draft" * checked.draft
    return _named(call, name, *file_of(checked, output))


def calculations(call: Call) -> Response:
    kind, html = _kind(call), calcs_html(call.job.assess())
    return _on_screen(html) if kind == "html" else _named(call, "calculations", *pdf.printed(html)[:2])


def _kind(call: Call, *more: str) -> str:
    kind: str = call.request.path_params["kind"]
    if kind not in ("pdf", "html", *more):
        raise NotHere("There is no such download.")
    return kind


def _on_screen(html: str | bytes) -> Response:
    return HTMLResponse(html, headers={"content-security-policy": DOCUMENT_POLICY})


def _named(call: Call, what: str, suffix: str, content: bytes) -> Response:
    return download(content, f"{call.job.path.stem}-{what}{suffix}", _TYPES[suffix])


def submission(call: Call) -> Response:
    return download(call.job.content, call.job.path.name)


def _issued(call: Call, output: str, round: int) -> Response:
    if round not in call.job.rounds:
        raise NotHere("That letter has not been issued.")
    if path := issuing.kept_file(call.job, output, round):
        return download(call.store.read(path, limits.RESULT_BYTES), path.name, _TYPES[path.suffix.lower()])
    name = f"{issuing.DOCUMENTS[output]}-{round}-reprint"
    return _named(call, name, *file_of(issuing.as_issued(call.job, round), output))


def _of_round(output: str) -> Callable[[Call], Response]:
    return lambda call: _issued(call, output, call.request.path_params["round"])


ROUTES = [
    get("/filings/{name}/downloads", downloads),
    get("/filings/{name}/sheet.{kind}", sheet),
    get("/filings/{name}/record.{kind}", record),
    get("/filings/{name}/calculations.{kind}", calculations),
    get("/filings/{name}/submission", submission),
    get("/filings/{name}/letters/{round:int}", _of_round("pdf")),
    get("/filings/{name}/letters/{round:int}.docx", _of_round("docx")),
    get("/filings/{name}/records/{round:int}", _of_round("record")),
]
