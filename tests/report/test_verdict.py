"""The headline never reads, or shows, as clean where it is not."""

import pytest

from report_support import finding, html_text, result, terminal_text, word_text
from sumpcheck.report.verdict import CONSISTENCY, cautions, colour, headline
from sumpcheck.result import SystemResult
from sumpcheck.rulebook import ALWAYS
from support import checked, edited, sample

MET = finding(status="pass")
ADVICE = finding("G1", "pass", severity="advisory")
CONSISTENT = finding("K1", "pass", pack=ALWAYS)
ONLY_ADVICE = "Only advice was in force, and no code was checked"
NOTHING = "Nothing could be checked against a code"


def test_the_pack_that_is_no_code_is_the_one_always_in_force():
    assert CONSISTENCY == ALWAYS


@pytest.mark.parametrize(
    ("findings", "expected", "shade"),
    [
        ([MET, ADVICE], "No corrections; no items for the checker to judge", "green"),
        ([ADVICE, CONSISTENT], ONLY_ADVICE, "yellow"),
        ([ADVICE, finding(status="not-applicable")], ONLY_ADVICE, "yellow"),
        ([], NOTHING, "yellow"),
        ([CONSISTENT, finding("G1", "missing", severity="advisory")], NOTHING, "yellow"),
        ([finding(status="review")], f"{NOTHING}; 1 item for the checker to judge", "yellow"),
        ([finding(status="missing")], f"1 correction to make; {NOTHING.lower()}", "red"),
        ([ADVICE, finding(pack=ALWAYS)], f"1 correction to make; {ONLY_ADVICE.lower()}", "red"),
    ],
)
def test_the_headline_says_how_much_was_checked(findings, expected, shade):
    assert (headline(result(findings)), colour(result(findings))) == (expected, shade)


def test_a_system_that_no_requirement_reaches_is_named():
    systems = [SystemResult(id=tag, values={}) for tag in ("SE-1", "EP-1")]
    partly = result([MET, finding("K1", "pass", pack=ALWAYS, system="EP-1")], systems=systems)
    assert cautions(partly) == ["No requirement in force applies to EP-1."]
    assert colour(partly) == "yellow"


@pytest.mark.parametrize("text_of", [html_text, word_text, terminal_text])
def test_a_pump_that_delivers_nothing_is_in_the_headline_though_every_rule_is_met(text_of):
    dry = result([MET], systems=[SystemResult(id="SE-1", values={}, warnings=["Pump A delivers nothing."])])
    assert "for the checker to judge. SE-1: Pump A delivers nothing." in text_of(dry)
    assert colour(dry) == "red"


def test_a_house_sump_under_advice_alone_is_not_called_clean():
    advised = checked(edited(sample("house-sump"), {"rules": ["good-practice"]}))
    assert advised.verdict == "no-corrections"
    assert headline(advised) == ONLY_ADVICE
