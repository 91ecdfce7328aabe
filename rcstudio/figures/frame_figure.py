"""A frame with the loads and results of one case."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPolygonF

from rcstudio.calc.case import stations
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.study import FrameStudy, Place
from rcstudio.calc.words import ENVELOPE_TITLES
from rcstudio.figures import frame_drawing
from rcstudio.figures.frame_diagrams import (
    ROOM_FOR_ALL_VALUES,
    ForceDiagram,
    diagram_height,
    draw_deflection,
    draw_reactions,
)
from rcstudio.figures.frame_drawing import SpacingGrip
from rcstudio.figures.frame_envelope import EnvelopeDiagram
from rcstudio.figures.frame_ghost import change_notes, draw_ghost, draw_ghost_shape
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.frame_loads import LoadDrawing
from rcstudio.figures.frame_sheet import SHEET_DIAGRAM, difference_notes, draw_overlay, draw_sheet
from rcstudio.figures.frame_verdicts import draw_collapse, draw_ratios
from rcstudio.figures.sketch import BELOW, RIGHT, Sketch
from rcstudio.figures.style import Style
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.messages import tr
from rcstudio.project.item import Item
from rcstudio.project.model import Frame, Load
from rcstudio.records import record
from rcstudio.units import FORCE, LENGTH, MOMENT, UnitSystem

Diagram: TypeAlias = Literal["none", "M", "Q", "N", "shape"]

_MOST_STRETCH = 3.5
_MOST_LOADED, _MOST_DRAWN = 400, 1500  # members in sight, beyond which loads and then diagrams are left out
_BARE_CLEARANCE = 34 + 26j
_ROOMY_STOREY = 150.0  # pixels: a frame with storeys this tall gains nothing from being stretched


@record
class FrameOptions:
    diagram: Diagram = "M"
    loads: bool = True
    reactions: bool = True
    names: bool = False
    sheet: bool = False  # a hand method as its calculation sheet, not over the exact diagram
    thinned: bool = False  # leave out what is too small to read, for speed
    stretched: bool = False  # wider than to scale, if that makes room for more values


@dataclass
class Drawn:
    """What an editor needs to know of the picture."""

    spacings: list[SpacingGrip] = field(default_factory=list)
    loads: list[tuple[int, QPolygonF]] = field(default_factory=list)
    peak: float | None = None
    displaced: FrameLayout | None = None  # if the members are not drawn where they stand


def fit_frame(frame: Frame, page: QRectF, options: FrameOptions | None = None) -> Viewport:
    """The margins hold the dimension lines, and whichever of the loads, diagrams and reactions are wanted."""
    options, places = options or FrameOptions(), frame.nodes.values()
    inner = page.adjusted(84, 60, -50, -80)
    first = FrameLayout(frame, fitted(places, inner))
    cramped = options.stretched and 0 < np.abs((first.ends - first.starts).imag).max(initial=0) < _ROOMY_STOREY
    first = FrameLayout(frame, fitted(places, inner, _MOST_STRETCH)) if cramped else first
    height = SHEET_DIAGRAM if options.sheet else diagram_height(first)
    clear = _clearance(first, options)
    top = max(height, 30) + 38 if options.loads else height + 36
    area = page.adjusted(clear.real + 24, top, -128 if options.sheet else -height - 22, -clear.imag - 24)
    return fitted(places, area, _MOST_STRETCH if cramped else 1.0)


def fit_bare(frame: Frame, page: QRectF, stretched: bool) -> Viewport:
    """For a frame with nothing drawn around it but its dimensions, or its sway."""
    area = page.adjusted(54, 12, -46, -48)
    plain = FrameLayout(frame, fitted(frame.nodes.values(), area))
    cramped = stretched and 0 < np.abs((plain.ends - plain.starts).imag).max(initial=0) < _ROOMY_STOREY / 2
    return fitted(frame.nodes.values(), area, _MOST_STRETCH) if cramped else plain.viewport


def _clearance(layout: FrameLayout, options: FrameOptions) -> complex:
    """From the frame to its dimension lines, leftwards and downwards."""
    beyond = max((SHEET_DIAGRAM if options.sheet else diagram_height(layout)) + 22, 34)
    frame = layout.frame
    rows = 3 if "fixed" in frame.supports.values() or frame.springs else 2
    return complex(max(beyond, 62 if options.loads else 0), max(beyond, 32 + 14 * rows if options.reactions else 0))


def legend_depth(result: FrameResult, case: str, width: float, style: Style) -> float:
    """How much further than one line the caption reaches down, once it lists an envelope's combinations."""
    if case not in result.envelopes:
        return 0.0
    parts = _caption(result, case, FrameOptions(stretched=True), 1.0, style.units, False)
    return _caption_places(parts, width, style)[-1].imag


