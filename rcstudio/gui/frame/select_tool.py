"""Selecting, moving and copying, dragging a span or a load, and following a cut along a member."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from rcstudio.calc.frame_methods.registry import FRAME_METHODS
from rcstudio.figures.frame_drawing import SpacingGrip, draw_cut
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch, qpoint
from rcstudio.gui.fields import FloatingField
from rcstudio.gui.frame.snapping import distance_along, fine_step, grid_step, snapped
from rcstudio.gui.frame.tool import Tool
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.drawing import copy_parts, join
from rcstudio.project.edits import change_loads
from rcstudio.project.frame_edits import delete_parts, nodes_of, offset, shift_nodes
from rcstudio.project.grid import ACROSS, spacings, with_spacings
from rcstudio.project.item import Item
from rcstudio.project.model import Frame, PointLoad
from rcstudio.units import LENGTH, snap

_Modifier = Qt.KeyboardModifier
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
_CUT_REACH = 14.0


def _moved(frame: Frame, chosen: Item, by: Point) -> Frame:
    nodes = nodes_of(frame, chosen.nodes, chosen.members)
    return join(shift_nodes(frame, nodes, by), nodes, frame)


def _with_spacing(frame: Frame, grip: SpacingGrip, value: float) -> Frame:
    wanted = spacings(frame, grip.axis)
    wanted[grip.index] = value
    return with_spacings(frame, grip.axis, wanted)


class SelectTool(Tool):
    name, title, letter = "select", Message("Select"), "V"
    cursor = Qt.CursorShape.ArrowCursor
    takes_nodes = takes_members = True
    _dragging: tuple[Message, Callable[[complex], None]] | None = None

    def hint(self) -> str:
        if self.pointer is not None and self._spacing_at(self.pointer):
            return tr("Drag to change it, or click to type.")
        if self.document.method in ("checks", "capacity"):
            return str(FRAME_METHODS[self.document.method].about)
        return tr("Click or box to select; Shift adds. Drag to move; Ctrl copies. Wheel zooms, right button pans.")

    def _spacing_at(self, point: complex) -> SpacingGrip | None:
        if super().parts_at(point) != self.document.selection.whole():
            return None
        return next((grip for grip in self.canvas.drawn.spacings if grip.area.contains(qpoint(point))), None)

    def parts_at(self, point: complex) -> Item:
        parts = super().parts_at(point)
        at, rule = qpoint(point), Qt.FillRule.WindingFill
        loads = [index for index, area in self.canvas.drawn.loads if area.containsPoint(at, rule)]
        if not loads or parts.nodes:
            return parts
        placed = self.canvas.placed
        if parts.members and abs(placed.along(parts.members[0], placed.share_at(parts.members[0], point)) - point) < 5:
            return parts
        return replace(parts.whole(), loads=(loads[-1],))

    @property
    def _has_cut(self) -> bool:
        return self.document.method == "frame" and len(self.document.selection.members) == 1

    def hover(self, point: complex) -> None:
        grip, placed, members = self._spacing_at(point), self.canvas.placed, self.document.selection.members
        across = Qt.CursorShape.SizeHorCursor if grip and grip.axis == ACROSS else Qt.CursorShape.SizeVerCursor
        self.canvas.setCursor(across if grip else self.cursor)
        if self._has_cut and abs(placed.along(members[0], placed.share_at(members[0], point)) - point) <= _CUT_REACH:
            self.document.set_cut(distance_along(placed, members[0], point) / placed.frame.length(members[0]))

    def click(self, point: complex) -> None:
        if grip := self._spacing_at(point):
            self._type_spacing(grip)
        else:
            self._choose(self.parts_at(point), toggle=True)
            self.hover(point)

    def _choose(self, parts: Item, *, toggle: bool = False) -> None:
        if self.modifiers & (_Modifier.ShiftModifier | _Modifier.ControlModifier):
            for key in ("nodes", "members", "loads"):
                old, new = getattr(self.document.selection, key), getattr(parts, key)
                both = tuple(each for each in dict.fromkeys(old + new) if not (toggle and each in old and each in new))
                parts = replace(parts, **{key: both})  # type: ignore[arg-type]
        self.document.select(parts)

    def _type_spacing(self, grip: SpacingGrip) -> None:
        document = self.document

        def put(text: str) -> None:
            self.edit(
                Message("Change Spacing"), _with_spacing(document.frame, grip, schema.SIZE.read(text, document.units))
            )

        text = document.units.exact(spacings(document.frame, grip.axis)[grip.index], LENGTH)
        FloatingField(self.canvas, document, complex(grip.area.center().x(), grip.area.center().y()), text, put)

    def begin_drag(self, point: complex) -> None:
        parts, chosen = self.parts_at(point), self.document.selection
        if grip := self._spacing_at(point):
            self._dragging = Message("Change Spacing"), self._spacing_drag(grip, point)
        elif parts.loads:
            self.document.select(parts)
            self._dragging = Message("Move Load"), self._load_drag(parts)
        elif (parts.nodes or parts.members) and self.canvas.seen is self.canvas.placed:
            if not (set(parts.nodes) <= set(chosen.nodes) and set(parts.members) <= set(chosen.members)):
                self.document.select(parts)
            copying = bool(self.modifiers & _Modifier.ControlModifier)
            self._dragging = Message("Copy") if copying else Message("Move"), self._parts_drag(point, copying)
            self.shows_grid = True
        else:
            super().begin_drag(point)

    def _preview(self, frame: Frame, selection: Item | None = None) -> None:
        self.document.preview(self.document.with_frame(frame), selection)

    def _spacing_drag(self, grip: SpacingGrip, start: complex) -> Callable[[complex], None]:
        frame, viewport = self.document.frame, self.canvas.placed.viewport
        value, step = spacings(frame, grip.axis)[grip.index], fine_step(viewport)

        def drag(point: complex) -> None:
            change = viewport.place(point)[grip.axis] - viewport.place(start)[grip.axis]
            self._preview(_with_spacing(frame, grip, max(snap(value + change, step), step)))

        return drag

    def _load_drag(self, parts: Item) -> Callable[[complex], None]:
        placed = self.canvas.placed
        load = placed.frame.cases[parts.case].loads[parts.loads[0]]

        def drag(point: complex) -> None:
            if isinstance(load, PointLoad):
                moved = replace(load, at=distance_along(placed, load.member, point))
                self._preview(change_loads(placed.frame, parts.case, parts.loads, lambda _: moved))

        return drag

    def _parts_drag(self, start: complex, copying: bool) -> Callable[[complex], None]:
        """The node nearest the pointer leads, and snaps to whatever stays behind."""
        placed, chosen = self.canvas.placed, self.document.selection
        frame, nodes = placed.frame, nodes_of(placed.frame, chosen.nodes, chosen.members)
        leader = min(nodes, key=lambda node: abs(placed.nodes[node] - start))
        rest = placed if copying else FrameLayout(delete_parts(frame, nodes, ()), placed.viewport)
        if not copying:
            still = {name: place for name, place in frame.nodes.items() if name not in set(nodes)}
            rest = FrameLayout(replace(rest.frame, nodes=still), placed.viewport)

        def drag(point: complex) -> None:
            old = frame.nodes[leader]
            new = snapped(rest, placed.nodes[leader] + point - start, old)
            by = new[0] - old[0], new[1] - old[1]
            if copying:
                copied, members = copy_parts(frame, frame, (), chosen.members, lambda place: offset(place, by))
                self._preview(copied, replace(chosen.whole(), members=members or chosen.members))
            else:
                self._preview(_moved(frame, chosen, by), chosen)

        return drag

    def drag(self, point: complex) -> None:
        if self._dragging:
            self._dragging[1](point)

    def drop(self, point: complex) -> None:
        if self._dragging:
            self.document.finish(self._dragging[0])
        elif self.corner is not None:
            self._choose(self.parts_in_box(point))
        self.cancel()

    def cancel(self) -> bool:
        dragging, self._dragging, self.shows_grid = self._dragging, None, False
        return super().cancel() or dragging is not None

    def key(self, event: QKeyEvent) -> bool:
        chosen, frame, key = self.document.selection, self.document.frame, Qt.Key(event.key())
        if key in _ARROWS and (chosen.nodes or chosen.members):
            step = grid_step(self.canvas.placed.viewport)
            self.edit(Message("Move"), _moved(frame, chosen, (_ARROWS[key][0] * step, _ARROWS[key][1] * step)))
        elif key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp) and frame.nodes:
            parts = [replace(chosen.whole(), members=(name,)) for name in frame.members]
            parts += [replace(chosen.whole(), nodes=(name,)) for name in frame.nodes]
            parts = parts if key == Qt.Key.Key_PageDown else parts[::-1]
            self.document.select(parts[(parts.index(chosen) + 1) % len(parts) if chosen in parts else 0])
        elif key == Qt.Key.Key_Escape:
            self.document.select(chosen.whole())
        else:
            return False
        return True

    def paint(self, sketch: Sketch) -> None:
        if not self._dragging:
            super().paint(sketch)
        if self._has_cut:
            draw_cut(sketch, self.canvas.placed, self.document.selection.members[0], self.document.cut)
