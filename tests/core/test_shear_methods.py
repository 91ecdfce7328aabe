"""Shear strengths, stirrups, bent-up bars and bond, worked by hand."""

import math

import pytest
from pytest import approx

from tests.core.build import BEAM, KGF_CM2, section_result
from tests.core.studies import applied, found, grids, layers, rectangle, said, steps, studied, verdicts

# pt = 1 %, pw = 0.2 % and bj = 300 × 875.
DEEP = BEAM | {"shape": rectangle(300, 1100), "layers": layers((100, 3000), (1000, 3000))}
DEEP |= {"stirrups": f"2-D10@{142.66 / 0.6}"}
# 4-φ22 in this width put the axis at 200, so z = 1600/3.
WIDTH, Z = 0.3 * math.pi * 22**2, 1600 / 3
OLD = {"shape": rectangle(WIDTH, 660), "layers": layers((600, "4-φ22")), "stirrups": "2-φ9@200", "length": 6000}
LEGS = math.pi * 9**2 / 2


def test_arakawa():
    study = studied("shear", DEEP, M=-300, Q=-300, N=660)
    used, stirrups = steps(study), math.sqrt(0.59)
    assert used["aij.shear_strength.design_mean"] == approx([840.76e3 + 0.2 * 262500], rel=1e-5)
    assert used["aij.shear_strength.cracking"] == approx([0.72 * 73 * 0.085 / 2.7 * 262500])
    assert found(study)["Arakawa"] == approx((0.72 * 0.82 * 41.7 * 0.115 / 1.12 + 0.846 * stirrups) * 262.5)


@pytest.mark.parametrize("given", [{"length": 2640}, {}])
def test_truss_and_arch(given):
    # L/D = 2.4, so tan θ = 0.2; pw σwy = 0.59.
    results = found(studied("shear", DEEP | given, M=50 if given else 132, Q=100))
    assert results["Method A"] == approx(270 * 0.59 * 2 + 0.2 * (0.58 * 24 - 5 * 0.59) * 165)
    assert results["Method B"] == approx(270 * 0.59 + 0.2 * (0.85 * 24 - 2 * 0.59) * 165)


@pytest.mark.parametrize(("role", "alpha"), [("beam", 2), ("column", 1)])
def test_the_stirrups_needed_pass_and_the_next_spacing_does_not(role, alpha):
    section, Q = DEEP | {"role": role}, (alpha * 1.095 + 147.5 * 0.004) * 262.5
    study = studied("shear", section, M=10, Q=Q, term="short")
    assert found(study)["pw needed"] == approx(0.6)
    result = applied(study.proposals[0])
    assert (result.section.stirrups.spacing, verdicts(result)["Shear"]) == (75, "ok")
    wider = section | {"stirrups": "2-D10@100", "actions": {"A": {"M": 10, "Q": Q, "term": "short"}}}
    assert verdicts(section_result(wider))["Shear"] == "ng"


@pytest.mark.parametrize(("Q", "term", "words"), [(1000, "short", "too small"), (400, "long", "larger section")])
def test_no_stirrups_are_offered_where_they_cannot_help(Q, term, words):
    study = studied("shear", DEEP, M=10, Q=Q, term=term)
    assert words in said(study)
    assert not study.proposals


def test_the_four_allowable_forms():
    used = steps(studied("shear", DEEP | {"stirrups": f"2-D10@{142.66 / 1.2}"}, M=150, Q=100))
    forms = [used[f"aij.shear.{name}"][0] / 262500 for name in ("uncracked", "cracked", "damage_control", "safety")]
    assert forms == approx([1.6 * 0.73, 1.6 * 0.73 + 0.195, 1.6 * 0.73 + 0.295, 1.6 * 1.095 + 0.295])


def test_stirrups_and_bent_bars_of_1931():
    study, steel = studied("shear", OLD, "1931", M=40, Q=110), 1200 * KGF_CM2
    assert found(study)["τ"] == approx(110e3 / (WIDTH * Z))
    assert found(study)["Bent-up bars"] == approx((110e3 - steel * LEGS * Z / 200) / (steel * math.sqrt(2)))
    result = applied(study.proposals[0], "1931")
    assert (result.section.stirrups.spacing, verdicts(result)["Shear"]) == (50, "ok")
    [rows] = grids(study)
    assert [row[2] for row in rows] == approx([1500, 3000 * (1 - math.sqrt(0.5))])


@pytest.mark.parametrize(("share", "relief"), [(0.999, 2), (1.001, 1)])
def test_bond_of_1931_is_halved_while_the_stirrups_carry_all_the_shear(share, relief):
    Q = share * 1200 * KGF_CM2 * LEGS * Z / 200
    result = section_result(OLD | {"actions": {"A": {"M": 10, "Q": Q / 1e3}}}, "1931")
    [bond] = [check for check in result.checks if check.check == "bond"]
    assert bond.ratio == approx(Q / (relief * 88 * math.pi * Z) / (6 * KGF_CM2))


def test_lap_lengths():
    results = found(studied("materials", BEAM | {"cover": 20}))
    # 30 mm of cover to a D25 leaves 0.8 of the bond.
    laps = [345 * 25 / (4 * 1.5 * 0.8 * bond) for bond in (1.54, 2.31)]
    assert [results["Lap, top bars"], results["Lap, other bars"]] == approx(laps)
