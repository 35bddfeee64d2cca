"""One filing: warm, cold, with its PDF, and with many systems."""

import re
import sys
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import yaml
from measuring import SUMPCHECK, Figure, best_of, command, spans

import sumpcheck
from sumpcheck._resources import SAMPLES

FILING = SAMPLES / "office-ejector.yaml"
FLOOR = "import pint, pydantic, yaml, jinja2; pint.UnitRegistry()"


def warm(scratch: Path, quick: bool) -> Iterator[Figure]:
    def load() -> object:
        return yaml.safe_load(FILING.read_text(encoding="utf-8"))

    rounds = 20 if quick else 100
    own, floor = best_of(rounds, partial(sumpcheck.check, FILING), load)
    yield Figure("warm check / `yaml.safe_load`", own / floor, spans(own, floor), most=2)
    unseen = iter([with_other_figures(number, scratch) for number in range(rounds + 1)])
    own, floor = best_of(rounds, lambda: sumpcheck.check(next(unseen)), load)
    yield Figure("the same, with figures not seen before", own / floor, spans(own, floor))


def with_other_figures(number: int, scratch: Path) -> Path:
    """Every figure in feet or gpm is a little greater, so that nothing kept from the last check serves."""

    def greater(figure: re.Match[str]) -> str:
        return f"{float(figure[0]) * (1 + (number + 1) / 1e5):.6f}"

    path = scratch / f"other-figures-{number}.yaml"
    text = re.sub(r"\b[\d.]+(?= (ft|gpm)\b)", greater, FILING.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    return path


def cold(scratch: Path, quick: bool) -> Iterator[Figure]:
    two_codes = "--rules", "los-angeles-2011", "--rules", "upc"
    own, both, failing, floor = best_of(
        3 if quick else 40,
        command(scratch, *SUMPCHECK, "check", FILING),
        command(scratch, *SUMPCHECK, "check", FILING, *two_codes, statuses=[0, 1]),
        command(scratch, *SUMPCHECK, "check", SAMPLES / "first-submittal.yaml", statuses=[1]),
        command(scratch, sys.executable, "-c", FLOOR),
    )
    yield Figure("cold check / imports and pint's registry", own / floor, spans(own, floor), most=1)
    yield Figure("the same, with `upc` in force too", both / floor, spans(both, floor), most=1)
    yield Figure(
        "the same, two systems with corrections and remedies", failing / floor, spans(failing, floor)
    )


def pdf(scratch: Path, quick: bool) -> Iterator[Figure]:
    page = scratch / "sheet.html"
    command(scratch, *SUMPCHECK, "check", FILING, "--html", page)()
    own, floor = best_of(
        2 if quick else 20,
        command(scratch, *SUMPCHECK, "check", FILING, "--pdf", scratch / "ours.pdf"),
        command(scratch, sys.executable, "-m", "weasyprint", page, scratch / "theirs.pdf"),
    )
    yield Figure("cold check with `--pdf` / `weasyprint`", own / floor, spans(own, floor), most=1.5)


def with_systems(count: int, scratch: Path) -> Path:
    """The ejector's system over and over, written out in full, each with its own tag and length of pipe."""
    filing = yaml.load(FILING.read_text(encoding="utf-8"), yaml.BaseLoader)
    typed = yaml.safe_dump(filing["systems"][0])
    filing["systems"] = [yaml.safe_load(typed) | {"id": f"SE-{number + 1}"} for number in range(count)]
    for number, system in enumerate(filing["systems"]):
        system["discharge"]["length"] = f"{40 + number / 100} ft"
    path = scratch / f"{count}-systems.yaml"
    path.write_text(yaml.safe_dump(filing), encoding="utf-8")
    return path


def peak_memory(filing: Path) -> int:
    """Of the check alone: the interpreter's own memory would hide any growth."""
    tracemalloc.start()
    try:
        sumpcheck.check(filing)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def systems(scratch: Path, quick: bool) -> Iterator[Figure]:
    large, small = with_systems(100, scratch), with_systems(10, scratch)
    # Ten of the small to one of the large, so that both are long enough to meet the same interruptions.
    slow, ten = best_of(
        2 if quick else 7,
        partial(sumpcheck.check, large),
        lambda: all(sumpcheck.check(small) for _ in range(10)),
    )
    yield Figure("100 systems / 10, time", 10 * slow / ten, spans(slow, ten / 10), most=11)
    more, less = peak_memory(large), peak_memory(small)
    yield Figure(
        "100 systems / 10, memory", more / less, f"{more / 1e6:.1f} MB / {less / 1e6:.1f} MB", most=11
    )
