"""What a row of a schedule says, by the headings over its cells."""

import re
from collections import Counter
from collections.abc import Iterator

from sumpcheck.files.spelling import synonyms
from sumpcheck.reading.page_tables import Table
from sumpcheck.reading.page_text import Text, Word, phrases
from sumpcheck.reading.printed_figures import FLOW, HEAD, LENGTH, NUMBER, POWER, SIZE, TAG, typed
from sumpcheck.reading.records import Account, Fact
from sumpcheck.reading.statements import statements
from sumpcheck.reading.word_patterns import choices_in, first_in, has, plain, service_in, units_in
from sumpcheck.submission.choices import FIXTURE, SUMP_MATERIAL

Cells = list[tuple[str, Text]]

_FIGURES = {
    **{"rated_flow": FLOW, "rated_head": HEAD, "shutoff_head": HEAD, "power": POWER},
    **{"outlet_size": SIZE, "solids": SIZE, "size": SIZE, "diameter": LENGTH, "depth": LENGTH},
}
_ROW_TAG = re.compile(
    r"[A-Z]{1,4}[- ]?\d{1,3}(?:\.\d)?[A-Z]?(?: ?(?:[,&/]|AND) ?(?:[A-Z]{1,4}-?)?\d{0,2}[A-Z]?)*"
)
_OF_A_PUMP = ("rated_flow", "rated_head", "power", "model")


def tag_of(cell: Text) -> Fact | None:
    words = plain(cell.text)[:40]
    # A tag in a hexagon has its letters over its number.
    return cell.fact("id", re.sub(r"^([A-Z]+) (?=\d)", r"\1-", words)) if _ROW_TAG.fullmatch(words) else None


def pump_account(tag: Fact, cells: Cells, title: str) -> Account | None:
    """None for a pump of another kind, and for anything that is no pump."""
    roles = [(first_in("columns", heading), heading, cell) for heading, cell in cells]
    facts = [fact for role, heading, cell in roles for fact in cell_facts(role, heading, cell)]
    descriptions = [cell for role, _, cell in roles if role == "description"]
    remarks = [cell for role, _, cell in roles if role == "remarks"]
    said = " ; ".join(it.text for it in descriptions)
    has_duty = any(it.path.endswith(("rated_flow", "rated_head")) for it in facts)
    of_pumps = "pump" in title.lower() or has_duty
    if has("kinds", "other", said) or has("kinds", "not new", said[:12]):
        return None
    if not (
        has("kinds", "pump", said)
        or (of_pumps and has("kinds", "scheduled", said))
        or (has("kinds", "pump", title) and not has("kinds", "other", title))
        or (of_pumps and not descriptions and any(has("kinds", "pump", it.text[:40]) for it in remarks))
    ):
        return None
    if not any(it.path.endswith(_OF_A_PUMP) for it in facts):
        return None
    if not has_duty and has("kinds", "part", said[:40]):
        return None
    places = [
        cell for role, _, cell in roles if role == "location" and service_in(cell.text) == "elevator-pit"
    ]
    places = [it for it in places if re.search(r"(?i)\bpit\b|shaft|hoistway", it.text)]
    services = {service_in(it.text): it for it in reversed(descriptions + places) if service_in(it.text)}
    service = next(iter(services)) if len(services) == 1 else None
    if service:
        facts.insert(0, services[service].fact("service", service))
    elif not services and not re.search(r"(?i)\band\b|[&/]", title) and (service := service_in(title)):
        facts.insert(0, Fact("service", service, title, tag.box))
    if any(it.path.endswith("power") and it.value.endswith("hp") for it in facts):
        facts = [it for it in facts if not (it.path.endswith("power") and it.value.endswith("kW"))]
    return Account([tag, *facts], [tag], service, scheduled=True)


