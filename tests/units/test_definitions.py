from sumpcheck.units.definitions import sizes
from sumpcheck.units.registry import SIZES


def test_the_table_of_sizes_is_what_pint_makes_of_the_definitions():
    assert SIZES.read_text() == sizes(), "Run: python -m sumpcheck.units.definitions"
