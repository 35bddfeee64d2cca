"""What every page shares: reading a request, drawing a template, and telling why something was refused."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path, PureWindowsPath
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader
from starlette.concurrency import run_in_threadpool
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from sumpcheck._resources import TEMPLATES
from sumpcheck.errors import InputError
from sumpcheck.files.document import value_at
from sumpcheck.files.entries import printable
from sumpcheck.files.text import plain_text
from sumpcheck.prose import capitalized, counted, listed
from sumpcheck.report.environment import JINJA_OPTIONS
from sumpcheck.report.wording import OUTCOMES, long_date, nth, sentence
from sumpcheck.web.attaching import Upload
from sumpcheck.web.findings import is_settled, key_of
from sumpcheck.web.guard import POST_BYTES
from sumpcheck.web.job import Job
from sumpcheck.web.listing import Listing
from sumpcheck.web.places import place_in_words, told
from sumpcheck.web.refusals import Refused
from sumpcheck.web.saving import OpenVersions
from sumpcheck.web.store import Store

_MOST_FILES = 50


@dataclass(frozen=True)
class Shared:
    """What lasts from one request to the next."""

    store: Store
    token: str
    listing: Listing
    open_versions: OpenVersions


@dataclass
class Call:
    """A request with its body read, so that the work on it can leave the event loop."""

    request: Request
    body: bytes = b""
    fields: list[tuple[str, str]] = field(default_factory=list)
    uploads: list[Upload] = field(default_factory=list)

    @property
    def shared(self) -> Shared:
        shared: Shared = self.request.app.state.shared
        return shared

    @property
    def store(self) -> Store:
        return self.shared.store

    @cached_property
    def job(self) -> Job:
        return Job(self.store, self.store.filing(self.request.path_params["name"]))

    def all(self, name: str) -> list[str]:
        given = self.fields or self.request.query_params.multi_items()
        return [printable(plain_text(value)).strip() for key, value in given if key == name]

    def text(self, name: str) -> str:
        return next(iter(self.all(name)), "")

    def number(self, name: str, default: int = 0) -> int:
        text = self.text(name)
        return int(text) if text.isdecimal() and len(text) < 9 else default

    def page(self, template: str, status: int = 200, **context: Any) -> Response:
        job = vars(self).get("job")
        heading = job and _heading(job)
        return HTMLResponse(
            rendered(template, shared=self.shared, job=job, heading=heading, **context), status
        )


class _InMemory(MultiPartParser):
    """An upload is never spooled to a temporary file, which would be outside the folder."""

    spool_max_size = POST_BYTES


def get(path: str, handler: Callable[[Call], Response]) -> Route:
    return Route(path, _endpoint(handler), methods=["GET"])


def post(path: str, handler: Callable[[Call], Response]) -> Route:
    return Route(path, _endpoint(handler), methods=["POST"])


def _endpoint(handler: Callable[[Call], Response]) -> Callable[[Request], Any]:
    def answer(call: Call) -> Response:
        try:
            return handler(call)
        except Refused as refused:
            return refusal(call, refused.status, refused.heading, [str(refused)])
        except InputError as error:
            return needs_mending(call, error)

    async def endpoint(request: Request) -> Response:
        try:
            call = await _received(request)
        except (MultiPartException, ClientDisconnect, ValueError):
            return refusal(Call(request), 400, Refused.heading, ["What was sent cannot be read."])
        return await run_in_threadpool(answer, call)

    return endpoint


async def _received(request: Request) -> Call:
    if request.method != "POST":
        return Call(request)
    if not request.headers.get("content-type", "").startswith("multipart/form-data"):
        return Call(request, await request.body())
    call = Call(request)
    form = await _InMemory(request.headers, request.stream(), max_files=_MOST_FILES).parse()
    for key, value in form.multi_items():
        if isinstance(value, str):
            call.fields.append((key, value))
        elif name := PureWindowsPath(value.filename or "").name:
            call.uploads.append(Upload(name, await value.read()))
    await form.close()
    return call


def unreadable(call: Call, error: InputError) -> Response:
    """In place of a page that needs the form, for a file that cannot be opened in it."""
    return call.page("unreadable.html", reasons=[told(it, call.job.path) for it in error.problems])


def needs_mending(call: Call, error: InputError) -> Response:
    own = job.path if (job := vars(call).get("job")) else None
    has_form = bool(job and job.has_form)
    reasons = {
        told(it, own, has_form): it.field if has_form and it.file == str(own) else None
        for it in error.problems
    }
    return refusal(call, 422, "Something needs mending first", list(reasons), reasons)


def refusal(
    call: Call, status: int, heading: str, reasons: list[str], fields: dict[str, str | None] | None = None
) -> Response:
    """`fields` tells, by reason, where in the form it is mended."""
    if call.request.method == "POST":
        return JSONResponse({"reasons": list(map(printable, reasons))}, status)
    return call.page("problem.html", status, title=heading, reasons=reasons, fields=fields or {})


def go_to(address: str) -> Response:
    """The answer to a post that leads to another page."""
    return JSONResponse({"go": address})


def redrawn(page: Response) -> Response:
    """The answer to a post that stays on its page, of which the browser takes the parts that differ."""
    return JSONResponse({"page": bytes(page.body).decode()})


def address_of(path: Path, page: str = "") -> str:
    return f"/filings/{quote(path.name, errors='replace')}/{page}"


def download(content: bytes, name: str, media_type: str = "application/octet-stream") -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, errors='replace')}"
    return Response(content, media_type=media_type, headers={"content-disposition": disposition})


def _heading(job: Job) -> str:
    try:
        names = [value_at(job.document.data, ("project", key)) for key in ("address", "name")]
    except InputError:
        names = []
    return next((it for it in names if isinstance(it, str) and it.strip()), job.path.stem)


def rendered(template: str, **context: Any) -> str:
    return printable(_environment().get_template(template).render(context))


@cache
def _environment() -> Environment:
    jinja = Environment(loader=FileSystemLoader(TEMPLATES / "web"), auto_reload=False, **JINJA_OPTIONS)
    words = (capitalized, listed, counted, long_date, nth, sentence, place_in_words, key_of, address_of)
    jinja.filters.update({it.__name__: it for it in words})
    jinja.tests["settled"] = is_settled
    jinja.globals["OUTCOMES"] = OUTCOMES
    return jinja
