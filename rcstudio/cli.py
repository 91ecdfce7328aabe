"""The `rcstudio` command. Exit status: 0 done; 1 done, and a check fails; 2 refused."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence

from rcstudio import __version__
from rcstudio.errors import ProjectError

_REFUSED = 2
_LANGUAGES = ("ja", "en")
_COMMANDS = {
    "calc": "Print every result of a project.",
    "design": "Choose the bars of every frame, and save a new project.",
    "report": "Write the calculation report as a PDF.",
    "figure": "Draw a section, frame, portal or bridge as PNG, SVG or PDF.",
    "export": "Write all the tables as xlsx or CSV, or the member schedules as DXF.",
}


def _window_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rcstudio",
        description="Open the RC Studio window.",
        epilog=f"Without a display: rcstudio {'|'.join(_COMMANDS)} FILE. Each has --help.",
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="a .rcstudio project")
    parser.add_argument("--lang", choices=_LANGUAGES, help="default: the last choice, or the system's language")
    parser.add_argument("--version", action="version", version=f"RC Studio {__version__}")
    return parser


def command_parser(command: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"rcstudio {command}", description=_COMMANDS[command])
    parser.add_argument("file", metavar="FILE", help="a .rcstudio project")
    if command == "calc":
        parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
        return parser
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="the file to write")
    if command != "design":
        parser.add_argument("--lang", choices=_LANGUAGES, help="default: the system's language")
        parser.add_argument("--units", choices=("si", "kgf"), default="si")
    if command == "report":
        parser.add_argument(
            "--depth", choices=("summary", "governing", "all"), default="governing", help="of the working"
        )
        parser.add_argument("--chapters", metavar="A,B", help="default: all")
    if command == "figure":
        parser.add_argument("name", metavar="NAME", help="of the section, frame, portal or bridge")
        parser.add_argument(
            "--view", metavar="V", default="", help="such as M, Q, N, shape or checks; a wrong one lists them"
        )
        parser.add_argument(
            "--case", metavar="C", default="", help="a frame's case or combination, or a section's action"
        )
        parser.add_argument("--dpi", type=int, default=192, help="of a PNG")
    return parser


def _run(command: str, options: argparse.Namespace) -> int:
    atexit.register(gc.freeze)  # or Python searches every loaded module for garbage on its way out
    usual = gc.get_threshold()
    gc.set_threshold(50_000)  # loading scipy, sympy and Qt makes many objects, and no garbage
    from rcstudio import commands

    try:
        return getattr(commands, command)(options)
    except commands.NotWritten as error:
        print(f"{options.output}: {error}", file=sys.stderr)
    except ProjectError as error:
        print(f"{options.file}: {error}", file=sys.stderr)
    finally:
        gc.set_threshold(*usual)
    return _REFUSED


def _open_window(path: str | None, language: str | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        print("There is no display for the window. Without one, use: rcstudio calc FILE", file=sys.stderr)
        return _REFUSED
    gc.disable()  # until the window is up: loading makes many objects, and no garbage
    from rcstudio.gui.app import run

    return run(path, language)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    # The matrices are small or narrow: waking BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if arguments and arguments[0] in _COMMANDS:
        return _run(arguments[0], command_parser(arguments[0]).parse_args(arguments[1:]))
    options = _window_parser().parse_args(arguments)
    return _open_window(options.file, options.lang)
