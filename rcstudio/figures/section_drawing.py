"""The scale drawing of a section, and the places where it can be taken hold of."""

import math
from collections.abc import Mapping

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainterPath

from rcstudio.calc.charts import Colour
from rcstudio.calc.state import State
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around, qpoint, qpolygon
from rcstudio.project.bar_layout import PlacedBar, bar_inset, bar_runs, placed_bars, ring_of
from rcstudio.project.model import Circle, Layer, Polygon, Rectangle, Section, Tee
from rcstudio.project.notation import bars_text
from rcstudio.project.shapes import outline, overall_width
from rcstudio.records import record
from rcstudio.units import AREA, LENGTH, UnitSystem

_REACH = 5.0


@record
class Placement:
    """Where the section lies on the page. Scales are pixels to the mm."""

    top_centre: complex
    scale: float
    width_scale: float
    overhang_scale: float  # of a flange, which is drawn broken off if it would dwarf the web
    half_web: float = math.inf

    def point(self, across: float, depth: float) -> complex:
        inner = min(max(across, -self.half_web), self.half_web)
        x = inner * self.width_scale + (across - inner) * self.overhang_scale
        return self.top_centre + complex(x, depth * self.scale)

    def y(self, depth: float) -> float:
        return self.top_centre.imag + depth * self.scale


@record
class Grip:
    area: QRectF
    key: str | int  # a dimension's name, or a layer's position in the list
    rate: complex  # mm gained for each pixel to the right (real) and down (imaginary)
    is_text: bool = False


def layer_text(layer: Layer, units: UnitSystem) -> str:
    return bars_text(layer.bars) or units.quantity(layer.steel_area, AREA)


def stress_colour(stress: float) -> Colour:
    return "tension" if stress < 0 else "compression" if stress > 0 else "ink"


def draw_section(
    sketch: Sketch,
    section: Section,
    place: Placement,
    state: State | None,
    selected: int | None,
    crowded: Mapping[int, float],
    *,
    labelled: bool,
) -> list[Grip]:
    """Grips come in the order in which they should be tried."""
    _concrete(sketch, section, place, state)
    _stirrups(sketch, section, place)
    grips = _dimensions(sketch, section, place)
    _side_bars(sketch, section, place)
    bars, ring = placed_bars(section, crowded if not isinstance(section.shape, Circle) else None), ring_of(section)
    for index, layer in enumerate(section.layers):
        colour = "ng" if index in crowded else stress_colour(float(state.bar_stresses[index])) if state else "ink"
        own = [each for each in bars if each.layer == index]
        area = _layer(sketch, section, layer, own, place, colour, index == selected)
        grips.append(Grip(area, index, 1j / place.scale))
        if labelled and ring and not index:
            sketch.label(bars_text((ring,)), place.point(0.4 * section.shape.D, layer.depth), [RIGHT])
        elif labelled and not ring:
            edge = place.point(overall_width(section.shape) / 2, layer.depth) + 3
            text = sketch.label(layer_text(layer, sketch.units), edge, [RIGHT, RIGHT + BELOW, RIGHT + ABOVE])
            grips += [Grip(text, index, 1j / place.scale, is_text=True)] if text else []
    return grips + _edges(section, place)


def _concrete(sketch: Sketch, section: Section, place: Placement, state: State | None) -> None:
    path = QPainterPath()
    for ring in outline(section.shape):
        path.addPolygon(qpolygon(place.point(*point) for point in ring))
        path.closeSubpath()
    sketch.use("concrete", None).drawPath(path)
    if state and max(state.strains) > 0:
        zone = path.boundingRect()
        if state.axis_depth is not None:
            (zone.setBottom if state.strains[0] > 0 else zone.setTop)(place.y(state.axis_depth))
        sketch.painter.save()
        sketch.painter.setClipRect(zone, Qt.ClipOperation.IntersectClip)
        sketch.use("compression", None, 0.2).drawPath(path)
        sketch.painter.restore()
    sketch.use(None, "ink", width=1.4).drawPath(path)
    if isinstance(shape := section.shape, Tee) and place.overhang_scale < place.width_scale:
        for middle in ((shape.B + shape.b) / 4, -(shape.B + shape.b) / 4):
            top, bottom = place.point(middle, 0) + 3 - 3j, place.point(middle, shape.t) - 3 + 3j
            sketch.line(top, bottom, "paper", 4)
            sketch.lines([(top + gap, bottom + gap) for gap in (-2, 2)], "ink")


def _stirrups(sketch: Sketch, section: Section, place: Placement) -> None:
    shape, stirrups = section.shape, section.stirrups
    if not stirrups or isinstance(shape, Polygon):
        return
    inset = section.cover + stirrups.bar.size / 2
    half = (shape.D if isinstance(shape, Circle) else shape.b) / 2 - inset
    if min(half, shape.D / 2 - inset) <= 0:
        return
    box = around(place.point(-half, inset), place.point(half, shape.D - inset), 0)
    painter = sketch.use(None, "faint", width=round(min(max(stirrups.bar.size * place.scale * 0.7, 1), 3), 1))
    if isinstance(shape, Circle):
        painter.drawEllipse(box)
        return
    bend = 1.8 * stirrups.bar.size * place.scale
    painter.drawRoundedRect(box, bend, bend)
    inner = (box.left() + box.width() * leg / (stirrups.legs - 1) for leg in range(1, min(stirrups.legs, 30) - 1))
    sketch.lines([(complex(x, box.top()), complex(x, box.bottom())) for x in inner], "faint")


