"""Which of the things that sizing chooses a check turns on, found by tracing it on a completed design."""

from enum import Flag, auto

from sumpcheck.calculation.tracing import ROUTED, Reads
from sumpcheck.remedies.design_changes import FLOATS, PIPE_SIZES, VALVE_SIZES
from sumpcheck.remedies.order import without_rows
from sumpcheck.remedies.standards import feet, hundredths
from sumpcheck.remedies.trials import Check, Trial, stated
from sumpcheck.rulebook.evaluation import rests_on
from sumpcheck.sizing.options import with_pumps
from sumpcheck.submission.sump import CurvePoint, Pump


class Part(Flag):
    """The last two are no choices. They mark what rests on the pump's flow, and what is slow to work out."""

    NONE = 0
    LEVELS = auto()
    PIPE = auto()
    PUMP = auto()
    PIT = auto()
    FLOW = auto()
    ROUTING = auto()


_CHOSEN = {
    **dict.fromkeys(FLOATS, Part.LEVELS),
    **dict.fromkeys(
        (*PIPE_SIZES, "discharge.inside_diameter", VALVE_SIZES, "discharge.branch.valves[].size"), Part.PIPE
    ),
    **dict.fromkeys(("sump.diameter", "sump.length", "sump.width", "sump.area"), Part.PIT),
    "pumps[].curve": Part.PUMP | Part.FLOW,
    ROUTED: Part.ROUTING,
}
# A pump that runs on any line, in SI, so that no calculation stops short for want of an operating point.
_ANY_PUMP = Pump.model_construct(
    curve=tuple(
        CurvePoint.model_construct(flow=flow, head=head)
        for flow, head in ((0.0, 900.0), (0.002, 899.0), (0.002, 0.0))
    )
)


def completed(filed: Trial) -> Trial:
    """The filed system with something in place of each thing that sizing would choose."""
    system, bottom = filed.resolved, hundredths(filed.resolved.levels.bottom or 0.0, 1)
    stand_ins = {} if system.discharge.size else {"discharge.size": "2 in"}
    stand_ins |= {} if filed.value("pit_area") else {"sump.diameter": "48 in"}
    if not stated(system, "pumps[].pump_on", "pumps[].pump_off"):
        stop = bottom + 50 if system.levels.pump_off is None else hundredths(system.levels.pump_off, 1)
        floats = {"pump_off": stop, "pump_on": stop + 20, "high_water": stop + 30}
        stand_ins |= {
            f"levels.{key}": feet(it) for key, it in floats.items() if getattr(system.levels, key) is None
        }
    return with_pumps(filed.changed(filed.as_typed(stand_ins)), _ANY_PUMP, 0).with_tracing()


def parts_of(check: Check, design: Trial) -> Part:
    scope = design.scope(check.basis)
    applying = _parts(rests_on(check.rule, scope, whole=False))
    status, lack = design.judge(check)
    if status == "not-applicable" and not lack.needs and not applying:
        return Part.NONE
    return _parts(rests_on(check.rule, scope)) | (Part.PUMP if _reads_pumps(check) else Part.NONE)


def _reads_pumps(check: Check) -> bool:
    return any(it.key == "pumps" for it in check.rule.reading.reads)


def _parts(paths: Reads) -> Part:
    parts = Part.NONE
    for path in without_rows(paths):
        of_the_pump = path.startswith("pumps") and path not in _CHOSEN
        parts |= Part.PUMP if of_the_pump else _CHOSEN.get(path, Part.NONE)
    return parts
