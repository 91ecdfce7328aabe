"""The allowable N–M diagram of an elastic section.

Each limit is linear in the stress line (top, bottom), so the allowed lines fill a convex polygon.
Its corners are found exactly, and each side maps to one stretch of the diagram.
"""

import enum
import math

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import PLAIN_ANGLES, ElasticSection
from rcstudio.mechanics.roots import find_roots
from rcstudio.records import record

_POINTS_PER_STRETCH = 33


class Limit(enum.Enum):
    CONCRETE = "concrete"
    BAR_TENSION = "bar tension"
    BAR_COMPRESSION = "bar compression"


@record
class Stretch:
    limit: Limit
    N: Floats
    M: Floats


class Envelope:
    def __init__(self, section: ElasticSection, concrete: float, bars: Floats) -> None:
        self._section = section
        share = section.bar_depths / section.profile.depth
        per_bar = np.column_stack([1 - share, share]) * (section.n / bars)[:, None]
        # Row · (top, bottom) is a stress over its allowable value.
        self._rows = np.vstack([np.eye(2) / concrete, -per_bar, per_bar])
        self._limits = [Limit.CONCRETE] * 2 + [Limit.BAR_TENSION] * len(bars) + [Limit.BAR_COMPRESSION] * len(bars)
        sides = self._sides() if len(bars) else self._plain_sides()
        starts, ends = (np.array([side[end] for side in sides]) for end in (1, 2))
        self.angles = starts[:, None] + (ends - starts)[:, None] * np.linspace(0, 1, _POINTS_PER_STRETCH)
        self._N, self._M = self._boundary(self.angles)
        self.stretches = [
            Stretch(self._limits[row], N, M) for (row, _, _), N, M in zip(sides, self._N, self._M, strict=True)
        ]

    @staticmethod
    def _plain_sides() -> list[tuple[int, float, float]]:
        return [(0, PLAIN_ANGLES[0], math.pi / 4), (1, math.pi / 4, PLAIN_ANGLES[1])]

    def _sides(self) -> list[tuple[int, float, float]]:
        """(row, first angle, last angle) of each side: the rows that govern are those on their own convex hull."""
        points = sorted((x, y, row) for row, (x, y) in enumerate(self._rows.tolist()))
        hull: list[tuple[float, float, int]] = []
        for chain in (points, points[::-1]):
            half: list[tuple[float, float, int]] = []
            for x, y, row in chain:
                while len(half) > 1 and (
                    (half[-1][0] - half[-2][0]) * (y - half[-2][1]) - (half[-1][1] - half[-2][1]) * (x - half[-2][0])
                    <= 1e-13 * (x * x + y * y)
                ):
                    half.pop()
                half.append((x, y, row))
            hull += half[:-1]
        corners = [math.atan2(a[0] - b[0], b[1] - a[1]) for a, b in zip([hull[-1], *hull], hull, strict=False)]
        return [
            (point[2], start, start + (end - start) % math.tau)
            for point, start, end in zip(hull, corners, [*corners[1:], corners[0]], strict=True)
        ]

    def ratios(self, top: Floats, bottom: Floats) -> Floats:
        """Each limited stress over its allowable value, along a new last axis."""
        return top[..., None] * self._rows[:, 0] + bottom[..., None] * self._rows[:, 1]

    def line(self, angle: Floats) -> tuple[Floats, Floats]:
        """The stress line in the direction (cos, sin) that just reaches a limit."""
        top, bottom = np.cos(angle), np.sin(angle)
        ratio = self.ratios(top, bottom).max(axis=-1)
        return top / ratio, bottom / ratio

    def _boundary(self, angle: Floats) -> tuple[Floats, Floats]:
        return self._section.forces(*self.line(angle))

    def governing(self, top: float, bottom: float) -> tuple[float, Limit]:
        """The largest stress over its allowable value, and which it is. At most 1 inside the diagram."""
        ratios = self.ratios(np.asarray(top), np.asarray(bottom))
        row = int(ratios.argmax())
        return max(float(ratios[row]), 0.0), self._limits[row]

    def extreme_line(self, N: float, sign: float) -> tuple[float, float, float] | None:
        """(M, top, bottom) with the largest sign × M allowed at this N, or None if N itself is not allowed."""
        tolerance = 1e-11 * float(np.abs(self._N).max())
        excess = self._N - N
        excess[np.abs(excess) <= tolerance] = 0
        stretch, point = np.nonzero(excess[:, :-1] * excess[:, 1:] <= 0)
        if not len(stretch):
            return None
        angle = find_roots(
            lambda trial: self._boundary(trial)[0] - N,
            self.angles[stretch, point], self.angles[stretch, point + 1],
            excess[stretch, point], excess[stretch, point + 1], tolerance,
        )  # fmt: skip
        top, bottom = self.line(angle)
        M = self._section.forces(top, bottom)[1]
        best = int((sign * M).argmax())
        return float(M[best]), float(top[best]), float(bottom[best])
