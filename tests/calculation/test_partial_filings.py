"""Seeded sweeps: a fact left out is asked for, and no filing makes a calculation raise."""

import copy
import random

import pytest

from calculation.cases import LOS_ANGELES, calculated, ejector, storm_station
from sumpcheck.calculation import duty_chart
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM
from sumpcheck.errors import InputError
from sumpcheck.files.document import path_of
from sumpcheck.unknown import Unknown
from support import locations

PROJECT = {"occupancy": "public"}
# Left out, these mean that there is none, or one.
# These say what the filing holds, or count storage only where it holds a storm to route.
WHAT_IS_FILED = ("has_storm", "routes_storm", "storm_depths", "fittings_counted", "keeps_up")
ABSENT_UNLESS_GIVEN = {"storage_pipes", "lag_on", "high_point", "count"}
TALLIES = {"fixtures", "fittings", "depths"}


def with_value(data, location, value):
    data = place = copy.deepcopy(data)
    for step in location[:-1]:
        place = place[step]
    place[location[-1]] = value
    return data


def everything(calculation):
    values = {name: calculation.value(name) for name in OF_SYSTEM}
    for index in range(len(calculation.system.pumps or ())):
        values.update({(index, name): calculation.pump_value(index, name) for name in OF_PUMP})
    return values


@pytest.mark.parametrize("packs", [(), (LOS_ANGELES,), ({"design_storm": "100 yr"},)])
@pytest.mark.parametrize("system", [storm_station(), {**ejector(), "inflow": {"fixtures": {"urinal": "9"}}}])
def test_a_blank_fact_changes_no_value_and_is_asked_for_by_any_that_it_takes_away(system, packs):
    whole = everything(calculated(system, *packs, project=PROJECT))
    for location, typed in locations(system):
        if not isinstance(typed, str) or ABSENT_UNLESS_GIVEN & {location[-1]} or location[0] == "service":
            continue
        # The greatest flow is worked from the highest of the levels that are given.
        if location[-1] == "high_water":
            continue
        path = path_of(location[:-1] if TALLIES & set(location) else location)
        for name, value in everything(
            calculated(with_value(system, location, ""), *packs, project=PROJECT)
        ).items():
            if not isinstance(value, Unknown):
                assert value == whole[name] or name in WHAT_IS_FILED, (path, name)
            elif not isinstance(whole[name], Unknown):
                assert value.paths == [path], name


def test_no_filing_makes_a_calculation_raise():
    chance, worked = random.Random(1), 0
    for _ in range(300):
        system = storm_station()
        for _ in range(chance.randint(1, 5)):
            location, typed = chance.choice([it for it in locations(system) if isinstance(it[0][-1], str)])
            unit = typed.lstrip("0123456789.") if isinstance(typed, str) and typed[:1].isdigit() else None
            number = chance.choice(["0", "0.000001", "0.3", "1", "101", "-5", "900000"])
            system = with_value(
                system, location, None if unit is None or chance.random() < 0.3 else number + unit
            )
        method = {
            "friction": chance.choice(["hazen-williams", "darcy", "manning", "plastic-table"]),
            "fitting_losses": chance.choice(["k-factors", "plastic-lengths", "los-angeles-lengths"]),
            "static_head_from": chance.choice(["pump-off", "sump-bottom"]),
        }
        try:
            found = calculated(system, method=method, project=PROJECT)
        except InputError:
            continue
        worked += 1
        series = [found.system_table(), found.system_curves(), found.stage_storage(), found.hydrograph()]
        for value in [*everything(found).values(), *series]:
            assert not isinstance(value, Unknown) or value.paths or value.reasons
        for step in (step for chapter in found.chapters() for step in chapter.steps):
            assert step.result and bool(step.numbers) == bool(step.terms or step.parts), step.title
        duty_chart(found, all_levels=True)
    assert worked > 150
