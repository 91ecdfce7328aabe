"""From launch to a painted window, beside a bare one with one plot: `python -m tests.benchmarks.start_up`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time

RUNS = 9
WATCH = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer

class Watch(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: os._exit(0))  # once the whole window is painted
        return False

watch = Watch()
"""
BARE = f"""{WATCH}
from PySide6.QtWidgets import QApplication
import pyqtgraph
app = QApplication([])
plot = pyqtgraph.PlotWidget()
plot.plot([0, 1, 4, 9])
plot.resize(1440, 860)
plot.viewport().installEventFilter(watch)
plot.show()
app.exec()
"""
STUDIO = f"""import gc
gc.disable()  # as the command does
{WATCH}
from PySide6.QtWidgets import QApplication
from rcstudio.gui.app import launch
studio = launch(None, "ja")
studio.window.section_editor.canvas.installEventFilter(watch)
QApplication.exec()
"""


def main():
    times = {BARE: [], STUDIO: []}
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "XDG_CONFIG_HOME": folder}
        environment |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}
        for _ in range(RUNS + 1):
            for script, found in times.items():
                start = time.perf_counter()
                subprocess.run(
                    [sys.executable, "-c", script], env=environment, check=True
                )  # a timeout would poll, in steps of 50 ms
                found.append(time.perf_counter() - start)
    # The first run of each compiles the bytecode.
    bare, studio = (statistics.median(found[1:]) for found in times.values())
    print(f"bare window {bare:.2f} s, RC Studio {studio:.2f} s: {studio / bare:.2f}× (bar 1.5×)")


if __name__ == "__main__":
    main()
