"""How far cut-off bars must go, and how many must run through."""

from collections.abc import Iterator

import numpy as np

from rcstudio.calc.members.bending import stress_ratios
from rcstudio.calc.members.criteria import SWEEP, Criterion, MarkWork, Topic, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, SIGNS, THROUGH, Mark, Marks, distance_in
from rcstudio.calc.working import Comparison, Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, Indices, some
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.rules.aij import members
from rcstudio.rules.sources import murakami
from rcstudio.units import LENGTH, NUMBER

CUTOFF = Topic("detailing", Message("Cut-off length"), Message("Lengthen the cut-off bars, or run more bars through."))
THIRD = Topic("detailing", Message("Bars that run through"), Message("Run at least a third of the bars through."))
_VAST = 1e9


def _needed_over(ratios: Floats, relied: Flags, distance: Floats) -> Floats:
    """(combination, run): the largest distance at which the through bars alone are overstressed."""
    over = np.where(relied, ratios - 1, -1.0)
    found = np.where(over > 0, distance, -np.inf).max(axis=-1)
    # To the place between two stations at which the ratio passes 1.
    first, second = ratios[..., :-1] - 1, ratios[..., 1:] - 1
    crossing = ((over[..., :-1] > 0) & (second <= 0)) | ((over[..., 1:] > 0) & (first <= 0))
    between = distance[..., :-1] + np.diff(distance) * first / np.where(crossing, first - second, 1)
    return np.maximum(found, np.where(crossing, between, -np.inf).max(axis=-1))


def _long_enough(
    mark: Marks, zone: int, face: int, working: Working, needed: Number, reach: Number, length: Number
) -> Comparison:
    if zone == MIDDLE:
        working.say(
            Message("Lengths are each way from mid-span. The bars count as needed to the quarter points at least.")
        )
    least = np.minimum(working.use(members.cutoff_length, needed, mark.depth(zone, face)), length)
    return working.compare(Comparison(CUTOFF.title, LENGTH, "l_d", reach, "", least, True, murakami("5.7")))


def under_loads(mark: Marks, group: Group, zones: Indices, clear: Floats) -> Iterator[Criterion]:
    cut = [(zone, face) for zone in ZONES for face in FACES if some(mark.cut_area(zone, face))]
    if not cut:
        return
    alone = np.minimum(stress_ratios(mark, THROUGH, group), _VAST)
    for zone, face in cut:
        # Bars that are cut off at this face alone may be needed in compression too.
        only = np.reshape(mark.cut_area(zone, 1 - face) == 0, (-1, 1))
        relied = (zones == zone) & ((group.M * SIGNS[face] > 0) | only)
        needed = _needed_over(alone, relied, distance_in(zone, group.x, clear[:, None]))
        needed = np.maximum(needed, clear / 4 if zone == MIDDLE else 0)
        length = clear / 2 if zone == MIDDLE else clear
        applies = np.full(needed.shape, mark.cut_area(zone, face) > 0)
        work = MarkWork(_long_enough, mark, zone, face)
        found = criterion(
            CUTOFF, work, applies, zone, face, needed=needed, reach=mark.reach(zone, clear), length=length
        )
        found.reach = np.minimum(needed + mark.depth(zone, face), length)
        yield found


def _past_the_yield(mark: Marks, zone: int, face: int, working: Working, reach: Number, length: Number) -> Comparison:
    needed = working.use(members.yielding_reach, mark.cut_area(zone, face), mark.area(zone, face), length)
    return _long_enough(mark, zone, face, working, needed, reach, length)


def at_yield(mark: Marks, group: Group, clear: Floats, yielding: Flags) -> Iterator[Criterion]:
    """The check of the through bars' bond counts on this length. `yielding` are the runs with a moment at both ends."""
    for zone in (START, END) if some(group.seismic) else ():
        for face in FACES:
            if some(cut := mark.cut_area(zone, face)) and some(applies := yielding & (cut > 0)):
                reach, work = mark.reach(zone, clear), MarkWork(_past_the_yield, mark, zone, face)
                found = criterion(CUTOFF, work, applies, zone, face, reach=reach, length=clear)
                with np.errstate(invalid="ignore"):  # a mark with no bars there
                    found.reach = np.atleast_2d(work(SWEEP, reach=reach, length=clear).limit)
                yield found


def _through_share(mark: Mark, face: int) -> float:
    """−1 where no bars are cut off."""
    if not any(mark.cut_area(zone, face) for zone in ZONES):
        return -1.0
    return mark.faces[THROUGH][face].area / max(mark.faces[zone][face].area for zone in ZONES)


def _enough_through(mark: Marks, face: int, working: Working) -> Comparison:
    share = mark.each(_through_share, face)
    return working.compare(Comparison(THIRD.title, NUMBER, "r", share, "", 1 / 3, True, murakami("5.7")))


def through_bars(mark: Marks, group: Group) -> Iterator[Criterion]:
    for face in () if group.of_term("long").all() else FACES:
        if some(cut := mark.each(_through_share, face) >= 0):
            yield criterion(THIRD, MarkWork(_enough_through, mark, face), np.full(len(group.runs), cut), THROUGH, face)
