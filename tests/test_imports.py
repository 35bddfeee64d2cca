"""Data moves one way, so each part of the engine imports only from the steps before it."""

import ast
import sys
from collections import Counter, defaultdict
from importlib.util import resolve_name
from pathlib import Path

import sumpcheck

PACKAGE = Path(sumpcheck.__file__).parent
# Parts of one step do not import each other.
STEPS = [
    "_process _resources _version addresses errors hydraulics prose result unknown",
    "units",
    "digests files",
    "submission tables",
    "calculation reading",
    "rulebook",
    "remedies review",
    "sizing",
    "checking",
    "report",
    "queue web",
    "cli",
    "__init__ __main__",
]
STEP_OF = {part: number for number, parts in enumerate(STEPS) for part in parts.split()}


def names_imported(file):
    """In full, whether at the top, within a function or for annotations alone."""
    package = ".".join(file.relative_to(PACKAGE.parent).parent.parts)
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (it.name for it in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{it.name}" for it in node.names)


def test_imports_run_one_way():
    parts, libraries = {}, defaultdict(set)
    for file in PACKAGE.rglob("*.py"):
        part = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        used = parts.setdefault(part, set())
        for top, *rest in (name.split(".") for name in names_imported(file)):
            if top != "sumpcheck":
                libraries[part].add(top)
            elif rest[:1] != [part]:
                used.add(rest[0] if rest and rest[0] in STEP_OF else "__init__")

    assert parts.keys() == STEP_OF.keys()
    assert [(part, it) for part, used in parts.items() for it in used if STEP_OF[it] >= STEP_OF[part]] == []
    assert libraries["hydraulics"] - sys.stdlib_module_names == set()
    assert libraries["hydraulics"].isdisjoint({"csv", "io", "os", "pathlib"})
    assert [part for part, used in libraries.items() if "pint" in used] == ["units"]


def test_no_two_modules_share_a_name():
    names = Counter(file.stem for file in PACKAGE.rglob("*.py"))
    assert [name for name, count in names.items() if count > 1] == ["__init__"]
