"""A system's operating point by EPANET 2.2, the library that wntr ships. Files go in the current folder."""

from pathlib import Path

from agreement.systems import SCHEDULE_40

_FLOW, _HEAD = 8, 10  # the toolkit's codes
# Water at 60 F, 1.208e-5 sq ft/s, over EPANET's own 1.1e-5.
_VISCOSITY = 1.208 / 1.1


def operating_point(system, pumps, water):
    """The line's flow (gpm) and the pumps' head (ft), with the water this far over the bottom."""
    flow, head = solved(_network(system, pumps, water), "line", "header")
    return flow, head - water


def solved(network, link, node):
    from wntr.epanet.toolkit import ENepanet

    Path("line.inp").write_text(network)
    epanet = ENepanet()
    epanet.ENopen("line.inp", "line.rpt", "line.bin")
    try:
        epanet.ENopenH()
        epanet.ENinitH(0)
        epanet.ENrunH()
        flow = epanet.ENgetlinkvalue(epanet.ENgetlinkindex(link), _FLOW)
        head = epanet.ENgetnodevalue(epanet.ENgetnodeindex(node), _HEAD)
        epanet.ENcloseH()
    finally:
        epanet.ENclose()
    return flow, head


def _network(system, pumps, water):
    """Pumps lift from the pit into a header, and one pipe leaves it. A rated flow is put into the header."""
    curves = {f"P{number}": pump.curve for number, pump in enumerate(pumps) if pump.curve}
    pipe = system.length, SCHEDULE_40[system.size], system.roughness, system.k
    return "\n".join(
        [
            "[OPTIONS]",
            "UNITS GPM",
            f"HEADLOSS {'D-W' if system.darcy else 'H-W'}",
            f"VISCOSITY {_VISCOSITY}",
            "ACCURACY 0.00001",
            "[JUNCTIONS]",
            f"header 0 {-sum(pump.rated_flow or 0 for pump in pumps)}",
            "[RESERVOIRS]",
            f"pit {water}",
            f"outlet {system.lift}",
            "[PIPES]",
            f"line header outlet {' '.join(map(str, pipe))}",
            "[CURVES]",
            *(f"{name} {flow} {head}" for name, curve in curves.items() for flow, head in curve),
            "[PUMPS]",
            *(f"{name} pit header HEAD {name}" for name in curves),
            "[END]",
        ]
    )
