"""The working of the stresses, for loads made from a chosen stress line."""

import random

import numpy as np
import pytest
from pytest import approx

from tests.core.strips import SHAPES, StripSection
from tests.core.studies import facts, found, grids, layers, rectangle, steps, studied

LIMITS = {"n": 15, "allowable": {"concrete": 8, "steel": 180}}
TEE = {"type": "tee", "b": 300, "D": 700, "B": 1000, "t": 100}
# Shape, sign of M, range of x, upper bars, thrust; then the rule for the axis on each basis.
FORMS = {
    "single": ("rectangle", 1, (90, 300), False, False, "aij.bending.axis", "y1931.rectangle.single_axis"),
    "double": ("rectangle", 1, (90, 300), True, False, "aij.bending.axis", "y1931.rectangle.double_axis"),
    "shallow": ("rectangle", -1, (40, 49), True, False, "aij.bending.axis", "y1931.rectangle.double_axis"),
    "flange": ("tee", 1, (60, 95), True, False, "aij.bending.axis", "y1931.rectangle.double_axis"),
    "web": ("tee", 1, (110, 300), True, False, "y1931.tee.web_axis", "y1931.tee.web_axis"),
    "hogging tee": ("tee", -1, (90, 300), False, False, "aij.bending.axis", "y1931.rectangle.single_axis"),
    "thrust": ("rectangle", 1, (90, 590), True, True, "aij.bending.thrust_axis", "y1931.columns.thrust_axis"),
    "hogging thrust": ("rectangle", -1, (90, 500), False, True, "aij.bending.thrust_axis", "y1931.columns.thrust_axis"),
}


@pytest.mark.parametrize("basis", ["aij", "1931"])
@pytest.mark.parametrize("form", FORMS)
def test_the_closed_form_finds_the_line_that_made_the_load(form, basis):
    kind, sign, reach, upper, thrust, *rules = FORMS[form]
    rng = random.Random(form)
    for _ in range(6):
        b, x, edge, d = rng.uniform(250, 500), rng.uniform(*reach), rng.uniform(2, 9), rng.uniform(600, 650)
        ac = rng.uniform(100, 400) * upper
        y = (np.arange(14000) + 0.5) / 20
        width = np.where((y < 100) & (kind == "tee") & (sign > 0), 1000, b)
        pushes = np.maximum(edge * (1 - y / x), 0) * width / 20
        pushed = ac * (15 - (basis == "aij" and x > 50)) * edge * (1 - 50 / x)
        stress = 15 * edge * (d / x - 1)
        pulled = min(pushes.sum() / 2, 3000 * stress) if thrust else pushes.sum() + pushed
        N = (pushes.sum() + pushed - pulled) * thrust
        M = pushes @ (350 - y) + pushed * 300 + pulled * (d - 350)
        bars = [(350 + sign * (depth - 350), area) for depth, area in ((50, ac), (d, pulled / stress)) if area]
        shape = rectangle(b, 700) if kind == "rectangle" else TEE | {"b": b}
        study = studied(
            "stresses", LIMITS | {"shape": shape, "layers": layers(*bars)}, basis, N=N / 1e3, M=sign * M / 1e6
        )
        shown = {}
        for entry in study.working.entries:
            if hasattr(entry, "rule"):
                shown.setdefault(entry.rule.symbol, entry.result)
        assert steps(study)[rules[basis == "1931"]] == approx([x], rel=1e-5)
        assert (shown["σ_c"], study.state.x, study.state.sigma_c) == approx((edge, x, edge), rel=1e-5)
        assert shown.get("σ_s" if basis == "1931" else "σ_t") == approx(stress, rel=1e-5)
        if not thrust:
            resisting = [shown.get(new) or shown[old] for new, old in (("M_1", "M_rc"), ("M_2", "M_rs"))]
            assert resisting == approx([M * 8 / edge, M * 180 / stress], rel=1e-5)
            assert found(study)["Ma"] == approx(min(resisting) / 1e6)


@pytest.mark.parametrize("line", [(6, -9), (-12, 4), (-2, -7)])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_table_of_a_general_section_adds_up(shape, line):
    strips = StripSection(shape, "many")
    N, M = strips.forces(*line)
    study = studied("stresses", strips.data(), N=N, M=M)
    [[*rows, total]] = grids(study)
    wanted = approx((N * 1e3, M * 1e6 * np.sign(line[0] - line[1])))
    assert (total[3], total[5]) == wanted
    assert (sum(row[3] for row in rows), sum(row[3] * (facts(study)["y_c"] - row[4]) for row in rows)) == wanted
    assert (facts(study)["σ_1"], facts(study)["σ_2"]) == approx((max(line), min(line)), rel=1e-4)


@pytest.mark.parametrize("line", [(7, 2), (1, 5)])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_wholly_compressed_section_is_worked_as_uncracked(shape, line):
    strips = StripSection(shape, "double")
    N, M = strips.forces(*line)
    used = steps(studied("stresses", strips.data(), N=N, M=M))
    assert used["transformed.near_stress"] + used["transformed.far_stress"] == approx(sorted(line)[::-1], rel=1e-4)
    assert sorted(used["transformed.uncracked_bar_stress"]) == approx(sorted(strips.bar_stresses(*line)), rel=1e-4)


def test_a_tee_with_its_web_ignored():
    # 4 N/mm² at the face and x = 200 put 300 kN in the flange, 400/9 below the top.
    M = 0.3 * (600 - 400 / 9)
    used = steps(studied("stresses", LIMITS | {"shape": TEE, "layers": layers((600, 2500))}, "1931", M=M))
    assert used["y1931.tee.flange_axis"] + used["y1931.tee.concrete_from_steel"] == approx([200, 4])


def test_a_second_layer_in_tension_counts_in_full_with_the_web_ignored():
    section = LIMITS | {"shape": TEE, "layers": layers((500, 2000), (600, 1000))}
    assert steps(studied("stresses", section, M=100))["y1931.tee.double_flange_axis"] == approx([200])
