"""The plans beside the form, and what was read from them."""

from starlette.routing import Route

ROUTES: list[Route] = []
