"""Edits that join what meets: a node on a member splits it, and so does a member drawn across it."""

from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.polygon import Point
from rcstudio.project.codecs import too_many
from rcstudio.project.edits import add_loads, rewrite_loads
from rcstudio.project.frame_edits import delete_parts, nodes_of, redirect_nodes
from rcstudio.project.model import DistributedLoad, Frame, Load, Member, MemberLoad, NodeLoad, PointLoad
from rcstudio.project.names import numbered, without
from rcstudio.project.schema import MOST_MEMBERS

SAME_PLACE = 0.05  # mm
_AT_A_TIME = 64  # nodes, each of which is set against every member


def is_upright(start: Point, end: Point) -> bool:
    return abs(end[1] - start[1]) > abs(end[0] - start[0])


def _member_name(taken: Collection[str], start: Point, end: Point) -> str:
    return next(numbered("c" if is_upright(start, end) else "b", taken))


def node_at(frame: Frame, point: Point) -> str | None:
    return next(
        (name for name, (x, y) in frame.nodes.items() if abs(complex(x - point[0], y - point[1])) <= SAME_PLACE), None
    )


def ensure_node(frame: Frame, point: Point) -> tuple[Frame, str]:
    """The node at a point; a new one splits any member that it lies on."""
    if name := node_at(frame, point):
        return frame, name
    name = next(numbered("N", frame.nodes))
    return _split_at_nodes(replace(frame, nodes={**frame.nodes, name: point}), [name], ()), name


def draw_member(frame: Frame, start: Point, end: Point, section: str) -> Frame:
    frame, first = ensure_node(frame, start)
    frame, second = ensure_node(frame, end)
    name = _member_name(frame.members, start, end)
    drawn = replace(frame, members={**frame.members, name: Member(first, second, section)})
    for point in _crossings(frame, start, end):
        drawn, _ = ensure_node(drawn, point)
    new = [each for each in drawn.members if each == name or each not in frame.members]
    return _without_doubles(_split_at_nodes(drawn, (), new), frame)


def join(frame: Frame, nodes: Collection[str], before: Frame) -> Frame:
    """After these nodes have been moved or added, join them and their members to whatever they now touch."""
    chosen = set(nodes)
    settled = Frame(without(frame.nodes, chosen))
    merged = {name: other for name in nodes if (other := node_at(settled, frame.nodes[name]))}
    touched = [name for name, member in frame.members.items() if {member.start, member.end} & chosen]
    if merged:
        frame = redirect_nodes(replace(frame, nodes=without(frame.nodes, merged)), merged)
        frame = delete_parts(frame, (), [name for name in touched if frame.length(name) == 0])
    frame = _split_at_nodes(
        frame, [name for name in nodes if name in frame.nodes], [name for name in touched if name in frame.members]
    )
    return _without_doubles(frame, before, last=touched)


def check_member_count(count: int) -> None:
    """Before an edit that would take long to make, only to be refused."""
    if count > MOST_MEMBERS:
        raise too_many(count, MOST_MEMBERS)


def copy_parts(
    frame: Frame, source: Frame, nodes: Collection[str], members: Collection[str], place: Callable[[Point], Point]
) -> tuple[Frame, tuple[str, ...]]:
    """Copy members of `source`, with their supports, springs and loads, to where `place` puts them; name the copies.

    A copy that lands on an existing node or member gives way to it, so nothing is loaded twice.
    """
    check_member_count(len(frame.members) + len(members))
    node_copies, fresh = {}, {}
    wanted = {node: place(source.nodes[node]) for node in nodes_of(source, nodes, members)}
    all_nodes, free = dict(frame.nodes), numbered("N", frame.nodes)
    names = list(all_nodes)
    places = np.array([complex(*point) for point in (*all_nodes.values(), *wanted.values())])
    for node, point in wanted.items():
        near = np.flatnonzero(np.abs(places[: len(names)] - complex(*point)) <= SAME_PLACE)
        node_copies[node] = names[near[0]] if len(near) else next(free)
        if not len(near):
            fresh[node] = node_copies[node]
            all_nodes[fresh[node]], places[len(names)] = point, complex(*point)
            names.append(fresh[node])
    frame = replace(frame, nodes=all_nodes)
    # Split first, so that the pieces of an existing member count as existing.
    before = frame = _split_at_nodes(frame, list(fresh.values()), ())
    all_members, member_copies = dict(frame.members), {}
    columns, beams = numbered("c", frame.members), numbered("b", frame.members)
    for name in members:
        member = source.members[name]
        member_copies[name] = next(columns if is_upright(*source.line(name)) else beams)
        all_members[member_copies[name]] = replace(member, start=node_copies[member.start], end=node_copies[member.end])
    supports = {copy: source.supports[node] for node, copy in fresh.items() if node in source.supports}
    springs = {copy: source.springs[node] for node, copy in fresh.items() if node in source.springs}
    frame = replace(
        frame, members=all_members, supports={**frame.supports, **supports}, springs={**frame.springs, **springs}
    )
    for case_name, case in source.cases.items():
        loads: list[Load] = []
        for load in case.loads:
            if isinstance(load, NodeLoad) and load.node in fresh:
                loads.append(replace(load, node=fresh[load.node]))
            elif isinstance(load, MemberLoad) and load.member in member_copies:
                loads.append(replace(load, member=member_copies[load.member]))
        if loads:
            if case_name not in frame.cases:
                frame = replace(frame, cases={**frame.cases, case_name: replace(case, loads=())})
            frame = add_loads(frame, case_name, loads)
    frame = _without_doubles(_split_at_nodes(frame, (), list(member_copies.values())), before)
    return frame, tuple(name for name in frame.members if name not in before.members)


