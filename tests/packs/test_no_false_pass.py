"""Saying less never helps a filing, and neither does saying it in other units."""

import os
import random

import pytest

from sumpcheck._resources import SAMPLES
from sumpcheck.errors import InputError
from sumpcheck.files.document import Document
from sumpcheck.files.entries import Amount, Choice, Count, Rows, Section, YesNo
from sumpcheck.rulebook import ALWAYS, assess, judge, load_pack, pack_folders
from sumpcheck.submission.fields import fields_of, when_absent
from sumpcheck.submission.filing_entries import Where
from sumpcheck.submission.loading import read_submission
from sumpcheck.submission.model import Submission
from sumpcheck.units import from_si
from support import DELETE, checked, edited, finding, sample

NAMES = sorted(file.stem for file in SAMPLES.glob("*.yaml"))
PACKS = [load_pack(name) for name in sorted(pack_folders()) if name != ALWAYS]
# Set SPOILED_VERSIONS=100 for a longer search.
SPOILED_VERSIONS = int(os.environ.get("SPOILED_VERSIONS", "2"))
OPEN = ("fail", "missing")
# The ways to give each service's load. Where there are two, or a flow besides, the greater is used.
LOADS = {
    "sewage": {"inflow.fixtures", "inflow.fixture_units"},
    "rainwater": {"inflow.areas", "inflow.hydrograph"},
    "subsoil": {"inflow.groundwater", "inflow.soil"},
}
LIFT_TWICE = {"discharge.lift", "discharge.elevation", "levels.bottom"}
# Each stands in for a pack's own figure.
MAKERS_OVERRIDES = {"efficiency", "min_run_time", "max_starts_per_hour"}
# Facts that no sample states, for the spoiled versions.
UNUSUAL = {
    "inflow.flow": "200 gpm",
    "inflow.fixture_units": "200 DFU",
    "inflow.water_closets_or_urinals": "yes",
    "discharge.lift": "30 ft",
    "pumps[0].rated_flow": "90 gpm",
    "pumps[0].shutoff_head": "50 ft",
    "pumps[0].grinder": "yes",
    "pumps[0].min_run_time": "5 min",
}
# Each unit's metric counterpart, and how many of those it is.
METRIC = {
    "ft": ("m", 0.3048),
    "in": ("mm", 25.4),
    "gpm": ("L/s", 3.785411784 / 60),
    "cfs": ("L/s", 28.316846592),
    "sq ft": ("sq m", 0.09290304),
    "gal": ("L", 3.785411784),
}


def facts(data, points=1, fields=None, path=""):
    """Each stated field, as (path, field, typed). An entry of a list or tally is not itself a field.

    Only the first `points` of a curve or hydrograph are given, since all are alike.
    """
    for key, typed in data.items():
        field = (fields or fields_of(Submission))[key]
        if key == "local":
            continue  # A pack's own facts are left out in its examples.
        if isinstance(field.entry, Section):
            yield from facts(typed, points, field.children, f"{path}{key}.")
        elif key not in ("format", "rules"):
            yield path + key, field, typed
            if isinstance(field.entry, Rows) and isinstance(typed, list):
                for index, row in enumerate(typed[: points if key in ("curve", "hydrograph") else None]):
                    yield from facts(row, points, field.children, f"{path}{key}[{index}].")


def is_exception(path, field, stated):
    """Whether leaving this out has a meaning of its own, or it is a second figure that only raises a load."""
    system, _, own = path.partition("].")
    besides = {it.partition("].")[2] for it in stated if it.startswith(f"{system}].")} - {own}
    if when_absent(tuple(path.split(".")), field) or field.key in MAKERS_OVERRIDES:
        return True
    if own == "inflow.flow":
        return any(ways & besides for ways in LOADS.values())
    for service, ways in LOADS.items():
        if own in ways:
            return bool(besides & {"inflow.flow", *ways}) or service not in stated.get(
                f"{system}].service", ()
            )
    if own in LIFT_TWICE:
        return {own, *besides} >= LIFT_TWICE
    if field.key == "curve":
        return own.replace(".curve", ".rated_flow") in besides
    return own == "hydrology_report.peak_flow"


def spoiled(data, seed):
    """The filing with about one fact in eight changed, mostly for the worse, and a few left out."""
    chance = random.Random(seed)
    data = edited(data, dict(chance.sample(sorted(UNUSUAL.items()), 1)))
    for path, field, typed in reversed(list(facts(data))):
        if chance.random() < 0.12:
            changed = edited(data, {path: spoiled_value(field.entry, typed, chance)})
            data = changed if readable(changed) else data
    return data


