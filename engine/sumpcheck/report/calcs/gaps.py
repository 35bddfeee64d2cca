"""What cannot be calculated, with what it lacks. Each missing fact is spelt out as seldom as can be."""

from collections import defaultdict
from collections.abc import Iterable

from sumpcheck.calculation import Calculation
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_parts import Table
from sumpcheck.report.wording import joined, sentence
from sumpcheck.submission.labels import entry_at, is_question, request_label
from sumpcheck.unknown import Need, Unknown


def gaps(calculation: Calculation, lacking: Iterable[tuple[str, Unknown]]) -> Table | None:
    """Values that lack the same things share a row, and a later row refers to the rows above it."""
    labels: dict[frozenset[Need], list[str]] = defaultdict(list)
    in_order: dict[frozenset[Need], Unknown] = {}
    for label, unknown in lacking:
        labels[frozenset(unknown.needs)].append(label)
        in_order.setdefault(frozenset(unknown.needs), unknown)
    rows = []
    above: dict[frozenset[Need], str] = {}
    for needs, unknown in in_order.items():
        rows.append([capitalized("; ".join(labels[needs])), _lack(calculation, unknown, above)])
        above[needs] = labels[needs][0]
    return Table({"Value": 45, "What it lacks, or why not": 55}, rows) if rows else None


def _lack(calculation: Calculation, unknown: Unknown, above: dict[frozenset[Need], str]) -> str:
    left, earlier = set(unknown.needs), []
    for needs in sorted(above, key=len, reverse=True):
        if needs <= set(unknown.needs) and (len(needs & left) > 1 or any(it.reason for it in needs & left)):
            left -= needs
            earlier.append(f"the {above[needs]}")
    rest = Unknown(tuple(need for need in unknown.needs if need in left))
    wanted = [f"what is listed for {listed(earlier)}"] if earlier else []
    wanted += (_label(calculation, path) for path in rest.paths)
    return joined(sentence(capitalized("; ".join(wanted))), *rest.reasons, by=" ")


def _label(calculation: Calculation, path: str) -> str:
    label = request_label(path, entry_at(path, calculation.submission, calculation.system))
    return label if is_question(label) else f"the {label}"
