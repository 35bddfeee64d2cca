"""The product's figure beside the independent program's, for one seed. Files go in the current folder."""

from typing import NamedTuple

from agreement import epanet, stormwater
from agreement.systems import filing, pumping_system, station
from sumpcheck.calculation import Basis, Calculation
from sumpcheck.files.document import Document
from sumpcheck.submission.loading import read_submission
from sumpcheck.units import from_si
from support import common_tables

OPERATING_BOUND, DEPTH_BOUND = 0.005, 0.01
_TABLES = common_tables()


class Pair(NamedTuple):
    what: str
    ours: float
    theirs: float

    @property
    def difference(self):
        return abs(self.ours / self.theirs - 1)


def calculated(system):
    return calculation_of(filing(system))


def calculation_of(data):
    """Read from a filing as in a check, with no pack to override its method."""
    submission = read_submission(Document("random.yaml", data))
    return Calculation(submission, submission.systems[0], Basis([], submission.method, _TABLES))


def operating_points(seed):
    system = pumping_system(seed)
    ours, pairs = calculated(system), []
    for index, pump in enumerate(system.pumps):
        flow, head = epanet.operating_point(system, [pump], system.low_water)
        pairs.append(Pair("flow, one pump", from_si(ours.pump_value(index, "operating_flow"), "gpm"), flow))
        pairs.append(Pair("head, one pump", from_si(ours.pump_value(index, "operating_head"), "ft"), head))
    if len(system.pumps) > 1:
        flow, head = epanet.operating_point(system, system.pumps, system.low_water)
        [(_, together)] = ours.curves().duty_points[-1].points
        pairs.append(Pair("flow, pumps in parallel", from_si(ours.value("pumped_flow"), "gpm"), flow))
        pairs.append(Pair("head, pumps in parallel", from_si(together, "ft"), head))
    return pairs


def peak_depth(seed, step=0.2):
    """`step` is SWMM's, in seconds."""
    system = station(seed)
    return Pair("peak depth", _peak_depth(system), stormwater.peak_depth(system, step))


def peaks_freely(system):
    depth = _peak_depth(system)
    return all(abs(depth - level) > 0.01 for level in (system.depth, *(pump.start for pump in system.pumps)))


def _peak_depth(system):
    return from_si(calculated(system).value("peak_level"), "ft") - system.bottom
