"""A pack: one folder of rules and tables, laid over the pack that it extends."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

from sumpcheck._resources import RULES
from sumpcheck.calculation import Settings
from sumpcheck.errors import InputError, Problem, did_you_mean
from sumpcheck.files.document import Document
from sumpcheck.files.entries import FormatNumber, Several, Text, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.result import Severity
from sumpcheck.rulebook.rule import IF_UNSTATED, SEVERITY, Rule, RuleCompiler
from sumpcheck.submission.local import Declaration, Facts, fault_in_name
from sumpcheck.tables import Table, overlaid

_Words = Annotated[tuple[str, ...] | None, Several(each=Text())]


class PackFile(Form):
    """docs/rules.md describes each key."""

    format: Annotated[int, FormatNumber()] = 1
    name: Annotated[str | None, Text()] = None
    title: Annotated[str | None, Text()] = None
    use_for: Annotated[str | None, Text()] = None
    gives_way: Annotated[bool, YesNo()] = False
    extends: Annotated[str | None, Text()] = None
    drop: _Words = None
    letterhead: _Words = None
    notice: Annotated[str | None, Text()] = None
    order: _Words = None
    severity: Annotated[Severity, SEVERITY] = "correction"
    if_unstated: Annotated[str, IF_UNSTATED] = "ask"
    settings: Settings = Settings.model_construct()
    cites: dict[str, Annotated[tuple[str, ...], Several(each=Text())]] = {}  # noqa: RUF012
    left_out: dict[str, str] = {}  # noqa: RUF012
    facts: dict[str, Declaration] = {}  # noqa: RUF012
    let: dict[str, Any] = {}  # noqa: RUF012


@dataclass(frozen=True, eq=False)
class Layer:
    """What one folder holds."""

    folder: Path
    file: PackFile
    document: Document
    rules: Mapping[str, Document]
    tables: Mapping[str, Table]
    lazy: bool


@dataclass(frozen=True, eq=False)
class Pack:
    """`tables` are the pack's own, which stand in for the `common_tables` of the same name."""

    name: str
    title: str
    letterhead: tuple[str, ...]
    notice: str | None
    settings: Settings
    tables: Mapping[str, Table]
    common_tables: Mapping[str, Table]
    rules: tuple[Rule, ...]
    digest: str
    files: tuple[Path, ...]
    facts: Facts
    # The pack.yaml that declares each fact.
    declared_in: Mapping[str, Document]
    # An office's tables serve the other packs in force too. A code's own serve that code alone.
    lent_tables: Mapping[str, Table]
    folder: Path
    use_for: str | None
    left_out: Mapping[str, str]

    @cached_property
    def by_scope(self) -> dict[str, list[Rule]]:
        return {scope: [it for it in self.rules if it.file.scope == scope] for scope in ("filing", "system")}


def assemble(
    layers: list[Layer], common_tables: Mapping[str, Table], digest: str, files: tuple[Path, ...]
) -> Pack:
    """`layers` runs from the pack that extends no other to the pack itself."""
    file = layers[0].file
    for layer in layers[1:]:
        file = _overlaid(file, layer.file)
    tables = {name: table for layer in layers for name, table in layer.tables.items()}
    shared = {name: (layer.document, typed) for layer in layers for name, typed in layer.file.let.items()}
    declared = [(name, it, layer.document) for layer in layers for name, it in layer.file.facts.items()]
    facts = _agreed(declared)
    compiler = RuleCompiler(overlaid(tables, common_tables), shared, facts)
    if compiler.problems:
        raise InputError(*compiler.problems)
    rules: dict[str, Rule] = {}
    for layer in layers:
        _lay(layer, rules, compiler, file)
    if not compiler.problems:
        _check_pairs(rules, compiler)
    if not rules and not compiler.problems:
        compiler.problems.append(Problem("This folder holds no rules", layers[-1].document.file))
    if compiler.problems:
        raise InputError(*compiler.problems)
    own = layers[-1].file
    name = own.name or layers[-1].folder.resolve().name
    ordered = tuple(sorted(rules.values(), key=lambda rule: _place(rule.item, file.order or ())))
    notice = file.notice and " ".join(file.notice.split())
    return Pack(
        name=name,
        title=own.title or name,
        letterhead=file.letterhead or (),
        notice=notice,
        settings=file.settings,
        tables=tables,
        common_tables=common_tables,
        rules=ordered,
        digest=digest,
        files=files,
        facts=facts,
        lent_tables={
            key: table for it in layers if it.folder.parent != RULES for key, table in it.tables.items()
        },
        folder=layers[-1].folder,
        use_for=own.use_for,
        left_out={what: why for layer in layers for what, why in layer.file.left_out.items()},
        declared_in={name: document for name, _, document in declared},
    )


