"""The Working tab, for the first example's beam G1."""

import gc
import math
import re
import tempfile
import threading

import numpy as np
import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.gui.background import background
from rcstudio.gui.results import working_view
from tests.gui.user import LEFT, Key, cells, grip

STEEL = 4 * 506.7


def result(rows, symbol):
    """The last number of the step that finds a symbol, and its unit."""
    row = next(
        row for row in rows if re.sub(r'upright|[\s"_()]', "", row.get("chain_math", [""])[0]).startswith(f"{symbol}=")
    )
    number, unit = re.search(r'([\d.]+)[^\d]*?unit\("(.*?)"\)$', row["chain_math"][-1]).groups()
    return float(number), unit


def neutral_axis(width):
    """b x²/2 + (n − 1) ac (x − dc) = n at (d − x), with n = 15."""
    linear, constant = 29 * STEEL, STEEL * (14 * 62.5 + 15 * 637.5)
    return (math.sqrt(linear**2 + 2 * width * constant) - linear) / width


def test_the_working_follows_an_edit_its_undo_and_the_units(user):
    user.press("F3")
    assert result(user.read(), "xn") == (pytest.approx(neutral_axis(400), abs=0.01), "mm")
    user.enter("b", "500")
    assert result(user.read(), "xn") == (pytest.approx(neutral_axis(500), abs=0.01), "mm")
    user.press("Ctrl+Z")
    user.command("units kgf")
    assert result(user.read(), "xn") == (pytest.approx(neutral_axis(400) / 10, abs=0.001), "cm")


def test_after_a_drag_the_working_is_of_where_it_ended(user):
    user.click("show working")
    canvas = user.window.section_editor.canvas
    start = grip(canvas, "b", text=True).area.center()
    user.drag(canvas, start, complex(start.x() + 20, start.y()))
    assert user.document.section.shape.b > 400
    assert result(user.read(), "xn")[0] == pytest.approx(neutral_axis(user.document.section.shape.b), abs=0.01)
    assert not user.window.results.working.sheet.stale


def test_opening_a_check_shows_its_working_with_the_citation_and_what_governs(user):
    grid = user.table("checks")
    row = list(zip(cells(grid, 1), cells(grid, 2), strict=True)).index(("Beam end", "Shear"))
    grid.scrollTo(grid.model().index(row, 2))
    at = grid.visualRect(grid.model().index(row, 2)).center()
    user.click(grid.viewport(), at)
    QTest.mouseDClick(grid.viewport(), LEFT, pos=at)
    rows = user.read()
    assert user.window.results.working.isVisible()
    assert result(rows, "fs") == (min(24 / 30, 0.49 + 24 / 100), "N/mm²")
    assert rows[0]["source"]
    assert "0.49" in rows[0]["governs_math"][0]
    assert "130" in next(row for row in rows if "verdict" in row)["chain_math"][0]


def test_a_failure_reads_ng(user):
    user.press("F3")
    user.enter("M", "300")
    assert any(row.get("fails") and "NG" in row["verdict"] for row in user.read())


def test_the_language_may_change_while_it_is_being_typeset(user):
    user.press("F3")
    user.method("Shear")
    user.command("language ja")
    assert "せん断" in user.read()[0]["name"]


def test_garbage_which_may_hold_widgets_is_never_collected_by_the_typesetter(user, qtbot):
    threads = set()

    def note(*_):
        threads.add(threading.current_thread())

    gc.callbacks.append(note)
    try:
        background().submit(lambda: [[] for _ in range(100_000)]).result()
        qtbot.waitUntil(gc.isenabled)
    finally:
        gc.callbacks.remove(note)
    assert threads == {threading.main_thread()}


def test_deleting_the_section_leaves_no_working_behind(user):
    user.command("takami-2")
    user.press("F3")
    user.command("delete item")
    assert not user.window.results.working.isVisible()
    user.press("F3")
    assert not user.read()
    user.press("Ctrl+Z")
    assert user.read()


def test_the_room_taken_for_the_working_is_given_back(user):
    dock = user.window.docks[2]
    before = dock.height()
    user.press("F3")
    assert dock.height() > before
    user.press("F4")
    assert dock.height() == before
    user.pick("section", "G1")
    assert dock.height() > before
    user.table("checks")
    assert dock.height() == before


def test_the_copied_picture_holds_the_whole_working(user):
    user.press("F3")
    user.read()
    sheet = user.window.results.working.sheet
    sheet.actions()[0].trigger()
    assert sheet.height() > 2 * user.window.results.height()
    assert QApplication.clipboard().image().height() == pytest.approx(2 * sheet.height(), abs=6)


def test_the_working_scrolls_by_keyboard_and_starts_at_the_top_for_another_method(user):
    user.press("F3")
    user.read()
    sheet = user.window.results.working.sheet
    user.press(Key.Key_PageDown)
    assert sheet.y() < 0
    user.method("Shear")
    user.read()
    assert sheet.y() == 0


def test_the_working_catches_up_when_the_hand_pauses(user):
    user.click("show working")
    user.read()
    canvas = user.window.section_editor.canvas
    start = grip(canvas, "b", text=True).area.center()
    user.drag(canvas, start, complex(start.x() + 20, start.y()), release=False)
    assert result(user.read(), "xn")[0] == pytest.approx(neutral_axis(user.document.section.shape.b), abs=0.01)
    assert user.document.dragging and user.document.section.shape.b > 400


@pytest.mark.parametrize("has_room", [True, False])
def test_a_long_working_is_decoded_whether_or_not_a_file_can_be_written(has_room, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path if has_room else tmp_path / "missing"))
    pixels = np.random.default_rng(0).integers(2**24, size=(300, 300), dtype=np.uint32) | 0xFF000000
    image = QImage(pixels.data, 300, 300, QImage.Format.Format_RGB32)
    image.save(file := QBuffer(), "png")
    assert len(png := bytes(file.data())) > working_view._LARGE_PNG
    assert working_view._decoded(png) == image
    assert not list(tmp_path.iterdir())
