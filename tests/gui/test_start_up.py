"""The first window waits for nothing that only a frame needs, and that is loaded soon after."""

import os
import subprocess
import sys

SCRIPT = """
import sys
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
from rcstudio.gui.app import launch

studio = launch(None, "en", QSettings(sys.argv[1], QSettings.Format.IniFormat))
late = ["scipy", "sympy", "typst", *(f"rcstudio.calc.{name}" for name in "members loads bridge portal hand".split())]
print([name for name in late if name in sys.modules])
(watch := QTimer(interval=10)).timeout.connect(lambda: "frame_editor" in vars(studio.window) and QApplication.exit())
watch.start()
QApplication.exec()
print(studio.window.section_editor.isVisible(), studio.document.results.waiting)
"""


def test_frames_are_prepared_for_after_the_window_is_up(tmp_path):
    command, offscreen = [sys.executable, "-c", SCRIPT, tmp_path / "settings.ini"], {"QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run(command, env=os.environ | offscreen, capture_output=True, text=True, timeout=120, check=True)
    assert done.stdout.splitlines() == ["[]", "True []"]
