"""A frame with the loads and results of one case."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPolygonF

from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.words import ENVELOPE_TITLES
from rcstudio.figures import frame_drawing
from rcstudio.figures.frame_diagrams import ForceDiagram, diagram_height, draw_deflection, draw_reactions
from rcstudio.figures.frame_drawing import SpacingGrip
from rcstudio.figures.frame_envelope import EnvelopeDiagram
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.frame_loads import LoadDrawing
from rcstudio.figures.frame_sheet import difference_notes, draw_overlay, draw_sheet
from rcstudio.figures.sketch import BELOW, RIGHT, Sketch
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.messages import tr
from rcstudio.project.item import Item
from rcstudio.project.model import Frame, Load
from rcstudio.units import FORCE, LENGTH, MOMENT, UnitSystem

Diagram: TypeAlias = Literal["none", "M", "Q", "N", "shape"]


@dataclass(frozen=True)
class FrameOptions:
    diagram: Diagram = "M"
    loads: bool = True
    reactions: bool = True
    names: bool = False
    sheet: bool = False  # a hand method as its calculation sheet, not over the exact diagram


@dataclass
class Drawn:
    """What an editor needs to know of the picture."""

    spacings: list[SpacingGrip] = field(default_factory=list)
    loads: list[tuple[int, QPolygonF]] = field(default_factory=list)
    peak: float | None = None


def fit_frame(frame: Frame, page: QRectF) -> Viewport:
    """The margins hold the diagrams, the reactions and the dimension lines."""
    first = fitted(frame.nodes.values(), page.adjusted(104, 72, -70, -98))
    height = diagram_height(FrameLayout(frame, first))
    return fitted(frame.nodes.values(), page.adjusted(104, max(height, 30) + 42, -height - 22, -104))


def draw_frame_figure(
    sketch: Sketch, result: FrameResult, layout: FrameLayout, chosen: Item, options: FrameOptions,
    held_peak: float | None = None, study: FrameStudy | None = None,
) -> Drawn:  # fmt: skip
    """With a study that has a hand method, M is drawn whatever the options ask for."""
    frame, drawn, page = result.frame, Drawn(), sketch.page
    case, envelope, by_hand = (
        result.under(chosen.case),
        result.envelopes.get(chosen.case),
        study.by_hand if study else None,
    )
    options = replace(options, diagram="M", loads=False, reactions=False) if by_hand else options
    frame_drawing.draw_selection(sketch, layout, chosen)
    diagram: ForceDiagram | EnvelopeDiagram | None = None
    if case and options.diagram in ("M", "Q", "N"):
        diagram = ForceDiagram(
            sketch, layout, by_hand if by_hand and options.sheet else case, options.diagram, held_peak
        )
        if by_hand and not options.sheet:
            draw_overlay(sketch, layout, diagram, by_hand)
            diagram.notes = difference_notes(by_hand, case)
    elif envelope and options.diagram in ("M", "Q", "N"):
        diagram = EnvelopeDiagram(sketch, layout, envelope, options.diagram, held_peak)
    deflected = case is not None and options.diagram == "shape"
    frame_drawing.draw_frame(sketch, layout, "faint" if deflected else "ink")
    if result.model and frame.modelling.rigid_zones and result.model.rigidity.zones is not None:
        frame_drawing.draw_rigid_zones(sketch, layout, result.model.rigidity.zones)
    loads = LoadDrawing(sketch, layout, _loads(result, chosen.case), chosen.loads) if options.loads else None
    drawn.loads = loads.areas if loads and chosen.case in frame.cases else []
    times = draw_deflection(sketch, layout, case) if case and deflected else 1.0
    if frame.members and (why := result.why_not(chosen.case)):
        sketch.paragraph(why.text(sketch.units), page, "ng", banner=True)
    elif case or envelope:
        _write_caption(sketch, _caption(result, chosen.case, options, times, sketch.units, by_hand is not None))
    if result.mechanism is not None:
        frame_drawing.draw_mechanism(sketch, layout, result.mechanism)
    drawn.spacings = frame_drawing.draw_spacings(sketch, layout, complex(80, max(78, diagram_height(layout) + 24)))
    if case and options.reactions:
        draw_reactions(sketch, layout, case)
    if study and by_hand and options.sheet:
        draw_sheet(sketch, layout, study.sheet)
    if diagram:
        drawn.peak = diagram.peak
        diagram.label()
    if loads:
        loads.label()
    if options.names or options.diagram == "none":
        frame_drawing.draw_names(sketch, layout, nodes=options.names)
    return drawn


def _loads(result: FrameResult, name: str) -> Sequence[Load]:
    if name in result.frame.cases:
        return result.frame.cases[name].loads
    return result.generated.drawn(name) if result.generated and name in result.generated.cases else ()


def _write_caption(sketch: Sketch, parts: list[str]) -> None:
    """The first part in bold, and wrapped between parts."""
    at = start = complex(sketch.page.left() + 4, sketch.page.top() + 2)
    for index, part in enumerate(parts):
        if index and at.real + sketch.style.text_width(part) + 8 > sketch.page.right():
            at = complex(start.real, at.imag + sketch.style.line_height + 1)
        box = sketch.label(part, at, [RIGHT + BELOW], "faint" if index else "ink", bold=not index)
        at = complex(box.right() + 10, at.imag) if box else at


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
    if options.reactions and not envelope:
        parts.append(tr("Reactions in {force} and {moment}", force=force, moment=moment))
    return [*parts, tr("Lengths in {unit}", unit=length)]
