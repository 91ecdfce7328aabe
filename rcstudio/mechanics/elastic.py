"""The no-tension elastic section, for any shape and any N and M.

A state is a straight stress line, given by its values at the top and bottom faces (compression positive).
Concrete follows the line where it is positive; a bar carries n times the line.
"""

import functools
import math

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.profile import Profile
from rcstudio.mechanics.roots import find_roots
from rcstudio.records import record

# Unreinforced concrete has states only while one face is compressed; this keeps a sliver of it so.
SLIVER = 1e-4
PLAIN_ANGLES = (-math.pi / 2 + SLIVER, math.pi - SLIVER)
_UNIFORM = math.pi / 4


@record(eq=False)
class ElasticSection:
    profile: Profile
    bar_depths: Floats
    bar_areas: Floats
    n: float
    displaced: bool  # bars in compressed concrete count n − 1

    def line_at(self, top: Floats | float, bottom: Floats | float, depths: Floats) -> Floats:
        """The stress line at each of `depths`, along a new last axis."""
        top, bottom = np.asarray(top)[..., None], np.asarray(bottom)[..., None]
        return top + (bottom - top) * (depths / self.profile.depth)

    def bar_weights(self, line: Floats) -> Floats:
        """Each layer's area as concrete, given the stress line at its depth."""
        return self.bar_areas * (self.n - (line > 0) if self.displaced else self.n)

    def compressed_moments(self, top: Floats, bottom: Floats) -> tuple[Floats, Floats, Floats]:
        """Area, and first and second moments about the top face, of the compressed concrete."""
        fall = top - bottom
        share = top / np.where(fall == 0, 1e-100, fall)
        above = self.profile.moments_above(self.profile.depth * np.minimum(np.maximum(share, 0), 1))
        hogging = fall < 0
        if not np.any(hogging):
            return above
        area, first, second = (
            np.where(hogging, whole - part, part) for whole, part in zip(self.profile.moments, above, strict=True)
        )
        return area, first, second

    def _about_top(self, top: Floats, bottom: Floats) -> tuple[Floats, Floats]:
        area, first, second = self.compressed_moments(top, bottom)
        slope = (bottom - top) / self.profile.depth
        line = top[..., None] + slope[..., None] * self.bar_depths
        bars = line * self.bar_weights(line)
        return top * area + slope * first + bars.sum(axis=-1), top * first + slope * second + bars @ self.bar_depths

    def forces(self, top: Floats, bottom: Floats) -> tuple[Floats, Floats]:
        """N, and M about the centroid of the gross concrete."""
        N, moment = self._about_top(top, bottom)
        return N, N * self.profile.centroid - moment

    def _load_angle(self, angle: Floats) -> Floats:
        """Direction of the load, as forces at the two faces, for the line (cos, sin).

        Those forces are the gradient of a convex energy, so this never falls as `angle` grows.
        """
        top, bottom = np.cos(angle), np.sin(angle)
        N, moment = self._about_top(top, bottom)
        at_bottom = moment / self.profile.depth
        at_top = N - at_bottom
        return angle + np.arctan2(top * at_bottom - bottom * at_top, top * at_top + bottom * at_bottom)

    @functools.cached_property
    def _survey(self) -> tuple[Floats, Floats]:
        span = (_UNIFORM - math.pi, _UNIFORM + math.pi) if len(self.bar_depths) else PLAIN_ANGLES
        angles = np.linspace(span[0], span[1], 193)  # both spans have uniform compression in the middle
        return angles, np.maximum.accumulate(self._load_angle(angles))

    def solve(self, N: Floats, M: Floats) -> tuple[Floats, Floats]:
        """The stress line (top, bottom) in equilibrium with each load; NaN where there is none.

        With any bar inside the concrete there is always one. Without bars, N must be a thrust inside the section.
        """
        depth = self.profile.depth
        angles, directions = self._survey
        at_bottom = (N * self.profile.centroid - M) / depth
        size = np.hypot(N - at_bottom, at_bottom)
        wanted = directions[0] + (np.arctan2(at_bottom, N - at_bottom) - directions[0]) % math.tau
        # A tie pulled along its only layer could turn freely about it: take the uniform state.
        pulled = np.abs(np.sin((wanted - directions[0]) / 2)) < 1e-13
        wanted = np.where(pulled, directions[0], wanted)
        possible = (wanted <= directions[-1] + 1e-12) | (size == 0)
        wanted = np.minimum(wanted, directions[-1])
        high = np.clip(directions.searchsorted(wanted), 1, len(angles) - 1)
        angle = find_roots(
            lambda trial: self._load_angle(trial) - wanted,
            angles[high], angles[high - 1], directions[high] - wanted, directions[high - 1] - wanted, 1e-13,
        )  # fmt: skip
        top, bottom = np.cos(angle), np.sin(angle)
        unit_N, unit_moment = self._about_top(top, bottom)
        scale = np.where(possible, size / np.hypot(unit_N - unit_moment / depth, unit_moment / depth), np.nan)
        return top * scale, bottom * scale

    def line_with_bar_stress(self, bar_depth: float, stress: float, N: float) -> tuple[float, float] | None:
        """The sagging line that carries N and gives a bar this tension. None if the bars cannot carry N so."""
        pivot, share = -stress / self.n, bar_depth / self.profile.depth

        def line(top: Floats) -> tuple[Floats, Floats]:
            return top, top + (pivot - top) / share

        def excess(top: Floats) -> Floats:
            return self.forces(*line(top))[0] - N

        tops = pivot - pivot * np.append(0, 2.0 ** np.arange(-1, 24))
        at = excess(tops)
        if not (at[0] <= 0 < at[-1]):
            return None
        high = np.array([int((at > 0).argmax())])
        tolerance = 1e-12 * stress * float(self.bar_areas.sum())
        top, bottom = line(find_roots(excess, tops[high - 1], tops[high], at[high - 1], at[high], tolerance))
        return float(top[0]), float(bottom[0])

    def shear_stress(self, top: float, bottom: float, Q: float, depths: Floats) -> Floats:
        """τ = QS/(bI) over the part of the section that is at work, about that part's own centroid."""
        depth = self.profile.depth
        axis = depth * min(max(top / ((top - bottom) or 1e-100), 0), 1)
        zone = (0.0, axis) if top >= bottom else (axis, depth)
        weights = self.bar_weights(self.line_at(top, bottom, self.bar_depths)) * np.ones_like(self.bar_depths)
        cuts = np.concatenate([[zone[0]], np.clip(depths, *zone), [zone[1]]])
        above = self.bar_depths < np.concatenate([depths, [np.inf]])[:, None]
        area, first, second = (
            concrete[1:] - concrete[0] + above @ (weights * self.bar_depths**power)
            for power, concrete in enumerate(self.profile.moments_above(cuts))
        )
        centroid = first[-1] / area[-1]
        inertia = second[-1] - first[-1] * centroid
        if inertia <= 1e-9 * second[-1]:
            return np.full(len(depths), np.nan)
        flow = abs(Q) * np.maximum(area[:-1] * centroid - first[:-1], 0) / inertia
        return flow / np.maximum(self.profile.width(depths), 1e-6 * depth)
