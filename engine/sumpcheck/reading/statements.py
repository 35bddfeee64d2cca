"""The facts that one callout, note or line of a calculation states."""

import re
from collections.abc import Iterator
from functools import cache

from sumpcheck.files.spelling import synonyms
from sumpcheck.reading.page_text import Text
from sumpcheck.reading.printed_figures import FLOW, HEAD, LENGTH, NUMBER, POWER, SIZE, START, typed
from sumpcheck.reading.records import Fact
from sumpcheck.reading.word_patterns import any_of, has, listed, pattern, plain
from sumpcheck.submission.choices import SUMP_MATERIAL, pipe_material

# A path, its value, and where in the text it starts and ends.
Found = tuple[str, str, int, int]

PIPE_MATERIAL = pipe_material("pipe material")
_LONGEST = 3000
_ELEVATION = r"(?:elevation|elev|el|i\.?e)\b\.?"
_FIGURES = {
    "levels": LENGTH,
    "discharge.elevation": LENGTH,
    "discharge.high_point": LENGTH,
    "size": SIZE,
    "solids": SIZE,
    "flow": FLOW,
    "inflow": FLOW,
    "fixture_units": rf"{NUMBER}(?: ?d?fu'?s?\b)?",
    "drainage_area": rf"{NUMBER} ?(?:sq\.? ?ft|s\.?f|acres?|ac)\b",
    "discharge_velocity": rf"{NUMBER} ?(?:fps|ft/s(?:ec)?|m/s)\b",
    "usable_volume": rf"{NUMBER} ?gal(?:lons)?\b(?!/)",
    "cycle_time": rf"{NUMBER} ?min(?:utes)?\b",
}
# The sum before a result, as in TDH = 20 ft + 5.2 ft = 25.2 ft.
_WORKING = r"(?:(?:[\d .,+*x/()'\"-]|ft|gpm|dfu){1,70}= ?)?"
_GOES_ON = r"(?! ?[-+*x/=] ?[\d(]|[\d/]|[.,]\d| to \d)"
_PIT = "basin|sump|pit"
_DATUM = rf"(?:(?:{_PIT}) )?(?:bottom|floor|rim|inlet|{_PIT})\b"
_FROM = rf" (?:above|below|from) (?:the )?(?:\w+ of (?:the )?)?{_DATUM}"
# A label with one of these before it is of something else.
_QUALIFIER = re.compile(
    r"(?i)\b(?:equivalent|suction|average|avg|allowable|manhole|drain|pump|no\.? ?2|#2|low|lag|level)[ -]$"
)


@cache
def _compiled(source: str) -> re.Pattern[str]:
    return re.compile(source, re.IGNORECASE)


def statements(text: Text, *, in_feet: bool = True) -> list[Fact]:
    """`in_feet` says that an elevation with no unit is in feet."""
    words = plain(text.text)[:_LONGEST]
    found = [*_said(words), *_pit_material(words), *_count(words), *_make_and_model(words)]
    if re.search(r"[\d½¼¾]", words):
        figures = [*_labelled(words, in_feet), *_sized(words), *_pit(words), *_duty(words)]
        found += [it for it in figures if not _is_bound(words, it[2], it[3])]
    return [text.part(start, end).fact(path, value) for path, value, start, end in found]


def _is_bound(words: str, start: int, end: int) -> bool:
    """As in MIN. 2" VENT, which does not say how large the vent is."""
    before = re.split(r"[,;]", words[:start][-40:])[-1].split()[-3:]
    after = re.split(r"[,;]|\. ", words[end : end + 20])[0].split()[:1]
    clause = (
        re.split(r"[,;]|\. ", words[:start][-40:])[-1] + re.split(r"[,;(]|\. ", words[start : end + 20])[0]
    )
    return has("words", "bound", " ".join(before + after)) or has("words", "tentative", clause)


