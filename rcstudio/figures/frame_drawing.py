"""The frame itself: members, nodes, supports, hinges, names and dimension lines."""

import cmath
from collections.abc import Container, Mapping
from itertools import compress, pairwise

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.calc.charts import Colour
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around, qpolygon
from rcstudio.project.building import Spring
from rcstudio.project.grid import ACROSS, UP, grid_lines
from rcstudio.project.item import Item
from rcstudio.project.model import End, Support
from rcstudio.records import record
from rcstudio.units import LENGTH

SUPPORT_DEPTH = 20.0
_MOST_NAMES = 600
_LEAST_HAUNCH = 20.0, 8.0  # pixels along and across


@record
class SpacingGrip:
    area: QRectF
    axis: int
    index: int


def draw_selection(sketch: Sketch, layout: FrameLayout, chosen: Item, opacity: float = 0.55, width: float = 8) -> None:
    sketch.lines([layout.members[name] for name in chosen.members], "selection", width, opacity=opacity)
    for name in chosen.nodes:
        sketch.use("selection", None, opacity).drawEllipse(around(layout.nodes[name], layout.nodes[name], 8))


def draw_cut(sketch: Sketch, layout: FrameLayout, member: str, share: float) -> None:
    at, across = layout.along(member, share), layout.direction(member) * 1j
    sketch.line(at - 13 * across, at + 13 * across, "ink", 1.6)
    # The solid end marks the section's top face.
    sketch.circle(at - 13 * across, 2.6, "ink")


def hinge_point(layout: FrameLayout, member: str, end: End) -> complex:
    start, finish = layout.members[member]
    inset = layout.direction(member) * min(7, abs(finish - start) / 4)
    return start + inset if end == "from" else finish - inset


def draw_frame(sketch: Sketch, layout: FrameLayout, colour: Colour = "ink", but: Container[str] = ()) -> None:
    """`but` are members that will be drawn over anyway."""
    crowded = layout.typical_length < 30
    for node, support in layout.frame.supports.items():
        draw_support(sketch, layout.nodes[node], support, _away_from_members(layout, node, support))
    for node, spring in layout.frame.springs.items():
        _draw_spring(sketch, layout.nodes[node], spring, "ink" if layout.frame.modelling.springs else "grid")
    seen = compress(layout.members.items(), layout.in_sight(sketch.page.adjusted(-2, -2, 2, 2)).tolist())
    sketch.lines([ends for name, ends in seen if name not in but], colour, 1 if crowded else 2)
    if not crowded:
        sketch.painter.setPen(sketch.style.pen(colour, 5))
        sketch.painter.drawPoints(qpolygon(layout.nodes.values()))
    for name, member in layout.frame.members.items():
        for end in member.hinges:
            sketch.circle(hinge_point(layout, name, end), 2 if crowded else 3.6, "paper", "ink")


def _draw_spring(sketch: Sketch, at: complex, spring: Spring, colour: Colour) -> None:
    for stiffness, way in ((spring.kx, LEFT), (spring.ky, BELOW)):
        if stiffness:
            coil = [0, 4, *(complex(5 + 2 * step, 4 * (-1) ** step) for step in range(6)), 16, 19, 19 - 6j, 19 + 6j]
            sketch.polyline([at + way * point for point in coil], colour, 1.2)
    if spring.kr:
        sketch.polyline([at + cmath.rect(3 + step / 4, step * 0.35) for step in range(32)], colour, 1.2)


def draw_haunches(sketch: Sketch, layout: FrameLayout, haunches: Mapping[int, tuple[np.ndarray, np.ndarray]]) -> None:
    """One too small to see is drawn as a bracket of a fixed size."""
    for index, (places, depths) in haunches.items():
        start, end = complex(layout.starts[index]), complex(layout.ends[index])
        way, x = (end - start) / (abs(end - start) or 1), places / places[-1] * abs(end - start)
        ends = (start, way, x[1], x[2], depths[0]), (end, -way, x[5] - x[4], x[5] - x[3], depths[5])
        for node, inwards, face, reach, depth in ends:
            if not depth:
                continue
            least, deep = min(_LEAST_HAUNCH[0], x[5] / 4), depth * layout.viewport.scale
            face, reach = (face, reach) if reach >= least else (0, least)
            below = 1j * way * max(deep, least * _LEAST_HAUNCH[1] / _LEAST_HAUNCH[0])
            corners = [node, node + below, node + below + inwards * face, node + inwards * reach]
            sketch.polygon(corners, "concrete", "ink")


