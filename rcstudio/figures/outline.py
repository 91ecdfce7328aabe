"""A polygon with its corners and their coordinates, as it is drawn and edited."""

from collections.abc import Sequence

from PySide6.QtGui import QPainterPath

from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around, qpolygon
from rcstudio.figures.viewport import Viewport
from rcstudio.mechanics.polygon import Point, Ring
from rcstudio.project.outlines import points_text

_SIDES = (RIGHT + ABOVE, LEFT + ABOVE, RIGHT + BELOW, LEFT + BELOW)


def draw_outline(
    sketch: Sketch, viewport: Viewport, rings: Sequence[Ring], chosen: tuple[int, int] | None, drawn: list[Point] | None
) -> None:
    """`drawn` is a ring in the making, whose last point is the pointer."""
    placed, path = [[viewport.point(point) for point in ring] for ring in rings], QPainterPath()
    for ring in placed:
        path.addPolygon(qpolygon(ring))
        path.closeSubpath()
    sketch.use("concrete", "faint" if drawn else "ink", 0.5 if drawn else 0.9, 1.4).drawPath(path)
    if drawn:
        points = [viewport.point(point) for point in drawn]
        sketch.polyline(points, "selection", 2)
        for at in points:
            sketch.circle(at, 3.5, "selection")
        sketch.label(points_text(drawn[-1:], sketch.units), points[-1] + 6 - 4j, _SIDES, bold=True)
        return
    for index, ring in enumerate(placed):
        for corner, at in enumerate(ring):
            sketch.circle((at + ring[corner - 1]) / 2, 2.6, "paper", "faint")
            sketch.use("selection" if chosen == (index, corner) else "paper", "ink").drawRect(around(at, at, 3.5))
            sketch.reserve(around(at, at, 3))
    for index, ring in enumerate(placed):
        middle = sum(ring) / len(ring)
        for point, at in zip(rings[index], ring, strict=True):
            away = (middle - at) if index else (at - middle)
            sides = sorted(_SIDES, key=lambda side: -(side * away.conjugate()).real)
            for side in sides:
                if sketch.label(points_text([point], sketch.units), at + 2 * side, [side], "faint"):
                    break
