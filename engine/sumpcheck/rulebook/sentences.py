"""A rule's sentences: Jinja, checked when the pack loads and rendered in the sandbox."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from sumpcheck.errors import Unreadable, did_you_mean
from sumpcheck.prose import capitalized, listed
from sumpcheck.rulebook.facts import Figures
from sumpcheck.rulebook.language import Base, Compiler, Type
from sumpcheck.rulebook.language.lists import members
from sumpcheck.rulebook.language.types import TEXT
from sumpcheck.rulebook.scope import Scope
from sumpcheck.submission.labels import shown
from sumpcheck.units import Dimension, kind_of_unit
from sumpcheck.unknown import Unknown

_UNIT_FILTERS = ("in", "ft", "mm", "m", "gpm", "cfs", "gal", "hp", "kW", "min")
_TEXT_FILTERS: dict[str, Callable[[Any], str]] = {
    "capitalize": lambda value: capitalized(str(value)),
    "the": lambda value: value.with_article() if isinstance(value, _Said) else f"the {value}",
    "lower": lambda value: str(value).lower(),
    "upper": lambda value: str(value).upper(),
}
_LOOP = ("first", "last", "index", "length")
_PLAIN_NODES = (nodes.Output, nodes.If, nodes.CondExpr, nodes.And, nodes.Or)
_DEEPEST_LOOP = 2


@dataclass(frozen=True)
class _Said:
    """All that a template ever holds: a value that can print itself, and no way through to anything else."""

    value: Any
    type: Type
    figures: Figures
    unit: str | None = None

    def __str__(self) -> str:
        value, base = self.value, self.type.base
        if isinstance(value, Unknown):
            return (
                "not stated"
                if value.least is None
                else f"at least {self.figures.show(value.least, self.type, self.unit)}"
            )
        if base is Base.NUMBER:
            return self.figures.show(value, self.type, self.unit)
        if base in (Base.LIST, Base.TALLY):
            return listed(map(str, self)) or "none"
        if base is Base.YES_NO:
            return "yes" if value else "no"
        if self.type.choice:
            return shown(self.type.choice, value)
        return value.title if isinstance(value, Scope) else str(value)

    def __bool__(self) -> bool:
        if isinstance(self.value, Unknown):
            return False
        return bool(
            self.value.exists
            if self.type.base is Base.REFERENCE
            else isinstance(self.value, Scope) or self.value
        )

    def __iter__(self) -> Any:
        entries = [] if isinstance(self.value, Unknown) else members(self.value)
        item = self.type.item or TEXT
        return (_Said(it, item, self.figures, self.unit) for it, belongs in entries if belongs is True)

    def with_article(self) -> str:
        """“The check valve”, but “valve 3” and “sheet P-2”."""
        if self.type.base in (Base.LIST, Base.TALLY):
            return listed(it.with_article() for it in self) or str(self)
        tagged = isinstance(self.value, Scope) and self.value.title.startswith(f"{self.value.each} ")
        return str(self) if tagged or isinstance(self.value, Unknown) else f"the {self}"

    def part(self, name: str) -> "_Said":
        return _Said(self.value[name], self.type.terms[name].type, self.figures)

    def is_no(self) -> bool:
        """What is not stated is not denied."""
        return self.value is False

    def in_unit(self, unit: str) -> "_Said":
        return _Said(self.value, self.type, self.figures, unit)


def _numbers(value: Any, type: Type) -> list[tuple[float, Dimension]]:
    entries = value if isinstance(value, list) else [value]
    return [(it, (type.item or type).kind.dimension) for it in entries if isinstance(it, float)]


@cache
def _sandbox() -> ImmutableSandboxedEnvironment:
    sandbox = ImmutableSandboxedEnvironment(undefined=StrictUndefined)
    sandbox.globals.clear()
    sandbox.filters = {"unit": _Said.in_unit, "part": _Said.part, "is_no": _Said.is_no, **_TEXT_FILTERS}
    return sandbox


class Wording:
    def __init__(self, text: str, compiler: Compiler) -> None:
        self._text = " ".join(text.split())
        self._compiler = compiler
        self._values: dict[str, tuple[Callable[[Scope], Any], Type]] = {}
        self._tree: nodes.Template | None = None
        self.reads: dict[str, None] = {}
        if "{" in text:
            try:
                self._tree = _sandbox().parse(self._text)
                self._check_children(self._tree, {})
            except (TemplateSyntaxError, RecursionError) as fault:
                raise Unreadable(
                    f"This wording cannot be read: {getattr(fault, 'message', 'too deep')}"
                ) from None

    def render(self, scope: Scope, figures: Figures) -> str:
        if self._tree is None:
            return figures.text(self._text)
        found = {key: (run(scope), type) for key, (run, type) in self._values.items()}
        # A limit that only the wording names is among no finding's facts, yet stands beside them in print.
        figures = figures.including(number for it in found.values() for number in _numbers(*it))
        values = {key: _Said(value, type, figures) for key, (value, type) in found.items()}
        return figures.units.once(" ".join(self._template.render(values, words__=figures.text).split()))

    @cached_property
    def _template(self) -> Template:
        # Most wording is never printed, so it is compiled only when it is.
        assert self._tree
        return _sandbox().from_string(self._tree.set_environment(_sandbox()))  # type: ignore[arg-type]

    def _check_children(self, node: nodes.Node, loops: Mapping[str, Type]) -> None:
        for field, child in node.iter_fields():
            if isinstance(child, list):
                setattr(node, field, [self._check(it, loops)[0] for it in child])
            elif isinstance(child, nodes.Node):
                setattr(node, field, self._check(child, loops)[0])

    def _check(self, node: Any, loops: Mapping[str, Type]) -> tuple[Any, Type]:
        """The node as it is to run, with each name bound to its value, and the type of what it gives."""
        if isinstance(node, nodes.Name | nodes.Getattr):
            return self._name(node, loops)
        if isinstance(node, nodes.Filter):
            return self._filter(node, loops)
        if isinstance(node, nodes.TemplateData):
            # The rule's own figures are converted with its values. A user's text, which is a value, is not.
            convert, words = nodes.Name("words__", "load", lineno=1), nodes.Const(node.data, lineno=1)
            return nodes.Call(convert, [words], [], None, None, lineno=1), TEXT
        if isinstance(node, nodes.Not):
            node.node, type = self._check(node.node, loops)
            return _filtered(node.node, "is_no") if type.base is Base.YES_NO else node, TEXT
        if isinstance(node, nodes.For) and isinstance(node.target, nodes.Name) and not node.recursive:
            node.iter, source = self._check(node.iter, loops)
            if source.item is None or len(loops) >= _DEEPEST_LOOP or node.target.name in (*loops, "loop"):
                raise Unreadable("“for” goes through a list under a name of its own, at most two lists deep")
            inside = {**loops, node.target.name: source.item}
            node.test = node.test and self._check(node.test, inside)[0]
            node.body = [self._check(it, inside)[0] for it in node.body]
            node.else_ = [self._check(it, loops)[0] for it in node.else_]
        elif isinstance(node, (*_PLAIN_NODES, nodes.Const)):
            self._check_children(node, loops)
        else:
            raise Unreadable(
                "Wording can print a name, and use “if” and “for”. Work out the rest under “let”"
            )
        return node, TEXT

    def _name(self, node: Any, loops: Mapping[str, Type]) -> tuple[Any, Type]:
        steps: list[str] = []
        root = node
        while isinstance(root, nodes.Getattr):
            steps.insert(0, root.attr)
            root = root.node
        if not isinstance(root, nodes.Name):
            raise Unreadable("A dot can only follow a name")
        rest = ".".join(steps)
        if loops and root.name == "loop" and rest in _LOOP:
            return node, TEXT
        if root.name not in loops:
            formula = self._compiler.formula(".".join([root.name, *steps]))
            expression = formula.expression
            self.reads.update(formula.reads)
            key = f"value__{len(self._values)}"
            self._values[key] = (expression.run, expression.type)
            return nodes.Name(key, "load", lineno=1), _printable(expression.type, rest)
        terms = loops[root.name].terms
        if not rest:
            return root, loops[root.name]
        if rest not in terms:
            raise Unreadable(f"“{root.name}” has no “{rest}”.{did_you_mean(rest, terms)}")
        self.reads[terms[rest].path] = None
        return _filtered(root, "part", rest), _printable(terms[rest].type, rest)

    def _filter(self, node: Any, loops: Mapping[str, Type]) -> tuple[Any, Type]:
        operand, type = self._check(node.node, loops)
        arguments = [
            it.value for it in node.args if isinstance(it, nodes.Const) and isinstance(it.value, str)
        ]
        if node.name in _TEXT_FILTERS and not node.args:
            return _filtered(operand, node.name), TEXT
        if node.name not in (*_UNIT_FILTERS, "unit") or len(arguments) != (node.name == "unit"):
            known = ", ".join([*_UNIT_FILTERS, 'unit("sq ft")', *_TEXT_FILTERS])
            raise Unreadable(f"“{node.name}” cannot follow “|” like this", known)
        unit = arguments[0] if arguments else node.name
        if not (type.item or type).matches(Type(Base.NUMBER, kind_of_unit(unit))):
            raise Unreadable(f"This is {type}, which cannot be printed in {unit}")
        return _filtered(operand, "unit", unit), type


def _filtered(operand: nodes.Expr, name: str, *arguments: str) -> nodes.Filter:
    return nodes.Filter(
        operand, name, [nodes.Const(it, lineno=1) for it in arguments], [], None, None, lineno=1
    )


def _printable(type: Type, name: str) -> Type:
    if type.base is Base.ROW and not type.terms:
        raise Unreadable(f"“{name}” has several parts. Print one of them")
    return type
