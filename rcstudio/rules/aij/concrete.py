"""Strength, stiffness and stress–strain curves of concrete."""

from rcstudio.formula import Number, exp, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    murakami,
)
from rcstudio.units import (
    NUMBER,
    STRESS,
)

POISSON = 0.2
TYPICAL_CREEP = 3.0  # the text gives 2 to 4
PEAK_STRAIN = 0.002
CRUSHING_STRAIN = 0.003


@rule("F_t", STRESS, Message("Splitting tensile strength"), murakami("2.1 a"), empirical=True)
def splitting_strength(Fc: v.Fc) -> Number:
    return 0.291 * Fc**0.637


@rule("F_b", STRESS, Message("Flexural strength of a test prism"), murakami("2.1 a"))
def prism_strength(Ft: v.Ft) -> Number:
    return 1.8 * Ft


@rule("F_t", STRESS, Message("Flexural tensile strength in a member"), murakami("3.2 a"), empirical=True)
def cracking_strength(Fc: v.Fc) -> Number:
    return 0.56 * sqrt(Fc)


@rule("G", STRESS, Message("Shear modulus"), murakami("2.1 b"))
def shear_modulus(Ec: v.Ec, poisson: v.poisson) -> Number:
    return Ec / (2 * (1 + poisson))


@rule(
    "E′",
    STRESS,
    Message("Apparent modulus after creep"),
    murakami("2.1 b"),
    note=Message("ψ settles at 2 to 4 under a lasting stress up to Fc/3."),
)
def creep_modulus(Ec: v.Ec, creep: v.creep) -> Number:
    return Ec / (1 + creep)


@rule("σ", STRESS, Message("Stress by the e-function"), murakami("2.1 b"))
def e_function(Fc: v.Fc, strain: v.strain, peak: v.peak_strain) -> Number:
    return 6.75 * Fc * (exp(-0.812 * strain / peak) - exp(-1.218 * strain / peak))


@rule(
    "m",
    NUMBER,
    Message("Popovics constant that starts the curve at the slope Ec"),
    murakami("2.1 b"),
    note=Message("The text leaves this constant to experiment; here it is derived."),
)
def popovics_constant(Ec: v.Ec, Fc: v.Fc, peak: v.peak_strain) -> Number:
    return Ec / (Ec - Fc / peak)


@rule("σ", STRESS, Message("Stress by Popovics's curve"), murakami("2.1 b"))
def popovics(Fc: v.Fc, m: v.popovics_n, strain: v.strain, peak: v.peak_strain) -> Number:
    return Fc * m * (strain / peak) / (m - 1 + (strain / peak) ** m)
