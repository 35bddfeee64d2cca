"""What a designer can change. The load, the site, a maker's limits and the paperwork are not among them."""

import math
from collections.abc import Callable
from dataclasses import replace

from sumpcheck.remedies.change import DOWN, UP, Adjustment, Follower
from sumpcheck.remedies.standards import (
    LEAST_PIT,
    Scale,
    feet,
    hundredths,
    level_scale,
    listed_scale,
    pipe_scale,
    standards,
    whole_scale,
)
from sumpcheck.remedies.trials import Changes, Trial, stated
from sumpcheck.units import compare, from_si, kinds, read_quantity, to_si

START_LEVELS = ("levels.high_water", "levels.lag_on", "levels.pump_on", "pumps[].pump_on")
STOP_LEVELS = ("levels.pump_off", "pumps[].pump_off")
FLOATS = (*START_LEVELS, *STOP_LEVELS)
VALVE_SIZES = "discharge.valves[].size"
_RUNS = ("discharge.branch", "discharge", "discharge.further[]")
PIPE_SIZES = tuple(f"{run}.size" for run in _RUNS)

_ELEVATIONS = (
    *FLOATS,
    "levels.rim",
    "levels.lowest_inlet",
    "levels.bottom",
    "discharge.elevation",
    "discharge.high_point",
    "sump.storage_pipes[].invert",
)
_REACH = to_si(20, "ft")  # how far a level is moved where nothing stated bounds it
_OUTLET = "gravity_drain.curb_outlet"

Scaler = Callable[[Trial], Scale]


def _elevations(trial: Trial) -> Scale:
    levels = stated(trial.resolved, *_ELEVATIONS).values()
    return level_scale(min(levels) - _REACH, max(levels) + _REACH)


def _in_the_pit(trial: Trial) -> Scale:
    """A float that is under the inlet is kept there."""
    levels, floats = trial.resolved.levels, stated(trial.resolved, *FLOATS).values()
    ceilings = [it for it in (levels.rim, levels.lowest_inlet) if it is not None and it >= max(floats)]
    top = min(ceilings, default=max(floats) + _REACH if levels.rim is None else levels.rim)
    return level_scale(min(floats) - _REACH if levels.bottom is None else levels.bottom, top)


def _over_the_pump(trial: Trial) -> Scale:
    """Storage is not to be won by running the pump dry."""
    bottom, depths = trial.resolved.levels.bottom, stated(trial.resolved, "pumps[].submergence").values()
    if bottom is None:
        return Scale((), 1.0, str)
    top = max(stated(trial.resolved, *FLOATS).values())
    return level_scale(bottom + max(depths, default=standards().stop_depth), top)


def _pipes(material: Callable[[Trial], str | None]) -> Scaler:
    return lambda trial: pipe_scale(material(trial), trial.basis.tables.get("bores"))


discharge_sizes = _pipes(lambda trial: trial.system.discharge.material)
_any_pipes = _pipes(lambda trial: None)


def _up_to_double(trial: Trial) -> Scale:
    """Past twice the size, and once the load would crawl, there is next to no friction left to save."""
    scale, size = discharge_sizes(trial), max(stated(trial.system, *PIPE_SIZES).values(), default=0)
    crawling = math.sqrt(4 * (trial.value("inflow") or 0.0) / standards().settling_velocity / math.pi)
    return scale._replace(figures=[it for it in scale.figures if compare(it, max(2 * size, crawling)) <= 0])


def _whole(least: int, most: int, unit: str = "") -> Scaler:
    return lambda trial: whole_scale(least, most, unit)


def _listed(name: str) -> Scaler:
    return lambda trial: listed_scale(getattr(standards(), name))


