"""The arrangements that automatic design chooses among. One is a bar size, a stirrup size and a tuple of counts."""

import functools
import math
from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from rcstudio.calc.members.marks import FACES, SIGNS
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.bar_layout import bar_inset, with_ring
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES, bar_pitch, laid, room_in_row
from rcstudio.project.building import DesignOptions
from rcstudio.project.model import BarGroup, Basis, Circle, EndBars, Layer, Rectangle, Section, Stirrups, Tee
from rcstudio.project.section_edits import with_column_bars
from rcstudio.project.shapes import profile_of
from rcstudio.records import record
from rcstudio.rules.aij import detailing
from rcstudio.rules.bars import DEFORMED, Bar, round_bar

Counts: TypeAlias = tuple[int, ...]

SPACINGS = (300.0, 250.0, 200.0, 150.0, 125.0, 100.0, 75.0)
MOST_LEGS = 6
STEP = 50.0  # of cut-off lengths
LONGEST = 1e5  # that a file can hold
_MOST_IN_A_ROW = 40
_USUAL = {
    "aij": ([DEFORMED[size] for size in (19, 22, 25, 29)], [DEFORMED[10], DEFORMED[13]]),
    "1931": ([round_bar(size) for size in (16, 19, 22, 25)], [round_bar(9), round_bar(13)]),
}


def allowed_bars(options: DesignOptions, basis: Basis) -> tuple[list[Bar], list[Bar]]:
    """Main bars and stirrups, thinnest first."""
    main, ties = (
        sorted(set(given) or usual, key=lambda bar: bar.area)
        for given, usual in zip((options.bars, options.stirrups), _USUAL[basis], strict=True)
    )
    return main, ties


def stirrup_options(section: Section, basis: Basis, column: bool, tie: Bar) -> list[Stirrups]:
    """Those that meet the detailing rules."""
    shape = section.shape
    widest = float(detailing.widest_stirrups(shape.D)) if not column else SPACINGS[0]
    widest = detailing.HOOP_SPACING if column and basis == "aij" else widest
    least = detailing.LEAST_STIRRUP_RATIO * (shape.b if isinstance(shape, Rectangle | Tee) else shape.D)
    return [
        Stirrups(legs, tie, spacing)
        for legs in range(2, 3 if isinstance(shape, Circle) else MOST_LEGS + 1)
        for spacing in SPACINGS
        if spacing <= max(widest, SPACINGS[-1]) and (basis != "aij" or legs * tie.area / spacing >= least)
    ]


@record(eq=False)
class Layout:
    """Of one main bar and one stirrup bar."""

    bare: Section
    bar: Bar
    steps: list[list[int]]  # the values that each count may take

    def at_least(self, counts: Counts) -> Counts | None:
        """The least buildable counts from these up; None if they do not fit."""
        found = [next((n for n in steps if n >= count), 0) for count, steps in zip(counts, self.steps, strict=True)]
        return tuple(found) if all(found) else None

    def section(self, counts: Counts) -> Section:
        raise NotImplementedError

    def through(self, counts: Counts) -> int:
        """How many bars run the whole length."""
        raise NotImplementedError


