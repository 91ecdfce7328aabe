"""The polygon editor, starting from the 400 × 700 beam G1."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.project.model import Polygon, Rectangle
from tests.gui.user import LEFT, Key

CORNERS = {(0, 0), (400, 0), (400, 700), (0, 700)}


@pytest.fixture
def canvas(user):
    user.choose("shape", "Polygon")
    user.enter("points 0", "(0, 0) (400, 0) (400, 700) (0, 700)")
    user.click(user.find("outline canvas"), 5 + 5j)
    user.press("Ctrl+0")
    return user.find("outline canvas")


def click_corners(user, canvas, *points):
    for point in points:
        user.click(canvas, canvas.viewport.point(point))


def corners(user):
    return set(user.document.section.shape.points)


@pytest.mark.parametrize(("template", "count", "holes"), [("Polygon: L", 6, 0), ("Polygon: box", 4, 1)])
def test_a_template_keeps_the_depth_opens_the_editor_and_is_undone(user, template, count, holes):
    user.choose("shape", template)
    shape = user.document.section.shape
    assert (len(shape.points), len(shape.holes), shape.D) == (count, holes, 700)
    assert user.find("outline canvas")
    user.press("Ctrl+Z")
    assert user.document.section.shape == Rectangle(400, 700)
    assert user.window.section_editor.chart.isVisible()


def test_a_corner_is_dragged_to_the_grid_as_one_undo_step(user, canvas):
    user.drag(canvas, canvas.viewport.point((400, 700)), canvas.viewport.point((603, 698)))
    assert corners(user) == CORNERS - {(400, 700)} | {(600, 700)}
    user.press("Ctrl+Z")
    assert corners(user) == CORNERS


def test_an_edges_middle_adds_a_corner_and_delete_removes_it(user, canvas):
    user.drag(canvas, canvas.viewport.point((400, 350)), canvas.viewport.point((500, 300)))
    assert corners(user) == CORNERS | {(500, 300)}
    user.press(Key.Key_Delete)
    assert corners(user) == CORNERS


@pytest.mark.parametrize("keys", ["Ctrl+Z", "Esc", "Del", "F4"])
def test_a_command_in_the_middle_of_a_drag_abandons_it(user, canvas, keys):
    before, end = user.document.project, canvas.viewport.point((500, 300))
    user.drag(canvas, canvas.viewport.point((400, 350)), end, release=False)
    user.press(keys)
    user.move(canvas, end + 20, held=LEFT)
    QTest.mouseRelease(canvas, LEFT)
    assert user.document.project == before


def test_a_corner_is_typed_in_the_chosen_units(user, canvas):
    user.command("units kgf")
    at = canvas.viewport.point((400, 0))
    QTest.mouseDClick(canvas, LEFT, pos=QPoint(round(at.real), round(at.imag)))
    assert QApplication.focusWidget().text() == "(40, 0)"
    user.type("45.5, 0")
    user.press(Key.Key_Return)
    assert corners(user) == CORNERS - {(400, 0)} | {(455, 0)}


def test_a_hole_is_drawn_saved_and_copied_as_a_picture(user, canvas, answers, tmp_path):
    hole = ((100, 200), (300, 200), (300, 500), (100, 500))
    user.click("draw hole")
    click_corners(user, canvas, *hole, hole[0])
    assert user.document.section.shape.holes == (hole,)
    assert user.find("points 1").text() == "(100, 200) (300, 200) (300, 500) (100, 500)"
    user.press("Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()
    user.save_and_reopen(answers, tmp_path / "hollow.rcstudio")
    assert user.document.project.sections["G1"].shape.holes == (hole,)


def test_undo_while_drawing_takes_back_a_corner_and_not_the_last_edit(user, canvas):
    user.click("draw outline")
    click_corners(user, canvas, (0, 0), (400, 0), (500, 700), (200, 300))
    user.press("Ctrl+Z")
    click_corners(user, canvas, (-100, 700))
    user.press(Key.Key_Return)
    assert user.document.section.shape == Polygon(((0, 0), (400, 0), (500, 700), (-100, 700)))


def test_an_outline_that_crosses_itself_is_refused_with_a_reason(user, canvas):
    user.click("draw outline")
    click_corners(user, canvas, (0, 0), (400, 700), (400, 0), (0, 700))
    user.press(Key.Key_Return)
    assert user.status.startswith("⚠")
    assert user.enter("points 1", "(300, 100) (500, 100) (500, 300)").complaint
    assert user.document.section.shape == Polygon(((0, 0), (400, 0), (400, 700), (0, 700)))


@pytest.mark.parametrize("leave", ["tab", "section", "language"])
def test_leaving_in_the_middle_of_a_drawing_drops_it(user, canvas, leave):
    before = user.document.project
    user.click("draw outline")
    click_corners(user, canvas, (0, 0), (300, 0), (300, 700))
    if leave == "tab":
        user.method("Shear")
        user.method("Outline")
    elif leave == "section":
        user.pick("section", "C1")
        user.pick("section", "G1")
    else:
        user.command("language ja")
    user.click(user.find("outline canvas"), 5 + 5j)
    user.press(Key.Key_Return)
    assert user.document.project == before


def test_the_zoom_commands_reach_the_outline(user, canvas):
    scale = canvas.viewport.scale
    user.command("zoom in")
    assert canvas.viewport.scale > scale
    user.press("Ctrl+0")
    assert canvas.viewport.scale == scale
