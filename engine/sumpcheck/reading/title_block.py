"""A plan sheet's number, size, job address and license, from along its right and bottom edges."""

import re
from collections.abc import Iterator
from functools import cache

from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page import Page
from sumpcheck.reading.page_text import Text, phrases
from sumpcheck.reading.records import Fact
from sumpcheck.reading.word_patterns import any_of, has, is_just, listed, pattern, plain

_NUMBER = re.compile(r"[A-Z]{1,3}[-. ]?\d{1,3}(?:[.-]\d{1,2})?[A-Z]?")
_OF_SET = re.compile(r"(\d{1,3}(?:\.\d{1,2})?)(?: (?:OF|of) \d{1,3})?")
_PHONE = re.compile(r"\d{3}\)?[ .-]+\d{3}[.-]\d{4}|@\w")


def title_block(page: Page) -> list[Fact]:
    """Paths are those of one sheet, and "name" and "size"."""
    _, _, width, height = page.box
    texts = phrases(page.words(Box(0.75 * width, 0.75 * height, width, height)))
    number = _number(texts, page.is_plan_sheet)
    if not (number or page.is_plan_sheet):
        return []
    facts = [number] if number else []
    # Most of a sheet's words are never placed, so only those near a keyword are fetched.
    edges = Box(0.8 * width, 0, width, height), Box(0, 0.85 * height, width, height)
    places = [it for it in page.places(_keywords()) if any(edge.covers(it) for edge in edges)]
    if places:
        near = phrases(
            page.words(*(it.grown(30 * min(it.height, 12), 22 * min(it.height, 12)) for it in places[:12]))
        )
        near = [it for it in near if any(edge.covers(it.box) for edge in edges)]
        facts += [*_address(near), *_license(near), *_name(near)]
    if page.is_plan_sheet and number:
        size = " x ".join(f"{round(side / 72, 1):g} in" for side in sorted(page.shown_size))
        facts.append(Fact("size", size, number.text, number.box))
    return facts


@cache
def _keywords() -> re.Pattern[str]:
    """Starts on few characters, since it is run over all the text of every sheet."""
    return re.compile(
        r"(?:PROJECT|Project|JOB|Job|LIC|Lic|REG|Reg|P\.?E\b|R\.?[CM]\.?E\b|\d\d +[A-Z][\w .]{2,30} (?i:"
        + "|".join(listed("title block")["street"])
        + r")\b)"
    )


def _number(texts: list[Text], is_plan_sheet: bool) -> Fact | None:
    labels = [it for it in texts if is_just("title block", "number", it.text)]
    ranked: list[tuple[bool, int, str, Text]] = []
    for it in texts:
        words = plain(it.text)
        if own := pattern("title block", "number").match(words):
            words = words[own.end() :].strip(" .:#")
        is_labelled = bool(own) or any(_follows(label, it, 3) for label in labels)
        if found := _NUMBER.fullmatch(re.sub(r" (?:OF|of) \S+$", "", words)):
            if is_labelled or is_plan_sheet:
                ranked.append((is_labelled, round(it.size), found[0], it))
        elif is_labelled and is_plan_sheet and (found := _OF_SET.fullmatch(words)):
            ranked.append((False, round(it.size), found[1], it))
    if not ranked:
        return None
    largest = max(it[1] for it in ranked)
    best = max(ranked, key=lambda it: (it[0] and it[1] > 0.6 * largest, it[1]))
    if len({it[2] for it in ranked if it[:2] == best[:2]}) > 1:
        return None
    # With no label, only its size tells it from the tag of a fixture.
    usual = sorted(it.size for it in texts)[len(texts) // 2]
    stands_out = best[1] >= 1.3 * usual or best[1] >= 18 or any(_follows(it, best[3], 3) for it in labels)
    return best[3].fact("number", best[2]) if best[0] or stands_out else None


def _follows(label: Text, value: Text, lines: float) -> bool:
    """Whether it is beside the label, or within so many lines below it."""
    if label is value or label.turn != value.turn:
        return False
    one, other = label.box.turned(-label.turn), value.box.turned(-value.turn)
    if abs(one.y - other.y) < 0.6 * value.size:
        return 0 <= other.left - one.right < 8 * value.size
    return -0.3 * value.size < other.top - one.bottom < lines * value.size and one.grown(
        3 * value.size
    ).shares_columns(other)


@cache
def _street() -> re.Pattern[str]:
    street = any_of(listed("title block")["street"])
    house = r"(?<![\w./#'\"-])\d{1,6} (?:[a-z\d][\w.']* ){1,4}"
    return re.compile(rf"{house}{street}\.?(?: [NS]\.?[EW]\b)?(?=$|,| [\w ]+,| #)", re.IGNORECASE)


def _address(texts: list[Text]) -> Iterator[Fact]:
    """The designer's office has an address here too, which is told by the words round it."""
    labelled, bare = [], []
    for it in texts:
        if not (found := _street().search(plain(it.text))) or re.search(
            r"(?i)\b(in|to|of|at|per|ft)\b", found[0]
        ):
            continue
        fact = it.part(*found.span()).fact("address", found[0])
        lead = it.text[: found.start()]
        labels = [other for other in texts if _follows(other, it, 3.5)]
        is_office = any(
            has("title block", "office", other.text) or _PHONE.search(other.text)
            for other in texts
            if other is it or _follows(other, it, 2.5) or _follows(it, other, 3.5)
        )
        if is_just("title block", "address", lead) or any(
            is_just("title block", "address", label.text.partition(":")[0]) for label in labels
        ):
            labelled.append(fact)
        elif not is_office and _says_nothing_else(lead):
            bare.append(fact)
    found_once = labelled or bare
    if len({it.value.casefold() for it in found_once}) == 1:
        yield found_once[0]


def _says_nothing_else(lead: str) -> bool:
    return not lead or lead.strip(" :").lower() == "address"


@cache
def _licensed() -> re.Pattern[str]:
    label = any_of(listed("title block")["license"])
    return re.compile(
        rf"{label}[ .:#]*(?:(?:no|number)\b[ .:#]*)?((?:[A-Z]{{1,2}}[ -]?)?\d{{4,7}})(?![\w/-])",
        re.IGNORECASE,
    )


def _license(texts: list[Text]) -> Iterator[Fact]:
    found = []
    for it in texts:
        if not has("title block", "license", it.text) or re.search(
            r"(?i)firm|business|contractor|architect", it.text
        ):
            continue
        for line in [it, *(Text([*it.words, *other.words]) for other in texts if _follows(it, other, 1.2))]:
            if number := _licensed().search(plain(line.text)):
                found.append(line.part(*number.span()).fact("license", number[1]))
                break
    if len({it.value for it in found}) == 1:
        yield found[0]


def _name(texts: list[Text]) -> Iterator[Fact]:
    for label in texts:
        words, _, own = label.text.partition(":")
        if not is_just("title block", "name", words):
            continue
        after = [label.part(len(words) + 1, len(label.text))] if own.strip() else []
        after += sorted(
            (it for it in texts if _follows(label, it, 1.5)), key=lambda it: it.box.gap(label.box)
        )
        name = own.strip() or (after[0].text if after else "")
        if re.match(r"[A-Za-z]{2}", name) and ":" not in name and not has("title block", "address", name[:8]):
            yield after[0].fact("name", name)
            return