def spoiled_value(entry, typed, chance):
    if chance.random() < 0.1:
        return DELETE
    if isinstance(entry, Amount) and isinstance(entry.read(typed), float):
        amount = from_si(entry.read(typed), entry.kind.unit)
        amount = (
            amount + chance.uniform(-3, 3) if entry.signed else amount * chance.choice([0.5, 0.75, 1.5, 3])
        )
        return f"{amount:.4f} {entry.kind.unit}"
    if isinstance(entry, Choice):
        return chance.choice(list(entry.choices))
    if isinstance(entry, YesNo | Where):
        return "no"
    return str(chance.randint(1, 3)) if isinstance(entry, Count) else typed


def readable(data):
    try:
        return read_submission(Document("filing.yaml", data))
    except InputError:
        return None


def outcomes(submission, among=None):
    """The status of each rule of each pack, with that pack alone in force."""
    found = {}
    for pack in PACKS:
        assessment = assess(submission, [pack])
        for place, system in enumerate([None, *(submission.systems or ())]):
            for _, rule, scope in assessment.checks(system):
                if among is None or (pack.name, rule.item, place) in among:
                    found[pack.name, rule.item, place] = judge(rule, scope)[0]
    return found


def false_passes(data):
    before = {key: status for key, status in outcomes(readable(data)).items() if status in OPEN}
    assert before, "a filing with nothing open under any pack shows nothing"
    stated = {path: typed for path, _, typed in facts(data)}
    for path, field, _ in facts(data):
        if not is_exception(path, field, stated) and (less := readable(edited(data, {path: DELETE}))):
            for (pack, item, _), status in outcomes(less, before).items():
                # With no alarm level, the greatest flow is by its definition that from the start level.
                if status == "pass" and (field.key, item) != ("high_water", "I21"):
                    yield path, pack, item


@pytest.mark.parametrize("version", range(SPOILED_VERSIONS + 1))
@pytest.mark.parametrize("name", NAMES)
def test_deleting_a_fact_never_turns_a_correction_into_a_pass(name, version):
    data = spoiled(sample(name), f"{name} {version}") if version else sample(name)
    assert list(false_passes(data)) == []


@pytest.mark.parametrize("valve", ["3 in", "6 in"])
def test_a_valve_size_left_out_does_not_tip_a_close_case(valve):
    # The pump puts 170.1 fixture units on a drain that carries 216.
    changes = {"discharge.valves[0].size": valve, "gravity_drain.other_load": "46 DFU"}
    for also in ({}, {"discharge.valves[0].size": DELETE}):
        result = checked(edited(edited(sample("office-ejector"), changes), also))
        assert finding(result, "C7").status == "fail"


@pytest.mark.parametrize("empty", [{}, {"systems": []}, {"systems": [{"id": "SE-1"}]}], ids=str)
@pytest.mark.parametrize("pack", PACKS, ids=lambda it: it.name)
def test_an_empty_filing_is_never_clean(pack, empty):
    result = checked(empty, pack.name)
    own = [it for it in result.findings if it.pack == pack.name]
    assert [it.item for it in own if it.status == "pass"] == []
    if empty.get("systems") and all(it.severity == "advisory" for it in own):
        assert any(it.status == "missing" for it in own)
    else:
        assert result.verdict == "corrections"


def in_metric(data):
    changes = {}
    for path, field, typed in facts(data, points=None):
        is_figure = isinstance(field.entry, Amount) and isinstance(field.entry.read(typed), float)
        if is_figure and field.entry.kind.unit in METRIC:
            unit, factor = METRIC[field.entry.kind.unit]
            changes[path] = f"{from_si(field.entry.read(typed), field.entry.kind.unit) * factor:.11f} {unit}"
    assert changes
    return edited(data, changes)


@pytest.mark.parametrize("name", NAMES)
def test_feet_and_metres_give_the_same_findings(name):
    def told(data):
        findings = checked(data, [it.name for it in PACKS]).findings
        return [(it.key, it.status, it.digest, [fact.shown for fact in it.facts]) for it in findings]

    assert told(in_metric(sample(name))) == told(sample(name))


def test_a_filing_exactly_at_its_limits_passes_in_metres_too():
    limits = {"levels.high_water": "102'-10\"", "pumps[0].solids": "2 in", "discharge.length": "19 ft"}
    data = edited(sample("office-ejector"), {**limits, "gravity_drain.size": "5 in"})
    assert checked(data).verdict == checked(in_metric(data)).verdict == "no-corrections"