def _side_bars(sketch: Sketch, section: Section, place: Placement) -> None:
    shape, pairs = section.shape, min(sum(group.count for group in section.side_bars) // 2, 30)
    if not pairs or not isinstance(shape, Rectangle | Tee):
        return
    size = section.side_bars[0].bar.size
    inset = bar_inset(section, size)
    for depth in (inset + (shape.D - 2 * inset) * (row + 1) / (pairs + 1) for row in range(pairs)):
        for across in (inset - shape.b / 2, shape.b / 2 - inset):
            sketch.circle(place.point(across, depth), max(size / 2 * place.scale, 1.8), None, "faint")


def _layer(
    sketch: Sketch,
    section: Section,
    layer: Layer,
    bars: list[PlacedBar],
    place: Placement,
    colour: Colour,
    chosen: bool,
) -> QRectF:
    runs = bar_runs(section, layer.depth, layer.bar_size) or [(0.0, 0.0)]
    left, right = place.point(runs[0][0], layer.depth), place.point(runs[-1][1], layer.depth)
    radius = max(layer.bar_size / 2 * min(place.scale, 2 * place.width_scale), 2)
    area = around(left, right, max(radius + 2, _REACH))
    if chosen:
        sketch.use("selection", "selection", 0.3).drawRoundedRect(area, 4, 4)
    if not bars:
        sketch.lines([(place.point(a, layer.depth) - 2, place.point(b, layer.depth) + 2) for a, b in runs], colour, 3.5)
    # Bars that do not fit are hollow, so that it shows without colour too.
    painter = sketch.use("paper", "ng", width=1.6) if colour == "ng" else sketch.use(colour, None)
    for each in bars:
        own = max(radius * each.bar.size / layer.bar_size, 2)
        painter.drawEllipse(qpoint(place.point(each.across, layer.depth)), own, own)
    return area


def _dimensions(sketch: Sketch, section: Section, place: Placement) -> list[Grip]:
    shape, half = section.shape, overall_width(section.shape) / 2
    wider, deeper = 2 / place.width_scale + 0j, 1j / place.scale
    grips = []

    def dimension(key: str, value: float, start: complex, end: complex, side: complex, rate: complex) -> None:
        shift = 11 * side
        text = sketch.dimension(start + shift, end + shift, f"{key} {sketch.units.exact(value, LENGTH)}".strip(), side)
        if key and not isinstance(shape, Polygon):
            grips.extend([Grip(text, key, rate, is_text=True)] if text else [])
            grips.append(Grip(around(start + shift, end + shift, 4), key, rate))

    top_left, top_right = place.point(-half, 0), place.point(half, 0)
    dimension("D", shape.D, top_left, place.point(-half, shape.D), LEFT, deeper)
    if isinstance(shape, Tee):
        dimension("B", shape.B, top_left, top_right, ABOVE, 2 / place.overhang_scale)
        dimension("b", shape.b, place.point(-shape.b / 2, shape.D), place.point(shape.b / 2, shape.D), BELOW, wider)
        underside = place.point(-half, shape.t) + 2
        if text := sketch.label(f"t {sketch.units.exact(shape.t, LENGTH)}", underside, [BELOW + RIGHT]):
            grips.append(Grip(text, "t", deeper, is_text=True))
    elif not isinstance(shape, Circle):
        dimension("b" if isinstance(shape, Rectangle) else "", 2 * half, top_left, top_right, ABOVE, wider)
    return grips


def _edges(section: Section, place: Placement) -> list[Grip]:
    shape = section.shape
    if isinstance(shape, Polygon):
        return []
    wider, deeper = 2 / place.width_scale, 1j / place.scale

    def edge(key: str, start: tuple[float, float], end: tuple[float, float], rate: complex) -> Grip:
        return Grip(around(place.point(*start), place.point(*end), _REACH), key, rate)

    D, half = shape.D, overall_width(shape) / 2
    web = half if isinstance(shape, Circle) else shape.b / 2
    grips = [edge("D", (-web, D), (web, D), deeper), edge("D", (-half, 0), (half, 0), -deeper)]
    for side in (1, -1):
        if isinstance(shape, Circle):
            grips.append(edge("D", (side * half, 0.3 * D), (side * half, 0.7 * D), side * wider))
            continue
        flange = shape.t if isinstance(shape, Tee) else 0
        grips.append(edge("b", (side * web, flange), (side * web, D), side * wider))
        if flange:
            grips.append(edge("B", (side * half, 0), (side * half, flange), side * 2 / place.overhang_scale))
            grips.append(edge("t", (side * web, flange), (side * half, flange), deeper))
    return grips
