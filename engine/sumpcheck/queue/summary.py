"""The summary of a queue: a row for each filing as it comes, then the totals. No result is kept."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from rich.cells import cell_len, set_cell_size
from rich.text import Text

from sumpcheck.files.entries import printable
from sumpcheck.files.grid import csv_cell
from sumpcheck.prose import counted, listed
from sumpcheck.queue.filings import Filing
from sumpcheck.queue.one_filing import UNUSABLE, OpenItem, Outcome
from sumpcheck.report.verdict import left_to_judge
from sumpcheck.result import Job

MOST_FREQUENT = 10
CSV_HEADINGS = (
    *("file", "address", "plan check number", "project", "verdict", "round", "letter issued"),
    *("corrections", "to judge", "items", "review file", "sheet", "problems"),
)
_PROBLEMS_SHOWN = 3
_FIGURES = "{:>5}  {:>11}  {:>8}"


class Totals:
    """`open` and `not_met` count filings, however many of a filing's systems have the item."""

    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self.open: Counter[OpenItem] = Counter()
        self.not_met: Counter[OpenItem] = Counter()
        self.to_judge = 0

    def add(self, outcome: Outcome) -> None:
        self.verdicts[outcome.verdict] += 1
        self.open.update(outcome.items.keys())
        self.not_met.update(item for item, fails in outcome.items.items() if fails)
        self.to_judge += outcome.to_judge

    def most_frequent(self) -> list[OpenItem]:
        return sorted(self.open, key=lambda it: (-self.open[it], -self.not_met[it]))[:MOST_FREQUENT]

    def lines(self) -> Iterator[Text]:
        if items := self.most_frequent():
            yield Text("\nMost frequent corrections", "bold underline")
            yield Text("Filings  Not met  Not stated  Item", "bold")
        for it in items:
            filings, not_met = self.open[it], self.not_met[it]
            counts = f"{filings:>7,}  {not_met:>7,}  {filings - not_met:>10,}  "
            yield Text.assemble(counts, _one_line(f"{it.item} {it.title}  "), (_one_line(it.pack), "dim"))
        words = {
            "corrections": "with corrections",
            "no-corrections": "with no corrections",
            UNUSABLE: "that cannot be used",
        }
        parts = listed(f"{self.verdicts[key]:,} {it}" for key, it in words.items() if self.verdicts[key])
        filings_in_all = counted(self.verdicts.total(), "filing")
        yield Text(f"\n{filings_in_all}: {parts}; {left_to_judge(self.to_judge)}", "bold")


class Table:
    """Its columns are set beforehand, so that each row can be printed as soon as it is known."""

    def __init__(self, filings: Sequence[Filing], width: int) -> None:
        self.one_folder = len({it.path.parent for it in filings}) == 1
        longest = max(cell_len(self._name(it.path)) for it in filings)
        room = min(width, 120) - len(_FIGURES.format("", "", "")) - 4
        self.names = max(len("Filing"), min(longest, room - 16))
        self.addresses = max(len("Address"), min(room - self.names, 44))

    def heading(self) -> Text:
        figures = _FIGURES.format("Round", "Corrections", "To judge")
        return Text(f"{'Filing':<{self.names}}  {'Address':<{self.addresses}}  {figures}", "bold")

    def row(self, outcome: Outcome) -> Text:
        name = self._name(outcome.filing.path)
        # A name is never cut short, since it is how the file is found.
        row = Text(name + " " * (self.names - cell_len(name)) + "  ")
        if cell_len(name) > self.names:
            row.append("\n" + " " * (self.names + 2))
        if outcome.job is None:
            row.append("Cannot be used", "bold red")
            notes = _problems(outcome)
            if more := len(notes[_PROBLEMS_SHOWN:]):
                notes[_PROBLEMS_SHOWN:] = [f"and {more:,} more. Check this file by itself to see them all."]
        else:
            row.append(_fitted(outcome.job.address or "(no address)", self.addresses) + "  ")
            figures = _FIGURES.format(outcome.round, outcome.corrections or "none", outcome.to_judge)
            row.append(figures, outcome.colour)
            notes = list(outcome.cautions)
            notes += [f"With the decisions in {outcome.filing.review.name}."] if outcome.filing.review else []
            notes += ["The letter is issued, and nothing has changed since."] if outcome.waiting else []
        for note in notes:
            row.append(f"\n    {_one_line(note)}", "dim" if outcome.job else "")
        for note in [*outcome.filing.warnings, *outcome.remarks, *map(str, outcome.unwritten)]:
            row.append(f"\n    {_one_line(note)}", "yellow")
        return row

    def _name(self, path: Path) -> str:
        return _one_line((path.name if self.one_folder else "") or str(path))


def csv_row(outcome: Outcome) -> str:
    job, filing = outcome.job or Job(), outcome.filing
    figures = outcome.round, "yes" if outcome.waiting else "no", outcome.corrections, outcome.to_judge
    several_packs = len({it.pack for it in outcome.items}) > 1
    return csv_line(
        [
            *(filing.path, job.address, job.plan_check_number, job.name, outcome.verdict),
            *(figures if outcome.job else [None] * len(figures)),
            "; ".join(f"{it.item} ({it.pack})" if several_packs else it.item for it in outcome.items),
            filing.review,
            "; ".join(map(str, outcome.sheets)),
            " ".join([*_problems(outcome), *map(str, outcome.unwritten), *filing.warnings]),
        ]
    )


def csv_line(cells: Iterable[object]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow("" if it is None else csv_cell(_one_line(str(it))) for it in cells)
    return line.getvalue()


def _problems(outcome: Outcome) -> list[str]:
    """The row names the filing's own file already."""
    own = str(outcome.filing.path)
    return [str(replace(it, file=None) if it.file == own else it) for it in outcome.problems]


def _one_line(text: str) -> str:
    return " ".join(printable(text).replace("\t", " ").splitlines())


def _fitted(text: str, width: int) -> str:
    text = _one_line(text)
    return set_cell_size(text, width) if cell_len(text) <= width else set_cell_size(text, width - 1) + "…"
