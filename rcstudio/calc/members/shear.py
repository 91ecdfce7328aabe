"""Shear of beams and columns: under lasting loads, for damage control, and for safety."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rcstudio.calc.action import ALL_PULLED
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import BOTTOM, TOP, Mark
from rcstudio.calc.working import Comparison, Sweep, Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.building import DesignOptions, Term
from rcstudio.records import record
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


@record(eq=False)
class Ends:
    """For each run of a group."""

    clear: Floats
    restrained: Flags  # (run, start or end)
    head: np.ndarray  # of a column: which end is on top
    beam_yields: Floats  # at that end; infinite where they are not known
    share: Floats


def _span_factor(mark: Mark, M: Number, Q: Number, working: Working) -> Number:
    factor = shear.beam_span_factor if mark.section.role == "beam" else shear.column_span_factor
    return working.use(factor, M, np.maximum(Q, _TINY), mark.d)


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


def all_pulled(mark: Mark, group: Group) -> Iterator[Unchecked]:
    """The runs that carry shear with no concrete in compression, even where their moment is largest."""
    forces, N, D = group.largest, group.N.min(axis=-1), mark.section.shape.D
    if (pulled := (forces["M"] < -N * D) & (group.dust < forces["Q"] * D)).any():
        [M] = group.at_largest(np.abs(group.M), group.M)
        pulled[pulled.copy()] = np.maximum(*mark.models[MIDDLE].elastic.solve(N[pulled], M[pulled])) <= 0
        yield Unchecked(PULLED, ALL_PULLED, pulled.any(axis=0))


def lasting(mark: Mark, group: Group, options: DesignOptions) -> Iterator[Criterion]:
    def work(working: Working, M: Number, Q: Number) -> Comparison:
        alpha = _span_factor(mark, M, Q, working)
        if options.shear_cracks and not group.column:
            allowed = working.use(shear.cracked, alpha, *_web(mark, "long", working))
        else:
            fs = mark.materials.concrete_shear("long", working)
            allowed = working.use(shear.uncracked, alpha, fs, mark.b, working.use(shear.lever_arm, mark.d))
        return working.compare(Comparison(LASTING.title, FORCE, "Q_L", Q, "Q_AL", allowed))

    if (applies := group.of_term("long")).any():
        yield criterion(LASTING, work, applies[:, None], **group.largest)


def damage_control(mark: Mark, group: Group) -> Iterator[Criterion]:
    def work(working: Working, M: Number, Q: Number) -> Comparison:
        allowed = working.use(shear.damage_control, _span_factor(mark, M, Q, working), *_web(mark, "short", working))
        return working.compare(Comparison(DAMAGE.title, FORCE, "Q_DS", Q, "Q_AS", allowed))

    if (applies := ~group.of_term("long")).any():
        yield criterion(DAMAGE, work, applies[:, None], **group.largest)


def _parts(group: Group, options: DesignOptions) -> tuple[Floats, Floats]:
    """QL and QE where their sum is largest, with QE positive."""
    lasting_part = group.Q - group.QE
    QL, QE = group.at_largest(np.abs(lasting_part + options.shear_factor * group.QE), lasting_part, group.QE)
    return np.abs(QL), np.abs(QE)


def _beam_shear(
    mark: Mark, n: float, working: Working, QL: Number, QE: Number, length: Number, start: Number, end: Number
) -> Number:
    tops, bottoms = (
        [mark.beam_yield(zone, face, working) * held for zone, held in ((START, start), (END, end))]
        for face in (TOP, BOTTOM)
    )
    return working.use(
        members.beam_design_shear, QL, n, QE, np.maximum(tops[0] + bottoms[1], bottoms[0] + tops[1]), length
    )


def _column_shear(
    mark: Mark, n: float, working: Working, QL: Number, QE: Number, length: Number, N: Number, head: Number,
    foot: Number, beams: Number, share: Number
) -> Number:  # fmt: skip
    own = mark.column_yield(N, working)
    received = working.use(members.head_moment, own, share, beams) if np.any(head & np.isfinite(beams)) else own
    return working.use(members.column_design_shear, QL, n, QE, received * head, own * foot, length)


def _design_shear(
    mark: Mark, group: Group, ends: Ends, options: DesignOptions
) -> tuple[partial[Number], dict[str, Number]]:
    QL, QE = _parts(group, options)
    inputs: dict[str, Number] = {"QL": QL, "QE": QE, "length": ends.clear}
    if not group.column:
        return partial(_beam_shear, mark, options.shear_factor), inputs | {
            "start": ends.restrained[:, 0],
            "end": ends.restrained[:, 1],
        }
    head, foot = np.where(ends.head, ends.restrained.T[::-1], ends.restrained.T)
    inputs |= {"N": group.N.max(axis=-1), "head": head, "foot": foot, "beams": ends.beam_yields, "share": ends.share}
    return partial(_column_shear, mark, options.shear_factor), inputs


def design_shears(mark: Mark, group: Group, ends: Ends, options: DesignOptions) -> Floats:
    """Of each run: the largest under any earthquake."""
    compute, inputs = _design_shear(mark, group, ends, options)
    return np.maximum(compute(Sweep(), **inputs), group.largest["Q"])[group.seismic].max(axis=0)


def safety(mark: Mark, group: Group, ends: Ends, options: DesignOptions) -> Iterator[Criterion]:
    if not group.seismic.any():
        return
    compute, inputs = _design_shear(mark, group, ends, options)

    def work(working: Working, M: Number, Q: Number, **forces: Number) -> Comparison:
        # Never less than the combination's own shear, as it could be where loads act along a column.
        demand = np.maximum(compute(working, **forces), Q)
        if group.column:
            working.say(Message("A column's safety check takes α = 1."))
        alpha = 1.0 if group.column else _span_factor(mark, M, Q, working)
        allowed = working.use(shear.safety, alpha, *_web(mark, "short", working))
        return working.compare(Comparison(SAFETY.title, FORCE, "Q_D", demand, "Q_AS", allowed))

    yield criterion(SAFETY, work, group.seismic[:, None], **group.largest, **inputs)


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
