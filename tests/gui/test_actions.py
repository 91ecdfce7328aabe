"""The table of actions, and bringing actions in from the clipboard and from files."""

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from rcstudio.project.model import Action
from tests.gui.user import LEFT, PLAIN, Key, cells, labels_drawn

TF = 9.80665
FROM_EXCEL = """柱 C1 設計応力,,,
,,,
荷重ケース,軸力 (tf),曲げモーメント (tf・m),せん断力 (tf)
柱頭①,100,12.5,3
,,,
柱脚,-20,-8,0
"""


def click_cell(user, row, column):
    table = user.find("actions")
    user.click(table.viewport(), table.visualRect(table.model().index(row, column)).center())
    return table


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    copy = Qt.DropAction.CopyAction
    QApplication.sendEvent(user.window, QDragEnterEvent(QPointF(300, 450), copy, data, LEFT, PLAIN))
    QApplication.sendEvent(user.window, QDropEvent(QPointF(300, 450), copy, data, LEFT, PLAIN))
    user.wait()


def forces(actions):
    return [value for each in actions.values() for value in (each.N, each.M, each.My, each.Q)]


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(("copied_in", "pasted_in"), [("si", "si"), ("si", "kgf"), ("kgf", "si"), ("kgf", "kgf")])
def test_copied_actions_paste_back_the_same(launch, language, copied_in, pasted_in):
    user = launch(language)
    before = user.document.section.actions
    user.command(f"units {copied_in}")
    click_cell(user, 0, 0)
    user.press("Ctrl+A")
    user.press("Ctrl+C")
    user.press(Key.Key_Delete)
    assert not user.document.section.actions
    user.command(f"units {pasted_in}")
    user.press("Ctrl+V")
    after = user.document.section.actions
    assert [(name, each.term) for name, each in after.items()] == [(name, each.term) for name, each in before.items()]
    assert forces(after) == pytest.approx(forces(before), rel=1e-6)
    user.press("Ctrl+Z")
    assert not user.document.section.actions


def test_my_is_typed_for_a_column_checked_and_carried_to_a_beam(user):
    assert user.find("actions").isColumnHidden(5)
    user.pick("section", "C1")
    click_cell(user, 0, 5)
    user.type("900")
    user.press(Key.Key_Return)
    assert user.document.section.actions["Foot"] == Action(N=950, M=45, Q=30, My=900)
    assert "NG" in cells(user.table("checks"), 4)
    click_cell(user, 0, 0)
    user.press("Ctrl+C")
    user.pick("section", "G1")
    user.press("Ctrl+V")
    assert user.document.section.actions["Foot"].My == 900
    assert not user.find("actions").isColumnHidden(5)


@pytest.mark.parametrize("by", ["button", "drop"])
def test_a_shift_jis_file_from_excel_is_imported_plotted_and_saved(user, answers, tmp_path, by):
    answers.path = tmp_path / "応力.csv"
    answers.path.write_bytes(FROM_EXCEL.replace("\n", "\r\n").encode("cp932"))
    user.pick("section", "C1")
    if by == "button":
        user.click("import")
    else:
        drop(user, answers.path)
    actions = user.document.section.actions
    assert list(actions)[2:] == ["柱頭①", "柱脚"]
    assert forces(actions)[8:] == pytest.approx([TF * each for each in (100, 12.5, 0, 3, -20, -8, 0, 0)])
    chart = user.window.section_editor.chart
    user.click(chart.viewport(), user.on_chart(chart, -8 * TF, -20 * TF))
    assert user.document.selection.action == "柱脚"
    user.save_and_reopen(answers, tmp_path / "imported.rcstudio")
    assert forces(user.document.project.sections["C1"].actions) == pytest.approx(forces(actions))


def test_an_ambiguous_file_is_refused_with_its_cause_and_nothing_is_lost(user, answers, tmp_path):
    user.enter("b", "450")
    before = user.document.project
    answers.path = tmp_path / "two.csv"
    answers.path.write_text("Name,N (kN),M (kN·m),M (kN·m)\nA,100,20,30\n", encoding="utf-8")
    user.press("Ctrl+I")
    (message,) = answers.asked
    assert message.startswith("No actions were added.")
    assert "M" in message
    assert user.document.project is before
    user.press("Ctrl+Z")
    assert user.document.section.shape.b == 400


def test_a_file_dropped_on_a_frame_asks_for_a_section(portal, answers, tmp_path):
    before, path = portal.document.project, tmp_path / "actions.csv"
    path.write_text("N,M\n1,2\n")
    drop(portal, path)
    assert "Select the section" in answers.asked[-1]
    assert portal.document.project is before


def test_thousands_of_actions_are_all_plotted_and_only_the_current_one_is_named(user, monkeypatch):
    rows = "".join(f"L{index}\t{index}\t{index % 200 - 100}\t0\n" for index in range(2000))
    QApplication.clipboard().setText("Name\tN (kN)\tM (kN·m)\tQ (kN)\n" + rows)
    click_cell(user, 0, 0)
    user.press("Ctrl+V")
    assert len(user.document.study.chart.markers) == 2003
    labels = labels_drawn(monkeypatch, user.window.section_editor.chart)
    assert [label.split()[0] for label in labels if label[0] == "L" and label[1].isdigit()] == ["L0"]
    user.press("Ctrl+Z")
    assert len(user.document.section.actions) == 3
