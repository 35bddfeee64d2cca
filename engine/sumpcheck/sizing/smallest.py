"""The smallest pit, pipe and pumps that pass, for each system of a filing."""

import math

from sumpcheck.errors import InputError, Problem, did_you_mean
from sumpcheck.files import limits
from sumpcheck.remedies.pump_changes import pump_count
from sumpcheck.remedies.trials import Check, Trial, as_filed
from sumpcheck.rulebook import Assessment
from sumpcheck.sizing.floats import Floats, set_floats
from sumpcheck.sizing.options import Offer, with_pumps
from sumpcheck.sizing.parts import Part
from sumpcheck.sizing.pipe_and_pit import Fit, Fitter
from sumpcheck.sizing.pump_catalogue import Catalogue, Listed, read_catalogue
from sumpcheck.sizing.selection import Summary
from sumpcheck.sizing.sizing_result import Sizing, SystemSizing
from sumpcheck.sizing.trial_results import Grade, Grader
from sumpcheck.submission.model import System
from sumpcheck.submission.sump import Pump

_MOST_ADDED = 3  # pumps, where a rule wants more than the filing has


def size(
    assessment: Assessment,
    catalogue: Catalogue | None = None,
    system: str | None = None,
    keep_levels: bool = True,
) -> Sizing:
    """Size every system, or the one with this tag.

    Without a `catalogue` a system keeps its own pumps, and one that has none tries the illustrative ones.
    """
    systems = _chosen(assessment, system)
    spare = catalogue or (None if all(it.pumps for it in systems) else read_catalogue())
    sized = [
        _size(*as_filed(assessment, it), catalogue if it.pumps else spare, keep_levels) for it in systems
    ]
    return Sizing(packs=[pack.title for pack in assessment.packs], systems=sized)


def _chosen(assessment: Assessment, tag: str | None) -> list[System]:
    systems = list(assessment.submission.systems or ())
    file, tags = assessment.document and assessment.document.file, [it.id for it in systems]
    if not systems:
        raise InputError(
            Problem("The filing has no system to size. Describe one under “systems”", file or None)
        )
    chosen = [it for it in systems if tag is None or it.id.casefold() == tag.strip().casefold()]
    if not chosen:
        cause = f"There is no system with this tag.{did_you_mean(tag or '', tags)}"
        raise InputError(Problem(cause, file or None, found=tag, accepted=", ".join(tags)))
    return chosen


def _size(filed: Trial, checks: list[Check], catalogue: Catalogue | None, keep_levels: bool) -> SystemSizing:
    grader = Grader(checks, filed, from_catalogue=catalogue is not None)
    offers = _offers(filed, grader, catalogue, _pumps_to_add(filed, grader), keep_levels)
    fitter = Fitter(filed, grader, offers[0])
    summary = Summary(fitter, sorted(map(fitter.fit, offers), key=_rank), checks, catalogue)
    return summary.sized() if summary.fits[0].found else summary.nothing_fits()


def _pumps_to_add(filed: Trial, grader: Grader) -> int:
    """Tried on pumps of which nothing is known, so that only their number can fail."""
    counting = [it for it in grader.parts if _reads(it) & {"pump_count", "pumps[].count"}]

    def failures(added: int) -> int:
        shortfalls = grader.shortfalls(with_pumps(filed, Pump.model_construct(), added), counting)
        return sum(not shortfall.lack.needs for shortfall in shortfalls if shortfall.grade is Grade.OUT)

    return min(range(min(_MOST_ADDED, limits.PUMPS - max(pump_count(filed), 1)) + 1), key=failures)


def _reads(check: Check) -> set[str]:
    return set(check.rule.require.reads if check.rule.require else ())


def _offers(filed: Trial, grader: Grader, catalogue: Catalogue | None, added: int, keep: bool) -> list[Offer]:
    of_levels = [it for it, parts in grader.parts.items() if parts & ~Part.PUMP == Part.LEVELS]
    floats: dict[float | None, Floats] = {}  # by the pump's submergence, which is all of it that moves them
    entries: list[Listed | None] = list(catalogue.pumps) if catalogue else [None]
    offers = []
    for entry in entries:
        trial = with_pumps(filed, entry and entry.pump, added)
        depth = entry.pump.submergence if entry else None
        if depth not in floats:
            floats[depth] = set_floats(trial, of_levels, keep)
        offers.append(Offer(trial.changed(floats[depth].changes), floats[depth], entry, added))
    return offers


def _rank(fit: Fit) -> tuple[float, ...]:
    """Least in doubt; then fast enough not to silt; then the smallest motor, pipe and pit."""
    if fit.found is None:
        return (math.inf,)
    design, shortfalls = fit.found
    doubts = [
        sum(shortfall.grade is grade for shortfall in shortfalls) for grade in (Grade.ASK, Grade.REVIEW)
    ]
    return (
        *doubts,
        design.is_too_slow,
        fit.offer.power or math.inf,
        design.pipe.size or 0,
        design.pit.size or 0,
    )
