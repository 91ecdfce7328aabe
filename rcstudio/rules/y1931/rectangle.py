"""Singly and doubly reinforced rectangles in bending."""

from rcstudio.formula import Number, largest, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    yoshida,
)
from rcstudio.units import (
    AREA,
    LENGTH,
    MOMENT,
    NUMBER,
    RATIO,
    ROOT_FACTOR,
    STRESS,
)

_OUTSIDE_ROOT = Message("The last term stands outside the root, not inside it as printed.")
_NO_MINUS = Message("The printed minus sign is a speck.")


@rule("x", LENGTH, Message("Neutral axis of a singly reinforced rectangle"), yoshida("1"))
def single_axis(n: v.n, As: v.As, b: v.b, d: v.d) -> Number:
    return n * As / b * (sqrt(1 + 2 * b * d / (n * As)) - 1)


@rule("k", NUMBER, Message("Neutral-axis ratio of a singly reinforced rectangle"), yoshida("1a"), note=_OUTSIDE_ROOT)
def single_axis_ratio(p: v.p, n: v.n) -> Number:
    return sqrt(2 * p * n + (p * n) ** 2) - p * n


@rule("p", RATIO, Message("Tension steel ratio"), yoshida("2"))
def steel_ratio(As: v.As, b: v.b, d: v.d) -> Number:
    return As / (b * d)


@rule("x", LENGTH, Message("Neutral axis with both stresses at their limits"), yoshida("3"))
def balanced_axis(n: v.n, sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, d: v.d) -> Number:
    return n * sigma_ca / (sigma_sa + n * sigma_ca) * d


@rule("k", NUMBER, Message("Neutral-axis ratio with both stresses at their limits"), yoshida("3a"))
def balanced_axis_ratio(n: v.n, sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa) -> Number:
    return n * sigma_ca / (sigma_sa + n * sigma_ca)


@rule("z", LENGTH, Message("Lever arm of a singly reinforced rectangle"), yoshida("4"))
def single_lever_arm(d: v.d, x: v.x) -> Number:
    return d - x / 3


@rule("σ_c", STRESS, Message("Concrete stress in a singly reinforced rectangle"), yoshida("5"))
def single_concrete_stress(M: v.M, b: v.b, x: v.x, z: v.z) -> Number:
    return 2 * M / (b * x * z)


@rule(
    "σ_s",
    STRESS,
    Message("Stress in the tension bars"),
    yoshida("6, 22, 36"),
    note=Message("Eq. 36 is printed with A for M."),
)
def steel_stress(M: v.M, As: v.As, z: v.z) -> Number:
    return M / (As * z)


@rule("σ_s", STRESS, Message("Steel stress from the concrete stress"), yoshida("7, 72"))
def steel_from_concrete(n: v.n, sigma_c: v.sigma_c, d: v.d, x: v.x) -> Number:
    return n * sigma_c * (d - x) / x


@rule("M_rc", MOMENT, Message("Resisting moment of the concrete, singly reinforced"), yoshida("8"))
def single_concrete_moment(sigma_ca: v.sigma_ca, b: v.b, x: v.x, z: v.z) -> Number:
    return sigma_ca * b * x * z / 2


@rule("M_rs", MOMENT, Message("Resisting moment of the bars"), yoshida("9, 25a"))
def steel_moment(As: v.As, sigma_sa: v.sigma_sa, z: v.z) -> Number:
    return As * sigma_sa * z


@rule("C_1", ROOT_FACTOR, Message("Design coefficient for depth"), yoshida("10a"))
def depth_coefficient(sigma_sa: v.sigma_sa, n: v.n, sigma_ca: v.sigma_ca) -> Number:
    return (sigma_sa + n * sigma_ca) / (n * sigma_ca) * sqrt(6 * n / (3 * sigma_sa + 2 * n * sigma_ca))


@rule("d", LENGTH, Message("Effective depth of a balanced design"), yoshida("10"))
def balanced_depth(C1: v.C1, M: v.M, b: v.b) -> Number:
    return C1 * sqrt(M / b)


@rule("C_2", ROOT_FACTOR, Message("Design coefficient for steel"), yoshida("11a"), note=_NO_MINUS)
def steel_coefficient(sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, n: v.n) -> Number:
    return sigma_ca / (2 * sigma_sa) * sqrt(6 * n / (3 * sigma_sa + 2 * n * sigma_ca))


@rule("A_s", AREA, Message("Steel of a balanced design"), yoshida("11"))
def balanced_design_steel(C2: v.C2, M: v.M, b: v.b) -> Number:
    return C2 * sqrt(M * b)


