"""The calculation of one system: every named value, worked when first asked for."""

from collections.abc import Callable
from functools import cached_property
from inspect import unwrap
from typing import Any, NamedTuple

from sumpcheck.calculation import (
    audit,
    cycling,
    design_inflow,
    duty,
    fittings,
    fixtures,
    head,
    levels,
    lift,
    line,
    outfall,
    pipe,
    pit,
    power,
    rating,
    report_series,
    routing,
    runoff,
    sequence,
    station_flow,
    storm,
)
from sumpcheck.calculation.basis import Basis
from sumpcheck.calculation.case import Case, figure, known, worked_out
from sumpcheck.calculation.declaration import Declared, Topic, value
from sumpcheck.calculation.tracing import Figure, Tracer
from sumpcheck.calculation.working import Step
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.submission.model import Submission, System
from sumpcheck.unknown import Unknown

_LOADS_GIVEN = (
    "The filing does not say what the sump receives. The inflow shown counts only the loads given, "
    "and no item was judged on it."
)


@value(audit.STATED_FIGURES)
@figure
def stated_figures(case: Case) -> list[audit.Row]:
    return audit.stated_figures(case, OF_SYSTEM)


# In the order in which a calculation report reads.
_MODULES = (
    *(fixtures, storm, runoff, design_inflow, levels, sequence, lift, pipe, fittings, line, head),
    *(rating, duty, station_flow, outfall, pit, cycling, routing, power, audit),
)
_FORMULAS = [*(it for module in _MODULES for it in vars(module).values()), stated_figures]
_DECLARED: list[Declared] = [it.declared for it in _FORMULAS if callable(it) and hasattr(it, "declared")]

OF_SYSTEM = {it.name: it for it in _DECLARED if not it.of_pump}
OF_PUMP = {it.name: it for it in _DECLARED if it.of_pump}
# These names and units are the public `values` of a result.
PUBLISHED = {
    name: it.entry for name, it in OF_SYSTEM.items() if it.published and isinstance(it.entry, Amount)
}


class Chapter(NamedTuple):
    """Part of a report: steps that no earlier chapter gave, and by label the values that cannot be had."""

    title: str
    steps: list[Step]
    lacking: list[tuple[str, Unknown]]


