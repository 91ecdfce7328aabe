"""Mechanisms are refused whatever the loads, and stable frames never are."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from rcstudio import ProjectError, analyse_frame, calculate
from rcstudio.calc.results import Results
from tests.core import textbook
from tests.core.build import BAR, EI, assert_close, distributed, frame_data, frame_project, nodal, project_of, solved

PORTAL = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
LINE = {"A": (0, 0), "B": (3, 0), "C": (6, 0)}
SLOPE = {"A": (0, 0), "B": (1 / 3, 1 / 7), "C": (1, 3 / 7)}


def member(first, second, *hinges, section="S"):
    return {"from": first, "to": second, "section": section, "hinges": hinges}


@pytest.mark.parametrize(
    ("nodes", "supports", "members", "moving"),
    [
        pytest.param(PORTAL, {"A": "pin", "D": "pin"}, "AB bc CD", "BC", id="sway"),
        pytest.param(LINE, {"A": "roller", "B": "roller", "C": "roller"}, "AB BC", "ABC", id="all rollers"),
        pytest.param(LINE, {"A": "pin", "C": "pin"}, "Ab BC", "B", id="three hinges in line"),
        pytest.param(SLOPE, {"A": "pin", "C": "pin"}, "ab bc", "B", id="in line on a slope"),
        pytest.param(LINE, {"A": "fixed"}, "AB bC", "C", id="hinged overhang"),
        pytest.param(LINE, {"A": "fixed"}, "aB BC", "BC", id="hinged at the only fixed support"),
        pytest.param(LINE, {"A": "fixed"}, "AB", "C", id="stray node"),
        pytest.param(PORTAL, {"A": "fixed"}, "AB CD", "CD", id="loose member"),
        pytest.param(PORTAL, {"A": "pin", "B": "roller"}, "AB BC CD", "BCD", id="concurrent reactions"),
        pytest.param(LINE, {}, "AB BC", "ABC", id="no supports"),
    ],
)
@pytest.mark.parametrize("loads", [[], [nodal("A", Fy=-10)]], ids=["unloaded", "not excited"])
def test_a_mechanism_gives_no_numbers_and_names_what_moves(nodes, supports, members, moving, loads):
    project = frame_project(frame_data(nodes, supports, members, loads))
    results = Results(project)
    assert (results.frames["F"].cases, results.ok) == ({}, None)
    assert results.frames["F"].fault.item.nodes == tuple(moving)
    for refuser in (calculate, lambda project: analyse_frame(project, "F")):
        with pytest.raises(ProjectError, match=rf"frames > F: .* can move: {', '.join(moving)}\."):
            refuser(project)


@pytest.mark.parametrize("hinge_chance", [0.2, 0.5, 1])
def test_agrees_with_the_rank_of_the_equilibrium_matrix(hinge_chance):
    random, verdicts = np.random.default_rng(7), set()
    for _ in range(120):
        frame = textbook.random_frame(random, hinge_chance)
        result = Results(project_of(sections={"S": BAR, "R": BAR}, frames={"F": frame})).frames["F"]
        assert (result.fault.item.nodes if result.fault else ()) == textbook.moving_nodes(frame), frame
        verdicts.add(result.fault is None)
        if result.fault:
            motion = dict(zip(frame["nodes"], result.mechanism, strict=True))
            for name, each in frame["members"].items():
                stretch = (motion[each["to"]] - motion[each["from"]]) @ textbook.axis_of(frame, name)[1:]
                assert abs(stretch) < 1e-7
    assert verdicts == {True, False}


@pytest.mark.parametrize("pieces", [100, 1000])
def test_a_finely_cut_cantilever_is_stable_and_exact(pieces):
    nodes = {f"n{index}": [6000 * index / pieces, 0] for index in range(pieces + 1)}
    members = {second: member(first, second) for first, second in pairwise(nodes)}
    cases = {"L": {"loads": [nodal(f"n{pieces}", Fy=-10)]}}
    case = solved({"nodes": nodes, "supports": {"n0": "fixed"}, "members": members, "cases": cases})
    assert case["displacements"][f"n{pieces}"][1] == approx(-10 * 6**3 / (3 * EI) * 1000)
    assert_close(case["reactions"]["n0"], [0, 10, 60])


def warren_truss(panels):
    nodes = {f"n{index}": [1000 * index, 1000 * (index % 2)] for index in range(2 * panels + 1)}
    names = list(nodes)
    pairs = [*pairwise(names), *zip(names, names[2:], strict=False)]
    return {
        "nodes": nodes,
        "supports": {names[0]: "pin", names[-1]: "roller"},
        "members": {first + second: member(first, second, "from", "to") for first, second in pairs},
        "cases": {"L": {"loads": [nodal(names[panels], Fy=-10)]}},
    }


def test_a_long_pin_jointed_truss_is_stable_until_a_bar_is_taken_out():
    truss = warren_truss(100)
    assert solved(truss)["members"]["n99n101"]["N"][0] == approx(10 * 200 / 4)
    del truss["members"]["n30n31"]
    with pytest.raises(ProjectError, match=r"unstable.* more"):
        solved(truss)


def test_a_very_shallow_arch_is_stable():
    nodes = {"A": (0, 0), "B": (5, 0.001), "C": (10, 0)}
    case = solved(frame_data(nodes, {"A": "pin", "C": "pin"}, "Ab BC", [nodal("B", Fy=-1)]))
    assert case["reactions"]["A"] == approx([2500, 0.5, 0])


def test_statics_survives_a_rigid_stub_on_a_limp_member():
    frame = frame_data({"A": (0, 0), "B": (6, 8), "C": (6.001, 8)}, {"A": "fixed"}, "AB BC", [nodal("C", Fy=-1)])
    frame["members"]["BC"]["section"] = "R"
    limp = {"shape": {"type": "circle", "D": 50}, "Ec": 1000}
    rigid = {"shape": {"type": "circle", "D": 5000}, "Ec": 1e9}
    case = analyse_frame(project_of(sections={"S": limp, "R": rigid}, frames={"F": frame}), "F").cases["L"]
    assert_close(case.reactions[0], [0, 1, 6.001])
    assert_close(case.end_forces[1], [[0, 0], [1, 1], [-0.001, 0]])


def test_a_moment_on_a_pin_joint_is_refused_unless_a_support_takes_it():
    frame = frame_data(LINE, {"A": "fixed", "C": "fixed"}, "Ab bc", [nodal("B", Mz=5)])
    with pytest.raises(ProjectError, match="Nothing can carry the moment at B"):
        solved(frame)
    frame["cases"]["L"]["loads"] = [nodal("C", Mz=5)]
    assert_close(solved(frame)["reactions"]["C"], [0, 0, -5])


def test_a_supported_node_on_its_own_does_no_harm():
    case = solved(frame_data(LINE, {"A": "fixed", "C": "pin"}, "AB", [distributed("AB", 2), nodal("C", Fx=3)]))
    assert_close(list(case["reactions"].values()), [[0, 6, 9], [-3, 0, 0]])


@pytest.mark.parametrize("frame", [{}, {"nodes": {"A": [0, 0]}}])
def test_a_frame_without_members_says_so(frame):
    assert "no members" in str(Results(frame_project(frame)).frames["F"].fault.message)
