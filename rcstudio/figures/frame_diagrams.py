"""Results drawn on the frame: N, Q and M, the deflected shape and the reactions."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from rcstudio.calc.case import CaseResult, stations
from rcstudio.calc.charts import Colour
from rcstudio.figures.frame_drawing import SUPPORT_DEPTH
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, qpolygon
from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.units import DISPLACEMENT, FORCE, MOMENT, round_step

_MOST_VALUES = 400
DUST = 1e-7  # kN or kN·m: rounding error, which must not be blown up to fill a diagram
ROOM_FOR_ALL_VALUES = 64.0  # pixels of member length


def diagram_height(layout: FrameLayout) -> float:
    """Lower on a stretched frame, so that a value lies nearer its own beam than the next."""
    return min(max((0.19 if layout.viewport.stretch > 1 else 0.27) * layout.typical_length, 5), 62)


def divisions(layout: FrameLayout) -> int:
    return min(max(round(layout.typical_length / 8), 4), 32)


def on_members(layout: FrameLayout, member: Indices, at: Floats) -> tuple[np.ndarray, np.ndarray]:
    """Each station's point on its member, and that member's direction."""
    spans = (layout.ends - layout.starts)[member]
    along = spans / np.maximum(np.abs(spans), 1e-12)
    shares = at * layout.viewport.scale / np.maximum(layout.true_lengths[member], 1e-12)
    return layout.starts[member] + spans * shares, along


def runs(member: Indices) -> list[tuple[int, int]]:
    return list(pairwise([0, *(np.flatnonzero(np.diff(member)) + 1).tolist(), len(member)]))


class ForceDiagram:
    """M is drawn on the tension side; positive Q and N on the member's left."""

    def __init__(
        self, sketch: Sketch, layout: FrameLayout, case: CaseResult, symbol: str, held: float | None,
        height: float | None = None,
    ) -> None:  # fmt: skip
        """`held` is an earlier peak to keep the scale of, so that a drag is seen to change the diagram."""
        self._sketch, self._layout, self._symbol = sketch, layout, symbol
        self._found = found = stations(case, divisions(layout))
        values = found.forces[:, "NQM".index(symbol)]
        self._values = values = np.where(np.abs(values) > max(DUST, 1e-9 * np.abs(found.forces).max()), values, 0)
        self.peak = float(np.abs(values).max())
        full = max(held or self.peak, self.peak / 1.6) or 1.0
        base, self._along = on_members(layout, found.member, found.at)
        self._side = self._along * (1j if symbol == "M" else -1j)
        self.scale = (height or diagram_height(layout)) * (1 if symbol == "M" else 0.7) / full
        self._tips = base + self._side * values * self.scale
        self.notes: Mapping[tuple[int, int], str] = {}  # to follow the value at a (member, end)
        feet, tips = base.tolist(), self._tips.tolist()
        shapes: dict[Colour, list[list[complex]]] = {}
        for first, stop in runs(found.member):
            if sketch.shows(feet[first], abs(feet[stop - 1] - feet[first]) + 100):
                colour = self._colour(float(values[first] + values[stop - 1]))
                shapes.setdefault(colour, []).append([feet[first], *tips[first:stop], feet[stop - 1]])
        for colour, outlines in shapes.items():
            painter = sketch.use(colour, colour, 0.2)
            for outline in outlines:
                painter.drawPolygon(qpolygon(outline))

    def _colour(self, value: float) -> Colour:
        if self._symbol == "N":
            return "compression" if value >= 0 else "tension"
        return "moment" if self._symbol == "M" else "shear"

    def label(self) -> None:
        """Values at ends, loads and true peaks, the largest first. A constant value is written once, mid-member."""
        sketch, found, values = self._sketch, self._found, self._values
        page, tips = sketch.page, self._tips.copy()
        firsts, stops = np.array(runs(found.member)).T
        inward = np.zeros(len(values))
        inward[firsts], inward[stops - 1] = 1, -1
        level = np.maximum.reduceat(values, firsts) - np.minimum.reduceat(values, firsts) <= 1e-6 * self.peak
        wanted = np.zeros(len(values), dtype=bool)
        wanted[found.notable] = True
        repeats = (np.abs(np.diff(tips[found.notable])) < 1e-6) & (np.diff(found.member[found.notable]) == 0)
        wanted[found.notable[1:][repeats]] = False
        if self._symbol != "M":
            # A peak of M is nothing special for N or Q: keep the ends and the jumps.
            jumps = np.abs(np.diff(found.at)) < 1e-6
            wanted &= (inward != 0) | np.append(jumps, False) | np.append(False, jumps)
        wanted[level[found.member]] = False
        wanted[firsts[level]], inward[firsts[level]] = True, 0
        tips[firsts[level]] = (tips[firsts[level]] + tips[stops[level] - 1]) / 2
        wanted &= np.abs(values) > 1e-3 * self.peak
        wanted &= (tips.real > page.left()) & (tips.real < page.right())
        wanted &= (tips.imag > page.top()) & (tips.imag < page.bottom())
        order = np.flatnonzero(wanted)[np.argsort(-np.abs(values[wanted]), kind="stable")]
        stretch = self._layout.viewport.stretch
        room = self._layout.typical_length * stretch**0.5
        crowded = room < ROOM_FOR_ALL_VALUES
        if crowded:
            # Only each member's largest value, and only as many as the page has room for.
            order = order[np.sort(np.unique(found.member[order], return_index=True)[1])]
            order = order[: max(round(len(order) * (room / ROOM_FOR_ALL_VALUES) ** 2), 8)]
        order = order[:_MOST_VALUES]
        if stretch > 1 and self._layout.typical_length > ROOM_FOR_ALL_VALUES:
            # After the largest, columns choose first: the long beams have other places to offer.
            order[1:] = order[1:][np.argsort(np.abs(self._along[order[1:]].real) > 0.5, kind="stable")]
        outward, inner = self._side[order] * np.sign(values[order]), self._along[order] * inward[order]
        kind = MOMENT if self._symbol == "M" else FORCE
        rows = zip(
            *(
                each.tolist()
                for each in (values[order], tips[order], outward, inner, found.member[order], inward[order])
            ),
            strict=True,
        )
        for value, tip, out, way, member, end in rows:
            text = sketch.units.number(abs(value) if self._symbol == "M" else value, kind)
            text += self.notes.get((member, end < 0), "") if end else ""
            # Written along its member, a value at a joint shows which member it belongs to.
            upright = abs(out.real) > 0.8
            tries = [(tip, out + way), (tip, way - out / 4), (tip + 15 * way, out + way), (tip + 15 * out, out + way)]
            tries += [(tip + step * way, out + way) for step in ((30,) if upright or stretch == 1 else (30, 45, 60))]
            tries += [(tip - abs(value) * self.scale * out + 30 * way, out + way)] if stretch > 1 else []
            for at, side in tries[:1] if crowded and abs(value) < self.peak else tries:
                if sketch.label(text, at, [side], self._colour(value), upright=upright):
                    break


