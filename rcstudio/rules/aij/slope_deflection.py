"""Stiffness ratios, load terms and the slope-deflection formula. End moments are clockwise."""

from rcstudio.formula import Number, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import frame_variables as v
from rcstudio.rules.sources import murakami
from rcstudio.units import FIRST_MOMENT, FORCE, MOMENT, NUMBER

STANDARD_STIFFNESS = 1e6  # K₀ = 1,000 cm³
_SOURCE = murakami("5.5 a")


@rule(
    "K",
    FIRST_MOMENT,
    Message("Stiffness of a member"),
    _SOURCE,
    note=Message("Extended to concretes of different moduli."),
)
def stiffness(moduli: v.moduli, I: v.I, length: v.span) -> Number:
    return moduli * I / length


@rule("k", NUMBER, Message("Stiffness ratio of a member"), _SOURCE)
def relative_stiffness(K: v.stiffness, K0: v.standard_stiffness) -> Number:
    return K / K0


@rule("M_AB", MOMENT, Message("End moment by slope-deflection"), _SOURCE)
def end_moment(k: v.k, near: v.near, far: v.far, psi: v.psi, C: v.fixed_end) -> Number:
    return k * (2 * near + far + psi) + C


@rule("M_AB", MOMENT, Message("End moment with the far end hinged"), _SOURCE)
def propped_moment(k: v.k, near: v.near, psi: v.psi, C: v.fixed_end, other: v.other_fixed_end) -> Number:
    return k * (1.5 * near + 0.5 * psi) + (C - other / 2)


_TRAPEZOID = Message("The load rises over a at each end. a = 0 is a uniform load, and a = l/2 a triangle.")


@rule("C", MOMENT, Message("Fixed-end moment of a trapezoidal load"), _SOURCE, note=_TRAPEZOID)
def trapezoid_fixed_end(q: v.line_load, length: v.span, a: v.reach) -> Number:
    return q * (length**3 - 2 * a**2 * length + a**3) / (12 * length)


@rule("M_0", MOMENT, Message("Simple-beam moment of a trapezoidal load"), _SOURCE, note=_TRAPEZOID)
def trapezoid_moment(q: v.line_load, length: v.span, a: v.reach) -> Number:
    return q * (3 * length**2 - 4 * a**2) / 24


@rule("Q_0", FORCE, Message("Simple-beam shear of a trapezoidal load"), _SOURCE, note=_TRAPEZOID)
def trapezoid_shear(q: v.line_load, length: v.span, a: v.reach) -> Number:
    return q * (length - a) / 2


@rule("C", MOMENT, Message("Fixed-end moment of a point load"), _SOURCE)
def point_fixed_end(P: v.point_load, a: v.position, length: v.span) -> Number:
    return P * a * (length - a) ** 2 / length**2


@rule("M_0", MOMENT, Message("Simple-beam moment of a point load, at mid-span"), _SOURCE)
def point_moment(P: v.point_load, a: v.position, length: v.span) -> Number:
    return P * smallest(a, length - a) / 2


@rule("Q_0", FORCE, Message("Simple-beam shear of a point load"), _SOURCE)
def point_shear(P: v.point_load, a: v.position, length: v.span) -> Number:
    return P * (length - a) / length
