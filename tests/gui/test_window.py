import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

import rcstudio
from rcstudio.gui.dialogs import Button
from rcstudio.gui.examples import EXAMPLE_TITLES
from rcstudio.paths import EXAMPLES
from tests.gui.user import CTRL, LEFT, PLAIN, Key, cells


def test_the_first_launch_shows_a_live_example_that_fits_a_small_screen(user):
    assert "RC Studio" in user.window.windowTitle()
    assert user.window.section_editor.canvas.grips
    assert user.window.minimumSizeHint().width() <= 1280
    assert user.window.minimumSizeHint().height() <= 680


def test_every_example_is_in_the_menu_and_passes_its_checks(user):
    assert set(EXAMPLE_TITLES) == {path.stem for path in EXAMPLES.iterdir()}
    for name in EXAMPLE_TITLES:
        user.command(name)
        assert user.document.project.title == str(EXAMPLE_TITLES[name])
        assert user.document.results.ok


def test_renaming_in_the_tree_keeps_references_whole(user):
    user.pick("section", "C1")
    user.press(Key.Key_F2)
    user.type("<b>柱</b>")
    user.press(Key.Key_Return)
    assert user.document.project.frames["F1"].members["c1"].section == "<b>柱</b>"
    assert user.find("name").text() == "<b>柱</b>"


def test_a_section_in_use_is_not_deleted_but_its_duplicate_is(user):
    user.pick("section", "G1")
    user.press(Key.Key_Delete)
    assert "in use by F1: b1" in user.status
    user.press("Ctrl+D")
    assert list(user.document.project.sections) == ["G1", "C1", "G2"]
    user.press(Key.Key_Delete)
    assert list(user.document.project.sections) == ["G1", "C1"]


def test_the_basis_changes_every_result(user):
    user.pick("project")
    user.choose("basis", "1931 (pre-war)")
    # 155.8 N/mm² against 1,200 kgf/cm²
    user.pick("section", "G1")
    assert cells(user.table("checks"), 4)[0] == "NG"


@pytest.mark.parametrize(
    ("button", "closes", "saved"),
    [(Button.Cancel, False, False), (Button.Discard, True, False), (Button.Save, True, True)],
)
def test_closing_asks_before_changes_are_lost_even_half_typed_ones(user, answers, tmp_path, button, closes, saved):
    user.enter("b", "450", finish=None)
    answers.button, answers.path = button, tmp_path / "a.rcstudio"
    assert user.window.close() == closes
    assert answers.path.exists() == saved
    assert not saved or rcstudio.load(answers.path).sections["G1"].shape.b == 450


def test_a_failed_save_keeps_the_window_and_the_work(user, answers, tmp_path):
    user.enter("b", "450")
    answers.button, answers.path = Button.Save, tmp_path / "missing" / "a.rcstudio"
    assert not user.window.close()
    assert "no such file or folder" in answers.asked[-1]
    assert user.document.modified


def test_a_bad_file_is_refused_and_the_work_stays(user, answers, tmp_path):
    user.enter("b", "450")
    answers.path = tmp_path / "bad.rcstudio"
    answers.path.write_text('{"format": 1, "sectoins": {}}')
    user.press("Ctrl+O")
    assert len(answers.asked) == 1
    assert 'Did you mean "sections"' in answers.asked[0]
    assert user.document.section.shape.b == 450


def test_a_dropped_file_opens_and_is_among_the_recent_ones_next_time(launch):
    user, path, data = launch(), EXAMPLES / "shapes.rcstudio", QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    QApplication.sendEvent(user.window, QDragEnterEvent(QPointF(400, 200), Qt.DropAction.CopyAction, data, LEFT, PLAIN))
    QApplication.sendEvent(user.window, QDropEvent(QPointF(400, 200), Qt.DropAction.CopyAction, data, LEFT, PLAIN))
    user.wait()
    assert user.document.project == rcstudio.load(path)
    again = launch()
    again.window.menus.list_recent()
    again.window.menus.recent.actions()[0].trigger()
    assert again.document.path == path


def test_the_layout_is_remembered_and_can_be_reset(launch):
    user = launch()
    user.window.docks[0].close()
    user.window.close()
    again = launch()
    assert not again.window.docks[0].isVisible()
    again.command("reset layout")
    assert again.window.docks[0].isVisible()


def test_language_and_theme_change_without_losing_work_or_history(user):
    user.enter("b", "450")
    user.command("language ja")
    assert "幅 b" in [label.text() for label in user.window.findChildren(QLabel)]
    assert cells(user.table("checks"), 2)[0] == "曲げと軸力"
    user.command("theme dark")
    assert user.window.section_editor.canvas.grab().toImage().pixelColor(2, 2).lightness() < 60
    assert user.window.menus.commands["undo"].text() == "元に戻す: 断面の編集"
    user.press("Ctrl+Z")
    assert user.document.section.shape.b == 400


def test_a_view_is_copied_and_saved_as_a_picture(user, answers, tmp_path):
    user.pick("frame", "F1")
    user.press("Ctrl+Shift+C")
    answers.path = tmp_path / "frame"
    user.in_dialog(lambda box: QTest.keyClick(box, Key.Key_Return))
    user.command("save picture")
    saved = QImage(str(tmp_path / "frame.png"))
    assert saved.size() == QApplication.clipboard().image().size() == user.canvas.size() * 2
    on_column = user.at(0, 2000) * 2
    assert saved.pixelColor(round(on_column.real), round(on_column.imag)).lightness() < 100


def test_tables_sort_follow_the_selection_both_ways_and_paste_into_a_spreadsheet(user):
    user.pick("frame", "F1")
    grid = user.table("forces")
    header = grid.horizontalHeader()
    user.click(header.viewport(), QPoint(header.sectionViewportPosition(2) + 30, 8))
    axial = [float(text) for text in cells(grid, 2)]
    assert axial == sorted(axial)
    user.click(grid.viewport(), QPoint(20, 8))
    user.click(grid.viewport(), QPoint(20, 8 + grid.rowHeight(0)), CTRL)
    assert list(user.document.selection.members) == cells(grid, 0)[:2]
    user.click_at(0, 2000)
    assert [index.data() for index in grid.selectionModel().selectedRows()] == ["c1"]
    user.enter("name", "=c1")
    grid.setFocus()
    user.press("Ctrl+C")
    heading, row = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    assert (heading[2], row[:2]) == ("N start (kN)", ["'=c1", "C1"])
    assert float(row[2]) == pytest.approx(user.document.results.frames["F1"].cases["DL"].reactions[0, 1], abs=0.05)


def test_a_check_leads_to_its_action(user):
    grid = user.table("checks")
    row = cells(grid, 1).index("Foot + EQ")
    grid.scrollTo(grid.model().index(row, 0))
    user.click(grid.viewport(), grid.visualRect(grid.model().index(row, 1)).center())
    assert (user.document.selection.name, user.find("N").text()) == ("C1", "1100")


def test_saving_takes_a_value_half_typed_in_a_table(user, answers, tmp_path):
    table = user.find("actions")
    user.click(table.viewport(), table.visualRect(table.model().index(0, 2)).center())
    user.type("999")
    answers.path = tmp_path / "a.rcstudio"
    user.press("Ctrl+S")
    assert rcstudio.load(answers.path).sections["G1"].actions["Mid-span"].M == 999
