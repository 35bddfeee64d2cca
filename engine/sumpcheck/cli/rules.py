"""`sumpcheck rules list|show|test|names`."""

from typing import TYPE_CHECKING, Annotated

import typer

from sumpcheck.cli.console import RulesOption, console, refusing
from sumpcheck.errors import InputError, Problem, did_you_mean

if TYPE_CHECKING:
    from sumpcheck.rulebook import Pack, Rule

app = typer.Typer(help="List, read and test the rules.", no_args_is_help=True)

_Packs = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[PACK_OR_FOLDER]...", help="Every pack that comes with sumpcheck, if none is named."
    ),
]


def _packs(*lists: list[str] | None) -> list["Pack"]:
    from sumpcheck.rulebook import load_pack, pack_folders

    return [load_pack(name) for name in [it for each in lists for it in each or ()] or pack_folders()]


def _table(title: str, headings: list[str], rows: list[list[str]]) -> None:
    from rich import box
    from rich.table import Table

    from sumpcheck.files.entries import printable

    table = Table(box=box.SIMPLE_HEAD, title=printable(title), title_justify="left", title_style="bold")
    for heading in headings:
        table.add_column(heading, overflow="fold", no_wrap=heading == headings[0])
    for row in rows:
        table.add_row(*row)
    console().print(table)


@app.command("list")
@refusing
def list_rules(packs: _Packs = None, rules: RulesOption = None) -> None:
    """List each pack's rules."""
    for pack in _packs(packs, rules):
        rows = [
            [
                it.item,
                it.file.title + " (advisory)" * (it.severity == "advisory"),
                "; ".join(it.file.cites or ()),
            ]
            for it in pack.rules
        ]
        _table(f"{pack.name}: {pack.title}", ["Item", "Rule", "Cites"], rows)


@app.command()
@refusing
def show(
    names: Annotated[
        list[str], typer.Argument(metavar="[PACK] ITEM", help="An item such as D14, or a rule's file name.")
    ],
    rules: RulesOption = None,
) -> None:
    """Print a rule as it is written, with its examples."""
    from sumpcheck.files.text import decode, read_bytes

    for pack, rule in _named(names, rules):
        file = rule.document.file
        console().print(f"# {pack.name}, item {rule.item}: {file}", style="bold", soft_wrap=True)
        console().print(decode(read_bytes(file), file), soft_wrap=True)


def _named(names: list[str], rules: list[str] | None) -> list[tuple["Pack", "Rule"]]:
    *folders, wanted = names
    packs = _packs(folders, rules)
    spellings = [
        (spelling, pack, rule)
        for pack in packs
        for rule in pack.rules
        for own in (rule.item, rule.name)
        for spelling in (own, f"{pack.name}/{own}", pack.name)
    ]
    found = dict.fromkeys((pack, rule) for it, pack, rule in spellings if it.casefold() == wanted.casefold())
    if not found:
        advice = did_you_mean(wanted, (spelling for spelling, _, _ in spellings))
        raise InputError(Problem(f"No rule has this item or name.{advice}", found=wanted))
    return list(found)


@app.command()
@refusing
def test(packs: _Packs = None, rules: RulesOption = None) -> None:
    """Run the examples beside each rule. The exit status is 1 if any does not hold."""
    from sumpcheck.checking.examples import try_examples
    from sumpcheck.files.entries import printable

    out, failed = console(), 0
    for pack in _packs(packs, rules):
        trials = [(rule, trial) for rule in pack.rules for trial in try_examples(pack, rule)]
        wrong = [(rule, trial) for rule, trial in trials if trial.problems]
        for rule, trial in wrong:
            out.print(f"FAILED {rule.item} {rule.file.title}: {trial.name}", style="red", soft_wrap=True)
            for problem in trial.problems:
                out.print(printable(f"  {problem}"), soft_wrap=True)
        summary = f"{pack.name}: {len(trials) - len(wrong)} of {len(trials)} examples hold"
        out.print(printable(summary), style="red" if wrong else "green", soft_wrap=True)
        if untried := [rule.item for rule in pack.rules if not rule.file.examples]:
            out.print(f"  No examples for {', '.join(untried)}", style="yellow", soft_wrap=True)
        failed += len(wrong)
    raise typer.Exit(1 if failed else 0)


@app.command()
@refusing
def names(packs: _Packs = None, rules: RulesOption = None) -> None:
    """List the fields, calculated values and packs' own facts that a rule can read."""
    from sumpcheck.rulebook.vocabulary import every_name, system_names
    from sumpcheck.submission.local import local_form

    for calculated, title in ((False, "Stated in the filing"), (True, "Calculated")):
        rows = [[it.path, it.entry.label, it.kind] for it in every_name() if it.calculated == calculated]
        _table(title, ["Name", "Meaning", "Kind"], rows)
    for pack in _packs(packs, rules):
        own = (it for it in system_names(local_form(pack.facts)).values() if it.path.startswith("local."))
        if rows := [[it.path, it.entry.label, it.kind] for it in own]:
            _table(f"Declared by {pack.name}", ["Name", "Meaning", "Kind"], rows)
