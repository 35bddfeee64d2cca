"""What the lines of one detail, note or calculation say between them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sumpcheck.reading.geometry import around
from sumpcheck.reading.page_text import Text, Word, beside, joined, paragraphs
from sumpcheck.reading.printed_figures import SIZE, START, TAG, typed
from sumpcheck.reading.records import Account, Fact
from sumpcheck.reading.statements import statements
from sumpcheck.reading.word_patterns import has, is_just, listed, plain, service_in
from sumpcheck.submission.choices import VALVE

_VALVE = re.compile(rf"(?:{START}({SIZE}) )?(?:[a-z-]+ ){{0,2}}?([a-z-]+ ?[a-z]*) valves?\b", re.IGNORECASE)
_DIMENSION = re.compile(r"(?:(\d{1,2})' ?-? ?)?(\d{1,3})\"")
_PUMP_LEVELS = ("levels.pump_off", "levels.pump_on", "levels.high_water", "levels.lag_on")


def account_of(title: Text | None, lines: list[Text], remarks: list[str]) -> Account:
    texts = [*([title] if title else []), *paragraphs(lines)]
    texts = [it for it in texts if not has("kinds", "other", it.text)]
    everything = plain(" ".join(it.text for it in texts))
    in_feet = not re.search(r"\d ?(?:mm|m)\b", everything)
    facts = [fact for it in [*texts, *_pairs(lines)] for fact in statements(it, in_feet=in_feet)]
    facts += [*_chain(lines), *_valves(texts, remarks)]
    service = service_in(title.text) if title else None
    if title and service:
        facts.insert(0, title.fact("service", service))
    if title and lines:
        facts += [
            title.fact(f"shown.{key}", "")
            for key, word in (("riser_diagram", "riser"), ("calculations", "calc"))
            if word in title.text.lower()
        ]
    named = [*_tags(title, True)] if title else []
    tags = named or [tag for it in lines for tag in _tags(it, False)]
    return Account(list({(it.path, it.value): it for it in reversed(facts)}.values())[::-1], tags, service)


def _tags(text: Text, is_title: bool) -> Iterator[Fact]:
    for it in TAG.finditer(plain(text.text)):
        # P-2 is as often a sheet or a fixture as a pump.
        follows_pump = re.search(r"(?i)(?:pump|ejector)s? \(?$", text.text[: it.start()])
        if it[1] in listed("tags")["pump"] or (is_title and follows_pump):
            yield text.part(*it.span()).fact("id", it[0])


def _pairs(lines: list[Text]) -> Iterator[Text]:
    """A label with the figure that is set apart from it on the same line, as in a table of data."""
    for label in lines[:400]:
        if re.search(r"\d", label.text) or not any(
            has("labels", path, label.text) for path in listed("labels")
        ):
            continue
        after = beside(label, lines, 30 * label.size)[:3]
        after = after[1:] if after and after[0].text in ("=", ":") else after
        if not after or not re.match(r"(?i)[=:]? ?(?:el\w*\.? ?)?[-+]?\d", after[0].text):
            continue
        # Of two figures side by side, as under Existing and Proposed, neither is known to be the one.
        if any(re.match(r"[-+]?\d", it.text) and it.box.gap(after[0].box) < 12 * it.size for it in after[1:]):
            continue
        value = (
            joined(after[:2]) if after[1:] and re.fullmatch(r"[A-Za-z/.]{1,6}", after[1].text) else after[0]
        )
        # More words than a figure's own are another callout.
        if len(re.findall(r"[A-Za-z]{4,}", re.sub(r"(?i)above.*|below.*", "", value.text))) > 1 or re.match(
            rf"{SIZE} (?!ABOVE|BELOW|above|below)", plain(value.text)
        ):
            continue
        has_link = label.text[-1] in ":=" or value.text[0] in ":="
        yield Text([*label.words, *([] if has_link else [Word("=", label.words[-1].box)]), *value.words])


def _inches(text: Text) -> int | None:
    found = _DIMENSION.fullmatch(plain(text.text))
    return 12 * int(found[1] or 0) + int(found[2]) if found else None


def _chain(lines: list[Text]) -> Iterator[Fact]:
    """Levels given as steps up from the bottom. They are read only where the steps add up to the depth."""
    dimensions = [it for it in lines if _inches(it)]
    links: list[tuple[str, Text, int]] = []
    for label in sorted(lines, key=lambda it: -it.box.y) if len(dimensions) > 3 else []:
        name = re.sub(r"(?i) (?:float|level)$", "", label.text)
        path = next(
            (it for it in (*_PUMP_LEVELS, "levels.lowest_inlet") if is_just("labels", it, name)), None
        )
        level = [
            it
            for it in dimensions
            if path and abs(it.box.y - label.box.y) < label.size and it.box.gap(label.box) < 8 * label.size
        ]
        if path and level:
            link = min(level, key=lambda it: it.box.gap(label.box))
            links.append((path, joined([label, link]), _inches(link) or 0))
    total = sum(step for _, _, step in links)
    depth = next((it for it in dimensions if _inches(it) == total), None)
    if (
        len(links) < 3
        or not depth
        or (links[0][0], links[-1][0]) != ("levels.pump_off", "levels.lowest_inlet")
    ):
        return
    yield depth.fact("sump.depth", f"{total} in")
    yield links[-1][1].fact("levels.lowest_inlet", f"{links[-1][2]} in below rim")
    height, seen = 0, set()
    for at, (path, text, step) in enumerate(links[:-1]):
        height += step
        # The last step ends at the inlet, and so does not say where its float hangs.
        if path not in seen and at < len(links) - 2:
            box = around(it.box for _, it, _ in links[: at + 1])
            yield replace(text.fact(path, f"{height} in above bottom"), box=box)
        seen.add(path)


def _valves(texts: list[Text], remarks: list[str]) -> Iterator[Fact]:
    """A filing lists valves in the order of flow, so they are read only where that order is shown."""
    found: dict[str, tuple[Text, Text, int, str | None]] = {}
    for text in texts:
        for it in _VALVE.finditer(plain(text.text)[:3000]) if "valve" in text.text.lower() else ():
            kind = VALVE.find(it[2]) or VALVE.find(it[2].split()[-1])
            if kind and kind != "air-release" and not has("words", "denial", text.text[: it.end()][-40:]):
                found.setdefault(kind, (text, text.part(*it.span()), it.start(), it[1]))
    if "check" not in found or len(found) != 2:
        return
    kinds = sorted(found, key=lambda it: it != "check")
    check, shutoff = (found[kind] for kind in kinds)
    is_first = check[2] < shutoff[2] if check[0] is shutoff[0] else check[1].box.y > shutoff[1].box.y
    if not is_first:
        remarks.append(
            "Valves are named, but their order along the pipe cannot be told, so they were not read."
        )
        return
    for at, kind in enumerate(kinds):
        _, words, _, size = found[kind]
        yield words.fact(f"discharge.valves[{at}].type", kind)
        if size:
            yield words.fact(f"discharge.valves[{at}].size", typed(size))
