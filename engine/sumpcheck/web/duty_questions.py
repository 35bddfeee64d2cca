"""The duty-point page: the few facts that a duty point needs, as the start of a filing."""

from dataclasses import replace
from typing import Any

from sumpcheck.checking import result_of
from sumpcheck.files.document import Document, location_of, path_of
from sumpcheck.prose import capitalized
from sumpcheck.rulebook import ALWAYS
from sumpcheck.unknown import Unknown
from sumpcheck.web import questions
from sumpcheck.web.draft import assess_draft
from sumpcheck.web.findings import Findings
from sumpcheck.web.form import FormBuilder, Part
from sumpcheck.web.job import Checked
from sumpcheck.web.places import place_in_words
from sumpcheck.web.questions import Answers, Question

_SYSTEM = ("systems", 0)
_BLANK = {"format": "1", "systems": [{"pumps": [{}]}]}
_FIELDS = (
    *("pumps[0].curve", "levels.pump_off", "discharge.elevation"),
    *("discharge.material", "discharge.size", "discharge.length", "discharge.fittings"),
)
FIGURES = {
    "operating_flow": "Flow",
    "operating_head": "Total head",
    "static_head": "Static head",
    "discharge_velocity": "Velocity",
}


def checked(data: Any) -> Findings:
    """Under no code: only slips are looked for."""
    assessment, faults = assess_draft(Document("the duty point", data), [ALWAYS])
    return Findings(Checked(assessment, result_of(assessment, None, None, False), faults))


def asked() -> list[Question]:
    assessment = checked(_BLANK).checked.assessment
    form = FormBuilder(assessment.submission, assessment.packs, (), {}).build(_BLANK)
    parts = {it.path: it for it in questions.every_part(form)}
    fields = [_brief(parts[f"{path_of(_SYSTEM)}.{path}"]) for path in _FIELDS]
    valves = questions.usual_valves((*_SYSTEM, "discharge", "valves"), placed=False)
    return [*map(questions.as_in_the_form, fields), valves]


def _brief(part: Part) -> Part:
    """Of the fittings, only the bends are in sight."""
    inner = [replace(it, tucked=it.at[-1] not in ("bend_90", "bend_45")) for it in part.parts]
    return replace(part, parts=inner)


def answered(answers: Answers) -> Any:
    data: Any = _BLANK
    for question in asked():
        data = question.answer(data, answers)
    return data


def lacking(findings: Findings) -> list[str]:
    """What the duty point still waits for."""
    (calculation,) = findings.checked.assessment.calculations.values()
    if not isinstance(flow := calculation.value("operating_flow"), Unknown):
        return []
    labels = (
        place_in_words(location_of(f"{path_of(_SYSTEM)}.{it}")).rpartition(", ")[2] for it in flow.paths
    )
    return [*map(capitalized, labels), *flow.reasons]