def _is_denied(words: str, start: int, end: int) -> bool:
    clause = (
        re.split(r"[;]|\. ", words[:start][-40:])[-1] + " " + re.split(r"[;,.]", words[end : end + 25])[0]
    )
    return has("words", "denial", clause)


def _labelled(words: str, in_feet: bool) -> Iterator[Found]:
    labels = [
        (it.span(), path) for path in listed("labels") for it in pattern("labels", path).finditer(words)
    ]
    for (start, end), path in labels:
        within_another = any(a <= start and end <= b and b - a > end - start for (a, b), _ in labels)
        if within_another or _QUALIFIER.search(words[:start][-14:]):
            continue
        keys = (path, path.partition(".")[0], path.rpartition(".")[2])
        if keys[0] in _FIGURES or keys[1] == "levels":
            if level := _level(words, end, in_feet, keys[1] == "levels"):
                yield path, level[0], start, level[1]
            continue
        figure = _FIGURES.get(keys[2], LENGTH)
        link = r"\.?(?: ?\([a-z ]{1,12}\)|, \w{1,3})?(?: ?[:=] ?| is | of | shall be )"
        if it := _compiled(rf"{link}{_WORKING}(?P<it>(?>{figure})){_GOES_ON}").match(words, end):
            yield path, typed(it["it"], "DFU" * (keys[2] == "fixture_units")), start, it.end()


def _level(words: str, at: int, in_feet: bool, may_be_relative: bool) -> tuple[str, int] | None:
    link = rf"\.?(?: (?:float|level|switch))*[ :=@,(-]*?(?:(?:at|is) )?(?P<el>{_ELEVATION})?[ :=]*"
    found = _compiled(rf"{link}(?P<it>[-+]?(?>{LENGTH}|{NUMBER}))(?P<from>{_FROM})?{_GOES_ON}").match(
        words, at
    )
    if not found:
        return None
    figure = found["it"]
    if found["from"]:
        return (typed(figure) + found["from"].lower(), found.end()) if may_be_relative else None
    is_bare = figure[-1].isdigit()
    # A few inches or feet beside a level may be measured from anything.
    is_elevation = found["el"] or (may_be_relative and re.match(r"[-+]?\d{2,4}\.\d\d", figure))
    if not is_elevation or (is_bare and not (in_feet and re.search(r"\.\d\d?$", figure))):
        return None
    # A dash after a word may be a minus sign or only a dash.
    if figure[0] == "-" and words[found.start("it") - 1] not in " :=(":
        return None
    return typed(figure, "ft"), found.end()


def _sized(words: str) -> Iterator[Found]:
    for path, after in listed("sized").items():
        between = r"(?P<between>(?:[a-z][\w.-]* |[48]0 ){0,4}?)"
        size = rf"{START}(?P<size>{SIZE})(?: ?(?:Ø|dia\.?|diameter))?"
        source = rf"{size} ?{between}{any_of(after)}(?! (?:valve|flange|hole|port|head))"
        for it in _compiled(source).finditer(words):
            material = PIPE_MATERIAL.find(it["between"]) if it["between"] else None
            if it["between"] and not material:
                continue
            yield path, typed(it["size"]), *it.span()
            if material and "vent" not in path and "solids" not in path:
                yield path.replace(".size", ".material"), material, *it.span()
    for it in _compiled(rf"{START}({HEAD}) of [^,;]{{0,30}}?(?:discharge|force main)").finditer(words):
        if not re.search(r"(?i)head|lift|cover|equiv", it[0]) and re.search(r"\d ?(?:\"|in)", it[0]):
            yield "discharge.length", typed(it[1]), *it.span()


