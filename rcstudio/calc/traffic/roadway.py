"""The influence lines of a frame for loads that travel along one of its lines of beams. In N and mm."""

import numpy as np

from rcstudio.calc.charts import Chart
from rcstudio.calc.frame_model import FrameModel
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.influence import Deck, Influence
from rcstudio.mechanics.stiffness import IllConditioned
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message

NO_NODES = np.empty(0, dtype=np.intp)


def decks_of(model: FrameModel) -> list[Deck]:
    """Each unbroken line of members that slope by 45° at most. The highest comes first."""
    skeleton = model.skeleton
    across, up = skeleton.directions.T
    ends = np.where((across < 0)[:, None], skeleton.ends[:, ::-1], skeleton.ends)
    open_at: dict[int, list[int]] = {}
    chains = []
    for member in sorted(
        np.flatnonzero(np.abs(across) >= np.abs(up)).tolist(), key=lambda each: skeleton.xy[ends[each, 0], 0]
    ):
        if not (chain := open_at.pop(int(ends[member, 0]), [])):
            chains.append(chain)
        chain.append(member)
        open_at.setdefault(int(ends[member, 1]), chain)
    chains.sort(key=lambda chain: -skeleton.xy[ends[chain], 1].mean())
    return [
        Deck(np.array(chain), across[chain] < 0, np.append(0, np.cumsum(np.abs(across * skeleton.lengths)[chain])))
        for chain in chains
    ]


class Roadway:
    def __init__(self, model: FrameModel, line: int = 1) -> None:
        decks = decks_of(model)
        if line > len(decks):
            raise ProjectError(
                Message("The frame has no line of beams number {number} for a vehicle to run on.", number=line)
            )
        self.model, self.deck = model, decks[line - 1]
        self.envelopes: dict[object, Chart] = {}  # kept while a vehicle is dragged

    def lines(self, member: Indices, at: Floats, nodes: Indices = NO_NODES) -> Lines:
        """Three rows for each cut (N, Q, M), and then three for each node's reaction."""
        try:
            found = Influence(self.model.skeleton, self.model.rigidity, self.deck, member, at, nodes)
        except IllConditioned:
            raise ProjectError(Message("The frame is too close to a mechanism for its forces to be trusted.")) from None
        return Lines(found.x, np.concatenate([found.forces, found.reactions]).reshape(-1, len(found.x)))

    def points(self, x: Floats) -> Floats:
        skeleton = self.model.skeleton
        member, at = self.deck.member_places(skeleton, x)
        return skeleton.xy[skeleton.ends[member, 0]] + skeleton.directions[member] * at[:, None]
