"""A singly reinforced rectangle under a thrust that lies inside it."""

from rcstudio.formula import Number, largest, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    TAKAMI_OPENING,
    takami,
)
from rcstudio.units import (
    AREA,
    LENGTH,
    NUMBER,
    STRESS,
)

_RANGE = Message("For 3 ≤ ξ < η. Below ξ = 3 no steel is needed.")


@rule("C′", LENGTH, Message("Distance from the compressed face to the thrust"), takami("1–3"))
def thrust_depth(D: v.D, M: v.M, N: v.thrust) -> Number:
    return D / 2 - M / N


@rule("η", NUMBER, Message("Effective depth over C′"), takami("I"))
def depth_ratio(h: v.height, C_dash: v.C_dash) -> Number:
    return h / C_dash


@rule("σ_0", STRESS, Message("Mean axial stress"), takami("II"))
def mean_stress(N: v.thrust, b: v.b, h: v.height) -> Number:
    return N / (b * h)


@rule("F_e", AREA, Message("Steel that puts the neutral axis at ξ"), takami("I"), note=_RANGE)
def steel_area(b: v.b, h: v.height, n: v.n, xi: v.xi, eta: v.eta) -> Number:
    return b * h / (6 * n) * xi**2 * largest(xi - 3, 0) / (eta * (eta - 1) * (eta - xi))


@rule(
    "ξ",
    NUMBER,
    Message("Neutral axis for a given steel"),
    takami("I"),
    note=_RANGE,
    between=lambda n, Fe, b, h, eta: (3 + 0 * eta, largest(eta, 3)),
)
def axis_for_steel(xi: Number, n: v.n, Fe: v.Fe, b: v.b, h: v.height, eta: v.eta) -> Number:
    return xi**2 * (xi - 3) - 6 * n * Fe / (b * h) * eta * (eta - 1) * (eta - xi)


@rule("σ_b", STRESS, Message("Concrete stress under a thrust inside the section"), takami("II"), note=_RANGE)
def concrete_stress(sigma_0: v.sigma_0, eta: v.eta, xi: v.xi) -> Number:
    return sigma_0 * 6 * eta * (eta - 1) / (xi * (3 * eta - xi))


@rule("σ_e", STRESS, Message("Steel stress under a thrust inside the section"), takami("III"), note=_RANGE)
def steel_stress(n: v.n, sigma_c: v.sigma_c, eta: v.eta, xi: v.xi) -> Number:
    return n * sigma_c * (eta - xi) / xi


@rule("ξ", NUMBER, Message("Neutral axis at which the concrete reaches its limit"), takami("II"), note=_RANGE)
def axis_for_concrete(eta: v.eta, sigma_0: v.sigma_0, sigma_ca: v.sigma_ca) -> Number:
    return (3 * eta - sqrt(9 * eta**2 - 24 * eta * (eta - 1) * sigma_0 / sigma_ca)) / 2


@rule(
    "ξ",
    NUMBER,
    Message("Neutral axis at which the steel reaches its limit"),
    takami("III"),
    note=_RANGE,
    between=lambda n, sigma_0, eta, sigma_sa: (0 * eta, eta),
)
def axis_for_steel_stress(xi: Number, n: v.n, sigma_0: v.sigma_0, eta: v.eta, sigma_sa: v.sigma_sa) -> Number:
    return 6 * n * sigma_0 * eta * (eta - 1) * (eta - xi) - sigma_sa * xi**2 * (3 * eta - xi)


@rule(
    "σ_b",
    STRESS,
    Message("Concrete stress with no steel, at ξ = 3"),
    takami("II"),
    note=Message("While 3C′ is less than the depth."),
)
def plain_stress(N: v.thrust, b: v.b, C_dash: v.C_dash) -> Number:
    return 2 * N / (3 * b * C_dash)


@rule("σ_d", STRESS, Message("Compression of the uncracked plain rectangle"), TAKAMI_OPENING)
def uncracked_compression(N: v.thrust, b: v.b, D: v.D, M: v.M) -> Number:
    return N / (b * D) + 6 * M / (b * D**2)


@rule("σ_z", STRESS, Message("Tension of the uncracked plain rectangle"), TAKAMI_OPENING)
def uncracked_tension(M: v.M, b: v.b, D: v.D, N: v.thrust) -> Number:
    return largest(6 * M / (b * D**2) - N / (b * D), 0)


@rule(
    "F_e",
    AREA,
    Message("Steel for the whole tension wedge"),
    TAKAMI_OPENING,
    note=Message("The 1932 German rule allows it while the tension is at most a quarter of the compression."),
)
def wedge_steel(b: v.b, D: v.D, tension: v.sigma_z, sigma_c: v.sigma_c, sigma_sa: v.sigma_sa) -> Number:
    return b * D * tension**2 / (2 * (sigma_c + tension) * sigma_sa)
