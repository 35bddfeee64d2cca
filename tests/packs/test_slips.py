"""A slip in one figure opens an item, unless no rule could tell it from the truth."""

import pytest

from packs import slips

SAFE = "It makes the design look worse, and the design still passes."
LIKELY = "The wrong figure is as likely as the right one."
# The rest are caught wherever they come near the operating point or the peak.
UNSEEN = {
    ("discharge.length", "x10"): SAFE,
    ("gravity_drain.curb_outlet.slope", "x10"): SAFE,
    ("gravity_drain.curb_outlet.slope", "unit"): SAFE,
    ("inflow.storm.time_of_concentration", "/10"): SAFE,
    ("inflow.hydrograph[].flow", "x10"): SAFE,
    ("inflow.hydrograph[].time", "x10"): SAFE,
    ("inflow.hydrograph[].time", "unit"): SAFE,
    ("inflow.hydrograph[].time", "/10"): LIKELY,
    ("inflow.hydrograph[].flow", "/10"): LIKELY,
    ("inflow.hydrograph[].flow", "unit"): LIKELY,
    ("pumps[].curve[].flow", "/10"): SAFE,
    ("pumps[].curve[].head", "/10"): SAFE,
    ("pumps[].curve[].head", "unit"): SAFE,
    ("gravity_drain.other_load", "/10"): LIKELY,
    ("inflow.areas[].area", "/10"): LIKELY,
    ("pumps[].power", "unit"): LIKELY,
    ("pumps[].submergence", "/10"): LIKELY,
}


@pytest.mark.parametrize("name", slips.CLEAN)
def test_a_slip_opens_an_item_or_is_known_to_be_unseen(name):
    assert [it for it in slips.unseen(name) if it[:2] not in UNSEEN] == []
