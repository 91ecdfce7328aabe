"""Frames whose answers are in the handbooks. Formulas are in kN and m; displacements come back in mm."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.case import stations
from rcstudio.calc.results import calculate
from tests.core.build import EA, EI, assert_close, distributed, frame_data, frame_project, nodal, point, solved

SPAN = {"A": (0, 0), "B": (6, 0)}
SLOPE = {"A": (0, 0), "B": (4, 3)}
SIMPLE, FIXED = {"A": "pin", "B": "roller"}, {"A": "fixed", "B": "fixed"}


def result_of(frame):
    return calculate(frame_project(frame)).frames["F"]


def test_simple_beam():
    case = solved(frame_data(SPAN, SIMPLE, "AB", [distributed("AB", 10)]))
    assert_close(list(case["reactions"].values()), [[0, 30, 0], [0, 30, 0]])
    beam = case["members"]["AB"]
    assert_close([*beam["N"], *beam["Q"], *beam["M"], beam["M_max"], beam["M_min"]], [0, 0, 30, -30, 0, 0, 45, 0])
    assert case["displacements"]["A"][2] == approx(-10 * 6**3 / (24 * EI))


def test_a_beam_drawn_right_to_left_has_its_moment_reversed():
    beam = solved(frame_data(SPAN, SIMPLE, "BA", [distributed("BA", 10)]))["members"]["BA"]
    assert_close([*beam["Q"], beam["M_max"], beam["M_min"]], [-30, 30, 0, -45])


@pytest.mark.parametrize(
    ("supports", "member", "load", "ends", "peak"),
    [
        (FIXED, "AB", distributed("AB", 10), (-30, -30), 15),
        (FIXED, "Ab", distributed("AB", 10), (-45, 0), 9 * 360 / 128),
        (FIXED, "aB", distributed("AB", 10), (0, -45), 9 * 360 / 128),
        (FIXED, "ab", distributed("AB", 10), (0, 0), 45),
        (FIXED, "AB", point("AB", 27, 2000), (-24, -12), 16),
        (FIXED, "AB", distributed("AB", [0, 10]), (-12, -18), 360 * (0.1 * 0.3**0.5 - 1 / 30)),
        (FIXED, "AB", distributed("AB", 16, end=3000), (-33, -15), 39**2 / 32 - 33),
        (SIMPLE, "AB", distributed("AB", [0, 10]), (0, 0), 360 / (9 * 3**0.5)),
        (SIMPLE, "AB", distributed("AB", [10, -10]), (0, 0), 360 / (36 * 3**0.5)),
        (SIMPLE, "AB", distributed("AB", 12, start=3000), (0, 0), 9 * 12 * 36 / 128),
    ],
)
def test_end_moments_and_the_true_peak(supports, member, load, ends, peak):
    beam = solved(frame_data(SPAN, supports, member, [load]))["members"]["AB"]
    assert_close([*beam["M"], beam["M_max"]], [*ends, peak])


def test_cantilever_under_each_nodal_load():
    case = solved(frame_data(SPAN, {"A": "fixed"}, "AB", [nodal("B", Fx=-50, Fy=-10), nodal("B", Mz=20)]))
    uy, rz = (-10 * 6**3 / 3 + 20 * 6**2 / 2) / EI, (-10 * 6**2 / 2 + 20 * 6) / EI
    assert case["displacements"]["B"] == approx([-50 * 6 / EA * 1000, uy * 1000, rz])
    assert case["reactions"]["A"] == approx([50, 10, 40])
    assert_close([case["members"]["AB"][key] for key in "NQM"], [[50, 50], [10, 10], [-40, 20]])


@pytest.mark.parametrize(
    ("direction", "reaction", "N", "Q"),
    [("down", (0, 50, 100), 30, 40), ("right", (-50, 0, 75), -40, 30), ("normal", (-30, 40, 125), 0, 50)],
)
@pytest.mark.parametrize("load", [distributed("AB", 10), point("AB", 50, 2500)], ids=["distributed", "point"])
def test_each_direction_on_a_sloping_cantilever(load, direction, reaction, N, Q):
    case = solved(frame_data(SLOPE, {"A": "fixed"}, "AB", [load | {"direction": direction}]))
    assert_close(case["reactions"]["A"], reaction)
    assert_close([case["members"]["AB"][key] for key in "NQM"], [[N, 0], [Q, 0], [-reaction[2], 0]])


@pytest.mark.parametrize(("at", "reaction"), [(0, (-6, 8, 0)), (5000, (-6, 8, 50)), (5000.4, (-6, 8, 50))])
def test_a_point_load_at_the_very_end_is_not_lost(at, reaction):
    case = solved(frame_data(SLOPE, {"A": "fixed"}, "AB", [point("AB", 10, at, direction="normal")]))
    assert_close(case["reactions"]["A"], reaction)


@pytest.mark.parametrize(("basis", "unit_weight"), [("aij", 24), ("1931", 2.4 * 9.80665)])
def test_self_weight_acts_over_the_sloping_length(basis, unit_weight):
    weight = unit_weight * 0.3 * 0.6 * 5
    case = solved(frame_data(SLOPE, SIMPLE, "AB", self_weight=True), basis)
    assert_close(list(case["reactions"].values()), [[0, weight / 2, 0]] * 2)
    assert case["members"]["AB"]["M_max"] == approx(weight * 4 / 8)


@pytest.mark.parametrize(("basis", "expansion"), [("aij", 1e-5), ("1931", 1.2e-5)])
def test_temperature(basis, expansion):
    heat = [{"type": "temperature", "member": "AB", "dT": 20}]
    held = solved(frame_data(SLOPE, FIXED, "AB", heat), basis)
    assert held["members"]["AB"]["N"] == approx([EA * expansion * 20] * 2)
    free = solved(frame_data(SLOPE, {"A": "fixed"}, "AB", heat), basis)
    assert_close(free["displacements"]["B"], np.array([4000, 3000, 0]) * expansion * 20)
    assert_close(free["reactions"]["A"], [0, 0, 0])


def test_settlement():
    sink = [{"type": "settlement", "node": "B", "dx": 0.3, "dy": -10}]
    case = solved(frame_data(SPAN, FIXED, "AB", sink))
    assert case["members"]["AB"]["M"] == approx([-6 * EI * 0.01 / 36, 6 * EI * 0.01 / 36])
    assert case["members"]["AB"]["N"] == approx([-EA * 0.0003 / 6] * 2)
    assert case["displacements"]["B"] == [0.3, -10, 0]
    determinate = solved(frame_data(SPAN, SIMPLE, "AB", [sink[0] | {"dx": 0}]))
    assert_close(list(determinate["reactions"].values()), np.zeros((2, 3)))


def test_two_spans():
    loads = [distributed("AB", 10), distributed("BC", 10)]
    case = solved(frame_data(SPAN | {"C": (12, 0)}, SIMPLE | {"C": "roller"}, "AB BC", loads))
    assert [case["reactions"][node][1] for node in "ABC"] == approx([22.5, 75, 22.5])
    assert case["members"]["BC"]["M_min"] == approx(-45)


def test_two_hinged_portal():
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    case = solved(frame_data(nodes, {"A": "pin", "D": "pin"}, "AB BC CD", [distributed("BC", 10)]))
    thrust = (10 * 6**3 / 12 * 4 / EI) / ((2 * 4**3 / 3 + 4**2 * 6) / EI + 6 / EA)
    assert_close(case["reactions"]["A"], [thrust, 30, 0])
    assert_close([case["members"][name]["M"] for name in ("AB", "CD")], [[0, -4 * thrust], [-4 * thrust, 0]])
    assert case["members"]["BC"]["M_max"] == approx(45 - 4 * thrust)


def test_three_hinged_gable():
    nodes = {"A": (0, 0), "B": (0, 3), "C": (4, 5), "D": (8, 3), "E": (8, 0)}
    case = solved(frame_data(nodes, {"A": "pin", "E": "pin"}, "AB Bc CD DE", [nodal("C", Fy=-50)]))
    assert_close(list(case["reactions"].values()), [[20, 25, 0], [-20, 25, 0]])
    assert_close(case["members"]["BC"]["M"], [-60, 0])


def test_pin_jointed_truss():
    nodes = {"A": (0, 0), "B": (8, 0), "C": (4, 3)}
    case = solved(frame_data(nodes, SIMPLE, "ab ac bc", [nodal("C", Fy=-60)]))
    assert [case["members"][name]["N"][0] for name in ("AB", "AC", "BC")] == approx([-40, 50, 50])
    assert case["displacements"]["C"][1] == approx(-(40**2 * 8 + 2 * 50**2 * 5) / (60 * EA) * 1000)


@pytest.mark.parametrize(
    ("supports", "member", "sag"),
    [
        (SIMPLE, "AB", lambda x: x * (6**3 - 12 * x**2 + x**3) / 24),
        (FIXED, "ab", lambda x: x * (6**3 - 12 * x**2 + x**3) / 24),
        (FIXED, "AB", lambda x: x**2 * (6 - x) ** 2 / 24),
        (FIXED, "Ab", lambda x: x**2 * (6 - x) * (18 - 2 * x) / 48),
        ({"A": "fixed"}, "Ab", lambda x: x**2 * (6 * 36 - 24 * x + x**2) / 24),
    ],
)
def test_the_deflected_shape_is_exact_between_nodes(supports, member, sag):
    case = result_of(frame_data(SPAN, supports, member, [distributed("AB", 10)])).cases["L"]
    points = stations(case, 10, for_shape=True)
    assert len(points.at) >= 11
    assert_close(points.displacement[:, 1], -10 * sag(points.at / 1000) / EI * 1000)


@pytest.mark.parametrize("members", ["Ab BC", "AB bC", "Ab bC"])
def test_the_deflected_shape_kinks_at_a_hinge(members):
    frame = frame_data(SPAN | {"C": (12, 0)}, {"A": "fixed", "C": "fixed"}, members, [nodal("B", Fy=-20)])
    points = stations(result_of(frame).cases["L"], 6, for_shape=True)
    x = np.where(points.member == 0, points.at, 6000 - points.at) / 1000
    assert_close(points.displacement[:, 1], -10 * x**2 * (18 - x) / (6 * EI) * 1000)


def test_a_diagram_has_a_point_on_each_side_of_a_jump_and_one_at_the_peak():
    frame = frame_data(SPAN, SIMPLE, "AB", [distributed("AB", 10), point("AB", 12, 1000)])
    points = stations(result_of(frame).cases["L"], 8)
    assert_close(points.at[points.notable], [0, 1000, 1000, 2800, 6000])
    assert_close(points.forces[points.notable, 1:], [[40, 0], [30, 35], [18, 35], [0, 51.2], [-32, 0]])


@pytest.mark.parametrize(("kind", "term"), [("dead", "long"), ("wind", "short"), ("seismic", "earthquake")])
def test_a_cut_gives_a_section_its_action(kind, term):
    frame = frame_data(SPAN, SIMPLE, "AB", [distributed("AB", 10), nodal("B", Fx=-7)], kind=kind)
    action = result_of(frame).action_at("L", "AB", 0.25)
    assert (action.N, action.M, action.Q, action.term) == (7, 33.75, 15, term)


def test_a_frame_that_moves_too_far_says_so():
    (notice,) = result_of(frame_data(SPAN, {"A": "fixed"}, "AB", [nodal("B", Fy=-2000)])).notices
    assert "first-order" in str(notice.message)
