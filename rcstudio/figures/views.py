"""Every view of a project as a picture, by name, with no window."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.calc.bridge.studies import BRIDGE_TABS, bridge_study
from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.registry import case_for, frame_study
from rcstudio.calc.frame_methods.study import FrameStudy, Probe
from rcstudio.calc.methods.registry import methods_for, study_of
from rcstudio.calc.methods.study import Study
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.portal.studies import PORTAL_TABS
from rcstudio.calc.results import Results
from rcstudio.calc.scenes import InfluenceScene, Scene
from rcstudio.calc.section import SectionResult
from rcstudio.errors import ProjectError
from rcstudio.figures.frame_figure import Diagram, FrameOptions, draw_frame_figure, fit_bare, fit_frame, legend_depth
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.picture import Picture, in_rows
from rcstudio.figures.plate import draw_plates, height_of, letters_in
from rcstudio.figures.scenes import draw_scene, fit_scene
from rcstudio.figures.section_figure import SectionScene, draw_section_figure
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.figures.viewport import Viewport
from rcstudio.figures.whole_chart import draw_whole_chart
from rcstudio.messages import Message, listed
from rcstudio.project.item import Item
from rcstudio.project.loadings import loading_names

DIAGRAMS: dict[str, Diagram] = {"M": "M", "Q": "Q", "N": "N", "shape": "shape", "loads": "none", "frame": "none"}
_OTHER_FRAME_VIEWS = ("checks", "bars", "capacity", "earthquake", "storeys", "moving", "slope", "d-values")
_LEGIBLE = complex(84, 64)  # pixels for a usual bay, and a usual storey
_MOST_TILES = 12


def view_names(results: Results, item: Item) -> list[str]:
    """The first is the usual one."""
    if item.kind == "section":
        return methods_for(results.project.sections[item.name], results.project.basis)
    if item.kind == "frame":
        return [*DIAGRAMS, *_OTHER_FRAME_VIEWS]
    return [key.split()[1] for key in (PORTAL_TABS if item.kind == "portal" else BRIDGE_TABS)]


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
    draws = [partial(_draw_fitted, scene) for scene in study.scenes]
    draws += [partial(draw_whole_chart, chart=or_why_not(plot)) for plot in study.plots or filter(None, [study.plot])]
    if not draws:
        raise ProjectError(study.obstacle or Message("There is nothing to draw."))
    across = (
        1 if any(isinstance(each, InfluenceScene) for each in study.scenes) else 2 if len(draws) == 4 else len(draws)
    )
    return in_rows([Picture(width / across, height / math.ceil(len(draws) / across), each) for each in draws], across)


def plates_picture(plates: list[Plate], width: float) -> Picture:
    return Picture(width, height_of(plates, width, Style()), partial(draw_plates, plates=plates))


def frame_pictures(
    results: Results,
    item: Item,
    view: str,
    width: float,
    height: float,
    *,
    tiled: bool = False,
    study: FrameStudy | None = None,
) -> list[Picture]:
    """No taller than it needs. If `tiled`, a frame that would be too small to read comes in several parts."""
    result, checks = results.frames[item.name], results.members[item.name]
    frame, diagram = result.frame, DIAGRAMS.get(view, "none")
    if view not in DIAGRAMS and not study:
        study = frame_study(result, item, view.replace("-", " "), checks=checks)
    bare = view in ("checks", "capacity")
    options = FrameOptions(diagram, view == "loads", view in ("M", "shape"), view == "frame", stretched=view != "shape")
    item = replace(item, case="") if view == "frame" else item

    def fit(room: float) -> Viewport:
        page = QRectF(0, 0, width, room)
        page.setTop(28 if bare else 14 + legend_depth(result, item.case, width, Style()))
        return fit_bare(frame, page, view == "checks") if bare else fit_frame(frame, page, options)

    def picture(viewport: Viewport, room: float) -> Picture:
        layout = FrameLayout(frame, viewport)
        return Picture(
            width, room, lambda sketch: draw_frame_figure(sketch, result, layout, item, options, None, study)
        )

    if not frame.members:
        return [picture(fit(height), 120)]
    layout = FrameLayout(frame, fit(height))
    spans, extent = (
        layout.ends - layout.starts,
        complex(np.ptp(layout.node_points.real), np.ptp(layout.node_points.imag)),
    )
    level = np.abs(spans.real) > np.abs(spans.imag)
    usual = [float(np.median(np.abs(spans[each]))) if each.any() else np.inf for each in (level, ~level)]
    grow = max(_LEGIBLE.real / usual[0], 1), max(_LEGIBLE.imag / usual[1], 1)
    counts = [
        math.ceil(size * times / (room - 130))
        for size, times, room in zip((extent.real, extent.imag), grow, (width, height), strict=True)
    ]
    counts = [max(count, 1) if times > 1.15 else 1 for count, times in zip(counts, grow, strict=True)]
    if not tiled or len(frame.members) < 30 or not 1 < counts[0] * counts[1] <= _MOST_TILES:
        room = min(height, extent.imag + 250, max(300, 200 + 76 * extent.imag / usual[1]))
        return [picture(fit(room), room)]
    first, scale = layout.viewport, layout.viewport.scale * (grow[1] if counts[1] > 1 else 1)
    large = Viewport(0j, scale, first.stretch * (grow[0] if counts[0] > 1 else 1) * first.scale / scale)
    points = FrameLayout(frame, large).node_points
    centres = [
        low + (np.arange(count) + 0.5) * (high - low) / count
        for low, high, count in (
            (points.real.min(), points.real.max(), counts[0]),
            (points.imag.min(), points.imag.max(), counts[1]),
        )
    ]
    return [
        picture(large.panned(complex(width / 2 - x + 14, height / 2 - y - 10)), height)
        for y in centres[1]
        for x in centres[0]
    ]


def picture_of(results: Results, item: Item, view: str, case: str, width: float = 900, height: float = 520) -> Picture:
    """`case` is a frame's case or a section's action. Raises `ProjectError` for a name that is not known."""
    views = view_names(results, item)
    view = next((each for each in views if each.casefold() == (view or views[0]).casefold()), view)
    if view not in views:
        raise ProjectError(
            Message('There is no view "{name}". The views are {views}.', name=view, views=", ".join(views))
        )
    project = results.project
    cases = list(project.sections[item.name].actions) if item.kind == "section" else []
    cases = loading_names(project.frames[item.name], project.basis) if item.kind == "frame" else cases
    if case and case not in cases:
        raise ProjectError(
            Message(
                'There is no case or action "{name}". There are: {names}.', name=case, names=listed(cases, 30) or "–"
            )
        )
    if item.kind == "section":
        result = results.sections[item.name]
        return section_picture(result, study_of(result, case or next(iter(cases), ""), view), width, height * 0.75)
    if item.kind == "portal":
        return study_picture(PORTAL_TABS[f"portal {view}"][1](results.portals[item.name], ""), width, height)
    if item.kind == "bridge":
        return study_picture(bridge_study(results.bridges[item.name], item, f"bridge {view}", Probe()), width, height)
    solved, checks = results.frames[item.name], results.members[item.name]
    item = replace(item, case=case or case_for(solved, view.replace("-", " "), next(iter(cases), "")))
    if view in ("checks", "capacity"):
        checks.push()
    if view == "bars":
        return plates_picture(plates_of(checks, letters_in(width, Style())), width)
    if view in ("earthquake", "storeys", "moving"):
        return study_picture(frame_study(solved, item, view), width, height)
    return frame_pictures(results, item, view, width, 1.3 * height)[0]
