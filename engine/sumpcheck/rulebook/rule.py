"""One requirement: its file, and the compiled rule."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from sumpcheck.errors import InputError, Problem, Unreadable, attempt
from sumpcheck.files.document import Document, Location
from sumpcheck.files.entries import Choice, FormatNumber, Several, Text, YesNo
from sumpcheck.files.forms import Form, read_form
from sumpcheck.result import Severity
from sumpcheck.rulebook.facts import Reading
from sumpcheck.rulebook.language import Compiler, Formula
from sumpcheck.rulebook.vocabulary import filing_names, system_names
from sumpcheck.submission.local import Facts, local_form

if TYPE_CHECKING:
    from sumpcheck.rulebook.sentences import Wording

SEVERITY = Choice(choices={it: it for it in ("correction", "advisory")})
IF_UNSTATED = Choice(choices={it: it for it in ("ask", "skip")})

T = TypeVar("T")
# Gives a rule's wording, parsed no more than once.
Words = Callable[[], "Wording"]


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


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    name: str
    file: RuleFile
    document: Document
    severity: Severity
    asks: bool
    applies: Formula | None
    review_if: Formula | None
    require: Formula | None
    correction: Words | None
    review: Words | None
    why_asked: Words | None
    reading: Reading
    applicability: Reading
    # Whether it is judged once for each run of the discharge line.
    by_run: bool

    @property
    def item(self) -> str:
        return self.file.item

    @property
    def requirement(self) -> str:
        return " ".join((self.file.requirement or f"{self.file.title.rstrip('.')}.").split())

    @property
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
            self._define(self._systems, document, name, typed)
            try:
                self._filing.define(name, _as_text(typed))
            except Unreadable:
                continue  # It reads a system, so a rule on the whole filing cannot use it.

    def rule(
        self, name: str, document: Document, severity: Severity, if_unstated: str, lazy: bool
    ) -> Rule | None:
        """If `lazy`, wording is parsed, and any fault in it told, only when it is first printed."""
        known = len(self.problems)
        file = attempt(lambda: read_form(document, RuleFile), self.problems)
        if file is None:
            return None
        base = self._filing if file.scope == "filing" else self._systems
        compiler = Compiler(base.terms, base.tables, dict(base.definitions))
        # After a faulty name, each use of it would only repeat the complaint.
        if not all(self._define(compiler, document, key, typed) for key, typed in file.let.items()):
            return None
        applies, review_if, require = (
            self._built(document, (key,), compiler.condition, getattr(file, key))
            for key in ("applies", "review_if", "require")
        )
        correction, review, why_asked = (
            self._words(document, key, getattr(file, key), compiler, lazy)
            for key in ("correction", "review", "why_asked")
        )
        self.problems += [document.problem((key,), cause) for key, cause in _omissions(file)]
        if len(self.problems) > known:
            return None
        names: Any = base.terms
        reading = Reading.of([require, review_if, applies], names)
        return Rule(
            name=name,
            file=file,
            document=document,
            severity=file.severity or severity,
            asks=(file.if_unstated or if_unstated) == "ask",
            applies=applies,
            review_if=review_if,
            require=require,
            correction=correction,
            review=review,
            why_asked=why_asked,
            reading=reading,
            applicability=Reading.of([applies], names),
            by_run=reading.by_run,
        )

    def _words(
        self, document: Document, key: str, text: str | None, compiler: Compiler, lazy: bool
    ) -> Words | None:
        if text is None:
            return None
        words = cache(partial(_wording, document, key, text, compiler))
        if not lazy:
            attempt(words, self.problems)
        return words

    def _define(self, compiler: Compiler, document: Document, name: str, typed: Any) -> bool:
        known = len(self.problems)
        self._built(document, ("let", name), lambda it: compiler.define(name, _as_text(it)), typed)
        return len(self.problems) == known

    def _built(self, document: Document, where: Location, build: Callable[[Any], T], typed: Any) -> T | None:
        try:
            return None if typed is None else build(typed)
        except Unreadable as fault:
            self.problems.append(_placed(fault, document, where, typed))
            return None


def _wording(document: Document, key: str, text: str, compiler: Compiler) -> "Wording":
    from sumpcheck.rulebook.sentences import Wording

    try:
        return Wording(text, compiler)
    except Unreadable as fault:
        raise InputError(_placed(fault, document, (key,), text)) from None


def _placed(fault: Unreadable, document: Document, where: Location, typed: Any) -> Problem:
    found = " ".join(typed.split()) if isinstance(typed, str) else None
    return document.problem(where, fault.cause, found, fault.accepted)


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
