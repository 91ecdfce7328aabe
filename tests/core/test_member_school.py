"""A beam, a column and a joint of the school example, worked through in plain arithmetic, in N and mm.

Only the elastic forces are the program's. The sections are pinned here, so the example's bars may change.
"""

import json
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import fsolve

from rcstudio.calc.results import Results
from tests.core.build import project_of
from tests.core.reinforced import MATERIALS, lines_of, worked
from tests.core.studies import layers, rectangle

END = {"top": "9-D19", "cutoff": 2800}
BEAM = MATERIALS | {
    "shape": rectangle(400, 800), "layers": layers((59.5, "4-D19"), (740.5, "5-D19")), "stirrups": "2-D10@150",
    "side_bars": "2-D10", "from_end": END, "to_end": END,
}  # fmt: skip
COLUMN = MATERIALS | {
    "shape": rectangle(800, 800), "role": "column", "stirrups": "3-D10@100", "joint_hoops": "3-D10@125",
    "layers": layers((64.5, "3-D29"), (400, "2-D29"), (735.5, "3-D29")),
}  # fmt: skip
SECTIONS = dict.fromkeys(("2G", "3G", "RG"), BEAM) | dict.fromkeys(("1C", "2C", "3C"), COLUMN)
SECTIONS["FG"] = MATERIALS | {"shape": rectangle(400, 1600), "layers": layers((59.5, "4-D19"), (1540.5, "4-D19"))}

D10, D19, D29 = 71.33, 286.5, 642.4
FS = 0.49 + 24 / 100
# At an end, six bars fit in the outer layer, and three lie 19 + 28.5 mm further in.
END_BARS = [(59.5, 6 * D19), (107, 3 * D19), (740.5, 5 * D19)]
COLUMN_BARS = [(64.5, 3 * D29), (400, 2 * D29), (735.5, 3 * D29)]
D_TOP = 800 - (6 * 59.5 + 3 * 107) / 9
J = 7 / 8 * D_TOP
MY_TOP, MY_BOTTOM = 0.9 * 9 * D19 * 345 * D_TOP, 0.9 * 5 * D19 * 345 * 740.5
CLEAR = 8000 - 800


@pytest.fixture(scope="module")
def school():
    data = json.loads((Path(__file__).parents[2] / "resources/examples/school.rcstudio").read_text("utf-8"))
    [(name, frame)] = data["frames"].items()
    return Results(project_of(sections=SECTIONS, frames={name: frame})).members[name]


def forces(school, member):
    """(N Q M, from to) under the lasting loads, and under the earthquake."""
    index, cases = list(school.result.frame.members).index(member), school.result.cases
    G, P, EQ = (cases[name].end_forces[index] * [[1e3], [1e3], [1e6]] for name in ("G", "P", "EQ"))
    return G + P, EQ


def at_faces(school, member, length, faces):
    """For each direction: N and Q at the nodes, and the lasting M there with the earthquake's at the faces."""
    lasting, quake = forces(school, member)
    quake[2] += (quake[2, 1] - quake[2, 0]) / length * np.array([faces[0], -faces[1]])
    return [lasting + quake, lasting - quake]


def stress_ratio(b, D, bars, N, M, fc, ft):
    """n = 15, no tension in the concrete, and bars in compression count 14 times."""

    def unbalanced(line):
        top, bottom = line
        near, far = max(line), min(line)
        if far >= 0:
            force, moment = b * D * (top + bottom) / 2, b * D**2 * (top - bottom) / 12
        else:
            x = D * near / (near - far)
            force = b * x * near / 2
            moment = force * (D / 2 - x / 3) * np.sign(top - bottom)
        for depth, area in bars:
            stress = top + (bottom - top) * depth / D
            pull = (14 if stress > 0 else 15) * stress * area
            force, moment = force + pull, moment + pull * (D / 2 - depth)
        return (force - N) / (b * D), (moment - M) / (b * D**2)

    top, bottom = fsolve(unbalanced, [5, -10] if M > 0 else [-10, 5])
    return max(top / fc, bottom / fc, *(15 * abs(top + (bottom - top) * depth / D) / ft for depth, _ in bars))


def assert_compares(line, value, limit):
    compared, _ = worked(line)
    assert (compared.value, compared.limit) == approx((value, limit), rel=1e-6)
    assert line.ratio == approx(limit / value if compared.at_least else value / limit, rel=1e-6)


def span_factor(ends, d, most):
    return min(max(4 / (abs(ends[2]).max() / (abs(ends[1]).max() * d) + 1), 1), most)


def test_beam_bending(school):
    ends = [(N, M) for each in at_faces(school, "b1", 8000, (400, 400)) for N, _, M in each.T]
    wanted = max(stress_ratio(400, 800, END_BARS, N, M, 16, 345) for N, M in ends)
    lines = lines_of(school, "b1")
    assert lines["Bending and axial force"].ratio == approx(wanted, rel=1e-6)
    assert wanted == approx(max(-M for _, M in ends) / (9 * D19 * 345 * J), rel=0.08)
    assert_compares(lines["Least tension steel"], 5 * D19, 0.004 * 400 * 740.5)


def test_beam_shear(school):
    lines, (lasting, quake) = lines_of(school, "b1"), forces(school, "b1")
    stirrups = 0.5 * 295 * (2 * D10 / (400 * 150) - 0.002)
    assert_compares(lines["Shear, long term"], abs(lasting[1]).max(), span_factor(lasting, D_TOP, 2) * FS * 400 * J)
    damage, safety = [], []
    for ends in at_faces(school, "b1", 8000, (400, 400)):
        alpha, end = span_factor(ends, D_TOP, 2), abs(ends[1]).argmax()
        damage.append((abs(ends[1, end]), (2 / 3 * alpha * 1.5 * FS + stirrups) * 400 * J))
        QD = abs(lasting[1, end]) + min(2 * abs(quake[1, end]), (MY_TOP + MY_BOTTOM) / CLEAR)
        safety.append((QD, (alpha * 1.5 * FS + stirrups) * 400 * J))
    assert_compares(lines["Shear, damage control"], *max(damage, key=lambda pair: pair[0] / pair[1]))
    assert_compares(lines["Shear, safety"], *max(safety, key=lambda pair: pair[0] / pair[1]))


