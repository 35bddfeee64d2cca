"""The fittings and valves of each run, as lengths of its pipe and as loss coefficients."""

from collections.abc import Iterator
from typing import NamedTuple

from sumpcheck.calculation import pipe, sequence
from sumpcheck.calculation.case import Case, all_of, figure, known, words
from sumpcheck.calculation.declaration import value
from sumpcheck.calculation.pipe import runs
from sumpcheck.calculation.tracing import filed
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import YesNo
from sumpcheck.submission.choices import FITTING
from sumpcheck.submission.piping import Run, Valve
from sumpcheck.units import compare, show
from sumpcheck.unknown import Unknown, joined, lacking

BY_K = "k-factors"


class Fitting(NamedTuple):
    """Fittings of one kind. `key` names its figure in the tables. A valve may have a `size` of its own."""

    key: str
    label: str
    times: int
    size: float | None = None


class Losses(NamedTuple):
    """One way of counting a run's fittings. `table` is where the lengths come from, if they are looked up."""

    lengths: list[Part]
    factors: list[Part]
    table: str = ""


def carrier(case: Case, at: int) -> int:
    """The run whose pipe this one's fittings stand on: itself, unless it is a branch with no pipe."""
    return at if at in pipe.piped(case) else pipe.main(case)


@figure
def has_check_valve(case: Case) -> bool | Unknown:
    found: list[Unknown] = []
    for run, path, _, _ in runs(case):
        for index, valve in enumerate(run.valves or ()):
            if valve.type == "check":
                return True
            if valve.type is None:
                found.append(lacking(f"{path}.valves[{index}].type"))
        if run.valves is None:
            found.append(lacking(f"{path}.valves"))
    return joined(*found) if found else False


def _each_pump_has(case: Case, kinds: tuple[str, ...]) -> bool | Unknown:
    """A valve on the branch, on a line of the pump's own, or said to serve that pump."""
    count, discharge = known(sequence.pump_count(case)), case.system.discharge
    valves = [(it, valve) for it in runs(case) for valve in it.run.valves or ()]
    own = [(it, valve.pump) for it, valve in valves if valve.type in kinds]
    served, common = {pump for _, pump in own if pump}, [it for it, pump in own if not pump]
    unserved = len(set(range(1, int(count) + 1)) - served)
    if unserved <= len(common) or any(it.is_branch or discharge.separate_lines for it in common):
        return True
    if any(it.run.valves is None for it in runs(case)[:1]) or any(valve.type is None for _, valve in valves):
        return lacking(f"{runs(case)[0].path}.valves")
    in_doubt = common and not served and discharge.separate_lines is None and not discharge.branch
    return lacking("discharge.separate_lines") if in_doubt else False


@value(YesNo("each pump has a check valve of its own"))
@figure
def each_pump_has_check_valve(case: Case) -> bool | Unknown:
    return _each_pump_has(case, ("check",))


@value(YesNo("each pump has a shutoff of its own"))
@figure
def each_pump_has_shutoff(case: Case) -> bool | Unknown:
    return _each_pump_has(case, ("gate", "ball", "plug", "butterfly"))


@figure
def _listed(case: Case, at: int) -> list[Fitting]:
    run, path, _, _ = runs(case)[at]
    listed: list[Fitting | Unknown] = []
    if run.fittings is None and carrier(case, at) == at:
        listed.append(lacking(f"{path}.fittings"))
    for key, count in (run.fittings or {}).items():
        if count is None:
            listed.append(lacking(f"{path}.fittings", f"The number is left blank for “{FITTING.show(key)}”."))
        elif count:
            listed.append(Fitting(key, FITTING.show(key), count))
    # Once the filing has listed the line's valves, it need not say of each other run that it has none.
    if run.valves is None and has_check_valve(case) is not True:
        listed.append(lacking(f"{path}.valves"))
    return known(all_of([*listed, *_valves(case, at)]))


