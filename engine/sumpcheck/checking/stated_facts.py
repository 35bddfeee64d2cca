"""Every stated fact of a filing as a flat list, so that a recheck can tell what changed."""

from collections.abc import Iterator
from typing import Any

from sumpcheck.digests import digest, fingerprint
from sumpcheck.files.entries import Keyed, Rows, Section, Several
from sumpcheck.result import Input
from sumpcheck.submission.attached import SERIES
from sumpcheck.submission.fields import Field, fields_of
from sumpcheck.submission.labels import row_titles, shown, with_titles
from sumpcheck.submission.model import Submission, System

_NOT_FACTS = ("format", "systems", "responses", "id", "pdfs")
_POINTS_SPELT_OUT = 12


def inputs_of(submission: Submission) -> list[Input]:
    forms: list[tuple[str | None, Submission | System]] = [(None, submission)]
    forms += [(system.id, system) for system in submission.systems or ()]
    return [
        Input(system=system, path=path, label=label, shown=text, digest=digest(fingerprint(value)))
        for system, form in forms
        for path, label, text, value in _stated(form, "", [])
    ]


def _stated(form: Any, prefix: str, titles: list[str]) -> Iterator[tuple[str, str, str, Any]]:
    for key, field in fields_of(form.__class__).items():
        value, entry, path = getattr(form, key), field.entry, prefix + key
        if value is None or (not prefix and key in _NOT_FACTS) or value == field.default == ():
            continue
        if isinstance(entry, Section):
            if value.model_fields_set:
                yield from _stated(value, f"{path}.", titles)
        elif isinstance(entry, Keyed) and value:
            for name, figure in value.items():
                words = entry.key.show(name)
                text = "not stated" if figure is None else entry.value.show(figure)
                step = name if isinstance(name, str) else words
                yield f"{path}.{step}", with_titles(entry.label, [*titles, words]), text, figure
        elif key in SERIES:
            yield path, with_titles(entry.label, titles), _series(field, value), value
        elif isinstance(entry, Rows) and value:
            for at, title in enumerate(row_titles(entry.each, value)):
                yield from _stated(
                    value[at], f"{path}[{at}].", [*titles, title] if len(value) > 1 else titles
                )
        else:
            label = f"sheet that shows the {entry.label}" if prefix == "shown." else entry.label
            unordered = sorted(value) if isinstance(entry, Several) else value
            yield path, with_titles(label, titles), shown(entry, value), unordered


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
