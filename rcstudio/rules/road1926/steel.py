"""Allowable stresses and slenderness of steel members. The constant 0.0980665 turns kgf/cm² into N/mm²."""

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import bridge_variables as v
from rcstudio.rules.sources import road_rules
from rcstudio.units import LENGTH, LINE_LOAD, STRESS

# Those of art. 31 that are plain numbers, in kgf/cm².
FIXED_STRESSES = (
    (Message("Tension and compression"), 1200),
    (Message("Bending of pins"), 1800),
    (Message("Shear of plates, pins and bars"), 900),
    (Message("Shear of machine-driven rivets"), 850),
    (Message("Shear of hand-driven rivets and turned bolts"), 750),
    (Message("Bearing of pins"), 1800),
    (Message("Bearing of machine-driven rivets"), 1700),
    (Message("Bearing of hand-driven rivets and turned bolts"), 1500),
)


@rule("σ_ca", STRESS, Message("Allowable stress of a steel strut"), road_rules("31"), empirical=True)
def strut(length: v.strut, r: v.gyration) -> Number:
    return largest(smallest(1500 * (1 - 0.0055 * length / r), 1000), 0) * 0.0980665


@rule("σ_ba", STRESS, Message("Allowable stress of a compression flange"), road_rules("31"), empirical=True)
def flange(length: v.unbraced, b: v.flange) -> Number:
    return largest(smallest(1200 * (1 - 0.012 * length / b), 1100), 0) * 0.0980665


@rule("p_a", LINE_LOAD, Message("Allowable load on a steel roller"), road_rules("31"), empirical=True)
def roller(d: v.roller) -> Number:
    return 45 * d * 0.0980665


@rule("l_max", LENGTH, Message("Longest steel strut"), road_rules("33"))
def longest_strut(r: v.gyration) -> Number:
    return 120 * r


@rule("l_max", LENGTH, Message("Longest strut of wind bracing"), road_rules("33"))
def longest_brace(r: v.gyration) -> Number:
    return 150 * r


@rule("l_max", LENGTH, Message("Longest riveted tie"), road_rules("33"))
def longest_tie(r: v.gyration) -> Number:
    return 200 * r


@rule("l_max", LENGTH, Message("Longest compression flange between restraints"), road_rules("33"))
def longest_flange(b: v.flange) -> Number:
    return 40 * b


@rule(
    "σ",
    STRESS,
    Message("Combined stress of a member that is continuous over its panel points"),
    road_rules("36"),
    note=Message("Any other member takes its whole bending stress."),
)
def combined(direct: v.direct, bending: v.bending) -> Number:
    return direct + 3 * bending / 4
