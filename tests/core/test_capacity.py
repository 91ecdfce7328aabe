"""Yield moments from the sections, member ranks, Ds, and Qu against Qun."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from rcstudio.rules.law import capacity
from tests.core import buildings as b
from tests.core.build import nodal
from tests.core.reinforced import CUT, C, G, checked, lines_of, worked
from tests.core.studies import layers

D25 = 506.7
TOP, BOTTOM = (0.9 * count * D25 * 345 * 637.5 / 1e6 for count in (4, 3))
FA, FB, FC, FD = range(4)


def column_yield(N, bars=3):
    """In kN and m."""
    return 0.8 * bars * D25 * 345 * 0.6e-3 + (0.24 * N if N < 0 else 0.3 * N * (1 - N / 8640))


def building(storeys=(4,), weight=500, foot="pin", thrust=1000, span=6, **pushover):
    frame = b.building([span], storeys, foot, seismic={"weights": [weight] * len(storeys)})
    held = [nodal(f"{line}{len(storeys)}", Fy=-thrust) for line in "AB"]
    return frame | {
        "cases": {"D": {"kind": "dead", "loads": held}},
        "pushover": {"gravity": "D", "lateral": "EQ", **pushover},
    }


def storeys(checks, way=0):
    return checks.capacity.storeys[way]


def test_a_beam_mechanism_and_the_capacity_that_it_needs():
    checks = checked(building(Fe=1.2))
    for way in (0, 1):
        [storey] = storeys(checks, way)
        assert (storey.Qu, storey.Qud, storey.Ds, storey.Fs) == approx(((TOP + BOTTOM) / 4 * 1e3, 500e3, 0.3, 1))
    found = [each for each in checks.checks if each.check == "capacity"]
    assert [each.ratio for each in found] == approx([0.3 * 1.2 * 500 / ((TOP + BOTTOM) / 4)] * 2)


def test_the_shear_margin_at_the_mechanism():
    compared, _ = worked(lines_of(checked(building()), "A1-B1")["Shear at the mechanism"])
    Q, pt = (TOP + BOTTOM) / 6, 100 * 4 * D25 / (400 * 637.5)
    strength = 0.053 * pt**0.23 * 42 / (3 + 0.12) + 0.85 * (142.66 / (400 * 150) * 295) ** 0.5
    assert (compared.value, compared.limit) == approx((Q * 1e3, strength * 400 * 7 / 8 * 637.5))


@pytest.mark.parametrize("thrust", [0, 1000])
def test_a_columns_yield_moment_follows_its_axial_force(thrust):
    frame = building(foot="fixed", thrust=thrust, span=3)
    frame["members"]["A1-B1"]["yield_moment"] = 5000

    def moments(swing):
        return column_yield(thrust - swing) + column_yield(thrust + swing)

    swing = brentq(lambda each: moments(each) / 3 - each, 0, 1000)
    assert storeys(checked(frame))[0].Qu == approx(2 * moments(swing) / 4 * 1e3, rel=1e-3)


def test_bars_on_one_face_of_a_column_resist_one_way():
    frame = b.building([], [4], cases={"D": {}, "E": {"loads": [nodal("A1", Fx=1)]}})
    checks = checked(frame | {"pushover": {"gravity": "D", "lateral": "E"}}, C=C | {"layers": layers((62.5, "3-D25"))})
    assert [each.factor for each in checks.capacity.pushes] == approx([column_yield(0) / 4, 0])


def test_a_hinge_forms_where_cut_off_bars_cease_to_count():
    frame = b.building([4], [], cases={"D": {}, "E": {"loads": [nodal("B0", Fy=-1)]}})
    b.add_member(frame, "A0-B0")
    frame |= {"supports": {"A0": "fixed"}, "pushover": {"gravity": "D", "lateral": "E"}}
    push = checked(frame, G=CUT | {"from_end": {"top": "5-D25", "cutoff": 1555}}).capacity.pushes[0]
    assert push.factor == approx(TOP / 2 / (4 - 1.555 + 0.6375), rel=1e-4)


def test_a_storey_outside_the_mechanism_has_a_lower_bound():
    frame = building((4, 3), foot="fixed")
    for name, member in frame["members"].items():
        member["yield_moment"] = 100 if "0-" in name else 5000
    checks = checked(frame)
    T = 0.02 * 7
    Ai = 1 + (2**0.5 - 0.5) * 2 * T / (1 + 3 * T)
    assert [(each.Qu, each.Qud) for each in storeys(checks)] == [approx((100e3, 1e6)), approx((50e3 * Ai, 0.5e6 * Ai))]
    notes = [str(each.note) for each in checks.checks if each.check == "capacity"]
    assert ["lower bound" in each for each in notes] == [False, True] * 2


def test_a_soft_storey_needs_more():
    checks = checked(building((8, 3, 3)))
    sway = [max(abs(b.moved(checks.result, "EQ", f"{line}{i}")[0]) for line in "AB") for i in range(4)]
    rs = np.array([8, 3, 3]) / np.diff(sway)
    assert [each.Fs for each in storeys(checks)] == approx(np.maximum(2 - rs / rs.mean() / 0.6, 1), rel=1e-3)
    assert storeys(checks)[0].Fs > 1.3


@pytest.mark.parametrize(("thrust", "Ds"), [(2500, 0.3), (3400, 0.35), (4300, 0.4), (5000, 0.45)])
def test_axial_force_lowers_the_rank(thrust, Ds):
    assert storeys(checked(building(thrust=thrust)))[0].Ds == Ds


def test_a_beam_that_fails_first_makes_the_storey_d_though_it_has_no_hinge():
    frame = building(span=3)
    for member in frame["members"].values():
        member["yield_moment"] = 5000 if member["section"] == "G" else 400
    checks = checked(frame, G=G | {"stirrups": "2-D10@2000"})
    assert lines_of(checks, "A1-B1")["Shear at the mechanism"].fails
    assert storeys(checks)[0].Ds == 0.45


def test_a_column_that_would_be_pulled_apart_fails():
    frame = building(thrust=0, span=2)
    frame["members"]["A1-B1"]["yield_moment"] = frame["members"]["A0-A1"]["yield_moment"] = 2000
    frame["members"]["B0-B1"]["yield_moment"] = 2000
    assert lines_of(checked(frame), "A0-A1")["Axial force at the mechanism"].ratio == approx(2000e3 / (8 * D25 * 345))


@pytest.mark.parametrize(
    ("basis", "sections", "words"),
    [
        ("1931", {}, "asks for no horizontal capacity"),
        ("aij", {"C": C | {"shape": {"type": "circle", "D": 600}}}, "cannot be ranked"),
        ("aij", {"G": G | {"layers": []}}, "has no yield moment"),
    ],
)
def test_a_capacity_that_cannot_be_judged_says_why(basis, sections, words):
    found = [each for each in checked(building(), basis, **sections).checks if each.check == "capacity"]
    assert found and all(each.ratio is None and words in str(each.note) for each in found)


@pytest.mark.parametrize(
    ("measure", "ranks"),
    [
        (0, {2.5: FA, 2.49: FB, 2: FB, 1.99: FC}),
        (1, {0.35: FA, 0.36: FB, 0.45: FB, 0.46: FC, 0.55: FC, 0.56: FD}),
        (2, {0.008: FA, 0.0081: FB, 0.01: FB, 0.0101: FC}),
        (3, {0.1: FA, 0.101: FB, 0.125: FB, 0.126: FC, 0.15: FC, 0.151: FD}),
    ],
)
def test_column_ranks(measure, ranks):
    best = [5, 0, 0, 0]
    assert {value: capacity.column_rank(*best[:measure], value, *best[measure + 1 :]) for value in ranks} == ranks


def test_beam_ranks_and_storey_groups():
    assert [capacity.beam_rank(each) for each in (0.15, 0.151, 0.2, 0.201)] == [FA, FB, FB, FC]
    shares = [{FA: 0.5, FB: 0.3, FC: 0.2}, {FA: 0.7, FC: 0.3}, {FB: 1}, {FA: 0.5, FC: 0.5}, {FA: 0.99, FD: 0.01}]
    assert [capacity.DS[capacity.storey_group(each)] for each in shares] == [0.3, 0.35, 0.35, 0.4, 0.45]
