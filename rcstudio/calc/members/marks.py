"""What the checks need to know of a mark's bars, zone by zone."""

import functools
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, Self

import numpy as np

from rcstudio.calc.checks import Value
from rcstudio.calc.materials import Materials
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats, some
from rcstudio.messages import Message
from rcstudio.project.beam_bars import MIDDLE, START, ZONES, face_of, reach_terms, reached, section_at, through_section
from rcstudio.project.model import Basis, Rectangle, Section, Tee
from rcstudio.records import record
from rcstudio.rules.aij import ultimate

TOP, BOTTOM = FACES = (0, 1)
SIGNS = (-1.0, 1.0)  # of the moment that stretches each face
THROUGH = 3  # beside the three zones
NEEDS_REAL_BARS = Message("This needs real bars in place of a plain area.")
_MOST_KEPT = 4096
_models: dict[object, SectionModel] = {}
_marks: dict[object, "Mark"] = {}
_described = operator.attrgetter(*(name for name in Section.__slots__ if name != "actions"))


def model_of(section: Section, basis: Basis) -> SectionModel:
    """Kept, since the same few layouts recur from edit to edit and from trial to trial."""
    return _kept(_models, (basis, *_described(section)), lambda: SectionModel(section, basis))


def mark_of(section: Section, basis: Basis, column: bool) -> "Mark":
    """Kept likewise, and so shared: its stirrups must be left alone."""
    return _kept(_marks, (basis, column, *_described(section)), lambda: Mark(section, basis, column))


def _kept(known: dict[object, Value], key: object, make: Callable[[], Value]) -> Value:
    if (found := known.get(key)) is None:
        if len(known) > _MOST_KEPT:
            known.clear()
        found = known[key] = make()
    return found


def distance_in(zone: int, x: Floats, clear: Floats) -> Floats:
    """From where a zone's cut-off bars are measured, of places `x` from the start's face."""
    return np.abs(x - clear / 2) if zone == MIDDLE else x if zone == START else clear - x


@record
class Face:
    area: float
    d: float
    perimeter: float  # 0 if any of it is a plain area
    size: float
    deformed: bool
    rows: tuple[int, ...]  # bars in each layer, the outermost first
    cover: float
    outer: float  # the effective depth of the outermost layer

    @property
    def count(self) -> int:
        return sum(self.rows)


def _face(section: Section, top: bool) -> Face:
    layers, depth = face_of(section, top), section.shape.D
    if not layers:
        return Face(0.0, depth, 0.0, 0.0, True, (), 0.0, depth)
    reach = [depth - each.depth if top else each.depth for each in layers]
    area, bars = sum(each.steel_area for each in layers), [group for each in layers for group in each.bars]
    perimeter = sum(group.count * group.bar.perimeter for group in bars) * all(each.bars for each in layers)
    rows: dict[float, int] = {}
    for each in layers:
        rows[each.depth] = rows.get(each.depth, 0) + each.count
    side = section.cover + (section.stirrups.bar.size if section.stirrups else 0)
    return Face(
        area,
        sum(each.steel_area * d for each, d in zip(layers, reach, strict=True)) / area,
        perimeter,
        max(each.bar_size for each in layers),
        all(group.bar.deformed for group in bars),
        tuple(rows.values()),
        min(side, depth - reach[0] - layers[0].bar_size / 2),
        reach[0],
    )


@functools.lru_cache(maxsize=_MOST_KEPT)
def _faces(model: SectionModel) -> tuple[Face, Face]:
    return _face(model.section, True), _face(model.section, False)


class Marks(ABC):
    """One mark, or a stack of them. A value of the mark's own is then a number, or an array with one for each run."""

    column: bool

    @abstractmethod
    def each(self, function: Callable[..., Any], *arguments: object) -> Any:
        """`function` of a single mark and the arguments. It gives a number, a flag or a tuple of numbers."""

    @property
    @abstractmethod
    def parts(self) -> Sequence[tuple["Mark", slice]]:
        """Each mark with its runs."""

    @abstractmethod
    def at(self, run: int) -> "Mark": ...

    def area(self, zone: int, face: int) -> Number:
        return self.each(_area, zone, face)

    def depth(self, zone: int, face: int) -> Number:
        return self.each(_depth, zone, face)

    def cut_area(self, zone: int, face: int) -> Number:
        return self.each(_cut_area, zone, face)

    def reach(self, zone: int, clear: Floats) -> Floats:
        return reached(clear, *self.each(_reach_terms, zone))

    def column_yield(self, N: Number, working: Working, at: float | None = None) -> Number:
        """By the formula that suits each N. Without `at`, that of the stronger face."""
        b, D, Fc, sigma_y, stronger, steel = self.each(_as_column)
        at, pulled, squashed = stronger if at is None else at, N < 0, 0.4 * b * D * Fc < N
        found: Number = 0.0
        if some(pulled):
            found = found + pulled * working.use(ultimate.pulled_column_moment, at, sigma_y, D, N)
        if some(usual := ~np.logical_or(pulled, squashed)):
            found = found + usual * working.use(ultimate.column_moment, at, sigma_y, D, N, b, Fc)
        if some(squashed):
            most = working.use(ultimate.squash_load, b, D, Fc, steel, sigma_y)
            found = found + squashed * working.use(ultimate.squashed_column_moment, at, sigma_y, D, b, Fc, most, N)
        return found


