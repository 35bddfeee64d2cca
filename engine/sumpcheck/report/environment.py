"""The Jinja environment of every printed document: sandboxed, escaping, and strict about names."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from traceback import walk_tb
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, Template, TemplateNotFound, TemplateSyntaxError
from jinja2.exceptions import SecurityError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from sumpcheck._resources import TEMPLATES
from sumpcheck.files.entries import printable
from sumpcheck.files.text import refusal
from sumpcheck.report.drawing import Drawing, shortened

# The app's pages are drawn with these too.
JINJA_OPTIONS: dict[str, Any] = {
    "autoescape": True,
    "undefined": StrictUndefined,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "finalize": lambda value: "" if value is None else value,
}


@cache
def environment() -> ImmutableSandboxedEnvironment:
    jinja = ImmutableSandboxedEnvironment(loader=FileSystemLoader(TEMPLATES), **JINJA_OPTIONS)
    jinja.filters.update(css_string=css_string, svg=_svg, shortened=shortened)
    return jinja


def render(name: str, **context: Any) -> str:
    """One of the templates in templates/."""
    return printable(environment().get_template(name).render(context))


def render_own(file: str, source: str, **context: Any) -> str:
    """An office's template, which may extend ours. Its faults are the office's to mend."""
    template = compile_own(file, source)
    with _faults_placed(file):
        return printable(template.render(context))


@lru_cache(maxsize=8)
def compile_own(file: str, source: str) -> Template:
    jinja = environment()
    with _faults_placed(file):
        code = jinja.compile(source, filename=file)
    return Template.from_code(jinja, code, jinja.make_globals(None))


def css_string(text: str) -> Markup:
    """Quoted for a style sheet, with everything that could end the string or the sheet escaped."""
    escaped = re.sub(r"[^\w .,-]", lambda sign: f"\\{ord(sign.group()):06x} ", printable(text))
    return Markup(f'"{escaped}"')


def _svg(drawing: Drawing) -> Markup:
    return Markup(drawing.svg())


@contextmanager
def _faults_placed(file: str) -> Iterator[None]:
    try:
        yield
    except TemplateSyntaxError as fault:
        raise refusal(file, f"The template cannot be read: {fault.message}", fault.lineno) from None
    except Exception as fault:  # An expression in a template can raise anything.
        frames = walk_tb(fault.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == file]
        raise refusal(file, _cause(fault), lines[-1] if lines else None) from None


def _cause(fault: Exception) -> str:
    if isinstance(fault, TemplateNotFound):
        return f"There is no template “{fault.name}” to extend or include"
    if isinstance(fault, SecurityError):
        return "A template may only read the letter, and this does more"
    if isinstance(fault, UndefinedError):
        names = re.findall(r"'([^']*)'", str(fault))
        return f"The letter has nothing called “{names[-1]}”" if names else "The letter has no such part"
    return f"The template cannot be filled in: {fault}"
