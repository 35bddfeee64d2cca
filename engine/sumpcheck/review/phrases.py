"""Small pieces of the sentences that a review adds."""

from collections.abc import Iterable

from sumpcheck.prose import listed
from sumpcheck.result import Finding


def in_words(names: Iterable[str]) -> str:
    """As in "a, b and c", each name once."""
    return listed(dict.fromkeys(names))


def sentences(*parts: str | None) -> str:
    """The parts that are there, each once and each with its full stop."""
    given = dict.fromkeys(part.strip() for part in parts if part and part.strip())
    return " ".join(
        part if part.rstrip("”’\"')").endswith((".", "?", "!", ":")) else f"{part}." for part in given
    )


def instruction(finding: Finding) -> str:
    """A finding carried from a result of format 1 has only its requirement."""
    return finding.instruction or (
        finding.requirement and f"Show that the design meets this: {finding.requirement}"
    )


def failure(finding: Finding) -> str:
    """Where only the checker fails an item, its instruction and their own reason; otherwise its message."""
    ruling = finding.ruling_in_force
    if ruling and ruling.decision == "fail" and ruling.found != "fail":
        return sentences(instruction(finding), ruling.reason) or finding.message
    return finding.message


def remarked(finding: Finding, remark: str) -> Finding:
    return finding.model_copy(update={"remark": sentences(finding.remark, remark)})


def corrections_named(numbers: Iterable[int]) -> str:
    ordered = sorted(set(numbers))
    return f"correction{'s' * (len(ordered) > 1)} {in_words(map(str, ordered))}"
