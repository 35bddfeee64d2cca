"""The verdict in words. Wherever it is shown, the items left to a person are counted beside it."""

from collections import Counter

from sumpcheck.prose import counted, listed
from sumpcheck.result import Correction, Result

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


def is_old_news(correction: Correction, result: Result) -> bool:
    """Resolved before this round, and in the result only to keep its number."""
    return correction.resolved_in is not None and correction.resolved_in < result.round


def headline(result: Result) -> str:
    """As in `3 corrections to make; 1 item for the checker to judge`."""
    count = len(open_corrections(result))
    if count:
        verdict = f"{counted(count, 'correction')} to make"
    else:
        verdict = "Corrections to make" if result.verdict == "corrections" else "No corrections"
    return f"{verdict}; {left_to_judge(result.open_reviews)}"


def left_to_judge(count: int) -> str:
    return f"{counted(count, 'item') if count else 'no items'} for the checker to judge"


def tally(result: Result) -> str:
    """The line under the headline: what became of the last corrections, or else of the checks."""
    if changes := Counter(
        it.change for it in result.corrections if it.change and not is_old_news(it, result)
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
