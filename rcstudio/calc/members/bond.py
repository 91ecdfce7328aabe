"""The bond of a beam's bars, and their anchorage in an outer joint."""

from collections.abc import Iterator

import numpy as np

from rcstudio.calc.members.criteria import Criterion, MarkWork, Topic, Unchecked, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, NEEDS_REAL_BARS, SIGNS, THROUGH, Face, Mark, Marks
from rcstudio.calc.members.shear import Ends
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, Indices, some
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.building import Term
from rcstudio.rules.aij import bond, joints, members, shear
from rcstudio.rules.aij.materials import half_as_much_again
from rcstudio.units import LENGTH, STRESS

_THINNER = Message("Use more and thinner bars, or lengthen those that are cut off.")
_CONFINE = Message(
    "Put the stirrups closer, use fewer bars to a layer or thinner ones, or lengthen those that are cut off."
)
SERVICE: dict[Term, Topic] = {
    "long": Topic("bond", Message("Bond, long term"), _THINNER),
    "short": Topic("bond", Message("Bond, damage control"), _THINNER),
}
THROUGH_BARS = Topic("bond", Message("Bond, safety: through bars"), _CONFINE)
CUT_BARS = Topic("bond", Message("Bond, safety: cut-off bars"), _CONFINE)
ANCHORAGE = Topic("anchorage", Message("Anchorage"), Message("Use thinner bars, or make the column deeper."))
_CAST_BENEATH = 300.0  # a bar with this much concrete under it is a top bar
_QUARTER = 0.25 + 1e-9
_ENDS = ((START, 0), (END, -1))  # each with its station


def _real(bars: Face) -> Face:
    if not bars.perimeter:
        raise ProjectError(NEEDS_REAL_BARS)
    return bars


def _is_top(mark: Mark, zone: int, face: int, backwards: bool) -> bool:
    bars = mark.faces[zone][face]
    return (bars.outer if face == backwards else mark.section.shape.D - bars.d) >= _CAST_BENEATH


def _bars(mark: Mark, zone: int, face: int, working: Working) -> tuple[float, ...]:
    """Their perimeter and size, and the lever arm."""
    bars = _real(mark.faces[zone][face])
    return bars.perimeter, bars.size, working.use(shear.lever_arm, bars.d)


def _allowable(mark: Mark, zone: int, face: int, backwards: bool, term: Term, working: Working) -> float:
    bars = mark.faces[zone][face]
    forms = (bond.deformed_other, bond.deformed_top) if bars.deformed else (bond.round_other, bond.round_top)
    fa = working.use(forms[_is_top(mark, zone, face, backwards)], mark.materials.Fc())
    if bars.deformed and bars.cover < 1.5 * bars.size:
        fa = working.use(bond.under_cover, fa, bars.cover, bars.size)
    return fa if term == "long" else working.use(half_as_much_again, fa)


def _flexural(
    mark: Marks, zone: int, face: int, backwards: bool, term: Term, working: Working, Q: Number
) -> Comparison:
    perimeter, _, j = mark.each(_bars, zone, face, working)
    stress = working.use(members.flexural_bond, Q, perimeter, j)
    limit = mark.each(_allowable, zone, face, backwards, term, working)
    return working.compare(Comparison(SERVICE[term].title, STRESS, "τ_a1", stress, "f_a", limit))


def _mean(
    mark: Marks, face: int, backwards: bool, term: Term, working: Working, M: Number, length: Number
) -> Comparison:
    _, size, j = mark.each(_bars, MIDDLE, face, working)
    sigma = working.use(members.bar_stress, M, mark.area(MIDDLE, face), j)
    stress = working.use(members.mean_bond, sigma, size, length, mark.depth(MIDDLE, face))
    limit = 0.8 * mark.each(_allowable, MIDDLE, face, backwards, term, working)
    return working.compare(Comparison(SERVICE[term].title, STRESS, "τ_a2", stress, "0.8f_a", limit))


