"""Why a pump is out, and which requirements conflict when all are."""

from collections import Counter
from collections.abc import Iterable

from sumpcheck.prose import listed, with_article
from sumpcheck.remedies.nearest_changes import RemedyFinder
from sumpcheck.remedies.trials import Check, Trial
from sumpcheck.result import Item
from sumpcheck.rulebook import ALWAYS, evaluate
from sumpcheck.sizing.parts import Part
from sumpcheck.sizing.pipe_and_pit import Attempt, Design, Fit, Fitter
from sumpcheck.sizing.sizing_result import Reason
from sumpcheck.sizing.trial_results import Shortfall, is_out
from sumpcheck.units import show

_MOST_EXPLAINED = 4  # conflicts that get remedies
_MOST_REFITTED = 50  # pumps; the conflicts of a longer catalogue are not pared down

Cause = tuple[Design, Shortfall]


def item_of(check: Check, trial: Trial) -> Item:
    return Item(
        pack=check.pack.name, item=check.rule.item, title=check.rule.file.title, system=trial.system.id
    )


def one_for_each_defect(shortfalls: list[Shortfall]) -> list[Shortfall]:
    first: dict[object, Shortfall] = {}
    for shortfall in sorted(shortfalls, key=lambda it: it.check.pack.name == ALWAYS):
        first.setdefault(shortfall.check.rule.file.defect or shortfall.check, shortfall)
    return list(first.values())


def reason_of(check: Check, trial: Trial, given: str | None = None) -> Reason:
    finding = evaluate(check.pack.name, check.rule, trial.scope(check.basis))
    return Reason(**vars(item_of(check, trial)), status=finding.status, message=finding.message, given=given)


def explain(fitter: Fitter, cause: Cause, named: bool = False) -> Reason:
    design, shortfall = cause
    parts = fitter.grader.parts[shortfall.check]
    sizes = ((Part.PIPE, design.pipe.size, "discharge pipe"), (Part.PIT, design.pit.size, "pit"))
    given = [design.offer.name] if named and Part.PUMP in parts else []
    given += [
        with_article(f"{show(size, 'in')} {what}") for part, size, what in sizes if size and part in parts
    ]
    if not _lacks_data(shortfall):
        return reason_of(shortfall.check, shortfall.trial, listed(given) or None)
    needs = [need for need in shortfall.lack.needs if need.path and need.path.startswith("pumps[")]
    trial = shortfall.trial
    labels = (trial.place(it.path).entry.label for it in needs if it.path and not it.reason)
    lacking = listed(f"the {label}" for label in dict.fromkeys(labels))
    sentences = [f"The catalogue does not give {lacking}."] if lacking else []
    message = " ".join([*sentences, *dict.fromkeys(it.reason for it in needs if it.reason)])
    item = vars(item_of(shortfall.check, trial))
    return Reason(**item, status="missing", message=message, given=None if lacking else listed(given) or None)


def why_out(fitter: Fitter, fit: Fit) -> list[Reason]:
    return [explain(fitter, cause) for cause in _causes(_informative(fitter, fit.refused))]


def why_no_smaller_pipe(fitter: Fitter, fit: Fit) -> Reason | None:
    assert fit.found
    smaller = [it for it in fit.refused if 0 < (it.design.pipe.size or 0) < (fit.found.design.pipe.size or 0)]
    if not smaller:
        return None
    nearest = max(reversed(smaller), key=lambda it: it.design.pipe.size or 0)
    return explain(fitter, (nearest.design, nearest.blocking[0]))


def conflicts(fitter: Fitter, fits: list[Fit], checks: list[Check]) -> list[Reason]:
    """The fewest requirements that rule out every design tried, each with what else would meet it.

    A lone pump is fitted again without them, to tell all that is wrong with it at once.
    """
    causes = _conflict(fitter, fits)
    while len(fits) == 1:
        offer = fits[0].offer
        lenient = Fitter(fitter.filed, fitter.grader, offer, [shortfall.check for _, shortfall in causes])
        further = [] if (fit := lenient.fit(offer)).found else _conflict(lenient, [fit])
        if not any(shortfall.check in checks for _, shortfall in further):
            break
        causes += further
    reasons = [explain(fitter, cause, named=len(fits) > 1) for cause in causes]
    for at, (design, shortfall) in enumerate(causes[:_MOST_EXPLAINED]):
        if shortfall.check in checks and not _lacks_data(shortfall):
            remedies = RemedyFinder(design.trial, checks).remedies(shortfall.check)
            reasons[at] = reasons[at].model_copy(update={"remedies": remedies})
    return reasons


def _conflict(fitter: Fitter, fits: list[Fit]) -> list[Cause]:
    causes = _causes(attempt for fit in fits for attempt in _informative(fitter, fit.refused))
    named = [shortfall.check for _, shortfall in causes]
    cheap = [it for it in named if Part.ROUTING not in fitter.grader.parts[it]]
    # A least or greatest size is in the conflict if the others could be met without it.
    for attempt in (it for fit in fits for it in reversed(fit.refused)) if cheap else ():
        limits = [it for it in attempt.blocking if fitter.is_by_size_alone(it) and it.check not in named]
        if limits and not is_out(fitter.grader.shortfalls(attempt.design.trial, cheap)):
            causes.append((attempt.design, limits[0]))
            named.append(limits[0].check)
    return (
        _without_redundant(fitter, fits, causes) if len(fits) <= _MOST_REFITTED and len(cheap) > 1 else causes
    )


def _without_redundant(fitter: Fitter, fits: list[Fit], causes: list[Cause]) -> list[Cause]:
    """Less each check without which the others still leave nothing."""
    for cause in reversed(causes):
        rest = [it for it in causes if it is not cause]
        kept = [*fitter.grader.own, *(shortfall.check for _, shortfall in rest)]
        aside = [check for check in fitter.grader.parts if check not in kept]
        lenient = Fitter(fitter.filed, fitter.grader, fits[0].offer, aside)
        if rest and not lenient.routed and not any(lenient.fit(it.offer).found for it in fits):
            causes = rest
    return causes


def _lacks_data(shortfall: Shortfall) -> bool:
    return any(path.startswith("pumps[") for path in shortfall.lack.paths)


def _informative(fitter: Fitter, refused: list[Attempt]) -> list[Attempt]:
    """A size that no pump may have says nothing of this one, nor does leaving its curve on a huge pipe."""
    own = [it for it in refused if not any(map(fitter.is_by_size_alone, it.blocking))] or refused
    return [it for it in own if not all(map(_lacks_data, it.blocking))] or own


def _causes(attempts: Iterable[Attempt]) -> list[Cause]:
    """Few checks that between them refuse every attempt, each at the attempt that came closest."""
    left, causes = list(attempts), []
    while left:
        counts = Counter(shortfall.check for attempt in left for shortfall in attempt.blocking)
        check = max(counts, key=counts.__getitem__)
        hit = [
            (attempt, shortfall)
            for attempt in left
            for shortfall in attempt.blocking
            if shortfall.check is check
        ]
        attempt, shortfall = min(
            hit, key=lambda it: (_lacks_data(it[1]), len(it[0].blocking), not it[0].design.pipe.as_filed)
        )
        causes.append((attempt.design, shortfall))
        left = [it for it in left if all(shortfall.check is not check for shortfall in it.blocking)]
    return causes
