"""What a filing says of itself, set beside what it holds."""

from collections.abc import Mapping

from sumpcheck.calculation import fittings, line, pipe, pit
from sumpcheck.calculation.case import Case, all_of, figure, known, stated
from sumpcheck.calculation.declaration import Declared, Listing, value
from sumpcheck.calculation.tracing import filed
from sumpcheck.files.entries import Amount, Text, YesNo
from sumpcheck.hydraulics.pipeline import Pipeline
from sumpcheck.prose import listed
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.labels import entry_at
from sumpcheck.submission.paperwork import Shown
from sumpcheck.submission.references import same_sheet
from sumpcheck.units import compare, from_si, kinds, to_si
from sumpcheck.unknown import Unknown, joined, lacking

Row = dict[str, object]

STATED_FIGURES = Listing(
    "designer's own figures",
    each="figure",
    columns={
        "name": Text("figure"),
        "stated": Text("as stated"),
        "calculated": Text("as calculated"),
        "difference": Amount("difference", kind=kinds.PERCENT),
        "cause": Text("why it cannot be calculated"),
    },
)


def stated_figures(case: Case, values: Mapping[str, Declared]) -> list[Row]:
    rows: list[Row] = []
    for name in vars(case.system.stated):
        if (given := getattr(case.system.stated, name)) is None:
            continue
        entry, found = values[name].entry, values[name].formula(case)
        assert isinstance(entry, Amount)
        row: Row = {
            "name": entry.label,
            "stated": entry.show(given),
            "calculated": found,
            "difference": found,
        }
        if isinstance(found, Unknown):
            rows.append({**row, "cause": _cause(case, entry, found)})
            continue
        if name == "equivalent_length" and not case.basis.as_format_1:
            lengths = [found, *_with_fittings(case)]
            found = min(max(given, min(lengths[1:] or lengths)), max(lengths))
        # An elevation's size depends on its datum, so a level is compared as a depth.
        floor = known(pit.storage(case)).bottom if name == "peak_level" else 0.0
        rounded = not case.basis.as_format_1 and not floor and _is_rounded(given, found, entry.kind.unit)
        difference = min(_difference(given - floor, found - floor), 0.05 if rounded else float("inf"))
        rows.append({**row, "calculated": entry.show(found), "difference": difference, "cause": ""})
    return rows


def _difference(given: float, calculated: float) -> float:
    if not compare(calculated, 0.0):
        return 1.0 if compare(given, 0.0) else 0.0  # any figure is wholly wrong beside nothing
    return abs(given - calculated) / abs(calculated)


def _is_rounded(given: float, calculated: float, unit: str) -> bool:
    """To a whole number, as 5 gpm is for 5.4. Under 3, that would hide too much."""
    whole = round(from_si(calculated, unit))
    return whole >= 3 and not compare(given, to_si(whole, unit))


def _cause(case: Case, entry: Amount, lack: Unknown) -> str:
    places = [
        f"the {entry_at(path, filed(case.submission), filed(case.system)).label}" for path in lack.paths
    ]
    least = "" if lack.least is None else f"It is at least {entry.show(lack.least)}."
    return " ".join(filter(None, [*(lack.reasons or [f"It takes {listed(places)}."]), least]))


def _with_fittings(case: Case) -> list[float]:
    """Pipe and fittings as one length, by each usual way of counting. Designers differ, and each is fair."""
    tables = [name for name in case.basis.tables if name.endswith("-lengths")]
    ways = (
        [case.method("fitting_losses")] if "fitting_losses" in case.basis.fixed else [fittings.BY_K, *tables]
    )
    lengths = (all_of(_run_as_length(case, at, way) for at in range(len(pipe.runs(case)))) for way in ways)
    return [sum(it) for it in lengths if not isinstance(it, Unknown)]


@figure
def _run_as_length(case: Case, at: int, way: str) -> float:
    run, losses = known(line.run(case, at, True)), fittings.listed_losses(case, at, way)
    length, k = run.length, run.k
    if not isinstance(losses, Unknown) and len(known(fittings.countings(case, at))) == 1:
        own = known(line.own_length(case, at))
        length, k = own + sum(it.amount for it in losses.lengths), sum(it.amount for it in losses.factors)
    if "fitting_losses" in case.basis.fixed and way != fittings.BY_K:
        return length
    flow = line.usual_flow(run)
    return length + Pipeline(run.bore, 0.0, run.friction, k).loss(flow) / run.friction.loss(
        flow, run.bore, 1.0
    )


@value(
    Listing(
        "references to sheets",
        each="reference",
        columns={"name": Text("what is shown"), "sheet": Text("sheet"), "listed": YesNo("sheet is listed")},
    )
)
@figure
def sheet_references(case: Case) -> list[Row]:
    return [
        {"name": fields_of(Shown)[key].entry.label, "sheet": sheet, "listed": _is_listed(case, sheet)}
        for key, given in vars(case.system.shown).items()
        if given is not None
        for sheet in getattr(case.system.shown, key).sheets
    ]


@figure
def _is_listed(case: Case, number: str) -> bool | Unknown:
    sheets = known(stated(case.submission.plans.sheets, "plans.sheets"))
    if any(sheet.number and same_sheet(sheet.number, number) for sheet in sheets):
        return True
    blanks = [lacking(f"plans.sheets[{index}].number") for index, it in enumerate(sheets) if not it.number]
    return joined(*blanks) if blanks else False
