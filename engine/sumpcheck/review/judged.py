"""What a decision judged, where that is less than all that its rule read."""

import re
from collections import defaultdict

from sumpcheck.digests import digest
from sumpcheck.result import Fact, Finding, Result
from sumpcheck.submission.owners import owner_of


def judged_digest(finding: Finding, result: Result) -> str | None:
    """Of a finding that names some entries of a list, such as one of the designer's own figures.

    It leaves out that list's other entries: one that goes wrong changes the finding's words, which count.
    """
    ruling = finding.ruling
    status, words = (ruling.found, ruling.found_message) if ruling else (finding.status, finding.message)
    if status not in ("fail", "review") or finding.carried:
        return None
    rows: dict[str, list[Fact]] = defaultdict(list)
    for fact in finding.facts:
        rows[fact.path.partition("].")[0]].append(fact)
    named = {row for row, facts in rows.items() if "[" in row and any(_is_named(it, words) for it in facts)}
    if not named:
        return None
    lists = {_list_of(row) for row in named}
    kept = (it for row, facts in rows.items() if row in named or _list_of(row) not in lists for it in facts)
    exact = {it.path: it.digest for it in result.inputs if it.system == owner_of(it.path, finding.system)}
    lines = (f"{re.sub(r'[0-9]+]', ']', it.path)}={exact.get(it.path, it.shown)}" for it in kept)
    return digest("\n".join([status, words, *sorted(lines)]))


def _list_of(row: str) -> str:
    return "".join(row.partition("[")[:2])


def _is_named(fact: Fact, words: str) -> bool:
    """By its entry's title, or by its figure: one with a unit is told from the rest of a sentence."""
    names = re.findall(r"\((.+)\)$", fact.label) + re.findall(r"^[\d.,]+ \S.*", fact.shown or "")
    return any(re.search(rf"(?<![\w.,]){re.escape(it)}(?!\w)", words, re.IGNORECASE) for it in names)
