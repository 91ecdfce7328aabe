"""Columns, and rectangles under an eccentric thrust."""

from rcstudio.formula import Number, rule, smallest, times_pi
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    yoshida,
)
from rcstudio.rules.y1931.rectangle import double_axis
from rcstudio.units import (
    AREA,
    FORCE,
    LENGTH,
    NUMBER,
    STRESS,
)

MOST_SLENDER = 50.0  # length over least radius of gyration, art. 34


@rule("σ_t", STRESS, Message("Tension up to which the section counts as uncracked"), yoshida("66–70, 93"))
def uncracked_tension(sigma_ca: v.sigma_ca) -> Number:
    return sigma_ca / 5


@rule(
    "x",
    LENGTH,
    Message("Neutral axis under an eccentric thrust"),
    yoshida("74"),
    note=Message(
        "For a cracked section. Of three real roots, the one in equilibrium is taken, not Cardano's (eq. 75)."
    ),
    between=lambda h, e, n, b, As, d, As1, d1: (double_axis(n, As, As1, b, d, d1), h),
)
def thrust_axis(x: Number, h: v.h, e: v.e, n: v.n, b: v.b, As: v.As, d: v.d, As1: v.As1, d1: v.d1) -> Number:
    return (
        x**3 - 3 * (h / 2 - e) * x**2 + 6 * n / b * (As * (e - h / 2 + d) * (x - d) + As1 * (e - h / 2 + d1) * (x - d1))
    )


@rule("σ_c", STRESS, Message("Concrete stress under an eccentric thrust"), yoshida("76"))
def thrust_stress(N: v.thrust, b: v.b, x: v.x, n: v.n, As1: v.As1, d1: v.d1, As: v.As, d: v.d) -> Number:
    return N / (b * x / 2 + n * As1 * (x - d1) / x - n * As * (d - x) / x)


@rule("P", FORCE, Message("Safe load of a plain concrete column"), yoshida("88"))
def plain_load(sigma_ca: v.sigma_ca, Ac: v.Ac) -> Number:
    return sigma_ca * Ac


@rule("P", FORCE, Message("Safe load of a short tied column"), yoshida("88"))
def tied_load(sigma_ca: v.sigma_ca, Ac: v.Ac, ag: v.ag) -> Number:
    return sigma_ca * (Ac + 15 * ag)


@rule("A_a", AREA, Message("Spiral, as an area of main bars"), yoshida("89"))
def spiral_area(core: v.core, bar: v.bar_area, s: v.s) -> Number:
    return times_pi(core) * bar / s


@rule(
    "P",
    FORCE,
    Message("Safe load of a short spiral column"),
    yoshida("89"),
    note=Message("Only the core inside the spiral counts."),
)
def spiral_load(sigma_ca: v.sigma_ca, core: v.core, ag: v.ag, spiral: v.spiral) -> Number:
    return sigma_ca * (times_pi(core**2) / 4 + 15 * ag + 45 * spiral)


@rule("λ", NUMBER, Message("Slenderness ratio"), yoshida("93"))
def slenderness(length: v.length, radius: v.radius) -> Number:
    return length / radius


@rule(
    "ω",
    NUMBER,
    Message("Reduction for slenderness"),
    yoshida("90"),
    note=Message("At most 1, which the printed text leaves out."),
)
def slenderness_factor(length: v.length, radius: v.radius) -> Number:
    return smallest(1.45 - 0.01 * length / radius, 1)


@rule("P′", FORCE, Message("Safe load of a long column"), yoshida("90"))
def long_load(slender: v.slender, P: v.P) -> Number:
    return slender * P


@rule(
    "σ_c",
    STRESS,
    Message("Stress in a long eccentric column"),
    yoshida("93"),
    note=Message("While the tension is within 1/5 of the allowable axial compression."),
)
def long_eccentric_stress(N: v.thrust, slender: v.slender, Ae: v.Ae, Mg: v.Mg, g: v.g, Ig: v.Ig) -> Number:
    return N / (slender * Ae) + Mg * g / Ig
