"""Beam–column joints: anchorage and shear."""

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import member_variables as m
from rcstudio.rules import variables as v
from rcstudio.rules.sources import RESTATED, murakami
from rcstudio.units import FORCE, LENGTH, NUMBER

HOOKED = 0.7
UNCONFINED = 1.25
SHAPE_FACTORS = {(2, 2): 10.0, (1, 2): 7.0, (2, 1): 5.0, (1, 1): 3.0}  # by the numbers of columns and of beams
_SOURCE = murakami("5.8")


@rule(
    "l_ab",
    LENGTH,
    Message("Anchorage length"),
    RESTATED,
    note=Message(
        "The standard's form, not that of Murakami 2.3 a. "
        "α is 1 in a confined core, else 1.25; S is 0.7 hooked, 1.25 straight."
    ),
)
def anchorage(alpha: m.confinement, S: m.hook, ft: m.ft, db: v.db, fb: m.fb) -> Number:
    return alpha * S * ft * db / (10 * fb)


@rule("l_ah", LENGTH, Message("Projection that a hooked bar needs"), RESTATED, empirical=True)
def hooked_projection(lab: m.lab, db: v.db, D: m.column_depth) -> Number:
    return largest(lab, 8 * db, 150, 0.75 * D)


@rule(
    "b_j",
    LENGTH,
    Message("Effective width of a joint"),
    _SOURCE,
    note=Message("For a beam on the column's centre line."),
)
def width(beam: m.beam_width, column: m.column_width, D: m.column_depth) -> Number:
    return smallest(beam + 2 * smallest((column - beam) / 4, D / 4), column)


@rule(
    "Q_Aj",
    FORCE,
    Message("Allowable shear of a joint"),
    _SOURCE,
    empirical=True,
    note=Message("κ is 10 for a cross, 7 for a T, 5 for a T on its side, and 3 for an L."),
)
def allowable(kappa: m.kappa, fs: m.fs, bj: m.bj, D: m.column_depth) -> Number:
    return kappa * (fs - 0.5) * bj * D


@rule("ξ", NUMBER, Message("Share of the bars' pull that the column's shear takes"), _SOURCE)
def column_share(j: v.j, H: m.H, D: m.column_depth, L: m.L) -> Number:
    return j / (H * (1 - D / L))


@rule("Q_Dj", FORCE, Message("Design shear of a joint"), _SOURCE)
def design_shear(pull: m.pull, xi: m.xi, QD: m.QD) -> Number:
    return smallest(pull * (1 - xi), QD * (1 - xi) / xi)


@rule("s_max", LENGTH, Message("Widest hoop spacing in a joint"), _SOURCE, empirical=True)
def widest_hoops(s: v.s) -> Number:
    return smallest(150, 1.5 * s)
