"""For one pump, the smallest pipe and then the smallest pit with which it passes."""

from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sumpcheck.remedies.standards import INCH, LEAST_PIT, standards
from sumpcheck.remedies.trials import Check, Trial, stated
from sumpcheck.sizing.options import Offer, Option, filed_pit, pipe_options, pit_options, round_pit
from sumpcheck.sizing.parts import Part
from sumpcheck.sizing.trial_results import Grade, Grader, Shortfall, is_out
from sumpcheck.units import compare

UNCHANGED = Option(None, {}, as_filed=True)

_MOST_PIPES = 5  # tried on one pump from its outlet up; larger ones would only be silly
_MOST_TOO_SLOW = 2  # where its outlet is not given: once the water crawls, a larger pipe saves no head


@dataclass(frozen=True, eq=False)
class Design:
    offer: Offer
    pipe: Option = UNCHANGED
    pit: Option = UNCHANGED

    @cached_property
    def trial(self) -> Trial:
        return self.offer.trial.changed(self.pipe.changes | self.pit.changes)

    @property
    def is_too_slow(self) -> bool:
        velocity = self.trial.value("discharge_velocity")
        return velocity is not None and compare(velocity, standards().settling_velocity) < 0


class Attempt(NamedTuple):
    design: Design
    shortfalls: list[Shortfall]

    @property
    def blocking(self) -> list[Shortfall]:
        return [shortfall for shortfall in self.shortfalls if shortfall.grade is Grade.OUT]


class Fit(NamedTuple):
    """`found` passes, or waits on its shortfalls. `refused` are the designs that were out on the way."""

    offer: Offer
    found: Attempt | None
    refused: list[Attempt]


