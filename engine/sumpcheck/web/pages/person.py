"""Who is at this machine."""

from starlette.routing import Route

ROUTES: list[Route] = []
