"""What a tool of the frame editor is."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from rcstudio.figures.frame_drawing import draw_selection
from rcstudio.figures.sketch import Sketch, around
from rcstudio.gui.fields import FloatingField
from rcstudio.gui.form import Form
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Frame
from rcstudio.units import plain

if TYPE_CHECKING:
    from rcstudio.gui.frame.canvas import FrameCanvas


def starts_number(event: QKeyEvent) -> bool:
    return bool(re.fullmatch(r"[-+.\d]", plain(event.text())))


class Tool:
    """By default a click picks the part under the pointer, a drag picks those in a box, and both go to `act`."""

    name = ""  # of its icon too
    title = Message("")
    letter = ""
    cursor = Qt.CursorShape.CrossCursor
    takes_nodes = takes_members = False
    shows_grid = False

    def __init__(self, canvas: "FrameCanvas") -> None:
        self.canvas, self.document = canvas, canvas.document
        self.pointer: complex | None = None
        self.modifiers = Qt.KeyboardModifier.NoModifier
        self.corner: complex | None = None

    def hint(self) -> str:
        return ""

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        return []

    def act(self, parts: Item) -> None:
        """Do the tool's work on these nodes or members."""

    def edit(self, label: Message, frame: Frame, selection: Item | None = None) -> None:
        self.document.apply(label, self.document.with_frame(frame), selection)

    def parts_at(self, point: complex) -> Item:
        placed, nothing = self.canvas.seen, self.document.selection.whole()
        if self.takes_nodes and (node := placed.node_near(point)):
            return replace(nothing, nodes=(node,))
        if self.takes_members and (member := placed.member_near(point)):
            return replace(nothing, members=(member,))
        return nothing

    def parts_in_box(self, point: complex) -> Item:
        assert self.corner is not None
        nodes, members = self.canvas.seen.within(around(self.corner, point, 0.01))
        return replace(
            self.document.selection.whole(),
            nodes=nodes if self.takes_nodes else (),
            members=members if self.takes_members else (),
        )

    def hover(self, point: complex) -> None:
        pass

    def click(self, point: complex) -> None:
        self._act_on(self.parts_at(point))

    def begin_drag(self, point: complex) -> None:
        self.corner = point

    def drag(self, point: complex) -> None:
        pass

    def drop(self, point: complex) -> None:
        if self.corner is not None:
            parts, start, self.corner = self.parts_in_box(point), self.corner, None
            # A click that slipped a few pixels is still a click.
            self._act_on(self.parts_at(start) if abs(point - start) < 9 else parts)

    def _act_on(self, parts: Item) -> None:
        if parts.nodes or parts.members:
            self.act(parts)

    def key(self, event: QKeyEvent) -> bool:
        return False

    def type_beside_pointer(self, first: QKeyEvent, put: Callable[[str], None]) -> FloatingField:
        at = self.pointer if self.pointer is not None else complex(self.canvas.width(), self.canvas.height()) / 2
        field = FloatingField(self.canvas, self.document, at + 30 - 26j, "", put)
        field.insert(first.text())
        return field

    def cancel(self) -> bool:
        """Forget what is under way. False if nothing was."""
        corner, self.corner = self.corner, None
        return corner is not None

    def interrupt(self) -> None:
        """The project has gone a step back or forward."""
        self.cancel()

    def paint(self, sketch: Sketch) -> None:
        if self.pointer is None:
            return
        if self.corner is not None:
            sketch.use("selection", "selection", 0.1).drawRect(around(self.corner, self.pointer, 0))
        parts = self.parts_at(self.pointer) if self.corner is None else self.parts_in_box(self.pointer)
        draw_selection(sketch, self.canvas.seen, parts, 0.3)
