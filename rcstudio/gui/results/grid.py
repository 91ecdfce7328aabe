"""The model and the painting of a table."""

import functools
import math
import re
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    Qt,
)
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent, QStaticText
from PySide6.QtWidgets import QTableView, QWidget

from rcstudio.calc.checks import Check, Verdict
from rcstudio.calc.teaching import HIDDEN
from rcstudio.gui.document import Document
from rcstudio.gui.view import sketched
from rcstudio.gui.widgets import plain_tip
from rcstudio.messages import Message
from rcstudio.report.tables import Cell, Column, Table

_Index = QModelIndex | QPersistentModelIndex
_DISPLAY, _ALIGNMENT, _TIP = (
    role.value for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.TextAlignmentRole, Qt.ItemDataRole.ToolTipRole)
)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
BAR_WIDTH, _MARGIN = 70, 3


def compact(table: QTableView) -> None:
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(16)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 3)
    table.horizontalHeader().setHighlightSections(False)
    table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    table.setAlternatingRowColors(True)
    table.setShowGrid(False)
    table.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerItem)
    table.setWordWrap(False)
    table.setTabKeyNavigation(False)


def _sort_key(cell: Cell) -> tuple[float, list[Any]]:
    """Numbers by size, and names as people count: b2 before b10."""
    if isinstance(cell, str | Message):
        parts = re.split(r"([0-9]{1,18})", str(cell).casefold())
        return math.inf, [int(part) if index % 2 else part for index, part in enumerate(parts)]
    value = cell.ratio if isinstance(cell, Check) else cell
    return -math.inf if value is None else value, []


class ResultsModel(QAbstractTableModel):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.table = Table((), (), ())
        self.order: list[int] = []
        self.sorting: tuple[int, bool] = (-1, False)

    def show(self, table: Table) -> bool:
        """Whether rows came or went."""
        order, (key, falling) = list(range(len(table.rows))), self.sorting
        if 0 <= key < len(table.columns):
            order.sort(key=lambda row: _sort_key(table.rows[row][key]), reverse=falling)
        if len(order) != len(self.order) or table.columns != self.table.columns:
            self.beginResetModel()
            self.table, self.order = table, order
            self.endResetModel()
            return True
        self.table, self.order = table, order
        return False

    def cell(self, index: _Index) -> Cell:
        return self.table.rows[self.order[index.row()]][index.column()]

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.table.columns)

    def flags(self, index: _Index) -> Qt.ItemFlag:
        return _FLAGS

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.table.columns):
            return None
        if role == _ALIGNMENT:
            return _RIGHT if self.table.columns[section].kind else _LEFT
        return self.table.columns[section].heading(self._document.units) if role == _DISPLAY else None

    def data(self, index: _Index, role: int = _DISPLAY) -> Any:
        if role in (_DISPLAY, _TIP):
            text = self.table.columns[index.column()].text(self.cell(index), self._document.units)
            return text if role == _DISPLAY else plain_tip(text) if len(text) > 30 else None
        return None


class Grid(QTableView):
    """A table that says what to do when it is empty."""

    def __init__(self, document: Document, empty: Message) -> None:
        super().__init__()
        self._document, self._empty = document, empty

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.model().rowCount():
            self.paint_rows(event)
        else:
            with sketched(self.viewport(), self._document.style, blank=False) as sketch:
                sketch.paragraph(str(HIDDEN if self._document.hidden else self._empty), sketch.page)

    def paint_rows(self, event: QPaintEvent) -> None:
        super().paintEvent(event)


@functools.lru_cache(maxsize=1024)
def _shaped(text: str, room: int, font: str) -> tuple[QStaticText, int, int]:
    """Cut short to fit, with its width and height. Most cells keep their text from one edit to the next."""
    (described := QFont()).fromString(font)
    metrics = QFontMetrics(described)
    shown = metrics.elidedText(text.replace("\n", " "), Qt.TextElideMode.ElideRight, room)
    shaped = QStaticText(shown)
    shaped.setTextFormat(Qt.TextFormat.PlainText)
    return shaped, metrics.horizontalAdvance(shown), metrics.height()


class ResultsGrid(Grid):
    """Qt's own painting calls the model ten times for a cell, which is too slow for a drag."""

    def __init__(self, document: Document, empty: Message, model: ResultsModel) -> None:
        super().__init__(document, empty)
        self._model = model
        self.setModel(model)

    def selected_spans(self) -> list[range]:
        """Of rows."""
        selection = self.selectionModel().selection()
        return [range(selection.at(at).top(), selection.at(at).bottom() + 1) for at in range(selection.count())]

    def paint_rows(self, event: QPaintEvent) -> None:
        model, palette, font, area = self._model, self.palette(), self.font(), event.rect()
        spans = [(self.columnViewportPosition(at), self.columnWidth(at)) for at in range(model.columnCount())]
        first, last = (row if (row := self.rowAt(y)) >= 0 else model.rowCount() for y in (area.top(), area.bottom()))
        chosen, face = self.selected_spans(), font.toString()
        with QPainter(self.viewport()) as painter:
            painter.setPen(palette.text().color())
            painter.setFont(font)
            for row in range(first, min(last + 1, model.rowCount())):
                top, height = self.rowViewportPosition(row), self.rowHeight(row)
                marked = any(row in each for each in chosen)
                if marked or row % 2:
                    ground = palette.highlight() if marked else palette.alternateBase()
                    painter.fillRect(0, top, sum(spans[-1]), height, ground)
                cells = model.table.rows[model.order[row]]
                for (left, width), heading, cell in zip(spans, model.table.columns, cells, strict=True):
                    self._paint_cell(painter, face, (left + _MARGIN, top, width - 2 * _MARGIN, height), heading, cell)
            if self.hasFocus() and (current := self.currentIndex()).isValid():
                painter.setPen(self._document.style.pen("faint", dash="dotted"))
                painter.drawRect(self.visualRect(current).adjusted(0, 0, -1, -1))

    def _paint_cell(self, painter: QPainter, font: str, box: tuple[int, ...], heading: Column, cell: Cell) -> None:
        left, top, across, down = box
        text, width, height = _shaped(heading.text(cell, self._document.units), across, font)
        painter.drawStaticText(QPointF(left + (across - width) * bool(heading.kind), top + (down - height) // 2), text)
        if isinstance(cell, Check) and cell.ratio is not None:
            style, bar = (
                self._document.style,
                QRectF(left + across - BAR_WIDTH - 5, top + (down - 1) // 2 - 3, BAR_WIDTH, 8),
            )
            painter.fillRect(bar, style.colour("grid"))
            bar.setWidth(BAR_WIDTH * min(cell.ratio, 1))
            painter.fillRect(bar, style.colour("ng" if cell.verdict is Verdict.NG else "ok"))
