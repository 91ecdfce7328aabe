"""A beam's bars along its length. The section's layers are those at mid-span, and each end may have its own."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.project.bar_layout import bar_inset, bar_runs
from rcstudio.project.model import BarGroup, EndBars, Layer, Section
from rcstudio.rules.aij.detailing import least_clearance
from rcstudio.rules.bars import Bar

START, MIDDLE, END = ZONES = (0, 1, 2)


def end_bars(section: Section, zone: int) -> EndBars | None:
    return (section.from_end, None, section.to_end)[zone]


def face_of(section: Section, top: bool) -> list[Layer]:
    """Its layers, the outermost first."""
    half = section.shape.D / 2
    layers = [each for each in section.layers if (each.depth < half if top else each.depth > half)]
    return sorted(layers, key=lambda each: each.depth, reverse=not top)


def seat(section: Section, bar: Bar, top: bool) -> float:
    """From the face to the outer layer: against the stirrup, unless the present one has been put deeper on purpose."""
    inset = bar_inset(section, bar.size)
    for outer in face_of(section, top)[:1]:
        distance = outer.depth if top else section.shape.D - outer.depth
        return max(inset, distance + (bar.size - outer.bar_size) / 2 if outer.bars else distance)
    return inset


@lru_cache
def _pitch(aggregate: float, size: float) -> float:
    return size + float(least_clearance(aggregate, size))


def bar_pitch(section: Section, bar: Bar) -> float:
    return _pitch(section.aggregate, bar.size)


def room_in_row(section: Section, bar: Bar, depth: float) -> int:
    # A run shrinks to a point where the concrete is too narrow to cover even one bar.
    runs = [right - left for left, right in bar_runs(section, depth, bar.size) if right > left]
    return sum(int(run / bar_pitch(section, bar) + 1e-9) + 1 for run in runs)


def laid(section: Section, group: BarGroup, inset: float, top: bool) -> list[Layer]:
    """As many as fit in the outer layer, and the rest in a second, whether they fit there or not."""
    depth, bar = section.shape.D, group.bar
    depths = [round(each if top else depth - each, 6) for each in (inset, inset + bar_pitch(section, bar))]
    outer = min(group.count, max(room_in_row(section, bar, depths[0]), 1))
    if inset + bar_pitch(section, bar) >= depth / 2:
        outer = group.count
    return [
        Layer(at, (BarGroup(count, bar),))
        for at, count in zip(depths, (outer, group.count - outer), strict=True)
        if count
    ]


def section_at(section: Section, zone: int) -> Section:
    """A plain section with the bars of that zone."""
    own, layers = end_bars(section, zone), list(section.layers)
    for groups, top in ((own.top, True), (own.bottom, False)) if own else ():
        if groups:
            old = face_of(section, top)
            layers = [each for each in layers if each not in old] + laid(
                section, groups[0], seat(section, groups[0].bar, top), top
            )
    ordered = tuple(sorted(layers, key=lambda each: each.depth)) if own else section.layers
    return replace(section, layers=ordered, from_end=None, to_end=None, mid_cutoff=None, actions={})


def through_section(section: Section, zones: Sequence[Section] = ()) -> Section:
    """With only the bars that run the whole length: at each face, those of the zone that has least.

    `zones` are its sections in the three zones, if they are at hand.
    """
    zones = zones or [section_at(section, zone) for zone in ZONES]
    faces = [
        min((face_of(each, top) for each in zones), key=lambda face: sum(layer.steel_area for layer in face))
        for top in (True, False)
    ]
    middle = [each for each in section.layers if each.depth == section.shape.D / 2]
    if all(face == face_of(zones[MIDDLE], top) for face, top in zip(faces, (True, False), strict=True)):
        return zones[MIDDLE]
    return replace(zones[MIDDLE], layers=tuple(sorted([*faces[0], *middle, *faces[1]], key=lambda each: each.depth)))


def cut_reach(section: Section, zone: int, clear: Floats) -> Floats:
    """How far a zone's cut-off bars go: from the face at an end, and each way from mid-span."""
    return reached(clear, *reach_terms(section, zone))


def reached(clear: Floats, share: float, beyond: float, most: float) -> Floats:
    return np.maximum(np.minimum(share * clear + beyond, most * clear), 0)


def reach_terms(section: Section, zone: int) -> tuple[float, float, float]:
    """A share of the clear length, a length beyond that, and the largest share in all.

    Where no length is given, the bars go to the quarter point and 15 diameters beyond at an end, and D beyond from
    mid-span.
    """
    if zone == MIDDLE:
        return (0.25, section.shape.D, 0.5) if section.mid_cutoff is None else (0.5, -section.mid_cutoff, 0.5)
    own = end_bars(section, zone)
    if own and own.cutoff is not None:
        return 0.0, own.cutoff, 1.0
    return 0.25, 15 * max((layer.bar_size for layer in section_at(section, zone).layers), default=0.0), 1.0
