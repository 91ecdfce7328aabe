"""Sections under their own actions, portals and bridges."""

from collections.abc import Sequence

from rcstudio.calc.bridge.result import BridgeResult
from rcstudio.calc.bridge.studies import bridge_study
from rcstudio.calc.checks import Check, Verdict
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.methods.registry import study_of
from rcstudio.calc.portal.studies import PORTAL_TABS
from rcstudio.calc.probe import Probe
from rcstudio.calc.section import SectionResult
from rcstudio.calc.working import Comparison, Part
from rcstudio.figures.views import section_picture, study_picture
from rcstudio.messages import Message, tr
from rcstudio.report import tables
from rcstudio.report.chapters import settings
from rcstudio.report.chapters.frames import show
from rcstudio.report.manuscript import WIDTH, Manuscript
from rcstudio.units import MOMENT

_MOST_CHECKS = 160  # of one section, whose working is printed besides that of the governing ones


def _governing(checks: Sequence[Check]) -> dict[str, str]:
    """The action that governs each method."""
    ranked = sorted(checks, key=lambda each: (each.verdict is Verdict.NG, each.ratio or 0))
    worst = {each.item.method: each.item.action for each in ranked if each.item.action}
    return {method: worst[method] for method in ("stresses", "shear", "column") if method in worst}


def _compares(part: Part) -> bool:
    return any(isinstance(each, Comparison) for each in part.entries)


def _work(text: Manuscript, result: SectionResult, action: str, method: str) -> None:
    working = study_of(result, action, method).working
    # The methods go on to matters beyond the check, such as ultimate strength.
    checked = [at for at, part in enumerate(working.parts) if _compares(part)]
    if checked and text.depth != "all":
        del working.parts[checked[-1] + 1 :]
    for part in working.parts:
        if action and part.title:
            part.title = Message("{item}: {check}", item=action, check=part.title)
    text.working(working)


def section(text: Manuscript, result: SectionResult) -> None:
    checks, worst = result.checks, _governing(result.checks)
    shown = worst.get("stresses", "")
    picture = section_picture(result, study_of(result, shown, "stresses"), WIDTH, 290)
    text.figure(picture, tr("Under {name}", name=shown) if shown else "")
    text.table(tables.stresses_table(result))
    text.facts(
        (f"{name}: My", settings.amount(text, a.My or None, MOMENT)) for name, a in result.section.actions.items()
    )
    text.table(tables.checks_table(checks))
    studied = [(action, method) for method, action in worst.items()] if text.depth != "summary" else []
    if text.depth == "all":
        studied += [(each.item.action, each.item.method) for each in checks[:_MOST_CHECKS] if each.item.method]
    for action, method in dict.fromkeys(studied):
        _work(text, result, action, method)


def sections(text: Manuscript) -> None:
    for name, result in text.results.sections.items():
        if result.section.actions or result.checks or not (text.results.frames or text.results.bridges):
            text.heading(2, tr("Section {name}", name=name))
            section(text, result)


def portals(text: Manuscript) -> None:
    for name, result in text.results.portals.items():
        text.heading(2, name)
        settings.of_portal(text, result)
        for key, (title, make) in PORTAL_TABS.items():
            text.heading(3, title)
            study = make(result, "")
            if study.scenes or study.plots:
                text.figure(study_picture(study, WIDTH, 440 if len(study.scenes) > 2 else 340))
            if key == "portal charts":
                continue
            text.say(";  ".join(each.text(text.units) for each in study.summary))
            text.table(tables.checks_table(result.checks if key == "portal built" else ()))
            show(text, study)


def _bridge_study(result: BridgeResult, tab: str, girder: int = 0) -> FrameStudy:
    """In the report's units, and without what the headings and the input already say."""
    study = bridge_study(result, result.item, f"bridge {tab}", Probe(girder=girder))
    working, name = study.working, tr("Girder G{number}", number=girder + 1)
    working.units = None
    working.parts = [
        part
        for part in working.parts
        if str(part.title) != tr("Dimensions of the vehicles") and list(map(str, part.entries)) != [name]
    ]
    return study


def _bridge(text: Manuscript, result: BridgeResult, girders: int) -> None:
    own = result.bridge
    for girder in range(girders):
        text.heading(3, tr("Girder G{number}", number=girder + 1) if own.kind == "girder" else tr("Loads"))
        for tab, height in (("loads", 330), ("influence", 420)):
            study = _bridge_study(result, tab, girder)
            show(text, study, height)
            text.say(*study.summary if text.depth == "summary" else ())
    text.heading(3, tr("Forces and checks"))
    text.table(tables.checks_table(result.checks))
    study = _bridge_study(result, "checks")
    study.scenes = ()  # the table has the ratios
    study.working.parts.sort(key=_compares)  # forces before the checks that use them
    show(text, study, 280)
    if own.kind == "girder" and (own.elastic or text.depth == "all"):
        text.heading(3, tr("Stringers"))
        show(text, _bridge_study(result, "stringers"), 280)


def bridges(text: Manuscript) -> None:
    for name, result in text.results.bridges.items():
        text.heading(2, name)
        settings.of_bridge(text, result.bridge)
        if isinstance(result.spans, Message):
            text.say(result.spans)
        else:
            _bridge(text, result, len(result.spans.loadings))
