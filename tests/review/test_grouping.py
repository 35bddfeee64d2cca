from collections import Counter

import pytest

from support import DELETE, checked, correction, edited, finding, review_of, sample, saved

EJECTOR = sample("office-ejector")
GARAGE = sample("garage-storm-sump")
LOS_ANGELES = ["los-angeles-2011"]


def items(entry):
    return [item.item for item in entry.items]


def on_its_own_drain(system, tag):
    return system | {"id": tag, "gravity_drain": system["gravity_drain"] | {"shared": "no"}}


def test_defects_are_numbered_by_system_then_in_the_packs_order_with_comments_last():
    filing = edited(EJECTOR, {"sump.vent.through_roof": "no", "sump.airtight_cover": "no"})
    filing["systems"].append(on_its_own_drain(filing["systems"][0], "SE-0"))
    filing["plans"]["sheet_size"] = "letter"
    review = review_of(comments=[{"system": "se-1", "text": "Move the pit."}])
    assert [(it.number, it.system, items(it)) for it in checked(filing, review=review).corrections] == [
        (1, None, ["E1"]),
        (2, "SE-1", ["N4"]),
        (3, "SE-1", ["D13"]),
        (4, "SE-1", []),
        (5, "SE-0", ["N4"]),
        (6, "SE-0", ["D13"]),
    ]


def test_a_missing_pump_curve_is_one_request_that_names_what_it_holds_up():
    [request] = checked(edited(EJECTOR, {"pumps[0].curve": DELETE})).corrections
    assert request.kind == "request"
    assert request.title.startswith("Pump curve")
    assert [it.path for it in request.requests] == ["pumps[0].curve"]
    assert items(request) == ["D12", "C4", "C6", "C7", "C10"]


def test_a_request_for_one_check_says_what_that_check_requires():
    result = checked(edited(EJECTOR, {"sump.vent.through_roof": DELETE, "sump.airtight_cover": DELETE}))
    assert [items(it) for it in result.corrections] == [["N4"], ["D13"]]
    assert finding(result, "D13").instruction in correction(result, "D13").text


def test_a_fact_of_the_whole_filing_is_asked_for_once():
    filing = edited(EJECTOR, {"project.occupancy": DELETE, "pumps[0].solids": "1-3/4 in"})
    filing["systems"].append(on_its_own_drain(filing["systems"][0], "SE-2"))
    [request] = checked(filing).corrections
    assert request.system is None
    assert [it.system for it in request.items if it.item == "D17"] == ["SE-1", "SE-2"]


@pytest.mark.parametrize("service", [None, "sewage", "rainwater", "subsoil"])
def test_a_nearly_empty_filing_gets_a_dozen_requests_at_most_and_none_twice(service):
    result = checked({"systems": [{"id": "S-1", "service": service}]}, LOS_ANGELES)
    waiting = [it for it in result.findings if it.is_correction]
    assert len(waiting) > 20
    assert sum(it.system == "S-1" for it in result.corrections) <= 12
    asked = Counter(request.path for it in result.corrections for request in it.requests)
    assert max(asked.values()) == 1
    assert {it.key for it in waiting} == {item.key for it in result.corrections for item in it.items}


@pytest.mark.parametrize("clearance", ["no", DELETE])
def test_velocity_and_its_clearance_are_one_correction(clearance):
    filing = edited(GARAGE, {"approvals.public_works_velocity": "no"})
    outlet = {"diameter": "3 in", "slope": "50%"}
    result = checked(
        edited(filing, {"gravity_drain.curb_outlet": outlet, "approvals.public_works_velocity": clearance})
    )
    assert sorted(items(correction(result, "C11"))) == ["C11", "C12"]
    assert correction(result, "C11") == correction(result, "C12")


@pytest.mark.parametrize(
    ("cover", "vent", "kind", "says"),
    [
        ("no", "no", "defect", "Do X1."),
        ("no", DELETE, "defect", "Do X1."),
        (DELETE, "no", "defect", "X1 holds."),
        (DELETE, DELETE, "request", "X1 holds."),
        ("yes", "no", "defect", "Do X2."),
    ],
)
def test_items_that_print_together_speak_in_the_named_items_words(tmp_path, cover, vent, kind, says):
    for item, fact, more in (
        ("X1", "airtight_cover", {}),
        ("X2", "vent.through_roof", {"prints_with": "X1"}),
    ):
        words = {"requirement": f"{item} holds.", "correction": f"Do {item}."}
        saved(
            tmp_path / f"{item}.yaml",
            {"item": item, "title": item, "require": f"sump.{fact}", **words, **more},
        )
    filing = edited(EJECTOR, {"sump.airtight_cover": cover, "sump.vent.through_roof": vent})
    [entry] = checked(filing, [tmp_path]).corrections
    assert entry.kind == kind
    assert says in entry.text
    assert ("X2" in entry.text) == (cover == "yes")
