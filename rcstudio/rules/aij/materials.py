"""Allowable stresses and stiffness of concrete and bars."""

from rcstudio.formula import Number, by_range, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import variables as v
from rcstudio.rules.sources import murakami
from rcstudio.units import NUMBER, STRESS, UNIT_WEIGHT

ES = 205_000.0
EXPANSION = 1.0e-5
HIGHEST_FC = 60.0  # where the tables end
WEIGHT_OF_BARS = 1e-6  # 1 kN/m³, added to the plain concrete's


@rule("f_c", STRESS, Message("Allowable compression of concrete, long term"), murakami("2.1 a"))
def concrete_long(Fc: v.Fc) -> Number:
    return Fc / 3


@rule("f_c", STRESS, Message("Allowable compression of concrete, short term"), murakami("2.1 a"))
def concrete_short(f_long: v.f_long) -> Number:
    return 2 * f_long


@rule("f_s", STRESS, Message("Allowable shear of concrete, long term"), murakami("2.1 a"), empirical=True)
def shear_long(Fc: v.Fc) -> Number:
    return smallest(Fc / 30, 0.49 + Fc / 100)


@rule("f_S", STRESS, Message("Short-term value of a shear, bond or given steel stress"), murakami("2.1 a, 2.3 a"))
def half_as_much_again(f_long: v.f_long) -> Number:
    return 1.5 * f_long


@rule(
    "f_t",
    STRESS,
    Message("Allowable stress of main bars, long term"),
    murakami("2.2 b"),
    empirical=True,
    note=Message("From D29 the law allows 195 N/mm² at most, which the printed table leaves out."),
)
def bar_long(f_table: v.f_table, db: v.db) -> Number:
    return by_range(db, 28, f_table, smallest(f_table, 195))


@rule(
    "f_wt",
    STRESS,
    Message("Allowable stress of stirrups, short term"),
    murakami("2.2 b"),
    empirical=True,
    note=Message("The law allows 390 N/mm² at most, which the printed table leaves out."),
)
def stirrup_short(sigma_y: v.sigma_y) -> Number:
    return smallest(sigma_y, 390)


@rule("n", NUMBER, Message("Modular ratio"), murakami("3.2 b"), empirical=True)
def modular_ratio(Fc: v.Fc) -> Number:
    return by_range(Fc, 27, 15, 36, 13, 48, 11, 9)


@rule("γ", UNIT_WEIGHT, Message("Unit weight of plain concrete"), murakami("2.1 b"), empirical=True)
def plain_unit_weight(Fc: v.Fc) -> Number:
    return by_range(Fc, 36, 23e-6, 48, 23.5e-6, 24e-6)


@rule("E_c", STRESS, Message("Young's modulus of concrete"), murakami("2.1 b"), empirical=True)
def youngs_modulus(gamma: v.gamma_c, Fc: v.Fc) -> Number:
    return 33500 * (gamma / 24e-6) ** 2 * (Fc / 60) ** (1 / 3)


@rule("f_t", STRESS, Message("Short-term value of a given steel stress, up to yield"), murakami("2.2 b"))
def given_bar_short(f_long: v.f_long, sigma_y: v.sigma_y) -> Number:
    return smallest(1.5 * f_long, sigma_y)
