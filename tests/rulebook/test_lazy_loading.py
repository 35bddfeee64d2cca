"""What is done for speed changes no outcome."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import sumpcheck
from sumpcheck._resources import RULES, SAMPLES, TEMPLATES
from sumpcheck.checking import assess_file
from sumpcheck.rulebook import Assessment, load_packs
from support import DELETE, checked, edited, finding, sample, saved

# Whether each sign holds for a value under, at and over its limit.
SIGNS = {"<": "yes no no", "<=": "yes yes no", ">=": "no yes yes", ">": "no no yes"}


@pytest.mark.parametrize("sign", SIGNS)
@pytest.mark.parametrize(
    "require",
    [
        "sump.length {} 3 ft",
        "sump.length {} 3 ft and sump.length > 1 ft and sump.length <= 9 ft",
        "sump.length {} 3 ft and sump.width > 1 ft",
        "sump.length {} 3 ft or sump.length > 9 ft",
        "sump.length {} sump.width",
    ],
)
def test_each_form_of_comparison_at_its_limit(tmp_path, require, sign):
    rule = {"item": "X1", "title": "Pit", "require": require.format(sign), "correction": "Mend it."}
    folder = saved(tmp_path / "ours/rule.yaml", rule).parent
    filing = edited(sample("office-ejector"), {"sump.diameter": DELETE, "sump.width": "3 ft"})
    lengths = ["35 in", "35.99999 in", "914.4 mm", "36 in", "36.00001 in", "37 in", ""]
    found = [finding(checked(edited(filing, {"sump.length": it}), [folder]), "X1").status for it in lengths]
    under, at, over = ("pass" if it == "yes" else "fail" for it in SIGNS[sign].split())
    assert found == [under, under, at, at, over, over, "missing"]


@pytest.mark.parametrize("filing", sorted(SAMPLES.glob("*.yaml")), ids=lambda it: it.stem)
def test_packs_loaded_lazily_find_what_they_do_loaded_in_full(filing):
    lazy = assess_file(filing)
    whole = load_packs(lazy.submission.rules)
    assert all(rule.file.examples for pack in whole for rule in pack.rules)
    assert [pack.digest for pack in lazy.packs] == [pack.digest for pack in whole]
    assert lazy.findings == Assessment(lazy.submission, whole).findings


EDITING = """
import os, pathlib, re, sumpcheck
from sumpcheck.checking import assess_file
from sumpcheck.sizing.smallest import size

def edit(name, old, new):
    file = pathlib.Path("rules", name)
    times, text = file.stat(), file.read_text(encoding="utf-8")
    assert re.search(old, text), name
    file.write_text(re.sub(old, new, text), encoding="utf-8")
    os.utime(file, ns=(times.st_atime_ns, times.st_mtime_ns))

def check(name):
    return sumpcheck.check(f"submissions/{name}.yaml")

def sized():
    return repr(size(assess_file(pathlib.Path("submissions/office-ejector.yaml"))))

assert pathlib.Path(sumpcheck.__file__).is_relative_to(pathlib.Path.cwd())

before = check("mercer-island-completed")
edit("_common/nrcs-24-hour-storms.csv", "hour,I,IA,II,III", "hour,I,II,IA,III")
after = check("mercer-island-completed")
# Type II is by far the sharper storm.
assert after.systems[0].values["peak_runoff"].value > 2 * before.systems[0].values["peak_runoff"].value
assert after.packs[0].digest != before.packs[0].digest

assert "47 in" not in sized()
edit("_common/standard-sizes.yaml", "basins: .*", "basins: [47 in]")
assert "47 in" in sized()

edit("_common/sizing/lifts-the-water.yaml", "require:", "requires:")
try:
    sized()
    raise AssertionError("The sizing rules were not read again")
except sumpcheck.InputError:
    edit("_common/sizing/lifts-the-water.yaml", "requires:", "require:")

before = check("office-ejector").systems[0].values["fixture_units"].value
edit("_common/tables/fixture-units.yaml", "lavatory: .*", "lavatory: [2, 2, 2, 2, 2]")
assert check("office-ejector").systems[0].values["fixture_units"].value > before

assert not any(it.item == "D12" and it.is_open for it in check("office-ejector").findings)
edit("los-angeles-2011/dual-pumps.yaml", "pump_count < 2", "pump_count < 3")
assert any(it.item == "D12" and it.is_open for it in check("office-ejector").findings)

edit("los-angeles-2011/dual-pumps.yaml", "{{ inflow }}", "{{ inflaw }}")
try:
    check("office-ejector")
    raise AssertionError("Faulty wording was printed")
except sumpcheck.InputError as fault:
    assert "dual-pumps.yaml, line" in str(fault)
"""


@pytest.mark.parametrize(
    "opening", ["", "from sumpcheck.files import stamps; stamps._SETTLED_NS = 0"], ids=["new", "old"]
)
def test_a_running_program_sees_an_edit_to_any_file_that_comes_with_sumpcheck(tmp_path, opening):
    for folder in (RULES, SAMPLES, TEMPLATES):
        shutil.copytree(folder, tmp_path / folder.name)
    shutil.copytree(
        Path(sumpcheck.__file__).parent, tmp_path / "engine/sumpcheck", ignore=shutil.ignore_patterns("_data")
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "engine")}
    done = subprocess.run(
        [sys.executable, "-c", opening + EDITING], cwd=tmp_path, env=environment, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()


def test_a_clean_check_loads_nothing_heavy():
    script = f"""
import sys
from sumpcheck.cli import main
sys.argv[1:] = ["check", {str(SAMPLES / "office-ejector.yaml")!r}, "--json"]
try:
    main()
except SystemExit:
    print(sorted(sys.modules.keys() & {{"numpy", "scipy", "jinja2", "weasyprint", "docx", "pint"}}))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert done.stdout.splitlines()[-1] == b"[]"
