"""The horizontal capacity that a storey needs, and the ranks of members that decide it."""

from collections.abc import Mapping

from rcstudio.formula import Number, largest, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import member_variables as m
from rcstudio.rules.sources import LAW, murakami
from rcstudio.units import FORCE, NUMBER

RANKS = ("FA", "FB", "FC", "FD")
# For FA, FB and FC: the least h₀/D, and the most σ₀/Fc, pt and τu/Fc.
_COLUMN_LIMITS = ((2.5, 0.35, 0.008, 0.10), (2.0, 0.45, 0.010, 0.125), (0.0, 0.55, 1.0, 0.15))
_BEAM_LIMITS = (0.15, 0.20)
DS = (0.30, 0.35, 0.40, 0.45)  # of a pure frame in groups A to D


def column_rank(slenderness: float, axial: float, pt: float, shear: float) -> int:
    """As a position in `RANKS`."""
    met = (slenderness >= least and axial <= a and pt <= p and shear <= s for least, a, p, s in _COLUMN_LIMITS)
    return next((rank for rank, passes in enumerate(met) if passes), 3)


def beam_rank(shear: float) -> int:
    return sum(shear > limit for limit in _BEAM_LIMITS)


def storey_group(shares: Mapping[int, float]) -> int:
    """From each rank's share of the columns' strength. Any FD makes it D, which is a safe simplification."""
    if 3 in shares:
        return 3
    return 0 if shares.get(0, 0) >= 0.5 and shares.get(2, 0) <= 0.2 else 2 if shares.get(2, 0) >= 0.5 else 1


@rule("F_e", NUMBER, Message("Increase for eccentricity"), LAW)
def eccentricity_factor(Re: m.Re) -> Number:
    return smallest(largest(1 + (Re - 0.15) / 0.3, 1), 1.5)


@rule(
    "Q_un",
    FORCE,
    Message("Horizontal capacity needed"),
    murakami("5.1"),
    note=Message("Qud is the storey shear at C₀ = 1, with the weights summed from that storey up."),
)
def needed(Ds: m.Ds, Fs: m.Fs, Fe: m.Fe, Qud: m.Qud) -> Number:
    return Ds * Fs * Fe * Qud
