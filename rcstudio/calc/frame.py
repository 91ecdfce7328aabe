"""The results of one frame."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from rcstudio.calc.checks import Check, Notice
from rcstudio.calc.frame_model import FrameModel, MemberProperties, member_properties
from rcstudio.errors import ProjectError
from rcstudio.mechanics import stiffness
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.diagrams import Diagrams, Stations
from rcstudio.mechanics.stability import find_mechanism
from rcstudio.mechanics.structure import LineLoads, Loading, PointLoads
from rcstudio.messages import Message, listed
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Project, Term
from rcstudio.units import KN, KNM

_TO_STANDARD = np.array([1 / KN, 1 / KN, 1 / KNM])
_SHORT_TERM: dict[str, Term] = {"seismic": "earthquake", "wind": "short", "snow": "short", "temperature": "short"}
_LARGE_DISPLACEMENT = 0.1  # of the frame's size


@dataclass(frozen=True, eq=False)
class CaseResult:
    """Arrays in the standard units, with nodes and members in the frame's own order."""

    displacements: Floats  # (node, ux uy rz)
    reactions: Floats  # (node, Fx Fy Mz)
    end_forces: Floats  # (member, N Q M, from to)
    _model: FrameModel
    _loading: Loading
    _index: int

    @functools.cached_property
    def _diagrams(self) -> Diagrams:
        model, lines, points = self._model, self._loading.lines, self._loading.points
        line, point = lines.case == self._index, points.case == self._index
        return Diagrams(
            model.skeleton,
            model.EA,
            model.EI,
            LineLoads(lines.case[line], lines.member[line], lines.reach[line], lines.intensity[line]),
            PointLoads(points.case[point], points.member[point], points.at[point], points.force[point]),
            self.end_forces / _TO_STANDARD[:, None],
            self.displacements,
        )

    @functools.cached_property
    def moment_extremes(self) -> Floats:
        """(member, largest or smallest): the true signed extremes of M."""
        return np.column_stack(self._diagrams.moment_extremes()) / KNM


def stations(result: CaseResult, divisions: int, *, for_shape: bool = False) -> Stations:
    """Points for drawing, with forces in the standard units."""
    found = result._diagrams.stations(divisions, for_shape=for_shape)
    return replace(found, forces=found.forces * _TO_STANDARD)


class FrameResult:
    """The elastic solution of each case. A frame that cannot be solved has no cases, and a `fault` that says why."""

    def __init__(self, name: str, project: Project) -> None:
        self.item = Item("frame", name)
        self.frame = project.frames[name]
        self.cases: dict[str, CaseResult] = {}
        self.mechanism: Floats | None = None
        self.fault: Notice | None = None
        self.model: FrameModel | None = None
        self._properties: Mapping[str, MemberProperties] | None = None
        try:
            self._properties = member_properties(project, self.frame)
        except ProjectError as error:
            self.fault = Notice(Item("section", str(error.where[-1])), error.cause, blocking=True)
            return
        if not self.frame.members:
            self._refuse(Message("The frame has no members yet."))
            return
        self.model = FrameModel(self.frame, self._properties)
        self._solve(self.model)

    def still_holds(self, project: Project) -> bool:
        if self._properties is None or project.frames.get(self.item.name) is not self.frame:
            return False
        try:
            return member_properties(project, self.frame) == self._properties
        except ProjectError:
            return False

    def _refuse(self, message: Message, nodes: tuple[str, ...] = ()) -> None:
        self.fault = Notice(replace(self.item, nodes=nodes), message, blocking=True)

    def _named(self, chosen: np.ndarray) -> tuple[str, ...]:
        return tuple(name for name, flag in zip(self.frame.nodes, chosen.tolist(), strict=True) if flag)

    def _solve(self, model: FrameModel) -> None:
        skeleton = model.skeleton
        self.mechanism = find_mechanism(skeleton)
        if self.mechanism is not None:
            moving = self._named(np.hypot(*self.mechanism.T) > 1e-7)
            if self.frame.supports:
                message = Message("The frame is unstable. These nodes can move: {nodes}.", nodes=listed(moving))
            else:
                message = Message("The frame has no supports. These nodes can move: {nodes}.", nodes=listed(moving))
            self._refuse(message, moving)
            return
        if not self.frame.cases:
            return
        loading = model.loading()
        spinning = loading.nodal[:, :, 2].any(axis=0) & ~skeleton.turns & ~skeleton.held[:, 2]
        if spinning.any():
            nodes = self._named(spinning)
            self._refuse(
                Message("Nothing can carry the moment at {nodes}: every end there is hinged.", nodes=listed(nodes)),
                nodes,
            )
            return
        try:
            solution = stiffness.solve(skeleton, model.EA, model.EI, loading)
        except stiffness.IllConditioned:
            self._refuse(Message("The frame is too close to a mechanism for its forces to be trusted."))
            return
        reactions, end_forces = solution.reactions * _TO_STANDARD, solution.end_forces * _TO_STANDARD[:, None]
        for index, name in enumerate(self.frame.cases):
            self.cases[name] = CaseResult(
                solution.displacements[index], reactions[index], end_forces[index], model, loading, index
            )

    def action_at(self, case: str, member: str, share: float) -> Action:
        """The forces at a cut, `share` of the way along a member."""
        assert self.model
        index = self.model.member_index[member]
        forces = self.cases[case]._diagrams.forces_at(index, share * self.model.skeleton.lengths[index])
        N, Q, M = ((forces * _TO_STANDARD).round(9) + 0.0).tolist()
        return Action(N, M, Q, _SHORT_TERM.get(self.frame.cases[case].kind, "long"))

    @functools.cached_property
    def checks(self) -> list[Check]:
        why = Message("A frame's members are not checked. Open a cut in the section editor to check it.")
        return [Check(self.item, "bending", Message("Members"), None, self.fault.message if self.fault else why)]

    @functools.cached_property
    def notices(self) -> list[Notice]:
        notices = [self.fault] if self.fault else []
        for key in ("seismic", "pushover"):
            if getattr(self.frame, key):
                message = Message('"{key}" is kept in the file, but this version does not calculate it.', key=key)
                notices.append(Notice(self.item, message))
        for name, case in self.cases.items():
            assert self.model
            if (
                np.abs(case.displacements[:, :2]).max()
                > _LARGE_DISPLACEMENT * np.ptp(self.model.skeleton.xy, axis=0).max()
            ):
                message = Message('Case "{name}" moves the frame too far for first-order theory to hold.', name=name)
                notices.append(Notice(replace(self.item, case=name), message))
        return notices
