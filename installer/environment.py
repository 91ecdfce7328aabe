"""The checkout's `.venv`: made on the first start, and repaired whenever its stamp no longer holds."""

import hashlib
import json
import os
import platform
import shlex
import subprocess
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from importlib.util import find_spec
from pathlib import Path

_MODULES = ("rcstudio", "PySide6", "pyqtgraph", "numpy", "scipy", "sympy")
_TEST_MODULES = ("pytest", "pytestqt", "hypothesis")
# The stamp while pip runs: after an interruption, the next start clears any half-written package.
_UNFINISHED = b""
_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
# Finds the modules without importing them, because this runs on every start.
_PROBE = (
    "import sys; from importlib.util import find_spec; "
    f"sys.exit(not sys.version.startswith('{_VERSION}.') or not all(map(find_spec, sys.argv[1:])))"
)


class SetupError(Exception):
    """Says what stopped the installation and what to do about it."""


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def as_typed(command: Sequence[str]) -> str:
    return subprocess.list2cmdline(command) if sys.platform == "win32" else shlex.join(command)


def run_step(command: Sequence[str], folder: Path | None = None) -> bool:
    """Output goes to standard error, so that `calc --json` prints only JSON even on the first start."""
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode == 0


def succeeds(command: Sequence[str]) -> bool:
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode == 0
    except OSError:
        return False


@contextmanager
def _one_at_a_time(folder: Path) -> Iterator[None]:
    """A second start would take an installation in progress for an interrupted one, and clear it."""
    if sys.platform == "win32":
        yield  # Windows has no flock
        return
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # some network drives cannot lock
            fcntl.flock(handle, fcntl.LOCK_EX)
        yield
    finally:
        os.close(handle)


@dataclass(frozen=True)
class Stamp:
    """What a finished installation was made for."""

    python: str
    checkout: str
    pyproject: str
    tests: bool


class Environment:
    def __init__(self, checkout: Path) -> None:
        self.checkout = checkout
        self.folder = checkout / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        self.site_packages = Path(sysconfig.get_path("purelib", "venv", {"base": str(self.folder)}))
        self.stamp_file = self.folder / "rcstudio-stamp.json"

    def prepare(self, tests: bool) -> None:
        """Leave the project installed, with the `test` extra if `tests`."""
        with _one_at_a_time(self.checkout):
            pyproject = hashlib.sha256((self.checkout / "pyproject.toml").read_bytes()).hexdigest()
            found = self._read_stamp()
            tests = tests or (found is not None and found.tests)
            wanted = Stamp(platform.python_version(), str(self.checkout), pyproject, tests)
            if found is not None and self._is_sound(found, wanted):
                if found != wanted:
                    self._install(wanted)
                return
            # One that a developer made by hand has no stamp: add to it, and keep their other packages.
            if self.stamp_file.exists() or not self._has("pip"):
                self._create()
                self.stamp_file.write_bytes(_UNFINISHED)
            self._install(wanted)

    def _read_stamp(self) -> Stamp | None:
        try:
            return Stamp(**json.loads(self.stamp_file.read_bytes()))
        except (OSError, ValueError, TypeError):
            return None

    def _is_sound(self, found: Stamp, wanted: Stamp) -> bool:
        """Whether the environment still works here, and lacks at most what pip can add."""
        same_home = (found.python, found.checkout) == (wanted.python, wanted.checkout)
        return same_home and self._has(*_MODULES, *(_TEST_MODULES if found.tests else ()))

    def _has(self, *modules: str) -> bool:
        return succeeds([str(self.python), "-I", "-c", _PROBE, *modules])

    def _create(self) -> None:
        if not (find_spec("venv") and find_spec("ensurepip")):
            raise SetupError(
                f"This Python ({sys.executable}) lacks the venv or ensurepip module, which RC Studio needs.\n"
                "On Debian and Ubuntu, install it and then start again:\n"
                f"    sudo apt-get update && sudo apt-get install python{_VERSION}-venv"
            )
        say(f"Making a Python environment in {self.folder}")
        if self.folder.is_symlink():
            self.folder.unlink()  # what it points to is not ours to clear
        # sys.executable may be inside the folder about to be cleared.
        base_python = getattr(sys, "_base_executable", sys.executable)
        if not run_step([base_python, "-I", "-m", "venv", "--clear", str(self.folder)]):
            raise SetupError(
                f"Python could not make {self.folder}; its reason is above.\n"
                "Close any program that uses that folder, check that you may write there, and start again."
            )

    def _install(self, wanted: Stamp) -> None:
        say("Installing RC Studio and the packages it needs. Later starts skip this.")
        previous = self.stamp_file.read_bytes() if self.stamp_file.exists() else None
        self.stamp_file.write_bytes(_UNFINISHED)
        target = ".[test]" if wanted.tests else "."
        command = [str(self.python), "-m", "pip", "install", "--disable-pip-version-check", "--editable", target]
        installed = run_step(command, self.checkout)
        self._escape_checkout_path()
        if installed:
            self.stamp_file.write_text(json.dumps(asdict(wanted)), encoding="ascii")
            return
        # Being offline must not cost the user an environment that works.
        if previous is None:
            self.stamp_file.unlink()
        else:
            self.stamp_file.write_bytes(previous)
        raise SetupError(
            "pip could not install RC Studio; its reason is above.\n"
            "Check the network (behind a proxy, set HTTPS_PROXY) and that 1 GB of disk is free, then start again.\n"
            f"To see more, run this in {self.checkout}:\n"
            f"    {as_typed([*command, '--verbose'])}"
        )

    def _escape_checkout_path(self) -> None:
        """Python 3.11 reads a .pth file in the locale's encoding, such as cp932, but it is written in UTF-8."""
        for link in self.site_packages.glob("*rcstudio*.pth"):
            if not link.read_bytes().isascii():
                link.write_text(f"import sys; sys.path.append({str(self.checkout)!a})\n", encoding="ascii")
