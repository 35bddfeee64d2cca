"""A queue, through the command: how it grows, what memory it takes, and what a second core gives."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from measuring import SUMPCHECK, Figure, spans, time_and_memory

from sumpcheck._resources import SAMPLES

MIX = ("office-ejector", "garage-storm-sump", "first-submittal", "single-dwelling-ejector", "subsoil-sump")


class Run(NamedTuple):
    """`megabytes` is the peak of the largest process, worker or not."""

    seconds: float
    megabytes: float
    summary: bytes


def folder_of(count: int, scratch: Path) -> Path:
    """No two are alike: each has its own address and length of pipe."""
    folder = scratch / f"{count}-filings"
    folder.mkdir()
    samples = [(SAMPLES / f"{name}.yaml").read_text(encoding="utf-8") for name in MIX]
    for number in range(count):
        text = re.sub(r"\d+ Example", f"{number + 1} Example", samples[number % len(samples)])
        text = re.sub(r"(\blength: \d+) ft", rf"\1.{number:05} ft", text)
        (folder / f"{number:05}.yaml").write_text(text, encoding="utf-8")
    return folder


def checked(folder: Path, jobs: int, scratch: Path) -> Run:
    summary = scratch / "summary.csv"
    arguments = *SUMPCHECK, "check", folder, "--jobs", jobs, "--csv", summary
    return Run(*time_and_memory(scratch, *arguments, statuses=[1]), summary.read_bytes())


def queue(scratch: Path, quick: bool) -> Iterator[Figure]:
    few = 100 if quick else 1_000
    many = 10 * few
    checked(folder_of(len(MIX), scratch), 1, scratch)  # caches the bytecode
    small, large = folder_of(few, scratch), folder_of(many, scratch)
    # The short run is made before and after the long one, so that a drift in the machine's speed evens out.
    before, one, after, two = (
        checked(*it, scratch) for it in [(small, 1), (large, 1), (small, 1), (large, 2)]
    )
    if one.summary != two.summary or one.summary.count(b"\n") != many + 1:
        raise RuntimeError("One worker and two must give the same row for each filing")
    short = (before.seconds + after.seconds) / 2
    yield Figure(
        f"{many:,} filings / {few:,}, one worker", one.seconds / short, spans(one.seconds, short), most=11
    )
    yield Figure(
        f"{many:,} filings, largest process",
        max(one.megabytes, two.megabytes),
        f"{before.megabytes:.0f} MB for {few:,}",
        most=300,
        unit="MB",
    )
    yield Figure(
        f"{many:,} filings, one worker / two",
        one.seconds / two.seconds,
        spans(one.seconds, two.seconds),
        least=1.7,
    )
