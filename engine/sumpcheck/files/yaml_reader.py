"""YAML and JSON into a `Document`.

It is built from the parser's events because a YAML loader would make 710.10 a float and 1:48 a number,
let a repeated key win in silence, and forget the lines.
"""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from sumpcheck.errors import InputError, Problem
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location, path_of, plain_key
from sumpcheck.files.text import decode, read_bytes, refusal

Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CURLY_QUOTED = re.compile(r"“([^“”]*)”|‘([^‘’]*)’")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
# What follows a value that YAML cut short at a #: "12 Main St #4", "Pump #B", "Suite # 200".
_NUMBERED = re.compile(r" +#(?:\S*\d|[A-Z]\b)")
_SPACED_NUMBER = re.compile(r" # \S*\d")
_TAKES_A_NUMBER = re.compile(
    r"\b(suite|ste|unit|apt|lot|no|rr|permit|report|case|file|mod\w*|sheet|detail|note|item|pump|model)\.?$",
    re.IGNORECASE,
)
_TOO_DEEP = f"The file is nested deeper than the limit of {limits.NESTING} levels"
_ADVICE = {
    "mapping values are not allowed": "Check the indentation, and put quotes round text that holds a colon",
    "cannot start any token": "Indent with spaces, not tabs, and quote text that starts with a sign",
    "tab character": "Indent with spaces, not tabs",
    "expected key": "Check that this line is indented like its neighbours, and that its quotes match",
    "expected ','": "Close each bracket and brace, and put straight quotes round text with a # or a colon",
    "end of stream": "Check that each quote is closed",
}
# Slips that the parser stumbles on a line late, or puts down to something else.
_SLIPS = {
    r"\s*[–—•·*] ": "An entry of a list starts with a plain hyphen, not a dash or a bullet",
    r"\s*(- )?[A-Za-z][\w ]*:(?!//)[^\s:]+( [^:]*)?$": "Put a space after the colon",
}


def read_yaml(path: Path) -> Document:
    return decode_yaml(read_bytes(path), str(path))


def decode_yaml(content: bytes, file: str) -> Document:
    return parse_yaml(decode(content, file), file)


def parse_yaml(text: str, file: str) -> Document:
    if text.lstrip().startswith("```"):
        raise refusal(file, "The text was copied with its ``` lines. Delete them", 1)
    if text.lstrip().startswith("{"):
        # JSON spells an emoji as two escapes, which YAML refuses.
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair.group()}"'), text)
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as fault:
        if "nesting depth" in str(fault.problem):  # The parser looks ahead, and may see it first.
            raise refusal(file, _TOO_DEEP) from None
        advice = next((f". {tip}" for sign, tip in _ADVICE.items() if sign in str(fault.problem)), "")
        mark = fault.context_mark if "scanning" in str(fault.context) else fault.problem_mark
        line = mark.line + 1 if mark else None
        if line and (slip := _slip_near(text, file, line)):
            raise slip from None
        raise refusal(file, f"This is not valid YAML or JSON: {fault.problem}{advice}", line) from None
    except (yaml.YAMLError, UnicodeError) as fault:
        raise refusal(file, f"This is not valid YAML or JSON: {str(fault).splitlines()[0]}") from None