def cell_facts(role: str | None, heading: str, cell: Text) -> Iterator[Fact]:
    words, role = plain(cell.text).strip(), "pumps[0].rated_head" if role == "pump head" else role
    key = (role or "").rpartition(".")[2]
    if role is None or not re.search(r"[\w½¼¾]", words) or re.fullmatch(r"(?i)n/?a|tbd", words):
        return
    if role in ("description", "remarks"):
        yield from statements(cell)
    elif role == "basin":
        yield from statements(Text([*cell.words, Word("basin", cell.words[-1].box)]))
    elif role == "duty" or (key == "rated_flow" and "@" in words):
        if pair := re.fullmatch(rf"({NUMBER}) ?[@/] ?({NUMBER})", words):
            for part, figure in zip(("rated_flow", "rated_head"), pair.groups(), strict=True):
                if unit := _unit(part, heading):
                    yield cell.fact(f"pumps[0].{part}", typed(figure, unit))
        yield from statements(cell)
    elif role == "make and model":
        yield from _make_and_model(cell)
    elif key in _FIGURES:
        words = re.sub(r"(?i) ?\(?(?:each|ea\.?|npt|tdh)\)?$|(?<=\d)(?:th|rd)$", "", words)
        if re.fullmatch(_FIGURES[key], words, re.IGNORECASE):
            yield cell.fact(role, typed(words))
        elif re.fullmatch(NUMBER, words) and (unit := _unit(key, heading)):
            yield cell.fact(role, typed(words, unit))
    elif key == "count":
        counts = (
            count for count, names in synonyms("pump counts").items() if words.lower() in (count, *names)
        )
        yield from (cell.fact(role, count) for count in counts)
    elif key == "backup_power":
        if words.lower() in ("yes", "no", "y", "n"):
            yield cell.fact(role, "yes" if words[0] in "yY" else "no")
    elif key == "material":
        if len(materials := choices_in(SUMP_MATERIAL, words)) == 1:
            yield cell.fact(role, materials[0])
    elif key in ("make", "model") and len(words) < 45:
        yield cell.fact(role, re.sub(r"(?i),? or (?:approved )?equal\.?$|^#", "", words))


def _unit(key: str, heading: str) -> str | None:
    """The one unit that a heading gives its column."""
    if key == "rated_flow":
        units = units_in("flow units", heading)
    elif key == "power":
        units = [
            it
            for it, name in (("hp", r"h\.?p|horse ?power"), ("kW", "kw"))
            if re.search(rf"(?i)\b(?:{name})\b", heading)
        ]
    else:
        units = units_in("head units", heading)
        if not key.endswith("head"):
            names = (("in", r"\b(?:in|inch|inches|pulgadas)\b"), ("mm", r"\bmm\b"))
            units += [it for it, name in names if re.search(name, heading, re.IGNORECASE)]
    return units[0] if len(units) == 1 and units[0] != "imperial" else None


def _make_and_model(cell: Text) -> Iterator[Fact]:
    """The lines after one that names the basin are of the basin."""
    own: list[Word] = []
    for line in phrases(cell.words):
        if has("words", "pit", line.text) and own:
            break
        own += line.words
    text = Text(own or cell.words)
    words = re.sub(r"(?i),? or (?:approved )?equal\.?$", "", plain(text.text))[:80]
    parts = re.fullmatch(r"(?i)([a-z][a-z&. ]*?)[ ,/:-]+(?:model(?: no\.?)?[ :#]*|#)?(\S*\d\S*)", words)
    if parts:
        yield text.fact("pumps[0].make", parts[1])
        yield text.fact("pumps[0].model", parts[2])


def fixture_account(table: Table, remarks: list[str]) -> list[Account]:
    """A count of fixtures whose title says that they drain to a sump."""
    headings = table.headings(table.row + 1)
    counted = [
        at for at, it in enumerate(headings) if re.search(r"(?i)\b(?:qty|quantity|count|number|no)\b", it)
    ]
    if len(counted) != 1 or not has("kinds", "pump", table.title):
        return []
    facts = []
    for row in table.rows[table.row + 1 :]:
        name, count = row[table.column], row[counted[0]]
        if not name or re.match(r"(?i)(?:sub)?total", name.text):
            continue
        kind = FIXTURE.find(re.sub(r"\(.*?\)", "", name.text))
        if not (kind and count and count.text.isdecimal()):
            # Part of a list would understate the load.
            remarks.append(f"A count of fixtures was not read, because of its row “{name.text[:40]}”.")
            return []
        facts.append(Text([*name.words, *count.words]).fact(f"inflow.fixtures.{kind}", count.text))
    if not facts or max(Counter(it.path for it in facts).values()) > 1:
        return []
    tags = [Fact("id", it[0], table.title, table.box) for it in TAG.finditer(table.title)]
    return [Account(facts, tags, service_in(table.title))]