def _lines(frame: Frame, members: Collection[str]) -> tuple[Floats, Floats]:
    lines = np.array([frame.line(name) for name in members], dtype=float).reshape(-1, 2, 2)
    return lines[:, 0], lines[:, 1] - lines[:, 0]


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _crossings(frame: Frame, start: Point, end: Point) -> list[Point]:
    origins, spans = _lines(frame, frame.members)
    span = np.subtract(end, start)
    with np.errstate(divide="ignore", invalid="ignore"):
        skew = _cross(span, spans)
        along_new, along_old = _cross(origins - start, spans) / skew, _cross(origins - start, span) / skew
    askew = np.abs(skew) > 1e-9 * np.hypot(*span) * np.hypot(*spans.T)
    inside = askew & (along_new > 0) & (along_new < 1) & (along_old > 0) & (along_old < 1)
    return [(x, y) for x, y in (start + np.sort(along_new[inside])[:, None] * span).round(9).tolist()]


def _split_at_nodes(frame: Frame, new_nodes: Collection[str], new_members: Collection[str]) -> Frame:
    """Split any member at a new node that lies on it, and a new member at any node."""
    cuts: dict[str, dict[str, float]] = {}
    for nodes, members in ((list(new_nodes), list(frame.members)), (list(frame.nodes), list(new_members))):
        origins, spans = _lines(frame, members)
        lengths = np.hypot(*spans.T)
        along = spans / np.maximum(lengths, 1e-9)[:, None]
        for first in range(0, len(nodes), _AT_A_TIME):
            some = nodes[first : first + _AT_A_TIME]
            arms = np.array([frame.nodes[name] for name in some], dtype=float).reshape(-1, 1, 2) - origins
            distance = arms[..., 0] * along[:, 0] + arms[..., 1] * along[:, 1]
            on = np.abs(_cross(along, arms)) <= SAME_PLACE
            on &= (distance > SAME_PLACE) & (distance < lengths - SAME_PLACE)
            for node, member in zip(*np.nonzero(on), strict=True):
                cuts.setdefault(members[member], {})[some[node]] = float(distance[node, member])
    for name, distances in cuts.items():
        frame = _split(frame, name, sorted((distance, node) for node, distance in distances.items()))
    return frame


def _split(frame: Frame, name: str, cuts: list[tuple[float, str]]) -> Frame:
    """The first piece keeps the name; hinges and haunches stay at the outer ends, and the loads are shared out."""
    member, length = frame.members[name], frame.length(name)
    members, pieces = dict(frame.members), []
    for (start, first), (end, second) in pairwise([(0.0, member.start), *cuts, (length, member.end)]):
        piece = _member_name(members, *frame.line(name)) if start else name
        hinges = tuple(each for each in member.hinges if (start == 0 if each == "from" else end == length))
        members[piece] = replace(
            member, start=first, end=second, hinges=hinges, from_haunch=None if start else member.from_haunch,
            to_haunch=member.to_haunch if end == length else None,
        )  # fmt: skip
        pieces.append((piece, start, end))

    def shared_out(load: Load) -> list[Load]:
        if not isinstance(load, MemberLoad) or load.member != name:
            return [load]
        if isinstance(load, PointLoad):
            piece, start, _ = next((each for each in pieces if load.at <= each[2]), pieces[-1])
            return [replace(load, member=piece, at=load.at - start)]
        if isinstance(load, DistributedLoad):
            return [part for each in pieces if (part := _part_of(load, length, *each))]
        return [replace(load, member=piece) for piece, _, _ in pieces]

    return rewrite_loads(replace(frame, members=members), shared_out)


def _part_of(load: DistributedLoad, length: float, piece: str, start: float, end: float) -> DistributedLoad | None:
    first, last = load.reach(length)
    low, high = max(first, start), min(last, end)
    if high - low < 1e-5:
        return None
    at_low, at_high = (load.w[0] + (load.w[1] - load.w[0]) * (at - first) / (last - first) for at in (low, high))
    return replace(
        load, member=piece, w=(at_low, at_high), start=low - start, end=None if high == end else high - start
    )


def _without_doubles(frame: Frame, before: Frame, last: Collection[str] = ()) -> Frame:
    """Of two members between the same nodes keep the older, or the one that is not among `last`."""
    seen: set[frozenset[str]] = set()
    doubles = []
    for name in sorted(frame.members, key=lambda name: (name in last, name not in before.members)):
        pair = frozenset((frame.members[name].start, frame.members[name].end))
        if pair in seen and (name in last or name not in before.members):
            doubles.append(name)
        seen.add(pair)
    return delete_parts(frame, (), doubles) if doubles else frame