def in_service(mark: Marks, group: Group, term: Term, zones: Indices, clear: Floats) -> Iterator[Criterion]:
    topic, dust = SERVICE[term], group.dust
    chosen = (group.of_term("long") == (term == "long"))[:, None]
    for face in FACES if some(chosen) else ():
        stretching = group.M * SIGNS[face]
        for zone, station in _ENDS:
            # At a pin there is no moment, and the bars that count are those in tension just inside it.
            own, growth = stretching[..., station], group.Q[..., station] * (SIGNS[face] * (1 - zone)) * clear
            pulled = np.where(np.abs(own) > dust, own, growth) > dust
            if some(applies := chosen & pulled & (mark.area(zone, face) > 0)):
                work = MarkWork(_flexural, mark, zone, face, group.backwards, term)
                yield criterion(topic, work, applies, zone, face, Q=np.abs(group.Q[..., station]))
        if some(cut := mark.cut_area(MIDDLE, face) > 0):
            within = np.where(
                (zones == MIDDLE) & (np.abs(group.x / clear[:, None] - 0.5) <= _QUARTER), stretching, -np.inf
            )
            M, x = group.at_largest(within, within, group.x)
            off, d = np.abs(x - clear / 2), mark.depth(MIDDLE, face)
            length, work = mark.reach(MIDDLE, clear) - off, MarkWork(_mean, mark, face, group.backwards, term)
            found = criterion(topic, work, chosen & (dust < M) & cut, MIDDLE, face, M=M, length=length)
            found.reach = np.where(found.ratios < 0, 0, off + d + found.ratios * np.maximum(length - d, 0.001))
            yield found


def _yielding_bars(mark: Mark, zone: int, face: int) -> tuple[float, float]:
    """Their yield strength and size."""
    bars = _real(mark.faces[zone][face])
    if not bars.deformed:
        raise ProjectError(Message("This rule is for deformed bars."))
    return mark.materials.yield_strength(), bars.size


def _splitting_strength(mark: Mark, zone: int, face: int, row: int, backwards: bool, working: Working) -> Number:
    bars = mark.faces[zone][face]
    count = bars.rows[min(row, len(bars.rows) - 1)]  # a stack asks this of a mark with fewer layers too
    C = working.use(members.splitting_width, mark.b, count, bars.size, bars.cover)
    W = working.use(members.stirrup_width, mark.aw, mark.s, count, bars.size)
    K = working.use(members.splitting_factor, C, W, bars.size)
    place = (0.8 if _is_top(mark, zone, face, backwards) else 1.0) * (0.6 if row else 1.0)
    return working.use(members.bond_strength, K, place, working.use(bond.splitting, mark.materials.Fc()))


def _splitting(
    mark: Marks, topic: Topic, zone: int, face: int, row: int, backwards: bool, working: Working, length: Number
) -> Comparison:
    sigma_y, size = mark.each(_yielding_bars, zone, face)
    if row:
        working.say(Message("The inner layer, whose stress counts 0.75 times."))
    stress = working.use(members.mean_bond, sigma_y * (0.75 if row else 1), size, length, mark.depth(zone, face))
    limit = mark.each(_splitting_strength, zone, face, row, backwards, working)
    return working.compare(Comparison(topic.title, STRESS, "τ_D", stress, "Kf_b", limit))


def _layers(mark: Mark, zone: int, face: int) -> int:
    return len(mark.faces[zone][face].rows)


def _holds(mark: Mark, zone: int, face: int, row: int, through: bool) -> bool:
    """Whether a layer holds through bars, or cut-off ones. The through bars are the outermost."""
    rows, running = mark.faces[zone][face].rows, mark.faces[THROUGH][face].count
    if row >= len(rows):
        return False
    if through:
        return sum(rows[:row]) < max(running, 1)
    return bool(mark.cut_area(zone, face)) and (sum(rows[: row + 1]) > running or row == len(rows) - 1)


