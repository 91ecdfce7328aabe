"""Commands on whole sections and frames."""

from dataclasses import replace
from typing import Literal, TypeAlias

from rcstudio.gui.document import Document
from rcstudio.messages import Message, tr
from rcstudio.project import edits, section_edits, templates
from rcstudio.project.bridge_edits import with_kind
from rcstudio.project.bridges import BridgeKind
from rcstudio.project.building_edits import as_building
from rcstudio.project.item import Item, first_item
from rcstudio.project.model import Portal, Role
from rcstudio.project.names import free_name

Template: TypeAlias = Literal["blank", "portal", "storeys", "beam"]

_SPANS_AND_STOREYS: dict[Template, tuple[list[float], list[float]]] = {
    "portal": ([6000], [4000]),
    "storeys": ([6000] * 2, [4000, 3500, 3500]),
    "beam": ([6000] * 3, []),
}
_TEMPLATE_LOAD = 20.0


def add_section(document: Document, role: Role) -> None:
    project = document.project
    name = free_name("G1" if role == "beam" else "C1", project.sections)
    section = section_edits.new_section(role, project.basis)
    section = section_edits.with_action(section, "A1", section_edits.sample_action(role, project.basis))
    document.apply(Message("Add Section"), edits.with_section(project, name, section), Item("section", name))


def add_frame(document: Document, template: Template) -> None:
    project, frame = document.project, templates.blank_frame()
    if template != "blank":
        spans, storeys = _SPANS_AND_STOREYS[template]
        project, beam = templates.section_for(project, "beam")
        project, column = templates.section_for(project, "column") if storeys else (project, "")
        frame = templates.regular_frame(spans, storeys, beam, column, 0 if template == "storeys" else _TEMPLATE_LOAD)
    name = free_name("F1", project.frames)
    project = edits.with_frame(project, name, frame)
    if template == "storeys":
        project = as_building(project, name, tr("Ceiling"), keep=document.project.sections)
    document.set_method("frame")
    document.apply(Message("Add Frame"), project, Item("frame", name))


def add_portal(document: Document) -> None:
    item = Item("portal", free_name("P1", document.project.portals))
    document.apply(
        Message("Add Portal"), edits.with_entry(document.project, item, Portal(8000.0, 4000.0, 10.0, 40.0)), item
    )


def add_bridge(document: Document, kind: BridgeKind) -> None:
    name = free_name("B1", document.project.bridges)
    document.apply(Message("Add Bridge"), with_kind(document.project, name, kind), Item("bridge", name))


def rename_item(document: Document, new: str) -> None:
    chosen = document.selection
    document.apply(Message("Rename"), edits.rename(document.project, chosen, new), replace(chosen, name=new))


def duplicate_item(document: Document) -> None:
    if document.selection.is_entry:
        project, name = edits.duplicate(document.project, document.selection)
        document.apply(Message("Duplicate"), project, replace(document.selection.whole(), name=name))
        document.hinted.emit(tr("You are now editing the copy, {name}.", name=name))


def delete_item(document: Document) -> None:
    if document.selection.is_entry:
        project = edits.delete(document.project, document.selection)
        document.apply(Message("Delete"), project, first_item(project))
