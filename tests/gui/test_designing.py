"""Automatic design from the window."""

import time

from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from rcstudio.gui import designing
from rcstudio.gui.background import background
from rcstudio.gui.designing import DesignAccount
from tests.gui.user import Key, cells


def account(user):
    return user.window.findChild(DesignAccount)


def close_account(user):
    user.click(account(user).findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Close))
    user.window.activateWindow()
    user.wait()


def test_design_is_one_step_keeps_to_the_allowed_bars_and_is_saved(portal, answers, tmp_path):
    portal.tab("Checks")
    portal.enter("allowed bars", "D22")
    before = portal.document.project
    portal.press("F9")
    after = portal.document.project
    assert {group.bar.name for each in after.sections.values() for layer in each.layers for group in layer.bars} == {
        "D22"
    }
    assert set(cells(account(portal).table.grid, 0)) == {"G1", "C1"}
    assert not account(portal).failures.isVisible()
    close_account(portal)
    assert "NG" not in cells(portal.table("checks"), 4)
    portal.press("Ctrl+Z")
    assert portal.document.project is before
    portal.press("Ctrl+Y")
    portal.save_and_reopen(answers, tmp_path / "designed.rcstudio")
    assert portal.document.project == after


def test_the_account_says_where_no_bars_fit_and_can_undo(failing):
    failing.enter("allowed bars", "D13")
    before = failing.document.project
    failing.click("design")
    assert "2G keeps its bars" in account(failing).failures.toPlainText()
    failing.click(failing.find("undo design", account(failing)))
    assert failing.document.project is before
    assert account(failing) is None


def test_the_account_offers_to_enlarge_members(failing):
    failing.click("design")
    assert "Joint shear" in account(failing).failures.toPlainText()
    before = failing.document.project
    failing.click(failing.find("enlarge", account(failing)))
    failing.until(lambda: failing.document.project is not before)
    assert not account(failing).failures.isVisible()
    assert failing.document.results.ok
    close_account(failing)
    failing.press("Ctrl+Z")
    assert failing.document.project is before


def test_escape_cancels_and_changes_nothing(portal, monkeypatch):
    def endless(project, frames, watch):
        for _ in range(2000):
            watch(0.5)
            time.sleep(0.005)
        raise AssertionError("it was never cancelled")

    monkeypatch.setattr(designing, "design", endless)
    before, timer = portal.document.project, QTimer(interval=10)
    timer.timeout.connect(lambda: (box := QApplication.activeModalWidget()) and QTest.keyClick(box, Key.Key_Escape))
    timer.start()
    portal.press("F9")
    timer.stop()
    portal.until(lambda: not background().busy, patience=5)
    assert portal.document.project is before
    assert account(portal) is None
