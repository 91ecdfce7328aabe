"""The stiffness of each member under a frame's modelling switches."""

import functools
from typing import TYPE_CHECKING

import numpy as np

from rcstudio.calc import haunches
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.mechanics.structure import Rigidity
from rcstudio.project.building import Floor
from rcstudio.project.model import Rectangle, Shape, Tee
from rcstudio.project.shapes import profile_of
from rcstudio.rules.aij import concrete, floors

if TYPE_CHECKING:
    from rcstudio.calc.frame_model import FrameModel

# Stiff enough to pass for rigid to seven figures, while members that share a load still share it by their areas.
RIGID = 1e7
_MOST_IN_ZONES = 0.8
_CROSSING = 0.5  # the sine of the least angle at which one member stands across another


def inextensible(model: "FrameModel") -> Flags:
    modelling = model.frame.modelling
    chosen = np.full(len(model.EA), not modelling.axial)
    if modelling.rigid_floors:
        pieces = (piece for spans in model.levels.spans[1:] for span in spans for piece in span.pieces)
        chosen[[model.member_index[piece.member] for piece in pieces]] = True
    return chosen


def rigidity_of(model: "FrameModel") -> Rigidity:
    modelling, GA = model.frame.modelling, None
    if modelling.shear:
        by_section = {
            name: concrete.shear_modulus(each.Ec, concrete.POISSON) * profile_of(each.shape).shear_area
            for name, each in model.properties.items()
        }
        GA = np.array([by_section[member.section] for member in model.frame.members.values()])
    EA = (
        model.EA
        if modelling.axial and not modelling.rigid_floors
        else np.where(inextensible(model), RIGID, 1) * model.EA
    )
    EI, zones = model.Ec * inertias(model), rigid_zones(model) if modelling.rigid_zones else None
    return Rigidity(EA, EI, GA, zones, haunches.flexibility(model, EA, EI, zones) if model.haunches else None)


def with_slab(shape: Shape, span: float, floor: Floor, working: Working) -> Shape:
    """A rectangular beam with the slab's cooperating width. Any other shape has its flange already."""
    if not isinstance(shape, Rectangle) or not 0 < floor.slab < shape.D:
        return shape
    sides = [working.use(floors.cooperating_width, bay - shape.b, span) for bay in floor.bays if bay > shape.b]
    return Tee(shape.b, shape.D, shape.b + sum(sides), floor.slab)


def inertias(model: "FrameModel") -> Floats:
    found = model.inertia.copy()
    for floor, spans in (
        zip(model.levels.floors, model.levels.spans[1:], strict=False) if model.frame.modelling.slab_width else ()
    ):
        for span in spans:
            for piece in span.pieces:
                inertia = _inertia_with_slab(model.of(piece.member).shape, span.length, floor)
                found[model.member_index[piece.member]] = inertia
    return found


@functools.lru_cache(maxsize=128)
def _inertia_with_slab(shape: Shape, length: float, floor: Floor) -> float:
    return profile_of(with_slab(shape, length, floor, Working())).inertia


def face_distances(model: "FrameModel") -> Floats:
    """(member, from or to): from the node to the face of the deepest member that stands across this one there."""
    skeleton = model.skeleton
    nodes, members = skeleton.ends.ravel(), np.arange(2 * len(model.depth)) // 2
    order = nodes.argsort(kind="stable")
    faces = np.zeros(len(nodes))
    for apart in range(1, int(np.bincount(nodes).max())):
        first, second = order[:-apart], order[apart:]
        one, other = (skeleton.directions[members[ends]] for ends in (first, second))
        across = (nodes[first] == nodes[second]) & (
            np.abs(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) >= _CROSSING
        )
        for here, there in ((first[across], second[across]), (second[across], first[across])):
            np.maximum.at(faces, here, model.depth[members[there]] / 2)
    return _within(faces.reshape(-1, 2), skeleton.lengths)


def _within(ends: Floats, lengths: Floats) -> Floats:
    """Scaled down where they would leave too little of a short member."""
    return ends / np.maximum(ends.sum(axis=1) / (_MOST_IN_ZONES * lengths), 1)[:, None]


def rigid_zones(model: "FrameModel") -> Floats:
    return floors.rigid_zone(model.faces, model.depth[:, None]) * ~model.skeleton.hinged
