"""The list of every rule, with a search that understands both languages whichever is shown."""

import functools
from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, QTranslator
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem

from rcstudio.calc.formula_sheet import plain_symbol
from rcstudio.gui.document import Document
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column, named
from rcstudio.messages import tr
from rcstudio.paths import TRANSLATIONS
from rcstudio.project.item import Item
from rcstudio.rules.catalogue import SUBJECTS
from rcstudio.units import plain

_PATH = Qt.ItemDataRole.UserRole


@functools.cache
def _searched_text() -> dict[str, str]:
    japanese = QTranslator()
    japanese.load("rcstudio_ja", str(TRANSLATIONS))
    lookups: list[Callable[[str], str]] = [str, lambda text: japanese.translate("rcstudio", text) or text]
    return {
        rule.path: plain(
            " ".join(
                [
                    plain_symbol(rule.symbol),
                    *(words.text(None, lookup) for words in (subject, rule.title, rule.source) for lookup in lookups),
                ]
            )
        ).casefold()
        for subject, rules in SUBJECTS
        for rule in rules
    }


class FormulaIndex(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.search = named(
            "formula search", QLineEdit(placeholderText=tr("Search in English or Japanese"), clearButtonEnabled=True)
        )
        self.search.setAccessibleName(self.search.placeholderText())
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._choose_first)
        self.tree = named("formula list", QTreeWidget())
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(12)
        self.tree.setAccessibleName(tr("Formula Sheet"))
        self.tree.currentItemChanged.connect(self._choose)
        self.rows: dict[str, QTreeWidgetItem] = {}
        self.setLayout(column(self.search, self.tree, spacing=2))

    def sizeHint(self) -> QSize:
        return QSize(290, 400)

    def _fill(self) -> None:
        for subject, rules in SUBJECTS:
            group = QTreeWidgetItem(self.tree, [str(subject)])
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setFont(0, self.document.style.font(bold=True))
            for rule in rules:
                row = self.rows[rule.path] = QTreeWidgetItem(group, [f"{plain_symbol(rule.symbol)}   {rule.title}"])
                row.setToolTip(0, f"{rule.title}\n{rule.source}")
                row.setData(0, _PATH, rule.path)

    def _filter(self, text: str) -> None:
        words = plain(text).casefold().split()
        for path, row in self.rows.items():
            row.setHidden(not all(word in _searched_text()[path] for word in words))
        for group in filter(None, map(self.tree.topLevelItem, range(self.tree.topLevelItemCount()))):
            group.setHidden(all(row.isHidden() for row in filter(None, map(group.child, range(group.childCount())))))
            group.setExpanded(bool(words) or group.isExpanded())
        found = sum(not row.isHidden() for row in self.rows.values())
        self.document.hinted.emit(tr("Rules found: {count}", count=found))

    def _choose_first(self) -> None:
        self._choose(next((row for row in self.rows.values() if not row.isHidden()), None))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and Down, which the search field passes on, step through what it found."""
        way = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        found = [path for path, row in self.rows.items() if not row.isHidden()]
        if not way or not found:
            super().keyPressEvent(event)
            return
        now = self.document.selection.name
        index = found.index(now) + way if now in found else 0
        self._choose(self.rows[found[min(max(index, 0), len(found) - 1)]])

    def _choose(self, row: QTreeWidgetItem | None) -> None:
        if row and (path := row.data(0, _PATH)):
            self.document.select(Item("formula", path))

    def refresh(self) -> None:
        if not self.rows:
            self._fill()
        row = self.rows.get(self.document.selection.name) if self.document.selection.kind == "formula" else None
        if row and row is not self.tree.currentItem():
            self.tree.setCurrentItem(row)
