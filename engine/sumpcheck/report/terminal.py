"""The letter, short, in a terminal. All is printed as `Text`, which Rich never reads as markup."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rich.console import Console
from rich.text import Text

from sumpcheck.files.entries import printable
from sumpcheck.report.letter import Letter, compose_whole
from sumpcheck.report.letter_parts import Checklist, Entry, Note, Section, Table
from sumpcheck.report.verdict import colour
from sumpcheck.report.wording import joined
from sumpcheck.result import Finding, Result

if TYPE_CHECKING:
    from sumpcheck.report.office import Office

_WIDEST = 110
INDENT = " " * 5


def print_result(
    result: Result, console: Console, verbose: bool = False, office: "Office | None" = None
) -> None:
    """`verbose` adds every item with the facts that it read, and the method."""
    letter = compose_whole(result, office, charts=False)
    page = Page(console)
    page.write((joined(result.project.name, letter.address), "bold"))
    page.write((f"Rules: {'; '.join(pack.title for pack in result.packs)}", "dim"))
    for remark in letter.remarks:
        page.write((remark, "yellow"))
    _figures(page, letter, verbose)
    if verbose:
        _every_item(page, letter)
    for section in letter.sections:
        _section(page, section)
    _to_decide_again(page, result)
    # Last, where the eye is when the command ends.
    page.skip()
    page.write((letter.headline, f"bold {colour(result)}"))
    page.write(letter.tally)
    page.print()


class Page:
    def __init__(self, console: Console) -> None:
        self.console = console
        self.width = min(console.width, _WIDEST)
        self.lines: list[Text] = []

    def write(self, *parts: str | tuple[str, str], lead: str = "") -> None:
        """A paragraph that hangs from `lead`. A part may come with its style."""
        text = Text()
        for part in parts:
            words, style = (part, "") if isinstance(part, str) else part
            text.append(printable(words), style)
        for index, line in enumerate(text.wrap(self.console, max(10, self.width - len(lead)))):
            line.rstrip()
            self.lines.append(Text(" " * len(lead) if index else lead) + line)

    def skip(self) -> None:
        self.lines.append(Text())

    def heading(self, words: str) -> None:
        self.skip()
        self.write((words, "bold underline"))

    def subheading(self, words: str) -> None:
        self.skip()
        self.write((words, "bold cyan"))

    def print(self) -> None:
        self.console.print(Text("\n").join(self.lines), soft_wrap=True)

    def notes(self, notes: Sequence[Note], lead: str = INDENT) -> None:
        for note in notes:
            self.write((f"{note.label}: ", "italic"), note.text, lead=lead)


def _figures(page: Page, letter: Letter, verbose: bool) -> None:
    for system in letter.figures:
        page.heading(system.heading)
        labels = max((len(value.label) for value in system.values), default=0)
        cells = [f"{value.label:<{labels}}  {value.text}" for value in system.values]
        widest = max(map(len, cells), default=0) + 4
        rows = (len(cells) + 1) // 2 if 2 * widest <= page.width else len(cells)
        for row in range(rows):
            page.write("".join(cell.ljust(widest) for cell in cells[row::rows]).rstrip(), lead="  ")
        for remark in system.remarks if verbose else ():
            page.write((remark, "dim"), lead="  ")


def _section(page: Page, section: Section) -> None:
    page.heading(section.heading)
    for text in section.intro if section.table or section.name == "unread" else ():
        page.write((text, "dim"))
    for group in section.groups:
        page.subheading(group.heading)
        for entry in group.entries:
            _entry(page, entry)
    if section.table:
        _table(page, section.table)


def _entry(page: Page, entry: Entry) -> None:
    lead = "   - " if entry.number is None else f"{entry.number:>3}. "
    tag, source = entry.tag and f"  ({entry.tag.lower()})", entry.source and f"  {entry.source}"
    page.write((entry.title, "bold"), (tag, "yellow"), (source, "dim"), lead=lead)
    if entry.text:
        page.write(entry.text, lead=INDENT)
    for bullet in entry.bullets:
        page.write(joined(*bullet, by=": "), lead=f"{INDENT}- ")
    page.notes(entry.notes)


def _table(page: Page, table: Table) -> None:
    """A paragraph a row, as columns of sentences do not fit a terminal. The last two cells are labelled."""
    labels = list(table.columns)[-2:]
    for row in table.rows:
        page.write((joined(*row[:-2]), "bold"), lead="   - ")
        page.notes([Note(*pair) for pair in zip(labels, row[-2:], strict=True)])


def _to_decide_again(page: Page, result: Result) -> None:
    """The digests that a review file needs. They mean nothing to the applicant, so no correction has one."""
    waiting = [it for it in result.findings if _needs_digest(it)]
    if waiting:
        page.heading("For the review file")
        page.write(("The facts of these items have changed. To decide one, add this to its decision.", "dim"))
    for finding in waiting:
        page.write((joined(finding.system, finding.item), "bold"), f"  facts: {finding.digest}", lead="   - ")


def _needs_digest(finding: Finding) -> bool:
    if not finding.needs_attention:
        return False
    return finding.ruling.lapsed if finding.ruling else bool(finding.carried and finding.carried.deleted)


def _every_item(page: Page, letter: Letter) -> None:
    for checklist in letter.checklists:
        _checklist(page, checklist)
    page.skip()
    page.write((letter.checklist_key, "dim"))
    page.heading("Basis")
    page.notes(letter.basis, lead="  ")


def _checklist(page: Page, checklist: Checklist) -> None:
    page.heading(joined(checklist.heading, checklist.pack))
    for check in (*checklist.checks, *checklist.not_applicable):
        outcome = joined(check.outcome, check.basis and f"[{check.basis}]", by=" ")
        style = "bold red" if check.is_open else "bold"
        page.write(f"{check.item} {check.title}: ", (outcome, style), lead="  ")
        page.write(check.message, lead=INDENT)
        if check.facts:
            page.write(("; ".join(f"{fact.label}: {fact.text}" for fact in check.facts), "dim"), lead=INDENT)
