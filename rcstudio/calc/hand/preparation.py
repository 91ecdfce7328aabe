"""The preparation table: I, K and k of each member, and C, M₀ and Q₀ of its loads. In N and mm."""

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.mechanics.diagrams import Diagrams
from rcstudio.mechanics.flexibility import simply_supported
from rcstudio.mechanics.structure import Loading, Rigidity
from rcstudio.messages import Message, listed
from rcstudio.records import record
from rcstudio.rules.aij import slope_deflection

_SQUARE = 1e-9


@record(eq=False)
class Stiffnesses:
    I: Floats
    K: Floats
    k: Floats


@record(eq=False)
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


def level_and_plumb(model: FrameModel) -> tuple[Flags, Flags]:
    level, plumb = (np.abs(model.skeleton.directions[:, axis]) < _SQUARE for axis in (1, 0))
    if sloping := [name for name, square in zip(model.frame.members, level | plumb, strict=True) if not square]:
        raise ProjectError(
            Message("This method needs level beams and plumb columns. These slope: {members}.", members=listed(sloping))
        )
    if model.skeleton.springs is not None and model.skeleton.springs.any():
        raise ProjectError(Message("This method has no spring supports. Switch them off to use it."))
    return level, plumb
