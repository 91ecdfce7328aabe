"""Bond, laps and hooks."""

from rcstudio.formula import Number, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import (
    murakami,
)
from rcstudio.units import (
    LENGTH,
    STRESS,
)

_SOURCE = murakami("2.3 a")
_THIN_COVER = Message("Under a cover thinner than 1.5 bar diameters, reduce it in proportion.")


@rule("f_a", STRESS, Message("Long-term bond of deformed top bars"), _SOURCE, empirical=True, note=_THIN_COVER)
def deformed_top(Fc: v.Fc) -> Number:
    return smallest(Fc / 15, 0.9 + 2 * Fc / 75)


@rule("f_a", STRESS, Message("Long-term bond of other deformed bars"), _SOURCE, empirical=True, note=_THIN_COVER)
def deformed_other(Fc: v.Fc) -> Number:
    return smallest(Fc / 10, 1.35 + Fc / 25)


@rule("f_a", STRESS, Message("Long-term bond of round top bars"), _SOURCE, empirical=True)
def round_top(Fc: v.Fc) -> Number:
    return smallest(4 * Fc / 100, 0.9)


@rule("f_a", STRESS, Message("Long-term bond of other round bars"), _SOURCE, empirical=True)
def round_other(Fc: v.Fc) -> Number:
    return smallest(6 * Fc / 100, 1.35)


@rule("f_a", STRESS, Message("Bond under a thin cover"), _SOURCE)
def under_cover(fa: v.fa, cover: v.cover, db: v.db) -> Number:
    return fa * smallest(cover / (1.5 * db), 1)


@rule(
    "f_b",
    STRESS,
    Message("Bond splitting strength"),
    _SOURCE,
    empirical=True,
    note=Message("Times 0.8 for top bars, and times 0.6 for inner layers."),
)
def splitting(Fc: v.Fc) -> Number:
    return Fc / 40 + 0.9


@rule("l", LENGTH, Message("Lap length"), _SOURCE)
def lap_length(sigma_s: v.sigma_s, db: v.db, fa: v.fa) -> Number:
    return sigma_s * db / (4 * fa)


@rule("l_180", LENGTH, Message("Tail of a standard 180° hook"), murakami("2.2 b"))
def tail_180(db: v.db) -> Number:
    return 4 * db


@rule("l_135", LENGTH, Message("Tail of a standard 135° hook"), murakami("2.2 b"))
def tail_135(db: v.db) -> Number:
    return 6 * db


@rule("l_90", LENGTH, Message("Tail of a standard 90° hook"), murakami("2.2 b"))
def tail_90(db: v.db) -> Number:
    return 8 * db
