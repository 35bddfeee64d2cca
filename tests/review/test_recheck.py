import random

import pytest

from sumpcheck import InputError, check
from sumpcheck.review import read_result
from sumpcheck.submission.fields import walk
from sumpcheck.submission.model import System
from support import DELETE, checked, correction, edited, finding, review_of, run, sample, saved

CLEAN = sample("office-ejector")
GARAGE = sample("garage-storm-sump")
NO_VENT = edited(CLEAN, {"sump.vent.through_roof": "no"})
NO_CURVE = edited(CLEAN, {"pumps[0].curve": DELETE})
WHY = {"reason": "Seen on the plans"}


def rounds(*filings, review=None):
    """The last result of checking each filing against the one before."""
    result = None
    for filing in filings:
        result = checked(filing, review=review, since=result)
    return result


def changes(result):
    return {it.number: it.change for it in result.corrections}


def test_numbers_are_kept_and_never_reused():
    no_cover = edited(CLEAN, {"sump.airtight_cover": "no"})
    result = rounds(NO_VENT, CLEAN, no_cover)
    assert (result.round, changes(result)) == (3, {1: "resolved", 2: "new"})
    assert result.corrections[0].resolved_in == 2
    assert changes(rounds(NO_VENT, no_cover, NO_VENT)) == {1: "new", 2: "resolved"}


def test_a_failing_fact_that_is_deleted_is_asked_for_under_the_same_number():
    result = rounds(NO_VENT, edited(CLEAN, {"sump.vent": DELETE}))
    assert (changes(result), result.corrections[0].kind) == ({1: "outstanding"}, "request")
    assert finding(result, "D13").change == "outstanding"


def test_two_defects_that_lose_one_input_both_stay_and_it_is_asked_for_once():
    weak = edited(
        CLEAN, {"pumps[0].curve": [{"flow": "0 gpm", "head": "24 ft"}, {"flow": "20 gpm", "head": "10 ft"}]}
    )
    result = rounds(weak, NO_CURVE)
    assert changes(result) == {1: "outstanding", 2: "outstanding"}
    assert [len(it.requests) for it in result.corrections] == [1, 0]
    assert "before correction 1" in result.corrections[1].remark


def test_an_answered_request_is_resolved_or_goes_on_as_the_defect_that_it_shows():
    assert changes(rounds(NO_CURVE, CLEAN)) == {1: "resolved"}
    [defect] = rounds(NO_CURVE, edited(CLEAN, {"gravity_drain.other_load": "200 DFU"})).corrections
    assert (defect.number, defect.kind, defect.change) == (1, "defect", "outstanding")


def test_a_half_answered_request_asks_for_the_rest():
    no_slope = edited(CLEAN, {"gravity_drain.slope": DELETE})
    [request] = rounds(edited(no_slope, {"gravity_drain.other_load": DELETE}), no_slope).corrections
    assert (request.change, [it.path for it in request.requests]) == ("outstanding", ["gravity_drain.slope"])


UNSIGNED = {"number": "P-3", "address": "100 Example Street", "license": "M 00000", "signed": "no"}


@pytest.mark.parametrize(
    ("defect", "deleted"),
    [
        ({"levels.pump_on": "100.5 ft"}, "levels.pump_on"),
        ({"discharge.lift": "5 ft"}, "discharge.lift"),
        ({"inflow.flow": "200 gpm"}, "inflow.flow"),
        ({"inflow.fixtures.lavatory": "900"}, "inflow.fixtures.lavatory"),
        ({"plans.sheets": [*CLEAN["plans"]["sheets"], UNSIGNED]}, "plans.sheets[2]"),
        ({"pumps": [*CLEAN["systems"][0]["pumps"], {"make": "Sample Pump"}]}, "pumps[1]"),
        ({"pumps": [{"make": "Sample Pump"}, *CLEAN["systems"][0]["pumps"]]}, "pumps[0]"),
        ({"inflow.other_fixtures": [{"trap": "2 in", "count": "300"}]}, "inflow.other_fixtures[0].count"),
    ],
)
def test_a_deletion_resolves_nothing_in_any_later_round_until_the_checker_decides(defect, deleted):
    faulty = edited(CLEAN, defect)
    thinned = edited(faulty, {deleted: DELETE})
    first = checked(faulty)
    opened = [it for it in first.findings if it.is_correction]
    assert opened
    assert checked(thinned).verdict == "no-corrections"

    third = rounds(faulty, thinned, thinned)
    assert third.verdict == "corrections"
    assert changes(third) == dict.fromkeys(changes(first), "outstanding")
    assert all("Deleting a fact resolves nothing" in it.remark for it in third.corrections)

    passes = [(it.item, "pass", WHY | {"system": it.system, "pack": it.pack}) for it in opened]
    cleared = checked(thinned, review=review_of(*passes), since=third)
    assert set(changes(cleared).values()) == {"resolved"}
    assert checked(thinned, review=review_of(*passes), since=cleared).verdict == "no-corrections"


