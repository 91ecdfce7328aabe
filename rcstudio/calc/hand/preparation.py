"""The preparation table: I, K and k of each member, and C, M₀ and Q₀ of its loads. In N and mm."""

from dataclasses import dataclass

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.diagrams import Diagrams
from rcstudio.mechanics.flexibility import simply_supported
from rcstudio.mechanics.structure import Loading, Rigidity
from rcstudio.messages import Message
from rcstudio.rules.aij import slope_deflection


@dataclass(frozen=True, eq=False)
class Stiffnesses:
    I: Floats
    K: Floats
    k: Floats


@dataclass(frozen=True, eq=False)
class LoadTerms:
    C: Floats  # (member, from to): the fixed-end moments, clockwise
    M0: Floats  # at mid-span of the simple beam
    Q0: Floats  # (member, from to)


def stiffnesses(model: FrameModel) -> Stiffnesses:
    if model.haunches:
        raise ProjectError(Message("This method is for members of constant section, with no haunches."))
    inertia = model.rigidity.EI / model.Ec
    K = slope_deflection.stiffness(model.Ec / model.Ec[0], inertia, model.skeleton.lengths)
    return Stiffnesses(inertia, K, slope_deflection.relative_stiffness(K, slope_deflection.STANDARD_STIFFNESS))


def load_terms(model: FrameModel, loading: Loading) -> LoadTerms:
    """Of members that are prismatic from node to node, whatever the modelling."""
    skeleton, count = model.skeleton, len(model.EA)
    unit = Rigidity(np.ones(count), np.ones(count))
    deformation, support = (each[0] for each in simply_supported(skeleton, unit, loading))
    C = deformation[:, 1:] @ np.array([[4.0, 2.0], [2.0, 4.0]]) / skeleton.lengths[:, None]
    forces = np.zeros((count, 3, 2))
    forces[:, 1] = support[:, 1:] * [1, -1]
    simple = Diagrams(skeleton, unit, loading, forces, np.zeros((len(skeleton.xy), 3)))
    return LoadTerms(C, simple.forces_at(np.arange(count), skeleton.lengths / 2)[:, 2], forces[:, 1])
