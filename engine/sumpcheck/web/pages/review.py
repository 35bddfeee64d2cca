"""The checker's page: every item with its decision, comments, what changed, and the letter."""

from starlette.responses import HTMLResponse, Response

from sumpcheck.errors import InputError, attempt
from sumpcheck.files.document import value_at
from sumpcheck.prose import counted, listed
from sumpcheck.report.verdict import was_resolved_earlier
from sumpcheck.result import Finding, Result
from sumpcheck.review.judged import judged_digest
from sumpcheck.review.review_file import plain
from sumpcheck.review.rewording import words_digest
from sumpcheck.web import issuing, reviewing
from sumpcheck.web.findings import Findings
from sumpcheck.web.job import Checked, Job
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post, redrawn, rendered, unreadable
from sumpcheck.web.refusals import Conflict, NotHere, Refused
from sumpcheck.web.store import record_version


def review(call: Call) -> Response:
    job = call.job
    try:
        job.check_editable()
        checked = job.check_draft()
    except InputError as error:
        return unreadable(call, error)
    result, written, since = checked.result, attempt(lambda: job.review, []), attempt(lambda: job.since, [])
    lost_systems = _lost_systems(checked)
    return call.page(
        "review.html",
        findings=Findings(checked),
        written=written,
        is_damaged=bool(since and job.review_content is not None and written is None),
        office=call.store.office(),
        person=call.store.person(),
        acting=reviewing.acting_name(job),
        waiting=since is not None and checked.sound and job.is_waiting(result),
        hindrance=issuing.hindrance(result, checked.assessment.submission),
        undecided=_undecided(result),
        resolved=[
            it
            for it in result.corrections
            if it.change == "resolved" and not was_resolved_earlier(it, result)
        ],
        corrections={item.key: it for it in result.corrections if it.is_open for item in it.items},
        lost_systems=lost_systems,
        new_systems=reviewing.new_systems(job, result) if lost_systems and not checked.troubles else [],
        steps=[
            (key, index, step)
            for key in reviewing.STEPS
            for index, step in enumerate(getattr(written, key, ()))
            if step.round == job.next_round
        ],
        words_digest=words_digest,
        DOES_NOT_APPLY=reviewing.DOES_NOT_APPLY,
        seen=record_version(result),
    )


def _undecided(result: Result) -> str:
    """What the checker must agree to leave, if the letter is to go out now."""
    waiting = [it for it in result.findings if it.status == "review"] + result.to_confirm
    reworded = [it for it in result.corrections if it.reworded and it.reworded.confirm]
    names = dict.fromkeys([*(it.item for it in waiting), *(f"correction {it.number}" for it in reworded)])
    if not names:
        return ""
    items = counted(len(waiting) + len(reworded), "item")
    return f"You have still to judge or confirm {items}: {listed(names)}."


def _lost_systems(checked: Checked) -> list[str]:
    """Tags that the review or the last letter speaks of, and the filing no longer has."""
    tags = [value_at(it.entry, ("system",)) for it in checked.misfits if it.key != "dropped"]
    tags += [it.system for it in checked.result.findings if it.carried and it.is_open]
    tags += [it.system for it in checked.result.corrections if it.is_open]
    present = {plain(system.id) for system in checked.result.systems}
    return [tag for tag in dict.fromkeys(filter(None, tags)) if plain(tag) not in present]


def working(call: Call) -> Response:
    findings = Findings(call.job.check_draft())
    opened = findings.opened(_finding(call, findings))
    return HTMLResponse(rendered("working.html", findings=findings, opened=opened, job=call.job))


def _finding(call: Call, findings: Findings) -> Finding:
    if (finding := findings.by_key.get(call.text("finding"))) is None:
        raise NotHere("The filing no longer has this item. Reload the page.")
    return finding


def decide(call: Call) -> Response:
    findings = Findings(call.job.check_draft())
    finding = _finding(call, findings)
    if finding.digest != call.text("facts"):
        raise Conflict("The facts of this item changed after this page was opened. Nothing was decided.")
    judged = judged_digest(finding, findings.result)
    return _changed(
        call, reviewing.deciding(call.job, finding, call.text("decision"), call.text("reason"), judged)
    )


def comment(call: Call) -> Response:
    """Typed, or picked by its words from the office's standard comments."""
    office = call.store.office()
    picked = [
        it for it in (office.settings.standard_comments if office else ()) if it.text == call.text("pick")
    ]
    if call.text("pick") and not picked:
        raise Conflict("The office no longer has this standard comment.")
    text, cites = (picked[0].text, picked[0].cites) if picked else (call.text("text"), call.text("cites"))
    if not text:
        raise Refused("Type or pick the comment first.")
    return _changed(
        call, reviewing.adding(call.job, "comments", system=call.text("system"), text=text, cites=cites)
    )


def reword(call: Call) -> Response:
    seen = call.number("number"), call.text("words")
    for correction in call.job.check_draft().result.corrections:
        if correction.is_open and (correction.number, words_digest(correction)) == seen:
            text = "" if call.text("back") else call.text("text")
            return _changed(call, reviewing.rewording(call.job, correction, text))
    raise Conflict("This correction changed after this page was opened. Nothing was reworded.")


def remove(call: Call) -> Response:
    if call.text("list") not in reviewing.LISTS:
        raise Refused("The review has no such list.")
    change = reviewing.removing(call.job, call.text("list"), call.number("index"))
    return _changed(call, change, is_undoing=call.text("list") in reviewing.STEPS)


def sign(call: Call) -> Response:
    return _changed(call, reviewing.setting(call.text("checker"), "checker"))


def rename(call: Call) -> Response:
    return _changed(call, reviewing.renaming(call.job, call.text("was"), call.text("now")))


def drop(call: Call) -> Response:
    if not call.text("reason"):
        raise Refused("A waiver needs a reason.")
    if plain(call.text("was")) not in map(plain, _lost_systems(call.job.check_draft())):
        raise Refused("Only a system that has left the filing can be waived whole.")
    return _changed(
        call, reviewing.adding(call.job, "dropped", system=call.text("was"), reason=call.text("reason"))
    )


def same_job(call: Call) -> Response:
    return _changed(call, reviewing.adding(call.job, "same_job", was=call.text("was"), now=call.text("now")))


def begin(call: Call) -> Response:
    return _changed(call, reviewing.setting(str(call.job.next_round), "begun"))


def let_go(call: Call) -> Response:
    return _changed(call, reviewing.withdrawing_lost(call.job))


def restore_review(call: Call) -> Response:
    reviewing.restore(call.job, call.text("review_version"))
    return go_to(address_of(call.job.path, "review"))


def _changed(call: Call, change: reviewing.Change, is_undoing: bool = False) -> Response:
    with call.store.lock:
        reviewing.change_review(call.job, call.text("review_version"), change, is_undoing)
        call.job = Job(call.store, call.job.path)
        return redrawn(review(call))


def issue(call: Call) -> Response:
    issuing.issue(call.job, call.text("seen"))
    return go_to(address_of(call.job.path, "review"))


_ACTS = (decide, comment, reword, remove, sign, rename, drop, same_job, begin, let_go, restore_review, issue)
ROUTES = [
    get("/filings/{name}/review", review),
    get("/filings/{name}/working", working),
    *(post(f"/filings/{{name}}/{it.__name__.replace('_', '-')}", it) for it in _ACTS),
]