def _valves(case: Case, at: int) -> Iterator[Fitting | Unknown]:
    run, path, _, _ = runs(case)[at]
    valves = run.valves or ()
    served = [valve.pump for valve in valves]
    # Water passes the valves of one pump only.
    passed = max(filter(None, served), key=served.count, default=None)
    for index, valve in enumerate(valves):
        if served[index] not in (None, passed):
            continue
        size = None if case.basis.as_format_1 else valve.size
        if valve.type is None:
            yield lacking(f"{path}.valves[{index}].type")
        elif valve.type == "ball":
            yield Fitting("gate", "ball valve, taken as a gate valve", 1, size)
        else:
            yield Fitting(valve.type, words(Valve, "type", valve.type), 1, size)


@figure
def listed_losses(case: Case, at: int, table: str, valves_alone: bool = False) -> Losses | Unknown:
    """Each fitting as a length where the table has one, and else by its K factor."""
    listed = all_of(_valves(case, at)) if valves_alone else _listed(case, at)
    size = pipe.field(case, carrier(case, at), "size")
    if isinstance(listed, Unknown):
        return joined(None if table == BY_K else size, listed)
    losses = Losses([], [], table)
    for fitting in listed:
        label, narrowing = fitting.label, 1.0
        if fitting.size and isinstance(size, float) and compare(fitting.size, size):
            label, narrowing = f"{show(fitting.size, 'in')} {label}, at its own size", size / fitting.size
        length = None if table == BY_K else _as_length(case, table, fitting, fitting.size or known(size))
        if length is None:
            k = known(case.look_up(BY_K, fitting.key))
            losses.factors.append(Part(label, k * narrowing**4, fitting.times))
        else:
            losses.lengths.append(Part(label, length * narrowing**4.871, fitting.times))
    return losses


def _as_length(case: Case, name: str, fitting: Fitting, size: float) -> float | None:
    # A length from another row is a length of another pipe: a smaller valve would seem to lose less.
    table = case.table(name, 2)
    length = table.lookup(size, fitting.key)
    if isinstance(length, Unknown):
        lacked = f"“{fitting.label}” at {show(size, 'in')}"
        case.write(f"The table of equivalent lengths has no figure for {lacked}, so its K factor is used.")
        return None
    sizes = table.axes[0]
    if (row := sizes.find(size)) is not None and sizes.show(row) != sizes.show(size):
        asked, used = sizes.show(size), sizes.show(row)
        case.write(f"The table of equivalent lengths has no {asked} row, so its {used} row is used.")
    return length


def _has_own_figure(run: Run) -> bool:
    return (run.fittings_length, run.fittings_k, run.fittings_allowance) != (None, None, None)


@figure
def countings(case: Case, at: int) -> list[Losses]:
    """The fittings as listed, and the designer's own figures for them. A pack's method sets those aside."""
    run, listed = runs(case)[at].run, listed_losses(case, at, case.method("fitting_losses"))
    if "fitting_losses" in case.basis.fixed and not isinstance(listed, Unknown):
        if _has_own_figure(filed(run)):
            case.write("The filed figure for the fittings is not used: the rules count them as listed.")
        return [listed]
    own = []
    if run.fittings_length is not None:
        own.append(Losses([Part("fittings, as filed", run.fittings_length)], []))
    if run.fittings_k is not None:
        own.append(Losses([], [Part("as filed", run.fittings_k)]))
    if run.fittings_allowance is not None:
        added = run.fittings_allowance * known(pipe.field(case, at, "length"))
        own.append(Losses([Part(f"{show(run.fittings_allowance, '%')} for fittings", added)], []))
    return own if own and isinstance(listed, Unknown) else [known(listed), *own]


@value(YesNo("fittings and valves of every run are counted"))
@figure
def fittings_counted(case: Case) -> bool:
    """By a list of them, or by the designer's own figure."""
    wanted = []
    for at, (run, _, _, _) in enumerate(runs(case)):
        if not _has_own_figure(run):
            wanted.append(_listed(case, at))
    return known(all_of(wanted)) is not None
