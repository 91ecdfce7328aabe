"""Whether a project can be used: the range of each value, and then impossible geometry and dangling names.

Files and edits pass the same checks, so whatever the editor can reach can be saved and opened again.
An unstable or half-drawn frame is not a fault here.
"""

from collections.abc import Container, Mapping
from dataclasses import replace
from itertools import combinations
from typing import get_args

from rcstudio.errors import ProjectError
from rcstudio.mechanics import polygon
from rcstudio.messages import Message
from rcstudio.project import loadings, schema
from rcstudio.project.beam_bars import END, START, section_at
from rcstudio.project.bridges import sections_of
from rcstudio.project.codecs import Codec, Listing, Named, Record, too_many
from rcstudio.project.model import (
    Basis,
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
from rcstudio.project.names import Value
from rcstudio.project.shapes import overall_width, profile_of
from rcstudio.units import AREA, LENGTH, Amount

SHORTEST_MEMBER = 1e-3
# A position typed to the nearest mm on a sloping member may pass its end by this much.
_OVERRUN = 0.5
_BULKY = 100_000  # parts, below which a file is too far from the limit to be worth measuring


def validate(project: Project, known_good: Project | None = None) -> None:
    """Raise `ProjectError` at the first fault. Parts shared with `known_good` are passed over."""
    good = known_good or Project()
    _check_values(project, good)
    check_relations(project, good)
    if known_good and _bulk(project) > max(_bulk(good), _BULKY):
        schema.packed(project)  # an edit must not make it too large to save


def _bulk(project: Project) -> int:
    frames = project.frames.values()
    return (
        sum(len(each.actions) + len(each.layers) for each in project.sections.values())
        + sum(len(each.nodes) + len(each.members) for each in frames)
        + sum(len(case.loads) for each in frames for case in each.cases.values())
    )


def _check_values(project: Project, good: Project) -> None:
    """Put what has changed through the file's own schema."""
    frames = {}
    for name, frame in _changed(project.frames, good.frames).items():
        old = good.frames.get(name, Frame())
        _check_counts(schema.FRAME, frame, "frames", name)
        cases = {key: replace(case, loads=()) for key, case in frame.cases.items()}
        frames[name] = replace(
            frame, nodes=_changed(frame.nodes, old.nodes), members=_changed(frame.members, old.members), cases=cases
        )
        known = {id(load) for case in old.cases.values() for load in case.loads}
        for key, case in frame.cases.items():
            _check_count(len(case.loads), Listing.most, "frames", name, "cases", key, "loads")
            for index, load in enumerate(case.loads):
                if id(load) not in known:
                    _reread(schema.LOAD, load, "frames", name, "cases", key, "loads", index)
    sections = {
        name: replace(each, actions=_changed(each.actions, good.sections[name].actions))
        if name in good.sections
        else each
        for name, each in _changed(project.sections, good.sections).items()
    }
    _check_counts(schema.PROJECT, project)
    for name in sections:
        _check_counts(schema.SECTION, project.sections[name], "sections", name)
    _reread(schema.PROJECT, replace(project, sections=sections, frames=frames))


def _check_counts(record: Record, value: object, *where: str) -> None:
    for key, codec, _ in record.entries():
        if isinstance(codec, Named):
            _check_count(len(getattr(value, key)), codec.most, *where, key)


def _check_count(count: int, most: int, *where: str) -> None:
    if count > most:
        raise too_many(count, most).within(*where)


def _changed(entries: Mapping[str, Value], old: Mapping[str, Value]) -> dict[str, Value]:
    return {name: value for name, value in entries.items() if value is not old.get(name)}


def _reread(codec: Codec, value: object, *where: str | int) -> None:
    try:
        codec.read(codec.write(value))
    except ProjectError as error:
        raise error.within(*where) from None


def check_relations(project: Project, good: Project) -> None:
    """What no single value can show. It is all that is left to check in a project that the schema has just read."""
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
    for name, bridge in project.bridges.items():
        for key, wanted in sections_of(bridge).items():
            if wanted not in project.sections:
                raise ProjectError(Message('There is no section "{name}".', name=wanted), "bridges", name, key)


def _check_section(section: Section) -> None:
    check_shape(section.shape)
    profile = profile_of(section.shape)
    for index, layer in enumerate(section.layers):
        if cause := _layer_fault(layer, profile.depth, overall_width(section.shape)):
            raise ProjectError(cause, "layers", index)
    for zone, key in ((START, "from_end"), (END, "to_end")):
        for layer in section_at(section, zone).layers if getattr(section, key) else ():
            if cause := _layer_fault(layer, profile.depth, overall_width(section.shape)):
                raise ProjectError(cause, key)
    steel = sum(layer.steel_area for layer in section.layers)
    if steel >= profile.area:
        areas = {"steel": Amount(steel, AREA), "concrete": Amount(profile.area, AREA)}
        raise ProjectError(Message("The bars ({steel}) would fill the whole section ({concrete}).", **areas), "layers")


def _layer_fault(layer: Layer, depth: float, width: float) -> Message | None:
    if bool(layer.bars) == (layer.area is not None):
        return Message('A layer needs either "bars" or "area", and not both.')
    # Placed depths are rounded, so with no cover a bar may pass the face by that much.
    margin = max(layer.bar_size / 2 - 1e-6, schema.DEPTH.least)
    if not margin <= layer.depth <= depth - margin:
        return Message(
            "Bars at depth {depth} lie outside the concrete, which is {total} deep.",
            depth=Amount(layer.depth, LENGTH),
            total=Amount(depth, LENGTH),
        )
    if sum(group.count * group.bar.size for group in layer.bars) > width:
        return Message(
            "{count} bars do not fit side by side in a width of {width}.",
            count=layer.count,
            width=Amount(width, LENGTH),
        )
    return None


def check_shape(shape: Shape) -> None:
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
    if (corners := len(shape.points) + sum(map(len, shape.holes))) > schema.MOST_CORNERS:
        return too_many(corners, schema.MOST_CORNERS).cause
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
    for key in ("supports", "springs"):
        for name in getattr(frame, key):
            if name not in frame.nodes:
                raise ProjectError(_no_node(name), key)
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
    _check_loadings(frame)
    for index, floor in enumerate(frame.floors):
        for number, finish in enumerate(floor.finishes):
            if (finish.material is None) != (finish.thickness is None) or (finish.material is None) == (
                finish.load is None
            ):
                cause = Message('A finish needs either "material" and "thickness", or else "load".')
                raise ProjectError(cause, "floors", index, "finishes", number)


def _check_loadings(frame: Frame) -> None:
    for name in frame.cases.keys() & loadings.generated_kinds(frame).keys():
        raise ProjectError(Message('"{name}" is the name of a generated case. Rename your own.', name=name), "cases")
    cases = loadings.case_kinds(frame)
    automatic = [loadings.automatic_combinations(frame, basis) for basis in get_args(Basis)]
    taken = {*loadings.ENVELOPES, *(name for each in automatic for name in each)}
    if len(frame.members) * (count := max(map(len, automatic)) + len(frame.combinations)) > schema.MOST_CHECKED:
        cause = Message(
            "{members} members under {count} combinations are too many: the product of the two may be up to {most}.",
            members=f"{len(frame.members):,}",
            count=count,
            most=f"{schema.MOST_CHECKED:,}",
        )
        raise ProjectError(cause)
    for name in (frame.combinations.keys() & (taken | cases.keys())) | (frame.cases.keys() & taken):
        raise ProjectError(Message('The name "{name}" is already in use.', name=name))
    referred: list[tuple[str, tuple[str, ...]]] = [
        (name, ("combinations", key)) for key, each in frame.combinations.items() for name in each.factors
    ]
    if frame.pushover:
        held = [] if frame.pushover.gravity == loadings.LASTING else [frame.pushover.gravity]
        referred += [(name, ("pushover",)) for name in (*held, frame.pushover.lateral)]
    for name, place in referred:
        if name not in cases:
            raise ProjectError(Message('There is no load case "{name}".', name=name), *place)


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
