import pytest

from calculation.cases import TABLES
from sumpcheck.calculation.storm import distribution
from sumpcheck.submission.choices import FITTING, FIXTURE, VALVE, pipe_material
from sumpcheck.units import from_si, read_any_quantity
from sumpcheck.unknown import Unknown


def look_up(name, *keys):
    table = TABLES[name]
    value = table.lookup(*(read_any_quantity(key)[0] for key in keys))
    return None if isinstance(value, Unknown) else from_si(value, table.kind.unit)


@pytest.mark.parametrize(
    ("name", "keys", "value"),
    [
        ("horizontal-drains", ("4 in", "2%"), 216),
        ("horizontal-drains", ("4 in", "1.9%"), 0.8 * 216),
        ("horizontal-drains", ("3 in", "1/8 in/ft"), 0),
        ("horizontal-drains", ("7 in", "1 in/ft"), 720),
        ("horizontal-drains", ("4 in", "0.5%"), 0),
        ("horizontal-drains", ("12 in", "2%"), 8200),
        ("horizontal-drains", ("15 in", "2%"), None),
        ("storm-drains", ("4 in", "3%"), 10600),
        ("storm-drains", ("2 in", "2%"), 0),
        ("storm-drains", ("15 in", "2%"), 336000),
        ("storm-drains", ("18 in", "2%"), None),
        ("vents", ("3 in",), 84),
        ("vents", ("1-1/4 in",), 0),
        ("vents", ("10 in",), None),
    ],
)
def test_capacities(name, keys, value):
    assert look_up(name, *keys) == pytest.approx(value)


def test_the_tables_speak_the_models_words():
    assert set(TABLES["fixture-units"].axes[0].keys) <= set(FIXTURE.choices)
    assert set(TABLES["k-factors"].axes[0].keys) == {*FITTING.choices, *VALVE.choices} - {"ball"}
    for name in ("hazen-williams-c", "roughness", "manning-n"):
        assert set(TABLES[name].axes[0].keys) <= set(pipe_material("").choices)


@pytest.mark.parametrize("name", ["I", "IA", "II", "III"])
def test_each_storm_falls_wholly_in_a_day(name):
    times, shares = zip(*distribution(name), strict=True)
    assert times == tuple(range(0, 86401, 360))
    assert (shares[0], shares[-1]) == (0, 1)
    assert list(shares) == sorted(shares)
