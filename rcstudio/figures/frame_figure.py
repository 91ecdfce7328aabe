"""A frame with the loads and results of one case."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPolygonF

from rcstudio.calc.frame import FrameResult
from rcstudio.figures import frame_drawing
from rcstudio.figures.frame_diagrams import ForceDiagram, diagram_height, draw_deflection, draw_reactions
from rcstudio.figures.frame_drawing import SpacingGrip
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.frame_loads import LoadDrawing
from rcstudio.figures.sketch import BELOW, RIGHT, Sketch
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.messages import tr
from rcstudio.project.item import Item
from rcstudio.project.model import Frame
from rcstudio.units import FORCE, LENGTH, MOMENT, UnitSystem

Diagram: TypeAlias = Literal["none", "M", "Q", "N", "shape"]


@dataclass(frozen=True)
class FrameOptions:
    diagram: Diagram = "M"
    loads: bool = True
    reactions: bool = True
    names: bool = False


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
    held_peak: float | None = None,
) -> Drawn:  # fmt: skip
    frame, drawn, page = result.frame, Drawn(), sketch.page
    case = result.cases.get(chosen.case)
    frame_drawing.draw_selection(sketch, layout, chosen)
    diagram, times = None, 1.0
    if case and options.diagram in ("M", "Q", "N"):
        diagram = ForceDiagram(sketch, layout, case, options.diagram, held_peak)
        drawn.peak = diagram.peak
    deflected = case is not None and options.diagram == "shape"
    frame_drawing.draw_frame(sketch, layout, "faint" if deflected else "ink")
    loads = None
    if options.loads and chosen.case:
        loads = LoadDrawing(sketch, layout, frame.cases[chosen.case].loads, chosen.loads)
        drawn.loads = loads.areas
    if case and deflected:
        times = draw_deflection(sketch, layout, case)
    if result.fault and frame.members:
        sketch.paragraph(result.fault.message.text(sketch.units), page, "ng", banner=True)
    elif case:
        at = complex(page.left() + 4, page.top() + 2)
        for index, part in enumerate(_caption(chosen.case, frame, options, times, sketch.units)):
            box = sketch.label(part, at, [RIGHT + BELOW], "faint" if index else "ink", bold=not index)
            at = complex(box.right() + 10, at.imag) if box else at
    if result.mechanism is not None:
        frame_drawing.draw_mechanism(sketch, layout, result.mechanism)
    drawn.spacings = frame_drawing.draw_spacings(sketch, layout, complex(80, max(78, diagram_height(layout) + 24)))
    if case and options.reactions:
        draw_reactions(sketch, layout, case)
    if diagram:
        diagram.label()
    if loads:
        loads.label()
    if options.names or options.diagram == "none":
        frame_drawing.draw_names(sketch, layout, nodes=options.names)
    return drawn


def _caption(case: str, frame: Frame, options: FrameOptions, times: float, units: UnitSystem) -> list[str]:
    force, moment, length = (units.unit(kind).label for kind in (FORCE, MOMENT, LENGTH))
    parts = [
        tr("Case {name}, with self-weight", name=case)
        if frame.cases[case].self_weight
        else tr("Case {name}", name=case)
    ]
    captions = {
        "M": tr("M ({unit}) on the tension side", unit=moment),
        "Q": f"Q ({force})",
        "N": tr("N ({unit}), compression +", unit=force),
        "shape": tr("Deflection × {times}", times=f"{times:g}"),
    }
    parts += [captions[options.diagram]] if options.diagram in captions else []
    parts += [tr("Reactions in {force} and {moment}", force=force, moment=moment)] if options.reactions else []
    return [*parts, tr("Lengths in {unit}", unit=length)]
