"""The checker's page: every item with its decision, comments, what changed, and the letter."""

from starlette.responses import HTMLResponse, JSONResponse, Response

from sumpcheck.errors import InputError
from sumpcheck.files.document import value_at
from sumpcheck.report.verdict import is_old_news
from sumpcheck.result import Finding
from sumpcheck.review import is_as_issued
from sumpcheck.web import reviewing
from sumpcheck.web.findings import Findings
from sumpcheck.web.job import Checked, Job
from sumpcheck.web.pages.handling import Call, address_of, drawn, get, go_to, post
from sumpcheck.web.places import told
from sumpcheck.web.refusals import Conflict, NotHere, Refused
from sumpcheck.web.store import outline

_LISTS = ("decisions", "comments", "renamed", "dropped")


def review(call: Call) -> Response:
    job = call.job
    try:
        job.check_editable()
        checked = job.check_draft()
    except InputError as error:
        return call.page("unreadable.html", reasons=[told(it, job.path) for it in error.problems])
    result = checked.result
    office, written, since = call.store.office(), job.review, job.since
    waiting = since is not None and is_as_issued(result, since)
    return call.page(
        "review.html",
        findings=Findings(checked),
        written=written,
        office=office,
        waiting=waiting,
        resolved=[it for it in result.corrections if it.change == "resolved" and not is_old_news(it, result)],
        corrections={item.key: it for it in result.corrections if it.is_open for item in it.items},
        lost_systems=_lost_systems(checked),
        STOCK_REASONS=reviewing.STOCK_REASONS.values(),
        seen=outline(result),
    )


def _lost_systems(checked: Checked) -> list[str]:
    """Tags that the review or the last letter speaks of, and the filing no longer has."""
    tags = [value_at(it.entry, ("system",)) for it in checked.misfits if it.key != "dropped"]
    tags += [it.system for it in checked.result.findings if it.carried and it.is_open]
    present = {system.id.casefold() for system in checked.result.systems}
    return [tag for tag in dict.fromkeys(filter(None, tags)) if tag.casefold() not in present]


def working(call: Call) -> Response:
    findings = Findings(call.job.check_draft())
    opened = findings.opened(_finding(call, findings))
    return HTMLResponse(drawn("working.html", findings=findings, opened=opened, job=call.job))


def _finding(call: Call, findings: Findings) -> Finding:
    if (finding := findings.by_key.get(call.text("finding"))) is None:
        raise NotHere("The filing no longer has this item. Reload the page.")
    return finding


def decide(call: Call) -> Response:
    finding = _finding(call, Findings(call.job.check_draft()))
    if finding.digest != call.text("facts"):
        raise Conflict("The facts of this item changed after this page was opened. Nothing was decided.")
    return _changed(call, reviewing.deciding(finding, call.text("decision"), call.text("reason")))


def comment(call: Call) -> Response:
    if not call.text("text"):
        raise Refused("Type the comment first.")
    return _changed(
        call, reviewing.adding("comments", **{it: call.text(it) for it in ("system", "text", "cites")})
    )


def remove(call: Call) -> Response:
    if call.text("list") not in _LISTS:
        raise Refused("The review has no such list.")
    return _changed(call, reviewing.setting(None, call.text("list"), call.number("index")))


def sign(call: Call) -> Response:
    return _changed(call, reviewing.setting(call.text("checker"), "checker"))


def rename(call: Call) -> Response:
    return _changed(call, reviewing.renaming(call.text("was"), call.text("now"), call.job.since))


def drop(call: Call) -> Response:
    if not call.text("reason"):
        raise Refused("A waiver needs a reason.")
    return _changed(call, reviewing.adding("dropped", system=call.text("was"), reason=call.text("reason")))


def _changed(call: Call, change: reviewing.Change) -> Response:
    """The answer is the page as it now stands, of which the browser takes the parts that differ."""
    with call.store.lock:
        reviewing.change_review(call.job, call.text("review_version"), change)
        call.job = Job(call.store, call.job.path)
        return JSONResponse({"page": bytes(review(call).body).decode()})


def issue(call: Call) -> Response:
    reviewing.issue(call.job, call.text("seen"))
    return go_to(address_of(call.job.path, "review"))


ROUTES = [
    get("/filings/{name}/review", review),
    get("/filings/{name}/working", working),
    *(
        post(f"/filings/{{name}}/{it.__name__}", it)
        for it in (decide, comment, remove, sign, rename, drop, issue)
    ),
]
