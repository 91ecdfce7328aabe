"""Cracked rectangles, and the design of main bars."""

from rcstudio.formula import Number, largest, round_up, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    murakami,
)
from rcstudio.units import (
    AREA,
    COUNT,
    INERTIA,
    LENGTH,
    NUMBER,
    RATIO,
    STRESS,
)


@rule("x_n", LENGTH, Message("Neutral axis of a cracked rectangle"), murakami("3.2 a"))
def axis(n1: v.n1, ac: v.ac, n: v.n, at: v.at, b: v.b, dc: v.dc, d: v.d) -> Number:
    return (sqrt((n1 * ac + n * at) ** 2 + 2 * b * (n1 * ac * dc + n * at * d)) - (n1 * ac + n * at)) / b


@rule("I_n", INERTIA, Message("Second moment of a cracked rectangle"), murakami("3.2 a"))
def inertia(b: v.b, xn: v.xn, n1: v.n1, ac: v.ac, dc: v.dc, n: v.n, at: v.at, d: v.d) -> Number:
    return b * xn**3 / 3 + n1 * ac * (xn - dc) ** 2 + n * at * (d - xn) ** 2


@rule(
    "x_n",
    LENGTH,
    Message("Neutral axis of a cracked column"),
    murakami("3.4, eq. 7′"),
    note=Message("The printed cubic has lost terms; this one is derived, with e measured from mid-depth."),
    between=lambda e, D, b, n1, ac, dc, n, at, d: (axis(n1, ac, n, at, b, dc, d), D),
)
def thrust_axis(x: Number, e: v.e, D: v.D, b: v.b, n1: v.n1, ac: v.ac, dc: v.dc, n: v.n, at: v.at, d: v.d) -> Number:
    return (
        x**3
        + 3 * (e - D / 2) * x**2
        + 6 / b * (n1 * ac * (e - D / 2 + dc) * (x - dc) + n * at * (e - D / 2 + d) * (x - d))
    )


@rule("e", LENGTH, Message("Eccentricity from mid-depth"), murakami("3.4, eq. 8"))
def eccentricity(M: v.M, N: v.thrust) -> Number:
    return M / N


@rule("σ_c", STRESS, Message("Concrete stress in a cracked column"), murakami("3.4, eq. 5′, 9′"))
def thrust_stress(xn: v.xn, N: v.thrust, b: v.b, n1: v.n1, ac: v.ac, dc: v.dc, n: v.n, at: v.at, d: v.d) -> Number:
    return xn * N / (b * xn**2 / 2 + n1 * ac * (xn - dc) - n * at * (d - xn))


_DESIGN = murakami("3.2 b")


@rule("C", STRESS, Message("Moment coefficient of a beam"), _DESIGN)
def moment_coefficient(M: v.M, b: v.b, d: v.d) -> Number:
    return M / (b * d**2)


@rule("p_t", RATIO, Message("Tension steel ratio"), _DESIGN)
def steel_ratio(at: v.at, b: v.b, d: v.d) -> Number:
    return at / (b * d)


@rule(
    "p_tb",
    RATIO,
    Message("Balanced steel ratio"),
    _DESIGN,
    note=Message("A negative result means that the bars govern at any ratio."),
)
def balanced_ratio(ft: v.ft, n: v.n, fc: v.fc, n1: v.n1, gamma: v.gamma, dc1: v.dc1) -> Number:
    return 1 / (2 * (1 + ft / (n * fc)) * ((1 + ft / (n * fc)) * (n1 * gamma * dc1 + n) - (n1 * gamma + n)))


@rule("a_t", AREA, Message("Required tension steel"), _DESIGN, note=Message("Up to the balanced steel ratio."))
def required_steel(M: v.M, ft: v.ft, j: v.j) -> Number:
    return M / (ft * j)


@rule("γ_min", NUMBER, Message("Least compression steel that lets the bars govern"), _DESIGN)
def least_gamma(pt: v.pt, ft: v.ft, fc: v.fc, n: v.n, n1: v.n1, dc1: v.dc1) -> Number:
    return largest(
        (1 - 2 * pt * ft / fc * (1 + ft / (n * fc)))
        / (2 * n1 * pt * (1 + ft / (n * fc)) * ((1 + ft / (n * fc)) * dc1 - 1)),
        0,
    )


@rule("m", COUNT, Message("Number of bars"), murakami("5.6 a"))
def bar_count(at: v.at, bar: v.bar_area) -> Number:
    return largest(round_up(at / bar), 2)


_CHART = murakami("5.6 a")


@rule("N/bD", STRESS, Message("Ordinate of the column chart"), _CHART)
def axial_coefficient(N: v.N, b: v.b, D: v.D) -> Number:
    return N / (b * D)


@rule("M/bD²", STRESS, Message("Abscissa of the column chart"), _CHART)
def column_coefficient(M: v.M, b: v.b, D: v.D) -> Number:
    return M / (b * D**2)


@rule("a_t", AREA, Message("Steel on one face of a column"), _CHART)
def column_steel(pt: v.pt, b: v.b, D: v.D) -> Number:
    return pt * b * D


@rule("m", COUNT, Message("Bars in a column, the corner bars shared"), _CHART)
def column_bar_count(across: v.across, down: v.down) -> Number:
    return 2 * (across + down) - 4


@rule("a_c", AREA, Message("Required compression steel"), _CHART)
def compression_steel(gamma: v.gamma, at: v.at) -> Number:
    return gamma * at
