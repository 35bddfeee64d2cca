"""Numbering the corrections. One that an earlier letter had keeps its number, and no number is reused."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from sumpcheck.result import Correction, Finding, Result, corrections_by_item
from sumpcheck.review import grouping
from sumpcheck.review.earlier_corrections import LastRound, not_continued
from sumpcheck.review.grouping import Ask, Check
from sumpcheck.review.phrases import corrections_named, sentences
from sumpcheck.review.review_file import plain
from sumpcheck.review.rewording import original_of
from sumpcheck.submission.owners import section_of


class Entry(NamedTuple):
    """A correction that has yet to be given its number."""

    system: str | None
    place: int
    write: Callable[[int], Correction]


class Earlier:
    """The last letter's corrections, each of which one entry of this letter can claim."""

    def __init__(self, corrections: Iterable[Correction]) -> None:
        self.unclaimed = {correction.number: correction for correction in corrections}
        self.by_item = corrections_by_item(self.unclaimed.values())
        self.by_input: dict[tuple[str | None, str], Correction] = {}
        self.by_comment: dict[tuple[str | None, str], Correction] = {}
        for correction in self.unclaimed.values():
            if correction.kind == "comment":
                self.by_comment[comment_key(correction.system, original_of(correction))] = correction
            elif correction.change != "resolved":
                self.by_input |= {(correction.system, it.path): correction for it in correction.requests}

    def about(self, checks: Iterable[Check]) -> list[Correction]:
        return [it for check in checks for key in check.keys for it in self.by_item.get(key, ())]

    def claim(self, candidates: Iterable[Correction | None]) -> Correction | None:
        return next(
            (self.unclaimed.pop(it.number) for it in candidates if it and it.number in self.unclaimed), None
        )


def comment_key(system: str | None, text: str) -> tuple[str | None, str]:
    return system, plain(text)


def numbered(
    result: Result, comments: Sequence[Correction] = (), last_round: LastRound | None = None
) -> list[Correction]:
    """The corrections of `result`, whose findings are final, by system and then by number."""
    since = last_round.result if last_round else None
    earlier = Earlier(since.corrections if since else ())
    last_number = max(earlier.unclaimed, default=0)
    matched = _matched(result.findings, earlier)
    for place, comment in enumerate(comments, start=len(result.findings)):
        was = earlier.claim([earlier.by_comment.get(comment_key(comment.system, comment.text))])
        matched.append((Entry(comment.system, place, partial(_renumbered, comment)), was))
    order = _system_order(result, since)
    corrections = []
    for entry, was in sorted(matched, key=lambda pair: (order[pair[0].system], pair[0].place)):
        last_number += was is None
        correction = entry.write(was.number if was else last_number)
        corrections.append(_beside(correction, was, earlier) if since else correction)
    if last_round:
        corrections += not_continued(earlier.unclaimed.values(), corrections, result, last_round)
    return sorted(corrections, key=lambda it: (order[it.system], it.number))


def _matched(findings: Sequence[Finding], earlier: Earlier) -> list[tuple[Entry, Correction | None]]:
    """Each entry with the correction that it continues. The surest matches claim theirs first."""
    checks = grouping.open_checks(findings)
    alone = [check for check in checks if check.stands_alone]
    claims = {
        check.place: earlier.claim(it for it in earlier.about([check]) if _is_live(it) and not it.requests)
        for check in alone
    }
    kept, fresh = _asked_before(grouping.asks_of(it for it in checks if not it.stands_alone), earlier)
    for check in alone:
        # A request that is answered goes on as the first defect that the answer shows.
        about = earlier.about([check])
        claims[check.place] = (
            claims[check.place]
            or earlier.claim(it for it in about if _is_live(it) and it.system == check.lead.system)
            or earlier.claim(it for it in about if it.kind == "defect")
        )
    return [
        *((Entry(it.lead.system, it.place, partial(grouping.defect, it)), claims[it.place]) for it in alone),
        *((_request(asks), was) for was, asks in kept),
        *((_request(asks), None) for asks in grouping.gathered(fresh)),
    ]


def _asked_before(asks: list[Ask], earlier: Earlier) -> tuple[list[tuple[Correction, list[Ask]]], list[Ask]]:
    """The inputs that belong under an earlier number, and the rest."""
    kept: dict[int, tuple[Correction, list[Ask]]] = {}
    fresh = []
    for ask in asks:
        same = earlier.by_input.get((ask.system, ask.request.path))
        related = (it for it in earlier.about(ask.checks) if _goes_on_with(it, ask))
        candidates = [same] if same else related
        was = next((it for it in candidates if it.number in kept or it.number in earlier.unclaimed), None)
        if was is None:
            fresh.append(ask)
        else:
            earlier.claim([was])
            kept.setdefault(was.number, (was, []))[1].append(ask)
    return list(kept.values()), fresh


def _goes_on_with(was: Correction, ask: Ask) -> bool:
    """A defect whose facts were taken out, or a request whose answer left a gap in the same subject."""
    return (
        _is_live(was)
        and was.system == ask.system
        and (
            not was.requests
            or len(was.items) == 1
            or any(section_of(it.path) == ask.subject for it in was.requests)
        )
    )


def _is_live(correction: Correction) -> bool:
    return correction.change != "resolved"


def _request(asks: list[Ask]) -> Entry:
    first = min(ask.checks[0].place for ask in asks)
    return Entry(asks[0].system, first, partial(grouping.request, asks))


def _renumbered(comment: Correction, number: int) -> Correction:
    return comment.model_copy(update={"number": number})


def _beside(correction: Correction, was: Correction | None, earlier: Earlier) -> Correction:
    remark = None
    if was is None:
        about = [it for item in correction.items for it in earlier.by_item.get(item.key, ())]
        waited = [it.number for it in about if it.requests and _is_live(it)]
        if waited and correction.kind == "defect":
            remark = (
                f"This could not be checked before, for want of the facts in {corrections_named(waited)}."
            )
    elif not _is_live(was):
        remark = "This was resolved at an earlier review and is open again."
    elif was.kind == "defect" and correction.requests:
        remark = "The filing no longer gives the facts to recheck this correction."
    elif was.requests and correction.kind == "defect":
        remark = "This was a request for facts. What is now given does not meet the requirement."
    change = "outstanding" if was and _is_live(was) else "new"
    return correction.model_copy(
        update={"change": change, "remark": sentences(remark, correction.remark) or None}
    )


def _system_order(result: Result, since: Result | None) -> dict[str | None, int]:
    tags = [None, *(system.id for system in result.systems), *(it.system for it in result.findings)]
    tags += [correction.system for correction in since.corrections] if since else []
    return {tag: at for at, tag in enumerate(dict.fromkeys(tags))}
