"""The share of a load that each girder takes, by where across the bridge the load stands."""

import numpy as np

from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.influence import Deck, Influence
from rcstudio.mechanics.stiffness import IllConditioned
from rcstudio.mechanics.structure import Rigidity, Skeleton
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message
from rcstudio.project.bridges import Vehicle
from rcstudio.project.shapes import profile_of
from rcstudio.rules.road1926 import loads


def by_lever(edges: Floats, girders: Floats) -> Lines:
    """The slab is hinged over each inner girder."""
    inner = np.clip(girders.searchsorted(edges) - 1, 0, len(girders) - 2)
    share, found = (edges - girders[inner]) / np.diff(girders)[inner], np.zeros((len(girders), len(edges)))
    found[inner, np.arange(len(edges))], found[inner + 1, np.arange(len(edges))] = 1 - share, share
    return Lines(edges, found)


def on_springs(edges: Floats, girders: Floats, stiffness: float) -> Lines:
    """The slab is continuous over springs of `stiffness` times EI/s³."""
    count, on = len(edges), np.flatnonzero(np.isin(edges, girders))
    springs, held = np.zeros((count, 3)), np.zeros((count, 3), dtype=bool)
    spacing, members = girders[1] - girders[0], np.arange(count - 1)
    springs[on, 1], held[0, 0] = stiffness, True
    skeleton = Skeleton(
        np.column_stack([edges, 0 * edges]),
        np.column_stack([members, members + 1]),
        np.zeros((count - 1, 2), dtype=bool),
        held,
        springs,
    )
    rigidity = Rigidity(np.full(count - 1, spacing), np.full(count - 1, spacing**3))
    deck = Deck(members, np.zeros(count - 1, dtype=bool), edges - edges[0])
    try:
        found = Influence(skeleton, rigidity, deck, members[:0], np.empty(0), on)
    except IllConditioned:
        raise ProjectError(Message("The frame is too close to a mechanism for its forces to be trusted.")) from None
    return Lines(edges[0] + found.x, found.reactions[:, 1])


def relative_stiffness(structure: Structure, working: Working) -> float:
    """Of the shortest span, which shares least, taken as simply supported."""
    bridge = structure.bridge
    return working.use(
        loads.relative_stiffness, profile_of(structure.shape).inertia, bridge.spacing, min(bridge.spans), structure.slab
    )


def of_girders(structure: Structure) -> Lines:
    if structure.bridge.elastic:
        return on_springs(structure.edges, structure.girders, relative_stiffness(structure, Working()))
    return by_lever(structure.edges, structure.girders)


def effective_width(structure: Structure, vehicle: Vehicle, working: Working) -> float:
    """Of a slab that spans along the bridge, under one wheel."""
    spread = working.use(loads.wheel_spread, vehicle.tyre, structure.bridge.thickness)
    return working.use(loads.effective_width, min(structure.bridge.spans), spread, structure.width)


def of_strip(structure: Structure, e: float, strip: float) -> Lines:
    """A strip at that place across a slab takes its part of each wheel whose effective width covers it."""
    beyond = structure.width + e
    x = strip + np.array([-beyond, -e / 2 - 2e-3, -e / 2 - 1e-3, e / 2 + 1e-3, e / 2 + 2e-3, beyond])
    return Lines(x, structure.shape.b / e * np.array([[0, 0, 1, 1, 0, 0]]))
