"""What follows the signature: each system's figures, every item with its outcome, and the basis."""

from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from sumpcheck.calculation.values import PUBLISHED
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_parts import Check, Checklist, Figures, Note
from sumpcheck.report.names import WHOLE_FILING, Names
from sumpcheck.report.verdict import open_corrections
from sumpcheck.report.wording import OUTCOMES, joined, sentence
from sumpcheck.result import DutyChart, Finding, Quantity, Result, SystemResult, corrections_by_item
from sumpcheck.units import show, to_si
from sumpcheck.units.metric import Units

if TYPE_CHECKING:
    from sumpcheck.report.drawing import Drawing

CHECKLIST_KEY = (
    "“Calculated” rests on a figure that the program worked out, “declared” on the applicant’s word, and "
    "“by hand” on the checker’s decision. The program does not read the drawings. "
    "A number in parentheses is that of the correction."
)
_DIGEST_DIGITS = 12
_DUTY = ("inflow", "static_head", "equivalent_length", "operating_flow", "operating_head")
_DELIVERED = (
    "operating_flow",
    "pumped_flow",
    "greatest_flow",
    "delivery",
    "least_flow",
    "discharge_velocity",
)


def figures(result: Result, names: Names, charts: bool) -> list[Figures]:
    quoted = _quoted(result)
    return [
        Figures(
            names.system(system.id),
            _values(system, PUBLISHED, quoted[system.id], names.units),
            _drawn(system.chart, names.units) if charts and system.chart else None,
            [names.units.text(it) for it in system.remarks],
        )
        for system in result.systems
        if system.values or system.chart
    ]


def needed_figures(result: Result, names: Names) -> list[Figures]:
    """Where a correction turns on what the pumps deliver: how that was found. Others quote their own."""
    read: dict[str | None, set[str]] = defaultdict(set)
    for finding in result.findings:
        by_hand = finding.ruling_in_force and finding.ruling_in_force.found != "fail"
        if finding.is_correction and finding.status == "fail" and not by_hand:
            known = (it.path for it in finding.facts if it.calculated and it.shown)
            read[finding.system] |= {path.rpartition(".")[2] for path in known}
    quoted = _quoted(result)
    return [
        Figures(
            names.system(system.id),
            _values(system, {*read[system.id], *_DUTY}, quoted[system.id], names.units),
            _drawn(system.chart, names.units) if system.chart else None,
            (),
        )
        for system in result.systems
        if system.values and not read[system.id].isdisjoint(_DELIVERED)
    ]


def _quoted(result: Result) -> dict[str | None, str]:
    quoted: dict[str | None, str] = defaultdict(str)
    for finding in result.findings:
        if finding.status == "fail" and finding.is_calculated:
            quoted[finding.system] += f" {finding.message}"
    return quoted


def _drawn(chart: DutyChart, units: Units) -> "Drawing":
    from sumpcheck.report.duty_chart import duty_chart_drawing

    return duty_chart_drawing(chart, units=units)


def _values(system: SystemResult, wanted: Container[str], quoted: str, units: Units) -> list[Note]:
    return [
        Note(capitalized(entry.label), _figure(system.values[name], quoted, units))
        for name, entry in PUBLISHED.items()
        if name in system.values and name in wanted
    ]


def _figure(quantity: Quantity, quoted: str, units: Units) -> str:
    """With as many digits as a correction quotes, or 19.96 gpm would fail there and read 20 gpm here."""
    value, unit = to_si(quantity.value, quantity.unit), quantity.unit
    finer = (show(value, units.unit(unit), decimals=decimals) for decimals in range(6, 1, -1))
    return max([units.show(value, unit), *(text for text in finer if f" {text}" in quoted)], key=len)


def checklists(result: Result, names: Names) -> list[Checklist]:
    by_item = corrections_by_item(open_corrections(result))
    lists = []
    for heading, findings in names.by_system(result.findings):
        for pack, of_pack in groupby(findings, key=lambda finding: finding.pack):
            applied: list[Check] = []
            not_applicable: list[Check] = []
            for finding in of_pack:
                checks = not_applicable if finding.status == "not-applicable" else applied
                checks.append(_check(finding, names, [it.number for it in by_item.get(finding.key, ())]))
            lists.append(
                Checklist(
                    heading, findings[0].system or WHOLE_FILING, names.pack(pack), applied, not_applicable
                )
            )
    return lists


def _check(finding: Finding, names: Names, numbers: list[int]) -> Check:
    outcome = OUTCOMES[finding.status]
    if finding.is_open and finding.severity == "advisory":
        outcome = "Advisory" if finding.status == "fail" else "Not checked"
    elif finding.is_open and numbers:
        outcome += f" ({', '.join(map(str, numbers))})"
    facts = [
        Note(
            capitalized(fact.label),
            names.figure(fact.path, fact.shown) or ("not known" if fact.calculated else "not stated"),
        )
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


def basis(result: Result, names: Names) -> Iterator[Note]:
    for pack in result.packs:
        if pack.notice:
            yield Note(pack.title, pack.notice)
    settings = defaultdict(list)
    for setting in result.settings:
        settings[setting.set_by].append(f"{setting.label}: {names.units.figure(setting.shown)}")
    for set_by, shown in settings.items():
        yield Note(f"Method, set by {set_by}", sentence(capitalized("; ".join(shown))))
    packs = listed(f"{pack.title} ({pack.digest[:_DIGEST_DIGITS]})" for pack in result.packs)
    filing = f"sumpcheck {result.version} checked filing {result.submission_digest[:_DIGEST_DIGITS]}"
    yield Note("Record", sentence(joined(filing, packs, by=" against ")))
