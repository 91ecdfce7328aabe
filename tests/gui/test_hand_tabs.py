"""The hand methods and the free body, on a portal whose answers are closed forms."""

import re
from collections import Counter

from pytest import approx

from tests.gui.user import figure, findings, labels_drawn, rows

# 50 kN on a fixed portal, 6 m by 4 m.
K = (400 * 700**3 / 6000) / (600**4 / 4000)
FOOT, HEAD = 100 * (3 * K + 1) / (6 * K + 1), 100 * 3 * K / (6 * K + 1)


def test_slope_deflection_is_exact_once_members_keep_their_length(swayed, monkeypatch):
    swayed.tab("Slope-deflection")
    assert "Axial deformation" in findings(swayed)
    swayed.tick("switch axial")
    assert {f"{FOOT:.1f} (0%)", f"{HEAD:.1f} (0%)"} <= set(labels_drawn(monkeypatch, swayed.canvas))
    column = rows(swayed.table("table"))["c1"]
    assert (column["M start (kN·m)"], column["M end (kN·m)"]) == approx((-FOOT, HEAD), abs=0.06)


def test_the_d_value_sheet_of_a_portal(swayed, monkeypatch):
    swayed.tab("D-values")
    swayed.click("sheet")
    a, shear = (0.5 + K) / (2 + K), 2 * HEAD / 6
    assert {
        f"k̄ {K:.2f}  a {a:.2f}",
        f"D {a * 2.7:.2f}  Q 25.0",
        f"y {FOOT / 100:.2f}  N {shear:.1f}",
        f"k {K * 2.7:.2f}  Q {shear:.1f}",
        f"{FOOT:.1f}",
    } <= set(labels_drawn(monkeypatch, swayed.canvas))


def test_a_three_storey_sheet_and_overlay_have_room_for_every_value(school, monkeypatch):
    school.tab("D-values")
    ends = 2 * (9 + 8)
    assert sum(each.endswith("%)") for each in labels_drawn(monkeypatch, school.canvas)) == ends
    school.click("sheet")
    labels = labels_drawn(monkeypatch, school.canvas)
    starts = Counter(each.split()[0] for each in labels)
    assert [starts[each] for each in ("k̄", "D", "y", "k")] == [9, 9, 9, 8]
    assert sum(bool(re.fullmatch(r"\d+\.\d", each)) for each in labels) == ends
    assert "Not to scale" in labels


def test_a_frame_outside_the_method_is_told_why(portal):
    portal.tab("D-values")
    assert "horizontal" in findings(portal)


def test_a_clicked_member_is_cut_free(portal, monkeypatch):
    portal.tab("Free body")
    assert "Click a joint or a member" in findings(portal)
    portal.click_at(2000, 4000)
    weight = (20 + 24 * 0.4 * 0.7) * 6
    labels = labels_drawn(monkeypatch, portal.window.frame_editor.beside)
    assert f"Distributed loads {weight:.1f}" in labels
    assert labels.count(f"Q {weight / 2:.1f}") == 2
    assert [figure(findings(portal), each) for each in ("ΣFx", "ΣFy", "ΣM")] == [0, 0, 0]


def test_a_clicked_joint_shows_its_load_or_its_reaction(swayed, monkeypatch):
    swayed.tab("Free body")
    swayed.tick("switch axial")
    beside = swayed.window.frame_editor.beside
    swayed.click_at(0, 4000)
    assert {"Load 50.0", "Q 25.0", "N 25.0", f"M {HEAD:.1f}"} <= set(labels_drawn(monkeypatch, beside))
    swayed.click_at(0, 0)
    assert {"Reaction 25.0", f"Reaction M {FOOT:.1f}"} <= set(labels_drawn(monkeypatch, beside))


def test_two_loads_at_one_place_are_both_named(school, monkeypatch):
    school.tab("Free body")
    school.click_at(2000, 4000)
    labels = " ".join(labels_drawn(monkeypatch, school.window.frame_editor.beside))
    assert "Point load" in labels
    assert "Distributed loads" in labels
