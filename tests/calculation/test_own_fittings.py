"""The designer's own figure for the fittings, under a pack that fixes how they are counted."""

import pytest

from support import checked, edited, sample


@pytest.mark.parametrize(
    "own", [{"fittings_length": "900 ft"}, {"fittings_k": "40"}, {"fittings_allowance": "50%"}, {}]
)
def test_a_figure_that_the_pack_sets_aside_is_said_to_be(own):
    filing = edited(sample("office-ejector"), {f"discharge.{key}": it for key, it in own.items()})
    [system] = checked(filing).systems
    assert any("figure for the fittings is not used" in it for it in system.remarks) == bool(own)