class BeamLayout(Layout):
    """Counts are (start, middle, end) of the top, and then of the bottom."""

    @staticmethod
    def index(zone: int, face: int) -> int:
        return 3 * face + zone

    @staticmethod
    def face(counts: Counts, face: int) -> Counts:
        return counts[3 * face : 3 * face + 3]

    @functools.cached_property
    def _laid(self) -> Callable[[int, int], list[Layer]]:
        """By count and face. Kept, since a search asks for the same few again and again."""
        bare, bar, inset = self.bare, self.bar, bar_inset(self.bare, self.bar.size)
        return functools.cache(lambda count, face: laid(bare, BarGroup(count, bar), inset, SIGNS[face] < 0))

    def zone_section(self, top: int, bottom: int) -> Section:
        layers = sorted([*self._laid(top, 0), *self._laid(bottom, 1)], key=lambda layer: layer.depth)
        return replace(self.bare, layers=tuple(layers))

    def section(self, counts: Counts) -> Section:
        """Bars that are cut off go as far as they can, until their lengths are set."""

        def end(zone: int) -> EndBars | None:
            own, middle = counts[zone::3], counts[MIDDLE::3]
            top, bottom = ((BarGroup(n, self.bar),) if n != m else () for n, m in zip(own, middle, strict=True))
            return (
                EndBars(top, bottom, LONGEST if self.cut(counts, zone) else None)
                if top or bottom or self.cut(counts, zone)
                else None
            )

        stop = 0.0 if self.cut(counts, MIDDLE) else None
        return replace(self.zone_section(*counts[MIDDLE::3]), from_end=end(START), to_end=end(END), mid_cutoff=stop)

    def through(self, counts: Counts) -> int:
        return min(counts[:3]) + min(counts[3:])

    def cut(self, counts: Counts, zone: int) -> int:
        return sum(counts[zone::3]) - self.through(counts)

    def run_through(self, counts: Counts, face: int, count: int) -> Counts:
        own = [self.index(zone, face) for zone in ZONES]
        return tuple(max(each, count) if index in own else each for index, each in enumerate(counts))

    def a_third_through(self, counts: Counts) -> Counts:
        for face in FACES:
            counts = self.run_through(counts, face, math.ceil(max(self.face(counts, face)) / 3))
        return counts


class ColumnLayout(Layout):
    """The one count is that on each face, or round a ring. A plane frame cannot show that two faces need less."""

    def section(self, counts: Counts) -> Section:
        if isinstance(self.bare.shape, Circle):
            return with_ring(self.bare, BarGroup(counts[0], self.bar))
        return with_column_bars(self.bare, self.bar, counts[0], counts[0])

    def through(self, counts: Counts) -> int:
        return counts[0] if isinstance(self.bare.shape, Circle) else 4 * counts[0] - 4


def layout_of(section: Section, basis: Basis, column: bool, bar: Bar, tie: Bar) -> Layout:
    """Raises `ProjectError` for a shape whose bars cannot be laid out."""
    shape = section.shape
    pairs = int(detailing.side_bars(shape.D)) if basis == "aij" and section.role == "beam" else 0
    enough = sum(group.count for group in section.side_bars if group.bar.size >= 10) >= pairs
    bare = replace(
        section, layers=(), stirrups=Stirrups(2, tie, SPACINGS[0]), from_end=None, to_end=None, mid_cutoff=None,
        joint_hoops=None, side_bars=section.side_bars if enough else (BarGroup(pairs, DEFORMED[10]),), actions={},
    )  # fmt: skip
    inset, pitch = bar_inset(bare, bar.size), bar_pitch(bare, bar)
    if not column and not isinstance(shape, Circle):
        return BeamLayout(bare, bar, [_beam_steps(bare, bar, face) for face in FACES for _ in ZONES])
    if isinstance(shape, Circle):
        across = shape.D - 2 * inset
        steps = [n for n in range(6, 4 * _MOST_IN_A_ROW, 2) if across * math.sin(math.pi / n) >= pitch]
    elif isinstance(shape, Rectangle | Tee):
        steps = list(range(2, min(int(np.floor((min(shape.b, shape.D) - 2 * inset) / pitch)) + 2, _MOST_IN_A_ROW)))
    else:
        raise ProjectError(Message("Bars are not laid out in a column that is a polygon."))
    layout = ColumnLayout(bare, bar, [steps])
    least = float(detailing.least_column_steel(profile_of(shape).area)) if basis == "aij" else 0.0
    return ColumnLayout(bare, bar, [[n for n in steps if layout.through((n,)) * bar.area >= least]])


def _beam_steps(bare: Section, bar: Bar, face: int) -> list[int]:
    """Two layers at most, and never a bar alone in the second."""
    depth, inset = bare.shape.D, bar_inset(bare, bar.size)
    outer, inner = (
        room_in_row(bare, bar, each if SIGNS[face] < 0 else depth - each)
        if each <= (depth - bar_pitch(bare, bar)) / 2
        else 0
        for each in (inset, inset + bar_pitch(bare, bar))
    )
    counts = [*range(2, outer + 1), *range(outer + 2, outer + min(inner, outer) + 1)]
    return counts[: 10 * _MOST_IN_A_ROW]
