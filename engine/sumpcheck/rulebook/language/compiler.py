"""From a syntax tree to a closure, checking names, choices and units on the way."""

import ast
import inspect
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from operator import itemgetter
from typing import Any

from sumpcheck.errors import Unreadable, did_you_mean
from sumpcheck.files import limits
from sumpcheck.files.spelling import squeezed
from sumpcheck.rulebook.language import arithmetic, comparisons, lists, logic
from sumpcheck.rulebook.language.functions import FUNCTIONS, lookup
from sumpcheck.rulebook.language.parsing import Literal, parse, too_deep
from sumpcheck.rulebook.language.types import (
    NUMBER,
    TEXT,
    YES_NO,
    Base,
    Expression,
    Term,
    Type,
    alike,
    constant,
)
from sumpcheck.tables import Table

_signature = cache(inspect.signature)
CONSTANTS = {
    **dict.fromkeys(("yes", "true"), constant(True, YES_NO)),
    **dict.fromkeys(("no", "false"), constant(False, YES_NO)),
    "pi": constant(math.pi, NUMBER),
}


@dataclass(slots=True)
class Formula:
    """A compiled expression, with the terms and definitions that it names and the quantities in it."""

    expression: Expression
    reads: dict[str, None] = field(default_factory=dict)
    uses: dict[str, "Definition"] = field(default_factory=dict)
    literals: list[Literal] = field(default_factory=list)
    depth: int = 0


@dataclass(eq=False, slots=True)
class Definition:
    """A `let` entry. Its value is worked out once for each scope."""

    formula: Formula

    def value(self, scope: Any) -> Any:
        if (value := scope.get(self)) is None:
            value = scope[self] = self.formula.expression.run(scope)
        return value


@dataclass
class Compiler:
    terms: Mapping[str, Term]
    tables: Mapping[str, Table] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)

    def define(self, name: str, text: str) -> None:
        """Later expressions can use `name`."""
        if not name.isidentifier():
            raise Unreadable("A name is letters, digits and underscores, and starts with a letter")
        # A name may hide a term, so that a term added later cannot break an office's pack.
        if name.lower() in CONSTANTS:
            raise Unreadable(f"“{name}” already means something in every rule. Choose another name")
        self.definitions[name] = Definition(self.formula(text))

    def formula(self, text: str) -> Formula:
        tree, literals = parse(text)
        formula = Formula(CONSTANTS["no"], literals=list(literals))
        formula.expression = _Walk(self, formula).compile(tree)
        return formula

    def condition(self, text: str) -> Formula:
        formula = self.formula(text)
        return replace(formula, expression=logic.condition(formula.expression, "A condition"))


