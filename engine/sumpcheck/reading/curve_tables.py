"""Pump curves from a printed table: a row to a model, or a column of flows beside a column of heads."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from sumpcheck.reading.axes import FACTORS
from sumpcheck.reading.curves import as_curve
from sumpcheck.reading.geometry import Box, Point, around, clusters
from sumpcheck.reading.page_text import Text, Word, joined, phrases
from sumpcheck.reading.printed_figures import number_in
from sumpcheck.reading.records import Curve, Fact
from sumpcheck.reading.schedule_rows import cell_facts
from sumpcheck.reading.word_patterns import first_in, has, plain, units_in

Row = list[Word]
_TOPICS = ("flow units", "head units")
_OF_A_MODEL = ("pumps[0].power", "pumps[0].solids", "pumps[0].outlet_size", "pumps[0].shutoff_head")


def table_curves(texts: Sequence[Text]) -> tuple[list[Curve], list[Fact]]:
    """With the facts that the same rows give of each model."""
    rows = _rows([word for text in texts for word in text.words if not word.turn])
    curves, facts = list(_columns(texts, rows)), []
    for at, row in enumerate(rows):
        steps = _steps(row)
        for curve, own in _across(steps, row, rows[at + 1 :], texts) if len(steps) >= 3 else ():
            if not any(it.box.covers(curve.box) for it in curves):
                curves.append(curve)
                facts += own
    return curves, facts


def _rows(words: list[Word]) -> list[Row]:
    rows = clusters(words, lambda it: it.box.y, lambda it: 0.35 * it.size)
    return [sorted(row, key=lambda it: it.box.left) for row in rows]


def _steps(row: Row) -> list[tuple[float, str, Box]]:
    """The longest run of rising numbers, each with any unit of head that follows it."""
    runs: list[list[tuple[float, str, Box]]] = [[]]
    text = Text(row)
    for it in re.finditer(
        r"(?<!\S)([\d.,]+) ?((?:m|ft\.?|feet|psi)(?!\S)|'|(?!\S))|\S+", plain(text.text), re.IGNORECASE
    ):
        value = number_in(it[1] or "")
        if value is None or (runs[-1] and value <= runs[-1][-1][0]):
            runs.append([])
        if value is not None:
            unit = "ft" if it[2] == "'" else "".join(units_in("head units", it[2]))
            runs[-1].append((value, unit, text.part(it.start(), it.start() + len(it[0].strip())).box))
    return max(runs, key=len)


def _units(text: str) -> list[tuple[int, str]]:
    """Each with 0 for a flow or 1 for a head."""
    return [(kind, unit) for kind, topic in enumerate(_TOPICS) for unit in units_in(topic, text)]


def _across(
    steps: list[tuple[float, str, Box]], row: Row, below: list[Row], texts: Sequence[Text]
) -> Iterator[tuple[Curve, list[Fact]]]:
    span, size = around(it[2] for it in steps), row[0].size
    over = span._replace(top=span.top - 4 * size, bottom=span.top).grown(size, 0)
    caption = " ".join(it.text for it in texts if over.covers(it.box) and not it.turn)
    lead = " ".join(it.text for it in row if span.left - 14 * size < it.box.right < span.left)
    own = {it[1] for it in steps} - {""}
    after_at = re.split(r"(?i)\bat\b|@", caption)[1:]
    heading = [(1, it) for it in own] or _units(lead) or _units("".join(after_at))
    if len(heading) != 1 or heading[0][1] not in FACTORS:
        return
    kind, unit = heading[0]
    half = min(b[2].x - a[2].x for a, b in pairwise(steps)) / 2
    last, first = span.bottom, None
    for line in below[:80]:
        if line[0].box.top - last > (5 if first is None else 2.5) * max(size, line[0].size):
            return
        cells = [[it for it in line if abs(it.box.x - box.x) < half] for _, _, box in steps]
        pairs = [
            (step[0], value)
            for step, cell in zip(steps, cells, strict=True)
            if len(cell) == 1 and (value := number_in(cell[0].text)) is not None
        ]
        left = phrases(it for it in line if it.box.x < steps[0][2].x - half)
        left.sort(key=lambda it: it.box.left)
        units = [it for it in _units(" ".join(it.text for it in left)) if it[0] != kind]
        units = units or [it for it in _units(caption) if it[0] != kind]
        falls = (
            len(pairs) >= 3
            and all(b[1] <= a[1] * (1 + 0.05 * (1 - kind)) for a, b in pairwise(pairs))
            and pairs[-1][1] < pairs[0][1]
        )
        if not falls or len(units) != 1 or units[0][1] not in FACTORS:
            continue
        last, first = line[0].box.bottom, first or line[0].box.top
        points = [(a * FACTORS[unit], b * FACTORS[units[0][1]]) for a, b in pairs]
        points = [(b, a) for a, b in reversed(points)] if kind else points
        label = left[0].text if left and not _units(left[0].text) else _model_named(texts)
        band = Box(0, span.top - 4 * size, 0, first)
        facts = list(_of_model(line, left[:1], steps, half, band, texts, label)) if label else []
        for it in facts:
            number, _, its_unit = it.value.partition(" ")
            shutoff = (number_in(number) or 0) * FACTORS.get(its_unit, 0)
            if it.path.endswith("shutoff_head") and points[0][0] > 0 and shutoff > points[0][1]:
                points.insert(0, (0, shutoff))
        yield Curve(label, "table", as_curve(points), around(it.box for it in line)), facts


def _of_model(
    line: Row,
    name: list[Text],
    steps: list[tuple[float, str, Box]],
    half: float,
    band: Box,
    texts: Sequence[Text],
    label: str,
) -> Iterator[Fact]:
    """From the row's other cells, each under the headings that are nearer to it than to its neighbours."""
    others = [it for it in line if not steps[0][2].x - half < it.box.x < steps[-1][2].x + half]
    cells = [*name, *(Text([it]) for it in others if not name or it not in name[0].words)]
    xs = [it.box.x for it in cells] + [it[2].x for it in steps]
    above = [it for it in texts if band.top < it.box.y < band.bottom]
    for cell in cells[len(name) :]:
        own = [
            it
            for it in above
            if min(xs, key=lambda x: abs(x - it.box.x)) == cell.box.x
            and abs(it.box.x - cell.box.x) < 2 * cell.size
        ]
        heading = " ".join(it.text for it in sorted(own, key=lambda it: it.box.x if it.turn else it.box.y))
        if (role := first_in("columns", heading)) in _OF_A_MODEL:
            facts = cell_facts(
                role, heading + f" {steps[0][1]}" * (role.endswith("head") and not _units(heading)), cell
            )
            yield from (replace(it, of=label) for it in facts if not it.value.endswith("kW"))


