"""An office's own folder of rules: loading it, extending a pack, and the faults that it can have."""

import os
import re
import shutil
from pathlib import Path

import pytest

from sumpcheck._resources import RULES
from sumpcheck.checking.examples import try_examples
from sumpcheck.rulebook import load_pack, load_packs
from support import DELETE, checked, edited, finding, refused, sample, saved

RULE = {
    "item": "X1",
    "title": "Deep pit",
    "require": "levels.rim - levels.bottom >= 9 ft",
    "correction": "Dig.",
}
DOCS = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
FIRST_RULE, EXTENDING_PACK, TABLE = re.findall(r"```yaml\n(.*?)```", DOCS, re.DOTALL)


def outcome(folder, changes=None, item="X1"):
    return finding(checked(edited(sample("office-ejector"), changes or {}), [folder]), item)


def folder_with(tmp_path, **keys):
    return saved(
        tmp_path / "ours" / "rule.yaml", {k: v for k, v in (RULE | keys).items() if v is not None}
    ).parent


def test_the_manuals_first_rule_holds_its_examples(tmp_path):
    pack = load_pack(saved(tmp_path / "our-rules" / "alarm.yaml", FIRST_RULE).parent)
    assert [trial.problems for trial in try_examples(pack, pack.rules[0])] == [(), (), ()]


def test_a_wrong_example_is_told_with_its_line(tmp_path):
    text = FIRST_RULE.replace("expect: fail", "expect: pass")
    pack = load_pack(saved(tmp_path / "our-rules" / "alarm.yaml", text).parent)
    (problem,) = [it for trial in try_examples(pack, pack.rules[0]) for it in trial.problems]
    assert "Expected pass, but the rule gives fail" in problem.cause
    assert text.splitlines()[problem.line - 2].endswith("99.75 ft}}")


def test_the_manuals_pack_drops_replaces_and_adds(tmp_path):
    folder = saved(tmp_path / "ours" / "pack.yaml", EXTENDING_PACK).parent
    saved(folder / "added.yaml", RULE)
    saved(folder / "replaced.yaml", RULE | {"item": "U14"})
    ours, base = load_pack(folder), load_pack("upc")
    assert [it.item for it in ours.rules] == [*(it.item for it in base.rules if it.item != "U1"), "X1"]
    assert ours.settings.method == base.settings.method and ours.settings.allowable_flow
    assert outcome(folder, item="U14").message == "Dig."


def test_the_manuals_table(tmp_path):
    folder = folder_with(
        tmp_path, require="80 gpm <= lookup(drains, gravity_drain.size, gravity_drain.slope)"
    )
    saved(folder / "tables" / "drains.yaml", TABLE)
    assert outcome(folder).status == "pass"
    assert outcome(folder, {"gravity_drain.slope": "1.5%"}).status == "fail"
    off_the_table = outcome(folder, {"gravity_drain.size": "3 in", "gravity_drain.slope": "1%"})
    assert off_the_table.status == "review" and "has no figure" in off_the_table.message


