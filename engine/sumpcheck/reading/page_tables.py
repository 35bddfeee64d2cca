"""The table that a heading belongs to, from its rules or else from the gaps between its words."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sumpcheck.reading.geometry import Box, around, clusters
from sumpcheck.reading.page_text import Text, Word, joined, phrases

Row = list[Text | None]

_SLACK = 2.5  # points; rules nearer than this are one rule
_MOST_ROWS, _MOST_COLUMNS = 150, 60


@dataclass
class Table:
    """A merged cell stands in each place that it covers. Its first heading is at `row` and `column`."""

    rows: list[Row]
    row: int
    column: int
    title: str
    box: Box

    def flipped(self) -> "Table":
        rows = [list(it) for it in zip(*self.rows[self.row :], strict=True)]
        return Table(rows, self.column, 0, self.title, self.box)

    def headings(self, first_entry: int) -> list[str]:
        """Each column's, with those of the groups that it is under."""
        columns = zip(*self.rows[:first_entry], strict=True)
        return [" ".join(it.text for it in dict.fromkeys(cells) if it) for cells in columns]


class Rules:
    """The rules of a page, to find the cell round a point."""

    def __init__(self, rules: Iterable[Box]) -> None:
        rules = list(rules)
        self.level = _merged(it for it in rules if it.width > it.height)
        self.upright = _merged(it.flipped() for it in rules if it.width <= it.height)

    def cell(self, x: float, y: float) -> Box | None:
        down, across = _either_side(self.level, y, x), _either_side(self.upright, x, y)
        return Box(across[0], down[0], across[1], down[1]) if down and across else None

    def is_closed(self, cell: Box) -> bool:
        """Whether rules run the whole way round it."""
        return all(
            any(start - 2 * _SLACK <= box.left and box.right <= end + 2 * _SLACK for _, start, end in rules)
            for lines, box in ((self.level, cell), (self.upright, cell.flipped()))
            for rules in (_between(lines, side - _SLACK, side + _SLACK) for side in (box.top, box.bottom))
        )


_Rule = tuple[float, float, float]  # where it lies, and where it starts and ends


def _merged(rules: Iterable[Box]) -> list[_Rule]:
    merged: list[_Rule] = []
    for group in clusters(rules, lambda it: it.top, lambda _: 1):
        at = group[0].top
        for rule in sorted(group):
            if merged and merged[-1][0] == at and rule.left <= merged[-1][2] + _SLACK:
                merged[-1] = at, merged[-1][1], max(merged[-1][2], rule.right)
            else:
                merged.append((at, rule.left, rule.right))
    return merged


def _between(rules: list[_Rule], low: float, high: float) -> list[_Rule]:
    return rules[bisect_left(rules, (low,)) : bisect_left(rules, (high,))]


def _either_side(rules: list[_Rule], at: float, along: float) -> tuple[float, float] | None:
    split, found = bisect_left(rules, (at,)), []
    for side in (range(split - 1, -1, -1), range(split, len(rules))):
        for index in side:
            if rules[index][1] <= along <= rules[index][2]:
                found.append(rules[index][0])
                break
    return (found[0], found[1]) if len(found) == 2 else None


def heading_row(heading: Text, rules: Rules) -> list[Box]:
    """The ruled cells of its row from left to right, or none if it has no cell of its own."""
    start = rules.cell(heading.box.x, heading.box.y)
    if not start or not _is_cell(start, heading.size, rules):
        return []
    row = [start]
    for side in (0, -1):
        while len(row) < _MOST_COLUMNS:
            x = row[-1].right + 2 * _SLACK if side else row[0].left - 2 * _SLACK
            cell = rules.cell(x, start.bottom - 2 * _SLACK)
            if not cell or cell in row or not _is_cell(cell, heading.size, rules):
                break
            row.insert(len(row) if side else 0, cell)
    return row if len(row) > 1 else []


def _is_cell(cell: Box, size: float, rules: Rules) -> bool:
    return cell.height < 22 * size and cell.width < 130 * size and rules.is_closed(cell)


def ruled_extent(heading: Text, row: list[Box], rules: Rules) -> Box:
    """The whole table, with up to three rows of titles and groups above the heading's."""
    key = next(it for it in row if it.covers(heading.box))
    box, bottom, spanning = around(row), key.bottom, 0
    for _ in range(_MOST_ROWS):
        cell = rules.cell(key.x, bottom + 2 * _SLACK)
        if not cell or not _is_cell(cell, heading.size, rules) or cell.left < box.left - _SLACK:
            break
        bottom = cell.bottom
        if abs(cell.left - key.left) < _SLACK and abs(cell.right - key.right) < _SLACK:
            box, spanning = box._replace(bottom=bottom), 0
        elif (spanning := spanning + 1) > 1 or cell.right > box.right + _SLACK:
            break
    for _ in range(3):
        cell = rules.cell(key.x, box.top - 2 * _SLACK)
        if not cell or cell.height > 6 * heading.size or not rules.is_closed(cell):
            break
        if cell.left < box.left - _SLACK or cell.right > box.right + _SLACK:
            break
        box = box._replace(top=cell.top)
        if cell.width > box.width - 2 * _SLACK:
            break
    return box


