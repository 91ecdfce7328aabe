"""A sortable table of results that shares its selection with the document."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import (
    QItemSelection,
    QItemSelectionModel,
    Qt,
)
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QHeaderView, QTableView

from rcstudio.calc.checks import Check
from rcstudio.figures.picture import Picture
from rcstudio.figures.table import table_picture
from rcstudio.gui.document import Document
from rcstudio.gui.pictures import picture_actions
from rcstudio.gui.results.grid import BAR_WIDTH, ResultsGrid, ResultsModel, compact
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import View
from rcstudio.gui.widgets import action, column
from rcstudio.messages import Message, tr
from rcstudio.project.item import Item
from rcstudio.report.tables import NOTHING, Table
from rcstudio.report.text import for_spreadsheet

_TOP = QTableView.ScrollHint.PositionAtTop
_ROWS_MEASURED = 60
_MOST_DRAWN = 300


def _is_within(item: Item, chosen: Item) -> bool:
    if (item.kind, item.name) != (chosen.kind, chosen.name):
        return False
    if item.topic:
        # A check is about a whole run, of which one member may be selected.
        if item.nodes or item.members:
            return any(each in chosen.nodes for each in item.nodes) or any(
                each in chosen.members for each in item.members
            )
        return item.topic == chosen.topic and not (chosen.nodes or chosen.members)
    if item.nodes or item.members:
        return all(node in chosen.nodes for node in item.nodes) and all(each in chosen.members for each in item.members)
    return (bool(item.action) and item.action == chosen.action) or (bool(item.topic) and item.topic == chosen.topic)


def _rows_of(items: Sequence[Item], chosen: Item) -> list[int]:
    """Of a member's checks only one: the chosen one, or else its first."""
    found: dict[object, int] = {}
    within = [row for row, item in enumerate(items) if _is_within(item, chosen)]
    if exact := [row for row in within if chosen.topic and items[row].topic == chosen.topic]:
        within = sorted(exact, key=lambda row: items[row].case != chosen.case)
    for row in within:
        found.setdefault((items[row].members, items[row].nodes) if items[row].topic else row, row)
    return list(found.values())


