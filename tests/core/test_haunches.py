"""Haunched members against frames of many short prismatic steps, and against closed forms."""

import copy
import math
from dataclasses import replace

import numpy as np
import pytest

from rcstudio.calc.case import stations
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.registry import frame_study
from rcstudio.calc.results import Results
from rcstudio.calc.working import Obstacle
from rcstudio.project import drawing, edits, files, frame_edits
from rcstudio.project.item import Item
from tests.core.build import BAR, BEAM, assert_close, distributed, frame_data, frame_project, nodal, point, project_of
from tests.core.buildings import SECTIONS, building

SPAN, STEPS, FACE = 6000, 120, 300
NODES = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
HAUNCHES = {"from_haunch": {"depth": 400, "length": 1500}, "to_haunch": {"depth": 250, "length": 900}}
LOADS = {
    "weight": [],
    "trapezoid": [distributed("BC", [4, 16], start=1000, end=5500)],
    "point": [point("BC", 35, 1010), point("BC", 80, 710, direction="right")],
    "sway": [nodal("B", Fx=25)],
    "heat": [{"type": "temperature", "member": "BC", "dT": 15}],
}


def portal(loads=(), members="AB BC DC", **case):
    frame = frame_data(NODES, {"A": "fixed", "D": "fixed"}, members, loads, **case)
    frame["members"]["BC"] |= HAUNCHES
    return frame


def stepped(frame):
    """The beam in short members, each as deep as the haunch at its middle. The loads are shared out among them."""
    plain = copy.deepcopy(frame)
    plain["members"]["BC"] = {key: value for key, value in frame["members"]["BC"].items() if key not in HAUNCHES}
    project = frame_project(plain)
    made, sections = project.frames["F"], dict(project.sections)
    for step in range(1, STEPS):
        made, _ = drawing.ensure_node(made, (SPAN * step / STEPS, 4000.0))
    members = dict(made.members)
    for name in members.keys() - {"AB", "DC"}:
        x = np.mean(made.line(name), axis=0)[0]
        added = np.interp(x, [FACE, FACE + 1500, SPAN - FACE - 900, SPAN - FACE], [400, 0, 0, 250])
        sections[name] = replace(sections["S"], shape=replace(sections["S"].shape, D=600 + added))
        members[name] = replace(members[name], section=name)
    return FrameResult("F", replace(project, sections=sections, frames={"F": replace(made, members=members)}))


def case_of(frame):
    return FrameResult("F", frame_project(frame)).cases["L"]


@pytest.mark.parametrize("members", ["AB BC DC", "AB Bc DC"], ids=["rigid", "hinged"])
@pytest.mark.parametrize("load", LOADS)
def test_a_portal_agrees_with_a_stepped_one(load, members):
    frame = portal(LOADS[load], members, self_weight=load == "weight")
    found, steps = case_of(frame), stepped(frame)
    wanted = steps.cases["L"]
    assert_close(found.reactions, wanted.reactions[:4], 1e-3)
    assert_close(found.displacements * [1, 1, 1e3], wanted.displacements[:4] * [1, 1, 1e3], 1e-3)
    shape, x = stations(found, 12, for_shape=True), steps.model.skeleton.xy[4:, 0]
    inner = (shape.member == 1) & (shape.at > x[0]) & (shape.at < x[-1])
    sag = np.interp(shape.at[inner], x, wanted.displacements[4:, 1])
    assert_close(shape.displacement[inner, 1], sag, 2e-3)


def test_a_tapered_cantilever():
    """From 1200 to 600 deep: ∫x²/(1 + x)³ = ln 2 − 5/8, and ∫1/(1 + x) = ln 2."""
    frame = frame_data({"A": (0, 0), "B": (3, 0)}, {"A": "fixed"}, "AB", [nodal("B", Fx=100, Fy=-10)])
    frame["members"]["AB"]["from_haunch"] = {"depth": 600, "length": 5000}
    ux, uy, _ = case_of(frame).displacements[1]
    assert uy == pytest.approx(-10e3 * 3000**3 / (25000 * 300 * 600**3 / 12) * (math.log(2) - 5 / 8), rel=1e-5)
    assert ux == pytest.approx(100e3 * 3000 / (25000 * 300 * 600) * math.log(2), rel=1e-6)


