"""Reading, comparing and printing quantities."""

from sumpcheck.units import kinds
from sumpcheck.units.comparing import band, canonical, compare
from sumpcheck.units.kinds import Dimension, Kind, usual_kind
from sumpcheck.units.numbers import read_number
from sumpcheck.units.printing import show
from sumpcheck.units.quantities import accepted_for, kind_of_unit, read_any_quantity, read_quantity
from sumpcheck.units.registry import from_si, to_si

__all__ = [
    "Dimension",
    "Kind",
    "accepted_for",
    "band",
    "canonical",
    "compare",
    "from_si",
    "kind_of_unit",
    "kinds",
    "read_any_quantity",
    "read_number",
    "read_quantity",
    "show",
    "to_si",
    "usual_kind",
]