def _columns(texts: Sequence[Text], rows: list[Row]) -> Iterator[Curve]:
    short = [
        (it, units[0])
        for it in texts
        if len(it.text) < 30 and not it.turn and len(units := _units(it.text)) == 1
    ]
    short = [
        it
        for it in short
        if it[1][1] in FACTORS
        and not has("words", "not head", it[0].text)
        and not re.search(r"\d(?!/h)", it[0].text)
    ]
    for flow, (kind, flow_unit) in short:
        level = [it for it in short if it[1][0] == 1 and abs(it[0].box.y - flow.box.y) < flow.size]
        if kind or not level:
            continue
        head, (_, head_unit) = min(level, key=lambda it: it[0].box.gap(flow.box))
        points: list[Point] = []
        box = around([flow.box, head.box])
        for row in (it for it in rows if it[0].box.y > box.bottom):
            cells = [
                [it for it in row if it.box.shares_columns(column.box.grown(4))] for column in (flow, head)
            ]
            if row[0].box.top - box.bottom > 2.5 * flow.size:
                break
            numbers = [number_in(cell[0].text) if len(cell) == 1 else None for cell in cells]
            if numbers[0] is not None and numbers[1] is not None:
                points.append((numbers[0] * FACTORS[flow_unit], numbers[1] * FACTORS[head_unit]))
                box = around([box, joined(map(Text, cells)).box])
        # A schedule has such columns too, but they are in no order and start at no shut-off.
        is_in_order = points in (sorted(points), sorted(points, reverse=True))
        points.sort()
        falls = len(points) >= 3 and all(b[1] <= a[1] * 1.03 and b[0] > a[0] for a, b in pairwise(points))
        if is_in_order and falls and points[-1][1] < points[0][1] and (len(points) > 4 or points[0][0] == 0):
            yield Curve(_model_named(texts), "table", as_curve(points), box)


def _model_named(texts: Sequence[Text]) -> str | None:
    names = {
        it[1]
        for text in texts
        for it in re.finditer(r"(?i)\bmodel(?: no\.?)?:? ([a-z-]*\d[\w./-]*)", text.text)
    }
    return names.pop() if len(names) == 1 else None