def facts_of(packs: Iterable[Pack]) -> Facts:
    return _agreed((name, it, pack.declared_in[name]) for pack in packs for name, it in pack.facts.items())


def _agreed(declared: Iterable[tuple[str, Declaration, Document]]) -> Facts:
    """A filing gives a fact once, so it must mean the same to every pack."""
    first: dict[str, tuple[Declaration, Document]] = {}
    problems = []
    for name, it, document in declared:
        earlier, place = first.setdefault(name, (it, document))
        if cause := fault_in_name(name):
            problems.append(document.problem(("facts", name), cause, name))
        elif earlier.model_dump(exclude={"hint"}) != it.model_dump(exclude={"hint"}):
            other = place.problem(("facts", name), "")
            cause = f"{other.file}, line {other.line}, declares this differently. Give one another name"
            problems.append(document.problem(("facts", name), cause))
    if problems:
        raise InputError(*problems)
    return {name: it for name, (it, _) in first.items()}


def _overlaid(under: Any, over: Any) -> Any:
    """What `over` states, and the rest from `under`."""
    stated = {key: getattr(over, key) for key in over.model_fields_set}
    return under.model_copy(
        update={
            key: _overlaid(getattr(under, key), it) if isinstance(it, Form) else it
            for key, it in stated.items()
        }
    )


def _lay(layer: Layer, rules: dict[str, Rule], compiler: RuleCompiler, file: PackFile) -> None:
    """Drop what the layer drops, then add its rules, each in place of any with the same item."""
    for dropped in layer.file.drop or ():
        keys = [key for key, rule in rules.items() if dropped.casefold() in (key, rule.name.casefold())]
        if not keys and not compiler.problems:
            advice = did_you_mean(dropped, [rule.item for rule in rules.values()])
            cause = f"The pack that this one extends has no such item.{advice}"
            compiler.problems.append(layer.document.problem(("drop",), cause, dropped))
        for key in keys:
            del rules[key]
    own: dict[str, Rule] = {}
    for name, document in layer.rules.items():
        if rule := compiler.rule(Path(name).stem, document, file.severity, file.if_unstated, layer.lazy):
            if twin := own.get(rule.item.casefold()):
                cause = f"{Path(twin.document.file).name} has this item too. Give each rule its own"
                compiler.problems.append(document.problem(("item",), cause, rule.item))
            own[rule.item.casefold()] = rule
    rules.update(own)
    for item, cites in layer.file.cites.items():
        if rule := rules.get(item.casefold()):
            rules[item.casefold()] = replace(rule, file=rule.file.model_copy(update={"cites": cites}))
        elif not compiler.problems:
            compiler.problems.append(
                layer.document.problem(("cites", item), "The pack has no such item", item)
            )


def _check_pairs(rules: dict[str, Rule], compiler: RuleCompiler) -> None:
    for rule in rules.values():
        partner = rules.get((rule.file.prints_with or "").casefold())
        if partner and (partner.file.prints_with or partner.file.scope != rule.file.scope):
            cause = "Name an item of the same scope that does not itself print with another"
            compiler.problems.append(rule.document.problem(("prints_with",), cause, rule.file.prints_with))


def _place(item: str, order: tuple[str, ...]) -> tuple[int, list[tuple[str, int]]]:
    """By the pack's order of letters, then so that D2 comes before D10."""
    parts = [(letters, int(digits or 0)) for letters, digits in re.findall(r"(\D*)(\d{0,9})", item)]
    return order.index(parts[0][0]) if parts[0][0] in order else len(order), parts
