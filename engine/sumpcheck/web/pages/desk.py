"""A job on the office's desk: its dates, assignee, name and archive."""

from starlette.routing import Route

ROUTES: list[Route] = []
