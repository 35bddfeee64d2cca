"""Every stated fact of a filing as a flat list, so that a recheck can tell what changed."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from sumpcheck.digests import digest, fingerprint
from sumpcheck.files.entries import Amount, Count, Keyed, Rows, Section, Several, Value
from sumpcheck.result import Input, UnreadInput
from sumpcheck.rulebook import Assessment, Pack
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of
from sumpcheck.submission.filing_entries import Composite
from sumpcheck.submission.labels import row_titles, shown, with_titles
from sumpcheck.submission.local import Local, undeclared_text
from sumpcheck.submission.model import Submission, System
from sumpcheck.submission.owners import stated_at

_NOT_FACTS = ("format", "systems", "responses", "id", "pdfs")
_POINTS_SPELT_OUT = 12


def stated_facts(assessment: Assessment) -> tuple[list[Input], list[UnreadInput]]:
    """All of them, and the figures that no finding rests on."""
    submission, read = assessment.submission, _read(assessment)
    inputs, unread = [], []
    forms: list[Submission | System] = [submission, *(submission.systems or ())]
    for form in forms:
        system = form.id if isinstance(form, System) else None
        for fact, is_figure in _stated(system, form, "", []):
            inputs.append(fact)
            if is_figure and (system, fact.path) not in read:
                unread.append(UnreadInput(system=system, path=fact.path))
    return inputs, unread


def _read(assessment: Assessment) -> set[tuple[str | None, str]]:
    """A test that could not be made is no use of a figure, nor is one for slips unless it finds one."""
    slips = _slips(assessment.packs)
    read: dict[str | None, set[str]] = defaultdict(set)
    for finding in assessment.findings:
        if not finding.skipped and ((finding.pack, finding.rule) not in slips or finding.needs_attention):
            read[finding.system].update(finding.inputs)
    systems = assessment.submission.systems or ()
    by_tag: dict[str | None, System] = {it.id: it for it in systems}
    return {stated_at(path, by_tag.get(tag), systems) for tag, paths in read.items() for path in paths}


@lru_cache(maxsize=32)
def _slips(packs: tuple[Pack, ...]) -> set[tuple[str, str]]:
    return {(pack.name, rule.name) for pack in packs for rule in pack.rules if rule.file.slip}


def _stated(system: str | None, form: Any, prefix: str, titles: list[str]) -> list[tuple[Input, bool]]:
    """Each fact, and whether it is a figure that was typed."""
    facts: list[tuple[Input, bool]] = []
    values, typed = vars(form), form.model_fields_set
    for key, field in fields_of(form.__class__).items():
        if (value := values[key]) is None or (not prefix and key in _NOT_FACTS):
            continue
        entry, path = field.entry, prefix + key
        if isinstance(entry, Value):
            label = f"sheet that shows the {entry.label}" if prefix == "shown." else entry.label
            fact = _single(system, path, with_titles(label, titles), entry, value, key not in typed)
            facts.append((fact, key in typed and isinstance(entry, (Amount, Count, Composite))))
        elif isinstance(entry, Section):
            facts += _stated(system, value, f"{path}.", titles) if value.model_fields_set else ()
            for name, text in undeclared_text(value) if isinstance(value, Local) else ():
                facts.append((_input(system, f"{path}.{name}", name.replace("_", " "), text, text), False))
        elif isinstance(entry, Keyed) and value:
            for name, figure in value.items():
                words = entry.key.show(name)
                step = name if isinstance(name, str) else words
                label = with_titles(entry.label, [*titles, words])
                fact = _single(system, f"{path}.{step}", label, entry.value, figure, False)
                facts.append((fact, bool(figure)))
        elif key in SERIES:
            label = with_titles(entry.label, titles)
            facts.append((_input(system, path, label, _series(field, value), value), True))
        elif isinstance(entry, Rows) and value:
            for at, title in enumerate(row_titles(entry.each, value)):
                within = [*titles, title] if len(value) > 1 else titles
                facts += _stated(system, value[at], f"{path}[{at}].", within)
        elif value != field.default:
            label = with_titles(entry.label, titles)
            facts.append((_input(system, path, label, shown(entry, value), value), False))
    return facts


# Most facts are the same from one filing or keystroke to the next.
@lru_cache(maxsize=4096, typed=True)
def _single(system: str | None, path: str, label: str, entry: Value, value: Any, by_default: bool) -> Input:
    text = "not stated" if value is None else entry.show(value)
    return _input(
        system, path, label, text, sorted(value) if isinstance(entry, Several) else value, by_default
    )


def _input(
    system: str | None, path: str, label: str, text: str, value: Any, by_default: bool = False
) -> Input:
    summed = digest(fingerprint(value))
    return Input(system=system, path=path, label=label, shown=text, digest=summed, by_default=by_default)


def _series(field: Field, points: tuple[Any, ...]) -> str:
    columns = [(it.entry, [getattr(point, key) for point in points]) for key, it in field.children.items()]
    if len(points) > _POINTS_SPELT_OUT:
        peaks = [
            (entry, max((it for it in figures if it is not None), default=0.0)) for entry, figures in columns
        ]
        return ", ".join(
            [shown(field.entry, points), *(f"{it.label} up to {shown(it, peak)}" for it, peak in peaks)]
        )
    texts = [
        ["not stated" if it is None else shown(entry, it) for it in figures] for entry, figures in columns
    ]
    return "; ".join(map(", ".join, zip(*texts, strict=True)))
