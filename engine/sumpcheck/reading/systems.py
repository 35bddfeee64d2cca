"""Which system each schedule row, detail and note is about. Their tags and services tell, or nothing does."""

import re
from dataclasses import dataclass, field, replace

from sumpcheck.files.spelling import squeezed
from sumpcheck.reading.records import Account, Fact

# An aside with none of these is too slight to make a system.
_SUBSTANCE = ("rated_flow", "power", "diameter")


@dataclass
class Named:
    """A system. One with no tag is called System 1 and so on, as in a filing."""

    id: str
    service: str | None
    is_scheduled: bool = False
    tags: set[str] = field(default_factory=set)


def tags_in(name: str) -> set[str]:
    """`SE-1 & 2` stands for SE-1 and SE-2 too."""
    letters = re.match(r"[A-Za-z]*", name)
    each = (f"{letters and letters[0]}{it}" for it in re.findall(r"\d+[A-Z]?", name))
    return set(map(squeezed, [name, *each]))


def placed(accounts: list[Account], other_tags: set[str], known: list[Named]) -> list[Fact]:
    """Each fact with its system, which is added to `known` if it is new."""
    facts: list[Fact] = []
    owners: dict[int, Named | None] = {}
    order = sorted(
        enumerate(accounts),
        key=lambda it: (not it[1].scheduled, it[1].is_aside, it[1].goes_on, not it[1].tags),
    )
    for at, account in order:
        tags = {squeezed(it.value): it for it in reversed(account.tags)}
        tags = tags if account.scheduled else {key: it for key, it in tags.items() if key not in other_tags}
        if account.goes_on:
            system = owners.get(at - 1)
        elif account.tags and not tags:
            continue
        else:
            system = _owner(account, tags, known)
        owners[at] = system
        if not system and account.is_aside:
            continue
        own = account.facts
        if system and len(tags) == 1 and not account.scheduled:
            ((key, tag),) = tags.items()
            own = own if key in system.tags and key != squeezed(system.id) else [tag, *own]
        facts += [replace(it, system=system.id if system else None) for it in own]
    return facts


def _owner(account: Account, tags: dict[str, Fact], known: list[Named]) -> Named | None:
    named = [it for it in known if it.tags & tags.keys()]
    if named:
        return named[0] if len(named) == 1 else None
    tag = next(iter(tags.values())).value if len(tags) == 1 else None
    if not account.scheduled:
        alike = [it for it in known if _may_serve(it.service, account.service)]
        # Under another tag it is the scheduled pump misnamed, or a second pump: a person must say which.
        alike = [
            it
            for it in alike
            if not tag or (it.is_scheduled and it.service == account.service) or not it.tags
        ]
        if alike and len(tags) < 2:
            return alike[0] if len(alike) == 1 and not (tag and account.is_aside) else None
        has_substance = any(it.path.endswith(_SUBSTANCE) for it in account.facts)
        is_slight = not has_substance if account.is_aside else not tag and len(account.facts) < 2
        if is_slight or (alike and tags):
            return None
    system = Named(
        tag or f"System {len(known) + 1}", account.service, account.scheduled, tags_in(tag) if tag else set()
    )
    known.append(system)
    return system


def _may_serve(service: str | None, said: str | None) -> bool:
    """A plain “sump pump” may be any but an ejector."""
    return service == said if service and said else "sewage" not in (service, said)
