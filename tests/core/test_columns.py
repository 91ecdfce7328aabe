"""Columns of 1931, and moments about the other axis."""

import math

import pytest
from pytest import approx

from tests.core.build import KGF_CM2, section_result
from tests.core.studies import found, layers, rectangle, studied, verdicts

LIMIT, BAR, RADIUS = 35 * KGF_CM2, math.pi * 100, 400 / math.sqrt(12)
OLD = {"shape": rectangle(400, 400), "role": "column", "layers": layers((50, "2-φ20"), (350, "2-φ20"))}
AREA, INERTIA = 160e3 + 60 * BAR, 400**4 / 12 + 60 * BAR * 150**2
LONG = OLD | {"length": 49 * RADIUS}


def ratios(section, basis, **action):
    return {
        str(check.title): check.ratio for check in section_result(section | {"actions": {"A": action}}, basis).checks
    }


def test_safe_loads():
    results = found(studied("column", OLD | {"length": 65 * RADIUS}, "1931"))
    loads = [results[key] * 1e3 / LIMIT for key in ("Plain", "Tied", "At this length")]
    assert loads == approx([160e3, AREA, 0.8 * AREA])


def test_a_spiral_column_counts_its_core():
    section = OLD | {"shape": {"type": "circle", "D": 490}, "stirrups": "φ10@50", "length": 122.5 * 55}
    results = found(studied("column", section, "1931", term="earthquake"))
    core = math.pi * 200**2 + 60 * BAR + 45 * math.pi * 400 * 25 * math.pi / 50
    assert results["Spiral"] == approx(1.6 * LIMIT * core / 1e3)
    assert results["At this length"] == approx(0.9 * results["Tied"])


@pytest.mark.parametrize(("slenderness", "verdict"), [(49.9, "ok"), (50.1, "ng")])
def test_slenderness_is_taken_about_the_weaker_axis(slenderness, verdict):
    section = OLD | {"shape": rectangle(400, 900), "length": slenderness * RADIUS, "actions": {"A": {"N": 10}}}
    assert verdicts(section_result(section, "1931"))["Slenderness"] == verdict


@pytest.mark.parametrize(("key", "title"), [("M", "Long column"), ("My", "Long column, about the other axis")])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_long_column_can_fail_where_its_section_passes(key, title, sign):
    results = ratios(LONG, "1931", N=500, **{key: sign * 7.5})
    assert results.pop(title) == approx((500e3 / (0.96 * AREA) + 7.5e6 * 200 / INERTIA) / LIMIT)
    assert max(results.values()) < 1 < (500e3 / (0.96 * AREA) + 7.5e6 * 200 / INERTIA) / LIMIT


@pytest.mark.parametrize(("tension", "checked"), [(0.199, True), (0.201, False)])
def test_the_long_column_formula_ends_at_the_fifth_rule(tension, checked):
    M = (tension * LIMIT + 100e3 / AREA) * INERTIA / 200 / 1e6
    assert (ratios(LONG, "1931", N=100, M=M)["Long column"] is not None) == checked


@pytest.mark.parametrize("My", [90, -90])
def test_the_other_axis_is_the_section_turned(My):
    common = {"role": "column", "Fc": 24, "steel": "SD345", "stirrups": "D10@100", "cover": 39}
    upright = common | {"shape": rectangle(500, 700), "layers": layers((60, "3-D22"), (350, "2-D22"), (640, "3-D22"))}
    turned = common | {"shape": rectangle(700, 500), "layers": layers((60, "3-D22"), (250, "2-D22"), (440, "3-D22"))}
    wanted = ratios(turned, "aij", N=300, M=My)["Bending and axial force"]
    assert ratios(upright, "aij", N=300, My=My)["Bending about the other axis"] == approx(wanted)
    assert ratios(upright, "aij", N=300, My=My, M=1)["Both axes at once"] is None


def test_the_other_axis_of_a_plain_area_is_not_checked():
    results = ratios(LONG | {"layers": layers((50, 600), (350, 600))}, "1931", N=100, My=1)
    assert (results["Bending about the other axis"], results["Long column, about the other axis"]) == (None, None)