def shifts_of(displacement: Floats) -> np.ndarray:
    return displacement[:, 0] - 1j * displacement[:, 1]


def draw_deflection(sketch: Sketch, layout: FrameLayout, case: CaseResult, pinned: CaseResult | None = None) -> float:
    """Returns the magnification, which is a round number, and suits a pinned shape too."""
    found = stations(case, divisions(layout), for_shape=True)
    shifts = shifts_of(found.displacement)
    before = (
        float(np.abs(shifts_of(stations(pinned, divisions(layout), for_shape=True).displacement)).max())
        if pinned
        else 0.0
    )
    largest = int(np.abs(shifts).argmax())
    if (size := abs(shifts[largest])) < 1e-9:
        return 1.0
    times = round_step(
        max(diagram_height(layout), 24) / (max(size / 1.6 if before else size, before) * layout.viewport.scale)
    )
    points = (on_members(layout, found.member, found.at)[0] + shifts * times * layout.viewport.scale).tolist()
    for first, stop in runs(found.member):
        sketch.polyline(points[first:stop], "moment", 1.8 if layout.typical_length > 30 else 1)
    sketch.circle(points[largest], 3, "moment")
    text = f"δ {sketch.units.quantity(size, DISPLACEMENT)}"
    if pinned and abs(size - before) > 1e-3 * size:
        text += f" ({'+' * bool(size > before)}{sketch.units.number(size - before, DISPLACEMENT)})"
    sketch.label(text, points[largest], [shifts[largest] / size, BELOW, ABOVE], "moment", bold=True)
    return times


def draw_reactions(sketch: Sketch, layout: FrameLayout, case: CaseResult) -> None:
    """Under each support: an arrow for the sense, and the size beside it."""
    row = sketch.style.line_height
    dust = max(DUST, 1e-9 * float(np.abs(case.reactions).max()))
    for node, reaction in zip(layout.nodes, case.reactions.tolist(), strict=True):
        if node not in layout.frame.supports and node not in layout.frame.springs:
            continue
        at = layout.nodes[node] + complex(-14, SUPPORT_DEPTH + row / 2 + 1)
        for axis in (1, 0, 2):
            value = reaction[axis]
            if abs(value) <= dust:
                continue
            text = sketch.units.number(abs(value), MOMENT if axis == 2 else FORCE)
            if box := sketch.label(text, at + 5, [RIGHT], "reaction"):
                centre = complex(box.left() - 8, box.center().y())
                sketch.reserve(box.adjusted(-15, 0, 0, 0))
                if axis == 2:
                    sketch.turn(centre + 0.5j, 5, value > 0, "reaction")
                else:
                    way = (ABOVE if value > 0 else BELOW) if axis else (RIGHT if value > 0 else LEFT)
                    sketch.arrow(centre - 6 * way, centre + 6 * way, "reaction", 1.2)
            at += 1j * row
