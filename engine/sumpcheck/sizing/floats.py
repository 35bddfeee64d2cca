"""Float levels for sizing: those stated or the widest range that the pit allows, put right by the rules."""

from typing import NamedTuple

from sumpcheck.remedies import design_changes
from sumpcheck.remedies.change import DOWN, UP
from sumpcheck.remedies.nearest_changes import RemedyFinder
from sumpcheck.remedies.search import Search
from sumpcheck.remedies.standards import feet, hundredths, standards
from sumpcheck.remedies.trials import Changes, Check, Trial, stated
from sumpcheck.submission.model import System
from sumpcheck.units import show


class Floats(NamedTuple):
    """`needs` are the paths of facts without which a level could not be set."""

    changes: Changes
    notes: list[str]
    needs: list[str]


def set_floats(trial: Trial, checks: list[Check], keep: bool) -> Floats:
    """`checks` are those that turn on the levels and not on the pit or the pipe."""
    floats = Floats({}, [], [])
    if stated(trial.resolved, "pumps[].pump_on", "pumps[].pump_off"):
        if not keep:
            floats.notes.append("Pumps with start or stop levels of their own keep them.")
    else:
        stop = _set_stop(trial.resolved, keep, floats)
        if not keep or trial.resolved.levels.pump_on is None:
            _set_starts(trial.resolved, stop, keep, floats)
    floats.changes.update(trial.as_typed(floats.changes))
    _add_high_water(trial.changed(floats.changes), checks, floats)
    floats.changes.update(trial.as_typed(floats.changes))
    for check in checks:
        _put_right(trial.changed(floats.changes), check, checks, floats)
    return floats


def _set_stop(system: System, keep: bool, floats: Floats) -> float | None:
    levels, depths = system.levels, stated(system, "pumps[].submergence").values()
    if levels.pump_off is not None and (keep or not depths or levels.bottom is None):
        return levels.pump_off
    if levels.bottom is None:
        floats.needs.append("levels.bottom")
        return None
    depth = max(depths, default=standards().stop_depth)
    if not depths:
        floats.notes.append(
            f"No least submergence is given for the pump, so it is set to stop {show(depth, 'in')} over the "
            "bottom. Confirm that with its maker."
        )
    floats.changes["levels.pump_off"] = feet(hundredths(levels.bottom + depth, UP))
    return levels.bottom + depth


def _set_starts(system: System, stop: float | None, keep: bool, floats: Floats) -> None:
    """Downward from the lowest level that is kept, or else from the inlet."""
    levels = system.levels
    keys = ["high_water", *(["lag_on"] if levels.lag_on is not None else []), "pump_on"]
    kept = [
        key for key in keys[:-1] if getattr(levels, key) is not None and (keep or levels.lowest_inlet is None)
    ]
    ceiling = getattr(levels, kept[-1]) if kept else levels.lowest_inlet
    if ceiling is None:
        floats.needs.append("levels.lowest_inlet")
    if ceiling is None or stop is None:
        return
    keys = keys[keys.index(kept[-1]) :] if kept else keys
    top = hundredths(ceiling if levels.rim is None else min(ceiling, levels.rim), DOWN)
    gap = min(hundredths(standards().float_gap, DOWN), (top - hundredths(stop, UP)) // (2 * len(keys)))
    if gap < 1:
        floats.changes.clear()
        floats.notes.append("The pit is too shallow under its inlet to set the floats in. Lower its bottom.")
        return
    floats.changes.update(
        {f"levels.{key}": feet(top - place * gap) for place, key in enumerate(keys) if key not in kept}
    )


def _add_high_water(trial: Trial, checks: list[Check], floats: Floats) -> None:
    """Only where a rule asks for one."""
    starts, inlet = (
        stated(trial.resolved, *design_changes.START_LEVELS).values(),
        trial.resolved.levels.lowest_inlet,
    )
    verdicts = (trial.judge(check) for check in checks)
    asked = any(status == "missing" and "levels.high_water" in lack.paths for status, lack in verdicts)
    if asked and starts and inlet is not None and max(starts) < inlet:
        level = min(max(starts) + standards().float_gap, inlet)
        floats.changes["levels.high_water"] = feet(max(hundredths(level, DOWN), hundredths(max(starts), UP)))


def _put_right(trial: Trial, check: Check, checks: list[Check], floats: Floats) -> None:
    """A pipe too short for its climb is no reason to move a float, so a check on the line is left alone."""
    assert check.rule.require
    if trial.judge(check)[0] != "fail" or any(it.startswith("discharge.") for it in check.rule.require.reads):
        return
    search, ours = Search(trial, check), "levels.pump_on" in floats.changes
    singly = [adjustment for adjustment in search.first if adjustment in design_changes.SINGLE_FLOATS]
    order = (*design_changes.FLOAT_GROUPS[:2], *singly) if ours else (*singly, *design_changes.FLOAT_GROUPS)
    proposal = next(
        (it for it in RemedyFinder(trial, checks).proposals(search, order) if not it.opened), None
    )
    if proposal:
        if proposal.remedy.changes.keys() - floats.changes.keys():
            floats.notes.append(
                f"The stated levels do not meet {check.name}, so they are moved until they do."
            )
        floats.changes.update(proposal.remedy.changes)
