"""The `rcstudio` command. Exit status: 0 done; 1 done, and a check fails; 2 refused."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence

from rcstudio import __version__
from rcstudio.errors import ProjectError
from rcstudio.messages import Message

_REFUSED = 2
_PLANNED = ("report", "figure")


def _window_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rcstudio",
        description="Open the RC Studio window.",
        epilog="Without a display: rcstudio calc, rcstudio design. Each has --help.",
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="a .rcstudio project")
    parser.add_argument("--lang", choices=("ja", "en"), help="default: the last choice, or the system's language")
    parser.add_argument("--version", action="version", version=f"RC Studio {__version__}")
    return parser


def _calc_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="rcstudio calc", description="Print every result of a project.")
    parser.add_argument("file", metavar="FILE", help="a .rcstudio project")
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
    return parser


def _design_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="rcstudio design", description="Choose the bars of every frame.")
    parser.add_argument("file", metavar="FILE", help="a .rcstudio project")
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="the project to write")
    return parser


def _design(path: str, output: str) -> int:
    from rcstudio.calc.design.automatic import design
    from rcstudio.calc.results import Results, refusal
    from rcstudio.project.files import load, save
    from rcstudio.report.text import design_text

    try:
        project = load(path)
        for notice in (each for each in Results(project).notices if each.blocking):
            raise refusal(notice)
        if not project.frames:
            raise ProjectError(Message("There is no frame to design."))
        outcome = design(project)
        path = output
        save(outcome.project, output)
    except ProjectError as error:
        print(f"{path}: {error}", file=sys.stderr)
        return _REFUSED
    print(design_text(outcome))
    return 1 if outcome.failures or outcome.after.ok is False else 0


def _calc(path: str, as_json: bool) -> int:
    from rcstudio.calc.results import calculate
    from rcstudio.project.files import load
    from rcstudio.report.text import results_text

    try:
        results = calculate(load(path))
    except ProjectError as error:
        print(f"{path}: {error}", file=sys.stderr)
        return _REFUSED
    text = json.dumps(results.to_dict(), ensure_ascii=False, allow_nan=False) if as_json else results_text(results)
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 1 if results.ok is False else 0


def _open_window(path: str | None, language: str | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        print("There is no display for the window. Without one, use: rcstudio calc FILE", file=sys.stderr)
        return _REFUSED
    from rcstudio.gui.app import run

    return run(path, language)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    # The matrices are small or narrow: waking BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if arguments[:1] == ["calc"]:
        options = _calc_parser().parse_args(arguments[1:])
        return _calc(options.file, options.json)
    if arguments[:1] == ["design"]:
        options = _design_parser().parse_args(arguments[1:])
        return _design(options.file, options.output)
    if arguments[1:] and arguments[0] in _PLANNED:
        print(f"This version of RC Studio has no '{arguments[0]}' command.", file=sys.stderr)
        return _REFUSED
    options = _window_parser().parse_args(arguments)
    return _open_window(options.file, options.lang)
