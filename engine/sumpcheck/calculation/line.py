"""The whole discharge line, in each of the conditions that it is judged in."""

from collections.abc import Iterable
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from sumpcheck.calculation import fittings, lift, pipe
from sumpcheck.calculation.case import GEOMETRY, Case, all_of, figure, known, need
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.pipe import runs
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.pipeline import Pipeline
from sumpcheck.hydraulics.reaches import Line, Reach
from sumpcheck.hydraulics.round_sections import circle_area
from sumpcheck.units import kinds, to_si
from sumpcheck.unknown import Unknown

# A length and a K factor rank alike at nearly every speed, so they are set side by side at a usual one.
_USUAL_SPEED = to_si(5, "ft/s")


class Way(StrEnum):
    """The conditions of the line."""

    LEAST = "against all that the line can meet"
    PUMPED = "against the outlet's pressure alone"
    GREATEST = "with the siphon primed and nothing against the outlet"


class Built(NamedTuple):
    """A line with the name of each of its pipes, by `id`. The first of its reaches is the outlet."""

    line: Line
    names: dict[int, str]


def own_length(case: Case, at: int) -> float | Unknown:
    return pipe.field(case, at, "length") if fittings.carrier(case, at) == at else 0.0


@figure
def _counting(case: Case, at: int, most: bool) -> fittings.Losses:
    """Of the ways that the run's fittings are counted, the one that loses the most head, or the least."""
    ways = known(fittings.countings(case, at))
    run, floors = runs(case)[at].run, []
    if run.valves and run.fittings is None and fittings.carrier(case, at) == at:
        # A designer's figure for fittings that are not listed cannot be less than the valves that are.
        valves = fittings.listed_losses(case, at, case.method("fitting_losses"), True)
        floors = [] if isinstance(valves, Unknown) else [valves]
    if len(ways) == 1 and not floors:
        return ways[0]
    if ways[1:]:
        case.write(
            "Where the fittings are counted in two ways, each item is judged on the one that is worse for it."
        )
    on = fittings.carrier(case, at)
    bore, friction = need(pipe.bore(case, on), pipe.friction(case, on))

    def loss(way: fittings.Losses) -> float:
        alone = Pipeline(bore, _sum(way.lengths), friction, _sum(way.factors))
        return alone.loss(usual_flow(alone))

    chosen = max([(max if most else min)(ways, key=loss), *floors], key=loss)
    if chosen in floors:
        case.write(
            "The valves listed lose more head than the designer's figure for fittings, and are used instead."
        )
    return chosen


def usual_flow(run: Pipeline) -> float:
    least, greatest = run.flow_range
    return min(max(_USUAL_SPEED * circle_area(run.bore), least), greatest)


def _sum(parts: Iterable[Part]) -> float:
    return sum((part.amount for part in parts), 0.0)


def _is_counted_once(case: Case, at: int) -> bool:
    ways = fittings.countings(case, at)
    return isinstance(ways, Unknown) or len(ways) == 1


@figure
def _run_length(case: Case, at: int, most: bool) -> float:
    run, _, _, of = runs(case)[at]
    title = f"Equivalent length{of}"
    if case.method("fitting_losses") == fittings.BY_K and (run.fittings_length, run.fittings_allowance) == (
        None,
        None,
    ):
        formula = "The pipe alone; its fittings are counted by K factor"
        return case.step(title, formula, (known(own_length(case, at)), "ft"))
    length, losses = need(own_length(case, at), _counting(case, at, most))
    source = case.source(losses.table) if losses.lengths and losses.table else ""
    return case.total(
        title, "The pipe and its fittings, summed", [Part("pipe", length), *losses.lengths], "ft", source
    )


@value(Amount("equivalent length", kind=kinds.LENGTH), Topic.HEAD, published=True)
@figure
def equivalent_length(case: Case) -> float:
    lengths = known(all_of(_run_length(case, at, True) for at in range(len(runs(case)))))
    parts = [Part(placed.name, it) for placed, it in zip(runs(case), lengths, strict=True)]
    return case.total("Equivalent length", "The runs, summed", parts, "ft") if parts[1:] else lengths[0]


