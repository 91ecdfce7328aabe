"""Time and memory as the job grows, and over a thousand edits: `python -m tests.benchmarks.growth`."""

import gc
import os
import random
import resource
import tempfile
import time
import tracemalloc
from dataclasses import replace
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from PySide6.QtCore import QEvent, QSettings
from PySide6.QtWidgets import QApplication

from rcstudio.calc.results import Results
from rcstudio.gui.app import launch
from rcstudio.project import edits, files, grid
from rcstudio.project.item import Item
from rcstudio.project.model import Member
from tests.benchmarks.frame_solver import described
from tests.benchmarks.large_frame import building


def with_hub(project):
    """A twentieth of the nodes are tied to one, so that no numbering gives a narrow band."""
    frame = project.frames["F"]
    hub, *others = random.Random(1).sample(list(frame.nodes), len(frame.nodes) // 20)
    ties = {f"t{node}": Member(hub, node, "G") for node in others}
    return edits.with_frame(project, "F", replace(frame, members=dict(frame.members) | ties))


def checked(text):
    return Results(files.parse(text)).members["F"].verdict


def solved(text):
    assert Results(files.parse(text)).frames["F"].cases


def sizes():
    print(f"{'from the text of a file':32}{'members':>9}{'s':>7}{'MB':>7}{'µs each':>9}{'kB each':>9}")
    for name, run, project in (
        *((f"checked, {n} × {m}", checked, building(n, m)) for n, m in ((10, 5), (50, 10), (100, 20))),
        *((f"solved, {n} × {m}", solved, described(n, m)) for n, m in ((30, 10), (100, 30), (99, 99))),
        *((f"solved, {n} × {m} with a hub", solved, with_hub(described(n, m))) for n, m in ((30, 10), (100, 30))),
    ):
        text, count, times = files.to_text(project), len(project.frames["F"].members), []
        for _ in range(3):
            start = time.perf_counter()
            run(text)
            times.append(time.perf_counter() - start)
        tracemalloc.start()
        run(text)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        each = f"{min(times) / count * 1e6:9.0f}{peak / count / 1e3:9.1f}"
        print(f"{name:32}{count:9}{min(times):7.2f}{peak / 1e6:7.0f}{each}")


def resident():
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize() / 1e6


def edited(folder):
    """Each edit is undone, so that the history, which is meant to grow, does not."""
    studio = launch(None, "en", QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat))
    document = studio.document
    document.reset(building(3, 3))
    frame = document.project.frames["F"]
    members, tabs = list(frame.members), ("frame", "checks", "floors", "slope", "bars")
    for step in range(1201):
        wider = grid.with_spacings(frame, grid.ACROSS, [6001.0 + step, 6000.0, 6000.0])
        chosen = Item("frame", "F", members=(members[step % len(members)],), method=tabs[step % len(tabs)])
        document.select(chosen)
        document.apply("", document.with_frame(wider))
        for _ in range(3):
            QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        document.undo()
        if step in (200, 700, 1200):
            gc.collect()
            print(f"after {step:4} edits: {resident():.0f} MB, {len(gc.get_objects())} objects")


def main():
    with tempfile.TemporaryDirectory() as folder:
        edited(Path(folder))
    sizes()


if __name__ == "__main__":
    main()