def with_pipe(trial: Trial, own: Changes) -> tuple[Changes, str]:
    """Valves go with their pipe, and a declared bore was that of the old one."""
    changes: Changes = {}
    rebored = False
    for path, run in trial.system.discharge.runs():
        if not (typed := own.get(f"{path}.size")):
            continue
        size = read_quantity(typed, kinds.PIPE_SIZE)
        sign = UP if run.size is None else compare(size, run.size)
        for at, valve in enumerate(run.valves or ()):
            if sign and valve.size and valve.type != "air-release" and compare(size, valve.size) == sign:
                changes[f"{path}.valves[{at}].size"] = typed
        if sign and run.size and run.inside_diameter:
            changes[f"{path}.inside_diameter"], rebored = "", True
    return changes, " with valves to match" * any(changes.values()) + ", at its standard bore" * rebored


def with_pit(trial: Trial, own: Changes) -> tuple[Changes, str]:
    """A measured rise is a flow only in the pit where it was measured, and the load must not change."""
    flow = trial.value("groundwater") if trial.system.inflow.measured_rise else None
    old_area = {"sump.area": ""} if trial.system.sump.area and "sump.area" not in own else {}
    if flow is None:
        return old_area, ""
    typed = f"{math.ceil(round(from_si(flow, 'gpm') * 100, 6)) / 100:g} gpm"
    words = f", giving the groundwater as {typed} in place of the rise measured in the old pit"
    return {**old_area, "inflow.groundwater": typed, "inflow.measured_rise": ""}, words


def _with_lift(sign: int) -> Follower:
    def follow(trial: Trial, own: Changes) -> tuple[Changes, str]:
        ((path, typed),), lift = own.items(), trial.system.discharge.lift
        moved = sign * (read_quantity(typed, kinds.LENGTH) - stated(trial.resolved, path)[path])
        if lift is None or lift + moved <= 0:
            return {}, ""
        typed = feet(hundredths(lift + moved, UP))
        return {"discharge.lift": typed}, f", which makes the lift {typed}"

    return follow


def _level(path: str, scale: Scaler, follower: Follower | None = None) -> tuple[Adjustment, Adjustment]:
    lower = Adjustment(
        (path,), DOWN, scale, follower=follower, apart=True, onward="" if follower else "or below"
    )
    return lower, replace(lower, sign=UP, onward="" if follower else "or above")


def _size(
    path: str, scale: Scaler, words: str, follower: Follower | None = None
) -> tuple[Adjustment, Adjustment]:
    smaller = Adjustment((path,), DOWN, scale, words, follower=follower)
    return smaller, replace(smaller, sign=UP)


HIGH_WATER = _level("levels.high_water", _in_the_pit)
LAG_ON = _level("levels.lag_on", _in_the_pit)
PUMP_ON = (*_level("levels.pump_on", _in_the_pit), *_level("pumps[].pump_on", _in_the_pit))
PUMP_OFF = (*_level("levels.pump_off", _in_the_pit), *_level("pumps[].pump_off", _in_the_pit))
LOWER_STARTS, HIGHER_STARTS = (
    Adjustment(START_LEVELS, sign, _in_the_pit, together=True) for sign in (DOWN, UP)
)
LOWER_FLOATS = Adjustment(FLOATS, DOWN, _over_the_pump, together=True)
HIGHER_FLOATS = Adjustment(FLOATS, UP, _in_the_pit, together=True)
DEEPER_DRAW = Adjustment(STOP_LEVELS, DOWN, _over_the_pump)
SINGLE_FLOATS = (*HIGH_WATER, *LAG_ON, *PUMP_ON, *PUMP_OFF)
FLOAT_GROUPS = (LOWER_STARTS, HIGHER_STARTS, LOWER_FLOATS, HIGHER_FLOATS)

