"""Ultimate shear: Arakawa's formulas, and the truss and arch."""

from rcstudio.formula import Number, by_range, largest, rule, smallest, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    RESTATED,
    murakami,
)
from rcstudio.units import (
    FORCE,
    LENGTH,
    NUMBER,
    STRESS,
)

_ARAKAWA, _PLASTIC = murakami("4.2 a"), murakami("4.2 b")


@rule(
    "Q_c",
    FORCE,
    Message("Shear at cracking, after Arakawa"),
    _ARAKAWA,
    empirical=True,
    note=Message("The size factor 0.72 belongs to d ≥ 400 mm, and is used below that too."),
)
def cracking(Fc: v.Fc, M: v.M, Q: v.Q, d: v.d, b: v.b, j: v.j) -> Number:
    return 0.72 * (49 + Fc) * 0.085 / (M / (Q * d) + 1.7) * b * j


@rule("λ", NUMBER, Message("Shear span over effective depth"), RESTATED)
def span_ratio(M: v.M, Q: v.Q, d: v.d) -> Number:
    return smallest(largest(M / (Q * d), 1), 3)


@rule(
    "k_u",
    NUMBER,
    Message("Size factor"),
    _ARAKAWA,
    empirical=True,
    note=Message("Not less than 0.72; the printed parabola dips just below that."),
)
def size_factor(d: v.d) -> Number:
    return by_range(
        d, 280, smallest((760 - d) / 600, 1), 400, largest(5.5e-6 * d**2 - 4.44e-3 * d + 1.6064, 0.72), 0.72
    )


@rule("Q_u", FORCE, Message("Ultimate shear, Arakawa's mean"), _ARAKAWA, empirical=True)
def arakawa(ku: v.ku, pt: v.pt, Fc: v.Fc, span: v.span_ratio, pw: v.pw, sigma_wy: v.sigma_wy, b: v.b, j: v.j) -> Number:
    return (ku * 0.82 * (100 * pt) ** 0.23 * (17.7 + Fc) * 0.115 / (span + 0.12) + 0.846 * sqrt(pw * sigma_wy)) * b * j


@rule("σ_0", STRESS, Message("Mean axial stress that counts in shear"), RESTATED)
def axial_stress(N: v.N, b: v.b, D: v.D, Fc: v.Fc) -> Number:
    return smallest(N / (b * D), 0.4 * Fc)


def _design_form(
    c: float, pt: Number, Fc: Number, span: Number, pw: Number, sigma_wy: Number, sigma_0: Number
) -> Number:
    return c * (100 * pt) ** 0.23 * (Fc + 18) / (span + 0.12) + 0.85 * sqrt(pw * sigma_wy) + 0.1 * sigma_0


@rule("Q_su", FORCE, Message("Ultimate shear, design form, mean"), RESTATED, empirical=True)
def design_mean(
    pt: v.pt, Fc: v.Fc, span: v.span_ratio, pw: v.pw, sigma_wy: v.sigma_wy, sigma_0: v.sigma_0, b: v.b, j: v.j
) -> Number:
    return _design_form(0.068, pt, Fc, span, pw, sigma_wy, sigma_0) * b * j


@rule("Q_su", FORCE, Message("Ultimate shear, design form, minimum"), RESTATED, empirical=True)
def design_minimum(
    pt: v.pt, Fc: v.Fc, span: v.span_ratio, pw: v.pw, sigma_wy: v.sigma_wy, sigma_0: v.sigma_0, b: v.b, j: v.j
) -> Number:
    return _design_form(0.053, pt, Fc, span, pw, sigma_wy, sigma_0) * b * j


@rule("l", LENGTH, Message("Clear length in double curvature"), _PLASTIC)
def clear_length(M: v.M, Q: v.Q) -> Number:
    return 2 * M / Q


@rule(
    "tan θ",
    NUMBER,
    Message("Slope of the arch"),
    _PLASTIC,
    note=Message("The length is the clear one, not the shear span as printed."),
)
def arch_slope(length: v.length, D: v.D) -> Number:
    return sqrt((length / D) ** 2 + 1) - length / D


@rule("ν", NUMBER, Message("Effectiveness factor, method A"), _PLASTIC, empirical=True)
def effectiveness_a(Fc: v.Fc) -> Number:
    return 0.7 - Fc / 200


@rule(
    "ν",
    NUMBER,
    Message("Effectiveness factor, method B"),
    _PLASTIC,
    note=Message("The limits 0.5 and 1 are unconfirmed."),
)
def effectiveness_b(length: v.length, D: v.D) -> Number:
    return smallest(largest((length / D + 1) / 4, 0.5), 1)


@rule(
    "w",
    STRESS,
    Message("Stirrup strength per unit of web area"),
    _PLASTIC,
    note=Message("At most νFc/2, not νFc as printed."),
)
def web_strength(pw: v.pw, sigma_wy: v.sigma_wy, nu: v.nu, Fc: v.Fc) -> Number:
    return smallest(pw * sigma_wy, nu * Fc / 2)


@rule(
    "cot φ",
    NUMBER,
    Message("Flatness of the struts, method A"),
    _PLASTIC,
    note=Message("The −1 stands inside the root, not outside it as printed."),
)
def strut_flatness(jt: v.jt, D: v.D, tan_theta: v.tan_theta, nu: v.nu, Fc: v.Fc, web: v.web) -> Number:
    return smallest(2, jt / (D * tan_theta), sqrt(nu * Fc / web - 1))


@rule("V_t", FORCE, Message("Shear carried by the truss"), _PLASTIC)
def truss(b: v.b, jt: v.jt, web: v.web, cot_phi: v.cot_phi) -> Number:
    return b * jt * web * cot_phi


@rule("V_a", FORCE, Message("Shear carried by the arch"), _PLASTIC)
def arch(tan_theta: v.tan_theta, nu: v.nu, Fc: v.Fc, cot_phi: v.cot_phi, web: v.web, b: v.b, D: v.D) -> Number:
    return tan_theta * largest(nu * Fc - (1 + cot_phi**2) * web, 0) * b * D / 2


@rule("V_u", FORCE, Message("Ultimate shear of the truss and the arch"), _PLASTIC)
def truss_and_arch(Vt: v.Vt, Va: v.Va) -> Number:
    return Vt + Va
