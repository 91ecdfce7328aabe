"""Tools that add members: drawing, and pasting."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from rcstudio.errors import ProjectError
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.gui.form import Form
from rcstudio.gui.frame.snapping import snapped
from rcstudio.gui.frame.tool import Tool, starts_number
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema
from rcstudio.project.drawing import SAME_PLACE, copy_parts, draw_member, is_upright, node_at
from rcstudio.project.frame_edits import nodes_of, offset
from rcstudio.project.lengths import split_list
from rcstudio.project.model import Frame
from rcstudio.project.templates import section_for
from rcstudio.units import LENGTH

if TYPE_CHECKING:
    from rcstudio.gui.frame.canvas import FrameCanvas

_SQUARE = 0.09  # a typed length within this slope of level or plumb is taken as level or plumb


class DrawTool(Tool):
    name, title, letter = "draw", Message("Member"), "D"
    shows_grid = True
    _start: Point | None = None
    _section: str | None = None
    _heading = 1j
    _chained = False
    _trail: tuple[Point, ...] = ()

    def hint(self) -> str:
        if self._start is None:
            return tr("Click where a member starts.")
        return tr("Click its end, or type a length or dx, dy and press Enter. Esc or the right button stops.")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        def choices() -> dict[str | None, str]:
            return {None: tr("Automatic"), **{name: name for name in self.document.project.sections}}

        return [
            (
                tr("Section"),
                form.choice("draw section", choices, self._chosen, lambda name: setattr(self, "_section", name)),
            )
        ]

    def _chosen(self) -> str | None:
        return self._section if self._section in self.document.project.sections else None

    def _place(self, point: complex) -> Point:
        return snapped(self.canvas.placed, point, self._start)

    def hover(self, point: complex) -> None:
        if self._start is not None:
            span = complex(*self._place(point)) - complex(*self._start)
            self._heading = span / abs(span) if span else self._heading

    def click(self, point: complex) -> None:
        self.canvas.hold_view()
        self._reach(self._place(point))

    def _reach(self, end: Point) -> None:
        start = self._start
        if start is not None and abs(complex(*end) - complex(*start)) <= SAME_PLACE:
            self._start = None
            return
        if start is not None:
            project, section = self.document.project, self._chosen()
            if section is None:
                project, section = section_for(project, "column" if is_upright(start, end) else "beam")
            # Left to right and bottom to top, so that a beam's top face is up whichever way it was drawn.
            first, second = sorted((start, end), key=lambda place: place[is_upright(start, end)])
            frame = draw_member(self.document.frame, first, second, section)
            self.document.apply(Message("Draw Member"), edits.with_frame(project, self.document.selection.name, frame))
            self._trail += (start,)
        self._start = end

    def interrupt(self) -> None:
        """A chain goes on from the last of its points that is still there."""
        frame = self.canvas.placed.frame
        points = [point for point in (*self._trail, self._start) if point and node_at(frame, point)]
        self._start, self._trail = (points[-1], tuple(points[:-1])) if self._start and points else (None, ())

    def begin_drag(self, point: complex) -> None:
        self.canvas.hold_view()
        self._chained = self._start is not None
        self._start = self._start or self._place(point)

    def drop(self, point: complex) -> None:
        end = self._place(point)
        if end != self._start:
            self._reach(end)
            self._start = end if self._chained else None

    def key(self, event: QKeyEvent) -> bool:
        if not starts_number(event):
            return False
        self.type_beside_pointer(event, self._typed)
        return True

    def _typed(self, text: str) -> None:
        """A length along the pointer's heading, or dx, dy. The first point is typed as x, y."""
        values = [schema.COORDINATE.read(part, self.document.units) for part in split_list(text)]
        if len(values) == 1 and self._start is not None:
            heading = self._heading
            if min(abs(heading.real), abs(heading.imag)) < _SQUARE:
                heading = complex(round(heading.real), round(heading.imag))
            values = [values[0] * heading.real, values[0] * heading.imag]
        if len(values) != 2:
            raise ProjectError(Message("Type a length, or two values such as 3000, 1500."))
        self._reach(offset(self._start or (0.0, 0.0), (values[0], values[1])))
        if self._start and not self.canvas.rect().contains(*_whole(self.canvas.placed.viewport.point(self._start))):
            self.canvas.fit()
        self.canvas.update()

    def cancel(self) -> bool:
        start, self._start, self._trail = self._start, None, ()
        return start is not None

    def paint(self, sketch: Sketch) -> None:
        viewport, units = self.canvas.placed.viewport, sketch.units
        if self._start is not None:
            sketch.circle(viewport.point(self._start), 4, "selection")
        if self.pointer is None:
            return
        place = self._place(self.pointer)
        end = viewport.point(place)
        sketch.circle(end, 5, None, "ink")
        if self._start is not None and place != self._start:
            start, length = viewport.point(self._start), abs(complex(*place) - complex(*self._start))
            sketch.line(start, end, "selection", 2.5)
            sketch.label(units.quantity(length, LENGTH), (start + end) / 2, [ABOVE + LEFT], bold=True)
        text = ", ".join(units.exact(round(value, 1), LENGTH) for value in place)
        sketch.label(f"({text})", end + 8 + 8j, [RIGHT + BELOW, LEFT + BELOW], "faint")


def _whole(point: complex) -> tuple[int, int]:
    return round(min(max(point.real, -1e6), 1e6)), round(min(max(point.imag, -1e6), 1e6))


class PasteTool(Tool):
    """The copied members follow the pointer by their lowest left node, and each click puts down a copy."""

    name, title = "paste", Message("Paste")
    shows_grid = True

    def __init__(self, canvas: "FrameCanvas", source: Frame, members: tuple[str, ...]) -> None:
        super().__init__(canvas)
        self._source, self._members = source, members
        self._handle = min(
            (source.nodes[node] for node in nodes_of(source, (), members)), key=lambda place: place[::-1]
        )

    def hint(self) -> str:
        return tr("Click where the copy goes. Esc stops.")

    def _shift(self, point: complex) -> Point:
        return offset(snapped(self.canvas.placed, point), (-self._handle[0], -self._handle[1]))

    def click(self, point: complex) -> None:
        self.canvas.hold_view()
        by = self._shift(point)
        frame, members = copy_parts(
            self.document.frame, self._source, (), self._members, lambda place: offset(place, by)
        )
        self.edit(self.title, frame, replace(self.document.selection.whole(), members=members))

    def begin_drag(self, point: complex) -> None:
        pass

    def drop(self, point: complex) -> None:
        self.click(point)

    def paint(self, sketch: Sketch) -> None:
        if self.pointer is not None:
            by, viewport = self._shift(self.pointer), self.canvas.placed.viewport
            lines = (self._source.line(name) for name in self._members)
            sketch.lines(
                [(viewport.point(offset(a, by)), viewport.point(offset(b, by))) for a, b in lines], "selection", 2
            )
