"""How long the window blocks at 100 storeys and 20 bays, and its memory: `python -m tests.benchmarks.large_frame`."""

import os
import resource
import statistics
import tempfile
import time
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from PySide6.QtCore import QEventLoop, QSettings, QTimer

from rcstudio.calc.frame_methods.registry import FRAME_METHODS
from rcstudio.gui.app import launch
from rcstudio.gui.background import background
from rcstudio.project import edits, files, grid, templates
from rcstudio.project.building_edits import as_building
from rcstudio.project.item import Item
from rcstudio.project.model import Project
from tests.benchmarks.yardstick import yardstick

STOREYS, BAYS = 100, 20
_FIRST_LOOK = 2000  # ms, from the launch to choosing a file


def building(storeys=STOREYS, bays=BAYS):
    """With generated loads, bars and a mark for each floor, so that every check is made."""
    project, beam = templates.section_for(Project(), "beam")
    project, column = templates.section_for(project, "column")
    frame = templates.regular_frame([6000.0] * bays, [3500.0] * storeys, beam, column)
    return as_building(edits.with_frame(project, "F", frame), "F", "Ceiling", ())


def blocking(studio, act):
    """The longest time for which the window took no event, and the time until all was settled, in ms."""
    loop, beat, beats = QEventLoop(), QTimer(interval=1), [time.perf_counter()]

    def note():
        beats.append(time.perf_counter())
        if len(beats) > 20 and not (studio.large_frames.busy or studio.document.later.busy or background().busy):
            loop.quit()

    beat.timeout.connect(note)
    QTimer.singleShot(0, act)
    beat.start()
    loop.exec()
    beat.stop()
    return 1e3 * max(b - a for a, b in pairwise(beats)), 1e3 * (beats[-1] - beats[0])


def steps(studio, path):
    document, window = studio.document, studio.window

    def widen(span):
        frame = grid.with_spacings(document.frame, grid.ACROSS, [span] + [6000.0] * (BAYS - 1))
        document.preview(document.with_frame(frame))

    def deepen():
        mark = document.frame.members["b1"].section
        section = document.project.sections[mark]
        document.apply("", edits.with_section(document.project, mark, replace(section, Fc=30.0)))

    yield "open the file", lambda: window.filing.open(path)
    yield "show the frame", lambda: document.select(Item("frame", "F"))
    yield "pick a member", lambda: document.select(replace(document.selection, members=("b1",)))
    yield "zoom", lambda: window.frame_editor.zoom(1.5)
    yield "fit", lambda: window.frame_editor.fit()
    yield "drag a span", lambda: widen(6500.0)
    yield "let go", lambda: document.finish("")
    yield "change a mark's concrete", deepen
    yield "undo", document.undo
    for index in reversed(range(window.results.tabs.count())):
        yield f"results: {window.results.tabs.tabText(index)}", lambda: window.results.tabs.setCurrentIndex(index)  # noqa: B023
    for index, method in enumerate(FRAME_METHODS.values()):
        yield f"tab: {method.title}", lambda: window.frame_editor.tabs.setCurrentIndex(index)  # noqa: B023
    yield "save", window.filing.save


def main():
    with tempfile.TemporaryDirectory() as folder:
        files.save(building(), path := Path(folder) / "large.rcstudio")
        studio = launch(None, "en", QSettings(str(Path(folder) / "settings.ini"), QSettings.Format.IniFormat))
        studio.window.resize(1280, 720)
        QTimer.singleShot(_FIRST_LOOK, (loop := QEventLoop()).quit)
        loop.exec()
        print(f"{'ms':30}{'blocked':>9}{'settled':>9}{'yardstick':>11}")
        for name, act in steps(studio, path):
            blocked, settled = blocking(studio, act)
            print(f"{name:30}{blocked:9.0f}{settled:9.0f}{statistics.median(yardstick() for _ in range(9)):11.2f}")
        print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main()