@figure
def run(case: Case, at: int, most: bool) -> Pipeline:
    if not most and _is_counted_once(case, at):
        return known(run(case, at, True))
    on = fittings.carrier(case, at)
    bore, friction, length, losses = need(
        pipe.bore(case, on), pipe.friction(case, on), _run_length(case, at, most), _counting(case, at, most)
    )
    k, title = 0.0, f"Loss coefficient of the fittings{runs(case)[at].of}"
    if losses.factors:
        k = case.total(
            title,
            "Number × K, summed",
            losses.factors,
            "",
            case.source(fittings.BY_K) if losses.table else "",
        )
    return Pipeline(bore, length, friction, k)


@figure
def built(case: Case, way: Way) -> Built:
    least = way is Way.LEAST
    pipes, at_outlet, crest = need(
        all_of(run(case, at, least) for at in range(len(runs(case)))),
        lift.back_head(case) if least else lift.pressure(case) if way is Way.PUMPED else 0.0,
        lift.high_point_rise(case) if least and not case.basis.as_format_1 else 0.0,
    )
    first, names = pipe.main(case), [placed.of for placed in runs(case)]
    reaches = [Reach(at_outlet, _ending(case, pipes[first:]))]
    if crest:
        reaches.append(Reach(crest, _ending(case, _up_to_crest(case, pipes)[first:])))
    by_id = {id(it): name for reach in reaches for it, name in zip(reach.pipes, names[first:], strict=False)}
    return Built(Line(tuple(reaches), tuple(pipes[:first])), {id(pipes[0]): names[0], **by_id})


def line(case: Case, way: Way = Way.LEAST) -> Line | Unknown:
    found = built(case, way)
    return found if isinstance(found, Unknown) else found.line


def _ending(case: Case, pipes: list[Pipeline]) -> tuple[Pipeline, ...]:
    """The water leaves with the velocity head of the last pipe."""
    if not case.method("velocity_head"):
        return tuple(pipes)
    return (*pipes[:-1], replace(pipes[-1], counts_velocity_head=True))


def _up_to_crest(case: Case, pipes: list[Pipeline]) -> list[Pipeline]:
    """The filing does not place each fitting, so all those of a run that reaches the crest come before it."""
    left, kept = case.system.discharge.length_to_high_point, []
    if left is None:
        return pipes
    for at, whole in enumerate(pipes):
        own = known(own_length(case, at))
        if left > 0 or at <= pipe.main(case):
            kept.append(replace(whole, length=whole.length - own + min(own, max(left, 0.0))))
        left -= own
    return kept


@figure
def has_one_condition(case: Case) -> bool:
    """Whether no crest, downstream water or second count of fittings sets the least flow apart."""
    if case.basis.as_format_1:
        return True
    crest, against, pressure = lift.high_point_rise(case), lift.back_head(case), lift.pressure(case)
    plain = crest == 0.0 and against == pressure
    return plain and all(_is_counted_once(case, at) for at in range(len(runs(case))))


@value(Amount("water that runs back after each stop", kind=kinds.VOLUME))
@figure
def drainback(case: Case) -> float:
    """With no check valve, the line empties into the pit from its high point."""
    if case.basis.as_format_1 or fittings.has_check_valve(case) is not False:
        return 0.0
    sizes = known(all_of(all_of((pipe.bore(case, at), own_length(case, at))) for at in pipe.piped(case)))
    discharge, parts = case.system.discharge, []
    left = discharge.length_to_high_point if discharge.high_point is not None else None
    for at, (bore, whole) in zip(pipe.piped(case), sizes, strict=True):
        length = whole if left is None else min(whole, left)
        left = None if left is None else left - length
        held, name = circle_area(bore) * length, runs(case)[at].name
        formula, terms = "B = 7.481 × π × d² / 4 / 144 × L", {"d": (bore, "in"), "L": (length, "ft")}
        parts.append(
            Part(
                name,
                case.step(f"Water that runs back from {name}", formula, (held, "gal"), GEOMETRY, **terms),
            )
        )
    case.write(
        "With no check valve, the water in the discharge pipe runs back after each stop, and is pumped again."
    )
    return (
        case.total("Water that runs back", "The runs, summed", parts, "gal") if parts[1:] else parts[0].each
    )
