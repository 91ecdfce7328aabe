"""A frame as a picture of a given width, or as several where one would be too small to read."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.calc.frame_methods.registry import frame_study
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.results import Results
from rcstudio.figures.frame_figure import Diagram, FrameOptions, draw_frame_figure, fit_bare, fit_frame, legend_depth
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.picture import Picture
from rcstudio.figures.style import Style
from rcstudio.figures.viewport import Viewport
from rcstudio.project.item import Item

DIAGRAMS: dict[str, Diagram] = {"M": "M", "Q": "Q", "N": "N", "shape": "shape", "loads": "none", "frame": "none"}
# In pixels.
_LEGIBLE_BAY, _LEGIBLE_STOREY = 110.0, 66.0
_MARGINS = 200.0  # on two opposite sides together
_OVERLAP = 100.0
_USUAL_HEIGHT = 398.0  # three fill a page
_TOLERATED = 1.15  # a frame this much too small is still drawn whole
_TILED_FROM, _MOST_TILES = 30, 12  # members, and pictures


def _usual_lengths(layout: FrameLayout) -> tuple[float, float]:
    """Of a beam and of a column on the page; infinite if there is none."""
    spans = layout.ends - layout.starts
    level = np.abs(spans.real) > np.abs(spans.imag)
    bay, storey = (float(np.median(np.abs(spans[each]))) if each.any() else math.inf for each in (level, ~level))
    return bay, storey


def _centres(places: np.ndarray, room: float) -> np.ndarray:
    """Of the tiles that cover these places in one direction."""
    count = max(math.ceil((np.ptp(places) + _MARGINS - _OVERLAP) / (room - _OVERLAP)), 1)
    # The outer tiles have only a margin beyond the frame, and the rest of their room overlaps.
    half = min(room - _MARGINS, np.ptp(places)) / 2
    return np.linspace(places.min() + half, places.max() - half, count)


def _tiles(whole: FrameLayout, width: float, height: float) -> list[Viewport]:
    """From the top left, row by row. None if the whole is legible, or would take too many."""
    bay, storey = _usual_lengths(whole)
    wider, taller = (times if times > _TOLERATED else 1.0 for times in (_LEGIBLE_BAY / bay, _LEGIBLE_STOREY / storey))
    if len(whole.frame.members) < _TILED_FROM or wider == taller == 1:
        return []
    large = Viewport(0j, whole.viewport.scale * taller, whole.viewport.stretch * wider / taller)
    points = FrameLayout(whole.frame, large).node_points
    tiles = [
        large.panned(complex(width / 2 - x + 14, height / 2 - y - 10))
        for y in _centres(points.imag, height)
        for x in _centres(points.real, width)
    ]
    return tiles if len(tiles) <= _MOST_TILES else []


def frame_pictures(
    results: Results, item: Item, view: str, width: float, height: float, *, tiled: bool = False,
    study: FrameStudy | None = None,
) -> list[Picture]:  # fmt: skip
    """If `tiled`, as for a report: no taller than it must be to read, and in parts if it is too large."""
    result, checks = results.frames[item.name], results.members[item.name]
    frame, bare = result.frame, view in ("checks", "capacity")
    if view not in DIAGRAMS and not study:
        study = frame_study(result, item, view.replace("-", " "), checks=checks)
    options = FrameOptions(
        DIAGRAMS.get(view, "none"),
        loads=view == "loads",
        reactions=view in ("M", "shape"),
        names=view == "frame",
        stretched=view != "shape",
    )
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
    whole = FrameLayout(frame, fit(height))
    extent = float(np.ptp(whole.node_points.imag))
    storeys = extent / _usual_lengths(whole)[1]
    if tiled and (tiles := _tiles(whole, width, height)):
        needed = float(np.ptp(FrameLayout(frame, tiles[0]).node_points.imag)) + _MARGINS
        room = min(height, needed)
        return [picture(each.panned(0.5j * (room - height)), room) for each in tiles]
    room = min(height, extent + 250)
    if tiled:
        room = min(height, _MARGINS + _LEGIBLE_STOREY * storeys) if storeys > 3.1 else min(room, _USUAL_HEIGHT)
    return [picture(fit(room), room)]
