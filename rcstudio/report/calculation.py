"""The calculation report: its chapters in the order of a 構造計算書, set as an A4 PDF."""

import datetime
import json
from collections.abc import Callable
from functools import partial
from typing import Any

from rcstudio import __version__, messages
from rcstudio.calc.results import Results
from rcstudio.calc.words import BASES
from rcstudio.messages import Message, tr
from rcstudio.project.model import Project
from rcstudio.records import record
from rcstudio.report.chapters import frames, front, inputs, members, parts
from rcstudio.report.language import lookup_for
from rcstudio.report.manuscript import Depth, Manuscript, printable
from rcstudio.report.pages import compiler
from rcstudio.units import SI, UnitSystem

CHAPTERS: dict[str, tuple[Message, Callable[[Manuscript], None]]] = {
    "verdict": (Message("Overall verdict"), front.verdict),
    "basis": (Message("Basis and assumptions"), front.basis),
    "materials": (Message("Materials"), front.materials),
    "input": (Message("Input"), inputs.chapter),
    "loads": (Message("Loads"), frames.loads),
    "forces": (Message("Force diagrams"), frames.forces),
    "members": (Message("Member checks"), members.members),
    "joints": (Message("Joints"), members.joints),
    "storeys": (Message("Storeys and capacity"), frames.storeys),
    "schedule": (Message("Member schedule and bar elevations"), frames.schedule),
    "quantities": (Message("Quantities"), frames.quantities),
    "sections": (Message("Section checks"), parts.sections),
    "portals": (Message("Economic portals"), parts.portals),
    "bridges": (Message("Bridges"), parts.bridges),
}
_OF_FRAMES = ("loads", "forces", "members", "joints", "storeys", "schedule", "quantities")
DEPTHS: dict[Depth, Message] = {
    "summary": Message("Summary"),
    "governing": Message("Governing working"),
    "all": Message("All working"),
}
Progress = Callable[[float, Message], None]  # may raise, to cancel


@record
class Options:
    language: str = "en"
    units: UnitSystem = SI
    depth: Depth = "governing"
    chapters: tuple[str, ...] = tuple(CHAPTERS)


def is_sheet(project: Project) -> bool:
    return len(project.sections) == 1 and not (project.frames or project.portals or project.bridges)


def chapters_for(project: Project) -> list[str]:
    """Those that can have something to say."""
    subjects = dict.fromkeys(_OF_FRAMES, bool(project.frames)) | {
        "sections": bool(project.sections),
        "portals": bool(project.portals),
        "bridges": bool(project.bridges),
    }
    return [] if is_sheet(project) else [key for key in CHAPTERS if subjects.get(key, True)]


def _write_sheet(text: Manuscript) -> None:
    project = text.results.project
    front.verdict_banner(text)
    inputs.sections(text, dict(project.sections))
    front.of_sections(text, next(iter(project.sections.values())), with_working=text.depth == "all")
    parts.section(text, next(iter(text.results.sections.values())))
    text.say(*(each.message for each in text.results.notices))


def manuscript(results: Results, options: Options, progress: Progress = lambda *_: None) -> str:
    """As JSON, for the template."""
    project = results.project
    for checks in results.members.values():
        checks.push(lambda: progress(0, Message("Horizontal capacity")))
    text = Manuscript(results, options.units, options.depth, lambda: None)
    with messages.speaking(lookup_for(options.language)):
        chosen = [] if is_sheet(project) else [CHAPTERS[key] for key in CHAPTERS if key in options.chapters]
        for index, (title, write) in enumerate(chosen):
            text.watch = partial(progress, 0.05 + 0.5 * index / len(chosen), title)
            text.heading(1, title)
            write(text)
        if is_sheet(project):
            _write_sheet(text)
        text.close()
        cover = {
            "sheet": is_sheet(project),
            "language": options.language,
            "kind": tr("Structural calculations"),
            "title": project.title,
            "contents": tr("Contents"),
            "program": f"RC Studio {__version__}",
            "facts": [
                (tr("Basis"), str(BASES[project.basis])),
                (tr("Units"), options.units.label),
                (tr("Working"), str(DEPTHS[options.depth])),
                (tr("Date"), datetime.date.today().isoformat()),
            ],
            "caution": tr(
                "RC Studio is a design and teaching aid, not a certified program. "
                "The engineer remains responsible for every result."
            ),
        }
    progress(0.55, Message("Typesetting…"))
    return json.dumps(printable({**cover, "blocks": text.blocks}), ensure_ascii=False)


def _compiled(source: str, **how: Any) -> Any:
    return compiler("report").compile(sys_inputs={"report": source}, **how)


def as_pdf(source: str) -> bytes:
    """Untagged: tags for every cell and formula cost much time and memory."""
    return bytes(_compiled(source, format="pdf", pdf_tags=False))


def as_pages(source: str, ppi: float) -> list[bytes]:
    """As PNG."""
    pages = _compiled(source, format="png", ppi=ppi)
    return [bytes(each) for each in (pages if isinstance(pages, list) else [pages])]
