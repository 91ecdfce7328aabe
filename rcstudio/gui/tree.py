"""The project tree."""

from collections.abc import Callable

from PySide6.QtCore import QModelIndex, QSize, Qt
from PySide6.QtWidgets import QHeaderView, QLineEdit, QStyledItemDelegate, QTreeWidget, QTreeWidgetItem, QWidget

from rcstudio.calc.charts import Colour
from rcstudio.calc.checks import Verdict, overall
from rcstudio.calc.frame import CALCULATING
from rcstudio.calc.frame_methods.listing import WAITING
from rcstudio.calc.teaching import HIDDEN
from rcstudio.calc.words import VERDICTS
from rcstudio.gui import commands
from rcstudio.gui.document import Document
from rcstudio.gui.theme import icon, scaled
from rcstudio.gui.view import View, refusals_shown
from rcstudio.gui.widgets import column
from rcstudio.messages import Message, tr
from rcstudio.project.item import Item, ItemKind

_GROUPS: dict[ItemKind, Message] = {
    "section": Message("Sections"),
    "frame": Message("Frames"),
    "portal": Message("Portals"),
    "bridge": Message("Bridges"),
}
_MARKS: dict[Verdict, Colour] = {Verdict.OK: "ok", Verdict.NG: "ng"}


class _Renamer(QStyledItemDelegate):
    """The name goes to the document, and comes back to the tree from there."""

    def __init__(self, parent: QWidget, rename: Callable[[str], None]) -> None:
        super().__init__(parent)
        self._rename = rename

    def setModelData(self, editor: QWidget, model: object, index: object) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():
            editor.setModified(False)
            self._rename(editor.text().strip())


class ProjectTree(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setUniformRowHeights(True)
        self.tree.setHeaderHidden(True)
        self.tree.setRootIsDecorated(False)
        self.tree.setItemsExpandable(False)
        self.tree.setIndentation(10)
        self.tree.setAccessibleName(tr("Project"))
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(1, scaled(32))
        self.tree.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.tree.setItemDelegateForColumn(0, _Renamer(self, self._rename))
        self.tree.doubleClicked.connect(self._start_renaming)
        self.tree.currentItemChanged.connect(self._choose)
        self.tree.itemClicked.connect(self._choose)
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.rows: dict[Item, QTreeWidgetItem] = {}
        self._listed: object = None
        self.setLayout(column(self.tree))

    def sizeHint(self) -> QSize:
        return QSize(150, 300)

    def refresh(self) -> None:
        project, chosen, results = self.document.project, self.document.selection, self.document.results
        self.tree.blockSignals(True)
        names = {kind: list(getattr(project, f"{kind}s")) for kind in _GROUPS}
        if (project.title, names) != self._listed:
            self._listed = project.title, names
            self._fill(project.title, names)
        verdicts = {each.item: overall(each.checks) for each in results.sections.values()}
        for other in results.others:
            if self.document.dragging:
                self._mark(other.item, "…", "faint", WAITING)
            else:
                verdicts[other.item] = overall(other.checks)
        for each in results.members.values():
            if each.waiting:
                self._mark(each.result.item, "…", "faint", WAITING if self.document.dragging else CALCULATING)
            elif self.document.dragging and self.document.method != "checks" and not each.result.fault:
                self._mark(each.result.item, "…", "faint", WAITING)
            else:
                verdicts[each.result.item] = each.verdict
        for item, verdict in verdicts.items():
            if self.document.hidden:
                self._mark(item, "?", "faint", HIDDEN)
            elif item.kind == "frame" and results.frames[item.name].fault:
                self._mark(item, "!", "ng", VERDICTS[verdict])
            else:
                text = str(VERDICTS[verdict]) if verdict in _MARKS else "–"
                self._mark(item, text, _MARKS.get(verdict, "faint"), VERDICTS[verdict])
        row = self.rows[Item(chosen.kind, "" if chosen.kind == "formula" else chosen.name)]
        if row is not self.tree.currentItem():
            self.tree.setCurrentItem(row)
        self.tree.blockSignals(False)

    def _fill(self, title: str, names: dict[ItemKind, list[str]]) -> None:
        self.tree.clear()
        self.rows = {Item(): QTreeWidgetItem(self.tree, [title or tr("Project")])}
        self.rows[Item()].setIcon(0, icon("project"))
        self.rows[Item()].setFirstColumnSpanned(True)
        for kind, listed in names.items():
            if not listed:
                continue
            group = QTreeWidgetItem(self.tree, [str(_GROUPS[kind])])
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setForeground(0, self.document.style.colour("faint"))
            for name in listed:
                row = self.rows[Item(kind, name)] = QTreeWidgetItem(group, [name])
                row.setIcon(0, icon(kind))
                row.setFlags(row.flags() | Qt.ItemFlag.ItemIsEditable)
        sheet = self.rows[Item("formula")] = QTreeWidgetItem(self.tree, [tr("Formula Sheet")])
        sheet.setIcon(0, icon("formula"))
        sheet.setFirstColumnSpanned(True)
        self.tree.expandAll()

    def _mark(self, item: Item, text: str, colour: Colour, tip: Message) -> None:
        row = self.rows[item]
        if row.text(1) != text:
            row.setText(1, text)
            row.setForeground(1, self.document.style.colour(colour))
            row.setToolTip(1, str(tip))

    def _choose(self, row: QTreeWidgetItem | None) -> None:
        item, now = next((item for item, each in self.rows.items() if each is row), None), self.document.selection
        if item:
            self.document.select(now.whole() if (item.kind, item.name) == (now.kind, now.name) else item)

    def _start_renaming(self, index: QModelIndex) -> None:
        if index.parent().isValid():
            self.rename()

    def rename(self) -> None:
        chosen = self.document.selection
        if chosen.is_entry:
            self.refresh()
            self.tree.editItem(self.rows[Item(chosen.kind, chosen.name)], 0)

    def _rename(self, new: str) -> None:
        with refusals_shown(self.document):
            commands.rename_item(self.document, new)

    def delete_selection(self) -> None:
        commands.delete_item(self.document)
