"""Automatic design and the pushover at 10 storeys and 5 bays: `python -m tests.benchmarks.whole_frame`."""

import gc
import os
import statistics
import time
from dataclasses import replace

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from rcstudio.calc.design.automatic import design
from rcstudio.calc.members import marks
from rcstudio.calc.results import Results
from rcstudio.project import edits, templates
from rcstudio.project.building_edits import as_building
from rcstudio.project.model import Project, Pushover, Rectangle
from rcstudio.project.section_edits import with_shape
from tests.benchmarks.yardstick import yardstick

RUNS = 5


def sized(mark, section):
    level = 11 if mark == "RG" else int(mark[:-1])
    if section.role == "column":
        b = D = 1000 if level <= 3 else 950 if level <= 5 else 900 if level <= 7 else 800
    else:
        b, D = (600, 1000) if level <= 5 else (550, 950) if level <= 7 else (500, 850) if level <= 9 else (450, 750)
    return replace(with_shape(section, Rectangle(float(b), float(D))), Fc=30.0, steel="SD390", stirrup_steel="SD390")


def building():
    """The building template, with a mark for each floor's beams and each storey's columns."""
    project, beam = templates.section_for(Project(), "beam")
    project, column = templates.section_for(project, "column")
    frame = templates.regular_frame([7000.0] * 5, [4200.0] + [3700.0] * 9, beam, column)
    project = as_building(edits.with_frame(project, "F", frame), "F", "Ceiling", ())
    return replace(project, sections={mark: sized(mark, each) for mark, each in project.sections.items()})


def with_pushover(project):
    return edits.with_frame(project, "F", replace(project.frames["F"], pushover=Pushover("L: *", "EQ")))


def timed(work):
    """No run finds the sections that an earlier one solved."""
    times, paces = [], []
    for _ in range(RUNS):
        marks._models.clear()
        start = time.perf_counter()
        found = work()
        times.append(time.perf_counter() - start)
        paces += (yardstick() for _ in range(9))
    return found, statistics.median(times), min(times), statistics.median(paces)


def main():
    gc.set_threshold(50_000)  # as the command does
    project = building()
    designed, *plain = timed(lambda: design(project))
    checks = Results(with_pushover(designed.project)).members["F"]
    assert checks.verdicts
    _, *push = timed(checks.pushed)
    print(f"{'s':38}{'aim':>5}{'median':>9}{'best':>8}{'yardstick':>11}  passes")
    for name, aim, (median, best, pace), passes in (
        ("automatic design", "2", plain, designed.after.ok),
        ("pushover, both directions", "1", push, ""),
    ):
        print(f"{name:38}{aim:>5}{median:9.2f}{best:8.2f}{pace:11.2f}  {passes}")


if __name__ == "__main__":
    main()
