"""The time from an edit to its painted result, in the real window: `python -m tests.benchmarks.edit_to_paint`."""

import gc
import os
import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from PySide6.QtCore import QEvent, QObject, QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.calc.design.automatic import design
from rcstudio.calc.frame_checks import PENDING
from rcstudio.gui.app import Studio
from rcstudio.project import edits, grid, section_edits, templates
from rcstudio.project.item import Item
from rcstudio.project.model import Case, EndBars, NodalLoad
from rcstudio.project.notation import parse_one_size
from tests.benchmarks.whole_frame import building, with_pushover
from tests.benchmarks.yardstick import yardstick

EDITS = 120


class PaintWatch(QObject):
    painted = False

    def eventFilter(self, watched, event):
        self.painted |= event.type() == QEvent.Type.Paint
        return False


def measure(studio, canvas, edit):
    """Each edit is a step of a drag. The clock stops once every dock has been refreshed and painted."""
    watch, times, paces = PaintWatch(), [], []
    canvas.installEventFilter(watch)
    QTest.qWait(300)
    for step in range(EDITS):
        watch.painted, start = False, time.perf_counter()
        studio.document.preview(edit(step + 1))
        while not watch.painted:
            QApplication.processEvents()
        QApplication.processEvents()
        times.append((time.perf_counter() - start) * 1e3)
        paces.append(yardstick())
    studio.document.cancel()
    return statistics.median(times), statistics.quantiles(times, n=20)[-1], min(times), statistics.median(paces)


def scenarios(studio):
    document, window = studio.document, studio.window
    section, canvas = document.section, window.section_editor.canvas
    name, action = next(iter(section.actions.items()))

    def deepen(step):
        return document.with_section(section_edits.with_dimension(section, "D", 700 + step / 2))

    def bend(step):
        return document.with_section(section_edits.with_action(section, name, replace(action, M=100 + step)))

    yield "section, dragging its depth", 16, measure(studio, canvas, deepen)
    yield "section, dragging M", 16, measure(studio, canvas, bend)

    window.show_working()
    window.results.working.finish()  # the first loads sympy and typst
    yield "section, dragging M, working shown", 16, measure(studio, canvas, bend)
    window.results.tabs.setCurrentIndex(0)

    frame = templates.regular_frame([6000] * 5, [3500] * 10, "G1", "C1", 30)
    lateral = tuple(NodalLoad(node, 50) for node, (x, y) in frame.nodes.items() if y and not x)
    frame = edits.with_case(frame, "EQ", Case("seismic", loads=lateral))
    document.preview(edits.with_frame(document.project, "F1", frame), Item("frame", "F1", members=("b1",)))
    document.finish("")
    window.results.tabs.setCurrentWidget(window.results.pages["forces"])

    def widen(step):
        return document.with_frame(grid.with_spacings(frame, grid.ACROSS, [6000 + 10 * step] + [6000] * 4))

    yield "10 × 5 frame, dragging a span", 33, measure(studio, window.frame_editor.canvas, widen)

    document.select(replace(document.selection, method="checks"))
    window.results.tabs.setCurrentIndex(0)
    assert not document.results.members["F1"].obstacle
    yield "the same, with all checks of 2 marks", 50, measure(studio, window.frame_editor.canvas, widen)
    yield from whole_building(studio)


def whole_building(studio):
    """Designed, with a mark for each floor, and with every check live."""
    document, window = studio.document, studio.window
    project = with_pushover(design(building()).project)
    document.reset(project)
    document.select(Item("frame", "F", members=("b1",), method="checks"))
    window.results.tabs.setCurrentIndex(0)
    frame, canvas = document.frame, window.frame_editor.canvas
    mark = frame.members["b1"].section
    while document.results.members["F"].capacity is PENDING:
        QApplication.processEvents()
        time.sleep(0.01)

    def widen(step):
        return edits.with_frame(project, "F", grid.with_spacings(frame, grid.ACROSS, [7000 + 5 * step] + [7000] * 4))

    def rebar(step):
        """Never the same section twice, so that none is found already solved."""
        end = EndBars(parse_one_size(f"{5 + step % 5}-D29"), cutoff=1800.0 + step)
        section = project.sections[mark]
        layers = tuple(replace(each, depth=each.depth + step / 100) for each in section.layers)
        return edits.with_section(project, mark, replace(section, layers=layers, from_end=end))

    yield "20 marks and floors, dragging a span", 50, measure(studio, canvas, widen)
    yield "20 marks and floors, a mark's bars", 50, measure(studio, canvas, rebar)


def main():
    app = QApplication([])
    gc.freeze()  # as the program does
    with tempfile.TemporaryDirectory() as folder:
        studio = Studio(app, QSettings(str(Path(folder) / "settings.ini"), QSettings.Format.IniFormat), "en")
        studio.window.resize(1280, 720)
        studio.start(None)
        print(f"{'ms':38}{'aim':>5}{'median':>9}{'95 %':>8}{'best':>8}{'yardstick':>11}")
        for name, aim, (median, slow, best, pace) in scenarios(studio):
            print(f"{name:38}{aim:5}{median:9.1f}{slow:8.1f}{best:8.1f}{pace:11.2f}")


if __name__ == "__main__":
    main()
