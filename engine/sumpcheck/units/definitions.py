"""pint works out each unit of `trade.txt` ahead of time, since loading it is a sixth of a check.

After a change there, run: python -m sumpcheck.units.definitions
"""

import json
from collections import defaultdict
from pathlib import Path
from typing import Any

import pint

from sumpcheck.units.registry import SIZES


def sizes() -> str:
    """A row for each unit: its names, its size in SI, and its dimension."""
    registry: Any = pint.UnitRegistry(str(Path(__file__).with_name("trade.txt")))
    names = defaultdict(list)
    for name in sorted(registry):
        names[registry.get_name(name)].append(name)
    rows = []
    for canonical, own in names.items():
        unit = registry.Unit(registry.UnitsContainer({canonical: 1}))
        powers = {base.strip("[]"): int(power) for base, power in sorted(unit.dimensionality.items())}
        rows.append(json.dumps([" ".join(own), registry.get_root_units(unit)[0] + 0.0, powers]))
    return "[\n" + ",\n".join(rows) + "\n]\n"


if __name__ == "__main__":
    SIZES.write_bytes(sizes().encode())
