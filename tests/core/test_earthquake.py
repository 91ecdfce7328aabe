"""Storey weights, shears, drift and stiffness ratios, worked by hand. In kN and m."""

import numpy as np
import pytest
from pytest import approx

from rcstudio import ProjectError, calculate
from rcstudio.calc.storeys import one_in
from tests.core import buildings as b
from tests.core.build import distributed, nodal, point
from tests.core.buildings import building, result_of, total

# So stiff that the columns are fixed at both ends.
RIGID_BEAM = {"shape": {"type": "rectangle", "b": 400, "D": 7000}, "Ec": 1e9}
OWN_WEIGHT = {"D": {"kind": "dead", "self_weight": True}}


def seismic(frame):
    return calculate(b.project_with(frame)).to_dict()["frames"]["F"]["seismic"]


@pytest.mark.parametrize(
    ("height", "soil", "Rt"),
    [(10, 1, 1), (20, 1, 1), (30, 1, 0.95), (40, 1, 0.8), (50, 1, 0.64), (45, 2, 0.95), (80, 2, 0.6), (60, 3, 0.95)],
)
def test_period_and_vibration_factor(height, soil, Rt):
    found = seismic(building([6], [height], seismic={"soil": soil, "Z": 0.9, "C0": 0.3, "weights": [1000]}))
    assert (found["T"], found["Rt"], *found["Ai"], *found["Q"]) == approx((height / 50, Rt, 1, 270 * Rt))


def test_shears_and_floor_forces():
    # T = 0.2, so 2T/(1 + 3T) = 1/4; and α = 1, 0.64 and 0.25.
    frame = building([6, 5], [4, 3, 3], seismic={"weights": [360, 390, 250]})
    found, result = seismic(frame), result_of(frame)
    assert found["Ai"] == approx([1, 1.1525, 1.4375])
    assert found["Q"] == approx([200, 147.52, 71.875])
    assert found["P"] == approx([52.48, 75.645, 71.875])
    shears = [sum(b.ends(result, "EQ", f"{x}{i}-{x}{i + 1}")[1, 0] for x in "ABC") for i in range(3)]
    assert shears == approx([200, 147.52, 71.875])


def test_a_seismic_coefficient():
    found = seismic(building([6], [4, 3], seismic={"K": 0.1, "Z": 0.7, "weights": [300, 200]}))
    assert found == {"W": approx([300, 200]), "Q": approx([50, 20]), "P": approx([30, 20])}


def test_weights_from_the_users_own_loads():
    cases = OWN_WEIGHT | {
        "L": {"kind": "live", "loads": [distributed("A1-B1", [0, 10]), nodal("B2", Fx=99, Fy=-7)]},
        "crane": {"kind": "dead", "loads": [point("A1-A2", 30, 1000)]},
        "snow": {"kind": "snow", "loads": [distributed("A2-B2", 50)]},
    }
    found = seismic(building([6], [4, 3], cases=cases, seismic={}))
    assert found["W"] == approx([6.72 * 6 + 8.64 * 7 + 30 + 20, 6.72 * 6 + 8.64 * 3 + 7 + 10])


def test_weights_from_the_floors():
    floor = {"cross_size": [0, 0], "wall": 2, "end_wall": 1}
    found = seismic(building([6], [4, 3], floors=[floor, floor | {"use": "roof"}], seismic={}))
    deck = 3.6 * 36 + 24 * 0.4 * 0.55 * 6
    lower, upper = (2 * 8.64 * h + 2 * (h - 0.7) * 6 + 2 * h * 6 for h in (4, 3))
    assert found["W"] == approx([deck + 0.8 * 36 + (lower + upper) / 2, deck + 0.6 * 36 + upper / 2])


def test_a_pitched_roof_is_one_floor_and_its_ridge_sets_the_period():
    found = seismic(b.pitch(building([8], [4], cases=OWN_WEIGHT, seismic={}), "A1-B1", 3))
    assert (found["T"], *found["W"]) == approx((0.14, 6.72 * 10 + 8.64 * 4))


@pytest.mark.parametrize("keys", [{"cases": OWN_WEIGHT}, {"floors": [{"slab": 0, "bays": [0, 0]}]}])
def test_stepped_feet_make_no_floor(keys):
    frame = building([6], [4], seismic={}, **keys)
    b.add_node(frame, "B0", 6, 1)
    found = seismic(frame)
    assert (found["T"], *found["W"]) == approx((0.08, 6.72 * 6 + 8.64 * 3.5))


