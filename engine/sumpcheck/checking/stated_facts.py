"""Every stated fact of a filing as a flat list, so that a recheck can tell what changed."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from sumpcheck.digests import digest, fingerprint
from sumpcheck.files.entries import Amount, Count, Keyed, Rows, Section, Several
from sumpcheck.result import Input, UnreadInput
from sumpcheck.rulebook import Assessment
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of
from sumpcheck.submission.filing_entries import Composite
from sumpcheck.submission.labels import row_titles, shown, with_titles
from sumpcheck.submission.local import Local, undeclared_text
from sumpcheck.submission.model import Submission, System

_NOT_FACTS = ("format", "systems", "responses", "id", "pdfs")
_POINTS_SPELT_OUT = 12


def stated_facts(assessment: Assessment) -> tuple[list[Input], list[UnreadInput]]:
    """All of them, and the figures that no finding rests on."""
    submission, read = assessment.submission, _read(assessment)
    anywhere = set().union(*read.values())
    inputs, unread = [], []
    forms: list[Submission | System] = [submission, *(submission.systems or ())]
    for index, form in enumerate(forms, start=-1):
        system = form.id if isinstance(form, System) else None
        for path, label, text, value, is_figure in _stated(form, "", []):
            inputs.append(
                Input(system=system, path=path, label=label, shown=text, digest=digest(fingerprint(value)))
            )
            # One system's rule may read another's, as where they share a drain.
            used = path in read[system] or (f"systems[{index}].{path}" if system else path) in anywhere
            if is_figure and not used:
                unread.append(UnreadInput(system=system, path=path))
    return inputs, unread


def _read(assessment: Assessment) -> dict[str | None, set[str]]:
    """By system. A test for slips, or one that could not be made, is no use of a figure."""
    slips = {(pack.name, rule.name) for pack in assessment.packs for rule in pack.rules if rule.file.slip}
    read: dict[str | None, set[str]] = defaultdict(set)
    for finding in assessment.findings:
        if (finding.pack, finding.rule) not in slips and not finding.skipped:
            read[finding.system].update(finding.inputs)
    return read


def _stated(form: Any, prefix: str, titles: list[str]) -> Iterator[tuple[str, str, str, Any, bool]]:
    """Each fact's path, label, text and value, and whether it is a figure that was typed."""
    for key, field in fields_of(form.__class__).items():
        value, entry, path = getattr(form, key), field.entry, prefix + key
        if value is None or (not prefix and key in _NOT_FACTS) or value == field.default == ():
            continue
        if isinstance(entry, Section):
            if value.model_fields_set:
                yield from _stated(value, f"{path}.", titles)
            for name, typed in undeclared_text(value) if isinstance(value, Local) else ():
                yield f"{path}.{name}", name.replace("_", " "), typed, typed, False
        elif isinstance(entry, Keyed) and value:
            for name, figure in value.items():
                words = entry.key.show(name)
                text = "not stated" if figure is None else entry.value.show(figure)
                step = name if isinstance(name, str) else words
                yield f"{path}.{step}", with_titles(entry.label, [*titles, words]), text, figure, bool(figure)
        elif key in SERIES:
            yield path, with_titles(entry.label, titles), _series(field, value), value, True
        elif isinstance(entry, Rows) and value:
            for at, title in enumerate(row_titles(entry.each, value)):
                yield from _stated(
                    value[at], f"{path}[{at}].", [*titles, title] if len(value) > 1 else titles
                )
        else:
            label = f"sheet that shows the {entry.label}" if prefix == "shown." else entry.label
            unordered = sorted(value) if isinstance(entry, Several) else value
            is_figure = isinstance(entry, Amount | Count | Composite) and key in form.model_fields_set
            yield path, with_titles(label, titles), shown(entry, value), unordered, is_figure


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
