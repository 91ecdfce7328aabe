"""Shear of beams and columns: under lasting loads, for damage control, and for safety."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcstudio.calc.action import ALL_PULLED
from rcstudio.calc.members.criteria import SWEEP, Criterion, MarkWork, Topic, Unchecked, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import BOTTOM, TOP, Mark, Marks
from rcstudio.calc.working import Comparison, Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, some
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.building import DesignOptions, Term
from rcstudio.rules.aij import bending, members, shear, shear_strength
from rcstudio.rules.bars import GRADES
from rcstudio.units import FORCE

_MORE_STIRRUPS = Message("Put the stirrups closer, add legs, or make the section wider.")
LASTING = Topic("shear", Message("Shear, long term"), Message("Make the section larger, or its concrete stronger."))
DAMAGE = Topic("shear", Message("Shear, damage control"), _MORE_STIRRUPS)
SAFETY = Topic("shear", Message("Shear, safety"), _MORE_STIRRUPS)
MECHANISM = Topic("shear", Message("Shear at the mechanism"), _MORE_STIRRUPS)
PULLED = Topic("shear", Message("Shear"), _MORE_STIRRUPS)
_TINY = 1e-9


class Ends(NamedTuple):
    """For each run of a group."""

    clear: Floats
    restrained: Flags  # (run, start or end)
    head: np.ndarray  # of a column: which end is on top
    beam_yields: Floats  # at that end; infinite where they are not known
    share: Floats


def _least_depth(mark: Mark) -> float:
    return mark.d


def _whole_depth(mark: Mark) -> float:
    return mark.section.shape.D


def _span_factor(mark: Marks, M: Number, Q: Number, working: Working) -> Number:
    factor = shear.column_span_factor if mark.column else shear.beam_span_factor
    return working.use(factor, M, np.maximum(Q, _TINY), mark.each(_least_depth))


def _concrete_web(mark: Mark, working: Working) -> tuple[float, ...]:
    """fs, b and j."""
    return mark.materials.concrete_shear("long", working), mark.b, working.use(shear.lever_arm, mark.d)


def _web(mark: Mark, term: Term, working: Working) -> tuple[Number, ...]:
    """fs, wft, pw, b and j."""
    fs, wft = mark.materials.concrete_shear(term, working), mark.materials.stirrup_limit(term, working)
    return (
        fs,
        wft,
        working.use(shear.stirrup_ratio, mark.aw, mark.b, mark.s),
        mark.b,
        working.use(shear.lever_arm, mark.d),
    )


def all_pulled(mark: Marks, group: Group) -> Iterator[Unchecked]:
    """The runs that carry shear with no concrete in compression, even where their moment is largest."""
    forces, N, D = group.largest, group.N.min(axis=-1), mark.each(_whole_depth)
    if some(pulled := (forces["M"] < -N * D) & (group.dust < forces["Q"] * D)):
        [M] = group.at_largest(np.abs(group.M), group.M)
        for each, runs in mark.parts:
            if some(doubtful := pulled[:, runs].copy()):
                faces = each.models[MIDDLE].elastic.solve(N[:, runs][doubtful], M[:, runs][doubtful])
                pulled[:, runs][doubtful] = np.maximum(*faces) <= 0
        yield Unchecked(PULLED, ALL_PULLED, pulled.any(axis=0))


def _lasting(mark: Marks, cracks: bool, working: Working, M: Number, Q: Number) -> Comparison:
    alpha = _span_factor(mark, M, Q, working)
    if cracks and not mark.column:
        allowed = working.use(shear.cracked, alpha, *mark.each(_web, "long", working))
    else:
        allowed = working.use(shear.uncracked, alpha, *mark.each(_concrete_web, working))
    return working.compare(Comparison(LASTING.title, FORCE, "Q_L", Q, "Q_AL", allowed))


def lasting(mark: Marks, group: Group, options: DesignOptions) -> Iterator[Criterion]:
    if some(applies := group.of_term("long")):
        yield criterion(LASTING, MarkWork(_lasting, mark, options.shear_cracks), applies[:, None], **group.largest)


def _damage_control(mark: Marks, working: Working, M: Number, Q: Number) -> Comparison:
    allowed = working.use(shear.damage_control, _span_factor(mark, M, Q, working), *mark.each(_web, "short", working))
    return working.compare(Comparison(DAMAGE.title, FORCE, "Q_DS", Q, "Q_AS", allowed))


def damage_control(mark: Marks, group: Group) -> Iterator[Criterion]:
    if some(applies := ~group.of_term("long")):
        yield criterion(DAMAGE, MarkWork(_damage_control, mark), applies[:, None], **group.largest)


def _parts(group: Group, options: DesignOptions) -> tuple[Floats, Floats]:
    """QL and QE where their sum is largest, with QE positive."""
    lasting_part = group.Q - group.QE
    QL, QE = group.at_largest(np.abs(lasting_part + options.shear_factor * group.QE), lasting_part, group.QE)
    return np.abs(QL), np.abs(QE)


def _beam_shear(
    mark: Marks, n: float, working: Working, QL: Number, QE: Number, length: Number, start: Number, end: Number
) -> Number:
    tops, bottoms = (
        [mark.each(Mark.beam_yield, zone, face, working) * held for zone, held in ((START, start), (END, end))]
        for face in (TOP, BOTTOM)
    )
    return working.use(
        members.beam_design_shear, QL, n, QE, np.maximum(tops[0] + bottoms[1], bottoms[0] + tops[1]), length
    )


def _column_shear(
    mark: Marks, n: float, working: Working, QL: Number, QE: Number, length: Number, N: Number, head: Number,
    foot: Number, beams: Number, share: Number
) -> Number:  # fmt: skip
    own = mark.column_yield(N, working)
    received = working.use(members.head_moment, own, share, beams) if some(head & np.isfinite(beams)) else own
    return working.use(members.column_design_shear, QL, n, QE, received * head, own * foot, length)


def _design_shear(mark: Marks, n: float, working: Working, **forces: Number) -> Number:
    return (_column_shear if mark.column else _beam_shear)(mark, n, working, **forces)


def _forces(group: Group, ends: Ends, options: DesignOptions) -> dict[str, Number]:
    """From which the design shear comes."""
    QL, QE = _parts(group, options)
    inputs: dict[str, Number] = {"QL": QL, "QE": QE, "length": ends.clear}
    if not group.column:
        return inputs | {"start": ends.restrained[:, 0], "end": ends.restrained[:, 1]}
    head, foot = np.where(ends.head, ends.restrained.T[::-1], ends.restrained.T)
    return inputs | {
        "N": group.N.max(axis=-1),
        "head": head,
        "foot": foot,
        "beams": ends.beam_yields,
        "share": ends.share,
    }


def design_shears(mark: Marks, group: Group, ends: Ends, options: DesignOptions) -> Floats:
    """Of each run: the largest under any earthquake."""
    found = _design_shear(mark, options.shear_factor, SWEEP, **_forces(group, ends, options))
    return np.maximum(found, group.largest["Q"])[group.seismic].max(axis=0)


def _safety(mark: Marks, n: float, working: Working, M: Number, Q: Number, **forces: Number) -> Comparison:
    # Never less than the combination's own shear, as it could be where loads act along a column.
    demand = np.maximum(_design_shear(mark, n, working, **forces), Q)
    if mark.column:
        working.say(Message("A column's safety check takes α = 1."))
    alpha = 1.0 if mark.column else _span_factor(mark, M, Q, working)
    allowed = working.use(shear.safety, alpha, *mark.each(_web, "short", working))
    return working.compare(Comparison(SAFETY.title, FORCE, "Q_D", demand, "Q_AS", allowed))


def safety(mark: Marks, group: Group, ends: Ends, options: DesignOptions) -> Iterator[Criterion]:
    if some(group.seismic):
        work = MarkWork(_safety, mark, options.shear_factor)
        yield criterion(SAFETY, work, group.seismic[:, None], **group.largest, **_forces(group, ends, options))


def at_mechanism(mark: Mark, group: Group, forces: Floats) -> Iterator[Criterion]:
    """`forces` are (direction, run, N Q or M)."""

    def work(working: Working, N: Number, Q: Number, M: Number) -> Comparison:
        b, d, Fc = mark.b, mark.d, mark.materials.Fc()
        # A beam's shear is largest at the end that hogs.
        hogging = (mark.faces[zone][group.backwards].area for zone in (START, END))
        steel = min(mark.column_steel if group.column else hogging)
        pt, span = (
            working.use(bending.steel_ratio, steel, b, d),
            working.use(shear_strength.span_ratio, M, np.maximum(Q, _TINY), d),
        )
        pw = np.minimum(working.use(shear.stirrup_ratio, mark.aw, b, mark.s), 0.012)
        axial = working.use(shear_strength.axial_stress, N, b, mark.section.shape.D, Fc) if group.column else 0.0
        sigma_wy, j = GRADES[mark.section.stirrup_steel].yield_strength, working.use(shear.lever_arm, d)
        strength = working.use(shear_strength.design_minimum, pt, Fc, span, pw, sigma_wy, axial, b, j)
        return working.compare(Comparison(MECHANISM.title, FORCE, "Q_m", Q, "Q_su", strength))

    yield criterion(MECHANISM, work, True, MIDDLE, N=forces[..., 0], Q=forces[..., 1], M=forces[..., 2])
