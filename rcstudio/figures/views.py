"""Every view of a project as a picture, by name, with no window."""

import math
import re
from dataclasses import replace
from functools import partial

from rcstudio.calc.bridge.studies import BRIDGE_TABS, bridge_study
from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.registry import case_for, frame_study
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.methods.registry import methods_for, study_of
from rcstudio.calc.methods.study import Study
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.portal.studies import PORTAL_TABS
from rcstudio.calc.probe import Probe
from rcstudio.calc.results import Results, refusal
from rcstudio.calc.scenes import CheckList, InfluenceScene, Scene
from rcstudio.calc.section import SectionResult
from rcstudio.errors import ProjectError
from rcstudio.figures.frame_pictures import DIAGRAMS, frame_pictures
from rcstudio.figures.picture import Picture, in_rows
from rcstudio.figures.plate import draw_plates, height_of, letters_in
from rcstudio.figures.scenes import draw_scene, fit_scene
from rcstudio.figures.section_figure import SectionScene, draw_section_figure
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.figures.whole_chart import draw_whole_chart
from rcstudio.messages import Message, listed
from rcstudio.project.item import Item
from rcstudio.project.loadings import loading_names
from rcstudio.project.model import Frame

_OTHER_FRAME_VIEWS = ("checks", "bars", "capacity", "earthquake", "storeys", "moving", "slope", "d-values")
_TALLEST = 1.3  # of a frame, as a multiple of the usual height
_WITHOUT_RESULTS = ("frame", "loads", "bars")
_OTHER_NAMES = {
    "M": "moment moments bending bending-moment bmd",
    "Q": "shear shear-force v sfd",
    "N": "axial axial-force normal thrust afd",
    "shape": "deflection deflections deflected deflected-shape deformed deformation displacement displacements",
    "loads": "load loading",
    "frame": "model geometry",
    "checks": "check ratio ratios envelope m moment q",
    "bars": "schedule reinforcement elevation",
    "capacity": "pushover collapse mechanism hinges",
    "earthquake": "seismic",
    "storeys": "drift",
    "moving": "influence",
    "slope": "slope-deflection",
    "stresses": "stress section elastic interaction nm n-m m moment bending n axial",
    "shear": "q",
    "curvature": "moment-curvature m-phi mphi fibre fiber",
    "design": "economy portal frame volume",
    "charts": "chart",
    "built": "m moment bending",
}


def view_names(results: Results, item: Item) -> list[str]:
    """The first is the usual one."""
    if item.kind == "section":
        return methods_for(results.project.sections[item.name], results.project.basis)
    if item.kind == "frame":
        return [*DIAGRAMS, *_OTHER_FRAME_VIEWS]
    return [key.split()[1] for key in (PORTAL_TABS if item.kind == "portal" else BRIDGE_TABS)]


def view_named(results: Results, item: Item, name: str) -> str | None:
    """By its own name or another usual one, in either case. With no name, it is the usual view."""
    views, wanted = view_names(results, item), re.sub("[ _]", "-", name.casefold())
    own = (each for each in views if not name or each.casefold() == wanted)
    return next(own, None) or next((each for each in views if wanted in _OTHER_NAMES.get(each, "").split()), None)


def section_picture(
    result: SectionResult, study: Study, width: float, height: float, with_chart: bool = True
) -> Picture:
    crowded = {} if isinstance(result.model, Message) else result.model.clearances.crowded
    scene = SectionScene(result.section, study.state, study.reference, crowded=crowded)
    if not with_chart or isinstance(study.chart, Message):
        return Picture(width, height, partial(draw_section_figure, scene=scene))
    figure = Picture(0.64 * width, height, partial(draw_section_figure, scene=scene))
    return in_rows([figure, Picture(0.36 * width, height, partial(draw_whole_chart, chart=study.chart))], 2)


def _draw_fitted(scene: Scene, sketch: Sketch) -> None:
    draw_scene(sketch, scene, fit_scene(scene, sketch.page))


def study_picture(study: FrameStudy, width: float, height: float) -> Picture:
    """Its scenes and charts. Raises `ProjectError` if it has none."""
    if study.plots and any(isinstance(each, CheckList) for each in study.scenes):
        lists = study_picture(FrameStudy(scenes=study.scenes), width, 0.3 * height)
        return in_rows([lists, study_picture(FrameStudy(plots=study.plots), width, 0.7 * height)], 1)
    draws = [partial(_draw_fitted, scene) for scene in study.scenes]
    draws += [partial(draw_whole_chart, chart=or_why_not(plot)) for plot in study.plots or filter(None, [study.plot])]
    if not draws:
        raise ProjectError(study.obstacle or Message("There is nothing to draw."))
    stacked = any(isinstance(each, InfluenceScene) for each in study.scenes)
    across = 1 if stacked else 2 if len(draws) == 4 else len(draws)
    return in_rows([Picture(width / across, height / math.ceil(len(draws) / across), each) for each in draws], across)


def plates_picture(plates: list[Plate], width: float) -> Picture:
    return Picture(width, height_of(plates, width, Style()), partial(draw_plates, plates=plates))


def _cases(results: Results, item: Item) -> list[str]:
    project = results.project
    if item.kind == "frame":
        return loading_names(project.frames[item.name], project.basis)
    return list(project.sections[item.name].actions) if item.kind == "section" else []


def is_empty_case(frame: Frame, name: str) -> bool:
    return (case := frame.cases.get(name)) is not None and not (case.loads or case.self_weight)


def _frame_picture(results: Results, item: Item, view: str, case: str, width: float, height: float) -> Picture:
    solved, checks = results.frames[item.name], results.members[item.name]
    first = min(_cases(results, item), key=partial(is_empty_case, solved.frame), default="")
    item = replace(item, case=case or case_for(solved, view.replace("-", " "), first))
    if view not in _WITHOUT_RESULTS and solved.refusals and not solved.under(item.case):
        raise refusal(solved.refusals[0])
    if view == "bars":
        return plates_picture(plates_of(checks, letters_in(width, Style())), width)
    if view in ("earthquake", "storeys", "moving"):
        return study_picture(frame_study(solved, item, view), width, height)
    if view in DIAGRAMS:
        return frame_pictures(results, item, view, width, _TALLEST * height)[0]
    checks.push()
    study = frame_study(solved, item, view.replace("-", " "), checks=checks)
    if view != "checks" and study.obstacle and not (study.collapse or study.by_hand):
        raise ProjectError(study.obstacle, "frames", item.name)
    return frame_pictures(results, item, view, width, _TALLEST * height, study=study)[0]


def picture_of(results: Results, item: Item, name: str, case: str, width: float = 900, height: float = 520) -> Picture:
    """`case` is a frame's case or a section's action. Raises `ProjectError` for a name that is not known."""
    if not (view := view_named(results, item, name)):
        views = ", ".join(view_names(results, item))
        raise ProjectError(Message('There is no view "{name}". The views are {views}.', name=name, views=views))
    cases = _cases(results, item)
    if case and case not in cases:
        names = listed(cases, 30) or "–"
        raise ProjectError(Message('There is no case or action "{name}". There are: {names}.', name=case, names=names))
    if item.kind == "section":
        result = results.sections[item.name]
        return section_picture(result, study_of(result, case or next(iter(cases), ""), view), width, height * 0.75)
    if item.kind == "portal":
        return study_picture(PORTAL_TABS[f"portal {view}"][1](results.portals[item.name], ""), width, height)
    if item.kind == "bridge":
        return study_picture(bridge_study(results.bridges[item.name], item, f"bridge {view}", Probe()), width, height)
    return _frame_picture(results, item, view, case, width, height)
