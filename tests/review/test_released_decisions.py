"""A decision stored by format 1 stays in force on an unchanged filing.

released-digests.txt was written by that release: a filing, then each item whose digest has since changed.
"""

from pathlib import Path

import pytest

from sumpcheck._resources import SAMPLES
from sumpcheck.files.document import Document
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.report.verdict import headline
from sumpcheck.review import review_from
from support import checked, edited, finding

HERE = Path(__file__).parent
STORED = {
    name: [it.split(":") for it in digests]
    for name, *digests in map(str.split, (HERE / "released-digests.txt").read_text().splitlines())
}


def waived(name, changes=None):
    data = edited(read_yaml(next(HERE.parent.glob(f"cases/*/{name}"), SAMPLES / name)).data, changes or {})
    tag = checked(data).systems[0].id
    decisions = [
        {"system": tag, "item": item, "decision": "waive", "reason": "Agreed", "facts": digest}
        for item, digest in STORED[name]
    ]
    return checked(data, review=review_from(Document("review.yaml", {"decisions": decisions})))


@pytest.mark.parametrize("name", STORED)
def test_no_stored_waiver_lapses(name):
    result = waived(name)
    assert {finding(result, item).status for item, _ in STORED[name]} == {"waived"}


def test_one_whose_item_is_now_worse_is_to_be_confirmed():
    result = waived("line-high-point.yaml")
    assert [it.item for it in result.to_confirm] == ["D12", "C10"]
    assert "5.36 gpm" in finding(result, "C10").ruling.confirm
    assert "2 decisions to confirm" in headline(result)
    assert waived("office-ejector.yaml").to_confirm == []


def test_it_still_lapses_when_the_filing_changes():
    result = waived("line-high-point.yaml", {"discharge.length": "200 ft"})
    assert (finding(result, "C10").status, finding(result, "C10").ruling.lapsed) == ("fail", True)
