"""The bond of a beam's bars, and their anchorage in an outer joint."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, NEEDS_REAL_BARS, SIGNS, THROUGH, Face, Mark
from rcstudio.calc.members.shear import Ends
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, Indices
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


def _is_top(mark: Mark, group: Group, zone: int, face: int) -> bool:
    bars = mark.faces[zone][face]
    return (bars.outer if face == group.backwards else mark.section.shape.D - bars.d) >= _CAST_BENEATH


def _allowable(mark: Mark, bars: Face, top: bool, term: Term, working: Working) -> Number:
    forms = (bond.deformed_other, bond.deformed_top) if bars.deformed else (bond.round_other, bond.round_top)
    fa = working.use(forms[top], mark.materials.Fc())
    if bars.deformed and bars.cover < 1.5 * bars.size:
        fa = working.use(bond.under_cover, fa, bars.cover, bars.size)
    return fa if term == "long" else working.use(half_as_much_again, fa)


def in_service(mark: Mark, group: Group, term: Term, zones: Indices, clear: Floats) -> Iterator[Criterion]:
    topic = SERVICE[term]
    chosen = (group.of_term("long") == (term == "long"))[:, None]

    def flexural(zone: int, face: int, working: Working, Q: Number) -> Comparison:
        bars = _real(mark.faces[zone][face])
        stress = working.use(members.flexural_bond, Q, bars.perimeter, working.use(shear.lever_arm, bars.d))
        limit = _allowable(mark, bars, _is_top(mark, group, zone, face), term, working)
        return working.compare(Comparison(topic.title, STRESS, "τ_a1", stress, "f_a", limit))

    def mean(face: int, working: Working, M: Number, length: Number) -> Comparison:
        bars = _real(mark.faces[MIDDLE][face])
        sigma = working.use(members.bar_stress, M, bars.area, working.use(shear.lever_arm, bars.d))
        stress = working.use(members.mean_bond, sigma, bars.size, length, bars.d)
        limit = 0.8 * _allowable(mark, bars, _is_top(mark, group, MIDDLE, face), term, working)
        return working.compare(Comparison(topic.title, STRESS, "τ_a2", stress, "0.8f_a", limit))

    dust = group.dust
    for face in FACES if chosen.any() else ():
        stretching = group.M * SIGNS[face]
        for zone, station in _ENDS:
            # At a pin there is no moment, and the bars that count are those in tension just inside it.
            own, growth = stretching[..., station], group.Q[..., station] * SIGNS[face] * (1 - zone) * clear
            pulled = np.where(np.abs(own) > dust, own, growth) > dust
            if (applies := chosen & pulled).any() and mark.faces[zone][face].area:
                yield criterion(
                    topic, partial(flexural, zone, face), applies, zone, face, Q=np.abs(group.Q[..., station])
                )
        if mark.cut_area(MIDDLE, face):
            within = np.where(
                (zones == MIDDLE) & (np.abs(group.x / clear[:, None] - 0.5) <= _QUARTER), stretching, -np.inf
            )
            M, x = group.at_largest(within, within, group.x)
            off, d = np.abs(x - clear / 2), mark.faces[MIDDLE][face].d
            length = mark.reach(MIDDLE, clear) - off
            found = criterion(topic, partial(mean, face), chosen & (dust < M), MIDDLE, face, M=M, length=length)
            found.reach = np.where(found.ratios < 0, 0, off + d + found.ratios * np.maximum(length - d, 0.001))
            yield found


def _splitting(
    mark: Mark, group: Group, zone: int, face: int, row: int, topic: Topic, length: Number, working: Working
) -> Comparison:
    bars = _real(mark.faces[zone][face])
    if not bars.deformed:
        raise ProjectError(Message("This rule is for deformed bars."))
    if row:
        working.say(Message("The inner layer, whose stress counts 0.75 times."))
    stress = working.use(
        members.mean_bond, mark.materials.yield_strength() * (0.75 if row else 1), bars.size, length, bars.d
    )
    C = working.use(members.splitting_width, mark.b, bars.rows[row], bars.size, bars.cover)
    K = working.use(
        members.splitting_factor,
        C,
        working.use(members.stirrup_width, mark.aw, mark.s, bars.rows[row], bars.size),
        bars.size,
    )
    place = (0.8 if _is_top(mark, group, zone, face) else 1.0) * (0.6 if row else 1.0)
    limit = working.use(members.bond_strength, K, place, working.use(bond.splitting, mark.materials.Fc()))
    return working.compare(Comparison(topic.title, STRESS, "τ_D", stress, "Kf_b", limit))


def _rows(mark: Mark, zone: int, face: int, through: bool) -> list[int]:
    """The layers that hold through bars, or cut-off ones. The through bars are the outermost."""
    rows, running = mark.faces[zone][face].rows, mark.faces[THROUGH][face].count
    if through:
        return [row for row in range(len(rows)) if sum(rows[:row]) < max(running, 1)]
    return [row for row in range(len(rows)) if sum(rows[: row + 1]) > running or row == len(rows) - 1]


def through_bars(mark: Mark, group: Group, ends: Ends, whole: Flags) -> Iterator[Criterion]:
    def work(zone: int, face: int, row: int, working: Working, clear: Number, both: Number) -> Comparison:
        bars, length = mark.faces[zone][face], clear
        if np.any(both) or mark.cut_area(zone, face):
            reach = (
                working.use(members.yielding_reach, mark.cut_area(zone, face), bars.area, clear)
                if mark.cut_area(zone, face)
                else 0.0
            )
            length = np.where(
                both, working.use(members.through_length, clear, reach, bars.d) if np.any(both) else 0, clear - reach
            )
        return _splitting(mark, group, zone, face, row, THROUGH_BARS, length + 0.0, working)

    both = ends.restrained.all(axis=1)
    for zone, station in _ENDS if group.seismic.any() else ():
        for face in FACES if (applies := ends.restrained[:, station] & whole).any() else ():
            for row in _rows(mark, zone, face, True):
                yield criterion(
                    THROUGH_BARS, partial(work, zone, face, row), applies, zone, face, clear=ends.clear, both=both
                )


def cut_bars(mark: Mark, group: Group, ends: Ends) -> Iterator[Criterion]:
    def work(zone: int, face: int, row: int, working: Working, length: Number) -> Comparison:
        return _splitting(mark, group, zone, face, row, CUT_BARS, length, working)

    for zone, station in _ENDS if group.seismic.any() else ():
        for face in FACES:
            for row in _rows(mark, zone, face, False) if mark.cut_area(zone, face) else ():
                length, d = mark.reach(zone, ends.clear), mark.faces[zone][face].d
                found = criterion(
                    CUT_BARS, partial(work, zone, face, row), ends.restrained[:, station], zone, face, length=length
                )
                found.reach = np.where(found.ratios < 0, 0, d + found.ratios * np.maximum(length - d, 0.001))
                yield found


def anchorage(
    mark: Mark, depths: Floats, rooms: Floats, strengths: Floats, factors: Floats
) -> Iterator[Criterion | Unchecked]:
    """Each is (run, start or end), of the column in which that end's bars stop; the depth is 0 where there is none."""

    def work(zone: int, working: Working, D: Number, room: Number, Fc: Number, alpha: Number) -> Comparison:
        size = max(_real(face).size for face in mark.faces[zone] if face.area)
        working.say(
            Message("The bars end in a standard hook inside the column's core, twice the cover from its far face.")
        )
        ft, fb = mark.materials.bar_limit(size, "short", working), working.use(bond.splitting, Fc)
        needed = working.use(
            joints.hooked_projection, working.use(joints.anchorage, alpha, joints.HOOKED, ft, size, fb), size, D
        )
        return working.compare(Comparison(ANCHORAGE.title, LENGTH, "l", room, "l_ah", needed, True))

    for zone, end in _ENDS:
        D, room, Fc, alpha = (each[:, end] for each in (depths, rooms, strengths, factors))
        if D.any() and any(face.area for face in mark.faces[zone]):
            yield criterion(ANCHORAGE, partial(work, zone), Fc > 0, zone, D=D, room=room, Fc=Fc, alpha=alpha)
            if (lacking := (D > 0) & (Fc == 0)).any():
                yield Unchecked(ANCHORAGE, Message("Enter the concrete strength Fc of the column."), lacking)
