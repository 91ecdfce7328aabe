"""Influence lines.

A unit load goes down at close places along a deck, and all are solved together. A line is straight between those
places, and has a pair of them at each cut and each node, where it may jump.
"""

import numpy as np

from rcstudio.mechanics import stiffness
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.structure import LineLoads, Loading, PointLoads, Rigidity, Skeleton
from rcstudio.records import record

_BESIDE_NODE, _BESIDE_CUT = 1e-4, 1e-3  # mm
_MOST_PLACES = 480
_IN_A_BATCH = 400_000  # cases × members


@record(eq=False)
class Deck:
    """Members end to end, from the left. Distances along it are horizontal."""

    members: Indices
    backwards: Flags
    edges: Floats  # one more than the members, from 0

    def member_places(self, skeleton: Skeleton, x: Floats) -> tuple[Indices, Floats]:
        piece = np.clip(self.edges.searchsorted(x) - 1, 0, len(self.members) - 1)
        share, member = (x - self.edges[piece]) / np.diff(self.edges)[piece], self.members[piece]
        return member, np.where(self.backwards[piece], 1 - share, share) * skeleton.lengths[member]

    def places(self, skeleton: Skeleton, member: Indices, at: Floats) -> Floats:
        """Along the deck; NaN for a member that is not in it."""
        piece = (member[:, None] == self.members).argmax(axis=1)
        share = at / skeleton.lengths[member]
        x = self.edges[piece] + np.where(self.backwards[piece], 1 - share, share) * np.diff(self.edges)[piece]
        return np.where(self.members[piece] == member, x, np.nan)


class Influence:
    """`forces` are (cut, N Q or M, place), and `reactions` (node, Fx Fy or Mz, place)."""

    def __init__(
        self, skeleton: Skeleton, rigidity: Rigidity, deck: Deck, member: Indices, at: Floats, nodes: Indices
    ) -> None:
        self.x = _load_places(deck, deck.places(skeleton, member, at))
        loaded, where = deck.member_places(skeleton, self.x)
        force = -skeleton.directions[loaded][:, ::-1]
        batch = max(_IN_A_BATCH // len(skeleton.lengths), 1)
        batches = [slice(first, first + batch) for first in range(0, len(loaded), batch)]
        parts = [_solved(skeleton, rigidity, loaded[each], where[each], force[each], member, nodes) for each in batches]
        start, reactions = (np.concatenate(each) for each in zip(*parts, strict=True))
        # A cut at the very end of a member lies between the two places that are nearest to the node.
        inside = np.clip(at, 2 * _BESIDE_NODE, skeleton.lengths[member] - 2 * _BESIDE_NODE)
        passed = (loaded[:, None] == member) & (where[:, None] < inside)
        along, across = (passed * force[:, [axis]] for axis in (0, 1))
        M = start[..., 2] + start[..., 1] * at + across * (at - where[:, None])
        self.forces: Floats = np.stack([start[..., 0] + along, start[..., 1] + across, M]).transpose(2, 0, 1)
        self.reactions: Floats = reactions.transpose(1, 2, 0)


def _load_places(deck: Deck, cuts: Floats) -> Floats:
    """Even steps, and a place on each side of every node and cut. The ends of the members count as cuts."""
    steps = int(np.clip(_MOST_PLACES // len(deck.members), 4, 80))
    even = (deck.edges[:-1, None] + np.diff(deck.edges)[:, None] * np.arange(1, steps) / steps).ravel()
    cuts = np.unique(cuts[~np.isnan(cuts)].round(3))
    cuts = np.append(cuts[np.abs(cuts[:, None] - deck.edges).min(axis=1) > _BESIDE_CUT / 2], deck.edges)
    even = even[np.abs(even[:, None] - cuts).min(axis=1) > 10 * _BESIDE_CUT]
    pairs = [*(cuts + side * _BESIDE_CUT for side in (-1, 1)), *(deck.edges + side * _BESIDE_NODE for side in (-1, 1))]
    x = np.unique(np.concatenate([even, *pairs]))
    return x[(x > 0) & (x < deck.edges[-1])]


def _solved(
    skeleton: Skeleton,
    rigidity: Rigidity,
    loaded: Indices,
    where: Floats,
    force: Floats,
    member: Indices,
    nodes: Indices,
) -> tuple[Floats, Floats]:
    count, none = len(loaded), np.empty(0, dtype=np.intp)
    blank = np.zeros((count, len(skeleton.xy), 3))
    lines = LineLoads(none, none, np.empty((0, 2)), np.empty((0, 2, 2)))
    points = PointLoads(np.arange(count), loaded, where, force)
    loading = Loading(blank, blank, np.zeros((count, len(skeleton.lengths))), lines, points)
    solution = stiffness.solve(skeleton, rigidity, loading)
    return solution.end_forces[..., 0][:, member], solution.reactions[:, nodes]
