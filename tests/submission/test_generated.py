"""The blank file, the schema and the field reference, which all come from the model."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from sumpcheck.files.entries import Amount, Choice, Count, Several, Value, YesNo
from sumpcheck.submission.blank import blank_yaml
from sumpcheck.submission.field_reference import field_reference
from sumpcheck.submission.fields import walk
from sumpcheck.submission.filing_entries import DrainLoad, PaperSize
from sumpcheck.submission.json_schema import json_schema
from sumpcheck.submission.loading import parse_document, read_document, read_submission
from sumpcheck.submission.model import Submission
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from support import SAMPLES, edited, filing_in, run, sample

DOCS = Path(__file__).parents[2] / "docs"
VALIDATOR = jsonschema.Draft202012Validator(json_schema())


def example(entry):
    match entry:
        case Several():
            return example(entry.each)
        case Choice():
            return list(entry.choices)[-1]
        case Amount():
            return f"1 {entry.kind.unit}".strip()
    kinds = {YesNo: "yes", Count: "2", PaperSize: "ARCH D", DrainLoad: "30 DFU"}
    return kinds.get(type(entry), "P-1")


def filled_blank():
    """The blank file with every line switched on, and filled in where it asks."""
    fields, lines, steps = dict(walk(Submission)), [], []
    for line in blank_yaml().splitlines():
        line = re.sub(r"^( {1,30})# ( *)(?:# )?", r"\1\2", line).replace("{time: ,", "{time: 1 min,")
        line = line.replace("flow: }", "flow: 1 gpm}").replace(
            "{flow: , head: }", "{flow: 1 gpm, head: 1 ft}"
        )
        if key := re.match(r"( *(?:- )?)(\w[\w ]*):(?= +#|$)", line):
            steps = [*(it for it in steps if it[0] < len(key[1])), (len(key[1]), key[2])]
            by_name = {path.replace("[]", ""): field.entry for path, field in fields.items()}
            path = ".".join(name for _, name in steps)
            entry = by_name.get(path) or by_name[path.rpartition(".")[0]].value
            if isinstance(entry, Value) and not re.search(r"(sump|curb_outlet)\.diameter", path):
                line = f"{key.group()} {example(entry)}{line[key.end() :]}"
        lines.append(line)
    return "\n".join(lines)


@pytest.mark.parametrize("name", ["new.yaml", "new.yml", "NEW.XLSX"])
def test_a_new_file_is_valid_as_it_stands_and_never_comes_out_clean(tmp_path, name):
    assert run("new", tmp_path / name, "--rules", "los-angeles-2011").exit_code == 0
    assert read_submission(read_document(tmp_path / name)).rules == ("los-angeles-2011",)
    outcome = run("check", tmp_path / name, "--json")
    assert outcome.exit_code == 1
    assert '"status":"fail"' not in outcome.stdout  # it says nothing, so nothing that it says is wrong


def test_the_blank_file_has_a_line_for_every_field_and_stays_valid_when_filled_in():
    def unstated(form, path=""):
        for key, value in form:
            for it in value if isinstance(value, tuple) and value else [value]:
                if hasattr(it, "model_fields_set"):
                    yield from unstated(it, f"{path}{key}.")
            if key not in form.model_fields_set:
                yield path + key

    # These two stand in place of a width.
    spared = ["systems.sump.diameter", "systems.gravity_drain.curb_outlet.diameter"]
    spared += ["systems.local", "local"]  # which only a pack fills with fields
    spared += ["pdfs.files", "pdfs.readings", "pdfs.comments", "pdfs"]  # which the program writes
    assert list(unstated(filing_in(filled_blank().encode()))) == spared


def test_every_field_has_a_place_in_the_workbook():
    document = parse_document(filled_blank().encode(), "filing")
    assert filing_in(workbook_bytes(document.data)) == read_submission(document)


def test_new_never_replaces_a_file_nor_follows_a_link(tmp_path):
    (tmp_path / "old.yaml").write_text("mine")
    (tmp_path / "link.yaml").symlink_to(tmp_path / "nothing.yaml")
    for name, cause in (
        ("old.yaml", "exists"),
        ("link.yaml", "exists"),
        ("a.pdf", ".xlsx"),
        ("x/a.yaml", "folder"),
    ):
        done = run("new", tmp_path / name)
        assert (done.exit_code, cause in done.stderr) == (2, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["link.yaml", "old.yaml"]
    assert (tmp_path / "old.yaml").read_text() == "mine"


def test_new_suggests_the_pack_that_was_meant(tmp_path):
    done = run("new", tmp_path / "a.yaml", "--rules", "los-angeles")
    assert (done.exit_code, "Did you mean “los-angeles-2011”" in done.stderr) == (2, True)


def test_the_command_prints_a_valid_schema():
    printed = json.loads(run("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(printed)
    assert printed == json_schema()


@pytest.mark.parametrize("loader", [yaml.SafeLoader, yaml.BaseLoader])
def test_the_schema_accepts_the_samples_and_the_blank_file(loader):
    texts = [path.read_text("utf-8") for path in SAMPLES.glob("*.yaml")]
    for text in [*texts, blank_yaml(), filled_blank()]:
        assert [error.message for error in VALIDATOR.iter_errors(yaml.load(text, loader))] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"levels.hihg_water": "1 ft"},
        {"discharge.size": 3},
        {"discharge.material": "cardboard"},
        {"discharge.fittings": {"bend_60": 1}},
        {"pumps[0].count": 0},
        {"service": "beer"},
        {"format": 2},
    ],
)
def test_the_schema_refuses_what_the_check_refuses(changes):
    assert not VALIDATOR.is_valid(edited(sample("office-ejector"), changes))


def test_the_field_reference_is_current():
    advice = "Run: python -m sumpcheck.submission.field_reference docs/fields.md"
    assert (DOCS / "fields.md").read_text("utf-8") == field_reference(), advice


def test_the_field_reference_lists_what_absence_means():
    exceptions = field_reference().split("## The filing")[0]
    named = (
        "pumps[].count",
        "storage_pipes",
        "lag_on",
        "high_point",
        "grinder",
        "other_fixtures",
        "roughness",
    )
    assert [name for name in (*named, "method.friction") if f"{name}` |" not in exceptions] == []
    assert "diameter` |" not in exceptions.replace("inside_diameter", "")


def test_the_examples_in_the_guide_are_valid():
    blocks = re.findall(r"```yaml\n(.*?)```", (DOCS / "filing.md").read_text("utf-8"), re.DOTALL)
    assert blocks and all(filing_in(block.encode()) != Submission() for block in blocks)
