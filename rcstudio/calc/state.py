"""The strains and stresses across a section under one load."""

import functools
from collections.abc import Callable

import numpy as np

from rcstudio.calc.materials import Limits
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.records import record
from rcstudio.units import KN


@record
class Resultant:
    force: float  # kN, a magnitude
    depth: float


@record(eq=False)
class State:
    """Compression is positive."""

    depth: float
    strains: tuple[float, float]  # at the top and bottom faces
    concrete: Floats  # (point, depth or stress), from the top down
    bar_depths: Floats
    bar_stresses: Floats
    compression: Resultant | None
    tension: Resultant | None
    shear: Callable[[], Floats] | None = None  # (point, depth or stress); worked out only if it is drawn

    @property
    def axis_depth(self) -> float | None:
        """The neutral axis below the top face, if it cuts the section."""
        top, bottom = self.strains
        return self.depth * top / (top - bottom) if top * bottom < 0 else None

    @property
    def x(self) -> float | None:
        """The neutral axis from the more compressed face."""
        axis = self.axis_depth
        return axis if axis is None or self.strains[0] > 0 else self.depth - axis

    @property
    def sigma_c(self) -> float:
        return max(0.0, float(self.concrete[:, 1].max()))

    @property
    def sigma_t(self) -> float:
        return 0.0 - float(self.bar_stresses.min(initial=0.0))

    @property
    def sigma_sc(self) -> float:
        return 0.0 + float(self.bar_stresses.max(initial=0.0))

    @property
    def lever_arm(self) -> float | None:
        return abs(self.tension.depth - self.compression.depth) if self.tension and self.compression else None

    def facing(self, sign: float) -> "State":
        """Upside down if `sign` is negative."""
        if sign > 0:
            return self
        depth = self.depth
        pushed, pulled = (
            each and Resultant(each.force, depth - each.depth) for each in (self.compression, self.tension)
        )
        concrete = (self.concrete * (-1, 1) + (depth, 0))[::-1]
        return State(depth, self.strains[::-1], concrete, depth - self.bar_depths, self.bar_stresses, pushed, pulled)


@record
class Reference:
    """What a state is plotted against, so that the plots grow with the load instead of always filling their columns."""

    n: float  # bar stresses are drawn divided by this
    stresses: tuple[float, float] = (0.0, 0.0)  # the least range, as concrete stresses
    strains: tuple[float, float] = (0.0, 0.0)
    limits: Limits | None = None


def elastic_reference(n: float, Es: float, limits: Limits | None) -> Reference:
    low, high = (-float(limits.bars.max(initial=0)) / n, limits.concrete) if limits else (0.0, 0.0)
    return Reference(n, (low, high), (1.2 * low * n / Es, high * n / Es), limits)


def resultants(
    concrete: tuple[float, float], bar_forces: Floats, bar_depths: Floats
) -> tuple[Resultant | None, Resultant | None]:
    """All the compression and all the tension, from the concrete's force and its moment about the top, in N and mm."""
    pushing, pulling = np.maximum(bar_forces, 0), np.maximum(-bar_forces, 0)
    totals = (
        (concrete[0] + float(pushing.sum()), concrete[1] + float(pushing @ bar_depths)),
        (float(pulling.sum()), float(pulling @ bar_depths)),
    )
    compression, tension = (Resultant(force / KN, moment / force) if force > 1e-6 else None for force, moment in totals)
    return compression, tension


def elastic_state(section: ElasticSection, top: float, bottom: float, Es: float, Q: float = 0.0) -> State:
    """Strains are those of the bars, Es/n standing for the concrete's modulus as it does in the method itself."""
    depth = section.profile.depth
    axis = [(depth * top / (top - bottom), 0.0)] if top * bottom < 0 else []
    concrete = np.array([(0.0, max(top, 0.0)), *axis, (depth, max(bottom, 0.0))])
    line = section.line_at(top, bottom, section.bar_depths)
    area, first, second = (float(value) for value in section.compressed_moments(np.asarray(top), np.asarray(bottom)))
    slope = (bottom - top) / depth
    forces = resultants(
        (top * area + slope * first, top * first + slope * second), line * section.bar_weights(line), section.bar_depths
    )

    @functools.cache
    def shear() -> Floats:
        jumps = np.concatenate([section.bar_depths, section.profile.steps])
        depths = np.sort(np.concatenate([np.linspace(0, depth, 33), concrete[:, 0], jumps, jumps + 1e-6 * depth]))
        # Where there is no moment yet, shear belongs to the sagging that it is about to cause.
        line = (top, bottom) if top or bottom else _sagging_line(section)
        return np.column_stack([depths, section.shear_stress(*line, Q * KN, depths)])

    strains = (top * section.n / Es, bottom * section.n / Es)
    return State(depth, strains, concrete, section.bar_depths, line * section.n, *forces, shear if Q else None)


def _sagging_line(section: ElasticSection) -> tuple[float, float]:
    if not len(section.bar_depths):
        return 1.0, 1.0
    top, bottom = section.solve(np.zeros(1), np.full(1, 1e6))
    return float(top[0]), float(bottom[0])
