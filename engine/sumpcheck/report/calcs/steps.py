"""The calculation's own steps, numbered and typeset. No formula is written here."""

import re
from collections.abc import Iterator, Sequence

from sumpcheck.calculation import Step
from sumpcheck.calculation.notation import meanings
from sumpcheck.calculation.working import Part, printed
from sumpcheck.prose import capitalized
from sumpcheck.report.calcs.blocks import Run, Worked
from sumpcheck.report.letter_parts import Note
from sumpcheck.report.wording import sentence

# A power, or a symbol of one letter with a suffix, as in Zoff or Q1.
_SHIFTED = re.compile(
    r"\^(?:\((?P<ratio>[^)]*)\)|(?P<power>[\d.]+))|(?P<suffix>(?<=\b[A-Z])[a-z]+\b|(?<=\b[A-Za-z])\d\b)"
)
_WHOLE_SYMBOLS = ("Re",)


def worked(steps: Sequence[Step], topic: int) -> list[Worked]:
    """A symbol is explained where a topic first uses it."""
    explained: set[tuple[str, str]] = set()
    return [_worked(step, f"{topic}.{at}", explained) for at, step in enumerate(steps, start=1)]


def _worked(step: Step, number: str, explained: set[tuple[str, str]]) -> Worked:
    head = number, step.title, step.result, step.source, step.note
    symbol, is_equation, formula = step.formula.partition(" = ")
    if not is_equation:
        terms = [Note(capitalized(name), printed(*term)) for name, term in step.terms.items()]
        items = [_item(part, step.unit) for part in step.parts] or terms
        return Worked(*head, sentence=sentence(step.formula), items=items)
    new = [it for it in meanings(step).items() if it not in explained]
    explained.update(new)
    key = [run for name, meaning in new for run in (Run("; "), *typeset(name), Run(f" is {meaning}"))]
    return Worked(*head, typeset(symbol), typeset(formula), typeset(step.numbers), key[1:])


def _item(part: Part, unit: str) -> Note:
    each = printed(part.each, unit)
    if part.times in (None, 1):
        return Note(capitalized(part.label), each)
    return Note(f"{capitalized(part.label)}, {part.times} × {each}", printed(part.amount, unit))


def typeset(formula: str) -> list[Run]:
    # A figure never parts from its unit at the end of a line.
    return list(_runs(re.sub(r"(?<=[\d)]) (?=[a-zA-Z])|(?<=sq) |(?<=cu) ", "\u00a0", formula)))


def _runs(formula: str) -> Iterator[Run]:
    done = 0
    for match in _SHIFTED.finditer(formula):
        if formula[match.start() - 1 : match.end()] not in _WHOLE_SYMBOLS:
            yield Run(formula[done : match.start()])
            yield Run(match[match.lastgroup or 0], "sub" if match["suffix"] else "sup")
            done = match.end()
    yield Run(formula[done:])
