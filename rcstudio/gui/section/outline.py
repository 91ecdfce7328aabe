"""Drawing a polygon: corners that can be dragged, added, typed and deleted, and new outlines and holes by clicks."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import (
    QHideEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from rcstudio.errors import ProjectError
from rcstudio.figures.outline import draw_outline
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.viewport import Viewport, fitted
from rcstudio.gui.document import Document
from rcstudio.gui.fields import FloatingField
from rcstudio.gui.frame.snapping import draw_grid, grid_step
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.view import View, page_of, position, refusals_shown, sketched
from rcstudio.gui.widgets import column, named, row, tool_button
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message, tr
from rcstudio.project import outlines
from rcstudio.project.model import Polygon, Section
from rcstudio.units import snap

_REACH, _MARGIN, _DRAG_STARTS = 7.0, 52, 3.0
_EDIT = Message("Edit Outline")
_UNDO = QKeySequence.StandardKey.Undo


@dataclass
class _Held:
    ring: int
    points: list[Point]  # with the corner that is being added, if any
    corner: int
    section: Section  # as it was at the start, with its rings
    rings: list[tuple[Point, ...]]
    start: complex


class OutlineCanvas(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.viewport = Viewport()
        self._fitted_to: tuple[str, tuple[Point, ...]] = ("", ())
        self._held: _Held | None = None
        self._panning: complex | None = None
        self._chosen: tuple[int, int] | None = None
        self._drawing: list[Point] | None = None
        self._hole, self._pointer = False, (0.0, 0.0)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Outline"))
        offer_pictures(self, document)
        document.interrupted.connect(self._let_go)
        document.opened.connect(self._forget)

    @property
    def _rings(self) -> list[tuple[Point, ...]]:
        shape = self.document.section.shape if self.document.selection.kind == "section" else None
        return outlines.rings_of(shape) if isinstance(shape, Polygon) else []

    def _let_go(self) -> None:
        if self._drawing is not None:
            self.document.hinted.emit("")
        self._held, self._drawing, self._chosen = None, None, None
        self.unsetCursor()
        self.update()

    def _forget(self) -> None:
        self._fitted_to = "", ()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._let_go()
            self._forget()

    def zoom(self, factor: float) -> None:
        self.viewport = self.viewport.zoomed(
            factor, complex(self.width(), self.height()) / (2 * self.document.style.zoom)
        )
        self.update()

    def fit(self) -> None:
        if self._rings:
            self.viewport = fitted(
                self._rings[0], page_of(self, self.document.style).adjusted(_MARGIN, 30, -_MARGIN, -30)
            )
            self.update()

    def refresh(self) -> None:
        """The view holds still while it is edited, unless the outline has left it."""
        name, points = self.document.selection.name, next(iter(self._rings), ())
        if name != self._fitted_to[0]:
            self._let_go()
            self.fit()
        elif points != self._fitted_to[1] and not self.document.dragging:
            page = page_of(self, self.document.style)
            if not all(page.contains(at.real, at.imag) for at in map(self.viewport.point, points)):
                self.fit()
        if not self.document.dragging:
            self._fitted_to = name, points
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def start_drawing(self, hole: bool) -> None:
        self._drawing, self._hole, self._chosen = [], hole, None
        self.setFocus()
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.document.hinted.emit(
            tr("Click each corner. Click the first again, or press Enter, to close. Esc cancels.")
        )
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with sketched(self, self.document.style) as sketch:
            draw_grid(sketch, self.viewport)
            self.draw(sketch)

    def draw(self, sketch: Sketch) -> None:
        drawn = None if self._drawing is None else [*self._drawing, self._pointer]
        draw_outline(sketch, self.viewport, self._rings, self._chosen, drawn)

    def _snapped(self, event: QMouseEvent) -> Point:
        """In line with another corner if near, and otherwise on the grid."""
        fine = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        rings = self._held.rings if self._held else self._rings
        others = [point for ring in (*rings, self._drawing or ()) for point in ring]
        place = []
        for axis, value in enumerate(self.viewport.place(position(event, self.document))):
            near = min((point[axis] for point in others), key=lambda each: abs(each - value))
            in_line = not fine and abs(near - value) * self.viewport.scale < _DRAG_STARTS
            place.append(near if in_line else snap(value, 1.0 if fine else grid_step(self.viewport)))
        return place[0], place[1]

    def _handle_at(self, at: complex) -> tuple[int, list[Point], int] | None:
        """A corner, or else a new one in the middle of an edge."""
        rings = self._rings
        for index, ring in enumerate(rings):
            for corner, point in enumerate(ring):
                if abs(self.viewport.point(point) - at) <= _REACH:
                    return index, list(ring), corner
        for index, ring in enumerate(rings):
            for corner, ((x1, y1), (x2, y2)) in enumerate(zip((ring[-1], *ring), ring, strict=False)):
                if abs(self.viewport.point(middle := ((x1 + x2) / 2, (y1 + y2) / 2)) - at) <= _REACH:
                    return index, [*ring[:corner], middle, *ring[corner:]], corner
        return None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        at = position(event, self.document)
        if event.button() == Qt.MouseButton.RightButton:
            return
        if event.button() == Qt.MouseButton.MiddleButton:
            self._panning = at
        elif self._drawing is not None:
            if len(self._drawing) > 2 and abs(self.viewport.point(self._drawing[0]) - at) <= _REACH:
                self._close()
            elif self._drawing[-1:] != [point := self._snapped(event)]:
                self._drawing.append(point)
        elif handle := self._handle_at(at):
            self._held = _Held(*handle, self.document.section, self._rings, at)
            self._chosen = (handle[0], handle[2]) if len(handle[1]) == len(self._rings[handle[0]]) else None
        else:
            self._chosen, self._panning = None, at
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at, held, document = position(event, self.document), self._held, self.document
        if self._panning is not None:
            self.viewport, self._panning = self.viewport.panned(at - self._panning), at
        elif self._drawing is not None:
            self._pointer = self._snapped(event)
        elif held and (document.dragging or abs(at - held.start) >= _DRAG_STARTS):
            held.points[held.corner], self._chosen = self._snapped(event), (held.ring, held.corner)
            with refusals_shown(document):
                document.preview(
                    document.with_section(outlines.with_outline_ring(held.section, held.ring, held.points))
                )
        elif not held:
            self.setCursor(Qt.CursorShape.SizeAllCursor if self._handle_at(at) else Qt.CursorShape.ArrowCursor)
            document.hinted.emit(
                tr("Drag a corner, or an edge's middle to add one. Double-click to type it; Delete removes it.")
            )
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self.document.finish(_EDIT)
        self._held, self._panning = None, None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        document = self.document
        if self._drawing is not None:
            self._close()
        elif handle := self._handle_at(position(event, self.document)):
            ring, points, corner = handle

            def put(text: str) -> None:
                if len(typed := outlines.parse_points(text, document.units)) != 1:
                    raise ProjectError(Message('"{text}" is not a point. Write each as (x, y).', text=text))
                self._apply(
                    outlines.with_outline_ring(
                        document.section, ring, [*points[:corner], *typed, *points[corner + 1 :]]
                    )
                )

            FloatingField(
                self,
                document,
                position(event, self.document),
                outlines.points_text([points[corner]], document.units),
                put,
            )
        else:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.viewport = self.viewport.zoomed(1.0015 ** event.angleDelta().y(), position(event, self.document))
        self.update()

    def _apply(self, section: Section) -> None:
        self.document.apply(_EDIT, self.document.with_section(section))

    def _close(self) -> None:
        section, points = self.document.section, self._drawing or []
        with refusals_shown(self.document):
            if self._hole:
                self._apply(outlines.with_outline_ring(section, len(self._rings), points))
            else:
                self._apply(outlines.redrawn(section, points))
            self._let_go()

    def delete_selection(self) -> None:
        rings = self._rings
        if self._drawing:
            self._drawing.pop()
        elif self._chosen and self._chosen[0] < len(rings):
            (ring, corner), self._chosen = self._chosen, None
            points = [point for index, point in enumerate(rings[ring]) if index != corner]
            self._apply(
                outlines.with_outline_ring(self.document.section, ring, [] if ring and len(points) < 3 else points)
            )
        self.update()

    def _takes_back_a_corner(self, event: QEvent) -> bool:
        return self._drawing is not None and isinstance(event, QKeyEvent) and event.matches(_UNDO)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self._takes_back_a_corner(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._takes_back_a_corner(event) and self._drawing:
            self.delete_selection()
        elif event.key() == Qt.Key.Key_Escape or self._takes_back_a_corner(event):
            self.document.cancel()
            self._let_go()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._drawing is not None:
            self._close()
        else:
            super().keyPressEvent(event)


class OutlineEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.canvas = named("outline canvas", OutlineCanvas(document))
        buttons = [
            named(key, tool_button(text, partial(self.canvas.start_drawing, hole), "draw", with_text=True))
            for key, text, hole in (("draw outline", tr("New Outline"), False), ("draw hole", tr("Hole"), True))
        ]
        layout = column(row(*buttons, None, tool_button(tr("Fit"), self.canvas.fit, "fit"), margin=2), self.canvas)
        layout.setStretch(1, 1)
        self.setLayout(layout)
