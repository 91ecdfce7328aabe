"""Wind, snow, temperature and shrinkage, worked by hand. In kN and m."""

import pytest
from pytest import approx

from tests.core import buildings as b
from tests.core.buildings import building, ends, result_of, total

PRESSURE = 200 * 9.80665e-3  # at 40 m/s
SNOW = {"depth": 500, "unit_weight": 4}


def test_each_floor_takes_the_wind_halfway_to_its_neighbours():
    result = result_of(building([6], [4, 3], wind={"speed": 40, "width": 5000, "above": 1000}))
    shears = [sum(ends(result, "W", f"{x}{i}-{x}{i + 1}")[1, 0] for x in "AB") for i in range(2)]
    assert shears == approx([PRESSURE * 5 * 6, PRESSURE * 5 * 2.5])


def test_wind_on_a_round_surface_as_wide_as_the_half_bays():
    result = result_of(building([6], [4], wind={"speed": 20, "factor": 0.5}, floors=[{"bays": [6000, 2000]}]))
    assert total(result, "W", 0) == approx(-PRESSURE / 8 * 4 * 2)


def test_wind_reaches_the_ridge():
    result = result_of(b.pitch(building([8], [4], wind={"width": 1000}), "A1-B1", 3))
    assert total(result, "W", 0) == approx(-PRESSURE * 5)


@pytest.mark.parametrize(
    ("frame", "case"),
    [
        (building([6], [4], wind={}), "W"),
        (building([6], [4], snow={}), "S"),
        (b.pitch(building([6], [4, 3], snow={}, floors=[{}]), "A2-B2", 1), "S"),
    ],
)
def test_a_width_is_asked_for(frame, case):
    result = result_of(frame)
    assert case not in result.cases
    assert "Enter the width" in str(result.why_not(case))


@pytest.mark.parametrize("keys", [{"snow": SNOW | {"width": 6000}}, {"snow": SNOW, "floors": [{"secondary": 1}]}])
def test_snow_lies_on_the_roof_and_on_a_setback(keys):
    frame = building([6, 4], [4, 3], **keys)
    b.remove_node(frame, "C2")
    b.add_member(frame, "A0-B0")
    result = result_of(frame)
    assert total(result, "S") == approx(2 * 10 * 6)
    carried = [-(Q[1] - Q[0]) for Q in (ends(result, "S", name)[1] for name in ("A1-B1", "A0-B0", "B1-C1"))]
    assert carried[:2] == approx([0, 0], abs=1e-9)
    # Under floors, the cross beams take 5 m² each past the beam.
    assert carried[2] == approx(2 * (14 if "floors" in keys else 24))


@pytest.mark.parametrize("rise", [3, 6])
def test_snow_on_rafters_is_by_the_length_of_plan(rise):
    result = result_of(b.pitch(building([8], [4], snow=SNOW | {"width": 3000}), "A1-B1", rise))
    assert total(result, "S") == approx(2 * 3 * 8)


@pytest.mark.parametrize(
    ("basis", "width", "strain"), [("aij", 400, 15e-5), ("1931", 400, 18e-5), ("aij", 699, 15e-5), ("aij", 700, 10e-5)]
)
def test_temperature_and_shrinkage_of_a_free_frame(basis, width, strain):
    frame = building([6], [4], "pin", temperature=True, shrinkage=True)
    frame["supports"]["B0"] = "roller"
    beam = {"shape": {"type": "rectangle", "b": width, "D": 900}, "Ec": 25000}
    result, usual = result_of(frame, basis, G=beam), 18e-5 if basis == "1931" else 15e-5
    assert b.moved(result, "T", "B1")[:2] == approx([6000 * strain, 4000 * usual])
    assert b.moved(result, "SH", "B1")[:2] == approx([-6000 * usual, -4000 * usual])


def test_thrust_of_a_warmed_two_hinged_portal():
    result = result_of(building([6], [4], "pin", temperature=True, modelling={"axial": False}))
    flexibility = 2 * 4**3 / (3 * b.E * b.I_COLUMN) + 4**2 * 6 / (b.E * b.I_BEAM)
    assert b.reaction(result, "T", "A0")[0] == approx(15e-5 * 6 / flexibility, 1e-6)


@pytest.mark.parametrize("step", [0, 1])
def test_foundation_beams_keep_their_temperature(step):
    frame = building([6, 6], [4], temperature=True, shrinkage=True)
    b.add_node(frame, "B0", 6, step)
    b.add_node(frame, "C0", 12, step)
    b.add_member(frame, "B0-C0")
    result = result_of(frame)
    assert [ends(result, case, "B0-C0")[0, 0] for case in ("T", "SH")] == approx([0, 0])
