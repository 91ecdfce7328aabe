"""The section figure on the screen, with edges, dimensions and layers that can be dragged."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPaintEvent

from rcstudio.calc.teaching import HIDDEN
from rcstudio.figures.section_drawing import Grip, layer_text
from rcstudio.figures.section_figure import SectionScene, draw_section_figure
from rcstudio.figures.sketch import Sketch
from rcstudio.gui.document import Document
from rcstudio.gui.fields import FloatingField
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.section.entries import with_steel
from rcstudio.gui.view import View, position, refusals_shown, sketched
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema
from rcstudio.project.model import Section
from rcstudio.project.section_edits import layer_seats, with_dimension, with_layer
from rcstudio.project.shapes import overall_width
from rcstudio.units import LENGTH, round_step, snap

_SPARE_ROOM = 1.1
_LEAST_FILL = 0.72
_DRAG_STARTS = 3.0


@dataclass
class _Drag:
    grip: Grip
    start: complex
    name: str
    section: Section
    moved: bool = False


class SectionCanvas(View):
    """`subject` gives the name of the section and what to draw, or None. With no name, it cannot be edited."""

    def __init__(self, document: Document, subject: Callable[[], tuple[str, SectionScene] | None]) -> None:
        super().__init__(document)
        self._subject = subject
        self._room: tuple[str, float, float] = ("", 0.0, 0.0)
        self._drag: _Drag | None = None
        self.grips: list[Grip] = []
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 200)
        self.setAccessibleName(tr("Section"))
        offer_pictures(self, document)
        document.interrupted.connect(self._let_go)

    def _let_go(self) -> None:
        self._drag = None

    def sizeHint(self) -> QSize:
        return QSize(600, 360)

    def _room_for(self, name: str, section: Section) -> tuple[float, float]:
        """The scale holds while the section fits, so that a change of size is seen as one."""
        sizes = overall_width(section.shape), section.shape.D
        room = [
            max(size, held) if self.document.dragging
            else held if name == self._room[0] and _LEAST_FILL * held <= size <= held / 1.02
            else size * _SPARE_ROOM
            for size, held in zip(sizes, self._room[1:], strict=True)
        ]  # fmt: skip
        self._room = name, room[0], room[1]
        return room[0], room[1]

    def paintEvent(self, event: QPaintEvent) -> None:
        with sketched(self, self.document.style) as sketch:
            self.draw(sketch)

    def draw(self, sketch: Sketch) -> None:
        self.grips = []
        if subject := self._subject():
            name, scene = subject
            scene = replace(scene, state=HIDDEN) if self.document.hidden else scene
            grips = draw_section_figure(sketch, scene, self._room_for(name, scene.section))
            self.grips = grips if name else []

    def _grip_at(self, point: complex) -> Grip | None:
        return next((grip for grip in self.grips if grip.area.contains(point.real, point.imag)), None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        subject, grip = self._subject(), self._grip_at(position(event, self.document))
        if event.button() != Qt.MouseButton.LeftButton or not subject:
            return
        if self.document.selection.kind == "section":
            layer = grip.key if grip and isinstance(grip.key, int) else None
            self.document.select(replace(self.document.selection, layer=layer))
        self._drag = _Drag(grip, position(event, self.document), subject[0], subject[1].section) if grip else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        drag = self._drag
        if not drag:
            self._hover(self._grip_at(position(event, self.document)))
            return
        shift = position(event, self.document) - drag.start
        drag.moved |= abs(shift) >= _DRAG_STARTS
        if drag.moved:
            with refusals_shown(self.document):
                section = self._dragged(drag, shift, fine=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
                self.document.preview(edits.with_section(self.document.project, drag.name, section))

    def _hover(self, grip: Grip | None) -> None:
        if grip is None:
            self.unsetCursor()
        else:
            self.setCursor(Qt.CursorShape.SizeVerCursor if grip.rate.imag else Qt.CursorShape.SizeHorCursor)
        hint = (
            tr("Drag to change it, or click to type.")
            if grip and grip.is_text
            else tr("Drag. Shift gives finer steps.")
        )
        self.document.hinted.emit(hint if grip else "")

    @staticmethod
    def _dragged(drag: _Drag, shift: complex, *, fine: bool) -> Section:
        section, key, rate = drag.section, drag.grip.key, drag.grip.rate
        change = shift.real * rate.real + shift.imag * rate.imag
        step = 1.0 if fine else min(max(round_step(5 * abs(rate)), 1.0), 10.0 if abs(rate) < 10 else 50.0)
        if isinstance(key, str):
            return with_dimension(section, key, schema.SIZE.clamp(snap(getattr(section.shape, key) + change, step)))
        layer = section.layers[key]
        wanted, margin = layer.depth + change, max(layer.bar_size / 2, 1.0)
        seats = [] if fine else [seat for seat in layer_seats(section, key) if abs(seat - wanted) < 3 * abs(rate)]
        depth = min(seats, key=lambda seat: abs(seat - wanted), default=snap(wanted, min(step, 5.0)))
        return with_layer(section, key, replace(layer, depth=min(max(depth, margin), section.shape.D - margin)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag = self._drag, None
        if drag and drag.moved:
            self.document.finish(Message("Move Layer") if isinstance(drag.grip.key, int) else Message("Resize Section"))
        elif drag and drag.grip.is_text:
            self._type_over(drag.grip, drag.name, drag.section)

    def _type_over(self, grip: Grip, name: str, section: Section) -> None:
        document, key = self.document, grip.key

        def put(text: str) -> None:
            now = document.project.sections[name]
            if isinstance(key, str):
                now = with_dimension(now, key, schema.SIZE.read(text, document.units))
            else:
                now = with_steel(now, key, text, document.units)
            document.apply(Message("Edit Section"), edits.with_section(document.project, name, now))

        if isinstance(key, str):
            text = document.units.exact(getattr(section.shape, key), LENGTH)
        else:
            text = layer_text(section.layers[key], document.units)
        FloatingField(self, document, complex(grip.area.center().x(), grip.area.center().y()), text, put)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        document, index = self.document, self.document.selection.layer
        way = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        if event.key() == Qt.Key.Key_Escape:
            self._drag = None
            document.cancel()
        elif way and index is not None and not self._drag:
            layer = document.section.layers[index]
            moved = with_layer(document.section, index, replace(layer, depth=layer.depth + 5 * way))
            with refusals_shown(document):
                document.apply(Message("Move Layer"), document.with_section(moved))
        else:
            super().keyPressEvent(event)
