"""Which parts of a design bear on what a rule reads, and which levers are worth trying on it."""

from collections.abc import Iterable
from enum import Flag, auto
from typing import NamedTuple

from sumpcheck.remedies import design_changes
from sumpcheck.remedies.change import UP, Lever
from sumpcheck.remedies.pump_changes import MORE_PUMPS, STRONGER_PUMP, WEAKER_PUMP
from sumpcheck.rulebook import Rule


class Part(Flag):
    """What sizing chooses. ROUTING is no choice: it marks what is slow to work out."""

    NONE = 0
    LEVELS = auto()
    PIPE = auto()
    PUMP = auto()
    PIT = auto()
    ROUTING = auto()


class Influence(NamedTuple):
    parts: Part = Part.NONE
    first: tuple[Lever, ...] = ()
    last: tuple[Lever, ...] = ()


_FLOW = Part.LEVELS | Part.PIPE | Part.PUMP
_STORAGE = Part.LEVELS | Part.PIT | Part.PUMP
_ALL = _FLOW | Part.PIT
_LESS_FLOW = (WEAKER_PUMP, design_changes.SMALLER_PIPE)
_MORE_VOLUME = (
    *design_changes.LARGER_PIT,
    *(it for it in design_changes.PUMP_ON if it.sign == UP),
    design_changes.DEEPER_DRAW,
)
_OTHER_VOLUME = (
    design_changes.HIGHER_STARTS,
    *design_changes.MORE_STORAGE,
    *design_changes.PUMP_ON,
    *design_changes.SMALLER_PIT,
)
_LIFT = (*design_changes.LIFT, *design_changes.DISCHARGE_ELEVATION, *design_changes.BOTTOM)
_PIPE = (design_changes.LARGER_PIPE, design_changes.SMALLER_PIPE)

_GROUPS = {
    "operating_flow delivery": Influence(_FLOW, (design_changes.EASIER_PIPE, STRONGER_PUMP), _LESS_FLOW),
    "pumped_flow released_flow pumped_fixture_units pumped_area": Influence(
        _FLOW, (), (*_LESS_FLOW, STRONGER_PUMP)
    ),
    "discharge_velocity operating_head": Influence(_FLOW, _PIPE, (STRONGER_PUMP, WEAKER_PUMP)),
    # Without a curve, and over the range of heads, these take the inflow or the routed level as well.
    "brake_power": Influence(_FLOW, (), (design_changes.EASIER_PIPE, WEAKER_PUMP)),
    "greatest_brake_power": Influence(_ALL | Part.ROUTING),
    "outlet_velocity": Influence(
        _FLOW, (*design_changes.LARGER_OUTLET, *design_changes.OUTLET_SLOPE), _LESS_FLOW
    ),
    "outlet_area": Influence(Part.NONE, design_changes.LARGER_OUTLET, design_changes.SMALLER_OUTLET),
    "bore": Influence(Part.PIPE, _PIPE),
    "equivalent_length": Influence(Part.PIPE, (), (*design_changes.LENGTH, *_PIPE)),
    "required_head": Influence(
        Part.PIPE | Part.LEVELS, (design_changes.EASIER_PIPE,), (*_LIFT, *design_changes.LENGTH)
    ),
    "static_head": Influence(Part.LEVELS, (), (*design_changes.PUMP_OFF, *_LIFT)),
    "lift": Influence(Part.NONE, (), _LIFT),
    "pump_count count": Influence(Part.PUMP, (MORE_PUMPS,)),
    "rated_flow": Influence(Part.PUMP, (STRONGER_PUMP, WEAKER_PUMP)),
    "pit_width pit_area": Influence(Part.PIT, design_changes.LARGER_PIT, design_changes.SMALLER_PIT),
    "usable_volume": Influence(_STORAGE, _MORE_VOLUME, _OTHER_VOLUME),
    "run_time cycle_time shortest_cycle_time starts_per_hour": Influence(
        _ALL, _MORE_VOLUME, (*_OTHER_VOLUME, WEAKER_PUMP)
    ),
    "peak_level overtops routed_outflow": Influence(
        _ALL | Part.ROUTING,
        (
            STRONGER_PUMP,
            *design_changes.LARGER_PIT,
            design_changes.LOWER_STARTS,
            *design_changes.MORE_STORAGE,
        ),
        (design_changes.EASIER_PIPE, MORE_PUMPS, design_changes.LOWER_FLOATS),
    ),
    "storage_estimate": Influence(_FLOW, (STRONGER_PUMP,), (design_changes.EASIER_PIPE, MORE_PUMPS)),
    "start_level start_steps": Influence(
        Part.LEVELS | Part.PUMP,
        (*design_changes.LAG_ON, *design_changes.PUMP_ON),
        design_changes.FLOAT_GROUPS,
    ),
    "stop_level": Influence(Part.LEVELS | Part.PUMP, design_changes.PUMP_OFF, design_changes.FLOAT_GROUPS),
    # The load, the site and the paperwork.
    "fixture_units drainage_area peak_runoff runoff_volume inflow takes_water_closets groundwater "
    "design_storm time_of_concentration hydrograph_peak hazen_williams_c allowable_flow outlet_is_round"
    " rain_rate stated_figures sheet_references": Influence(),
}
BY_NAME = {name: influence for names, influence in _GROUPS.items() for name in names.split()}

_SIZED_FIELDS = {
    **dict.fromkeys(design_changes.FLOATS, Part.LEVELS),
    **dict.fromkeys(("discharge.size", "discharge.inside_diameter", design_changes.VALVE_SIZES), Part.PIPE),
    **dict.fromkeys(("sump.diameter", "sump.length", "sump.width"), Part.PIT),
}


def influence_on(rule: Rule) -> Influence:
    """Levers on figures that it reads outright come first. What only says whether it applies comes last."""
    required = list(rule.require.reads) if rule.require else []
    others = [path for formula in (rule.applies, rule.review_if) if formula for path in formula.reads]
    own, rest = _influence(required), _influence(others)
    last = dict.fromkeys((*own.last, *rest.first, *rest.last))
    return Influence(own.parts | rest.parts, own.first, tuple(it for it in last if it not in own.first))


def _influence(reads: list[str]) -> Influence:
    named = [BY_NAME[name] for path in reads if (name := path.removeprefix("pumps[].")) in BY_NAME]
    parts = Part.PUMP if "pumps" in reads else Part.NONE
    for part in (*(it.parts for it in named), *(_SIZED_FIELDS.get(path, Part.NONE) for path in reads)):
        parts |= part

    def outright(choices: Iterable[Lever]) -> list[Lever]:
        return [lever for lever in choices if any(path in reads for path in lever.paths)]

    first = (*outright(design_changes.FIRST_CHOICES), *(lever for it in named for lever in it.first))
    last = (*(lever for it in named for lever in it.last), *outright(design_changes.LAST_RESORTS))
    return Influence(parts, tuple(dict.fromkeys(first)), tuple(dict.fromkeys(last)))
