"""A section beside its plots, all on one depth axis."""

from collections.abc import Mapping
from dataclasses import field, replace

from PySide6.QtCore import QRectF

from rcstudio.calc.action import NO_EQUILIBRIUM, ActionResult
from rcstudio.calc.state import Reference, State
from rcstudio.figures import section_plots as plots
from rcstudio.figures.section_drawing import Grip, Placement, draw_section, layer_text
from rcstudio.figures.section_plots import Column
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.messages import Message, tr
from rcstudio.project.model import Section, Shape, Tee
from rcstudio.project.notation import stirrups_text
from rcstudio.project.shapes import overall_width
from rcstudio.records import record
from rcstudio.units import FORCE, LENGTH, STRESS

_HEAD, _FOOT, _LEFT = 62.0, 26.0, 34.0
_WIDTHS = {"strain": 64.0, "stress": 136.0, "forces": 72.0, "shear": 50.0}
_SHALLOWEST = 0.42  # of the height: flatter than this, the plots could not be read


@record
class SectionScene:
    section: Section
    state: State | Message  # or why there is none
    reference: Reference | None = None
    selected_layer: int | None = None
    crowded: Mapping[int, float] = field(default_factory=dict)  # layers that do not fit, and the pitch they need
    about_shear: bool = False  # so that its plot is the last to go when room is short
    most_plots: int = 4
    ghost: State | None = None
    stage: Message | None = None  # on the way to crushing
    cracked: bool = False


def elastic_scene(section: Section, result: ActionResult | Message) -> SectionScene:
    if isinstance(result, Message):
        return SectionScene(section, result)
    return SectionScene(
        section, result.state or NO_EQUILIBRIUM, result.reference, crowded=result.model.clearances.crowded
    )


def draw_section_figure(sketch: Sketch, scene: SectionScene, room: tuple[float, float] | None = None) -> list[Grip]:
    """`room` is the width and depth to scale for; an editor holds it steady while the section is dragged."""
    section, page = scene.section, sketch.page
    state = scene.state if isinstance(scene.state, State) else None
    names = _columns_that_fit(page.width(), state, scene)
    roomy = len(names) > 1
    labels = (sketch.style.text_width(layer_text(layer, sketch.units)) for layer in section.layers)
    right_margin = min(max(labels, default=0.0), 110) + 14 if roomy else 6
    wanted = sum(_WIDTHS[name] for name in names)
    width, depth = room or (overall_width(section.shape), section.shape.D)
    across = max(page.width() - _LEFT - right_margin - max(wanted, 0.45 * page.width()), 30)
    down = max(page.height() - _HEAD - _FOOT - (14 if isinstance(section.shape, Tee) or scene.stage else 0), 30)
    place, drawn_width = _placement(section.shape, width, depth, across, down)
    top = page.top() + (down - depth * place.scale) / 2
    place = replace(place, top_centre=complex(page.left() + _LEFT + drawn_width / 2, top + _HEAD))
    edge = page.left() + _LEFT + drawn_width + right_margin
    stretched = place.width_scale < place.scale

    _heading(sketch, place.top_centre.real, top, tr("Section"), sketch.units.unit(LENGTH).label)
    grips = draw_section(sketch, section, place, state, scene.selected_layer, scene.crowded, labelled=roomy)
    foot = place.point(0, section.shape.D) + (28j if isinstance(section.shape, Tee) else 4j)
    notes = [stirrups_text(section.stirrups)] if section.stirrups else []
    if scene.crowded:
        sketch.label(tr("The bars do not fit"), foot, [BELOW], "ng", bold=True)
        foot += 1j * sketch.style.line_height
    for row, note in enumerate(notes + ([tr("Width not to scale")] if stretched else [])):
        sketch.label(note, foot + 1j * row * sketch.style.line_height, [BELOW], "faint")
    if isinstance(scene.state, Message):
        sketch.paragraph(scene.state.text(sketch.units), QRectF(edge, page.top(), page.right() - edge, page.height()))
        return grips
    assert state and scene.reference
    columns, stretch = {}, (page.right() - 4 - edge) / wanted
    for name in names:
        columns[name] = Column(edge, edge + _WIDTHS[name] * stretch)
        edge = columns[name].right
    if scene.stage:
        middle = (edge + next(iter(columns.values())).left) / 2
        at = complex(middle, place.y(state.depth) + sketch.style.line_height + 6)
        sketch.label(scene.stage.text(sketch.units), at, [BELOW], bold=True)
    _plots(sketch, columns, place, top, state, scene.reference, scene.ghost)
    if scene.cracked:
        _draw_crack(sketch, place, state)
    if state.axis_depth is not None:
        y = place.y(state.axis_depth)
        start = complex(place.point(-overall_width(section.shape) / 2, 0).real - 4, y)
        sketch.line(start, complex(columns["stress"].right, y), "faint", 1, "axis")
        beside = complex(place.point(overall_width(section.shape) / 2, 0).real + 2, y)
        text = f"xn {sketch.units.number(state.x or 0, LENGTH)}"
        places = [(beside + shift, [RIGHT + ABOVE, RIGHT + BELOW]) for shift in (0, 6j, -6j, 12j, -12j)]
        for at, sides in [*places, (beside, [LEFT + ABOVE, LEFT + BELOW])]:
            if sketch.label(text, at, sides, bold=True):
                break
    return grips


