"""The words of `reading.yaml` as patterns, and the model's own choices found within longer text."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from sumpcheck._resources import SYNONYMS
from sumpcheck.files.entries import Choice
from sumpcheck.files.spelling import synonyms
from sumpcheck.files.yaml_reader import read_yaml

# One character for one, so that a match's place in the plain text is its place in the printed one.
_PLAIN = str.maketrans("“”″‘’′´‐‑–—−×áéíóúÁÉÍÓÚ³⁄\xa0ø⌀∅", "\"\"\"''''-----xaeiouAEIOU3/ ØØØ")


def plain(text: str) -> str:
    return text.translate(_PLAIN)


@cache
def _file() -> dict[str, dict[str, list[str]]]:
    data: dict[str, dict[str, list[str]]] = read_yaml(SYNONYMS.with_name("reading.yaml")).data
    return data


def listed(topic: str) -> dict[str, list[str]]:
    return _file()[topic]


def any_of(phrases: Iterable[str]) -> str:
    """A pattern's source. The longest phrase is tried first."""
    each = (
        re.escape(it).replace(r"\ ", r"[ \-./&,:()]{0,3}").replace(r"\*", "[a-z]*")
        for it in sorted(phrases, key=len, reverse=True)
    )
    return rf"(?<![a-z])(?:{'|'.join(each)})(?![a-z])"


@cache
def pattern(topic: str, key: str) -> re.Pattern[str]:
    return re.compile(any_of(listed(topic)[key]), re.IGNORECASE)


def has(topic: str, key: str, text: str) -> bool:
    return bool(pattern(topic, key).search(plain(text)))


def is_just(topic: str, key: str, text: str) -> bool:
    return bool(pattern(topic, key).fullmatch(plain(text).strip(" .:#")))


@lru_cache(maxsize=4096)
def first_in(topic: str, text: str) -> str | None:
    return next((key for key in listed(topic) if has(topic, key, text)), None)


@cache
def _services() -> dict[str, re.Pattern[str]]:
    return {
        service: re.compile(any_of([service, *own, *synonyms("services")[service]]), re.IGNORECASE)
        for service, own in listed("services").items()
    }


def service_in(text: str) -> str | None:
    """None where it names none, or two that cannot be told apart."""
    # An ejector may lift any water, so that word alone counts only where there is no other.
    for words in (re.sub(r"(?i)ejector", " ", text), text):
        named = [service for service, it in _services().items() if it.search(words)]
        if named:
            return named[0] if len(named) == 1 or named[0] in ("elevator-pit", "effluent") else None
    return None


def choices_in(choice: Choice, text: str) -> list[str]:
    """Each choice that some of the words spell, the longest spellings first."""
    words = re.findall(r"[^\s,;:()]+", text)[:40]
    found: list[str] = []
    for length in range(min(len(words), 5), 0, -1):
        for start in range(len(words) - length + 1):
            run = words[start : start + length]
            if all(run) and (it := choice.find(" ".join(run))):
                found.append(it)
                words[start : start + length] = [""] * length
    return list(dict.fromkeys(found))


def units_in(topic: str, text: str) -> list[str]:
    """`topic` is "flow units" or "head units". The m of m3/h is no head."""
    text = plain(text)
    if topic == "head units":
        text = re.sub(r"(?i)\b(?:m|ft) ?[3/]\S*|(?:cubic|cu\.?) \w+|\w\.\w\.m\b", " ", text)
    return [unit for unit in listed(topic) if pattern(topic, unit).search(text)]
