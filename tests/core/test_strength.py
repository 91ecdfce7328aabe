"""Cracking, first yield and ultimate bending, against strips summed one by one."""

import numpy as np
import pytest
from pytest import approx

from tests.core.build import loaded
from tests.core.strips import SHAPES, StripSection
from tests.core.studies import found, grids, layers, rectangle, steps, studied

MATERIALS = {"Fc": 35, "steel": "SD345"}
ES, YIELD, CRUSHING = 205000, 345, 0.003
EVERY_SHAPE = pytest.mark.parametrize("shape", SHAPES)
BOTH_WAYS = pytest.mark.parametrize("sign", [1, -1])


def block(strain):
    return 0.85 * 35 * (strain > 0.2 * CRUSHING)  # k₁ = 0.8


def e_function(strain):
    strain = np.maximum(strain, 0) / 0.002
    return 6.75 * 35 * (np.exp(-0.812 * strain) - np.exp(-1.218 * strain))


def forces(strips, law, sign, edge, curvature):
    """N (kN) and the size of M (kN·m), with `edge` the strain of the compressed face."""
    depths, areas = np.array(strips.bars).T
    y = np.concatenate([strips.y, depths])
    strain = edge - curvature * (y if sign > 0 else strips.D - y)
    pushes = np.concatenate(
        [law(strain[: -len(areas)]) * strips.areas, np.clip(ES * strain[-len(areas) :], -YIELD, YIELD) * areas]
    )
    return pushes.sum() / 1e3, sign * pushes @ (strips.centroid - y) / 1e6


@EVERY_SHAPE
@BOTH_WAYS
def test_moments_at_crushing(shape, sign):
    strips = StripSection(shape, "many")
    for share in (0.05, 0.25, 0.5, 0.75, 1):
        for law, key in ((block, "M_ultimate"), (e_function, "M_fibre")):
            N, M = forces(strips, law, sign, CRUSHING, CRUSHING / (share * strips.D))
            assert getattr(loaded(strips.data() | MATERIALS, N=N, M=sign), key) == approx(max(M, 0), rel=1e-4)


@EVERY_SHAPE
@BOTH_WAYS
@pytest.mark.parametrize("N", [-400, 0, 2500])
def test_the_moment_curvature_curve(shape, sign, N):
    strips = StripSection(shape, "many")
    study = studied("curvature", strips.data() | MATERIALS, N=N, M=sign)

    def moment(curvature):
        low, high = -YIELD / ES, 1.01 * CRUSHING
        for _ in range(26):
            middle = (low + high) / 2
            low, high = (middle, high) if forces(strips, e_function, sign, middle, curvature)[0] < N else (low, middle)
        return forces(strips, e_function, sign, low, curvature)[1], low

    for at in (10, 50, -1):
        assert study.path.M[at] == approx(moment(study.path.curvature[at] / 1e3)[0], rel=1e-4, abs=0.01)
    [*_, total], marks = grids(study)
    assert (total[3] / 1e3, total[5] / 1e6) == approx((N, study.path.M[-1]), abs=1e-3)
    points = {str(name): (curvature, M) for name, curvature, M in marks}
    assert moment(points["Crushing"][0])[1] == approx(CRUSHING, rel=1e-4)
    deepest = max(depth if sign > 0 else strips.D - depth for depth, _ in strips.bars)
    if "Yield" in points:
        curvature, M = points["Yield"]
        assert moment(curvature) == approx((M / 1e6, curvature * deepest - YIELD / ES), rel=2e-4)
    else:
        assert points["Crushing"][0] * deepest - CRUSHING < YIELD / ES


@EVERY_SHAPE
def test_the_ultimate_curve_runs_from_pure_tension_to_the_squash_load(shape):
    strips = StripSection(shape, "many")
    for curve in studied("ultimate", strips.data() | MATERIALS).chart.curves[-2:]:
        assert (curve.y[0], curve.y[-1]) == approx((-3.7 * YIELD, 3.7 * YIELD + 0.85 * 0.035 * strips.area), rel=1e-4)


@pytest.mark.parametrize("N", [-1400, 11000])
def test_an_axial_force_beyond_the_strength_leaves_no_moment(N):
    section = StripSection("rectangle", "many").data() | MATERIALS
    result = loaded(section, N=N * 1.1)
    assert (result.M_ultimate, result.M_fibre) == (0, 0)
    assert "cannot carry" in str(studied("curvature", section, N=N * 1.1).obstacle)


@pytest.mark.parametrize("method", ["ultimate", "curvature"])
def test_plain_concrete_without_a_thrust_is_told_what_it_lacks(method):
    assert "without bars" in str(studied(method, MATERIALS | {"shape": rectangle(400, 700)}, M=10).obstacle)


@pytest.mark.parametrize(("x", "rule"), [(100, "block_axis"), (280, "yielded_block_axis"), (560, None)])
def test_the_block_uses_a_closed_form_only_where_the_bars_are_as_it_assumes(x, rule):
    strips = StripSection("rectangle", "double")
    N, M = forces(strips, block, 1, CRUSHING, CRUSHING / x)
    study = studied("ultimate", strips.data() | MATERIALS, N=N, M=1)
    axes = {path: results for path, results in steps(study).items() if path.endswith("axis")}
    assert axes == ({f"aij.ultimate.{rule}": approx([x])} if rule else {})
    assert grids(study)[0][-1][3::2] == approx([N * 1e3, M * 1e6])


@pytest.mark.parametrize(
    ("role", "N", "wanted"),
    [
        ("beam", 0, 0.9 * 690 * 0.45),
        ("column", -500, 276 - 100),
        ("column", 1750, 276 + 350),
        ("column", 3500, 276 + 525),
        ("column", (3500 + 10130) / 2, (276 + 525) / 2),
    ],
)
def test_the_short_formulas(role, N, wanted):
    section = MATERIALS | {"shape": rectangle(500, 500), "role": role, "layers": layers((50, 2000), (450, 2000))}
    assert found(studied("ultimate", section, N=N, M=1))["Short formula"] == approx(wanted)


@EVERY_SHAPE
@BOTH_WAYS
def test_cracking_with_an_axial_force(shape, sign):
    strips, tension = StripSection(shape, "double", n=8), 0.56 * 35**0.5
    y, areas = np.concatenate([[strips.y, strips.areas], np.array(strips.bars).T * [[1], [7]]], axis=1)
    for edge in (1, 12):
        pushes = areas * (edge - (edge + tension) * (y if sign > 0 else strips.D - y) / strips.D)
        N, M = pushes.sum() / 1e3, pushes @ (strips.centroid - y) / 1e6
        study = studied("cracking", strips.data() | MATERIALS, N=N, M=sign)
        assert found(study)["Mcr"] == approx(sign * M, rel=1e-4)
        assert steps(study)["transformed.cracking_curvature"] == approx(
            [(edge + tension) * 8 / ES / strips.D], rel=1e-4
        )


@EVERY_SHAPE
@BOTH_WAYS
def test_first_yield_with_an_axial_force(shape, sign):
    strips = StripSection(shape, "double", n=8)
    for edge in (-10, 8, 30, 40):
        line = edge, edge - (edge + YIELD / 8) / 0.9
        N, M = strips.forces(*line[::sign])
        study = studied("cracking", strips.data() | MATERIALS, N=N, M=sign)
        assert found(study).get("First yield") == (approx(sign * M, rel=1e-4) if edge < 35 else None)
