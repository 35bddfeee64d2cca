"""What follows the signature: each system's figures, every item with its outcome, and the basis."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from sumpcheck.calculation.values import PUBLISHED
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_parts import Check, Checklist, Figures, Note
from sumpcheck.report.names import WHOLE_FILING, Names
from sumpcheck.report.verdict import open_corrections
from sumpcheck.report.wording import OUTCOMES, amount, joined, sentence
from sumpcheck.result import DutyChart, Finding, Quantity, Result, SystemResult, corrections_by_item
from sumpcheck.units import show, to_si

if TYPE_CHECKING:
    from sumpcheck.report.drawing import Drawing

CHECKLIST_KEY = (
    "“Calculated” rests on a figure that the program worked out, “declared” on the applicant’s word, and "
    "“by hand” on the checker’s decision. The program does not read the drawings. "
    "A number in parentheses is that of the correction."
)
_DIGEST_DIGITS = 12


def figures(result: Result, names: Names, charts: bool) -> list[Figures]:
    quoted: dict[str | None, str] = defaultdict(str)
    for finding in result.findings:
        if finding.status == "fail" and finding.is_calculated:
            quoted[finding.system] += f" {finding.message}"
    return [
        Figures(
            names.system(system.id),
            _values(system, quoted[system.id]),
            _drawn(system.chart) if charts and system.chart else None,
            system.remarks,
        )
        for system in result.systems
        if system.values or system.chart
    ]


def _drawn(chart: DutyChart) -> "Drawing":
    from sumpcheck.report.duty_chart import duty_chart_drawing

    return duty_chart_drawing(chart)


def _values(system: SystemResult, quoted: str) -> list[Note]:
    return [
        Note(capitalized(entry.label), _figure(system.values[name], quoted))
        for name, entry in PUBLISHED.items()
        if name in system.values
    ]


def _figure(quantity: Quantity, quoted: str) -> str:
    """With as many digits as a correction quotes, or 19.96 gpm would fail there and read 20 gpm here."""
    value, unit = quantity.value, quantity.unit
    finer = (show(to_si(value, unit), unit, decimals=decimals) for decimals in range(6, 1, -1))
    return max([amount(value, unit), *(text for text in finer if f" {text}" in quoted)], key=len)


def checklists(result: Result, names: Names) -> list[Checklist]:
    by_item = corrections_by_item(open_corrections(result))
    lists = []
    for heading, findings in names.by_system(result.findings):
        for pack, of_pack in groupby(findings, key=lambda finding: finding.pack):
            applied: list[Check] = []
            not_applicable: list[Check] = []
            for finding in of_pack:
                checks = not_applicable if finding.status == "not-applicable" else applied
                checks.append(_check(finding, [it.number for it in by_item.get(finding.key, ())]))
            lists.append(
                Checklist(
                    heading, findings[0].system or WHOLE_FILING, names.pack(pack), applied, not_applicable
                )
            )
    return lists


def _check(finding: Finding, numbers: list[int]) -> Check:
    outcome = OUTCOMES[finding.status]
    if finding.is_open and finding.severity == "advisory":
        outcome = "Advisory" if finding.status == "fail" else "Not checked"
    elif finding.is_open and numbers:
        outcome += f" ({', '.join(map(str, numbers))})"
    facts = [
        Note(capitalized(fact.label), fact.shown or ("not known" if fact.calculated else "not stated"))
        for fact in finding.facts
    ]
    stands_out = finding.is_correction or finding.status == "review"
    told = joined(finding.message, finding.remark, finding.note and f"Note: {finding.note}", by=" ")
    return Check(finding.item, finding.title, outcome, _basis(finding), stands_out, told, facts)


def _basis(finding: Finding) -> str:
    if finding.ruling_in_force:
        return "by hand"
    if finding.status in ("missing", "not-applicable") or not finding.facts:
        return ""
    return "calculated" if finding.is_calculated else "declared"


def basis(result: Result) -> Iterator[Note]:
    for pack in result.packs:
        if pack.notice:
            yield Note(pack.title, pack.notice)
    settings = defaultdict(list)
    for setting in result.settings:
        settings[setting.set_by].append(f"{setting.label}: {setting.shown}")
    for set_by, shown in settings.items():
        yield Note(f"Method, set by {set_by}", sentence(capitalized("; ".join(shown))))
    packs = listed(f"{pack.title} ({pack.digest[:_DIGEST_DIGITS]})" for pack in result.packs)
    filing = f"sumpcheck {result.version} checked filing {result.submission_digest[:_DIGEST_DIGITS]}"
    yield Note("Record", sentence(joined(filing, packs, by=" against ")))
