"""A portal in section, to scale, with its dimensions and its load."""

import math

from PySide6.QtCore import QRectF

from rcstudio.calc.scenes import PortalOutline
from rcstudio.figures.frame_drawing import draw_support
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.messages import tr
from rcstudio.records import record
from rcstudio.units import AREA_LOAD, LENGTH

_LOAD_SCALE = 9.0  # pixels of arrow for each doubling
_SLACK = 1.08  # room to drag into


@record
class Handle:
    """Something to drag. `way` is the direction in which its value grows, or 0 if it is only clicked."""

    key: str
    area: QRectF
    way: complex


def load_height(load: float) -> float:
    return 8 + _LOAD_SCALE * math.log2(1 + load / 2)


def load_at(height: float) -> float:
    return 2 * (2 ** (max(height - 8, 0) / _LOAD_SCALE) - 1)


def fit_portal(scene: PortalOutline, page: QRectF) -> Viewport:
    portal, slack = scene.portal, _SLACK if scene.editable else 1
    margins = (16, 28, -16, -76) if scene.title else (48, 78, -12, -66) if scene.editable else (44, 16, -14, -104)
    corners = [(-scene.leg / 2, 0.0), (slack * portal.span + scene.leg / 2, portal.height + scene.slab / 2)]
    return fitted(corners, page.adjusted(*margins))


def _kept_on(page: QRectF, scene: PortalOutline, view: Viewport) -> Viewport:
    """A portal that is dragged past the edge shrinks towards its left foot."""
    portal, foot = scene.portal, view.point((0, 0))
    size = view.point((portal.span + scene.leg / 2, portal.height + scene.slab / 2)) - foot
    room = (page.right() - 4 - foot.real) / size.real, (page.top() + 60 - foot.imag) / size.imag
    return view.zoomed(max(min(*room, 1), 1e-3), foot)


def _draw_words(sketch: Sketch, scene: PortalOutline, view: Viewport, veiled: bool) -> None:
    """Thicknesses go inside the portal if it has room for them, and otherwise beneath it with the notes."""
    portal, units, style, centre = scene.portal, sketch.units, sketch.style, sketch.page.center().x()
    slab = tr("Slab {thickness}", thickness="?" if veiled else units.quantity(scene.slab, LENGTH))
    legs = tr("Legs {thickness}", thickness="?" if veiled else units.quantity(scene.leg, LENGTH))
    lines = [note.text(units) for note in scene.notes]
    clear = (portal.span - scene.leg) * view.scale, (portal.height - scene.slab / 2) * view.scale
    if clear[0] > max(style.text_width(each, True) for each in (slab, legs)) + 8 and clear[1] > 3 * style.line_height:
        sketch.label(slab, view.point((portal.span / 2, portal.height - scene.slab / 2)), [BELOW], bold=True)
        sketch.label(legs, view.point((scene.leg / 2, portal.height / 3)), [RIGHT], bold=True)
    else:
        lines[:0] = [f"{slab}, {legs}"] if not scene.title else [slab, legs]
    below = view.point((0, 0)).imag + (18 if scene.title else 46)
    for row, line in enumerate(lines):
        sketch.label(line, complex(centre, below + row * (style.line_height + 1)), [BELOW])
    if scene.title:
        top = view.point((0, portal.height + scene.slab / 2)).imag
        sketch.label(scene.title.text(units), complex(centre, top - 4), [ABOVE], bold=True)


def _outline(scene: PortalOutline, view: Viewport) -> list[complex]:
    portal, half = scene.portal, scene.leg / 2
    top, under, (rise, reach) = portal.height + scene.slab / 2, portal.height - scene.slab / 2, scene.haunch
    left = [(half + reach, under), (half, under - rise), (half, 0.0), (-half, 0.0), (-half, top)]
    return [view.point(each) for each in [*left, *((portal.span - x, y) for x, y in left[::-1]), left[0]]]


def draw_portal(
    sketch: Sketch, scene: PortalOutline, view: Viewport, ghost: PortalOutline | None = None, veiled: bool = False
) -> list[Handle]:
    view = _kept_on(sketch.page, scene, view) if scene.editable else view
    portal, units, half, top = scene.portal, sketch.units, scene.leg / 2, scene.portal.height + scene.slab / 2
    sketch.polygon(_outline(scene, view), "concrete", "ink")
    if ghost and _outline(ghost, view) != _outline(scene, view):
        sketch.polyline(_outline(ghost, view), "faint", 1.4, "dotted")
    feet, heads = ([view.point((x, y)) for x in (0, portal.span)] for y in (0, portal.height))
    sketch.polyline([feet[0], *heads, feet[1]], "faint", 0.8, "axis")
    for foot in feet:
        draw_support(sketch, foot, "pin" if scene.hinged else "fixed")
    _draw_words(sketch, scene, view, veiled)
    if not scene.title:
        span, height = (units.quantity(each, LENGTH) for each in (portal.span, portal.height))
        aside = -half * view.scale - 16
        sketch.dimension(feet[0] + 24j, feet[1] + 24j, tr("Span l = {length}", length=span), BELOW)
        sketch.dimension(feet[0] + aside, heads[0] + aside, tr("Height h = {length}", length=height), LEFT)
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
