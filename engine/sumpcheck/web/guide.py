"""The guided start: of the facts that findings ask for, those of one part of the filing at a time."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

from sumpcheck.files.document import Location, location_of, rows_in, value_at
from sumpcheck.web import questions
from sumpcheck.web.edits import with_value
from sumpcheck.web.findings import Findings
from sumpcheck.web.form import FormBuilder, Part
from sumpcheck.web.job import Job
from sumpcheck.web.questions import Answers, Question

_GROUPS = ("section", "rows", "row")
_SHORT_WAYS: dict[str, Callable[[Location], Question]] = {
    "sheets": questions.all_sheets,
    "valves": questions.usual_valves,
}


@dataclass(frozen=True)
class Step:
    """`data` is the filing's, with an empty entry at each of `begun`, so that its fields can be asked."""

    title: str
    topic: Part
    asked: list[str]
    questions: list[Question]
    data: Any
    begun: list[Location]
    topics_left: int

    def answered(self, answers: Answers) -> Any:
        data = self.data
        for question in self.questions:
            data = question.answer(data, answers)
        for at in self.begun:
            if not any(rows_in(value_at(data, at))):
                data = with_value(data, at, None)
        return data

    def left_in(self, data: Any) -> list[str]:
        """The paths that `data` has no new answer for."""
        places = {path: location_of(path) for path in self.asked}
        return [path for path, at in places.items() if value_at(data, at) == value_at(self.data, at)]

    @property
    def is_repeated(self) -> bool:
        """One sheet seldom shows everything, so what is left is asked again."""
        return self.topic.at[-1] == "shown"


def next_step(job: Job, findings: Findings, passed: Collection[str]) -> Step | None:
    """`passed` are the paths that the person has left for later."""
    data, begun = job.document.data, [at for at in map(location_of, findings.asked) if _needs_entry(job, at)]
    for at in begun:
        data = with_value(data, at, [{}])
    if begun:
        findings = Findings(job.check_draft(replace(job.document, data=data)))
    assessment = findings.checked.assessment
    form = FormBuilder(assessment.submission, assessment.packs, findings.asked, {}).build(data)
    wanted = set(findings.asked) - set(passed)
    systems = next(it for it in form.parts if it.at == ("systems",)).parts
    topics = [(it.label, it) for it in form.parts if it.at != ("systems",)]
    for system, result in zip(systems, findings.result.systems, strict=False):
        topics += [(f"{it.label} of {result.id}" if systems[1:] else it.label, it) for it in system.parts]
    steps = [(title, topic, parts) for title, topic in topics if (parts := _asked_in(topic, wanted))]
    if not steps:
        return None
    title, topic, parts = steps[0]
    return Step(title, topic, [it.path for it in parts], _questions(topic, parts), data, begun, len(steps))


def _needs_entry(job: Job, at: Location) -> bool:
    return at[-1] in ("pumps", "areas") and not value_at(job.document.data, at)


def _asked_in(topic: Part, wanted: Collection[str]) -> list[Part]:
    """Any other list that is asked for is entered in the form."""
    found = []
    for part in questions.every_part(topic):
        is_short = part.kind == "rows" and part.at[-1] in _SHORT_WAYS and not (part.parts or part.has_none)
        if part.path in wanted and (is_short or part.kind not in _GROUPS):
            found.append(part)
    return found


def _questions(topic: Part, parts: list[Part]) -> list[Question]:
    if topic.at[-1] == "shown" and parts[1:]:
        return [questions.one_sheet_shows(parts)]
    rows = {it.at: it.label for it in questions.every_part(topic) if it.kind == "row"}
    asked = []
    # The short ways come last, since the valves take the size of the pipe.
    for part in sorted(parts, key=lambda it: it.kind == "rows"):
        if part.kind == "rows":
            asked.append(_SHORT_WAYS[str(part.at[-1])](part.at))
            continue
        row = part.at[:-1]
        is_among_several = row in rows and (*row[:-1], 1) in rows
        label = f"{rows[row]}: {part.label[:1].lower()}{part.label[1:]}" if is_among_several else part.label
        asked.append(questions.as_in_the_form(replace(part, label=label)))
    return asked
