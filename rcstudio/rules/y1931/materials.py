"""Constants and allowable stresses of the 1926 road rules, for a 1 : 2 : 4 mix."""

from rcstudio.formula import Number, rule
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import road_rules
from rcstudio.units import KGF, KGF_CM2, STRESS

MODULAR_RATIO = 15.0
ES = 2_100_000 * KGF_CM2
EC = 140_000 * KGF_CM2
EXPANSION = 1.2e-5
UNIT_WEIGHT = 2400 * KGF / 1e9

STEEL = 1200 * KGF_CM2
BENDING = 45 * KGF_CM2
AXIAL = 35 * KGF_CM2
SHEAR = 4 * KGF_CM2
BOND = 6 * KGF_CM2


@rule("σ_a", STRESS, Message("Allowable stress with wind, braking or temperature"), road_rules("37"))
def short_term(f_long: v.f_long) -> Number:
    return 1.25 * f_long


@rule("σ_a", STRESS, Message("Allowable stress for dead load and earthquake"), road_rules("38"))
def earthquake(f_long: v.f_long) -> Number:
    return 1.6 * f_long