def draw_frame_figure(
    sketch: Sketch, result: FrameResult, layout: FrameLayout, chosen: Item, options: FrameOptions,
    held_peak: float | None = None, study: FrameStudy | None = None, ghost: FrameResult | None = None,
) -> Drawn:  # fmt: skip
    """With a study that has a hand method, M is drawn whatever the options ask for."""
    frame, drawn, page = result.frame, Drawn(), sketch.page
    if study and study.collapse:
        drawn.displaced = draw_collapse(sketch, layout, study.collapse, chosen)
        return drawn
    if study and study.ratios is not None:
        draw_ratios(sketch, layout, study.ratios, chosen)
        if isinstance(study.place, Place):
            frame_drawing.draw_cut(sketch, layout, *study.place.cut)
        if result.mechanism is not None:
            frame_drawing.draw_mechanism(sketch, layout, result.mechanism)
        drawn.spacings = frame_drawing.draw_spacings(sketch, layout, _BARE_CLEARANCE)
        return drawn
    case, envelope, by_hand = (
        result.under(chosen.case),
        result.envelopes.get(chosen.case),
        study.by_hand if study else None,
    )
    options = replace(options, diagram="M", loads=False, reactions=False) if by_hand else options
    options = replace(options, sheet=options.sheet and by_hand is not None, stretched=layout.viewport.stretch > 1)
    in_sight = int(layout.in_sight(page).sum()) if options.thinned else 0
    wanted, options = options, replace(options, loads=options.loads and in_sight <= _MOST_LOADED)
    if in_sight > _MOST_DRAWN and options.diagram != "shape":
        options, by_hand = replace(options, diagram="none", sheet=False), None
    frame_drawing.draw_selection(sketch, layout, chosen)
    diagram: ForceDiagram | EnvelopeDiagram | None = None
    pinned = ghost.under(chosen.case) if ghost and ghost is not result and not by_hand else None
    if case and options.diagram in ("M", "Q", "N"):
        shown, height = (by_hand, SHEET_DIAGRAM) if by_hand and options.sheet else (case, None)
        if pinned:
            # One scale serves both, and holds while the present one changes.
            held_peak = float(np.abs(stations(pinned, 8).forces[:, "NQM".index(options.diagram)]).max())
        diagram = ForceDiagram(sketch, layout, shown, options.diagram, held_peak, height)
        if ghost and pinned:
            draw_ghost(sketch, FrameLayout(ghost.frame, layout.viewport), diagram, pinned, options.diagram)
            if list(ghost.frame.members) == list(frame.members):
                picked = [index for index, name in enumerate(frame.members) if name in chosen.members]
                diagram.notes = change_notes(case, pinned, options.diagram, sketch.units, picked)
        if by_hand and not options.sheet:
            draw_overlay(sketch, layout, diagram, by_hand)
            diagram.notes = difference_notes(by_hand, case)
    elif envelope and options.diagram in ("M", "Q", "N"):
        diagram = EnvelopeDiagram(sketch, layout, envelope, options.diagram, held_peak)
    deflected = case is not None and options.diagram == "shape"
    frame_drawing.draw_frame(sketch, layout, "faint" if deflected else "ink")
    if result.model:
        frame_drawing.draw_haunches(sketch, layout, result.model.haunches)
    if result.model and frame.modelling.rigid_zones and result.model.rigidity.zones is not None:
        frame_drawing.draw_rigid_zones(sketch, layout, result.model.rigidity.zones)
    generated = chosen.case not in frame.cases
    placed = _loads(result, chosen.case) if options.loads else ()
    loads = LoadDrawing(sketch, layout, placed, chosen.loads, brief=generated) if placed else None
    drawn.loads = loads.areas if loads and not generated else []
    times = draw_deflection(sketch, layout, case, pinned) if case and deflected else 1.0
    if ghost and pinned and deflected:
        draw_ghost_shape(sketch, FrameLayout(ghost.frame, layout.viewport), pinned, times)
    if frame.members and (why := result.why_not(chosen.case)):
        sketch.paragraph(why.text(sketch.units), page, "ng", banner=True)
    elif case or envelope:
        parts = _caption(result, chosen.case, options, times, sketch.units, by_hand is not None)
        parts += [tr("Dotted: pinned, with the change in brackets")] if pinned and options.diagram != "none" else []
        thinned = options != wanted or (by_hand and layout.typical_length < ROOM_FOR_ALL_VALUES)
        _write_caption(sketch, [*parts, tr("Zoom in for more")] if thinned else parts)
    if result.mechanism is not None:
        frame_drawing.draw_mechanism(sketch, layout, result.mechanism)
    drawn.spacings = frame_drawing.draw_spacings(sketch, layout, _clearance(layout, wanted))
    if case and options.reactions:
        draw_reactions(sketch, layout, case)
    if study and by_hand and options.sheet:
        draw_sheet(sketch, layout, study.sheet)
    if diagram:
        drawn.peak = diagram.peak
        diagram.label()
    if loads:
        loads.label()
    if options.names or (options.diagram == "none" and not (loads and generated)):
        frame_drawing.draw_names(sketch, layout, nodes=options.names)
    return drawn


