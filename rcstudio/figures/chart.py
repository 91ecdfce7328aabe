"""The drawing of what lies inside a chart's axes, and of its legend."""

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.calc.charts import Chart, Curve, Marker, Span
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch, around, qpolygon
from rcstudio.figures.style import Style
from rcstudio.mechanics.arrays import Floats
from rcstudio.records import record
from rcstudio.units import COUNT, round_step

_KEY_LENGTH, _FAR = 16.0, 1e5
_AROUND = [RIGHT + ABOVE, LEFT + ABOVE, RIGHT + BELOW, LEFT + BELOW]
_CROWD = 40  # markers: beyond this they are small, and only the current one is named
TICK_GAPS = 44.0, 24.0  # the fewest pixels between ticks, across and up


@record
class ChartFrame:
    """The part of the page inside the axes, and the values that it spans."""

    area: QRectF
    x: Span
    y: Span

    def points(self, x: Floats | float, y: Floats | float) -> np.ndarray:
        across = self.area.left() + (np.asarray(x) - self.x[0]) * (self.area.width() / (self.x[1] - self.x[0]))
        down = self.area.bottom() - (np.asarray(y) - self.y[0]) * (self.area.height() / (self.y[1] - self.y[0]))
        return np.minimum(np.maximum(across, -_FAR), _FAR) + 1j * np.minimum(np.maximum(down, -_FAR), _FAR)

    def values(self, point: complex) -> tuple[float, float]:
        return (
            self.x[0] + (point.real - self.area.left()) / self.area.width() * (self.x[1] - self.x[0]),
            self.y[0] + (self.area.bottom() - point.imag) / self.area.height() * (self.y[1] - self.y[0]),
        )


def _unbroken(frame: ChartFrame, curve: Curve) -> list[list[complex]]:
    """The curve's runs of defined points."""
    defined = np.isfinite(curve.x) & np.isfinite(curve.y)
    if defined.all():
        return [frame.points(curve.x, curve.y).tolist()] if defined.size else []
    runs = np.split(
        frame.points(curve.x[defined], curve.y[defined]), np.flatnonzero(np.diff(defined.nonzero()[0]) > 1) + 1
    )
    return [run.tolist() for run in runs if len(run)]


def tick_step(extent: float, pixels: float, gap: float, whole: bool = False) -> float:
    least = max(extent * max(gap / max(pixels, gap), 0.07), float(whole))
    step = round_step(least)
    wider = round_step(2.5 * step)
    # A narrow axis is better a little crowded than left with one tick.
    return step if step >= least or (wider > 0.45 * extent and step >= 0.6 * least) else wider


def _draw_grid(sketch: Sketch, chart: Chart, frame: ChartFrame) -> None:
    """At the ticks, so that values can be read off as from a printed chart."""
    area, ticks = frame.area, []
    for axis, (low, high), pixels, gap in zip(
        (chart.x, chart.y), (sorted(frame.x), sorted(frame.y)), (area.width(), area.height()), TICK_GAPS, strict=True
    ):
        factor = sketch.units.factor(axis.kind)
        step = tick_step((high - low) * factor, pixels, gap, axis.kind is COUNT) / factor
        ticks.append(np.arange(np.floor(low / step + 1.01), high / step) * step)
    lines = [(complex(x, area.top()), complex(x, area.bottom())) for x in frame.points(ticks[0], 0).real.round() + 0.5]
    lines += [(complex(area.left(), y), complex(area.right(), y)) for y in frame.points(0, ticks[1]).imag.round() + 0.5]
    sketch.lines(lines, "grid", opacity=0.7)


def _draw_crowd(sketch: Sketch, placed: list[tuple[Marker, complex]]) -> None:
    """One stroke for each colour, with the failures on top."""
    for failing, colour in sorted({(marker.failing, marker.colour) for marker, _ in placed}):
        places = [at for marker, at in placed if (marker.failing, marker.colour) == (failing, colour)]
        if failing:
            sketch.lines([(at - arm, at + arm) for at in places for arm in (2.5 + 2.5j, 2.5 - 2.5j)], colour, 1.4)
        else:
            sketch.painter.setPen(sketch.style.pen(colour, 3, opacity=0.35))
            sketch.painter.drawPoints(qpolygon(places))


def _draw_markers(sketch: Sketch, chart: Chart, frame: ChartFrame) -> None:
    markers = sorted(chart.markers, key=lambda marker: marker.current)
    places = frame.points(np.array([each.x for each in markers]), np.array([each.y for each in markers])).tolist()
    placed = list(zip(markers, places, strict=True))
    if len(placed) > _CROWD:
        _draw_crowd(sketch, placed)
        placed = [(marker, at) for marker, at in placed if marker.current]
    for marker, at in placed:
        if marker.current:
            sketch.use("selection", "selection", 0.35).drawEllipse(around(at, at, 8))
        if marker.failing:
            sketch.lines([(at - arm, at + arm) for arm in (4 + 4j, 4 - 4j)], marker.colour, 2.2)
        else:
            sketch.circle(at, 3.6, marker.colour, "paper")
        sketch.reserve(around(at, at, 4))
    for marker, at in placed[::-1]:
        for side in _AROUND if marker.label and sketch.shows(at) else ():
            if sketch.label(marker.label, at + 4 * side, [side], marker.colour, bold=marker.current):
                break


def draw_chart(sketch: Sketch, chart: Chart, frame: ChartFrame) -> None:
    _draw_grid(sketch, chart, frame)
    area, origin = frame.area, complex(frame.points(0, 0))
    axes = [(complex(area.left(), origin.imag), complex(area.right(), origin.imag))]
    sketch.lines([*axes, (complex(origin.real, area.top()), complex(origin.real, area.bottom()))], "faint", opacity=0.5)
    drawn = [(curve, run) for curve in chart.curves for run in _unbroken(frame, curve)]
    for curve, run in drawn:
        if curve.filled:
            sketch.polygon(run, curve.colour, None, 0.08)
        else:
            sketch.polyline(run, curve.colour, curve.width, curve.dash)
    _draw_markers(sketch, chart, frame)
    for curve, run in drawn:
        visible = [point for point in run if sketch.shows(point)] if curve.label else []
        for share in (1.0, 0.85, 0.7, 0.55, 0.4) if visible else ():
            if sketch.label(curve.label, visible[round(share * (len(visible) - 1))], [0], curve.colour):
                break


def legend_layout(chart: Chart, width: float, style: Style) -> list[tuple[Curve, complex]]:
    """Each legend entry with its offset, wrapped to the width."""
    entries, x, y = [], 0.0, style.line_height / 2
    for curve in {curve.legend: curve for curve in chart.curves if curve.legend}.values():
        needed = _KEY_LENGTH + 6 + style.text_width(curve.legend)
        if x and x + needed > width:
            x, y = 0.0, y + style.line_height + 1
        entries.append((curve, complex(x, y)))
        x += needed + 9
    return entries


def draw_legend(sketch: Sketch, entries: list[tuple[Curve, complex]], corner: complex) -> None:
    for curve, offset in entries:
        start = corner + offset
        sketch.line(start, start + _KEY_LENGTH, curve.colour, curve.width, curve.dash)
        sketch.label(curve.legend, start + _KEY_LENGTH, [RIGHT])
