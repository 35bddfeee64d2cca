"""One requirement: its file, and the compiled rule."""

import re
import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from sumpcheck.errors import InputError, Problem, Unreadable, attempt
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Choice, FormatNumber, Several, Text, YesNo
from sumpcheck.files.forms import Form, read_form
from sumpcheck.result import Finding, Severity
from sumpcheck.rulebook.facts import Reading
from sumpcheck.rulebook.language import Compiler, Formula
from sumpcheck.rulebook.vocabulary import filing_names, system_names
from sumpcheck.submission.local import Facts, local_form

if TYPE_CHECKING:
    from sumpcheck.rulebook.sentences import Wording

SEVERITY = Choice(choices={it: it for it in ("correction", "advisory")})
IF_UNSTATED = Choice(choices={it: it for it in ("ask", "skip")})

T = TypeVar("T")
_COMPILED = ("applies", "review_if", "require", "strictness", "correction", "review", "why_asked")
_NAME = re.compile(r"\w+")
# The app's requests share a pack.
_COMPILING = threading.Lock()


class RuleFile(Form):
    """docs/rules.md describes each key."""

    format: Annotated[int, FormatNumber()] = 1
    item: Annotated[str, Text()]
    title: Annotated[str, Text()]
    cites: Annotated[tuple[str, ...] | None, Several(each=Text())] = None
    scope: Annotated[str, Choice(choices={it: it for it in ("system", "filing")})] = "system"
    severity: Annotated[Severity | None, SEVERITY] = None
    requirement: Annotated[str | None, Text()] = None
    instruction: Annotated[str | None, Text()] = None
    defect: Annotated[str | None, Text()] = None
    strictness: Annotated[str | None, Text()] = None
    slip: Annotated[bool, YesNo()] = False
    let: dict[str, Any] = {}  # noqa: RUF012
    applies: Annotated[str | None, Text()] = None
    applies_to: Annotated[str | None, Text()] = None
    review_if: Annotated[str | None, Text()] = None
    review: Annotated[str | None, Text()] = None
    require: Annotated[str | None, Text()] = None
    correction: Annotated[str | None, Text()] = None
    why_asked: Annotated[str | None, Text()] = None
    if_unstated: Annotated[str | None, IF_UNSTATED] = None
    prints_with: Annotated[str | None, Text()] = None
    note: Annotated[str | None, Text()] = None
    examples: tuple[Any, ...] = ()


@dataclass(frozen=True, eq=False)
class Rule:
    """Each formula is compiled when it is first needed, so a rule that does not apply costs little."""

    name: str
    file: RuleFile
    document: Document
    severity: Severity
    asks: bool
    compiler: Compiler
    _defined: set[str] = field(default_factory=set)

    @cached_property
    def applies(self) -> Formula | None:
        return self._condition("applies")

    @cached_property
    def review_if(self) -> Formula | None:
        return self._condition("review_if")

    @cached_property
    def require(self) -> Formula | None:
        return self._condition("require")

    @cached_property
    def strictness(self) -> Formula | None:
        return self._compiled("strictness", self.compiler.formula)

    @cached_property
    def correction(self) -> "Wording | None":
        return self._wording("correction")

    @cached_property
    def review(self) -> "Wording | None":
        return self._wording("review")

    @cached_property
    def why_asked(self) -> "Wording | None":
        return self._wording("why_asked")

    @cached_property
    def reading(self) -> Reading:
        return Reading.of([self.require, self.review_if, self.applies], self.compiler.terms)

    @cached_property
    def applicability(self) -> Reading:
        return Reading.of([self.applies], self.compiler.terms)

    @cached_property
    def by_run(self) -> bool:
        """Whether it is judged once for each run of the discharge line."""
        return self.reading.by_run

    def faults(self) -> list[Problem]:
        """Compiles all of it."""
        problems: list[Problem] = []
        attempt(lambda: self._define(self.file.let), problems)
        # After a faulty name, each use of it would only repeat the complaint.
        for key in () if problems else _COMPILED:
            attempt(partial(getattr, self, key), problems)
        return problems

    def _define(self, names: Iterable[str]) -> None:
        """These names of `let`, with those that they use, in the order written."""
        wanted = set(names)
        for name, typed in reversed(self.file.let.items()):
            wanted.update(_NAME.findall(str(typed)) if name in wanted and name not in self._defined else ())
        with _COMPILING:
            for name, typed in self.file.let.items():
                if name in wanted and name not in self._defined:
                    _define(self.compiler, self.document, name, typed)
                    self._defined.add(name)

    def _compiled(self, key: str, build: Callable[[str], T]) -> T | None:
        if (text := getattr(self.file, key)) is None:
            return None
        self._define(_NAME.findall(text))
        return _built(self.document, (key,), build, text)

    def _condition(self, key: str) -> Formula | None:
        return self._compiled(key, self.compiler.condition)

    def _wording(self, key: str) -> "Wording | None":
        if getattr(self.file, key) is None:
            return None
        from sumpcheck.rulebook.sentences import Wording

        return self._compiled(key, lambda text: Wording(text, self.compiler))

    @property
    def item(self) -> str:
        return self.file.item

    @cached_property
    def requirement(self) -> str:
        return " ".join((self.file.requirement or f"{self.file.title.rstrip('.')}.").split())

    @cached_property
    def said_of_any_filing(self) -> dict[str, Any]:
        """Every field of a finding in order, with the values of those that never differ."""
        file = self.file
        return {
            **{key: it.default for key, it in Finding.model_fields.items()},
            **{"rule": self.name, "item": file.item, "title": file.title, "severity": self.severity},
            **{"requirement": self.requirement, "instruction": self.instruction},
            "cites": file.cites or (),
            **{"prints_with": file.prints_with, "defect": file.defect},
            "note": file.note and " ".join(file.note.split()),
        }

    @cached_property
    def why_not_applicable(self) -> str:
        applies_to = " ".join((self.file.applies_to or "").split()).rstrip(".")
        return (
            f"Applies only to {applies_to}." if applies_to else "The facts shown put this outside the rule."
        )

    @cached_property
    def instruction(self) -> str:
        """What to tell the applicant where the item is failed by hand, or its facts are asked for."""
        return " ".join(
            (self.file.instruction or f"Show that the design meets this: {self.requirement}").split()
        )


