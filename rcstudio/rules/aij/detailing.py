"""The rules that hold whatever the calculation says."""

from rcstudio.formula import Number, largest, round_down, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    murakami,
)
from rcstudio.units import AREA, COUNT, FORCE, LENGTH, NUMBER

LEAST_MAIN_BAR = 13.0
LEAST_STIRRUP = {True: 10.0, False: 9.0}  # deformed or round
LEAST_STIRRUP_RATIO = 0.002
LEAST_ON_A_FACE = 2
LEAST_IN_A_COLUMN = 4
MOST_LAYERS = 2
HOOP_SPACING = 100.0
MOST_SLENDER = 15.0  # length over least width
_SOURCE = murakami("5.6 a")


@rule(
    "a_min",
    AREA,
    Message("Least tension steel of a beam"),
    _SOURCE,
    note=Message("Under a long-term moment. 4/3 of the required steel is enough if that is less."),
)
def least_beam_steel(b: v.b, d: v.d, required: v.required) -> Number:
    return smallest(0.004 * b * d, 4 * required / 3)


@rule("a_min", AREA, Message("Least main steel of a column"), _SOURCE)
def least_column_steel(Ac: v.Ac) -> Number:
    return 0.008 * Ac


@rule("c_min", LENGTH, Message("Least clear spacing of main bars"), _SOURCE, empirical=True)
def least_clearance(aggregate: v.aggregate, db: v.db) -> Number:
    return largest(25, 1.25 * aggregate, 1.5 * db)


@rule(
    "m",
    COUNT,
    Message("Side bars of a beam, on both faces together"),
    _SOURCE,
    empirical=True,
    note=Message("None below 600 mm, then a pair for each further 300 mm."),
)
def side_bars(D: v.D) -> Number:
    return 2 * largest(round_down(D / 300) - 1, 0)


@rule("s_max", LENGTH, Message("Widest stirrup spacing of a beam"), murakami("5.6 b"), empirical=True)
def widest_stirrups(D: v.D) -> Number:
    return smallest(D / 2, 250)


@rule("N_max", FORCE, Message("Limit on a column's axial force"), _SOURCE)
def axial_limit(Ac: v.Ac, Fc: v.Fc) -> Number:
    return Ac * Fc / 3


@rule("l/b", NUMBER, Message("Length over least width"), _SOURCE, note=Message("At most 15 in ordinary concrete."))
def slenderness(length: v.length, b: v.b) -> Number:
    return length / b