def test_rigid_zones_take_the_place_of_the_haunch_within_them():
    """By the unit-load method, on the flexible part of the beam of an L whose column is held at the corner."""
    frame = frame_data(
        {"A": (0, 0), "B": (0, 4), "C": (3, 4)}, {"A": "fixed", "B": "fixed"}, "AB BC", [nodal("C", Fy=-10)]
    )
    frame["members"]["BC"]["from_haunch"] = {"depth": 400, "length": 1500}
    x = np.arange(FACE - 600 / 4 + 0.5, 3000)
    inertia = 300 * (600 + np.interp(x, [FACE, FACE + 1500], [400, 0])) ** 3 / 12
    wanted = -10e3 * ((3000 - x) ** 2 / (25000 * inertia)).sum()
    assert case_of(frame | {"modelling": {"rigid_zones": True}}).displacements[2, 1] == pytest.approx(wanted, rel=1e-5)


def test_floors_and_the_earthquake_carry_its_weight():
    def totals(**haunches):
        frame = building([6], [4], floors=[{"slab": 150, "use": "office", "bays": [5000, 5000]}], seismic={})
        frame["members"]["A1-B1"] |= haunches
        result = FrameResult("F", project_of(sections=SECTIONS, frames={"F": frame}))
        return np.array([result.cases["G"].reactions[:, 1].sum(), result.generated.earthquake.weights[0] / 1e3])

    weight = 24 * 0.4 * (0.4 * (0.3 + 1.5 / 2) + 0.25 * (0.3 + 0.9 / 2))
    assert_close(totals(**HAUNCHES) - totals(), [weight, weight])


def bending_line(haunch, w=60, **others):
    frame = frame_data({"A": (0, 0), "B": (8, 0)}, {"A": "fixed"}, "AB", [distributed("AB", w / 10)], kind="dead")
    frame["members"]["AB"] |= {"from_haunch": haunch} if haunch else {}
    results = Results(project_of(sections={"S": BEAM}, frames={"F": frame | others}))
    [(_, lines)] = results.members["F"].lines_of(Item(members=("AB",)))
    return next(each for each in lines if each.topic.check == "bending")


def test_the_tip_of_a_short_haunch_is_checked():
    found = bending_line({"depth": 500, "length": 200})
    assert found.ratio == pytest.approx(bending_line(None).ratio * (7800 / 8000) ** 2, rel=1e-6)


def test_each_combination_has_the_depth_of_its_own_stations():
    """Under the second, the peaks stand elsewhere, so the stations differ."""
    haunch = {"depth": 300, "length": 8000}
    cases = {"L": {"kind": "dead", "loads": [distributed("AB", 6)]}}
    cases["W"] = {"kind": "wind", "loads": [point("AB", -70, 4100), point("AB", 40, 7000), point("AB", -20, 1000)]}
    assert bending_line(haunch, cases=cases).ratio == pytest.approx(bending_line(haunch).ratio)


def test_an_earthquake_leaves_its_yield_moments_unchecked():
    frame = building([6], [4], seismic={"weights": [300]})
    frame["cases"] = {"D": {"kind": "dead", "self_weight": True}}
    frame["members"]["A1-B1"] |= HAUNCHES
    results = Results(project_of(sections={"G": BEAM, "C": BEAM | {"role": "column"}}, frames={"F": frame}))
    left_out = {each.check for each in results.checks if each.ratio is None and "haunches" in each.note.text()}
    assert left_out == {"shear", "joint"}


@pytest.mark.parametrize("method", ["slope", "d values"])
def test_the_hand_methods_refuse(method):
    study = frame_study(FrameResult("F", frame_project(portal(LOADS["sway"]))), Item("frame", "F", case="L"), method)
    [obstacle] = [each for each in study.working.entries if isinstance(each, Obstacle)]
    assert "no haunches" in str(*vars(obstacle).values())
    assert study.by_hand is None


@pytest.mark.parametrize("edit", ["split", "reverse", "copy"])
def test_an_edit_leaves_the_forces_alone(edit):
    project = frame_project(portal(LOADS["trapezoid"], self_weight=True))
    old = project.frames["F"]
    new = {
        "split": lambda: drawing.ensure_node(old, (3000.0, 4000.0))[0],
        "reverse": lambda: frame_edits.reverse_members(old, ["BC"]),
        "copy": lambda: drawing.copy_parts(old, old, (), old.members, lambda at: (at[0] + 9000, at[1]))[0],
    }[edit]()
    before, after = (FrameResult("F", edits.with_frame(project, "F", each)).cases["L"].reactions for each in (old, new))
    assert_close(after[-4:] if edit == "copy" else after[:4], before)


def test_a_file_keeps_them():
    project = project_of(sections={"S": BAR}, frames={"F": portal()})
    assert files.parse(files.to_text(project)) == project
    assert project.frames["F"].members["BC"].to_haunch.length == 900
