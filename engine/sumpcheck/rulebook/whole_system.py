"""Fields that rules read as the whole filing gives them, so that no way of writing a fact can hide it.

A level is read as an elevation. A line's length, fittings and valves are those of all its runs.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sumpcheck.calculation import fittings, levels, pipe, storm
from sumpcheck.calculation.case import stated
from sumpcheck.calculation.tracing import filed
from sumpcheck.files.entries import Amount
from sumpcheck.rulebook.language.lists import Selection
from sumpcheck.rulebook.scope import Name, Scope, type_of
from sumpcheck.submission.labels import row_titles
from sumpcheck.submission.level_entries import Levels
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, joined, lacking

Fetch = Callable[[Scope], Any]

_OF_EACH_RUN = (
    *("material", "size", "inside_diameter", "hazen_williams_c", "roughness", "manning_n"),
    *("fittings_length", "fittings_k", "fittings_allowance"),
)
BY_RUN = frozenset(f"discharge.{key}" for key in _OF_EACH_RUN)


def runs_of(scope: Scope) -> list[Scope]:
    """A scope for each run that has pipe, or the scope itself where there is one run."""
    if "runs" not in scope:
        piped = pipe.piped(scope.case) if scope.calculation else []
        each = [
            Scope(scope.names, scope.submission, scope.form, scope.tracer, scope.calculation, at)
            for at in piped
        ]
        scope["runs"] = each if len(each) > 1 else []
    return scope["runs"] or [scope]


def placed(scope: Scope) -> pipe.Placed:
    return pipe.runs(scope.case)[pipe.main(scope.case) if scope.run is None else scope.run]


def _of_run(key: str, scope: Scope) -> Any:
    run, path, _, _ = placed(scope)
    return stated(getattr(run, key), f"{path}.{key}")


def _level(key: str, scope: Scope) -> Any:
    return levels.level(scope.case, key)


def _own_level(key: str, row: Scope) -> Any:
    return stated(levels.elevation(row.case, getattr(row.form, key)), row.prefix + key)


def _outside(path: str, form: Callable[[Scope], Any], scope: Scope) -> Any:
    return stated(
        levels.outside(scope.case, getattr(form(scope), path.rpartition(".")[2])), scope.prefix + path
    )


def _depth(scope: Scope) -> Any:
    depth = levels.pit_depth(scope.case)
    return lacking("sump.depth") if isinstance(depth, Unknown) else depth


def _fittings(scope: Scope) -> Any:
    runs = pipe.runs(scope.case)
    tally: dict[str, float | Unknown] = {}
    unlisted = [f"{runs[at].path}.fittings" for at in pipe.piped(scope.case) if runs[at].run.fittings is None]
    if unlisted:
        return joined(*map(lacking, unlisted))
    for run, path, _, _ in runs:
        for key, count in (run.fittings or {}).items():
            before = tally.get(key, 0.0)
            blank = before if isinstance(before, Unknown) else lacking(f"{path}.fittings")
            tally[key] = blank if count is None or isinstance(before, Unknown) else before + count
    return tally


def _valves(scope: Scope) -> Any:
    names = scope.names["discharge.valves"].type.item.terms  # type: ignore[union-attr]
    found = list(_each_valve(scope))
    unlisted = joined(
        *(lacking(f"{it.path}.valves") for it in pipe.runs(scope.case) if it.run.valves is None)
    )
    if len(unlisted.needs) == len(pipe.runs(scope.case)):
        return unlisted
    rows, titles = Selection(), row_titles("valve", [filed(valve) for _, valve in found])
    for index, ((path, valve), title) in enumerate(zip(found, titles, strict=True)):
        rows.append(scope.row(names, path, valve, index, title, "valve"))
    # Once a check valve and a shut-off are listed, the other runs need not say that they have none.
    if unlisted.needs and not {"check"} < {valve.type for _, valve in found} - {"air-release"}:
        rows.doubtful = ((_Unlisted(unlisted), unlisted),)
    return rows


class _Unlisted(dict[str, Unknown]):
    """A valve that may be on a run whose valves are not listed."""

    def __init__(self, lack: Unknown) -> None:
        self.lack = lack

    def __missing__(self, key: str) -> Unknown:
        return self.lack


def _each_valve(scope: Scope) -> Iterator[tuple[str, Any]]:
    for run, path, _, _ in pipe.runs(scope.case):
        for index, valve in enumerate(run.valves or ()):
            yield f"{path}.valves[{index}].", valve


def _pipe_size(row: Scope) -> Any:
    path = row.prefix.rpartition(".valves[")[0]
    at = [it.path for it in pipe.runs(row.case)].index(path)
    return pipe.field(row.case, fittings.carrier(row.case, at), "size")


_PIPE_SIZE = Amount("size of the pipe that the valve is on", kind=kinds.PIPE_SIZE)
VALVE_NAMES = {"pipe_size": Name("discharge.valves[].pipe_size", type_of(_PIPE_SIZE), _PIPE_SIZE, _pipe_size)}

FETCHES: dict[str, Fetch] = {
    "service": lambda scope: storm.services(scope.case),
    **{f"levels.{key}": partial(_level, key) for key in Levels.model_fields},
    **{f"pumps[].{key}": partial(_own_level, key) for key in ("pump_on", "pump_off")},
    **{
        it: partial(_outside, it, lambda scope: scope.form.discharge)
        for it in ("discharge.elevation", "discharge.high_point")
    },
    "sump.storage_pipes[].invert": partial(_outside, "invert", lambda row: row.form),
    "sump.depth": _depth,
    **{f"discharge.{key}": partial(_of_run, key) for key in _OF_EACH_RUN},
    "discharge.length": lambda scope: pipe.line_length(scope.case),
    "discharge.fittings": _fittings,
    "discharge.valves": _valves,
}
