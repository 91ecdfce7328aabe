"""T-beams whose neutral axis lies in the web. With no compression bars, A′s is zero."""

from rcstudio.formula import Number, rule
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    YOSHIDA_TEE,
    yoshida,
)
from rcstudio.units import (
    AREA,
    INERTIA,
    LENGTH,
    STRESS,
)

_IN_WEB = Message("For a neutral axis in the web: x > t.")


@rule("x", LENGTH, Message("Neutral axis of a T-beam, web ignored"), yoshida("33"), note=_IN_WEB)
def flange_axis(n: v.n, d: v.d, As: v.As, B: v.B, t: v.t) -> Number:
    return (n * d * As + B * t**2 / 2) / (n * As + B * t)


@rule("y", LENGTH, Message("Distance from the neutral axis to the thrust"), yoshida("34"), note=_IN_WEB)
def thrust_height(x: v.x, t: v.t) -> Number:
    return x - t / 2 + t**2 / (6 * (2 * x - t))


@rule("z", LENGTH, Message("Lever arm of a T-beam, web ignored"), yoshida("35"))
def flange_lever_arm(d: v.d, x: v.x, y: v.y) -> Number:
    return d - x + y


@rule("σ_c", STRESS, Message("Concrete stress from the steel stress"), yoshida("7"))
def concrete_from_steel(sigma_s: v.sigma_s, x: v.x, n: v.n, d: v.d) -> Number:
    return sigma_s * x / (n * (d - x))


@rule("x", LENGTH, Message("Neutral axis of a doubly reinforced T-beam, web ignored"), YOSHIDA_TEE, note=_IN_WEB)
def double_flange_axis(n: v.n, As: v.As, d: v.d, n1: v.n1, As1: v.As1, d1: v.d1, B: v.B, t: v.t) -> Number:
    return (n * As * d + n1 * As1 * d1 + B * t**2 / 2) / (n * As + n1 * As1 + B * t)


@rule("I_n", INERTIA, Message("Second moment of a T-beam, web ignored"), YOSHIDA_TEE, note=_IN_WEB)
def flange_inertia(B: v.B, x: v.x, t: v.t, n1: v.n1, As1: v.As1, d1: v.d1, n: v.n, As: v.As, d: v.d) -> Number:
    return B * (x**3 - (x - t) ** 3) / 3 + n1 * As1 * (x - d1) ** 2 + n * As * (d - x) ** 2


@rule(
    "x",
    LENGTH,
    Message("Neutral axis of a T-beam, web counted"),
    YOSHIDA_TEE,
    note=_IN_WEB,
    between=lambda b, B, t, n1, As1, d1, n, As, d: (0 * d, d),
)
def web_axis(x: Number, b: v.b, B: v.B, t: v.t, n1: v.n1, As1: v.As1, d1: v.d1, n: v.n, As: v.As, d: v.d) -> Number:
    return b * x**2 / 2 + (B - b) * t * (x - t / 2) + n1 * As1 * (x - d1) - n * As * (d - x)


@rule("I_n", INERTIA, Message("Second moment of a T-beam, web counted"), YOSHIDA_TEE, note=_IN_WEB)
def web_inertia(B: v.B, x: v.x, b: v.b, t: v.t, n1: v.n1, As1: v.As1, d1: v.d1, n: v.n, As: v.As, d: v.d) -> Number:
    return (B * x**3 - (B - b) * (x - t) ** 3) / 3 + n1 * As1 * (x - d1) ** 2 + n * As * (d - x) ** 2


@rule("A_s0", AREA, Message("Balanced steel of a T-beam, web ignored"), YOSHIDA_TEE, note=_IN_WEB)
def flange_balanced_steel(sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, B: v.B, t: v.t, x: v.x) -> Number:
    return sigma_ca / sigma_sa * B * t * (1 - t / (2 * x))


@rule("A_s0", AREA, Message("Balanced steel of a T-beam, web counted"), YOSHIDA_TEE, note=_IN_WEB)
def web_balanced_steel(sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, B: v.B, x: v.x, b: v.b, t: v.t) -> Number:
    return sigma_ca / sigma_sa * (B * x**2 - (B - b) * (x - t) ** 2) / (2 * x)