def test_a_deleted_fact_that_comes_back_mended_resolves_its_item():
    faulty = edited(CLEAN, {"levels.pump_on": "100.5 ft"})
    assert changes(rounds(faulty, edited(CLEAN, {"levels.pump_on": DELETE}), CLEAN)) == {1: "resolved"}


def test_a_rule_that_is_skipped_for_want_of_a_deleted_fact_stays_open_whatever_else_changed():
    result = rounds(edited(CLEAN, {"discharge.lift": "5 ft"}), edited(CLEAN, {"levels.bottom": "99.9 ft"}))
    assert (result.verdict, changes(result)) == ("corrections", {1: "outstanding"})


def test_a_rule_that_stands_aside_once_a_list_is_deleted_stays_open():
    wet = edited(GARAGE, {"service": "subsoil", "sump.diameter": "12 in"})
    result = rounds(wet, edited(wet, {"inflow.areas": DELETE}))
    assert (finding(result, "N10").status, finding(result, "N10").change) == ("fail", "outstanding")


def test_a_row_struck_from_the_top_of_a_list_is_the_only_change():
    first, *rest = GARAGE["systems"][0]["inflow"]["areas"]
    result = rounds(GARAGE, edited(GARAGE, {"inflow.areas": rest}))
    assert {(it.new, it.label.endswith(f"(area {first['name']})")) for it in result.input_changes} == {
        (None, True)
    }


def test_each_field_gives_way_to_fields_that_exist():
    paths = {path.replace("[]", "") for path, _ in walk(System)}
    named = [
        it if "." in it else f"{path.replace('[]', '').rpartition('.')[0]}.{it}"
        for path, field in walk(System)
        for it in filter(None, (*field.entry.gives_way_to, field.entry.follows))
    ]
    assert set() < set(named) <= paths


@pytest.mark.parametrize(
    ("defect", "restated"),
    [
        (
            {"inflow.fixtures.water_closet": "80"},
            {"inflow.fixtures": DELETE, "inflow.fixture_units": "20 DFU"},
        ),
        ({"discharge.fittings.bend_90": "900"}, {"discharge.fittings": DELETE, "discharge.fittings_k": "0"}),
        ({"sump.depth": "3 ft"}, {"sump.depth": DELETE, "levels.bottom": "100.01 ft"}),
    ],
)
def test_a_bare_figure_or_a_small_change_does_not_excuse_a_deletion(defect, restated):
    faulty = edited(CLEAN, defect)
    opened = [it.item for it in checked(faulty).findings if it.is_correction]
    result = rounds(faulty, edited(faulty, restated))
    assert {finding(result, it).change for it in opened} == {"outstanding"}


def test_a_struck_row_is_told_from_its_changed_neighbour():
    sheets = [UNSIGNED | {"number": "P-4", "address": "9 Other Road"}, UNSIGNED]
    result = rounds(*(edited(CLEAN, {"plans.sheets": it}) for it in (sheets, [UNSIGNED | {"signed": "yes"}])))
    assert [(it.old, it.new) for it in result.input_changes if it.new] == [("no", "yes")]


