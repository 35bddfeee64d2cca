"""Keeping other web sites out. The app has no log-in, so it answers only its own pages on this machine."""

import re
from secrets import compare_digest

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from sumpcheck.files import limits
from sumpcheck.reading.pdf_limits import UPLOAD_BYTES

TOKEN_HEADER = "x-sumpcheck-token"
# Room for a submission of the greatest size, with curves beside it.
POST_BYTES = 2 * limits.FILE_BYTES

# PDFs go straight to disk, so they may be far larger than what is held in memory.
_STREAMED = re.compile(r"/(from-plans|filings/[^/]+)/pdfs")
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_NOTHING_ELSE = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
# A letter carries its own styles, and an office's template may hold anything.
DOCUMENT_POLICY = (
    f"{_NOTHING_ELSE}; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'"
)
_HEADERS = {
    "content-security-policy": f"{_NOTHING_ELSE}; style-src 'self'; script-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, token: str) -> None:
        self.app, self.token = app, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        is_http = scope["type"] == "http"
        refusal = self._refusal(scope["method"], scope["path"], Headers(scope=scope)) if is_http else None
        await (refusal or self.app)(scope, receive, send_guarded)

    def _refusal(self, method: str, path: str, headers: Headers) -> PlainTextResponse | None:
        host = headers.get("host", "")
        if not _LOOPBACK.fullmatch(host):
            return PlainTextResponse("sumpcheck answers only at 127.0.0.1 or localhost.", 400)
        if method in ("GET", "HEAD"):
            return None
        origin, site = headers.get("origin"), headers.get("sec-fetch-site")
        if origin not in (None, f"http://{host}") or site not in (None, "same-origin"):
            return PlainTextResponse("sumpcheck takes changes only from its own pages.", 403)
        if not compare_digest(headers.get(TOKEN_HEADER, "").encode(), self.token.encode()):
            return PlainTextResponse("This page is from an earlier run of sumpcheck. Reload it.", 403)
        length = headers.get("content-length", "")
        if not length.isdecimal() or "transfer-encoding" in headers:
            return PlainTextResponse("The request does not say how long it is.", 411)
        most = UPLOAD_BYTES if _STREAMED.fullmatch(path) else POST_BYTES
        if int(length) > most:
            return PlainTextResponse(f"This is over the limit of {most // 1_000_000:,} MB.", 413)
        return None
