"""Concrete, formwork and steel of a frame's members, in mm. Bars are counted without laps, hooks or anchorage."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np

from rcstudio.calc.members.runs import Runs
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Indices
from rcstudio.project.beam_bars import MIDDLE, ZONES, cut_reach, section_at, through_section
from rcstudio.project.model import Circle, Polygon, Section, Stirrups, Tee
from rcstudio.project.shapes import outline, profile_of
from rcstudio.records import record

STEEL_DENSITY = 7.85e-6  # kg/mm³


@record
class Quantities:
    count: int
    length: float
    concrete: float
    formwork: float
    main: float  # volumes of steel
    web: float
    by_size: Mapping[str, float]

    @property
    def mass(self) -> float:
        """Of all the steel, in kg."""
        return (self.main + self.web) * STEEL_DENSITY


def _girth(section: Section) -> float:
    if isinstance(section.shape, Circle):
        return math.pi * section.shape.D
    return sum(
        math.dist(*pair) for ring in outline(section.shape) for pair in zip(ring, [*ring[1:], ring[0]], strict=True)
    )


def stirrup_length(section: Section, legs: Number) -> Number:
    """A closed loop at the cover, and a straight tie for each leg beyond two."""
    shape, cover = section.shape, section.cover
    if isinstance(shape, Circle):
        loop = math.pi * (shape.D - 2 * cover)
    else:
        loop = (_girth(section) if isinstance(shape, Polygon) else 2 * (shape.b + shape.D)) - 8 * cover
    return np.maximum(loop + np.maximum(legs - 2, 0) * (shape.D - 2 * cover), 0)


def stirrup_sets(clear: Number, spacing: Number) -> Number:
    return np.floor(clear / spacing + 1e-9) + 1


def _bar_areas(section: Section) -> Counter[str]:
    """By size; a plain area has no name."""
    found: Counter[str] = Counter()
    for layer in section.layers:
        for name, area in [(each.bar.name, each.count * each.bar.area) for each in layer.bars] or [
            ("", layer.steel_area)
        ]:
            found[name] += area  # type: ignore[assignment]
    return found


def of_runs(section: Section, runs: Runs, chosen: Indices, column: bool) -> Quantities:
    """A column is measured from node to node, and a beam between faces. Main bars go from node to node."""
    lengths, clear, faces = runs.lengths[chosen], runs.clear[chosen], runs.faces[chosen]
    through = _bar_areas(section if column else through_section(section))
    main: defaultdict[str, float] = defaultdict(float, {name: a * float(lengths.sum()) for name, a in through.items()})
    for zone in () if column else ZONES:
        reach = cut_reach(section, zone, clear)
        cut = float((2 * reach if zone == MIDDLE else reach + faces[:, zone // 2]).sum())
        for name, area in (_bar_areas(section_at(section, zone)) - through).items():
            main[name] += area * cut
    for group in () if column else section.side_bars:
        main[group.bar.name] += group.count * group.bar.area * float(clear.sum())
    web: defaultdict[str, float] = defaultdict(float)

    def tie(stirrups: Stirrups | None, sets: Number) -> None:
        if stirrups:
            web[stirrups.bar.name] += float(np.sum(sets) * stirrups.bar.area * stirrup_length(section, stirrups.legs))

    if section.stirrups:
        tie(section.stirrups, stirrup_sets(clear, section.stirrups.spacing))
    if column and (hoops := section.joint_hoops or section.stirrups):
        tie(hoops, (lengths - clear) / hoops.spacing)
    shape, length = section.shape, float((lengths if column else clear).sum())
    top = 0.0 if column or isinstance(shape, Circle | Polygon) else shape.B if isinstance(shape, Tee) else shape.b
    sizes = {name: main.get(name, 0.0) + web.get(name, 0.0) for name in {**main, **web}}
    return Quantities(
        len(chosen), length, profile_of(shape).area * length, (_girth(section) - top) * length,
        sum(main.values()), sum(web.values()), sizes,
    )  # fmt: skip


def marks_in(runs: Runs, sections: Mapping[str, Section]) -> dict[tuple[str, bool], list[int]]:
    """The runs of each (mark, whether as a column): the beams first."""
    alike = defaultdict(list)
    for run, key in enumerate(zip(runs.marks, runs.column.tolist(), strict=True)):
        alike[key].append(run)
    order = {name: index for index, name in enumerate(sections)}
    return {key: alike[key] for key in sorted(alike, key=lambda key: (key[1], order[key[0]]))}


def by_mark(runs: Runs, sections: Mapping[str, Section]) -> dict[tuple[str, bool], Quantities]:
    return {
        (mark, column): of_runs(sections[mark], runs, np.array(chosen), column)
        for (mark, column), chosen in marks_in(runs, sections).items()
    }
