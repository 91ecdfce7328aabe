"""Allowable shear, worked by hand from Murakami 5.6 b and from Yoshida and Nagata's eqs. 81 and 82."""

import math

import pytest
from pytest import approx

from rcstudio.calc.checks import Verdict
from tests.core.build import BEAM, KGF_CM2, loaded

BJ = 400 * 560 / 1e3  # b × 7d/8, so that N/mm² gives kN
PW = 142.66 / (400 * 150)


@pytest.mark.parametrize(
    ("role", "M", "Q", "alpha"),
    [
        ("beam", 0, 100, 2),
        ("beam", 96, 100, 1.6),
        ("beam", -96, 100, 1.6),
        ("beam", 96, -100, 1.6),
        ("beam", 500, 100, 1),
        ("beam", 96, 0, 1),
        ("column", 96, 100, 1.5),
        ("column", 140.8, 100, 1.25),
    ],
)
def test_aij_span_factor(role, M, Q, alpha):
    section = BEAM | {"role": role}
    assert loaded(section, M=M, Q=Q).shear.allowed == approx(alpha * 0.73 * BJ)
    concrete = (alpha if role == "beam" else 1) * 1.095
    assert loaded(section, M=M, Q=Q, term="short").shear.allowed == approx((concrete + 147.5 * (PW - 0.002)) * BJ)


@pytest.mark.parametrize(
    ("stirrups", "grade", "steel_term"),
    [
        (None, "SD295", 147.5 * -0.002),
        ("2-D10@300", "SD295", 147.5 * (PW / 2 - 0.002)),
        ("4-D16@100", "SD295", 147.5 * 0.010),
        ("4-D16@100", "SD490", 195 * 0.010),
    ],
)
def test_aij_stirrups_count_in_the_short_term_only_and_up_to_their_caps(stirrups, grade, steel_term):
    section = BEAM | {"stirrups": stirrups, "stirrup_steel": grade}
    assert loaded(section, M=500, Q=100, term="short").shear.allowed == approx((1.095 + steel_term) * BJ)
    assert loaded(section, M=500, Q=100).shear.allowed == approx(0.73 * BJ)


@pytest.mark.parametrize(("M", "d"), [(900, 620), (-900, 650)])
def test_the_web_and_the_bars_in_the_tension_half_are_what_count(M, d):
    layers = [{"depth": depth, "area": area} for depth, area in [(50, 900), (350, 500), (560, 1000), (640, 3000)]]
    tee = BEAM | {"shape": {"type": "tee", "b": 300, "D": 700, "B": 1500, "t": 150}, "layers": layers}
    assert loaded(tee, M=M, Q=100).shear.allowed == approx(0.73 * 300 * 7 * d / 8 / 1e3)


@pytest.mark.parametrize(("Q", "verdict"), [(163, Verdict.OK), (164, Verdict.NG), (-164, Verdict.NG)])
def test_the_check(Q, verdict):
    _, check, *_ = loaded(BEAM, M=500, Q=Q).checks
    assert (check.check, check.ratio, check.verdict) == ("shear", approx(abs(Q) / 163.52), verdict)


def test_a_negative_capacity_is_no_capacity():
    _, check, *_ = loaded(BEAM | {"Fc": 3, "stirrups": None}, M=500, Q=1, term="short").checks
    assert (check.ratio, check.verdict) == (math.inf, Verdict.NG)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"shape": {"type": "circle", "D": 700}}, "rectangles and tees"),
        ({"layers": [{"depth": 60, "bars": "2-D25"}]}, "no bars in the tension half"),
        ({"Fc": None, "n": 15, "allowable": {"concrete": 8}}, "strength Fc"),
    ],
)
def test_where_the_rule_does_not_apply_shear_is_not_checked(change, why):
    _, check, *_ = loaded(BEAM | change, M=1, Q=1).checks
    assert check.verdict is Verdict.NOT_CHECKED
    assert why in str(check.note)


@pytest.mark.parametrize(("term", "rise"), [("long", 1), ("short", 1.25), ("earthquake", 1.6)])
@pytest.mark.parametrize(
    ("stirrups", "per_length"),
    [(None, 4 * 400), ("2-φ6@300", 4 * 400), ("2-φ12@100", 1200 * 72 * math.pi / 100)],
)
@pytest.mark.parametrize(("depth", "M"), [(640, 50), (60, -50)])
def test_1931_the_concrete_or_else_the_stirrups_carry_it_all(depth, M, stirrups, per_length, term, rise):
    np_ = 15 * 2000 / (400 * 640)
    z = 640 * (1 - (math.sqrt(2 * np_ + np_**2) - np_) / 3)
    section = BEAM | {"layers": [{"depth": depth, "area": 2000}], "stirrups": stirrups}
    assert loaded(section, "1931", M=M, Q=70, term=term).shear.allowed == approx(rise * per_length * KGF_CM2 * z / 1e3)
