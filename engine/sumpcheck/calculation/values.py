"""The calculation of one system: every named value, worked when first asked for."""

from collections.abc import Callable, Iterable
from functools import cached_property
from inspect import unwrap
from typing import Any, NamedTuple

from sumpcheck.calculation import (
    audit,
    cycling,
    design_inflow,
    duty,
    fixtures,
    head,
    outfall,
    pipe,
    pit,
    power,
    report_series,
    routing,
    runoff,
    sequence,
    storm,
)
from sumpcheck.calculation.basis import Basis
from sumpcheck.calculation.case import Case, Page, figure, turn_page
from sumpcheck.calculation.catalogue import PUBLISHED, PUMP_VALUES, VALUES
from sumpcheck.calculation.working import Step
from sumpcheck.hydraulics.hydrograph import Hydrograph
from sumpcheck.submission.model import Submission, System
from sumpcheck.unknown import Unknown

_LOADS_GIVEN = (
    "The filing does not say what the sump receives. The inflow shown counts only the loads given, "
    "and no item was judged on it."
)


@figure
def _stated_figures(case: Case) -> list[audit.Row]:
    return audit.stated_figures(case, lambda name: _OF_SYSTEM[name](case))


# In the order in which a calculation report reads.
_CHAPTERS: dict[str, dict[str, Callable[[Case], Any]]] = {
    "Inflow": {
        "fixture_units": fixtures.fixture_units,
        "drainage_area": storm.drainage_area,
        "time_of_concentration": storm.time_of_concentration,
        "runoff_volume": runoff.runoff_volume,
        "peak_runoff": runoff.peak_runoff,
        "groundwater": design_inflow.groundwater,
        "inflow": design_inflow.inflow,
    },
    "Head": {
        "static_head": head.static_head,
        "bore": pipe.bore,
        "equivalent_length": pipe.equivalent_length,
        "required_head": head.required_head,
    },
    "Operating point": {
        "operating_flow": duty.operating_flow,
        "operating_head": duty.operating_head,
        "discharge_velocity": duty.discharge_velocity,
        "pumped_flow": duty.pumped_flow,
    },
    "Gravity drain": {
        "pumped_fixture_units": outfall.pumped_fixture_units,
        "pumped_area": outfall.pumped_area,
        "outlet_velocity": outfall.outlet_velocity,
    },
    "Storage and cycling": {
        "usable_volume": pit.usable_volume,
        "run_time": cycling.run_time,
        "cycle_time": cycling.cycle_time,
        "starts_per_hour": cycling.starts_per_hour,
        "shortest_cycle_time": cycling.shortest_cycle_time,
    },
    "Routing": {
        "hydrograph_peak": design_inflow.hydrograph_peak,
        "storage_estimate": routing.storage_estimate,
        "peak_level": routing.peak_level,
    },
    "Power": {"brake_power": power.brake_power},
}
_OF_SYSTEM: dict[str, Callable[[Case], Any]] = {
    **{name: work for chapter in _CHAPTERS.values() for name, work in chapter.items()},
    "takes_water_closets": fixtures.takes_water_closets,
    "rain_rate": design_inflow.rain_rate,
    "design_storm": storm.design_storm,
    "lift": head.lift,
    "hazen_williams_c": pipe.hazen_williams_c,
    "pump_count": sequence.pump_count,
    "released_flow": duty.released_flow,
    "allowable_flow": outfall.allowable_flow,
    "outlet_is_round": outfall.outlet_is_round,
    "outlet_area": outfall.outlet_area,
    "pit_width": pit.pit_width,
    "pit_area": pit.pit_area,
    "routed_outflow": routing.routed_outflow,
    "overtops": routing.overtops,
    "start_steps": sequence.start_steps,
    "stated_figures": _stated_figures,
    "sheet_references": audit.sheet_references,
}
_OF_PUMP: dict[str, Callable[[Case, int], float | Unknown]] = {
    "operating_flow": duty.pump_flow,
    "operating_head": duty.pump_head,
    "discharge_velocity": duty.pump_velocity,
    "delivery": duty.delivery,
    "start_level": sequence.start_level,
    "stop_level": sequence.stop_level,
    "usable_volume": pit.pump_volume,
    "run_time": cycling.pump_run_time,
    "cycle_time": cycling.pump_cycle_time,
    "shortest_cycle_time": cycling.pump_shortest_cycle,
    "starts_per_hour": cycling.pump_starts,
    "brake_power": power.pump_power,
    "greatest_brake_power": power.greatest_power,
}


class Chapter(NamedTuple):
    """Part of a report: steps that no earlier chapter gave, and by label the values that cannot be had."""

    title: str
    steps: list[Step]
    lacking: list[tuple[str, Unknown]]


