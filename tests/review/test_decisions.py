import pytest

from sumpcheck import InputError
from sumpcheck.review import read_review
from support import DELETE, checked, correction, edited, finding, review_of, sample, saved

CLEAN = sample("office-ejector")
HIGH = edited(CLEAN, {"levels.high_water": "102.90 ft"})
HIGHER = edited(CLEAN, {"levels.high_water": "102.95 ft"})
BALL_VALVE = edited(CLEAN, {"discharge.valves[1].type": "ball"})
WHY = {"reason": "Modification SAMPLE-MOD-2"}


@pytest.mark.parametrize(("decision", "status"), [("waive", "waived"), ("pass", "pass")])
def test_a_decision_records_who_why_and_what_the_engine_found(decision, status):
    result = checked(HIGH, review=review_of(("d14", decision, WHY), checker="Sample Checker"))
    ruled = finding(result, "D14")
    assert (result.verdict, result.checker, ruled.status) == ("no-corrections", "Sample Checker", status)
    assert (ruled.ruling.by, ruled.ruling.reason) == ("Sample Checker", WHY["reason"])
    assert (ruled.ruling.found, ruled.ruling.found_message) == ("fail", finding(checked(HIGH), "D14").message)


def test_an_item_left_to_the_checker_passes_without_a_reason():
    assert checked(BALL_VALVE).open_reviews == 1
    assert checked(BALL_VALVE, review=review_of(("D9", "pass"))).open_reviews == 0


@pytest.mark.parametrize(
    ("filing", "decision"),
    [
        (HIGH, ("D14", "waive")),
        (HIGH, ("D14", "waive", {"reason": "n/a"})),
        (HIGH, ("D14", "pass")),
        (edited(CLEAN, {"levels.high_water": DELETE}), ("D14", "pass")),
    ],
)
def test_overruling_the_engine_needs_a_reason(filing, decision):
    with pytest.raises(InputError, match="needs a reason"):
        checked(filing, review=review_of(decision))


def test_a_fail_by_hand_gives_the_instruction_and_any_reason():
    result = checked(CLEAN, review=review_of(("D6", "fail", {"reason": "Show the vent"}), ("D13", "fail")))
    assert result.verdict == "corrections"
    assert correction(result, "D6").text == f"{finding(result, 'D6').instruction} Show the vent."
    assert correction(result, "D13").text == "Vent the sump, and show the vent running up through the roof."


def test_a_failed_advisory_stays_advisory_but_a_comment_is_a_correction():
    advised = checked(CLEAN, review=review_of(("B1", "fail")))
    assert (finding(advised, "B1").status, advised.verdict) == ("fail", "no-corrections")
    assert checked(CLEAN, review=review_of(comments=[{"text": "Enlarge the pit."}])).verdict == "corrections"


def test_every_fault_of_a_review_is_told_at_once_with_its_line(tmp_path):
    text = """\
        decisions:
          - {system: SE-1, item: D114, decision: fail}
          - {system: SE1, item: D14, decision: fail}
          - {system: SE-1, item: B1, decision: fail}
          - {item: D14, decision: fail}
          - {system: SE-1, item: N1, decision: fail}
          - {system: SE-1, item: D13, decision: fail}
          - {system: se-1, item: d13, decision: pass}
          - {system: SE-1, item: D7, pack: los-angeles, decision: fail}
          - {system: SE-1, item: D6, decision: waive}
        comments:
          - {system: SE-2, text: Move the pit.}
        """
    review = read_review(saved(tmp_path / "review.yaml", text))
    with pytest.raises(InputError) as refused:
        checked(CLEAN, ["los-angeles-2011", "mercer-island"], review)
    expected = {
        2: "Did you mean “D14”?",
        3: "Did you mean “SE-1”?",
        4: "is in los-angeles-2011 and mercer-island",
        5: "Give its system",
        6: "is on the whole filing",
        8: "two decisions; the first is on line 7",
        9: "Did you mean “los-angeles-2011”?",
        10: "needs a reason",
        12: "no system “SE-2”",
    }
    assert [(it.file, it.line) for it in refused.value.problems] == [(review.file, it) for it in expected]
    for problem in refused.value.problems:
        assert expected[problem.line] in problem.cause


def test_a_submission_cannot_waive_anything():
    with pytest.raises(InputError, match="not known here"):
        checked(HIGH | {"decisions": [{"system": "SE-1", "item": "D14", "decision": "waive", **WHY}]})


def test_nor_can_an_earlier_result_without_its_review():
    first = checked(HIGH, review=review_of(("D14", "waive", WHY)))
    again = checked(HIGH, since=first)
    assert finding(again, "D14").status == "fail"
    assert "only with the checker's review file" in correction(again, "D14").remark


def test_a_decision_with_facts_holds_only_while_they_match():
    review = review_of(("D14", "waive", WHY | {"facts": finding(checked(HIGH), "D14").digest}))
    in_metres = edited(HIGH, {"levels.high_water": "31.36392 m"})  # 102.90 x 0.3048
    assert finding(checked(in_metres, review=review), "D14").status == "waived"
    lapsed = finding(checked(HIGHER, review=review), "D14")
    assert (lapsed.status, lapsed.ruling.lapsed) == ("fail", True)


@pytest.mark.parametrize("decision", ["waive", "pass"])
@pytest.mark.parametrize("third", [HIGHER, HIGH], ids=["facts stay", "facts return"])
def test_a_lapsed_decision_stays_lapsed_until_it_is_granted_afresh(decision, third):
    review = review_of(("D14", decision, WHY))
    first = checked(HIGH, review=review)
    assert (
        checked(edited(HIGH, {"levels.rim": "109 ft"}), review=review, since=first).verdict
        == "no-corrections"
    )

    second = checked(HIGHER, review=review, since=first)
    assert "lapsed" in correction(second, "D14").remark
    still = checked(third, review=review, since=second)
    assert finding(still, "D14").status == "fail"

    digest = finding(still, "D14").digest
    assert digest not in correction(still, "D14").remark
    afresh = review_of(("D14", decision, WHY | {"facts": digest}))
    assert checked(third, review=afresh, since=second).verdict == "no-corrections"


def test_a_round_without_the_review_file_does_not_revive_a_waiver():
    review = review_of(("D14", "waive", WHY))
    second = checked(HIGHER, since=checked(HIGH, review=review))
    assert finding(checked(HIGHER, review=review, since=second), "D14").status == "fail"


def test_a_lapsed_pass_with_no_reason_is_not_an_error():
    review = review_of(("D9", "pass"))
    worse = edited(BALL_VALVE, {"discharge.valves[0].accessible": "no"})
    assert checked(worse, review=review, since=checked(BALL_VALVE, review=review)).verdict == "corrections"


def test_a_fail_first_written_at_a_recheck_holds():
    result = checked(CLEAN, review=review_of(("D14", "fail")), since=checked(HIGH))
    assert (finding(result, "D14").status, correction(result, "D14").change) == ("fail", "outstanding")


def test_only_the_checker_clears_a_fail_by_hand():
    review = review_of(("D6", "fail", {"reason": "Show the vent."}))
    first = checked(CLEAN, review=review)
    assert correction(checked(CLEAN, since=first), "D6").is_open
    redrawn = checked(edited(CLEAN, {"shown.riser_diagram": "P-1"}), review=review, since=first)
    assert (correction(redrawn, "D6").for_checker, redrawn.open_reviews) == (True, 1)
    cleared = correction(checked(CLEAN, review=review_of(), since=first), "D6")
    assert (cleared.change, cleared.remark) == ("resolved", "This correction is withdrawn.")
