"""The geometry of a section's shape."""

import functools
import math

from rcstudio.mechanics import polygon
from rcstudio.mechanics.polygon import Point
from rcstudio.mechanics.profile import Block, Disc, Profile, Strips
from rcstudio.project.model import Circle, Layer, Polygon, Rectangle, Section, Shape, Tee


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


def bar_inset(section: Section, bar_size: float) -> float:
    """From a face to the centre of a bar that lies against the stirrup."""
    return section.cover + (section.stirrups.bar.size if section.stirrups else 0) + bar_size / 2


def bar_runs(section: Section, layer: Layer) -> list[Point]:
    """The stretches (left, right) across which a layer's bar centres may lie."""
    shape, inset = section.shape, bar_inset(section, layer.bar_size)
    if isinstance(shape, Circle):
        half = math.sqrt(max(max(shape.D / 2 - inset, 0) ** 2 - (layer.depth - shape.D / 2) ** 2, 0))
        return [(-half, half)]
    spans = polygon.chords(outline(shape), layer.depth) if isinstance(shape, Polygon) else [(-shape.b / 2, shape.b / 2)]
    return [(min(left + inset, (left + right) / 2), max(right - inset, (left + right) / 2)) for left, right in spans]


def bar_positions(section: Section, layer: Layer) -> list[tuple[float, float]]:
    """(across, diameter) of each bar: evenly spread, and the first group outermost."""
    runs = bar_runs(section, layer)
    if not runs:
        return []
    counts = [0] * len(runs)
    for _ in range(layer.count):
        roomiest = max(range(len(runs)), key=lambda run: (runs[run][1] - runs[run][0] + 1) / (counts[run] or 1e-9))
        counts[roomiest] += 1
    places = [
        left + (right - left) * (index / (count - 1) if count > 1 else 0.5)
        for (left, right), count in zip(runs, counts, strict=True)
        for index in range(count)
    ]
    sizes = [group.bar.size for group in layer.bars for _ in range(group.count)]
    return list(zip(sorted(places, key=abs, reverse=True), sizes, strict=True))
