"""Muto's D-value method. In N and mm; moments are positive in the sense that a force to the right gives them."""

import functools
from collections import defaultdict

import numpy as np

from rcstudio.calc.case import CaseResult, loading_of, with_end_moments
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.hand.preparation import level_and_plumb, stiffnesses
from rcstudio.calc.loads.earthquake import NO_FLOORS
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message, listed
from rcstudio.project.levels import LEVEL, Column, Piece
from rcstudio.records import record
from rcstudio.rules.aij import d_values as rules
from rcstudio.units import FORCE, KN, KNM


@record
class Stiffness:
    mean: float
    a: float
    D: float


@record
class ColumnForces:
    Q: float
    heights: tuple[float, float, float, float]  # y₀ to y₃
    y: float
    foot: float
    head: float


@record
class BeamForces:
    left: float
    right: float
    Q: float


def storey_rotations(mean: float, shears: list[float]) -> list[float]:
    """t at the ground and at each floor of a regular frame with this k̄, by elimination from the roof down."""
    slopes, offsets, slope, offset = [], [], 0.0, 0.0
    for index in range(len(shears) - 1, -1, -1):
        roof = index == len(shears) - 1
        pivot = 6 * mean + (1 if roof else 2) - slope
        slope, offset = 1 / pivot, (sum(shears[index : index + 2]) / 2 + offset) / pivot
        slopes.append(slope)
        offsets.append(offset)
    found = [0.0]
    for slope, offset in zip(slopes[::-1], offsets[::-1], strict=True):
        found.append(slope * found[-1] + offset)
    return found


