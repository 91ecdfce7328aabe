"""An influence line under a vehicle, and a bridge in cross-section."""

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.calc.charts import Colour
from rcstudio.calc.scenes import CrossSection, InfluenceScene
from rcstudio.figures import frame_drawing
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.portal_outline import Handle
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.messages import tr
from rcstudio.units import FORCE, KN, LENGTH

_ORDINATE, _ARROW = 42.0, 34.0
_VEHICLE_HEIGHT = 1000.0
_FEW_AXLES = 4


def is_tall(scene: InfluenceScene) -> bool:
    """Whether the frame is better shown beside its chart than above it."""
    width, height = np.ptp(np.array(list(scene.frame.nodes.values())), axis=0)
    return bool(height > 0.3 * width)


def fit_influence(scene: InfluenceScene, page: QRectF) -> Viewport:
    """Storeys may be drawn wider than to scale."""
    levels = {y for _, y in scene.frame.nodes.values()}
    below = 28 if is_tall(scene) and scene.points[:, 1].min() > min(levels) else _ORDINATE + 20
    return fitted(scene.frame.nodes.values(), page.adjusted(40, 100, -40, -below), 3.5 if len(levels) > 2 else 1)


def _draw_vehicle(sketch: Sketch, scene: InfluenceScene, view: Viewport) -> QRectF:
    """An axle that is off the deck is faint. Returns where the vehicle can be taken hold of."""
    units, (left, right) = sketch.units, scene.points[[0, -1], 0]

    def on_deck(x: float) -> complex:
        return view.point((x, float(np.interp(x, *scene.points.T))))

    wheels, heaviest = [on_deck(x) for x, _ in scene.axles], max(load for _, load in scene.axles) or 1
    roof = min(wheel.imag for wheel in wheels) - _ARROW - 8
    ends = [complex(pick(wheel.real for wheel in wheels), roof) for pick in (min, max)]
    sketch.line(ends[0] - 4, ends[1] + 4, "load", 4)
    if scene.trailing:
        first, last = map(on_deck, scene.trailing)
        sketch.polygon([first, last, last - 14j, first - 14j], "load", "load", 0.2)
    text = units.quantity if len(wheels) <= _FEW_AXLES else units.number
    for wheel, (x, load) in zip(wheels, scene.axles, strict=True):
        colour: Colour = "load" if left - 1e-3 <= x <= right + 1e-3 else "faint"
        sketch.arrow(complex(wheel.real, roof), wheel - 1j, colour, 1 + load / heaviest)
        sketch.label(text(load / KN, FORCE), complex(wheel.real, roof - 2), [ABOVE], colour)
    return around(ends[0], ends[1] + 1j * (_ARROW - 8), 8)


def draw_influence(sketch: Sketch, scene: InfluenceScene, view: Viewport) -> list[Handle]:
    """Positive ordinates are drawn downwards."""
    layout, units, kind = FrameLayout(scene.frame, view), sketch.units, scene.kind
    base, y = view.points(scene.points), scene.ordinates
    tips = base + 1j * y * _ORDINATE / (np.abs(y).max() or 1)
    sketch.polygon([base[0], *tips.tolist(), *base[::-1].tolist()], "moment", "moment", 0.2)
    frame_drawing.draw_frame(sketch, layout)
    corner = complex(sketch.page.left() + 4, sketch.page.top() + 2)
    sketch.label(tr("Influence line: {title}", title=scene.title.text(units)), corner, [RIGHT + BELOW], bold=True)
    notes = [tr("Positive downwards.")]
    notes += [tr("Axle loads in {unit}.", unit=units.unit(FORCE).label)] * (len(scene.axles) > _FEW_AXLES)
    notes += [tr("Wider than to scale.")] * (view.stretch > 1.05)
    sketch.label(" ".join(notes), corner + 1j * (sketch.style.line_height + 1), [RIGHT + BELOW], "faint")
    if isinstance(scene.cut, str):
        mark = layout.nodes[scene.cut]
    else:
        mark, across = layout.along(*scene.cut), 9j * layout.direction(scene.cut[0])
        sketch.line(mark - across, mark + across, "ink", 2)
    sketch.circle(mark, 4.5, "selection", "ink")
    for at, side in ((int(y.argmax()), BELOW), (int(y.argmin()), ABOVE)):
        if y[at] * side.imag > 1e-6 * np.abs(y).max():
            text = f"{y[at] / kind.standard.size:.3g} {units.unit(kind).label}".strip()
            sketch.label(text, complex(tips[at]), [side, side + RIGHT, side + LEFT], "moment")
    return [Handle("cut", around(mark, mark, 7), RIGHT), Handle("vehicle", _draw_vehicle(sketch, scene, view), RIGHT)]


