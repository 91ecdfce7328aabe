import pytest
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFileDialog

from rcstudio import messages
from rcstudio.gui import dialogs
from rcstudio.gui.app import Studio
from rcstudio.gui.background import background
from rcstudio.gui.pictures import PictureOptions
from tests.gui.user import User


class Answers:
    """Stands in for the modal dialogs."""

    def __init__(self):
        self.path, self.button, self.asked = "", dialogs.Button.Ok, []

    def ask(self, parent, text, buttons, icon):
        self.asked.append(text)
        return self.button if self.button in buttons else buttons[-1]


@pytest.fixture
def answers(monkeypatch):
    given = Answers()
    monkeypatch.setattr(dialogs, "ask", given.ask)
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(given.path), ""))
    return given


@pytest.fixture
def launch(qapp, qtbot, tmp_path, answers, monkeypatch):
    users = []
    monkeypatch.setattr(PictureOptions, "last", PictureOptions.last)  # so that no test inherits another's choice

    def start(language="en", path=None):
        studio = Studio(qapp, QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat), language)
        studio.window.resize(1280, 720)
        studio.start(path)
        studio.window.activateWindow()
        users.append(User(studio))
        users[-1].wait()
        return users[-1]

    yield start
    for each in users:
        each.window.pushovers.stop()
        each.window.hide()
        each.window.deleteLater()
        each.studio.deleteLater()
        each.wait()
    while background().busy:
        qtbot.wait(5)
    messages.set_translator(str)


@pytest.fixture
def user(launch):
    """At the first-launch example, with the beam section G1 (400 × 700) selected."""
    return launch()


@pytest.fixture
def portal(user):
    """At a new project's portal frame, 6 m by 4 m, whose beam b1 carries 20 kN/m."""
    user.press("Ctrl+N")
    user.start_with("add frame portal")
    return user


@pytest.fixture
def school(user):
    """At the three-storey example: spans of 8 m and 6 m, and floors at 4, 7.8 and 11.6 m."""
    user.command("school")
    return user


@pytest.fixture
def failing(user):
    """On the Checks tab of a new multi-storey frame, whose beams fail. Spans are 6 m, and the first floor is at 4 m."""
    user.press("Ctrl+N")
    user.start_with("add frame storeys")
    user.tab("Checks")
    return user


@pytest.fixture
def swayed(portal):
    """The portal under its case L1, which is 50 kN to the right at the head of the left column."""
    portal.click("add case")
    portal.click_at(0, 4000)
    portal.click("add NodalLoad")
    portal.click(portal.canvas, complex(300, 30))
    return portal
