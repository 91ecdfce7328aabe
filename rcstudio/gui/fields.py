"""Fields. A bad entry marks its field, says why, and leaves the last good value."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QLineEdit,
    QSizePolicy,
    QWidget,
)

from rcstudio.errors import ProjectError
from rcstudio.gui.document import Document
from rcstudio.gui.theme import scaled
from rcstudio.gui.widgets import plain_tip
from rcstudio.messages import Message
from rcstudio.project.codecs import Quantity
from rcstudio.units import round_step, snap

_STALE = "\0"


class Field(QLineEdit):
    """Shows `get()`, and hands what is typed to `put`, which raises `ProjectError` to refuse it."""

    complained = Signal(str)  # empty once the complaint is over

    def __init__(self, document: Document, get: Callable[[], str], put: Callable[[str], object]) -> None:
        super().__init__()
        self.document, self._get, self._put = document, get, put
        self.complaint = ""
        self._suffix, self._shown = "", ""
        self.setMinimumWidth(scaled(48))

    def set_suffix(self, suffix: str) -> None:
        if suffix != self._suffix:
            self._suffix = suffix
            self.setTextMargins(0, 0, self.fontMetrics().horizontalAdvance(suffix) + 4 if suffix else 0, 0)

    def refresh(self) -> None:
        if (text := self._get()) != self._shown:
            self._complain("")
            self._show(text)

    def _show(self, text: str) -> None:
        self._shown = text
        self.setText(text)
        if not self.hasFocus():
            self.setCursorPosition(0)

    def _complain(self, complaint: str) -> None:
        if complaint != self.complaint:
            self.complaint = complaint
            self.setToolTip(plain_tip(complaint))
            self.complained.emit(complaint)
            self.update()

    def discard(self) -> None:
        self._complain("")
        if self.text() != self._shown != _STALE:
            self._show(self._shown)

    def commit(self) -> bool:
        if not self.isModified():
            return True
        try:
            if self.text() != self._shown:
                self._put(self.text().strip())
        except ProjectError as error:
            self._complain(error.cause.text(self.document.units))
            return False
        self._complain("")
        self.setModified(False)
        # The next refresh tidies the text, even if the value has not changed.
        self._shown = _STALE
        self.document.changed.emit()
        return True

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            history = event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
            if history and not self.isModified():
                return False  # with nothing typed, undo means the project's
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.commit()
            self.selectAll()
        elif event.key() == Qt.Key.Key_Escape:
            self.discard()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        leaving = event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason)
        if leaving and not self.commit():
            self._show(self._shown)
        super().focusOutEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._suffix or self.complaint:
            with QPainter(self) as painter:
                painter.setPen(self.document.style.pen("faint"))
                flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -5, 0), flags, self._suffix)
                if self.complaint:
                    painter.setPen(self.document.style.pen("ng", 2))
                    painter.drawRect(self.rect().adjusted(1, 1, -1, -1))


class QuantityField(Field):
    """Up and Down step the value. If it is `optional`, an empty field gives None."""

    def __init__(
        self, document: Document, limits: Quantity, get: Callable[[], float | None], put: Callable[[Any], object],
        *, optional: bool = False,
    ) -> None:  # fmt: skip
        def text() -> str:
            self.set_suffix(document.units.unit(limits.kind).label)
            return "" if (value := get()) is None else document.units.exact(value, limits.kind)

        def take(typed: str) -> None:
            if not typed and not optional:
                raise ProjectError(Message("Enter {kind}.", kind=limits.kind.name))
            put(limits.read(typed, document.units) if typed else None)

        super().__init__(document, text, take)
        self._value, self._kind = get, limits.kind

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}.get(Qt.Key(event.key()))
        if not way or not self.commit() or (value := self._value()) is None:
            super().keyPressEvent(event)
            return
        shown = value * self.document.units.factor(self._kind)
        step = max(round_step((abs(shown) or 40) / 25), 10.0 ** -self.document.units.unit(self._kind).decimals)
        self.setText(f"{snap(shown + way * step, step):g}")
        self.setModified(True)
        if not self.commit():
            self._show(self._shown)


class ChoiceBox(QComboBox):
    complained = Signal(str)

    def __init__(
        self, document: Document, options: Callable[[], Mapping[Any, object]], get: Callable[[], object],
        put: Callable[[Any], object],
    ) -> None:  # fmt: skip
        super().__init__()
        self._document, self._options, self._get, self._put = document, options, get, put
        self._listed: list[tuple[Any, str]] = []
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.activated.connect(self._choose)

    def refresh(self) -> None:
        listed = [(key, str(text)) for key, text in self._options().items()]
        if listed != self._listed:
            self._listed = listed
            self.clear()
            self.addItems([text for _, text in listed])
        current = self._get()
        self.setCurrentIndex(next((index for index, (key, _) in enumerate(listed) if key == current), -1))

    def _choose(self, index: int) -> None:
        try:
            self._put(self._listed[index][0])
        except ProjectError as error:
            self.complained.emit(error.cause.text(self._document.units))
            self.refresh()
        else:
            self.complained.emit("")

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling down a form must not change the project.
        event.ignore()


class FloatingField(Field):
    """A field over a drawing, for one entry."""

    def __init__(
        self, canvas: QWidget, document: Document, at: complex, text: str, put: Callable[[str], object]
    ) -> None:
        super().__init__(document, lambda: text, put)
        self.setParent(canvas)
        self.refresh()
        self.resize(scaled(130), self.sizeHint().height())
        at *= document.style.zoom
        corner = QPoint(round(at.real) - self.width() // 2, round(at.imag) - self.height() // 2)
        self.move(
            min(max(corner.x(), 0), canvas.width() - self.width()),
            min(max(corner.y(), 0), canvas.height() - self.height()),
        )
        self.complained.connect(document.refused)
        document.interrupted.connect(self._close)
        self.show()
        self.setFocus()
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        event.accept()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape) and not self.complaint:
            self.setModified(False)
            if canvas := self.parentWidget():
                canvas.setFocus()
            self._close()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._close()

    def _close(self) -> None:
        self.setModified(False)
        self.hide()
        self.deleteLater()


def commit_typing() -> bool:
    """Take what is half typed before a command acts on the project. False if it is refused."""
    focused = QApplication.focusWidget()
    viewport = focused.parentWidget() if isinstance(focused, QLineEdit) else None
    if focused and viewport and isinstance(view := viewport.parentWidget(), QAbstractItemView):
        view.commitData(focused)
        view.closeEditor(focused, QAbstractItemDelegate.EndEditHint.NoHint)
    return focused.commit() if isinstance(focused, Field) else True
