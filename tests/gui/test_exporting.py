"""Pictures, tables, drawings and the report, from the window."""

import threading

import ezdxf
import openpyxl
import pytest
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QMenu, QSpinBox

from rcstudio.gui.reporting import ReportDialog
from rcstudio.report import calculation
from tests.gui.user import LEFT, PLAIN, Key


@pytest.fixture
def dark(user):
    user.command("theme dark")
    user.window.resize(1280, 720)  # the new window was fitted to the small offscreen display
    user.window.activateWindow()
    user.wait()
    return user


def choose(user, kind, dpi=96):
    def fill(box):
        QTest.keyClicks(box.findChild(QComboBox, "format"), kind)
        (field := box.findChild(QSpinBox, "dpi")).selectAll()
        QTest.keyClicks(field, str(dpi))
        QTest.keyClick(box, Key.Key_Return)

    user.in_dialog(fill)


def from_context_menu(user, view, text):
    menu = QMenu(view)
    menu.addAction(wanted := next(each for each in view.actions() if each.text() == text))
    menu.popup(view.pos())
    QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(wanted).center())
    user.wait()


def is_on_white(image):
    small = image.scaled(40, 40)
    shades = sorted(small.pixelColor(x, y).lightness() for x in range(40) for y in range(40))
    return shades[800] > 235 and shades[0] < 235


def test_every_view_of_a_dark_window_is_copied_on_white(dark):
    views = {
        "shapes": ["stresses"],
        "office": ["frame", "storeys", "checks", "bars"],
        "goto": ["portal variants"],
        "t-girder": ["bridge checks"],
    }
    for example, methods in views.items():
        dark.command(example)
        for method in methods:
            dark.document.set_method(method)
            dark.wait()
            dark.press("Ctrl+Shift+C")
            assert is_on_white(QApplication.clipboard().image()), method
    grid = dark.table("checks")
    from_context_menu(dark, grid, "Copy Picture")
    table = QApplication.clipboard().image()
    assert is_on_white(table) and table.height() > 2 * 20 * grid.model().rowCount()


def test_a_view_and_the_window_are_saved_in_the_chosen_form(dark, answers, tmp_path):
    answers.path = tmp_path / "view"
    for kind in ("SVG", "PDF", "PNG"):
        choose(dark, kind, 288)
        dark.command("save picture")
    assert "4-D25" in (tmp_path / "view.svg").read_text(encoding="utf-8")
    assert (tmp_path / "view.pdf").read_bytes().startswith(b"%PDF")
    image = QImage(str(tmp_path / "view.png"))
    assert image.width() == 3 * dark.window.editor.picture.width() and round(image.dotsPerMeterX() * 0.0254) == 288
    answers.path = tmp_path / "window"
    choose(dark, "PNG", 192)
    dark.command("save window")
    image = QImage(str(tmp_path / "window.png"))
    assert image.size() == dark.window.size() * 2 and is_on_white(image)
    assert dark.document.style.dark and not is_on_white(dark.window.grab().toImage())
    answers.path = tmp_path / "nowhere" / "view"
    choose(dark, "PNG", 192)
    dark.command("save picture")
    assert dark.status.startswith("⚠")


def test_working_is_copied_as_a_picture_and_as_latex(dark):
    dark.press("F3")
    sheet = dark.window.results.working.sheet
    from_context_menu(dark, sheet, "Copy Picture")
    assert is_on_white(QApplication.clipboard().image())
    from_context_menu(dark, sheet, "Copy as LaTeX")
    assert r"\frac" in QApplication.clipboard().text() and "248.35" in QApplication.clipboard().text()


def test_tables_and_drawings_are_exported(user, answers, tmp_path):
    answers.path = tmp_path / "out"
    for kind in ("xlsx", "csv", "dxf"):
        user.command(f"export {kind}")
        assert user.status == f"Saved out.{kind}."
    assert any("G1" in row for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet.values)
    assert "Mid-span" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    assert len(ezdxf.readfile(tmp_path / "out.dxf").modelspace())


def test_the_report_is_previewed_cancelled_and_saved(user, answers, tmp_path, monkeypatch):
    user.command("takami-2")
    user.press("Ctrl+P")
    dialog, path = user.window.findChild(ReportDialog), tmp_path / "report.pdf"
    user.click(user.find("preview", dialog))
    assert dialog.pages and not dialog.page.pixmap().isNull()
    QTest.keyClick(user.find("report language", dialog), Key.Key_Up)
    assert not dialog.pages and dialog.options.language == "ja"
    answers.path, released = path, threading.Event()
    with monkeypatch.context() as patch:
        patch.setattr(calculation, "as_pdf", lambda source: released.wait(30) and b"late")
        user.in_dialog(lambda box: QTest.keyClick(box, Key.Key_Escape))
        user.click(user.find("save report", dialog))
        released.set()
    assert not path.exists() and dialog.isVisible()
    user.click(user.find("save report", dialog))
    assert path.read_bytes().startswith(b"%PDF") and not user.window.findChild(ReportDialog)
