"""The steel that a load needs, and the bars that are proposed for it."""

import random

import numpy as np
import pytest
from pytest import approx

from rcstudio.errors import ProjectError
from tests.core.build import BEAM, KGF_CM2, loaded
from tests.core.strips import CONCRETE, SHAPES, STEEL, StripSection
from tests.core.studies import applied, facts, found, layers, rectangle, said, steps, studied, verdicts

COLUMN = {"shape": rectangle(400, 700), "role": "column", "layers": layers((70, "2-D22"))}
COLUMN |= {"cover": 59, "n": 15, "allowable": {"concrete": CONCRETE, "steel": STEEL}}
OLD_BEAM = {"shape": rectangle(300, 650), "layers": layers((50, 500), (600, 1187.5))}
OLD_BEAM |= {"allowable": {"concrete": 4, "steel": 120}}
PIER = {"shape": rectangle(600, 1300), "layers": layers((1200, 1360)), "allowable": {"concrete": "40 kgf/cm2"}}


@pytest.mark.parametrize("layout", ["single", "many"])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_multiple_of_the_bars_brings_a_stress_to_its_limit(shape, layout):
    given, wanted = StripSection(shape, layout), StripSection(shape, layout)
    wanted.bars = [(depth, 1.7 * area) for depth, area in given.bars]
    for angle in (-1.9, -1.35, -1.0, -0.6):
        N, M = wanted.limit_forces(angle)
        assert facts(studied("design", given.data(), N=N, M=M))["m"] == approx(1.7, rel=1e-3)


def test_no_steel_and_no_amount_of_steel():
    section = StripSection("circle", "single").data()
    assert facts(studied("design", section, N=500, M=10))["m"] == 0
    assert "No amount" in str(studied("design", section, M=900).obstacle)


def column_strips(pt):
    strips = StripSection("rectangle")
    strips.bars = [(70, pt * 2800), (630, pt * 2800)]
    return strips


@pytest.mark.parametrize("angle", [-2.2, -1.4, -0.8, 0.2, np.pi / 4])
@pytest.mark.parametrize("pt", [0.3, 1.4])
def test_the_steel_ratio_of_a_column_about_either_axis(pt, angle):
    N, M = column_strips(pt).limit_forces(angle)
    assert found(studied("design", COLUMN, N=N, M=-M))["pt"] == approx(pt, rel=1e-4)
    turned = COLUMN | {"shape": rectangle(700, 400)}
    assert found(studied("design", turned, N=N, My=M or 1e-9))["pt (My)"] == approx(pt, rel=1e-4)


@pytest.mark.parametrize(("low", "high"), [(-100, 600), (400, 1800), (100, 1200)])
def test_a_range_of_axial_forces_takes_the_most_steel_of_any_in_it(low, high):
    others = {"B": {"N": high}, "C": {"N": -900, "term": "short"}}
    strips = column_strips(found(studied("design", COLUMN | {"actions": others}, N=low, M=220))["pt"])
    assert min(strips.moment_range(N)[1] for N in np.linspace(low, high, 3)) == approx(220, rel=1e-3)


def test_a_beam_by_murakami():
    study = studied("design", BEAM, M=-330)
    assert (found(study)["at needed"], found(study)["Bars"]) == (approx(330e6 / (215 * 560)), "6-D25")
    # With γmin of the six bars chosen, both stresses reach their limits together.
    at, ac = 6 * 506.7, steps(study)["aij.bending.compression_steel"][0]
    state = loaded(BEAM | {"layers": layers((60, ac), (640, at))}, M=100).state
    assert (state.sigma_t / state.sigma_c, found(study)["γmin"]) == approx((215 / 8, ac / at))


@pytest.mark.parametrize(("M", "area"), [(50, 4 / 3 * 50e6 / (215 * 560)), (110, 0.004 * 400 * 640)])
def test_the_least_steel_of_a_beam_governs_a_small_moment(M, area):
    assert found(studied("design", BEAM, M=M))["at needed"] == approx(area)


def test_thick_bars_in_a_small_beam_can_still_be_applied():
    small = BEAM | {"shape": rectangle(200, 300), "layers": layers((62.5, "2-D25"), (237.5, "2-D25"))}
    study = studied("design", small, M=8)
    assert found(study)["γmin"] > 1
    assert [layer.count for layer in study.proposals[0].make().layers] == [2, 2]


def test_designs_of_1931():
    # 4 and 120 N/mm² put the axis at 200. 1,000 mm² then carry 64 kN·m, and 500 mm² at 45 N/mm² add 12.375.
    results = found(studied("design", OLD_BEAM, "1931", M=76.375))
    assert [results[key] for key in ("As", "A′s", "p′")] == approx([1187.5, 500, 500 / 1800])
    results = found(studied("design", OLD_BEAM, "1931", M=16))
    assert (results["As"], results["Balanced d"], results.get("A′s")) == (approx(250), approx(300), None)
    tee = OLD_BEAM | {"shape": {"type": "tee", "b": 300, "D": 650, "B": 1000, "t": 100}}
    results = found(studied("design", tee, "1931", M=0.3 * (600 - 400 / 9)))
    assert (results["As"], results["Balanced steel"]) == approx((2500, 2750))


