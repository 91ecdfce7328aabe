"""Polygon outlines: templates, edits, and points as they are typed. Ring 0 is the outline, and the rest are holes."""

import re
from collections.abc import Sequence

from rcstudio.errors import ProjectError
from rcstudio.mechanics import polygon
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.project.lengths import split_list
from rcstudio.project.model import Polygon, Section
from rcstudio.project.section_edits import with_shape
from rcstudio.project.validate import check_shape
from rcstudio.units import LENGTH, UnitSystem, plain, round_step, snap


def _part(size: float, share: float) -> float:
    return snap(size * share, round_step(size / 12))


def l_shape(width: float, depth: float) -> Polygon:
    """An edge beam: a web as wide as `width`, with a slab on one side."""
    reach, underside = width + _part(depth, 0.7), depth - _part(depth, 0.22)
    return Polygon(((0.0, 0.0), (width, 0.0), (width, underside), (reach, underside), (reach, depth), (0.0, depth)))


def box_shape(width: float, depth: float) -> Polygon:
    wall = _part(min(width, depth), 0.3)

    def corners(inset: float) -> tuple[Point, ...]:
        return (inset, inset), (width - inset, inset), (width - inset, depth - inset), (inset, depth - inset)

    return Polygon(corners(0.0), (corners(wall),))


def rings_of(shape: Polygon) -> list[tuple[Point, ...]]:
    return [shape.points, *shape.holes]


def with_outline_ring(section: Section, index: int, points: Sequence[Point]) -> Section:
    """Replace a ring, or add one after the last. No points deletes a hole."""
    assert isinstance(section.shape, Polygon)
    if len(points) < 3 and (points or not index):
        raise ProjectError(Message("An outline or a hole needs at least three points."))
    rings = rings_of(section.shape)
    rings[index : index + 1] = [tuple(points)] if points else []
    shape = Polygon(rings[0], tuple(rings[1:]))
    check_shape(shape)
    return with_shape(section, shape)


def redrawn(section: Section, points: Sequence[Point]) -> Section:
    """A new outline, with those holes that still lie inside it."""
    assert isinstance(section.shape, Polygon)
    if len(points) < 3:
        raise ProjectError(Message("An outline or a hole needs at least three points."))
    check_shape(Polygon(tuple(points)))
    holes = (
        hole
        for hole in section.shape.holes
        if polygon.contains(points, hole[0]) and not polygon.rings_touch(points, hole)
    )
    return with_shape(section, Polygon(tuple(points), tuple(holes)))


def parse_points(text: str, units: UnitSystem) -> list[Point]:
    """Pairs in brackets, between semicolons or on lines; or else a plain run of x y x y."""
    groups = [group for group in re.split(r"[;()\[\]\n]", plain(text)) if group.strip(", \t\r")]
    values: list[str] = []
    for group in groups:
        # In a pair such as 400,700 the comma separates, though alone it would group thousands.
        parts = split_list(group)
        parts = split_list(group.replace(",", " ")) if len(parts) == 1 else parts
        if len(parts) % 2 or (len(parts) != 2 and (len(groups) > 1 or re.search(r"\d,\d", group))):
            raise ProjectError(Message('"{text}" is not a point. Write each as (x, y).', text=group.strip()[:40]))
        values += parts
    numbers = [schema.COORDINATE.read(value, units) for value in values]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def points_text(points: Sequence[Point], units: UnitSystem) -> str:
    return " ".join(f"({units.exact(x, LENGTH)}, {units.exact(y, LENGTH)})" for x, y in points)
