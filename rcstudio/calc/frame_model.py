"""From a frame's description to the arrays that the solver takes."""

import functools
from collections.abc import Collection, Mapping

import numpy as np

from rcstudio.calc import haunches
from rcstudio.calc.materials import Materials
from rcstudio.calc.rigidity import face_distances, rigidity_of
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.structure import LineLoads, Loading, PointLoads, Rigidity, Skeleton
from rcstudio.messages import Message
from rcstudio.project.levels import Levels
from rcstudio.project.model import (
    Case,
    DistributedLoad,
    Frame,
    NodalLoad,
    PointLoad,
    Project,
    Settlement,
    Shape,
    TemperatureLoad,
)
from rcstudio.project.shapes import profile_of
from rcstudio.records import record
from rcstudio.units import KN, KNM

_HELD = {"fixed": (True, True, True), "pin": (True, True, False), "roller": (False, True, False)}
_DIRECTIONS = {"down": 0, "right": 1, "normal": 2}
_AT_END = 1e-6  # mm


@record
class MemberProperties:
    """All that a frame needs from a section, so that moving a bar leaves the frame's results alone."""

    shape: Shape
    Ec: float
    unit_weight: float
    expansion: float


def member_properties(project: Project, frame: Frame) -> dict[str, MemberProperties]:
    found = {}
    for name in dict.fromkeys([member.section for member in frame.members.values()]):
        materials = Materials(project.sections[name], project.basis)
        try:
            Ec = materials.Ec(Working())
        except ProjectError as error:
            cause = Message('Section "{name}" has no stiffness. {why}', name=name, why=error.cause)
            raise ProjectError(cause, "sections", name) from None
        found[name] = MemberProperties(materials.section.shape, Ec, materials.unit_weight, materials.expansion)
    return found


