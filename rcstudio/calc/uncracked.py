"""The transformed section with all its concrete at work, of any shape. Depths are from the compressed face."""

import numpy as np

from rcstudio.calc.state import State
from rcstudio.calc.working import Working
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.rules import transformed
from rcstudio.units import NUMBER


@record
class Uncracked:
    section: ElasticSection
    area: float
    centroid: float
    inertia: float

    def moment(self, N: float, M: float, working: Working) -> float:
        return working.use(transformed.moment_about_centroid, M, N, self.centroid, self.section.profile.centroid)

    def stresses(self, N: float, M: float, working: Working) -> tuple[float, float]:
        """At the face that a positive M compresses, and at the other."""
        moment, depth = self.moment(N, M, working), self.section.profile.depth
        return (
            working.use(transformed.near_stress, N, self.area, moment, self.centroid, self.inertia),
            working.use(transformed.far_stress, N, self.area, moment, depth, self.centroid, self.inertia),
        )

    def state(self, near: float, far: float, Ec: float) -> State:
        section, depth = self.section, self.section.profile.depth
        axis = [(depth * near / (near - far), 0.0)] if near * far < 0 else []
        bars = section.n * section.line_at(near, far, section.bar_depths)
        concrete = np.array([(0.0, near), *axis, (depth, far)])
        return State(depth, (near / Ec, far / Ec), concrete, section.bar_depths, bars, None, None)


def embedded_ratio(section: ElasticSection, working: Working) -> float:
    """n′: what a bar counts for where the concrete around it is at work."""
    if section.displaced:
        return working.use(transformed.displaced_ratio, section.n)
    return working.state(Message("Modular ratio of bars in working concrete"), "n′", section.n, NUMBER)


def uncracked(section: ElasticSection, working: Working) -> Uncracked:
    profile, areas, depths = section.profile, section.bar_areas, section.bar_depths
    n1 = embedded_ratio(section, working)
    area = working.use(transformed.area, profile.area, n1, float(areas.sum()))
    centroid = working.use(transformed.centroid, profile.area, profile.centroid, n1, float(areas @ depths), area)
    bars = float(areas @ (depths - centroid) ** 2)
    inertia = working.use(transformed.inertia, profile.inertia, profile.area, centroid, profile.centroid, n1, bars)
    return Uncracked(section, area, centroid, inertia)