class ResultsTable(View):
    def __init__(self, document: Document, make: Callable[[], Table], empty: Message, widest: int = 260) -> None:
        super().__init__(document)
        self._make, self._widest = make, widest
        self._model = ResultsModel(document, self)
        self._shown: tuple[object, ...] = ()
        self._headings: list[str] = []
        self._following = False
        self._scrolled_to: object = None
        self._own_choice: Item | None = None
        self.grid = ResultsGrid(document, empty, self._model)
        compact(self.grid)
        header = self.grid.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.grid.selectionModel().selectionChanged.connect(self._choose)
        self.grid.activated.connect(self._show_working)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.grid.addAction(action(self, tr("Copy"), self.copy_selection))
        self.grid.addAction(action(self, tr("Copy Whole Table"), lambda: self._copy(range(self._model.rowCount()))))
        self.grid.addActions(picture_actions(self, document))
        self.setLayout(column(self.grid))
        document.opened.connect(self._forget_place)

    def _forget_place(self) -> None:
        self._scrolled_to = None

    def refresh(self) -> None:
        document = self.document
        state = (
            document.results,
            document.selection,
            document.units,
            document.method,
            document.level,
            document.revision,
            document.backwards,
            document.probe.girder,
            document.probe.wheel,
            document.pinned,
            document.hidden,
            document.dragging,
        )
        if state != self._shown:
            self._shown, self._following = state, True
            own, rows = document.selection == self._own_choice, self._selected_rows()
            held = rows[0] - self.grid.verticalScrollBar().value() if own and len(rows) == 1 else None
            moved = self._model.show(NOTHING if document.hidden else self._make())
            self._fit_columns()
            if moved or not own or (held is not None and self._model.table.items[self._model.order[rows[0]]].topic):
                self._own_choice = self._own_choice if own else None
                self._mark_selection(held)
            self._following = False
            self.grid.viewport().update()

    def _fit_columns(self) -> None:
        """Columns only grow while their headings stay, so that they do not jitter during a drag."""
        table, units, metrics = self._model.table, self.document.units, self.grid.fontMetrics()
        headings = [each.heading(units) for each in table.columns]
        fresh, self._headings = headings != self._headings, headings
        if self.document.dragging and not fresh:
            return
        header = self.grid.horizontalHeader()
        header.setStretchLastSection(bool(table.columns) and table.columns[-1].kind is None)
        for index, each in enumerate(table.columns):
            cells = [row[index] for row in table.rows[:_ROWS_MEASURED]]
            ratios = any(isinstance(cell, Check) for cell in cells)
            texts = [each.text(cell, units) for cell in cells]
            width = (
                min(max(map(metrics.horizontalAdvance, texts), default=0), scaled(self._widest))
                + 16
                + (BAR_WIDTH + 8) * ratios
            )
            width = max(
                width, metrics.horizontalAdvance(headings[index]) + 22, 0 if fresh else header.sectionSize(index)
            )
            if index < len(headings) - header.stretchLastSection():
                header.resizeSection(index, width)
        header.viewport().update()

    def _mark_selection(self, held: int | None) -> None:
        """`held` is how far down the view a row was clicked. It stays there while other rows open and close."""
        model, chosen, method = self._model, self.document.selection, self.document.method
        marked = set(_rows_of(model.table.items, chosen))
        rows = [row for row, source in enumerate(model.order) if source in marked]
        topic = (
            chosen.kind,
            chosen.name,
            chosen.kind == "frame" and method,
            method == "capacity" and self.document.revision,
        )
        if not rows and topic != self._scrolled_to:
            self._scroll_to_owner(chosen, method)
        self._scrolled_to = topic
        if rows == self._selected_rows():
            return
        spans = QItemSelection()
        for row in rows:
            spans.select(model.index(row, 0), model.index(row, model.columnCount() - 1))
        self.grid.selectionModel().select(spans, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if len(rows) == 1 and model.table.items[model.order[rows[0]]].topic:
            self.grid.selectionModel().setCurrentIndex(
                model.index(rows[0], 0), QItemSelectionModel.SelectionFlag.NoUpdate
            )
            self.grid.scrollTo(model.index(max(rows[0] - (held or 0), 0), 0), _TOP)
            return
        # The last and then the first, to show as many as there is room for.
        for row in rows[-1:] + rows[:1]:
            self.grid.scrollTo(model.index(row, 0))

    def _scroll_to_owner(self, chosen: Item, method: str) -> None:
        items = [self._model.table.items[source] for source in self._model.order]
        rows = [row for row, item in enumerate(items) if (item.kind, item.name) == (chosen.kind, chosen.name)]
        if chosen.kind == "frame" and method != "checks":
            rows = [row for row in rows if items[row].method == method] or rows
        if rows:
            hint = _TOP if chosen.kind == "frame" else QTableView.ScrollHint.EnsureVisible
            self.grid.scrollTo(self._model.index(rows[0], 0), hint)

    def _selected_rows(self) -> list[int]:
        return sorted({row for span in self.grid.selected_spans() for row in span})

    def _sort(self, key: int, order: Qt.SortOrder) -> None:
        self._model.sorting = key, order == Qt.SortOrder.DescendingOrder
        self._shown, self._own_choice = (), None
        self.refresh()

    def _choose(self) -> None:
        items = [self._model.table.items[self._model.order[row]] for row in self._selected_rows()]
        if self._following or not items:
            return
        first, now = items[0], self.document.selection
        same = [item for item in items if (item.kind, item.name) == (first.kind, first.name)]
        self.document.select(
            replace(
                first,
                action=first.action or (now.action if now.name == first.name else ""),
                case=first.case or (now.case if now.name == first.name else ""),
                nodes=tuple(dict.fromkeys(node for item in same for node in item.nodes)),
                members=tuple(dict.fromkeys(member for item in same for member in item.members)),
                topic=first.topic if len(items) == 1 else "",
            )
        )
        self._own_choice = self.document.selection

    def _show_working(self) -> None:
        if self.document.study:
            self.document.working_wanted.emit()

    def whole_picture(self) -> Picture:
        """With the rows that are out of sight, and no cell cut short."""
        model, units = self._model, self.document.units
        columns = model.table.columns
        shown = [model.table.rows[row] for row in model.order[:_MOST_DRAWN]]
        texts = [
            [each.heading(units) for each in columns],
            *([c.text(cell, units) for c, cell in zip(columns, row, strict=True)] for row in shown),
        ]
        if len(model.order) > len(shown):
            texts.append([f"… +{len(model.order) - len(shown)}"] + [""] * (len(columns) - 1))
        return table_picture(texts, [bool(each.kind) for each in columns])

    def select_all(self) -> None:
        self.grid.selectAll()

    def copy_selection(self) -> None:
        self._copy(self._selected_rows() or range(self._model.rowCount()))

    def _copy(self, rows: Sequence[int]) -> None:
        table = self._model.table
        cells = [table.rows[self._model.order[row]] for row in rows]
        QGuiApplication.clipboard().setText(for_spreadsheet(table.columns, cells, self.document.units))
