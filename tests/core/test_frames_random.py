"""Random frames against the textbook solver, and against statics."""

import numpy as np
import pytest

from rcstudio.calc.case import stations
from rcstudio.calc.results import calculate
from rcstudio.mechanics import stiffness
from tests.core import textbook
from tests.core.build import BAR, assert_close, project_of

SECTIONS = {"S": BAR, "R": {"shape": {"type": "circle", "D": 400}, "Ec": 21000}}
AREAS = {"S": 300 * 600, "R": np.pi * 200**2}
STIFFNESS = {
    "S": (25000 * AREAS["S"], 25000 * 300 * 600**3 / 12),
    "R": (21000 * AREAS["R"], 21000 * np.pi * 200**4 / 4),
}


def stable_frame(seed):
    """The frame, its result, and the loads of each case with the self-weight written out."""
    random = np.random.default_rng(seed)
    while textbook.moving_nodes(frame := textbook.random_frame(random, 0.25)):
        pass
    loads = {name: textbook.random_loads(random, frame) for name in ("bare", "heavy")}
    frame["cases"] = {name: {"self_weight": name == "heavy", "loads": each} for name, each in loads.items()}
    result = calculate(project_of(sections=SECTIONS, frames={"F": frame})).frames["F"]
    weights = [
        {"type": "distributed", "member": name, "w": 24e-6 * AREAS[member["section"]]}
        for name, member in frame["members"].items()
    ]
    return frame, result, loads | {"heavy": loads["heavy"] + weights}


def assert_agrees(frame, result, loads):
    for name, case in result.cases.items():
        wanted = textbook.solve(frame, loads[name], STIFFNESS)
        forces = np.array(list(wanted["forces"].values()))
        assert_close(case.displacements[:, :2], wanted["displacements"][:, :2], 1e-6)
        assert_close(case.displacements[:, 2], wanted["displacements"][:, 2], 1e-6, 1e-10)
        assert_close(case.reactions, wanted["reactions"], 1e-6, 1e-5)
        assert_close(case.end_forces, forces[:, [0, -1]].transpose(0, 2, 1), 1e-6, 1e-5)
        cuts = [[result.action_at(name, member, quarter / 4) for quarter in range(5)] for member in frame["members"]]
        assert_close([[(cut.N, cut.Q, cut.M) for cut in each] for each in cuts], forces, 1e-6, 1e-5)
        points = stations(case, 100, for_shape=True)
        for index, (member, shape) in enumerate(wanted["shape"].items()):
            own, quarters = points.member == index, np.linspace(0, textbook.axis_of(frame, member)[0], 5)
            found = [np.interp(quarters, points.at[own], axis) for axis in points.displacement[own].T]
            assert_close(np.transpose(found), shape, 1e-3)


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_the_textbook_solver(seed):
    assert_agrees(*stable_frame(seed))


@pytest.mark.parametrize("seed", range(60, 75))
def test_the_sparse_solver_agrees_too(seed, monkeypatch):
    monkeypatch.setattr(stiffness, "_WIDEST_BAND", 0)
    monkeypatch.setattr(stiffness, "_mixed_solver", lambda *_: None)
    assert_agrees(*stable_frame(seed))


@pytest.mark.parametrize("seed", range(60, 75))
def test_the_mixed_solver_agrees_too(seed, monkeypatch):
    monkeypatch.setattr(stiffness, "_banded_solver", lambda *_: None)
    assert_agrees(*stable_frame(seed))


@pytest.mark.parametrize("seed", range(100, 120))
def test_reactions_balance_the_loads(seed):
    frame, result, loads = stable_frame(seed)
    places = np.array(list(frame["nodes"].values())) / 1000
    forces = list(zip(places, result.cases["heavy"].reactions, strict=True))
    for load in loads["heavy"]:
        if load["type"] == "nodal":
            forces.append((np.divide(frame["nodes"][load["node"]], 1000), (load["Fx"], load["Fy"], load.get("Mz", 0))))
    for name, member in frame["members"].items():
        length, cos, sin = textbook.axis_of(frame, name)
        for at, along, across in textbook.forces_between(frame, loads["heavy"], name, 0, length):
            place = np.add(frame["nodes"][member["from"]], (at * cos, at * sin)) / 1000
            forces.append((place, ((along * cos - across * sin) / 1e3, (along * sin + across * cos) / 1e3, 0)))
    total = np.sum([(Fx, Fy, Mz + x * Fy - y * Fx) for (x, y), (Fx, Fy, Mz) in forces], axis=0)
    assert_close(total, [0, 0, 0], floor=1e-6)


@pytest.mark.parametrize("seed", range(200, 210))
def test_the_extremes_of_m_are_those_of_statics(seed):
    frame, result, loads = stable_frame(seed)
    wanted = textbook.solve(frame, loads["bare"], STIFFNESS)["forces"]
    for name, extremes in zip(frame["members"], result.cases["bare"].moment_extremes, strict=True):
        _, Q, M = wanted[name][0]
        kinks = [load["at"] for load in loads["bare"] if load["type"] == "point" and load["member"] == name]
        moments = []
        for x in [*np.linspace(0, textbook.axis_of(frame, name)[0], 81), *kinks]:
            passed = textbook.forces_between(frame, loads["bare"], name, 0, x)
            moments.append(M + Q * x / 1e3 + sum(across * (x - at) for at, _, across in passed) / 1e6)
        assert_close(extremes, (max(moments), min(moments)), 2e-3, 1e-5)
