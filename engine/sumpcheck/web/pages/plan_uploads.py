"""Dropping PDFs in. The answer is a line of JSON for each page that is read, and then where to go."""

import asyncio
import json
import shutil
import tempfile
import threading
from collections.abc import AsyncIterator, Callable
from functools import partial
from pathlib import Path
from typing import Any

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from sumpcheck._resources import SAMPLES
from sumpcheck.errors import InputError
from sumpcheck.files.system_faults import why
from sumpcheck.reading import pdf_limits
from sumpcheck.reading.gathering import Progress
from sumpcheck.web import plan_files
from sumpcheck.web.pages.handling import Call, address_of, download, get, refusal
from sumpcheck.web.pages.packs import pack_titles
from sumpcheck.web.places import told
from sumpcheck.web.refusals import Refused


def from_plans(call: Call) -> Response:
    return call.page("plans_start.html", packs=pack_titles(), most_bytes=pdf_limits.FILE_BYTES)


def sample(call: Call) -> Response:
    return download((SAMPLES / "sample-plans.pdf").read_bytes(), "sample-plans.pdf", "application/pdf")


async def upload(request: Request) -> Response:
    call, staging, is_handed_on = Call(request), None, False
    try:
        name = request.path_params.get("name")
        take = partial(plan_files.added, call.store, call.store.filing(name)) if name else None
        staging = Path(tempfile.mkdtemp(prefix=".upload-", dir=call.store.folder))
        sent, paths = await plan_files.received(request.stream(), staging)
        work = partial(take or partial(plan_files.started, call.store), sent, paths)
        is_handed_on = True
        return StreamingResponse(_Reading(work, staging).lines(), media_type="application/x-ndjson")
    except (Refused, OSError, ClientDisconnect) as fault:
        return refusal(call, getattr(fault, "status", 400), Refused.heading, _reasons(fault))
    finally:
        if staging and not is_handed_on:
            shutil.rmtree(staging, ignore_errors=True)


def _reasons(fault: Exception) -> list[str]:
    if isinstance(fault, InputError):
        return [told(it) for it in fault.problems]
    if isinstance(fault, OSError):
        return [f"The PDFs cannot be kept in the folder: {why(fault, Path(fault.filename or ''))}."]
    return [str(fault)]


class _Reading:
    """Reads in a thread, and stops at the next page once the browser no longer listens."""

    def __init__(self, work: Callable[[Progress], Path], staging: Path) -> None:
        self._loop, self._messages = asyncio.get_running_loop(), asyncio.Queue[dict[str, Any]]()
        self._is_connected = True
        threading.Thread(target=self._read, args=(work, staging), daemon=True).start()

    async def lines(self) -> AsyncIterator[str]:
        try:
            while "page" in (message := await self._messages.get()):
                yield f"{json.dumps(message)}\n"
            yield f"{json.dumps(message)}\n"
        finally:
            self._is_connected = False

    def _read(self, work: Callable[[Progress], Path], staging: Path) -> None:
        last: dict[str, Any] = {
            "reasons": ["sumpcheck met a fault of its own. Its window shows the details."]
        }
        try:
            last = {"go": address_of(work(self._progress), "plans")}
        except (Refused, InputError, OSError) as fault:
            last = {"reasons": _reasons(fault)}
        finally:
            shutil.rmtree(staging, ignore_errors=True)
            if self._is_connected:
                self._loop.call_soon_threadsafe(self._messages.put_nowait, last)

    def _progress(self, file: str, page: int, pages: int) -> None:
        if not self._is_connected:
            raise Refused("The reading was stopped.")
        self._loop.call_soon_threadsafe(
            self._messages.put_nowait, {"file": file, "page": page, "pages": pages}
        )


ROUTES = [
    get("/from-plans", from_plans),
    get("/from-plans/sample-plans.pdf", sample),
    Route("/from-plans/pdfs", upload, methods=["POST"]),
    Route("/filings/{name}/pdfs", upload, methods=["POST"]),
]
