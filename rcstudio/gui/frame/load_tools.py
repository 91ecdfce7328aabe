"""Tools that place loads in the current case."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from rcstudio.calc.words import DIRECTIONS
from rcstudio.figures.frame_loads import LoadDrawing
from rcstudio.figures.sketch import BELOW, Sketch
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.gui.frame.snapping import distance_along
from rcstudio.gui.frame.tool import Tool, starts_number
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.codecs import Quantity
from rcstudio.project.edits import add_loads, change_loads
from rcstudio.project.item import Item
from rcstudio.project.model import DistributedLoad, Load, NodalLoad, PointLoad
from rcstudio.project.templates import DEAD_CASE
from rcstudio.units import KGF, LENGTH, SI

if TYPE_CHECKING:
    from rcstudio.gui.frame.canvas import FrameCanvas


def place_loads(document: Document, loads: Sequence[Load]) -> None:
    """The new loads are selected, so that their values can be typed at once."""
    # Generated cases and combinations take no loads, so those go to a dead case of the user's own.
    case = document.selection.case if document.selection.case in document.frame.cases else DEAD_CASE
    frame = add_loads(document.frame, case, list(loads))
    count = len(frame.cases[case].loads)
    selection = replace(document.selection.whole(), case=case, loads=tuple(range(count - len(loads), count)))
    shown = document.selection.case
    document.apply(Message("Add Load"), document.with_frame(frame), selection)
    if shown and shown != case:
        document.hinted.emit(
            tr("{shown} takes no loads by hand, so this one went to case {case}.", shown=shown, case=case)
        )


class _LoadTool(Tool):
    defaults: ClassVar[dict[str, Any]]

    def __init__(self, canvas: "FrameCanvas") -> None:
        super().__init__(canvas)
        # Round in either system: 50 kN or 5 tf.
        scale = 1.0 if self.document.units is SI else KGF / 10
        self.values: dict[str, Any] = {
            key: each * scale if isinstance(each, float) else each for key, each in self.defaults.items()
        }

    def _field(self, form: Form, key: str, limits: Quantity, hint: str = "") -> QWidget:
        def put(value: float | None) -> None:
            self.values[key] = value

        return form.quantity(f"tool {key}", limits, lambda: self.values[key], put, optional=bool(hint), hint=hint)

    def _direction(self, form: Form) -> tuple[str, QWidget]:
        def put(direction: str) -> None:
            self.values["direction"] = direction

        return "", form.choice("tool direction", DIRECTIONS, lambda: self.values["direction"], put)

    def key(self, event: QKeyEvent) -> bool:
        """A number typed just after a load is placed becomes its value, and that of the next."""
        document, key = self.document, next(iter(self.values))
        if not starts_number(event) or not document.selection.loads:
            return False
        limits = schema.LINE_LOAD if key == "w" else schema.FORCE

        def put(text: str) -> None:
            value = self.values[key] = limits.read(text, document.units)

            def changed(load: Any) -> Any:
                if key == "w" and isinstance(load, DistributedLoad):
                    return replace(load, w=(value, value if load.w[0] == load.w[1] else load.w[1]))
                return replace(load, **{key: value}) if hasattr(load, key) else load

            chosen = document.selection
            self.edit(Message("Edit Load"), change_loads(document.frame, chosen.case, chosen.loads, changed))

        self.type_beside_pointer(event, put).set_suffix(document.units.unit(limits.kind).label)
        return True

    def loads_on(self, parts: Item) -> list[Load]:
        raise NotImplementedError

    def act(self, parts: Item) -> None:
        if loads := self.loads_on(parts):
            place_loads(self.document, loads)

    def paint(self, sketch: Sketch) -> None:
        if self.corner is not None:
            super().paint(sketch)
        elif self.pointer is not None:
            loads = self.loads_on(self.parts_at(self.pointer))
            LoadDrawing(sketch, self.canvas.placed, loads, range(len(loads)))


class NodalTool(_LoadTool):
    name, title, letter = "nodal", Message("Nodal"), "L"
    takes_nodes = True
    defaults: ClassVar = {"Fx": 50.0, "Fy": 0.0, "Mz": 0.0}

    def hint(self) -> str:
        return tr("Click or box nodes to load them. Fx is to the right, Fy up, and Mz anticlockwise.")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        return [(key, self._field(form, key, schema.MOMENT if key == "Mz" else schema.FORCE)) for key in self.values]

    def loads_on(self, parts: Item) -> list[Load]:
        return [NodalLoad(node, **self.values) for node in parts.nodes]


class PointTool(_LoadTool):
    name, title, letter = "point", Message("Point"), "P"
    takes_members = True
    defaults: ClassVar = {"P": 50.0, "direction": "down"}

    def hint(self) -> str:
        return tr("Click on a member to load it there. A box loads each member at mid-length.")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        return [("P", self._field(form, "P", schema.FORCE)), self._direction(form)]

    def loads_on(self, parts: Item) -> list[Load]:
        placed, pointer = self.canvas.placed, self.pointer
        if pointer is not None and parts.members == (placed.member_near(pointer),):
            return [PointLoad(parts.members[0], at=distance_along(placed, parts.members[0], pointer), **self.values)]
        return [PointLoad(name, at=placed.frame.length(name) / 2, **self.values) for name in parts.members]

    def paint(self, sketch: Sketch) -> None:
        super().paint(sketch)
        for load in self.loads_on(self.parts_at(self.pointer)) if self.pointer is not None else ():
            assert isinstance(load, PointLoad)
            at = self.canvas.placed.along(load.member, load.at / self.document.frame.length(load.member))
            sketch.label(sketch.units.quantity(load.at, LENGTH), at + 6j, [BELOW], bold=True)


class DistributedTool(_LoadTool):
    name, title, letter = "distributed", Message("Distributed"), "W"
    takes_members = True
    defaults: ClassVar = {"w": 20.0, "w end": None, "direction": "down"}
    _from: tuple[str, float] | None = None
    _start = 0j

    def hint(self) -> str:
        return tr("Click or box members to load their whole length, or drag along one to load a part.")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        return [
            ("w", self._field(form, "w", schema.LINE_LOAD)),
            ("→", self._field(form, "w end", schema.LINE_LOAD, tr("same"))),
            self._direction(form),
        ]

    def _load(self, member: str) -> DistributedLoad:
        w, at_end = self.values["w"], self.values["w end"]
        return DistributedLoad(member, (w, w if at_end is None else at_end), direction=self.values["direction"])

    def parts_at(self, point: complex) -> Item:
        return (
            replace(self.document.selection.whole(), members=self._from[:1]) if self._from else super().parts_at(point)
        )

    def loads_on(self, parts: Item) -> list[Load]:
        if not self._from or self.pointer is None:
            return [self._load(name) for name in parts.members]
        placed, (member, first) = self.canvas.placed, self._from
        load, last = self._load(member), distance_along(placed, member, self.pointer)
        if abs(last - first) * placed.viewport.scale < 9:
            return [load]
        start, end = sorted((first, last))
        w = load.w if first < last else (load.w[1], load.w[0])
        return [replace(load, w=w, start=start, end=None if end == placed.frame.length(member) else end)]

    def begin_drag(self, point: complex) -> None:
        placed = self.canvas.placed
        self._start = point
        if not placed.member_near(point):
            super().begin_drag(point)

    def drag(self, point: complex) -> None:
        """From a joint, it is the way the pointer goes that tells which member is meant."""
        placed = self.canvas.placed
        if self.corner is None:
            ahead = self._start + (point - self._start) * min(1, 16 / (abs(point - self._start) or 1))
            member = placed.member_near(ahead) or (self._from[0] if self._from else placed.member_near(self._start))
            self._from = (member, distance_along(placed, member, self._start)) if member else None

    def drop(self, point: complex) -> None:
        if self._from:
            loads = self.loads_on(self.parts_at(point))
            self._from = None
            place_loads(self.document, loads)
        super().drop(point)

    def cancel(self) -> bool:
        dragging, self._from = self._from, None
        return super().cancel() or dragging is not None
