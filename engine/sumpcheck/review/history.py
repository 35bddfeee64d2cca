"""Who did what in a job, and what the last letter had that the review has lost."""

import datetime
from collections import Counter
from collections.abc import Iterator

from sumpcheck.prose import capitalized
from sumpcheck.result import Event, Result
from sumpcheck.review.review_file import Comment, Decision, Review, Reworded, Signed, plain
from sumpcheck.review.rewording import original_of, subject_of

Held = Decision | Comment | Reworded


def held_in(result: Result) -> Iterator[Held]:
    """The entries of a review that are in force in a result, each with its author."""
    for finding in result.findings:
        if ruling := finding.ruling_in_force:
            names = finding.model_dump(include={"system", "item", "pack"})
            given = ruling.model_dump(include={"decision", "reason", "by", "date", "facts", "judged"})
            yield Decision.model_construct(**names, **given)
    for it in result.corrections:
        if it.is_open and it.kind == "comment":
            yield Comment.model_construct(
                system=it.system, text=original_of(it), cites=tuple(it.cites) or None, by=it.by, date=it.date
            )
        if it.is_open and it.reworded:
            given = it.reworded.model_dump(include={"by", "date", "facts"})
            given.update(subject_of(it))
            yield Reworded.model_construct(**given, text=it.text)


def attributed(entry: Signed) -> str:
    """As in `the waiver of item D12 for SE-1 by A on March 2, 2026`."""
    date = f"on {entry.date:%B} {entry.date.day}, {entry.date.year}" if entry.date else None
    return " ".join(filter(None, (f"the {entry.what}", entry.by and f"by {entry.by}", date)))


def told(what: str, said: str | None) -> str:
    return f"{capitalized(what)}: “{said}”" if said else f"{capitalized(what)}."


def lost(since: Result, review: Review | None) -> list[Held]:
    """Those of the last letter that are neither in the review nor withdrawn, under the present tags."""
    review = review or Review()
    tags = {plain(it.was): it.now for it in review.renamed if it.is_of(since.round + 1)}
    ended = Counter(it.ends for it in review.history if it.round > since.round)
    dropped = {(plain(it.system), plain(it.pack)) for it in review.dropped}
    present = {it.place: it for it in (*review.decisions, *review.comments, *review.reworded)}
    missing = []
    for held in held_in(since):
        held = held.model_copy(update={"system": tags.get(plain(held.system), held.system)})
        system, pack = plain(held.system), plain(getattr(held, "pack", None))
        if dropped & {(system, ""), ("", pack), (system, pack)}:
            continue
        now = present.get(held.place) or present.get(held.model_copy(update={"pack": None}).place)
        if now is None or _is_cut(now, held):
            ended[held.mark] -= 1
            missing += [held] if ended[held.mark] < 0 else []
    return missing


def _is_cut(now: Signed, held: Signed) -> bool:
    said, whole = plain(now.said), plain(held.said)
    return now.what.casefold() == held.what.casefold() and said != whole and whole.startswith(said)


def with_history(result: Result, since: Result | None, review: Review | None) -> Result:
    """`since` is under the present tags. What the app has not logged is seen by comparing the two."""
    review, round = review or Review(), result.round
    before, now = list(held_in(since)) if since else [], list(held_in(result))
    # A result of the first release has no history, but it has its decisions.
    past = (since.history or [_made(it, since.round) for it in before]) if since else []
    missing = lost(since, review) if since else []
    lacking = [told(f"the review no longer has {attributed(it)}", it.said) for it in missing]

    logged = [
        Event(round=it.round, text=told(it.text, it.said), by=it.by, date=it.date)
        for it in review.history
        if it.round <= round
    ]
    steps = [
        _made(it, round) for it in (*review.same_job, *review.renamed, *review.dropped) if it.is_of(round)
    ]
    known = {(it.text, it.date) for it in past}
    events = [it for it in logged if it not in past]
    events += [it for it in steps if (it.text, it.date) not in known]
    events += [Event(round=round, text=it) for it in lacking]

    standing, stood = ({_identity(it) for it in each} for each in (now, before))
    lapsed = {it.key for it in result.findings if it.ruling and it.ruling.lapsed}
    places, ended = {it.place for it in now}, {it.ends for it in review.history if it.round == round}
    for it in before:
        if _identity(it) not in standing and it.mark not in ended and it not in missing:
            if isinstance(it, Decision) and (it.pack, it.item, it.system) in lapsed:
                events.append(Event(round=round, text=told(f"lapsed: {attributed(it)}", it.said)))
            elif it.place in places:
                events.append(Event(round=round, text=told(f"replaced: {attributed(it)}", it.said)))
    events += [_made(it, round) for it in now if _identity(it) not in stood]
    events.sort(key=lambda it: it.date or datetime.date.min)
    return result.model_copy(update={"history": [*past, *events], "lacking": lacking})


def _identity(entry: Held) -> object:
    return entry.place, entry.mark, entry.by, entry.date


def _made(entry: Signed, round: int) -> Event:
    return Event(round=round, text=told(entry.what, entry.said), by=entry.by, date=entry.date)
