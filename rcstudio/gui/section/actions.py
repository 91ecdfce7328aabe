"""The table of a section's named actions."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from rcstudio.calc.words import TERMS
from rcstudio.gui.document import Document
from rcstudio.gui.results.grid import Grid, compact
from rcstudio.gui.section.importing import import_actions, paste_actions
from rcstudio.gui.section.sliders import FIRST_ACTION, current_action
from rcstudio.gui.view import refusals_shown
from rcstudio.gui.widgets import action, column, named, row, tool_button
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.model import Action
from rcstudio.project.names import free_name, renamed, without
from rcstudio.project.section_edits import with_action
from rcstudio.report.tables import Column
from rcstudio.report.text import for_spreadsheet

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_WHOLE_ROW = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
_FORCES = {1: ("N", schema.FORCE), 2: ("M", schema.MOMENT), 3: ("Q", schema.FORCE), 5: ("My", schema.MOMENT)}
_TERM, _MY = 4, 5
_EMPTY = Message("No actions yet. Press +, paste rows from a spreadsheet, or drop a CSV or xlsx file here.")


class _ActionsModel(QAbstractTableModel):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.entries: list[tuple[str, Action]] = []
        self._units = document.units

    def refresh(self) -> None:
        entries, units = list(self._document.section.actions.items()), self._document.units
        if len(entries) != len(self.entries) or units != self._units:
            self.beginResetModel()
            self.entries, self._units = entries, units
            self.endResetModel()
        elif changed := [row for row, each in enumerate(entries) if each != self.entries[row]]:
            self.entries = entries
            self.dataChanged.emit(self.index(changed[0], 0), self.index(changed[-1], _MY))

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.entries)

    def columnCount(self, parent: _Index | None = None) -> int:
        return _MY + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.ToolTipRole and section == _MY:
            return tr("The moment about the other axis. It is checked on its own, with the same N.")
        if role != _Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        if section in _FORCES:
            return self._units.heading(_FORCES[section][0], _FORCES[section][1].kind)
        return tr("Term") if section else tr("Action")

    def flags(self, index: _Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags if index.column() == _TERM else flags | Qt.ItemFlag.ItemIsEditable

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole and index.column() in _FORCES:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.TextAlignmentRole and index.column() == _TERM:
            return Qt.AlignmentFlag.AlignCenter
        if role not in (_Role.DisplayRole, _Role.EditRole):
            return None
        name, action = self.entries[index.row()]
        if index.column() not in _FORCES:
            return str(TERMS[action.term]) if index.column() else name
        key, limits = _FORCES[index.column()]
        return (self._units.exact if role == _Role.EditRole else self._units.number)(getattr(action, key), limits.kind)

    def setData(self, index: _Index, value: Any, role: int = _Role.EditRole) -> bool:
        document = self._document
        name, action = self.entries[index.row()]
        if value == self.data(index, _Role.EditRole) or document.selection.kind != "section":
            return False
        with refusals_shown(document):
            if index.column() in _FORCES:
                key, limits = _FORCES[index.column()]
                changes: dict[str, Any] = {key: limits.read(value, document.units)}
                section = with_action(document.section, name, replace(action, **changes))
            else:
                section = replace(document.section, actions=renamed(document.section.actions, name, value.strip()))
                name = value.strip()
            selection = replace(document.selection, action=name)
            document.apply(Message("Change Action"), document.with_section(section), selection)
            return True
        return False


class ActionsTable(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._model = _ActionsModel(document, self)
        self.table = named("actions", Grid(document, _EMPTY))
        self.table.setModel(self._model)
        compact(self.table)
        self.table.setSelectionMode(QTableView.SelectionMode.ExtendedSelection)
        header = self.table.horizontalHeader()
        header.setDefaultSectionSize(self.fontMetrics().horizontalAdvance("My (kN·m)") + 8)
        header.moveSection(_MY, 3)
        header.setMinimumSectionSize(56)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self._following = False
        self.buttons = column(
            tool_button(tr("Add Action"), self._add, "add"),
            tool_button(tr("Delete Action"), self.delete_selection, "delete"),
            named("import", tool_button(tr("Import Actions…"), lambda: import_actions(self, document), "import")),
            None,
        )
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.table.addActions([action(self, tr("Copy"), self.copy_selection), action(self, tr("Paste"), self.paste)])
        self.setLayout(row(self.table, self.buttons, spacing=0))

    def refresh(self) -> None:
        self._following = True
        self._model.refresh()
        names = [name for name, _ in self._model.entries]
        section, chosen = self._document.section, self._document.selection.action
        self.table.setColumnHidden(
            _MY, section.role != "column" and not any(each.My for each in section.actions.values())
        )
        if chosen in names and self.table.currentIndex().row() != names.index(chosen):
            self.table.selectionModel().setCurrentIndex(self._model.index(names.index(chosen), 0), _WHOLE_ROW)
        self._following = False

    def _choose(self, index: QModelIndex) -> None:
        document = self._document
        if index.isValid() and not self._following and document.selection.kind == "section":
            document.select(replace(document.selection, action=self._model.entries[index.row()][0]))

    def _add(self) -> None:
        document = self._document
        name = free_name(FIRST_ACTION, document.section.actions)
        section = with_action(document.section, name, current_action(document))
        document.apply(Message("Add Action"), document.with_section(section), replace(document.selection, action=name))

    def delete_selection(self) -> None:
        document = self._document
        section = replace(document.section, actions=without(document.section.actions, self._selected()))
        document.apply(Message("Delete Action"), document.with_section(section))

    def _selected(self) -> list[str]:
        rows = sorted(index.row() for index in self.table.selectionModel().selectedRows())
        return [self._model.entries[row][0] for row in rows] or [self._document.selection.action]

    def select_all(self) -> None:
        self.table.selectAll()

    def paste(self) -> None:
        paste_actions(self, self._document)

    def copy_selection(self) -> None:
        """With headings and every figure, so that it can be pasted back."""
        units, actions = self._document.units, self._document.section.actions
        chosen = {name: actions[name] for name in self._selected() if name in actions}
        forces = [
            (key, limits.kind)
            for key, limits in _FORCES.values()
            if key != "My" or any(each.My for each in chosen.values())
        ]
        columns = [Column(tr("Name")), *(Column(key, kind, exact=True) for key, kind in forces), Column(tr("Term"))]
        rows = [(name, *(getattr(each, key) for key, _ in forces), TERMS[each.term]) for name, each in chosen.items()]
        QGuiApplication.clipboard().setText(for_spreadsheet(columns, rows, units))