def test_striking_out_a_service_resolves_nothing():
    both = edited(GARAGE, {"service": ["rainwater", "subsoil"]})
    first = checked(both)
    assert finding(first, "C1").status == "missing"
    third = rounds(both, GARAGE, GARAGE)
    assert finding(third, "C1").change == "outstanding"
    assert "resolved" not in changes(third).values()


def test_a_request_is_not_resolved_by_taking_away_what_came_before_it():
    short = edited(CLEAN, {"pumps[0].curve": CLEAN["systems"][0]["pumps"][0]["curve"][:2]})
    assert [it.path for it in checked(short).corrections[0].requests] == ["pumps[0].curve"]
    assert changes(rounds(short, edited(short, {"discharge.length": DELETE}))) == {1: "outstanding", 2: "new"}


def test_a_deletion_among_other_changes_goes_to_the_checker():
    faulty = edited(CLEAN, {"inflow.flow": "200 gpm"})
    longer = edited(CLEAN, {"discharge.length": "76 ft"})
    result = rounds(faulty, longer, longer)
    entry = correction(result, "D12")
    assert (entry.change, entry.for_checker, result.open_reviews) == ("outstanding", True, 1)
    assert "design inflow" in entry.remark


@pytest.mark.parametrize(
    ("clean", "defect"),
    [
        (CLEAN, {"discharge.valves": "none"}),
        (CLEAN, {"sump.material": "fiberglass", "sump.approval": "no"}),
        (CLEAN, {"pumps[0].count": "1", "stated.inflow": "30 gpm"}),
        (CLEAN, {"pumps[0].curve": DELETE, "pumps[0].rated_flow": "85 gpm @ 5 ft"}),
        (GARAGE, {"gravity_drain.curb_outlet": {"diameter": "6 in", "slope": "2%"}}),
        (
            GARAGE,
            {"sump": {**GARAGE["systems"][0]["sump"], "diameter": "", "length": "9 in", "width": "9 in"}},
        ),
    ],
)
def test_a_real_mend_is_resolved_though_it_sheds_a_fact(clean, defect):
    assert set(changes(rounds(edited(clean, defect), clean)).values()) == {"resolved"}


def test_a_fail_that_becomes_a_matter_of_judgment_waits_for_the_checker():
    no_gate = edited(CLEAN, {"discharge.valves[1]": DELETE})
    ball = edited(CLEAN, {"discharge.valves[1].type": "ball"})
    third = rounds(no_gate, ball, ball)
    assert (changes(third), third.corrections[0].for_checker) == ({1: "outstanding"}, True)
    assert changes(checked(ball, review=review_of(("D9", "pass")), since=third)) == {1: "resolved"}


def test_a_renamed_system_resolves_nothing_until_the_checker_follows_it():
    renamed = edited(CLEAN, {"id": "EJ-1"})
    third = rounds(NO_VENT, renamed, renamed)
    assert (third.verdict, changes(third)) == ("corrections", {1: "outstanding"})
    assert finding(third, "D13", system="SE-1").status == "fail"

    review = review_of(renamed=[{"was": "SE-1", "now": "EJ-1"}])
    second = checked(renamed, review=review, since=checked(NO_VENT))
    assert (changes(second), second.corrections[0].system) == ({1: "resolved"}, "EJ-1")
    assert [it.path for it in second.input_changes] == ["sump.vent.through_roof"]
    assert checked(renamed, review=review, since=second).verdict == "no-corrections"


def test_a_tag_in_another_case_is_the_same_system():
    assert changes(rounds(NO_VENT, edited(NO_VENT, {"id": "se-1"}))) == {1: "outstanding"}


@pytest.mark.parametrize(
    "review", [review_of(("D13", "waive", WHY)), review_of(dropped=[{"system": "se-1", **WHY}])]
)
def test_the_checker_can_decide_the_items_of_a_dropped_system(review):
    other = edited(CLEAN, {"id": "SE-2", "gravity_drain.shared": "no"})
    both = NO_VENT | {"systems": NO_VENT["systems"] + other["systems"]}
    assert rounds(both, other).verdict == "corrections"
    assert rounds(both, other).remarks == ["System SE-1 of the last review is no longer in the filing."]
    second = checked(other, review=review, since=checked(both))
    assert changes(second) == {1: "resolved"}
    assert checked(other, review=review, since=second).verdict == "no-corrections"


