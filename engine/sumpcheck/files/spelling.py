"""The trade's other words for a choice, and the one way in which spellings are compared."""

import re
from functools import cache, lru_cache

from sumpcheck._resources import SYNONYMS

_WORD = re.compile(r"\d+|[^\W\d_]+")
_INITIAL = re.compile(r"\b([^\W\d_])\.(?=[^\W\d_]\b|\s|$)")


@lru_cache(maxsize=1024)
def squeezed(text: str) -> str:
    """Letters and digits alone, in lower case."""
    return re.sub(r"[\W_]+", "", text.casefold())


@cache
def _file() -> dict[str, dict[str, list[str]]]:
    from sumpcheck.files.yaml_reader import read_yaml

    data: dict[str, dict[str, list[str]]] = read_yaml(SYNONYMS).data
    return data


def synonyms(topic: str) -> dict[str, list[str]]:
    """Each stored spelling of a topic, with the other words for it."""
    return _file().get(topic, {})


@cache
def _same_words() -> dict[str, str]:
    return {word: usual for usual, words in synonyms("same words").items() for word in words}


@lru_cache(maxsize=4096)
def normal(text: str) -> str:
    """The same for “90° Elbows” and “elbow, 90 degree”: case, marks, plurals and word order do not count."""
    words = []
    for word in _WORD.findall(_INITIAL.sub(r"\1", text.casefold().replace("º", " ").replace("½", " 1/2"))):
        single = word[:-1] if len(word) > 3 and word.endswith("s") and not word.endswith("ss") else word
        words.append(_same_words().get(word) or _same_words().get(single, single))
    return " ".join(sorted(word for word in words if word != "nothing"))
