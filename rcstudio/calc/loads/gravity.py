"""The dead and live loads of a frame's floors, with a tally of the weights that is made apart from the loads."""

import enum
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import accumulate

import numpy as np

from rcstudio.calc import haunches
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.loads import slabs
from rcstudio.calc.loads.slabs import PER_AREA
from rcstudio.calc.loads.spans import Beams, SpanWeights, kept_weights, span_loads, span_weights
from rcstudio.calc.working import Working
from rcstudio.messages import Message
from rcstudio.project.building import Floor
from rcstudio.project.levels import LEVEL, Piece, Span
from rcstudio.project.model import DistributedLoad, Load, NodalLoad
from rcstudio.rules.aij import floors
from rcstudio.units import KN


class Weight(enum.Enum):
    SLAB = Message("Slab and finishes")
    BEAMS = Message("Beams")
    CROSSING = Message("Cross and secondary beams")
    COLUMNS = Message("Columns")
    WALLS = Message("Walls and parapets")


class Gravity:
    """Forces in the tallies are in N, by level. Beside the ground's own beams, level 0 holds what stands on it."""

    def __init__(self, model: FrameModel) -> None:
        self._model, self._frame, self._levels = model, model.frame, model.levels
        self.dead: list[Load] = []
        self.live: list[Load] = []
        self.own_weights: list[Load] = []  # of the members that are not floor beams
        self.areas = np.zeros(self._levels.count + 1)
        self.carried = {kind: np.zeros(self._levels.count + 1) for kind in Weight}
        self.shaken = {kind: np.zeros(self._levels.count + 1) for kind in Weight}  # columns and walls halved
        self.live_weights = np.zeros((2, self._levels.count + 1))  # for the frame, and for the earthquake
        self.beams: set[str] = set()  # that carry a floor
        self._feet = {column.top: column.foot for row in self._levels.columns for column in row}
        for level, floor in enumerate(self._levels.floors, 1):
            self._add_floor(level, floor)
        self._add_other_members()
        self.dead, self.live = slabs.merged_at_nodes(self.dead), slabs.merged_at_nodes(self.live)

    def _beams_of(self, span: Span) -> Beams:
        return tuple((self._model.of(piece.member), piece.backwards) for piece in span.pieces)

    def weights(self, floor: Floor, span: Span, working: Working) -> SpanWeights:
        return span_weights(floor, span.length, span.continues, self._beams_of(span), working)

    def _add_floor(self, level: int, floor: Floor) -> None:
        members, half_bays = self._frame.members, sum(floor.bays) / 2
        _, for_frame, for_earthquake = slabs.live_loads(floor)
        below = [piece for span in self._levels.spans[level - 1] for piece in span.pieces]
        lefts, reached = [each.left for each in below], list(accumulate((each.right for each in below), max))
        known: dict[object, SpanWeights] = {}
        area = slab = beams = crossing = parapets = 0.0
        for span in self._levels.spans[level]:
            length, marks = span.length, [(members[piece.member].section, piece.backwards) for piece in span.pieces]
            if (found := known.get(key := (length, span.continues, *marks))) is None:
                found = known[key] = kept_weights(floor, length, span.continues, self._beams_of(span))
            dead, live = span_loads(span.from_its_left(), found, for_frame)
            self.dead += dead
            self.live += live
            for piece, own in zip(span.pieces, found.own, strict=True):
                self.beams.add(piece.member)
                beams += own * (piece.right - piece.left)
            area += length * half_bays
            slab += found.w * length * half_bays
            crossing += (floor.secondary * found.secondary + sum(found.cross)) * half_bays
            parapets += found.parapet * length + sum(found.cross_parapet) * half_bays
            if floor.wall or (floor.end_wall and not all(span.continues)):
                self._add_walls(
                    level, floor, span, below[bisect_right(reached, span.left) : bisect_left(lefts, span.right)]
                )
        self.areas[level], self.live_weights[:, level] = area, (for_frame * area, for_earthquake * area)
        tallies = (Weight.SLAB, slab), (Weight.BEAMS, beams), (Weight.CROSSING, crossing), (Weight.WALLS, parapets)
        for kind, weight in tallies:
            self.carried[kind][level] += weight
            self.shaken[kind][level] += weight

    def walls(self, level: int, floor: Floor, span: Span, working: Working) -> tuple[float, float]:
        """Per length: the wall beneath this span, and that beneath an outermost cross beam."""
        height, depth = (
            self._levels.ys[level] - self._levels.ys[level - 1],
            self._model.of(span.pieces[0].member).shape.D,
        )
        along, across = (
            working.use(floors.wall_weight, w * PER_AREA, height, beam) if w else 0.0
            for w, beam in ((floor.wall, depth), (floor.end_wall * (not all(span.continues)), floor.cross_size[1]))
        )
        return along, across

    def _add_walls(self, level: int, floor: Floor, span: Span, below: list[Piece]) -> None:
        """A wall stands on the beam or the column foot beneath it, but shakes half with each floor."""
        along, across = self.walls(level, floor, span, Working())
        if not along and not across:
            return
        borne = (
            sum(max(min(each.right, span.right) - max(each.left, span.left), 0) for each in below) > span.length - LEVEL
        )
        # With no beam beneath it, a wall stands on the ground, or else hangs from its own beam.
        if along and (borne or level > 1):
            for piece in below if borne else span.pieces:
                self.dead += slabs.line_loads(piece, span.left, ((0, along), (span.length, along)))
            self.carried[Weight.WALLS][level - borne] += along * span.length
        ends = [node for node, shared in zip(span.nodes, span.continues, strict=True) if not shared and across]
        force = across * sum(floor.bays) / 2
        for node in ends:
            self.dead.append(NodalLoad(self._feet.get(node, node), Fy=-force / KN))
            self.carried[Weight.WALLS][level - (node in self._feet)] += force
        self.shaken[Weight.WALLS][level - 1 : level + 1] += (along * span.length + force * len(ends)) / 2

    def _add_other_members(self) -> None:
        model = self._model
        at_ends: dict[Weight, defaultdict[float, float]] = {
            kind: defaultdict(float) for kind in (Weight.COLUMNS, Weight.BEAMS)
        }
        for name, weight, length in zip(
            self._frame.members, model.weight.tolist(), model.skeleton.lengths.tolist(), strict=True
        ):
            if name not in self.beams:
                self.own_weights.append(DistributedLoad(name, (weight, weight)))
                for y in map(self._levels.borne_at, (self._frame.members[name].start, self._frame.members[name].end)):
                    at_ends[Weight.COLUMNS if name in self._levels.upright else Weight.BEAMS][y] += weight * length / 2
        for name, start, end, *w in haunches.weights(model):
            self.own_weights.append(DistributedLoad(name, (w[0], w[1]), start, end))
            member = self._frame.members[name]
            node = member.start if start + end < self._frame.length(name) else member.end
            at_ends[Weight.BEAMS][self._levels.borne_at(node)] += sum(w) / 2 * (end - start)
        for kind, weights in at_ends.items():
            shared = lumped(self._levels.ys, np.array(list(weights)), np.array(list(weights.values())))
            self.carried[kind] += shared
            self.shaken[kind] += shared


def lumped(levels: list[float], heights: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Weights shared between the levels above and below them, as by a lever."""
    place = np.interp(heights, levels, np.arange(len(levels)))
    lower = np.minimum(place.astype(np.intp), max(len(levels) - 2, 0))
    up = (place - lower) * weights
    return (np.bincount(lower, weights - up, len(levels) + 1) + np.bincount(lower + 1, up, len(levels) + 1))[:-1]
