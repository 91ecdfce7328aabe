"""The input, as it was given."""

from collections.abc import Sequence

from rcstudio.calc.loads import slabs
from rcstudio.calc.words import CASE_KINDS, DIRECTIONS, ROLES, SUPPORTS
from rcstudio.figures.views import frame_pictures
from rcstudio.messages import Message, tr
from rcstudio.project import model
from rcstudio.project.descriptions import described
from rcstudio.project.model import Frame, Load, Polygon, Section, Tee
from rcstudio.project.notation import bars_text, stirrups_text
from rcstudio.project.outlines import points_text, rings_of
from rcstudio.report.manuscript import TALLEST, WIDTH, Manuscript
from rcstudio.report.tables import Cell, Column
from rcstudio.rules.law.live_loads import USES
from rcstudio.units import (
    AREA,
    AREA_LOAD,
    COUNT,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    TEMPERATURE,
    TURNING_STIFFNESS,
    Kind,
)

_END_NAMES = {"from": Message("Start"), "to": Message("End")}


def given(title: Message | str, kind: Kind) -> Column:
    return Column(title, kind, exact=True)


def _amounts(text: Manuscript, *values: tuple[str, float | None, Kind]) -> str:
    units = text.units
    return ",  ".join(
        f"{name} {units.exact(v, kind)} {units.unit(kind).label}".strip() for name, v, kind in values if v
    )


def _remarks(text: Manuscript, section: Section) -> str:
    shape, start, end = section.shape, section.from_end, section.to_end
    parts = [_amounts(text, ("B", shape.B, LENGTH), ("t", shape.t, LENGTH))] if isinstance(shape, Tee) else []
    parts += [points_text(ring, text.units) for ring in rings_of(shape)] if isinstance(shape, Polygon) else []
    parts += [f"{tr('Side bars')} {bars_text(section.side_bars)}"] * bool(section.side_bars)
    parts += [f"{tr('Joint hoops')} {stirrups_text(section.joint_hoops)}"] if section.joint_hoops else []
    lengths = (
        (tr("Cut off, start"), start and start.cutoff), (tr("Cut off, end"), end and end.cutoff),
        (tr("Span bars stop"), section.mid_cutoff), (tr("Clear length"), section.length),
    )  # fmt: skip
    parts.append(_amounts(text, *((name, value or None, LENGTH) for name, value in lengths)))
    return ";  ".join(filter(None, parts))


def sections(text: Manuscript, chosen: dict[str, Section]) -> None:
    def layers(section: Section) -> str:
        units = text.units
        steel = (bars_text(each.bars) or units.quantity(each.steel_area, AREA) for each in section.layers)
        return ",  ".join(
            f"{bars} @{units.exact(round(each.depth, 2), LENGTH)}"
            for bars, each in zip(steel, section.layers, strict=True)
        )

    columns = [
        Column(Message("Section")), Column(""), Column(Message("Size in mm, and bars")),
        Column(Message("Layers, at their depths")), given(Message("Cover"), LENGTH), Column(Message("Note")),
    ]  # fmt: skip
    text.rows(
        columns,
        ((name, ROLES[s.role], described(s), layers(s), s.cover, _remarks(text, s)) for name, s in chosen.items()),
    )


def loads(text: Manuscript, found: Sequence[Load], caption: Message | str) -> None:
    def rounded(*values: float) -> tuple[float, ...]:
        return tuple(round(each, 3) for each in values)

    def row(load: Load) -> tuple[Cell, ...]:
        match load:
            case model.DistributedLoad():
                w = " → ".join(dict.fromkeys(text.units.exact(each, LINE_LOAD) for each in rounded(*load.w)))
                end = None if load.end is None else round(load.end, 1)
                return (
                    load.member,
                    f"w {w} {text.units.unit(LINE_LOAD).label}",
                    DIRECTIONS[load.direction],
                    round(load.start, 1),
                    end,
                )
            case model.PointLoad():
                return (
                    load.member,
                    _amounts(text, ("P", round(load.P, 3), FORCE)),
                    DIRECTIONS[load.direction],
                    round(load.at, 1),
                    None,
                )
            case model.NodalLoad():
                Fx, Fy, Mz = rounded(load.Fx, load.Fy, load.Mz)
                return (
                    load.node,
                    _amounts(text, ("Fx", Fx, FORCE), ("Fy", Fy, FORCE), ("Mz", Mz, MOMENT)),
                    None,
                    None,
                    None,
                )
            case model.Settlement():
                return (
                    load.node,
                    _amounts(text, ("dx", load.dx, DISPLACEMENT), ("dy", load.dy, DISPLACEMENT)),
                    None,
                    None,
                    None,
                )
        return load.member, _amounts(text, ("ΔT", load.dT, TEMPERATURE)), None, None, None

    titles = Message("On"), Message("Load"), Message("Direction")
    text.rows(
        [*map(Column, titles), given(Message("Starts at"), LENGTH), given(Message("Ends at"), LENGTH)],
        map(row, found),
        caption,
    )