class Calculation:
    """Values are SI floats, booleans, lists of rows or `Unknown`. Asking for one never raises."""

    def __init__(self, submission: Submission, system: System, basis: Basis, *, traced: bool = True) -> None:
        self.submission, self.system, self.basis = submission, system, basis
        self.case = Case(submission, system, basis, Tracer(traced))

    def value(self, name: str) -> Any:
        return OF_SYSTEM[name].formula(self.case)

    def pump_value(self, index: int, name: str) -> Any:
        return OF_PUMP[name].formula(self.case, index)

    @property
    def on_one_datum(self) -> System:
        return known(levels.on_one_datum(self.case))

    def keep_duty_of(self, other: "Calculation") -> None:
        """Take over the duty points of a system that differs from this one in its pit alone."""
        point = unwrap(duty.worked_point)
        self.case.figures.update((key, it) for key, it in other.case.figures.items() if key[0] is point)

    def warnings(self) -> list[str]:
        """What a headline must say under any pack."""
        case, pumps = self.case, range(len(self.system.pumps or ()))
        idle = [sequence.pump_name(case, index) for index in pumps if self.pump_value(index, "delivery") == 0]
        if idle:
            return [f"{name} delivers nothing" for name in idle]
        if self.value("keeps_up") is not False:
            return []
        return [f"the {'pumps' if self.value('pump_count') != 1 else 'pump'} cannot keep up with the inflow"]

    def published(self, *, provisional: bool = True) -> dict[str, float]:
        """Each public value that is known. A pumped load is given only in its own service's terms.

        With no service stated, the loads given still make `provisional` figures, which no rule may use.
        """
        source = self._source(provisional)
        values = {name: source.value(name) for name in self._publishable}
        return {name: value for name, value in values.items() if not isinstance(value, Unknown)}

    @cached_property
    def _publishable(self) -> list[str]:
        return [name for name in PUBLISHED if self._holds(OF_SYSTEM[name].only_if)]

    def working(self, name: str) -> list[Step]:
        """The steps to a value, its intermediates first. For an unknown, those that could be taken."""
        return _steps(self._read(lambda: self.value(name), set()))

    def pump_working(self, index: int, name: str) -> list[Step]:
        return _steps(self._read(lambda: self.pump_value(index, name), set()))

    def remarks(self, *, provisional: bool = True) -> list[str]:
        """What a reader must know of how the published values were reached."""
        names, source = self.published(provisional=provisional), self._source(provisional)
        lines = source._read(lambda: [source.value(name) for name in names], set())
        if source is not self:
            lines.append(_LOADS_GIVEN)
        return list(dict.fromkeys(line for line in lines if isinstance(line, str)))

    def chapters(self) -> list[Chapter]:
        """The whole working, each step once, of the values that concern this system."""
        seen: set[Figure] = set()
        chapters = []
        for topic in Topic:
            values: dict[str, object] = {}
            steps = _steps(self._read(lambda: values.update(self._chapter(topic)), seen))  # noqa: B023
            lacking = [(label, it) for label, it in values.items() if isinstance(it, Unknown)]
            if steps or lacking:
                chapters.append(Chapter(topic.value, steps, lacking))
        return chapters

    def inputs(self) -> list[str]:
        """The paths of the stated facts that its chapters rest on."""
        reads = worked_out(self.case.tracer, lambda: list(map(self._chapter, Topic))).reads
        return [path for path, is_stated in reads.items() if is_stated]

    def curves(self) -> report_series.Curves | None:
        found = report_series.curves(self.case)
        return None if isinstance(found, Unknown) else found

    def system_table(self) -> list[report_series.HeadRow] | Unknown:
        return report_series.system_table(self.case)

    def static_heads(self) -> list[report_series.Water] | Unknown:
        return report_series.static_heads(self.case)

    def runoff_table(self) -> list[runoff.RunoffRow] | Unknown:
        return runoff.runoff_table(self.case)

    def system_curves(self) -> list[report_series.Series] | Unknown:
        return report_series.system_curves(self.case)

    def stage_storage(self) -> list[report_series.Stage] | Unknown:
        return report_series.stage_storage(self.case)

    def routed(self) -> routing.Routed | Unknown:
        return routing.routed(self.case)

    def hydrograph(self) -> Hydrograph | Unknown:
        """The inflow that governs the routing; the one with the highest peak if it cannot be routed."""
        if not isinstance(routed := self.routed(), Unknown):
            return routed.hydrograph
        found = design_inflow.hydrographs(self.case)
        return found if isinstance(found, Unknown) else max(found, key=lambda it: it.peak)

    def _source(self, provisional: bool) -> "Calculation":
        if not provisional or self.system.service is not None:
            return self
        return self._of_loads_given or self

    @cached_property
    def _of_loads_given(self) -> "Calculation | None":
        entering, services = self.value("inflow"), design_inflow.services_loaded(self.system.inflow)
        if not (services and isinstance(entering, Unknown) and entering.paths == ["service"]):
            return None
        return Calculation(
            self.submission, self.system.model_copy(update={"service": services}), self.basis, traced=False
        )

    def _read(self, work: Callable[[], object], seen: set[Figure]) -> list[Step | str]:
        return worked_out(self.case.tracer, work).working(seen)

    def _chapter(self, topic: Topic) -> dict[str, object]:
        """By label, the values that a report would be expected to give, or to say what they lack."""
        values: dict[str, object] = {}
        pumps = range(len(self.system.pumps or ()))
        for it in _DECLARED:
            if it.chapter is not topic or not (self._holds(it.only_if) and self._holds(it.concerns)):
                continue
            if not it.of_pump:
                values[it.entry.label] = self.value(it.name)
            for index in pumps if it.of_pump else ():
                whose = f" for {sequence.pump_name(self.case, index)}" if len(pumps) > 1 else ""
                values[it.entry.label + whose] = self.pump_value(index, it.name)
        return values

    def _holds(self, test: Callable[[Case], object] | None) -> bool:
        return test is None or bool(worked_out(self.case.tracer, test, self.case).value)


def _steps(lines: list[Step | str]) -> list[Step]:
    return [line for line in lines if isinstance(line, Step)]
