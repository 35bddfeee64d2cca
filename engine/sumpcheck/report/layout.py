"""Room on a drawing: keeping labels apart, and cutting the sheet to what is drawn."""

from collections.abc import Sequence
from dataclasses import replace

from sumpcheck.report.drawing import Drawing, Label, Line, text_width


def spread(wanted: Sequence[float], gap: float) -> list[float]:
    """Rising positions, moved as little as possible to stand `gap` apart: a group is centred as one."""
    groups: list[tuple[float, int]] = []  # the first one's position, and how many there are
    for first in wanted:
        count = 1
        while groups and groups[-1][0] + groups[-1][1] * gap > first:
            start, before = groups.pop()
            first, count = (
                (start * before + (first - before * gap) * count) / (before + count),
                before + count,
            )
        groups.append((first, count))
    return [first + index * gap for first, count in groups for index in range(count)]


def corners(shape: Line | Label) -> Sequence[tuple[float, float]]:
    """Points that bound a shape: for a label, its top left and bottom right."""
    if isinstance(shape, Line):
        return shape.points
    (x, y), length = shape.at, text_width(shape.text, shape.size)
    before = length * {"start": 0, "middle": 0.5, "end": 1}[shape.anchor]
    above, below = 0.8 * shape.size, 0.25 * shape.size
    if shape.upright:
        return [(x - above, y + before - length), (x + below, y + before)]
    return [(x - before, y - above), (x - before + length, y + below)]


def lowest(drawing: Drawing) -> float:
    return max(y for shape in drawing.shapes for _, y in corners(shape))


def fit(drawing: Drawing, margin: float = 3) -> None:
    """Move the shapes onto the sheet, and cut the sheet to them."""
    xs, ys = zip(*(point for shape in drawing.shapes for point in corners(shape)), strict=True)
    right, down = margin - min(xs), margin - min(ys)
    drawing.width, drawing.height = max(xs) + right + margin, max(ys) + down + margin
    drawing.shapes = [
        replace(shape, points=[(x + right, y + down) for x, y in shape.points])
        if isinstance(shape, Line)
        else replace(shape, at=(shape.at[0] + right, shape.at[1] + down))
        for shape in drawing.shapes
    ]
