"""What is fuzzed. Each target makes one input from a seeded generator and gives it to a reader.

A reader must return a value or raise a clear error. `attempt` lets anything else escape.
"""

import io
import json
import math
import random
import re
import zipfile
from functools import cache
from pathlib import Path

from sumpcheck._resources import COMMON_TABLES, SAMPLES
from sumpcheck.errors import InputError, Unreadable
from sumpcheck.files.document import Document
from sumpcheck.files.entries import Value
from sumpcheck.files.spreadsheet import read_grids
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.reading.curve_tables import table_curves
from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page_tables import Rules, implied_rules, table_in
from sumpcheck.reading.page_text import Text, Word, phrases
from sumpcheck.reading.pointing import value_in
from sumpcheck.reading.schedule_rows import pump_account, tag_of
from sumpcheck.reading.statements import statements
from sumpcheck.review import read_review
from sumpcheck.rulebook import assess, load_packs, system_scope
from sumpcheck.rulebook.language import Compiler
from sumpcheck.rulebook.vocabulary import system_names
from sumpcheck.submission.fields import walk
from sumpcheck.submission.loading import read_document, read_submission
from sumpcheck.submission.model import Submission
from sumpcheck.submission.series import CURVE, HYDROGRAPH, read_series
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from sumpcheck.tables import read_table
from sumpcheck.units import read_any_quantity

NUMBERS = (
    "0",
    "1",
    "3",
    "12",
    "48",
    "1.5",
    ".5",
    "1,200",
    "1.200",
    "1,5",
    "1/2",
    "1-1/2",
    "½",
    "1e9",
    "1e-12",
)
UNITS = (
    "in",
    "ft",
    "'",
    '"',
    "m",
    "mm",
    "gpm",
    "L/s",
    "sq ft",
    "%",
    "in/ft",
    "hp",
    "DFU",
    "yr",
    "min",
    "m³/h",
)
ODDITIES = (
    *" -+/*^:,.;#&!|?x()[]{}\t\n\\",
    "nan",
    "inf",
    "1e999",
    "DN",
    "per",
    "²",
    "٣",
    "\x00",
    "\u2028",
    "😀",
)
SYNTAX = (
    ": ",
    "- ",
    "<<: ",
    "&a ",
    "*a",
    "---\n",
    "!!set ",
    "“",
    "”",
    "\r",
    "\\ud800",
    "TBD",
    "none",
    "a.csv",
)
PIECES = NUMBERS + UNITS + ODDITIES + SYNTAX
OPERATORS = ("+", "-", "*", "/", "**", "<", "<=", "==", "!=", ">=", "and", "or", "in", "not in")
CALLS = ("min", "max", "abs", "sum", "count", "any", "all", "sqrt", "stated", "lookup", "round")
TABLES = (
    "Flow (gpm),Head (ft)\n0,32\n25,27.5\n45,20\nShut-off,32\n",
    "Pump S-50\nQ (m³/h);H (m);H (ft)\n0;9,7;32\n5,6;8,4;27,5\n",
    "GPH\nModel\tHP\t10 ft\t20 ft\tShut-off\nS-50\t1/2\t3,600\t-\t32\nS-75\t3/4\t4000\t2000\t38\n",
    "Time (min),Flow (cfs)\n0,0\n30,1.5\n60,0\n",
)
CALLOUTS = (
    '36" DIA X 60" DEEP FIBERGLASS BASIN',
    "HIGH WATER ALARM EL. 98.25",
    '1-1/2" SCH 40 PVC DISCHARGE WITH CHECK VALVE',
    "DUPLEX PUMPS, 50 GPM @ 20 FT TDH, 1/2 HP",
    "DISCHARGE PIPE LENGTH = 40'-6\"",
)
POINTED_AT = ("sump.diameter", "levels.rim", "discharge.material", "pumps[0].count", "pumps[0].rated_flow")
SCHEDULE = 'TAG\tSERVICE\tQTY\tGPM\tHEAD (FT)\tHP\tDISCHARGE\nSE-1\tSEWAGE EJECTOR\t2\t60\t18\t1/2\t3"\n'
REVIEW = """format: 1
decisions:
  - {system: SE-1, item: D12, decision: waive, reason: Modification SAMPLE-MOD-2}
comments:
  - {system: SE-1, text: Coordinate the pit with the footing.}
"""


