"""A few fields of the form, asked by themselves, and the short ways of stating what is usual.

A short way writes the same facts that the form would, and only those that its words state.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from sumpcheck.files.document import Location, value_at
from sumpcheck.web.edits import Edit, edited, with_value
from sumpcheck.web.form import Option, Part
from sumpcheck.web.refusals import Refused

# What was sent for a control.
Answers = Callable[[Part], list[str]]
_SHUT_OFFS = {"gate": "gate valve", "ball": "full-port ball valve"}


@dataclass(frozen=True)
class Question:
    """`answer` gives the filing's data with what was sent for `parts` written in."""

    parts: list[Part]
    answer: Callable[[Any, Answers], Any]


def every_part(part: Part) -> Iterator[Part]:
    yield part
    for inner in part.parts:
        yield from every_part(inner)


def _one(answers: Answers, part: Part) -> str:
    return next(iter(answers(part)), "")


def as_in_the_form(part: Part) -> Question:
    def answer(data: Any, answers: Answers) -> Any:
        controls = part.parts if part.kind == "tally" else [part]
        sent = [(it, answers(it) if it.kind == "checks" else _one(answers, it)) for it in controls]
        edits = [Edit(do="set", at=it.at, to=typed) for it, typed in sent if (typed or "") != it.typed]
        if part.kind == "tally" and answers(part):
            if any(typed for _, typed in sent):
                raise Refused(f"Either give the {part.label.lower()} or tick that there are none.")
            edits = [Edit(do="set", at=part.at, to="none")]
        return edited(data, edits)

    return Question([replace(part, tucked=False, foreign=False)], answer)


def all_sheets(at: Location) -> Question:
    numbers = Part("text", (*at, "numbers"), "Sheet numbers", example="e.g. P-1, P-2")
    licence = Part("text", (*at, "license"), "License number on every sheet")
    words = "Every sheet is signed and bears the job address"
    alike = Part("checks", (*at, "alike"), "Title blocks", options=[Option("yes", words, False)])

    def answer(data: Any, answers: Answers) -> Any:
        each = {"license": _one(answers, licence)}
        if answers(alike):
            each |= {"signed": "yes", "address": value_at(data, ("project", "address"))}
        each = {key: it for key, it in each.items() if it}
        named = [it.strip() for it in re.split("[,;]", _one(answers, numbers)) if it.strip()]
        if each and not named:
            raise Refused("Give the sheet numbers too.")
        return with_value(data, at, [{"number": it, **each} for it in named]) if named else data

    return Question([numbers, licence, alike], answer)


def usual_valves(at: Location, placed: bool = True) -> Question:
    """With `placed`, the words also say where the valves are. It is asked after the pipe's size."""
    where = ", both of the pipe’s size, accessible and outside the pit" * placed
    options = [Option(key, f"A check valve, then a {it}{where}", False) for key, it in _SHUT_OFFS.items()]
    part = Part("radios", at, "Valves", options=[*options, Option("", "Others, or not known yet", True)])

    def answer(data: Any, answers: Answers) -> Any:
        if (kind := _one(answers, part)) not in _SHUT_OFFS:
            return data
        size = value_at(data, (*at[:-1], "size"))
        each = {"size": size, "accessible": "yes", "outside_pit": "yes"} if placed else {}
        each = {key: it for key, it in each.items() if it}
        full_port = {"full_way": "yes"} if kind == "ball" else {}
        return with_value(data, at, [{"type": "check", **each}, {"type": kind, **each, **full_port}])

    return Question([part], answer)


def one_sheet_shows(things: list[Part]) -> Question:
    at = things[0].at[:-1]
    sheet = Part("text", (*at, "sheet"), "Sheet or page", "Whatever another sheet shows is asked next.")
    ticks = Part(
        "checks", (*at, "things"), "It shows", options=[Option(it.id, it.label, False) for it in things]
    )

    def answer(data: Any, answers: Answers) -> Any:
        place, chosen = _one(answers, sheet), [it for it in things if it.id in answers(ticks)]
        if bool(place) != bool(chosen):
            raise Refused("Give a sheet, and tick what it shows.")
        return edited(data, [Edit(do="set", at=it.at, to=place) for it in chosen])

    return Question([sheet, ticks], answer)