def test_an_edit_is_seen_though_size_and_time_are_the_same(tmp_path):
    folder = folder_with(tmp_path)
    file = folder / "rule.yaml"
    before, times = load_pack(folder).digest, file.stat()
    assert outcome(folder).status == "fail"
    file.write_text(file.read_text().replace("9 ft", "8 ft"))
    os.utime(file, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert outcome(folder).status == "pass"
    assert load_pack(folder).digest != before


def test_an_edit_to_an_inherited_table_is_seen(tmp_path):
    base = folder_with(tmp_path, require="90 gpm <= lookup(drains, 4 in, 2%)")
    table = saved(base / "tables" / "drains.yaml", TABLE)
    child = saved(tmp_path / "child" / "pack.yaml", {"extends": "../ours"}).parent
    assert outcome(child).status == "pass"
    saved(table, TABLE.replace("90", "80"))
    assert outcome(child).status == "fail"


@pytest.mark.parametrize(
    ("keys", "changes", "status", "missing"),
    [
        ({"applies": "rainwater in service"}, {"levels.rim": DELETE}, "not-applicable", []),
        ({"applies": "controls.alternating"}, {}, "missing", ["controls.alternating"]),
        ({"applies": "controls.alternating"}, {"levels.rim": "110 ft"}, "pass", []),
        ({"review_if": "sump.airtight_cover", "review": "Look."}, {}, "review", []),
        (
            {"review_if": "controls.alternating", "review": "Look."},
            {"levels.rim": "110 ft"},
            "missing",
            ["controls.alternating"],
        ),
        ({"if_unstated": "skip"}, {"levels.rim": DELETE}, "not-applicable", []),
        ({"require": "shown.plot_plan"}, {"shown.plot_plan": "no"}, "fail", []),
        ({"require": "shown.plot_plan"}, {"shown.plot_plan": "yes"}, "missing", ["shown.plot_plan"]),
        ({"require": "all(pump.solids > 0 for pump in pumps)"}, {"pumps": []}, "missing", ["pumps"]),
        ({"require": "inflow.fixtures.shower == 0"}, {}, "pass", []),
        (
            {"require": "inflow.fixtures.shower == 0"},
            {"inflow.fixtures.shower": "TBD"},
            "missing",
            ["inflow.fixtures"],
        ),
        ({"let": {"lift": "1 ft"}, "require": "lift == 12 in"}, {}, "pass", []),
    ],
)
def test_outcomes(tmp_path, keys, changes, status, missing):
    found = outcome(folder_with(tmp_path, **keys), changes)
    assert (found.status, found.missing) == (status, missing)


def test_the_digest_follows_the_facts_read_and_nothing_else(tmp_path):
    folder = folder_with(tmp_path)
    first = outcome(folder)
    assert [(it.label, it.shown) for it in first.facts] == [
        ("rim elevation", "108 ft"),
        ("sump bottom elevation", "100 ft"),
    ]
    assert outcome(folder, {"levels.rim": "32.9184 m", "levels.pump_on": "102 ft"}).digest == first.digest
    assert outcome(folder, {"levels.rim": "108.01 ft"}).digest != first.digest


def test_wording_shows_a_near_miss_and_keeps_typed_text_as_text(tmp_path):
    folder = folder_with(
        tmp_path,
        let={"least": "20 gpm", "big": "[pump for pump in pumps if pump.power > 1 hp]"},
        require="inflow.flow >= least",
        correction="{{ inflow.flow }} is under {{ least }}."
        "{% for it in big %} {{ it | capitalize }}: {{ it.solids | mm }}{% endfor %}",
    )
    found = outcome(folder, {"inflow.flow": "19.96 gpm", "pumps[0].model": "{{ 7*7 }}"})
    assert found.message == "19.96 gpm is under 20 gpm. Pump {{ 7*7 }}: 63.5 mm"
    assert found.facts[0].shown == "19.96 gpm"


@pytest.mark.parametrize(
    ("keys", "field", "cause"),
    [
        ({"require": "levels.rym > 0"}, "require", "Did you mean “levels.rim”"),
        ({"require": "levels.rim"}, "require", "needs yes or no"),
        ({"require": None}, "require", "A rule needs"),
        ({"requier": "yes"}, "requier", "Did you mean “require”"),
        ({"let": {"x": "2 in + 2 gpm"}}, "let.x", "a length with a flow"),
        ({"scope": "filing"}, "require", "not a field"),
        ({"correction": "{{ levels.rym }}"}, "correction", "Did you mean"),
        ({"correction": "{{ levels.rim | gpm }}"}, "correction", "cannot be printed in gpm"),
        ({"correction": "{{ ''.__class__ }}"}, "correction", "A dot can only"),
        ({"correction": "{% for p in pumps %}{{ p.__class__ }}{% endfor %}"}, "correction", "has no"),
        ({"correction": "{{ 'a' * 9 }}"}, "correction", "Work out the rest"),
        ({"correction": "{% include 'x' %}"}, "correction", "Work out the rest"),
        ({"correction": "{{ levels.rim"}, "correction", "cannot be read"),
        ({"format": 2}, "format", "later than"),
    ],
)
def test_a_fault_has_its_file_line_and_cause(tmp_path, keys, field, cause):
    (problem,) = refused(load_pack, folder_with(tmp_path, **keys))
    assert (Path(problem.file).name, problem.field) == ("rule.yaml", field)
    assert problem.line and cause in problem.cause


def test_the_faults_of_every_file_are_told_at_once(tmp_path):
    folder = folder_with(tmp_path)
    saved(folder / "a.yaml", "item: [")
    saved(folder / "b.yaml", RULE | {"item": "X2", "require": "nothing"})
    saved(folder / "twin.yaml", RULE)
    assert [Path(it.file).name for it in refused(load_pack, folder)] == ["a.yaml", "b.yaml", "twin.yaml"]


@pytest.mark.parametrize(
    ("pack", "cause"),
    [
        ({"extends": "."}, "cannot extend itself"),
        ({"extends": "los-angeles"}, "Did you mean “los-angeles-2011”"),
        ({"extends": "los-angeles-2011", "drop": ["D99"]}, "no such item"),
        ({"title": "Nothing"}, "holds no rules"),
    ],
)
def test_a_faulty_pack(tmp_path, pack, cause):
    assert cause in refused(load_pack, saved(tmp_path / "pack.yaml", pack).parent)[0].cause


def test_consistency_always_runs_once_and_last():
    names = [pack.name for pack in load_packs(["consistency", "los-angeles-2011", "los-angeles-2011"])]
    assert names == ["los-angeles-2011", "consistency"]


def test_a_copied_pack_works_and_an_office_can_have_it_known_by_name(tmp_path, monkeypatch):
    shutil.copytree(RULES / "los-angeles-2011", tmp_path / "our-city")
    monkeypatch.setenv("SUMPCHECK_PACKS", str(tmp_path))
    assert checked(sample("office-ejector") | {"rules": "our-city"}).packs[0].name == "our-city"


def test_a_curve_is_one_fact_and_any_point_changes_its_digest(tmp_path):
    folder = folder_with(
        tmp_path, require="all(all(point.head > 0 for point in pump.curve) for pump in pumps)"
    )
    first = outcome(folder)
    assert [(it.path, it.shown) for it in first.facts] == [("pumps[0].curve", "6 curve points")]
    assert outcome(folder, {"pumps[0].curve[2].head": "29 ft"}).digest != first.digest
