"""Shear, web reinforcement and bond."""

from rcstudio.formula import Number, cos, largest, rule, sin, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    YOSHIDA_BOND,
    yoshida,
)
from rcstudio.units import (
    AREA,
    FORCE,
    LENGTH,
    STRESS,
)


@rule("τ", STRESS, Message("Shear stress"), yoshida("81"))
def shear_stress(Q: v.Q, b: v.b, z: v.z) -> Number:
    return Q / (b * z)


@rule("Q_c", FORCE, Message("Shear that the concrete carries alone"), yoshida("81"))
def concrete_share(tau_a: v.tau_a, b: v.b, z: v.z) -> Number:
    return tau_a * b * z


@rule("σ_s", STRESS, Message("Stress in stirrups that carry all the shear"), yoshida("82"))
def stirrup_stress(s: v.s, Q: v.Q, aw: v.aw, z: v.z) -> Number:
    return s * Q / (aw * z)


@rule("s", LENGTH, Message("Spacing of stirrups that carry all the shear"), yoshida("82"))
def stirrup_spacing(sigma_sa: v.sigma_sa, aw: v.aw, z: v.z, Q: v.Q) -> Number:
    return sigma_sa * aw * z / Q


@rule("Q_0", FORCE, Message("Shear carried by the stirrups"), yoshida("83"))
def stirrup_share(sigma_sa: v.sigma_sa, aw: v.aw, z: v.z, s: v.s) -> Number:
    return sigma_sa * aw * z / s


_SLOPE = Message("The printed factor sin θ is right at 45° only, and unsafe below it.")


@rule("σ_s", STRESS, Message("Stress in bent-up bars"), yoshida("84, 85"), note=_SLOPE)
def bent_bar_stress(s: v.s, Q: v.Q, Q0: v.Q0, bent: v.bent, z: v.z, theta: v.theta) -> Number:
    return s * largest(Q - Q0, 0) / (bent * z * (sin(theta) + cos(theta)))


@rule("a", AREA, Message("Bent-up bars for the shear that the stirrups leave"), yoshida("85"), note=_SLOPE)
def bent_bar_area(s: v.s, Q: v.Q, Q0: v.Q0, sigma_sa: v.sigma_sa, z: v.z, theta: v.theta) -> Number:
    return s * largest(Q - Q0, 0) / (sigma_sa * z * (sin(theta) + cos(theta)))


@rule(
    "x_n",
    LENGTH,
    Message("Farthest point from the support at which bars may be bent up"),
    yoshida("86"),
    note=Message("For a simple beam under a uniform load. The printed minus sign is a speck."),
)
def bend_point(length: v.length, bent: v.bent, As: v.As) -> Number:
    return length / 2 * (1 - sqrt(bent / As))


@rule("τ_0", STRESS, Message("Bond stress"), YOSHIDA_BOND)
def bond_stress(Q: v.Q, perimeter: v.perimeter, z: v.z) -> Number:
    return Q / (perimeter * z)


@rule("τ_0", STRESS, Message("Bond stress with full web reinforcement"), YOSHIDA_BOND)
def relieved_bond_stress(Q: v.Q, perimeter: v.perimeter, z: v.z) -> Number:
    return Q / (2 * perimeter * z)
