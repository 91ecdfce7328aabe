"""Edits of a frame as a building: its floors, its first member sizes and its foundation beams."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from itertools import pairwise

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import edits
from rcstudio.project.building import Finish, Floor, Modelling, Seismic
from rcstudio.project.drawing import draw_member
from rcstudio.project.frame_edits import change_members, set_support
from rcstudio.project.levels import LEVEL, Levels
from rcstudio.project.model import Case, Frame, Project, Role
from rcstudio.project.names import free_name, without
from rcstudio.project.section_edits import sized_section
from rcstudio.project.shapes import profile_of
from rcstudio.project.templates import DEAD_CASE
from rcstudio.rules.aij import floors

_CEILING = Finish(load=0.15, name="Ceiling")
TYPICAL_FLOOR = Floor(finishes=(Finish("cement mortar", 30.0), _CEILING), secondary=1, end_wall=3.0)
TYPICAL_ROOF = replace(
    TYPICAL_FLOOR, finishes=(Finish("concrete", 60.0), Finish("asphalt", 10.0), _CEILING), use="roof", parapet=3.0
)


def with_floors(frame: Frame, described: bool, ceiling: str = _CEILING.name) -> Frame:
    """The generated dead load has the members' own weight, so the user's cases give theirs up, and get it back."""
    if not described:
        if frame.floors and not any(case.self_weight for case in frame.cases.values()):
            dead = (name for name, case in frame.cases.items() if case.kind == "dead")
            name = next(dead, free_name(DEAD_CASE, frame.cases))
            frame = edits.with_case(frame, name, replace(frame.cases.get(name, Case("dead")), self_weight=True))
        return edits.pruned(replace(frame, floors=()))
    typical = tuple(
        replace(floor, finishes=(*floor.finishes[:-1], replace(_CEILING, name=ceiling)))
        for floor in (TYPICAL_FLOOR, TYPICAL_ROOF)
    )
    cases = {
        name: replace(case, self_weight=False)
        for name, case in frame.cases.items()
        if case.loads or not case.self_weight
    }
    return edits.pruned(replace(frame, floors=typical, cases=cases))


def change_floors(frame: Frame, chosen: Collection[int], change: Callable[[Floor], Floor]) -> Frame:
    """`chosen` are levels, from 1."""
    return replace(
        frame,
        floors=tuple(change(each) if level in chosen else each for level, each in enumerate(Levels(frame).floors, 1)),
    )


def first_sizes(
    levels: Levels, use: Callable[..., float] = lambda rule, *values: float(rule(*values))
) -> dict[str, tuple[Role, float, float, list[str]]]:
    """By Murakami 5.3: for each mark its role, b, D and members. `use` applies each rule, and may record it."""
    spans = [max((span.length for span in row), default=0.0) for row in levels.spans]
    if not any(spans[1:]):
        raise ProjectError(Message("Sizes are proposed for frames with level beams on columns."))
    found: dict[str, tuple[Role, float, float, list[str]]] = {}
    for level in range(levels.count, -1, -1):
        beams, mark = [piece.member for span in levels.spans[level] for piece in span.pieces], levels.label(level)[:-1]
        if beams and level:
            depth = use(floors.beam_depth, spans[level])
            found[f"{mark}G"] = "beam", use(floors.beam_width, depth), depth, beams
        elif beams:
            column, width = found["1C"][2], max(each[1] for each in found.values() if each[0] == "beam")
            found["FG"] = (
                "beam",
                width,
                use(floors.foundation_depth, column, spans[0], levels.ys[1] - levels.ys[0], width),
                beams,
            )
        if level:
            side = use(floors.column_depth, max(spans), levels.count - level)
            found[f"{level}C"] = "column", side, side, [name for each in levels.columns[level] for name in each.members]
    return found


def with_first_sizes(project: Project, name: str, keep: Collection[str] = ()) -> Project:
    """A section for each floor's beams and each storey's columns. Those that it leaves unused and unloaded go."""
    frame = old = project.frames[name]
    others = {each.section for key, other in project.frames.items() if key != name for each in other.members.values()}
    sizes = first_sizes(Levels(frame))
    # A rafter or a brace keeps its section, whose name must then not pass to a new one.
    resized = {member for *_, members in sizes.values() for member in members}
    others |= {each.section for key, each in old.members.items() if key not in resized}
    spare = {each.section for each in old.members.values()} - others
    spare = {key for key in spare if key not in keep and not project.sections[key].actions}
    sections = without(project.sections, spare)
    for mark, (role, b, D, members) in sizes.items():
        if members:
            like = project.sections.get(old.members[members[0]].section)
            mark = free_name(mark, sections)
            sections[mark] = sized_section(role, project.basis, b, D, like)
            frame = change_members(frame, members, partial(replace, section=mark))
    return replace(edits.with_frame(project, name, frame), sections=sections)


def with_foundation_beams(project: Project, name: str) -> Project:
    """Between the feet, which become pins: the beams now give the fixity."""
    frame = project.frames[name]
    levels = Levels(frame)
    feet = (
        [each.foot for each in levels.columns[1] if frame.nodes[each.foot][1] - levels.ys[0] <= LEVEL]
        if levels.count
        else []
    )
    if len(feet) < 2 or levels.spans[0]:
        raise ProjectError(
            Message("Foundation beams need two or more feet at ground level, with no beams between them yet.")
        )
    mark = free_name("FG", project.sections)
    for left, right in pairwise(feet):
        frame = draw_member(frame, frame.nodes[left], frame.nodes[right], mark)
    frame = set_support(frame, [node for node in feet if frame.supports.get(node) == "fixed"], "pin")
    column = project.sections[frame.members[levels.columns[1][len(feet) // 2].members[-1]].section]
    width, span = first_sizes(Levels(frame))["FG"][1], max(each.length for each in Levels(frame).spans[0])
    side = (12 * profile_of(column.shape).inertia) ** 0.25  # of a square column that is as stiff
    depth = float(floors.foundation_depth(side, span, levels.ys[1] - levels.ys[0], width))
    section = sized_section("beam", project.basis, width, depth, column)
    return edits.with_frame(edits.with_section(project, mark, section), name, frame)


def as_building(project: Project, name: str, ceiling: str, keep: Collection[str]) -> Project:
    """With typical floors, an earthquake and first sizes. The sections in `keep` stay even if they fall out of use."""
    frame = with_floors(project.frames[name], True, ceiling)
    seismic = Seismic(K=0.2 if project.basis == "1931" else None)
    frame = replace(frame, seismic=seismic, modelling=Modelling(slab_width=True))
    return with_first_sizes(edits.with_frame(project, name, frame), name, keep)