def table_in(box: Box, heading: Text, rules: Rules, words: Iterable[Word]) -> Table | None:
    """`words` are those in the box, and those just above it where its title may be."""
    ys = _edges(rules.level, box)
    xs = _edges(rules.upright, box.flipped())
    if not (2 < len(ys) <= 2 * _MOST_ROWS and 2 < len(xs) <= 2 * _MOST_COLUMNS):
        return None
    cells = [[rules.cell((a + b) / 2, (c + d) / 2) for a, b in pairwise(xs)] for c, d in pairwise(ys)]

    def place(inner: Box) -> tuple[int, int]:
        down, across = bisect_right(ys, inner.y, 1, len(ys) - 1), bisect_right(xs, inner.x, 1, len(xs) - 1)
        return down - 1, across - 1

    held, above = defaultdict(list), []
    for word in words:
        if box.covers(word.box):
            row, column = place(word.box)
            held[cells[row][column]].append(word)
        elif word.box.y < box.top:
            above.append(word)
    texts = {cell: joined(phrases(inside)) for cell, inside in held.items() if cell}
    rows: list[Row] = [[texts.get(cell) if cell else None for cell in row] for row in cells]
    row, column = place(heading.box)
    while row and cells[row - 1][column] == cells[row][column]:
        row -= 1
    titles = [it for it in rows[:row] if len(set(it)) == 1]
    title = [it[0] for it in titles if it[0]] or phrases(above)
    return Table(rows[len(titles) :], row - len(titles), column, " ".join(it.text for it in title[-3:]), box)


def _edges(rules: list[_Rule], box: Box) -> list[float]:
    inside = _between(rules, box.top + _SLACK, box.bottom - _SLACK)
    crossing = (at for at, start, end in inside if min(end, box.right) - max(start, box.left) > 2 * _SLACK)
    return [it[0] for it in clusters([box.top, *crossing, box.bottom], float, lambda _: _SLACK + 1)]


def implied_rules(heading: Text, lines: Sequence[Text], drawn: Rules) -> tuple[Box, Rules] | None:
    """For a table that lacks its upright rules, or all of them: where it is, and where they would go."""
    size = heading.size
    level = [it for it in lines if it.turn == 0]
    top_row = _chain(heading, [it for it in level if abs(it.box.y - heading.box.y) < 1.3 * size], 16 * size)
    if len(top_row) < 2:
        return None
    span = around(it.box for it in top_row)
    reach = span.grown(2 * size, 0)
    below = [it for it in level if it.box.y > span.bottom and it.box.shares_columns(reach)]
    body: list[list[Text]] = []
    for line in clusters(below, lambda it: it.box.y, lambda it: 0.4 * it.size)[:_MOST_ROWS]:
        last = around(it.box for it in body[-1]) if body else span
        is_prose = len(line) == 1 and line[0].box.shares_columns(heading.box.grown(size))
        if line[0].box.top - last.bottom > 2.2 * size or (is_prose and body):
            break
        body.append(line)
    entries = [it for it in body if any(part.box.shares_columns(heading.box.grown(size)) for part in it)]
    if not entries:
        return None
    columns: list[Box] = []
    for box in sorted(it.box for line in body[body.index(entries[0]) :] for it in line):
        if columns and box.left < columns[-1].right + 0.3 * size:
            columns[-1] = around((columns[-1], box))
        else:
            columns.append(box)
    # A heading over nothing but blanks is a column too.
    columns = sorted(
        columns
        + [
            it.box
            for it in top_row
            if not any(it.box.grown(size).shares_columns(column) for column in columns)
        ]
    )
    over = [it for it in level if 0 < span.top - it.box.y < 1.5 * size and it.box.shares_columns(span)]
    groups = [it for it in over if it.size < 1.15 * size and not it.box.shares_columns(heading.box)]
    headings = [*top_row, *groups, *(it for line in body[: body.index(entries[0])] for it in line)]
    box = around([*columns, *(it.box for it in headings)]).grown(0.4 * size)
    ys = [box.top, *(_row_top(it, body, span, drawn) for it in entries), box.bottom]
    rules = [Box(box.left, y, box.right, y) for y in ys]
    rules += [Box(x, box.top, x, box.bottom) for x in (box.left, box.right)]
    for one, other in pairwise(columns):
        x = _gutter(one.right, other.left, [it.box for it in headings])
        spanning = [it.box for it in headings if it.box.left < x < it.box.right]
        # A heading that the gutter would cut is a group's, and has a row to itself.
        top = min(max((it.bottom for it in spanning), default=box.top), ys[1])
        rules += [Box(x, top, x, box.bottom), *([Box(box.left, top, box.right, top)] if spanning else [])]
    return box, Rules(rules)


def _chain(start: Text, others: list[Text], reach: float) -> list[Text]:
    runs: list[list[Text]] = []
    for it in sorted(others, key=lambda it: it.box.left):
        if not runs or it.box.left - max(part.box.right for part in runs[-1]) > reach:
            runs.append([])
        runs[-1].append(it)
    return next((run for run in runs if start in run), [])


def _row_top(entry: list[Text], body: list[list[Text]], headings: Box, drawn: Rules) -> float:
    """At a rule if one is drawn just above, since a cell of several lines may start above its row's tag."""
    box, at = entry[0].box, body.index(entry)
    ruled = [
        y for y, start, end in _between(drawn.level, box.top - 2 * box.height, box.y) if start < box.x < end
    ]
    before = body[at - 1][0].box if at else headings
    if ruled and (ruled[-1] > before.y or len(body[at - 1]) < len(entry) / 2):
        return ruled[-1]
    return (before.y + box.y) / 2 if at else (before.bottom + box.top) / 2


def _gutter(left: float, right: float, headings: list[Box]) -> float:
    """The place between two columns that cuts the fewest headings, and of those the nearest to the middle."""
    middle = (left + right) / 2
    sides = (side for it in headings for side in (it.left - 1, it.right + 1) if left < side < right)
    return min(
        [middle, *sides], key=lambda x: (sum(it.left < x < it.right for it in headings), abs(x - middle))
    )
