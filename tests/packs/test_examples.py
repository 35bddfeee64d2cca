"""Every example of every pack holds, and every rule has the examples that it should."""

import re
from functools import cache

import pytest

from sumpcheck.checking.examples import try_examples
from sumpcheck.rulebook import load_pack, pack_folders

PACKS = [load_pack(name) for name in sorted(pack_folders())]
every_rule = pytest.mark.parametrize(
    ("pack", "rule"),
    [pytest.param(it, rule, id=f"{it.name}-{rule.item}") for it in PACKS for rule in it.rules],
)


@cache
def trials(pack, rule):
    return list(try_examples(pack, rule))


def only_asks(rule):
    """A rule that wants nothing but to be told something can be met or waiting, and never fails."""
    require = rule.file.require or ""
    return (
        not rule.review_if
        and re.match(r"(all\()?given\(|(hydrograph_is_whole|readings_settled)$", require)
        and not re.search("[<=>]| if ", require)
    )


def test_the_packs_are_found():
    assert {"los-angeles-2011", "consistency"} <= {pack.name for pack in PACKS}


@every_rule
def test_each_example_holds(pack, rule):
    assert [(it.name, problem.cause) for it in trials(pack, rule) for problem in it.problems] == []


@every_rule
def test_each_outcome_has_an_example(pack, rule):
    shown = {it.finding.status for it in trials(pack, rule) if it.finding}
    wanted = {
        "pass": bool(rule.require) or "review" not in shown,
        "review": bool(rule.review_if),
        "missing": rule.asks and bool(rule.require),
        "not-applicable": bool(rule.applies),
    }
    assert {status for status, needed in wanted.items() if needed} - shown == set()
    assert only_asks(rule) or shown & {"fail", "review"}


@every_rule
def test_each_rule_explains_itself(pack, rule):
    assert rule.file.requirement
    assert rule.file.instruction
    assert bool(rule.file.applies_to) == bool(rule.applies)
    assert rule.file.cites or pack.name == "consistency" or not rule.require


@every_rule
def test_each_message_is_plain_sentences(pack, rule):
    for message in (it.finding.message for it in trials(pack, rule) if it.finding):
        assert re.fullmatch(r"[A-Z“].*[.”]", message)
        assert not re.search(r"[_{}\[\]]|  | [.,;]|\.\.|\bNone\b|\bthe the\b", message)
