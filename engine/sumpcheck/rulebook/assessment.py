"""Which packs apply, and what their rules find."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path

from sumpcheck.calculation import Basis, Calculation
from sumpcheck.errors import InputError, did_you_mean
from sumpcheck.files.document import Document
from sumpcheck.result import Finding
from sumpcheck.rulebook.evaluation import evaluate
from sumpcheck.rulebook.pack import Pack, facts_of
from sumpcheck.rulebook.pack_loading import ALWAYS, load_packs, pack_folders
from sumpcheck.rulebook.rule import Rule
from sumpcheck.rulebook.scope import Scope
from sumpcheck.rulebook.vocabulary import filing_scope, system_scope
from sumpcheck.submission.loading import attachments
from sumpcheck.submission.local_reading import with_local_facts
from sumpcheck.submission.method import Method
from sumpcheck.submission.model import Submission, System
from sumpcheck.tables import overlaid
from sumpcheck.units.metric import CUSTOMARY, Units, units_of

RuleSource = str | os.PathLike[str]
Rules = RuleSource | Sequence[RuleSource] | None


def packs_for(submission: Submission, document: Document, rules: Rules) -> tuple[Pack, ...]:
    """The caller's packs, or else those that the submission names, which can never be a path."""
    if rules:
        return load_packs([rules] if isinstance(rules, str | os.PathLike) else rules, lazy=True)
    known = {name.lower(): folder for name, folder in pack_folders().items()}
    accepted = ", ".join(sorted(known))
    if not submission.rules:
        cause = "No rule pack is named. Name one under “rules” in the file, or with --rules"
        raise InputError(document.problem(("rules",), cause, accepted=accepted))
    problems = [
        document.problem(("rules",), _not_a_pack(name, known), name, accepted)
        for name in submission.rules
        if name.lower() not in known
    ]
    if problems:
        raise InputError(*problems)
    return load_packs([known[name.lower()] for name in submission.rules], lazy=True)


def _not_a_pack(name: str, known: Iterable[str]) -> str:
    if "/" in name or "\\" in name:
        return "A submission names a pack, never a path. Give a folder with --rules"
    return f"There is no rule pack of this name.{did_you_mean(name.lower(), known)}"


@dataclass(frozen=True, eq=False)
class Assessment:
    """A filing under some packs. Nothing is worked out until it is asked for."""

    submission: Submission
    packs: tuple[Pack, ...]
    document: Document | None = None
    as_format_1: bool = False

    @cached_property
    def units(self) -> Units:
        return units_of(self.document.data) if self.document else CUSTOMARY

    @property
    def files(self) -> list[Path]:
        """All that was read for it, which no output may overwrite."""
        own = [Path(self.document.file), *attachments(self.document)] if self.document else []
        if self.document and self.submission.pdfs.files:
            from sumpcheck.reading.kept import place_of

            own += (place_of(it, own[0]) for it in self.submission.pdfs.files)
        return [*own, *chain.from_iterable(pack.files for pack in self.packs)]

    @property
    def basis(self) -> Basis:
        """That of the first pack, which gives the result its values."""
        return self._bases[self.packs[0]]

    @cached_property
    def calculations(self) -> dict[str, Calculation]:
        systems = self.submission.systems or ()
        return {system.id: Calculation(self.submission, system, self.basis) for system in systems}

    @cached_property
    def findings(self) -> list[Finding]:
        findings: list[Finding] = []
        for system in (None, *(self.submission.systems or ())):
            own = [evaluate(pack.name, rule, scope, self.units) for pack, rule, scope in self.checks(system)]
            findings += [_unless_covered(it, own) for it in own]
        return findings

    def checks(self, system: System | None) -> Iterator[tuple[Pack, Rule, Scope]]:
        """Each rule on one system, or on the whole filing, with the scope to evaluate it in."""
        scopes: dict[Basis, Scope] = {}
        for pack in self.packs:
            basis = self._bases[pack]
            if basis not in scopes:
                scopes[basis] = self._scope(system, basis)
            for rule in pack.by_scope["system" if system else "filing"]:
                yield pack, rule, scopes[basis]

    def _scope(self, system: System | None, basis: Basis) -> Scope:
        if system is None:
            return filing_scope(self.submission)
        shared = basis is self.basis
        calculation = self.calculations[system.id] if shared else Calculation(self.submission, system, basis)
        return system_scope(calculation)

    @cached_property
    def _bases(self) -> dict[Pack, Basis]:
        return _bases(self.packs, self.submission.method, self.as_format_1)


@lru_cache(maxsize=32)
def _bases(packs: tuple[Pack, ...], method: Method, as_format_1: bool) -> dict[Pack, Basis]:
    """Each pack is judged by its own settings first. Packs that agree share their calculations."""
    bases: dict[Pack, Basis] = {}
    for pack in packs:
        ranked = [pack, *(other for other in packs if other is not pack)]
        lent = {name: table for it in reversed(ranked) for name, table in it.lent_tables.items()}
        tables = overlaid(lent | dict(pack.tables), pack.common_tables)
        basis = Basis([(it.title, it.settings) for it in ranked], method, tables, as_format_1)
        bases[pack] = next((it for it in bases.values() if it.key == basis.key), basis)
    return bases


def _unless_covered(finding: Finding, others: list[Finding]) -> Finding:
    """A test of consistency stands aside where a code's own item has raised the same defect."""
    if finding.pack != ALWAYS or not finding.defect or not finding.needs_attention:
        return finding
    covering = [
        it
        for it in others
        if it.pack != ALWAYS and it.covers(finding) and finding.severity in (it.severity, "advisory")
    ]
    # Its outcome turns on theirs, and so on their facts.
    inputs = dict.fromkeys(path for it in (finding, *covering) for path in it.inputs)
    update: dict[str, object] = {"inputs": list(inputs)}
    if raised := next((it for it in covering if it.status in ("fail", "review")), None):
        message = f"Item {raised.item} covers this."
        update |= {"status": "not-applicable", "message": message, "missing": [], "requests": []}
    return finding.model_copy(update=update)


def assess(submission: Submission, packs: Sequence[Pack], document: Document | None = None) -> Assessment:
    """Refuses a fact of a pack's own that is not of its kind. `document` places the fault."""
    read = with_local_facts(submission, facts_of(packs), document or Document("the submission", None))
    return Assessment(read, tuple(packs), document)
