"""Members as they are built and checked: a run goes from joint to joint, however the drawing has divided it."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.records import record


@record(eq=False)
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
        supported: Flags = np.logical_or.reduce(skeleton.restrained, axis=1)
        degree = np.bincount(self.nodes.ravel(), minlength=len(nodes))[self.nodes]
        # An end at which the same beam merely goes on in another section, or across a kink.
        self.spliced: Flags = (degree == 2) & (self.faces == 0) & ~supported[self.nodes] & ~hinged
        self.free: list[bool] = _cantilevers(self.nodes, supported).tolist()
        self.spans, self.unbraced = self._between_supports(supported)
        self.rightwards: Flags = across > 0
        self._onwards = np.where(self.upright, self.rising, self.rightwards).tolist()
        self.meetings: dict[int, Meeting] = {}
        upright, rising = self.upright.tolist(), self.rising.tolist()
        for (run, end), node in zip(np.argwhere(~hinged).tolist(), self.nodes[~hinged].tolist(), strict=True):
            if node not in self.meetings:
                self.meetings[node] = Meeting(nodes[node], [], [], bool(supported[node]))
            here = self.meetings[node]
            if upright[run]:
                here.columns.insert(0 if rising[run] == end else len(here.columns), (run, end))
            else:
                here.beams.append((run, end))

    def _between_supports(self, supported: Flags) -> tuple[Floats, Floats]:
        """Each run's length, and clear length, with those that carry it on where nothing but a cantilever meets it."""
        at: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
        for run, pair in enumerate(self.nodes.tolist()):
            for end, node in enumerate(pair):
                at[node].append((run, end))
        whole, faces = np.arange(len(self.lengths)), self.faces.copy()
        free, upright = self.free, self.upright.tolist()
        for node, ends in at.items():
            held = [each for each in ends if not free[each[0]]] or [each for each in ends if upright[each[0]]] or ends
            if len(held) == 2 and upright[held[0][0]] == upright[held[1][0]] and not supported[node]:
                whole[whole == whole[held[1][0]]] = whole[held[0][0]]
                faces[held[0]] = faces[held[1]] = 0
        spans, within = (np.bincount(whole, each)[whole].astype(float) for each in (self.lengths, faces.sum(axis=1)))
        return spans, spans - within

    def framing(self, ends: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Without the cantilevers, which take no part in a sway, unless there is nothing else."""
        return [each for each in ends if not self.free[each[0]]] or ends

    def opposed(self, ends: list[tuple[int, int]]) -> bool:
        """Whether no two of these beams, or of these columns, leave their node on the same side."""
        return len({self._onwards[run] == end for run, end in ends}) == len(ends)

    def beneath(self, end: tuple[int, int]) -> bool:
        """Whether this end of a column is its head."""
        return bool(self.rising[end[0]] == end[1])

    def locate(self, at: Floats) -> tuple[Indices, Floats]:
        """The member, and the place in it, of places along each run. The runs are the first axis."""
        place = np.clip(
            self._reached.searchsorted(self._starts[:, None] + at), self._first[:, None], self._last[:, None]
        )
        member = self._order[place]
        return member, at - self.offsets[member]


def _cantilevers(nodes: Indices, supported: Flags) -> Flags:
    """The runs beyond which there is no support."""
    free = np.zeros(len(nodes), dtype=bool)
    while True:
        tips = (np.bincount(nodes[~free].ravel(), minlength=len(supported)) == 1) & ~supported
        if not (found := tips[nodes].any(axis=1) & ~free).any():
            return free
        free |= found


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