def _rows(mark: Marks, zone: int, face: int, through: bool) -> Iterator[tuple[int, Number]]:
    """The layers that hold such bars, each with the marks in which it does."""
    row = 0
    while some(mark.each(_layers, zone, face) > row):
        if some(held := mark.each(_holds, zone, face, row, through)):
            yield row, held
        row += 1


def _through(
    mark: Marks, zone: int, face: int, row: int, backwards: bool, working: Working, clear: Number, both: Number
) -> Comparison:
    cut = mark.cut_area(zone, face)
    reach = working.use(members.yielding_reach, cut, mark.area(zone, face), clear) if some(cut) else 0.0
    length = clear - reach
    if some(both):
        length = np.where(both, working.use(members.through_length, clear, reach, mark.depth(zone, face)), length)
    return _splitting(mark, THROUGH_BARS, zone, face, row, backwards, working, length + 0.0)


def through_bars(mark: Marks, group: Group, ends: Ends, whole: Flags) -> Iterator[Criterion]:
    both = ends.restrained.all(axis=1)
    for zone, station in _ENDS if some(group.seismic) else ():
        for face in FACES if some(applies := ends.restrained[:, station] & whole) else ():
            for row, held in _rows(mark, zone, face, True):
                work = MarkWork(_through, mark, zone, face, row, group.backwards)
                yield criterion(THROUGH_BARS, work, applies & held, zone, face, clear=ends.clear, both=both)


def cut_bars(mark: Marks, group: Group, ends: Ends) -> Iterator[Criterion]:
    for zone, station in _ENDS if some(group.seismic) else ():
        for face in FACES:
            for row, held in _rows(mark, zone, face, False):
                length, d = mark.reach(zone, ends.clear), mark.depth(zone, face)
                work = MarkWork(_splitting, mark, CUT_BARS, zone, face, row, group.backwards)
                found = criterion(CUT_BARS, work, ends.restrained[:, station] & held, zone, face, length=length)
                found.reach = np.where(found.ratios < 0, 0, d + found.ratios * np.maximum(length - d, 0.001))
                yield found


def _hooked_bars(mark: Mark, zone: int, working: Working) -> tuple[float, float]:
    """The size and the allowable stress of the thickest."""
    size = max((_real(face).size for face in mark.faces[zone] if face.area), default=0.0)
    working.say(Message("The bars end in a standard hook inside the column's core, twice the cover from its far face."))
    return size, mark.materials.bar_limit(size, "short", working)


def _anchored(
    mark: Marks, zone: int, working: Working, D: Number, room: Number, Fc: Number, alpha: Number
) -> Comparison:
    (size, ft), fb = mark.each(_hooked_bars, zone, working), working.use(bond.splitting, Fc)
    needed = working.use(
        joints.hooked_projection, working.use(joints.anchorage, alpha, joints.HOOKED, ft, size, fb), size, D
    )
    return working.compare(Comparison(ANCHORAGE.title, LENGTH, "l", room, "l_ah", needed, True))


def anchorage(
    mark: Marks, depths: Floats, rooms: Floats, strengths: Floats, factors: Floats
) -> Iterator[Criterion | Unchecked]:
    """Each is (run, start or end), of the column in which that end's bars stop; the depth is 0 where there is none."""
    for zone, end in _ENDS:
        D, room, Fc, alpha = (each[:, end] for each in (depths, rooms, strengths, factors))
        if some(stopped := (D > 0) & (sum(mark.area(zone, face) for face in FACES) > 0)):
            work = MarkWork(_anchored, mark, zone)
            yield criterion(ANCHORAGE, work, stopped & (Fc > 0), zone, D=D, room=room, Fc=Fc, alpha=alpha)
            if some(lacking := stopped & (Fc == 0)):
                yield Unchecked(ANCHORAGE, Message("Enter the concrete strength Fc of the column."), lacking)
