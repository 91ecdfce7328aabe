"""Make the manual's screenshots by doing its tasks in the real window: `python -m docs.screenshots [FOLDER LANGUAGE]`.

It needs a display (`xvfb-run` will do) and the `test` extra.
"""

import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QWidget

from rcstudio.gui.app import Studio
from rcstudio.gui.background import background
from rcstudio.gui.designing import DesignAccount
from rcstudio.gui.reporting import ReportDialog
from rcstudio.messages import tr
from rcstudio.project import lessons
from tests.gui.user import User

IMAGES = Path(__file__).with_name("images")


def check_a_beam(user):
    user.start_with("add beam")
    for name, text in (("b", "350"), ("D", "650"), ("bars 1", "4-D22"), ("M", "150"), ("Q", "100")):
        user.enter(name, text)
    user.press("F3")
    yield "section", user.window


def design_a_frame(user):
    user.start_with("add frame storeys")
    user.enter("spans", "7 m, 6 m")
    user.click("first sizes")
    user.press("F9")
    if enlarge := user.window.findChild(QWidget, "enlarge"):
        before = user.document.project
        user.click(enlarge)
        user.until(lambda: user.document.project is not before)
    user.window.findChild(DesignAccount).close()
    user.window.activateWindow()
    user.tab(tr("Checks"))
    user.click_at(3500, 4000)
    yield "frame", user.window
    user.command("report")
    dialog = user.window.findChild(ReportDialog)
    user.click(user.find("preview", dialog))
    user.find("page", dialog).setValue(3)
    yield "report", dialog
    dialog.close()


def find_a_portal(user):
    user.start_with("add portal")
    user.enter("span", "9 m")
    user.enter("load", "800 kgf/m2")
    yield "portal", user.window


def teach_a_lesson(user):
    user.click_entry("start lessons", lessons.in_language(lessons.title_of(lessons.shipped()[1]), user.language))
    user.press("F5")
    user.window.activateWindow()
    user.window.showNormal()
    user.window.resize(1280, 720)
    user.wait()
    user.click("lesson next")
    user.click("lesson try")
    yield "lesson", user.window


def do(task, language, name_for):
    with tempfile.TemporaryDirectory() as folder:
        settings = QSettings(str(Path(folder) / "settings.ini"), QSettings.Format.IniFormat)
        settings.setValue("theme", "light")
        studio = Studio(QApplication.instance(), settings, language)
        studio.window.resize(1280, 800)
        studio.start(None)
        studio.window.activateWindow()
        user = User(studio)
        user.language = language
        user.until(studio.window.isActiveWindow)
        user.press("Ctrl+N")
        for name, widget in task(user):
            end = time.monotonic() + 0.5
            user.until(lambda end=end: time.monotonic() > end and not background().busy)
            user.read()
            widget.grab().save(str(name_for(name)), quality=0)
        studio.recovery.close()
        studio.window.hide()
        studio.window.deleteLater()
        user.wait()


def main(folder=IMAGES, language="en"):
    app = QApplication([])
    for task in (check_a_beam, design_a_frame, find_a_portal, teach_a_lesson):
        do(task, language, lambda name: Path(folder) / f"{name}-{language}.png")
    do(check_a_beam, "ja", lambda name: Path(folder) / f"{name}-ja.png")  # for the Japanese README
    app.quit()


if __name__ == "__main__":
    main(*sys.argv[1:])
