"""The verdict in words and in colour. Whatever shows a verdict takes both from here."""

from collections import Counter
from typing import Literal

from sumpcheck.prose import capitalized, counted, listed
from sumpcheck.result import Correction, Input, Result

Colour = Literal["red", "yellow", "green"]

# The pack that is always in force. It holds a filing against itself, and against no code.
CONSISTENCY = "consistency"
_TALLIES = {
    "pass": "met",
    "fail": "not met",
    "missing": "waiting on facts",
    "review": "to be judged",
    "waived": "waived",
    "advisory": "advisory",
}


def open_corrections(result: Result) -> list[Correction]:
    return [correction for correction in result.corrections if correction.is_open]


def was_resolved_earlier(correction: Correction, result: Result) -> bool:
    """Resolved before this round, and in the result only to keep its number."""
    return correction.resolved_in is not None and correction.resolved_in < result.round


def headline(result: Result) -> str:
    """As in `3 corrections to make; 1 item for the checker to judge`, then each of the `cautions`."""
    count, limit = len(open_corrections(result)), _limit(result)
    if count or result.verdict == "corrections":
        clauses = [f"{counted(count, 'correction')} to make" if count else "corrections to make", limit]
    else:
        clauses = [limit or "no corrections"]
    if result.open_reviews or not limit:
        clauses.append(left_to_judge(result.open_reviews))
    if result.to_confirm:
        clauses.append(f"{counted(len(result.to_confirm), 'decision')} to confirm")
    verdict = capitalized("; ".join(filter(None, clauses)))
    return " ".join([f"{verdict}.", *more]) if (more := _of_systems(result)) else verdict


def is_cleared(result: Result) -> bool:
    """Whether a code was checked, and nothing is left to the applicant or to the checker's judgment."""
    return result.verdict != "corrections" and not result.open_reviews and not _limit(result)


def applicants_headline(result: Result) -> str:
    if result.verdict == "corrections":
        count = len(open_corrections(result))
        return f"{counted(count, 'correction')} to make" if count else "Corrections to make"
    if result.open_reviews:
        return f"No corrections so far; {counted(result.open_reviews, 'item')} still under review"
    return capitalized(_limit(result) or "no corrections")


def applicants_tally(result: Result) -> str:
    """What became of the last letter's corrections, and what a count of them does not tell."""
    changes = Counter(
        "still under review" if it.for_checker else it.change
        for it in result.corrections
        if it.change and not was_resolved_earlier(it, result)
    )
    order = ("resolved", "outstanding", "new", "still under review")
    parts = [f"{changes[change]:,} {change}" for change in order if changes[change]]
    told = [f"Since the last review: {listed(parts)}."] if parts else []
    if result.verdict == "corrections" and result.open_reviews > changes["still under review"]:
        told.append("Some items are still under review, and may lead to further corrections.")
    return " ".join([*told, *_of_systems(result)])


def colour(result: Result) -> Colour:
    """Green only where requirements were checked on every system, and nothing is left to anyone."""
    if result.verdict == "corrections" or any(system.warnings for system in result.systems):
        return "red"
    return "yellow" if result.open_reviews or result.to_confirm or cautions(result) else "green"


def cautions(result: Result) -> list[str]:
    """What a count of corrections does not tell, in sentences. A list of jobs prints them beside its own."""
    limit = _limit(result)
    return [*([f"{capitalized(limit)}."] if limit else []), *_of_systems(result)]


def _limit(result: Result) -> str | None:
    """Why the absence of a correction says nothing of the code."""
    applied = [it for it in result.findings if it.pack != CONSISTENCY and it.status != "not-applicable"]
    if all(it.status in ("missing", "review") for it in applied):
        return "nothing could be checked against a code"
    if all(it.severity == "advisory" for it in applied):
        return "only advice was in force, and no code was checked"
    return None


def _of_systems(result: Result) -> list[str]:
    told = [f"{system.id}: {warning}" for system in result.systems for warning in system.warnings]
    required = {
        it.system
        for it in result.findings
        if it.pack != CONSISTENCY and it.severity == "correction" and it.status != "not-applicable"
    }
    unchecked = [system.id for system in result.systems if system.id not in required]
    if unchecked and not _limit(result):
        told.append(f"No requirement in force applies to {listed(unchecked, 'or')}.")
    return told


def unread_figures(result: Result) -> list[Input]:
    unread = {(it.system, it.path) for it in result.unread_inputs}
    return [it for it in result.inputs if (it.system, it.path) in unread]


def left_to_judge(count: int) -> str:
    return f"{counted(count, 'item') if count else 'no items'} for the checker to judge"


def tally(result: Result) -> str:
    """The line under the headline: what became of the last corrections, or else of the checks."""
    if changes := Counter(
        it.change for it in result.corrections if it.change and not was_resolved_earlier(it, result)
    ):
        parts = (f"{changes[change]:,} {change}" for change in ("resolved", "outstanding", "new"))
        since = f"Since the last review: {listed(parts)}."
        if waiting := sum(it.for_checker for it in result.corrections):
            return f"{since} Of those outstanding, the checker has {waiting:,} to judge."
        return since
    statuses = Counter(
        "advisory" if finding.is_open and not finding.is_correction else finding.status
        for finding in result.findings
        if finding.status != "not-applicable"
    )
    if not statuses:
        return "No check applies to this filing."
    parts = (f"{statuses[status]:,} {words}" for status, words in _TALLIES.items() if statuses[status])
    total = statuses.total()
    if total == statuses["pass"] > 1:
        return f"All {total:,} checks that apply are met."
    return f"{counted(total, 'check')} {'applies' if total == 1 else 'apply'}: {listed(parts)}."
