"""What each command does. Each returns its exit status, or raises `ProjectError` to refuse. Qt loads only to draw."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from rcstudio import messages
from rcstudio.calc.checks import Verdict
from rcstudio.calc.results import Results, calculate, refusal
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.project import files
from rcstudio.project.item import Item, ItemKind
from rcstudio.units import SYSTEMS

_KINDS: tuple[ItemKind, ...] = ("section", "frame", "portal", "bridge")


class NotWritten(ProjectError):
    """A refusal that is about the output."""


def _write(options: Namespace, data: bytes) -> None:
    try:
        files.write_bytes(options.output, data)
    except ProjectError as error:
        raise NotWritten(error.cause) from None


def _suffix(options: Namespace, allowed: Sequence[str]) -> str:
    if (suffix := Path(options.output).suffix.lower()) not in allowed:
        raise NotWritten(Message("The name must end in {suffixes}.", suffixes=", ".join(allowed)))
    return suffix


def _print(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _language(options: Namespace) -> str:
    from rcstudio.report.language import system_language

    return options.lang or system_language()


def _start_qt() -> None:
    from PySide6.QtGui import QGuiApplication

    if not QGuiApplication.instance():
        QGuiApplication(["rcstudio", "-platform", "offscreen"])


def calc(options: Namespace) -> int:
    from rcstudio.report.terminal import results_text

    results = calculate(files.load(options.file))
    _print(
        json.dumps(results.to_dict(), ensure_ascii=False, allow_nan=False) if options.json else results_text(results)
    )
    return int(results.ok is False)


def design(options: Namespace) -> int:
    from rcstudio.calc.design import automatic
    from rcstudio.report.terminal import design_text

    project = files.load(options.file)
    for notice in (each for each in Results(project).notices if each.blocking):
        raise refusal(notice)
    if not project.frames:
        raise ProjectError(Message("There is no frame to design."))
    outcome = automatic.design(project)
    try:
        files.save(outcome.project, options.output)
    except ProjectError as error:
        raise NotWritten(error.cause, *error.where) from None
    _print(design_text(outcome))
    return int(bool(outcome.failures) or outcome.after.ok is False)


def report(options: Namespace) -> int:
    from rcstudio.report import calculation

    _suffix(options, [".pdf"])
    known = tuple(calculation.CHAPTERS)
    chapters = tuple(map(str.strip, options.chapters.split(","))) if options.chapters else known
    for name in (each for each in chapters if each not in known):
        raise ProjectError(
            Message('There is no chapter "{name}". There are: {names}.', name=name, names=", ".join(known))
        )
    results = calculate(files.load(options.file))
    _start_qt()
    chosen = calculation.Options(_language(options), SYSTEMS[options.units], options.depth, chapters)
    _write(options, calculation.as_pdf(calculation.manuscript(results, chosen)))
    return int(results.ok is False)


def _fails(results: Results, item: Item) -> bool:
    if item.kind == "frame":
        results.members[item.name].push()
    parts = results.members if item.kind == "frame" else getattr(results, f"{item.kind}s")
    return any(check.verdict is Verdict.NG for check in parts[item.name].checks)


def figure(options: Namespace) -> int:
    from rcstudio.figures import picture, views
    from rcstudio.figures.style import Style
    from rcstudio.report.language import lookup_for

    suffix, results = _suffix(options, picture.SUFFIXES), Results(files.load(options.file))
    if not 24 <= options.dpi <= 2400:
        raise NotWritten(Message("The resolution must be from 24 to 2400 dpi."))
    items = [Item(kind, name) for kind in _KINDS for name in getattr(results.project, f"{kind}s")]
    named = [each for each in items if each.name == options.name]
    if not named:
        known = listed([each.name for each in items], 30) or "–"
        raise ProjectError(
            Message('There is nothing named "{name}". There are: {names}.', name=options.name, names=known)
        )
    # Where two kinds share a name, the view tells which is meant.
    item = next((each for each in named if views.view_named(results, each, options.view)), named[0])
    _start_qt()
    with messages.speaking(lookup_for(_language(options))):
        drawn = views.picture_of(results, item, options.view, options.case)
        _write(options, picture.encoded(drawn, suffix, Style(SYSTEMS[options.units]), options.dpi))
    return int(_fails(results, item))


def export(options: Namespace) -> int:
    from rcstudio.report import exports
    from rcstudio.report.language import lookup_for

    suffix, results = _suffix(options, exports.SUFFIXES), calculate(files.load(options.file))
    with messages.speaking(lookup_for(_language(options))):
        _write(options, exports.exported(results, suffix, SYSTEMS[options.units]))
    return int(results.ok is False)
