"""Sizing with a catalogue of 1,000 pumps, beside 1,000 warm checks of the filing. The goal is at most 1."""

import random
import tempfile
import time
from pathlib import Path

import sumpcheck
from sumpcheck._resources import SAMPLES
from sumpcheck.checking import assess_file
from sumpcheck.sizing.pump_catalogue import read_catalogue
from sumpcheck.sizing.smallest import size


def made_up_catalogue(pumps: int) -> str:
    """Sewage pumps of every strength, so that few are out before their hydraulics are worked."""
    chance = random.Random(4)
    rows = ["Make,Model,Power (hp),Outlet size (in),Solids (in),Submergence (in),Flow (gpm),Head (ft)"]
    for number in range(pumps):
        shutoff, runout = chance.uniform(18, 50), chance.uniform(60, 220)
        facts = f"Illustrative,P-{number},{chance.choice([1, 1.5, 2, 3])},{chance.choice([2, 3])},2.5,10"
        for share in (0, 0.2, 0.4, 0.6, 0.8, 1):
            rows.append(f"{facts},{runout * share:.1f},{shutoff * (1 - share**2):.2f}")
    return "\n".join(rows)


def sizing_ratio(pumps: int = 1_000, filing: Path = SAMPLES / "office-ejector.yaml") -> float:
    """Processor time from the two files to the sizing, over that of as many checks from file to result."""
    with tempfile.TemporaryDirectory() as folder:
        catalogue = Path(folder, "pumps.csv")
        catalogue.write_text(made_up_catalogue(pumps), encoding="utf-8")
        sumpcheck.check(filing)
        size(assess_file(filing))
        start = time.process_time()
        (sized,) = size(assess_file(filing), read_catalogue(catalogue)).systems
        sizing = time.process_time() - start
    assert len(sized.pumps) + len(sized.rejected) == pumps
    start = time.process_time()
    for _ in range(pumps):
        sumpcheck.check(filing)
    return sizing / (time.process_time() - start)


if __name__ == "__main__":
    print(f"Sizing with 1,000 pumps costs {sizing_ratio():.2f} times 1,000 warm checks")
