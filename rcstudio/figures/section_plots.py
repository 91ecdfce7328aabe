"""Strain, stress, resultants and shear stress, each in its own column on the section's depth axis."""

from itertools import product

import numpy as np

from rcstudio.calc.checks import exceeds
from rcstudio.calc.materials import Limits
from rcstudio.calc.state import Reference, State
from rcstudio.figures.section_drawing import Placement, stress_colour
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.records import record
from rcstudio.units import FORCE, LENGTH, STRESS

_MARGIN = 9.0


@record
class Column:
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


class _Plot:
    """Tension runs to the left of the axis, and compression to the right."""

    def __init__(self, sketch: Sketch, column: Column, place: Placement, depth: float, low: float, high: float) -> None:
        self._place = place
        self._scale = (column.right - column.left - 2 * _MARGIN) / ((high - low) or 1)
        self._zero = column.left + _MARGIN - low * self._scale
        sketch.line(self.point(0, 0), self.point(0, depth), "ink")

    def point(self, value: float, depth: float) -> complex:
        return complex(self._zero + value * self._scale, self._place.y(depth))


def _per_cent(strain: float) -> str:
    return f"{strain * 100:.3f}" if abs(strain) < 0.1 else f"{strain * 100:.3g}"


def draw_strain(
    sketch: Sketch, column: Column, place: Placement, state: State, reference: Reference, ghost: State | None
) -> None:
    top, bottom = state.strains
    low, high = reference.strains
    strains = top, bottom, *(ghost.strains if ghost else ())
    plot = _Plot(sketch, column, place, state.depth, min(low, *strains), max(high, *strains))
    if ghost:
        sketch.polyline(map(plot.point, ghost.strains, (0, ghost.depth)), "faint", 1.4, "dotted")
    ends, axis = [(top, 0.0), (bottom, state.depth)], state.axis_depth
    for piece in [ends] if axis is None else [[end, (0.0, axis)] for end in ends]:
        colour = stress_colour(sum(strain for strain, _ in piece))
        edge = [plot.point(*point) for point in piece]
        sketch.polygon([*edge, *(plot.point(0, depth) for _, depth in piece[::-1])], colour, None, 0.18)
        sketch.polyline(edge, colour, 1.6)
    for (strain, depth), side in zip(ends, (ABOVE, BELOW), strict=True):
        sketch.label(_per_cent(strain), plot.point(strain / 2, depth) + side, [side], stress_colour(strain))


def draw_stress(
    sketch: Sketch, column: Column, place: Placement, state: State, reference: Reference, ghost: State | None
) -> None:
    limits, units = reference.limits, sketch.units
    shown = [(each.concrete[:, 1], each.bar_stresses / reference.n) for each in (state, ghost) if each]
    drawn = np.concatenate([*(part for each in shown for part in each), reference.stresses])
    plot = _Plot(sketch, column, place, state.depth, float(drawn.min()), float(drawn.max()))
    if ghost:
        edge = map(plot.point, shown[1][0].tolist(), ghost.concrete[:, 0].tolist())
        sketch.polyline([plot.point(0, 0), *edge, plot.point(0, ghost.depth)], "faint", 1.4, "dotted")
        for stress, depth in zip(shown[1][1].tolist(), ghost.bar_depths.tolist(), strict=True):
            sketch.line(plot.point(0, depth), plot.point(stress, depth), "faint", 1.4, "dotted")
            sketch.circle(plot.point(stress, depth), 3.4, "paper", "faint")
    for stresses in (np.maximum(state.concrete[:, 1], 0), np.minimum(state.concrete[:, 1], 0)):
        if stresses.any():
            colour = stress_colour(float(stresses.sum()))
            edge = map(plot.point, stresses.tolist(), state.concrete[:, 0].tolist())
            sketch.polygon([plot.point(0, 0), *edge, plot.point(0, state.depth)], colour, colour, 0.22)
    if state.sigma_c:
        face, side = (0.0, ABOVE) if state.strains[0] >= state.strains[1] else (state.depth, BELOW)
        over = limits is not None and exceeds(state.sigma_c, limits.concrete)
        text = f"σc {units.number(state.sigma_c, STRESS)}" + (" > fc" if over else "")
        at = plot.point(state.sigma_c / 2, face) + side
        sketch.label(text, at, [side], "ng" if over else "compression", bold=True)
    for index in np.argsort(-np.abs(state.bar_stresses)).tolist():
        stress, depth = float(state.bar_stresses[index]), float(state.bar_depths[index])
        root, tip = plot.point(0, depth), plot.point(stress / reference.n, depth)
        sketch.line(root, tip, stress_colour(stress), 2.6)
        sketch.circle(tip, 2.6, stress_colour(stress))
        over = limits is not None and exceeds(abs(stress), float(limits.bars[index]))
        text = f"{'σt' if stress < 0 else 'σsc'} {units.number(abs(stress), STRESS)}" + (" > ft" if over else "")
        # The side of the axis that the bar's own line leaves empty.
        free = RIGHT if stress < 0 else LEFT
        sides = [free, free + ABOVE, free + BELOW]
        sketch.label(text, root + free, sides, "ng" if over else stress_colour(stress), bold=over or stress < 0)
    if limits:
        _draw_limits(sketch, plot, state, limits, reference.n)


