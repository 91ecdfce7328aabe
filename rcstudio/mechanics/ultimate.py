"""Sections beyond the elastic range, with the top face compressed: the stress block, and fibres.

A state is the strain at the top face, compression positive, and a curvature. Concrete carries no tension, bars are
elastic–plastic, and no concrete is deducted for them.
"""

from collections.abc import Callable

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.profile import Profile
from rcstudio.mechanics.roots import find_roots
from rcstudio.records import record

# Shares of the way from no curvature to an endless one, at which roots are first bracketed.
_SURVEY = np.array([0, 0.04, 0.08, 0.13, 0.19, 0.26, 0.34, 0.43, 0.52, 0.61, 0.7, 0.79, 0.88, 0.95, 1 - 1e-9])
_TINY = 1e-300


@record(eq=False)
class PlasticSection:
    profile: Profile
    bar_depths: Floats
    bar_areas: Floats
    Es: float
    yield_stress: float
    crushing_strain: float

    def concrete(self, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
        """Its force, and that force's moment about the top face."""
        raise NotImplementedError

    def concrete_stress(self, strain: Floats) -> Floats:
        raise NotImplementedError

    def bar_stresses(self, top: Floats, curvature: Floats) -> Floats:
        elastic = self.Es * (top[..., None] - curvature[..., None] * self.bar_depths)
        return np.minimum(np.maximum(elastic, -self.yield_stress), self.yield_stress)

    def forces(self, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
        """N, and M about the centroid of the gross concrete."""
        force, moment = self.concrete(top, curvature)
        stresses = self.bar_stresses(top, curvature)
        N = force + stresses @ self.bar_areas
        return N, N * self.profile.centroid - moment - stresses @ (self.bar_areas * self.bar_depths)

    def _axial(self, top: Floats, curvature: Floats) -> Floats:
        return self.concrete(top, curvature)[0] + self.bar_stresses(top, curvature) @ self.bar_areas

    def _curvatures(self, N: float, strain: Floats, pivot: Floats, scale: Floats, endless: Floats) -> Floats:
        """For each row, the largest curvature that carries N with this strain at the depth `pivot`; NaN if none.

        The search runs from 0 to `scale`, or on without end in the rows where `endless` is 1.
        """

        def curvature(share: Floats) -> Floats:
            return scale * share / (1 - endless * share)

        def excess(share: Floats) -> Floats:
            bent = curvature(share)
            return self._axial(strain + bent * pivot, bent) - N

        at = excess(_SURVEY[:, None])
        crossed = at[:-1] * at[1:] <= 0
        low, rows, found = len(crossed) - 1 - crossed[::-1].argmax(axis=0), np.arange(len(strain)), crossed.any(axis=0)
        tolerance = 1e-10 * float(np.abs(at + N).max())
        share = find_roots(excess, _SURVEY[low], _SURVEY[low + 1], at[low, rows], at[low + 1, rows] * found, tolerance)
        return np.where(found, curvature(share), np.nan)

    def crushing_curvature(self, N: float) -> float | None:
        """None if the section cannot carry N as its top face crushes."""
        strain, scale = np.array([self.crushing_strain]), np.array([self.crushing_strain / self.profile.depth])
        curvature = float(self._curvatures(N, strain, np.zeros(1), scale, np.ones(1))[0])
        return None if np.isnan(curvature) else curvature


@record(eq=False)
class BlockSection(PlasticSection):
    """Meaningful only with the top face at the crushing strain."""

    block_stress: float
    block_share: float  # of the depth to the neutral axis

    def concrete(self, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
        depth = np.minimum(self.block_share * top / np.maximum(curvature, _TINY), self.profile.depth)
        area, first, _ = self.profile.moments_above(depth)
        return self.block_stress * area, self.block_stress * first

    def concrete_stress(self, strain: Floats) -> Floats:
        return np.where(strain >= (1 - self.block_share) * self.crushing_strain, self.block_stress, 0.0)

    def interaction(self, points: int) -> tuple[Floats, Floats]:
        """N and M from pure tension to pure compression, with the corners at which bars yield."""
        depth, crushing, yielding = self.profile.depth, self.crushing_strain, self.yield_stress / self.Es
        corners = np.concatenate([(crushing + way * yielding) / self.bar_depths for way in (1, -1)])
        axes = depth / self.block_share * np.linspace(1e-9, 1, max(points - len(corners) - 1, 2))
        curvature = -np.sort(-np.concatenate([crushing / axes, np.maximum(corners, 0), [0]]))
        return self.forces(np.full(len(curvature), crushing), curvature)


@record(eq=False)
class MomentCurvature:
    top: Floats
    curvature: Floats
    M: Floats
    yielding: int | None  # the point at which the deepest bars first yield in tension
    crushes: bool  # False if the section fails under N before its top face reaches the crushing strain


@record(eq=False)
class FibreSection(PlasticSection):
    law: Callable[[Floats], Floats]

    def concrete(self, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
        top = np.maximum(top, 0)
        depths, areas = self.profile.quadrature(np.minimum(top / np.maximum(curvature, _TINY), self.profile.depth))
        forces = self.concrete_stress(top[..., None] - curvature[..., None] * depths) * areas
        return forces.sum(axis=-1), (forces * depths).sum(axis=-1)

    def concrete_stress(self, strain: Floats) -> Floats:
        return self.law(np.maximum(strain, 0))

    def _uniform_strain(self, N: float) -> float | None:
        steel = float(self.bar_areas.sum())
        if N <= 0:
            return N / (self.Es * steel) if self.yield_stress * steel > -N else None

        def excess(strain: Floats) -> Floats:
            return self.law(strain) * self.profile.area + np.minimum(self.Es * strain, self.yield_stress) * steel - N

        strains = np.linspace(0, self.crushing_strain, 61)
        at = excess(strains)
        if at.max() <= 0:
            return None
        high = np.array([int((at > 0).argmax())])
        return float(find_roots(excess, strains[high - 1], strains[high], at[high - 1], at[high], 1e-11 * N)[0])

    def moment_curvature(self, N: float, points: int) -> MomentCurvature | None:
        """Stepped by the strain of the top face, up to crushing. None if N alone cannot be carried."""
        start = self._uniform_strain(N)
        if start is None:
            return None
        yield_strain, deepest = self.yield_stress / self.Es, float(self.bar_depths.max(initial=1e-9))
        strain = start + (self.crushing_strain - start) * np.linspace(0, 1, points - 1)
        pivot, scale, endless = (
            np.zeros(points - 1),
            (np.abs(strain) + strain - start) / self.profile.depth,
            np.ones(points - 1),
        )
        # The first row, whose curvature is known to be zero, is lent to the search for first yield.
        strain[0], pivot[0], scale[0], endless[0] = (
            -yield_strain,
            deepest,
            (self.crushing_strain + yield_strain) / deepest,
            0,
        )
        curvature = self._curvatures(N, strain, pivot, scale, endless)
        curvature[0] = curvature[0] if len(self.bar_depths) else np.nan
        top, curvature = np.append(strain + curvature * pivot, start), np.append(curvature, 0)
        order = np.argsort(top, kind="stable")[: np.isfinite(curvature).sum()]
        yielding = int((order == 0).argmax()) if 0 in order else None
        M = self.forces(top[order], curvature[order])[1]
        return MomentCurvature(top[order], curvature[order], M, yielding, bool(np.isfinite(curvature[-2])))
