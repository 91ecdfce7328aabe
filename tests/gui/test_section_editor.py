import math

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.calc.results import Results
from rcstudio.project.item import Item
from rcstudio.project.model import Circle, Rectangle, Tee
from tests.gui.user import LEFT, SHIFT, Key, cells, grip


def centre(area):
    return complex(area.center().x(), area.center().y())


def test_dragging_an_edge_resizes_to_scale_and_is_one_undo_step(user):
    canvas, before = user.window.section_editor.canvas, user.document.section
    bottom = [each for each in canvas.grips if each.key == "D" and each.area.width() > each.area.height()]
    pixels_per_mm = (centre(bottom[0].area) - centre(bottom[1].area)).imag / 700
    start = complex(bottom[0].area.left() + 7, bottom[0].area.bottom() - 2)
    depths = user.drag(canvas, start, start - 200j * pixels_per_mm, watch=lambda: user.document.section.shape.D)
    assert depths == [650, 600, 550, 500]
    assert [layer.depth for layer in user.document.section.layers] == [62.5, 437.5]
    user.press("Ctrl+Z")
    assert user.document.section == before
    assert not user.document.modified


def test_escape_abandons_a_drag(user):
    canvas, before = user.window.section_editor.canvas, user.document.project
    start = centre(grip(canvas, "b", text=True).area)
    user.drag(canvas, start, start + 40, release=False)
    assert user.document.section.shape.b > 400
    user.press(Key.Key_Escape)
    QTest.mouseRelease(canvas, LEFT)
    assert user.document.project == before
    assert not user.document.modified


def test_a_layer_is_dragged_but_never_out_of_the_concrete_and_then_deleted(user):
    canvas = user.window.section_editor.canvas
    start = centre(grip(canvas, 1).area)
    user.drag(canvas, start, start + 200j, SHIFT)
    assert user.document.section.layers[1].depth == 700 - 25 / 2
    user.press(Key.Key_Delete)
    assert [layer.depth for layer in user.document.section.layers] == [62.5]


def test_clicking_a_dimension_lets_it_be_typed(user):
    canvas = user.window.section_editor.canvas
    user.click(canvas, centre(grip(canvas, "D", text=True).area))
    user.type("0.85 m")
    user.press(Key.Key_Return)
    assert user.document.section.shape == Rectangle(400, 850)
    assert QApplication.focusWidget() is canvas


@pytest.mark.parametrize(("typed", "width"), [("４５０", 450), ("45 cm", 450), ("０．５ｍ", 500), ("1,200", 1200)])
def test_fields_take_units_and_full_width_characters(user, typed, width):
    field = user.enter("b", typed)
    assert user.document.section.shape.b == width
    assert field.text() == str(width)


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("b", "abc", "not a number"),
        ("b", "40 kN", "wrong kind of unit"),
        ("b", "-5", "too small"),
        ("b", "", "Enter a length"),
        ("depth 1", "900", "outside the concrete"),
        ("bars 0", "4-D26", "not a JIS bar"),
        ("name", "C1", "already in use"),
    ],
)
def test_a_bad_entry_marks_its_field_says_why_and_changes_nothing(user, name, typed, cause):
    before, good = user.document.project, user.find(name).text()
    field = user.enter(name, typed, finish=Key.Key_Tab)
    assert cause in field.complaint
    assert field.text() == good
    assert user.document.project is before


def test_new_layers_take_their_depth_from_cover_stirrup_and_bar(user):
    user.click("add bottom")
    assert user.document.section.layers[2].depth == 700 - (40 + 10 + 12.5) - (25 + 37.5)
    user.enter("cover", "50")
    user.enter("stirrups", "2-D13@100")
    assert [layer.depth for layer in user.document.section.layers] == [75.5, 624.5, 562]


def test_a_layer_may_be_round_bars_or_a_plain_area(user):
    user.enter("bars 0", "3-φ22")
    user.enter("bars 1", "20 cm2")
    assert [layer.steel_area for layer in user.document.section.layers] == pytest.approx([3 * math.pi * 121, 2000])


