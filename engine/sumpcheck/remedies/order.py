"""The changes to try on a check, in an engineer's order: those to the facts that it rests on."""

import re
from collections.abc import Collection, Iterable

from sumpcheck.remedies import design_changes as design
from sumpcheck.remedies.change import UP, Adjustment
from sumpcheck.remedies.pump_changes import MORE_PUMPS, NO_LAG, STRONGER_PUMP, WEAKER_PUMP
from sumpcheck.rulebook import Rule

# For a fact that a rule reaches through a calculation.
_USUAL = (
    *design.LARGER_OUTLET,
    *design.OUTLET_SLOPE,
    design.EASIER_PIPE,
    STRONGER_PUMP,
    *design.LARGER_PIT,
    *(it for it in design.LAG_ON if it.sign != UP),
    NO_LAG,
    *(it for it in design.LAG_ON if it.sign == UP),
    *design.HIGH_WATER,
    *(it for it in design.PUMP_ON if it.sign == UP),
    design.DEEPER_DRAW,
    design.LOWER_STARTS,
    *design.MORE_STORAGE,
    MORE_PUMPS,
)
_UNUSUAL = (
    *(
        design.HIGHER_STARTS,
        *design.PUMP_ON,
        *design.PUMP_OFF,
        WEAKER_PUMP,
        design.SMALLER_PIPE,
        design.LARGER_PIPE,
    ),
    *(*design.SMALLER_OUTLET, *design.SMALLER_PIT, design.LOWER_FLOATS),
)
# The site is changed only for a rule that is about the site, and not to suit a pump.
_OF_THE_SITE = (
    *design.LIFT,
    *design.DISCHARGE_ELEVATION,
    *design.BOTTOM,
    *design.LENGTH,
    design.DEPTH,
    *design.RIM,
    *design.INLET,
)


def without_rows(paths: Iterable[str]) -> set[str]:
    return {re.sub(r"\[\d+\]", "[]", path) for path in paths}


def changes_for(rule: Rule, paths: Collection[str]) -> tuple[tuple[Adjustment, ...], tuple[Adjustment, ...]]:
    """The first choices and the last resorts. `paths` are those that the check read or sought."""
    rests_on = without_rows(paths)
    required = set(rule.require.reads if rule.require else ())
    named = {path for it in (rule.applies, rule.review_if) if it for path in it.reads}

    def moving(choices: Iterable[Adjustment], facts: set[str]) -> list[Adjustment]:
        return [it for it in choices if not facts.isdisjoint(it.paths) and not rests_on.isdisjoint(it.paths)]

    first = moving(design.FIRST_CHOICES, required)
    # A rule that judges each run is about the pipe itself.
    first += moving((design.LARGER_PIPE, design.SMALLER_PIPE), rests_on) if rule.by_run else []
    first += moving(_USUAL, rests_on)
    last = [*moving(_UNUSUAL, rests_on), *moving(design.LAST_RESORTS, required)]
    if rule.file.slip:
        # Only its author knows which figure slipped, so no more is offered than a float or a length.
        plain = (*design.SINGLE_FLOATS, *design.LENGTH, *design.LIFT)
        return tuple(it for it in (*first, *last) if it in plain and not required.isdisjoint(it.paths)), ()
    last += moving(_OF_THE_SITE, rests_on) if rests_on.isdisjoint(STRONGER_PUMP.paths) else []
    last += moving((*design.FIRST_CHOICES, *design.LAST_RESORTS), named)
    return tuple(dict.fromkeys(first)), tuple(it for it in dict.fromkeys(last) if it not in first)
