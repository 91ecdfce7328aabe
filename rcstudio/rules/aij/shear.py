"""Allowable shear of beams and columns."""

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import murakami
from rcstudio.units import FORCE, LENGTH, NUMBER

_SOURCE = murakami("5.6 b")


@rule("j", LENGTH, Message("Lever arm, taken as 7d/8"), murakami("3.2 b"))
def lever_arm(d: v.d) -> Number:
    return 7 * d / 8


@rule("p_w", NUMBER, Message("Stirrup ratio"), murakami("3.3 b"))
def stirrup_ratio(aw: v.aw, b: v.b, s: v.s) -> Number:
    return aw / (b * s)


@rule("α", NUMBER, Message("Shear-span factor of a beam"), _SOURCE)
def beam_span_factor(M: v.M, Q: v.Q, d: v.d) -> Number:
    return smallest(largest(4 / (M / (Q * d) + 1), 1), 2)


@rule("α", NUMBER, Message("Shear-span factor of a column"), _SOURCE)
def column_span_factor(M: v.M, Q: v.Q, d: v.d) -> Number:
    return smallest(largest(4 / (M / (Q * d) + 1), 1), 1.5)


@rule("Q_AL", FORCE, Message("Allowable shear, long term, no shear cracks"), _SOURCE)
def uncracked(alpha: v.alpha, fs: v.fs, b: v.b, j: v.j) -> Number:
    return alpha * fs * b * j


@rule("Q_AS", FORCE, Message("Allowable shear, short term, safety"), _SOURCE)
def safety(alpha: v.alpha, fs: v.fs, wft: v.wft, pw: v.pw, b: v.b, j: v.j) -> Number:
    return (alpha * fs + 0.5 * wft * (smallest(pw, 0.012) - 0.002)) * b * j
