"""The properties of a whole frame and of its current load case."""

from dataclasses import replace
from typing import Any

from rcstudio.calc.words import CASE_KINDS
from rcstudio.gui.commands import rename_item
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.messages import Message, tr
from rcstudio.project import edits
from rcstudio.project.grid import ACROSS, UP, spacings, with_spacings
from rcstudio.project.item import Item
from rcstudio.project.lengths import lengths_text, parse_lengths
from rcstudio.project.model import Case, Frame
from rcstudio.project.names import free_name
from rcstudio.units import LENGTH


def add_case(document: Document, case: Case | None = None, name: str = "L1") -> None:
    name = free_name(name, document.frame.cases)
    frame = edits.with_case(document.frame, name, case or Case("live"))
    document.apply(Message("Add Load Case"), document.with_frame(frame), replace(document.selection.whole(), case=name))


class FrameFormBase(Form):
    def edit(self, label: Message, frame: Frame, selection: Item | None = None) -> None:
        self.document.apply(label, self.document.with_frame(frame), selection)


class FrameForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        chosen = document.selection
        return bool(chosen.case), [bool(spacings(document.frame, axis)) for axis in (ACROSS, UP)]

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.add(tr("Name"), self.text("name", lambda: document.selection.name, lambda new: rename_item(document, new)))
        for axis, key, label in ((ACROSS, "spans", tr("Spans")), (UP, "storeys", tr("Storey heights"))):
            if spacings(document.frame, axis):
                self._spacings(axis, key, label)
        if document.frame.members:
            self.note(
                tr("From the left and from the ground. Add a length to repeat the last bay or storey; 3×6000 will do.")
            )
        self._case()

    def _spacings(self, axis: int, key: str, label: str) -> None:
        document = self.document

        def put(text: str) -> None:
            self.edit(
                Message("Change Spacing"), with_spacings(document.frame, axis, parse_lengths(text, document.units))
            )

        field = self.text(key, lambda: lengths_text(spacings(document.frame, axis), document.units), put)
        field.set_suffix(document.units.unit(LENGTH).label)
        self.add(label, field)

    def _case(self) -> None:
        document = self.document
        buttons = [self.button("add case", tr("Add Load Case"), lambda: add_case(document), "add", with_text=False)]
        if not document.selection.case:
            self.heading(tr("Load case"), *buttons)
            self.note(tr("There is no load case yet."))
            return

        def case() -> Case:
            return document.frame.cases[document.selection.case]

        def change(**changes: Any) -> None:
            self.edit(
                Message("Edit Load Case"),
                edits.with_case(document.frame, document.selection.case, replace(case(), **changes)),
            )

        def rename(new: str) -> None:
            self.edit(
                Message("Rename"),
                edits.rename_case(document.frame, document.selection.case, new),
                replace(document.selection, case=new),
            )

        def delete() -> None:
            self.edit(Message("Delete Load Case"), edits.delete_case(document.frame, document.selection.case))

        buttons += [
            self.button(
                "duplicate case",
                tr("Duplicate"),
                lambda: add_case(document, case(), document.selection.case),
                "duplicate",
                with_text=False,
            ),
            self.button("delete case", tr("Delete Load Case"), delete, "delete", with_text=False),
        ]
        self.heading(tr("Load case"), *buttons)
        self.add(tr("Name"), self.text("case name", lambda: document.selection.case, rename))
        self.add(tr("Kind"), self.choice("kind", CASE_KINDS, lambda: case().kind, lambda kind: change(kind=kind)))
        self.add(
            "",
            self.flag(
                "self weight", tr("Include self-weight"), lambda: case().self_weight, lambda on: change(self_weight=on)
            ),
        )
        self.note(
            lambda: tr(
                "Loads in this case: {count}. Place more with the load tools, or click one to change it.",
                count=len(case().loads),
            )
        )
