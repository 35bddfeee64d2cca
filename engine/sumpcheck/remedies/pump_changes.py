"""More pumps, or another pump: one that is known only by what it must deliver."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from sumpcheck.calculation import lift, line
from sumpcheck.calculation.case import Case
from sumpcheck.files import limits
from sumpcheck.hydraulics.brake_power import brake_power
from sumpcheck.hydraulics.ranges import OutOfRange
from sumpcheck.hydraulics.round_sections import circle_area
from sumpcheck.prose import with_article
from sumpcheck.remedies.change import DOWN, UP, Adjustment, Range
from sumpcheck.remedies.standards import Scale, listed_scale, standards, whole_scale
from sumpcheck.remedies.trials import Changes, Trial, stated
from sumpcheck.submission.sump import Pump
from sumpcheck.units import compare, from_si, show, to_si
from sumpcheck.unknown import Unknown, least_of

_MOST_ADDED = 4
_MOST_GPM = 200_000
_FASTEST = to_si(15, "ft/s")
_USUAL_EFFICIENCY = 0.6


class _CountRange(Range):
    def words(self, step: int, onward: bool = False) -> str:
        return f"use {self.values[step]} pumps"

    def changes(self, step: int) -> Changes:
        assert self.trial.system.pumps
        return {"pumps[0].count": str(self.trial.system.pumps[0].count + step + 1)}


@dataclass(frozen=True, eq=False)
class _MorePumps(Adjustment):
    def ranges(self, trial: Trial) -> Iterator[Range]:
        if 0 < (count := pump_count(trial)) < limits.PUMPS:
            yield _CountRange(self, trial, {"pumps[0].count": count})


def pump_count(trial: Trial) -> int:
    return sum(pump.count for pump in trial.system.pumps or ())


def _counts(trial: Trial) -> Scale:
    return whole_scale(1, min(pump_count(trial) + _MOST_ADDED, limits.PUMPS))


class _NoLagRange(Range):
    def words(self, step: int, onward: bool = False) -> str:
        return "drop the lag start, so that the second pump only stands by"

    def changes(self, step: int) -> Changes:
        return {"levels.lag_on": ""}


@dataclass(frozen=True, eq=False)
class _NoLag(Adjustment):
    def ranges(self, trial: Trial) -> Iterator[Range]:
        if trial.system.levels.lag_on is not None:
            yield _NoLagRange(self, trial, {"levels.lag_on": 0})


class _DutyRange(Range):
    """Tries the filed curve, stretched to cross the system curve at each flow. `figures` are its flows."""

    @cached_property
    def _case(self) -> Case:
        return self.trial.scope(self.trial.basis).case

    def changes(self, step: int) -> Changes:
        flow, changes = self.values[step] * self.scale.step, {}
        needed = self._head_at(flow)
        for index, pump in enumerate(self.trial.system.pumps or ()):
            prefix = f"pumps[{index}]."
            if prefix not in self.figures or compare(flow, self.figures[prefix]) != self.adjustment.sign:
                continue
            if len(pump.curve or ()) < 2:
                changes[f"{prefix}rated_flow"] = self.scale.spell(self.values[step])
                if needed and pump.rated_head is not None:
                    changes[f"{prefix}rated_head"] = show(needed, "ft")
            elif needed:
                changes |= self._stretched(prefix, pump, flow, needed)
            if motor := self._motor(step, pump):
                changes[f"{prefix}power"] = motor
        return changes

    def _motor(self, step: int, pump: Pump) -> str | None:
        """The next size that would serve, where the filed motor could not even move the water."""
        flow = self.values[step] * self.scale.step
        in_water = brake_power(flow, self._head_at(flow) or 0.0, 1.0)
        if not pump.power or in_water <= pump.power:
            return None
        motors = listed_scale(standards().motors)
        return next(
            map(motors.spell, motors.beyond(in_water / (pump.efficiency or _USUAL_EFFICIENCY), UP)), None
        )

    def words(self, step: int, onward: bool = False) -> str:
        needed = self._head_at(self.values[step] * self.scale.step)
        several = pump_count(self.trial) > 1
        pumps = "pumps that each deliver" if several else "a pump that delivers"
        text = f"use {pumps} {self.values[step]:,} gpm"
        text += f" {self.adjustment.onward}" if onward else ""
        text += f" at {show(needed, 'ft')} of head" if needed else ""
        static, rise = lift.static_head(self._case), lift.high_point_rise(self._case)
        if isinstance(static, float) and isinstance(rise, float) and static + rise >= (needed or 0):
            text += f", with a shut-off head over {show(static + rise, 'ft')} for the high point" * (rise > 0)
        motors = filter(None, (self._motor(step, pump) for pump in self.trial.system.pumps or ()))
        return text + (f", with {with_article(motor)} motor" if (motor := next(motors, None)) else "")

    def _head_at(self, flow: float) -> float | None:
        """To a tenth of a foot, on the side that makes the change a little greater."""
        static, whole = lift.static_head(self._case), line.line(self._case)
        if isinstance(static, Unknown) or isinstance(whole, Unknown):
            return None
        try:
            tenths = from_si(static + whole.loss(flow), "ft") * 10
            rounded = self.adjustment.sign * math.ceil(self.adjustment.sign * tenths) / 10
        except (OutOfRange, OverflowError, ZeroDivisionError):
            return None
        return to_si(rounded, "ft") if rounded > 0 else None

    def _stretched(self, prefix: str, pump: Pump, flow: float, needed: float) -> Changes:
        points = sorted(
            (it.flow, it.head) for it in pump.curve or () if it.flow is not None and it.head is not None
        )
        if pump.shutoff_head:
            points.insert(0, (0.0, pump.shutoff_head))
        # The middle of the curve, where a pump is meant to run, is moved onto the duty.
        middle = points[max(len(points) // 2 - 1, 0) :][:2]
        middle_flow, middle_head = (sum(point[axis] for point in middle) / 2 for axis in (0, 1))
        if not (middle_flow and middle_head):
            return {}
        by_flow, by_head = flow / middle_flow, needed / middle_head
        changes = {}
        for patterns, unit, factor in (
            (("pumps[].curve[].flow", "pumps[].best_efficiency_flow", "pumps[].rated_flow"), "gpm", by_flow),
            (("pumps[].curve[].head", "pumps[].shutoff_head", "pumps[].rated_head"), "ft", by_head),
        ):
            for path, value in stated(self.trial.system, *patterns).items():
                if path.startswith(prefix) and value:
                    figure = self.adjustment.sign * math.ceil(
                        self.adjustment.sign * from_si(value * factor, unit) * 1e4
                    )
                    changes[path] = f"{max(figure, 1) / 1e4:.4f} {unit}"
        if points[0][1] <= middle_head:
            # A curve so humped could not start against the line, so it is given a usual shape.
            for at, point in enumerate(pump.curve or ()):
                share = max(0.0, 1.3 - 0.29 * (point.flow or 0.0) / middle_flow)
                changes[f"{prefix}curve[{at}].head"] = f"{from_si(share * needed, 'ft'):.4f} ft"
        return changes


@dataclass(frozen=True, eq=False)
class _AnotherPump(Adjustment):
    def ranges(self, trial: Trial) -> Iterator[Range]:
        flows = (
            {row.prefix: row["delivery"] for row in trial.scope(trial.basis)["pumps"]}
            if pump_count(trial)
            else {}
        )
        known = {prefix: least for prefix, flow in flows.items() if (least := least_of(flow)) is not None}
        if known and (choices := _DutyRange(self, trial, known)).values:
            yield choices


def _flows(trial: Trial) -> Scale:
    """Up to ten times the inflow or the present flow; from the inflow, unless the pump is under it now."""
    flows = [trial.value(name) or 0.0 for name in ("inflow", "pumped_flow")]
    greatest = max([*flows, *stated(trial.system, "pumps[].rated_flow").values()])
    delivered = trial.value("operating_flow")
    keeps_up = delivered is not None and (delivered == 0 or delivered >= flows[0])
    least = math.ceil(round(from_si(flows[0], "gpm"), 6)) if keeps_up else 1
    most = min(max(10 * greatest, to_si(100, "gpm")), _most_through_the_line(trial))
    return whole_scale(max(least, 1), int(min(from_si(most, "gpm"), _MOST_GPM)), "gpm")


def _most_through_the_line(trial: Trial) -> float:
    """Past this it is the pipe that is wrong, and no engineer would force more through it."""
    whole = line.line(trial.scope(trial.basis).case)
    if isinstance(whole, Unknown):
        return math.inf
    narrowest = min(it.bore for it in (*whole.branch, *whole.reaches[0].pipes))
    return _FASTEST * circle_area(narrowest)


NO_LAG = _NoLag(("levels.lag_on",), UP, lambda trial: whole_scale(1, 1))
MORE_PUMPS = _MorePumps(("pumps[].count",), UP, _counts)
STRONGER_PUMP = _AnotherPump(("pumps[].curve", "pumps[].rated_flow"), UP, _flows, onward="or more")
WEAKER_PUMP = _AnotherPump(STRONGER_PUMP.paths, DOWN, _flows, onward="or less")
