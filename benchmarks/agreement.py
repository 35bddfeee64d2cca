"""The long seeded comparison with EPANET and SWMM: python benchmarks/agreement.py [SYSTEMS [STATIONS]].

Each case that is outside its bound is run again with the other program's known approximation taken away.
The exit status is 1 if any is still outside.
"""

import contextlib
import math
import statistics
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from unittest import mock

# In place of this folder, where this file would hide the tests' package of the same name.
sys.path.pop(0)
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from agreement import built_lines, comparison
from agreement.systems import pumping_system, station
from sumpcheck.hydraulics import friction

FINE_STEP = 0.01  # s


def swamee_jain(flow, bore, roughness):
    """The explicit fit to Colebrook's equation that EPANET uses."""
    return 0.25 / math.log10(roughness / bore / 3.7 + 5.74 / friction.reynolds_number(flow, bore) ** 0.9) ** 2


def compare_operating_points(count):
    rows, outside = defaultdict(list), []
    for seed in range(count):
        formula = "Darcy-Weisbach" if pumping_system(seed).darcy else "Hazen-Williams"
        pairs = comparison.operating_points(seed)
        for pair in set(pairs):  # pumps that are alike count once
            rows[f"{formula}, {pair.what}"].append(pair.difference)
        if (worst := max(pair.difference for pair in pairs)) > comparison.OPERATING_BOUND:
            with mock.patch.object(friction, "darcy_factor", swamee_jain):
                again = max(pair.difference for pair in comparison.operating_points(seed))
            outside.append((seed, worst, again))
    print(f"EPANET, {count:,} systems")
    return report(rows, comparison.OPERATING_BOUND, outside, "with EPANET's friction factor on both sides")


def compare_built_lines(count):
    rows = defaultdict(list)
    for seed in range(count):
        for pair in set(built_lines.operating_points(seed)):
            rows[pair.what].append(pair.difference)
    print(f"EPANET, {count:,} lines with branches, several runs and outlet pressure")
    report(rows, built_lines.BOUND, [], "")
    return max(map(max, rows.values())) <= built_lines.BOUND


def compare_peak_depths(count):
    rows, outside = defaultdict(list), []
    for seed in range(count):
        where = "free peak" if comparison.peaks_freely(station(seed)) else "peak at a start level or the rim"
        difference = comparison.peak_depth(seed).difference
        rows[f"depth, {where}"].append(difference)
        if difference > comparison.DEPTH_BOUND:
            outside.append((seed, difference, comparison.peak_depth(seed, FINE_STEP).difference))
    print(f"SWMM, {count:,} stations")
    return report(rows, comparison.DEPTH_BOUND, outside, f"with SWMM stepping at {FINE_STEP} s")


def report(rows, bound, outside, remedy):
    print(f"  {'':42}{'figures':>8}{'median':>9}{'worst':>9}{f'over {bound:.1%}':>11}")
    for name, found in sorted(rows.items()):
        over = sum(difference > bound for difference in found)
        print(f"  {name:42}{len(found):8,}{statistics.median(found):9.3%}{max(found):9.3%}{over:11}")
    for seed, first, again in outside:
        print(f"  seed {seed}: {first:.3%}, and {again:.3%} {remedy}")
    return all(again <= bound for _, _, again in outside)


def main(systems=3000, stations=600):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        return all(
            [
                compare_operating_points(systems),
                compare_built_lines(systems // 3),
                compare_peak_depths(stations),
            ]
        )


if __name__ == "__main__":
    sys.exit(0 if main(*map(int, sys.argv[1:])) else 1)