def _nodes(text: Manuscript, frame: Frame) -> None:
    def row(name: str) -> tuple[Cell, ...]:
        spring, parts = frame.springs.get(name), [str(SUPPORTS[frame.supports[name]])] if name in frame.supports else []
        if spring:
            parts.append(
                _amounts(
                    text,
                    ("kx", spring.kx, LINE_LOAD),
                    ("ky", spring.ky, LINE_LOAD),
                    ("kr", spring.kr, TURNING_STIFFNESS),
                )
            )
        return name, *frame.nodes[name], ";  ".join(parts)

    columns = [Column(Message("Node")), given("x", LENGTH), given("y", LENGTH), Column(Message("Support"))]
    text.rows(columns, map(row, frame.nodes), tr("Nodes"))


def _members(text: Manuscript, frame: Frame) -> None:
    def row(name: str) -> tuple[Cell, ...]:
        each = frame.members[name]
        parts = [f"{tr('Hinges')}: {', '.join(str(_END_NAMES[end]) for end in each.hinges)}"] * bool(each.hinges)
        for title, haunch in ((tr("Haunch, start"), each.from_haunch), (tr("Haunch, end"), each.to_haunch)):
            parts += (
                [_amounts(text, (title, haunch.depth, LENGTH), (tr("Length"), haunch.length, LENGTH))] if haunch else []
            )
        parts.append(_amounts(text, (tr("Yield moment"), each.yield_moment, MOMENT)))
        return name, each.start, each.end, each.section, frame.length(name), ";  ".join(filter(None, parts))

    titles = Message("Member"), *_END_NAMES.values(), Message("Section")
    text.rows(
        [*map(Column, titles), Column(Message("Length"), LENGTH), Column(Message("Note"))],
        map(row, frame.members),
        tr("Members"),
    )


def _floors(text: Manuscript, name: str) -> None:
    built = text.results.frames[name].model
    if not built or not built.frame.floors:
        return

    def pair(values: tuple[float, float], between: str) -> str:
        return between.join(text.units.exact(each, LENGTH) for each in values)

    unit = text.units.unit(LENGTH).label
    columns = [
        Column(Message("Floor")),
        Column(Message("Use")),
        given(Message("Slab"), LENGTH),
        Column(Message("Finishes")),
        Column(f"{tr('Bays')} ({unit})"),
        given(Message("Secondary beams"), COUNT),
        Column(f"b × D ({unit})"),
        Column(f"{tr('Cross beams')} ({unit})"),
        Column(Message("Wall"), AREA_LOAD),
        Column(Message("End wall"), AREA_LOAD),
        Column(Message("Parapet"), LINE_LOAD),
    ]
    rows = [
        (
            built.levels.label(level),
            Message("As entered") if f.live else USES[f.use].title,
            f.slab,
            ", ".join(str(slabs.finish_name(each)) for each in f.finishes),
            pair(f.bays, ", "),
            f.secondary,
            pair(f.secondary_size, "×") if f.secondary else None,
            pair(f.cross_size, "×"),
            f.wall,
            f.end_wall,
            f.parapet,
        )
        for level, f in enumerate(built.levels.floors, 1)
    ]
    text.rows(columns, rows[::-1], tr("Floors"))


def chapter(text: Manuscript) -> None:
    project = text.results.project
    text.heading(2, tr("Sections"))
    sections(text, dict(project.sections))
    for name, frame in project.frames.items():
        text.heading(2, tr("Frame {name}", name=name))
        for picture in frame_pictures(
            text.results, text.results.frames[name].item, "frame", WIDTH, TALLEST, tiled=True
        ):
            text.figure(picture)
        _nodes(text, frame)
        _members(text, frame)
        _floors(text, name)
        for key, case in frame.cases.items():
            title = tr("Case {name}, with self-weight", name=key) if case.self_weight else tr("Case {name}", name=key)
            if case.loads:
                loads(text, case.loads, f"{title} ({CASE_KINDS[case.kind]})")
            else:
                text.say(f"{title} ({CASE_KINDS[case.kind]})")
