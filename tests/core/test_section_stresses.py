"""The no-tension elastic section, against closed forms, publications and thin strips."""

import math

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.checks import Verdict
from rcstudio.project.model import Action
from tests.core.build import BEAM, KGF_CM2, assert_close, loaded, section_result
from tests.core.strips import LAYOUTS, SHAPES, StripSection


def rectangle(b, D, *layers, **keys):
    bars = [{"depth": depth, "area": area} for depth, area in layers]
    return {"shape": {"type": "rectangle", "b": b, "D": D}, "layers": bars, "n": 15, **keys}


def stresses(state):
    return state.sigma_c, state.sigma_t, state.sigma_sc


@pytest.mark.parametrize("shape", SHAPES)
def test_gross_properties(shape):
    strips = StripSection(shape)
    profile = section_result(strips.data()).model.profile
    wanted = strips.area, strips.centroid, strips.inertia
    assert (profile.area, profile.centroid, profile.inertia) == approx(wanted, rel=1e-5)
    assert_close(profile.width(strips.y), SHAPES[shape][2](strips.y))


def test_singly_reinforced_beam():
    b, d, area, M = 300, 540, 1500, 100e6
    np_ = 15 * area / (b * d)
    x = d * (math.sqrt(2 * np_ + np_**2) - np_)
    z = d - x / 3
    state = loaded(rectangle(b, 600, (d, area)), M=100, Q=80).state
    assert (state.x, state.lever_arm) == approx((x, z))
    assert stresses(state) == approx((2 * M / (b * x * z), M / (area * z), 0))
    assert (state.compression.force, state.compression.depth) == approx((M / z / 1e3, x / 3))
    assert (state.tension.force, state.tension.depth) == approx((M / z / 1e3, d))
    strain = M / (area * z) / 205000
    assert state.strains == approx((strain * x / (d - x), -strain * (600 - x) / (d - x)))
    depths, shear = state.shear().T
    parabola = 80e3 / (b * z) * (1 - (1 - np.minimum(depths / x, 1)) ** 2)
    assert_close(shear, np.where(depths <= d, parabola, 0))


def test_uncracked_rectangle_has_parabolic_shear():
    depths, shear = loaded(rectangle(300, 600), N=1000, Q=-90).state.shear().T
    assert_close(shear, 1.5 * 90e3 / (300 * 600) * (1 - (depths / 300 - 1) ** 2))


@pytest.mark.parametrize(("shape", "M"), [("tee", 100), ("tee", -100), ("two holes", -100), ("circle", 100)])
def test_shear_stresses_sum_to_the_shear_force(shape, M):
    depths, shear = loaded(StripSection(shape, "many").data(), M=M, Q=50).state.shear().T
    assert np.trapezoid(shear * SHAPES[shape][2](depths), depths) == approx(50e3, rel=0.005)


@pytest.mark.parametrize(
    ("area", "N", "M", "xi", "concrete", "steel"),
    [(1044.47, "65 tf", "35.75 tfm", 5.948, 40.0, 610.5), (1360, "80 tf", "36 tfm", 3.787, 37.16, 326)],
)
def test_takami_1940_examples(area, N, M, xi, concrete, steel):
    result = loaded(rectangle(600, 1300, (1200, area)), "1931", N=N, M=M)
    from_face = 650 - 1000 * result.action.M / result.action.N
    found = result.state.x / from_face, result.state.sigma_c / KGF_CM2, result.state.sigma_t / KGF_CM2
    assert found == approx((xi, concrete, steel), rel=1e-3)


def test_yoshida_1931_balanced_slab():
    """d = C₁√(M/b) and As = C₂√(Mb), in kgf and cm, bring the stresses to 40 and 1,200."""
    d, area = 0.41079 * math.sqrt(5e5 / 100), 0.0022822 * math.sqrt(5e5 * 100)
    state = loaded(rectangle(1000, 330, (10 * d, 100 * area)), "1931", M="5e5 kgf cm").state
    assert stresses(state) == approx((40 * KGF_CM2, 1200 * KGF_CM2, 0), rel=1e-4)


@pytest.mark.parametrize(
    ("basis", "given", "count"), [("aij", None, 14), ("1931", None, 15), ("aij", False, 15), ("1931", True, 14)]
)
def test_wholly_compressed_column(basis, given, count):
    section = rectangle(500, 500, (50, 1500), (450, 1500), displaced_concrete=given)
    state = loaded(section, basis, N=2000, M=-60).state
    mean, slope = 2e6 / (500**2 + count * 3000), 60e6 / (500**4 / 12 + count * 3000 * 200**2)
    assert stresses(state) == approx((mean + 250 * slope, 0, 15 * (mean + 200 * slope)))
    assert state.x is None
    assert state.tension is None


def test_wholly_in_tension_the_bars_share_the_load_by_the_lever_rule():
    state = loaded(rectangle(300, 500, (50, 1000), (450, 2000)), N=-300, M=10).state
    assert state.bar_stresses.tolist() == approx([-125, -87.5])
    assert (state.sigma_c, state.x, state.compression) == (0, None, None)


