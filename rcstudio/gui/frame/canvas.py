"""The frame on the screen. It pans and zooms by itself, and hands every other gesture to the current tool."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPixmap, QWheelEvent
from PySide6.QtWidgets import QMenu

from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.figures.frame_figure import Drawn, FrameOptions, draw_frame_figure, fit_bare, fit_frame, legend_depth
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.viewport import Viewport
from rcstudio.gui.document import Document
from rcstudio.gui.frame.snapping import draw_grid
from rcstudio.gui.frame.tool import Tool
from rcstudio.gui.pictures import picture_actions
from rcstudio.gui.view import View, page_of, position, refusals_shown, sketched
from rcstudio.gui.widgets import action
from rcstudio.messages import tr
from rcstudio.project.model import Frame

BY_HAND, WITH_BESIDE = ("slope", "d values"), ("floors", "free body", "checks", "capacity")
BARE = ("checks", "capacity")  # with no diagram, loads or reactions
_STRETCHED = ("floors", "combinations", *BARE, *BY_HAND)
_DRAG_STARTS = 4.0
_Button = Qt.MouseButton


class FrameCanvas(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.options = FrameOptions(thinned=True)
        self.tool = Tool(self)
        self.drawn = Drawn()
        self.viewports: dict[object, Viewport] = {}  # of frames that the user has panned, zoomed or drawn on
        self._viewport = Viewport()
        self._fit: tuple[object, Viewport] = None, self._viewport
        self._placed: FrameLayout | None = None
        self._picture: tuple[object, QPixmap] = (None, QPixmap())
        self._press: tuple[_Button, complex] | None = None
        self._last, self._moved = 0j, False
        self._held_peak: float | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setMinimumSize(300, 220)
        self.setAccessibleName(tr("Frame"))
        document.opened.connect(self._forget_views)
        document.interrupted.connect(self._interrupt)

    def sizeHint(self) -> QSize:
        return QSize(760, 440)

    @property
    def _view(self) -> object:
        """Tabs share a zoom only if they give the frame the same room and the same proportions."""
        method = self.document.method
        return self.document.selection.name, method in _STRETCHED, method in WITH_BESIDE, method in BARE

    @property
    def _shown(self) -> FrameOptions:
        """The options, less what this tab never draws."""
        method, options = self.document.method, self.options
        if method in BY_HAND:
            return replace(options, diagram="M", loads=False, reactions=False, stretched=True)
        if method in BARE:
            return FrameOptions("none", loads=False, reactions=False, stretched=method in _STRETCHED)
        options = replace(options, sheet=False, stretched=method in _STRETCHED)
        if method == "frame" or self.document.selection.kind != "frame":
            return options
        result, case = self.document.results.frames[self.document.selection.name], self.document.selection.case
        if case in result.envelopes:
            return replace(options, loads=False, reactions=False)
        return replace(options, loads=False) if case in result.combinations else options

    def _fitted(self, frame: Frame) -> Viewport:
        document, page = self.document, page_of(self, self.document.style)
        if document.method in BARE:
            page.setTop((2.5 if document.method == "capacity" else 1.8) * document.style.line_height)
        elif document.selection.kind == "frame":
            result = document.results.frames[document.selection.name]
            page.setTop(legend_depth(result, document.selection.case, page.width(), document.style))
            if document.method in WITH_BESIDE:
                page.setTop(page.top() + document.style.line_height)  # for the caption's second line
        bare, shown = document.method in BARE, self._shown
        if self._fit[0] != (key := (frame, page, bare, shown)):
            self._fit = key, fit_bare(frame, page, shown.stretched) if bare else fit_frame(frame, page, shown)
        return self._fit[1]

    @property
    def placed(self) -> FrameLayout:
        """Until the user takes over the view, it keeps the whole frame in sight, but holds still during a drag."""
        document = self.document
        frame = document.frame if document.selection.kind == "frame" else Frame()
        if self._view in self.viewports:
            self._viewport = self.viewports[self._view]
        elif not document.dragging:
            self._viewport = self._fitted(frame)
        if not self._placed or self._placed.frame is not frame or self._placed.viewport != self._viewport:
            self._placed = FrameLayout(frame, self._viewport)
        return self._placed

    @property
    def seen(self) -> FrameLayout:
        """Where the parts are under the pointer."""
        return (self.document.method == "capacity" and self.drawn.displaced) or self.placed

    def hold_view(self, viewport: Viewport | None = None) -> None:
        self.viewports[self._view] = viewport or self.placed.viewport
        self.update()

    def _interrupt(self) -> None:
        self._press = None
        self.tool.interrupt()

    def _forget_views(self) -> None:
        self._press = None
        self.tool.cancel()
        self.viewports.clear()
        self.drawn = Drawn()

    def fit(self) -> None:
        self.viewports.pop(self._view, None)
        self.update()

    def zoom(self, factor: float, about: complex | None = None) -> None:
        centre = complex(self.width(), self.height()) / (2 * self.document.style.zoom)
        self.hold_view(self.placed.viewport.zoomed(factor, centre if about is None else about))

    def use(self, tool: Tool) -> None:
        self._abandon()
        self.tool = tool
        self.setCursor(tool.cursor)
        if self.isVisible():
            self.document.hinted.emit(tool.hint())
        self.update()

    def _abandon(self) -> bool:
        """Drop a gesture that is under way. False if there was none."""
        pressed, self._press = self._press, None
        self.document.cancel()
        return self.tool.cancel() or pressed is not None

    def paintEvent(self, event: QPaintEvent) -> None:
        document = self.document
        with sketched(self, document.style, blank=document.selection.kind != "frame") as sketch:
            if document.selection.kind == "frame":
                sketch.painter.drawPixmap(0, 0, self._figure(sketch.painter.deviceTransform().m11()))
                self.tool.paint(sketch)

    def _figure(self, ratio: float) -> QPixmap:
        """Kept, so that a moving pointer repaints only what the tool draws over it."""
        document, placed, gridded = self.document, self.placed, self.tool.shows_grid
        study, style = self._study, document.style
        key = (
            (
                study and study.working,
                document.results.frames[document.selection.name],
                document.pinned,
                document.hidden,
            ),
            (document.method, document.selection, document.dragging),
            (placed, self.options, style, self.size(), ratio, gridded),
        )
        if key != self._picture[0]:
            size, pixmap = self.size() * (ratio / style.zoom), self._picture[1]
            pixmap = pixmap if pixmap.size() == size else QPixmap(size)
            self._picture = None, pixmap  # until it is whole
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(style.colour("paper"))
            with QPainter(pixmap) as painter, Sketch(painter, page_of(self, style), style) as sketch:
                if gridded:
                    draw_grid(sketch, placed.viewport)
                self.draw(sketch)
            self._picture = key, pixmap
        return self._picture[1]

    @property
    def _study(self) -> FrameStudy | None:
        study = self.document.study if self.document.method in (*BY_HAND, *BARE) else None
        return study if isinstance(study, FrameStudy) else None

    def draw(self, sketch: Sketch) -> None:
        document, placed, chosen = self.document, self.placed, self.document.selection
        held, options = self._held_peak if document.dragging else None, self._shown
        if document.hidden:
            # On the tabs that generate them, the loads are the answer.
            posed = options.loads and document.method not in ("floors", "weather")
            options = replace(options, diagram="none", reactions=False, loads=posed)
        ghost = document.pinned.frames.get(chosen.name) if document.pinned and not document.hidden else None
        result = document.results.frames[chosen.name]
        self.drawn = draw_frame_figure(sketch, result, placed, chosen, options, held, self._study, ghost)
        self._held_peak = held or self.drawn.peak
        if not placed.members:
            drawing = tr("Choose Member on the left, then click where each member starts and ends.")
            hint = drawing if document.method == "frame" else tr("Draw the members on the Frame tab first.")
            sketch.paragraph(hint, sketch.page, banner=True)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), position(event, self.document))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._press is None and self.document.selection.kind == "frame":
            self._press, self._last, self._moved = (
                (event.button(), position(event, self.document)),
                position(event, self.document),
                False,
            )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, tool = position(event, self.document), self.tool
        if self.document.selection.kind != "frame":
            return
        tool.pointer, tool.modifiers = point, event.modifiers()
        self.update()
        if self._press is None:
            tool.hover(point)
            self.document.hinted.emit(tool.hint())
            return
        button, start = self._press
        begins = not self._moved and abs(point - start) >= _DRAG_STARTS
        self._moved |= begins
        if self._moved and button != _Button.LeftButton:
            self.hold_view(self.placed.viewport.panned(point - self._last))
            self._last = point
        elif self._moved:
            with refusals_shown(self.document):
                if begins:
                    tool.begin_drag(start)
                tool.drag(point)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._press is None or event.button() != self._press[0]:
            return
        if self.document.selection.kind != "frame":
            self._abandon()
            return
        self._press, point, tool = None, position(event, self.document), self.tool
        tool.pointer, tool.modifiers = point, event.modifiers()
        if event.button() == _Button.LeftButton:
            with refusals_shown(self.document):
                (tool.drop if self._moved else tool.click)(point)
            self.document.cancel()
        elif event.button() == _Button.RightButton and not self._moved and not tool.cancel():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addActions([action(menu, tr("Fit"), self.fit, picture="fit"), *picture_actions(self, self.document)])
            menu.popup(event.globalPosition().toPoint())
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self.tool.pointer = None
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.update()
        if event.key() == Qt.Key.Key_Escape and self._abandon():
            return
        with refusals_shown(self.document):
            if self._press or not self.tool.key(event):
                event.ignore()
