"""Which combinations are made, their true peaks, and their envelopes."""

import numpy as np
import pytest
from pytest import approx

from rcstudio import calculate
from rcstudio.calc.frame import FrameResult
from rcstudio.report import tables
from tests.core import buildings as b
from tests.core import textbook
from tests.core.build import assert_close, distributed, frame_data, frame_project, nodal, point


def automatic(basis="aij", **keys):
    result = b.result_of(b.building([6], [4], floors=[{}], **keys), basis)
    return {name: (each.term, dict(each.factors)) for name, each in result.combinations.items()}


def beam(cases, **keys):
    """Simply supported over 6 m. Each case is (kind, loads)."""
    frame = frame_data({"A": (0, 0), "B": (6, 0)}, {"A": "pin", "B": "roller"}, "AB")
    frame["cases"] = {name: {"kind": kind, "loads": loads} for name, (kind, loads) in cases.items()}
    return FrameResult("F", frame_project(frame | keys))


def test_todays_combinations():
    long = {"G": 1, "P": 1}
    assert automatic(seismic={}, wind={}, snow={}, temperature=True) == {
        "L: G+P": ("long", long),
        "S: G+P+EQ": ("short", long | {"EQ": 1}),
        "S: G+P-EQ": ("short", long | {"EQ": -1}),
        "S: G+P+W": ("short", long | {"W": 1}),
        "S: G+P-W": ("short", long | {"W": -1}),
        "S: G+P+S": ("short", long | {"S": 1}),
        "S: G+P+T": ("short", long | {"T": 1}),
        "S: G+P-T": ("short", long | {"T": -1}),
    }


def test_in_1931_only_dead_load_and_earthquake_get_the_larger_increase():
    assert {name: term for name, (term, _) in automatic("1931", seismic={"K": 0.2}).items()} == {
        "L: G+P": "long",
        "E: G+EQ": "earthquake",
        "E: G-EQ": "earthquake",
        "S: G+P+EQ": "short",
        "S: G+P-EQ": "short",
    }


def test_shrinkage_and_settlement_are_taken_both_with_and_without():
    cases = {"U": {"kind": "settlement", "loads": [{"type": "settlement", "node": "A0", "dy": -1}]}}
    found = automatic(shrinkage=True, snow={}, cases=cases)
    assert list(found) == ["L: G+P", "L: G+P+SH+U", "S: G+P+S", "S: G+P+SH+U+S"]


def test_own_combinations_alone():
    own = {"U": {"factors": {"G": 1.2, "P": 1.6}, "term": "short"}}
    assert automatic(combinations=own, automatic_combinations=False) == {"U": ("short", {"G": 1.2, "P": 1.6})}


def test_cases_that_are_left_out_or_weigh_twice_are_pointed_out():
    result = b.result_of(b.building([6], [4], floors=[{}], cases={"X": {"self_weight": True}}))
    assert 'Case "X" is in no combination' in b.notices(result)
    assert 'Case "X" includes self-weight' in b.notices(result)


def test_the_peak_of_a_combination_is_not_the_sum_of_the_peaks():
    result = beam({"D": ("dead", [distributed("AB", 10)]), "L": ("live", [point("AB", 30, 1000)])})
    # From the right, R = 35 kN, so the peak is R²/2w; the cases' own peaks add up to 70.
    assert result.under("L: D+L").moment_extremes[0] == approx([61.25, 0], abs=1e-9)
    cut = result.action_at("L: D+L", "AB", 2.5 / 6)
    assert (cut.M, cut.term) == (approx(61.25), "long")


@pytest.mark.parametrize("seed", range(8))
def test_a_combination_equals_its_loads_applied_together(seed):
    random = np.random.default_rng(seed)
    frame = b.random_building(random)
    one, other = (textbook.random_loads(random, frame) for _ in range(2))
    frame["cases"] = {"A": {"loads": one}, "B": {"loads": other}, "all": {"loads": one + other + other}}
    frame["combinations"] = {"K": {"factors": {"A": -1, "B": -2}}}
    found = calculate(b.project_with(frame)).to_dict()["frames"]["F"]
    for name, member in found["combinations"]["K"]["members"].items():
        wanted = found["cases"]["all"]["members"][name]
        assert_close([member["M_max"], member["M_min"]], [-wanted["M_min"], -wanted["M_max"]], floor=1e-6)


def test_an_envelope_names_what_governs():
    cases = {"D": ("dead", [distributed("AB", 10)]), "E": ("seismic", [nodal("B", Mz=60, Fx=5)])}
    result = beam(cases)
    assert list(result.envelopes) == ["S: *", "*"]
    plus, minus = "S: D+E", "S: D-E"
    (row,) = tables.forces_table(result, "*").rows
    assert row[1::2] == approx((80, -60, 40, -40, 5, -5))
    assert row[2::2] == (plus, minus, plus, minus, minus, plus)
    assert tables.reactions_table(result, "*").rows[0] == ("A", *map(approx, (5, -5, 40, 20, 0, 0)))


def envelope_of(loads):
    own = {"up": {"factors": {"D": 1}}, "half": {"factors": {"D": 0.5}}}
    return beam({"D": ("other", loads)}, combinations=own).envelopes["L: *"].extremes[0][0]


def test_the_envelope_has_the_peak_of_shear_where_a_load_changes_sign():
    # Fixed by statics: R = 6 × (2 × 10 − 23)/6 at A, and the load is zero at 60/33 m.
    assert envelope_of([distributed("AB", [10, -23])])[1, 1] == approx(-3 - 10 * 60 / 33 / 2)


def test_the_envelope_has_the_shear_just_before_a_point_load():
    for start, at in np.random.default_rng(0).uniform([10, 3000], [1000, 4000], (40, 2)).tolist():
        extent, x = (at - start) / 1000, at / 1000
        support = (100 * (6 - x) - 10 * extent * (6 - x + extent / 2)) / 6
        loads = [distributed("AB", -10, start=start, end=at), point("AB", 100, at)]
        assert envelope_of(loads)[1, 0] == approx(support + 10 * extent)


def test_no_envelope_is_given_while_a_case_is_missing():
    result = b.result_of(b.building([6], [4], floors=[{}], wind={}, seismic={"weights": [1, 2]}))
    assert list(result.combinations) == ["L: G+P", "S: G+P+W", "S: G+P-W"]
    assert not result.envelopes
    assert 'Case "EQ" has no results' in str(result.why_not("S: *"))
