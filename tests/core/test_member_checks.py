"""The checks of beams and columns, on frames small enough to work by hand."""

import pytest
from pytest import approx

from rcstudio.calc.checks import Verdict
from tests.core import buildings as b
from tests.core.build import distributed, nodal, point
from tests.core.reinforced import CUT, C, G, checked, lines_of, result, with_loads, worked
from tests.core.studies import layers

D25, J = 506.7, 7 / 8 * 637.5
TOP, BOTTOM = (0.9 * count * D25 * 345 * 637.5 for count in (4, 3))
BENDING, SAFETY = "Bending and axial force", "Shear, safety"


def beam(*loads, supports=("pin", "roller"), span=6):
    frame = b.building([span], []) | {"cases": {"D": {"kind": "dead", "loads": list(loads)}}}
    b.add_member(frame, "A0-B0")
    return frame | {"supports": dict(zip(("A0", "B0"), supports, strict=False))}


def without(section, *keys):
    return {key: each for key, each in section.items() if key not in keys}


def yield_moment(N):
    return 0.8 * 3 * D25 * 345 * 600 + (0.4 * N * 600 if N < 0 else 0.5 * N * 600 * (1 - N / (600 * 600 * 24)))


def design_moment(line):
    return abs(line.criterion.inputs["M"][line.instance]) / 1e6


def test_a_peak_between_the_stations_is_found():
    line = lines_of(checked(beam(point("A0-B0", 100, 1234))), "A0-B0")[BENDING]
    assert design_moment(line) == approx(100 * 1.234 * 4.766 / 6)


