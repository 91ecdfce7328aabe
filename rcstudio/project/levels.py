"""A frame's floors, spans and storey columns, read from where its members are, so that they follow every edit."""

import functools
from bisect import bisect_left
from collections import defaultdict
from itertools import pairwise

from rcstudio.project.building import Floor
from rcstudio.project.model import Frame
from rcstudio.records import record

LEVEL = 1.0  # mm: heights closer than this are one level


@record
class Piece:
    """A horizontal member, from its left end to its right."""

    member: str
    left: float
    right: float
    nodes: tuple[str, str]
    backwards: bool  # it is drawn from right to left


@record
class Span:
    """A beam from one column, or free end, to the next."""

    pieces: tuple[Piece, ...]
    continues: tuple[bool, bool]  # whether another span adjoins on the left and on the right

    @property
    def left(self) -> float:
        return self.pieces[0].left

    @property
    def right(self) -> float:
        return self.pieces[-1].right

    @property
    def length(self) -> float:
        return self.right - self.left

    @property
    def nodes(self) -> tuple[str, str]:
        return self.pieces[0].nodes[0], self.pieces[-1].nodes[1]

    def from_its_left(self) -> "Span":
        """Measured from its own left end, and so the same wherever it is moved."""
        left = self.left
        pieces = [
            Piece(each.member, each.left - left, each.right - left, each.nodes, each.backwards) for each in self.pieces
        ]
        return Span(tuple(pieces), self.continues)


@record
class Column:
    """The members from a floor's joint down to the next floor or support."""

    top: str
    foot: str
    members: tuple[str, ...]
    height: float


class Levels:
    """Level 0 is the ground, and the floors count up from 1. Storey i lies beneath floor i.

    A floor is a height at which a column meets a beam. With no beams at all, every node's height is one.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.upright: set[str] = set()
        self._down: dict[str, tuple[str, str]] = {}  # from a node: the member below it, and that member's foot
        on_columns, on_beams = set(), set()
        for name, member in frame.members.items():
            (x1, y1), (x2, y2) = frame.nodes[member.start], frame.nodes[member.end]
            if abs(y2 - y1) > abs(x2 - x1):
                self.upright.add(name)
                on_columns |= {member.start, member.end}
                top, foot = (member.start, member.end) if y1 > y2 else (member.end, member.start)
                if top not in self._down or abs(x2 - x1) < LEVEL:
                    self._down[top] = name, foot
            else:
                on_beams |= {member.start, member.end}
        self._borne = on_columns | set(frame.supports)
        # A spring at the head of a column stands for a wall or a brace, not for the ground.
        grounded = set(frame.supports) | (frame.springs.keys() - self._down.keys())
        self.footings = (grounded & on_columns) - self._down.keys()
        self._on_beams = on_beams
        joints = (on_columns & on_beams if on_beams else on_columns) - grounded
        feet = {foot for _, foot in self._down.values()}
        highest = max((frame.nodes[node][1] for node in joints), default=-1e300)
        joints |= {node for node in on_columns - feet - grounded if frame.nodes[node][1] > highest}
        heights = [frame.nodes[node][1] for node in on_columns | on_beams]
        self.ys, self.top = [min(heights, default=0.0)], max(heights, default=0.0)
        self.joints: list[list[str]] = [[]]
        for node in sorted(joints, key=lambda name: frame.nodes[name][::-1]):
            if frame.nodes[node][1] - self.ys[-1] > LEVEL:
                self.ys.append(frame.nodes[node][1])
                self.joints.append([])
            self.joints[-1].append(node)
        for row in self.joints:
            row.sort(key=lambda name: frame.nodes[name][0])

    @property
    def count(self) -> int:
        return len(self.ys) - 1

    def level_at(self, y: float) -> int | None:
        index = bisect_left(self.ys, y - LEVEL)
        return index if index < len(self.ys) and abs(self.ys[index] - y) <= LEVEL else None

    def borne_at(self, node: str) -> float:
        """The height at which a weight on this node counts. A footing is the ground, however high it is stepped."""
        return self.ys[0] if node in self.footings else self.frame.nodes[node][1]

    def on_the_ground(self, member: str) -> bool:
        """A foundation beam. A continuous beam with nothing above it is not one."""
        ends = self.frame.members[member].start, self.frame.members[member].end
        return bool(self.count) and all(self.borne_at(node) - self.ys[0] <= LEVEL for node in ends)

    def label(self, level: int) -> str:
        """As on Japanese drawings: the ground is floor 1, and the top is R."""
        return "RF" if level == self.count and level else f"{level + 1}F"

    @functools.cached_property
    def spans(self) -> list[list[Span]]:
        """For each level, from the left."""
        frame, rows = self.frame, defaultdict(list)
        for name, member in frame.members.items():
            left, right = sorted((member.start, member.end), key=frame.nodes.__getitem__)
            (x1, y1), (x2, y2) = frame.nodes[left], frame.nodes[right]
            if name not in self.upright and abs(y2 - y1) <= LEVEL and (level := self.level_at(y1)) is not None:
                rows[level].append(Piece(name, x1, x2, (left, right), left != member.start))
        return [self._spans(sorted(rows[level], key=lambda piece: piece.left)) for level in range(len(self.ys))]

    def _spans(self, pieces: list[Piece]) -> list[Span]:
        runs: list[list[Piece]] = [pieces[:1]] if pieces else []
        for before, piece in pairwise(pieces):
            if before.nodes[1] != piece.nodes[0] or piece.nodes[0] in self._borne:
                runs.append([])
            runs[-1].append(piece)
        joined = [False, *(one[-1].nodes[1] == other[0].nodes[0] for one, other in pairwise(runs)), False]
        return [Span(tuple(run), (joined[index], joined[index + 1])) for index, run in enumerate(runs)]

    @functools.cached_property
    def columns(self) -> list[list[Column]]:
        """For each storey, from the left; entry 0 is empty."""
        joints = {node for row in self.joints for node in row}
        return [[], *([self._column(top, joints) for top in row if top in self._down] for row in self.joints[1:])]

    def _column(self, top: str, joints: set[str]) -> Column:
        members, foot = [], top
        while foot in self._down and (foot == top or (foot not in joints and foot not in self.frame.supports)):
            member, foot = self._down[foot]
            members.append(member)
        return Column(top, foot, tuple(members), self.frame.nodes[top][1] - self.frame.nodes[foot][1])

    @functools.cached_property
    def floors(self) -> list[Floor]:
        """A description for each floor, lowest first. The last is always the roof's, and the one before it repeats."""
        given = self.frame.floors
        if not given or not self.count:
            return []
        below, roof = given[:-1] or given, self.count
        # A post that stands free on the roof must not take the roof's description from it.
        while roof > max(len(given), 1) and all(map(self._is_post, self.joints[roof])):
            roof -= 1
        lower = [below[min(index, len(below) - 1)] for index in range(roof - 1)]
        return lower + [given[-1]] * (self.count - len(lower))

    def _is_post(self, top: str) -> bool:
        if top in self._on_beams or top not in self._down:
            return False
        return abs(self.frame.nodes[top][0] - self.frame.nodes[self._down[top][1]][0]) < LEVEL
