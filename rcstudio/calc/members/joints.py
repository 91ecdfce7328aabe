"""Shear and hoops of the beam–column joints, all at once. A joint's shape is read from the runs that meet in it."""

import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from rcstudio.calc.checks import Value
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked, criterion
from rcstudio.calc.members.marks import BOTTOM, TOP, Mark
from rcstudio.calc.members.runs import Meeting, Runs
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.rules.aij import detailing, joints, materials, shear
from rcstudio.rules.sources import murakami
from rcstudio.units import FORCE, LENGTH, RATIO

SHEAR = Topic(
    "joint", Message("Joint shear"), Message("Make the column larger or its concrete stronger, or use fewer beam bars.")
)
_HOOPS = Message("Put the joint's hoops closer, or make them heavier.")
HOOP_RATIO = Topic("joint", Message("Joint hoop ratio"), _HOOPS, detailing=True)
HOOP_SPACING = Topic("detailing", Message("Joint hoop spacing"), _HOOPS)
HOOP_SIZE = Topic("detailing", Message("Joint hoop size"), _HOOPS)
SHAPES = {10.0: Message("A cross"), 7.0: Message("A T"), 5.0: Message("A T on its side"), 3.0: Message("An L")}
_SOURCE = murakami("5.8")
_KEYS = ("kappa", "Fc", "D", "column", "beam", "j", "H", "L", "pull", "QD")


@record
class BeamEnd:
    """What a beam brings to a joint. Moments are with the top, and the bottom, in tension as the beam lies."""

    moments: tuple[float, float]
    arms: tuple[float, float]
    b: float

    @functools.cached_property
    def forces(self) -> tuple[float, float]:
        return self.moments[0] / self.arms[0], self.moments[1] / self.arms[1]


MarksByRun: TypeAlias = Mapping[int, Mark | Message]
BeamEnds: TypeAlias = Mapping[tuple[int, int], BeamEnd | Message]


@functools.lru_cache(maxsize=1024)
def beam_end(mark: Mark, end: int, backwards: bool) -> BeamEnd:
    faces = (BOTTOM, TOP) if backwards else (TOP, BOTTOM)
    top, bottom = (mark.beam_yield(2 * end, face, Working()) for face in faces)
    upper, lower = (float(shear.lever_arm(mark.faces[2 * end][face].d)) for face in faces)
    return BeamEnd((top, bottom), (upper, lower), mark.b)


def swaying(beams: Sequence[BeamEnd], by_arm: bool = False) -> float:
    """The larger sum of yield moments, or of bar forces, that a sway either way can bring."""
    sizes = [each.forces if by_arm else each.moments for each in beams]
    if len(sizes) == 2:
        return max(sizes[0][0] + sizes[1][1], sizes[0][1] + sizes[1][0])
    return sum(map(max, sizes))


def is_joint(meeting: Meeting, runs: Runs) -> bool:
    """Where a column stands on a support, it meets the beams within the footing."""
    return bool(meeting.beams and meeting.columns) and (not meeting.supported or runs.beneath(meeting.columns[0]))


def _known(found: Value | Message) -> Value:
    if isinstance(found, Message):
        raise ProjectError(found)
    return found


def _panel(meeting: Meeting, runs: Runs, marks: MarksByRun, ends: BeamEnds, shears: Floats) -> list[float]:
    """The inputs of `_shear`. The joint has the section of the column beneath it."""
    columns, beams = runs.framing(meeting.columns), runs.framing(meeting.beams)
    if not (runs.opposed(columns) and runs.opposed(beams)):
        raise ProjectError(Message("The joint is none of the four shapes that the rule knows."))
    column, known = _known(marks[columns[0][0]]), [_known(ends[each]) for each in beams]
    heights, spans = ([runs.spans.item(run) for run, _ in each] for each in (columns, beams))
    return [
        joints.SHAPE_FACTORS[len(columns), len(beams)], column.materials.Fc(), column.section.shape.D, column.b,
        sum(each.b for each in known) / len(known), sum(sum(each.arms) for each in known) / (2 * len(known)),
        sum(heights) / 2, sum(spans) / len(spans), swaying(known, by_arm=True),
        sum(shears.item(run) for run, _ in columns) / len(columns),
    ]  # fmt: skip


