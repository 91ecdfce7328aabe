"""Shear, web reinforcement and bond."""

from rcstudio.formula import Number, rule
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import yoshida
from rcstudio.units import STRESS


@rule("τ", STRESS, Message("Shear stress"), yoshida("81"))
def shear_stress(Q: v.Q, b: v.b, z: v.z) -> Number:
    return Q / (b * z)


@rule("σ_s", STRESS, Message("Stress in stirrups that carry all the shear"), yoshida("82"))
def stirrup_stress(s: v.s, Q: v.Q, aw: v.aw, z: v.z) -> Number:
    return s * Q / (aw * z)
