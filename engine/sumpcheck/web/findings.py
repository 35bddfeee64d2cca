"""Findings as the pages show them: linked to their fields, and opened to their rule, facts and working."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from sumpcheck.calculation import Calculation, Step
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM
from sumpcheck.files.document import location_of
from sumpcheck.report import markup
from sumpcheck.report.duty_chart import duty_chart_drawing
from sumpcheck.report.names import Names
from sumpcheck.report.pit_section import pit_section
from sumpcheck.report.verdict import colour, headline, open_corrections, tally, unread_figures
from sumpcheck.result import Correction, Finding, Input, Item
from sumpcheck.rulebook import Rule
from sumpcheck.submission.local import is_of_filing
from sumpcheck.submission.owners import owner_of, section_of, stated_at
from sumpcheck.web.job import Checked
from sumpcheck.web.places import field_at
from sumpcheck.web.plan_readings import Spot, spot_of

_MOST_SPOTS = 12
_OF_PUMP = re.compile(r"pumps\[(\d+)\]\.(\w+)")
# In points. Each is stretched to its column, so the smaller drawing has the larger letters.
_SMALL_CHART, _LARGE_CHART = (200, 165), (360, 240)


class Drawings(NamedTuple):
    system: str
    chart: Markup | None
    pit: Markup | None


class Opened(NamedTuple):
    """`rule` is None for an item that an earlier round had and this one does not."""

    finding: Finding
    rule: Rule | None
    steps: list[Step]


def key_of(item: Finding | Item) -> str:
    """What a page calls a finding when it asks for it."""
    return json.dumps(item.key)


def is_settled(finding: Finding) -> bool:
    """It is met or does not apply, and no one has had anything to say of it."""
    return finding.status in ("pass", "not-applicable") and not (finding.ruling or finding.change)


@dataclass
class Findings:
    checked: Checked

    def __post_init__(self) -> None:
        self.result = self.checked.result
        self.names = Names(self.result)
        self.by_key = {key_of(finding): finding for finding in self.result.findings}
        self._places = {system.id: index for index, system in enumerate(self.result.systems)}

    @property
    def headline(self) -> str:
        """A clean verdict is never shown over values that were left out."""
        if self.checked.sound or open_corrections(self.result):
            return headline(self.result)
        return "No verdict until the problems on this page are mended"

    @property
    def colour(self) -> str:
        return colour(self.result) if self.checked.sound else "red"

    @cached_property
    def unread(self) -> list[Input]:
        return unread_figures(self.result)

    def rested_on(self, finding: Finding) -> list[Input]:
        """The stated facts behind its calculated ones."""
        if finding.carried and finding.carried.dropped:
            return []
        systems = self.checked.assessment.submission.systems or ()
        system = next((it for it in systems if it.id == finding.system), None)
        unnamed = set(finding.inputs) - {fact.path for fact in finding.facts}
        places = {stated_at(path, system, systems) for path in unnamed}
        return [it for it in self.result.inputs if (it.system, it.path) in places]

    @property
    def tally(self) -> str:
        return tally(self.result)

    @property
    def corrections(self) -> list[tuple[str, list[Correction]]]:
        return self.names.by_system(open_corrections(self.result))

    @property
    def to_judge(self) -> list[Finding]:
        return [it for it in self.result.findings if it.status == "review"]

    @property
    def advisories(self) -> list[Finding]:
        return [it for it in self.result.findings if it.is_open and it.severity == "advisory"]

    @cached_property
    def asked(self) -> list[str]:
        paths = (
            self.field(it.system, path)
            for it in self.result.findings
            if it.is_correction
            for path in it.missing
        )
        return list(dict.fromkeys(filter(None, paths)))

    def field(self, system: str | None, path: str) -> str | None:
        """The form's name for a path of a finding, if it is a field of the form."""
        owner = owner_of(path, system)
        if owner and not self._is_the_filings(owner, path):
            if owner not in self._places:
                return None
            path = f"systems[{self._places[owner]}].{path}"
        location = location_of(path)
        whole = field_at(location[:-1])
        return path if field_at(location) or (whole and not whole.form) else None

    def _is_the_filings(self, system: str, path: str) -> bool:
        """A pack's own fact that is stated for the whole filing alone, or is to be."""
        if section_of(path) != "local":
            return False
        stated = {it.system for it in self.result.inputs if it.path == path}
        local = self.checked.assessment.submission.local
        return system not in stated and (None in stated or is_of_filing(path, local))

    @property
    def has_plans(self) -> bool:
        return bool(self.checked.assessment.submission.pdfs.files)

    def comment(self, correction: Correction) -> tuple[str, Spot | None]:
        """What a placed comment calls it, and where it is on the plans."""
        submission = self.checked.assessment.submission
        return markup.key_of(correction), spot_of(
            markup.place_of(correction, self.result, submission), submission
        )

    def printed(self, finding: Finding) -> list[tuple[Spot, str | None]]:
        """Where the plans state the facts that it rests on, with their words."""
        submission = self.checked.assessment.submission
        readings = markup.readings_behind(finding, submission)
        found = {spot: it.text for it in readings if (spot := spot_of(it, submission))}
        return list(found.items())[:_MOST_SPOTS]

    def drawings(self, index: int, large: bool) -> Drawings | None:
        """Of one system: the one that is being edited."""
        if not self.result.systems:
            return None
        system = self.result.systems[min(index, len(self.result.systems) - 1)]
        size, units = _LARGE_CHART if large else _SMALL_CHART, self.checked.assessment.units
        chart = system.chart and duty_chart_drawing(system.chart, *size, units)
        pit = pit_section(self.checked.assessment.calculations[system.id], sketch=not large)
        return Drawings(system.id, *(Markup(it.svg()) if it else None for it in (chart, pit)))

    def opened(self, finding: Finding) -> Opened:
        """The working comes from the calculation that this rule read, under its own pack's settings."""
        assessment = self.checked.assessment
        system = next((it for it in assessment.submission.systems or () if it.id == finding.system), None)
        for pack, rule, scope in assessment.checks(system):
            if (pack.name, rule.item) == (finding.pack, finding.item):
                return Opened(
                    finding, rule, _working(scope.calculation, finding) if scope.calculation else []
                )
        return Opened(finding, None, [])


def _working(calculation: Calculation, finding: Finding) -> list[Step]:
    """The steps to each calculated fact. Those that several facts share stand once."""
    steps: list[Step] = []
    for fact in finding.facts:
        if fact.calculated and fact.path in OF_SYSTEM:
            steps += calculation.working(fact.path)
        elif (pump := _OF_PUMP.fullmatch(fact.path)) and pump[2] in OF_PUMP:
            steps += calculation.pump_working(int(pump[1]), pump[2])
    return list({id(step): step for step in steps}.values())
