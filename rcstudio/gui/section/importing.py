"""Bringing a section's actions in from the clipboard or a file."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMessageBox, QWidget

from rcstudio.errors import ProjectError
from rcstudio.gui import dialogs
from rcstudio.gui.document import Document
from rcstudio.messages import Message, tr
from rcstudio.project.section_edits import with_more_actions

if TYPE_CHECKING:
    from rcstudio.project.importing import Imported

SUFFIXES = (".csv", ".xlsx", ".xlsm", ".xls", ".tsv", ".txt")


def paste_actions(parent: QWidget, document: Document) -> None:
    from rcstudio.project.importing import parse_actions

    _take(parent, document, lambda: parse_actions(QGuiApplication.clipboard().text(), document.units))


def import_actions(parent: QWidget, document: Document, path: Path | None = None) -> None:
    from rcstudio.project.importing import read_actions

    if path is None and document.selection.kind == "section":
        path = dialogs.path_to_open(parent, tr("Import Actions"), document.path, tr("Spreadsheet"), *SUFFIXES)
        if path is None:
            return
    _take(parent, document, lambda: read_actions(path or "", document.units))


def _take(parent: QWidget, document: Document, read: Callable[[], "Imported"]) -> None:
    try:
        if document.selection.kind != "section":
            raise ProjectError(Message("Select the section that the actions belong to."))
        imported = read()
        section, names = with_more_actions(document.section, imported.actions)
        document.apply(
            Message("Import Actions"), document.with_section(section), replace(document.selection, action=names[0])
        )
    except ProjectError as error:
        dialogs.warn(parent, tr("No actions were added.") + "\n\n" + error.text(document.units))
        return
    done = tr("Actions added: {count}", count=len(names))
    document.hinted.emit(done)
    # What was assumed or left out changes the answer, so it must be seen.
    if imported.notes:
        notes = "\n".join(f"• {note.text(document.units)}" for note in imported.notes)
        dialogs.ask(parent, f"{done}\n\n{notes}", [dialogs.Button.Ok], QMessageBox.Icon.Information)
