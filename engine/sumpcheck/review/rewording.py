"""A correction in the checker's own words. It is known by its subject, since its number can shift."""

from collections.abc import Sequence

from sumpcheck.digests import digest
from sumpcheck.result import Correction, Rewording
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


def reworded(correction: Correction, entries: Sequence[Reworded]) -> Correction:
    entry = next((it for it in entries if is_about(it, correction)), None) if correction.is_open else None
    if entry is None:
        return correction
    rewording = Rewording(
        original=original_of(correction),
        by=entry.by,
        date=entry.date,
        confirm=None if entry.facts in (None, words_digest(correction)) else _CONFIRM,
        facts=entry.facts,
    )
    return correction.model_copy(update={"text": entry.text, "reworded": rewording})
