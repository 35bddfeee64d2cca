"""What the benchmarks share: a row of the table, and fair ways to time things side by side."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

SUMPCHECK = [sys.executable, "-m", "sumpcheck"]
# A small go-between, since a process starts with the peak memory of the one that started it.
WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""


class Figure(NamedTuple):
    """A figure with neither `most` nor `least` has no goal, and is there to be seen."""

    measure: str
    value: float
    detail: str
    most: float | None = None
    least: float | None = None
    unit: str = "×"

    @property
    def missed(self) -> bool:
        return (self.most is not None and self.value > self.most) or self.value < (self.least or 0)


def best_of(
    rounds: int, *tasks: Callable[[], object], repeat: int = 1, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """Each task's least time in seconds. They take turns, so that a busy spell falls on all alike."""
    for task in tasks:
        task()
    best = [float("inf")] * len(tasks)
    for _ in range(rounds):
        for place, task in enumerate(tasks):
            start = clock()
            for _ in range(repeat):
                task()
            best[place] = min(best[place], (clock() - start) / repeat)
    return best


def command(scratch: Path, *arguments: object, statuses: Sequence[int] = (0,)) -> Callable[[], bytes]:
    """A run of a new process. Every side gets its bytecode cached, as it is after an install."""
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def run() -> bytes:
        done = subprocess.run(list(map(str, arguments)), env=environment, capture_output=True)
        if done.returncode not in statuses or b"Traceback" in done.stderr:
            raise RuntimeError(f"{arguments} failed:\n{done.stderr.decode(errors='replace')}")
        return done.stdout

    return run


def time_and_memory(scratch: Path, *arguments: object, statuses: Sequence[int] = (0,)) -> tuple[float, float]:
    """Seconds, and the peak megabytes of the largest process."""
    seconds, peak = command(scratch, sys.executable, "-c", WATCHER, *arguments, statuses=statuses)().split()
    return float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6


def spans(*seconds: float) -> str:
    """As in `12.3 ms / 4.56 ms`."""
    least = min(seconds)
    scale, unit = (1e6, "µs") if least < 1e-3 else (1e3, "ms") if least < 1 else (1, "s")
    return " / ".join(f"{it * scale:,.{0 if it * scale >= 100 else 1}f} {unit}" for it in seconds)