_PIT_SIDES = _whole(LEAST_PIT, 360, "in")
SMALLER_PIT, LARGER_PIT = zip(
    _size("sump.diameter", _PIT_SIDES, "use a {0} pit", with_pit),
    _size("sump.width", _PIT_SIDES, "make the pit {0} wide", with_pit),
    _size("sump.length", _PIT_SIDES, "make the pit {0} long", with_pit),
    _size("sump.area", _whole(1, 1000, "sq ft"), "use a pit of {0} in plan", with_pit),
    strict=True,
)
MORE_STORAGE = (
    _size("sump.storage_pipes[].length", _whole(1, 2000, "ft"), "lengthen the storage pipe to {0}")[1],
    _size("sump.storage_pipes[].diameter", _whole(4, 144, "in"), "use {0} storage pipe")[1],
    _size("sump.storage_pipes[].count", _whole(1, 4), "use {0} storage pipes")[1],
)
SMALLER_PIPE = Adjustment(PIPE_SIZES, DOWN, discharge_sizes, "use a {0} discharge pipe", follower=with_pipe)
LARGER_PIPE = replace(SMALLER_PIPE, sign=UP)
EASIER_PIPE = replace(LARGER_PIPE, scale=_up_to_double)
VALVES = tuple(
    Adjustment(tuple(f"{run}.valves[].size" for run in _RUNS), it, _any_pipes, "use {0} valves")
    for it in (DOWN, UP)
)
_, LARGER_DRAIN = _size(
    "gravity_drain.size", _pipes(lambda trial: trial.system.gravity_drain.material), "use a {0} gravity drain"
)
DRAIN_SLOPE = _size("gravity_drain.slope", _listed("slopes"), "lay the gravity drain at {0}")
SMALLER_OUTLET, LARGER_OUTLET = zip(
    _size(f"{_OUTLET}.diameter", _any_pipes, "use {0} pipe for the curb outlet"),
    _size(f"{_OUTLET}.width", _whole(1, 120, "in"), "make the curb outlet {0} wide"),
    _size(f"{_OUTLET}.height", _whole(1, 24, "in"), "make the curb outlet {0} high"),
    _size(f"{_OUTLET}.count", _whole(2, 12), "use {0} curb outlets"),
    strict=True,
)
OUTLET_SLOPE = _size(f"{_OUTLET}.slope", _listed("slopes"), "lay the curb outlet at {0}")
LIFT = _size("discharge.lift", lambda trial: level_scale(0.01, 10 * _REACH), "make the lift {0}")
BOTTOM = _level("levels.bottom", _elevations, _with_lift(DOWN))
DISCHARGE_ELEVATION = _level("discharge.elevation", _elevations, _with_lift(UP))
INLET, RIM = _level("levels.lowest_inlet", _elevations), _level("levels.rim", _elevations)
DEPTH = _size("sump.depth", _whole(LEAST_PIT, 480, "in"), "make the pit {0} deep")[1]
LENGTH = _size("discharge.length", _whole(1, 5000, "ft"), "make the discharge pipe {0} long")

# For a figure that a rule reads outright, in the order that a designer would reach for them.
FIRST_CHOICES = (
    *(LENGTH[1], *SINGLE_FLOATS, *LARGER_PIT, *VALVES, LARGER_PIPE, LARGER_DRAIN, *DRAIN_SLOPE),
    *(*LARGER_OUTLET, *SMALLER_OUTLET, *OUTLET_SLOPE, *MORE_STORAGE),
    *_size("sump.vent.size", _any_pipes, "use a {0} vent"),
    *_size("sump.inlet.size", _any_pipes, "use a {0} inlet pipe"),
    _size(
        "discharge.distance_to_stack",
        _whole(1, 600, "in"),
        "connect {0} or more from the nearest stack or fixture drain",
    )[1],
    _size("pumps[].power", _listed("motors"), "use pumps with a {0} motor")[1],
    _size("pumps[].outlet_size", _any_pipes, "use pumps with a {0} outlet")[1],
    _size("pumps[].solids", _listed("solids"), "use pumps that pass a {0} ball")[1],
)
LAST_RESORTS = (
    *(*FLOAT_GROUPS, SMALLER_PIPE, *SMALLER_PIT, *LIFT, *LENGTH, *BOTTOM),
    *INLET,
    *RIM,
    DEPTH,
    *DISCHARGE_ELEVATION,
    *_level("discharge.high_point", _elevations),
    *_level("sump.storage_pipes[].invert", _elevations),
    *_size("sump.storage_pipes[].slope", _listed("slopes"), "lay the storage pipe at {0}"),
)
