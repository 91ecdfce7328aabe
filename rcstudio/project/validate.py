"""What no single value can show: impossible geometry and dangling names.

Files and edits pass the same checks, so whatever the editor can reach can be saved and opened again.
An unstable or half-drawn frame is not a fault here.
"""

from collections.abc import Container
from itertools import combinations

from rcstudio.errors import ProjectError
from rcstudio.mechanics import polygon
from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.project.model import (
    DistributedLoad,
    Frame,
    Layer,
    Load,
    NodeLoad,
    PointLoad,
    Polygon,
    Project,
    Section,
    Settlement,
    Shape,
    Tee,
)
from rcstudio.project.shapes import overall_width, profile_of
from rcstudio.units import AREA, LENGTH, Amount

SHORTEST_MEMBER = 1e-3
# A position typed to the nearest mm on a sloping member may pass its end by this much.
_OVERRUN = 0.5
_SEISMIC_CASE = "EQ"


def validate(project: Project, known_good: Project | None = None) -> None:
    """Raise `ProjectError` at the first fault. Parts shared with `known_good` are passed over."""
    good = known_good or Project()
    for name, section in project.sections.items():
        if section is not good.sections.get(name):
            try:
                _check_section(section)
            except ProjectError as error:
                raise error.within("sections", name) from None
    same_sections = good.sections.keys() <= project.sections.keys()
    for name, frame in project.frames.items():
        if not same_sections or frame is not good.frames.get(name):
            try:
                _check_frame(frame, project.sections)
            except ProjectError as error:
                raise error.within("frames", name) from None


def _check_section(section: Section) -> None:
    _check_shape(section.shape)
    profile = profile_of(section.shape)
    for index, layer in enumerate(section.layers):
        if cause := _layer_fault(layer, profile.depth):
            raise ProjectError(cause, "layers", index)
    steel = sum(layer.steel_area for layer in section.layers)
    if steel >= profile.area:
        areas = {"steel": Amount(steel, AREA), "concrete": Amount(profile.area, AREA)}
        raise ProjectError(Message("The bars ({steel}) would fill the whole section ({concrete}).", **areas), "layers")


def _layer_fault(layer: Layer, depth: float) -> Message | None:
    if bool(layer.bars) == (layer.area is not None):
        return Message('A layer needs either "bars" or "area", and not both.')
    margin = max(layer.bar_size / 2, schema.DEPTH.least)
    if not margin <= layer.depth <= depth - margin:
        return Message(
            "Bars at depth {depth} lie outside the concrete, which is {total} deep.",
            depth=Amount(layer.depth, LENGTH),
            total=Amount(depth, LENGTH),
        )
    return None


def _check_shape(shape: Shape) -> None:
    cause = None
    if isinstance(shape, Tee):
        if shape.b > shape.B:
            cause = Message("The flange width B is less than the web width b.")
        elif shape.t >= shape.D:
            cause = Message("The flange thickness t must be less than the depth D.")
    elif isinstance(shape, Polygon):
        cause = _polygon_fault(shape)
    if cause:
        raise ProjectError(cause, "shape")


def _polygon_fault(shape: Polygon) -> Message | None:
    if not polygon.is_simple(shape.points):
        return Message("The outline crosses itself or encloses no area.")
    if not all(schema.SIZE.least <= size <= schema.SIZE.most for size in (shape.D, overall_width(shape))):
        return Message("The outline must be between 1 mm and 100 m across.")
    for number, hole in enumerate(shape.holes, 1):
        if not polygon.is_simple(hole):
            return Message("Hole {number} crosses itself or encloses no area.", number=number)
        if polygon.rings_touch(shape.points, hole) or not polygon.contains(shape.points, hole[0]):
            return Message("Hole {number} is not wholly inside the outline.", number=number)
    for (first, one), (second, other) in combinations(enumerate(shape.holes, 1), 2):
        if polygon.rings_touch(one, other) or polygon.contains(one, other[0]) or polygon.contains(other, one[0]):
            return Message("Holes {first} and {second} overlap.", first=first, second=second)
    return None


def _no_node(name: str) -> Message:
    return Message('There is no node "{name}".', name=name)


def _check_frame(frame: Frame, sections: Container[str]) -> None:
    for name, (x, y) in frame.nodes.items():
        if max(abs(x), abs(y)) > schema.COORDINATE.most:
            raise ProjectError(Message("The node is more than 100 km from the origin."), "nodes", name)
    for name in frame.supports:
        if name not in frame.nodes:
            raise ProjectError(_no_node(name), "supports")
    for name, member in frame.members.items():
        for node in (member.start, member.end):
            if node not in frame.nodes:
                raise ProjectError(_no_node(node), "members", name)
        if member.section not in sections:
            raise ProjectError(Message('There is no section "{name}".', name=member.section), "members", name)
        if frame.length(name) < SHORTEST_MEMBER:
            cause = Message("The member has no length: {a} and {b} are at one place.", a=member.start, b=member.end)
            raise ProjectError(cause, "members", name)
        if len(member.hinges) == 2 and member.hinges[0] == member.hinges[1]:
            raise ProjectError(Message("The same end is hinged twice."), "members", name, "hinges")
    for name, case in frame.cases.items():
        for index, load in enumerate(case.loads):
            if fault := _load_fault(load, frame):
                raise ProjectError(fault, "cases", name, "loads", index)
    if frame.pushover:
        for name in (frame.pushover.gravity, frame.pushover.lateral):
            if name not in frame.cases and not (frame.seismic and name == _SEISMIC_CASE):
                raise ProjectError(Message('There is no load case "{name}".', name=name), "pushover")


def _load_fault(load: Load, frame: Frame) -> Message | None:
    if isinstance(load, NodeLoad):
        if load.node not in frame.nodes:
            return _no_node(load.node)
        if isinstance(load, Settlement):
            support = frame.supports.get(load.node)
            if support is None or (support == "roller" and load.dx):
                return Message('Node "{name}" cannot settle that way: no support holds it so.', name=load.node)
        return None
    if load.member not in frame.members:
        return Message('There is no member "{name}".', name=load.member)
    if not isinstance(load, PointLoad | DistributedLoad):
        return None
    length = frame.length(load.member)
    farthest = load.at if isinstance(load, PointLoad) else max(load.start, load.end or 0)
    if farthest > length + _OVERRUN:
        return Message(
            'The load at {at} is beyond the end of member "{name}", which is {length} long.',
            at=Amount(farthest, LENGTH),
            name=load.member,
            length=Amount(length, LENGTH),
        )
    if isinstance(load, DistributedLoad) and load.reach(length)[1] - load.start < 1e-6:
        return Message('The load on member "{name}" must start before it ends.', name=load.member)
    return None