class Fitter:
    """Judges checks in stages, by what they turn on. Those that no pump affects are judged once for all."""

    def __init__(self, filed: Trial, grader: Grader, first: Offer, set_aside: Collection[Check] = ()) -> None:
        self.filed, self.grader = filed, grader
        self.pipes, self.pits, self.filed_pit = pipe_options(filed), pit_options(filed), filed_pit(filed)
        self.checks = [
            it for it in grader.parts if not (it in set_aside or self._is_beyond_sizing(it, first))
        ]
        self.groups: dict[Part, list[Check]] = {}
        for check in sorted(
            self.checks, key=lambda it: (Part.PUMP in grader.parts[it], len(grader.parts[it]))
        ):
            self.groups.setdefault(grader.parts[check], []).append(check)
        self.of_pump = [it for it in self.groups if not it & (Part.PIPE | Part.PIT)]
        self.of_pipe = [it for it in self.groups if Part.PIPE in it and Part.PIT not in it]
        self.of_pit = [it for it in self.groups if Part.PIT in it and Part.ROUTING not in it]
        self.routed = [it for it in self.groups if Part.ROUTING in it]
        self._shared: dict[tuple[object, ...], list[Shortfall]] = {}

    def fit(self, offer: Offer) -> Fit:
        refused: list[Attempt] = []
        alone = self._attempt(Design(offer), self.of_pump)
        if is_out(alone.shortfalls):
            return Fit(offer, None, [alone])
        filed_size = self.filed.system.discharge.size
        for piped in _best_first(self._pipe_attempts(offer), lambda it: it.pipe, filed_size, refused):
            if found := self._fit_pit(piped.design, refused):
                return Fit(
                    offer,
                    Attempt(found.design, alone.shortfalls + piped.shortfalls + found.shortfalls),
                    refused,
                )
        return Fit(offer, None, refused)

    def least_pit(self, found: Attempt) -> tuple[Option, list[Shortfall]]:
        """The least whole inches that do as well as the pit found, and what an inch less would miss."""
        design, allowed = found.design, {shortfall.check for shortfall in found.shortfalls}

        def misses(inches: int) -> list[Shortfall]:
            smaller = Design(design.offer, design.pipe, round_pit(self.filed, f"{inches} in"))
            shortfalls = self._attempt(smaller, self.of_pit + self.routed).shortfalls
            return [
                shortfall
                for shortfall in shortfalls
                if shortfall.grade is Grade.OUT or shortfall.check not in allowed
            ]

        sizes = range(LEAST_PIT, round((design.pit.size or 0) / INCH))
        least = LEAST_PIT + bisect_left(sizes, True, key=lambda inches: not misses(inches))
        return round_pit(self.filed, f"{least} in"), misses(least - 1)

    def _is_beyond_sizing(self, check: Check, first: Offer) -> bool:
        """No pump bears on it and no size mends it, as with a check valve that is not there."""
        parts = self.grader.parts[check]
        pipes, pits = (
            (self.pipes if Part.PIPE in parts else [UNCHANGED]),
            (self.pits if Part.PIT in parts else [UNCHANGED]),
        )
        trials = (Design(first, pipe, pit).trial for pipe in pipes for pit in pits)
        return Part.PUMP not in parts and all(is_out(self.grader.shortfalls(it, [check])) for it in trials)

    def _attempt(self, design: Design, stage: Iterable[Part]) -> Attempt:
        shortfalls: list[Shortfall] = []
        for parts in stage:
            shortfalls += self._shortfalls(design, parts)
            if is_out(shortfalls):
                break
        return Attempt(design, shortfalls)

    def _shortfalls(self, design: Design, parts: Part) -> list[Shortfall]:
        if Part.PUMP in parts:
            return self.grader.shortfalls(design.trial, self.groups[parts])
        choices = ((Part.LEVELS, id(design.offer.floats)), (Part.PIPE, design.pipe), (Part.PIT, design.pit))
        key = (parts, *(choice for part, choice in choices if part in parts))
        if key not in self._shared:
            self._shared[key] = self.grader.shortfalls(design.trial, self.groups[parts])
        return self._shared[key]

    def _pipe_attempts(self, offer: Offer) -> Iterator[Attempt]:
        """From the pump's outlet up. With no curve a smaller pipe cannot be shown to serve."""
        filed = self.filed.system.discharge.size
        least = max(stated(offer.trial.system, "pumps[].outlet_size").values(), default=0.0)
        if not all(pump.curve for pump in offer.pumps):
            if filed is None:
                yield self._attempt(Design(offer), self.of_pipe)
                return
            least = filed
        elif filed and not offer.listed:
            least = min(least, filed)
        tried = too_slow = 0
        for pipe in [it for it in self.pipes if compare(it.size or 0, least) >= 0] or self.pipes[-1:]:
            enough = tried >= _MOST_PIPES if least else too_slow >= _MOST_TOO_SLOW
            if enough and compare(pipe.size or 0, filed or 0) > 0:
                return
            attempt = self._attempt(Design(offer, pipe), self.of_pipe)
            tried += not any(self.is_by_size_alone(shortfall) for shortfall in attempt.blocking) or tried > 0
            too_slow += not least and tried > 0 and attempt.design.is_too_slow
            yield attempt

    def is_by_size_alone(self, shortfall: Shortfall) -> bool:
        """Whether it turns on one size, and on nothing that is worked out from the pump's flow."""
        return self.grader.parts[shortfall.check] & ~Part.PUMP in (Part.PIPE, Part.PIT)

    def _fit_pit(self, piped: Design, refused: list[Attempt]) -> Attempt | None:
        def in_pit(pit: Option, stage: list[Part]) -> Attempt:
            design = Design(piped.offer, piped.pipe, pit)
            design.trial.keep_duty_of(piped.trial)
            return self._attempt(design, stage)

        attempts = (in_pit(pit, self.of_pit) for pit in self.pits)
        found = self._routed(_best_first(attempts, lambda it: it.pit, self.filed_pit.size, refused), refused)
        if found is None:
            return None
        # The filed pit stands if the rules cannot yet be judged on it, or if none of them applies.
        everything = self.of_pit + self.routed
        checks = (check for parts in everything for check in self.groups[parts])
        waits = any(shortfall.grade is Grade.ASK for shortfall in found.shortfalls)
        if waits or not any(found.design.trial.judge(check)[0] == "pass" for check in checks):
            as_filed = in_pit(self.filed_pit, everything)
            if not as_filed.blocking and len(as_filed.shortfalls) <= len(found.shortfalls):
                return as_filed
        return found

    def _routed(self, attempts: Iterator[Attempt], refused: list[Attempt]) -> Attempt | None:
        """Routing is slow, so of the pits that pass all else the largest is tried, and then by halves."""
        if not self.routed:
            return next(attempts, None)
        pits = list(attempts)
        pits = [
            it
            for it in pits
            if len(it.shortfalls) == len(pits[0].shortfalls)
            and (it.design.pit.size or 0) >= (pits[0].design.pit.size or 0)
        ]
        done: dict[int, Attempt] = {}

        def passes(index: int) -> bool:
            if index not in done:
                design, shortfalls = pits[index]
                done[index] = Attempt(design, shortfalls + self._attempt(design, self.routed).shortfalls)
                refused.extend([done[index]] if done[index].blocking else [])
            return not done[index].blocking

        if not pits or not passes(len(pits) - 1):
            return None
        return done[bisect_left(range(len(pits) - 1), True, key=passes)]


def _best_first(
    attempts: Iterable[Attempt],
    choice: Callable[[Design], Option],
    filed: float | None,
    refused: list[Attempt],
) -> Iterator[Attempt]:
    """Those that pass, smallest first; then those in doubt. Nothing shrinks while a fact is lacking."""
    doubtful, failed = [], set()
    for attempt in attempts:
        if is_out(attempt.shortfalls):
            refused.append(attempt)
            failed |= {shortfall.check for shortfall in attempt.blocking}
        elif attempt.shortfalls:
            doubtful.append(attempt)
        else:
            yield attempt

    def evades(attempt: Attempt) -> bool:
        """A size off the end of a curve or a table is no answer to a check that other sizes fail."""
        unjudged = (shortfall.check for shortfall in attempt.shortfalls if shortfall.lack.needs)
        return not choice(attempt.design).as_filed and not failed.isdisjoint(unjudged)

    def doubt(attempt: Attempt) -> tuple[bool, int]:
        asks = any(shortfall.grade is Grade.ASK for shortfall in attempt.shortfalls)
        shrinks = asks and compare(choice(attempt.design).size or 0, filed or 0) < 0
        return shrinks, sum(shortfall.grade for shortfall in attempt.shortfalls)

    yield from sorted((it for it in doubtful if not evades(it)), key=doubt)