@pytest.mark.parametrize(("depth", "M"), [(250, 0), (450, 20), (50, -20)])
def test_a_tie_pulled_along_its_only_layer(depth, M):
    assert stresses(loaded(rectangle(300, 500, (depth, 1000)), N=-100, M=M).state) == approx((0, 100, 0), abs=1e-4)


@pytest.mark.parametrize("eccentricity", [100, -150, 290, -299.5])
def test_plain_concrete_carries_a_thrust_on_a_triangle_of_stress(eccentricity):
    state = loaded(rectangle(400, 600), N=100, M=eccentricity / 10).state
    x = 3 * (300 - abs(eccentricity))
    assert state.sigma_c == approx(2 * 100e3 / (400 * x), rel=1e-5)


@pytest.mark.parametrize("shape", SHAPES)
def test_plain_concrete_has_no_equilibrium_without_a_thrust_inside_it(shape):
    strips = StripSection(shape)
    section = section_result(strips.data())
    above, below = strips.centroid / 1000, (strips.D - strips.centroid) / 1000
    for N, M in [(0, 1), (0, -1), (-1, 0), (-1, 5), (1, 1.001 * above), (1, -1.001 * below)]:
        result = section.under(Action(N, M))
        assert result.state is None, (N, M)
        assert result.bending_check.verdict is Verdict.NG


@pytest.mark.parametrize("section", [BEAM, rectangle(300, 500, Fc=24)])
def test_no_load_gives_no_stress(section):
    result = loaded(section)
    assert (*stresses(result.state), result.state.x, result.bending_check.ratio) == (0, 0, 0, None, 0)


@pytest.mark.parametrize("displaced", [True, False])
@pytest.mark.parametrize("layout", [*LAYOUTS, None])
@pytest.mark.parametrize("shape", SHAPES)
def test_any_stress_line_is_recovered_from_its_load(shape, layout, displaced):
    strips = StripSection(shape, layout, displaced=displaced)
    # With fewer than two layers, the load fixes the line only if some concrete is compressed.
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False) + 0.1
    lines = [(6 * math.cos(angle), 6 * math.sin(angle)) for angle in angles]
    lines = [line for line in lines if max(line) > 0 or len(strips.bars) > 1]
    actions = {str(line): dict(zip("NM", strips.forces(*line), strict=True)) for line in lines}
    results = section_result(strips.data() | {"actions": actions}).actions
    for top, bottom in lines:
        result = results[str((top, bottom))]
        bars = [0, *strips.bar_stresses(top, bottom)]
        x = strips.D * max(top, bottom) / abs(top - bottom) if top * bottom < 0 else None
        assert stresses(result.state) == approx((max(top, bottom, 0), -min(bars), max(bars)), rel=3e-4, abs=1e-3)
        assert result.state.x == approx(x, abs=0.02)
        assert result.bending_check.ratio == approx(max(strips.ratios(top, bottom).values()), rel=3e-4)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("shape", SHAPES)
def test_stresses_sum_to_any_load(shape, layout):
    strips = StripSection(shape, layout, n=9)
    loads = [(1000, 0), (-1000, 0), (0, 200), (0, -200), *np.random.default_rng(3).normal(0, [1000, 200], (12, 2))]
    section = section_result(strips.data() | {"actions": {f"{N} {M}": {"N": N, "M": M} for N, M in loads}})
    for result in section.actions.values():
        wanted, state = (result.action.N, result.action.M), result.state
        parts = [
            (sign * each.force, each.depth) for sign, each in ((1, state.compression), (-1, state.tension)) if each
        ]
        forces, depths = np.array(parts).T
        assert_close(strips.forces(*result.line), wanted, floor=1e-4 * abs(forces).max())
        assert_close((forces.sum(), forces @ (strips.centroid - depths) / 1000), wanted, 1e-5)


@pytest.mark.parametrize(("N", "M"), [(0, 80), (900, 30), (300, -150), (-200, 10), (-200, -90)])
def test_stresses_survive_turning_over_and_scaling(N, M):
    def result(size=1.0, up=1, load=1.0):
        points = [[size * x, up * size * y] for x, y in [(0, 0), (300, 0), (500, 600), (-200, 600)]]
        layers = [{"depth": size * (300 + up * y), "area": size**2 * area} for y, area in [(-250, 700), (230, 1900)]]
        section = {"shape": {"type": "polygon", "points": points}, "layers": layers, "n": 13}
        return np.array(stresses(loaded(section, N=load * size**2 * N, M=load * up * size**3 * M).state))

    for other in (result(up=-1), result(size=50), result(size=0.02), result(load=1e-9) * 1e9, result(load=1e6) / 1e6):
        assert_close(other, result())


def test_winding_origin_and_repeated_points_do_not_matter():
    tee = [(-150, 0), (150, 0), (150, 550), (600, 550), (600, 700), (-600, 700), (-600, 550), (-150, 550)]
    section = StripSection("tee", "double").data()
    wanted = stresses(loaded(section, N=200, M=300).state)
    for points in (tee, tee[::-1], [*tee, tee[0]], [(x + 1e7 / 3, y - 1e7 / 7) for x, y in tee]):
        result = loaded(section | {"shape": {"type": "polygon", "points": points}}, N=200, M=300)
        assert stresses(result.state) == approx(wanted)
