"""Check that an installed RC Studio finds its examples, icons, templates and translations without the checkout.

Run it from outside the checkout, with the Python of the environment to be checked.
"""

import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

import rcstudio
from rcstudio import paths
from rcstudio.gui.app import Studio


def require(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


def check_files() -> None:
    site_packages = Path(sysconfig.get_path("purelib")).resolve()
    for path in (Path(rcstudio.__file__).resolve(), paths.RESOURCES, paths.TRANSLATIONS):
        require(path.exists() and path.is_relative_to(site_packages), f"{path} is in site-packages")
    require(any((paths.RESOURCES / "icons").glob("*.svg")), "there are SVG icons")


def check_examples() -> None:
    examples = sorted(paths.EXAMPLES.glob("*.rcstudio"))
    require(examples, "there are examples")
    program = Path(sysconfig.get_path("scripts")) / "rcstudio"
    for example in examples:
        done = subprocess.run([program, "calc", example], stdout=subprocess.PIPE, timeout=300)
        # A traceback also exits with 1, but prints no results.
        require(done.returncode in (0, 1) and done.stdout, f"rcstudio calc {example.name} prints results")


def check_outputs(folder: Path) -> None:
    program, school = Path(sysconfig.get_path("scripts")) / "rcstudio", paths.EXAMPLES / "school.rcstudio"
    for command, name, start in (
        (["report", school, "--depth", "summary"], "report.pdf", b"%PDF"),
        (["figure", school, "F1"], "figure.png", b"\x89PNG"),
        (["export", school], "tables.xlsx", b"PK"),
        (["export", school], "bars.dxf", b"  0"),
    ):
        out = folder / name
        done = subprocess.run([program, *map(str, command), "-o", out, "--lang", "ja"], timeout=300)
        require(done.returncode == 0 and out.read_bytes().startswith(start), f"rcstudio {command[0]} writes {name}")


def check_window(settings_file: Path) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = QApplication([])
    studio = Studio(app, settings=QSettings(str(settings_file), QSettings.Format.IniFormat), language="ja")
    studio.start(None)
    app.processEvents()
    require("RC Studio" in studio.window.windowTitle(), "the window is RC Studio's")
    require(studio.window.menuBar().actions()[0].text().startswith("ファイル"), "the menus are in Japanese")
    require(studio.document.project.sections, "the first launch shows an example")
    require(not studio.window.grab().isNull(), "the window paints")


def main() -> None:
    # Qt prints an exception raised in a slot or a paint event, and carries on.
    raised: list[BaseException] = []

    def record(kind: type[BaseException], error: BaseException, _: object) -> None:
        raised.append(error)
        sys.__excepthook__(kind, error, error.__traceback__)

    sys.excepthook = record
    check_files()
    check_examples()
    with tempfile.TemporaryDirectory() as folder:
        check_outputs(Path(folder))
        check_window(Path(folder) / "settings.ini")
    require(not raised, "the window raises no exception")


if __name__ == "__main__":
    main()
