"""Pump curves from a chart's own lines and axis labels."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from math import perm

from sumpcheck.files.spelling import squeezed
from sumpcheck.reading.axes import Axis, axes_in, governing, on_rules
from sumpcheck.reading.curves import as_curve, differs
from sumpcheck.reading.geometry import Box, Point, distance_to_line, simplified
from sumpcheck.reading.page import Page
from sumpcheck.reading.page_text import Text, paragraphs, phrases
from sumpcheck.reading.records import Curve
from sumpcheck.reading.strokes import head_curves
from sumpcheck.reading.word_patterns import has

_NOT_READ = "A chart was not read, because {}. It can be traced in the app."


def chart_curves(page: Page, tabled: list[Curve], remarks: list[str]) -> list[Curve]:
    """Those of the page's charts, after the `tabled` ones, which are given their place on the chart."""
    found: list[Curve] = []
    for flows, heads in _charts(page.phrases):
        reach = Box(flows[0].box.left, heads[0].box.left, flows[0].box.right, heads[0].box.right).grown(25)
        rules = page.rules(reach, 2)
        flow = governing(
            [on_rules(it, [rule.x for rule in rules if rule.height > rule.width]) for it in flows]
        )
        head = governing(
            [on_rules(it, [rule.y for rule in rules if rule.height < rule.width]) for it in heads]
        )
        if not (flow and head):
            if any(it.unit for it in flows) and any(it.unit for it in heads):
                remarks.append(_NOT_READ.format("its scales disagree"))
            continue
        (a, b), (c, d) = flow.scale(), head.scale()
        lowest = min(-d / c, max(it.box.right for it in heads) + 0.25 * head.box.width)
        frame = Box(
            max(-b / a, flow.box.left - 0.25 * flow.box.width),
            min(it.box.left for it in heads),
            max(it.box.right for it in flows),
            lowest,
        )
        lines = [simplified(it, frame.height / 600) for it in head_curves(page.lines(frame), frame)]
        if not lines:
            remarks.append(_NOT_READ.format("no line in it falls as head does"))
        for line, labels in zip(lines, _labels(lines, page.phrases, frame), strict=True):
            points = as_curve(
                [(a * x + b, c * y + d) for x, y in line if c * y + d > -0.01 * abs(c) * frame.height]
            )
            if len(points) > 1:
                found += [Curve(it or None, "vector", points, frame, line) for it in labels or [""]]
        for at, it in enumerate(tabled):
            trace = [((gpm - b) / a, (ft - d) / c) for gpm, ft in it.points]
            is_here = any(_same_model(it, other) for other in found if other.box == frame)
            if is_here or (not it.trace and all(frame.grown(5).holds(*point) for point in trace)):
                tabled[at] = replace(it, trace=trace)
    for it in tabled:
        if any(_same_model(it, other) and differs(it.points, other.points) for other in found):
            remarks.append(f"The table and the chart disagree for {it.label}.")
    return [*tabled, *found]


def _same_model(one: Curve, other: Curve) -> bool:
    return bool(one.label) and squeezed(one.label or "") == squeezed(other.label or "")


def _charts(texts: Sequence[Text]) -> Iterator[tuple[list[Axis], list[Axis]]]:
    """The level and the upright axes of each chart."""
    flows = [it for it in axes_in(texts, upright=False) if it.unit or it.near]
    heads = [it for it in axes_in(texts, upright=True) if it.unit or it.near] if flows else []
    sides: list[list[Axis]] = []
    for axis in heads:
        own = [flow for flow in flows if _meet(flow, axis)]
        side = next(
            (
                it
                for it in sides
                if it[0].box.shares_columns(axis.box) and any(_meet(flow, it[0]) for flow in own)
            ),
            None,
        )
        if side:
            side.append(axis)
        elif own:
            sides.append([axis])
    for side in sides:
        # An axis between two charts is of the nearer one.
        own = [
            flow
            for flow in flows
            if any(_meet(flow, it) for it in side)
            and _gap(flow, side)
            <= min(_gap(flow, it) for it in sides if any(_meet(flow, head) for head in it))
        ]
        if own:
            yield own, side


