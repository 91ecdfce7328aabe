"""A portal in section, to scale, with its dimensions and its load."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from rcstudio.calc.scenes import PortalOutline
from rcstudio.figures.frame_drawing import draw_support
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.units import AREA_LOAD, LENGTH

_LOAD_SCALE = 9.0  # pixels of arrow for each doubling


@dataclass(frozen=True)
class Handle:
    """Something to drag. `way` is the direction in which its value grows."""

    key: str
    area: QRectF
    way: complex


def load_height(load: float) -> float:
    return 8 + _LOAD_SCALE * math.log2(1 + load / 2)


def load_at(height: float) -> float:
    return 2 * (2 ** (max(height - 8, 0) / _LOAD_SCALE) - 1)


def fit_portal(scene: PortalOutline, page: QRectF) -> Viewport:
    portal, margins = scene.portal, (48, 78, -30, -52) if scene.editable else (40, 40, -14, -48)
    corners = [(-scene.leg / 2, 0.0), (portal.span + scene.leg / 2, portal.height + scene.slab / 2)]
    return fitted(corners, page.adjusted(*margins))


def draw_portal(sketch: Sketch, scene: PortalOutline, view: Viewport) -> list[Handle]:
    portal, units, half = scene.portal, sketch.units, scene.leg / 2
    top, under, (rise, reach) = portal.height + scene.slab / 2, portal.height - scene.slab / 2, scene.haunch
    left = [(half + reach, under), (half, under - rise), (half, 0.0), (-half, 0.0), (-half, top)]
    sketch.polygon(
        [view.point(each) for each in [*left, *((portal.span - x, y) for x, y in left[::-1])]], "concrete", "ink"
    )
    feet, heads = ([view.point((x, y)) for x in (0, portal.span)] for y in (0, portal.height))
    sketch.polyline([feet[0], *heads, feet[1]], "faint", 0.8, "axis")
    for foot in feet:
        draw_support(sketch, foot, "pin" if scene.hinged else "fixed")
    if scene.title:
        sketch.label(
            scene.title.text(units),
            complex(sketch.page.center().x(), view.point((0, top)).imag - 4),
            [ABOVE],
            bold=True,
        )
    middle = view.point((portal.span / 2, under))
    sketch.label(f"t {units.number(scene.slab, LENGTH)}", middle, [BELOW], bold=True)
    sketch.label(f"th {units.number(scene.leg, LENGTH)}", view.point((half, portal.height / 3)), [RIGHT], bold=True)
    for row, note in enumerate(scene.notes, 1):
        sketch.label(note.text(units), middle + 1j * (row * sketch.style.line_height + 2), [BELOW], "faint")
    aside = -half * view.scale - 16
    sketch.dimension(feet[0] + 28j, feet[1] + 28j, f"l {units.quantity(portal.span, LENGTH)}", BELOW)
    sketch.dimension(feet[0] + aside, heads[0] + aside, f"h {units.number(portal.height, LENGTH)}", LEFT)
    if not scene.editable:
        return []
    first, last = (view.point((x, top)) - 1j for x in (0, portal.span))
    up, count = -1j * load_height(portal.load), max(int(abs(last - first) / 26), 1)
    for step in range(count + 1):
        sketch.arrow(first + (last - first) * step / count + up, first + (last - first) * step / count, "load", 1)
    sketch.line(first + up, last + up, "load", 1.6)
    sketch.label(units.quantity(portal.load, AREA_LOAD), (first + last) / 2 + up, [ABOVE], "load")
    return [
        Handle("load", around(first + up, last + up, 5), ABOVE),
        Handle("span", around(feet[1], heads[1], max(half * view.scale, 6)), RIGHT),
        Handle("height", around(heads[0], heads[1], max(scene.slab / 2 * view.scale, 5)), ABOVE),
    ]
