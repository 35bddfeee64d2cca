"""Changing values in YAML or JSON text and leaving every other character as it was typed.

The new values are spliced in at the parser's marks. A library that loads and dumps would lay the whole file
out again, and would split `1,200 sq ft` in braces.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import accumulate, pairwise, zip_longest
from typing import Any

import yaml

from sumpcheck.errors import InputError
from sumpcheck.files.document import Location, location_of, plain_key, rows_in, typed_key
from sumpcheck.files.text import decode, plain_text, refusal
from sumpcheck.files.yaml_reader import Parser, parse_yaml
from sumpcheck.files.yaml_writer import in_block, in_line

_DASH = re.compile(r"(?:\s|#.*\n|[&!]\S*\s)*-")
_COMMENT = re.compile(r"[ \t]+#.*")
_GONE: Any = object()


def with_changes(data: Any, changes: Mapping[str, Any]) -> Any:
    """A copy with each path set, in order, to text, a list or a mapping. None takes it away.

    Keys match in any case, groups on the way are made, and the index after a list's last adds an entry.
    """
    for path, value in changes.items():
        data = _with(data, location_of(path), value)
    return data


def rewritten(content: bytes | None, data: Any, file: str) -> bytes:
    """A file that reads as `data`, with the comments, layout and line ends of `content`."""
    if content is None:
        return f"{in_block(data, 0)}\n".encode()
    text = decode(content, file)
    if parse_yaml(text, file).data == _as_text(data):
        return content
    text = rewrite_yaml(text, data, file)
    return (text.replace("\n", "\r\n") if b"\r\n" in content.replace(b"\0", b"") else text).encode()


def rewrite_yaml(text: str, data: Any, file: str) -> str:
    """The text changed as little as will make it read as `data`, shared anchors included."""
    text, data = plain_text(text), _as_text(data)
    old = parse_yaml(text, file).data
    try:
        edited = _Editor(text).whole(old, data)
        if parse_yaml(edited, file).data == data:
            return edited
    except (InputError, _Unusual):
        pass
    raise refusal(file, "The way this file is laid out keeps it from being changed safely. Change it by hand")


def _with(data: Any, location: Location, value: Any) -> Any:
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(step, int):
        lone = isinstance(data, dict)
        rows = list(rows_in(data))
        if value is None and step >= len(rows):
            return data
        rows += [{}] * (step + 1 - len(rows))
        rows[step] = _with(rows[step], rest, value)
        rows = [row for row in rows if row is not None]
        return rows[0] if lone and len(rows) == 1 else rows
    group = dict(data) if isinstance(data, dict) else {}
    key = typed_key(group, step)
    if value is None and key not in group:
        return data
    group[key] = _with(group.get(key), rest, value)
    return {name: it for name, it in group.items() if it is not None}


def _as_text(data: Any) -> Any:
    if isinstance(data, Mapping):
        return {str(key): _as_text(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_as_text(value) for value in data]
    return "" if data is None else ("yes" if data else "no") if isinstance(data, bool) else str(data)


def _sources(old: list[Any], new: list[Any]) -> list[int]:
    """Which old entry each new one is, so that an entry that was moved takes its comments along."""
    changed = [index for index, row in enumerate(old) if row != new[index]]
    left = {repr(old[index]): index for index in changed}
    moved = {index: left.pop(key) for index in changed if (key := repr(new[index])) in left}
    rest = iter(sorted(set(changed) - set(moved.values())))
    moved |= {index: next(rest) for index in changed if index not in moved}
    return [moved.get(index, index) for index in range(len(new))]


class _Unusual(Exception):
    """YAML that the editor does not follow."""


@dataclass
class _Node:
    event: Any
    start: int
    end: int
    entries: list["_Entry"] = field(default_factory=list)

    @property
    def is_block(self) -> bool:
        return isinstance(self.event, yaml.CollectionStartEvent) and not self.event.flow_style


@dataclass
class _Entry:
    """From its key or dash to the end of its value; in a block, to the end of that line."""

    start: int
    lead_end: int
    end: int
    key: str
    value: _Node


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text
        self.lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        self.events: Iterator[Any] = iter(yaml.parse(text, Parser))
        self.anchors: dict[str | None, Any] = {}  # what each will stand for in the new text
        self.as_json = bool(re.match(r'\s*\{\s*"', text))

    def whole(self, old: Any, new: Any) -> str:
        root = self.node(next(it for it in self.events if isinstance(it, yaml.NodeEvent)))
        middle = self.patched(root, old, new)
        if middle is None:
            middle = in_line(new, self.as_json) if self.as_json or not new else in_block(new, 0)
        return self.text[: root.start] + middle + self.text[root.end :]

    def at(self, mark: Any) -> int:
        return min(self.lines[int(mark.line)] + int(mark.column), len(self.text))

    def node(self, event: Any) -> _Node:
        start = self.at(event.start_mark)
        node = _Node(event, start, start + len(self.text[start : self.at(event.end_mark)].rstrip()))
        if isinstance(event, yaml.CollectionStartEvent):
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                self.enter(node, self.node(inner))
            node.end = node.entries[-1].end if node.is_block else self.at(inner.end_mark)
        return node

    def enter(self, node: _Node, first: _Node) -> None:
        last = node.entries[-1] if node.entries else None
        if isinstance(node.event, yaml.MappingStartEvent):
            value = self.node(next(self.events))
            key = first.event.value if first.event.style else first.event.value.strip("“”‘’")
            entry = _Entry(first.start, first.end, value.end, key, value)
            if value.start == value.end and not node.is_block:
                if last and re.fullmatch(r"\d,\d", self.text[last.end - 1 : first.start + 1]):
                    last.end = last.value.end = first.end  # the rest of 1,200 sq ft
                    return
                value.start = value.end = entry.end = first.end + 2 * self.text.startswith(": ", first.end)
        elif node.is_block:
            if not (dash := _DASH.match(self.text, last.end if last else node.start)):
                raise _Unusual
            entry = _Entry(dash.end() - 1, dash.end(), first.end, "", first)
        else:
            entry = _Entry(first.start, first.start, first.end, "", first)
        if node.is_block and (comment := _COMMENT.match(self.text, entry.end)):
            entry.end = comment.end()
        node.entries.append(entry)

    def patched(self, node: _Node, old: Any, new: Any) -> str | None:
        """The node's new text, or None where it has to be written afresh."""
        event, typed = node.event, self.text[node.start : node.end]
        if isinstance(event, yaml.AliasEvent):
            return typed if self.anchors.get(event.anchor, _GONE) == new else None
        if not node.entries:
            text = typed if old == new else None
        elif type(old) is not type(new) or not new:
            text = None
        else:
            text = self.joined(
                node, list((self.pairs if isinstance(new, dict) else self.rows)(node, old, new))
            )
        if text is not None and event.anchor:
            self.anchors[event.anchor] = new
        return text

    def pairs(
        self, node: _Node, old: dict[str, Any], new: dict[str, Any]
    ) -> Iterator[tuple[int | None, str]]:
        """The text of each entry that stays or is added, with its place among the old ones."""
        given = {}
        own = {plain_key(entry.key) for entry in node.entries if entry.key in new}
        for index, entry in enumerate(node.entries):
            if entry.key == "<<":
                merged = self.merged(entry.value)
                if merged is not None and all(key in new or plain_key(key) in own for key in merged):
                    given = merged
                    yield index, self.text[entry.start : entry.end]
            elif entry.key in new:
                yield index, self.entry(node, entry, old.get(entry.key), new[entry.key])
        for key, value in new.items():
            if plain_key(key) not in own and given.get(key, _GONE) != value:
                yield None, self.fresh(node, {key: value})

    def merged(self, node: _Node) -> dict[str, Any] | None:
        """What `<<` will bring in, if it names anchors that are still there."""
        listed = isinstance(node.event, yaml.SequenceStartEvent)
        events = [it.value.event for it in node.entries] if listed else [node.event]
        sources = [self.anchors.get(it.anchor) for it in events if isinstance(it, yaml.AliasEvent)]
        groups = [it for it in sources if isinstance(it, dict)]
        if len(groups) < len(events):
            return None
        return {key: value for group in reversed(groups) for key, value in group.items()}

    def rows(self, node: _Node, old: list[Any], new: list[Any]) -> Iterator[tuple[int | None, str]]:
        if len(old) == len(new):
            for place, source in enumerate(_sources(old, new)):
                yield place, self.entry(node, node.entries[source], old[source], new[place])
            return
        matcher = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False)
        for _, old_start, old_end, new_start, new_end in matcher.get_opcodes():
            for was, now in zip_longest(range(old_start, old_end), range(new_start, new_end)):
                if was is None:
                    yield None, self.fresh(node, [new[now]])
                elif now is not None:
                    yield was, self.entry(node, node.entries[was], old[was], new[now])

    def entry(self, node: _Node, entry: _Entry, old: Any, new: Any) -> str:
        value = entry.value
        before, after = self.text[entry.start : value.start], self.text[value.end : entry.end]
        if (text := self.patched(value, old, new)) is not None:
            return before + text + after
        lead = self.text[entry.start : entry.lead_end]
        is_pair = isinstance(node.event, yaml.MappingStartEvent)
        comments = "".join(_COMMENT.findall(before[len(lead) :])) + after
        if node.is_block and is_pair and new and not isinstance(new, str) and not value.entries:
            indent = self.column(node) + 2
            return f"{lead}:{comments}\n{' ' * indent}{in_block(new, indent)}"
        quoted = self.as_json or getattr(value.event, "style", None) in ("'", '"')
        gap = ": " if is_pair else " " if lead else ""
        return lead + gap + in_line(new, quoted) + (comments if node.is_block else "")

    def fresh(self, node: _Node, one: dict[str, Any] | list[Any]) -> str:
        return in_block(one, self.column(node)) if node.is_block else in_line(one, self.as_json)[1:-1]

    def column(self, node: _Node) -> int:
        start = node.entries[0].start
        return start - self.text.rfind("\n", 0, start) - 1

    def joined(self, node: _Node, pieces: list[tuple[int | None, str]]) -> str:
        """Each old entry keeps what stood before it. So do the comment lines above one that goes."""
        entries = node.entries
        gaps = ["", *(self.text[a.end : b.start] for a, b in pairwise(entries))]
        on_lines = node.is_block or "\n" in self.text[node.start : entries[0].start]
        usual = "," * (not node.is_block) + (f"\n{' ' * self.column(node)}" if on_lines else " ")
        parts, passed = [self.text[node.start : entries[0].start]], 0

        def notes(end: int) -> str:
            return "".join(gap.rstrip() for gap in gaps[passed:end] if node.is_block and "#" in gap)

        for index, text in pieces:
            gap = usual if index is None else notes(index) + (gaps[index] or usual)
            passed = passed if index is None else index + 1
            parts += [gap if len(parts) > 1 else gap.lstrip(", \n"), text]
        return "".join([*parts, notes(len(entries)), self.text[entries[-1].end : node.end]])