def _gap(flow: Axis, heads: list[Axis]) -> float:
    return min(abs(flow.box.y - end) for it in heads for end in (it.box.left, it.box.right))


def _meet(flow: Axis, head: Axis) -> bool:
    level, upright = flow.box, head.box.flipped()
    beside = level.left + head.size > upright.x > level.left - 0.25 * level.width - 5 * head.size
    beyond = level.right - head.size < upright.x < level.right + 0.25 * level.width + 5 * head.size
    is_outside = not upright.top + head.size < level.y < upright.bottom - head.size
    return (beside or beyond) and is_outside and _gap(flow, [head]) < 0.2 * upright.height + 4 * flow.size


def _labels(lines: list[list[Point]], texts: Sequence[Text], frame: Box) -> list[list[str]]:
    """Each line's models. A line has none where another way of sharing out the labels fits nearly as well."""
    # A chart of one model may name it above its highest number.
    room = frame._replace(top=frame.top - 0.12 * frame.height * (len(lines) == 1)).grown(-2)
    inside = [it for it in texts if room.covers(it.box) and _name(it.text, whole=False)]
    labels: list[tuple[Box, list[str]]] = []
    for block in paragraphs(inside):
        named = [(it.box, [name]) for it in phrases(block.words) if (name := _name(it.text))]
        if len(named) < len(phrases(block.words)):
            labels += [(block.box, [name]) for name in [_name(block.text)] if name]
        elif any(_parts(line, named[0][0], named[-1][0]) for line in lines):
            labels += named
        else:
            labels.append((block.box, [names[0] for _, names in named]))
    if len(lines) == 1:
        return [labels[0][1] if len(labels) == 1 else []]
    costs = [[_distance(box, line) for line in lines] for box, _ in labels]
    far = 0.12 * frame.height
    size = max(len(lines), len(labels))

    def cost(label: int, line: int) -> float:
        return min(costs[label][line], far) if label < len(labels) else far

    if perm(size, len(lines)) > 50_000:
        nearest = [min(range(len(lines)), key=row.__getitem__) for row in costs]
        clear = [at for at, row in enumerate(costs) if sorted(row)[1] > 2 * min(row) + 2 and min(row) < far]
        own = [[at for at in clear if nearest[at] == line] for line in range(len(lines))]
        return [labels[it[0]][1] if len(it) == 1 else [] for it in own]
    ways = sorted(
        (sum(cost(label, line) for line, label in enumerate(way)), way)
        for way in permutations(range(size), len(lines))
    )
    close = [way for total, way in ways if total < ways[0][0] + 2]
    return [
        labels[label][1] if cost(label, line) < far and all(way[line] == label for way in close) else []
        for line, label in enumerate(ways[0][1])
    ]


def _parts(line: list[Point], upper: Box, lower: Box) -> bool:
    """Whether it runs between two labels, which are then of two curves."""
    return distance_to_line((upper.x, (upper.y + lower.y) / 2), line) < (lower.y - upper.y) / 2


def _distance(box: Box, line: list[Point]) -> float:
    edge = [(x, y) for x in (box.left, box.x, box.right) for y in (box.top, box.y, box.bottom)]
    # Its middle tells which of two lines that both touch it is meant.
    return min(distance_to_line(it, line) for it in edge) + 0.25 * distance_to_line((box.x, box.y), line)


def _name(text: str, whole: bool = True) -> str | None:
    """A model's name has letters and digits. One that is not `whole` may be half of it."""
    text = re.sub(r"\(.*?\)|, .*|(?i:^model:? )", "", text).strip()
    if (
        not text
        or len(text) > 28
        or len(text.split()) > 3
        or "%" in text
        or has("words", "not a model", text)
    ):
        return None
    if not whole:
        return text
    is_model = re.search(r"\d", text) and re.search(r"[A-Za-z\"]", text)
    return text if is_model else None
