"""The short ways in for a designer: the duty point and the guided start."""

from dataclasses import replace
from urllib.parse import urlencode

from starlette.responses import Response

from sumpcheck.errors import InputError
from sumpcheck.report.wording import shown
from sumpcheck.submission.choices import SERVICE
from sumpcheck.web import duty_questions, saving
from sumpcheck.web.draft import Fault
from sumpcheck.web.edits import with_value
from sumpcheck.web.findings import Findings
from sumpcheck.web.guide import next_step
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post, redrawn, unreadable
from sumpcheck.web.pages.packs import pack_titles
from sumpcheck.web.places import place_in_words
from sumpcheck.web.refusals import Refused
from sumpcheck.web.store import version_of


def _refuse(faults: list[Fault]) -> None:
    if faults:
        raise Refused("\n".join(f"{place_in_words(it.at) or 'The filing'}: {it.text}" for it in faults))


def duty_page(call: Call, findings: Findings | None = None) -> Response:
    return call.page(
        "duty_point.html",
        questions=duty_questions.asked(),
        findings=findings,
        lacking=findings and duty_questions.lacking(findings),
        figures=duty_questions.FIGURES,
        shown=shown,
        services=SERVICE.choices,
        packs=pack_titles(),
    )


def duty(call: Call) -> Response:
    """Nothing is kept until the person asks for a filing."""
    data = duty_questions.answered(lambda part: call.all(part.id))
    findings = duty_questions.checked(data)
    _refuse(findings.checked.faults)
    if call.text("then") != "file":
        return redrawn(duty_page(call, findings))
    call.store.require_rules(call.all("rules"))
    data = with_value(data, ("rules",), call.all("rules") or None)
    data = with_value(data, ("project", "address"), call.text("address") or None)
    data = with_value(data, ("systems", 0, "service"), call.all("service") or None)
    title = call.text("address").partition(",")[0]
    return go_to(address_of(call.store.start(title, data), "guide"))


def guide(call: Call) -> Response:
    job = call.job
    try:
        job.check_editable()
    except InputError as error:
        return unreadable(call, error)
    findings, passed = Findings(job.check_draft()), call.all("passed")
    step = None if findings.checked.faults else next_step(job, findings, passed)
    return call.page(
        "guide.html", findings=findings, step=step, passed=passed, version=version_of(job.content)
    )


def answer(call: Call) -> Response:
    job, passed = call.job, call.all("passed")
    job.store.unchanged(job.path, call.text("version"), "This filing")
    path, step = job.path, next_step(job, Findings(job.check_draft()), passed)
    if step:
        data = job.document.data if call.text("later") else step.answered(lambda part: call.all(part.id))
        if is_answered := data != job.document.data:
            _refuse(job.check_draft(replace(job.document, data=data)).faults)
            path = saving.save(call.store, job.path, job.content, data)
        if not (is_answered and step.is_repeated):
            passed += step.left_in(data)
    return go_to(address_of(path, "guide") + f"?{urlencode({'passed': passed}, doseq=True)}" * bool(passed))


ROUTES = [
    get("/duty-point", duty_page),
    post("/duty-point", duty),
    get("/filings/{name}/guide", guide),
    post("/filings/{name}/answer", answer),
]