def _draw_crack(sketch: Sketch, place: Placement, state: State) -> None:
    """A token, from the face in tension to the neutral axis."""
    if (axis := state.axis_depth) is None:
        return
    mouth, tip = place.point(0, state.depth if state.strains[0] > 0 else 0), place.point(0, axis)
    steps = max(round(abs(tip - mouth) / 14), 2)
    zigzag = [mouth + (tip - mouth) * step / steps + 3 * (-1) ** step * (step < steps) for step in range(steps + 1)]
    sketch.polyline(zigzag, "faint", 1.2)


def _placement(shape: Shape, width: float, depth: float, across: float, down: float) -> tuple[Placement, float]:
    """Scales that fit `width` and `depth` in mm into `across` and `down` in pixels, and the pixels used across."""
    tallest = down / depth
    scale = min(across / width, tallest)
    if isinstance(shape, Tee) and scale < 0.75 * tallest and width > 1.9 * shape.b:
        scale = min(tallest, across / (1.9 * shape.b))
        if scale >= _SHALLOWEST * tallest:
            return Placement(0j, scale, scale, (across - shape.b * scale) / (width - shape.b), shape.b / 2), across
        scale = across / width
    return Placement(0j, max(scale, _SHALLOWEST * tallest), scale, scale), width * scale


def _columns_that_fit(width: float, state: State | None, scene: SectionScene) -> list[str]:
    wanted = ["stress", "strain", "forces", "shear"]
    if state and not (scene.stage or state.compression or state.tension or not any(state.strains)):
        wanted.remove("forces")
    if not (state and state.shear):
        wanted.remove("shear")
    elif scene.about_shear:
        wanted.insert(1, wanted.pop())
    room = min(1 + sum(width >= least for least in (380, 460, 520)), scene.most_plots)
    return [name for name in _WIDTHS if name in wanted[:room]]


def _heading(sketch: Sketch, x: float, top: float, title: str, unit: str) -> None:
    sketch.label(title, complex(x, top + 2), [BELOW], bold=True)
    sketch.label(unit, complex(x, top + 2 + sketch.style.line_height), [BELOW], "faint")


def _plots(
    sketch: Sketch,
    columns: dict[str, Column],
    place: Placement,
    top: float,
    state: State,
    reference: Reference,
    ghost: State | None,
) -> None:
    stress_unit = sketch.units.unit(STRESS).label
    headings = {
        "strain": (tr("Strain"), "%"),
        "stress": (tr("Stress"), tr("{unit}; bars ÷ {n}", unit=stress_unit, n=f"{reference.n:.3g}")),
        "forces": (tr("Resultants"), sketch.units.unit(FORCE).label),
        "shear": (tr("Shear"), stress_unit),
    }
    for name, column in columns.items():
        _heading(sketch, column.middle, top, *headings[name])
    left, right = next(iter(columns.values())).left, sketch.page.right() - 6
    sketch.lines([(complex(left, y), complex(right, y)) for y in (place.y(0), place.y(state.depth))], "grid")
    plots.draw_stress(sketch, columns["stress"], place, state, reference, ghost)
    if "strain" in columns:
        plots.draw_strain(sketch, columns["strain"], place, state, reference, ghost)
    if "forces" in columns:
        plots.draw_resultants(sketch, columns["forces"], place, state)
    if "shear" in columns:
        plots.draw_shear(sketch, columns["shear"], place, state)