def test_beam_bond_in_service(school):
    lines, (lasting, quake) = lines_of(school, "b1"), forces(school, "b1")
    fa = min(24 / 15, 0.9 + 2 * 24 / 75)
    assert_compares(lines["Bond, long term"], abs(lasting[1]).max() / (9 * 60 * J), fa)
    assert_compares(lines["Bond, damage control"], (abs(lasting[1]) + abs(quake[1])).max() / (9 * 60 * J), 1.5 * fa)


def test_beam_bond_for_safety(school):
    lines, fb = lines_of(school, "b1"), 0.8 * (24 / 40 + 0.9)

    def K(count):
        C, W = min((400 - count * 19) / count, 3 * 50, 5 * 19), min(80 * 2 * D10 / (150 * count), 2.5 * 19)
        return min(0.3 * (C + W) / 19 + 0.4, 2.5)

    needed = 5 / 9 * CLEAR / 2
    through = (CLEAR - needed + D_TOP) / 2
    assert_compares(lines["Bond, safety: through bars"], 345 * 19 / (4 * (through - D_TOP)), K(6) * fb)
    outer, inner = 345 * 19 / (4 * (2800 - D_TOP)), 0.75 * 345 * 19 / (4 * (2800 - D_TOP))
    assert outer / (K(6) * fb) > inner / (K(3) * 0.6 * fb)
    assert_compares(lines["Bond, safety: cut-off bars"], outer, K(6) * fb)
    assert_compares(lines["Cut-off length"], 2800, needed + D_TOP)


def test_beam_anchorage_and_detailing(school):
    lines = lines_of(school, "b1")
    assert_compares(lines["Anchorage"], 800 - 2 * 40, max(0.7 * 345 * 19 / (10 * 1.5), 8 * 19, 150, 0.75 * 800))
    assert_compares(lines["Bars that run through"], 4 / 9, 1 / 3)
    assert_compares(lines["Stirrup ratio"], 2 * D10 / (400 * 150), 0.002)
    assert_compares(lines["Stirrup spacing"], 150, 250)
    assert_compares(lines["Clear spacing"], 28.5, 28.5)
    assert_compares(lines["Layers"], 2, 2)


def column_shear(school, member, clear, faces):
    """QD of a middle column in each direction."""
    lasting, quake = forces(school, member)
    found = []
    for ends in at_faces(school, member, clear + sum(faces), faces):
        N = ends[0].max()
        My = 0.8 * 3 * D29 * 345 * 800 + 0.5 * N * 800 * (1 - N / (800 * 800 * 24))
        head = min(My, (MY_TOP + MY_BOTTOM) / 2)
        found.append(min(abs(lasting[1, 0]) + 2 * abs(quake[1, 0]), (head + My) / clear))
    return found


def test_column(school):
    lines, (lasting, _) = lines_of(school, "c2"), forces(school, "c2")
    short, j = at_faces(school, "c2", 4000, (800, 400)), 7 / 8 * 735.5
    ratios = [stress_ratio(800, 800, COLUMN_BARS, N, M, 16, 345) for each in short for N, _, M in each.T]
    assert lines["Bending and axial force"].ratio == approx(max(ratios), rel=1e-6)
    assert_compares(lines["Axial limit"], max(each[0].max() for each in short), 800 * 800 * 24 / 3)
    assert_compares(lines["Shear, long term"], abs(lasting[1, 0]), span_factor(lasting, 735.5, 1.5) * FS * 800 * j)
    hoops = 0.5 * 295 * (3 * D10 / (800 * 100) - 0.002)
    damage = [(abs(each[1, 0]), (span_factor(each, 735.5, 1.5) * FS + hoops) * 800 * j) for each in short]
    assert_compares(lines["Shear, damage control"], *max(damage, key=lambda pair: pair[0] / pair[1]))
    QD = max(column_shear(school, "c2", 2800, (800, 400)))
    assert_compares(lines["Shear, safety"], QD, (1.5 * FS + hoops) * 800 * j)
    assert_compares(lines["Slenderness"], 2800 / 800, 15)
    assert_compares(lines["Least main steel"], 8 * D29, 0.008 * 800 * 800)
    assert_compares(lines["Stirrup spacing"], 100, 100)


def test_joint(school):
    lines, bottom = lines_of(school, "N5"), 7 / 8 * 740.5
    xi = (J + bottom) / 2 / ((4000 + 3800) / 2 * (1 - 800 / ((8000 + 6000) / 2)))
    QD = (max(column_shear(school, "c2", 2800, (800, 400))) + max(column_shear(school, "c5", 3000, (400, 400)))) / 2
    demand = min((MY_TOP / J + MY_BOTTOM / bottom) * (1 - xi), QD * (1 - xi) / xi)
    width = 400 + 2 * min(200 / 2, 800 / 4)
    assert_compares(lines["Joint shear"], demand, 10 * (1.5 * FS - 0.5) * width * 800)
    assert worked(lines["Joint shear"])[1]["design_shear"][0].values[1:] == approx((xi, QD))
    assert_compares(lines["Joint hoop ratio"], 3 * D10 / (800 * 125), 0.002)
    assert_compares(lines["Joint hoop spacing"], 125, 150)
