"""Each level as an elevation, whether it was given as one or measured from the bottom, rim or inlet."""

from typing import NamedTuple

from sumpcheck.calculation.case import GEOMETRY, Case, figure, known, need, stated
from sumpcheck.calculation.declaration import value
from sumpcheck.calculation.tracing import filed
from sumpcheck.files.entries import Amount
from sumpcheck.submission.level_entries import Level, RelativeLevel
from sumpcheck.submission.model import System
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, lacking

_ANCHORS = ("bottom", "rim", "lowest_inlet")
_IN_THE_PIT = (*_ANCHORS, "high_water", "lag_on", "pump_on", "pump_off")
_OTHER_DATUM = "The pit's levels are distances within it, and nothing ties them to the elevations outside."


class _Anchors(NamedTuple):
    """The elevations of those of the bottom, rim and inlet that can be had.

    `own_datum` if one was set at 0.
    """

    at: dict[str, float]
    own_datum: bool = False


def _pit_levels(system: System) -> list[Level]:
    levels = [getattr(system.levels, key) for key in _IN_THE_PIT]
    levels += [it for pump in system.pumps or () for it in (pump.pump_on, pump.pump_off)]
    return [it for it in levels if it is not None]


def references(system: System) -> set[str]:
    """The levels from which others are measured."""
    levels = [*_pit_levels(system), *vars(system.levels).values()]
    return {it.reference for it in levels if isinstance(it, RelativeLevel)}


@figure
def _anchors(case: Case) -> _Anchors:
    system, measured_from = case.system, references(filed(case.system))
    given = {key: getattr(system.levels, key) for key in (_ANCHORS if measured_from else _ANCHORS[:2])}
    ties = [(key, it.reference, it.offset) for key, it in given.items() if isinstance(it, RelativeLevel)]
    if system.sump.depth is not None:
        ties.append(("rim", "bottom", system.sump.depth))
    at = _tied({key: it for key, it in given.items() if isinstance(it, float)}, ties)
    if not measured_from or "bottom" in at:
        return _Anchors(at)
    if system.discharge.lift is not None and system.discharge.elevation is not None:
        return _Anchors(_tied({**at, "bottom": system.discharge.elevation - system.discharge.lift}, ties))
    if any(isinstance(it, float) for it in _pit_levels(filed(system))):
        return _Anchors(at)
    tried = (_tied({key: 0.0}, ties) for key in _ANCHORS)
    return _Anchors(next(it for it in tried if not measured_from.isdisjoint(it)), own_datum=True)


def _tied(at: dict[str, float], ties: list[tuple[str, str, float]]) -> dict[str, float]:
    for upper, lower, gap in ties * len(ties):
        if lower in at:
            at.setdefault(upper, at[lower] + gap)
        elif upper in at:
            at[lower] = at[upper] - gap
    return at


def _anchor(case: Case, key: str) -> float | Unknown:
    own = getattr(case.system.levels, key)
    if isinstance(own, float):
        return own
    at, own_datum = known(_anchors(case))
    if key in at:
        return at[key]
    if own is not None and not isinstance(getattr(case.system.levels, own.reference), RelativeLevel):
        key = own.reference
    return lacking("sump.depth" if own_datum and key != "lowest_inlet" else f"levels.{key}")


def elevation(case: Case, level: Level | None) -> float | Unknown | None:
    """Of a level in the pit. None if it is not stated."""
    if not isinstance(level, RelativeLevel):
        return level
    base = _anchor(case, level.reference)
    return base if isinstance(base, Unknown) else base + level.offset


def outside(case: Case, level: Level | None) -> float | Unknown | None:
    """Of a level outside the pit, which cannot be set beside levels that have a datum of their own."""
    return (
        lacking("levels.bottom", _OTHER_DATUM)
        if isinstance(level, float) and _own_datum(case)
        else elevation(case, level)
    )


@figure
def _own_datum(case: Case) -> bool:
    return bool(references(filed(case.system))) and known(_anchors(case)).own_datum


def level(case: Case, key: str) -> float | Unknown:
    """One of the system's `levels`. The bottom and the rim follow from each other by the depth."""
    own = getattr(case.system.levels, key)
    if key in _ANCHORS:
        return _anchor(case, key)
    return stated((elevation if key in _IN_THE_PIT else outside)(case, own), f"levels.{key}")


def if_any(case: Case, key: str) -> float | Unknown | None:
    """As `level`, but None where the filing has no such level."""
    found = level(case, key)
    return None if isinstance(found, Unknown) and getattr(case.system.levels, key) is None else found


@value(Amount("depth of the pit", kind=kinds.SHORT_LENGTH))
@figure
def pit_depth(case: Case) -> float:
    if case.system.sump.depth is not None:
        return case.system.sump.depth
    rim, bottom = need(level(case, "rim"), level(case, "bottom"))
    terms = {"Zr": (rim, "ft"), "Zb": (bottom, "ft")}
    return case.step("Depth of the pit", "h = Zr − Zb", (rim - bottom, "ft"), GEOMETRY, **terms)


@figure
def on_one_datum(case: Case) -> System:
    """The system with each level as an elevation, or left out where it has none: for drawings and trials."""
    system = filed(case.system)
    if not references(system) and system.sump.depth is None:
        return system

    def plain(level: float | Unknown | None) -> float | None:
        return level if isinstance(level, float) else None

    pumps = [
        pump.model_copy(
            update={key: plain(elevation(case, getattr(pump, key))) for key in ("pump_on", "pump_off")}
        )
        for pump in system.pumps or ()
    ]
    line = {key: plain(outside(case, getattr(system.discharge, key))) for key in ("elevation", "high_point")}
    parts = {
        "levels": system.levels.model_copy(
            update={key: plain(level(case, key)) for key in vars(system.levels)}
        ),
        "discharge": system.discharge.model_copy(update=line),
        "pumps": tuple(pumps) or None,
    }
    return system.model_copy(update=parts)
