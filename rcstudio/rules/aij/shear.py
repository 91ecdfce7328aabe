"""Allowable shear of beams and columns."""

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    murakami,
)
from rcstudio.units import (
    FORCE,
    LENGTH,
    NUMBER,
    RATIO,
    STRESS,
)

_SOURCE = murakami("5.6 b")


@rule("j", LENGTH, Message("Lever arm, taken as 7d/8"), murakami("3.2 b"))
def lever_arm(d: v.d) -> Number:
    return 7 * d / 8


@rule("p_w", RATIO, Message("Stirrup ratio"), murakami("3.3 b"))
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


@rule(
    "Q_AL",
    FORCE,
    Message("Allowable shear, long term, cracks allowed"),
    _SOURCE,
    note=Message("For beams. pw counts up to 0.6 %."),
)
def cracked(alpha: v.alpha, fs: v.fs, wft: v.wft, pw: v.pw, b: v.b, j: v.j) -> Number:
    return (alpha * fs + 0.5 * wft * (smallest(pw, 0.006) - 0.002)) * b * j


@rule("Q_AS", FORCE, Message("Allowable shear, short term, damage control"), _SOURCE)
def damage_control(alpha: v.alpha, fs: v.fs, wft: v.wft, pw: v.pw, b: v.b, j: v.j) -> Number:
    return (2 * alpha * fs / 3 + 0.5 * wft * (smallest(pw, 0.012) - 0.002)) * b * j


@rule(
    "p_w",
    RATIO,
    Message("Required stirrup ratio"),
    _SOURCE,
    note=Message("The printed inequality has a stray factor pw."),
)
def required_ratio(Q: v.Q, b: v.b, j: v.j, alpha: v.alpha, fs: v.fs, wft: v.wft) -> Number:
    return 0.002 + 2 / wft * largest(Q / (b * j) - alpha * fs, 0)


@rule("s", LENGTH, Message("Spacing that gives a stirrup ratio"), _SOURCE)
def spacing_for(aw: v.aw, b: v.b, pw: v.pw) -> Number:
    return aw / (b * pw)


@rule(
    "τ_max",
    STRESS,
    Message("Largest shear stress"),
    murakami("3.3 a"),
    note=Message("The printed first moments carry stray factors; they are integrated afresh."),
)
def largest_stress(Q: v.Q, b: v.b, j: v.j) -> Number:
    return Q / (b * j)


@rule(
    "Q_A",
    FORCE,
    Message("Allowable shear by diagonal tension"),
    murakami("3.3 b"),
    note=Message("The theory behind the design formulas; not for design."),
)
def diagonal_tension(fs: v.fs, pw: v.pw, wft: v.wft, b: v.b, j: v.j) -> Number:
    return (fs + pw * wft) * b * j
