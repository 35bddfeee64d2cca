"""How a letter names the systems, packs, items and figures of one result."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Protocol, TypeVar

from sumpcheck.prose import listed
from sumpcheck.report.wording import joined
from sumpcheck.result import Finding, Item, Result
from sumpcheck.units.metric import Units, is_pipe_size

WHOLE_FILING = "General"


class _OfSystem(Protocol):
    @property
    def system(self) -> str | None: ...


T = TypeVar("T", bound=_OfSystem)


class Names:
    def __init__(self, result: Result) -> None:
        self.units = Units(result.metric, tuple(result.metric_sizes))
        self._systems = {system.id: system for system in result.systems}
        self._order = {system: index for index, system in enumerate([None, *self._systems])}
        self._packs = {pack.name: pack.title for pack in result.packs}
        self._uses = Counter(item for _, item in {(each.pack, each.item) for each in result.findings})

    def system(self, system_id: str | None) -> str:
        if system_id is None:
            return WHOLE_FILING
        system = self._systems.get(system_id)
        if system is None:
            return f"{system_id} (no longer in the filing)"
        return joined(system.id, system.name, system.service)

    def figure(self, path: str, shown: str | None) -> str | None:
        """A fact, which a result holds in US units, in those of the filing."""
        return shown and self.units.figure(shown, is_pipe_size(path))

    def pack(self, name: str) -> str:
        return self._packs.get(name, "rules no longer in force")

    def item(self, item: Item | Finding) -> str:
        """With its pack's title, where another pack has an item of the same name."""
        return f"{item.item} ({self.pack(item.pack)})" if self._uses[item.item] > 1 else item.item

    def titled(self, items: Iterable[Item | Finding]) -> str:
        """As in `C4 Pump curve; C6 Operating point`."""
        return "; ".join(dict.fromkeys(f"{self.item(item)}\N{NO-BREAK SPACE}{item.title}" for item in items))

    def source(self, items: Iterable[Item | Finding], cites: Iterable[str]) -> str:
        names = list(dict.fromkeys(map(self.item, items)))
        named = f"Item{'s' if len(names) > 1 else ''} {listed(names)}" if names else None
        return joined(named, _cited(cites))

    def by_system(self, things: Iterable[T]) -> list[tuple[str, list[T]]]:
        """Under each system's heading: the filing first, then its systems, then any that it has dropped."""
        groups: dict[str | None, list[T]] = defaultdict(list)
        for thing in things:
            groups[thing.system].append(thing)
        order = sorted(groups, key=lambda system: self._order.get(system, len(self._order)))
        return [(self.system(system), groups[system]) for system in order]


def _cited(cites: Iterable[str]) -> str:
    """Each code is named once, as in `UPC 710.4, 710.6; Public Works`."""
    sections: dict[str, list[str]] = defaultdict(list)
    for cite in cites:
        if numbered := re.fullmatch(r"(\D+) (\d[\d.]*)", cite):
            sections[numbered[1]].append(numbered[2])
        else:
            sections.setdefault(cite, [])
    return "; ".join(joined(code, ", ".join(numbers), by=" ") for code, numbers in sections.items())
