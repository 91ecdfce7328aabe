"""Slope-deflection, D-values and free bodies, against textbook equations and the stiffness solution."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.hand.d_values import DValues
from rcstudio.calc.hand.free_body import joint_body, member_body
from rcstudio.calc.hand.slope_deflection import slope_deflection
from rcstudio.rules.aij import slope_deflection as rules
from tests.core import buildings as b
from tests.core import textbook
from tests.core.build import assert_close, distributed, nodal, point
from tests.core.buildings import building, result_of


def section(k, length):
    """A member of this stiffness ratio and length in metres."""
    return {"shape": {"type": "rectangle", "b": 12e9 * k * length / 400**3, "D": 400}, "Ec": 25000}


def loaded(frame, *loads, **sections):
    return result_of({"modelling": {"axial": False}} | frame | {"cases": {"L": {"loads": list(loads)}}}, **sections)


def worked(method, frame, *loads, **sections):
    result = loaded(frame, *loads, **sections)
    return method(result.model, result.cases["L"])


def test_the_equations_of_a_portal():
    loads = distributed("A1-B1", 20), nodal("A1", Fx=26)
    found = worked(slope_deflection, building([6], [4]), *loads, G=section(2, 6), C=section(1, 4))
    assert found.k == approx([1, 1, 2])
    assert found.matrix.toarray() == approx(np.array([[6, 2, 1], [2, 6, 1], [3, 3, 4]]))
    assert found.right / 1e6 == approx([60, -60, -104])
    assert found.solution / 1e6 == approx([4 + 15, 4 - 15, -32])
    assert found.moments / 1e6 == approx(np.array([[-13, 6], [-43, -54], [-6, 54]]))
    assert [str(each) for each in found.movements] == ["Storey 1"]


def test_each_storey_equation_holds_its_own_shear():
    found = worked(slope_deflection, building([6], [4, 3]), nodal("A1", Fx=10), nodal("B2", Fx=20))
    assert found.right[-2:] / 1e6 == approx([-30 * 4, -20 * 3])


@pytest.mark.parametrize(
    ("loads", "C", "M0", "Q0"),
    [
        ([distributed("A1-B1", 10)], (-30, 30), 45, (30, -30)),
        ([point("A1-B1", 27, 2000)], (-24, 12), 27, (18, -9)),
        ([distributed("A1-B1", [0, 10])], (-12, 18), 22.5, (10, -20)),
    ],
)
def test_load_terms(loads, C, M0, Q0):
    terms = worked(slope_deflection, building([6], [4]), *loads).terms
    assert (*terms.C[2] / 1e6, terms.M0[2] / 1e6, *terms.Q0[2] / 1e3) == approx((*C, M0, *Q0))


def test_the_formulas_for_load_terms():
    trapezoid = rules.trapezoid_fixed_end, rules.trapezoid_moment, rules.trapezoid_shear
    assert [rule(10, 6, 0) for rule in trapezoid] == approx([30, 45, 30])
    assert [rule(10, 6, 3) for rule in trapezoid] == approx([5 * 360 / 96, 30, 15])
    assert [rule(27, 2, 6) for rule in (rules.point_fixed_end, rules.point_moment, rules.point_shear)] == [24, 27, 18]


def hinged_building(random):
    frame = b.random_building(random)
    while True:
        for member in frame["members"].values():
            member["hinges"] = [end for end in ("from", "to") if random.random() < 0.15]
        if not textbook.moving_nodes(frame):
            return frame


@pytest.mark.parametrize("seed", range(40))
def test_slope_deflection_equals_the_stiffness_solution(seed):
    random = np.random.default_rng(seed)
    frame = hinged_building(random)
    loads = [load for load in textbook.random_loads(random, frame) if load["type"] not in ("temperature", "settlement")]
    result = loaded(frame, *loads, C=b.SECTIONS["C"] | {"Ec": 31000})
    found = slope_deflection(result.model, result.cases["L"])
    assert_close(found.result.end_forces, result.cases["L"].end_forces, 1e-5)
    # The working of one member puts the same numbers through the printed formulas.
    index = int(random.integers(len(frame["members"])))
    entries = b.study(result, "slope", "L", members=(list(frame["members"])[index],)).working.entries
    shown = [each.result for each in entries if getattr(each, "rule", None) in (rules.end_moment, rules.propped_moment)]
    wanted = (result.cases["L"].end_forces[index, 2] * [1e6, -1e6])[~result.model.skeleton.hinged[index]]
    assert shown == approx(wanted, abs=2e3)


def test_a_beam_fixed_at_both_ends_has_no_unknowns():
    frame = building([6], [])
    b.add_member(frame, "A0-B0")
    assert worked(slope_deflection, frame, distributed("A0-B0", 10)).moments[0] / 1e6 == approx([-30, 30])


def equal_floor_loads(frame, **sections):
    floors = sum(name[0] == "A" for name in frame["nodes"])
    return worked(DValues, frame, *(nodal(f"A{floor}", Fx=10) for floor in range(1, floors)), **sections)


@pytest.mark.parametrize(("mean", "first", "top"), [(0.5, 0.75, 0.25), (1, 0.65, 0.35), (3, 0.55, 0.45)])
def test_standard_heights_are_the_published_ones(mean, first, top):
    found = equal_floor_loads(building([6], [4] * 5), G=section(mean, 6), C=section(1, 4))
    assert [found.forces[name].y for name in ("A0-A1", "A4-A5")] == approx([first, top], abs=0.05)


def test_in_one_regular_bay_the_method_is_exact():
    frame = building([6], [4] * 5)
    b.reverse(frame, "A2-B2")
    b.reverse(frame, "B1-B2")
    result = loaded(frame, *(nodal(f"{x}{floor}", Fx=-3 * floor) for floor in range(1, 6) for x in "AB"))
    assert_close(DValues(result.model, result.cases["L"]).result.end_forces, result.cases["L"].end_forces, 1e-5)


def test_the_correction_for_unequal_beams_is_the_published_one():
    frame = building([6], [4] * 3)
    frame["members"]["A2-B2"]["section"] = "light"
    found = equal_floor_loads(frame, G=section(2 / 3, 6), light=section(1 / 3, 6), C=section(1, 4))
    assert [found.forces[f"A{i}-A{i + 1}"].heights[1] for i in range(3)] == approx([0, 0.15, -0.15], abs=0.05)


def test_the_corrections_for_unequal_storeys_are_the_published_ones():
    frame = building([6], [5.6, 4, 5.6])
    for name in ("A1-A2", "B1-B2"):
        frame["members"][name]["section"] = "short"
    found = equal_floor_loads(frame, G=section(0.2, 6), C=section(1, 5.6), short=section(1, 4))
    assert found.forces["A1-A2"].heights[2:] == approx((0.05, -0.05), abs=0.025)
    assert (found.forces["A0-A1"].heights[3], found.forces["A2-A3"].heights[2]) == (0, 0)


def test_a_calculation_sheet_worked_by_hand():
    frame = building([6, 3], [4])
    frame["supports"]["C0"] = "pin"
    found = worked(DValues, frame, nodal("A1", Fx=100), G=section(1, 6), C=section(1, 4))
    # The beams have k = 1 and 2. In one storey y = (3k̄ + 1)/(6k̄ + 1).
    columns, a, y = ("A0-A1", "B0-B1", "C0-C1"), np.array([0.5, 0.7, 0.2]), np.array([4 / 7, 10 / 19, 0])
    assert [found.stiffness[name].mean for name in columns] == approx([1, 3, 2])
    assert [found.stiffness[name].D for name in columns] == approx(a)
    assert [found.forces[name].foot / 1e6 for name in columns] == approx(100 * a / 1.4 * 4 * y)
    head = 100 * a / 1.4 * 4 * (1 - y)
    left, right = (head[0] + head[1] / 3) / 6, (2 * head[1] / 3 + head[2]) / 3
    assert [each.Q / 1e3 for each in found.beam_forces.values()] == approx([left, right])
    assert [found.axial[name] / 1e3 for name in columns] == approx([-left, left - right, right])


def test_d_values_of_upper_storeys_and_on_foundation_beams():
    frame = building([6], [4, 4], "pin")
    b.add_member(frame, "A0-B0", "F")
    found = equal_floor_loads(frame, G=section(1, 6), F=section(5, 6), C=section(1, 4))
    assert [found.stiffness[name].a for name in ("A0-A1", "A1-A2")] == approx([3 / 5, 1 / 3])
    assert found.beam_forces["A0-B0"].left == approx(found.forces["A0-A1"].foot)


def changed(change):
    frame = building([6, 6, 6], [4, 3])
    change(frame)
    return frame


PUSH = [nodal("A2", Fx=10)]
WARMTH = [{"type": "temperature", "member": "A1-B1", "dT": 5}]


@pytest.mark.parametrize(
    ("method", "change", "loads", "why"),
    [
        ("slope", lambda frame: b.pitch(frame, "A2-B2", 1), PUSH, "These slope: A2-R, R-B2"),
        ("slope", lambda frame: frame.update(springs={"A2": {"kx": 5}}), PUSH, "no spring supports"),
        ("slope", len, WARMTH, "for forces only"),
        ("slope", len, [{"type": "settlement", "node": "A0", "dy": -1}], "for forces only"),
        ("d values", lambda frame: b.pitch(frame, "A2-B2", 1), PUSH, "These slope"),
        ("d values", lambda frame: frame["members"]["A1-B1"].update(hinges=["to"]), PUSH, "have hinges: A1-B1"),
        ("d values", lambda frame: b.split(frame, "A1-B1", "M", 0.5), PUSH, "These do not: A1-M, M-B1"),
        ("d values", lambda frame: b.split(frame, "A0-A1", "M", 0.5), PUSH, "These do not: A0-M"),
        ("d values", lambda frame: b.add_node(frame, "A0", 0, 1), PUSH, "These do not: A0-A1"),
        ("d values", lambda frame: frame["supports"].update(A0="roller"), PUSH, "fixed or pinned"),
        ("d values", lambda frame: frame["members"].pop("B2-C2"), PUSH, "each floor to be in one piece"),
        ("d values", len, [distributed("A1-B1", 5)], "horizontal forces at the floors alone"),
        ("d values", len, PUSH + WARMTH, "horizontal forces at the floors alone"),
        ("d values", len, [nodal("A1", Fx=10)], "a shear in every storey"),
        ("d values", len, [*PUSH, nodal("A1", Fx=-30)], "all in one direction"),
    ],
)
def test_a_frame_outside_a_method_is_told_why(method, change, loads, why):
    made = b.study(loaded(changed(change), *loads), method, "L")
    assert why in b.obstacles(made)
    assert made.by_hand is None


@pytest.mark.parametrize("seed", range(15))
def test_free_bodies_are_in_equilibrium(seed):
    random = np.random.default_rng(seed)
    while textbook.moving_nodes(frame := textbook.random_frame(random, 0.2)):
        pass
    for member in frame["members"].values():
        member["section"] = "G"
    many = [point("m0", 3 + number, 150 * number) for number in range(seed % 10)]
    frame["cases"] = {name: {"loads": textbook.random_loads(random, frame) + many} for name in "AB"}
    frame |= {"combinations": {"K": {"factors": {"A": 1.5, "B": -1}}}, "springs": {"n1": {"kx": 1e4, "kr": 1e4}}}
    result = result_of(frame | {"modelling": {"shear": True, "rigid_zones": True}})
    bodies = [joint_body(result.model, result.under("K"), name) for name in frame["nodes"]]
    bodies += [member_body(result.model, result.under("K"), name) for name in frame["members"]]
    for body in bodies:
        assert abs(sum(each.force for each in body.acting)) < 0.01
        assert abs(sum(each.about_origin for each in body.acting)) < 10


def test_the_free_body_of_a_cantilever():
    frame = building([], [4])
    result = loaded(frame, distributed("A0-A1", [0, 6], direction="right"))
    root, tip, load = member_body(result.model, result.cases["L"], "A0-A1").acting
    assert (root.force, root.moment, load.force, load.at) == approx((-12e3, 32e6, 12e3, 8000j / 3))
    assert abs(tip.force) < 1e-6
