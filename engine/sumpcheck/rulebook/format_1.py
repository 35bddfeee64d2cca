"""A finding as format 1 made it, by which a decision stored then is known to be for these same facts."""

from functools import cache, cached_property
from pathlib import Path
from typing import Any

from sumpcheck._resources import RULES
from sumpcheck.files.document import Document
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.result import Finding
from sumpcheck.rulebook.assessment import Assessment
from sumpcheck.rulebook.evaluation import evaluate
from sumpcheck.rulebook.pack import Pack
from sumpcheck.rulebook.rule import Rule, RuleCompiler


@cache
def _formulas() -> dict[str, dict[str, Any]]:
    data: dict[str, dict[str, Any]] = read_yaml(RULES / "_common" / "format-1-formulas.yaml").data
    return data


class Format1:
    """Nothing is worked out until a stored digest fails to match today's."""

    def __init__(self, assessment: Assessment) -> None:
        self._now = assessment

    @cached_property
    def _then(self) -> Assessment:
        return Assessment(self._now.submission, self._now.packs, as_format_1=True)

    def __call__(self, finding: Finding) -> Finding | None:
        system = next((it for it in self._now.submission.systems or () if it.id == finding.system), None)
        for pack, rule, scope in self._then.checks(system):
            if (pack.name, rule.item, system and system.id) == finding.key:
                return evaluate(pack.name, _as_it_was(pack, rule), scope)
        return None


def _as_it_was(pack: Pack, rule: Rule) -> Rule:
    folder = Path(rule.document.file).parent
    formulas = _formulas().get(f"{folder.name}/{rule.name}") if folder.parent == RULES else None
    if formulas is None:
        return rule
    file = {
        "item": rule.item,
        "title": rule.file.title,
        "scope": rule.file.scope,
        "correction": "-",
        "review": "-",
    }
    compiler = RuleCompiler({**pack.common_tables, **pack.tables}, {}, pack.facts)
    document = Document(rule.document.file, file | formulas)
    return compiler.rule(rule.name, document, rule.severity, "ask" if rule.asks else "skip", True) or rule
