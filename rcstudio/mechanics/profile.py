"""A concrete outline as its width at each depth, which is all that bending about one axis needs."""

import functools
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from rcstudio.mechanics.arrays import Floats

_AT, _WEIGHT = (np.polynomial.legendre.leggauss(6) + np.array([[1.0], [0.0]])) / 2
_ROUND_AT, _ROUND_WEIGHT = (np.polynomial.legendre.leggauss(14) + np.array([[1.0], [0.0]])) / 2


class Profile(ABC):
    def __init__(self, depth: float) -> None:
        self.depth = depth
        area, first, second = (float(value) for value in self.moments_above(np.asarray(depth)))
        self.area = area
        self.centroid = first / area  # below the top face
        self.inertia = second - first * self.centroid
        self.moments = (area, first, second)

    @abstractmethod
    def moments_above(self, depth: Floats) -> tuple[Floats, Floats, Floats]:
        """Area, and first and second moments about the top face, of the part above `depth`."""

    @abstractmethod
    def width(self, depth: Floats) -> Floats: ...

    @abstractmethod
    def quadrature(self, depth: Floats) -> tuple[Floats, Floats]:
        """Depths and areas, along a new last axis, that integrate a smooth stress over the part above `depth`."""

    @abstractmethod
    def flipped(self) -> "Profile":
        """Upside down."""

    @functools.cached_property
    def shear_area(self) -> float:
        """I²/∫(S²/b): 5/6 of a rectangle, and 9/10 of a circle."""
        depths, areas = self.quadrature(np.asarray(self.depth))
        area, first, _ = self.moments_above(depths)
        return self.inertia**2 / float(((area * self.centroid - first) / self.width(depths)) ** 2 @ areas)

    @property
    def steps(self) -> Floats:
        """Depths at which the width may jump."""
        return np.empty(0)


class Strips(Profile):
    """Trapezoids stacked from the top: strip i runs from `edges[i]` to `edges[i + 1]`."""

    def __init__(self, edges: Sequence[float], top_widths: Sequence[float], bottom_widths: Sequence[float]) -> None:
        self._edges = np.array(edges, dtype=float)
        self._tops = np.array(top_widths, dtype=float)
        self._bottoms = np.array(bottom_widths, dtype=float)
        heights = np.diff(self._edges)
        self._tapers = (self._bottoms - self._tops) / heights
        whole = np.array(self._part(self._edges[:-1], self._tops, self._tapers, heights))
        self._before = np.cumsum(whole, axis=1) - whole
        super().__init__(float(edges[-1]))

    @staticmethod
    def _part(start: Floats, width: Floats, taper: Floats, height: Floats) -> tuple[Floats, Floats, Floats]:
        gain, square = taper * height, height * height
        area = height * (width + gain / 2)
        first = square * (width / 2 + gain / 3)
        second = square * height * (width / 3 + gain / 4)
        return area, first + start * area, second + start * (2 * first + start * area)

    def moments_above(self, depth: Floats) -> tuple[Floats, Floats, Floats]:
        strip = self.steps.searchsorted(depth)
        start = self._edges[strip]
        area, first, second = self._part(start, self._tops[strip], self._tapers[strip], depth - start)
        before = self._before[:, strip]
        return area + before[0], first + before[1], second + before[2]

    def width(self, depth: Floats) -> Floats:
        strip = self.steps.searchsorted(depth)
        return self._tops[strip] + self._tapers[strip] * (depth - self._edges[strip])

    def quadrature(self, depth: Floats) -> tuple[Floats, Floats]:
        heights = np.maximum(np.minimum(depth[..., None], self._edges[1:]) - self._edges[:-1], 0)[..., None]
        into = heights * _AT
        areas = (self._tops[:, None] + self._tapers[:, None] * into) * heights * _WEIGHT
        return (self._edges[:-1, None] + into).reshape(*depth.shape, -1), areas.reshape(*depth.shape, -1)

    def flipped(self) -> "Strips":
        return Strips(
            (self.depth - self._edges[::-1]).tolist(), self._bottoms[::-1].tolist(), self._tops[::-1].tolist()
        )

    @property
    def steps(self) -> Floats:
        return self._edges[1:-1]


class Block(Strips):
    """A rectangle. The commonest shape gets the shortest arithmetic."""

    def __init__(self, width: float, depth: float) -> None:
        self._width = width
        super().__init__([0, depth], [width], [width])

    def moments_above(self, depth: Floats) -> tuple[Floats, Floats, Floats]:
        area = self._width * depth
        first = area * depth / 2
        return area, first, first * depth * (2 / 3)

    def quadrature(self, depth: Floats) -> tuple[Floats, Floats]:
        return depth[..., None] * _AT, depth[..., None] * (self._width * _WEIGHT)

    def flipped(self) -> "Block":
        return self


class Disc(Profile):
    def moments_above(self, depth: Floats) -> tuple[Floats, Floats, Floats]:
        radius = self.depth / 2
        angle = 2 * np.arcsin(np.sqrt(depth / self.depth))
        area = radius**2 * (angle - np.sin(2 * angle) / 2)
        first = 2 / 3 * (radius * np.sin(angle)) ** 3  # about the centre, upwards
        second = radius**4 / 4 * (angle - np.sin(4 * angle) / 4)
        return area, radius * area - first, second - 2 * radius * first + radius**2 * area

    def width(self, depth: Floats) -> Floats:
        return 2 * np.sqrt(np.maximum(depth * (self.depth - depth), 0))

    def quadrature(self, depth: Floats) -> tuple[Floats, Floats]:
        # By angle, in which the width is smooth right up to the edge.
        radius, sweep = self.depth / 2, 2 * np.arcsin(np.sqrt(depth[..., None] / self.depth))
        angles = sweep * _ROUND_AT
        return radius * (1 - np.cos(angles)), 2 * (radius * np.sin(angles)) ** 2 * sweep * _ROUND_WEIGHT

    def flipped(self) -> "Disc":
        return self


def round_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4
