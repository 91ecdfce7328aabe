import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.project.model import DistributedLoad, NodalLoad, PointLoad
from tests.gui.user import CTRL, LEFT, PLAIN, SHIFT, Key, cells


def loads(user):
    return user.document.frame.cases[user.document.selection.case].loads


def test_spans_and_storeys_of_a_template_stay_editable(portal):
    portal.enter("spans", "7 m, 2×5000")
    portal.enter("storeys", "4000 3500")
    frame = portal.document.frame
    assert set(frame.nodes.values()) == {(x, y) for x in (0, 7000, 12000, 17000) for y in (0, 4000, 7500)}
    assert (len(frame.members), len(frame.supports), len(loads(portal))) == (14, 4, 6)


def test_a_span_is_typed_on_its_dimension(portal):
    portal.click(portal.canvas, portal.canvas.drawn.spacings[0].area.center())
    portal.type("8250")
    portal.press(Key.Key_Return)
    assert portal.document.frame.length("b1") == 8250


def test_members_are_drawn_by_typed_length_and_offset(portal):
    portal.click("draw tool")
    portal.click_at(0, 4000)
    portal.move(portal.canvas, portal.at(0, 4000) + 1 - 40j)
    for text in ("1234", "3000,500"):
        portal.type(text)
        portal.press(Key.Key_Return)
    assert portal.member_at((0, 4000), (0, 5234))
    assert portal.member_at((0, 5234), (3000, 5734))


def test_a_member_ending_on_another_splits_it_and_its_load(portal):
    portal.click("draw tool")
    portal.drag(portal.canvas, portal.at(0, 0), portal.at(3000, 4000))
    halves = [portal.member_at((x, 4000), (x + 3000, 4000)) for x in (0, 3000)]
    assert loads(portal) == tuple(DistributedLoad(name, (20, 20)) for name in halves)


def test_box_and_shift_selection_edit_many_at_once(portal):
    portal.drag(portal.canvas, portal.at(-800, -400), portal.at(1000, 4700))
    portal.click_at(6000, 2000, SHIFT)
    assert portal.document.selection.members == ("c1", "c2")
    portal.click("hinge from", QPoint(6, 10))
    portal.choose("section", "G1")
    members = portal.document.frame.members
    assert [(members[name].hinges, members[name].section) for name in ("c1", "c2")] == [(("from",), "G1")] * 2
    assert members["b1"].hinges == ()


def test_a_node_is_dragged_on_the_grid(portal):
    portal.drag(portal.canvas, portal.at(6000, 4000), portal.at(5000, 3000) + 2 + 2j)
    assert portal.document.frame.line("b1") == ((0, 4000), (5000, 3000))
    portal.press("Ctrl+Z")
    assert portal.document.frame.line("b1") == ((0, 4000), (6000, 4000))


def test_a_beam_is_copied_with_its_load_by_ctrl_drag_and_by_paste(portal):
    portal.click_at(2000, 4000)
    portal.drag(portal.canvas, portal.at(1000, 4000), portal.at(1000, 2000), CTRL)
    portal.press("Ctrl+C")
    portal.press("Ctrl+V")
    portal.click_at(0, 1000)
    copies = [portal.member_at((0, y), (6000, y)) for y in (2000, 1000)]
    assert [load.member for load in loads(portal)] == ["b1", *copies]
    assert len(portal.document.frame.members) == 9


def test_deleting_a_member_takes_its_loads(portal):
    portal.click_at(3000, 4000)
    portal.press(Key.Key_Delete)
    assert (list(portal.document.frame.members), loads(portal)) == (["c1", "c2"], ())


def test_loads_are_placed_with_the_mouse(portal):
    portal.click("nodal tool")
    portal.enter("tool Fx", "3 tf")
    portal.click_at(0, 4000)
    portal.click("point tool")
    portal.click_at(2000, 4000)
    portal.click("distributed tool")
    portal.enter("tool w end", "5")
    portal.drag(portal.canvas, portal.at(6000, 4000), portal.at(3000, 4000))
    assert loads(portal)[1:] == (
        NodalLoad("N3", 29.41995),
        PointLoad("b1", 50, 2000),
        DistributedLoad("b1", (5, 20), start=3000),
    )


def test_a_drawn_load_is_picked_changed_dragged_and_deleted(portal):
    portal.click(portal.canvas, portal.at(3000, 4000) - 13j)
    portal.enter("w", "35")
    assert loads(portal) == (DistributedLoad("b1", (35, 35)),)
    portal.click("point tool")
    portal.click_at(3000, 4000)
    portal.press(Key.Key_Escape)
    portal.drag(portal.canvas, portal.at(3000, 4000) - 32j, portal.at(1500, 4000) - 32j)
    assert loads(portal)[1].at == 1500
    portal.press(Key.Key_Delete)
    assert len(loads(portal)) == 1


def test_a_mechanism_has_no_numbers_and_its_message_selects_the_nodes_that_move(portal):
    portal.click("support tool")
    portal.click("hinge tool")
    for x, y in ((0, 500), (6000, 500), (500, 4000), (5500, 4000)):
        portal.click_at(x, y)
    assert cells(portal.table("forces"), 0) == []
    messages = portal.table("messages")
    assert cells(messages, 1) == ["The frame is unstable. These nodes can move: N3, N4."]
    portal.click(messages.viewport(), QPoint(200, 8))
    assert portal.document.selection.nodes == ("N3", "N4")
    portal.press("Ctrl+Z")
    assert cells(portal.table("forces"), 0) == ["c1", "c2", "b1"]