def fit_cross_section(scene: CrossSection, page: QRectF) -> Viewport:
    bridge = scene.bridge
    high = max(bridge.handrail_height, _VEHICLE_HEIGHT + bridge.thickness)
    return fitted([(0.0, -scene.depth), (bridge.width + 2 * bridge.footway, high)], page.adjusted(30, 68, -30, -114))


def draw_cross_section(sketch: Sketch, scene: CrossSection, view: Viewport) -> None:
    bridge, units = scene.bridge, sketch.units
    width = bridge.width + 2 * bridge.footway

    def box(left: float, right: float, low: float, high: float) -> list[complex]:
        return [view.point(each) for each in ((left, low), (right, low), (right, high), (left, high))]

    corner = complex(sketch.page.left() + 4, sketch.page.top() + 2)
    sketch.label(scene.title.text(units), corner, [RIGHT + BELOW], bold=True)
    sketch.polygon(box(0, width, -scene.slab, 0), "concrete", "ink")
    sketch.polygon(box(0, width, 0, bridge.thickness), "faint", None, 0.6)
    for index, z in enumerate(scene.girders):
        web = box(z - scene.web / 2, z + scene.web / 2, -scene.depth, -scene.slab)
        sketch.polygon(
            web, "selection" if index == scene.chosen else "concrete", "ink", 0.5 if index == scene.chosen else 1
        )
        sketch.label(f"G{index + 1}", view.point((z + scene.web / 2, -scene.depth)), [RIGHT + ABOVE])
    if scene.strip is not None:
        sketch.polygon(
            box(scene.strip - scene.web / 2, scene.strip + scene.web / 2, -scene.slab, 0), "selection", "ink", 0.5
        )
    sketch.lines([(view.point((z, 0)), view.point((z, bridge.handrail_height))) for z in (0, width)], "ink", 3)
    low = bridge.thickness
    for centre, room in scene.vehicles:
        sketch.polygon(
            box(centre - room / 2 + 40, centre + room / 2 - 40, low + 500, low + _VEHICLE_HEIGHT), "load", "load", 0.12
        )
    for z, _ in scene.wheels:
        sketch.arrow(view.point((z, low + 500)), view.point((z, low)), "load", 2)
    high = view.point((0, max(bridge.handrail_height, _VEHICLE_HEIGHT + bridge.thickness))).imag - 10
    road = [complex(view.point((z, 0)).real, high) for z in (bridge.footway, width - bridge.footway)]
    sketch.dimension(road[0], road[1], tr("Roadway {width}", width=units.quantity(bridge.width, LENGTH)), ABOVE)
    for first, second in zip(scene.girders, scene.girders[1:], strict=False):
        ends = [view.point((z, -scene.depth)) + 10j for z in (first, second)]
        sketch.dimension(ends[0], ends[1], units.number(second - first, LENGTH), BELOW)
    places, share = scene.shares
    base = view.points(np.column_stack([places, np.full(len(places), -scene.depth)])) + 52j
    scale = 1j * _ORDINATE / (np.abs(share).max() or 1)
    sketch.polygon([base[0], *(base + share * scale).tolist(), base[-1]], "moment", "moment", 0.2)
    for z, value in scene.wheels:
        at = complex(view.point((z, 0)).real, base[0].imag)
        sketch.line(at, at + value * scale, "load", 1.4)
        sketch.label(f"{value:z.3f}", at + max(value, 0) * scale, [BELOW], "load")
    name = f"G{scene.chosen + 1}" if scene.girders else tr("the marked strip")
    legend = tr("Below: the share that {name} takes of a load, by where the load stands", name=name)
    sketch.label(legend, corner + 1j * (sketch.style.line_height + 1), [RIGHT + BELOW], "moment")