def _hoops(meeting: Meeting, marks: MarksByRun) -> list[float]:
    return _hoops_between(*[marks[run] for run, _ in meeting.columns])


@functools.lru_cache(maxsize=256)
def _hoops_between(beneath: Mark | Message, *others: Mark | Message) -> list[float]:
    column = _known(beneath)
    if not column.section.stirrups:
        raise ProjectError(Message("Enter the stirrups."))
    hoops = column.section.joint_hoops or column.section.stirrups
    beside = min(own.spacing for each in (column, *others) if isinstance(each, Mark) and (own := each.section.stirrups))
    return [hoops.area, column.b, hoops.spacing, beside, hoops.bar.size, detailing.LEAST_STIRRUP[hoops.bar.deformed]]


def _shear(
    working: Working,
    kappa: Number,
    Fc: Number,
    D: Number,
    column: Number,
    beam: Number,
    j: Number,
    H: Number,
    L: Number,
    pull: Number,
    QD: Number,
) -> Comparison:
    if np.ndim(kappa) == 0:
        working.say(SHAPES[kappa])
    fs = working.use(materials.half_as_much_again, working.use(materials.shear_long, Fc))
    allowed = working.use(joints.allowable, kappa, fs, working.use(joints.width, beam, column, D), D)
    demand = working.use(joints.design_shear, pull, working.use(joints.column_share, j, H, D, L), QD)
    return working.compare(Comparison(SHEAR.title, FORCE, "Q_Dj", demand, "Q_Aj", allowed))


def _ratio(working: Working, aw: Number, column: Number, s: Number) -> Comparison:
    working.say(Message("Unless the section names its joint hoops, the column's hoops go on through the joint."))
    pw = working.use(shear.stirrup_ratio, aw, column, s)
    return working.compare(
        Comparison(HOOP_RATIO.title, RATIO, "p_w", pw, "", detailing.LEAST_STIRRUP_RATIO, True, _SOURCE)
    )


def _spacing(working: Working, s: Number, beside: Number) -> Comparison:
    return working.compare(
        Comparison(HOOP_SPACING.title, LENGTH, "s", s, "", working.use(joints.widest_hoops, beside), False, _SOURCE)
    )


def _size(working: Working, size: Number, least: Number) -> Comparison:
    return working.compare(Comparison(HOOP_SIZE.title, LENGTH, "d_b", size, "", least, True, _SOURCE))


def _tabled(
    topic: Topic, meetings: Sequence[Meeting], describe: Callable[[Meeting], list[float]], count: int
) -> tuple[Floats, Flags, list[Unchecked]]:
    """(input, joint), which joints have their inputs, and why the others lack them."""
    rows, known, lacking = np.ones((len(meetings), count)), np.ones(len(meetings), dtype=bool), []
    for index, meeting in enumerate(meetings):
        try:
            rows[index] = describe(meeting)
        except ProjectError as error:
            known[index] = False
            lacking.append(Unchecked(topic, error.cause, np.arange(len(meetings)) == index))
    return rows.T, known, lacking


def of_joints(
    meetings: Sequence[Meeting], runs: Runs, marks: MarksByRun, ends: BeamEnds, shears: Floats | None
) -> Iterator[Criterion | Unchecked]:
    """`shears` are the design shears of the runs, or None with no earthquake, when only the hoops are checked."""
    if shears is not None:
        panel = partial(_panel, runs=runs, marks=marks, ends=ends, shears=shears)
        rows, known, lacking = _tabled(SHEAR, meetings, panel, len(_KEYS))
        given: dict[str, Any] = dict(zip(_KEYS, rows, strict=True))
        # ξ reaches 1 only where the joint is as large as its members, and the formula then means nothing.
        usual = given["j"] < given["H"] * (1 - given["D"] / given["L"])
        yield criterion(SHEAR, _shear, known & usual, **given)
        yield from lacking
        yield Unchecked(SHEAR, Message("These values lie outside the range of the method."), known & ~usual)
    (aw, column, s, beside, size, least), known, lacking = _tabled(
        HOOP_RATIO, meetings, partial(_hoops, marks=marks), 6
    )
    yield criterion(HOOP_RATIO, _ratio, known, aw=aw, column=column, s=s)
    yield criterion(HOOP_SPACING, _spacing, known, s=s, beside=beside)
    yield criterion(HOOP_SIZE, _size, known, size=size, least=least)
    yield from lacking
