"""Browsing the rule packs."""

from functools import partial

from starlette.responses import Response

from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.rulebook import ALWAYS, Pack, load_packs, pack_folders
from sumpcheck.web.pages.handling import Call, get
from sumpcheck.web.places import told
from sumpcheck.web.refusals import NotHere


def pack_titles() -> dict[str, str]:
    """Those that a filing may name. A broken one is offered by name, and says why when chosen."""
    titles = {}
    for name in pack_folders().keys() - {ALWAYS}:
        try:
            pack = load_packs([name], lazy=True)[0]
            titles[name] = f"{pack.use_for} ({pack.title})" if pack.use_for else pack.title
        except InputError:
            titles[name] = name
    return dict(sorted(titles.items(), key=lambda it: it[1]))


def _all_packs(call: Call) -> tuple[dict[str, Pack], list[str]]:
    packs: dict[str, Pack] = {}
    problems: list[Problem] = []
    for source in [*(call.store.rules or ()), *pack_folders()]:
        for pack in attempt(partial(load_packs, [source]), problems) or ():
            packs.setdefault(pack.name, pack)
    return dict(sorted(packs.items(), key=lambda it: it[0] == ALWAYS)), list(map(told, problems))


def packs(call: Call) -> Response:
    found, problems = _all_packs(call)
    return call.page("packs.html", packs=found.values(), problems=problems, always=ALWAYS)


def pack(call: Call) -> Response:
    found = _all_packs(call)[0].get(call.request.path_params["pack"])
    if found is None:
        raise NotHere("There is no such rule pack.")
    return call.page("pack.html", pack=found)


ROUTES = [get("/packs", packs), get("/packs/{pack:path}", pack)]
