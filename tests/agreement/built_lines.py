"""Seeded lines as they are built, with a branch for each pump, several runs and a pressure at the outlet."""

import random
from typing import NamedTuple

from agreement.comparison import Pair, calculation_of
from agreement.epanet import solved
from agreement.systems import SCHEDULE_40, filing, pumping_system
from sumpcheck.units import from_si

BOUND = 0.01
_FEET_A_PSI = 144 / 62.37  # water at 60 F


class Run(NamedTuple):
    size: float
    length: int
    c: int
    k: float

    def typed(self):
        sizes = {"material": "pvc", "size": f"{self.size} in", "length": f"{self.length} ft"}
        return {**sizes, "hazen_williams_c": str(self.c), "fittings_k": str(self.k)}

    def between(self, start, end):
        return f"{start}-{end} {start} {end} {self.length} {SCHEDULE_40[self.size]} {self.c} {self.k}"


def operating_points(seed):
    pick, system = random.Random(f"built {seed}"), pumping_system(2 * seed)
    sizes = [it for it in SCHEDULE_40 if it >= system.size][:3]

    def run(size, most):
        return Run(size, pick.randint(5, most), pick.choice([100, 120, 150]), round(pick.uniform(0.5, 6), 1))

    branch, runs = run(system.size, 20), [run(pick.choice(sizes), 200) for _ in range(seed // 3 % 3 + 1)]
    psi = round(pick.uniform(0.1, 0.4) * system.lift / _FEET_A_PSI, 2) if seed % 2 else 0
    lift = round(system.lift - psi * _FEET_A_PSI, 2)
    data = filing(system)
    data["systems"][0]["discharge"] = {
        **runs[0].typed(),
        **{"branch": branch.typed(), "further": [it.typed() for it in runs[1:]], "separate_lines": "no"},
        **{"elevation": f"{system.bottom + lift:.2f} ft", "pressure": f"{psi} psi"},
    }
    ours = calculation_of(data)

    def theirs(pumps, water=system.low_water, held=psi):
        return _flow(pumps, branch, runs, water, lift + held * _FEET_A_PSI)

    pairs = [
        Pair("flow, one pump", from_si(ours.pump_value(index, "operating_flow"), "gpm"), theirs([pump]))
        for index, pump in enumerate(system.pumps)
    ]
    together = max(theirs(system.pumps), *(it.theirs for it in pairs))
    pairs.append(Pair("flow, all pumps", from_si(ours.value("pumped_flow"), "gpm"), together))
    most = theirs(system.pumps, max(pump.start for pump in system.pumps), 0)
    return [*pairs, Pair("greatest flow", from_si(ours.value("greatest_flow"), "gpm"), most)]


def _flow(pumps, branch, runs, water, outlet):
    names = [f"P{number}" for number in range(len(pumps))]
    joints = [*(f"J{number}" for number in range(len(runs))), "outlet"]
    network = [
        *("[OPTIONS]", "UNITS GPM", "HEADLOSS H-W", "ACCURACY 0.00001"),
        *("[JUNCTIONS]", *(f"{it} 0 0" for it in (*names, *joints[:-1]))),
        *("[RESERVOIRS]", f"pit {water}", f"outlet {outlet}"),
        *("[PIPES]", *(branch.between(name, "J0") for name in names)),
        *(run.between(*joints[at : at + 2]) for at, run in enumerate(runs)),
        "[CURVES]",
        *(
            f"{name} {flow} {head}"
            for name, pump in zip(names, pumps, strict=True)
            for flow, head in pump.curve
        ),
        *("[PUMPS]", *(f"{name} pit {name} HEAD {name}" for name in names), "[END]"),
    ]
    return solved("\n".join(network), f"{joints[-2]}-outlet", "J0")[0]
