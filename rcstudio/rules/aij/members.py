"""The design shear of members, and the bond of a beam's bars."""

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import member_variables as m
from rcstudio.rules import variables as v
from rcstudio.rules.sources import OWN, murakami
from rcstudio.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS

_SHEAR, _BOND = murakami("5.6 b"), murakami("5.7")


@rule("Q_D", FORCE, Message("Design shear of a beam, for safety"), _SHEAR)
def beam_design_shear(QL: m.QL, n: m.increase, QE: m.QE, moments: m.yield_moments, length: v.length) -> Number:
    return QL + smallest(n * QE, moments / length)


@rule(
    "M_t",
    MOMENT,
    Message("Moment that a column's head can receive"),
    _SHEAR,
    note=Message("C is 1/2 under another column, and 1 at the top."),
)
def head_moment(own: m.column_yield, C: m.share, beams: m.beam_yields) -> Number:
    return smallest(own, C * beams)


@rule("Q_D", FORCE, Message("Design shear of a column, for safety"), _SHEAR)
def column_design_shear(QL: m.QL, n: m.increase, QE: m.QE, head: m.head, foot: m.foot, length: v.length) -> Number:
    return smallest(QL + n * QE, (head + foot) / length)


@rule("τ_a1", STRESS, Message("Flexural bond stress"), _BOND)
def flexural_bond(Q: v.Q, perimeter: v.perimeter, j: v.j) -> Number:
    return Q / (perimeter * j)


@rule("σ_t", STRESS, Message("Stress in the bars, for bond"), _BOND)
def bar_stress(M: v.M, at: v.at, j: v.j) -> Number:
    return M / (at * j)


@rule(
    "τ",
    STRESS,
    Message("Mean bond stress"),
    _BOND,
    note=Message("The first d carries no bond, for the shift of tension."),
)
def mean_bond(sigma_s: v.sigma_s, db: v.db, length: m.bond_length, d: v.d) -> Number:
    return sigma_s * db / (4 * largest(length - d, 0.001))


@rule("l′", LENGTH, Message("Length over which cut-off bars are needed, with both ends yielding"), _BOND)
def yielding_reach(cut: m.cut_area, at: v.at, length: v.length) -> Number:
    return cut / at * (length / 2)


@rule("L′", LENGTH, Message("Bond length of through bars, with both ends yielding"), _BOND)
def through_length(length: v.length, reach: m.reach, d: v.d) -> Number:
    return (length - reach + d) / 2


@rule("C", LENGTH, Message("Concrete to each bar across the splitting plane"), _BOND)
def splitting_width(b: v.b, count: m.in_row, db: v.db, cover: v.cover) -> Number:
    return smallest((b - count * db) / count, 3 * cover, 5 * db)


@rule("W", LENGTH, Message("Stirrups across the splitting plane, as a length"), _BOND)
def stirrup_width(aw: v.aw, s: v.s, count: m.in_row, db: v.db) -> Number:
    return smallest(80 * aw / (s * count), 2.5 * db)


@rule("K", NUMBER, Message("Factor on the splitting strength"), _BOND)
def splitting_factor(C: m.C, W: m.W, db: v.db) -> Number:
    return smallest(0.3 * (C + W) / db + 0.4, 2.5)


@rule(
    "Kf_b",
    STRESS,
    Message("Bond strength for safety"),
    _BOND,
    note=Message("k is 0.8 for top bars, times 0.6 for an inner layer."),
)
def bond_strength(K: m.K, place: m.place_factor, fb: m.fb) -> Number:
    return K * place * fb


@rule("l_d", LENGTH, Message("Length that cut-off bars need"), _BOND)
def cutoff_length(reach: m.reach, d: v.d) -> Number:
    return reach + d


@rule("N_t", FORCE, Message("Pull that yields all the bars"), OWN)
def yielding_pull(ag: v.ag, sigma_y: v.sigma_y) -> Number:
    return ag * sigma_y


@rule("N_max", FORCE, Message("Squash load of any section"), OWN)
def crushing_thrust(Ac: v.Ac, Fc: v.Fc, ag: v.ag, sigma_y: v.sigma_y) -> Number:
    return Ac * Fc + ag * sigma_y
