"""Authors, history, and the steps that carry a review from one round to the next."""

import datetime

import pytest

from sumpcheck import InputError
from sumpcheck.review import is_as_issued
from sumpcheck.review.rewording import subject_of, words_digest
from support import DELETE, checked, correction, edited, finding, review_of, sample

CLEAN = sample("office-ejector")
HIGH = edited(CLEAN, {"levels.high_water": "102.90 ft"})
A, B = "Sample Checker A", "Sample Checker B"
WAIVER = ("D14", "waive", {"reason": "Modification SAMPLE-MOD-2"})
COMMENT = {"system": "SE-1", "text": "Coordinate with S-2."}
# The worked example runs at about 85 gpm.
OVERSTATED = edited(CLEAN, {"stated.operating_flow": "100 gpm"})


def test_an_entry_with_no_author_keeps_the_one_in_the_earlier_result():
    first = checked(HIGH, review=review_of(WAIVER, comments=[COMMENT], checker=A))
    review = review_of(WAIVER, ("D6", "fail"), comments=[COMMENT], checker=B)
    third = checked(HIGH, review=review, since=checked(HIGH, review=review, since=first))
    assert [finding(third, it).ruling.by for it in ("D14", "D6")] == [A, B]
    assert [it.by for it in third.corrections if it.kind == "comment"] == [A]
    assert [(it.round, it.by) for it in third.history] == [(1, A), (1, A), (2, B)]
    assert third.lacking == []


def test_a_changed_decision_is_its_changers_and_the_first_stays_in_the_history():
    dated = ("D14", "waive", WAIVER[2] | {"date": "2026-03-02"})
    first = checked(HIGH, review=review_of(dated, checker=A))
    second = checked(HIGH, review=review_of(("D14", "fail"), checker=B), since=first)
    assert (finding(second, "D14").ruling.by, finding(second, "D14").ruling.date) == (B, None)
    assert (second.history[0].by, second.history[0].date) == (A, datetime.date(2026, 3, 2))
    assert f"Replaced: the waiver on item D14 for SE-1 by {A} on March 2, 2026" in second.history[1].text
    assert second.lacking == []


@pytest.mark.parametrize(
    ("review", "lost"),
    [
        (None, ["SAMPLE-MOD-2", "S-2"]),
        (review_of(WAIVER), ["S-2"]),
        (review_of(("D14", "waive", {"reason": "Modification SAMP"}), comments=[COMMENT]), ["SAMPLE-MOD-2"]),
    ],
)
def test_a_review_that_lacks_what_the_last_letter_had_is_noticed(review, lost):
    first = checked(HIGH, review=review_of(WAIVER, comments=[COMMENT]))
    lacking = checked(HIGH, review=review, since=first).lacking
    assert len(lacking) == len(lost) and all(word in it for word, it in zip(lost, lacking, strict=True))


@pytest.mark.parametrize("names_its_facts", [False, True])
def test_a_pass_on_one_of_the_designers_figures_outlasts_a_correct_other(names_its_facts):
    doubted = finding(checked(OVERSTATED), "K10")
    assert doubted.status == "review"
    review = review_of(("K10", "pass", {"facts": doubted.digest} if names_its_facts else {}))
    first = checked(OVERSTATED, review=review)
    inflow = first.systems[0].values["inflow"].value

    def after(changes, since=first):
        return checked(edited(OVERSTATED, changes), review=review, since=since)

    second = after({"stated.inflow": f"{inflow} gpm"})
    assert finding(second, "K10").status == "pass"
    assert finding(after({"stated.inflow": f"{inflow + 0.1} gpm"}, second), "K10").status == "pass"
    for changes in ({"stated.inflow": "5 gpm"}, {"stated.operating_flow": "110 gpm"}):
        assert finding(after(changes, second), "K10").ruling.lapsed


def test_a_dropped_system_takes_its_passes_fails_and_comments_with_it():
    both = CLEAN | {"systems": [HIGH["systems"][0], CLEAN["systems"][0] | {"id": "SE-2"}]}
    one = both | {"systems": both["systems"][1:]}
    kept = {"comments": [COMMENT], "checker": A}
    decisions = ("D6", "fail"), ("D13", "pass")
    result = checked(both, review=review_of(*decisions, **kept))
    review = review_of(*decisions, dropped=[{"system": "SE-1", "reason": "Not built", "by": B}], **kept)
    for _ in range(2):
        result = checked(one, review=review, since=result)
        assert [(it.change, it.remark) for it in result.corrections if it.system == "SE-1"] == 3 * [
            ("resolved", f"Waived by {B}. Not built.")
        ]
        assert result.lacking == []


def test_a_corrected_number_is_the_same_job_on_the_checkers_word():
    first, corrected = checked(HIGH), edited(HIGH, {"project.plan_check_number": "SAMPLE-0010"})
    with pytest.raises(InputError, match="same_job"):
        checked(corrected, review=review_of(same_job=[{"was": "SAMPLE-0001", "now": "X"}]), since=first)
    review = review_of(same_job=[{"was": "SAMPLE-0001", "now": "SAMPLE-0010"}])
    second = checked(corrected, review=review, since=first)
    assert correction(second, "D14").change == "outstanding"
    assert second.remarks == ["The plan check number is corrected from “SAMPLE-0001” to “SAMPLE-0010”."]


@pytest.mark.parametrize("number", [1, 2, 3], ids=["request", "defect", "comment"])
def test_a_rewording_carries_into_the_recheck(number):
    filing = edited(HIGH, {"sump.vent.through_roof": DELETE})
    plain = checked(filing, review=review_of(comments=[COMMENT])).corrections[number - 1]
    names = {key: it for key, it in subject_of(plain).items() if it}
    entry = names | {"text": "See me.", "facts": words_digest(plain)}
    first = checked(filing, review=review_of(comments=[COMMENT], reworded=[entry], checker=A))
    higher = edited(filing, {"levels.high_water": "102.95 ft"})
    second = checked(higher, review=review_of(comments=[COMMENT], reworded=[entry], checker=B), since=first)
    assert [it.number for it in second.corrections if it.text == "See me."] == [number]
    again = second.corrections[number - 1]
    assert (again.change, again.reworded.by) == ("outstanding", A)
    assert bool(again.reworded.confirm) == (again.kind == "defect")


def test_there_is_a_next_round_only_once_something_has_happened():
    first = checked(HIGH, review=review_of(comments=[COMMENT]))

    def waits(*decisions, **more):
        return is_as_issued(
            checked(HIGH, review=review_of(*decisions, comments=[COMMENT], **more), since=first), first
        )

    assert waits() and waits(checker=B) and waits(begun="1")
    assert not waits(("D13", "pass")) and not waits(begun="2")
