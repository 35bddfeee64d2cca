"""A chart's axes: rows and columns of evenly rising numbers, each with the unit printed nearest to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise
from statistics import linear_regression

from sumpcheck.reading.geometry import Box, around, clusters
from sumpcheck.reading.page_text import Text
from sumpcheck.reading.printed_figures import number_in
from sumpcheck.reading.word_patterns import has, units_in

_GALLON, _FOOT = 3.785411784, 0.3048  # in litres and metres
# How many gpm or ft each is. A pressure is the head of water at 60 °F.
FACTORS = {
    **{"gpm": 1, "gph": 1 / 60, "L/min": 1 / _GALLON, "L/s": 60 / _GALLON, "L/h": 1 / 60 / _GALLON},
    **{"m3/h": 1000 / 60 / _GALLON, "ft": 1, "m": 1 / _FOOT, "psi": 2.309, "kPa": 0.3349},
}
_MOST_LABELS = 60
_AGREEMENT = 0.03


@dataclass(frozen=True)
class Axis:
    """`marks` are each number's place along the axis, with its value. An upright axis has `box` flipped."""

    marks: list[tuple[float, float]]
    box: Box
    size: float
    unit: str = ""
    # Every unit printed near it, for where the nearest cannot be told.
    near: tuple[str, ...] = ()
    on_rules: bool = False

    def scale(self) -> tuple[float, float]:
        """The slope and intercept that turn a place into gpm or ft."""
        slope, intercept = linear_regression(*zip(*self.marks, strict=True))
        return slope * FACTORS[self.unit], intercept * FACTORS[self.unit]


def axes_in(texts: Sequence[Text], upright: bool) -> list[Axis]:
    """The level axes that may be of flow, or the upright ones that may be of head."""
    numbers = [
        (word.box.flipped() if upright else word.box, value, word.size)
        for text in texts
        for word in text.words
        if (value := number_in(word.text.rstrip("'"))) is not None
    ][:3000]
    found: list[Axis] = []
    for side in ("y", "bottom", "top"):  # Upright numbers are centred, or set to their right or left.
        for row in _rows(numbers, side):
            for axis in _even_runs(row, -1 if upright else 1):
                same = [
                    it
                    for it in found
                    if len(set(it.marks) & set(axis.marks)) > 1 and it.box.gap(axis.box) == 0
                ]
                if all(len(it.marks) < len(axis.marks) for it in same):
                    found = [*(it for it in found if it not in same), axis]
    return _with_units(found, texts, upright)


_Number = tuple[Box, float, float]


def _rows(numbers: list[_Number], side: str) -> list[list[_Number]]:
    return clusters(numbers, lambda it: getattr(it[0], side), lambda it: 0.45 * it[2])


def _even_runs(row: list[_Number], way: int) -> Iterator[Axis]:
    """A misprinted number is left out, as is one that belongs to something else."""
    row = sorted(row, key=lambda it: it[0].x)
    while 3 <= len(row) <= _MOST_LABELS:
        best: list[_Number] = []
        for (at, one), (to, other) in combinations(enumerate(row), 2):
            rise, run = other[1] - one[1], other[0].x - one[0].x
            if to - at > 6 or rise * way <= 0 or run < one[2]:
                continue
            fits = [it for it in row if abs(one[0].x + (it[1] - one[1]) * run / rise - it[0].x) < 0.4 * it[2]]
            best = max(best, fits, key=len)
        values = sorted({it[1] for it in best})
        if len(values) < 3:
            return
        steps = [b - a for a, b in pairwise(values)]
        is_even = all(abs(it / min(steps) - round(it / min(steps))) < 0.02 for it in steps)
        if is_even and 2 * len(values) > (values[-1] - values[0]) / min(steps) + 1:
            yield Axis([(it[0].x, it[1]) for it in best], around(it[0] for it in best), best[0][2])
        row = [it for it in row if it not in best]


def _with_units(axes: list[Axis], texts: Sequence[Text], upright: bool) -> list[Axis]:
    topic = "head units" if upright else "flow units"
    owned: list[list[tuple[float, list[str]]]] = [[] for _ in axes]
    near: list[list[str]] = [[] for _ in axes]
    for text in texts:
        units = units_in(topic, text.text) if len(text.text) < 70 else []
        is_other = (
            upright and len(text.text) < 30 and ("%" in text.text or has("words", "not head", text.text))
        )
        is_other = is_other or (len(text.text) < 70 and has("words", "multiplier", text.text))
        if not (units or is_other):
            continue
        box = text.box.flipped() if upright else text.box
        reached = [
            (abs(box.y - it.box.y), at)
            for at, it in enumerate(axes)
            if box.grown(6 * it.size, 0).shares_columns(it.box)
            and box.grown(9999, 0).gap(it.box) < 4 * it.size
        ]
        for _, at in reached:
            near[at] += units
        if reached:
            distance, at = min(reached)
            owned[at].append((distance, ["other"] if is_other else units))
    found = []
    for axis, own, units in zip(axes, owned, near, strict=True):
        nearest = min(own) if own else (0.0, list[str]())
        if any({"other", "imperial"} & set(it) and distance < nearest[0] + axis.size for distance, it in own):
            continue
        unit = nearest[1][0] if len(nearest[1]) == 1 else ""
        found.append(replace(axis, unit=unit, near=tuple(dict.fromkeys(it for it in units if it in FACTORS))))
    return found


def on_rules(axis: Axis, rules: Sequence[float]) -> Axis:
    """With its numbers moved to the grid lines or ticks that they stand by, if most have one."""
    moved = [(min(rules, key=lambda it: abs(it - at), default=1e9), at, value) for at, value in axis.marks]
    marks = [(rule, value) for rule, at, value in moved if abs(rule - at) < 0.35 * axis.size]
    if len(marks) < max(3, 0.75 * len(moved)) or len({it[0] for it in marks}) < len(marks):
        return axis
    slope, intercept = linear_regression(*zip(*marks, strict=True))
    is_straight = all(abs((value - intercept) / slope - at) < 1 for at, value in marks) if slope else False
    return replace(axis, marks=marks, on_rules=True) if is_straight else axis


def governing(axes: Sequence[Axis]) -> Axis | None:
    """Of the scales of one side of a chart, one that another bears out, or else the only one."""
    guesses = [replace(it, unit=unit) for it in axes for unit in dict.fromkeys([it.unit, *it.near]) if unit]
    named = [it for it in axes if it.unit]
    pairs = [
        (a, b) for a, b in combinations(guesses, 2) if a.box != b.box and a.unit != b.unit and _agree(a, b)
    ]
    pairs += [(a, b) for a, b in combinations(named, 2) if _agree(a, b)]
    if pairs:
        pair = max(pairs, key=lambda pair: (sum(it in named for it in pair), sum(it.on_rules for it in pair)))
        return max(pair, key=lambda it: (it.on_rules, len(it.marks)))
    return named[0] if len(named) == 1 else None


def _agree(one: Axis, other: Axis) -> bool:
    (slope, intercept), (its_slope, its_intercept) = one.scale(), other.scale()
    span = abs(slope) * one.box.width
    ends = (one.box.left, one.box.right)
    return all(abs((slope - its_slope) * at + intercept - its_intercept) < _AGREEMENT * span for at in ends)
