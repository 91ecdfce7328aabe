"""The uncracked transformed section of any shape, and stresses from a second moment. Both bases share these."""

from rcstudio.formula import Number, rule
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    both,
    murakami,
    yoshida,
)
from rcstudio.units import (
    AREA,
    CURVATURE,
    INERTIA,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
)

_SOURCE = both(murakami("3.4 a"), yoshida("66"))
_STRESSES = both(murakami("3.4 a"), yoshida("67"))


@rule("n", NUMBER, Message("Modular ratio from the moduli"), murakami("3.1 a"))
def true_modular_ratio(Es: v.Es, Ec: v.Ec) -> Number:
    return Es / Ec


@rule("n′", NUMBER, Message("Modular ratio less the concrete that a bar displaces"), murakami("3.1 a"))
def displaced_ratio(n: v.n) -> Number:
    return n - 1


@rule("A_e", AREA, Message("Transformed area"), _SOURCE)
def area(Ac: v.Ac, n1: v.n1, ag: v.ag) -> Number:
    return Ac + n1 * ag


@rule("g", LENGTH, Message("Depth of the transformed centroid"), _SOURCE)
def centroid(Ac: v.Ac, yc: v.yc, n1: v.n1, bars: v.bars_first, Ae: v.Ae) -> Number:
    return (Ac * yc + n1 * bars) / Ae


@rule("I_g", INERTIA, Message("Second moment of the transformed section"), _SOURCE)
def inertia(Ic: v.Ic, Ac: v.Ac, g: v.g, yc: v.yc, n1: v.n1, bars: v.bars_second) -> Number:
    return Ic + Ac * (g - yc) ** 2 + n1 * bars


@rule("M_g", MOMENT, Message("Moment about the transformed centroid"), _STRESSES)
def moment_about_centroid(M: v.M, N: v.N, g: v.g, yc: v.yc) -> Number:
    return M + N * (g - yc)


@rule("σ_c", STRESS, Message("Uncracked stress at the face that M compresses"), _STRESSES)
def near_stress(N: v.N, Ae: v.Ae, Mg: v.Mg, g: v.g, Ig: v.Ig) -> Number:
    return N / Ae + Mg * g / Ig


@rule("σ_cm", STRESS, Message("Uncracked stress at the other face, compression positive"), _STRESSES)
def far_stress(N: v.N, Ae: v.Ae, Mg: v.Mg, D: v.D, g: v.g, Ig: v.Ig) -> Number:
    return N / Ae - Mg * (D - g) / Ig


@rule(
    "M_cr",
    MOMENT,
    Message("Cracking moment"),
    murakami("3.2 a"),
    note=Message("Extended to an axial force, with M about the concrete's centroid."),
)
def cracking_moment(Ft: v.Ft, N: v.N, Ae: v.Ae, Ig: v.Ig, D: v.D, g: v.g, yc: v.yc) -> Number:
    return (Ft + N / Ae) * Ig / (D - g) - N * (g - yc)


@rule("φ_cr", CURVATURE, Message("Curvature at cracking"), murakami("3.2 a"))
def cracking_curvature(Ft: v.Ft, N: v.N, Ae: v.Ae, Ec: v.Ec, D: v.D, g: v.g) -> Number:
    return (Ft + N / Ae) / (Ec * (D - g))


@rule("φ_y", CURVATURE, Message("Curvature at first yield"), murakami("3.2 a"))
def yield_curvature(sigma_y: v.sigma_y, n: v.n, Ec: v.Ec, d: v.d, xn: v.xn) -> Number:
    return sigma_y / (n * Ec * (d - xn))


@rule(
    "M_y",
    MOMENT,
    Message("Moment at first yield"),
    murakami("3.2 a"),
    note=Message("Extended to an axial force, with M about the concrete's centroid."),
)
def yield_moment(In: v.In, sigma_y: v.sigma_y, n: v.n, d: v.d, xn: v.xn, N: v.N, yc: v.yc) -> Number:
    return In * sigma_y / (n * (d - xn)) - N * (xn - yc)


@rule("σ_c", STRESS, Message("Compression at the concrete's edge"), murakami("3.2 a"))
def concrete_stress(M: v.M, x: v.xn, In: v.In) -> Number:
    return M * x / In


@rule("σ_t", STRESS, Message("Stress in the tension bars"), murakami("3.4 a"))
def tension_stress(n: v.n, sigma_c: v.sigma_c, d: v.d, x: v.xn) -> Number:
    return n * sigma_c * (d - x) / x


@rule("σ_sc", STRESS, Message("Stress in the compression bars"), murakami("3.4 a"))
def compression_stress(n: v.n, sigma_c: v.sigma_c, x: v.xn, dc: v.dc) -> Number:
    return n * sigma_c * (x - dc) / x


@rule(
    "σ_s",
    STRESS,
    Message("Stress in a bar of an uncracked section"),
    both(murakami("3.4 a"), yoshida("68")),
    note=Message("Read off the stress line; eq. 68 as printed holds for equal covers only."),
)
def uncracked_bar_stress(n: v.n, near: v.sigma_c, far: v.sigma_cm, depth: v.bar_depth, D: v.D) -> Number:
    return n * (near + (far - near) * depth / D)


@rule("M_1", MOMENT, Message("Moment that the concrete allows"), murakami("3.2 b"))
def moment_by_concrete(In: v.In, fc: v.fc, x: v.xn) -> Number:
    return In * fc / x


@rule("M_2", MOMENT, Message("Moment that the tension bars allow"), murakami("3.2 b"))
def moment_by_steel(In: v.In, ft: v.ft, n: v.n, d: v.d, x: v.xn) -> Number:
    return In * ft / (n * (d - x))