class _Walk:
    def __init__(self, compiler: Compiler, formula: Formula) -> None:
        self.compiler = compiler
        self.formula = formula
        self.variables: dict[str, tuple[object, Type]] = {}
        self.depth = 0

    def compile(self, node: ast.expr) -> Expression:
        self.depth += 1
        self.reach(0)
        expression = self.translate(node)
        self.depth -= 1
        return expression

    def reach(self, further: int) -> None:
        self.formula.depth = max(self.formula.depth, self.depth + further)
        if self.formula.depth > limits.EXPRESSION_DEPTH:
            raise too_deep()

    def translate(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(value=bool(truth)):
                return constant(truth, YES_NO)
            case ast.Constant(value=int(place)):
                text, value, kind = self.formula.literals[place]
                return constant(value, Type(Base.NUMBER, kind), text)
            case ast.Constant(value=str(text)):
                return constant(text, TEXT)
            case ast.Name() | ast.Attribute():
                return self.name(_dotted(node))
            case ast.BoolOp(op=op, values=operands):
                return logic.connect([self.compile(it) for it in operands], isinstance(op, ast.Or))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return logic.negate(self.compile(operand))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return arithmetic.opposite(self.compile(operand))
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow()):
                return self.operation(node)
            case ast.Compare(left=left, ops=signs, comparators=others):
                steps = zip(signs, [left, *others], others, strict=False)
                links = [self.comparison(type(sign), one, other) for sign, one, other in steps]
                return links[0] if len(links) == 1 else logic.connect(links, False)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return logic.choose(self.compile(test), self.compile(then), self.compile(otherwise))
            case ast.List(elts=[_, *_]) | ast.Tuple(elts=[_, *_]):
                return self.beside(node, None)
            case ast.ListComp(generators=[loop]) | ast.GeneratorExp(generators=[loop]):
                return self.selection(node.elt, loop)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self.once_if_steady(node, self.call(name, arguments))
        raise Unreadable("Part of this expression is not in the rule language")

    def once_if_steady(self, node: ast.expr, expression: Expression) -> Expression:
        """Inside a loop, what does not read the loop's entry is worked out once, not for each entry."""
        named = (it.id for it in ast.walk(node) if isinstance(it, ast.Name))
        if not self.variables or not self.variables.keys().isdisjoint(named):
            return expression
        return Expression(Definition(Formula(expression)).value, expression.type)

    def name(self, name: str) -> Expression:
        head, _, tail = name.partition(".")
        if head in self.variables:
            variable, type = self.variables[head]
            if not tail:
                return Expression(itemgetter(variable), type)
            term = self.term(tail, type.terms, f"“{head}” has no “{tail}”.")
            return Expression(lambda scope: scope[variable][tail], term.type)
        if definition := self.compiler.definitions.get(name):
            inner = definition.formula
            self.reach(inner.depth)
            self.formula.reads.update(inner.reads)
            self.formula.uses.update({**inner.uses, name: definition})
            if inner.expression.literal or inner.expression.name:
                return inner.expression
            return Expression(definition.value, inner.expression.type)
        if name.lower() in CONSTANTS:
            return CONSTANTS[name.lower()]
        term = self.term(name, self.compiler.terms, f"“{name}” is not a field, a value or a name from “let”.")
        return Expression(itemgetter(name), term.type, name=name)

    def term(self, name: str, terms: Mapping[str, Term], complaint: str) -> Term:
        if name not in terms:
            head, _, tail = name.partition(".")
            if head in terms and terms[head].type.base is Base.LIST:
                raise Unreadable(f"“{head}” is a list. Write all(each.{tail} ... for each in {head})")
            raise Unreadable(complaint + did_you_mean(name, [*terms, *self.compiler.definitions]))
        self.formula.reads[terms[name].path] = None
        return terms[name]

    def operation(self, node: ast.BinOp) -> Expression:
        left, right = self.compile(node.left), self.compile(node.right)
        if isinstance(node.op, ast.Add | ast.Sub):
            return arithmetic.add(left, right, 1 if isinstance(node.op, ast.Add) else -1)
        if isinstance(node.op, ast.Mult | ast.Div):
            return arithmetic.multiply(left, right, 1 if isinstance(node.op, ast.Mult) else -1)
        if right.literal is None or not right.type.matches(NUMBER):
            raise Unreadable("A power is a plain number, as in diameter ^ 2")
        return arithmetic.power(left, right.run(None))

    def comparison(self, sign: type[ast.cmpop], left: ast.expr, right: ast.expr) -> Expression:
        searching = sign in (ast.In, ast.NotIn)
        if self.is_bare_word(left) or (searching and not isinstance(right, ast.List | ast.Tuple)):
            other = self.compile(right)
            one = self.beside(left, other.type.item if searching else other.type)
        else:
            one = self.compile(left)
            other = self.beside(right, one.type)
        if not searching:
            return comparisons.comparison(sign, one, other)
        found = comparisons.membership(one, other)
        return found if sign is ast.In else logic.negate(found)

    def beside(self, node: ast.expr, other: Type | None) -> Expression:
        """Compile `node`, reading a word as one of the choices of what it stands beside."""
        if isinstance(node, ast.List | ast.Tuple) and node.elts:
            self.depth += 1
            self.reach(0)
            entries = alike([self.beside(it, other) for it in node.elts], "lists")
            self.depth -= 1
            return Expression(
                lambda scope: [it.run(scope) for it in entries], Type(Base.LIST, item=entries[0].type)
            )
        word = self.word(node)
        if other and other.choice and word and (word in other.choice.choices or self.is_bare_word(node)):
            try:
                return constant(other.choice.read(word), other)
            except Unreadable as fault:
                raise Unreadable(fault.cause.replace("This", f"“{word}”", 1), fault.accepted) from None
        if (
            other
            and other.base is Base.TEXT
            and word
            and self.is_bare_word(node)
            and squeezed(word) in self.in_tables
        ):
            return constant(word, TEXT)
        if other and other.base is Base.LIST and other.item and other.item.choice and self.is_bare_word(node):
            raise Unreadable(f"This list may hold several choices. Write {word} in ...")
        return self.compile(node).beside(other) if other else self.compile(node)

    @property
    def in_tables(self) -> set[str]:
        """The words that need no quotes, since a table holds them."""
        return {squeezed(it) for table in self.compiler.tables.values() for it in table.words.values()}

    def word(self, node: ast.expr) -> str | None:
        """A choice or a table's name. Without quotes, top-wye parses as a subtraction."""
        parts: list[str] = []
        while (
            isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub) and isinstance(node.right, ast.Name)
        ):
            parts.insert(0, node.right.id)
            node = node.left
        if isinstance(node, ast.Name):
            return "-".join([node.id, *parts])
        return (
            node.value
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and not parts
            else None
        )

    def is_bare_word(self, node: ast.expr) -> bool:
        word = self.word(node)
        known = (self.variables, self.compiler.definitions, self.compiler.terms, CONSTANTS)
        return (isinstance(node, ast.Constant) and word is not None) or (
            word is not None and not any(word.partition("-")[0] in names for names in known)
        )

    def selection(self, element: ast.expr, loop: ast.comprehension) -> Expression:
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise Unreadable("“for” takes one name, as in: for each in the list")
        source, variable, outer = self.compile(loop.iter), object(), self.variables
        self.variables = {**outer, loop.target.id: (variable, lists.item_type(source, "“for”"))}
        test = logic.connect([self.compile(it) for it in loop.ifs], False) if loop.ifs else None
        selection = lists.select(source, variable, test, self.compile(element))
        self.variables = outer
        return selection

    def call(self, name: str, arguments: list[ast.expr]) -> Expression:
        if name == "lookup":
            tables = self.compiler.tables
            title = (self.word(arguments[0]) if arguments else None) or ""
            if title not in tables:
                cause = f"There is no table “{title}”.{did_you_mean(title, tables)}"
                raise Unreadable(cause, ", ".join(tables))
            return lookup(tables[title], [self.compile(it) for it in arguments[1:]])
        if name not in FUNCTIONS:
            known = sorted([*FUNCTIONS, "lookup"])
            raise Unreadable(f"There is no function “{name}”.{did_you_mean(name, known)}", ", ".join(known))
        operands = [self.compile(it) for it in arguments]
        try:
            _signature(FUNCTIONS[name]).bind(*operands)
        except TypeError:
            raise Unreadable(f"“{name}” cannot take {len(operands)} values") from None
        return FUNCTIONS[name](*operands)


def _dotted(node: ast.expr) -> str:
    names: list[str] = []
    while isinstance(node, ast.Attribute):
        names.insert(0, node.attr)
        node = node.value
    if not isinstance(node, ast.Name):
        raise Unreadable("A dot can only follow a name")
    return ".".join([node.id, *names])