@pytest.mark.parametrize("faces", [True, False])
def test_the_earthquakes_moment_is_taken_at_the_face(faces):
    strong = G | {"layers": layers((62.5, "3-D25"), (637.5, "4-D25"))}
    checks = checked(with_loads(b.building([6], [4], "pin", design={"faces": faces}), w=10, push=200), G=strong)
    lasting, quake = (abs(b.ends(checks.result, case, "A1-B1")[2]) for case in "DE")
    line = lines_of(checks, "A1-B1")[BENDING]
    wanted = (quake - faces * quake.sum() * 300 / 6000 + lasting)[line.criterion.zone // 2]
    assert design_moment(line) == approx(wanted)


@pytest.mark.parametrize("at", [1000, 3000, 5000])
def test_bond_at_a_pin(at):
    line = lines_of(checked(beam(point("A0-B0", 120, at))), "A0-B0")["Bond, long term"]
    assert line.ratio == approx(120e3 * max(at, 6000 - at) / 6000 / (3 * 80 * J) / (1.35 + 24 / 25))


def test_bars_are_top_bars_as_the_beam_lies():
    frame = beam(point("A0-B0", 50, 2000), supports=["fixed"], span=2)
    forwards = lines_of(checked(frame), "A0-B0")["Bond, long term"]
    b.reverse(frame, "A0-B0")
    frame["cases"]["D"]["loads"] = [nodal("B0", Fy=-50)]
    backwards = lines_of(checked(frame), "A0-B0")["Bond, long term"]
    assert [forwards.ratio, backwards.ratio] == approx([50e3 / (count * 80 * J) / 1.54 for count in (4, 3)])


@pytest.mark.parametrize("at", [1000, 3000])
def test_least_steel_at_the_peak_wherever_it_lies(at):
    thin = G | {"layers": layers((62.5, "2-D13"), (637.5, "2-D13"))}
    line = lines_of(checked(beam(point("A0-B0", 20, at)), G=thin), "A0-B0")["Least tension steel"]
    assert worked(line)[0].limit == approx(4 / 3 * 20e3 * at * (6000 - at) / 6000 / (215 * J))


@pytest.mark.parametrize(("cracks", "stirrups"), [(False, 0), (True, 0.5 * 195 * 0.004)])
def test_long_term_shear_counts_stirrups_up_to_their_cap_only_with_cracks(cracks, stirrups):
    frame = beam(point("A0-B0", 100, 1000), span=2) | {"design": {"shear_cracks": cracks}}
    line = lines_of(checked(frame, G=G | {"stirrups": "4-D13@50"}), "A0-B0")["Shear, long term"]
    assert line.ratio == approx(50e3 / ((4 / (1000 / 637.5 + 1) * 0.73 + stirrups) * 400 * J))


@pytest.mark.parametrize(("hoops", "pw"), [({"stirrups": "4-D13@50"}, 0.012), ({}, 0)])
def test_short_term_shear_caps_the_hoops_and_penalises_none(hoops, pw):
    checks = checked(with_loads(b.building([6], [4])), C=without(C, "stirrups") | hoops)
    limit = worked(lines_of(checks, "A0-A1")[SAFETY])[0].limit
    assert limit == approx((1.095 + 0.5 * 295 * (pw - 0.002)) * 600 * 7 / 8 * 537.5)


@pytest.mark.parametrize(("hinges", "moments"), [([], TOP + BOTTOM), (["to"], TOP)])
def test_a_beams_shear_is_limited_by_the_ends_that_can_yield(hinges, moments):
    frame = with_loads(b.building([6], [4], "pin"), w=0.001, push=300)
    frame["members"]["A1-B1"]["hinges"] = hinges
    line = lines_of(checked(frame), "A1-B1")[SAFETY]
    assert result(line, "beam_design_shear") == approx(moments / 5400, rel=1e-3)


@pytest.mark.parametrize(
    ("column", "share", "beams"), [("A0-A1", 0.5, TOP), ("A1-A2", 1, TOP), ("B0-B1", 0.5, TOP + BOTTOM)]
)
def test_a_columns_head_receives_its_share_of_the_beams(column, share, beams):
    _, steps = worked(lines_of(checked(with_loads(b.building([6, 6], [4, 3]))), column)[SAFETY])
    assert steps["head_moment"][0].values[1:] == approx((share, beams))


@pytest.mark.parametrize(("dx", "dy", "mark"), [(0, 900, "C"), (-900, 0, "G")])
def test_a_cantilever_never_lowers_a_columns_shear(dx, dy, mark):
    frame = b.building([6], [4])
    if dx:
        b.split(frame, "A0-A1", "n", 0.5)
    root, column = ("n", "A0-n") if dx else ("A1", "A0-A1")
    frame["nodes"]["tip"] = [frame["nodes"][root][0] + dx, frame["nodes"][root][1] + dy]
    b.add_member(frame, f"{root}-tip", mark)
    assert "head_moment" not in worked(lines_of(checked(with_loads(frame)), column)[SAFETY])[1]


@pytest.mark.parametrize("N", [-300e3, 2000e3])
def test_a_free_standing_column_yields_at_its_foot(N):
    frame = with_loads(b.building([], [4]), push=1000)
    frame["cases"]["D"]["loads"] = [nodal("A1", Fy=-N / 1e3)]
    line = lines_of(checked(frame), "A0-A1")[SAFETY]
    assert result(line, "column_design_shear") == approx(yield_moment(N) / 4000)
    assert worked(line)[0].value == approx(1000e3)


def test_shear_with_no_concrete_in_compression_is_not_checked():
    frame = with_loads(b.building([], [4]), push=1)
    frame["cases"]["D"]["loads"] = [nodal("A1", Fy=300)]
    checks = checked(frame)
    assert "whole section is in tension" in str(lines_of(checks, "A0-A1")["Shear"].why)
    assert checks.verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize("how", ["plainly", "reversed", "another mark", "bracket"])
def test_a_divided_column_is_as_slender_as_the_whole(how):
    frame = b.building([6], [10])
    b.split(frame, "A0-A1", "n", 0.5)
    if how == "reversed":
        b.reverse(frame, "A0-n")
    elif how == "another mark":
        frame["members"]["A0-n"]["section"] = "U"
    elif how == "bracket":
        b.add_node(frame, "tip", 1, 5)
        b.add_member(frame, "n-tip")
    assert lines_of(checked(with_loads(frame), U=C), "A0-n")["Slenderness"].ratio == approx(9650 / 600 / 15)


def test_cut_off_bars_go_d_past_where_the_through_bars_suffice():
    # The lever arm of 2-D25 with 4-D25 in compression: 200x² + 14·2026.8(x − 62.5) = 15·1013.4(637.5 − x).
    a, c = 14 * 4 * D25, 15 * 2 * D25
    x = (-(a + c) + ((a + c) ** 2 + 800 * (a * 62.5 + c * 637.5)) ** 0.5) / 400
    allowed = 215 * (400 * x**3 / 3 + a * (x - 62.5) ** 2 + c * (637.5 - x) ** 2) / (15 * (637.5 - x))
    frame = beam(nodal("B0", Fy=-40), supports=["fixed"], span=5)
    line = lines_of(checked(frame, G=without(CUT, "to_end")), "A0-B0")["Cut-off length"]
    assert worked(line)[0].limit == approx(5000 - allowed / 40e3 + 637.5)


def test_cut_off_bars_that_are_not_needed_still_go_d():
    section = without(CUT, "to_end") | {"from_end": {"top": "5-D25", "cutoff": 100}}
    line = lines_of(checked(beam(nodal("B0", Fy=-1), supports=["fixed"]), G=section), "A0-B0")["Cut-off length"]
    assert line.ratio == approx(6.375)


def test_bars_at_mid_span_are_checked_by_their_mean_bond():
    section = without(CUT, "from_end", "to_end") | {"mid_cutoff": 1800}
    section |= {"from_end": {"bottom": "3-D25"}, "to_end": {"bottom": "3-D25"}}
    lines = lines_of(checked(beam(distributed("A0-B0", 40)), G=section), "A0-B0")
    stress = 40 * 6000**2 / 8 / (4 * D25 * J) * 25 / (4 * (1200 - 637.5))
    assert lines["Bond, long term"].ratio == approx(stress / (0.8 * 2.31))
    assert lines["Cut-off length"].ratio == approx((1500 + 637.5) / 1200)


def test_an_inner_layer_of_cut_off_bars():
    end = {"top": "8-D25", "cutoff": 2400}
    section = G | {"layers": layers((62.5, "5-D25"), (637.5, "3-D25")), "from_end": end, "to_end": end}
    line = lines_of(checked(with_loads(b.building([6], [4])), G=section), "A1-B1")["Bond, safety: cut-off bars"]
    d, K = 637.5 - 62.5 * 3 / 8, 0.3 * (325 / 3 + 80 * 142.66 / 450) / 25 + 0.4
    assert line.ratio == approx(0.75 * 345 * 25 / (4 * (2400 - d)) / (K * 0.8 * 0.6 * 1.5))


def test_through_bars_that_yield_at_one_end_have_the_whole_span():
    frame = with_loads(b.building([6], [4]))
    frame["members"]["A1-B1"]["hinges"] = ["to"]
    line = lines_of(checked(frame), "A1-B1")["Bond, safety: through bars"]
    assert worked(line)[0].value == approx(345 * 25 / (4 * (5400 - 637.5)))


@pytest.mark.parametrize(
    ("section", "topics"),
    [
        (without(G, "layers"), [BENDING]),
        (without(G, "steel"), [BENDING, SAFETY, "Anchorage", "Bond, safety: through bars"]),
        (without(G, "Fc") | {"Ec": 25000, "n": 15}, [BENDING, SAFETY, "Shear, long term", "Bond, long term"]),
        (without(G, "stirrups"), ["Stirrup ratio"]),
        (without(G, "side_bars"), ["Side bars"]),
        (G | {"layers": layers((62.5, 2000), (637.5, 1500))}, ["Bond, long term", "Anchorage", "Clear spacing"]),
        (G | {"shape": {"type": "circle", "D": 700}}, [SAFETY, "Shear, long term", "Least tension steel"]),
    ],
)
def test_what_lacks_data_is_listed_and_never_passes(section, topics):
    checks = checked(with_loads(b.building([6], [4]), w=10, push=20), G=section)
    lines = lines_of(checks, "A1-B1")
    assert all(lines[topic].ratio is None and lines[topic].why for topic in topics)
    assert checks.verdict is not Verdict.OK


def test_without_an_earthquake_the_safety_checks_are_listed_as_left_out():
    checks = checked(with_loads(b.building([6], [4]), w=10, push=0))
    assert [str(each.title) for each in checks.checks if each.ratio is None] == ["Safety in shear, bond and joints"]
    assert checks.verdict is Verdict.OK


def test_shear_and_bond_on_the_1931_basis():
    section = {"shape": G["shape"], "layers": layers((637.5, "4-D25"))}
    lines = lines_of(checked(beam(distributed("A0-B0", 20)), "1931", G=section), "A0-B0")
    np_ = 15 * 4 * D25 / (400 * 637.5)
    z, kgf = 637.5 * (1 - ((2 * np_ + np_**2) ** 0.5 - np_) / 3), 0.0980665
    assert lines[BENDING].ratio == approx(
        max(90e6 / (4 * D25 * z) / 1200, 2 * 90e6 / (400 * 3 * (637.5 - z) * z) / 45) / kgf
    )
    assert worked(lines["Bond"])[0].value == approx(60e3 / (320 * z))
    assert worked(lines["Shear"])[0].value == approx(60e3)
    assert lines.keys() == {BENDING, "Bond", "Shear", "Bars fit"}


def test_1931_bond_counts_no_bar_beyond_its_end():
    section = {"shape": G["shape"], "layers": layers((62.5, "6-D25"), (637.5, "6-D25")), "mid_cutoff": 2000}
    section |= {"from_end": {"bottom": "2-D25"}, "to_end": {"bottom": "2-D25"}}
    frame = beam(point("A0-B0", 60, 3000), supports=["fixed", "fixed"])
    _, steps = worked(lines_of(checked(frame, "1931", G=section), "A0-B0")["Bond"])
    assert steps["bond_stress"][0].values[:2] == approx((30e3, 2 * 80))
