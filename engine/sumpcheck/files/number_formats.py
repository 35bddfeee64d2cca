"""A number as its cell's format shows it: every stored digit, with the words that the format adds."""

import re

from sumpcheck.files.entries import Spoilt

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|[eE][-+]|.', re.IGNORECASE)
_DIGIT = ("0", "#", "?", "general", "@")
_UNREAD = "This cell's number format shows another figure than the one stored. Type it as text, with its unit"


def shown_number(value: float, pattern: str) -> str:
    sections = _sections(pattern)
    tokens = sections[1] if value < 0 and sections[1:] else sections[0]
    before, digits, after = _apart(tokens)
    mask = "".join(it for it in digits if len(it) == 1)
    is_scaled = after[:1] == [","]
    has_cases = re.search(r"\[[<>=]", pattern) and len({_words(_apart(it)[2]) for it in sections}) > 1
    if is_scaled or has_cases:
        return Spoilt(f"{value:.15g}", _UNREAD)
    if "%" in tokens:
        return f"{value * 100:.14g}%"
    text = f"{value:.15g}"
    if re.fullmatch(r"0+(\.00?)?", mask):
        padded = f"{value:0{len(mask)}.{len(mask.partition('.')[2])}f}"
        text = padded if float(padded) == value else text
    if "/" not in digits and _words(digits).strip():
        return _among_digits(text, before, digits, after)
    # A negative figure keeps its own sign, however its format marks it.
    prefix = _words(before).rstrip("-(") if value < 0 else _words(before)
    return f"{prefix}{text} {_words(after).strip().rstrip(')' * (value < 0))}".strip()


def shown_text(text: str, pattern: str) -> str:
    tokens = _sections(pattern)[-1]
    before, _, after = _apart(tokens)
    return f"{_words(before)}{text}{_words(after)}".strip() if "@" in tokens else text


def _among_digits(text: str, before: list[str], digits: list[str], after: list[str]) -> str:
    """As `00"-"000` shows a plan check number, or `0\\'-00\\"` a length."""
    places = [at for at, it in enumerate(digits) if it in _DIGIT]
    if not text.isdecimal() or "." in digits:
        return Spoilt(text, _UNREAD)
    shown, text = [_words([it]) for it in digits], text.zfill(len(places))
    for at, digit in zip(reversed(places), reversed(text), strict=False):
        shown[at] = digit
    return f"{_words(before)}{text[: -len(places)]}{''.join(shown)}{_words(after)}".strip()


def _sections(pattern: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern):
        if token == ";":
            sections.append([])
        elif token[0] not in "[_*":
            sections[-1].append(token)
    return sections


def _apart(tokens: list[str]) -> tuple[list[str], list[str], list[str]]:
    places = [at for at, it in enumerate(tokens) if it.lower() in _DIGIT] or [0, len(tokens)]
    return tokens[: places[0]], tokens[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]


def _words(tokens: list[str]) -> str:
    literals = ((_LITERAL.fullmatch(it), it) for it in tokens)
    return "".join((found[1] or found[2] or "") if found else it * (it in "-' :") for found, it in literals)
