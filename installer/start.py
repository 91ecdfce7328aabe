"""Install RC Studio into `.venv` in this checkout when needed, then run it.

python installer/start.py [ARGS]                as `rcstudio ARGS`: with none, the window
python installer/start.py --test [PYTEST ARGS]  the tests; paths are relative to the checkout
"""

import os
import subprocess
import sys

# An old Python must get as far as this message, so this file keeps to the syntax of 3.6.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.stderr.write(
        f"RC Studio needs Python 3.11 or newer, and this is {sys.version.split()[0]} ({sys.executable}).\n"
        "Install a newer Python and start with that, for example:\n"
        f"    {'py -3.13' if os.name == 'nt' else 'python3.13'} installer/start.py\n"
    )
    sys.exit(2)

from collections.abc import Mapping, Sequence
from pathlib import Path

import qt_libraries
from environment import Environment, SetupError, say

CHECKOUT = Path(__file__).resolve().parent.parent
_REFUSED = 2  # as `rcstudio` itself: 1 would say that a check fails
_INTERRUPTED = 130


def qt_platforms(arguments: Sequence[str], variables: Mapping[str, str]) -> list[str]:
    """The Qt platform plugins, any one of which lets `rcstudio ARGUMENTS` run. Empty if it loads no Qt."""
    command = arguments[0] if arguments else ""
    if command in ("calc", "design") or {"-h", "--help", "--version"}.intersection(arguments):
        return []
    if command in ("report", "figure"):
        return ["offscreen"]
    if variables.get("QT_QPA_PLATFORM"):
        return [choice.partition(":")[0] for choice in variables["QT_QPA_PLATFORM"].split(";") if choice]
    # With no display at all, the program says so before it loads Qt.
    return [name for name, display in (("xcb", "DISPLAY"), ("wayland", "WAYLAND_DISPLAY")) if variables.get(display)]


def hand_over(command: list[str], variables: Mapping[str, str]) -> int:
    # On Windows, exec returns to the shell at once and loses the exit status.
    if sys.platform != "win32":
        os.execve(command[0], command, variables)
    return subprocess.run(command, env=variables).returncode


def main(arguments: list[str]) -> int:
    testing = arguments[:1] == ["--test"]
    environment = Environment(CHECKOUT)
    try:
        environment.prepare(tests=testing)
        if sys.platform == "linux":
            platforms = ["offscreen"] if testing else qt_platforms(arguments, os.environ)
            qt_libraries.provide(environment.site_packages / "PySide6", platforms)
    except SetupError as error:
        say(str(error))
        return _REFUSED
    except OSError as error:
        say(f"RC Studio could not be set up in {environment.folder}: {error}")
        return _REFUSED
    python = str(environment.python)
    if testing:
        os.chdir(CHECKOUT)
        return hand_over([python, "-m", "pytest", *arguments[1:]], {**os.environ, "QT_QPA_PLATFORM": "offscreen"})
    # -P: a stray random.py in the user's folder must not be imported.
    return hand_over([python, "-P", "-m", "rcstudio", *arguments], os.environ)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
