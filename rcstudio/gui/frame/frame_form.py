"""The properties of a whole frame and of its current load case."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from rcstudio.calc.words import CASE_KINDS, SWITCHES
from rcstudio.gui.commands import rename_item
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.messages import Message, tr
from rcstudio.project import edits
from rcstudio.project.building_edits import with_first_sizes, with_foundation_beams
from rcstudio.project.grid import ACROSS, UP, spacings, with_spacings
from rcstudio.project.item import Item
from rcstudio.project.lengths import lengths_text, parse_lengths
from rcstudio.project.loadings import loading_names
from rcstudio.project.model import Case, Frame, Project
from rcstudio.project.names import free_name
from rcstudio.units import LENGTH

_ABOUT_SWITCHES = {
    "slab_width": Message("Rectangular floor beams bend as tees. It needs the floors to be described."),
    "axial": Message("Off, no member changes its length, as the hand methods assume."),
    "shear": Message("With G = Ec/2.4."),
    "rigid_zones": Message("From each node to D/4 short of the joint's face."),
    "rigid_floors": Message("Floor beams keep their length."),
    "springs": Message("Select a node to give it springs."),
}


def add_case(document: Document, case: Case | None = None, name: str = "L1") -> None:
    name = free_name(name, loading_names(document.frame, document.project.basis))
    frame = edits.with_case(document.frame, name, case or Case("live"))
    document.apply(Message("Add Load Case"), document.with_frame(frame), replace(document.selection.whole(), case=name))


class FrameFormBase(Form):
    def edit(self, label: Message, frame: Frame, selection: Item | None = None) -> None:
        self.document.apply(label, self.document.with_frame(frame), selection)

    def modelling(self) -> None:
        document = self.document

        def get(key: str) -> bool:
            return getattr(document.frame.modelling, key)

        def put(key: str, on: bool) -> None:
            self.edit(
                Message("Change Modelling"),
                replace(document.frame, modelling=replace(document.frame.modelling, **{key: on})),
            )

        self.heading(tr("Modelling"))
        for key, title in SWITCHES.items():
            box = self.flag(f"switch {key}", str(title), partial(get, key), partial(put, key))
            box.setToolTip(str(_ABOUT_SWITCHES[key]))
            self.add("", box)


class ModellingForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        return None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.modelling()


class FrameForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        chosen = document.selection
        return chosen.case in document.frame.cases, [bool(spacings(document.frame, axis)) for axis in (ACROSS, UP)]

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
        if spacings(document.frame, UP):
            self._sizing()
        self._case()
        self.modelling()

    def _sizing(self) -> None:
        document = self.document

        def run(label: Message, edit: Callable[[Project, str], Project]) -> None:
            document.apply(label, edit(document.project, document.selection.name))

        sizes = self.button(
            "first sizes", tr("Propose Sizes"), partial(run, Message("Propose Sizes"), with_first_sizes)
        )
        sizes.setToolTip(
            tr("A section for each floor's beams and each storey's columns, from the spans. It replaces their bars.")
        )
        beams = Message("Foundation Beams")
        self.add(
            "", sizes, self.button("foundation beams", str(beams), partial(run, beams, with_foundation_beams), "add")
        )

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
        if document.selection.case not in document.frame.cases:
            self.heading(tr("Load case"), *buttons)
            generated = tr("This one is generated, on another tab. Add a case for loads that you place by hand.")
            self.note(lambda: generated if document.selection.case else tr("There is no load case yet."))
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
