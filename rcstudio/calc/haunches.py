"""Haunches: a member deepens on its right-hand side towards a joint, while its axis stays straight."""

from typing import TYPE_CHECKING

import numpy as np

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.haunches import gauss_points
from rcstudio.mechanics.structure import Haunches
from rcstudio.project.model import Rectangle, Shape, Tee
from rcstudio.project.shapes import profile_of

if TYPE_CHECKING:
    from rcstudio.calc.frame_model import FrameModel

_STEPS = 16
_CHECKED = np.arange(1, 5) / 4  # shares of a haunch's length, from its face


def outlines(model: "FrameModel") -> dict[int, tuple[Floats, Floats]]:
    """For each haunched member: places from end to end, and the depth added there. It is straight between them."""
    found = {}
    for index, member in enumerate(model.frame.members.values()):
        if not (member.from_haunch or member.to_haunch):
            continue
        length, (near, far) = model.skeleton.lengths[index], model.faces[index]
        own = (member.from_haunch, member.to_haunch)
        reach, depth = np.array([(each.length, each.depth) if each else (0.0, 0.0) for each in own]).T
        # Haunches that would overlap are shortened until they meet.
        reach = reach / max(reach.sum() / (length - near - far), 1)
        places = np.array([0, near, near + reach[0], length - far - reach[1], length - far, length])
        found[index] = np.maximum.accumulate(places), np.array([depth[0], depth[0], 0, 0, depth[1], depth[1]])
    return found


def added_depths(model: "FrameModel", member: Indices, at: Floats) -> Floats:
    found = np.zeros(at.shape)
    for index, (places, depths) in model.haunches.items():
        found[member == index] = np.interp(at[member == index], places, depths)
    return found


def check_places(model: "FrameModel") -> dict[int, Floats]:
    """For each haunched member: places along its haunches, as far as their tips, where it is often weakest."""
    return {
        index: np.concatenate(
            [places[face] + (places[tip] - places[face]) * _CHECKED for face, tip in ((1, 2), (4, 3))]
        )
        for index, (places, _) in model.haunches.items()
    }


def _width_beneath(shape: Shape) -> float:
    """Other shapes than a rectangle or a tee are given a block of their mean width."""
    return shape.b if isinstance(shape, Rectangle | Tee) else profile_of(shape).area / shape.D


def _deepened(shape: Shape, added: Floats) -> tuple[Floats, Floats]:
    """Area, and second moment about the new centroid."""
    profile, block = profile_of(shape), _width_beneath(shape) * added
    area, apart = profile.area + block, shape.D + added / 2 - profile.centroid
    return area, profile.inertia + block * added**2 / 12 + profile.area * block / area * apart**2


def flexibility(model: "FrameModel", EA: Floats, EI: Floats, zones: Floats | None) -> Haunches | None:
    """Each stiffness grows as that of the member's own section does."""
    parts, names = [], list(model.frame.members)
    for index, (places, depths) in model.haunches.items():
        low, high = (0, places[-1]) if zones is None else (zones[index, 0], places[-1] - zones[index, 1])
        edges = np.concatenate(
            [np.linspace(places[i], places[i + 1], n) for i, n in ((0, 3), (1, _STEPS), (3, _STEPS), (4, 3))]
        )
        at, weight = gauss_points(np.unique(np.append(edges, [low, high])))
        shape = model.of(names[index]).shape
        area, inertia = _deepened(shape, np.interp(at, places, depths))
        bending = weight * (profile_of(shape).inertia / inertia - 1) / EI[index] * ((low < at) & (at < high))
        parts.append((np.full(len(at), index), at, weight * (profile_of(shape).area / area - 1) / EA[index], bending))
    return Haunches(*(np.concatenate(each) for each in zip(*parts, strict=True))) if parts else None


def weights(model: "FrameModel") -> list[tuple[str, float, float, float, float]]:
    """Member, start, end, and the load at each."""
    found, names = [], list(model.frame.members)
    for index, (places, depths) in model.haunches.items():
        own = model.of(names[index])
        x, w = places.tolist(), (depths * _width_beneath(own.shape) * own.unit_weight).tolist()
        found += [
            (names[index], x[i], x[i + 1], w[i], w[i + 1])
            for i in (0, 1, 3, 4)
            if x[i + 1] - x[i] > 1e-5 and w[i] + w[i + 1]
        ]
    return found