@rule("A_s", AREA, Message("Steel for a given lever arm"), yoshida("11a"))
def steel_for_lever_arm(M: v.M, sigma_sa: v.sigma_sa, z: v.z) -> Number:
    return M / (sigma_sa * z)


@rule("A_s0", AREA, Message("Balanced steel of a rectangle"), yoshida("12"), note=_NO_MINUS)
def balanced_steel(sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, b: v.b, x: v.x) -> Number:
    return sigma_ca / (2 * sigma_sa) * b * x


@rule("p_0", RATIO, Message("Balanced steel ratio"), yoshida("12a"), note=_NO_MINUS)
def balanced_ratio(sigma_ca: v.sigma_ca, sigma_sa: v.sigma_sa, k: v.k) -> Number:
    return sigma_ca / (2 * sigma_sa) * k


@rule("x", LENGTH, Message("Neutral axis of a doubly reinforced rectangle"), yoshida("20"))
def double_axis(n: v.n, As: v.As, As1: v.As1, b: v.b, d: v.d, d1: v.d1) -> Number:
    return sqrt((n * (As + As1) / b) ** 2 + 2 * n / b * (d * As + d1 * As1)) - n * (As + As1) / b


@rule("k", NUMBER, Message("Neutral-axis ratio of a doubly reinforced rectangle"), yoshida("20a"), note=_OUTSIDE_ROOT)
def double_axis_ratio(n: v.n, p: v.p, p1: v.p1, d1: v.d1, d: v.d) -> Number:
    return sqrt(2 * n * (p + d1 / d * p1) + n**2 * (p + p1) ** 2) - n * (p + p1)


@rule("σ_c", STRESS, Message("Concrete stress in a doubly reinforced rectangle"), yoshida("21"))
def double_concrete_stress(M: v.M, b: v.b, x: v.x, d: v.d, n: v.n, As1: v.As1, d1: v.d1) -> Number:
    return M / (b * x / 2 * (d - x / 3) + n * As1 * (x - d1) / x * (d - d1))


@rule("σ′_s", STRESS, Message("Stress in the compression bars"), yoshida("23, 72"))
def compression_steel_stress(n: v.n, sigma_c: v.sigma_c, x: v.x, d1: v.d1) -> Number:
    return n * sigma_c * (x - d1) / x


@rule("z", LENGTH, Message("Lever arm of a doubly reinforced rectangle"), yoshida("24"))
def double_lever_arm(d: v.d, x: v.x, As1: v.As1, As: v.As, d1: v.d1) -> Number:
    return d - x / 3 + As1 / As * (x / 3 - d1) * (x - d1) / (d - x)


@rule(
    "M_rc",
    MOMENT,
    Message("Resisting moment of the concrete, doubly reinforced"),
    yoshida("25"),
    note=Message("x comes from eq. 20, not from eq. 1 as printed."),
)
def double_concrete_moment(sigma_ca: v.sigma_ca, b: v.b, x: v.x, d: v.d, n: v.n, As1: v.As1, d1: v.d1) -> Number:
    return sigma_ca * (b * x / 2 * (d - x / 3) + n * As1 * (x - d1) / x * (d - d1))


_BEYOND_BALANCE = Message("For a moment beyond that of the balanced singly reinforced section.")


@rule("A_s", AREA, Message("Tension steel for a given size"), yoshida("26"), note=_BEYOND_BALANCE)
def tension_steel_for_size(
    M: v.M, sigma_ca: v.sigma_ca, b: v.b, x: v.x, d1: v.d1, sigma_sa: v.sigma_sa, d: v.d
) -> Number:
    return (M + sigma_ca / 2 * b * x * (x / 3 - d1)) / (sigma_sa * (d - d1))


@rule("A′_s", AREA, Message("Compression steel for a given size"), yoshida("27"), note=_BEYOND_BALANCE)
def compression_steel_for_size(
    M: v.M, sigma_ca: v.sigma_ca, b: v.b, x: v.x, d: v.d, sigma_s1: v.sigma_s1, d1: v.d1
) -> Number:
    return largest(M - sigma_ca / 2 * b * x * (d - x / 3), 0) / (sigma_s1 * (d - d1))


@rule("p′", RATIO, Message("Compression steel that balances a given p"), yoshida("28"))
def compression_ratio_for(p: v.p, p0: v.p0, k: v.k, d1: v.d1, d: v.d) -> Number:
    return largest(p - p0, 0) * (1 - k) / (k - d1 / d)
