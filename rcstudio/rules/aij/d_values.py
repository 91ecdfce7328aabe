"""Muto's D-value method. The inflection heights come from his theory, not from his tables."""

from rcstudio.formula import Number, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import frame_variables as v
from rcstudio.rules.sources import MUTO, murakami
from rcstudio.units import FORCE, MOMENT, NUMBER

_SOURCE = murakami("5.5 b")


@rule("k̄", NUMBER, Message("Mean stiffness ratio, with beams above and below"), MUTO)
def mean_ratio(above: v.beams_above, below: v.beams_below, kc: v.kc) -> Number:
    return (above + below) / (2 * kc)


@rule("k̄", NUMBER, Message("Mean stiffness ratio, on a support"), MUTO)
def base_mean_ratio(above: v.beams_above, kc: v.kc) -> Number:
    return above / kc


@rule("a", NUMBER, Message("Stiffness factor, with beams above and below"), MUTO)
def factor(mean: v.mean_k) -> Number:
    return mean / (2 + mean)


@rule("a", NUMBER, Message("Stiffness factor, fixed foot"), MUTO)
def fixed_factor(mean: v.mean_k) -> Number:
    return (0.5 + mean) / (2 + mean)


@rule("a", NUMBER, Message("Stiffness factor, pinned foot"), MUTO)
def pinned_factor(mean: v.mean_k) -> Number:
    return 0.5 * mean / (1 + 2 * mean)


@rule("D", NUMBER, Message("D-value"), _SOURCE)
def d_value(a: v.a, kc: v.kc) -> Number:
    return a * kc


@rule("Q", FORCE, Message("A column's share of the storey shear"), _SOURCE)
def column_shear(D: v.d_value, total: v.d_total, Qi: v.storey_shear) -> Number:
    return D / total * Qi


@rule(
    "y_0",
    NUMBER,
    Message("Standard inflection height"),
    MUTO,
    note=Message("The t solve (6k̄ + 2) t(i) − t(i−1) − t(i+1) = (Q(i) + Q(i+1))/2; t(0) = 0, and 6k̄ + 1 at the roof."),
)
def standard_height(top: v.t_top, foot: v.t_foot, Qi: v.storey_shear) -> Number:
    return 0.5 + (top - foot) / Qi


@rule("r", NUMBER, Message("Decay of a disturbance from storey to storey"), MUTO)
def decay(mean: v.mean_k) -> Number:
    return 1 + 3 * mean - sqrt((1 + 3 * mean) ** 2 - 1)


@rule(
    "y_1",
    NUMBER,
    Message("Correction for unequal beams above and below"),
    MUTO,
    note=Message("kt and kb are the beams above and below over kc, and rt and rb their decays."),
)
def beam_correction(kt: v.kt, kb: v.kb, rt: v.rt, rb: v.rb) -> Number:
    return (1 / (6 * kt) - 1 / (6 * kb)) * ((1 - rt) * (1 - rb) / (1 - rt * rb))


@rule("y_2", NUMBER, Message("Correction for the height of the storey above"), MUTO)
def upper_correction(r: v.r, above: v.storey_above, h: v.storey) -> Number:
    return r * (above / h - 1) / 2


@rule("y_3", NUMBER, Message("Correction for the height of the storey below"), MUTO)
def lower_correction(r: v.r, below: v.storey_below, h: v.storey) -> Number:
    return r * (1 - below / h) / 2


@rule("y", NUMBER, Message("Inflection height"), _SOURCE)
def inflection_height(y0: v.y0, y1: v.y1, y2: v.y2, y3: v.y3) -> Number:
    return y0 + y1 + y2 + y3


@rule("M_B", MOMENT, Message("Moment at a column's foot"), _SOURCE)
def foot_moment(Q: v.column_shear, h: v.storey, y: v.y) -> Number:
    return Q * h * y


@rule("M_T", MOMENT, Message("Moment at a column's head"), _SOURCE)
def head_moment(Q: v.column_shear, h: v.storey, y: v.y) -> Number:
    return Q * h * (1 - y)


@rule("M", MOMENT, Message("A beam's share of the columns' moments"), _SOURCE)
def beam_moment(k: v.k, beams: v.beams_at_joint, columns: v.column_moments) -> Number:
    return k / beams * columns


@rule("Q_b", FORCE, Message("Shear in a beam from its end moments"), _SOURCE)
def beam_shear(left: v.left_moment, right: v.right_moment, length: v.span) -> Number:
    return (left + right) / length
