"""The geometry of a section's shape."""

import functools
import math

import numpy as np

from rcstudio.mechanics import polygon
from rcstudio.mechanics.polygon import Point
from rcstudio.mechanics.profile import Block, Disc, Profile, Strips
from rcstudio.project.model import Circle, Polygon, Rectangle, Shape, Tee


@functools.lru_cache(maxsize=256)
def profile_of(shape: Shape) -> Profile:
    match shape:
        case Rectangle(b, D):
            return Block(b, D)
        case Tee(b, D, B, t):
            return Strips([0, t, D], [B, b], [B, b])
        case Circle(D):
            return Disc(D)
        case Polygon(points, holes):
            return polygon.as_strips([points, *holes])


def overall_width(shape: Shape) -> float:
    match shape:
        case Polygon(points):
            return max(x for x, _ in points) - min(x for x, _ in points)
        case Tee():
            return shape.B
        case Circle():
            return shape.D
        case Rectangle():
            return shape.b


def top_centre(shape: Polygon) -> Point:
    """The polygon's own coordinates of the point from which sections are drawn."""
    return min(x for x, _ in shape.points) + overall_width(shape) / 2, max(y for _, y in shape.points)


def outline(shape: Shape) -> list[list[Point]]:
    """The outer ring and any holes, as (across from the centre line, depth)."""
    match shape:
        case Rectangle(b, D):
            half = [(b / 2, 0.0), (b / 2, D)]
        case Tee(b, D, B, t):
            half = [(B / 2, 0.0), (B / 2, t), (b / 2, t), (b / 2, D)]
        case Circle(D):
            turns = (math.tau * step / 72 for step in range(72))
            return [[(D / 2 * math.sin(turn), D / 2 * (1 - math.cos(turn))) for turn in turns]]
        case Polygon(points, holes):
            middle, top = top_centre(shape)
            return [[(x - middle, top - y) for x, y in ring] for ring in (points, *holes)]
    return [half + [(-across, depth) for across, depth in reversed(half)]]


def least_gyration(shape: Shape) -> float:
    """The least radius of gyration of the concrete, about any axis."""
    return shape.D / 4 if isinstance(shape, Circle) else math.sqrt(min(_spreads(shape)))


def bends_askew(shape: Shape) -> bool:
    """Whether a moment about the horizontal axis would tilt the neutral axis, were nothing to hold it."""
    if not isinstance(shape, Polygon):
        return False
    spread = polygon.spread(outline(shape))
    return bool(abs(spread[0, 1]) > 1e-6 * spread.trace())


def _spreads(shape: Shape) -> list[float]:
    return np.linalg.eigvalsh(polygon.spread(outline(shape))).tolist()
