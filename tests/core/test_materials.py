"""What each basis gives a section, against the tables of Murakami and of the 1926 road rules."""

import pytest
from pytest import approx

from rcstudio.calc.checks import Verdict
from rcstudio.calc.materials import Materials
from rcstudio.calc.working import Working
from tests.core.build import BEAM, KGF_CM2, project_of, section_result


def materials(basis="aij", **keys):
    return Materials(project_of(sections={"S": BEAM | keys}).sections["S"], basis)


def limits(of, term):
    found = of.limits(term, Working())
    return found.concrete, found.bars[0], of.concrete_shear(term, Working())


@pytest.mark.parametrize(("Fc", "fc", "fs"), [(18, 6, 0.6), (21, 7, 0.7), (24, 8, 0.73), (36, 12, 0.85)])
def test_aij_concrete(Fc, fc, fs):
    assert limits(materials(Fc=Fc), "long") == approx((fc, 215, fs))
    for term in ("short", "earthquake"):
        assert limits(materials(Fc=Fc), term) == approx((2 * fc, 345, 1.5 * fs))


@pytest.mark.parametrize(
    ("grade", "thin", "thick", "short", "stirrups"),
    [
        ("SR235", 155, 155, 235, (155, 235)),
        ("SR295", 155, 155, 295, (155, 295)),
        ("SD295", 195, 195, 295, (195, 295)),
        ("SD295A", 195, 195, 295, (195, 295)),
        ("SD295B", 195, 195, 295, (195, 295)),
        ("SD345", 215, 195, 345, (195, 345)),
        ("SD390", 215, 195, 390, (195, 390)),
        ("SD490", 215, 195, 490, (195, 390)),
    ],
)
def test_aij_bars(grade, thin, thick, short, stirrups):
    layers = [{"depth": 600, "bars": bars} for bars in ("2-D25", "2-D29", "2-D22+1-D32")]
    found = materials(steel=grade, stirrup_steel=grade, layers=layers)
    assert found.limits("long", Working()).bars.tolist() == [thin, thick, thick]
    assert found.limits("short", Working()).bars.tolist() == [short] * 3
    assert tuple(found.stirrup_limit(term, Working()) for term in ("long", "short")) == stirrups


@pytest.mark.parametrize(
    ("Fc", "n", "weight"),
    [(18, 15, 23), (27, 15, 23), (30, 13, 23), (36, 13, 23), (39, 11, 23.5), (48, 11, 23.5), (51, 9, 24), (60, 9, 24)],
)
def test_aij_stiffness_and_weight(Fc, n, weight):
    found = materials(Fc=Fc)
    assert found.n(Working()) == n
    assert found.Ec(Working()) == approx(3.35e4 * (weight / 24) ** 2 * (Fc / 60) ** (1 / 3))
    assert found.unit_weight == approx((weight + 1) * 1e-6)


@pytest.mark.parametrize(("role", "concrete"), [("beam", 45), ("column", 35)])
@pytest.mark.parametrize(("term", "rise"), [("long", 1), ("short", 1.25), ("earthquake", 1.6)])
def test_1931_stresses(role, concrete, term, rise):
    assert limits(materials("1931", role=role), term) == approx([rise * each * KGF_CM2 for each in (concrete, 1200, 4)])


def test_1931_constants_take_no_notice_of_fc():
    found = materials("1931", Fc=48)
    assert (found.n(Working()), found.Ec(Working()), found.Es) == approx((15, 1.4e5 * KGF_CM2, 2.1e6 * KGF_CM2))
    assert found.unit_weight == approx(23.53596e-6)


@pytest.mark.parametrize(
    ("basis", "term", "wanted"),
    [
        ("aij", "long", (5, 160)),
        ("aij", "short", (10, 240)),
        ("1931", "long", (5, 160)),
        ("1931", "short", (6.25, 200)),
    ],
)
def test_given_stresses_are_long_term_values_that_the_basis_scales(basis, term, wanted):
    assert limits(materials(basis, allowable={"concrete": 5, "steel": 160}), term)[:2] == approx(wanted)


@pytest.mark.parametrize("basis", ["aij", "1931"])
def test_given_moduli_win(basis):
    found = materials(basis, n=10, Ec=21000)
    assert (found.n(Working()), found.Ec(Working())) == (10, 21000)


@pytest.mark.parametrize(
    ("change", "asked_for"),
    [
        ({"Fc": None}, "Fc, or else n"),
        ({"Fc": None, "n": 15}, "strength Fc"),
        ({"Fc": 70}, "Enter n"),
        ({"steel": None}, "steel grade"),
    ],
)
def test_a_missing_value_is_asked_for_and_nothing_passes(change, asked_for):
    checks = section_result(BEAM | change | {"actions": {"A": {"M": 10}}}).checks
    assert Verdict.OK not in {check.verdict for check in checks}
    assert checks[0].verdict is Verdict.NOT_CHECKED
    assert asked_for in str(checks[0].note)