def _slip_near(text: str, file: str, line: int) -> InputError | None:
    lines = text.split("\n", line)[:line]
    for number in range(max(len(lines) - 1, 1), len(lines) + 1):
        for signs, cause in _SLIPS.items():
            if re.match(signs, lines[number - 1][:200]):
                return refusal(file, cause, number)
    return None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.parser = Parser(text)
        self.file = file
        self.places: dict[Location, int | str] = {}
        self.lines = text.split("\n") if " #" in text else []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the value, its size and its depth
        self.deepest = 0
        self.values = 0
        self.problems: list[Problem] = []

    def document(self) -> Document:
        self.parser.get_event()
        started = isinstance(self.parser.get_event(), yaml.DocumentStartEvent)
        data = self.value(self.parser.get_event(), ()) if started else ""
        if data == "":
            raise refusal(self.file, "The file is empty")
        self.parser.get_event()
        while isinstance(start := self.parser.get_event(), yaml.DocumentStartEvent):
            if getattr(self.parser.get_event(), "value", None) != "":
                raise self.refuse(start, "A second document starts here. Keep one to a file")
            self.parser.get_event()
        if self.problems:
            raise InputError(*self.problems[: limits.PROBLEMS])
        return Document(self.file, data, self.places)

    def value(self, event: Any, location: Location) -> Any:
        if location not in self.places:
            self.places[location] = _line(event)
        if (kind := type(event)) is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refuse(event, f"*{event.anchor} refers to nothing that is complete above it")
            value, size, depth = self.anchors[event.anchor]
            self.count(event, size, len(location) + depth)
            return value
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":null", ":map", ":seq")):
            raise self.refuse(event, "YAML tags are not read. Put quotes round text that starts with “!”")
        before, deepest = self.values, self.deepest
        self.deepest = 0
        self.count(event, 1, len(location))
        if kind is yaml.ScalarEvent:
            value = _text(event)
            self.values += len(value) // 100  # Long text, aliased, costs as many values do.
            if self.lines and not event.style:
                self.check_comment(event, location)
        elif kind is yaml.SequenceStartEvent:
            value = []
            while not isinstance(entry := self.parser.get_event(), yaml.SequenceEndEvent):
                value.append(self.value(entry, (*location, len(value))))
        else:
            value = self.mapping(location, event.flow_style)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before, self.deepest - len(location))
        self.deepest = max(self.deepest, deepest)
        return value

    def mapping(self, location: Location, in_braces: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        lines: dict[str, int] = {}
        merged: dict[str, Any] = {}
        last_key, last = "", None
        while not isinstance(key := self.parser.get_event(), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.refuse(
                    key, "A key must be plain text. Put quotes round text that starts with a brace"
                )
            event = self.parser.get_event()
            if in_braces and _splits_a_number(last, key, event):
                self.count(key, 1 + len(own[last_key]) // 100, len(location))
                own[last_key] += f",{key.value}"
                last = key
                continue
            name, line = _text(key), _line(key)
            plain = plain_key(name)
            self.places[place := (*location, plain)] = line
            self.values += len(name) // 100
            value = self.value(event, place)
            if name == "<<":
                for source in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(source, dict):
                        raise self.refuse(key, "Only a mapping can be merged with <<")
                    merged.update(source)
                last = None
                continue
            if plain in lines:
                cause = f"“{name}” is given twice; the first is on line {lines[plain]}. Keep one"
                self.problems.append(Problem(cause, self.file, line, field=path_of(place)))
            own[name], lines[plain] = value, line
            last_key, last = name, event
        return {key: it for key, it in merged.items() if plain_key(key) not in lines} | own if merged else own

    def check_comment(self, event: Any, location: Location) -> None:
        end = event.end_mark
        rest = self.lines[end.line][end.column :] if end.line < len(self.lines) else ""
        if "#" not in rest:
            return
        spaced = _SPACED_NUMBER.match(rest) and _TAKES_A_NUMBER.search(event.value[-20:])
        if _NUMBERED.match(rest) or (spaced and event.value.lower() != "no"):
            cause = (
                f"YAML takes “{rest.strip()[:40]}” for a comment. If it is part of the value, put straight "
                "quotes round the whole value; if it is a comment, put two spaces before the # and one after"
            )
            found = (event.value + rest).strip()
            self.problems.append(
                Problem(cause, self.file, end.line + 1, None, path_of(location) or None, found)
            )

    def count(self, event: Any, size: int, depth: int) -> None:
        self.values += size
        if depth > self.deepest:
            self.deepest = depth
        if depth > limits.NESTING:
            raise self.refuse(event, _TOO_DEEP)
        if self.values > limits.VALUES:
            raise self.refuse(event, f"With its aliases expanded, the file is over {limits.VALUES:,} values")

    def refuse(self, event: Any, cause: str) -> InputError:
        return refusal(self.file, cause, _line(event))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _text(event: Any) -> str:
    text: str = event.value
    if event.style:
        return text
    if not text.isascii() and (quoted := _CURLY_QUOTED.fullmatch(text)):
        return quoted[1] or quoted[2] or ""
    return "" if text in ("~", "null", "Null", "NULL") else text


def _splits_a_number(before: Any, key: Any, after: Any) -> bool:
    """In `{area: 1,200 sq ft}` YAML sees the value 1, then a key with no value."""
    return (
        key.value[:1].isdigit()
        and all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, key, after))
        and after.value == ""
        and before.value[-1:].isdigit()
        and key.start_mark.index == before.end_mark.index + 1
    )
