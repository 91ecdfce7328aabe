"""A scene on the screen: a portal whose sizes can be dragged, or a vehicle and a cut on an influence line."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QWidget

from rcstudio.calc.scenes import CheckList, InfluenceScene, PortalOutline, Scene
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.portal_outline import Handle, load_at, load_height
from rcstudio.figures.scenes import draw_scene, fit_scene
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.viewport import Viewport
from rcstudio.gui.document import Document
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.view import position, refusals_shown, sketched
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema
from rcstudio.records import record
from rcstudio.units import AREA_LOAD, round_step, snap

_STEP = 100.0  # mm that an arrow key moves a vehicle


@record
class _Drag:
    handle: Handle
    start: complex
    scene: Scene


class SceneView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.scene: Scene | None = None
        self._ghost: Scene | None = None
        self.handles: list[Handle] = []
        self.viewport = Viewport()
        self._drag: _Drag | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(120, 130)
        offer_pictures(self, document)
        document.interrupted.connect(self._let_go)

    def _let_go(self) -> None:
        self._drag = None

    def show_scene(self, scene: Scene, ghost: Scene | None = None) -> None:
        self.scene, self._ghost = scene, ghost
        self.update()

    def draw(self, sketch: Sketch) -> None:
        if self.scene:
            draw_scene(sketch, self.scene, fit_scene(self.scene, sketch.page), self._ghost, self.document.hidden)

    def paintEvent(self, event: QPaintEvent) -> None:
        with sketched(self, self.document.style) as sketch:
            if self.scene:
                self.viewport = self.viewport if self._drag else fit_scene(self.scene, sketch.page)
                self.handles = draw_scene(sketch, self.scene, self.viewport, self._ghost, self.document.hidden)

    def _handle_at(self, point: complex) -> Handle | None:
        return next((each for each in self.handles if each.area.contains(point.real, point.imag)), None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton or not self.scene:
            return
        if (handle := self._handle_at(position(event, self.document))) and isinstance(self.scene, CheckList):
            # A second click lets go of the check, and the working is again that of them all.
            topic = "" if handle.key == self.scene.topic else handle.key
            self.document.select(replace(self.document.selection.whole(), topic=topic))
        elif handle:
            self._drag = _Drag(handle, position(event, self.document), self.scene)
        elif isinstance(self.scene, InfluenceScene):
            self._cut_at(self.scene, position(event, self.document))

    def _cut_at(self, scene: InfluenceScene, point: complex, held: str | None = None) -> None:
        document, layout = self.document, FrameLayout(scene.frame, self.viewport)
        node, member = layout.node_near(point - 6j), layout.member_near(point) or held
        if not held and (node in scene.frame.supports or node in scene.frame.springs):
            document.select(replace(document.selection.whole(), nodes=(node or "",)))
        elif member:
            document.select(replace(document.selection.whole(), members=(member,)))
            document.set_cut(round(layout.share_at(member, point) * 100) / 100)
        else:
            return
        document.set_probe(position=None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        drag, point = self._drag, position(event, self.document)
        if not drag:
            handle = self._handle_at(point)
            shapes = {True: Qt.CursorShape.SizeVerCursor, False: Qt.CursorShape.SizeHorCursor}
            shape = handle and (shapes[bool(handle.way.imag)] if handle.way else Qt.CursorShape.PointingHandCursor)
            self.setCursor(shape or Qt.CursorShape.ArrowCursor)
            return
        moved = ((point - drag.start) / drag.handle.way).real
        if isinstance(drag.scene, PortalOutline):
            self._resize(drag.scene, drag.handle.key, moved)
        elif isinstance(drag.scene, InfluenceScene) and drag.handle.key == "cut":
            self._cut_at(drag.scene, point, None if isinstance(drag.scene.cut, str) else drag.scene.cut[0])
        elif isinstance(drag.scene, InfluenceScene):
            pixel = 1 / (self.viewport.scale * self.viewport.stretch)
            self._drive(drag.scene, snap(moved * pixel, round_step(pixel)))

    def _drive(self, scene: InfluenceScene, by: float) -> None:
        """No further than where its last axle leaves the deck, so that it stays within reach."""
        length = float(scene.points[-1, 0] - scene.points[0, 0])
        first = min(max(scene.first + by, -max(scene.offsets)), length - min(scene.offsets))
        self.document.set_probe(position=first, turned=scene.turned)

    def _resize(self, scene: PortalOutline, key: str, moved: float) -> None:
        document, portal = self.document, scene.portal
        if key == "load":
            factor = document.units.factor(AREA_LOAD)
            shown = load_at(min(load_height(portal.load) + moved, 120)) * factor
            value = schema.AREA_LOAD.clamp(snap(shown, round_step(max(shown, factor) / 20)) / factor)
        else:
            step = round_step(3 / self.viewport.scale)
            value = schema.SIZE.clamp(max(snap(getattr(portal, key) + moved / self.viewport.scale, step), step))
        changes: dict[str, Any] = {key: value}
        with refusals_shown(document):
            document.preview(edits.with_entry(document.project, document.selection, replace(portal, **changes)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._drag:
            self._drag = None
            self.document.finish(Message("Edit Portal"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key()))
        if event.key() == Qt.Key.Key_Escape and self._drag:
            drag, self._drag = self._drag, None
            self.document.cancel()
            if isinstance(drag.scene, InfluenceScene) and drag.handle.key == "vehicle":
                self.document.set_probe(position=drag.scene.first)
            elif isinstance(drag.scene, InfluenceScene) and not isinstance(drag.scene.cut, str):
                self.document.set_cut(drag.scene.cut[1])
        elif way and isinstance(self.scene, InfluenceScene):
            self._drive(self.scene, way * _STEP)
        else:
            super().keyPressEvent(event)

    def enterEvent(self, event: object) -> None:
        if isinstance(self.scene, InfluenceScene):
            self.document.hinted.emit(
                tr("Drag the vehicle. Click a member to cut it there, or a support for its reaction.")
            )
        elif isinstance(self.scene, PortalOutline) and self.scene.editable:
            self.document.hinted.emit(tr("Drag the right leg, the slab or the load."))
        elif isinstance(self.scene, CheckList):
            self.document.hinted.emit(tr("Click a check to have its working first."))
