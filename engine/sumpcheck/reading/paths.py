"""A page's drawn paths through pdfium, as lines."""

import ctypes
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from sumpcheck.reading.geometry import Box, Point

Matrix = tuple[float, float, float, float, float, float]

_BEZIER_STEPS = [step / 12 for step in range(1, 13)]


class Line(NamedTuple):
    """One unbroken stretch of a path. A `filled` one is the outline of a shape."""

    points: list[Point]
    colour: tuple[int, ...]
    width: float = 1.0
    dashed: bool = False
    filled: bool = False


def placed(matrix: Matrix, left: float, bottom: float, right: float, top: float) -> Box:
    a, b, c, d, e, f = matrix
    x1, y1, x2, y2 = a * left + c * bottom, b * left + d * bottom, a * right + c * top, b * right + d * top
    if x1 > x2:
        x1, x2 = x2, x1
    if y1 > y2:
        y1, y2 = y2, y1
    return Box(x1 + e, y1 + f, x2 + e, y2 + f)


def within(item: Any, outer: Matrix) -> Matrix:
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, own)
    a, b, c, d, e, f = outer
    return (
        own.a * a + own.b * c,
        own.a * b + own.b * d,
        own.c * a + own.d * c,
        own.c * b + own.d * d,
        own.e * a + own.f * c + e,
        own.e * b + own.f * d + f,
    )


def lines_of(item: Any, outer: Matrix) -> list[Line]:
    fill, stroke, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(item, fill, stroke)
    colour = [ctypes.c_uint() for _ in range(4)]
    (pdfium.FPDFPageObj_GetStrokeColor if stroke else pdfium.FPDFPageObj_GetFillColor)(item, *colour)
    if not (fill or stroke) or colour[3].value == 0:
        return []
    pdfium.FPDFPageObj_GetStrokeWidth(item, width)
    a, b, c, d, e, f = within(item, outer)
    x, y = ctypes.c_float(), ctypes.c_float()
    stretches: list[list[Point]] = []
    controls: list[Point] = []
    for index in range(pdfium.FPDFPath_CountSegments(item)):
        segment = pdfium.FPDFPath_GetPathSegment(item, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        point = a * x.value + c * y.value + e, b * x.value + d * y.value + f
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not stretches:
            stretches.append([point])
        elif kind == pdfium.FPDF_SEGMENT_LINETO:
            stretches[-1].append(point)
        elif len(controls := [*controls, point]) == 3:
            stretches[-1] += _bezier(stretches[-1][-1], *controls)
            controls = []
    style = (
        tuple(it.value for it in colour[:3]),
        width.value * abs(a * d - b * c) ** 0.5,
        pdfium.FPDFPageObj_GetDashCount(item) > 0,
        not stroke,
    )
    return [Line(points, *style) for points in stretches if len(points) > 1]


def _bezier(p: Point, q: Point, r: Point, s: Point) -> Iterator[Point]:
    for t in _BEZIER_STEPS:
        a, b, c, d = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
        yield a * p[0] + b * q[0] + c * r[0] + d * s[0], a * p[1] + b * q[1] + c * r[1] + d * s[1]
