"""Where a click lands: on a node, on a member, in line with other nodes, or on the grid."""

import math

import numpy as np
from PySide6.QtGui import QPainter

from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.viewport import Viewport
from rcstudio.mechanics.polygon import Point
from rcstudio.units import round_step, snap

_PULL = 6.0  # pixels


def grid_step(viewport: Viewport) -> float:
    return round_step(20 / viewport.scale)


def fine_step(viewport: Viewport) -> float:
    return max(round_step(6 / viewport.scale), 1.0)


def draw_grid(sketch: Sketch, viewport: Viewport) -> None:
    page, pitch = sketch.page, grid_step(viewport) * viewport.scale
    across = pitch * viewport.stretch
    xs = np.arange(viewport.origin.real % across, page.right(), across).tolist()
    ys = np.arange(viewport.origin.imag % pitch, page.bottom(), pitch).tolist()
    sketch.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    sketch.lines([(complex(x, 0), complex(x, page.bottom())) for x in xs], "grid")
    sketch.lines([(complex(0, y), complex(page.right(), y)) for y in ys], "grid")
    sketch.painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def distance_along(placed: FrameLayout, member: str, point: complex) -> float:
    """From the member's start: an end, a half, a third or a quarter if near, and otherwise a round distance."""
    length, share = placed.frame.length(member), placed.share_at(member, point)
    for mark in (0, 1, 1 / 2, 1 / 3, 2 / 3, 1 / 4, 3 / 4):
        if abs(mark - share) * length * placed.viewport.scale <= (_PULL if mark in (0, 1, 1 / 2) else _PULL / 3):
            return length * mark
    return min(snap(share * length, fine_step(placed.viewport)), length)


def snapped(placed: FrameLayout, point: complex, also_in_line_with: Point | None = None) -> Point:
    frame, viewport = placed.frame, placed.viewport
    if node := placed.node_near(point):
        return frame.nodes[node]
    guides = np.array([*frame.nodes.values(), *([also_in_line_with] if also_in_line_with else [])]).reshape(-1, 2)
    free = []
    for axis, value in enumerate(viewport.place(point)):
        misses = np.abs(guides[:, axis] - value)
        in_line = misses.min(initial=math.inf) * viewport.scale <= _PULL
        free.append(float(guides[misses.argmin(), axis]) if in_line else snap(value, grid_step(viewport)))
    if not (member := placed.member_near(point)):
        return free[0], free[1]
    start, end = frame.line(member)
    axis = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
    share = min(max((free[axis] - start[axis]) / (end[axis] - start[axis]), 0), 1)
    share = 0.5 if abs(placed.along(member, 0.5) - point) <= _PULL else share
    return round(start[0] + share * (end[0] - start[0]), 9), round(start[1] + share * (end[1] - start[1]), 9)