def test_a_system_that_returns_without_its_failing_fact_is_not_resolved():
    faulty = edited(CLEAN, {"levels.pump_on": "100.5 ft"})
    result = rounds(faulty, edited(CLEAN, {"id": "SE-2"}), edited(CLEAN, {"levels.pump_on": DELETE}))
    assert changes(result) == {1: "outstanding"}


@pytest.mark.parametrize(
    "entry",
    [
        {"dropped": [{"system": "SE-1", **WHY}]},
        {"renamed": [{"was": "SE-9", "now": "SE-8"}]},
        {"renamed": [{"was": "SE-1", "now": "SE-1"}]},
    ],
)
def test_a_system_that_is_still_there_cannot_be_dropped_or_renamed(entry):
    with pytest.raises(InputError, match=r"review\.yaml"):
        checked(NO_VENT, review=review_of(**entry), since=checked(NO_VENT))


def test_a_dropped_pack_or_rule_resolves_nothing(tmp_path):
    first = checked(NO_VENT)
    no_pack = checked(NO_VENT, ["consistency"], since=first)
    assert (no_pack.verdict, changes(no_pack)) == ("corrections", {1: "outstanding"})
    assert "is not applied now" in no_pack.remarks[0]

    saved(tmp_path / "pack.yaml", {"name": "ours", "extends": "los-angeles-2011"})
    first = checked(NO_VENT, [tmp_path])
    saved(tmp_path / "pack.yaml", {"name": "ours", "extends": "los-angeles-2011", "drop": ["D13"]})
    no_rule = checked(NO_VENT, [tmp_path], since=first)
    assert "no longer among the rules" in correction(no_rule, "D13").remark
    assert no_rule.verdict == "corrections"


def test_a_comment_stays_until_a_review_leaves_it_out():
    review = review_of(comments=[{"system": "SE-1", "text": "Move the pit."}])
    first = checked(CLEAN, review=review)
    assert changes(checked(CLEAN, review=review, since=first)) == {1: "outstanding"}
    assert changes(checked(CLEAN, since=first)) == {1: "outstanding"}
    assert changes(checked(CLEAN, review=review_of(), since=first)) == {1: "resolved"}


def test_every_changed_input_is_listed_but_not_a_change_of_units():
    edits = {"sump.diameter": "60 in", "levels.rim": "109 ft", "sump.vent.size": DELETE, "name": "Basement"}
    listed = {it.path: (it.old, it.new) for it in rounds(CLEAN, edited(CLEAN, edits)).input_changes}
    assert listed == {
        "levels.rim": ("108 ft", "109 ft"),
        "sump.vent.size": ("3 in", None),
        "name": (None, "Basement"),
    }


def test_any_run_of_resubmittals_keeps_the_letters_in_step(tmp_path):
    edits = [
        *({path: DELETE} for path in ("pumps", "levels", "inflow", "service", "discharge", "shown")),
        *({path: ""} for path in ("levels.high_water", "gravity_drain.slope", "project.occupancy")),
        {"id": "SE-2"},
        {"rules": ["mercer-island"]},
        {"levels.pump_on": "100.5 ft"},
        {"inflow.flow": "200 gpm"},
        {"discharge.size": "2 in"},
        {"discharge.valves": [{"type": "ball"}]},
        {"sump.material": "fiberglass", "sump.approval": "Sample Laboratory"},
    ]
    chance = random.Random(4)
    for _ in range(20):
        last = None
        for _ in range(4):
            chosen = sorted(chance.sample(range(len(edits)), chance.randint(0, 4)))
            filing = edited(CLEAN, {path: value for at in chosen for path, value in edits[at].items()})
            result = checked(filing, since=last)
            asked = [
                (it.system, each.path) for it in result.corrections if it.is_open for each in it.requests
            ]
            assert len(asked) == len(set(asked))
            assert sorted(changes(result)) == list(range(1, len(result.corrections) + 1))
            if last:
                now = {it.key: it for it in result.findings}
                assert changes(last).keys() <= changes(result).keys()
                for was in (it for it in last.findings if it.is_correction):
                    assert now[was.key].change == "outstanding" or not now[was.key].is_open
            # Reading it back also checks that each open finding is in an open correction.
            last = read_result(saved(tmp_path / "result.json", result.model_dump_json()))
            assert last == result


