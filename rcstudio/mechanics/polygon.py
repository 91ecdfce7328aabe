"""Polygons with holes. Points are (x, y) with y upwards; either winding and any origin will do."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.mechanics.profile import Strips

Point: TypeAlias = tuple[float, float]
Ring: TypeAlias = Sequence[Point]


def _edges(rings: Sequence[Ring]) -> tuple[Floats, Floats]:
    """Start and end of each edge. A repeated point, such as a closing one, makes no edge."""
    starts = np.array([point for ring in rings for point in ring], dtype=float)
    ends = np.array([point for ring in rings for point in (*ring[1:], ring[0])], dtype=float)
    real = (starts != ends).any(axis=1)
    return starts[real], ends[real]


def _crossings(edges: tuple[Floats, Floats], level: float, at: float) -> Floats:
    """Sorted x, at height `at`, of the edges that pass `level`."""
    starts, ends = edges
    passing = (starts[:, 1] > level) != (ends[:, 1] > level)
    a, b = starts[passing], ends[passing]
    return np.sort(a[:, 0] + (at - a[:, 1]) / (b[:, 1] - a[:, 1]) * (b[:, 0] - a[:, 0]))


def chords(rings: Sequence[Ring], level: float) -> list[Point]:
    """The stretches of concrete (left, right) along a horizontal line."""
    return [(left, right) for left, right in _crossings(_edges(rings), level, level).reshape(-1, 2).tolist()]


def as_strips(rings: Sequence[Ring]) -> Strips:
    edges = _edges(rings)
    top = float(edges[0][:, 1].max())
    # Levels that differ by rounding dust are one level.
    depths = sorted({round(top - y, 9) for y in edges[0][:, 1].tolist()})
    widths = []
    for upper, lower in pairwise(depths):
        ends = (_crossings(edges, top - (upper + lower) / 2, top - at) for at in (upper, lower))
        widths.append([float((x[1::2] - x[::2]).sum()) for x in ends])
    return Strips(depths, [pair[0] for pair in widths], [pair[1] for pair in widths])


def _touching(first: tuple[Floats, Floats], second: tuple[Floats, Floats]) -> Flags:
    """For each pair of edges, whether they share a point."""
    a, b, c, d = first[0][:, None], first[1][:, None], second[0][None], second[1][None]

    def side(start: Floats, end: Floats, point: Floats) -> Floats:
        along, out = end - start, point - start
        return np.sign(along[..., 0] * out[..., 1] - along[..., 1] * out[..., 0])

    boxes_meet = ((np.minimum(a, b) <= np.maximum(c, d)) & (np.minimum(c, d) <= np.maximum(a, b))).all(axis=-1)
    return boxes_meet & (side(a, b, c) * side(a, b, d) <= 0) & (side(c, d, a) * side(c, d, b) <= 0)


def is_simple(ring: Ring) -> bool:
    """Whether the ring encloses an area without crossing or touching itself."""
    starts, ends = edges = _edges([ring])
    count = len(starts)
    if count < 3:
        return False
    a, b = starts - starts[0], ends - starts[0]
    if abs((a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]).sum()) < 1e-6:
        return False
    apart = np.abs(np.arange(count)[:, None] - np.arange(count))
    return not (_touching(edges, edges) & (apart > 1) & (apart < count - 1)).any()


def rings_touch(first: Ring, second: Ring) -> bool:
    return bool(_touching(_edges([first]), _edges([second])).any())


def contains(ring: Ring, point: Point) -> bool:
    return any(left < point[0] < right for left, right in chords([ring], point[1]))


def spread(rings: Sequence[Ring]) -> Floats:
    """Second moments about the centroid over the area, as a 2 × 2 matrix. The first ring is the outline."""
    area, first, second = 0.0, np.zeros(2), np.zeros((2, 2))
    for index, ring in enumerate(rings):
        a, b = _edges([ring])
        triangles = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2
        triangles *= np.sign(triangles.sum()) * (-1 if index else 1)
        area += triangles.sum()
        first += triangles @ (a + b) / 3
        second += sum((corner.T * triangles) @ corner for corner in (a, b, a + b)) / 12
    return second / area - np.outer(first, first) / area**2