class DValues:
    def __init__(self, model: FrameModel, exact: CaseResult) -> None:
        """Raises `ProjectError`, saying why, if the frame or the case is outside the method's assumptions."""
        self._model, self._levels = model, model.levels
        self.k = dict(zip(model.frame.members, stiffnesses(model).k.tolist(), strict=True))
        self.columns = {
            each.members[0]: (storey, each) for storey, row in enumerate(self._levels.columns) for each in row
        }
        self.beams = {piece.member: piece for row in self._levels.spans for span in row for piece in span.pieces}
        self._check_frame()
        self.shears = self._storey_shears(exact)
        self._rotations = functools.cache(functools.partial(storey_rotations, shears=self.shears))
        self._beams_at: defaultdict[str, float] = defaultdict(float)
        for name, piece in self.beams.items():
            for node in piece.nodes:
                self._beams_at[node] += self.k[name]
        self._feet = {column.foot for _, column in self.columns.values()}
        self.stiffness = {name: self.column_stiffness(name, Working()) for name in self.columns}
        self._totals = [sum(self.stiffness[each.members[0]].D for each in row) for row in self._levels.columns]
        self.forces = {name: self.column_forces(name, Working()) for name in self.columns}
        self._moments_at: defaultdict[str, float] = defaultdict(float)
        for name, (_, column) in self.columns.items():
            self._moments_at[column.top] += self.forces[name].head
            self._moments_at[column.foot] += self.forces[name].foot * (model.frame.supports.get(column.foot) != "fixed")
        self.beam_forces = {name: self.beam(name, Working()) for name in self.beams}
        self.axial = self._axial_forces()
        self.result = with_end_moments(exact, *self._as_end_forces())

    def _check_frame(self) -> None:
        frame, levels = self._model.frame, self._levels
        level_and_plumb(self._model)
        if not levels.count or not self.beams:
            raise ProjectError(NO_FLOORS)
        if hinged := [name for name, member in frame.members.items() if member.hinges]:
            raise ProjectError(
                Message("This method needs rigid joints. These have hinges: {members}.", members=listed(hinged))
            )
        tops = {column.top for _, column in self.columns.values()}
        beam_ends = {node for piece in self.beams.values() for node in piece.nodes}
        odd = [name for name in frame.members if name not in self.columns and name not in self.beams]
        borne = tops | frame.supports.keys()
        odd += [name for name, piece in self.beams.items() if not borne.issuperset(piece.nodes)]
        odd += [
            name
            for name, (storey, column) in self.columns.items()
            if abs(column.height - levels.ys[storey] + levels.ys[storey - 1]) > LEVEL
            or column.top not in beam_ends
            or column.foot not in (tops if storey > 1 else frame.supports)
        ]
        if odd:
            raise ProjectError(
                Message(
                    "This method needs each column to span one storey, and each beam one bay, in one piece. "
                    "These do not: {members}.",
                    members=listed(odd),
                )
            )
        if any(
            kind == "roller" or frame.nodes[node][1] - levels.ys[0] > LEVEL for node, kind in frame.supports.items()
        ):
            raise ProjectError(Message("This method needs fixed or pinned supports, all at the ground."))
        if any(not all(span.continues[1] for span in row[:-1]) for row in levels.spans[1:]):
            raise ProjectError(Message("This method needs each floor to be in one piece."))

    def _storey_shears(self, exact: CaseResult) -> list[float]:
        loading, index = loading_of(exact), self._model.node_index
        others = len(loading.lines.member) or len(loading.points.member) or loading.nodal[..., 1:].any()
        if others or loading.strain.any() or loading.settlement.any():
            raise ProjectError(Message("This method is for horizontal forces at the floors alone. Choose such a case."))
        forces = np.array([loading.nodal[0, [index[node] for node in row], 0].sum() for row in self._levels.joints[1:]])
        shears = forces[::-1].cumsum()[::-1]
        if not ((shears > 0).all() or (shears < 0).all()):
            raise ProjectError(Message("This method needs a shear in every storey, all in one direction."))
        return [float(each) for each in shears]

    def _foot(self, column: Column) -> str:
        """Its support, or "beams" where those restrain it."""
        support = self._model.frame.supports.get(column.foot)
        return "fixed" if support == "fixed" else "beams" if self._beams_at[column.foot] else "pin"

    def column_stiffness(self, name: str, working: Working) -> Stiffness:
        column, kc = self.columns[name][1], self.k[name]
        above, foot = self._beams_at[column.top], self._foot(column)
        if foot == "beams":
            mean = working.use(rules.mean_ratio, above, self._beams_at[column.foot], kc)
        else:
            mean = working.use(rules.base_mean_ratio, above, kc)
        a = working.use({"beams": rules.factor, "fixed": rules.fixed_factor, "pin": rules.pinned_factor}[foot], mean)
        return Stiffness(mean, a, working.use(rules.d_value, a, kc))

    def column_forces(self, name: str, working: Working) -> ColumnForces:
        (storey, column), own, ys = self.columns[name], self.stiffness[name], self._levels.ys
        shear, h = self.shears[storey - 1], column.height
        Q = working.use(rules.column_shear, own.D, self._totals[storey], shear)
        y0 = y1 = y2 = y3 = 0.0
        if self._foot(column) == "pin":
            working.say(Message("The foot is pinned, so y = 0."))
        else:
            t = self._rotations(own.mean)
            y0, r = (
                working.use(rules.standard_height, t[storey], t[storey - 1], shear),
                working.use(rules.decay, own.mean),
            )
            if storey > 1:
                kt, kb = (self._beams_at[node] / self.k[name] for node in (column.top, column.foot))
                y1 = working.use(rules.beam_correction, kt, kb, float(rules.decay(kt)), float(rules.decay(kb)))
            if column.top in self._feet:
                y2 = working.use(rules.upper_correction, r, ys[storey + 1] - ys[storey], h)
            if storey > 1:
                y3 = working.use(rules.lower_correction, r, ys[storey - 1] - ys[storey - 2], h)
        y = working.use(rules.inflection_height, y0, y1, y2, y3)
        return ColumnForces(
            Q, (y0, y1, y2, y3), y, working.use(rules.foot_moment, Q, h, y), working.use(rules.head_moment, Q, h, y)
        )

    def beam(self, name: str, working: Working) -> BeamForces:
        piece = self.beams[name]
        left, right = (
            working.use(rules.beam_moment, self.k[name], self._beams_at[node], self._moments_at[node])
            for node in piece.nodes
        )
        return BeamForces(left, right, working.use(rules.beam_shear, left, right, piece.right - piece.left))

    def show_axial(self, name: str, working: Working) -> None:
        working.state(
            Message("Beam shears on the left less those on the right, summed from the top"),
            "N",
            self.axial[name],
            FORCE,
        )

    def _axial_forces(self) -> dict[str, float]:
        pressing: defaultdict[str, float] = defaultdict(float)
        for name, piece in self.beams.items():
            for node, sign in zip(piece.nodes, (-1, 1), strict=True):
                pressing[node] += sign * self.beam_forces[name].Q
        found = {}
        for name, (_, column) in sorted(self.columns.items(), key=lambda item: -item[1][0]):
            found[name] = pressing[column.top]
            pressing[column.foot] += found[name]
        return found

    def _as_end_forces(self) -> tuple[Floats, Floats]:
        """Moments and axial forces in the signs and units of the stiffness solution."""
        moments, axial = [], []
        for name, member in self._model.frame.members.items():
            if name in self.columns:
                first, pair = self.columns[name][1].foot, (-self.forces[name].foot, self.forces[name].head)
            else:
                piece: Piece = self.beams[name]
                first, pair = piece.nodes[0], (self.beam_forces[name].left, -self.beam_forces[name].right)
            moments.append(pair if member.start == first else (-pair[1], -pair[0]))
            axial.append(self.axial.get(name, 0.0))
        return np.array(moments) / KNM, np.array(axial) / KN