def test_supports_and_sections_are_given_by_click(portal):
    portal.click("support tool")
    portal.choose("tool support", "Pin")
    portal.click_at(0, 0)
    assert portal.document.frame.supports == {"N1": "pin", "N2": "fixed"}
    portal.click_at(0, 0)
    assert portal.document.frame.supports == {"N2": "fixed"}
    portal.click("brush tool")
    portal.choose("tool section", "C1")
    portal.click_at(3000, 4000)
    assert portal.document.frame.members["b1"].section == "C1"


def test_the_cut_follows_the_pointer_and_opens_in_the_section_editor(user):
    user.press("Ctrl+N")
    user.start_with("add frame beam")
    user.enter("spans", "6000")
    user.click("self weight", QPoint(6, 10))
    user.click_at(3000, 0)
    user.move(user.canvas, user.at(1500, 0))
    assert "M\N{NO-BREAK SPACE}67.5" in user.find("cut forces").text()
    user.click("open cut")
    action = user.document.section.actions[user.document.selection.action]
    assert pytest.approx((0, 20 * 1.5 * 4.5 / 2, 30)) == (action.N, action.M, action.Q)
    assert user.window.section_editor.isVisible()


def test_reversing_a_member_leaves_the_reactions_alone(portal):
    portal.click("distributed tool")
    portal.enter("tool w end", "5")
    portal.choose("tool direction", "Normal")
    portal.drag(portal.canvas, portal.at(1000, 4000), portal.at(4000, 4000))
    portal.click("hinge tool")
    portal.click_at(500, 4000)
    before = portal.document.results.frames["F1"].cases["DL"].reactions
    portal.click("select tool")
    portal.click_at(5000, 4000)
    portal.click("reverse")
    assert portal.document.frame.members["b1"].start == "N4"
    assert portal.document.results.frames["F1"].cases["DL"].reactions == pytest.approx(before)


def test_zoom_keeps_the_point_under_the_wheel_and_pan_and_fit_work(portal):
    corner, span = portal.at(0, 4000), abs(portal.at(6000, 0) - portal.at(0, 0))
    at = QPointF(corner.real, corner.imag)
    wheel = QWheelEvent(
        at, at, QPoint(), QPoint(0, 240), Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(portal.canvas, wheel)
    assert portal.at(0, 4000) == pytest.approx(corner)
    assert abs(portal.at(6000, 0) - portal.at(0, 0)) > 1.3 * span
    portal.drag(portal.canvas, 300 + 300j, 340 + 280j, button=Qt.MouseButton.MiddleButton)
    assert portal.at(0, 4000) == pytest.approx(corner + 40 - 20j)
    portal.press("Ctrl+0")
    assert portal.at(0, 4000) == pytest.approx(corner)


def test_each_diagram_is_a_different_picture(portal):
    pictures = []
    for diagram in ("none", "M", "Q", "N", "shape"):
        portal.click(f"diagram {diagram}")
        picture = portal.canvas.grab().toImage()
        assert picture not in pictures
        pictures.append(picture)


def test_a_new_case_takes_the_next_loads(portal):
    portal.click("add case")
    portal.enter("case name", "Wind")
    portal.click("nodal tool")
    portal.click_at(0, 4000)
    assert [len(case.loads) for case in portal.document.frame.cases.values()] == [1, 1]
    assert cells(portal.table("reactions"), 1)[-1] == "-50.0"
    portal.choose("case", "DL")
    assert cells(portal.table("reactions"), 1)[-1] == "0"


def test_undo_while_drawing_steps_the_chain_back(portal):
    portal.click("draw tool")
    for place in [(0, 4000), (3000, 3000), (4000, 3000)]:
        portal.click_at(*place)
    portal.press("Ctrl+Z")
    portal.click_at(6000, 4000)
    assert portal.member_at((3000, 3000), (6000, 4000))
    assert len(portal.document.frame.members) == 5


def test_undo_in_the_middle_of_a_drag_ends_it(portal):
    before = portal.document.project
    portal.drag(portal.canvas, portal.at(6000, 4000), portal.at(5000, 3000), release=False)
    portal.press("Ctrl+Z")
    portal.move(portal.canvas, portal.at(5000, 2500), held=LEFT)
    QTest.mouseRelease(portal.canvas, LEFT)
    assert portal.document.project is before


def test_a_click_right_after_typing_a_name_is_not_lost(portal):
    portal.enter("case name", "Dead", finish=None)
    portal.click("duplicate case")
    assert list(portal.document.frame.cases) == ["Dead", "Dead2"]
    portal.click_at(3000, 4000)
    portal.enter("name", "roof", finish=None)
    portal.click("add PointLoad")
    assert loads(portal)[-1] == PointLoad("roof", 50, 3000)


def test_a_number_typed_after_placing_a_load_is_its_value(portal):
    portal.click("point tool")
    portal.click_at(3000, 4000)
    portal.type("80")
    portal.press(Key.Key_Return)
    assert loads(portal)[-1] == PointLoad("b1", 80, 3000)
