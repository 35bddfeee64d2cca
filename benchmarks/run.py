"""Measure each speed goal beside its floor. The exit status is 1 if a goal is missed."""

import argparse
import math
import os
import platform
import re
import sys
import tempfile
import traceback
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path

import many_filings
import one_filing
import plan_sets
from measuring import Figure, spans

from sumpcheck.queue.workers import cores

DOCS = Path(__file__).resolve().parent.parent / "docs" / "speed.md"
IN_DOCS = re.compile(r"(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)", re.DOTALL)


def sizing(scratch: Path, quick: bool) -> Iterator[Figure]:
    from sizing import sizing_ratio

    pumps = 200 if quick else 1_000
    yield Figure(f"sizing with {pumps:,} pumps / {pumps:,} warm checks", sizing_ratio(pumps), "", most=1)


def app(scratch: Path, quick: bool) -> Iterator[Figure]:
    from app import edit_to_findings, list_after_restart, unchanged_list

    edit = edit_to_findings(50 if quick else 200)
    yield Figure("app: edit to findings / warm check", edit.ratio, spans(*edit), most=3)
    filings = 100 if quick else 1_000
    again = unchanged_list(filings)
    yield Figure(f"app: list of {filings:,} again / checking them", again.ratio, spans(*again))
    first = list_after_restart(filings)
    yield Figure("app: the same after a restart", first.ratio, spans(*first), most=0.1)


BENCHMARKS = {
    "warm": one_filing.warm,
    "cold": one_filing.cold,
    "pdf": one_filing.pdf,
    "systems": one_filing.systems,
    "queue": many_filings.queue,
    "sizing": sizing,
    "app": app,
    "reading": plan_sets.reading,
}


def measured(name: str, quick: bool) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        return list(BENCHMARKS[name](Path(scratch), quick))


def hardware() -> str:
    processor = platform.processor() or platform.machine()
    if (facts := Path("/proc/cpuinfo")).exists():
        processor = next(iter(re.findall(r"model name\s*: (.+)", facts.read_text())), processor)
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    python = f"{platform.python_implementation()} {platform.python_version()}"
    return f"{processor}, {cores()} cores, {memory:.0f} GB, {platform.system()}, {python}"


def row(figure: Figure) -> list[str]:
    value = (
        f"{figure.value:.0f} MB"
        if figure.unit == "MB"
        else f"{figure.value:.{2 if figure.value >= 0.1 else 3}f}"
    )
    if math.isnan(figure.value):
        return [figure.measure, "", "", "FAILED", figure.detail]
    if figure.most is None and figure.least is None:
        return [figure.measure, value, "", "", figure.detail]
    goal = f"at least {figure.least:g}" if figure.most is None else f"at most {figure.most:g}"
    goal += " MB" if figure.unit == "MB" else ""
    return [figure.measure, value, goal, "MISSED" if figure.missed else "met", figure.detail]


def table(figures: list[Figure]) -> str:
    rows = [["measure", "ratio", "goal", "outcome", "measured"], *map(row, figures)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "".join(f"| {' | '.join(map(str.ljust, cells, widths))} |\n" for cells in rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(BENCHMARKS)}; else all")
    parser.add_argument("--quick", action="store_true", help="fewer rounds, and a tenth of the filings")
    parser.add_argument("--write", action="store_true", help="put the table in docs/speed.md")
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark {unknown[0]}; there are {', '.join(BENCHMARKS)}")
    if options.write and (options.names or options.quick):
        parser.error("--write takes the figures of a whole run only")
    names, figures = options.names or list(BENCHMARKS), []
    for name in names:
        print(f"Measuring {name}", file=sys.stderr)
        # A new process for each, so that none inherits another's caches or garbage.
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            try:
                figures += process.submit(measured, name, options.quick).result()
            except Exception:
                traceback.print_exc()
                figures.append(Figure(name, math.nan, "could not be measured"))
    failed = any(math.isnan(figure.value) for figure in figures)
    packages = ["pint", "pydantic", "PyYAML", "weasyprint"]
    report = f"{table(figures)}\n{hardware()}.\n{', '.join(f'{it} {version(it)}' for it in packages)}.\n"
    print(report, end="")
    if options.write and not failed:
        DOCS.write_text(IN_DOCS.sub(lambda _: report, DOCS.read_text(encoding="utf-8")), encoding="utf-8")
    return failed or any(figure.missed for figure in figures)


if __name__ == "__main__":
    sys.exit(main())