@pytest.mark.parametrize("basis", ["aij", "1931"])
@pytest.mark.parametrize("kind", ["beam", "tee", "column", "circle"])
def test_what_is_proposed_fits_and_carries_every_action(kind, basis):
    rng, scale, proposals = random.Random(kind), 1 if basis == "aij" else 0.4, []
    shapes = {"tee": {"type": "tee", "b": 400, "D": 700, "B": 1200, "t": 150}, "circle": {"type": "circle", "D": 700}}
    column = kind in ("column", "circle")
    section = BEAM | {"shape": shapes.get(kind, BEAM["shape"]), "role": "column" if column else "beam"}
    for _ in range(3):
        N, M = column * scale * rng.uniform(0, 900), scale * rng.uniform(60, 200)
        other = {"N": N / 2, "M": -1.3 * M, "My": column * 0.6 * M, "term": "short"}
        proposals += studied("design", section | {"actions": {"B": other}}, basis, N=N, M=M).proposals
    assert len(proposals) >= 3
    for proposal in proposals:
        result = applied(proposal, basis)
        checks = verdicts(result)
        assert checks.get("Clear spacing", checks.get("Bars fit")) == "ok"
        assert "ng" not in (checks.get("Least main steel"), checks.get("Least tension steel"))
        assert all(each.bending_check.verdict.value == "ok" for each in result.actions.values())
        assert checks.get("Bending about the other axis", "ok") == "ok"


def test_bars_proposed_for_a_long_column_pass_its_own_check():
    section = {"shape": rectangle(400, 400), "role": "column", "length": 5700, "layers": layers((60, "2-φ16"))}
    [proposal] = studied("design", section, "1931", N=640).proposals
    assert verdicts(applied(proposal, "1931"))["Long column"] == "ok"


def test_a_section_that_is_too_small_is_refused():
    with pytest.raises(ProjectError, match="larger"):
        studied("design", BEAM, M=3000).proposals[0].make()


def test_no_bar_is_proposed_where_it_would_have_no_cover():
    with pytest.raises(ProjectError, match="larger"):
        studied("design", BEAM | {"shape": rectangle(60, 700), "layers": layers((640, "1-D25"))}, M=5).proposals[
            0
        ].make()


def test_a_ring_with_no_cover_is_still_a_valid_section():
    section = BEAM | {"shape": {"type": "circle", "D": 700.0000009}, "cover": 0, "stirrups": None}
    assert applied(studied("design", section, M=50).proposals[0]).section.layers[0].depth == approx(12.5)


def test_takamis_first_example():
    study = studied("takami", PIER, "1931", N="65 tf", M="35.75 tfm")
    assert (facts(study)["ξ"], found(study)["Fe needed"]) == approx((5.948, 1044), rel=5e-4)
    assert steps(study)["y1931.takami.steel_stress"][0] == approx(610 * KGF_CM2, rel=1e-3)
    assert applied(study.proposals[0], "1931").actions["A"].bending_check.verdict.value == "ok"


@pytest.mark.parametrize(("depth", "M"), [(1200, "36 tfm"), (100, "-36 tfm")])
def test_takamis_second_example(depth, M):
    study = studied("takami", PIER | {"layers": layers((depth, 1360))}, "1931", N="80 tf", M=M)
    results = found(study)
    assert [results["ξ"], results["σb"] / KGF_CM2, results["σe"] / KGF_CM2] == approx([3.787, 37.16, 326], rel=1e-3)
    assert (results["σb"], results["σe"]) == approx((study.state.sigma_c, study.state.sigma_t))


def test_takamis_steel_is_positive_and_just_enough_or_else_he_says_why_not():
    rng, outcomes = random.Random(1), set()
    for _ in range(150):
        N, reach = rng.choice([rng.uniform(20, 200), rng.uniform(200, 3000)]), rng.choice([20, 650]) * rng.random()
        load = {"N": N, "M": N * (650 - reach) / 1e3}
        study = studied("takami", PIER, "1931", **load)
        plain = loaded(PIER | {"layers": []}, "1931", **load).bending_check.ratio
        assert ("No steel is needed" in said(study)) == (plain <= 1)
        if area := found(study).get("Fe needed"):
            assert area > 0
            if area < 5e5:
                exact = loaded(PIER | {"layers": layers((1200, area))}, "1931", **load)
                assert exact.bending_check.ratio == approx(1)
        outcomes.add(said(study)[:8])
    assert outcomes == {"", "No steel", "No tensi"}


@pytest.mark.parametrize("load", [{"N": 100, "M": 70}, {"N": -100, "M": 10}, {"M": 10}])
def test_takami_needs_a_thrust_inside_the_section(load):
    assert "thrust inside" in str(studied("takami", PIER, "1931", **load).obstacle)
