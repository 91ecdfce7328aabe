"""Each modelling switch against a closed form, and all of them together against an independent solver."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.case import stations
from rcstudio.calc.frame import FrameResult
from rcstudio.mechanics import stiffness
from rcstudio.project.model import Circle, Polygon, Rectangle, Tee
from rcstudio.project.shapes import profile_of
from tests.core import buildings as b
from tests.core import segments, textbook
from tests.core.build import EI, assert_close, distributed, frame_data, frame_project, nodal, point, solved
from tests.core.buildings import building, ends, moved, result_of

GA = 25e6 / 2.4 * 0.18 / 1.2
LINE = {"A": (0, 0), "B": (3, 0)}
SIZES = {"G": (400, 700), "C": (600, 600)}


def loaded(frame, *loads, **modelling):
    return result_of(frame | {"cases": {"L": {"loads": list(loads)}}, "modelling": modelling})


def settlement(node, **movement):
    return {"type": "settlement", "node": node, **movement}


@pytest.mark.parametrize(
    ("bays", "flange"), [([6400, 6400], 1.6), ([6400, 0], 1.0), ([2400, 6400], 0.4 + 0.3 * 2 + 0.6), ([1400, 300], 0.8)]
)
def test_a_beam_bends_with_the_slabs_cooperating_width(bays, flange):
    frame = building([6], [4], floors=[{"bays": bays}])
    b.split(frame, "A1-B1", "M", 0.5)
    frame["members"]["A1-M"]["hinges"], frame["members"]["M-B1"]["hinges"] = ["from"], ["to"]
    web, wings = 0.28, (flange - 0.4) * 0.15
    inertia = b.I_BEAM + wings * 0.15**2 / 12 + web * wings / (web + wings) * 0.275**2
    for on, I in ((True, inertia), (False, b.I_BEAM)):
        result = loaded(frame, nodal("M", Fy=-100), slab_width=on, axial=False)
        assert moved(result, "L", "M")[1] == approx(-1000 * 100 * 6**3 / (48 * b.E * I), 1e-6)


def test_shear_areas():
    assert profile_of(Rectangle(300, 600)).shear_area == approx(150000)
    assert profile_of(Circle(400)).shear_area == approx(0.9 * np.pi * 200**2, 1e-5)
    assert profile_of(Polygon(((0, 0), (600, 0), (300, 500)))).shear_area == approx(150000 * 5 / 6, 1e-5)
    depth = np.arange(0.05, 700, 0.1)
    width = np.where(depth < 150, 1200, 400)
    arm = depth - np.average(depth, weights=width)
    S = 0.1 * (np.cumsum(width * arm) - width * arm / 2)
    wanted = (0.1 * width @ arm**2) ** 2 / (0.1 * (S**2 / width).sum())
    assert profile_of(Tee(400, 700, 1200, 150)).shear_area == approx(wanted, 1e-5)


def test_a_cantilever_with_shear_deformation():
    frame = frame_data(LINE, {"A": "fixed"}, "AB", [nodal("B", Fy=-50), distributed("AB", 10)])
    tip = solved(frame | {"modelling": {"shear": True}})["displacements"]["B"]
    assert tip[1] / -1000 == approx(50 * (9 / EI + 3 / GA) + 10 * (81 / (8 * EI) + 4.5 / GA))
    assert -tip[2] == approx(50 * 4.5 / EI + 10 * 4.5 / EI)


def test_a_propped_beam_with_shear_deformation():
    frame = frame_data(LINE, {"A": "fixed", "B": "pin"}, "Ab", [distributed("AB", 10)])
    found = solved(frame | {"modelling": {"shear": True}})
    assert found["members"]["AB"]["M"][0] == approx(-10 * 9 / 8 / (1 + 3 * EI / (GA * 9)))


def test_sway_of_a_portal_without_axial_deformation():
    k = b.I_BEAM / 6 / (b.I_COLUMN / 4)
    result = loaded(building([6], [4]), nodal("A1", Fx=100), axial=False)
    assert ends(result, "L", "A0-A1")[2] == approx(200 * np.array([-(3 * k + 1), 3 * k]) / (6 * k + 1), 1e-6)
    assert moved(result, "L", "B1")[0] == approx(1e5 * 64 * (3 * k + 2) / (12 * b.E * b.I_COLUMN * (6 * k + 1)), 1e-6)


def test_settlement_of_a_portal_without_axial_deformation():
    k = b.I_BEAM / 6 / (b.I_COLUMN / 4)
    result = loaded(building([6], [4]), settlement("B0", dy=-10), axial=False)
    moment = 6 * b.E * b.I_BEAM * 0.01 / 36 / (6 * k + 1)
    assert ends(result, "L", "A1-B1")[2] == approx([-moment, moment], 1e-6)


def test_rigid_members_share_a_load_by_their_stiffness():
    frame = frame_data(LINE | {"C": (9, 0)}, {"A": "fixed", "C": "fixed"}, "AB BC", [nodal("B", Fx=90)])
    found = solved(frame | {"modelling": {"axial": False}})
    assert [found["members"][name]["N"][0] for name in ("AB", "BC")] == approx([-60, 30])


@pytest.mark.parametrize(
    "loads",
    [
        [{"type": "temperature", "member": "A0-B0", "dT": 10}],
        [settlement("B0", dx=1)],
        [settlement("B0", dx=0.02, dy=-50)],
    ],
)
def test_a_movement_that_would_stretch_a_rigid_member_is_refused(loads):
    frame = building([6], [4])
    b.add_member(frame, "A0-B0")
    assert "Switch axial deformation on" in str(loaded(frame, *loads, axial=False).why_not("L"))
    assert "L" in loaded(frame, *loads, rigid_floors=True).cases


def test_a_rigid_floor_moves_as_one_while_its_columns_still_shorten():
    result = loaded(building([6, 6], [4]), nodal("A1", Fx=100), rigid_floors=True)
    assert moved(result, "L", "C1")[0] == approx(moved(result, "L", "A1")[0], 1e-7)
    assert moved(result, "L", "A1")[1] == approx(-1000 * ends(result, "L", "A0-A1")[0, 0] * 4 / (b.E * 0.36))


def test_rigid_zones_of_a_bracket():
    frame = building([], [4])
    b.add_node(frame, "T", 2, 4)
    b.add_member(frame, "A1-T")
    # The column is rigid for 350 − 600/4 and the beam for 300 − 700/4.
    result = loaded(frame, nodal("T", Fy=-10), rigid_zones=True)
    sag = 10 * 1.875**3 / (3 * b.E * b.I_BEAM) + 20 * 3.8 / (b.E * b.I_COLUMN) * 2 + 10 * 4 / (b.E * 0.36)
    assert moved(result, "L", "T")[1] == approx(-1000 * sag)


def test_a_beam_propped_by_a_spring():
    frame = frame_data(LINE, {"A": "fixed"}, "AB", [distributed("AB", 10)]) | {"springs": {"B": {"ky": 20000}}}
    assert solved(frame)["reactions"]["B"][1] == approx(10 * 81 / (8 * EI) / (9 / EI + 1 / 20000))
    assert solved(frame | {"modelling": {"springs": False}})["members"]["AB"]["M"][0] == approx(-45)


def test_a_spring_acts_only_where_the_support_leaves_the_node_free():
    frame = frame_data(LINE, {"A": "pin"}, "AB", [nodal("B", Fy=-10)]) | {"springs": {"A": {"ky": 5, "kr": 3e4}}}
    found = solved(frame)
    assert found["displacements"]["A"] == approx([0, 0, -30 / 3e4])
    assert found["reactions"]["A"] == approx([0, 10, 30])


@pytest.mark.parametrize(
    ("spring", "on", "stable"),
    [
        ({"kx": 1e4, "ky": 1e4, "kr": 1e4}, True, True),
        ({"kx": 1e4, "ky": 1e4, "kr": 1e4}, False, False),
        ({"kx": 1e4, "ky": 1e4}, True, False),
        ({"ky": 1e4, "kr": 1e4}, True, False),
    ],
)
def test_springs_alone_can_hold_a_frame(spring, on, stable):
    frame = frame_data(LINE, {}, "AB", [point("AB", 1, 1000)]) | {"springs": {"A": spring}}
    result = FrameResult("F", frame_project(frame | {"modelling": {"springs": on}}))
    assert (result.fault is None) == stable


def rigidities(frame, axial, shear, rigid_zones, rigid_floors):
    """Of each member of a square frame, from the definitions of the switches."""
    found, members = {}, frame["members"]
    level = {name: abs(textbook.axis_of(frame, name)[2]) < 0.5 for name in members}
    for name, member in members.items():
        width, D = SIZES[member["section"]]
        zones = []
        for end in ("from", "to"):
            crossing = [
                SIZES[other["section"]][1] / 2
                for key, other in members.items()
                if level[key] != level[name] and member[end] in (other["from"], other["to"])
            ]
            zones.append(max(max(crossing, default=0) - D / 4, 0) * (rigid_zones and end not in member["hinges"]))
        rigid = not axial or (rigid_floors and level[name] and frame["nodes"][member["to"]][1] > 0)
        # Finite, since a rigid foundation beam between two supports is redundant.
        EA = 25000 * width * D * (1e9 if rigid else 1)
        found[name] = EA, 25000 * width * D**3 / 12, 25000 / 2.4 * width * D / 1.2 if shear else np.inf, zones
    return found


@pytest.mark.parametrize("sparse", [False, True])
@pytest.mark.parametrize("switches", list(product([True, False], repeat=4)))
def test_switches_together_agree_with_an_independent_solver(switches, sparse, monkeypatch):
    if sparse:
        monkeypatch.setattr(stiffness, "_WIDEST_BAND", 0)
    random = np.random.default_rng([*switches, sparse])
    frame = b.random_building(random)
    while True:
        for member in frame["members"].values():
            member["hinges"] = [end for end in ("from", "to") if random.random() < 0.12]
        if not textbook.moving_nodes(frame):
            break
    ground = {name for name, (_, y) in frame["nodes"].items() if not y}
    tied = [name for name, each in frame["members"].items() if {each["from"], each["to"]} <= ground]
    loads = textbook.random_loads(random, frame)
    if not switches[0] and tied:
        loads = [each | {"dx": 0} if "dx" in each else each for each in loads if each.get("member") not in tied]
    for name in frame["members"]:
        length = textbook.axis_of(frame, name)[0]
        loads += [
            point(name, 20, 60, direction="normal"),
            distributed(name, [40, 10], start=length - 300, end=length - 20, direction="normal"),
        ]
    frame["springs"] = {"A0": {"kr": 5e4}, "B1": {"kx": 2e4, "ky": 1e5, "kr": 1e4}}
    result = loaded(frame, *loads, **dict(zip(b.FLAGS[1:], switches, strict=False)))
    case, wanted = result.cases["L"], segments.solve(frame, loads, rigidities(frame, *switches))
    assert_close(case.displacements[:, :2], wanted["displacements"][:, :2], 1e-5)
    assert_close(case.displacements[:, 2], wanted["displacements"][:, 2], 1e-5, 1e-10)
    assert_close(case.reactions, wanted["reactions"], 1e-5)
    cuts = [[result.action_at("L", member, quarter / 4) for quarter in range(5)] for member in frame["members"]]
    assert_close([[(cut.N, cut.Q, cut.M) for cut in each] for each in cuts], list(wanted["forces"].values()), 1e-5)
    points, shapes = stations(case, 200, for_shape=True), []
    for index, member in enumerate(frame["members"]):
        own, quarters = points.member == index, np.linspace(0, textbook.axis_of(frame, member)[0], 5)
        shapes.append(np.transpose([np.interp(quarters, points.at[own], axis) for axis in points.displacement[own].T]))
    assert_close(shapes, list(wanted["shape"].values()), 2e-5)
