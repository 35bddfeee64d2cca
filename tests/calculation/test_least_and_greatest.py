"""Seeded: nothing that stands against the water can raise the least flow, or put it over the greatest."""

import random

import pytest

from agreement.comparison import calculation_of
from agreement.systems import filing, pumping_system
from support import edited


@pytest.mark.parametrize("seed", range(40))
def test_more_pipe_crest_tailwater_or_pressure_never_raises_the_operating_flow(seed):
    pick, system = random.Random(seed), pumping_system(seed)
    data, outlet = filing(system), system.bottom + system.lift
    figures = {
        "discharge.length": (system.length, 300, "ft"),
        "discharge.high_point": (outlet, system.lift / 2, "ft"),
        "levels.downstream_water_surface": (outlet - 2, system.lift / 2, "ft"),
        "discharge.pressure": (0, system.lift / 5, "psi"),
    }
    last = calculation_of(data).value("operating_flow")
    for path in pick.choices(list(figures), k=8):
        figure, most, unit = figures[path]
        figures[path] = figure + pick.uniform(0.02, most), most, unit
        data = edited(data, {path: f"{figures[path][0]:.2f} {unit}"})
        found = calculation_of(data)
        assert found.value("operating_flow") <= last * (1 + 1e-9), path
        last = found.value("operating_flow")
        assert last <= found.value("greatest_flow") * (1 + 1e-9), path
