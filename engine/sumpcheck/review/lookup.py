"""Finding the system and item that a person has named."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from sumpcheck.errors import Unreadable, did_you_mean
from sumpcheck.files.spelling import squeezed
from sumpcheck.result import Finding
from sumpcheck.review.phrases import in_words

_MOST_LISTED = 20


class NotFound(Unreadable):
    """`key` is the entry at fault, such as `system` or `item`."""

    def __init__(self, key: str, cause: str, choices: Iterable[str] = ()) -> None:
        names = list(dict.fromkeys(choices))
        super().__init__(cause, ", ".join(names) if len(names) <= _MOST_LISTED else None)
        self.key = key


class Lookup:
    """Names match in any case. Nothing nearer than that is guessed: it is only suggested."""

    def __init__(self, findings: Sequence[Finding], systems: Iterable[str]) -> None:
        tags = [*(finding.system for finding in findings if finding.system), *systems]
        self.systems = {tag.casefold(): tag for tag in tags}
        self.packs = {finding.pack.casefold(): finding.pack for finding in findings}
        self.items: dict[str, dict[str | None, list[Finding]]] = defaultdict(lambda: defaultdict(list))
        for finding in findings:
            self.items[finding.item.casefold()][finding.system].append(finding)

    def system(self, typed: str, key: str = "system") -> str:
        if typed.casefold() not in self.systems:
            cause = f"The filing has no system “{typed}”.{_nearest(typed, self.systems.values())}"
            raise NotFound(key, cause, self.systems.values())
        return self.systems[typed.casefold()]

    def finding(self, item: str, system: str | None, pack: str | None) -> Finding:
        system = system and self.system(system)
        by_system = self._by_system(item)
        if system not in by_system:
            tags = [tag for tag in by_system if tag]
            if not tags:
                raise NotFound("system", f"Item {item} is on the whole filing. Leave the system out")
            if system is None:
                raise NotFound("item", f"Item {item} is checked for each system. Give its system", tags)
            raise NotFound("system", f"Item {item} is not checked for {system}", tags)
        return self._of_pack(by_system[system], pack)

    def findings(self, item: str, system: str | None, pack: str | None) -> list[Finding]:
        """All that the names could mean."""
        system = system and self.system(system)
        return [
            finding
            for tag, findings in self._by_system(item).items()
            for finding in findings
            if system is None or tag in (system, None)
            if pack is None or finding.pack.casefold() == pack.casefold()
        ]

    def _by_system(self, item: str) -> dict[str | None, list[Finding]]:
        if item.casefold() not in self.items:
            known = [next(iter(by_system.values()))[0] for by_system in self.items.values()]
            named = [it.item for it in known if squeezed(item) in (squeezed(it.rule), squeezed(it.title))]
            advice = f" Did you mean “{named[0]}”?" if named else _nearest(item, [it.item for it in known])
            raise NotFound("item", f"The rules in force have no item “{item}”.{advice}")
        return self.items[item.casefold()]

    def _of_pack(self, findings: list[Finding], pack: str | None) -> Finding:
        item, packs = findings[0].item, [finding.pack for finding in findings]
        if pack is None:
            if len(findings) > 1:
                raise NotFound("item", f"Item {item} is in {in_words(packs)}. Give its pack", packs)
            return findings[0]
        for finding in findings:
            if finding.pack.casefold() == pack.casefold():
                return finding
        if pack.casefold() in self.packs:
            raise NotFound("pack", f"The pack “{pack}” has no item {item}", packs)
        raise NotFound("pack", f"No pack “{pack}” is in force.{_nearest(pack, packs)}", packs)


def _nearest(typed: str, names: Iterable[str]) -> str:
    known = list(names)
    alike = [name for name in known if squeezed(name) == squeezed(typed)]
    if alike:
        return f" Did you mean “{alike[0]}”?"
    return did_you_mean(typed, known) or did_you_mean(typed.upper(), known)
