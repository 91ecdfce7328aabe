"""Ultimate bending: the stress block, and the short formulas."""

from rcstudio.formula import Number, by_range, largest, rule
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    RESTATED,
    murakami,
)
from rcstudio.units import (
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    RATIO,
)

BLOCK_STRESS = 0.85  # k₃
_SOURCE = murakami("4.1 b")


@rule(
    "k_1",
    NUMBER,
    Message("Depth factor of the stress block"),
    _SOURCE,
    empirical=True,
    note=Message("Not less than 0.65, which the printed text leaves out."),
)
def block_depth_factor(Fc: v.Fc) -> Number:
    return by_range(Fc, 28, 0.85, largest(0.85 - 0.05 * (Fc - 28) / 7, 0.65))


@rule("ε_y", RATIO, Message("Yield strain"), murakami("4.1 a"))
def yield_strain(sigma_y: v.sigma_y, Es: v.Es) -> Number:
    return sigma_y / Es


@rule(
    "x_n",
    LENGTH,
    Message("Neutral axis of a rectangle at crushing"),
    _SOURCE,
    note=Message(
        "While the tension bars yield and the compression bars do not. The printed column equation mixes the two."
    ),
    between=lambda k1, b, Fc, ac, Es, crushing, dc, at, sigma_y, N: (1e-9 * dc, 1e3 * dc),
)
def block_axis(
    x: Number,
    k1: v.k1,
    b: v.b,
    Fc: v.Fc,
    ac: v.ac,
    Es: v.Es,
    crushing: v.crushing_strain,
    dc: v.dc,
    at: v.at,
    sigma_y: v.sigma_y,
    N: v.N,
) -> Number:
    return 0.85 * k1 * b * Fc * x + ac * Es * crushing * (x - dc) / x - at * sigma_y - N


@rule("x_n", LENGTH, Message("Neutral axis at crushing, with all bars yielding"), _SOURCE)
def yielded_block_axis(N: v.N, at: v.at, ac: v.ac, sigma_y: v.sigma_y, k1: v.k1, b: v.b, Fc: v.Fc) -> Number:
    return (N + (at - ac) * sigma_y) / (0.85 * k1 * b * Fc)


@rule("M_u", MOMENT, Message("Ultimate moment of a beam, short formula"), _SOURCE)
def beam_moment(at: v.at, sigma_y: v.sigma_y, d: v.d) -> Number:
    return 0.9 * at * sigma_y * d


@rule(
    "M_u", MOMENT, Message("Ultimate moment of a column, short formula"), _SOURCE, note=Message("For 0 ≤ N ≤ 0.4 bDFc.")
)
def column_moment(at: v.at, sigma_y: v.sigma_y, D: v.D, N: v.N, b: v.b, Fc: v.Fc) -> Number:
    return 0.8 * at * sigma_y * D + 0.5 * N * D * (1 - N / (b * D * Fc))


@rule("M_u", MOMENT, Message("Ultimate moment of a column in tension"), RESTATED, note=Message("For N < 0."))
def pulled_column_moment(at: v.at, sigma_y: v.sigma_y, D: v.D, N: v.N) -> Number:
    return largest(0.8 * at * sigma_y * D + 0.4 * N * D, 0)


@rule("N_max", FORCE, Message("Squash load"), RESTATED)
def squash_load(b: v.b, D: v.D, Fc: v.Fc, ag: v.ag, sigma_y: v.sigma_y) -> Number:
    return b * D * Fc + ag * sigma_y


@rule("M_u", MOMENT, Message("Ultimate moment of a heavily loaded column"), RESTATED, note=Message("For N > 0.4 bDFc."))
def squashed_column_moment(at: v.at, sigma_y: v.sigma_y, D: v.D, b: v.b, Fc: v.Fc, Nmax: v.Nmax, N: v.N) -> Number:
    return (0.8 * at * sigma_y * D + 0.12 * b * D**2 * Fc) * largest(Nmax - N, 0) / (Nmax - 0.4 * b * D * Fc)
