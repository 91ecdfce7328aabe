"""Joints: their shapes, their shear and hoops, and the anchorage in them."""

import pytest
from pytest import approx

from tests.core import buildings as b
from tests.core.reinforced import C, G, checked, lines_of, result, with_loads, worked

J = 7 / 8 * 637.5
TOP, BOTTOM = (0.9 * count * 506.7 * 345 * 637.5 for count in (4, 3))


def two_by_two(**loads):
    return with_loads(b.building([6, 8], [4, 3]), **loads)


def with_arm(frame, node, dx, dy, section="G"):
    x, y = frame["nodes"][node]
    frame["nodes"]["tip"] = [x + dx, y + dy]
    b.add_member(frame, f"{node}-tip", section)
    return frame


def kappa(checks, node):
    return worked(lines_of(checks, node)["Joint shear"])[1]["allowable"][0].values[0]


@pytest.mark.parametrize(
    ("node", "factor", "H", "L", "moments"),
    [
        ("B1", 10, 3500, 7000, TOP + BOTTOM),
        ("B2", 7, 1500, 7000, TOP + BOTTOM),
        ("A1", 5, 3500, 6000, TOP),
        ("C2", 3, 1500, 8000, TOP),
    ],
)
def test_the_four_shapes(node, factor, H, L, moments):
    compared, _ = worked(lines_of(checked(two_by_two(push=2000)), node)["Joint shear"])
    xi = J / (H * (1 - 600 / L))
    assert compared.limit == approx(factor * (1.095 - 0.5) * 500 * 600)
    assert compared.value == approx(moments / J * (1 - xi))


def test_the_columns_shear_limits_the_joints():
    checks = checked(two_by_two(w=0.001, push=10))
    line, xi = lines_of(checks, "C2")["Joint shear"], J / (1500 * (1 - 600 / 8000))
    QE = abs(b.ends(checks.result, "E", "C1-C2")[1, 0]) * 1e3
    assert worked(line)[0].value == approx(2 * QE * (1 - xi) / xi, rel=1e-2)


@pytest.mark.parametrize(("beam", "wanted"), [(200, 400), (600, 600), (900, 600)])
def test_effective_width(beam, wanted):
    checks = checked(two_by_two(), G=G | {"shape": {"type": "rectangle", "b": beam, "D": 700}})
    assert result(lines_of(checks, "B1")["Joint shear"], "width") == wanted


def test_a_cantilever_makes_no_stronger_shape():
    assert kappa(checked(with_arm(two_by_two(), "A1", -500, 0)), "A1") == 5
    assert kappa(checked(with_arm(two_by_two(), "A2", 0, 900, "C")), "A2") == 3


def test_two_beams_on_one_side_are_no_cross():
    frame = two_by_two()
    b.add_member(frame, "A1-B2")
    assert "none of the four shapes" in str(lines_of(checked(frame), "A1")["Joint shear"].why)


def test_a_joint_measures_divided_members_whole():
    frame = two_by_two()
    whole = result(lines_of(checked(frame), "A1")["Joint shear"], "column_share")
    for member, node in (("A1-B1", "m"), ("A0-A1", "n")):
        b.split(frame, member, node, 0.5)
    b.reverse(frame, "m-B1")
    b.reverse(frame, "A0-n")
    assert result(lines_of(checked(with_loads(frame)), "A1")["Joint shear"], "column_share") == approx(whole)


def test_a_restraint_at_a_floor_leaves_it_a_joint():
    frame = two_by_two() | {"springs": {"A1": {"kx": 1}}}
    assert kappa(checked(frame), "A1") == 5


def test_hoops():
    frame = two_by_two()
    frame["members"]["A1-A2"]["section"] = "U"
    checks = checked(frame, C=C | {"joint_hoops": "2-D10@150"}, U=C | {"stirrups": "2-D10@75"})
    assert lines_of(checks, "B1")["Joint hoop ratio"].ratio == approx(0.002 * 600 * 150 / 142.66)
    assert [lines_of(checks, node)["Joint hoop spacing"].ratio for node in ("B1", "A1")] == approx([1, 150 / 112.5])


def test_without_hoops_the_shear_is_still_checked():
    checks = checked(two_by_two(), C={key: each for key, each in C.items() if key != "stirrups"})
    assert lines_of(checks, "B1")["Joint shear"].ratio > 0
    assert lines_of(checks, "B1")["Joint hoop ratio"].ratio is None
    assert result(lines_of(checks, "A1-B1")["Anchorage"], "anchorage") == approx(1.25 * 0.7 * 345 * 25 / 15)


def test_anchorage_takes_the_columns_concrete():
    line = lines_of(checked(two_by_two(), C=C | {"Fc": 12}), "A1-B1")["Anchorage"]
    assert line.ratio == approx(0.7 * 345 * 25 / 12 / 520)
    unknown = {key: each for key, each in C.items() if key != "Fc"} | {"Ec": 25000, "n": 15}
    assert lines_of(checked(two_by_two(), C=unknown), "A1-B1")["Anchorage"].ratio is None


@pytest.mark.parametrize(("mark", "anchored"), [("G", False), ("CG", True)])
def test_bars_pass_into_a_cantilever_of_the_same_mark(mark, anchored):
    checks = checked(with_arm(two_by_two(), "A1", -1500, 0, mark), CG=G)
    assert ["Anchorage" in lines_of(checks, name) for name in ("A1-B1", "A1-tip")] == [anchored] * 2


def test_the_1931_basis_has_no_joint_checks():
    assert not any(each.check in ("joint", "anchorage") for each in checked(two_by_two(), "1931").checks)


def test_hoops_that_suffice_do_not_hide_a_joints_shear():
    checks = checked(two_by_two(w=0.001, push=10))
    lines = lines_of(checks, "C2")
    assert lines["Joint shear"].ratio < lines["Joint hoop ratio"].ratio <= 1
    [governing] = (line for item, line in checks.governing() if item.nodes == ("C2",))
    assert governing.topic is lines["Joint shear"].topic
