"""A finding knows each fact that it rests on, and no figure of the model goes unread."""

import json
import random
import re
from pathlib import Path

import pytest

from packs.test_no_false_pass import facts, readable, spoiled, spoiled_value
from sumpcheck._resources import SAMPLES
from sumpcheck.calculation.case import worked_out
from sumpcheck.calculation.values import OF_PUMP, OF_SYSTEM
from sumpcheck.checking import assess_document
from sumpcheck.checking.examples import try_examples
from sumpcheck.files.document import Document
from sumpcheck.files.entries import Amount, Count, Value
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.report.sheet import sheet_html
from sumpcheck.result import Finding
from sumpcheck.rulebook import ALWAYS, load_pack, pack_folders
from sumpcheck.submission.fields import walk
from sumpcheck.submission.model import System
from support import DELETE, checked, edited, finding, sample, words

CASES = Path(__file__).parents[1] / "cases"
FILES = sorted([*SAMPLES.glob("*.yaml"), *CASES.glob("*/*.yaml")])


def outcome(found):
    return found.status, [(it.path, it.shown) for it in found.facts]


def findings_of(data, rules):
    return assess_document(Document("filing.yaml", data), rules).findings


@pytest.mark.parametrize("file", FILES, ids=lambda it: f"{it.parent.name}-{it.stem}")
def test_a_fact_that_is_not_among_its_inputs_never_changes_a_finding(file):
    chance = random.Random(file.name)
    # Through JSON, so that systems which share a YAML anchor change apart.
    data = json.loads(json.dumps(read_yaml(file).data))
    if chance.random() < 0.4 and "pumps" in data["systems"][0]:
        data = next(it for seed in range(9) if "systems" in (it := spoiled(data, f"{file.name} {seed}")))
    rules = chance.sample(sorted(pack_folders().keys() - {ALWAYS}), 2)
    before, compared = findings_of(data, rules), 0
    tags = list(dict.fromkeys(it.system for it in before if it.system))
    stated = [it for it in facts(data) if isinstance(it[1].entry, Value) and isinstance(it[2], str)]
    changes = [(path, spoiled_value(field.entry, typed, chance), typed) for path, field, typed in stated]
    changes = [(path, changed) for path, changed, typed in changes if changed not in (DELETE, typed)]
    for path, changed in chance.sample(changes, min(len(changes), 12)):
        if not readable(other := edited(data, {path: changed})):
            continue
        path = re.sub(r"(?<=curve|graph)\[.*", "", path)
        for old, new in zip(before, findings_of(other, rules), strict=True):
            own = path.removeprefix(f"systems[{tags.index(old.system)}].") if old.system else path
            if own not in old.inputs:
                compared += 1
                assert outcome(new) == outcome(old), (path, old.item)
    assert compared > 30


def test_a_test_that_a_code_may_cover_rests_on_the_facts_of_that_item():
    # D18 covers the narrow valves in a public building, and does not apply to a house.
    data = read_yaml(CASES / "verdicts/line-small-valves.yaml").data
    filings = (edited(data, {"project.occupancy": it}) for it in ("public", "single-dwelling"))
    found = [finding(checked(it), "K30") for it in filings]
    assert [it.status for it in found] == ["not-applicable", "fail"]
    assert all("project.occupancy" in it.inputs for it in found)


def test_inputs_reach_through_every_calculation():
    found = finding(checked(sample("office-ejector")), "C10")
    assert {"pumps[0].curve", "discharge.length", "discharge.fittings.bend_90"} <= set(found.inputs)
    assert "sump.diameter" not in found.inputs
    assert "discharge.high_point" in found.sought


def test_every_figure_of_the_model_is_read_by_a_value_or_a_shipped_rule():
    read = set()
    for pack in map(load_pack, pack_folders()):
        for rule in pack.rules:
            for trial in try_examples(pack, rule):
                read.update(trial.finding.inputs, trial.finding.sought)
    house = sample("upc-house-ejector")
    path = [{"type": "sheet", "length": "50 ft", "slope": "2%", "manning_n": "0.011"}]
    path += [{"type": "concentrated", "length": "50 ft", "slope": "2%", "k": "27"}]
    unusual = [
        {"method.friction": "darcy", "inflow.other_fixtures": [{"name": "Sink", "trap": "2 in"}]},
        {"service": "rainwater", "inflow": {"storm": {"method": "sbuh", "flow_path": path}}},
    ]
    for data in (*(read_yaml(file).data for file in FILES), *(edited(house, it) for it in unusual)):
        for calculation in assess_document(Document("filing.yaml", data)).calculations.values():
            case, pumps = calculation.case, range(len(calculation.system.pumps or ()))
            formulas = [(it.formula,) for it in OF_SYSTEM.values()]
            formulas += [(it.formula, index) for it in OF_PUMP.values() for index in pumps]
            for formula, *index in formulas:
                read.update(worked_out(case.tracer, formula, case, *index).reads)

    # Each run is read by the same code, and a curve is one fact.
    def plain(path):
        return re.sub(r"(?<=curve|graph)\[.*|\[\d*\]|\.(branch|further)\b", "", path)

    figures = {plain(path) for path, field in walk(System) if isinstance(field.entry, Amount | Count)}
    assert sorted(figures - set(map(plain, read))) == []


def test_a_figure_that_nothing_rests_on_is_told():
    result = checked(edited(sample("office-ejector"), {"pumps[0].efficiency": "60%"}))
    unread = [it.path for it in result.unread_inputs]
    # Only a test for slips reads the efficiency, and a name is no figure.
    assert "pumps[0].efficiency" in unread
    assert {"name", "pumps[0].curve", "discharge.length"}.isdisjoint(unread)
    assert "efficiency, 60%" in words(sheet_html(result)).partition("Figures given and not used")[2]


def test_a_figure_that_draws_a_remark_is_not_called_unused():
    result = checked(edited(sample("office-ejector"), {"pumps[0].power": "0.1 hp"}), "upc")
    assert finding(result, "K17").needs_attention
    assert "pumps[0].power" not in [it.path for it in result.unread_inputs]


def test_a_finding_that_is_made_without_validation_is_valid():
    findings = checked(sample("first-submittal")).findings
    assert [Finding.model_validate_json(it.model_dump_json()) for it in findings] == findings
