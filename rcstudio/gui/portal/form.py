from dataclasses import replace
from functools import partial

from rcstudio.gui.document import Document
from rcstudio.gui.entry_form import EntryForm
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.item import Item
from rcstudio.rules.y1931 import materials
from rcstudio.units import STRESS


class PortalForm(EntryForm):
    @staticmethod
    def layout_key(document: Document) -> object:
        return None

    def __init__(self, document: Document) -> None:
        super().__init__(document, Message("Edit Portal"))
        self.number("span", tr("Span l"), schema.SIZE)
        self.number("height", tr("Height h"), schema.SIZE)
        self.number("load", tr("Load on the slab"), schema.AREA_LOAD)
        self.number("cover", tr("Face to bar centres"), schema.COVER)
        for key, label, usual in (
            ("concrete", tr("Concrete σca"), materials.BENDING),
            ("steel", tr("Bars σsa"), materials.STEEL),
        ):
            field = self.quantity(
                key,
                schema.ALLOWABLE_STRESS,
                partial(self._allowable, key),
                partial(self._put_allowable, key),
                optional=True,
                hint=document.units.number(usual, STRESS),
            )
            self.add(label, field)
        self.heading(tr("Slab against legs"), self.button("optimum", tr("Optimum"), lambda: self.change(k=None)))
        self.number(
            "k",
            tr("Stiffness ratio k"),
            schema.STIFFNESS_RATIO,
            lambda: "?" if document.hidden else f"{document.results.portals[document.selection.name].economy.k:.3f}",
        )
        self.note(tr("Left empty, it is the economic one. Drag the point on a chart to see what another costs."))
        self.heading(tr("As built"))
        self.number("least_leg", tr("Thinnest leg"), schema.SIZE)
        self.number("step", tr("Round up to"), schema.ROUNDING)
        self.add("", self.button("make frame", tr("Make It a Frame"), self._make_frame, "frame"))

    def _allowable(self, key: str) -> float | None:
        return getattr(self.entry.allowable, key)

    def _put_allowable(self, key: str, value: float | None) -> None:
        self.change(allowable=replace(self.entry.allowable, **{key: value}))

    def _make_frame(self) -> None:
        document = self.document
        project, name = document.results.portals[document.selection.name].added_to(document.project)
        document.set_method("frame")
        document.apply(Message("Add Frame"), project, Item("frame", name))
        if project.basis == "aij":
            document.hinted.emit(
                tr("This project checks the frame by today's rules, which ask for deformed bars and stirrups.")
            )
