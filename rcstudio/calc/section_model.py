"""A section ready to answer for any load. It is kept while only the actions change."""

import functools
import math
from dataclasses import replace

import numpy as np

from rcstudio.calc.clearances import Clearances, clearances
from rcstudio.calc.materials import Limits, Materials
from rcstudio.calc.state import elastic_state
from rcstudio.calc.working import Working
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.envelope import Envelope
from rcstudio.project.bar_layout import turned
from rcstudio.project.model import Action, Basis, Section, Term
from rcstudio.project.shapes import profile_of
from rcstudio.records import record
from rcstudio.units import KN, KNM


@record
class Allowed:
    """What one term allows."""

    limits: Limits
    envelope: Envelope
    working: Working


@record
class TensionSteel:
    area: float
    d: float  # from the compressed face to their centroid
    layers: tuple[int, ...]


class SectionModel:
    def __init__(self, section: Section, basis: Basis) -> None:
        """Raises `ProjectError` if the modular ratio cannot be found."""
        self.section = replace(section, actions={})
        self.basis = basis
        self.materials = Materials(self.section, basis)
        self.working = Working()
        self.profile = profile_of(section.shape)
        self.elastic = ElasticSection(
            self.profile,
            np.array([layer.depth for layer in section.layers], dtype=float),
            np.array([layer.steel_area for layer in section.layers], dtype=float),
            self.materials.n(self.working),
            self.materials.displaced,
        )
        self._allowed: dict[Term, Allowed] = {}

    def describes(self, section: Section, basis: Basis) -> bool:
        return basis == self.basis and replace(section, actions={}) == self.section

    def allowed(self, term: Term) -> Allowed:
        """Raises `ProjectError` if the allowable stresses cannot be found."""
        if term not in self._allowed:
            working = Working()
            limits = self.materials.limits(term, working)
            self._allowed[term] = Allowed(limits, Envelope(self.elastic, limits.concrete, limits.bars), working)
        return self._allowed[term]

    def stress_lines(self, actions: list[Action]) -> list[tuple[float, float] | None]:
        """The stress line (top, bottom) under each action, or None where there is no equilibrium."""
        N = np.array([action.N for action in actions], dtype=float) * KN
        M = np.array([action.M for action in actions], dtype=float) * KNM
        tops, bottoms = self.elastic.solve(N, M)
        return [None if math.isnan(line[0]) else line for line in zip(tops.tolist(), bottoms.tolist(), strict=True)]

    def facing(self, sign: float) -> ElasticSection:
        """With the face that a moment of this sign compresses on top."""
        return self.elastic if sign > 0 else self._upside_down

    @functools.cached_property
    def _upside_down(self) -> ElasticSection:
        depths = self.profile.depth - self.elastic.bar_depths
        return replace(self.elastic, profile=self.profile.flipped(), bar_depths=depths)

    @functools.cached_property
    def turned(self) -> "SectionModel":
        """For the other axis. Raises `ProjectError` if the bars' places across the width are not known."""
        return SectionModel(turned(self.section), self.basis)

    @functools.cached_property
    def clearances(self) -> Clearances:
        return clearances(self.section, self.basis)

    @functools.cached_property
    def bending_lever_arms(self) -> dict[float, float]:
        """The lever arm z of the cracked section in plain bending, by the sign of the moment."""
        lines = zip((1.0, -1.0), self.stress_lines([Action(M=1), Action(M=-1)]), strict=True)
        return {sign: elastic_state(self.elastic, *line, 1.0).lever_arm or 0.0 for sign, line in lines if line}

    def tension_steel(self, sign: float) -> TensionSteel | None:
        """The bars in the half that a moment of this sign stretches."""
        depth = self.profile.depth
        reach = [layer.depth if sign > 0 else depth - layer.depth for layer in self.section.layers]
        layers = tuple(index for index, d in enumerate(reach) if d > depth / 2 * (1 + 1e-12))
        if not layers:
            return None
        area = sum(self.section.layers[index].steel_area for index in layers)
        return TensionSteel(area, sum(self.section.layers[i].steel_area * reach[i] for i in layers) / area, layers)


def sign_of(action: Action) -> float:
    """The direction of its moment; none counts as sagging."""
    return -1.0 if action.M < 0 else 1.0
