"""An unexpected exception is logged and shown once, and the project can still be saved."""

import subprocess
import sys
from pathlib import Path

import pytest

import rcstudio
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.gui import document, large_frames
from rcstudio.gui.results import working_view
from rcstudio.gui.section.canvas import SectionCanvas

# A fault while the program starts, after which the window is closed with the message still showing.
FAULTY_START = """
import sys
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
from rcstudio.gui.app import launch
from rcstudio.project import files

load = files.load
files.load = lambda path: 1 / 0 if path.name == "faulty" else load(path)
studio = launch("faulty", "en", QSettings(sys.argv[1], QSettings.Format.IniFormat))
QTimer.singleShot(100, lambda: (print(studio.mishaps.box.isVisible()), studio.window.close()))
sys.exit(QApplication.exec())
"""


def fault(*_, **__):
    raise ZeroDivisionError("a <b>fault</b>")


def in_a_slot(user, patch):
    patch.setattr(document, "staged_study", fault)


def in_every_result(user, patch):
    patch.setattr(document, "Results", fault)


def in_a_paint(user, patch):
    patch.setattr(sys.modules[SectionCanvas.__module__], "sketched", fault)


def in_a_pushover(user, patch):
    patch.setattr(FrameChecks, "pushed", fault)


def in_a_large_frame(user, patch):
    user.document.most_members = 0
    patch.setattr(large_frames, "_completed", fault)


def in_typesetting(user, patch):
    patch.setattr(working_view, "_typeset", fault)
    user.window.show_working()


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize(
    "spoil", [in_a_slot, in_every_result, in_a_paint, in_a_pushover, in_a_large_frame, in_typesetting]
)
def test_a_fault_is_told_once_and_the_work_is_safe(user, answers, tmp_path, monkeypatch, spoil):
    user.command("school")
    user.pick("section", name := next(iter(user.document.project.sections)))
    mishaps, told = user.studio.mishaps, []
    mishaps.happened.connect(lambda summary, _: told.append(summary))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", mishaps.hook)
        field = user.find("Fc")
        user.enter(field, "30", finish=None)
        spoil(user, patch)
        user.press("Return")
        user.until(lambda: mishaps.box)
        assert user.document.project.sections[name].Fc == 30
        assert rcstudio.load(user.studio.recovery.copy.path) == user.document.project
        user.command("undo")
        user.command("redo")
        user.until(lambda: not user.window.pushovers.busy and not user.studio.large_frames.busy)
        answers.path = tmp_path / "a.rcstudio"
        user.command("save")
        user.read()
    assert rcstudio.load(answers.path).sections[name].Fc == 30
    assert told == ["ZeroDivisionError: a <b>fault</b>"]
    assert mishaps.box.isVisible() and str(mishaps.log) in mishaps.box.text()
    assert mishaps.log.read_text(encoding="utf-8").count(told[0]) == 1
    mishaps.box.close()


def test_a_fault_is_shown_even_if_it_cannot_be_logged(user):
    mishaps = user.studio.mishaps
    mishaps.log.mkdir()
    mishaps.hook(KeyError, KeyError("lost"), None)
    user.wait()
    assert "lost" in mishaps.box.detailedText()
    mishaps.box.close()


def test_a_fault_at_the_start_leaves_a_window_that_can_be_closed(tmp_path):
    command = [sys.executable, "-c", FAULTY_START, tmp_path / "settings.ini"]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout) == (0, "True\n"), done.stderr
    assert "ZeroDivisionError" in (tmp_path / "rcstudio.log").read_text(encoding="utf-8")