def _pit(words: str) -> Iterator[Found]:
    across = r" ?(?:Ø|dia(?:meter|m)?\b\.?|i\.?d\b\.?|round)"
    deep = r" ?(?:deep|depth|dp|high|tall|d|h)\b"
    if not has("words", "pit", words):
        return
    depth = rf"(?P<b>{LENGTH})(?:{deep}|(?= [a-z ]{{0,22}}(?:{_PIT})))"
    both = rf"{START}(?P<a>{LENGTH}){across},? ?(?:x|by)? ?{depth}"
    for it in _compiled(both).finditer(words):
        yield "sump.diameter", typed(it["a"]), *it.span()
        yield "sump.depth", typed(it["b"]), *it.span()
    box = rf"{START}({LENGTH}) ?[lw]? ?x ?({LENGTH}) ?[lw]? ?x ?({LENGTH}){deep}"
    for it in _compiled(box).finditer(words):
        for key, side in zip(("length", "width", "depth"), it.groups(), strict=True):
            yield f"sump.{key}", typed(side), *it.span()
    pit = any_of(listed("words")["pit"])
    for it in _compiled(
        rf"{START}({LENGTH}){across} ((?:[a-z-]+ ){{0,2}}){pit}(?! (?:cover|lid|pump))"
    ).finditer(words):
        if not it[2] or SUMP_MATERIAL.find(it[2]):
            yield "sump.diameter", typed(it[1]), *it.span()


def _pit_material(words: str) -> Iterator[Found]:
    for it in pattern("words", "pit").finditer(words):
        if re.match(
            r"(?i) (?:cover|lid|pump|pad|base|frame|vent|inlet|disch)", words[it.end() : it.end() + 8]
        ):
            continue
        before = re.search(r"(?:[A-Za-z-]+ ){1,2}$", words[: it.start()][-40:])
        for name in [before[0], before[0].split()[-1] + " "] if before else []:
            if material := SUMP_MATERIAL.find(name):
                if material != "other" and not has("words", "bound", before[0] if before else ""):
                    yield "sump.material", material, it.start() - len(name), it.end()
                break


def _duty(words: str) -> Iterator[Found]:
    link = r"(?: each)?,? ?(?:@|at|against|vs\.?) ?(?:a (?:tdh|head) of )?"
    for it in _compiled(rf"{START}({FLOW}){link}({HEAD})(?!-?\d)").finditer(words):
        lead = words[: it.start()][-45:]
        if re.search(r"(?i)operating point|duty point", lead):
            paths = "stated.operating_flow", "stated.operating_head"
        elif re.search(r"(?i)requir|system|total|combined|both", lead):
            continue
        else:
            paths = "pumps[0].rated_flow", "pumps[0].rated_head"
        for path, figure in zip(paths, it.groups(), strict=True):
            yield path, typed(figure), *it.span()
    for it in _compiled(rf"{START}{POWER}").finditer(words):
        if not re.search(
            r"(?i)brake|bhp|requir|water h|hydraulic|total|generator|heater", words[: it.end() + 12][-60:]
        ):
            yield "pumps[0].power", typed(it[0]), *it.span()


def _count(words: str) -> Iterator[Found]:
    for count, names in synonyms("pump counts").items():
        # "Single" and "dual" are said of many things, and a duplex may be a dwelling or a socket.
        plex = any_of(it for it in names if it.endswith("plex"))
        for it in _compiled(rf"{plex}(?! (?:recep|outlet|dwell|resid|strain|gfci|gfi|or ))").finditer(words):
            if not _is_denied(words, *it.span()) and not words[: it.start()].lower().endswith("or "):
                yield "pumps[0].count", count, *it.span()


def _make_and_model(words: str) -> Iterator[Found]:
    for it in _compiled(r"\bpumps? model(?: no\.?| number)? ?[:=#] ?([a-z\d][\w./-]{1,24})").finditer(words):
        if re.search(r"\d", it[1]):
            yield "pumps[0].model", it[1].rstrip("."), *it.span()


def _said(words: str) -> Iterator[Found]:
    for key in listed("says"):
        if (it := pattern("says", key).search(words)) and not _is_denied(words, *it.span()):
            path, _, value = key.partition("=")
            yield path, value, *it.span()