class FrameModel:
    def __init__(self, frame: Frame, properties: Mapping[str, MemberProperties]) -> None:
        self.frame, self.properties = frame, properties
        self.node_index = nodes = {name: index for index, name in enumerate(frame.nodes)}
        self.member_index = {name: index for index, name in enumerate(frame.members)}
        members = frame.members.values()
        ends = np.array([[nodes[each.start] for each in members], [nodes[each.end] for each in members]], dtype=np.intp)
        hinged = np.zeros((len(members), 2), dtype=bool)
        self._haunched = False
        for index, member in enumerate(members):
            if member.hinges:
                hinged[index] = "from" in member.hinges, "to" in member.hinges
            if member.from_haunch or member.to_haunch:
                self._haunched = True
        held = np.zeros((len(nodes), 3), dtype=bool)
        for node, support in frame.supports.items():
            held[nodes[node]] = _HELD[support]
        xy = np.array([value for point in frame.nodes.values() for value in point], dtype=float).reshape(-1, 2)
        springs = None
        if frame.springs and frame.modelling.springs:
            springs = np.zeros((len(nodes), 3))
            for node, spring in frame.springs.items():
                springs[nodes[node]] = spring.kx, spring.ky, spring.kr * KNM
            springs *= ~held
        self.skeleton = Skeleton(xy, ends.T.copy(), hinged, held, springs)
        rows = {name: index for index, name in enumerate(properties)}
        table = [
            (each.Ec, each.unit_weight, each.expansion, profile.area, profile.inertia, profile.depth)
            for each in properties.values()
            for profile in [profile_of(each.shape)]
        ]
        columns = np.array(table).reshape(-1, 6).T.take([rows[each.section] for each in members], axis=1)
        self.Ec, unit_weight, self._expansion, area, self.inertia, self.depth = columns
        self.EA, self.weight = self.Ec * area, unit_weight * area

    def of(self, member: str) -> MemberProperties:
        return self.properties[self.frame.members[member].section]

    @functools.cached_property
    def levels(self) -> Levels:
        return Levels(self.frame)

    @functools.cached_property
    def rigidity(self) -> Rigidity:
        return rigidity_of(self)

    @functools.cached_property
    def faces(self) -> Floats:
        return face_distances(self)

    @functools.cached_property
    def haunches(self) -> dict[int, tuple[Floats, Floats]]:
        return haunches.outlines(self) if self._haunched else {}

    def forces_at_nodes(self, loading: Loading) -> Floats:
        """(node, x or y) of one case, with each member's loads shared between its ends as by a lever."""
        skeleton, lines, points = self.skeleton, loading.lines, loading.points
        start, end = lines.reach.T
        # A trapezoid is two triangles.
        member = np.concatenate([lines.member, lines.member, points.member])
        at = np.concatenate([(2 * start + end) / 3, (start + 2 * end) / 3, points.at])
        local = np.vstack([*(lines.intensity[:, side] * (end - start)[:, None] / 2 for side in (0, 1)), points.force])
        force = (local @ [1, 1j]) * (skeleton.directions[member] @ [1, 1j])
        share, total = at / skeleton.lengths[member], loading.nodal[0, :, :2] @ [1, 1j]
        for side, part in enumerate((1 - share, share)):
            np.add.at(total, skeleton.ends[member, side], force * part)
        return np.column_stack([total.real, total.imag])

    def loading(self, cases: Collection[Case]) -> Loading:
        nodes, members = self.node_index, self.member_index
        nodal, settlement = np.zeros((2, len(cases), len(nodes), 3))
        heat = np.zeros((len(cases), len(members)))
        lines: list[float] = []
        points: list[float] = []
        at_nodes: list[float] = []
        for case, description in enumerate(cases):
            for load in description.loads:
                if isinstance(load, DistributedLoad):
                    end = np.inf if load.end is None else load.end
                    lines += (case, members[load.member], _DIRECTIONS[load.direction], load.start, end, *load.w)
                elif isinstance(load, NodalLoad):
                    at_nodes += (case, nodes[load.node], load.Fx * KN, load.Fy * KN, load.Mz * KNM)
                elif isinstance(load, PointLoad):
                    points += (case, members[load.member], _DIRECTIONS[load.direction], load.at, load.P * KN)
                elif isinstance(load, Settlement):
                    settlement[case, nodes[load.node], :2] += load.dx, load.dy
                elif isinstance(load, TemperatureLoad):
                    heat[case, members[load.member]] += load.dT
        pushed = np.array(at_nodes, dtype=float).reshape(-1, 5)
        np.add.at(nodal, tuple(pushed[:, :2].astype(np.intp).T), pushed[:, 2:])
        tables = [np.array(lines, dtype=float).reshape(-1, 7)]
        for case, description in enumerate(cases):
            if description.self_weight:
                own = np.tile([case, 0, _DIRECTIONS["down"], 0, np.inf, 0, 0], (len(members), 1))
                own[:, 1], own[:, 5:] = np.arange(len(members)), self.weight[:, None]
                extra = [(case, members[name], _DIRECTIONS["down"], *rest) for name, *rest in haunches.weights(self)]
                tables += [own, np.array(extra, dtype=float).reshape(-1, 7)]
        point_loads = self._point_loads(np.array(points, dtype=float).reshape(-1, 5), nodal)
        return Loading(nodal, settlement, heat * self._expansion, self._line_loads(np.vstack(tables)), point_loads)

    def _local_directions(self, table: Floats) -> Floats:
        member, direction = table[:, 1:3].astype(np.intp).T
        cos, sin = self.skeleton.directions[member].T
        down, right = direction == _DIRECTIONS["down"], direction == _DIRECTIONS["right"]
        return np.column_stack([right * cos - down * sin, np.where(down, -cos, np.where(right, -sin, -1.0))])

    def _line_loads(self, table: Floats) -> LineLoads:
        case, member = table[:, :2].astype(np.intp).T
        reach = np.minimum(table[:, 3:5], self.skeleton.lengths[member, None])
        return LineLoads(case, member, reach, table[:, 5:, None] * self._local_directions(table)[:, None])

    def _point_loads(self, table: Floats, nodal: Floats) -> PointLoads:
        """A load at the very end of a member is a load on the node there, and is added to `nodal`."""
        case, member = table[:, :2].astype(np.intp).T
        if not len(table):
            return PointLoads(case, member, table[:, 3], table[:, 3:])
        at, force = table[:, 3], table[:, 4:] * self._local_directions(table)
        at_end = at >= self.skeleton.lengths[member] - _AT_END
        inside = ~at_end & (at > _AT_END)
        for load in np.flatnonzero(~inside):
            turned = complex(*force[load]) * complex(*self.skeleton.directions[member[load]])
            nodal[case[load], self.skeleton.ends[member[load], int(at_end[load])], :2] += turned.real, turned.imag
        return PointLoads(case[inside], member[inside], at[inside], force[inside])
