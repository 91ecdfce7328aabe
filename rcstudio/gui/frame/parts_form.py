"""The properties of the selected members and nodes, one or many."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCheckBox, QToolButton

from rcstudio.calc.words import SUPPORTS
from rcstudio.gui.document import Document
from rcstudio.gui.fields import QuantityField
from rcstudio.gui.form import MIXED, common
from rcstudio.gui.frame.cut import add_cut
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.gui.frame.load_tools import place_loads
from rcstudio.gui.frame.loads_form import LOAD_NAMES, load_summary
from rcstudio.gui.widgets import menu_text, plain_label
from rcstudio.messages import Message, tr
from rcstudio.project import frame_edits, schema
from rcstudio.project.building import Spring
from rcstudio.project.drawing import join
from rcstudio.project.item import Item
from rcstudio.project.model import (
    DistributedLoad,
    End,
    Haunch,
    Load,
    Member,
    NodalLoad,
    NodeLoad,
    PointLoad,
    Settlement,
    TemperatureLoad,
)

_MOST_LOADS_LISTED = 8


def _loads_on_selection(document: Document) -> list[int]:
    chosen = document.selection
    loads = document.frame.cases[chosen.case].loads if chosen.case in document.frame.cases else ()
    nodes, members = set(chosen.nodes), set(chosen.members)
    return [
        index
        for index, load in enumerate(loads)
        if (load.node in nodes if isinstance(load, NodeLoad) else load.member in members)
    ]


class PartsForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        chosen = document.selection
        return len(chosen.members), len(chosen.nodes), chosen.case, _loads_on_selection(document)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        chosen = document.selection
        if chosen.members:
            self._members()
        if len(chosen.members) == 1:
            add_cut(self)
        if chosen.nodes:
            self._nodes()
        self._loads()

    @property
    def _chosen(self) -> Item:
        return self.document.selection

    def _change_members(self, label: Message, change: Callable[[Member], Member]) -> None:
        self.edit(label, frame_edits.change_members(self.document.frame, self._chosen.members, change))

    def _members(self) -> None:
        document = self.document

        def section() -> object:
            return common((document.frame.members[name].section for name in self._chosen.members), MIXED)

        def rename(new: str) -> None:
            self.edit(
                Message("Rename"),
                frame_edits.rename_member(document.frame, self._chosen.members[0], new),
                replace(self._chosen, members=(new,)),
            )

        def stretch(length: float) -> None:
            frame = frame_edits.set_length(document.frame, self._chosen.members[0], length)
            self.edit(Message("Move"), join(frame, [frame.members[self._chosen.members[0]].end], document.frame))

        def reverse() -> None:
            self.edit(Message("Reverse"), frame_edits.reverse_members(document.frame, self._chosen.members))

        self.heading(
            tr("Member") if len(self._chosen.members) == 1 else tr("{count} members", count=len(self._chosen.members))
        )
        if len(self._chosen.members) == 1:
            self.add(tr("Name"), self.text("name", lambda: self._chosen.members[0], rename))
            self.add(
                tr("Length"),
                self.quantity("length", schema.SIZE, lambda: document.frame.length(self._chosen.members[0]), stretch),
            )
        sections = self.choice(
            "section",
            lambda: {name: name for name in document.project.sections},
            section,
            lambda new: self._change_members(Message("Assign Section"), lambda member: replace(member, section=new)),
        )

        def edit_section() -> None:
            document.select(Item("section", document.frame.members[self._chosen.members[0]].section))

        edit = self.button("edit section", tr("Edit Section"), edit_section, "section", with_text=False)
        self.add(tr("Section"), sections, edit)
        turn = self.button("reverse", tr("Reverse"), reverse)
        turn.setToolTip(tr("Swap start and end. The section's top face is on the left, walking from start to end."))
        self.add(tr("Hinges"), self._hinge("from", tr("Start")), self._hinge("to", tr("End")), turn)
        for key, label in (("from_haunch", tr("Haunch, start")), ("to_haunch", tr("Haunch, end"))):
            self.add(label, self._haunch(key, "depth"), plain_label("×"), self._haunch(key, "length"))

    def _haunch(self, key: str, size: str) -> QuantityField:
        def get() -> float | None:
            members = (self.document.frame.members[name] for name in self._chosen.members)
            return common(getattr(getattr(member, key), size, None) for member in members)

        def changed(member: Member, value: float | None) -> Member:
            # One size alone makes a haunch at 1 in 3.
            usual = value and (Haunch(value, 3 * value) if size == "depth" else Haunch(value / 3, value))
            changes: dict[str, Any] = {key: usual and replace(getattr(member, key) or usual, **{size: value})}
            return replace(member, **changes)

        def put(value: float | None) -> None:
            self._change_members(Message("Change Haunch"), lambda member: changed(member, value))

        hint = tr("Rise") if size == "depth" else tr("Length")
        field = self.quantity(f"{key} {size}", schema.SIZE, get, put, optional=True, hint=hint)
        field.setAccessibleName(hint)
        field.setToolTip(
            tr("The depth added at the joint's face, on the member's right-hand side, and the length from there.")
        )
        return field

    def _hinge(self, end: End, text: str) -> QCheckBox:
        def hinged() -> bool | None:
            return common(end in self.document.frame.members[name].hinges for name in self._chosen.members)

        def put(on: bool) -> None:
            self._change_members(Message("Set Hinge"), lambda member: frame_edits.with_hinge(member, end, on))

        return self.flag(f"hinge {end}", text, hinged, put)

    def _nodes(self) -> None:
        document = self.document

        def rename(new: str) -> None:
            self.edit(
                Message("Rename"),
                frame_edits.rename_node(document.frame, self._chosen.nodes[0], new),
                replace(self._chosen, nodes=(new,)),
            )

        self.heading(tr("Node") if len(self._chosen.nodes) == 1 else tr("{count} nodes", count=len(self._chosen.nodes)))
        if len(self._chosen.nodes) == 1:
            self.add(tr("Name"), self.text("node name", lambda: self._chosen.nodes[0], rename))
        for axis in (0, 1):
            self._coordinate(axis)
        supports = self.choice(
            "support",
            {None: tr("None"), **SUPPORTS},
            lambda: common((document.frame.supports.get(name) for name in self._chosen.nodes), MIXED),
            lambda support: self.edit(
                Message("Set Support"), frame_edits.set_support(document.frame, self._chosen.nodes, support)
            ),
        )
        self.add(tr("Support"), supports)
        for key, label in (("kx", tr("Spring, x")), ("ky", tr("Spring, y")), ("kr", tr("Spring, rotation"))):
            self._spring(key, label)

    def _spring(self, key: str, label: str) -> None:
        document = self.document

        def get() -> float | None:
            return (
                common(getattr(document.frame.springs.get(name, Spring()), key) for name in self._chosen.nodes) or None
            )

        def put(value: float | None) -> None:
            self.edit(
                Message("Set Support"), frame_edits.set_spring(document.frame, self._chosen.nodes, key, value or 0.0)
            )

        field = self.quantity(
            key, schema.TURNING_SPRING if key == "kr" else schema.SPRING, get, put, optional=True, hint=tr("None")
        )
        field.setToolTip(tr("It acts where the support leaves the node free."))
        self.add(label, field)

    def _coordinate(self, axis: int) -> None:
        document, key = self.document, "xy"[axis]

        def put(value: float) -> None:
            old = document.frame
            places = {
                name: (old.nodes[name][0], value) if axis else (value, old.nodes[name][1])
                for name in self._chosen.nodes
            }
            self.edit(Message("Move"), join(frame_edits.move_nodes(old, places), self._chosen.nodes, old))

        def get() -> float | None:
            return common(document.frame.nodes[name][axis] for name in self._chosen.nodes)

        self.add(key, self.quantity(key, schema.COORDINATE, get, put, hint=tr("various")))

    def _loads(self) -> None:
        document, chosen, listed = self.document, self._chosen, _loads_on_selection(self.document)
        self.heading(
            tr("Loads in case {name}", name=chosen.case) if chosen.case in document.frame.cases else tr("Loads")
        )
        for index in listed[:_MOST_LOADS_LISTED]:
            self._load_link(index)
        if len(listed) > 1:
            text = tr("Select All {count} Loads", count=len(listed))
            self.add("", self.button("all loads", text, lambda: self._select_loads(*listed)))
        if chosen.members:
            self.add(
                "",
                self._adder(DistributedLoad, lambda name: DistributedLoad(name, (20.0, 20.0))),
                self._adder(PointLoad, lambda name: PointLoad(name, 50.0, document.frame.length(name) / 2)),
                self._adder(TemperatureLoad, lambda name: TemperatureLoad(name, 15.0)),
            )
        if chosen.nodes:
            nodal = self._adder(NodalLoad, lambda name: NodalLoad(name, 50.0))
            self.add("", nodal, self._adder(Settlement, lambda name: Settlement(name, dy=-10.0)))

    def _select_loads(self, *loads: int) -> None:
        self.document.select(replace(self._chosen.whole(), loads=loads))

    def _adder(self, kind: type, make: Callable[[str], Load]) -> QToolButton:
        def add() -> None:
            names = self._chosen.nodes if issubclass(kind, NodeLoad) else self._chosen.members
            place_loads(self.document, [make(name) for name in names])

        return self.button(f"add {kind.__name__}", f"+ {LOAD_NAMES[kind]}", add)

    def _load_link(self, index: int) -> None:
        def refresh() -> None:
            load = self.document.frame.cases[self._chosen.case].loads[index]
            link.setText(menu_text(load_summary(load, self.document.units)))

        link = self.button(f"load {index}", "", lambda: self._select_loads(index))
        link.setAutoRaise(True)
        self.on_refresh(refresh)
        self.add("", link)
