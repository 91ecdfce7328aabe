"""A chart with its axes and legend, for export. On the screen the axes are pyqtgraph's."""

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Span
from rcstudio.figures.chart import TICK_GAPS, ChartFrame, draw_chart, draw_legend, legend_layout, tick_step
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.messages import Message
from rcstudio.units import COUNT

_INSET = 8.0


def _ticks(sketch: Sketch, axis: Axis, span: Span, pixels: float, gap: float) -> list[tuple[float, str]]:
    factor, (low, high) = sketch.units.factor(axis.kind), sorted(span)
    step = tick_step((high - low) * factor, pixels, gap, axis.kind is COUNT)
    shown = np.arange(np.ceil(low * factor / step - 1e-6), high * factor / step + 1e-6) * step
    return [(each / factor, f"{each + 0.0:.8g}") for each in shown.tolist()]


def draw_whole_chart(sketch: Sketch, chart: Chart | Message, spans: tuple[Span, Span] | None = None) -> None:
    """`spans` stand in for the chart's own, where it has been zoomed."""
    page, style = sketch.page, sketch.style
    if isinstance(chart, Message):
        sketch.paragraph(chart.text(sketch.units), page)
        return
    entries = legend_layout(chart, page.width() - 2 * _INSET, style)
    top = entries[-1][1].imag + style.line_height + 8 if entries else 10
    frame = ChartFrame(page.adjusted(60, top, -16, -40), *(spans or (chart.x.span, chart.y.span)))
    area = frame.area
    draw_legend(sketch, entries, complex(page.left() + _INSET, page.top() + 4))
    with Sketch(sketch.painter, area, style) as inside:
        draw_chart(inside, chart, frame)
    corner = complex(area.left(), area.bottom())
    sketch.polyline([complex(area.left(), area.top()), corner, complex(area.right(), area.bottom())], "faint")
    sketch.label(sketch.units.heading(chart.x.title, chart.x.kind), complex(area.center().x(), page.bottom()), [ABOVE])
    sketch.label(
        sketch.units.heading(chart.y.title, chart.y.kind),
        complex(page.left(), area.center().y()),
        [RIGHT],
        upright=True,
    )
    for value, text in _ticks(sketch, chart.x, frame.x, area.width(), TICK_GAPS[0]):
        at = complex(float(frame.points(value, 0).real), corner.imag)
        sketch.line(at, at + 4j, "faint")
        sketch.label(text, at + 3j, [BELOW])
    for value, text in _ticks(sketch, chart.y, frame.y, area.height(), TICK_GAPS[1]):
        at = complex(corner.real, float(frame.points(0, value).imag))
        sketch.line(at, at - 4, "faint")
        sketch.label(text, at - 3, [LEFT])
