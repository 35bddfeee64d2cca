"""The whole report, in reading order: results first, then the inputs, then the working."""

import datetime
from collections.abc import Callable, Iterable, Iterator

from sumpcheck._version import __version__
from sumpcheck.calculation import Basis, Calculation, Chapter, Step
from sumpcheck.calculation.values import OF_SYSTEM
from sumpcheck.calculation.working import printed
from sumpcheck.checking.protection import CALCULATIONS_TITLE
from sumpcheck.files.entries import Amount
from sumpcheck.prose import capitalized, listed
from sumpcheck.report.calcs import tables_and_charts
from sumpcheck.report.calcs.blocks import Figure, SystemReport, Topic
from sumpcheck.report.calcs.gaps import gaps
from sumpcheck.report.calcs.input_tables import inputs_used
from sumpcheck.report.calcs.steps import worked
from sumpcheck.report.calcs.storm_chapter import storm_figures
from sumpcheck.report.drawing import shortened
from sumpcheck.report.environment import render
from sumpcheck.report.letter_parts import Note, Table
from sumpcheck.report.pit_section import pit_section
from sumpcheck.report.wording import joined, long_date
from sumpcheck.rulebook import Assessment, evaluate
from sumpcheck.submission.choices import SERVICE
from sumpcheck.submission.model import System
from sumpcheck.units import compare, show
from sumpcheck.unknown import Unknown, lacking

_ALSO_RESULTS = ("run_time", "starts_per_hour", "storage_estimate")
# What follows the steps of each chapter of the calculation.
FIGURES: dict[str, Callable[[Calculation], Iterable[Figure]]] = {
    "Inflow": tables_and_charts.runoff_table,
    "Head": tables_and_charts.system_table,
    "Operating point": tables_and_charts.pump_curves,
    "Storage and cycling": tables_and_charts.stage_storage,
    "Routing": storm_figures,
}


def calcs_html(assessment: Assessment, date: datetime.date | None = None) -> str:
    """One self-contained page, dated today unless `date` is given."""
    project, systems = assessment.submission.project, assessment.submission.systems or ()
    address, applicant = project.address or "Job address not stated", project.applicant
    details = {
        "Job address": project.address,
        "Plan check no.": project.plan_check_number,
        "Project": project.name,
        "Date": long_date(date),
        "Applicant": joined(applicant.name, applicant.phone, applicant.email),
        "Program": f"sumpcheck {__version__}",
        "Rules": "; ".join(pack.title for pack in assessment.packs),
    }
    return render(
        "calcs/calcs.html",
        heading=CALCULATIONS_TITLE,
        title=f"{CALCULATIONS_TITLE}, {address}",
        footer=joined(shortened(address, 480), CALCULATIONS_TITLE),
        details=[Note(label, text or "Not stated") for label, text in details.items()],
        settings=_settings(assessment.basis),
        systems=[report for system in systems for report in _reports(assessment, system)],
    )


def _settings(basis: Basis) -> dict[str, list[Note]]:
    """By who set them, the last word first."""
    settings: dict[str, list[Note]] = {}
    for label, text, setter in basis.in_force():
        settings.setdefault(setter, []).append(Note(capitalized(label), text))
    return dict(sorted(settings.items(), key=lambda group: (group[0] == "default", group[0] == "the filing")))


def _reports(assessment: Assessment, system: System) -> Iterator[SystemReport]:
    """A pack whose settings conflict with the first pack's has a calculation, and so a report, of its own."""
    packs: dict[Calculation, dict[str, str]] = {assessment.calculations[system.id]: {}}
    for pack, _, scope in assessment.checks(system):
        if scope.calculation:
            packs.setdefault(scope.calculation, {})[pack.name] = pack.title
    heading = joined(system.id, system.name, listed(map(SERVICE.show, system.service or ())))
    for calculation, titles in packs.items():
        is_first = calculation.basis is assessment.basis
        chapters = calculation.chapters()
        topics = list(_topics(calculation, chapters))
        audit, section = _audit(calculation), pit_section(calculation)
        yield SystemReport(
            tag=system.id,
            heading=heading if is_first else joined(heading, f"by the settings of {listed(titles.values())}"),
            settings={} if is_first else _settings(calculation.basis),
            results=_results(calculation, topics, chapters),
            remarks=calculation.remarks(provisional=False),
            audit=audit,
            objections=list(_objections(assessment, calculation)),
            gaps=gaps(calculation, _lacking(calculation, chapters, drawn=bool(section))),
            inputs=inputs_used(calculation) if is_first else None,
            section=Figure("Section of the pit", section) if section and is_first else None,
            topics=topics,
        )


def _topics(calculation: Calculation, chapters: Iterable[Chapter]) -> Iterator[Topic]:
    number = 0
    for title, steps, _ in chapters:
        shown = list(FIGURES[title](calculation)) if title in FIGURES else []
        if steps or shown:
            number += 1
            yield Topic(f"{number}. {title}", worked(steps, number), shown)


def _results(calculation: Calculation, topics: Iterable[Topic], chapters: Iterable[Chapter]) -> Table | None:
    """Each public value with the number of the step that gives it."""
    steps = (id(step) for chapter in chapters for step in chapter.steps)
    numbers = dict(zip(steps, (it.number for topic in topics for it in topic.steps), strict=True))
    rows, published = [], calculation.published(provisional=False)
    for name, declared in OF_SYSTEM.items():
        entry = declared.entry
        value = calculation.value(name) if name in _ALSO_RESULTS else published.get(name)
        if not isinstance(value, float) or not isinstance(entry, Amount):
            continue
        giving = [step for step in calculation.working(name) if _gives(step, value, entry.kind.unit)]
        number = numbers.get(id(giving[-1]), "") if giving else ""
        rows.append([capitalized(entry.label), printed(value, entry.kind.unit), number])
    return Table({"Value": 59, "Result": 28, "Step": 13}, rows) if rows else None


def _gives(step: Step, value: float, unit: str) -> bool:
    return step.unit == unit and not compare(step.value, value)


def _audit(calculation: Calculation) -> Table | None:
    rows = [
        [capitalized(row["name"]), row["stated"], f"Cannot be calculated. {row['cause']}", ""]
        if isinstance(row["calculated"], Unknown)
        else [
            capitalized(row["name"]),
            row["stated"],
            row["calculated"],
            show(row["difference"], "%", decimals=1),
        ]
        for row in calculation.value("stated_figures")
    ]
    return (
        Table({"Value": 38, "As stated": 22, "As calculated": 24, "Difference": 16}, rows) if rows else None
    )


def _objections(assessment: Assessment, calculation: Calculation) -> Iterator[str]:
    """How far off is too far is for the rules to say."""
    for pack, rule, scope in assessment.checks(calculation.system):
        audits = any(read.key == "stated_figures" for read in rule.reading.reads)
        if audits and scope.calculation and scope.calculation.basis is calculation.basis:
            finding = evaluate(pack.name, rule, scope)
            if finding.status in ("fail", "review"):
                yield finding.message


def _lacking(
    calculation: Calculation, chapters: Iterable[Chapter], drawn: bool
) -> Iterator[tuple[str, Unknown]]:
    for chapter in chapters:
        yield from chapter.lacking
    for label, found in (
        ("system curve", calculation.system_table()),
        ("stage-storage curve", calculation.stage_storage()),
    ):
        if isinstance(found, Unknown):
            yield label, found
    if not drawn:
        yield "section of the pit", lacking("levels")
