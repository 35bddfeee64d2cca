"""The routes of every page, behind the guard."""

import secrets
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles

from sumpcheck._resources import TEMPLATES
from sumpcheck.web.guard import Guard
from sumpcheck.web.listing import Listing
from sumpcheck.web.pages import (
    design,
    desk,
    downloads,
    filing,
    folder,
    letterhead,
    packs,
    person,
    plans,
    review,
    starting,
)
from sumpcheck.web.pages.handling import Call, Shared, refusal
from sumpcheck.web.refusals import NotHere
from sumpcheck.web.saving import OpenVersions
from sumpcheck.web.store import Store

_PARTS = (folder, desk, starting, filing, plans, design, review, downloads, packs, letterhead, person)


class _Static(StaticFiles):
    """Windows takes a file's type from its registry, where some programs have made a script plain text."""

    def file_response(self, full_path: Any, *args: Any, **kwargs: Any) -> Response:
        response = super().file_response(full_path, *args, **kwargs)
        if kind := {".js": "text/javascript", ".css": "text/css"}.get(Path(full_path).suffix):
            response.headers["content-type"] = f"{kind}; charset=utf-8"
        return response


def create_app(store: Store) -> Starlette:
    shared = Shared(store, secrets.token_urlsafe(24), Listing(store), OpenVersions(store))
    app = Starlette(
        routes=[
            *(route for part in _PARTS for route in part.ROUTES),
            Mount("/static", _Static(directory=TEMPLATES / "web" / "static")),
        ],
        middleware=[Middleware(Guard, token=shared.token)],
        exception_handlers={404: _not_found, 500: _failed},
    )
    app.state.shared = shared
    return app


def _not_found(request: Request, error: Exception) -> Response:
    return refusal(Call(request), 404, NotHere.heading, ["There is no such page."])


def _failed(request: Request, error: Exception) -> Response:
    reason = "sumpcheck met a fault of its own. The window that started it shows the details."
    return refusal(Call(request), 500, "Something went wrong", [reason])
