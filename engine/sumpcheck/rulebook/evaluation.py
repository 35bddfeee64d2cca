"""From a rule and a scope to a finding, in a fixed order: applies, needs a person, holds."""

from collections.abc import Sequence
from itertools import compress, filterfalse
from typing import TYPE_CHECKING, Any

from sumpcheck.calculation.tracing import ROUTED, Reads
from sumpcheck.prose import listed
from sumpcheck.result import Finding, Request, Status, unvalidated
from sumpcheck.rulebook.facts import Figures, paths_of
from sumpcheck.rulebook.rule import Rule
from sumpcheck.rulebook.scope import Scope
from sumpcheck.rulebook.whole_system import placed, runs_of
from sumpcheck.submission.labels import Place, entry_at, is_question, request_label
from sumpcheck.submission.local import is_of_filing
from sumpcheck.submission.model import System
from sumpcheck.units.metric import CUSTOMARY, Units, is_pipe_size
from sumpcheck.unknown import Unknown, joined, least_of

if TYPE_CHECKING:
    from sumpcheck.rulebook.sentences import Wording

_finding = unvalidated(Finding)
_NOTHING = Unknown(())
_PASS: tuple[Status, Unknown] = ("pass", _NOTHING)
_FAIL: tuple[Status, Unknown] = ("fail", _NOTHING)


_WORSE: tuple[Status, ...] = ("not-applicable", "pass", "review", "missing", "fail")


def judge(rule: Rule, scope: Scope) -> tuple[Status, Unknown]:
    """The outcome alone, with what is lacking if that is its cause."""
    return _worst(rule, scope)[:2]


def _worst(rule: Rule, scope: Scope) -> tuple[Status, Unknown, Scope, Sequence[Scope]]:
    """A rule that reads a pipe's size, material or speed judges every run. The worst comes first."""
    if len(runs := runs_of(scope)) == 1 or not rule.by_run:
        return *_judged(rule, scope), scope, ()
    outcomes = [(*_judged(rule, it), it) for it in runs]
    outcomes.sort(key=lambda it: -_WORSE.index(it[0]))
    status = outcomes[0][0]
    lack = joined(*(it for own, it, _ in outcomes if own == status))
    return status, lack, outcomes[0][2], [it[2] for it in outcomes[1:]]


def _judged(rule: Rule, scope: Scope) -> tuple[Status, Unknown]:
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


def rests_on(rule: Rule, scope: Scope, *, whole: bool = True) -> Reads:
    """The paths behind all that the rule names, or else only behind whether it applies."""
    return (rule.reading if whole else rule.applicability).paths(runs_of(scope) if rule.by_run else [scope])


def wanted_by(rule: Rule, scope: Scope) -> set[str]:
    """The fields that the rule names, and those that its calculated values lack."""
    formulas = (it for it in (rule.applies, rule.review_if, rule.require) if it)
    return {path for it in formulas for path in it.reads} | set(rule.reading.lacking(scope).paths)


def evaluate(pack: str, rule: Rule, scope: Scope, units: Units = CUSTOMARY) -> Finding:
    status, lack, scope, others = _worst(rule, scope)
    ruled_out = status == "not-applicable" and not lack.needs
    facts, digest, figures, paths = (rule.applicability if ruled_out else rule.reading).gather(scope, others)
    system = scope.calculation.system if scope.calculation else None
    if units.metric:
        figures.units, figures.of_pipes = units, any(is_pipe_size(it.path) for it in facts)
    may_not_apply, requests = False, []
    if status == "missing":
        may_not_apply = rule.applies is not None and isinstance(rule.applies.expression.run(scope), Unknown)
        requests = [
            it.model_copy(update={"reason": figures.text(it.reason)}) if it.reason else it
            for it in _requests(lack, scope, system, may_not_apply)
        ]
    words = _wording(rule, status) if status == "missing" or not lack.needs else None
    if words:
        paths |= paths_of(words.reads, scope)
    if requests and words and (why := words.render(scope, figures)):
        reason = " ".join(filter(None, [requests[0].reason, why]))
        requests[0] = requests[0].model_copy(update={"reason": reason})
    if requests:
        message = asking(requests)
    elif lack.needs:
        message = _why_undecided(rule, status, lack, figures)
    elif words:
        message = words.render(scope, figures)
    else:
        message = rule.why_not_applicable if ruled_out else units.text(rule.requirement, figures.of_pipes)
    if others and status in ("fail", "review"):
        alike = [placed(it).name for it in (scope, *others) if _judged(rule, it)[0] == status]
        message += f" This concerns {listed(alike)}." if len(alike) <= len(others) else ""
    paths.pop(ROUTED, None)
    fields: dict[str, Any] = rule.said_of_any_filing | {
        "pack": pack,
        "system": system.id if system else None,
        "status": status,
        "cites": list(rule.said_of_any_filing["cites"]),
        "message": message,
        "missing": lack.paths if status == "missing" else [],
        "requests": requests,
        "facts": facts,
        "inputs": list(compress(paths, paths.values())),
        "sought": list(filterfalse(paths.get, paths)),
        "skipped": status == "not-applicable" and not ruled_out,
        "may_not_apply": may_not_apply,
        "digest": digest,
        "remedies": [],
    }
    if units.metric:
        fields |= {key: figures.text(fields[key]) for key in ("requirement", "instruction")}
    if status == "fail" and rule.strictness:
        fields["strictness"] = least_of(rule.strictness.expression.run(scope))
    return _finding(fields)


def _why_undecided(rule: Rule, status: Status, lack: Unknown, figures: Figures) -> str:
    if status == "not-applicable":
        unmade = "The filing does not give enough for this comparison, and it is not asked for here."
        return " ".join([unmade, *lack.reasons])
    return figures.text(" ".join([*lack.reasons, f"Judge this by hand: {rule.requirement}"]))


def _wording(rule: Rule, status: Status) -> "Wording | None":
    if status == "missing":
        return rule.why_asked
    return rule.correction if status == "fail" else rule.review if status == "review" else None


def _requests(lack: Unknown, scope: Scope, system: System | None, may_not_apply: bool) -> list[Request]:
    services = set(system.service or ()) if system else set()
    requests: list[Request] = []
    for path in lack.paths:
        place = entry_at(path, scope.submission, system)
        # Until the rule is known to apply, a sewage ejector is not asked for a hydrology report.
        if may_not_apply and place.services and services.isdisjoint(place.services) and requests:
            continue
        request = request_for(path, place, lack)
        if is_of_filing(path, scope.submission.local):
            request = request.model_copy(update={"of_filing": True})
        requests.append(request)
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
