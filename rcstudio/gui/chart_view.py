"""A chart on pyqtgraph's axes, with zoom and pan, and points that can be picked and dragged."""

from collections.abc import Callable

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFont, QKeyEvent, QMouseEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QMenu

from rcstudio.calc.charts import Chart, Marker
from rcstudio.figures.chart import TICK_GAPS, ChartFrame, draw_chart, draw_legend, legend_layout, tick_step
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.whole_chart import draw_whole_chart
from rcstudio.gui.document import Document
from rcstudio.gui.pictures import picture_actions
from rcstudio.gui.view import position, sketched
from rcstudio.gui.widgets import action
from rcstudio.messages import Message, tr
from rcstudio.units import COUNT, round_step, snap

_REACH = 10.0
_LEGEND_INSET = 8


class _Axis(pg.AxisItem):  # type: ignore[misc]
    whole, zoom = False, 1.0

    def tickSpacing(self, low: float, high: float, pixels: float) -> list[tuple[float, float]]:
        """Those of the grid that `figures` draws."""
        gap = TICK_GAPS[self.orientation == "left"] * self.zoom
        return [(tick_step(abs(high - low), pixels, gap, self.whole), 0)] if high != low else []


class ChartView(pg.PlotWidget):  # type: ignore[misc]
    """Ranges are set, never automatic, and the curves are painted by `figures`, as they are in an export."""

    picked = Signal(str)
    dragged = Signal(str, float, float)
    dropped = Signal()

    def __init__(self, document: Document) -> None:
        axes = {side: _Axis(side) for side in ("left", "bottom")}
        super().__init__(background=document.style.colour("paper"), enableMenu=False, axisItems=axes)
        self._document = document
        self._chart: Chart | Message = Message("")
        self._axes_state: object = None
        self._zoomed = False
        self.slides = False  # whether a press anywhere takes hold of the current marker
        self._held: tuple[str, complex] | None = None  # a marker's key, and its offset from the pointer
        self._plot = self.getPlotItem()
        self._box = self._plot.getViewBox()
        self._plot.hideButtons()
        self._box.disableAutoRange()
        self._box.sigRangeChangedManually.connect(self._note_zoom)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        document.interrupted.connect(self._let_go)
        self.setMinimumSize(200, 160)
        style = document.style
        font = QFont(style.font())
        font.setPixelSize(round(style.text_size * style.zoom))
        for axis in axes.values():
            axis.zoom = style.zoom
            axis.setPen(style.pen("faint"))
            axis.setTextPen(style.pen("ink"))
            axis.setTickPen(style.pen("faint"))
            axis.setStyle(tickFont=font, maxTickLevel=0, tickLength=4, hideOverlappingLabels=False)
            axis.label.setFont(font)
            axis.enableAutoSIPrefix(False)
        axes["left"].setWidth(56 * style.zoom)
        axes["bottom"].setHeight(38 * style.zoom)

    def sizeHint(self) -> QSize:
        return QSize(280, 300)

    def _let_go(self) -> None:
        self._held = None

    def _note_zoom(self) -> None:
        self._zoomed = True

    def fit(self) -> None:
        self._zoomed, self._axes_state = False, None
        self.show_chart(self._chart)

    def zoom(self, factor: float) -> None:
        self._zoomed = True
        self._box.scaleBy((1 / factor, 1 / factor))

    def show_chart(self, chart: Chart | Message) -> None:
        self._chart = chart
        self._plot.setVisible(isinstance(chart, Chart))
        if isinstance(chart, Chart) and not self._held:
            self._set_axes(chart)
        self.viewport().update()

    def _set_axes(self, chart: Chart) -> None:
        style = self._document.style
        entries = legend_layout(chart, self.width() / style.zoom - 2 * _LEGEND_INSET, style)
        top = round(style.zoom * (entries[-1][1].imag + style.line_height + 8 if entries else 10))
        titles = [style.units.heading(axis.title, axis.kind) for axis in (chart.x, chart.y)]
        spans = [[end * style.units.factor(axis.kind) for end in axis.span] for axis in (chart.x, chart.y)]
        state = (titles, top, spans)
        if state == self._axes_state:
            return
        if not isinstance(self._axes_state, tuple) or self._axes_state[:2] != state[:2]:
            self._zoomed = False
            self._plot.layout.setContentsMargins(3, top, 16, 3)
            for side, title, axis in zip(("bottom", "left"), titles, (chart.x, chart.y), strict=True):
                self._plot.getAxis(side).whole = axis.kind is COUNT
                self._plot.getAxis(side).setLabel(title)
        self._axes_state = state
        self._box.invertY(spans[1][0] > spans[1][1])  # a span from high to low runs down the page
        if not self._zoomed:
            self._box.setRange(xRange=spans[0], yRange=sorted(spans[1]), padding=0)

    def chart_frame(self) -> ChartFrame | None:
        if not isinstance(self._chart, Chart) or self._box.width() < 1 or self._box.height() < 1:
            return None
        x, y = (
            (low / factor, high / factor)
            for (low, high), axis in zip(self._box.viewRange(), (self._chart.x, self._chart.y), strict=True)
            for factor in [self._document.units.factor(axis.kind)]
        )
        area, zoom = self._box.mapRectToScene(self._box.rect()), self._document.style.zoom
        return ChartFrame(
            QRectF(area.topLeft() / zoom, area.size() / zoom), x, (y[1], y[0]) if self._box.yInverted() else y
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        style, chart = self._document.style, self._chart
        with sketched(self.viewport(), style, blank=False) as sketch:
            if isinstance(chart, Message):
                sketch.paragraph(chart.text(style.units), sketch.page)
            elif frame := self.chart_frame():
                entries = legend_layout(chart, self.width() / style.zoom - 2 * _LEGEND_INSET, style)
                draw_legend(sketch, entries, complex(_LEGEND_INSET, 4))
                with Sketch(sketch.painter, frame.area, style) as inside:
                    draw_chart(inside, chart, frame)

    def draw(self, sketch: Sketch) -> None:
        frame = self.chart_frame()
        draw_whole_chart(sketch, self._chart, (frame.x, frame.y) if frame else None)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        # pyqtgraph resizes itself while it is being constructed.
        if "_box" in self.__dict__:
            self.show_chart(self._chart)

    def _marker_near(self, point: complex) -> tuple[Marker, complex] | None:
        frame = self.chart_frame()
        markers = (
            [each for each in self._chart.markers if each.key is not None] if isinstance(self._chart, Chart) else []
        )
        if not frame or not markers:
            return None
        offsets = frame.points(np.array([each.x for each in markers]), np.array([each.y for each in markers])) - point
        nearest = int((np.abs(offsets) - [each.current for each in markers]).argmin())
        return (markers[nearest], complex(offsets[nearest])) if abs(offsets[nearest]) <= _REACH else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (near := self._marker_near(position(event, self._document))):
            self._held = near[0].key or "", near[1]
            self.picked.emit(self._held[0])
        elif event.button() == Qt.MouseButton.LeftButton and self.slides:
            self._held = "", 0j
            self.mouseMoveEvent(event)
        elif event.button() != Qt.MouseButton.RightButton:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        frame = self.chart_frame()
        if self._held and frame and isinstance(self._chart, Chart):
            point = position(event, self._document) + self._held[1]
            x, y, (next_x, next_y) = *frame.values(point), frame.values(point + 2 - 2j)
            rounded = self._rounding(self._chart)
            self.dragged.emit(self._held[0], rounded[0](x, next_x - x), rounded[1](y, next_y - y))
            return
        over = self._marker_near(position(event, self._document))
        self.viewport().setCursor(Qt.CursorShape.SizeAllCursor if over else Qt.CursorShape.ArrowCursor)
        super().mouseMoveEvent(event)

    def _rounding(self, chart: Chart) -> list[Callable[[float, float], float]]:
        """For each axis: to a number that is round in the units shown, and no coarser than a given step."""

        def by(factor: float) -> Callable[[float, float], float]:
            return lambda value, step: snap(value * factor, round_step(step * factor)) / factor

        return [by(self._document.units.factor(axis.kind)) for axis in (chart.x, chart.y)]

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self._held = None
            self.dropped.emit()
        else:
            super().mouseReleaseEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._marker_near(position(event, self._document)):
            self.mousePressEvent(event)
        else:
            self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._held:
            self._held = None
            self._document.cancel()
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions([action(menu, tr("Fit"), self.fit, picture="fit"), *picture_actions(self, self._document)])
        menu.popup(event.globalPos())
