"""Members as they are built and checked: a run goes from joint to joint, however the drawing has divided it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.mechanics.arrays import Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Meeting:
    """The runs at a node, each as (run, end)."""

    node: str
    beams: list[tuple[int, int]]
    columns: list[tuple[int, int]]  # the one beneath comes first
    supported: bool


class Runs:
    """Arrays have a row for each run, and where they have two columns, one for each end."""

    def __init__(self, model: FrameModel, roles: Mapping[str, str]) -> None:
        frame, skeleton = model.frame, model.skeleton
        self.chains = _chains(model)
        names, nodes = list(frame.members), list(frame.nodes)
        self.members = [tuple(names[index] for index in chain) for chain in self.chains]
        self.marks = [frame.members[each[0]].section for each in self.members]
        first, last = (np.array([chain[end] for chain in self.chains]) for end in (0, -1))
        self._order = np.concatenate(self.chains)
        self._reached = np.cumsum(skeleton.lengths[self._order])
        self.of_member = np.empty(len(names), dtype=np.intp)
        self.of_member[self._order] = np.arange(len(self.chains)).repeat([len(chain) for chain in self.chains])
        self.offsets = np.empty(len(names))  # of each member from the start of its run
        self.offsets[self._order] = self._reached - skeleton.lengths[self._order]
        self._starts, self._first, self._last = (
            self.offsets[first].copy(),
            *(np.argsort(self._order)[each] for each in (first, last)),
        )
        self.offsets -= self._starts[self.of_member]
        self.lengths: Floats = np.bincount(self.of_member, skeleton.lengths).astype(float)
        self.nodes: Indices = np.column_stack([skeleton.ends[first, 0], skeleton.ends[last, 1]])
        self.faces: Floats = np.column_stack([model.faces[first, 0], model.faces[last, 1]])
        self.clear = self.lengths - self.faces.sum(axis=1)
        across, up = skeleton.directions[first].T
        self.upright: Flags = np.abs(up) > np.abs(across)
        self.rising, self.backwards = up > 0, (across < 0) & ~self.upright
        self.column: Flags = self.upright | np.array([roles[mark] == "column" for mark in self.marks])
        hinged = np.column_stack([skeleton.hinged[first, 0], skeleton.hinged[last, 1]])
        rigid_there = np.bincount(self.nodes[~hinged], minlength=len(nodes)) + skeleton.restrained[:, 2]
        self.restrained: Flags = ~hinged & (rigid_there[self.nodes] > 1)  # can take a moment
        degree = np.bincount(self.nodes.ravel(), minlength=len(nodes))[self.nodes]
        # An end at which the same beam merely goes on in another section, or across a kink.
        self.spliced: Flags = (degree == 2) & (self.faces == 0) & ~skeleton.restrained[self.nodes].any(axis=2) & ~hinged
        self.meetings: dict[int, Meeting] = {}
        for run, end in np.argwhere(~hinged).tolist():
            node = int(self.nodes[run, end])
            if node not in self.meetings:
                self.meetings[node] = Meeting(nodes[node], [], [], bool(skeleton.restrained[node].any()))
            here = self.meetings[node]
            if self.upright[run]:
                here.columns.insert(0 if self.rising[run] == end else len(here.columns), (run, end))
            else:
                here.beams.append((run, end))

    def locate(self, at: Floats) -> tuple[Indices, Floats]:
        """The member, and the place in it, of places along each run. The runs are the first axis."""
        place = np.clip(
            self._reached.searchsorted(self._starts[:, None] + at), self._first[:, None], self._last[:, None]
        )
        member = self._order[place]
        return member, at - self.offsets[member]


def _chains(model: FrameModel) -> list[list[int]]:
    skeleton, members = model.skeleton, list(model.frame.members.values())
    at: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    for index, (start, end) in enumerate(skeleton.ends.tolist()):
        at[start].append((0, index))
        at[end].append((1, index))
    following = {}
    for node, pair in at.items():
        if len(pair) == 2 and pair[0][0] != pair[1][0] and not skeleton.restrained[node].any():
            (_, after), (_, before) = sorted(pair)
            straight = skeleton.directions[before] @ skeleton.directions[after] > 1 - 1e-9
            hinged = skeleton.hinged[before, 1] or skeleton.hinged[after, 0]
            if straight and not hinged and members[before].section == members[after].section:
                following[before] = after
    chains = [[index] for index in sorted(set(range(len(members))) - set(following.values()))]
    for chain in chains:
        while chain[-1] in following:
            chain.append(following[chain[-1]])
    return chains
