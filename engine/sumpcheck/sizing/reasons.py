"""Why a pump is out, and which requirements conflict when all are."""

from collections import Counter
from collections.abc import Iterable

from sumpcheck.prose import listed, with_article
from sumpcheck.remedies.proposals import Doctor
from sumpcheck.remedies.trials import Check, Trial
from sumpcheck.result import Item
from sumpcheck.rulebook import ALWAYS, evaluate
from sumpcheck.sizing.parts import Part
from sumpcheck.sizing.pipe_and_pit import Attempt, Design, Fit, Fitter
from sumpcheck.sizing.records import Reason
from sumpcheck.sizing.trial_results import Mark, is_out
from sumpcheck.units import show

_MOST_EXPLAINED = 4  # conflicts that get remedies
_MOST_REFITTED = 50  # pumps; the conflicts of a longer catalogue are not pared down

Blame = tuple[Design, Mark]


def item_of(check: Check, trial: Trial) -> Item:
    return Item(
        pack=check.pack.name, item=check.rule.item, title=check.rule.file.title, system=trial.system.id
    )


def one_for_each_defect(marks: list[Mark]) -> list[Mark]:
    first: dict[object, Mark] = {}
    for mark in sorted(marks, key=lambda it: it.check.pack.name == ALWAYS):
        first.setdefault(mark.check.rule.file.defect or mark.check, mark)
    return list(first.values())


def reason_of(check: Check, trial: Trial, given: str | None = None) -> Reason:
    finding = evaluate(check.pack.name, check.rule, trial.scope(check.basis))
    return Reason(**vars(item_of(check, trial)), status=finding.status, message=finding.message, given=given)


def explain(fitter: Fitter, blame: Blame, named: bool = False) -> Reason:
    design, mark = blame
    parts = fitter.marker.parts[mark.check]
    sizes = ((Part.PIPE, design.pipe.size, "discharge pipe"), (Part.PIT, design.pit.size, "pit"))
    given = [design.offer.name] if named and Part.PUMP in parts else []
    given += [
        with_article(f"{show(size, 'in')} {what}") for part, size, what in sizes if size and part in parts
    ]
    if not _lacks_data(mark):
        return reason_of(mark.check, mark.trial, listed(given) or None)
    needs = [need for need in mark.lack.needs if need.path and need.path.startswith("pumps[")]
    trial = mark.trial
    labels = (trial.place(it.path).entry.label for it in needs if it.path and not it.reason)
    lacking = listed(f"the {label}" for label in dict.fromkeys(labels))
    sentences = [f"The catalogue does not give {lacking}."] if lacking else []
    message = " ".join([*sentences, *dict.fromkeys(it.reason for it in needs if it.reason)])
    item = vars(item_of(mark.check, trial))
    return Reason(**item, status="missing", message=message, given=None if lacking else listed(given) or None)


def why_out(fitter: Fitter, fit: Fit) -> list[Reason]:
    return [explain(fitter, blame) for blame in _blames(_telling(fitter, fit.refused))]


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
    blames = _conflict(fitter, fits)
    while len(fits) == 1:
        offer = fits[0].offer
        lenient = Fitter(fitter.filed, fitter.marker, offer, [mark.check for _, mark in blames])
        further = [] if (fit := lenient.fit(offer)).found else _conflict(lenient, [fit])
        if not any(mark.check in checks for _, mark in further):
            break
        blames += further
    reasons = [explain(fitter, blame, named=len(fits) > 1) for blame in blames]
    for at, (design, mark) in enumerate(blames[:_MOST_EXPLAINED]):
        if mark.check in checks and not _lacks_data(mark):
            remedies = Doctor(design.trial, checks).remedies(mark.check)
            reasons[at] = reasons[at].model_copy(update={"remedies": remedies})
    return reasons


def _conflict(fitter: Fitter, fits: list[Fit]) -> list[Blame]:
    blames = _blames(attempt for fit in fits for attempt in _telling(fitter, fit.refused))
    blamed = [mark.check for _, mark in blames]
    cheap = [it for it in blamed if Part.ROUTING not in fitter.marker.parts[it]]
    # A least or greatest size is in the conflict if the others could be met without it.
    for attempt in (it for fit in fits for it in reversed(fit.refused)) if cheap else ():
        limits = [it for it in attempt.blocking if fitter.is_by_size_alone(it) and it.check not in blamed]
        if limits and not is_out(fitter.marker.marks(attempt.design.trial, cheap)):
            blames.append((attempt.design, limits[0]))
            blamed.append(limits[0].check)
    return _pared(fitter, fits, blames) if len(fits) <= _MOST_REFITTED and len(cheap) > 1 else blames


def _pared(fitter: Fitter, fits: list[Fit], blames: list[Blame]) -> list[Blame]:
    """Less each check without which the others still leave nothing."""
    for blame in reversed(blames):
        rest = [it for it in blames if it is not blame]
        kept = [*fitter.marker.own, *(mark.check for _, mark in rest)]
        aside = [check for check in fitter.marker.parts if check not in kept]
        lenient = Fitter(fitter.filed, fitter.marker, fits[0].offer, aside)
        if rest and not lenient.routed and not any(lenient.fit(it.offer).found for it in fits):
            blames = rest
    return blames


def _lacks_data(mark: Mark) -> bool:
    return any(path.startswith("pumps[") for path in mark.lack.paths)


def _telling(fitter: Fitter, refused: list[Attempt]) -> list[Attempt]:
    """A size that no pump may have says nothing of this one, nor does leaving its curve on a huge pipe."""
    own = [it for it in refused if not any(map(fitter.is_by_size_alone, it.blocking))] or refused
    return [it for it in own if not all(map(_lacks_data, it.blocking))] or own


def _blames(attempts: Iterable[Attempt]) -> list[Blame]:
    """Few checks that between them refuse every attempt, each at the attempt that came closest."""
    left, blames = list(attempts), []
    while left:
        counts = Counter(mark.check for attempt in left for mark in attempt.blocking)
        check = max(counts, key=counts.__getitem__)
        hit = [(attempt, mark) for attempt in left for mark in attempt.blocking if mark.check is check]
        attempt, mark = min(
            hit, key=lambda it: (_lacks_data(it[1]), len(it[0].blocking), not it[0].design.pipe.as_filed)
        )
        blames.append((attempt.design, mark))
        left = [it for it in left if all(mark.check is not check for mark in it.blocking)]
    return blames
