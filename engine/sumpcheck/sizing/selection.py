"""From the pumps as they were fitted to the sizing of one system."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from sumpcheck.prose import listed
from sumpcheck.remedies import design_changes
from sumpcheck.remedies.pump_changes import pump_count
from sumpcheck.remedies.standards import standards
from sumpcheck.remedies.trials import Check, Trial, stated
from sumpcheck.result import Quantity, Request
from sumpcheck.rulebook.evaluation import request_for
from sumpcheck.sizing import reasons
from sumpcheck.sizing.options import is_standard
from sumpcheck.sizing.parts import Part
from sumpcheck.sizing.pipe_and_pit import Attempt, Design, Fit, Fitter
from sumpcheck.sizing.pump_catalogue import Catalogue
from sumpcheck.sizing.sizing_result import Level, Outcome, Pit, RankedPump, RejectedPump, SystemSizing
from sumpcheck.sizing.trial_results import Grade, Shortfall, weighs_inflow
from sumpcheck.units import compare, from_si, show
from sumpcheck.unknown import Need, Unknown

_CHOSEN = ("sump.diameter", "levels.high_water", "levels.pump_on", "levels.pump_off")


@dataclass(frozen=True)
class Summary:
    """`fits` are in rank order, and `checks` are all those of the packs in force."""

    fitter: Fitter
    fits: list[Fit]
    checks: list[Check]
    catalogue: Catalogue | None

    def nothing_fits(self) -> SystemSizing:
        advice = (
            [] if self.catalogue else ["Only the filed pump was tried. A catalogue may have one that passes."]
        )
        return self._system(
            "nothing-fits", advice, conflicts=reasons.conflicts(self.fitter, self.fits, self.checks)
        )

    def sized(self) -> SystemSizing:
        best = self.fits[0].found
        assert best
        design, pit = self._with_pit(best)
        trial, pumps = design.trial, self._ranked(design)
        waiting = [shortfall for shortfall in best.shortfalls if shortfall.grade is Grade.ASK]
        needs = [
            *map(Need, design.offer.floats.needs),
            *(it for shortfall in waiting for it in shortfall.lack.needs),
        ]
        requests = _requests(trial, _not_for_sizing_to_choose(needs, design))
        if (self.catalogue and self._is_untested(trial, waiting)) or (needs and not (pit or pumps[0].head)):
            return self._system("not-sized", [], requests=requests)
        statuses = {check: trial.judge(check)[0] for check in self.checks}
        passed = (check for check in self.fitter.checks if statuses.get(check) == "pass")
        left = (check for check, status in statuses.items() if status in ("fail", "missing", "review"))
        return self._system(
            "partly-sized" if needs else "sized",
            [*design.offer.floats.notes, *self._notes(design, pit)],
            pit=pit,
            levels=self._levels(trial),
            discharge_size=pumps[0].discharge_size,
            pump_count=pump_count(trial),
            pumps=pumps,
            requests=requests,
            sized_for=[reasons.item_of(check, trial) for check in passed],
            still_open=[reasons.reason_of(check, trial) for check in left],
            changes=self._changes(design),
        )

    def _is_untested(self, trial: Trial, waiting: list[Shortfall]) -> bool:
        """No pump is chosen from a catalogue until it is set against the load. Its cycling can wait."""
        parts = self.fitter.grader.parts
        unjudged = [parts[shortfall.check] for shortfall in waiting if weighs_inflow(shortfall.check.rule)]
        if any(Part.PIT not in it or Part.ROUTING in it for it in unjudged):
            return True
        weighing = (it for it in parts if weighs_inflow(it.rule) and Part.PUMP in parts[it])
        return bool(unjudged) and not any(trial.judge(check)[0] == "pass" for check in weighing)

    def _system(self, outcome: Outcome, notes: list[str], **rest: Any) -> SystemSizing:
        system, notes = self.fitter.filed.system, [*self._catalogue_notes(), *notes]
        return SystemSizing(
            id=system.id, name=system.name, outcome=outcome, rejected=self._rejected(), notes=notes, **rest
        )

    def _with_pit(self, best: Attempt) -> tuple[Design, Pit | None]:
        """No pit is given where the filed one only stands for want of a rule or a fact."""
        design = best.design
        if design.pit is self.fitter.filed_pit:
            return design, None
        least, misses = self.fitter.least_pit(best)
        if not is_standard(design.pit):
            design = Design(design.offer, design.pipe, least)
        return design, Pit(
            least_diameter=_quantity(least.size or 0, "in"),
            diameter=_quantity(design.pit.size or 0, "in"),
            standard=is_standard(design.pit),
            set_by=[
                reasons.item_of(shortfall.check, shortfall.trial)
                for shortfall in reasons.one_for_each_defect(misses)
            ],
        )

    def _ranked(self, chosen: Design) -> list[RankedPump]:
        found = [(fit, fit.found) for fit in self.fits if fit.found]
        # What the checker must judge of every pump alike counts against none.
        reviews = [
            {shortfall.check for shortfall in it.shortfalls if not shortfall.lack.needs} for _, it in found
        ]
        common = set.intersection(*reviews)
        found[0] = found[0][0], found[0][1]._replace(design=chosen)
        return [self._pump(fit, attempt, common) for fit, attempt in found]

    def _pump(self, fit: Fit, found: Attempt, common: set[Check]) -> RankedPump:
        design, trial = found.design, found.design.trial
        parts = self.fitter.grader.parts
        doubts = [
            it.check for it in found.shortfalls if it.check not in common and parts[it.check] & Part.PUMP
        ]
        doubts = [it for it in doubts if it in self.checks] or doubts
        flows = [row["delivery"] for row in trial.scope(trial.basis)["pumps"]]
        return RankedPump(
            name=fit.offer.name,
            power=_optional(fit.offer.power, "hp"),
            passes=not doubts,
            flow=None if any(isinstance(it, Unknown) for it in flows) else _quantity(min(flows), "gpm"),
            head=_optional(trial.value("operating_head"), "ft"),
            velocity=_optional(trial.value("discharge_velocity"), "ft/s"),
            discharge_size=_optional(design.pipe.size, "in"),
            basin=None if design.pit is self.fitter.filed_pit else _optional(design.pit.size, "in"),
            smaller_pipe=reasons.why_no_smaller_pipe(self.fitter, fit),
            undecided=[reasons.item_of(check, trial) for check in doubts],
            notes=list(self._pump_notes(design)),
        )

    def _pump_notes(self, design: Design) -> Iterator[str]:
        if design.is_too_slow:
            yield f"Under {show(standards().settling_velocity, 'ft/s')}, solids may settle in the pipe."
        drain = design.trial.system.gravity_drain.size
        if drain and compare(design.pipe.size or 0, drain) > 0:
            yield f"This pipe is larger than the {show(drain, 'in')} gravity drain that takes it."
        first = stated(self.fits[0].offer.trial.system, *design_changes.FLOATS)
        own = stated(design.trial.system, *design_changes.FLOATS)
        if own != first:
            others = (it for it in self._levels(design.trial) if own[it.path] != first.get(it.path))
            yield f"It takes {listed(f'the {it.label} at {it.elevation.value:.2f} ft' for it in others)}."

    def _rejected(self) -> list[RejectedPump]:
        return [
            RejectedPump(
                name=it.offer.name,
                power=_optional(it.offer.power, "hp"),
                reasons=reasons.why_out(self.fitter, it),
            )
            for it in self.fits
            if it.found is None
        ]

    def _levels(self, trial: Trial) -> list[Level]:
        filed, levels = stated(self.fitter.filed.system, *design_changes.FLOATS), []
        for path, level in stated(trial.system, *design_changes.FLOATS).items():
            levels.append(
                Level(
                    path=path,
                    label=trial.place(path).label,
                    elevation=_quantity(level, "ft"),
                    filed=_optional(filed.get(path), "ft"),
                    kept=path in filed and not compare(level, filed[path]),
                )
            )
        return levels

    def _changes(self, design: Design) -> dict[str, Any]:
        changes = design.offer.changes(self.fitter.filed.system) | design.pipe.changes | design.pit.changes
        return {path: typed or None for path, typed in changes.items()}

    def _catalogue_notes(self) -> Iterator[str]:
        if self.catalogue and self.catalogue.is_illustrative:
            yield "The pumps are illustrative: their curves are made up, and no maker sells them."
        elif self.catalogue:
            yield f"The pumps are those of {PurePath(self.catalogue.file).name}."

    def _notes(self, design: Design, pit: Pit | None) -> Iterator[str]:
        filed = self.fitter.filed.system
        if design.offer.added:
            yield f"The rules need {pump_count(design.trial)} pumps."
        if pit:
            yield "The pit is sized for the water alone. Confirm that the pumps and floats fit in it."
        if "sump.width" in design.pit.changes:
            yield "The filed pit is rectangular, and the sized one is round."
        if design.pit.changes and filed.sump.prefabricated.model:
            yield "The filed model of prefabricated sump is of another size. Name the new one."
        if flow := design.pit.changes.get("inflow.groundwater"):
            yield f"A measured rise holds only for the old pit, so it is restated as {flow} of groundwater."
        if "discharge.inside_diameter" in design.pipe.changes:
            yield "The declared bore was that of the filed pipe, so the standard bore is used."
        if any(pump.curve is None for pump in design.offer.pumps):
            yield "The pump has no curve, so it has no duty point and the pipe is made no smaller."


def _not_for_sizing_to_choose(needs: list[Need], design: Design) -> list[Need]:
    """Given the pit's bottom and inlet, sizing sets the floats and the pit itself, so it asks for neither."""
    if not design.offer.floats.needs:
        return needs
    return [it for it in needs if it.reason or it.path not in _CHOSEN]


def _requests(trial: Trial, needs: list[Need]) -> list[Request]:
    lack = Unknown(tuple(needs))
    return [request_for(path, trial.place(path), lack) for path in lack.paths]


def _quantity(value: float, unit: str) -> Quantity:
    return Quantity(value=round(from_si(value, unit), 9), unit=unit)


def _optional(value: float | None, unit: str) -> Quantity | None:
    return None if value is None else _quantity(value, unit)
