"""A floor from above, with the area that each beam and column of the frame takes."""

from rcstudio.calc.charts import Colour
from rcstudio.calc.frame_methods.study import Plan
from rcstudio.figures.sketch import BELOW, LEFT, RIGHT, Sketch, around
from rcstudio.figures.viewport import fitted
from rcstudio.messages import tr
from rcstudio.units import LENGTH

_LEAST_DEPTH = 1500.0


def draw_plan(sketch: Sketch, plan: Plan) -> None:
    page, floor, units = sketch.page, plan.floor, sketch.units
    depths = -floor.bays[0], floor.bays[1]
    left, right = plan.spans[0].left, plan.spans[-1].right
    corners = [(left, min(depths[0], -_LEAST_DEPTH)), (right, max(depths[1], _LEAST_DEPTH))]
    point = fitted(corners, page.adjusted(42, 46, -16, -42)).point
    for index, (span, reaches) in enumerate(zip(plan.spans, plan.reaches, strict=True)):
        panel = span.length / (floor.secondary + 1)
        edges = [span.left + panel * number for number in range(floor.secondary + 2)]
        sketch.use("concrete", None, 0.6).drawRect(
            around(point((span.left, depths[0])), point((span.right, depths[1])), 0)
        )
        for depth, reach in zip(depths, reaches, strict=True):
            a = reach if depth > 0 else -reach
            for x in edges[:-1] if depth else ():
                beam = [(x, 0), (x + reach, a), (x + panel - reach, a), (x + panel, 0)]
                sketch.polygon(map(point, beam), "load", "load", 0.35)
                for edge, inward in ((x, 1), (x + panel, -1)):
                    outer = min(edge - span.left, span.right - edge) < panel / 2
                    tip = edge + inward * reach
                    cross = [(edge, 0), (tip, a), (x + panel / 2, a), (x + panel / 2, depth / 2), (edge, depth / 2)]
                    sketch.polygon(map(point, cross), "shear" if outer else "moment", None, 0.22)
                sketch.line(point((x + panel / 2, a)), point((x + panel / 2, depth / 2)), "faint", 1, "dotted")
            if depth:
                sketch.line(point((span.left, depth / 2)), point((span.right, depth / 2)), "faint", 1, "dashed")
                sketch.line(point((span.left, depth)), point((span.right, depth)), "faint", 1.4)
        for number, x in enumerate(edges):
            secondary = 0 < number < len(edges) - 1
            sketch.line(
                point((x, depths[0])), point((x, depths[1])), "faint" if secondary else "ink", 1 if secondary else 1.4
            )
        if index == plan.chosen and len(plan.spans) > 1:
            sketch.lines([(point((span.left, 0)), point((span.right, 0)))], "selection", 9, opacity=0.7)
        sketch.line(point((span.left, 0)), point((span.right, 0)), "ink", 3)
        for x in (span.left, span.right):
            sketch.use("ink", None).drawRect(around(point((x, 0)), point((x, 0)), 3.5))
        foot = point((span.left, corners[0][1])) + 12j, point((span.right, corners[0][1])) + 12j
        sketch.dimension(*foot, units.exact(round(span.length, 1), LENGTH), BELOW)
    for depth in filter(None, depths):
        sketch.dimension(point((left, 0)) - 14, point((left, depth)) - 14, units.exact(abs(depth), LENGTH), LEFT)
    corner = complex(page.left() + 4, page.top() + 2)
    sketch.label(tr("{floor}: who carries what", floor=plan.title), corner, [RIGHT + BELOW], bold=True)
    at = corner + 6 + 1.9j * sketch.style.line_height
    keys: list[tuple[Colour, str]] = [("load", tr("Beam")), ("shear", tr("Column")), ("moment", tr("Secondary beam"))]
    for colour, text in keys[: 2 + bool(floor.secondary)]:
        sketch.use(colour, None, 0.35).drawRect(around(at, at, 5))
        box = sketch.label(text, at + 5, [RIGHT])
        at = complex(box.right() + 14, at.imag) if box else at