def _area(mark: "Mark", zone: int, face: int) -> float:
    return mark.faces[zone][face].area


def _depth(mark: "Mark", zone: int, face: int) -> float:
    return mark.faces[zone][face].d


def _cut_area(mark: "Mark", zone: int, face: int) -> float:
    return max(mark.faces[zone][face].area - mark.faces[THROUGH][face].area - 1e-9, 0.0)


def _reach_terms(mark: "Mark", zone: int) -> tuple[float, ...]:
    return reach_terms(mark.section, zone)


def _as_column(mark: "Mark") -> tuple[float, ...]:
    if not isinstance(shape := mark.section.shape, Rectangle):
        raise ProjectError(Message("This rule applies to rectangles only."))
    steel = max(mark.column_steel), float(mark.models[MIDDLE].elastic.bar_areas.sum())
    return shape.b, shape.D, mark.materials.Fc(), mark.materials.yield_strength(), *steel


class Mark(Marks):
    """While stirrups are being chosen, `aw` and `s` are arrays of all the options, on a leading axis."""

    def __init__(self, section: Section, basis: Basis, column: bool) -> None:
        """Raises `ProjectError` if the section has no bars, or lacks what any check needs."""
        if not section.layers:
            raise ProjectError(Message("The section has no bars."))
        self.section, self.basis = replace(section, role="column" if column else "beam", actions={}, length=None), basis
        self.column = column
        if column or not (section.from_end or section.to_end):
            self.models = [model_of(section_at(self.section, MIDDLE), basis)] * 4
        else:
            zones = [section_at(self.section, zone) for zone in ZONES]
            self.models = [model_of(each, basis) for each in (*zones, through_section(self.section, zones))]
        self.materials: Materials = self.models[MIDDLE].materials
        self.faces = list(map(_faces, self.models))
        self.aw: Number = section.stirrups.area if section.stirrups else 0.0
        self.s: Number = section.stirrups.spacing if section.stirrups else 1.0

    def each(self, function: Callable[..., Any], *arguments: object) -> Any:
        return function(self, *arguments)

    @property
    def parts(self) -> list[tuple["Mark", slice]]:
        return [(self, slice(None))]

    def at(self, run: int) -> Self:
        return self

    @property
    def b(self) -> float:
        if not isinstance(self.section.shape, Rectangle | Tee):
            raise ProjectError(Message("This rule applies to rectangles and tees only."))
        return self.section.shape.b

    @functools.cached_property
    def d(self) -> float:
        """The least effective depth anywhere."""
        depths = [face.d for zone in self.faces for face in zone if face.area]
        if not depths:
            raise ProjectError(Message("There are no bars in the tension half, so there is no effective depth."))
        return min(depths)

    @functools.cached_property
    def has_cutoffs(self) -> bool:
        return any(self.cut_area(zone, face) for zone in ZONES for face in FACES)

    def beam_yield(self, zone: int, face: int, working: Working) -> float:
        bars = self.faces[zone][face]
        return working.use(ultimate.beam_moment, bars.area, self.materials.yield_strength(), bars.d)

    @functools.cached_property
    def column_steel(self) -> tuple[float, float]:
        """Of each face: the bars in the quarter of the depth nearest to it, or else the outermost in its half."""
        section = self.models[MIDDLE].elastic
        depth, areas, depths = section.profile.depth, section.bar_areas, section.bar_depths
        top, bottom = (
            float(areas[(inset <= max(depth / 4, inset.min())) & (inset < depth / 2)].sum())
            for inset in (depths, depth - depths)
        )
        return top, bottom
