"""The nearest steps that clear one check, within a fixed number of trials."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations, product

from sumpcheck.calculation.tracing import ROUTED
from sumpcheck.errors import Unreadable
from sumpcheck.remedies.change import Range
from sumpcheck.remedies.order import changes_for
from sumpcheck.remedies.pump_changes import STRONGER_PUMP
from sumpcheck.remedies.standards import HUNDREDTH
from sumpcheck.remedies.trials import Changes, Check, Trial
from sumpcheck.rulebook.evaluation import rests_on
from sumpcheck.units import kinds

Steps = dict[Range, int]

# Counts and not seconds, so that every machine finds the same remedies.
_TRIALS = 300
_ROUTED_TRIALS = 48
_SHORT = 24  # values; a range this short is tried at every one
_MOST_LIMITS = 32


class Search:
    def __init__(self, filed: Trial, check: Check) -> None:
        self.filed, self.check = filed, check
        paths = rests_on(check.rule, filed.with_tracing().scope(check.basis))
        self.first, self.last = changes_for(check.rule, paths)
        self.slow = ROUTED in paths
        self.tried: dict[frozenset[tuple[str, str]], bool] = {}
        self.left = 0
        self.refill()

    def refill(self) -> None:
        self.left = _ROUTED_TRIALS if self.slow else _TRIALS

    def clears(self, steps: Steps) -> bool:
        """No, once the trials are spent."""
        if self.left <= 0:
            return False
        changes = changes_of(steps)
        key = frozenset(changes.items())
        if key not in self.tried:
            self.left -= 1
            try:
                self.tried[key] = self.filed.changed(changes).clears(self.check)
            except Unreadable:  # a figure that no filing could give is no remedy
                self.tried[key] = False
        return self.tried[key]

    def nearest(self, choices: Range, others: Steps | None = None) -> int | None:
        """The first step that clears, with the `others` held. A search that runs out of trials has none."""
        others, failed = others or {}, -1
        known = others.get(choices)
        probes = (
            self.probes(choices)
            if known is None
            else [*(it for it in self.probes(choices) if it < known), known]
        )
        for cleared in probes:
            if self.clears({**others, choices: cleared}):
                break
            failed = cleared
        else:
            return None
        self.left = max(self.left, (cleared - failed).bit_length() + 1)  # what is found is seen through
        while cleared - failed > 1:
            middle = (failed + cleared) // 2
            failed, cleared = (
                (failed, middle) if self.clears({**others, choices: middle}) else (middle, cleared)
            )
        return cleared

    def clears_onward(self, choices: Range, step: int) -> bool:
        """Whether each further probe clears too. Routed levels jump about, so nothing is claimed of them."""
        further = [it for it in self.probes(choices) if it > step]
        if self.slow or not further or not choices.adjustment.onward:
            return False
        self.left += len(further) + 1
        return all(self.clears({choices: it}) for it in (step + 1, *further))

    def jointly(self, ranges: Sequence[Range]) -> Steps | None:
        """Where no one change is enough: two or three, each taken back as far as it will go."""
        self.refill()
        for steps in self._joint_probes(ranges):
            if self.left <= 0:
                break
            if self.clears(steps):
                for choices in list(steps):
                    self.refill()
                    rest = {it: step for it, step in steps.items() if it is not choices}
                    least = None if rest and self.clears(rest) else self.nearest(choices, steps)
                    steps = rest if least is None else {**steps, choices: least}
                return steps
        return None

    def probes(self, choices: Range) -> list[int]:
        """Ever longer strides, and the steps at which a level meets a figure that the rule knows."""
        count = len(choices.values)
        if count <= _SHORT and not self.slow:
            return list(range(count))
        targets = self._near_limits if choices.scale.step == HUNDREDTH and not self.slow else ()
        near = {choices.near(target) + beside for target in targets for beside in (-1, 0, 1)}
        return sorted({*self._strides(choices), *(step for step in near if 0 <= step < count)})

    def _strides(self, choices: Range) -> list[int]:
        last = len(choices.values) - 1
        if self.slow:
            return sorted(
                {last // 16, last // 4, *([last // 2, 2 * last // 3] if last < _SHORT else []), last}
            )
        return sorted({min(2**power - 1, last) for power in range(last.bit_length() + 1)})

    @cached_property
    def _near_limits(self) -> list[float]:
        scope, reading = self.filed.scope(self.check.basis), self.check.rule.reading
        length = kinds.LENGTH.dimension
        figures = [scope[it.key] for it in reading.reads if it.name.type.kind.dimension == length]
        figures += [
            it.value(scope)
            for it in reading.workings.values()
            if it.formula.reads and it.formula.expression.type.kind.dimension == length
        ]
        limits = [0.0, *(value for value, dimension in reading.limits if dimension == length)]
        levels = [it for it in figures if isinstance(it, float)]
        targets = (level + sign * limit for limit in limits for level in (*levels, 0.0) for sign in (1, -1))
        return list(dict.fromkeys(targets))[:_MOST_LIMITS]

    def _joint_probes(self, ranges: Sequence[Range]) -> Iterator[Steps]:
        groups = [it for size in (2, 3) for it in combinations(ranges, size) if _go_together(it)]
        for group in groups:
            strides = [self._strides(choices) for choices in group]
            for stride in range(max(map(len, strides))):
                yield {it: own[min(stride, len(own) - 1)] for it, own in zip(group, strides, strict=True)}
            # One of the two may pass only close to where it is.
            for steps in product(*(own[:2] for own in strides)) if len(group) == 2 else ():
                yield dict(zip(group, steps, strict=True))


def changes_of(steps: Steps) -> Changes:
    return {path: typed for choices, step in steps.items() for path, typed in choices.changes(step).items()}


def _go_together(ranges: Sequence[Range]) -> bool:
    """Not where they move the same figure, nor where one would move the head that another pump is to meet."""
    paths = [path for choices in ranges for path in choices.figures]
    if any(choices.adjustment.paths == STRONGER_PUMP.paths for choices in ranges) and any(
        path.startswith(("levels.", "discharge.")) or path.endswith("pump_off") for path in paths
    ):
        return False
    return len(set(paths)) == len(paths)
