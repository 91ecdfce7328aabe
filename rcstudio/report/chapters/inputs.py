"""The input, as it was given."""

from collections.abc import Sequence
from functools import partial

from rcstudio.calc.loads import slabs
from rcstudio.calc.words import CASE_KINDS, DIRECTIONS, ROLES, SUPPORTS
from rcstudio.figures.frame_pictures import frame_pictures
from rcstudio.messages import Message, tr
from rcstudio.project import model
from rcstudio.project.building import Floor
from rcstudio.project.descriptions import described
from rcstudio.project.item import Item
from rcstudio.project.model import Frame, Load, Polygon, Section, Tee
from rcstudio.project.notation import bars_text, stirrups_text
from rcstudio.project.outlines import points_text, rings_of
from rcstudio.report.chapters import settings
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
    return ",  ".join(f"{name} {settings.amount(text, value, kind)}" for name, value, kind in values if value)


def _remarks(text: Manuscript, section: Section) -> str:
    shape, start, end = section.shape, section.from_end, section.to_end
    parts = [_amounts(text, ("B", shape.B, LENGTH), ("t", shape.t, LENGTH))] if isinstance(shape, Tee) else []
    parts += [points_text(ring, text.units) for ring in rings_of(shape)] if isinstance(shape, Polygon) else []
    parts += [f"{tr('Side bars')} {bars_text(section.side_bars)}"] * bool(section.side_bars)
    parts += [f"{tr('Joint hoops')} {stirrups_text(section.joint_hoops)}"] if section.joint_hoops else []
    lengths = {
        tr("Cut off, start"): start.cutoff if start else None,
        tr("Cut off, end"): end.cutoff if end else None,
        tr("Span bars stop"): section.mid_cutoff,
        tr("Clear length"): section.length,
        tr("Aggregate"): None if section.aggregate == Section(shape).aggregate else section.aggregate,
    }
    parts.append(_amounts(text, *((name, value, LENGTH) for name, value in lengths.items())))
    return ";  ".join(filter(None, parts))


def sections(text: Manuscript, chosen: dict[str, Section]) -> None:
    def layers(section: Section) -> str:
        units = text.units
        steel = (bars_text(each.bars) or units.quantity(each.steel_area, AREA) for each in section.layers)
        return ",  ".join(
            f"{bars}\u00a0@{units.exact(round(each.depth, 2), LENGTH)}"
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


def _load_row(text: Manuscript, load: Load) -> tuple[Cell, ...]:
    """What it acts on, its amount, its direction, and where it starts and ends."""
    match load:
        case model.DistributedLoad():
            w = " → ".join(dict.fromkeys(text.units.exact(round(each, 6), LINE_LOAD) for each in load.w))
            amount = f"w {w} {text.units.unit(LINE_LOAD).label}"
            return load.member, amount, DIRECTIONS[load.direction], load.start or None, load.end
        case model.PointLoad():
            return load.member, _amounts(text, ("P", load.P, FORCE)), DIRECTIONS[load.direction], load.at, None
        case model.NodalLoad():
            on, amount = (
                load.node,
                _amounts(text, ("Fx", load.Fx, FORCE), ("Fy", load.Fy, FORCE), ("Mz", load.Mz, MOMENT)),
            )
        case model.Settlement():
            on, amount = load.node, _amounts(text, ("dx", load.dx, DISPLACEMENT), ("dy", load.dy, DISPLACEMENT))
        case model.TemperatureLoad():
            on, amount = load.member, _amounts(text, ("ΔT", load.dT, TEMPERATURE))
    return on, amount, None, None, None


def loads(text: Manuscript, found: Sequence[Load], caption: Message | str) -> None:
    columns = [
        *map(Column, (Message("On"), Message("Load"), Message("Direction"))),
        given(Message("From the start"), LENGTH),
        given(Message("Ends at"), LENGTH),
    ]
    text.rows(columns, (_load_row(text, each) for each in found), caption)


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
    """From the top down. Floors that are alike are given once."""
    built = text.results.frames[name].model
    if not built or not built.frame.floors:
        return
    alike: dict[Floor, list[str]] = {}
    for level in range(built.levels.count, 0, -1):
        alike.setdefault(built.levels.floors[level - 1], []).append(built.levels.label(level))
    amount = partial(settings.amount, text)
    for floor, labels in alike.items():
        finishes = [
            (slabs.finish_name(each), amount(each.thickness, LENGTH) if each.material else amount(each.load, AREA_LOAD))
            for each in floor.finishes
        ]
        live = amount(floor.live or USES[floor.use].loads, AREA_LOAD)
        text.facts(
            [
                (tr("Use"), tr("As entered") if floor.live else USES[floor.use].title),
                (tr("Live: slab, frame, earthquake"), live),
                (tr("Slab thickness"), amount(floor.slab, LENGTH)),
                *finishes,
                (tr("Bays, front and back"), amount(floor.bays, LENGTH)),
                (tr("Secondary beams"), amount(floor.secondary, COUNT)),
                (tr("Their b and D"), amount(floor.secondary_size if floor.secondary else None, LENGTH)),
                (tr("Cross beams, b and D"), amount(floor.cross_size, LENGTH)),
                (tr("Wall beneath"), amount(floor.wall or None, AREA_LOAD)),
                (tr("End walls beneath"), amount(floor.end_wall or None, AREA_LOAD)),
                (tr("Parapet"), amount(floor.parapet or None, LINE_LOAD)),
            ],
            tr("Floor {floor}", floor=", ".join(labels)),
        )


def draw(text: Manuscript, item: Item, view: str) -> None:
    """A frame, in as many parts as keep it legible."""
    pictures = frame_pictures(text.results, item, view, WIDTH, TALLEST, tiled=True)
    for number, picture in enumerate(pictures, 1):
        part = tr("Part {number} of {count}", number=number, count=len(pictures))
        text.figure(picture, part if len(pictures) > 1 else "")


def chapter(text: Manuscript) -> None:
    project = text.results.project
    text.heading(2, tr("Sections"))
    sections(text, dict(project.sections))
    for name, frame in project.frames.items():
        text.heading(2, tr("Frame {name}", name=name))
        draw(text, text.results.frames[name].item, "frame")
        _nodes(text, frame)
        _members(text, frame)
        _floors(text, name)
        settings.of_frame(text, frame)
        for key, case in frame.cases.items():
            title = tr("Case {name}, with self-weight", name=key) if case.self_weight else tr("Case {name}", name=key)
            if case.loads:
                loads(text, case.loads, f"{title} ({CASE_KINDS[case.kind]})")
            else:
                text.say(f"{title} ({CASE_KINDS[case.kind]})")
