"""Run a copy of the Linux bundle as a user with no Python would: every command, then the window.

Needs a display (xvfb-run will do), xdotool and ImageMagick. What the bundle wrote is left to be looked at.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from contents import CHECKOUT, data_files
from notices import FILE_NAME

_EXAMPLE = "事務所 1.rcstudio"
_PATIENCE = 300  # seconds
# Output: the command that writes it, and something that it must hold.
_OUTPUTS = {
    "designed.rcstudio": (["design", _EXAMPLE], b'"frames"'),
    "report.pdf": (["report", _EXAMPLE, "--lang", "ja"], b"NotoSansCJKjp"),
    "figure.png": (["figure", _EXAMPLE, "G1", "--lang", "ja"], b"\x89PNG"),
    "figure.svg": (["figure", _EXAMPLE, "G1"], b"<svg"),
    "figure.pdf": (["figure", _EXAMPLE, "G1"], b"%PDF"),
    "tables.xlsx": (["export", _EXAMPLE, "--lang", "ja"], b"xl/workbook.xml"),
    "schedule.dxf": (["export", _EXAMPLE, "--lang", "ja"], b"ENTITIES"),
}


def require(holds: object, claim: str, detail: str = "") -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}\n{detail}".strip())
    print(f"ok: {claim}", flush=True)


class Trial:
    def __init__(self, bundle: Path, scratch: Path, output: Path) -> None:
        self.bundle = shutil.copytree(bundle, scratch / "設計 tools", symlinks=True)
        self.package = self.bundle / "_internal" / "rcstudio"
        self.program = self.bundle / "rcstudio"
        self.output = output
        self.variables = {"PATH": str(scratch / "empty"), "HOME": str(scratch / "home")}
        for folder in self.variables.values():
            Path(folder).mkdir()
        shutil.copy(self.package / "resources" / "examples" / "office.rcstudio", output / _EXAMPLE)

    def run(self, *arguments: str) -> str:
        done = subprocess.run(
            [self.program, *arguments], cwd=self.output, env=self.variables, capture_output=True, timeout=_PATIENCE
        )
        errors = done.stderr.decode(errors="replace")
        # A traceback exits with 1, as a failing check does.
        require(done.returncode in (0, 1) and "Traceback" not in errors, f"rcstudio {' '.join(arguments)}", errors)
        return done.stdout.decode()

    def check_files(self) -> None:
        wanted = [Path(folder, Path(file).name) for file, folder in data_files()]
        missing = [str(each) for each in wanted if not (self.package.parent / each).is_file()]
        require(not missing, "the resources, translations and manual are there", "\n".join(missing))
        require(any(self.bundle.rglob("qtbase_ja.qm")), "Qt's own dialogs have Japanese")
        require(all(file.exists() for file in self.bundle.rglob("*")), "no link is broken")
        require("LESSER GENERAL PUBLIC" in (self.bundle / FILE_NAME).read_text("utf-8"), "the notices are there")

    def check_commands(self) -> None:
        require(self.run("calc", _EXAMPLE), "  it prints tables")
        for example in sorted((self.package / "resources" / "examples").glob("*.rcstudio")):
            json.loads(self.run("calc", str(example), "--json"))
        for name, (arguments, mark) in _OUTPUTS.items():
            self.run(*arguments, "-o", name)
            require(mark in (self.output / name).read_bytes(), f"  it holds {mark!r}")
        with zipfile.ZipFile(self.output / "tables.xlsx") as book:
            require("断面" in book.read("xl/workbook.xml").decode(), "the sheets have Japanese names")

    def check_window(self) -> None:
        display = {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY") if name in os.environ}
        variables = {**self.variables, **display, "LANG": "C.UTF-8"}
        log = self.output / "window.log"
        with log.open("wb") as errors:
            command = [str(self.program), _EXAMPLE, "--lang", "ja"]
            process = subprocess.Popen(command, cwd=self.output, env=variables, stderr=errors)
        try:
            window = _window_of(process)
            require(window, "the window opens the example", log.read_text("utf-8"))
            time.sleep(3)  # to finish painting
            subprocess.run(["import", "-window", window, self.output / "window.png"], check=True, timeout=_PATIENCE)
            mapped = Path(f"/proc/{process.pid}/maps").read_text("utf-8").splitlines()
            files = {line[line.index("/") :] for line in mapped if "/" in line}
            outside = [file for file in files if not file.startswith(str(self.bundle))]
            borrowed = [file for file in outside if "python" in file or "libQt" in file]
            require(not borrowed, "it loads no Python or Qt from outside", "\n".join(borrowed))
            said = log.read_text("utf-8")
            require(process.poll() is None and "Traceback" not in said, "it raises no exception", said)
        finally:
            process.kill()
            process.wait()


def _window_of(process: subprocess.Popen[bytes]) -> str:
    """The X id of its window, once the title names the example. Empty if that never comes."""
    deadline = time.monotonic() + 60
    while process.poll() is None and time.monotonic() < deadline:
        for window in _xdotool("search", "--onlyvisible", "--pid", str(process.pid)).split():
            if Path(_EXAMPLE).stem in _xdotool("getwindowname", window):
                return window
        time.sleep(0.2)
    return ""


def _xdotool(*arguments: str) -> str:
    return subprocess.run(["xdotool", *arguments], capture_output=True).stdout.decode(errors="replace")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bundle", nargs="?", type=Path, default=CHECKOUT / "dist" / "rcstudio")
    bundle = parser.parse_args().bundle
    require((bundle / "rcstudio").is_file(), f"{bundle} is a bundle", "Build it with installer/bundle.py.")
    tools = os.environ.get("DISPLAY") and all(map(shutil.which, ("xdotool", "import")))
    require(tools, "there are a display, xdotool and ImageMagick")
    output = Path(tempfile.mkdtemp(prefix="rcstudio-check-"))
    print(f"Writing to {output}")
    with tempfile.TemporaryDirectory() as scratch:
        trial = Trial(bundle, Path(scratch).resolve(), output)
        trial.check_files()
        trial.check_commands()
        trial.check_window()
    print(f"Passed. Look at window.png and report.pdf in {output}")


if __name__ == "__main__":
    main()
