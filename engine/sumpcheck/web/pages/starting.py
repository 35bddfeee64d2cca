"""The short ways in for a designer: the duty point and the guided start."""

from starlette.routing import Route

ROUTES: list[Route] = []