class Calculation:
    """Values are SI floats, booleans, lists of rows or `Unknown`. Asking for one never raises."""

    def __init__(self, submission: Submission, system: System, basis: Basis) -> None:
        self.submission, self.system, self.basis = submission, system, basis
        self._case = Case(submission, system, basis)

    def value(self, name: str) -> Any:
        return _OF_SYSTEM[name](self._case)

    def pump_value(self, index: int, name: str) -> float | Unknown:
        return _OF_PUMP[name](self._case, index)

    def keep_duty_of(self, other: "Calculation") -> None:
        """Take over the duty points of a system that differs from this one in its pit alone."""
        for index in range(len(self.system.pumps or ())):
            key = unwrap(duty.duty_point), (index,)
            if key in other._case.pages:
                self._case.pages[key] = other._case.pages[key]

    def published(self, *, provisional: bool = True) -> dict[str, float]:
        """Each public value that is known. A pumped load is given only in its own service's terms.

        With no service stated, the loads given still make `provisional` figures, which no rule may use.
        """
        source = self._source(provisional)
        values = {name: source.value(name) for name in PUBLISHED if self._serves(name)}
        return {name: value for name, value in values.items() if not isinstance(value, Unknown)}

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
        seen: set[Page] = set()
        chapters = []
        for title, names in _CHAPTERS.items():
            values: dict[str, object] = {}
            steps = _steps(self._read(lambda: values.update(self._chapter(title, names)), seen))  # noqa: B023
            lacking = [(label, it) for label, it in values.items() if isinstance(it, Unknown)]
            if steps or lacking:
                chapters.append(Chapter(title, steps, lacking))
        return chapters

    def curves(self) -> report_series.Curves | None:
        found = report_series.curves(self._case)
        return None if isinstance(found, Unknown) else found

    def system_table(self) -> list[report_series.HeadRow] | Unknown:
        return report_series.system_table(self._case)

    def static_heads(self) -> list[report_series.Water] | Unknown:
        return report_series.static_heads(self._case)

    def runoff_table(self) -> list[runoff.RunoffRow] | Unknown:
        return runoff.runoff_table(self._case)

    def system_curves(self) -> list[report_series.Series] | Unknown:
        return report_series.system_curves(self._case)

    def stage_storage(self) -> list[report_series.Stage] | Unknown:
        return report_series.stage_storage(self._case)

    def routed(self) -> routing.Routed | Unknown:
        return routing.routed(self._case)

    def hydrograph(self) -> Hydrograph | Unknown:
        """The inflow that governs the routing; the one with the highest peak if it cannot be routed."""
        if not isinstance(routed := self.routed(), Unknown):
            return routed.hydrograph
        found = design_inflow.hydrographs(self._case)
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
        return Calculation(self.submission, self.system.model_copy(update={"service": services}), self.basis)

    def _read(self, work: Callable[[], object], seen: set[Page]) -> list[Step | str]:
        return list(turn_page(self._case, work).read(seen))

    def _chapter(self, title: str, names: Iterable[str]) -> dict[str, object]:
        values = {VALUES[name].label: self.value(name) for name in names if self._concerns(name)}
        if title == "Power":
            label = PUMP_VALUES["greatest_brake_power"].label
            pumps = self.system.pumps or ()
            for index in range(len(pumps)):
                whose = f" for {sequence.pump_name(self._case, index)}" if len(pumps) > 1 else ""
                values[label + whose] = self.pump_value(index, "greatest_brake_power")
        return values

    def _serves(self, name: str) -> bool:
        service = self.system.service
        if service is None or name not in ("pumped_fixture_units", "pumped_area"):
            return True
        return any((it == "sewage") == (name == "pumped_fixture_units") for it in service)

    def _concerns(self, name: str) -> bool:
        """Whether a report would be expected to give this value, or to say what it lacks."""
        given, drain = self.system.inflow, self.system.gravity_drain
        has_hydrograph = storm.gives_hydrograph(given)
        concerns = {
            "fixture_units": fixtures.gives_fixtures(given),
            "drainage_area": given.areas is not None,
            "time_of_concentration": given.storm.method in ("sbuh", "peak-rate")
            or bool(given.storm.flow_path),
            "runoff_volume": has_hydrograph,
            "peak_runoff": has_hydrograph or storm.gives_storm(given),
            "groundwater": design_inflow.gives_groundwater(given),
            "pumped_area": self.basis.settings.area_per_flow is not None,
            "outlet_velocity": drain.destination == "street"
            or not isinstance(outfall.outlet_is_round(self._case), Unknown),
            **dict.fromkeys(_CHAPTERS["Routing"], has_hydrograph),
        }
        return self._serves(name) and concerns.get(name, True)


def _steps(lines: list[Step | str]) -> list[Step]:
    return [line for line in lines if isinstance(line, Step)]
