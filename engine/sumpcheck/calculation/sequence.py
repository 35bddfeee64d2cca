"""Which pumps there are, and at what levels they start and stop."""

from itertools import pairwise
from typing import NamedTuple

from sumpcheck.calculation import levels
from sumpcheck.calculation.case import Case, all_of, figure, known, stated
from sumpcheck.calculation.declaration import Listing, value
from sumpcheck.calculation.tracing import filed
from sumpcheck.files.entries import Amount
from sumpcheck.submission.sump import Pump
from sumpcheck.units import compare, kinds
from sumpcheck.unknown import Unknown, joined, lacking


class Start(NamedTuple):
    """One pump that runs: its entry in `pumps`, and the level that starts it."""

    entry: int
    level: float | Unknown


def pumps(case: Case) -> tuple[Pump, ...]:
    return case.system.pumps or ()


def entries(case: Case) -> range | Unknown:
    return stated(range(len(pumps(case))) or None, "pumps")


def pump_name(case: Case, index: int) -> str:
    """Such as “pump 2 (S-50)”; plain “the pump” where all are alike."""
    if len(pumps(case)) == 1:
        return "the pump"
    model = filed(pumps(case)[index]).model
    return f"pump {index + 1} ({model})" if model else f"pump {index + 1}"


@value(Amount("number of pumps", kind=kinds.NUMBER))
@figure
def pump_count(case: Case) -> float | Unknown:
    listed = [pumps(case)[index] for index in known(entries(case))]
    count = sum(pump.count for pump in listed)
    # An entry with nothing filled in, as in a blank file, does not say that there is one pump.
    if blank := [index for index, pump in enumerate(listed) if not pump.model_fields_set]:
        return joined(*(lacking(f"pumps[{index}].count") for index in blank))
    return float(count)


@value(Amount("start level", kind=kinds.LENGTH), of_pump=True)
@figure
def start_level(case: Case, index: int) -> float | Unknown:
    """Without a level of its own, any pump may be the one that leads."""
    return _level(case, index, "pump_on")


@value(Amount("stop level", kind=kinds.LENGTH), of_pump=True)
@figure
def stop_level(case: Case, index: int) -> float | Unknown:
    return _level(case, index, "pump_off")


def _level(case: Case, index: int, key: str) -> float | Unknown:
    own = levels.elevation(case, getattr(pumps(case)[index], key))
    common = levels.if_any(case, key) if own is None else own
    if common is not None:
        return common
    others_have_theirs = any(getattr(pump, key) is not None for pump in pumps(case))
    return lacking(f"pumps[{index}].{key}" if others_have_theirs else f"levels.{key}")


def _starts_given(case: Case) -> list[float | Unknown]:
    given = [levels.if_any(case, key) for key in ("lag_on", "pump_on")]
    given += [levels.elevation(case, pump.pump_on) for pump in pumps(case)]
    return [level for level in given if level is not None]


def upper_levels(case: Case) -> list[float]:
    """The high water and start levels that are known."""
    return [it for it in (levels.level(case, "high_water"), *_starts_given(case)) if isinstance(it, float)]


@value(Amount("highest level at which a pump starts", kind=kinds.LENGTH))
@figure
def highest_start(case: Case) -> float | Unknown:
    return max(known(all_of(_starts_given(case))), default=lacking("levels.pump_on"))


@value(Amount("lowest level that the pumps draw the water to", kind=kinds.LENGTH))
@figure
def low_water(case: Case) -> float | Unknown:
    if not pumps(case):
        return levels.level(case, "pump_off")
    return min(known(all_of(stop_level(case, index) for index in range(len(pumps(case))))))


@figure
def sequences(case: Case) -> list[tuple[Start, ...]]:
    """The pumps that start as the water rises: one sequence for each pump that could lead.

    A pump with its own level starts there. Of the rest, one leads, and the others start at the lag level or,
    if there is none, stand by.
    """
    units = [(index, pumps(case)[index]) for index in known(entries(case))]
    units = [(index, pump) for index, pump in units for _ in range(pump.count)]
    own = [Start(index, start_level(case, index)) for index, pump in units if pump.pump_on is not None]
    rest = [index for index, pump in units if pump.pump_on is None]
    if not rest:
        return [tuple(own)]
    lag_on = levels.if_any(case, "lag_on") if len(units) > 1 else None
    if own and (lead_on := levels.if_any(case, "pump_on")) is not None:
        lead_taken = any(not compare(known(start.level), known(lead_on)) for start in own)
    else:
        lead_taken = bool(own) and lag_on is not None
    if lead_taken:
        return [(*own, *_lagging(rest, lag_on))]
    found = []
    for lead in dict.fromkeys(rest):
        others = list(rest)
        others.remove(lead)
        found.append((Start(lead, start_level(case, lead)), *own, *_lagging(others, lag_on)))
    return found


def _lagging(indices: list[int], lag_on: float | Unknown | None) -> list[Start]:
    return [] if lag_on is None else [Start(index, lag_on) for index in indices]


def running_groups(case: Case) -> list[tuple[int, ...]]:
    """The entry of each pump that is running once all have started. Who leads may change the group."""
    groups = (tuple(sorted(start.entry for start in starts)) for starts in known(sequences(case)))
    return list(dict.fromkeys(groups))


@value(
    Listing(
        "steps between pump start levels",
        each="step",
        columns={
            "lower": Amount("lower start level", kind=kinds.LENGTH),
            "upper": Amount("upper start level", kind=kinds.LENGTH),
        },
    )
)
@figure
def start_steps(case: Case) -> list[dict[str, float]]:
    """Pumps that start together make a step of nothing."""
    starts = known(sequences(case))[0]
    rising = sorted(known(all_of(start.level for start in starts))) if len(starts) > 1 else []
    return [{"lower": lower, "upper": upper} for lower, upper in pairwise(rising)]