class RuleCompiler:
    """Compiles a pack's rules against its tables and shared names, and keeps every problem that it meets."""

    def __init__(
        self, tables: Mapping[str, Any], shared: Mapping[str, tuple[Document, Any]], facts: Facts
    ) -> None:
        self.problems: list[Problem] = []
        self._systems = Compiler(system_names(local_form(facts)), tables)
        self._filing = Compiler(filing_names(local_form(facts)), tables)
        for name, (document, typed) in shared.items():
            attempt(partial(_define, self._systems, document, name, typed), self.problems)
            # If it reads a system, a rule on the whole filing cannot use it.
            attempt(partial(_define, self._filing, document, name, typed), [])

    def rule(
        self, name: str, document: Document, severity: Severity, if_unstated: str, lazy: bool
    ) -> Rule | None:
        """If `lazy`, a fault in a formula or in wording is told only when that is first needed."""
        file = attempt(lambda: read_form(document, RuleFile), self.problems)
        if file is None:
            return None
        base = self._filing if file.scope == "filing" else self._systems
        compiler = Compiler(base.terms, base.tables, dict(base.definitions))
        rule = Rule(
            name,
            file,
            document,
            file.severity or severity,
            (file.if_unstated or if_unstated) == "ask",
            compiler,
        )
        problems = [
            *(() if lazy else rule.faults()),
            *(document.problem((key,), why) for key, why in _omissions(file)),
        ]
        self.problems += problems
        return None if problems else rule


def _define(compiler: Compiler, document: Document, name: str, typed: Any) -> None:
    _built(document, ("let", name), lambda it: compiler.define(name, _as_text(it)), typed)


def _built(document: Document, where: Location, build: Callable[[Any], T], typed: Any) -> T:
    try:
        return build(typed)
    except Unreadable as fault:
        found = " ".join(typed.split()) if isinstance(typed, str) else None
        raise InputError(document.problem(where, fault.cause, found, fault.accepted)) from None


def _as_text(typed: Any) -> str:
    """An expression, or a YAML list of phrases."""
    if isinstance(typed, list) and typed and all(isinstance(it, str) and "”" not in it for it in typed):
        return f"[{', '.join(f'“{it}”' for it in typed)}]"
    if not isinstance(typed, str) or not typed:
        raise Unreadable("An expression belongs here, or a list of phrases")
    return typed


def _omissions(file: RuleFile) -> list[tuple[str, str]]:
    faults = [
        ("require", not (file.require or file.review_if), "A rule needs “require”, “review_if” or both"),
        ("correction", file.require and not file.correction, "Say what the letter asks for when this fails"),
        ("review", file.review_if and not file.review, "Say what the checker is to judge"),
        *(
            (
                key,
                "{" in (getattr(file, key) or ""),
                "This is the same for every filing, so it prints no values",
            )
            for key in ("requirement", "instruction")
        ),
    ]
    return [(key, cause) for key, faulty, cause in faults if faulty]