def attempt(target, seed, folder):
    """Whether the input was read. A refusal must say something, and none of it in Python's words."""
    try:
        target(random.Random(seed), Path(folder))
    except InputError as refusal:
        assert refusal.problems and all(it.cause and it.file for it in refusal.problems)
        assert not any(re.search("Input should|Value error", it.cause) for it in refusal.problems), refusal
        return False
    except Unreadable as refusal:
        assert refusal.cause
        return False
    return True


def quantity(rng, folder):
    text = f"{rng.choice(NUMBERS)} {rng.choice(UNITS)}"
    assert math.isfinite(read_any_quantity(_damaged(rng, text))[0])


def field(rng, folder):
    entry = rng.choice(_entries())
    value = entry.validate(
        _damaged(rng, rng.choice([_literal(rng), *re.split(", | or |as ", entry.accepted)]))
    )
    if value is not None:
        assert not isinstance(value, float) or math.isfinite(value)
        assert entry.show(value)


def expression(rng, folder):
    text = _expression(rng, rng.randint(0, 3))
    formula = Compiler(system_names(), _tables()).formula(_damaged(rng, text) if rng.random() < 0.4 else text)
    value = formula.expression.run(system_scope(rng.choice(_systems())[2]))
    assert not isinstance(value, complex) and value == value


def yaml_file(rng, folder):
    _submission(
        folder / "filing.yaml", _encoded(rng, _damaged(rng, rng.choice(_samples()).read_text("utf-8")))
    )


def json_file(rng, folder):
    data = _reshaped(rng, read_yaml(rng.choice(_samples())).data)
    _submission(folder / "filing.json", json.dumps(data).encode())


def workbook(rng, folder):
    parts = dict(_workbook_parts(rng.choice(_samples())))
    name = rng.choice([it for it in parts if re.search(r"sheet\d|Strings|styles|workbook", it)])
    texts = list(re.finditer(r"(?<=>)[^<]+|(?<==\")[^\"]+", parts[name]))
    for found in sorted(rng.sample(texts, min(len(texts), rng.choice([1, 5]))), key=lambda it: -it.start()):
        other = rng.choice([rng.choice(texts).group(), rng.choice(NUMBERS), ""])
        parts[name] = parts[name][: found.start()] + other + parts[name][found.end() :]
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for part, text in parts.items():
            archive.writestr(part, text)
    content = stream.getvalue()
    _submission(
        folder / "filing.xlsx", content if rng.random() < 0.9 else content[: rng.randrange(len(content))]
    )


def series_file(rng, folder):
    text = rng.choice(TABLES)
    path = _written(folder / "table.csv", _encoded(rng, _damaged(rng, text)))
    series = HYDROGRAPH if "Time" in text else CURVE
    points = read_series(read_grids(path), series, rng.choice(["", "S-50"])).data
    system = {"pumps": [{"curve": points}]} if series is CURVE else {"inflow": {"hydrograph": points}}
    read_submission(Document(str(path), {"systems": [system]}))


def review_file(rng, folder):
    read_review(_written(folder / "review.yaml", _encoded(rng, _damaged(rng, REVIEW))))


def table_file(rng, folder):
    data = _reshaped(rng, read_yaml(rng.choice(sorted(COMMON_TABLES.glob("*.yaml")))).data)
    read_table(read_yaml(_written(folder / "table.yaml", json.dumps(data).encode())))


def callout(rng, folder):
    text = Text(_printed(_damaged(rng, rng.choice(CALLOUTS)) + " ."))
    assert all(it.value and it.text for it in statements(text))
    assert value_in(text.text, rng.choice(POINTED_AT))


def printed_curve(rng, folder):
    words = _printed(_damaged(rng, rng.choice([TABLES[0].replace(",", "\t"), TABLES[2]])))
    curves = table_curves(phrases(words))[0]
    assert all(math.isfinite(it) and it >= 0 for curve in curves for point in curve.points for it in point)
    if not curves:
        raise Unreadable("No curve")


