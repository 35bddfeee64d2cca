"""Rule packs: loading them, and evaluating their rules on a filing."""

from sumpcheck.rulebook.assessment import Assessment, Rules, assess, packs_for
from sumpcheck.rulebook.evaluation import evaluate, judge
from sumpcheck.rulebook.pack import Pack, facts_of
from sumpcheck.rulebook.pack_loading import ALWAYS, load_pack, load_packs, pack_folders
from sumpcheck.rulebook.rule import Rule
from sumpcheck.rulebook.scope import Scope
from sumpcheck.rulebook.vocabulary import filing_scope, system_scope

__all__ = [
    "ALWAYS",
    "Assessment",
    "Pack",
    "Rule",
    "Rules",
    "Scope",
    "assess",
    "evaluate",
    "facts_of",
    "filing_scope",
    "judge",
    "load_pack",
    "load_packs",
    "pack_folders",
    "packs_for",
    "system_scope",
]
