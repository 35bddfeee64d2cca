"""A sizing in the terminal."""

from rich.console import Console

from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_parts import Note
from sumpcheck.report.terminal import INDENT, Page
from sumpcheck.report.wording import joined, shown, what_would_pass
from sumpcheck.result import Item, Quantity
from sumpcheck.sizing.sizing_result import Pit, RankedPump, Reason, Sizing, SystemSizing

_OUTCOMES = {
    "sized": ("sized", "green"),
    "partly-sized": ("sized as far as the filing allows", "yellow"),
    "not-sized": ("cannot be sized until the filing says more", "red"),
    "nothing-fits": ("nothing fits", "red"),
}
_STANDINGS = {"fail": "Not met", "missing": "Waiting on facts", "review": "For the checker to judge"}


def print_sizing(sizing: Sizing, console: Console) -> None:
    page = Page(console)
    page.write((f"Rules: {'; '.join(sizing.packs)}", "dim"))
    for system in sizing.systems:
        page.heading(joined(system.id, system.name))
        _design(page, system)
        for note in system.notes:
            page.write((note, "yellow"), lead="  ")
        _pumps(page, system)
        _shortfalls(page, system)
    page.skip()
    for system in sizing.systems:
        words, colour = _OUTCOMES[system.outcome]
        page.write((f"{system.id}: {words}.", f"bold {colour}"))
    page.print()


def _design(page: Page, system: SystemSizing) -> None:
    if not system.pumps:
        return
    rows = [("Pit", _pit(system.pit))]
    for level in system.levels:
        was = "as filed" if level.kept else level.filed and f"was {_feet(level.filed)}"
        rows.append((capitalized(level.label), _feet(level.elevation) + (f" ({was})" if was else "")))
    rows.append(("Discharge pipe", shown(system.discharge_size) or "not sized"))
    best = system.pumps[0]
    rows.append(("Pump", joined(best.name, shown(best.power), by=", ")))
    rows.append(("Number of pumps", str(system.pump_count)))
    width = max(len(label) for label, _ in rows)
    for label, text in rows:
        page.write((text, "bold"), lead=f"  {label:<{width}}  ")


def _pit(pit: Pit | None) -> str:
    if pit is None:
        return "not sized, as no rule that can be judged sets its size"
    if not pit.set_by:
        return f"{shown(pit.diameter)}, the smallest standard basin; no rule in force needs even that"
    least = f"at least {shown(pit.least_diameter)} across, for {listed(map(_named, pit.set_by))}"
    if not pit.standard:
        return f"{least}; no standard basin is so large"
    if pit.diameter == pit.least_diameter:
        return f"{least}; that is a standard basin"
    return f"{least}; the next standard basin is {shown(pit.diameter)}"


def _pumps(page: Page, system: SystemSizing) -> None:
    for passing, heading in ((True, "Pumps that pass"), (False, "Pumps that pass what can be judged so far")):
        pumps = [(rank, it) for rank, it in enumerate(system.pumps, start=1) if it.passes is passing]
        if pumps:
            page.subheading(heading)
        for rank, pump in pumps:
            page.write(
                (joined(pump.name, shown(pump.power), by=", "), "bold"),
                f": {_duty(pump)}",
                lead=f"{rank:>3}. ",
            )
            if reason := pump.smaller_pipe:
                page.write((f"With {reason.given} it would miss {_named(reason)}.", "dim"), lead=INDENT)
            for note in pump.notes:
                page.write((note, "yellow"), lead=INDENT)
            if pump.undecided:
                page.write((f"Undecided: {listed(map(_named, pump.undecided))}.", "dim"), lead=INDENT)
    if len(system.rejected) > (not system.pumps):
        page.subheading("Pumps that are out")
        for out in system.rejected:
            page.write((joined(out.name, shown(out.power), by=", "), "bold"), lead="   - ")
            for reason in out.reasons:
                _reason(page, reason, INDENT)


def _duty(pump: RankedPump) -> str:
    flow, head, size, basin = map(shown, (pump.flow, pump.head, pump.discharge_size, pump.basin))
    duty = f"{flow} at {head}" if head else f"rated {flow}" if flow else "no duty point"
    pipe = size and joined(f"{size} pipe", shown(pump.velocity), by=" at ")
    return joined(duty, pipe, basin and f"{basin} pit", by="; ")


def _shortfalls(page: Page, system: SystemSizing) -> None:
    if system.conflicts:
        several = len(system.conflicts) > 1
        page.subheading(
            "These requirements cannot all be met" if several else "No size that was tried meets this"
        )
        for reason in system.conflicts:
            _reason(page, reason, "   - ")
    if system.requests:
        page.subheading("Sizing needs these facts")
        for request in system.requests:
            page.write(joined(capitalized(request.label), request.reason, by=": "), lead="   - ")
    if system.still_open:
        page.subheading("Left open by sizing; “sumpcheck check” gives each in full")
        for status, standing in _STANDINGS.items():
            if items := [_named(it) for it in system.still_open if it.status == status]:
                page.write((f"{standing}: ", "italic"), f"{listed(items)}.", lead="   - ")


def _reason(page: Page, reason: Reason, lead: str) -> None:
    given = f", with {reason.given}" if reason.given else ""
    page.write((f"{_named(reason)}{given}: ", "italic"), reason.message, lead=lead)
    for index, remedy in enumerate(reason.remedies):
        page.notes([Note("Or" if index else "What would pass", what_would_pass(remedy))])


def _named(item: Item) -> str:
    return f"{item.item} ({item.title})"


def _feet(level: Quantity) -> str:
    return f"{level.value:.2f} {level.unit}"