def _loads(result: FrameResult, name: str) -> Sequence[Load]:
    if name in result.frame.cases:
        return result.frame.cases[name].loads
    return result.generated.drawn(name) if result.generated and name in result.generated.cases else ()


def _caption_places(parts: list[str], width: float, style: Style) -> list[complex]:
    """The first part is in bold, and lines wrap between parts."""
    places, at = [], 0j
    for index, part in enumerate(parts):
        needed = style.text_width(part, not index)
        if index and at.real + needed + 12 > width:
            at = complex(0, at.imag + style.line_height + 1)
        places.append(at)
        at += needed + 15
    return places


def _write_caption(sketch: Sketch, parts: list[str]) -> None:
    corner = complex(sketch.page.left() + 4, sketch.page.top() + 2)
    for index, at in enumerate(_caption_places(parts, sketch.page.width(), sketch.style)):
        sketch.label(parts[index], corner + at, [RIGHT + BELOW], "faint" if index else "ink", bold=not index)


def _caption(
    result: FrameResult, name: str, options: FrameOptions, times: float, units: UnitSystem, by_hand: bool
) -> list[str]:
    force, moment, length = (units.unit(kind).label for kind in (FORCE, MOMENT, LENGTH))
    own, envelope = result.frame.cases.get(name), result.envelopes.get(name)
    if envelope:
        parts = [
            str(ENVELOPE_TITLES[name]),
            *(f"[{number}] {each}" for number, each in enumerate(envelope.combinations, 1)),
        ]
    else:
        parts = [
            tr("Case {name}, with self-weight", name=name) if own and own.self_weight else tr("Case {name}", name=name)
        ]
    captions = {
        "M": tr("M ({unit}) on the tension side", unit=moment),
        "Q": f"Q ({force})",
        "N": tr("N ({unit}), compression +", unit=force),
        "shape": tr("An envelope has no shape") if envelope else tr("Deflection × {times}", times=f"{times:g}"),
    }
    parts += [captions[options.diagram]] if options.diagram in captions else []
    if by_hand:
        parts.append(
            tr("By hand; forces in {unit}", unit=force)
            if options.sheet
            else tr("Exact; dashed by hand, with its difference")
        )
    if options.loads and not own and _loads(result, name):
        parts.append(tr("Loads in {unit}; line loads at their peak", unit=force))
    if options.reactions and not envelope:
        parts.append(tr("Reactions in {force} and {moment}", force=force, moment=moment))
    return [*parts, tr("Lengths in {unit}", unit=length), *([tr("Not to scale")] if options.stretched else [])]