def draw_rigid_zones(sketch: Sketch, layout: FrameLayout, zones: np.ndarray) -> None:
    spans = layout.ends - layout.starts
    reach = (spans / np.maximum(layout.true_lengths, 1e-12))[:, None] * zones * layout.viewport.scale
    ends = (
        np.concatenate([layout.starts, layout.ends]),
        np.concatenate([layout.starts + reach[:, 0], layout.ends - reach[:, 1]]),
    )
    sketch.lines(zip(ends[0].tolist(), ends[1].tolist(), strict=True), "ink", 5)


def _away_from_members(layout: FrameLayout, node: str, support: Support) -> complex:
    """A fixed end is a wall across its member; other supports stand on the ground."""
    if support != "fixed":
        return BELOW
    point = layout.nodes[node]
    arms = np.concatenate([layout.ends[layout.starts == point], layout.starts[layout.ends == point]]) - point
    pull = complex((arms / np.maximum(np.abs(arms), 1e-9)).sum())
    if abs(pull.real) > 1.5 * abs(pull.imag) + 1e-6:
        return LEFT if pull.real > 0 else RIGHT
    return ABOVE if pull.imag > 1e-6 else BELOW


def draw_support(sketch: Sketch, at: complex, support: Support, down: complex = BELOW, colour: Colour = "ink") -> None:
    across = down * -1j
    ground = at + down * {"fixed": 0, "pin": 12, "roller": 16}[support]
    if support != "fixed":
        sketch.polygon([at, at + 12 * down - 7.5 * across, at + 12 * down + 7.5 * across], "paper", colour)
    sketch.line(ground - 12 * across, ground + 12 * across, colour, 1.6)
    if support != "roller":
        roots = [ground + step * across for step in range(-8, 13, 4)]
        sketch.lines([(root, root + 5 * down - 4 * across) for root in roots], colour)
    sketch.reserve(around(at - 10 * across, ground + 4 * down + 10 * across, 1))


def draw_names(sketch: Sketch, layout: FrameLayout, *, nodes: bool) -> None:
    shown = list(compress(layout.members, layout.in_sight(sketch.page).tolist()))
    for name in shown if len(shown) <= _MOST_NAMES else ():
        text = layout.frame.members[name].section
        text, side = f"{name}: {text}" if nodes else text, layout.direction(name) * 1j
        for share in (0.5, 0.33, 0.67):
            if sketch.label(text, layout.along(name, share), [side, -side], "faint"):
                break
    for name, point in layout.nodes.items() if nodes and len(shown) <= _MOST_NAMES else ():
        sketch.label(name, point, [RIGHT + BELOW, RIGHT + ABOVE, LEFT + BELOW, LEFT + ABOVE], "faint")


def draw_spacings(sketch: Sketch, layout: FrameLayout, clearance: complex) -> list[SpacingGrip]:
    """Spans below the frame and storeys to its left. They stay in view when the frame is zoomed."""
    if not layout.nodes:
        return []
    page, viewport, grips = sketch.page, layout.viewport, []
    x = max(float(layout.node_points.real.min()) - clearance.real, page.left() + 22)
    y = min(float(layout.node_points.imag.max()) + clearance.imag, page.bottom() - 22)
    for axis, side in ((ACROSS, BELOW), (UP, LEFT)):
        for index, (low, high) in enumerate(pairwise(grid_lines(layout.frame, axis))):
            start, end = (
                complex(viewport.point((line, 0)).real, y)
                if axis == ACROSS
                else complex(x, viewport.point((0, line)).imag)
                for line in (low, high)
            )
            if abs(end - start) > 4 and page.intersects(around(start, end, 1)):
                text = sketch.dimension(start, end, sketch.units.exact(round(high - low, 1), LENGTH), side)
                grips.append(SpacingGrip(around(start, end, 5).united(text or QRectF()), axis, index))
    return grips


def draw_mechanism(sketch: Sketch, layout: FrameLayout, motion: np.ndarray) -> None:
    shifts = motion[:, 0] - 1j * motion[:, 1]
    shifts = shifts * min(0.25 * layout.typical_length, 40) / (np.abs(shifts).max() or 1)
    moved = dict(zip(layout.nodes, (layout.node_points + shifts).tolist(), strict=True))
    sketch.lines([(moved[each.start], moved[each.end]) for each in layout.frame.members.values()], "ng", 1.4, "dashed")
    moving = [name for name, point in layout.nodes.items() if abs(moved[name] - point) > 0.5 and sketch.shows(point)]
    for name in moving[:_MOST_NAMES]:
        sketch.arrow(layout.nodes[name], moved[name], "ng", 1)
        sketch.label(name, layout.nodes[name], [LEFT + ABOVE, LEFT + BELOW, RIGHT + BELOW], "ng")