def schedule(rng, folder):
    words = _printed(_damaged(rng, SCHEDULE) + "\nEND")
    lines = phrases(words)
    found = implied_rules(lines[0], lines, Rules([]))
    table = found and table_in(found[0], lines[0], found[1], words)
    rows = [row for row in table.rows[1:] if row[0] and tag_of(row[0])] if table else []
    for row in rows:
        cells = [(heading, it) for heading, it in zip(table.headings(1), row, strict=True) if it]
        account = pump_account(tag_of(row[0]), cells, "PUMP SCHEDULE")
        assert account is None or all(it.value and it.text for it in account.facts)
    if not rows:
        raise Unreadable("No row")


TARGETS = (
    *(quantity, field, expression, yaml_file, json_file, workbook, series_file, review_file, table_file),
    *(callout, printed_curve, schedule),
)


def _printed(text):
    """Words where a page would have them, with a column for each tab."""
    return [
        Word(it[0], Box(120 * column + 6 * it.start(), 20 * row, 120 * column + 6 * it.end(), 20 * row + 10))
        for row, line in enumerate(text.split("\n"))
        for column, cell in enumerate(line.split("\t"))
        for it in re.finditer(r"\S+", cell)
    ]


def _submission(path, content):
    read_submission(read_document(_written(path, content)))


def _written(path, content):
    path.write_bytes(content)
    return path


def _damaged(rng, text):
    for _ in range(rng.choice([0, 1, 1, 2, 5])):
        start = rng.randint(0, len(text))
        end = start + rng.choice([0, 0, 1, 3, 20])
        piece = rng.choice([rng.choice(PIECES), rng.choice(PIECES), "", text[start:end] * 2])
        text = text[:start] + piece + text[end:]
    return text


def _encoded(rng, text):
    content = text.encode(
        rng.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]), "replace"
    )
    at = rng.randrange(len(content) + 1)
    return content if rng.random() < 0.9 else content[:at] + rng.randbytes(2) + content[at:]


def _reshaped(rng, data):
    """The same data with one value, however deep, of another shape."""
    if isinstance(data, dict | list) and data and rng.random() < 0.85:
        key = rng.choice(list(data) if isinstance(data, dict) else range(len(data)))
        data[key] = _reshaped(rng, data[key])
        return data
    return rng.choice(
        [None, True, 7, [], {}, [data], [data, data], {"x": data}, rng.choice(PIECES), _literal(rng)]
    )


def _literal(rng):
    return f"{rng.choice(NUMBERS)} {rng.choice([*UNITS, '', ''])}".strip()


def _expression(rng, depth):
    if depth == 0:
        return rng.choice(
            [_literal(rng), rng.choice(NUMBERS), rng.choice(list(system_names())), "yes", '"pvc"']
        )
    one, other = _expression(rng, depth - 1), _expression(rng, depth - 1)
    rows = rng.choice(["pumps", "discharge.valves", "inflow.areas", "plans.sheets"])
    column = rng.choice(["power", "count", "size", "area", "signed", "operating_flow", "type"])
    return rng.choice(
        [
            f"({one}) {rng.choice(OPERATORS)} ({rng.choice([one, other])})",
            f"{one} {rng.choice(OPERATORS)} {other}",
            f"{rng.choice(['not ', '-'])}{one}",
            f"{rng.choice(CALLS)}({rng.choice([one, f'{one}, {other}'])})",
            f"{rng.choice(CALLS)}(it.{column} {rng.choice(['', f'> {one}'])} for it in {rows})",
            f"{one} if {other} == {other} else {one}",
        ]
    )


@cache
def _entries():
    return [it.entry for _, it in walk(Submission) if isinstance(it.entry, Value)]


@cache
def _samples():
    return sorted(SAMPLES.glob("*.yaml"))


@cache
def _tables():
    return {path.stem: read_table(read_yaml(path)) for path in COMMON_TABLES.glob("*.yaml")}


@cache
def _systems():
    documents = [*map(read_document, _samples()), Document("bare.yaml", {"systems": [{}]})]
    filings = [assess(read_submission(document), load_packs(["consistency"])) for document in documents]
    return [(it.submission, one, it.calculations[one.id]) for it in filings for one in it.submission.systems]


@cache
def _workbook_parts(sample):
    with zipfile.ZipFile(io.BytesIO(workbook_bytes(read_yaml(sample).data))) as archive:
        return [(name, archive.read(name).decode()) for name in archive.namelist()]
