"""The envelope of several combinations on the frame. Each value carries the number of the one that governs."""

import numpy as np

from rcstudio.calc.case import Envelope
from rcstudio.calc.charts import Colour
from rcstudio.figures.frame_diagrams import DUST, ROOM_FOR_ALL_VALUES, diagram_height, divisions, on_members, runs
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch, qpolygon
from rcstudio.units import FORCE, MOMENT

_MOST_VALUES = 400


class EnvelopeDiagram:
    def __init__(
        self, sketch: Sketch, layout: FrameLayout, envelope: Envelope, symbol: str, held: float | None
    ) -> None:
        self._sketch, self._layout, self._symbol = sketch, layout, symbol
        self._member, at, forces = envelope.stations(divisions(layout))
        each = forces[..., "NQM".index(symbol)]
        self._values = np.array([each.max(axis=0), each.min(axis=0)])
        self._governing = np.array([each.argmax(axis=0), each.argmin(axis=0)])
        self.peak = float(np.abs(self._values).max())
        full = max(held or self.peak, self.peak / 1.6, DUST)
        base, self._along = on_members(layout, self._member, at)
        self._side = self._along * (1j if symbol == "M" else -1j)
        self._tips = base + self._side * self._values * (diagram_height(layout) * (1 if symbol == "M" else 0.7) / full)
        self._colour: Colour = "moment" if symbol == "M" else "shear" if symbol == "Q" else "compression"
        upper, lower = self._tips.tolist()
        painter = sketch.use(self._colour, self._colour, 0.2)
        for first, stop in runs(self._member):
            feet = [complex(base[first]), complex(base[stop - 1])]
            painter.drawPolygon(qpolygon([*upper[first:stop], *lower[first:stop][::-1]]))
            painter.drawPolyline(qpolygon([feet[0], upper[first]]))
            painter.drawPolyline(qpolygon([feet[1], upper[stop - 1]]))

    def label(self) -> None:
        """At each member's ends, and at a peak within it; the largest first."""
        values, places = self._values, []
        for first, stop in runs(self._member):
            for row, sign in enumerate((1, -1)):
                inner = first + int((sign * values[row, first:stop]).argmax())
                if np.ptp(values[row, first:stop]) <= 1e-6 * self.peak:
                    wanted = {(first + stop) // 2: 0}
                else:
                    wanted = {inner: 0} | {first: 1, stop - 1: -1}
                places += [
                    (row, at, inward)
                    for at, inward in wanted.items()
                    if sign * values[row, at] > max(1e-3 * self.peak, DUST)
                ]
        kind = MOMENT if self._symbol == "M" else FORCE
        places = sorted(places, key=lambda place: -abs(values[place[:2]]))[:_MOST_VALUES]
        stretched = self._layout.viewport.stretch > 1
        if stretched and self._layout.typical_length > ROOM_FOR_ALL_VALUES:
            places[1:] = sorted(places[1:], key=lambda place: abs(self._along[place[1]].real) > 0.5)
        for row, at, inward in places:
            value, tip = float(values[row, at]), complex(self._tips[row, at])
            text = self._sketch.units.number(abs(value) if self._symbol == "M" else value, kind)
            text += f" [{self._governing[row, at] + 1}]"
            out, way = complex(self._side[at]) * np.sign(value), complex(self._along[at]) * inward
            upright = abs(out.real) > 0.8
            points = [tip, tip + 15 * way, tip + 13 * out]
            points += [tip + step * way for step in (30, 45)] if stretched and not upright else []
            for point in points:
                if self._sketch.label(text, point, [out + way], self._colour, upright=upright):
                    break