@pytest.mark.parametrize("on", [True, False])
def test_springs_at_a_floor_leave_it_a_floor(on):
    frame = building([6], [4, 3], seismic={"K": 0.1, "weights": [300, 200]}, modelling={"springs": on})
    result = result_of(frame | {"springs": {"A1": {"kx": 1000}, "B1": {"kx": 1000}}})
    assert total(result, "EQ", 0) == approx(-50)
    assert result.storeys["EQ"].heights == approx([4000, 3000])


@pytest.mark.parametrize(
    ("frame", "why"),
    [
        (building([6], [4, 3], seismic={"weights": [1, 2, 3]}), "3 weights are given, but the frame has 2 floors"),
        (building([6], [4, 3], seismic={}), "Floor 2F has no weight"),
        (b.pitch(building([6], [4], seismic={}, floors=[{}], cases=OWN_WEIGHT), "A1-B1", 1), "need level beams"),
    ],
)
def test_an_earthquake_that_cannot_be_generated(frame, why):
    result = result_of(frame)
    assert why in str(result.why_not("EQ"))
    assert [(check.ratio, why in str(check.note)) for check in result.checks if check.check == "drift"] == [
        (None, True)
    ]
    with pytest.raises(ProjectError, match=why):
        calculate(b.project_with(frame))


def test_a_coefficient_below_the_laws_is_pointed_out():
    said = [b.notices(result_of(building([6], [4], seismic={"C0": C0, "weights": [9]}))) for C0 in (0.1, 0.2)]
    assert "below 0.2" in said[0]
    assert not said[1]


def shear_building(storeys, weights, basis="aij"):
    frame = building([6], storeys, seismic={"K": 1, "weights": weights}, modelling={"axial": False})
    return result_of(frame, basis, G=RIGID_BEAM)


def test_drift_stiffness_ratio_and_soft_storey():
    heights, shears = np.array([6, 3, 3]), np.array([1200, 800, 400])
    angles = shears * heights**2 / (24 * b.E * b.I_COLUMN)
    result = shear_building(heights.tolist(), [400] * 3)
    found = result.storeys["EQ"]
    assert found.drifts == approx(1000 * angles * heights, 1e-4)
    # The angles are as 12 : 2 : 1, so the stiffnesses are as 1 : 6 : 12.
    assert found.Rs == approx(np.array([3, 18, 36]) / 19, 1e-4)
    assert found.Fs == approx([2 - 5 / 19, 1, 1], 1e-4)
    checks = [check for check in result.checks if check.check == "drift"]
    assert [check.ratio for check in checks] == approx(200 * angles, 1e-4)
    assert [check.verdict.value for check in checks] == ["ng", "ok", "ok"]
    assert "below 0.6: 1." in b.notices(result)
    assert [row[4].text() for row in b.study(result, "storeys").table.rows] == ["Within", "Within", "Beyond"]


def test_drift_is_no_check_on_the_1931_basis():
    assert shear_building([6], [5000], "1931").checks == []


def test_the_short_column_governs_the_drift():
    frame = building([6], [4], seismic={"K": 1, "weights": [900]}, modelling={"axial": False})
    b.add_node(frame, "B0", 6, 2)
    sway = 900 / (12 * b.E * b.I_COLUMN * (1 / 64 + 1 / 8))
    assert result_of(frame, G=RIGID_BEAM).storeys["EQ"].angles == approx([sway / 2], 1e-4)


def test_drift_that_cannot_be_found_is_listed_as_not_checked():
    frame = building([6], [4], cases={"E": {"kind": "seismic", "loads": [nodal("A1", Fx=10)]}})
    b.split(frame, "A1-B1", "M", 0.5)
    b.add_node(frame, "H", 3, 2)
    b.add_node(frame, "T", 4, 2)
    b.add_member(frame, "H-M", "C")
    b.add_member(frame, "H-T")
    assert "drift" in [each["check"] for each in calculate(b.project_with(frame)).to_dict()["not_checked"]]


def test_a_failing_drift_never_reads_as_the_limit():
    assert [one_in(angle) for angle in (1 / 200, 1 / 199.99, 0)] == ["1/200", "1/199", "0"]