def test_shapes_are_changed_in_the_form(user):
    user.choose("shape", "Tee")
    user.enter("B", "1500")
    assert user.document.section.shape == Tee(400, 700, 1500, 150)
    canvas = user.window.section_editor.canvas
    start = centre(grip(canvas, "t", text=True).area)
    user.drag(canvas, start, start + 12j)
    assert user.document.section.shape.t > 150
    user.choose("shape", "Circle")
    assert user.document.section.shape == Circle(700)


def test_a_slider_drag_changes_the_action_live_and_is_one_step(user):
    slider = user.find("M slider")
    share = (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum())
    handle = complex(8 + share * (slider.width() - 16), slider.height() / 2)
    moments = user.drag(slider, handle, handle + 40, watch=lambda: user.document.section.actions["Mid-span"].M)
    assert moments == sorted(set(moments))
    assert moments[0] > 180
    user.press("Ctrl+Z")
    assert not user.document.modified


def test_the_load_point_is_dragged_on_the_interaction_diagram(user):
    chart = user.window.section_editor.chart
    frame = chart.chart_frame()
    user.drag(chart.viewport(), complex(frame.points(-150, 0)), complex(frame.points(-300, 2000)))
    action = user.document.section.actions["Beam end"]
    assert user.document.selection.action == "Beam end"
    assert (pytest.approx(-300, abs=15), pytest.approx(2000, abs=60)) == (action.M, action.N)
    assert user.window.tree.tree.currentItem().text(1) == "NG"


def test_actions_are_added_edited_and_deleted_in_their_table(user):
    actions = user.window.section_editor.actions_table
    user.click(actions.buttons.itemAt(0).widget())
    table = actions.table
    for column, text in ((0, "=Wind"), (1, "10 tf")):
        user.click(table.viewport(), table.visualRect(table.model().index(3, column)).center())
        user.type(text)
        user.press(Key.Key_Return)
    assert pytest.approx(98.0665) == user.document.section.actions["=Wind"].N
    user.click(table.viewport(), QPoint(10, 5))
    user.press(Key.Key_Delete)
    assert cells(table, 0) == ["Beam end", "Beam end + EQ", "=Wind"]


def test_without_bars_a_moment_has_no_equilibrium_and_is_not_ok(user):
    user.click("delete 1")
    user.click("delete 0")
    assert "No equilibrium" in user.window.section_editor._subject()[1].state.text()
    assert cells(user.table("checks"), 4)[0] == "NG"


def test_display_units_change_the_fields_and_not_the_data(user):
    before = user.document.project
    user.command("units kgf")
    assert (user.find("b").text(), user.find("M").text()) == ("40", "18.35489")
    user.click("M")
    user.press(Key.Key_Return)
    assert user.document.project is before
    user.enter("M", "20")
    assert pytest.approx(196.133) == user.document.section.actions["Mid-span"].M


@pytest.mark.parametrize("abandoned", [False, True])
def test_a_frame_shows_no_old_result_while_its_section_is_dragged_and_the_new_one_at_once_after(user, abandoned):
    canvas, document = user.window.section_editor.canvas, user.document
    row, start = user.window.tree.rows[Item("frame", "F1")], centre(grip(canvas, "b", text=True).area)

    def is_fresh():
        shown, fresh = document.results.frames["F1"].cases, Results(document.project).frames["F1"].cases
        return [np.array_equal(each.end_forces, fresh[name].end_forces) for name, each in shown.items()]

    for cases, mark in user.drag(canvas, start, start + 40, release=False, watch=lambda: (is_fresh(), row.text(1))):
        assert all(cases) and mark == "…"
    if abandoned:
        user.press(Key.Key_Escape)
    QTest.mouseRelease(canvas, LEFT)
    assert is_fresh() and all(is_fresh())
    user.wait()
    assert row.text(1) in ("OK", "NG")
