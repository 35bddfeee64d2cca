"""What was read from PDFs, for the terminal."""

from collections.abc import Sequence

from rich.console import Console
from rich.table import Table

from sumpcheck.files.entries import printable
from sumpcheck.prose import capitalized, counted
from sumpcheck.reading.gathering import remarks_on
from sumpcheck.reading.proposals import CURVE, Proposals
from sumpcheck.reading.records import Curve, Fact
from sumpcheck.submission.model import Submission
from sumpcheck.submission.readings import label_of

_MOST_SHEETS = 30


def print_proposals(found: Proposals, console: Console) -> None:
    def table(title: str, rows: Sequence[Sequence[str]]) -> None:
        if rows:
            grid = Table(box=None, show_header=False)
            for row in rows:
                grid.add_row(*map(printable, row))
            console.print(printable(title), style="bold")
            console.print(grid)
            console.print()

    own = [it for it in found.facts if not it.system]
    sheets = [it for it in own if it.path.startswith("plans.sheets")]
    table(
        "The filing",
        [
            *(_row(it) for it in own if not it.path.startswith("plans.sheets")),
            *map(_row, sheets[:_MOST_SHEETS]),
        ],
    )
    if len(sheets) > _MOST_SHEETS:
        console.print(f"{counted(len(sheets), 'fact')} were read from title blocks. --json lists them all.\n")
    for system in found.systems:
        table(system.id, [_row(it) for it in found.facts if it.system == system.id])
    table("Of no known system", [_row(it) for it in found.loose if not it.of])
    table("Pump curves", [(it.label or "No label", _span(it), _where(it)) for it in found.curves])
    table("Conflicts", [(it.system or "", *_row(it)) for facts in found.conflicts() for it in facts])
    if not (found.systems or found.curves):
        console.print("No sump pump, ejector or pump curve was found.")
    for pdf in found.pdfs:
        for remark in remarks_on(pdf):
            console.print(printable(f"{pdf.file}: {remark}"))


def _row(fact: Fact) -> tuple[str, str, str]:
    label = capitalized(label_of(Submission(), None, fact.path))
    return label, fact.text if fact.path == CURVE else fact.value, _where(fact)


def _span(curve: Curve) -> str:
    (flow, head), (last_flow, last_head) = curve.points[0], curve.points[-1]
    return f"{head:.1f} ft at {flow:.0f} gpm to {last_head:.1f} ft at {last_flow:.0f} gpm, {curve.origin}"


def _where(it: Fact | Curve) -> str:
    return f"{it.file}, page {it.page}"