def _draw_limits(sketch: Sketch, plot: _Plot, state: State, limits: Limits, n: float) -> None:
    marks = [("fc", limits.concrete, limits.concrete)]
    marks += [("ft", limit, -limit / n) for limit in dict.fromkeys(limits.bars.tolist())]
    for symbol, limit, drawn in marks:
        colour = stress_colour(drawn)
        top, foot = plot.point(drawn, 0), plot.point(drawn, state.depth)
        sketch.line(top, foot, colour, 1, "dashed")
        text, inward = f"{symbol} {sketch.units.number(limit, STRESS)}", LEFT if drawn > 0 else RIGHT
        for at in (foot - 4 * inward + 1j, foot - 4 * inward + 1j * (sketch.style.line_height + 2)):
            if sketch.label(text, at, [BELOW + inward], "faint"):
                break


def draw_resultants(sketch: Sketch, column: Column, place: Placement, state: State) -> None:
    left, right = column.left + 4, column.right - 26
    pair = [(symbol, force) for symbol, force in (("C", state.compression), ("T", state.tension)) if force]
    largest = max((force.force for _, force in pair), default=1.0)
    for symbol, force in pair:
        # A resultant of nearly balanced parts can lie far outside the section.
        y = min(max(place.y(force.depth), place.y(0) - 8), place.y(state.depth) + 8)
        near, far = complex(left, y), complex(left + (right - left) * max(force.force / largest, 0.25), y)
        colour = stress_colour(1 if symbol == "C" else -1)
        sketch.arrow(*((far, near) if symbol == "C" else (near, far)), colour, 2.2)
        outward = ABOVE if force.depth < state.depth / 2 else BELOW
        text = f"{symbol} {sketch.units.number(force.force, FORCE)}"
        # The bars' stresses may have spread into this column.
        for shift, side in product((-4, 8, 20), (outward, -outward)):
            if sketch.label(text, near + 3 * side + shift, [side + RIGHT], colour, bold=True):
                break
    if state.lever_arm:
        start, end = (complex(right + 8, place.y(force.depth)) for _, force in pair)
        sketch.dimension(start, end, f"j {sketch.units.quantity(state.lever_arm, LENGTH)}", LEFT)


def draw_shear(sketch: Sketch, column: Column, place: Placement, state: State) -> None:
    assert state.shear
    depths, stresses = state.shear().T
    if not np.isfinite(stresses).all():
        return
    peak = float(stresses.max())
    # Headroom in steps of two lets the plot move with Q.
    room = 2.0 ** np.ceil(np.log2(max(peak, 1.0)))
    plot = _Plot(sketch, column, place, state.depth, 0, room)
    edge = map(plot.point, stresses.tolist(), depths.tolist())
    sketch.polygon([plot.point(0, 0), *edge, plot.point(0, state.depth)], "shear", "shear", 0.2)
    at = complex(column.middle, place.y(0) - 1)
    sketch.label(f"τ {sketch.units.number(peak, STRESS)}", at, [ABOVE], "shear", bold=True)
