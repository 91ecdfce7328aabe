"""Edits of a frame's parts that leave its connections as they are. `drawing.py` has those that join parts."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from rcstudio.mechanics.polygon import Point
from rcstudio.project.building import Spring
from rcstudio.project.edits import rewrite_loads
from rcstudio.project.model import (
    ENDS,
    DistributedLoad,
    End,
    Frame,
    Load,
    Member,
    MemberLoad,
    NodeLoad,
    PointLoad,
    Settlement,
    Support,
)
from rcstudio.project.names import renamed, without


def move_nodes(frame: Frame, places: Mapping[str, Point]) -> Frame:
    """Loads within a member keep their share of its length."""
    moved = replace(frame, nodes={**frame.nodes, **places})

    def stretched(load: Load) -> list[Load]:
        partial = isinstance(load, DistributedLoad) and (load.start or load.end is not None)
        if not isinstance(load, PointLoad | DistributedLoad) or not (partial or isinstance(load, PointLoad)):
            return [load]
        old, new = frame.length(load.member), moved.length(load.member)
        if old == new:
            return [load]
        if isinstance(load, PointLoad):
            return [replace(load, at=min(load.at / old, 1) * new)]
        return [replace(load, start=load.start / old * new, end=load.end and min(load.end / old, 1) * new)]

    return rewrite_loads(moved, stretched)


def nodes_of(frame: Frame, nodes: Collection[str], members: Collection[str]) -> list[str]:
    """These nodes and the ends of these members."""
    ends = (node for name in members for node in (frame.members[name].start, frame.members[name].end))
    return list(dict.fromkeys([*nodes, *ends]))


def shift_nodes(frame: Frame, nodes: Collection[str], by: Point) -> Frame:
    return move_nodes(frame, {name: offset(frame.nodes[name], by) for name in nodes})


def offset(point: Point, by: Point) -> Point:
    return round(point[0] + by[0], 9), round(point[1] + by[1], 9)


def delete_parts(frame: Frame, nodes: Collection[str], members: Collection[str]) -> Frame:
    """Members go with their nodes, nodes with their last member, and supports and loads with what carried them."""
    gone_nodes = set(nodes)
    gone = {*members, *(name for name, each in frame.members.items() if {each.start, each.end} & gone_nodes)}
    kept = without(frame.members, gone)
    gone_nodes |= set(nodes_of(frame, (), gone)) - set(nodes_of(frame, (), kept))
    frame = replace(
        frame,
        nodes=without(frame.nodes, gone_nodes),
        supports=without(frame.supports, gone_nodes),
        members=kept,
        springs=without(frame.springs, gone_nodes),
    )
    return rewrite_loads(
        frame,
        lambda load: [] if (load.node in gone_nodes if isinstance(load, NodeLoad) else load.member in gone) else [load],
    )


def set_support(frame: Frame, nodes: Collection[str], support: Support | None) -> Frame:
    supports = {**frame.supports, **dict.fromkeys(nodes, support)} if support else without(frame.supports, nodes)
    return with_supports(frame, supports)


def set_spring(frame: Frame, nodes: Collection[str], key: str, stiffness: float) -> Frame:
    springs = {
        **frame.springs,
        **{name: replace(frame.springs.get(name, Spring()), **{key: stiffness}) for name in nodes},
    }
    return replace(frame, springs={name: each for name, each in springs.items() if each != Spring()})


def with_supports(frame: Frame, supports: Mapping[str, Support]) -> Frame:
    """A settlement goes with the restraint that it moved."""

    def still_held(load: Load) -> list[Load]:
        if not isinstance(load, Settlement):
            return [load]
        support = supports.get(load.node)
        return [] if support is None else [replace(load, dx=0.0) if support == "roller" else load]

    return rewrite_loads(replace(frame, supports=supports), still_held)


def change_members(frame: Frame, names: Collection[str], change: Callable[[Member], Member]) -> Frame:
    return replace(frame, members={**frame.members, **{name: change(frame.members[name]) for name in names}})


def with_hinge(member: Member, end: End, hinged: bool) -> Member:
    return replace(member, hinges=tuple(each for each in ENDS if (hinged if each == end else each in member.hinges)))


def reverse_members(frame: Frame, names: Collection[str]) -> Frame:
    """Swap each member's ends, which turns its section over and its end bars about. Hinges and loads stay in place."""

    def turned(member: Member) -> Member:
        hinges = tuple(end for end, other in zip(ENDS, ENDS[::-1], strict=True) if other in member.hinges)
        return replace(
            member,
            start=member.end,
            end=member.start,
            hinges=hinges,
            from_haunch=member.to_haunch,
            to_haunch=member.from_haunch,
        )

    def mirrored(load: Load) -> list[Load]:
        if not isinstance(load, PointLoad | DistributedLoad) or load.member not in names:
            return [load]
        length, sign = frame.length(load.member), -1 if load.direction == "normal" else 1
        if isinstance(load, PointLoad):
            return [replace(load, P=sign * load.P, at=max(length - load.at, 0.0))]
        start, end = load.reach(length)
        w = (sign * load.w[1], sign * load.w[0])
        return [replace(load, w=w, start=length - end, end=length - start if start else None)]

    return rewrite_loads(change_members(frame, names, turned), mirrored)


def set_length(frame: Frame, member: str, length: float) -> Frame:
    """Move the member's `to` node along it."""
    start, end = frame.line(member)
    scale = length / frame.length(member)
    place = offset(start, ((end[0] - start[0]) * scale, (end[1] - start[1]) * scale))
    return move_nodes(frame, {frame.members[member].end: place})


def redirect_nodes(frame: Frame, to: Mapping[str, str]) -> Frame:
    """Point every reference to the nodes in `to` at their successors."""
    members = {
        name: replace(each, start=to.get(each.start, each.start), end=to.get(each.end, each.end))
        for name, each in frame.members.items()
    }
    supports = {to.get(node, node): support for node, support in frame.supports.items()}
    supports |= without(frame.supports, to)  # where two supports meet, the one that stayed put wins
    springs = {to.get(node, node): spring for node, spring in frame.springs.items()} | without(frame.springs, to)
    frame = rewrite_loads(
        replace(frame, members=members, springs=springs),
        lambda load: [replace(load, node=to.get(load.node, load.node)) if isinstance(load, NodeLoad) else load],
    )
    return with_supports(frame, supports)


def rename_node(frame: Frame, old: str, new: str) -> Frame:
    return redirect_nodes(replace(frame, nodes=renamed(frame.nodes, old, new)), {old: new})


def rename_member(frame: Frame, old: str, new: str) -> Frame:
    return rewrite_loads(
        replace(frame, members=renamed(frame.members, old, new)),
        lambda load: [replace(load, member=new) if isinstance(load, MemberLoad) and load.member == old else load],
    )
