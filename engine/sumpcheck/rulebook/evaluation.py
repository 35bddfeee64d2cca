"""From a rule and a scope to a finding, in a fixed order: applies, needs a person, holds."""

from collections.abc import Sequence

from sumpcheck.prose import listed
from sumpcheck.result import Finding, Request, Status
from sumpcheck.rulebook.facts import Figures
from sumpcheck.rulebook.rule import Rule
from sumpcheck.rulebook.scope import Scope
from sumpcheck.submission.labels import Place, entry_at, is_question, request_label
from sumpcheck.submission.model import System
from sumpcheck.unknown import Unknown, joined

_NOTHING = Unknown(())
_PASS: tuple[Status, Unknown] = ("pass", _NOTHING)
_FAIL: tuple[Status, Unknown] = ("fail", _NOTHING)


def judge(rule: Rule, scope: Scope) -> tuple[Status, Unknown]:
    """The outcome alone, with what is lacking if that is its cause."""
    applies = rule.applies.expression.run(scope) if rule.applies else True
    if applies is False:
        return "not-applicable", _NOTHING
    needs_person = rule.review_if.expression.run(scope) if rule.review_if else False
    if needs_person is True:
        return ("review", _NOTHING) if applies is True else _undecided(rule, applies)
    holds = rule.require.expression.run(scope) if rule.require else True
    if needs_person is False:
        if holds is True:
            return _PASS
        if holds is False and applies is True:
            return _FAIL
    return _undecided(rule, joined(applies, needs_person, holds))


def _undecided(rule: Rule, lack: Unknown) -> tuple[Status, Unknown]:
    if not rule.asks:
        return "not-applicable", lack
    return "missing" if lack.paths else "review", lack


def evaluate(pack: str, rule: Rule, scope: Scope) -> Finding:
    status, lack = judge(rule, scope)
    ruled_out = status == "not-applicable" and not lack.needs
    facts, digest, figures = (rule.applicability if ruled_out else rule.reading).gather(scope)
    system = scope.form if isinstance(scope.form, System) else None
    requests = _requests(rule, lack, scope, system) if status == "missing" else []
    if requests and rule.why_asked and (why := rule.why_asked().render(scope, figures)):
        reason = " ".join(filter(None, [requests[0].reason, why]))
        requests[0] = requests[0].model_copy(update={"reason": reason})
    return Finding(
        pack=pack,
        rule=rule.name,
        item=rule.item,
        system=system.id if system else None,
        title=rule.file.title,
        status=status,
        severity=rule.severity,
        cites=list(rule.file.cites or ()),
        message=asking(requests) if requests else _message(rule, status, lack, scope, figures),
        missing=lack.paths if status == "missing" else [],
        requests=requests,
        facts=facts,
        digest=digest,
        requirement=rule.requirement,
        instruction=rule.instruction,
        note=rule.file.note and " ".join(rule.file.note.split()),
        prints_with=rule.file.prints_with,
    )


def _message(rule: Rule, status: Status, lack: Unknown, scope: Scope, figures: Figures) -> str:
    if status == "not-applicable":
        if lack.needs:
            return "The filing does not give enough for this comparison, and it is not asked for here."
        applies_to = " ".join((rule.file.applies_to or "").split()).rstrip(".")
        return (
            f"Applies only to {applies_to}." if applies_to else "The facts shown put this outside the rule."
        )
    if lack.needs:
        return " ".join([*lack.reasons, f"Judge this by hand: {rule.requirement}"])
    wording = {"fail": rule.correction, "review": rule.review}.get(status)
    return wording().render(scope, figures) if wording else rule.requirement


def _requests(rule: Rule, lack: Unknown, scope: Scope, system: System | None) -> list[Request]:
    applies = rule.applies.expression.run(scope) if rule.applies else True
    services = set(system.service or ()) if system else set()
    requests: list[Request] = []
    for path in lack.paths:
        place = entry_at(path, scope.submission, system)
        # Until the rule is known to apply, a sewage ejector is not asked for a hydrology report.
        if (
            isinstance(applies, Unknown)
            and place.services
            and services.isdisjoint(place.services)
            and requests
        ):
            continue
        requests.append(request_for(path, place, lack))
    return requests


def request_for(path: str, place: Place, lack: Unknown) -> Request:
    reasons = dict.fromkeys(need.reason for need in lack.needs if need.path == path and need.reason)
    return Request(path=path, label=request_label(path, place), reason=" ".join(reasons) or None)


def asking(requests: Sequence[Request]) -> str:
    """The requests as sentences."""
    questions = [it.label for it in requests if is_question(it.label)]
    things = [f"the {it.label}" for it in requests if it.label not in questions]
    asked = [
        f"{verb} {listed(labels)}." for verb, labels in (("Provide", things), ("State", questions)) if labels
    ]
    return " ".join([*asked, *dict.fromkeys(it.reason for it in requests if it.reason)])
