"""`rcstudio report`, from starting Python to the written file: `python -m tests.benchmarks.report`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

from rcstudio import save
from rcstudio.paths import EXAMPLES
from rcstudio.project import edits, templates
from rcstudio.project.building_edits import as_building
from rcstudio.project.model import Project


def tower():
    """The building template at 30 storeys and 10 bays. Its 60 marks are not designed, so many checks fail."""
    project, beam = templates.section_for(Project(), "beam")
    project, column = templates.section_for(project, "column")
    frame = templates.regular_frame([6000.0] * 10, [3500.0] * 30, beam, column)
    return as_building(edits.with_frame(project, "F", frame), "F", "Ceiling", ())


def run(path, depth, out):
    """Seconds on the clock and of the processor, and the most memory in MB (on Linux)."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "rcstudio", "report", path, "-o", out, "--depth", depth, "--lang", "ja"]
    _, status, usage = os.wait4(subprocess.Popen(command).pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main():
    with tempfile.TemporaryDirectory() as folder:
        out, large = Path(folder, "report.pdf"), Path(folder, "30x10.rcstudio")
        save(tower(), large)
        print(f"{'':24}{'aim, s':>7}{'clock':>8}{'CPU':>8}{'MB':>7}{'pages':>7}")
        for path, depth, aim, runs in (
            (EXAMPLES / "school.rcstudio", "all", "5", 5),
            (EXAMPLES / "school.rcstudio", "governing", "", 3),
            (EXAMPLES / "office-10.rcstudio", "governing", "", 1),
            (large, "summary", "", 1),
            (large, "governing", "", 1),
        ):
            clock, busy, memory = zip(*(run(path, depth, out) for _ in range(runs)), strict=True)
            name, pages = f"{path.stem}, {depth}", len(PdfReader(out).pages)
            medians = "".join(f"{statistics.median(each):8.1f}" for each in (clock, busy))
            print(f"{name:24}{aim:>7}{medians}{max(memory):7.0f}{pages:7}", flush=True)


if __name__ == "__main__":
    main()
