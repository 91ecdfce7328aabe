"""Storey shears, and what is asked of a storey's stiffness."""

from rcstudio.formula import Number, by_range, largest, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import frame_variables as v
from rcstudio.rules.sources import LAW, murakami
from rcstudio.units import FORCE, NUMBER, PERIOD, RATIO

SOIL_PERIODS = {1: 0.4, 2: 0.6, 3: 0.8}
LEAST_C0 = 0.2
DRIFT_LIMIT = 1 / 200
LEAST_STIFFNESS_RATIO = 0.6
_SOURCE = murakami("5.4 b")


@rule("T", PERIOD, Message("Natural period"), _SOURCE, empirical=True, note=Message("0.02 s for each metre of height."))
def period(height: v.height) -> Number:
    return 0.02 * (height / 1000)


@rule("R_t", NUMBER, Message("Vibration characteristic factor"), _SOURCE)
def vibration_factor(T: v.T, Tc: v.Tc) -> Number:
    return by_range(T / Tc, 1, 1, 2, 1 - 0.2 * (T / Tc - 1) ** 2, 1.6 * Tc / T)


@rule("α_i", NUMBER, Message("Share of the weight that a storey carries"), _SOURCE)
def weight_share(above: v.weight_above, whole: v.whole_weight) -> Number:
    return above / whole


@rule("A_i", NUMBER, Message("Distribution of shear over the height"), _SOURCE)
def distribution(alpha: v.weight_share, T: v.T) -> Number:
    return 1 + (1 / sqrt(alpha) - alpha) * (2 * T / (1 + 3 * T))


@rule("C_i", NUMBER, Message("Storey shear coefficient"), _SOURCE)
def shear_coefficient(Z: v.Z, Rt: v.Rt, Ai: v.Ai, C0: v.C0) -> Number:
    return Z * Rt * Ai * C0


@rule("Q_i", FORCE, Message("Storey shear"), _SOURCE)
def storey_shear(Ci: v.Ci, above: v.weight_above) -> Number:
    return Ci * above


@rule("R", RATIO, Message("Drift angle"), LAW, note=Message("At most 1/200, under C₀ = 0.2."))
def drift_angle(drift: v.drift, h: v.storey) -> Number:
    return drift / h


@rule(
    "R_s", NUMBER, Message("Stiffness ratio"), LAW, note=Message("rs is 1 over the drift angle. Rs should reach 0.6.")
)
def stiffness_ratio(rs: v.rs, mean: v.mean_rs) -> Number:
    return rs / mean


@rule("F_s", NUMBER, Message("Increase for a soft storey"), LAW)
def soft_storey_factor(Rs: v.Rs) -> Number:
    return largest(2 - Rs / 0.6, 1)
