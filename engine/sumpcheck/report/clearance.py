"""The body of a letter with no corrections, cut down until it fits one page. The record has it in full."""

import math
from collections.abc import Sequence

from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_body import NO_RESPONSE, Body, filled
from sumpcheck.report.letter_parts import Section, Table
from sumpcheck.report.names import WHOLE_FILING
from sumpcheck.report.wording import joined, sentence
from sumpcheck.review.phrases import corrections_named, failure

# In points, what a page has left after a letterhead of five lines, the details, the outcome and a signature.
_ROOM = 370
# The height of a line and the letters that surely fit across the page, for prose and in a table.
_PROSE, _TABLE = (14, 100), (11, 104)
_HEADING, _PADDING = 36, 5


def clearance_sections(body: Body, paragraphs: Sequence[str]) -> list[Section]:
    """`paragraphs` share the page with them. A waiver's reason is the last thing to go."""
    parts = [
        (body.resolved(), _resolved_numbers(body)),
        (_advice(body), _advice_titles(body)),
        (body.waived(), _waived_items(body)),
    ]
    room = _ROOM - _prose_height(paragraphs)
    for shortened in range(len(parts) + 1):
        sections = [
            short if at < shortened else whole for at, (whole, short) in enumerate(parts) if filled(whole)
        ]
        if sum(map(_height, sections)) <= room:
            break
    return [*filled(body.pending()), *sorted(sections, key=lambda it: it.name == "advisories")]


def _resolved_numbers(body: Body) -> Section:
    numbers = [it.number for it in body.newly_resolved()]
    named = f"{capitalized(corrections_named(numbers))} {'are' if len(numbers) > 1 else 'is'} resolved."
    return body.resolved()._replace(intro=[named], table=None)


def _advice(body: Body) -> Section:
    rows = [
        (it.system or WHOLE_FILING, body.names.titled([it]), body.said(failure(it))) for it in body.advice()
    ]
    table = Table({"System": 13, "Item": 22, "Advice": 65}, rows)
    return Section("advisories", "Advisories", [NO_RESPONSE], table=table)


def _advice_titles(body: Body) -> Section:
    titles = sentence(body.names.titled(body.advice()))
    return Section("advisories", "Advisories", [f"{NO_RESPONSE} Ask for our advice on: {titles}"])


def _waived_items(body: Body) -> Section:
    waived = (it for it in body.result.findings if it.status == "waived")
    told = (
        joined(its[0].system, listed(map(body.names.item, its)), by=": ")
        for _, its in body.names.by_system(waived)
    )
    return Section("decisions", "Waived", [f"{'; '.join(told)}. Each waiver is on file with its reason."])


def _height(section: Section) -> float:
    height = _HEADING + _prose_height(section.intro)
    if table := section.table:
        line, letters = _TABLE
        for row in (list(table.columns), *table.rows):
            widths = (letters * share / 100 for share in table.columns.values())
            height += line * max(map(_lines, row, widths)) + _PADDING
    return height


def _prose_height(paragraphs: Sequence[str]) -> float:
    line, letters = _PROSE
    return sum(line * _lines(text, letters) + _PADDING for text in paragraphs)


def _lines(text: str, letters: float) -> int:
    return sum(math.ceil(len(line) / letters) for line in text.split("\n"))
