"""The allowable N–M diagram, M_allow and the bending check."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.checks import Verdict, overall, ratio_text
from rcstudio.mechanics.envelope import Limit
from rcstudio.project.model import Action
from tests.core.build import BEAM, assert_close, loaded, section_result
from tests.core.strips import CONCRETE, LAYOUTS, SHAPES, STEEL, StripSection


def stretches_of(section):
    return section.model.allowed("long").envelope.stretches


# With n = 30 the bars reach their limit in compression before the concrete does.
@pytest.mark.parametrize("n", [15, 30])
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("shape", SHAPES)
def test_the_diagram_is_closed_and_each_stretch_is_at_the_limit_it_names(shape, layout, n):
    strips = StripSection(shape, layout, n)
    section = section_result(strips.data())
    stretches = stretches_of(section)
    for before, stretch in zip([stretches[-1], *stretches], stretches, strict=False):
        assert_close((before.N[-1], before.M[-1]), (stretch.N[0], stretch.M[0]), floor=1)
        loads = [Action(N / 1e3, M / 1e6) for N, M in zip(stretch.N[::4], stretch.M[::4], strict=True)]
        for line in section.model.stress_lines(loads):
            ratios = strips.ratios(*line)
            assert (ratios[stretch.limit.value], max(ratios.values())) == approx((1, 1))
    N, M = (np.concatenate([getattr(stretch, key) for stretch in stretches]) for key in "NM")
    turns = np.unwrap(np.arctan2(M, N * strips.D))
    assert abs(turns[-1] - turns[0]) == approx(2 * np.pi)
    assert (Limit.BAR_COMPRESSION in {stretch.limit for stretch in stretches}) == (n == 30)


def test_the_tips_of_a_symmetric_column():
    section = BEAM | {"layers": [{"depth": 60, "area": 2000}, {"depth": 640, "area": 2000}]}
    N = np.concatenate([stretch.N for stretch in stretches_of(section_result(section))])
    assert (N.min(), N.max()) == approx((-215 * 4000, 8 * (400 * 700 + 14 * 4000)))


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("shape", SHAPES)
def test_allowable_moment_agrees_with_thin_strips(shape, layout):
    strips = StripSection(shape, layout)
    section = section_result(strips.data())
    for N in (-100, 0, 0.7 * CONCRETE * strips.area / 1e3):
        least, most = strips.moment_range(N)
        found = [section.under(Action(N, M)).M_allow for M in (1, -1)]
        assert found == approx([max(most, 0), max(-least, 0)], rel=2e-4, abs=1e-3)


@pytest.mark.parametrize(("area", "limit"), [(1000, "Bar tension"), (6000, "Concrete compression")])
def test_allowable_moment_of_a_singly_reinforced_beam(area, limit):
    np_ = 15 * area / (400 * 640)
    k = np.sqrt(2 * np_ + np_**2) - np_
    z = 640 * (1 - k / 3)
    wanted = min(215 * area * z, 8 * 400 * 640 * k * z / 2) / 1e6
    result = loaded(BEAM | {"layers": [{"depth": 640, "area": area}]}, M=100)
    assert (result.M_allow, result.bending_check.ratio) == approx((wanted, 100 / wanted))
    assert str(result.bending_check.note) == f"{limit} governs"


@pytest.mark.parametrize("N", [-10, 0, 50, 600, 1500, 2240, 2300])
@pytest.mark.parametrize("M", [1, -1])
def test_allowable_moment_of_plain_concrete(N, M):
    squash = CONCRETE * 400 * 700 / 1e3
    cracked, whole = N * 0.7 * (1 / 2 - 2 * N / (3 * squash)), (squash - N) * 0.7 / 6
    wanted = max(cracked if squash / 2 > N else whole, 0)
    assert loaded(StripSection("rectangle").data(), N=N, M=M).M_allow == approx(wanted, abs=1e-6)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("N", [-200, 0, 1500])
def test_the_verdict_turns_at_the_allowable_moment(N, sign):
    most = sign * loaded(BEAM, N=N, M=sign).M_allow
    verdicts = [loaded(BEAM, N=N, M=share * most).bending_check.verdict for share in (0.999, 1, 1.0001)]
    assert verdicts == [Verdict.OK, Verdict.OK, Verdict.NG]


@pytest.mark.parametrize("N", [-700, 3000])
def test_an_axial_force_beyond_the_diagram_fails_without_any_moment(N):
    result = loaded(BEAM, N=N)
    assert (result.M_allow, result.bending_check.verdict) == (0, Verdict.NG)


def test_too_small_a_moment_fails_where_the_diagram_leaves_the_axis():
    """The pull can be carried only near the heavier layer: centred, it overloads the lighter one."""
    result = loaded(StripSection("rectangle", "double").data(), N=-400)
    assert result.M_allow > 0
    assert result.bending_check.ratio == approx(200e3 / 800 / STEEL)


def test_each_layer_is_held_to_its_own_allowable_stress():
    section = BEAM | {"layers": [{"depth": 60, "bars": "2-D29"}, {"depth": 640, "bars": "2-D25"}]}
    assert loaded(section, N=-100, M=14.5).bending_check.ratio == approx(75e3 / 1013.4 / 215)
    assert loaded(section, N=-100, M=-14.5).bending_check.ratio == approx(75e3 / 1284.8 / 195)


@pytest.mark.parametrize(
    ("ratio", "text"),
    [(0, "0.00"), (0.82, "0.82"), (0.821, "0.83"), (1, "1.00"), (1.0001, "1.01"), (np.inf, "∞"), (None, "–")],
)
def test_ratios_round_up(ratio, text):
    assert ratio_text(ratio) == text


def test_what_is_not_checked_never_counts_as_ok():
    passed, failed = (loaded(BEAM, M=M).bending_check for M in (10, 1000))
    skipped = loaded(BEAM | {"steel": None}, M=10).bending_check
    assert "steel grade" in str(skipped.note)
    assert overall([passed]) is Verdict.OK
    assert overall([]) is overall([passed, skipped]) is Verdict.NOT_CHECKED
    assert overall([passed, skipped, failed]) is Verdict.NG
