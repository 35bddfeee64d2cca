"""A correction in the checker's own words. It is known by its subject, since its number can shift."""

import re
from collections.abc import Sequence

from sumpcheck.digests import digest
from sumpcheck.result import Correction, Rewording
from sumpcheck.review.phrases import sentences
from sumpcheck.review.review_file import Reworded, plain

_CONFIRM = "What this correction is about has changed since it was reworded"


def original_of(correction: Correction) -> str:
    return correction.reworded.original if correction.reworded else correction.text


def words_digest(correction: Correction) -> str:
    return digest("\n".join([original_of(correction), *(it.path for it in correction.requests)]))


def subject_of(correction: Correction) -> dict[str, str | None]:
    """The keys by which a review file names it."""
    if correction.kind == "comment":
        return {"system": correction.system, "comment": original_of(correction)}
    if correction.requests:
        return {"system": correction.system, "asks": correction.requests[0].path}
    item = next(iter(correction.items), None)
    return {
        "system": correction.system,
        "item": item.item if item else None,
        "pack": item.pack if item else None,
    }


def is_about(entry: Reworded, correction: Correction) -> bool:
    if plain(entry.system) != plain(correction.system):
        return False
    if correction.kind == "comment":
        return plain(entry.comment) == plain(original_of(correction))
    if correction.requests:
        return any(it.path == entry.asks for it in correction.requests)
    return any(
        plain(it.item) == plain(entry.item) and plain(entry.pack) in ("", plain(it.pack))
        for it in correction.items
    )


def reworded(
    correction: Correction, entries: Sequence[Reworded], earlier: Sequence[Correction]
) -> Correction:
    """Words that were written for another defect must not hide this one, so both print until confirmed."""
    entry = next((it for it in entries if is_about(it, correction)), None) if correction.is_open else None
    if entry is None:
        return correction
    last = next((it for it in earlier if it.reworded and is_about(entry, it)), None)
    facts = entry.facts
    if not facts and last and last.reworded and last.text.startswith(entry.text):
        facts = last.reworded.facts or words_digest(last)
    same_defect = last and last.text == entry.text and _without_figures(last) == _without_figures(correction)
    holds = facts in (None, words_digest(correction))
    rewording = Rewording(
        original=original_of(correction),
        by=entry.by,
        date=entry.date,
        confirm=None if holds else _CONFIRM,
        facts=facts,
    )
    text = entry.text if holds or same_defect else sentences(entry.text, rewording.original)
    return correction.model_copy(update={"text": text, "reworded": rewording})


def _without_figures(correction: Correction) -> str:
    return re.sub(r"\d[\d.,/-]*", "", original_of(correction))
