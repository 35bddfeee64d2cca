"""The expression language of rules: typed, unit-checked and three-valued. It knows nothing of pumps.

An expression is parsed with `ast` and compiled once, to closures. Nothing reaches `eval`.
"""

from sumpcheck.rulebook.language.compiler import Compiler, Definition, Formula
from sumpcheck.rulebook.language.types import Base, Term, Type

__all__ = ["Base", "Compiler", "Definition", "Formula", "Term", "Type"]
