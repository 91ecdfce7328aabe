"""Any scene that a study asks for."""

from PySide6.QtCore import QRectF

from rcstudio.calc.scenes import CheckList, CrossSection, InfluenceScene, PortalOutline, Scene, SolvedFrame
from rcstudio.figures import traffic
from rcstudio.figures.check_list import draw_check_list
from rcstudio.figures.frame_figure import FrameOptions, draw_frame_figure, fit_frame
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.portal_outline import Handle, draw_portal, fit_portal
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.viewport import Viewport
from rcstudio.project.item import Item

_MOMENTS = FrameOptions(loads=False)


def fit_scene(scene: Scene, page: QRectF) -> Viewport:
    if isinstance(scene, PortalOutline):
        return fit_portal(scene, page)
    if isinstance(scene, InfluenceScene):
        return traffic.fit_influence(scene, page)
    if isinstance(scene, CrossSection):
        return traffic.fit_cross_section(scene, page)
    if isinstance(scene, CheckList):
        return Viewport()
    return fit_frame(scene.result.frame, page, _MOMENTS)


def draw_scene(
    sketch: Sketch, scene: Scene, view: Viewport, ghost: Scene | None = None, veiled: bool = False
) -> list[Handle]:
    if isinstance(scene, PortalOutline):
        return draw_portal(sketch, scene, view, ghost if isinstance(ghost, PortalOutline) else None, veiled)
    if isinstance(scene, InfluenceScene):
        return traffic.draw_influence(sketch, scene, view)
    if isinstance(scene, CheckList):
        return draw_check_list(sketch, scene)
    if isinstance(scene, CrossSection):
        traffic.draw_cross_section(sketch, scene, view)
    else:
        layout, pinned = FrameLayout(scene.result.frame, view), ghost.result if isinstance(ghost, SolvedFrame) else None
        draw_frame_figure(sketch, scene.result, layout, Item(case=scene.case), _MOMENTS, ghost=pinned)
    return []