def test_a_deletion_is_remembered_while_its_item_is_open_anyway():
    # 46 DFU of fixtures and a declared 500 gpm: the 85 gpm pumps fail D12.
    first = edited(CLEAN, {"inflow.flow": "500 gpm"})
    second = edited(CLEAN, {"pumps[0].count": "1"})
    result = rounds(first, second, CLEAN)
    assert (finding(result, "D12").status, finding(result, "D12").change) == ("review", "outstanding")
    assert "design inflow" in finding(result, "D12").remark
    restored = edited(CLEAN, {"inflow.flow": "50 gpm"})
    assert finding(rounds(first, second, restored), "D12").change == "resolved"


def test_a_deleted_fact_may_come_back_in_another_form():
    far = edited(CLEAN, {"discharge.elevation": "140 ft"})
    unstated = edited(CLEAN, {"discharge.elevation": DELETE})
    result = rounds(far, unstated, edited(unstated, {"discharge.lift": "20 ft"}))
    assert (result.verdict, result.open_reviews) == ("no-corrections", 0)


def test_corrections_follow_into_a_pack_that_extends_theirs(tmp_path):
    pack = saved(tmp_path / "ours" / "pack.yaml", "title: Ours\nextends: los-angeles-2011\ndrop: [N4]")
    first = checked(edited(NO_VENT, {"sump.airtight_cover": "no", "levels.high_water": "102.95 ft"}))
    second = checked(NO_VENT, [pack.parent], since=first)
    told = [(it.number, it.items[0].item, it.change) for it in second.corrections]
    assert sorted(told) == [(1, "N4", "outstanding"), (2, "D13", "outstanding"), (3, "D14", "resolved")]
    assert "no longer among the rules" in correction(second, "N4").remark
    assert second.remarks == [f"“Ours” is applied in place of “{first.packs[0].title}”."]
    assert set(changes(checked(CLEAN, since=second)).values()) == {"resolved"}


def test_a_waiver_does_not_revive_under_a_pack_that_extends_its_own(tmp_path):
    pack = saved(tmp_path / "ours" / "pack.yaml", "extends: los-angeles-2011")
    review = review_of(("D14", "waive", WHY))
    first = checked(edited(CLEAN, {"levels.high_water": "102.95 ft"}), review=review)
    second = checked(edited(CLEAN, {"levels.high_water": "102.99 ft"}), [pack.parent], review, first)
    assert (finding(second, "D14").status, finding(second, "D14").ruling.lapsed) == ("fail", True)


def test_only_the_checker_is_shown_a_digest(tmp_path):
    review = saved(
        tmp_path / "review.yaml", "decisions: [{system: SE-1, item: D14, decision: waive, reason: M-2}]"
    )
    first = saved(tmp_path / "a.yaml", edited(CLEAN, {"levels.high_water": "102.95 ft"}))
    second = saved(tmp_path / "b.yaml", edited(CLEAN, {"levels.high_water": "102.99 ft"}))
    since = saved(tmp_path / "1.json", run("check", first, "--review", review, "--json").stdout)
    page = tmp_path / "letter.html"
    printed = run("check", second, "--review", review, "--since", since, "--html", page).stdout
    digest = finding(check(second), "D14").digest
    assert f"D14  facts: {digest}" in printed
    before, after = page.read_text(encoding="utf-8").split('<section class="decisions">')
    assert (digest in before, digest in after) == (False, True)


def test_another_jobs_result_is_named_with_the_other_faults(tmp_path):
    since = saved(tmp_path / "1.json", checked(GARAGE).model_dump_json())
    with pytest.raises(InputError) as refusal:
        check(saved(tmp_path / "a.yaml", CLEAN), review=saved(tmp_path / "r.yaml", "notes: x"), since=since)
    assert [it.file for it in refusal.value.problems] == [str(tmp_path / "r.yaml"), str(since)]
