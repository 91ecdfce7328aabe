"""The loads of one case, drawn on the frame."""

from collections.abc import Collection, Sequence
from itertools import compress

from PySide6.QtGui import QPolygonF

from rcstudio.calc.charts import Colour
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around, qpolygon
from rcstudio.project.model import DistributedLoad, Load, NodalLoad, NodeLoad, PointLoad, Settlement, TemperatureLoad
from rcstudio.units import DISPLACEMENT, FORCE, LINE_LOAD, MOMENT, TEMPERATURE, Kind

_GAP, _MARGIN = 3.0, 60.0
_ROOM_FOR_PEAKS = 52.0  # pixels of member length


def _peak(pieces: Sequence[tuple[float, float, float, float]]) -> float:
    """Of the sum of a member's line loads. It lies just inside an end of one of them."""
    places = [at for first, last, *_ in pieces for at in (first + 1e-6, last - 1e-6)]
    return max(
        (
            sum(a + (b - a) * (at - first) / (last - first) for first, last, a, b in pieces if first < at < last)
            for at in places
        ),
        key=abs,
    )


class LoadDrawing:
    """Shapes come first and labels later, so that the values of a diagram get the better places."""

    def __init__(
        self, sketch: Sketch, layout: FrameLayout, loads: Sequence[Load], chosen: Collection[int], *,
        brief: bool = False,
    ) -> None:  # fmt: skip
        """`brief` suits generated loads, which are many: short arrows, bare forces and one line load for a member."""
        self._sketch, self._layout, self._brief = sketch, layout, brief
        self._spread: dict[str, list[tuple[float, float, float, float]]] = {}  # from, to, and w at each
        self._joints = set(layout.nodes.values()) if brief else set()
        self._band = min(max(0.11 * layout.typical_length, 4), 17)
        self._arrow = min(max(0.4 * layout.typical_length, 14), 38)
        self._drop = min(max(0.2 * layout.typical_length, 9), 26) if brief else self._arrow
        self._heaviest = max((abs(w) for load in loads if isinstance(load, DistributedLoad) for w in load.w), default=0)
        self._stacked: dict[tuple[str, complex], list[tuple[float, float, float]]] = {}
        self._strokes: dict[Colour, list[tuple[complex, complex]]] = {"load": [], "selection": []}
        self._labels: list[tuple[str, list[complex], complex]] = []
        self.areas: list[tuple[int, QPolygonF]] = []  # by which each load is picked
        near = layout.in_sight(sketch.page.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN))
        members = set(compress(layout.members, near.tolist()))
        for self._index, load in enumerate(loads):
            if isinstance(load, NodeLoad):
                if not sketch.shows(layout.nodes[load.node], _MARGIN):
                    continue
            elif load.member not in members:
                continue
            self._colour: Colour = "selection" if self._index in chosen else "load"
            match load:
                case DistributedLoad():
                    self._distributed(load)
                case PointLoad():
                    at = layout.along(load.member, load.at / layout.frame.length(load.member))
                    self._force(at, self._direction(load), load.P, FORCE)
                case NodalLoad():
                    self._nodal(load)
                case Settlement():
                    for direction, value in ((RIGHT, load.dx), (ABOVE, load.dy)):
                        if value or (direction == ABOVE and not load.dx):
                            self._force(layout.nodes[load.node] + 18 + 8j, direction, value, DISPLACEMENT)
                case TemperatureLoad():
                    self._temperature(load)
        for colour, strokes in self._strokes.items():
            sketch.lines(strokes, colour, opacity=0.8)

    def label(self) -> None:
        crowded = self._layout.typical_length * self._layout.viewport.stretch < _ROOM_FOR_PEAKS
        if self._brief and crowded:
            self._labels = [each for each in self._labels if each[2] == LEFT]  # the floors' horizontal forces
        # Between close floors, a value beneath a beam would seem to belong to the next.
        for member, pieces in self._spread.items() if self._layout.typical_length >= _ROOM_FOR_PEAKS else ():
            text = self._sketch.units.quantity(_peak(pieces), LINE_LOAD)
            self._labels.append((text, [self._layout.along(member, share) for share in (0.5, 0.3, 0.7)], BELOW))
        for text, places, side in self._labels:
            for at in places:
                if self._sketch.label(text, at, [side], "load"):
                    break

    def _direction(self, load: DistributedLoad | PointLoad) -> complex:
        return {"down": BELOW, "right": RIGHT, "normal": self._layout.direction(load.member) * 1j}[load.direction]

    def _force(self, at: complex, direction: complex, value: float, kind: Kind) -> None:
        direction = -direction if value < 0 else direction
        if self._brief:
            self._brief_force(at, direction, abs(value))
            return
        tip, tail = at - _GAP * direction, at - (_GAP + self._arrow) * direction
        self._sketch.arrow(tail, tip, self._colour, 2)
        self.areas.append((self._index, QPolygonF(around(tail, tip - 8 * direction, 5))))
        text = self._sketch.units.quantity(abs(value), kind)
        if direction.imag:
            self._labels.append((text, [tail, tail + 24], -direction))
        else:
            self._labels.append((text, [tail + 6 * direction - 2j, tail + 6 * direction + 20j], ABOVE))

    def _brief_force(self, at: complex, direction: complex, value: float) -> None:
        """A force at a joint stands beside the column, which would hide it."""
        text = self._sketch.units.number(value, FORCE)
        if direction.imag:
            at += 5 * (at in self._joints)
            tail = at - (_GAP + self._drop) * direction
            self._labels.append((text, [tail + 3 * direction], RIGHT))
        else:
            tail = at - (_GAP + 0.6 * self._arrow) * direction
            self._labels.append((text, [tail], -direction))
        self._sketch.arrow(tail, at - _GAP * direction, self._colour, 1.4)

    def _nodal(self, load: NodalLoad) -> None:
        at = self._layout.nodes[load.node]
        for direction, value in ((RIGHT, load.Fx), (ABOVE, load.Fy)):
            if value or (direction == RIGHT and not load.Fy and not load.Mz):
                self._force(at, direction, value, FORCE)
        if load.Mz:
            self._sketch.turn(at, 16, load.Mz > 0, self._colour)
            self.areas.append((self._index, QPolygonF(around(at - 16 - 18j, at + 16 - 9j, 2))))
            self._labels.append((self._sketch.units.quantity(abs(load.Mz), MOMENT), [at + 12 - 12j], RIGHT + ABOVE))

    def _temperature(self, load: TemperatureLoad) -> None:
        side = self._layout.direction(load.member) * 5j
        start, end = (self._layout.along(load.member, share) + side for share in (0.1, 0.9))
        self._sketch.line(start, end, self._colour, 2, "dotted")
        self.areas.append((self._index, qpolygon([start, end, end + 2 * side, start + 2 * side])))
        text = f"ΔT {self._sketch.units.quantity(load.dT, TEMPERATURE)}"
        self._labels.append((text, [(start + end) / 2, (3 * start + end) / 4], side))

    def _distributed(self, load: DistributedLoad) -> None:
        layout = self._layout
        length, along = layout.frame.length(load.member), layout.direction(load.member)
        first, last = load.reach(length)
        start, end = layout.along(load.member, first / length), layout.along(load.member, last / length)
        if self._brief:
            self._spread.setdefault(load.member, []).append((first, last, *load.w))
        if not self._sketch.page.intersects(around(start, end, 40)):
            return
        push = self._direction(load)
        # A load along its member is drawn beside it.
        axial = abs((push / along).imag) < 0.3
        out = along * -1j if axial else -push
        heights = [self._band * (0.35 + 0.65 * abs(w) / self._heaviest) if w else 0.0 for w in load.w]
        if load.w[0] * load.w[1] < 0:
            heights = [self._band * w / self._heaviest for w in load.w]
        beneath = self._stacked.setdefault((load.member, out), [])
        lift = max((top for low, high, top in beneath if low < last and first < high), default=0.0) + _GAP
        beneath.append((first, last, lift + max(heights)))
        start, end = start + lift * out, end + lift * out
        corners = [start, end, end + heights[1] * out, start + heights[0] * out]
        self._sketch.polygon(corners, self._colour, None, 0.13 if self._colour == "load" else 0.4)
        self.areas.append((self._index, qpolygon([start, end, *(corner + 5 * out for corner in corners[2:])])))
        strokes = self._strokes[self._colour]
        strokes.append((corners[2], corners[3]))
        if self._brief and self._band < 7:
            return  # too low for arrows
        count = min(max(round(abs(end - start) / 17), 1), 80)
        for step in range(count + 1):
            share = step / count
            foot, top = start + (end - start) * share, corners[3] + (corners[2] - corners[3]) * share
            w = load.w[0] + (load.w[1] - load.w[0]) * share
            size = abs(top - foot)
            if size < 7:
                strokes.append((foot, top))
                continue
            way = push if w > 0 else -push
            tip = (foot + top) / 2 + way * size / 2
            strokes += [(tip - way * size, tip), (tip, tip - way * (4 + 2j)), (tip, tip - way * (4 - 2j))]
        if self._brief:
            return
        units = self._sketch.units
        text = " – ".join(dict.fromkeys(units.number(w, LINE_LOAD) for w in load.w)) + " " + units.unit(LINE_LOAD).label
        if self._sketch.style.text_width(text) > max(abs(end - start), layout.typical_length):
            return
        self._labels.append((text, [corners[3] + (corners[2] - corners[3]) * share for share in (0.5, 0.3, 0.7)], out))
